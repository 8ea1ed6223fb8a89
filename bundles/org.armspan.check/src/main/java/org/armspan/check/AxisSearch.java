package org.armspan.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.armspan.cell.Cell;
import org.armspan.cell.ExternalAxis;
import org.armspan.cell.Robot;
import org.armspan.cell.Target;
import org.armspan.ik.Amounts;
import org.armspan.ik.Status;
import org.armspan.ik.host.Attempt;
import org.armspan.ik.host.Solution;
import org.armspan.ik.host.SolverHost;
import org.armspan.ik.host.Verdict;
import org.armspan.kinematics.Chain;
import org.armspan.kinematics.JointLimits;
import org.armspan.kinematics.Pose;
import org.armspan.scene.AxisGrid;
import org.armspan.scene.KinematicGroup;

/**
 * Chooses the free external axes of one target. They stay where they stand if that will do. Then
 * come a coarse grid, the solutions of the robot and the axes as one chain, which find what must be
 * met exactly, and a fine grid. Each setting is tried quickly; one that passes, or else the few
 * that came nearest, are judged as a cell without axes would be. A {@link BuriedHand} ends the
 * search.
 */
final class AxisSearch {
  /** Into how many steps the coarse grid cuts one, two, three or more axes. */
  private static final int[] COARSE_STEPS = {16, 8, 4, 2};

  private static final int[] FINE_STEPS = {128, 16, 8, 4};

  /** The most axes that a fine grid is made for; beyond, it would not fit in memory. */
  private static final int MOST_FINE_AXES = 6;

  /** The most settings of a grid that are judged, not counting those out of reach. */
  private static final int BUDGET = 130;

  private static final int STARTS = 16;

  /** How many of the settings that failed quickly get the whole search. */
  private static final int SECOND_LOOKS = 3;

  /** An arm works best about this share of its length away from its base. */
  private static final double COMFORT = 0.5;

  /** What crossing an axis's whole span is worth, in lengths of the arm. */
  private static final double TRAVEL = 0.3;

  /** From the failure that says least to the one that got furthest. */
  private static final List<Status> PROGRESS =
      List.of(
          Status.OUT_OF_REACH,
          Status.NOT_FOUND,
          Status.JOINT_LIMIT,
          Status.COLLISION,
          Status.CONSTRAINT,
          Status.OVERLOAD,
          Status.OK);

  private record Miss(Map<String, Double> values, Attempt attempt) {
    static final Comparator<Miss> NEAREST_FIRST =
        Comparator.<Miss>comparingInt(miss -> -PROGRESS.indexOf(miss.attempt().status()))
            .thenComparingDouble(miss -> miss.attempt().amount());
  }

  private final Cell cell;
  private final Target target;
  private final TargetSolvers targetSolvers;
  private final Function<TargetSolver, IkProblem> ask;
  private final TargetSolver atRest;
  private final Map<String, ExternalAxis> free;
  private final Set<Map<String, Double>> tried = new HashSet<>();
  private final List<Miss> misses = new ArrayList<>();
  private Optional<TargetResult> reached = Optional.empty();

  /** A collision that no other setting can avoid. */
  private Optional<TargetResult> buried = Optional.empty();

  private AxisSearch(
      TargetSolvers targetSolvers, Target target, Function<TargetSolver, IkProblem> ask) {
    this.targetSolvers = targetSolvers;
    this.target = target;
    this.ask = ask;
    cell = targetSolvers.cell();
    atRest = targetSolvers.of(target);
    free = new LinkedHashMap<>(cell.axes());
    free.keySet().retainAll(cell.freeAxesOf(target));
  }

  /** The result of a target at the best setting found. */
  static TargetResult run(
      TargetSolvers targetSolvers, Target target, Function<TargetSolver, IkProblem> ask) {
    if (targetSolvers.cell().freeAxesOf(target).isEmpty()) {
      TargetSolver targetSolver = targetSolvers.of(target);
      IkProblem problem = ask.apply(targetSolver);
      Optional<Verdict> buried =
          targetSolver.chain().size() > problem.goal().fixedFreedoms()
              ? new BuriedHand(target, targetSolver.workplace(), problem).verdict()
              : Optional.empty();
      return new TargetResult(target, targetSolver.workplace(), buried.orElseGet(problem::solve));
    }
    return new AxisSearch(targetSolvers, target, ask).search();
  }

  /** A target's solutions, with no search of the axes beyond the coarse grid. */
  static List<Solution> briefly(
      TargetSolvers targetSolvers, Target target, Function<TargetSolver, IkProblem> ask) {
    if (targetSolvers.cell().freeAxesOf(target).isEmpty()) {
      return ask.apply(targetSolvers.of(target)).solve().solutions();
    }
    AxisSearch search = new AxisSearch(targetSolvers, target, ask);
    search.attempt(Map.of());
    search.tryGrid(COARSE_STEPS);
    return search.reached.map(result -> result.verdict().solutions()).orElse(List.of());
  }

  private TargetResult search() {
    attempt(Map.of());
    Optional<AxisBound.Proof> proof =
        isDone() ? Optional.empty() : new AxisBound(cell, target, atRest.host(), free).prove();
    if (proof.isPresent()) {
      String reason =
          "at least %s out of the arm's reach, even with %s moving"
              .formatted(
                  Amounts.lengthAtLeast(proof.get().distance()),
                  String.join(" and ", free.keySet()));
      return restated(judge(proof.get().nearest()), Status.OUT_OF_REACH, unused -> reason);
    }
    tryGrid(COARSE_STEPS);
    if (!isDone()) {
      trySolutions();
    }
    if (free.size() <= MOST_FINE_AXES) {
      tryGrid(FINE_STEPS);
    }
    return reached.or(() -> buried.map(this::atEverySetting)).orElseGet(this::lookAgain);
  }

  private TargetResult atEverySetting(TargetResult result) {
    String note =
        " (with %s; it collides at every other setting too)".formatted(setting(result.axes()));
    return restated(result, Status.COLLISION, reason -> reason + note);
  }

  private TargetResult lookAgain() {
    TargetResult best =
        misses.stream()
            .sorted(Miss.NEAREST_FIRST)
            .limit(SECOND_LOOKS)
            .map(miss -> judge(miss.values()))
            .max(Comparator.comparingInt(result -> PROGRESS.indexOf(result.status())))
            .orElseThrow();
    if (best.status() == Status.OK) {
      return best;
    }
    String note =
        " (with %s; %d other settings fail too, but not all were tried)"
            .formatted(setting(best.axes()), tried.size() - 1);
    Status status = best.status() == Status.OUT_OF_REACH ? Status.NOT_FOUND : best.status();
    return restated(best, status, reason -> reason + note);
  }

  private TargetResult judge(Map<String, Double> values) {
    TargetSolver targetSolver = targetSolvers.of(target, values);
    return new TargetResult(target, targetSolver.workplace(), ask.apply(targetSolver).solve());
  }

  private boolean isDone() {
    return reached.isPresent() || buried.isPresent();
  }

  private void tryGrid(int[] stepsBySize) {
    if (isDone()) {
      return;
    }
    int steps = stepsBySize[Math.min(free.size(), stepsBySize.length) - 1];
    // An arm that has no length counts as a metre long.
    double length = atRest.chain().length() > 0 ? atRest.chain().length() : 1;
    Map<Map<String, Double>, Double> ranks = new HashMap<>();
    List<Map<String, Double>> settings = new ArrayList<>(AxisGrid.of(free, steps, target.axes()));
    settings.forEach(values -> ranks.put(values, awkwardness(values, length)));
    settings.sort(Comparator.comparingDouble(values -> ranks.getOrDefault(values, 0.0)));
    int judged = 0;
    for (int i = 0; i < settings.size() && judged < BUDGET && !isDone(); i++) {
      judged += attempt(settings.get(i)) ? 1 : 0;
    }
  }

  private void trySolutions() {
    Robot robot = atRest.workplace().robot();
    KinematicGroup group = atRest.workplace().state().group(robot, List.copyOf(free.keySet()));
    Chain whole = group.chainFrom(group.carrierOf(cell.frameOfGoal(target)), cell.tipOf(target));
    targetSolvers.hosts().hostOfLong(whole).ifPresent(host -> trySolutions(group, whole, host));
  }

  private void trySolutions(KinematicGroup group, Chain whole, SolverHost host) {
    SplittableRandom random = new SplittableRandom(targetSolvers.hosts().seed());
    JointLimits limits = JointLimits.of(whole);
    for (int start = 0; start < STARTS && !isDone(); start++) {
      Verdict verdict =
          host.startingAt(limits.random(random))
              .solve(group.zeroGoal(target), target.goalTolerance(), List.of());
      if (verdict.status() != Status.OK) {
        return;
      }
      Map<String, Double> values = new HashMap<>(target.axes());
      Map<String, Double> found = group.axesOf(verdict.solutions().get(0).joints().toArray());
      found.keySet().retainAll(free.keySet());
      values.putAll(found);
      if (free.entrySet().stream().allMatch(axis -> isWithin(axis, values))) {
        attempt(values);
      }
    }
  }

  /** A solver may have been told to ignore the limits, but that is about the robot's. */
  private static boolean isWithin(
      Map.Entry<String, ExternalAxis> axis, Map<String, Double> values) {
    ExternalAxis own = axis.getValue();
    return own.range().contains(values.getOrDefault(axis.getKey(), own.value()));
  }

  /** Tries a setting, and tells whether that took a search. */
  private boolean attempt(Map<String, Double> values) {
    if (!tried.add(values)) {
      return false;
    }
    TargetSolver targetSolver = targetSolvers.of(target, values);
    IkProblem problem = ask.apply(targetSolver);
    Attempt attempt = problem.attempt();
    if (attempt.isOk()) {
      reached = Optional.of(judge(values)).filter(result -> result.status() == Status.OK);
    }
    buried =
        new BuriedHand(target, targetSolver.workplace(), problem)
            .verdictAfter(attempt)
            .map(verdict -> new TargetResult(target, targetSolver.workplace(), verdict));
    misses.add(new Miss(values, attempt));
    return attempt.status() != Status.OUT_OF_REACH;
  }

  /** Low where the target is a comfortable way from the base and the axes have not moved far. */
  private double awkwardness(Map<String, Double> values, double armLength) {
    Pose base = cell.poseOf(cell.robotFor(target).placement(), values);
    double distance = cell.goalOf(target, values).position().distanceTo(base.position());
    double awkwardness = Math.abs(distance / armLength - COMFORT);
    for (Map.Entry<String, ExternalAxis> entry : free.entrySet()) {
      ExternalAxis axis = entry.getValue();
      double travel = values.getOrDefault(entry.getKey(), axis.value()) - axis.value();
      awkwardness += TRAVEL * Math.abs(travel) / AxisGrid.span(axis).width();
    }
    return awkwardness;
  }

  private static TargetResult restated(
      TargetResult result, Status status, Function<String, String> reason) {
    return new TargetResult(
        result.target(), result.workplace(), result.verdict().restated(status, reason));
  }

  private String setting(Map<String, Double> values) {
    return free.entrySet().stream()
        .map(
            axis ->
                axis.getKey()
                    + " at "
                    + Amounts.of(axis.getValue().type(), values.getOrDefault(axis.getKey(), 0.0)))
        .collect(Collectors.joining(" and "));
  }
}
