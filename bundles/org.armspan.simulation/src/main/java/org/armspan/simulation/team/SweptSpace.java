package org.armspan.simulation.team;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Vector3;
import org.armspan.motion.curve.Postures;
import org.armspan.motion.curve.Span;
import org.armspan.scene.Ball;
import org.armspan.scene.Bounds;
import org.armspan.scene.Lazy;
import org.armspan.scene.RelativeMotion;
import org.armspan.simulation.Swath;

/**
 * Where some bodies can be along a piece of their way: each within a distance of its pose in one
 * posture, and within a box. It splits in two without end. Several threads may use it at once.
 */
final class SweptSpace {
  /** In metres: a piece whose bodies stray farther gets its boxes from its halves. */
  private static final double COARSE = 0.08;

  /**
   * In metres: the halves of a piece whose bodies stray less are made anew each time, to bound the
   * memory.
   */
  private static final double FINE = 0.01;

  private final Swath swath;
  private final double[] posture;
  private final Pose[] poses;
  private final double[] strays;
  private final double[] slacks;
  private final Bounds[] boxes;
  private final Bounds box;
  private final Supplier<List<SweptSpace>> halves;

  private SweptSpace(
      Swath swath,
      double[] posture,
      Pose[] poses,
      double[] strays,
      double[] slacks,
      Bounds[] boxes,
      Supplier<List<SweptSpace>> halves) {
    this.swath = swath;
    this.posture = posture;
    this.poses = poses;
    this.strays = strays;
    this.slacks = slacks;
    this.boxes = boxes;
    this.halves = halves;
    box = Stream.of(boxes).reduce(Bounds::with).orElse(new Bounds(Vector3.ZERO, Vector3.ZERO));
  }

  /** Of at least one swath. */
  static SweptSpace of(Movers movers, List<Swath> swaths) {
    if (swaths.size() == 1) {
      return of(movers, swaths.get(0), swaths.get(0).edge(), swaths.get(0).chord(), COARSE);
    }
    int half = swaths.size() / 2;
    return joined(
        movers,
        of(movers, swaths.subList(0, half)),
        of(movers, swaths.subList(half, swaths.size())));
  }

  /** Of the way that is played, in the state of a swath. It takes no care over its boxes. */
  static SweptSpace along(Movers movers, Swath like, List<Span> spans) {
    Swath exact =
        new Swath(
            like.entry(),
            like.edge(),
            like.edge(),
            new double[like.slack().length],
            like.state(),
            like.rules(),
            like.stop());
    return spans.stream()
        .map(span -> of(movers, exact, span, span, Double.POSITIVE_INFINITY))
        .reduce((one, other) -> joined(movers, one, other))
        .orElseThrow();
  }

  private static SweptSpace of(Movers movers, Swath swath, Span edge, Span chord, double coarse) {
    Span middle = edge == chord ? edge : edge.towards(chord, 0.5);
    int size = middle.start().length;
    double[] slopes = new double[size];
    double[] bends = new double[size];
    double[] widths = new double[size];
    Arrays.setAll(slopes, middle::steepest);
    Arrays.setAll(bends, middle::bend);
    Arrays.setAll(widths, i -> edge.gapTo(chord, i) / 2);
    double[] posture = middle.at(0.5);
    List<Pose> motions = movers.group().motions(posture);
    int count = movers.all().size();
    Pose[] poses = new Pose[count];
    double[] strays = new double[count];
    double[] slacks = new double[count];
    double along = 0;
    double across = 0;
    for (int i = 0; i < count; i++) {
      RelativeMotion motion = movers.motions().get(i);
      double length =
          Math.min(
              Postures.dot(motion.levers(), slopes) / 2,
              motion.speed(motions, middle.slope(0.5)) / 2
                  + motion.acceleration(slopes, bends) / 8);
      double width = Postures.dot(motion.levers(), widths);
      poses[i] = movers.all().get(i).bodies().mount().poseAt(motions);
      strays[i] = length + width;
      slacks[i] = Postures.dot(motion.levers(), swath.slack());
      along = Math.max(along, length);
      across = Math.max(across, width);
    }
    boolean lengthwise = along >= across;
    Supplier<List<SweptSpace>> split =
        () -> halvesOf(movers, swath, edge, chord, lengthwise, coarse);
    Supplier<List<SweptSpace>> halves = along + across > FINE ? new Lazy<>(split)::get : split;
    Bounds[] boxes = new Bounds[count];
    boolean isCoarse = along + across > coarse;
    Arrays.setAll(
        boxes,
        i ->
            isCoarse
                ? halves.get().get(0).boxes[i].with(halves.get().get(1).boxes[i])
                : movers.all().get(i).bodies().boundsAt(poses[i]).grown(strays[i] + slacks[i]));
    return new SweptSpace(swath, posture, poses, strays, slacks, boxes, halves);
  }

  private static List<SweptSpace> halvesOf(
      Movers movers, Swath swath, Span edge, Span chord, boolean lengthwise, double coarse) {
    if (!lengthwise) {
      Span middle = edge.towards(chord, 0.5);
      return List.of(
          of(movers, swath, edge, middle, coarse), of(movers, swath, middle, chord, coarse));
    }
    return DoubleStream.of(0, 0.5)
        .mapToObj(
            from -> {
              Span part = edge.part(from, from + 0.5);
              return of(
                  movers, swath, part, edge == chord ? part : chord.part(from, from + 0.5), coarse);
            })
        .toList();
  }

  /** It takes the posture of the half that strays more, and so needs the less added. */
  private static SweptSpace joined(Movers movers, SweptSpace one, SweptSpace other) {
    SweptSpace main = one.stray() >= other.stray() ? one : other;
    SweptSpace rest = main == one ? other : one;
    int count = main.poses.length;
    double[] strays = new double[count];
    Bounds[] boxes = new Bounds[count];
    for (int i = 0; i < count; i++) {
      Ball ball = movers.all().get(i).bodies().ball();
      double apart =
          main.poses[i].times(ball.centre()).distanceTo(rest.poses[i].times(ball.centre()))
              + ball.radius() * main.poses[i].rotation().angleTo(rest.poses[i].rotation());
      strays[i] =
          Math.max(main.strays[i], apart + rest.strays[i] + rest.slacks[i] - main.slacks[i]);
      boxes[i] = one.boxes[i].with(other.boxes[i]);
    }
    List<SweptSpace> halves = List.of(one, other);
    return new SweptSpace(
        main.swath, main.posture, main.poses, strays, main.slacks, boxes, () -> halves);
  }

  private double stray() {
    return DoubleStream.of(strays).sum();
  }

  /** The one that its posture is on. */
  Swath swath() {
    return swath;
  }

  /** The one in which the bodies have their {@link #pose}s. */
  double[] posture() {
    return posture;
  }

  Pose pose(int mover) {
    return poses[mover];
  }

  /**
   * In metres: how far any point of some bodies goes from where that pose has it, but for the
   * slack.
   */
  double stray(int mover) {
    return strays[mover];
  }

  /** In metres: how much farther a controller may take them, which no splitting lessens. */
  double slack(int mover) {
    return slacks[mover];
  }

  Bounds box(int mover) {
    return boxes[mover];
  }

  Bounds box() {
    return box;
  }

  /** In the order of the way, where it has one. */
  List<SweptSpace> halves() {
    return halves.get();
  }
}
