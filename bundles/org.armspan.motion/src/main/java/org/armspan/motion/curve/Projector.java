package org.armspan.motion.curve;

import java.util.Arrays;
import java.util.Optional;
import org.armspan.ik.Goal;
import org.armspan.ik.Tolerance;
import org.armspan.ik.support.DampedStep;
import org.armspan.ik.support.Residual;
import org.armspan.kinematics.Chain;
import org.armspan.kinematics.ChainScratch;
import org.armspan.kinematics.Jacobian;
import org.armspan.kinematics.Pose;

/**
 * Brings postures onto goals of one tool's centre point, as one carrier sees it, by the least
 * change. Several threads may use it at once.
 */
public final class Projector {
  /** So exact that differences of solutions give good derivatives. */
  private static final Tolerance EXACT = new Tolerance(1e-11, 1e-11);

  /** A step this small has found the nearest that an arm of few joints can come. */
  private static final double STALL = 1e-11;

  /** The damping is this times the squared error, and so vanishes at the goal. */
  private static final double CAUTION = 0.02;

  private static final double LEAST_DAMPING = 1e-11;

  /** In radians or metres: a grid so fine that one step leads back, and far above rounding. */
  private static final double GRID = 0x1p-22;

  /** In radians or metres: solutions that are nearer differ only by where their search began. */
  private static final double SAME = 1e-9;

  private record Scratch(Residual residual, DampedStep stepper, ChainScratch chain) {}

  private final ThreadLocal<Scratch> scratch;

  public Projector(Chain chain) {
    scratch =
        ThreadLocal.withInitial(
            () ->
                new Scratch(
                    new Residual(chain), new DampedStep(chain.size()), new ChainScratch(chain)));
  }

  public Pose tip(double[] posture) {
    ChainScratch chain = scratch.get().chain();
    chain.moveTo(posture);
    return chain.tip();
  }

  /** How fast the tool centre point goes while the coordinates change at some rates. */
  public double speed(double[] posture, double[] rates) {
    ChainScratch chain = scratch.get().chain();
    double[] jacobian = new double[Jacobian.ROWS * posture.length];
    chain.moveTo(posture);
    chain.jacobianInto(jacobian);
    double[] velocity = new double[3];
    for (int i = 0; i < 3 * posture.length; i++) {
      velocity[i / posture.length] += jacobian[i] * rates[i % posture.length];
    }
    return Postures.length(velocity);
  }

  /**
   * A solution near a guess, whatever the limits.
   *
   * @param ease how readily each coordinate moves; zero holds it
   */
  public Optional<double[]> project(double[] guess, Goal goal, double[] ease, int mostSteps) {
    Scratch own = scratch.get();
    Residual residual = own.residual();
    double[] posture = guess.clone();
    double[] jacobian = new double[Residual.ROWS * posture.length];
    double[] error = new double[Residual.ROWS];
    double[] step = new double[posture.length];
    residual.aimAt(goal);
    residual.moveTo(posture);
    for (int i = 0; i < mostSteps && !residual.isWithin(EXACT, 1); i++) {
      residual.jacobianInto(jacobian);
      for (int row = 0; row < Residual.ROWS; row++) {
        error[row] = residual.row(row);
        for (int column = 0; column < ease.length; column++) {
          jacobian[row * ease.length + column] *= ease[column];
        }
      }
      double damping = CAUTION * Postures.dot(error, error) + LEAST_DAMPING;
      if (!own.stepper().solve(jacobian, error, damping, step) || Postures.length(step) < STALL) {
        break;
      }
      for (int column = 0; column < ease.length; column++) {
        posture[column] += ease[column] * step[column];
      }
      residual.moveTo(posture);
    }
    return residual.isWithin(Tolerance.DEFAULT, 1) ? Optional.of(posture) : Optional.empty();
  }

  /**
   * A solution with the last digits that it has wherever its search began, so that an edit of a
   * program leaves the later postures as they were. One of a continuum stays as it is.
   */
  public double[] settled(double[] solution, Goal goal, double[] ease) {
    double[] guess = new double[solution.length];
    Arrays.setAll(
        guess, i -> ease[i] > 0 ? GRID * Math.rint(solution[i] / GRID) + 0.0 : solution[i]);
    return project(guess, goal, ease, 3)
        .filter(again -> Postures.gap(again, solution) < SAME)
        .orElse(solution);
  }
}
