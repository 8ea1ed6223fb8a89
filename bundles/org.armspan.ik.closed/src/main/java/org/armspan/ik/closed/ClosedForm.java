package org.armspan.ik.closed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.armspan.ik.Answer;
import org.armspan.ik.Goal;
import org.armspan.ik.PreparedSolver;
import org.armspan.ik.Request;
import org.armspan.ik.support.ArmSize;
import org.armspan.ik.support.Completion;
import org.armspan.ik.support.LevenbergMarquardt;
import org.armspan.kinematics.Chain;
import org.armspan.kinematics.Jacobian;
import org.armspan.kinematics.JointLimits;
import org.armspan.kinematics.JointValues;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Rotation;
import org.armspan.kinematics.Turns;
import org.armspan.kinematics.Vector3;

/**
 * Solves one chain. An ordinary pose of an exact arm takes the formulas alone. Near a singularity,
 * or on a nearly special arm, they propose postures which are then made exact.
 */
final class ClosedForm implements PreparedSolver {
  /** Values of a free joint in one turn. */
  private static final int SWEEP = 36;

  /** Orientations that are tried for a goal that leaves some of it free. */
  private static final int COMPLETIONS = 72;

  /** However loose the tolerance, a joint with more effect than this has its own solutions. */
  private static final double MOST_FREE = 1e-6;

  /** Goals are shifted by these multiples of an arm's deviation, to find what that hides. */
  private static final double[] SHIFTS = {1, -1, 4, -4};

  /** In radians: axes that are less askew count as parallel in the formulas themselves. */
  private static final double LEAST_SKEW = 1e-7;

  /** In radians: a tolerance may throw a joint off by this much, and its proposal still serves. */
  private static final double MOST_PLAY = 0.01;

  private static final int PLAY_STARTS = 24;

  private final Chain chain;
  private final Proposer proposer;
  private final double size;
  private final LevenbergMarquardt optimiser;
  private final double skew;

  ClosedForm(Chain chain, Proposer proposer) {
    this.chain = chain;
    this.proposer = proposer;
    size = ArmSize.of(chain);
    optimiser = new LevenbergMarquardt(chain);
    skew = chain.size() < Jacobian.ROWS ? leastSkew(chain) : Double.POSITIVE_INFINITY;
  }

  /** Of two turning axes that are not quite parallel, at a posture where none is so by chance. */
  private static double leastSkew(Chain chain) {
    List<Pose> motions = chain.motions(JointLimits.none(chain).random(new SplittableRandom(1)));
    List<Vector3> turning =
        IntStream.range(0, chain.axes().size())
            .filter(k -> chain.axes().get(k).isRevolute())
            .mapToObj(k -> chain.axes().get(k).movedBy(motions.get(k)).direction())
            .toList();
    return turning.stream()
        .flatMap(one -> turning.stream().map(one::cross))
        .mapToDouble(Vector3::length)
        .filter(sine -> sine > LEAST_SKEW)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  @Override
  public Answer solve(Request request) {
    if (request.aim() == Request.Aim.NEAREST) {
      return nearest(request);
    }
    if (!(request.goal() instanceof Goal.FullPose full)) {
      return solvePartial(request);
    }
    if (request.tolerance().angle() > MOST_PLAY * skew && skew < MOST_PLAY) {
      return solveWithPlay(full.pose(), request);
    }
    Optional<List<JointValues>> all = proposer.solveQuickly(full.pose(), tolerance(request));
    return all.isPresent()
        ? Answer.of(all.get(), Answer.Coverage.ALL)
        : solveWithCare(full.pose(), request);
  }

  private double tolerance(Request request) {
    return Math.min(request.tolerance().position() / size, request.tolerance().angle());
  }

  private Answer solveWithCare(Pose goal, Request request) {
    SolutionCollector collector = new SolutionCollector(optimiser, request);
    collector.take(propose(goal, request, 0));
    boolean complete = proposer.wasComplete();
    for (int i = 1; i < SWEEP && collector.hasFamilies(); i++) {
      collector.keepFamilies(propose(goal, request, Turns.wrap(i * Turns.ONE / SWEEP)));
    }
    boolean families = collector.addFamilies();
    if (complete) {
      return Answer.of(
          collector.solutions(), families ? Answer.Coverage.FAMILIES : Answer.Coverage.ALL);
    }
    if (proposer.deviation() >= Decomposition.EXACT) {
      shifted(goal).forEach(each -> collector.take(proposer.propose(each, 0, start(request, 0))));
    }
    if (!collector.hasContinuum()) {
      collector.addTwins();
    }
    return Answer.of(collector.solutions(), Answer.Coverage.SEARCHED);
  }

  /**
   * On an arm of few joints, the formulas may read a joint off a tilt that is hardly greater than
   * the tolerance. They then miss postures that meet the goal, and prove nothing.
   */
  private Answer solveWithPlay(Pose goal, Request request) {
    List<JointValues> proposed = solveWithCare(goal, request).solutions();
    SolutionCollector collector = new SolutionCollector(optimiser, request);
    proposed.forEach(collector::searchFrom);
    SplittableRandom random = new SplittableRandom(request.seed());
    for (int i = 0; i < PLAY_STARTS; i++) {
      collector.searchFrom(request.limits().random(random));
    }
    return Answer.of(collector.solutions(), Answer.Coverage.SEARCHED);
  }

  private List<Pose> shifted(Pose goal) {
    List<Pose> goals = new ArrayList<>();
    for (double shift : SHIFTS) {
      for (Vector3 way : List.of(Vector3.X, Vector3.Y, Vector3.Z)) {
        Vector3 by = way.times(shift * proposer.deviation());
        goals.add(goal.times(new Pose(by.times(size), Rotation.IDENTITY)));
        goals.add(goal.times(Pose.turned(Rotation.ofRotationVector(by))));
      }
    }
    return goals;
  }

  /** The formulas need a whole pose, so the orientations of sample postures fill in the goal. */
  private Answer solvePartial(Request request) {
    SolutionCollector collector = new SolutionCollector(optimiser, request);
    SplittableRandom random = new SplittableRandom(request.seed());
    JointValues sample = request.start();
    for (int i = 0; i < COMPLETIONS && collector.solutions().isEmpty(); i++) {
      collector.take(propose(Completion.of(request.goal(), chain.forward(sample)), request, 0));
      collector.addFamilies();
      sample = request.limits().random(random);
    }
    return Answer.of(collector.solutions(), Answer.Coverage.SOME);
  }

  private Answer nearest(Request request) {
    optimiser.aimAt(request);
    Pose goal = Completion.of(request.goal(), chain.forward(request.start()));
    return Answer.missed(
        JointValues.of(
            propose(goal, request, 0).stream()
                .map(Proposal::posture)
                .min(Comparator.comparingDouble(optimiser::measure))
                .orElse(request.start().toArray())));
  }

  private List<Proposal> propose(Pose goal, Request request, double offset) {
    double free = Math.min(tolerance(request) / 4, MOST_FREE);
    return proposer.propose(
        goal, Math.max(free, Decomposition.LEVER * proposer.deviation()), start(request, offset));
  }

  private static double[] start(Request request, double offset) {
    return Arrays.stream(request.start().toArray()).map(value -> value + offset).toArray();
  }
}
