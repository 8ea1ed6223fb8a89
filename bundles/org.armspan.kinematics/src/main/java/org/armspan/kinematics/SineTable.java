package org.armspan.kinematics;

/**
 * The cosine and sine of one angle together, to 3e-16, and sooner than {@link Math} gives them:
 * from the nearest angle of a table, and series for the rest (Tang, "Table-Lookup Algorithms for
 * Elementary Functions and Their Error Analysis", 1991). It holds the last pair.
 */
final class SineTable {
  private static final int STEPS = 256;

  /** In radians: up to here, a number of steps times {@link #STEP_HEAD} is exact. */
  private static final double LARGEST = 1e6;

  private static final double STEP = Turns.ONE / STEPS;
  private static final double STEP_HEAD = (float) STEP;

  /** The sine of the double that is nearest to π is what that double lacks. */
  private static final double STEP_TAIL = STEP - STEP_HEAD + 2 * StrictMath.sin(Math.PI) / STEPS;

  /** Adding this rounds a number to a whole one, which is then in the low bits. */
  private static final double ROUNDER = 0x1.8p52;

  private static final double[] SINES = new double[STEPS];

  static {
    for (int i = 1; i < STEPS / 2; i++) {
      SINES[i] = StrictMath.sin(Math.min(i, STEPS / 2 - i) * STEP);
      SINES[STEPS - i] = -SINES[i];
    }
  }

  double cosine;
  double sine;

  void turnTo(double angle) {
    if (!(Math.abs(angle) < LARGEST)) {
      cosine = Math.cos(angle);
      sine = Math.sin(angle);
      return;
    }
    double rounded = angle * (1 / STEP) + ROUNDER;
    int index = (int) Double.doubleToRawLongBits(rounded);
    double steps = rounded - ROUNDER;
    double rest = angle - steps * STEP_HEAD - steps * STEP_TAIL;
    double square = rest * rest;
    double restSine = rest + rest * square * (square * (1 / 120.0) - 1 / 6.0);
    double restVersine = square * (0.5 - square * (1 / 24.0 - square * (1 / 720.0)));
    double nearSine = SINES[index & STEPS - 1];
    double nearCosine = SINES[index + STEPS / 4 & STEPS - 1];
    cosine = nearCosine - (nearCosine * restVersine + nearSine * restSine);
    sine = nearSine - (nearSine * restVersine - nearCosine * restSine);
  }
}
