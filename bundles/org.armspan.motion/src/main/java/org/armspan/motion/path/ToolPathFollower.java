package org.armspan.motion.path;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.armspan.ik.Goal;
import org.armspan.ik.Tolerance;
import org.armspan.kinematics.Jacobian;
import org.armspan.kinematics.Pose;
import org.armspan.motion.curve.Postures;
import org.armspan.motion.curve.Span;
import org.armspan.motion.curve.ToolPath;
import org.armspan.motion.problem.Destination;
import org.armspan.motion.problem.PlanningProblem;
import org.armspan.motion.problem.Stop;

/** Turns a tool path of the tool into spans, keeping to the configuration of the start. */
final class ToolPathFollower {
  /** How near to the tool path the spans keep the tool. */
  private static final Tolerance NEAR = new Tolerance(5e-6, Math.toRadians(0.002));

  /** In radians or metres: the most that a coordinate changes in one span. */
  private static final double LONGEST = 0.2;

  /** In radians or metres: the step of a difference, and the shortest that a span may be. */
  private static final double TINY = 1e-6;

  private static final int STEPS = 12;
  private static final int STEPS_FROM_AFAR = 60;

  /**
   * What could be followed.
   *
   * @param share of the tool path; 1 for all of it
   * @param keepsPoses false if the arm has too few joints for them, and turns the tool as it can
   */
  record Trace(List<Span> spans, double share, double[] end, boolean keepsPoses) {}

  private record Knot(double share, double[] posture, double[] slope) {}

  private final Destination destination;
  private final ToolPath toolPath;
  private final double[] ease;
  private final boolean steered;
  private final Function<Pose, Goal> keeping;
  private final double tiny;

  /**
   * Prepares one way of following.
   *
   * @param steered whether each posture is the nearest to the tool path's guess, and not to the
   *     last
   * @param keeping how much of each pose of the tool path the tool must take
   */
  private ToolPathFollower(
      PlanningProblem problem,
      Destination destination,
      ToolPath toolPath,
      boolean steered,
      Function<Pose, Goal> keeping) {
    this.destination = destination;
    this.toolPath = toolPath;
    this.steered = steered;
    this.keeping = keeping;
    ease = problem.ease(destination, 0);
    double size =
        toolPath.length()
            + toolPath.angle()
            + Postures.gap(toolPath.postureAt(0), toolPath.postureAt(1));
    tiny = Math.min(0.01, TINY / size);
  }

  /** Follows as far as it can, at the tool's own speed unless it would then turn too fast. */
  static Trace follow(
      PlanningProblem problem, Destination destination, ToolPath toolPath, double[] start) {
    double time = toolPath.length() / destination.stop().speed().orElse(Stop.DEFAULT_SPEED);
    double rate =
        1 / Math.max(PathBuilder.INSTANT, Math.max(time, toolPath.angle() / Stop.TURN_SPEED));
    int joints = problem.group().joints();
    List<ToolPathFollower> ways = new ArrayList<>();
    if (joints > Jacobian.ROWS) {
      ways.add(new ToolPathFollower(problem, destination, toolPath, true, Goal.FullPose::new));
    }
    ways.add(new ToolPathFollower(problem, destination, toolPath, false, Goal.FullPose::new));
    if (joints < Jacobian.ROWS) {
      // Such an arm may not be able to turn the tool evenly. It then turns as the joints take it.
      ways.add(new ToolPathFollower(problem, destination, toolPath, true, destination::loosened));
      ways.add(
          new ToolPathFollower(
              problem, destination, toolPath, true, pose -> new Goal.Point(pose.position())));
    }
    Goal end = destination.loosened(toolPath.poseAt(1));
    Trace best = new Trace(List.of(), 0, start, true);
    for (int i = 0; i < ways.size() && best.share() < 1; i++) {
      Trace trace = ways.get(i).run(start, rate, i == 0 || joints > Jacobian.ROWS);
      boolean misses =
          trace.share() == 1 && !NEAR.allows(end.errorOf(destination.tcp().tip(trace.end())));
      best = trace.share() > best.share() && !misses ? trace : best;
    }
    return best;
  }

  private Trace run(double[] start, double rate, boolean keepsPoses) {
    List<Span> spans = new ArrayList<>();

    Knot last = knot(0, start).orElse(new Knot(0, start, new double[start.length]));
    double width = 1;
    while (last.share() < 1 && width >= tiny) {
      double left = 1 - last.share();
      width = Math.min(width, LONGEST / Postures.length(last.slope()));
      double share = width >= left ? 1 : last.share() + Math.min(width, left / 2);
      Knot from = last;
      double[] guess = Postures.plus(from.posture(), share - from.share(), from.slope());
      Optional<Knot> next = solve(share, guess).flatMap(posture -> knot(share, posture));
      if (next.isPresent() && isFaithful(from, next.get())) {
        last = next.get();
        spans.add(span(from, last, rate));

        width = 1.5 * (share - from.share());
      } else {
        width = (share - from.share()) / 2;
      }
    }
    return new Trace(spans, last.share(), last.posture(), keepsPoses);
  }

  private Optional<Knot> knot(double share, double[] posture) {
    double step = share + tiny <= 1 ? tiny : -tiny;
    // A start that is within the solver's tolerance, but not exact, must not spoil the difference.
    Optional<double[]> here = share == 0 ? solve(0, posture) : Optional.of(posture);
    return here.flatMap(
        exact ->
            solve(share + step, exact)
                .map(
                    near ->
                        new Knot(
                            share,
                            posture,
                            Postures.times(1 / step, Postures.minus(near, exact)))));
  }

  private Optional<double[]> solve(double share, double[] near) {
    double[] guess = toolPath.postureAt(share);
    for (int i = 0; i < guess.length && !steered; i++) {
      guess[i] = ease[i] > 0 ? near[i] : guess[i];
    }
    Goal goal = goalAt(share);
    return destination
        .tcp()
        .project(guess, goal, ease, steered ? STEPS_FROM_AFAR : STEPS)
        .map(
            found -> share == 1 && !steered ? destination.tcp().settled(found, goal, ease) : found);
  }

  private Goal goalAt(double share) {
    return keeping.apply(toolPath.poseAt(share));
  }

  private static Span span(Knot from, Knot to, double rate) {
    double width = to.share() - from.share();
    return Span.through(
        from.posture(),
        Postures.times(width, from.slope()),
        to.posture(),
        Postures.times(width, to.slope()),
        rate / width);
  }

  private boolean isFaithful(Knot from, Knot to) {
    Span span = span(from, to, 1);
    if (!(span.steepest() <= 2 * LONGEST)) {
      return false;
    }
    for (double u : new double[] {0.25, 0.5, 0.75}) {
      Goal goal = goalAt(from.share() + u * (to.share() - from.share()));
      if (!NEAR.allows(goal.errorOf(destination.tcp().tip(span.at(u))))) {
        return false;
      }
    }
    return true;
  }
}
