package org.armspan.ik.dialytic;

/**
 * Arithmetic on small matrices that are held as arrays of rows. It allocates nothing.
 *
 * <p>A compiled loop takes longer to start than a short row takes to add. So the methods for the
 * tail of a row have no loop. They work in blocks of four, from the block of a column up to {@link
 * #WIDTH}.
 */
final class Rows {
  static final int WIDTH = 16;

  /** Stands in for a pivot of zero, so that a singular system gives a huge answer and no NaN. */
  private static final double LEAST_PIVOT = 1e-18;

  private Rows() {}

  static double dot(double[] first, double[] second, int length) {
    double sum = 0;
    for (int i = 0; i < length; i++) {
      sum += first[i] * second[i];
    }
    return sum;
  }

  /** Adds a multiple of one row to another, in the columns from one index up to another. */
  static void add(double[] target, double factor, double[] source, int from, int to) {
    for (int i = from; i < to; i++) {
      target[i] += factor * source[i];
    }
  }

  static void scale(double[] row, double factor, int from, int to) {
    for (int i = from; i < to; i++) {
      row[i] *= factor;
    }
  }

  static double dotTail(double[] first, double[] second, int from) {
    double sum = dotBlock(first, second, 12);
    if (from < 12) {
      sum += dotBlock(first, second, 8);
      if (from < 8) {
        sum += dotBlock(first, second, 4);
        if (from < 4) {
          sum += dotBlock(first, second, 0);
        }
      }
    }
    return sum;
  }

  private static double dotBlock(double[] first, double[] second, int at) {
    return first[at + 3] * second[at + 3]
        + first[at + 2] * second[at + 2]
        + (first[at + 1] * second[at + 1] + first[at] * second[at]);
  }

  static void addTail(double[] target, double factor, double[] source, int from) {
    addBlock(target, factor, source, 12);
    if (from < 12) {
      addBlock(target, factor, source, 8);
      if (from < 8) {
        addBlock(target, factor, source, 4);
        if (from < 4) {
          addBlock(target, factor, source, 0);
        }
      }
    }
  }

  /** For rows of one more than {@link #WIDTH} columns. */
  static void addWide(double[] target, double factor, double[] source) {
    target[WIDTH] += factor * source[WIDTH];
    addTail(target, factor, source, 0);
  }

  private static void addBlock(double[] target, double factor, double[] source, int at) {
    target[at + 3] += factor * source[at + 3];
    target[at + 2] += factor * source[at + 2];
    target[at + 1] += factor * source[at + 1];
    target[at] += factor * source[at];
  }

  /**
   * Gaussian elimination with partial pivoting, which skips the zeros. B becomes A⁻¹B, and A is
   * spoilt.
   *
   * @param a rows of {@link #WIDTH}
   * @param b rows of one more
   * @param size of the square matrix A
   * @param columns how many of B count
   */
  static void solve(double[][] a, double[][] b, int size, int columns) {
    for (int k = 0; k < size; k++) {
      int best = largestInColumn(a, k, k, size);
      double[] row = swap(a, k, best);
      double[] side = swap(b, k, best);
      double inverse = inverseOfPivot(row[k]);
      row[k] = inverse;
      for (int i = k + 1; i < size; i++) {
        if (a[i][k] != 0) {
          double factor = -a[i][k] * inverse;
          a[i][k] = 0;
          addTail(a[i], factor, row, k + 1);
          addSide(b[i], factor, side, columns);
        }
      }
    }
    for (int k = size - 1; k >= 0; k--) {
      double[] row = a[k];
      double[] side = b[k];
      for (int i = size - 1; i > k; i--) {
        if (row[i] != 0) {
          addSide(side, -row[i], b[i], columns);
        }
      }
      scale(side, row[k], 0, WIDTH + 1);
    }
  }

  private static void addSide(double[] target, double factor, double[] source, int columns) {
    if (columns > 4) {
      addWide(target, factor, source);
    } else {
      addBlock(target, factor, source, 0);
    }
  }

  static double inverseOfPivot(double pivot) {
    return 1 / (Math.abs(pivot) < LEAST_PIVOT ? LEAST_PIVOT : pivot);
  }

  /** Exchanges two rows, and gives the one that is now at the first index. */
  static double[] swap(double[][] rows, int index, int other) {
    double[] row = rows[other];
    if (other != index) {
      rows[other] = rows[index];
      rows[index] = row;
    }
    return row;
  }

  /** Of the rows from one index up to another, the one with the largest entry in a column. */
  static int largestInColumn(double[][] rows, int column, int from, int to) {
    // The bits of sizes are in the order of the sizes. With the index in the lowest of them, the
    // search needs no branch, which the processor could not foresee.
    int best = from;
    for (int i = from; i < to; i++) {
      int size = (int) (Double.doubleToRawLongBits(rows[i][column]) >>> Integer.SIZE);
      best = Math.max(best, size & Integer.MAX_VALUE & -WIDTH | i);
    }
    return best % WIDTH;
  }
}
