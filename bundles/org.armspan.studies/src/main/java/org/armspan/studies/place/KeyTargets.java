package org.armspan.studies.place;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.armspan.cell.Cell;
import org.armspan.cell.Target;
import org.armspan.ik.Goal;
import org.armspan.kinematics.Vector3;

/** Picks the targets that stand for many: each lies as far as can be from those before it. */
final class KeyTargets {
  /** A short search works with no more targets than this. */
  static final int ENOUGH = 24;

  /** In metres: the point behind the tool that is compared, so that directions count too. */
  private static final double BEHIND = 0.3;

  private KeyTargets() {}

  /** At most so many, in the order that they were given in. */
  static List<Target> of(Cell cell, List<Target> targets, int most) {
    return placesIn(cell, targets, most).stream().mapToObj(targets::get).toList();
  }

  /** The same by their places in the list. */
  static BitSet placesIn(Cell cell, List<Target> targets, int most) {
    BitSet taken = new BitSet();
    if (targets.size() <= most) {
      taken.set(0, targets.size());
      return taken;
    }
    List<Vector3> points =
        targets.stream().map(target -> pointOf(cell.goalOf(target, target.axes()))).toList();
    double[] distances = points.stream().mapToDouble(points.get(0)::distanceTo).toArray();
    while (taken.cardinality() < most) {
      int next =
          IntStream.range(0, distances.length)
              .filter(i -> !taken.get(i))
              .reduce((one, other) -> distances[other] > distances[one] ? other : one)
              .orElseThrow();
      if (taken.isEmpty()) {
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
      }
      taken.set(next);
      Arrays.setAll(
          distances, i -> Math.min(distances[i], points.get(i).distanceTo(points.get(next))));
    }
    return taken;
  }

  private static Vector3 pointOf(Goal goal) {
    if (goal instanceof Goal.FullPose full) {
      return full.pose().times(Vector3.Z.times(-BEHIND));
    }
    return goal instanceof Goal.Pointing pointing
        ? goal.position().minus(pointing.direction().times(BEHIND))
        : goal.position();
  }
}
