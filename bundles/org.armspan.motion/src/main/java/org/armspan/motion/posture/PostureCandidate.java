package org.armspan.motion.posture;

/**
 * A posture for a stop, which has not been judged yet.
 *
 * @param family the posture that stands for its {@link Families family}
 * @param cost with the way from its parent
 */
record PostureCandidate(double[] posture, double[] family, Node parent, double cost) {
  /**
   * In seconds: a power of two, so that sums are exact, and ties are not decided by what came long
   * before.
   */
  private static final double GRAIN = 0x1p-24;

  /** A cost as it is added up. */
  static double rounded(double cost) {
    return GRAIN * Math.rint(cost / GRAIN);
  }
}
