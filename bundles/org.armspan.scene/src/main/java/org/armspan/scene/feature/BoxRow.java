package org.armspan.scene.feature;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.armspan.kinematics.Vector3;

/** Numbered boxes along the axes, in one array that is quick to run through. */
final class BoxRow {
  /** In metres: gives the box of a flat face a thickness. */
  private static final double SLACK = 1e-6;

  private final double[] lows;
  private final double[] highs;

  BoxRow(int count) {
    lows = new double[3 * count];
    highs = new double[3 * count];
    Arrays.fill(lows, Double.POSITIVE_INFINITY);
    Arrays.fill(highs, Double.NEGATIVE_INFINITY);
  }

  /** Grows a box round a vertex. */
  void add(int box, double[] coordinates, int vertex) {
    for (int k = 0; k < 3; k++) {
      lows[3 * box + k] = Math.min(lows[3 * box + k], coordinates[3 * vertex + k]);
      highs[3 * box + k] = Math.max(highs[3 * box + k], coordinates[3 * vertex + k]);
    }
  }

  /** Those that a line of sight meets, once each is grown by a margin. */
  IntStream along(SightLine sight, double margin) {
    Vector3 from = sight.origin();
    Vector3 way = sight.direction();
    double[] origin = {from.x(), from.y(), from.z()};
    double[] pace = {1 / way.x(), 1 / way.y(), 1 / way.z()};
    return IntStream.range(0, lows.length / 3)
        .filter(box -> meets(box, origin, pace, margin + SLACK));
  }

  private boolean meets(int box, double[] origin, double[] pace, double margin) {
    double enters = 0;
    double leaves = Double.POSITIVE_INFINITY;
    for (int k = 0; k < 3 && enters <= leaves; k++) {
      double one = (lows[3 * box + k] - margin - origin[k]) * pace[k];
      double other = (highs[3 * box + k] + margin - origin[k]) * pace[k];
      enters = Math.max(enters, Math.min(one, other));
      leaves = Math.min(leaves, Math.max(one, other));
    }
    return enters <= leaves && enters < Double.POSITIVE_INFINITY && lows[3 * box] <= highs[3 * box];
  }
}
