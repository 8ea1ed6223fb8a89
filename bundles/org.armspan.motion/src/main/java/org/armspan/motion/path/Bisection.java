package org.armspan.motion.path;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import org.armspan.kinematics.Pose;
import org.armspan.motion.constraint.Barrier;
import org.armspan.motion.curve.Postures;
import org.armspan.scene.KinematicGroup;
import org.armspan.scene.RelativeMotion;
import org.jspecify.annotations.Nullable;

/**
 * Tests a straight way through the coordinates against some barriers. The room in the middle of a
 * stretch vouches for the way to both sides, and what is left of the stretch is tested likewise
 * (Schwarzer, Saha and Latombe, "Exact Collision Checking of Robot Paths", 2004). All barriers are
 * asked coarsely before any is asked finely, so a blocked way shows soon, and they share the
 * postures of one grid. Places are counted in steps of that grid, and speeds are by the step.
 */
final class Bisection {
  /** In metres: room is measured no farther, since that would cost more than it spares. */
  private static final double FAR = 0.15;

  /** In metres: a proof looks at least this far, however little room it has just found. */
  private static final double NEAR = 0.01;

  /** A body may speed up after a sample, so it counts as having this share of its top speed. */
  private static final double SLOWEST = 0.1;

  /** A barrier, with the metres of room that a way should keep from it. */
  record Padded(Barrier barrier, double padding) {
    boolean blocks(List<Pose> motions) {
      return barrier.roughRoom(motions, padding, padding) < padding;
    }
  }

  /** A posture at which a barrier lacks what it needs. */
  record Blockage(Padded padded, double[] posture) {}

  /** What lies between two places, with the metres for which its room is to be measured. */
  private record Stretch(Padded padded, double first, double last, double look) {}

  private record Sample(List<Pose> motions) {}

  private final KinematicGroup group;
  private final double[] from;
  private final double[] to;
  private final int steps;
  private final double[] step;
  private final double[] stepSizes;
  private final double[] noBends;
  private final @Nullable Sample[] grid;
  private final Queue<Stretch> untested = new ArrayDeque<>();

  /** With at least one step. */
  Bisection(KinematicGroup group, double[] from, double[] to, int steps) {
    this.group = group;
    this.from = from;
    this.to = to;
    this.steps = steps;
    step = new double[from.length];
    stepSizes = new double[from.length];
    noBends = new double[from.length];
    for (int i = 0; i < step.length; i++) {
      step[i] = (to[i] - from[i]) / steps;
      stepSizes[i] = Math.abs(step[i]);
    }
    grid = new Sample[steps + 1];
  }

  /** Looks only at postures of the grid, so it may miss a blockage. */
  Optional<Blockage> sample(List<Padded> barriers) {
    begin(barriers);
    while (!untested.isEmpty()) {
      Stretch stretch = untested.remove();
      int middle = (int) (stretch.first() + stretch.last()) / 2;
      if (middle > stretch.first() && !passesSample(stretch, middle)) {
        return Optional.of(new Blockage(stretch.padded(), postureAt(middle)));
      }
    }
    return Optional.empty();
  }

  /** None only if every barrier has a share of its padding all along the way. */
  Optional<Blockage> prove(List<Padded> barriers, double share) {
    begin(barriers);
    while (!untested.isEmpty()) {
      Stretch stretch = untested.remove();
      double middle = nearMiddleOf(stretch);
      if (!passesProof(stretch, middle, share * stretch.padded().padding())) {
        return Optional.of(new Blockage(stretch.padded(), postureAt(middle)));
      }
    }
    return Optional.empty();
  }

  private void begin(List<Padded> barriers) {
    untested.clear();
    for (Padded each : barriers) {
      untested.add(new Stretch(each, 0, steps, FAR));
    }
  }

  /** The ends of the stretch are postures of the grid that have passed. */
  private boolean passesSample(Stretch stretch, int middle) {
    int last = (int) stretch.last() - 1;
    List<Pose> motions = motionsAt(middle);
    Barrier barrier = stretch.padded().barrier();
    double needed = stretch.padded().padding();
    double speed = Postures.dot(barrier.motion().levers(), stepSizes);
    if (middle < last) {
      speed = Math.max(SLOWEST * speed, barrier.motion().speed(motions, step));
    }
    int wanted = (int) Math.min(last - middle, FAR / speed);
    double enough = needed + wanted * speed;
    double room = barrier.roughRoom(motions, needed, enough);
    if (room < needed) {
      return false;
    }
    int spared = room >= enough ? wanted : (int) ((room - needed) / speed);
    split(stretch, middle - spared, middle + spared, 1, FAR);
    return true;
  }

  private boolean passesProof(Stretch stretch, double middle, double needed) {
    List<Pose> motions = motionsAt(middle);
    Barrier barrier = stretch.padded().barrier();
    RelativeMotion motion = barrier.motion();
    RelativeMotion.Travel travel =
        new RelativeMotion.Travel(
            Postures.dot(motion.levers(), stepSizes),
            motion.speed(motions, step),
            motion.acceleration(stepSizes, noBends));
    double whole = travel.within(Math.max(middle - stretch.first(), stretch.last() - middle));
    double room = barrier.roughRoom(motions, needed, needed + Math.min(whole, stretch.look()));
    if (!(room >= needed)) {
      return false;
    }
    double stride = barrier.stride(room - needed);
    if (stride < whole) {
      double free = travel.timeFor(stride);
      double look = Math.max(NEAR, Math.min(2 * FAR, 4 * (room - needed)));
      split(stretch, middle - free, middle + free, 0, look);
    }
    return true;
  }

  /** Keeps what lies before one place and after another, if that is longer than some steps. */
  private void split(Stretch stretch, double before, double after, int least, double look) {
    if (before - stretch.first() > least) {
      untested.add(new Stretch(stretch.padded(), stretch.first(), before, look));
    }
    if (stretch.last() - after > least) {
      untested.add(new Stretch(stretch.padded(), after, stretch.last(), look));
    }
  }

  /** A posture of the grid if one lies in the middle half, and else the very middle. */
  private static double nearMiddleOf(Stretch stretch) {
    double middle = (stretch.first() + stretch.last()) / 2;
    double onGrid = Math.rint(middle);
    return Math.abs(onGrid - middle) < (stretch.last() - stretch.first()) / 4 ? onGrid : middle;
  }

  private List<Pose> motionsAt(double place) {
    int index = (int) place;
    if (index != place) {
      return group.motions(postureAt(place));
    }
    Sample sample = grid[index];
    if (sample == null) {
      sample = new Sample(group.motions(postureAt(place)));
      grid[index] = sample;
    }
    return sample.motions();
  }

  int steps() {
    return steps;
  }

  double[] postureAt(double place) {
    return Postures.between(from, to, place / steps);
  }
}
