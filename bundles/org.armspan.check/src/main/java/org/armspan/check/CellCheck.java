package org.armspan.check;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.armspan.cell.Cell;
import org.armspan.cell.SpaceBound;
import org.armspan.cell.Target;
import org.armspan.check.load.CellLoads;
import org.armspan.check.load.TargetLoads;
import org.armspan.ik.Constraint;
import org.armspan.ik.ConstraintType;
import org.armspan.ik.Installed;
import org.armspan.ik.Solver;
import org.armspan.ik.Status;
import org.armspan.ik.Tolerance;
import org.armspan.ik.host.Explanation;
import org.armspan.ik.host.SolveOptions;
import org.armspan.ik.host.SolverHost;
import org.armspan.ik.host.Verdict;
import org.armspan.kinematics.JointValues;
import org.armspan.scene.ContactRules;
import org.armspan.scene.Scene;

/**
 * Checks the targets of one cell. Several threads may use it at once, in any order: a result
 * depends on other targets only through the constraints that say so.
 */
public final class CellCheck {
  private final Cell cell;
  private final TargetSolvers targetSolvers;
  private final SharedChoices agreements;
  private final Set<String> notes = new LinkedHashSet<>();
  private final Map<String, TargetSequence> itineraries = new ConcurrentHashMap<>();

  /**
   * Prepares all that the cell's targets need, so that bad input shows before any result.
   *
   * @param types the installed constraints. While a hard rule asks for another, none of its targets
   *     is ok.
   * @param options without a start, each robot's searches start at its home
   * @throws IllegalArgumentException with a sentence for the user, if the solver, the options or a
   *     constraint's settings do not fit a robot
   */
  public CellCheck(
      Cell cell,
      Installed<Solver> solver,
      List<Installed<ConstraintType>> types,
      SolveOptions options) {
    this(new CellLoads(cell), solver, types, options);
  }

  /** The same for the cell of some loads, which may hold parts that its own programs do not. */
  public CellCheck(
      CellLoads loads,
      Installed<Solver> solver,
      List<Installed<ConstraintType>> types,
      SolveOptions options) {
    this(new TargetSolvers(loads, new SolverHosts(solver, options), types));
    boolean[] used = new boolean[cell.constraints().size()];
    for (Target target : cell.targets()) {
      for (Rule rule : rulesFor(target)) {
        used[rule.index()] = true;
        if (rule.isSkipped()) {
          notes.add("the preference \"" + rule.id() + "\" is left out: " + rule.fault().orElse(""));
        }
      }
    }
    for (int i = 0; i < used.length && !cell.targets().isEmpty(); i++) {
      if (!used[i]) {
        notes.add("the constraint \"" + Rule.idOf(cell, i) + "\" holds for none of these targets");
      }
    }
  }

  private CellCheck(TargetSolvers targetSolvers) {
    this.targetSolvers = targetSolvers;
    cell = targetSolvers.cell();
    agreements = new SharedChoices(targetSolvers);
  }

  /**
   * The check of another cell with the same solver, options and plug-ins. It costs next to nothing
   * if the robots' models are this cell's. It has no notes, and bad settings show only when a
   * target is checked.
   */
  public CellCheck rearranged(Cell other) {
    return new CellCheck(targetSolvers.forCell(other));
  }

  /** As {@link #rearranged}, for a cell that has so little of this one that it is prepared anew. */
  public CellCheck afresh(Cell other) {
    return new CellCheck(targetSolvers.forScene(Scene.of(other)));
  }

  /** The same check to another tolerance. It has no notes. */
  public CellCheck within(Tolerance tolerance) {
    return new CellCheck(
        targetSolvers.with(new SolverHosts(solver(), options().withTolerance(tolerance))));
  }

  public Scene scene() {
    return targetSolvers.scene();
  }

  public Cell cell() {
    return cell;
  }

  public CellLoads loads() {
    return targetSolvers.loads();
  }

  public Installed<Solver> solver() {
    return targetSolvers.hosts().solver();
  }

  public SolveOptions options() {
    return targetSolvers.hosts().options();
  }

  /** What a user should know about the constraints, a sentence each. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /**
   * What explanations call the constraints: first the rule against collisions, then each of the
   * cell's, such as {@code clearance} and {@code clearance#2}.
   */
  public List<String> constraintIds() {
    return Stream.concat(
            Stream.of(NoCollision.ID),
            IntStream.range(0, cell.constraints().size()).mapToObj(i -> Rule.idOf(cell, i)))
        .toList();
  }

  /**
   * Checks a target, which refers to this cell's frames, robots and tools, and chooses its free
   * external axes.
   *
   * @throws CancellationException if the thread is interrupted
   */
  public TargetResult check(Target target) {
    TargetResult result = checkPosture(target);
    TargetLoads carried = loads().at(target);
    return result.status() != Status.OK || carried.overload().isEmpty()
        ? result
        : new TargetResult(
            target,
            result.workplace(),
            result
                .verdict()
                .overruled(
                    Status.OVERLOAD, () -> carried.reasonFor(carried.overload().orElseThrow())));
  }

  /** Why a target's load is too much, also if the target is not reached. */
  public Optional<String> overloadAt(Target target) {
    TargetLoads carried = loads().at(target);
    return carried.dependsOnPosture()
        ? Optional.of(check(target))
            .filter(result -> result.status() == Status.OVERLOAD)
            .map(TargetResult::reason)
        : carried.overload().map(carried::reasonFor);
  }

  /** As {@link #check}, but without the limits on the load that hold in every posture. */
  public TargetResult checkPosture(Target target) {
    return looksBack(target)
        ? itineraryOf(target).resultOf(target)
        : solve(target, Optional.empty());
  }

  /**
   * Every solution of a target, with each constraint's say on it, with the external axes as {@link
   * #check} sets them.
   *
   * @throws CancellationException if the thread is interrupted
   */
  public Explanation explain(Target target) {
    if (cell.whyUnplaced(target).isPresent()) {
      return new Explanation(solve(target, Optional.empty()).verdict(), List.of());
    }
    Optional<JointValues> previous =
        looksBack(target) ? itineraryOf(target).before(target) : Optional.empty();
    TargetSolver targetSolver =
        cell.freeAxesOf(target).isEmpty()
            ? targetSolvers.of(target)
            : targetSolvers.of(target, solve(target, previous).axes());
    IkProblem problem = question(targetSolver, target, previous);
    return (loads().at(target).overload().isEmpty()
            ? problem
            : problem.and(targetSolver.loadRuleFor(target)))
        .explain();
  }

  /** The robot and tool that serve a target, among what they must not touch there. */
  public RobotWorkplace workplaceOf(Target target) {
    return targetSolvers.of(target).workplace();
  }

  /** What may touch at a target, and the clearances that its hard rules ask of all else. */
  public ContactRules contactRulesAt(Target target) {
    List<SpaceBound> hard =
        rulesFor(target).stream()
            .filter(rule -> rule.use().weight().isEmpty())
            .flatMap(rule -> ConstraintTraits.of(rule.hard()).bounds(SpaceBound.class).stream())
            .toList();
    return workplaceOf(target).rules().withClearances(hard);
  }

  /**
   * What solves a target while the external axes stand at some values. Those that are left out
   * stand where the target fixes them, or else as in the cell.
   */
  public TargetSolver solverFor(Target target, Map<String, Double> axes) {
    return targetSolvers.of(target, axes);
  }

  /**
   * What tries goals quickly with a target's robot, tool and rules.
   *
   * @param axes as for {@link #solverFor}
   * @param agreed the alternative of each rule that targets meet together; any other is left out
   */
  public QuickCheck quickCheck(
      Target like, Map<String, Double> axes, Map<QuickCheck.Topic, Integer> agreed) {
    return new QuickCheck(targetSolvers.of(like, axes), like, agreed);
  }

  private TargetResult solve(Target target, Optional<JointValues> previous) {
    Optional<String> unplaced = cell.whyUnplaced(target);
    if (unplaced.isPresent()) {
      return new TargetResult(target, workplaceOf(target), Verdict.unplaced(unplaced.get()));
    }
    return AxisSearch.run(
        targetSolvers, target, targetSolver -> question(targetSolver, target, previous));
  }

  private IkProblem question(
      TargetSolver targetSolver, Target target, Optional<JointValues> previous) {
    SolverHost host = previous.map(targetSolver.host()::startingAt).orElse(targetSolver.host());
    return targetSolver.question(target, host, formAfter(targetSolver, previous));
  }

  /** A target's solver and constraints, for a later stage that chooses the posture itself. */
  public PreparedTarget prepare(Target target) {
    return new PreparedTarget(this, target);
  }

  List<Installed<Constraint>> constraintsAt(
      TargetSolver targetSolver, Target target, Optional<JointValues> previous) {
    return targetSolver.constraintsFor(target, formAfter(targetSolver, previous));
  }

  private Function<Rule, Optional<Installed<Constraint>>> formAfter(
      TargetSolver targetSolver, Optional<JointValues> previous) {
    return rule ->
        Optional.of(
            rule.inForce(
                rule.alternatives().isEmpty()
                    ? rule.after(previous)
                    : agreements.on(rule, targetSolver.workplace().robot())));
  }

  /**
   * For each rule that a target must meet together with others, the number of the alternative that
   * they have agreed on.
   */
  public List<Integer> agreedAt(Target target) {
    return cell.constraints().isEmpty()
        ? List.of()
        : rulesFor(target).stream()
            .filter(rule -> !rule.alternatives().isEmpty() && !rule.isSkipped())
            .map(rule -> rule.alternatives().indexOf(agreements.on(rule, cell.robotFor(target))))
            .toList();
  }

  /** Whether no rule ties a target's result to those of other targets. */
  public boolean standsAlone(Target target) {
    return rulesFor(target).stream()
        .allMatch(rule -> rule.alternatives().isEmpty() && rule.afterPrevious().isEmpty());
  }

  private boolean looksBack(Target target) {
    return !cell.constraints().isEmpty()
        && rulesFor(target).stream().anyMatch(rule -> rule.afterPrevious().isPresent());
  }

  private TargetSequence itineraryOf(Target target) {
    return itineraries.computeIfAbsent(
        cell.robotFor(target).name(),
        robot ->
            new TargetSequence(
                cell.targets().stream()
                    .filter(each -> cell.robotFor(each).name().equals(robot))
                    .toList(),
                (each, previous) -> solve(each, previous.filter(unused -> looksBack(each)))));
  }

  private List<Rule> rulesFor(Target target) {
    TargetSolver targetSolver = targetSolvers.of(target);
    return TargetSolvers.blaming(
        targetSolver.workplace().robot(), () -> targetSolver.rulesFor(target));
  }
}
