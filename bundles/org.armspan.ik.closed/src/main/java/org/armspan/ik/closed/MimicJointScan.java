package org.armspan.ik.closed;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.armspan.ik.Goal;
import org.armspan.ik.support.ArmSize;
import org.armspan.ik.support.Residual;
import org.armspan.kinematics.Chain;
import org.armspan.kinematics.JointLimits;
import org.armspan.kinematics.JointType;
import org.armspan.kinematics.JointValues;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Range;
import org.armspan.kinematics.Turns;

/**
 * For a joint that drives several axes, as in a hollow wrist: it is held at each of many values,
 * and the rest of the arm comes as near to the goal as it can.
 */
final class MimicJointScan implements Proposer {
  /** In radians: near enough that a solution is reached from the values on either side of it. */
  private static final double STEP = Math.toRadians(6);

  /** Into how many parts a step is split at most, where the other joints race. */
  private static final int PARTS = 64;

  /** The rest of the arm stays prepared at every so many parts. */
  private static final int KEPT = 16;

  /** In radians or metres: a solution may hide between postures that are further apart. */
  private static final double RACE = 0.3;

  /** Well above the most that a radian of the joints' way can change a miss. */
  private static final double FAR_OFF = 5;

  /**
   * What the rest of the arm proposes with the joint held at a place, and by how much each errs.
   */
  private record Station(
      int place, Optional<Decomposition> rest, List<Proposal> proposals, double[] misses) {}

  private final Chain chain;
  private final double size;
  private final Residual residual;
  private final int joint;
  private final JointLimits joints;
  private final int steps;
  private final double lowest;
  private final double part;
  private final Map<Integer, Optional<Decomposition>> rests = new HashMap<>();

  private MimicJointScan(Chain chain, int joint) {
    this.chain = chain;
    this.joint = joint;
    size = ArmSize.of(chain);
    residual = new Residual(chain);
    joints = JointLimits.none(chain);
    Range range = chain.joints().get(joint).range();
    double span = chain.repeatsEachTurn(joint) || !range.isBounded() ? Turns.ONE : range.width();
    steps = (int) Math.ceil(span / STEP) + 1;
    part = STEP / PARTS;
    // Off the round values, at which axes line up.
    lowest = range.middle() - span / 2 - STEP / 3;
  }

  static Optional<Proposer> of(Chain chain) {
    return IntStream.range(0, chain.size())
        .filter(joint -> chain.size() > 1 && chain.joints().get(joint).type() == JointType.REVOLUTE)
        .filter(joint -> chain.axes().stream().filter(axis -> axis.joint() == joint).count() > 1)
        .mapToObj(joint -> new MimicJointScan(chain, joint))
        .filter(MimicJointScan::splitsThroughout)
        .<Proposer>map(sweep -> sweep)
        .findFirst();
  }

  /** A value at which two axes line up has no split, and its neighbours stand in for it. */
  private boolean splitsThroughout() {
    return IntStream.range(0, steps).filter(i -> restAt(i * PARTS).isPresent()).count()
        > 0.9 * steps;
  }

  private Optional<Decomposition> restAt(int place) {
    return place % KEPT == 0 ? rests.computeIfAbsent(place, this::newRest) : newRest(place);
  }

  private Optional<Decomposition> newRest(int place) {
    Chain locked = chain.withLocked(joint, lowest + place * part);
    // Axes that meet leave the whole mismatch in the orientation, where it cannot grow.
    return Structure.byGroup(locked, group -> !group.flat())
        .or(() -> Structure.byGroup(locked, AxisGroup::flat));
  }

  @Override
  public List<Proposal> propose(Pose goal, double free, double[] freeValues) {
    double[] others =
        IntStream.range(0, freeValues.length)
            .filter(each -> each != joint)
            .mapToDouble(each -> freeValues[each])
            .toArray();
    residual.aimAt(new Goal.FullPose(goal));
    IntFunction<Station> at = place -> station(place, goal, free, others);
    List<Station> stations = new ArrayList<>(List.of(at.apply(0)));
    for (int step = 1; step <= steps; step++) {
      advance(stations, at.apply(step * PARTS), at);
    }
    List<Proposal> promising = new ArrayList<>();
    for (int i = 0; i < stations.size(); i++) {
      List<Proposal> proposals = stations.get(i).proposals();
      for (int root = 0; root < proposals.size(); root++) {
        if (proposals.get(root).family().isPresent() || !isOnSlope(stations, i, root)) {
          promising.add(proposals.get(root));
        }
      }
    }
    return promising;
  }

  private Station station(int place, Pose goal, double free, double[] others) {
    Optional<Decomposition> rest = restAt(place);
    List<Proposal> found = rest.isPresent() ? rest.get().propose(goal, free, others) : List.of();
    List<Proposal> proposals = new ArrayList<>(found.size());
    double[] misses = new double[found.size()];
    for (int root = 0; root < misses.length; root++) {
      proposals.add(whole(found.get(root), lowest + place * part));
      residual.moveTo(proposals.get(root).posture());
      misses[root] = residual.distance() / size + residual.angle();
    }
    return new Station(place, rest, proposals, misses);
  }

  /** Adds a station, and before it those that are needed where the joints race. */
  private void advance(List<Station> stations, Station next, IntFunction<Station> at) {
    Station last = stations.get(stations.size() - 1);
    if (next.place() - last.place() > 1 && races(last, next)) {
      advance(stations, at.apply((last.place() + next.place()) / 2), at);
      advance(stations, next, at);
    } else {
      stations.add(next);
    }
  }

  private boolean races(Station before, Station after) {
    boolean races = before.misses().length != after.misses().length;
    // Root by root: a shoulder that swings half a turn ends where its other root began.
    for (int root = 0; root < after.misses().length && !races; root++) {
      double[] from = before.proposals().get(root).posture();
      double[] to = after.proposals().get(root).posture();
      races =
          joints.gap(JointValues.of(from), JointValues.of(to)) > RACE
              && !staysFarOff(before, after, root);
    }
    return races;
  }

  /**
   * The group's joints swing wildly on a false root, but they only keep its miss least. So the miss
   * changes no faster than the other joints move.
   */
  private boolean staysFarOff(Station before, Station after, int root) {
    double[] from = before.proposals().get(root).posture();
    double[] to = after.proposals().get(root).posture();
    double way = 0;
    for (int k = 0; k < from.length; k++) {
      int inRest = k < joint ? k : k - 1;
      if (k == joint
          || before.rest().orElseThrow().positions(inRest)
          || after.rest().orElseThrow().positions(inRest)) {
        way += Math.abs(to[k] - from[k]);
      }
    }
    return way < RACE && before.misses()[root] + after.misses()[root] > FAR_OFF * way;
  }

  /**
   * Whether a root's miss falls for two more stations in some direction. It would then lead to the
   * same solution as they do.
   */
  private static boolean isOnSlope(List<Station> stations, int index, int root) {
    return fallsTwice(stations, index, root, 1) || fallsTwice(stations, index, root, -1);
  }

  private static boolean fallsTwice(List<Station> stations, int index, int root, int way) {
    double[] here = stations.get(index).misses();
    double miss = Double.POSITIVE_INFINITY;
    for (int i = index - way; i != index + 3 * way; i += way) {
      if (i < 0 || i >= stations.size()) {
        return false;
      }
      double[] misses = stations.get(i).misses();
      if (misses.length != here.length || !(misses[root] < miss)) {
        return false;
      }
      miss = misses[root];
    }
    return true;
  }

  private Proposal whole(Proposal rest, double value) {
    double[] whole = new double[chain.size()];
    for (int k = 0; k < whole.length; k++) {
      whole[k] = k == joint ? value : rest.posture()[k < joint ? k : k - 1];
    }
    return new Proposal(whole, rest.family());
  }

  /** None that counts: the steps of the sweep are larger than any. */
  @Override
  public double deviation() {
    return 0;
  }

  @Override
  public boolean wasComplete() {
    return false;
  }

  /** Most of it is for the steps that are split. */
  @Override
  public double cost() {
    return 30 * steps;
  }
}
