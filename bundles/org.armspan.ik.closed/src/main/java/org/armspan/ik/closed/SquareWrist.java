package org.armspan.ik.closed;

import org.armspan.ik.support.UnitAngle;
import org.armspan.kinematics.Vector3;

/**
 * Three axes that meet, the middle one square to the others. Their amounts are Euler angles, so one
 * square root gives both solutions (Paul, "Robot Manipulators", 1981, section 3.2).
 */
final class SquareWrist {
  /** A cosine this small is only rounding. */
  private static final double SQUARE = 1e-14;

  private final LinkTransform firstToMiddle;
  private final LinkTransform middleToLast;

  /** From the first axis to the last, about the middle one, while that is at zero. */
  private final double homeBend;

  private final int firstAxis;
  private final Thresholds margins;

  SquareWrist(
      int firstAxis, LinkTransform firstToMiddle, LinkTransform middleToLast, Thresholds margins) {
    this.firstAxis = firstAxis;
    this.firstToMiddle = firstToMiddle;
    this.middleToLast = middleToLast;
    this.margins = margins;
    homeBend =
        Math.atan2(
            firstToMiddle.xz * middleToLast.zy - firstToMiddle.yz * middleToLast.zx,
            firstToMiddle.xz * middleToLast.zx + firstToMiddle.yz * middleToLast.zy);
  }

  static boolean isSquare(LinkTransform firstToMiddle, LinkTransform middleToLast) {
    return Math.abs(firstToMiddle.zz) + Math.abs(middleToLast.zz) < SQUARE;
  }

  /**
   * Writes each solution into the amounts in turn.
   *
   * @param approach the last axis, in the frame of the first
   * @param heading the x axis that the last one carries, in the same frame
   */
  void solve(Vector3 approach, Vector3 heading, double[] amounts, Runnable onSolution) {
    double squared = approach.x() * approach.x() + approach.y() * approach.y();
    margins.noteSlope(squared);
    if (!(squared > Double.MIN_NORMAL)) {
      return;
    }
    double sine = Math.sqrt(squared);
    double inverse = sine * (1 / squared);
    // The middle axis is square to both others: seen from the first, and from the last.
    double x = -approach.y() * inverse;
    double y = approach.x() * inverse;
    double alongHeading = x * heading.x() + y * heading.y();
    double besideHeading = -heading.z() * inverse;
    double first =
        UnitAngle.of(
            firstToMiddle.zx * x + firstToMiddle.zy * y,
            firstToMiddle.zx * y - firstToMiddle.zy * x);
    double bend = UnitAngle.of(approach.z(), sine);
    double last =
        UnitAngle.of(
            alongHeading * middleToLast.xz + besideHeading * middleToLast.yz,
            alongHeading * middleToLast.yz - besideHeading * middleToLast.xz);
    for (int root = 0; root < 2; root++) {
      amounts[firstAxis] = first;
      amounts[firstAxis + 1] = bend - homeBend;
      amounts[firstAxis + 2] = last;
      onSolution.run();
      first -= Math.copySign(Math.PI, first);
      bend = -bend;
      last -= Math.copySign(Math.PI, last);
    }
  }
}
