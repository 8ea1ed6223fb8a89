package org.armspan.ik.dialytic;

/** Solves for the step of six joints that undoes an error, and says how well they hold the tip. */
final class NewtonStep {
  private static final int SIZE = EvaluatedPosture.ROWS;

  /** The Jacobian beside the error. They become the inverse, in some order, beside the step. */
  private final double[][] rows = new double[SIZE][SIZE + 1];

  /**
   * Writes the step, by Gauss-Jordan elimination in place.
   *
   * @return the reciprocal of the norm of the inverse Jacobian
   */
  double solve(EvaluatedPosture at, double[] step) {
    for (int i = 0; i < SIZE; i++) {
      double[] row = rows[i];
      row[SIZE] = at.error[i];
      for (int j = 0; j < SIZE; j++) {
        row[j] = at.jacobian[i * SIZE + j];
      }
    }
    for (int k = 0; k < SIZE; k++) {
      clearColumn(k);
    }
    double squares = 0;
    for (int i = 0; i < SIZE; i++) {
      step[i] = rows[i][SIZE];
      squares += Rows.dot(rows[i], rows[i], SIZE);
    }
    return squares > 0 ? 1 / Math.sqrt(squares) : 0;
  }

  private void clearColumn(int k) {
    double[] pivot = Rows.swap(rows, k, Rows.largestInColumn(rows, k, k, SIZE));
    double inverse = Rows.inverseOfPivot(pivot[k]);
    pivot[k] = 1;
    double p0 = pivot[0] *= inverse;
    double p1 = pivot[1] *= inverse;
    double p2 = pivot[2] *= inverse;
    double p3 = pivot[3] *= inverse;
    double p4 = pivot[4] *= inverse;
    double p5 = pivot[5] *= inverse;
    double p6 = pivot[6] *= inverse;
    for (int i = 1; i < SIZE; i++) {
      double[] row = rows[k + i < SIZE ? k + i : k + i - SIZE];
      double factor = -row[k];
      row[k] = 0;
      row[0] += factor * p0;
      row[1] += factor * p1;
      row[2] += factor * p2;
      row[3] += factor * p3;
      row[4] += factor * p4;
      row[5] += factor * p5;
      row[6] += factor * p6;
    }
  }
}
