package org.armspan.ik.support;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.armspan.ik.Goal;
import org.armspan.ik.GoalTolerance;
import org.armspan.ik.PoseError;
import org.armspan.ik.Request;
import org.armspan.ik.Tolerance;
import org.armspan.kinematics.Chain;
import org.armspan.kinematics.JointLimits;
import org.armspan.kinematics.Range;
import org.armspan.kinematics.Turns;
import org.armspan.kinematics.Vector3;

/**
 * Moves a posture as near to a goal as it will go, by the method of Levenberg and Marquardt with a
 * damping that vanishes with the error, so that singular solutions are reached too (Yamashita and
 * Fukushima, "On the Rate of Convergence of the Levenberg-Marquardt Method", 2001).
 */
public final class LevenbergMarquardt {
  /** A optimisation ends at this share of the tolerance, which leaves the joints near to exact. */
  private static final double FINE = 1e-5;

  /**
   * A goal tolerance or tolerance is used to this share, so that rounding does not end outside it.
   */
  private static final double INSIDE = 0.999;

  /** A step that gains less than this share of the squared error has found a minimum. */
  private static final double STALL = 1e-7;

  /**
   * Below this error, a step that does worse has most likely left the floor of a curved valley, and
   * a second one brings it back further on.
   */
  private static final double VALLEY = 1e-2;

  /** Less damping is lost in the rounding of the normal equations. */
  private static final double LEAST_DAMPING = 1e-15;

  /** In radians or metres: an excess over a goal tolerance that is only rounding. */
  private static final double NO_EXCESS = 1e-12;

  private final Residual residual;
  private final DampedStep stepper;
  private final int joints;
  private final double perMetre;
  private final double[] jacobian;
  private final double[] error = new double[Residual.ROWS];
  private final double[] step;
  private final double[] trial;
  private Goal goal = new Goal.Point(Vector3.ZERO);
  private GoalTolerance goalTolerance = GoalTolerance.NONE;
  private Tolerance tolerance = Tolerance.DEFAULT;
  private Optional<JointLimits> limits = Optional.empty();
  private double perRadian = 1;

  public LevenbergMarquardt(Chain chain) {
    residual = new Residual(chain);
    joints = chain.size();
    stepper = new DampedStep(joints);
    perMetre = 1 / ArmSize.of(chain);
    jacobian = new double[Residual.ROWS * joints];
    step = new double[joints];
    trial = new double[joints];
  }

  /** Takes a request's goal, goal tolerance and tolerance. The joints move without limits. */
  public LevenbergMarquardt aimAt(Request request) {
    goal = request.goal();
    goalTolerance = request.goalTolerance().times(INSIDE);
    tolerance = request.tolerance();
    limits = Optional.empty();
    perRadian = 1;
    return this;
  }

  /** Keeps each joint within its own range. */
  public LevenbergMarquardt within(JointLimits ranges) {
    limits = Optional.of(ranges);
    return this;
  }

  /** Lets a radian count for so many times the arm's size. */
  public LevenbergMarquardt weighingAngles(double weight) {
    perRadian = weight;
    return this;
  }

  /** The error of a posture, in radians and shares of the arm's size. */
  public double measure(double[] posture) {
    residual.aimAt(goal);
    residual.moveTo(posture);
    if (!goalTolerance.isNone()) {
      residual.aimAt(goalTolerance.nearestTo(residual.tip(), goal));
      residual.moveTo(posture);
    }
    double distance = residual.distance() * perMetre;
    double angle = residual.angle() * perRadian;
    return Math.sqrt(distance * distance + angle * angle);
  }

  /** Whether the posture last measured or run is a solution. */
  public boolean hasArrived() {
    return residual.isWithin(tolerance, INSIDE);
  }

  /** Of the posture last measured or run. */
  public PoseError error() {
    return residual.error();
  }

  /** Improves a posture in place, and gives its {@link #measure}. */
  public double run(double[] posture, int mostSteps) {
    limits.ifPresent(ranges -> enter(ranges, posture));
    double least = measure(posture);
    double caution = 1e-2;
    for (int i = 0; i < mostSteps && !residual.isWithin(tolerance, FINE); i++) {
      double damping = caution * least * least + LEAST_DAMPING * perRadian * perRadian;
      System.arraycopy(posture, 0, trial, 0, joints);
      double now = advance(damping);
      if (now >= least && least < VALLEY) {
        now = advance(damping + caution * now * now);
      }
      if (now < least) {
        System.arraycopy(trial, 0, posture, 0, joints);
        if (now > least * (1 - STALL)) {
          return now;
        }
        least = now;
        caution *= 0.3;
      } else {
        measure(posture);
        caution *= 8;
      }
    }
    return least;
  }

  /**
   * The Jacobian at a posture by rows, without the motions that the goal and goal tolerance leave
   * free.
   */
  public double[] heldMotions(double[] posture) {
    measure(posture);
    linearise(posture);
    return jacobian.clone();
  }

  private static void enter(JointLimits ranges, double[] posture) {
    for (int j = 0; j < posture.length; j++) {
      if (!ranges.range(j).contains(posture[j])) {
        posture[j] = ranges.range(j).clamp(ranges.turnInto(j, posture[j], posture[j]));
      }
    }
  }

  /** Takes one step from the trial posture, which must be the one last measured. */
  private double advance(double damping) {
    linearise(trial);
    if (stepper.solve(jacobian, error, damping, step)) {
      for (int joint = 0; joint < joints; joint++) {
        trial[joint] += step[joint];
      }
      limits.ifPresent(ranges -> enter(ranges, trial));
    }
    return measure(trial);
  }

  private void linearise(double[] posture) {
    residual.jacobianInto(jacobian);
    for (int row = 0; row < Residual.ROWS; row++) {
      double weight = row < 3 ? perMetre : perRadian;
      error[row] = residual.row(row) * weight;
      for (int at = row * joints; at < (row + 1) * joints; at++) {
        jacobian[at] *= weight;
      }
    }
    if (!goalTolerance.isNone()) {
      freeTolerance();
    }
    limits.ifPresent(ranges -> holdAtLimits(ranges, posture));
  }

  /** Within a goal tolerance no motion counts, and outside it only the motion towards it. */
  private void freeTolerance() {
    if (goalTolerance.position() > 0) {
      Vector3 way = direction(new Vector3(error[0], error[1], error[2]));
      project(0, motion -> way.times(way.dot(motion)));
    }
    Vector3 axis = residual.tip().rotation().zAxis();
    Vector3 turn = new Vector3(error[3], error[4], error[5]);
    Vector3 spin = goalTolerance.spin() > 0 ? direction(axis.times(axis.dot(turn))) : axis;
    Vector3 swing = direction(turn.across(axis));
    project(
        3,
        motion ->
            spin.times(spin.dot(motion))
                .plus(
                    goalTolerance.tilt() > 0
                        ? swing.times(swing.dot(motion))
                        : motion.across(axis)));
  }

  private static Vector3 direction(Vector3 excess) {
    return excess.length() > NO_EXCESS ? excess.unit() : Vector3.ZERO;
  }

  private void project(int firstRow, UnaryOperator<Vector3> projection) {
    for (int at = firstRow * joints; at < (firstRow + 1) * joints; at++) {
      Vector3 kept =
          projection.apply(
              new Vector3(jacobian[at], jacobian[at + joints], jacobian[at + 2 * joints]));
      jacobian[at] = kept.x();
      jacobian[at + joints] = kept.y();
      jacobian[at + 2 * joints] = kept.z();
    }
  }

  /** A joint that the error presses against its limit leaves the work to the others. */
  private void holdAtLimits(JointLimits ranges, double[] posture) {
    for (int joint = 0; joint < joints; joint++) {
      double pull = 0;
      for (int row = 0; row < Residual.ROWS; row++) {
        pull += jacobian[row * joints + joint] * error[row];
      }
      Range range = ranges.range(joint);
      boolean endless = ranges.repeatsEachTurn(joint) && range.width() >= Turns.ONE;
      if (!endless && posture[joint] == (pull > 0 ? range.upper() : range.lower())) {
        for (int row = 0; row < Residual.ROWS; row++) {
          jacobian[row * joints + joint] = 0;
        }
      }
    }
  }
}
