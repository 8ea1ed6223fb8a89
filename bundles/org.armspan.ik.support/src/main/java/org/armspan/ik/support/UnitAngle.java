package org.armspan.ik.support;

/**
 * The angle of a unit vector, without a division or a branch. With {@link Math#atan2} the angles
 * take longer than all the rest of a closed form.
 */
public final class UnitAngle {
  /** Cells from the middle of the table to its edge; the series then errs by less than 1e-16. */
  private static final int HALF = 16;

  private static final int SIDE = 2 * HALF + 1;

  /** For each cell of a square grid, its angle with that angle's cosine and sine. */
  private static final double[] CELLS = new double[3 * SIDE * SIDE];

  static {
    for (int cell = 0; cell < SIDE * SIDE; cell++) {
      double angle = Math.atan2(cell % SIDE - HALF, cell / SIDE - HALF);
      CELLS[3 * cell] = angle;
      CELLS[3 * cell + 1] = Math.cos(angle);
      CELLS[3 * cell + 2] = Math.sin(angle);
    }
  }

  private UnitAngle() {}

  /** From -π to a little over π. */
  public static double of(double cosine, double sine) {
    int at = 3 * (SIDE * (int) (cosine * HALF + (HALF + 0.5)) + (int) (sine * HALF + (HALF + 0.5)));
    double rest = sine * CELLS[at + 1] - cosine * CELLS[at + 2];
    double square = rest * rest;
    double series =
        1 / 6.0 + square * (3 / 40.0) + square * square * (15 / 336.0 + square * (105 / 3456.0));
    return CELLS[at] + (rest + rest * square * series);
  }
}
