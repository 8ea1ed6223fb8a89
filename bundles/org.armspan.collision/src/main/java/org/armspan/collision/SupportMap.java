package org.armspan.collision;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds which of some points lies farthest in a direction, by looking at few of them. The faces of
 * a cube round the origin are cut into cells, and each cell keeps the points that can be farthest
 * in a direction through it. A cell is sifted from the next coarser one when it is first needed.
 * Thread-safe.
 */
final class SupportMap {
  private static final int FACES = 6;

  /** This many points are searched as quickly as their cell is found. */
  private static final int FEW = 12;

  /** The cells of a face are halved at most this often. */
  private static final int FINEST = 6;

  /** Its final field lets threads that race for a cell share it. */
  private record Cell(double[] points) {}

  private final double[] points;

  /** By level, then by face, row and column. Level 0 has one cell for each face. */
  private final @Nullable Cell[][] cells;

  private final int level;

  /** Takes over x, y and z of each point. */
  SupportMap(double[] points) {
    this.points = points;
    int halvings = 0;
    while (halvings < FINEST && FACES << 2 * halvings < points.length) {
      halvings++;
    }
    level = halvings;
    cells = new @Nullable Cell[level + 1][];
    for (int i = 0; i <= level; i++) {
      cells[i] = new @Nullable Cell[FACES << 2 * i];
    }
  }

  /** Points, three numbers each, among which is the farthest in a direction. */
  double[] candidates(double x, double y, double z) {
    if (points.length <= 3 * FEW) {
      return points;
    }
    double alongX = Math.abs(x);
    double alongY = Math.abs(y);
    double alongZ = Math.abs(z);
    if (alongX >= alongY && alongX >= alongZ) {
      return through(x < 0 ? 1 : 0, alongX, y, z);
    }
    return alongY >= alongZ
        ? through(y < 0 ? 3 : 2, alongY, z, x)
        : through(z < 0 ? 5 : 4, alongZ, x, y);
  }

  private double[] through(int face, double out, double across, double up) {
    int last = (1 << level) - 1;
    double scale = (last + 1) / (2 * out);
    int row = Math.min(last, (int) ((across + out) * scale));
    int column = Math.min(last, (int) ((up + out) * scale));
    return cell(level, face, row, column);
  }

  private double[] cell(int at, int face, int row, int column) {
    int index = (((face << at) + row) << at) + column;
    Cell known = cells[at][index];
    if (known == null) {
      double[] coarser = at == 0 ? points : cell(at - 1, face, row / 2, column / 2);
      double side = 2.0 / (1 << at);
      known = new Cell(sifted(coarser, heights(coarser, face, row * side, column * side, side)));
      cells[at][index] = known;
    }
    return known.points();
  }

  /** How far each point lies towards each of the four corners of a cell. */
  private static double[] heights(double[] of, int face, double row, double column, double side) {
    int axis = face / 2;
    double[] heights = new double[of.length / 3 * 4];
    for (int point = 0; point < of.length / 3; point++) {
      double out = face % 2 == 0 ? of[3 * point + axis] : -of[3 * point + axis];
      double across = of[3 * point + (axis + 1) % 3];
      double up = of[3 * point + (axis + 2) % 3];
      double first = out + (row - 1) * across + (column - 1) * up;
      heights[4 * point] = first;
      heights[4 * point + 1] = first + side * across;
      heights[4 * point + 2] = first + side * up;
      heights[4 * point + 3] = first + side * (across + up);
    }
    return heights;
  }

  /**
   * Height is linear in the direction, so a point that another passes at all four corners is passed
   * all over the cell. The rivals that are tried are the highest at each corner and at the middle.
   */
  private static double[] sifted(double[] points, double[] heights) {
    int[] rivals = new int[5];
    for (int at = 0; at < heights.length; at += 4) {
      for (int corner = 0; corner < 4; corner++) {
        if (heights[at + corner] > heights[rivals[corner] + corner]) {
          rivals[corner] = at;
        }
      }
      if (heights[at] + heights[at + 3] > heights[rivals[4]] + heights[rivals[4] + 3]) {
        rivals[4] = at;
      }
    }
    double[] kept = new double[points.length];
    int length = 0;
    for (int at = 0; at < heights.length; at += 4) {
      if (!isPassed(heights, at, rivals)) {
        System.arraycopy(points, at / 4 * 3, kept, length, 3);
        length += 3;
      }
    }
    return Arrays.copyOf(kept, length);
  }

  /** Of equal points, the first passes the others. */
  private static boolean isPassed(double[] heights, int at, int[] rivals) {
    for (int rival : rivals) {
      double leastLead = Double.POSITIVE_INFINITY;
      for (int corner = 0; corner < 4 && leastLead >= 0; corner++) {
        leastLead = Math.min(leastLead, heights[rival + corner] - heights[at + corner]);
      }
      if (leastLead > 0 || leastLead == 0 && rival < at) {
        return true;
      }
    }
    return false;
  }
}
