package org.armspan.ik.support;

import java.util.Arrays;
import org.armspan.ik.Goal;
import org.armspan.ik.PoseError;
import org.armspan.ik.Tolerance;
import org.armspan.kinematics.Chain;
import org.armspan.kinematics.ChainScratch;
import org.armspan.kinematics.Jacobian;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Rotation;
import org.armspan.kinematics.Vector3;

/**
 * What is left between a chain's tip and a goal, and how the joints change it: six rows, of which
 * those that the goal leaves free are zero. It holds the last posture and allocates nothing.
 */
public final class Residual {
  public static final int ROWS = Jacobian.ROWS;

  /** Below this sine, the axis of a turn of nearly 180° cannot be read from its skew part. */
  private static final double HALF_TURN_SINE = 1e-6;

  private final ChainScratch scratch;
  private final int joints;
  private final double[] tip = new double[ChainScratch.FRAME_SIZE];
  private final double[] rows = new double[ROWS];
  private Goal goal = new Goal.Point(Vector3.ZERO);
  private double distance;
  private double angle;

  public Residual(Chain chain) {
    scratch = new ChainScratch(chain);
    joints = chain.size();
  }

  public void aimAt(Goal other) {
    goal = other;
  }

  /** Moves to a posture, which the other methods then describe. */
  public void moveTo(double[] posture) {
    scratch.moveTo(posture);
    scratch.tipInto(tip);
    Vector3 position = goal.position();
    rows[0] = position.x() - tip[ChainScratch.ORIGIN];
    rows[1] = position.y() - tip[ChainScratch.ORIGIN + 1];
    rows[2] = position.z() - tip[ChainScratch.ORIGIN + 2];
    distance = Math.sqrt(rows[0] * rows[0] + rows[1] * rows[1] + rows[2] * rows[2]);
    Arrays.fill(rows, 3, ROWS, 0);
    angle = 0;
    if (goal instanceof Goal.FullPose full) {
      Rotation wanted = full.pose().rotation();
      double trace =
          addTurn(ChainScratch.X_AXIS, wanted.xAxis())
              + addTurn(ChainScratch.Y_AXIS, wanted.yAxis())
              + addTurn(ChainScratch.Z_AXIS, wanted.zAxis());
      if (!scaleToAngle(trace - 1)) {
        setTurn(wanted.times(scratch.tip().rotation().inverse()).rotationVector());
      }
    } else if (goal instanceof Goal.Pointing pointing
        && !scaleToAngle(addTurn(ChainScratch.Z_AXIS, pointing.direction()))) {
      setTurn(pointing.direction().perpendicular().times(angle));
    }
  }

  /**
   * Adds the cross product of one of the tip's axes and its goal, and returns their dot product.
   */
  private double addTurn(int axis, Vector3 wanted) {
    rows[3] += tip[axis + 1] * wanted.z() - tip[axis + 2] * wanted.y();
    rows[4] += tip[axis + 2] * wanted.x() - tip[axis] * wanted.z();
    rows[5] += tip[axis] * wanted.y() - tip[axis + 1] * wanted.x();
    return tip[axis] * wanted.x() + tip[axis + 1] * wanted.y() + tip[axis + 2] * wanted.z();
  }

  /** Turns the sine vector into a rotation vector; false at a half turn, where that fails. */
  private boolean scaleToAngle(double cosine) {
    double sine = Math.sqrt(rows[3] * rows[3] + rows[4] * rows[4] + rows[5] * rows[5]);
    double inverse = 1 / Math.sqrt(sine * sine + cosine * cosine);
    angle = UnitAngle.of(cosine * inverse, sine * inverse);
    if (sine < HALF_TURN_SINE && cosine < 0) {
      return false;
    }
    for (int row = 3; row < ROWS && sine > 0; row++) {
      rows[row] *= angle / sine;
    }
    return true;
  }

  private void setTurn(Vector3 turn) {
    rows[3] = turn.x();
    rows[4] = turn.y();
    rows[5] = turn.z();
  }

  /** Rows 0 to 2 are the way from the tip to the goal, 3 to 5 the rotation vector, in the base. */
  public double row(int index) {
    return rows[index];
  }

  public Pose tip() {
    return scratch.tip();
  }

  public double distance() {
    return distance;
  }

  public double angle() {
    return angle;
  }

  public PoseError error() {
    return new PoseError(distance, angle);
  }

  /** Whether the tip is within a tolerance times a share. */
  public boolean isWithin(Tolerance tolerance, double share) {
    return distance <= tolerance.position() * share && angle <= tolerance.angle() * share;
  }

  /** Writes the Jacobian row by row, without the motions that the goal leaves free. */
  public void jacobianInto(double[] byRows) {
    scratch.jacobianInto(byRows);
    if (goal instanceof Goal.Point) {
      Arrays.fill(byRows, 3 * joints, ROWS * joints, 0);
    } else if (goal instanceof Goal.Pointing) {
      for (int column = 3 * joints; column < 4 * joints; column++) {
        double spin = 0;
        for (int i = 0; i < 3; i++) {
          spin += byRows[column + i * joints] * tip[ChainScratch.Z_AXIS + i];
        }
        for (int i = 0; i < 3; i++) {
          byRows[column + i * joints] -= spin * tip[ChainScratch.Z_AXIS + i];
        }
      }
    }
  }
}
