package org.armspan.motion.posture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.armspan.ik.Goal;
import org.armspan.ik.PoseError;
import org.armspan.ik.StraightLine;
import org.armspan.kinematics.JointValues;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Turns;
import org.armspan.motion.curve.Postures;
import org.armspan.motion.memory.PlanMemory;
import org.armspan.motion.problem.Destination;
import org.armspan.motion.problem.PlanningProblem;
import org.armspan.motion.problem.PlanningRun;
import org.armspan.motion.problem.Stop;
import org.armspan.scene.KinematicGroup;

/** The postures in which a line from a posture can end at a stop, without a jump. */
final class Continuations {
  /** In metres and radians: the longest step of the tool. */
  private static final double STEP_LENGTH = 0.15;

  private static final double STEP_ANGLE = Math.toRadians(25);

  /** In radians or metres: a step that moves a coordinate farther may have changed branch. */
  private static final double JUMP = 0.5;

  private static final double SHORTEST_SHARE = 1.0 / 256;
  private static final int ITERATIONS = 12;

  /** How readily the free axes move: not at all, as the joints do, and so that the arm may rest. */
  private static final double[] AXES_EASE = {0, 1, 10};

  /**
   * In radians: how far a posture drifts along the continuum for each root of a metre, and at most.
   */
  private static final double DRIFT = 1.2;

  private static final double MOST_DRIFT = 0.7;

  /**
   * In radians a second. A positioner counts as this fast, so that it turns before the arm does.
   */
  private static final double POSITIONER = 4 * Turns.ONE;

  /** What an axis that moves adds to the cost, as a share of its time, so that none creeps. */
  private static final double AXIS_FEE = 0.3;

  /** In seconds: no line is taken to be shorter. */
  private static final double BRIEF = 0.05;

  private static final PlanMemory.Topic<Ends> ENDS =
      new PlanMemory.Topic<>("ends", Ends.class, ends -> 2 * ends.all().size());

  private record Ends(List<End> all) {}

  /** With the cost of the way there. */
  private record End(double[] posture, double[] family, double cost) {}

  private final PlanningProblem problem;
  private final Destination destination;
  private final double[] start;
  private final StraightLine line;
  private final PoseError size;

  private Continuations(PlanningProblem problem, int index, double[] start) {
    this.problem = problem;
    this.start = start;
    destination = problem.destination(index);
    Pose from = destination.aim().tip(start);
    Goal to =
        destination.stop().slides()
            ? new Goal.FullPose(from.times(Pose.at(0, 0, destination.stop().offset())))
            : destination.goal();
    line = new StraightLine(from, to);
    size = line.size();
  }

  /** From each of some nodes. */
  static List<PostureCandidate> of(
      PlanningProblem problem, PlanningRun planningRun, int index, List<Node> parents) {
    Destination destination = problem.destination(index);
    boolean chooses = !destination.stop().slides() && problem.leavesFreedom(destination);
    List<double[]> starts = new ArrayList<>();
    Map<Object, Integer> numbers = new HashMap<>();
    int[] numberOf = new int[parents.size()];
    for (int i = 0; i < numberOf.length; i++) {
      double[] family = parents.get(i).family();
      numberOf[i] =
          numbers.computeIfAbsent(chooses ? i : JointValues.of(family), any -> starts.size());
      if (numberOf[i] == starts.size()) {
        starts.add(family);
      }
    }
    List<Ends> ends =
        planningRun.map(
            starts.size(),
            i ->
                problem
                    .memory()
                    .recall(
                        ENDS,
                        () ->
                            List.of(
                                problem.inputs().ofGoal(index),
                                starts.get(i),
                                chooses ? List.of(index, i) : List.of()),
                        () ->
                            new Ends(
                                new Continuations(problem, index, starts.get(i))
                                    .ends(chooses, planningRun.random(index, i)))));
    List<PostureCandidate> candidates = new ArrayList<>();
    for (int i = 0; i < numberOf.length; i++) {
      Node parent = parents.get(i);
      double[] turns = Postures.minus(parent.posture(), parent.family());
      for (End end : ends.get(numberOf[i]).all()) {
        double[] posture =
            Families.member(problem.group(), end.family(), Postures.plus(end.posture(), 1, turns));
        candidates.add(
            new PostureCandidate(posture, end.family(), parent, parent.cost() + end.cost()));
      }
    }
    return candidates;
  }

  /** The nearest for each way of sharing the motion with the axes, and pairs that drift from it. */
  private List<End> ends(boolean chooses, SplittableRandom random) {
    int drifts = destination.free().isEmpty() ? 1 : 2;
    List<double[]> ends = new ArrayList<>();
    for (int i = 0; i < (chooses && !destination.free().isEmpty() ? AXES_EASE.length : 1); i++) {
      walk(problem.ease(destination, AXES_EASE[i])).ifPresent(ends::add);
    }
    int nearest = ends.size();
    for (int i = 0; i < drifts && chooses && nearest > 0; i++) {
      int from = random.nextInt(nearest);
      ends.addAll(drift(ends.get(from), problem.ease(destination, Math.min(1, from)), random));
    }
    boolean isSeparate = !chooses && !destination.stop().slides();
    return ends.stream()
        .map(
            end ->
                new End(
                    end,
                    isSeparate ? Families.of(problem, destination, end) : end,
                    PostureCandidate.rounded(costTo(end))))
        .toList();
  }

  private Optional<double[]> walk(double[] ease) {

    double[] fixedWay = Postures.minus(destination.withFixedAxes(start), start);
    double longest =
        1
            / Math.max(
                line.steps(STEP_LENGTH, STEP_ANGLE),
                Math.ceil(Postures.length(fixedWay) / STEP_ANGLE));
    double[] posture = start;
    double share = 0;
    double width = longest;
    while (share < 1) {
      double next = share + width > 1 - SHORTEST_SHARE * longest / 2 ? 1 : share + width;
      double[] guess = Postures.plus(posture, next - share, fixedWay);
      Optional<double[]> moved = destination.aim().project(guess, line.at(next), ease, ITERATIONS);
      if (moved.isPresent() && Postures.gap(moved.get(), guess) <= JUMP) {
        posture = moved.get();
        share = next;
        width = Math.min(longest, 2 * width);
      } else if (width > SHORTEST_SHARE * longest) {
        width /= 4;
      } else {
        return Optional.empty();
      }
    }
    return Optional.of(destination.withFixedAxes(posture));
  }

  private List<double[]> drift(double[] end, double[] ease, SplittableRandom random) {
    double[] push = new double[end.length];
    Arrays.setAll(push, i -> ease[i] * random.nextGaussian());
    double[] pushed = Postures.plus(end, 0.01 / Postures.length(push), push);
    double[] along =
        Postures.minus(destination.aim().project(pushed, line.to(), ease, 2).orElse(end), end);
    double spacing = Math.max(size.position(), size.angle() / 4);
    double far =
        Math.min(MOST_DRIFT, DRIFT * Math.sqrt(spacing)) * (0.4 + 0.6 * random.nextDouble());
    List<double[]> ends = new ArrayList<>();
    for (int sense = -1; sense <= 1 && Postures.length(along) > 1e-5; sense += 2) {
      destination
          .aim()
          .project(
              Postures.plus(end, sense * far / Postures.length(along), along),
              line.to(),
              ease,
              ITERATIONS)
          .filter(other -> Postures.gap(other, end) <= 2 * far)
          .ifPresent(ends::add);
    }
    return ends;
  }

  /** The length of the way in seconds, and more the faster the joints must go for the tool. */
  private double costTo(double[] end) {
    KinematicGroup group = problem.group();
    double squares = 0;
    double fee = 0;
    for (int i = 0; i < end.length; i++) {
      boolean isAxis = i >= group.joints();
      double speed = isAxis && group.winds(i) ? POSITIONER : group.speed(i);
      double time = Math.abs(end[i] - start[i]) / speed;
      squares += time * time;
      fee += isAxis ? AXIS_FEE * time : 0;
    }
    double time = Math.max(size.position() / Stop.DEFAULT_SPEED, size.angle() / Stop.TURN_SPEED);
    return Math.sqrt(squares) + fee + squares / Math.max(BRIEF, time);
  }
}
