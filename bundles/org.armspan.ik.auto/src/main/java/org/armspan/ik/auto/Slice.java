package org.armspan.ik.auto;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.armspan.ik.Answer;
import org.armspan.ik.Goal;
import org.armspan.ik.Guide;
import org.armspan.ik.Request;
import org.armspan.ik.Solver;
import org.armspan.ik.Tolerance;
import org.armspan.kinematics.Chain;
import org.armspan.kinematics.JointLimits;
import org.armspan.kinematics.JointValues;
import org.armspan.kinematics.Pose;

/** An {@link ExtendedChain} with its redundant joints held at some values, ready to be solved. */
final class Slice {
  /** The goal is moved to another tip, and the lever between the two must not break a tolerance. */
  private static final double TIGHTER = 0.25;

  private final ExtendedChain extension;
  private final int[] held;
  private final double[] values;
  private final Chain rest;
  private final JointLimits unlimited;
  private final Optional<SolverSequence> solver;
  private final Optional<Pose> tipToSolversTip;
  private final int[] free;

  /** Scratch for one posture of the real joints. */
  private final double[] posture;

  /**
   * Holds joints, given in rising order.
   *
   * @param sibling a slice that differs only in its tip, and whose solver is then shared
   */
  Slice(
      ExtendedChain extension,
      int[] held,
      double[] values,
      List<Solver> solvers,
      Optional<Slice> sibling) {
    this.extension = extension;
    this.held = held;
    this.values = values;
    posture = new double[extension.realJoints()];
    Chain own = locked(extension.chain(), held, values);
    rest = sibling.map(other -> other.rest).orElse(own);
    tipToSolversTip = sibling.map(other -> own.home().inverse().times(other.rest.home()));
    unlimited = JointLimits.none(rest);
    solver =
        sibling.isPresent()
            ? sibling.get().solver
            : Optional.of(SolverCapabilities.complete(own, solvers))
                .filter(any -> !any.isEmpty())
                .map(SolverSequence::new);
    free =
        IntStream.range(0, extension.chain().size())
            .filter(joint -> Arrays.binarySearch(held, joint) < 0)
            .toArray();
  }

  static Chain locked(Chain chain, int[] held, double[] values) {
    Chain rest = chain;
    for (int k = held.length - 1; k >= 0; k--) {
      rest = rest.withLocked(held[k], values[k]);
    }
    return rest;
  }

  boolean holds(double[] others) {
    return Arrays.equals(values, others);
  }

  /** The postures of the real joints, whatever the limits. */
  Answer solve(Request request) {
    if (solver.isEmpty()) {
      return Answer.of(List.of(), Answer.Coverage.SOME);
    }
    Pose goal = extension.goalOf(request);
    Tolerance tolerance = request.tolerance();
    Request whole =
        new Request(
            new Goal.FullPose(
                tipToSolversTip.isPresent() ? goal.times(tipToSolversTip.get()) : goal),
            new Tolerance(tolerance.position() * TIGHTER, tolerance.angle() * TIGHTER),
            JointValues.of(free.length, k -> extension.startOf(free[k], request)),
            unlimited,
            Request.Aim.ALL,
            request.seed(),
            Guide.NONE);
    Answer answer = solver.get().solve(whole);
    JointValues[] postures = new JointValues[answer.solutions().size()];
    for (int i = 0; i < postures.length; i++) {
      postures[i] = real(answer.solutions().get(i));
    }
    return Answer.of(List.of(postures), answer.coverage());
  }

  private JointValues real(JointValues solution) {

    for (int k = 0; k < free.length && free[k] < posture.length; k++) {
      posture[free[k]] = solution.get(k);
    }
    for (int k = 0; k < held.length && held[k] < posture.length; k++) {
      posture[held[k]] = values[k];
    }
    return JointValues.of(posture);
  }
}
