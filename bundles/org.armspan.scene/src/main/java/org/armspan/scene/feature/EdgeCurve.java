package org.armspan.scene.feature;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.armspan.kinematics.Rotation;
import org.armspan.kinematics.Turns;
import org.armspan.kinematics.Vector3;

/**
 * One edge of a face: a straight line, an arc or a circle, or a curve of another kind.
 *
 * @param points along it; a closed one ends where it starts
 * @param circle that it lies on, about whose normal it runs anticlockwise
 */
record EdgeCurve(List<Vector3> points, Optional<Feature> circle) {
  /** An octagon is still a coarse circle, and a hexagon is not. */
  private static final int FEWEST_SIDES = 8;

  private static final int FEWEST_CHORDS = 3;

  /** Meshers cut an arc into equal chords; fewer than this many are an arc only if they are. */
  private static final int MANY_CHORDS = 6;

  private static final double EQUAL_CHORDS = 1.02;
  private static final double LIKE_CHORDS = 3;

  /** The centre of a shorter arc is lost in the rounding of its points. */
  private static final double LEAST_SWEEP = Math.toRadians(19);

  /** No other curve stays on a circle for so long. */
  private static final double SURE_SWEEP = Math.toRadians(85);

  /** In tolerances: a point this far off a circle tells a tangent from a curve. */
  private static final double CLEAR_OF_ROUNDING = 20;

  /** Cuts a closed loop of points into curves. */
  static List<EdgeCurve> around(List<Vector3> loop, double tolerance) {
    List<Vector3> bends = bendsOf(fromSharpest(loop), tolerance);
    if (bends.size() > FEWEST_SIDES
        && IntStream.range(1, bends.size() - 1)
            .allMatch(i -> bend(bends, i) < 1.5 * MeshFaces.SHARP)) {
      Optional<Feature> whole = CircleFit.of(bends.subList(1, bends.size()), tolerance);
      if (whole.isPresent()) {
        return List.of(new EdgeCurve(bends, whole));
      }
    }
    List<Vector3> path = fromPlainEnd(bends);
    List<EdgeCurve> curves = new ArrayList<>();
    int open = 0;
    for (int at = 0; at < path.size() - 1; ) {
      Optional<EdgeCurve> arc = arcFrom(path, at, tolerance);
      if (at > open && (arc.isPresent() || isBreak(path, at))) {
        curves.add(new EdgeCurve(path.subList(open, at + 1), Optional.empty()));
        open = at;
      }
      at += arc.map(own -> own.points.size() - 1).orElse(1);
      if (arc.isPresent()) {
        curves.add(arc.get());
        open = at;
      }
    }
    if (open < path.size() - 1) {
      curves.add(new EdgeCurve(path.subList(open, path.size()), Optional.empty()));
    }
    return curves;
  }

  boolean isClosed() {
    return start().equals(end());
  }

  boolean isStraight() {
    return points.size() == 2;
  }

  Vector3 start() {
    return points.get(0);
  }

  Vector3 end() {
    return points.get(points.size() - 1);
  }

  /** Halfway along a line or an arc. */
  Optional<Vector3> middle() {
    if (isStraight()) {
      return Optional.of(start().plus(end()).times(0.5));
    }
    return circle
        .filter(any -> !isClosed())
        .map(
            own -> {
              Rotation half = Rotation.about(own.direction(), sweepOf(points, own) / 2);
              return own.point().plus(half.times(start().minus(own.point())));
            });
  }

  /** The point of it that appears nearest to the pointer; of an arc, on the true circle. */
  Vector3 nearestTo(SightLine sight) {
    Vector3 best = start();
    double least = Double.POSITIVE_INFINITY;
    for (int i = 1; i < points.size(); i++) {
      Vector3 next = sight.nearestOn(points.get(i - 1), points.get(i));
      double miss = sight.miss(next);
      if (miss < least) {
        least = miss;
        best = next;
      }
    }
    Vector3 onChord = best;
    return circle
        .map(own -> own.point().plus(onChord.minus(own.point()).unit().times(own.radius())))
        .orElse(onChord);
  }

  /** The loop from its sharpest bend, which is no point within a straight line, round to it. */
  private static List<Vector3> fromSharpest(List<Vector3> loop) {
    int size = loop.size();
    int first = 0;
    double sharpest = 0;
    for (int i = 0; i < size; i++) {
      Vector3 here = loop.get(i);
      double bend =
          here.minus(loop.get((i + size - 1) % size)).angleTo(loop.get((i + 1) % size).minus(here));
      if (bend > sharpest) {
        sharpest = bend;
        first = i;
      }
    }
    return turned(loop, size, first);
  }

  /** A closed path from a corner, or else from the end of its longest side, which no arc spans. */
  private static List<Vector3> fromPlainEnd(List<Vector3> closed) {
    int sides = closed.size() - 1;
    if (sides < 3
        || closed.get(0).minus(closed.get(sides - 1)).angleTo(closed.get(1).minus(closed.get(0)))
            > MeshFaces.SHARP) {
      return closed;
    }
    int longest = 0;
    for (int i = 1; i < sides; i++) {
      longest = chord(closed, i) > chord(closed, longest) ? i : longest;
    }
    return turned(closed, sides, longest + 1);
  }

  private static List<Vector3> turned(List<Vector3> loop, int size, int first) {
    return IntStream.rangeClosed(0, size).mapToObj(i -> loop.get((first + i) % size)).toList();
  }

  /** A path without the points that lie within its straight lines. */
  private static List<Vector3> bendsOf(List<Vector3> path, double tolerance) {
    List<Vector3> bends = new ArrayList<>(List.of(path.get(0)));
    int from = 0;
    for (int to = 2; to < path.size(); to++) {
      Vector3 start = path.get(from);
      Vector3 way = path.get(to).minus(start);
      double allowed = tolerance * way.length();
      if (!(path.get(to - 1).minus(start).cross(way).length() < allowed
          && path.get((from + to) / 2).minus(start).cross(way).length() < allowed)) {
        from = to - 1;
        bends.add(path.get(from));
      }
    }
    bends.add(path.get(path.size() - 1));
    return bends;
  }

  /** The longest that starts at a point. It is found by doubling, so a fine arc is quick. */
  private static Optional<EdgeCurve> arcFrom(List<Vector3> path, int first, double tolerance) {
    int chords = 0;
    Optional<Feature> circle = Optional.empty();
    int step = FEWEST_CHORDS;
    while (step > 0) {
      int end = first + chords + step;
      Optional<Feature> longer =
          end < path.size() && isEven(path.subList(first, end + 1), LIKE_CHORDS)
              ? CircleFit.of(path.subList(first, end + 1), tolerance)
              : Optional.empty();
      if (longer.isPresent()) {
        circle = longer;
        chords += step;
        step *= 2;
      } else {
        step = chords == 0 ? 0 : step / 2;
      }
    }
    List<Vector3> points = path.subList(first, first + chords + 1);
    int last = first + chords;
    return circle
        .filter(own -> sweepOf(points, own) >= LEAST_SWEEP)
        .filter(own -> points.size() > MANY_CHORDS || isEven(points, EQUAL_CHORDS))
        .filter(
            own ->
                sweepOf(points, own) >= SURE_SWEEP
                    || !(curvesOn(own, path, first, -1, tolerance)
                        || curvesOn(own, path, last, 1, tolerance)))
        .map(own -> new EdgeCurve(points, Optional.of(own)));
  }

  /**
   * Whether a path goes on nearly round a circle. A stretch of an ellipse or a spline does, and
   * must not pass for an arc.
   */
  private static boolean curvesOn(
      Feature circle, List<Vector3> closed, int end, int step, double tolerance) {
    int sides = closed.size() - 1;
    for (int i = 1; i < sides; i++) {
      Vector3 next = closed.get(Math.floorMod(end + i * step, sides));
      double ofTangent =
          Math.hypot(circle.radius(), closed.get(end).distanceTo(next)) - circle.radius();
      if (ofTangent > CLEAR_OF_ROUNDING * tolerance) {
        double aside = circle.onAxis(next).distanceTo(next) - circle.radius();
        return Math.hypot(circle.heightOf(next), aside) < ofTangent / 2;
      }
    }
    return false;
  }

  /** Whether a path has no corner, and no chord is more than some times as long as the next. */
  private static boolean isEven(List<Vector3> path, double ratio) {
    return IntStream.range(1, path.size() - 1)
        .allMatch(i -> bend(path, i) <= MeshFaces.SHARP && ratioAt(path, i) <= ratio);
  }

  private static boolean isBreak(List<Vector3> path, int at) {
    return bend(path, at) > MeshFaces.SHARP || ratioAt(path, at) > LIKE_CHORDS;
  }

  private static double ratioAt(List<Vector3> path, int at) {
    double ratio = chord(path, at - 1) / chord(path, at);
    return Math.max(ratio, 1 / ratio);
  }

  private static double chord(List<Vector3> path, int from) {
    return path.get(from).distanceTo(path.get(from + 1));
  }

  private static double bend(List<Vector3> path, int at) {
    return path.get(at).minus(path.get(at - 1)).angleTo(path.get(at + 1).minus(path.get(at)));
  }

  private static double sweepOf(List<Vector3> points, Feature circle) {
    Vector3 from = points.get(0).minus(circle.point());
    Vector3 to = points.get(points.size() - 1).minus(circle.point());
    double angle = Math.atan2(from.cross(to).dot(circle.direction()), from.dot(to));
    return angle > 0 ? angle : angle + Turns.ONE;
  }
}
