package org.armspan.ik.dialytic;

import java.util.Arrays;
import org.armspan.ik.Goal;
import org.armspan.ik.PoseError;
import org.armspan.ik.Tolerance;
import org.armspan.ik.support.ArmSize;
import org.armspan.ik.support.DampedStep;
import org.armspan.ik.support.Residual;
import org.armspan.kinematics.Chain;
import org.armspan.kinematics.JointLimits;

/** Takes a root to the solution beside it on the true chain, or to the least miss beside it. */
final class Polisher {
  private static final int ROWS = EvaluatedPosture.ROWS;

  /** What rounding leaves of the error. */
  private static final double ROUNDING = 2e-15;

  /** In radians: a step this short changes nothing that anyone could measure. */
  private static final double SETTLED = 1e-11;

  /** In radians: a step leaves an error of about its square, which for this one is none. */
  private static final double SURE_STEP = 1e-8;

  /** With this stiffness the inverse Jacobian has digits to spare. */
  private static final double STIFF = 1e-4;

  /** In radians: about how far the Jacobian describes an arm. */
  private static final double LONGEST_STEP = 0.4;

  /** At a double root, each step only halves the way. */
  private static final int MOST_STEPS = 40;

  /** An error that shrinks by less than this in a step is about as small as it will get. */
  private static final double STALLED = 0.98;

  /** The squares in the normal equations leave no digits for less. */
  private static final double LEAST_DAMPING = 1e-14;

  /** With this damping, a step leaves alone the directions in which a singular arm is slack. */
  static final double SLACK_DAMPING = 1e-9;

  /** In radians: a solution that the tolerance lets move further than this is a family. */
  private static final double MOST_PLAY = 0.03;

  private static final int CORRECTIONS = 3;
  private static final int HALVINGS = 3;
  private static final int MOST_REFUSALS = 6;

  /** The host computes the error anew, and must find it within the tolerance too. */
  private static final double SHARE_OF_TOLERANCE = 0.999;

  private final int size;
  private final double armSize;
  private final double[] units;
  private final Residual residual;
  private final DampedStep damped;
  private final NewtonStep newtonStep = new NewtonStep();
  private final double[] step;
  private final double[] correction;
  private final boolean[] held;
  private EvaluatedPosture here;
  private EvaluatedPosture trial;
  private Tolerance tolerance = Tolerance.DEFAULT;
  private double perMetre;
  private boolean isSquare;

  Polisher(Chain chain) {
    size = chain.size();
    armSize = ArmSize.of(chain);
    units = chain.axes().stream().mapToDouble(axis -> axis.isRevolute() ? 1 : armSize).toArray();
    residual = new Residual(chain);
    damped = new DampedStep(size);
    step = new double[size];
    correction = new double[size];
    held = new boolean[size];
    here = new EvaluatedPosture(size);
    trial = new EvaluatedPosture(size);
  }

  void aimAt(Goal goal, Tolerance within) {
    residual.aimAt(goal);
    tolerance = within;
    perMetre = 1 / armSize;
    isSquare = size == ROWS && goal.fixedFreedoms() == ROWS;
  }

  /** How many radians or metres of a joint weigh as much as a radian. */
  double unit(int joint) {
    return units[joint];
  }

  boolean isSolution(Polished end) {
    return isWithin(end, tolerance);
  }

  static boolean isWithin(Polished end, Tolerance tolerance) {
    return end.error().position() <= SHARE_OF_TOLERANCE * tolerance.position()
        && end.error().angle() <= SHARE_OF_TOLERANCE * tolerance.angle();
  }

  /** The largest miss that a posture within the tolerance can have. */
  double allowedMiss() {
    return tolerance.position() / armSize + tolerance.angle();
  }

  /** A posture as it is. */
  Polished unmoved(double[] joints) {
    moveTo(joints);
    return end(invert());
  }

  /** Newton's method, for a start that should be beside a solution. */
  Polished fromNear(double[] start) {
    moveTo(start);
    double stiffness = invert();
    if (here.miss < SURE_STEP * stiffness && stiffness > STIFF) {
      return endOfStep(stiffness);
    }
    stiffness = newton(stiffness);
    return here.miss < SETTLED ? end(stiffness) : descended();
  }

  /** Damped steps first, for a start that may be far from any solution. */
  Polished fromAfar(double[] start) {
    moveTo(start);
    return descended();
  }

  /** Returns to the goal by the shortest way, and does not slide along a family of solutions. */
  Polished backFrom(double[] start) {
    moveTo(start);
    descend(SLACK_DAMPING);
    return end(0);
  }

  /**
   * A solution beside one that is past the limits, with those joints on their limits; else the one
   * given. Near a singularity, the tolerance leaves a joint degrees of play.
   */
  Polished withinLimits(Polished solution, JointLimits limits) {
    double excess = limits.excess(solution.posture());
    if (excess == 0 || solution.stiffness() * excess > size * allowedMiss()) {
      return solution;
    }
    Polished end = solution;
    double[] joints = solution.joints().clone();
    while (isSolution(end) && holdOnLimits(joints, limits)) {
      moveTo(joints);
      descend(LEAST_DAMPING);
      end = end(solution.stiffness());
      joints = end.joints().clone();
    }
    Arrays.fill(held, false);
    return isSolution(end) ? end : solution;
  }

  /** Puts each joint that is a little past a limit on it; false if there is none. */
  private boolean holdOnLimits(double[] joints, JointLimits limits) {
    boolean holdsMore = false;
    for (int k = 0; k < size; k++) {
      double value = limits.turnInto(k, joints[k], joints[k]);
      double excess = limits.range(k).excess(value) / units[k];
      if (excess > MOST_PLAY) {
        return false;
      }
      if (excess > 0 && !held[k]) {
        joints[k] = limits.range(k).clamp(value);
        held[k] = true;
        holdsMore = true;
      }
    }
    return holdsMore;
  }

  private Polished descended() {
    descend(LEAST_DAMPING);
    Polished end = end(here.miss < LONGEST_STEP / MOST_STEPS ? newton(invert()) : 0);
    if (isSolution(end) || !(end.miss() <= allowedMiss())) {
      return end;
    }
    // The tolerance may weigh lengths against angles otherwise than the arm's size does.
    perMetre = tolerance.angle() / tolerance.position();
    evaluate(here);
    descend(LEAST_DAMPING);
    perMetre = 1 / armSize;
    evaluate(here);
    return end(0);
  }

  private Polished end(double stiffness) {
    PoseError error = new PoseError(here.distance, here.angle);
    return new Polished(here.joints.clone(), error, here.miss, stiffness);
  }

  /** Takes Newton's step unchecked, where it is sure to leave no more error than rounding does. */
  private Polished endOfStep(double stiffness) {
    double[] joints = new double[ROWS];
    for (int k = 0; k < ROWS; k++) {
      joints[k] = here.joints[k] + step[k] * units[k];
    }
    return new Polished(joints, new PoseError(ROUNDING * armSize, ROUNDING), ROUNDING, stiffness);
  }

  /** Begins with the step that was last solved for, and returns the stiffness where it ends. */
  private double newton(double firstStiffness) {
    double stiffness = firstStiffness;
    for (int i = 0; i < MOST_STEPS && stiffness > 0 && here.miss > ROUNDING; i++) {
      double length = Math.sqrt(Rows.dot(step, step, ROWS));
      if (!takeNewtonStep(length) || length < SETTLED) {
        break;
      }
      stiffness = invert();
    }
    return stiffness;
  }

  /** Near a singularity the way is a curved valley, so a step that fails is led back into it. */
  private boolean takeNewtonStep(double length) {
    double share = Math.min(1, LONGEST_STEP / length);
    for (int halving = 0; halving < HALVINGS; halving++, share /= 2) {
      move(here, share, step);
      if (length < SETTLED) {
        return acceptIfBetter();
      }
      for (int i = 0; i < CORRECTIONS && !(trial.miss < here.miss); i++) {
        double damping = SLACK_DAMPING + trial.miss * trial.miss + here.miss;
        if (damped.solve(trial.jacobian, trial.error, damping, correction)) {
          move(trial, 1, correction);
        }
      }
      if (acceptIfBetter()) {
        return true;
      }
    }
    return false;
  }

  /** Solves for Newton's step, and returns the reciprocal of the norm of the inverse Jacobian. */
  private double invert() {
    return isSquare ? newtonStep.solve(here, step) : 0;
  }

  /** Levenberg-Marquardt, with a damping that falls with the square of the error. */
  private void descend(double leastDamping) {
    double factor = 1;
    int refusals = 0;
    int stalls = 0;
    for (int i = 0; i < MOST_STEPS && here.miss > ROUNDING && stalls < 2; i++) {
      double before = here.miss;
      double damping = Math.max(leastDamping, factor * before * before);
      boolean isSolved = damped.solve(here.jacobian, here.error, damping, step);
      if (isSolved) {
        move(here, 1, step);
      }
      if (isSolved && acceptIfBetter()) {
        factor /= 3;
        refusals = 0;
        stalls = here.miss > STALLED * before ? stalls + 1 : 0;
      } else if (++refusals < MOST_REFUSALS && before > SETTLED) {
        // At a least miss, the error's own curvature calls for a damping of about its size.
        factor = Math.max(4 * damping, before / 50) / (before * before);
      } else {
        return;
      }
    }
  }

  /** Replaces a motion, in the joints' units, by its part that leaves the tip where it is. */
  void keepSlackPart(double[] joints, double[] motion) {
    moveTo(joints);
    for (int row = 0; row < ROWS; row++) {
      trial.error[row] = 0;
      for (int k = 0; k < size; k++) {
        trial.error[row] += here.jacobian[row * size + k] * motion[k];
      }
    }
    if (damped.solve(here.jacobian, trial.error, 10 * SLACK_DAMPING, step)) {
      Rows.add(motion, -1, step, 0, size);
    }
  }

  private boolean acceptIfBetter() {
    if (!(trial.miss < here.miss)) {
      return false;
    }
    EvaluatedPosture better = trial;
    trial = here;
    here = better;
    return true;
  }

  private void moveTo(double[] joints) {
    System.arraycopy(joints, 0, here.joints, 0, size);
    evaluate(here);
  }

  private void move(EvaluatedPosture from, double share, double[] motion) {
    for (int k = 0; k < size; k++) {
      trial.joints[k] = from.joints[k] + share * motion[k] * units[k];
    }
    evaluate(trial);
  }

  private void evaluate(EvaluatedPosture point) {
    residual.moveTo(point.joints);
    residual.jacobianInto(point.jacobian);
    for (int row = 0; row < ROWS; row++) {
      point.error[row] = (row < 3 ? perMetre : 1) * residual.row(row);
    }
    for (int k = 0; k < size; k++) {
      double unit = held[k] ? 0 : units[k];
      for (int row = 0; row < ROWS; row++) {
        point.jacobian[row * size + k] *= row < 3 ? perMetre * unit : unit;
      }
    }
    point.miss = Math.sqrt(Rows.dot(point.error, point.error, ROWS));
    point.distance = residual.distance();
    point.angle = residual.angle();
  }
}
