package org.armspan.kinematics;

/** Arithmetic of angles that repeat with each whole turn. */
public final class Turns {
  public static final double ONE = 2 * Math.PI;

  private static final double PER_RADIAN = 1 / ONE;

  /** In radians. Rounding must not decide on which side of a half turn an angle falls. */
  private static final double ROUNDING = 1e-10;

  /** In radians: a smaller angle equals its tangent in every digit. */
  private static final double OWN_TANGENT = 1e-8;

  private Turns() {}

  /** How many whole turns an angle lies from (-π, π]. */
  public static int count(double angle) {
    return (int) Math.ceil((angle - Math.PI - ROUNDING) / ONE);
  }

  /** The same direction in (-π, π]. */
  public static double wrap(double angle) {
    return Math.min(Math.PI, angle - ONE * count(angle));
  }

  /** The same direction within half a turn of another angle. */
  public static double nearest(double angle, double other) {
    return angle + ONE * Math.rint((other - angle) * PER_RADIAN);
  }

  /** As {@link Math#atan2}, which is slow for the tiny errors that most checks of a pose find. */
  static double ofDirection(double cosine, double sine) {
    return Math.abs(sine) < OWN_TANGENT * cosine ? sine / cosine : Math.atan2(sine, cosine);
  }
}
