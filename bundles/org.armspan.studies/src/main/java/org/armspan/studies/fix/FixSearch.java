package org.armspan.studies.fix;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.armspan.base.StagedWork;
import org.armspan.cell.Cell;
import org.armspan.cell.ConstraintUse;
import org.armspan.cell.Robot;
import org.armspan.check.CellCheck;
import org.armspan.check.QuickCheck;
import org.armspan.check.RobotWorkplace;
import org.armspan.check.TargetResult;
import org.armspan.ik.ConstraintType;
import org.armspan.ik.Installed;
import org.armspan.ik.Status;
import org.armspan.kinematics.Vector3;
import org.armspan.studies.Change;
import org.armspan.studies.internal.StudyTarget;
import org.armspan.studies.internal.TipCloud;
import org.armspan.studies.support.BaseSupport;
import org.armspan.studies.support.Pedestal;

/** Finds the smallest changes of each kind that make failed targets ok. */
public final class FixSearch {
  private static final double FAR_LONGER = 5;

  /** In metres: a shift of the base that is always worth offering. */
  private static final double SMALL_SHIFT = 0.1;

  /** A share of an ample margin that is no loss. */
  private static final double NOISE = 1e-3;

  /** Rival remedies for one target, and those to try if none of them works. */
  private record FixTask(int target, List<Remedy> rivals, List<Remedy> lastResort) {}

  /** The targets that are ok after a change, and the margin that it leaves. */
  private record Outcome(BitSet ok, Optional<FixMargin> margin) {}

  private final CellCheck check;
  private final Cell cell;
  private final Cell bare;
  private final List<Installed<ConstraintType>> types;
  private final List<TargetResult> results;
  private final List<StudyTarget> studyTargets;
  private final Map<QuickCheck.Topic, Integer> agreed;

  /** The targets that are ok, and that the quick test reaches too. */
  private final List<StudyTarget> steady;

  private final Map<Change, Optional<Outcome>> verified = new ConcurrentHashMap<>();

  private final Map<String, BaseSupport> supports = new ConcurrentHashMap<>();

  private FixSearch(CellCheck check, List<Installed<ConstraintType>> types, StagedWork stages) {
    this.check = check;
    this.types = types;
    cell = check.cell();
    bare = cell.withTargets(List.of());
    results = stages.map(0.05, cell.targets(), check::check);
    studyTargets = cell.targets().stream().map(target -> StudyTarget.of(cell, target)).toList();
    agreed = StudyTarget.agreement(check, studyTargets);
    steady =
        IntStream.range(0, studyTargets.size())
            .filter(this::isOk)
            .mapToObj(studyTargets::get)
            .filter(studyTarget -> studyTarget.isReached(check, agreed))
            .toList();
  }

  /**
   * The fixes for some targets, by their places in the cell's list. Those that make the most
   * targets ok come first. A target that is ok is left out.
   *
   * @param types the installed constraints
   */
  public static Map<Integer, List<Fix>> run(
      CellCheck check,
      List<Installed<ConstraintType>> types,
      List<Integer> targets,
      StagedWork stages) {
    FixSearch search = new FixSearch(check, types, stages);
    List<Integer> failed = targets.stream().distinct().filter(i -> !search.isOk(i)).toList();
    List<FixTask> tasks =
        stages.map(0.05, failed, search::tasksFor).stream().flatMap(List::stream).toList();
    List<List<Fix>> found = stages.map(0.9, tasks, search::fixesOf);
    Map<Integer, List<Fix>> fixes = new LinkedHashMap<>();
    failed.forEach(target -> fixes.put(target, new ArrayList<>()));
    for (int i = 0; i < tasks.size(); i++) {
      Objects.requireNonNull(fixes.get(tasks.get(i).target())).addAll(found.get(i));
    }
    fixes.replaceAll((target, some) -> search.ranked(some));
    return fixes;
  }

  private List<Fix> ranked(List<Fix> fixes) {
    return fixes.stream()
        .filter(fix -> fixes.stream().noneMatch(other -> outdoes(other, fix)))
        .sorted(Comparator.comparingInt(fix -> -fix.reached()))
        .toList();
  }

  /** Whether one shift of the base does as much as another that is far longer. */
  private boolean outdoes(Fix one, Fix other) {
    double shift = shiftOfBase(one);
    return shift > 0
        && one.reached() >= other.reached()
        && shiftOfBase(other) > Math.max(FAR_LONGER * shift, SMALL_SHIFT);
  }

  private double shiftOfBase(Fix fix) {
    if (fix.kind() != Fix.Kind.MOVE_BASE) {
      return 0;
    }
    Cell after = fix.change().applyTo(bare);
    double shift = 0;
    for (Robot robot : after.robots()) {
      Vector3 now = cell.poseOf(cell.robot(robot.name()).placement()).position();
      shift = Math.max(shift, now.distanceTo(after.poseOf(robot.placement()).position()));
    }
    return Math.rint(shift / ShiftDirections.STEP) * ShiftDirections.STEP;
  }

  private BaseSupport supportOf(Robot robot) {
    return supports.computeIfAbsent(
        robot.name(),
        name -> new BaseSupport(check.scene(), robot, Pedestal.under(check.scene(), robot)));
  }

  private boolean isOk(int target) {
    return results.get(target).status() == Status.OK;
  }

  private List<FixTask> tasksFor(int target) {
    TargetResult result = results.get(target);
    if (result.status() == Status.UNPLACED
        || check.loads().at(result.target()).overload().isPresent()) {
      return List.of();
    }
    RobotWorkplace workplace = result.workplace();
    double size =
        new TipCloud(workplace.robot().model().chain().withTip(workplace.tool().flangeToTcp()))
            .size();
    List<FixTask> tasks = new ArrayList<>();
    Stream.concat(
            new TargetRemedies(cell, target, result).all(size).stream(),
            new LayoutRemedies(check, result, size, this::supportOf).all().stream())
        .forEach(rivals -> tasks.add(new FixTask(target, rivals, List.of())));
    for (int rule = 0; rule < cell.constraints().size(); rule++) {
      relaxing(target, rule).ifPresent(tasks::add);
    }
    return tasks;
  }

  /** A rule whose plug-in is missing is not relaxed: nobody knows what it would say. */
  private Optional<FixTask> relaxing(int target, int rule) {
    ConstraintUse use = cell.constraints().get(rule);
    TargetResult result = results.get(target);
    if (use.weight().isPresent()
        || !use.scope().covers(result.target(), result.workplace().robot())
        || result.status() != Status.COLLISION && result.status() != Status.CONSTRAINT) {
      return Optional.empty();
    }
    String id = check.constraintIds().get(rule + 1);
    return types.stream()
        .filter(type -> type.id().equals(use.type()))
        .findFirst()
        .map(type -> RuleRemedies.ofSettings(rule, id, use, type.instance()))
        .map(rivals -> new FixTask(target, rivals, List.of(RuleRemedies.softening(rule, id))));
  }

  /** The least for this target and, if there is one, the least for all that its robot misses. */
  private List<Fix> fixesOf(FixTask task) {
    List<Integer> one = List.of(task.target());
    Optional<Fix> least = least(task.rivals(), one);
    if (least.isEmpty()) {
      return least(task.lastResort(), one).stream().toList();
    }
    String robot = results.get(task.target()).workplace().robot().name();
    List<Integer> all =
        IntStream.range(0, results.size())
            .filter(i -> !isOk(i) && results.get(i).workplace().robot().name().equals(robot))
            .boxed()
            .toList();
    return least.get().change() instanceof Change.Retarget || least.get().gained() >= all.size()
        ? List.of(least.get())
        : Stream.concat(least.stream(), least(task.rivals(), all).stream()).distinct().toList();
  }

  private Optional<Fix> least(List<Remedy> rivals, List<Integer> wanted) {
    // A failure moves to the front, since it is likely to fail again.
    List<StudyTarget> order = new ArrayList<>(wanted.stream().map(studyTargets::get).toList());
    order.addAll(steady);
    return SmallestRemedySearch.least(
        rivals,
        change -> seemsToWork(change, order),
        (remedy, steps) -> fixOf(remedy, steps, wanted));
  }

  private boolean seemsToWork(Change change, List<StudyTarget> order) {
    if (change instanceof Change.Retarget retarget) {
      StudyTarget studyTarget = studyTargets.get(retarget.index());
      return retarget.goal().fixedFreedoms() < studyTarget.target().goal().fixedFreedoms()
          || new StudyTarget(studyTarget.target().withGoal(retarget.goal()), studyTarget.settings())
              .isReached(check, agreed);
    }
    try {
      CellCheck layout = check.rearranged(change.applyTo(bare));
      for (int i = 0; i < order.size(); i++) {
        if (!order.get(i).isReached(layout, agreed)) {
          order.add(0, order.remove(i));
          return false;
        }
      }
      return true;
    } catch (IllegalArgumentException settingOutOfRange) {
      return false;
    }
  }

  private Optional<Fix> fixOf(Remedy remedy, int steps, List<Integer> wanted) {
    Change change = remedy.change().apply(steps).orElseThrow();
    Optional<Outcome> outcome = verified.get(change);
    if (outcome == null) {
      outcome = verify(change);
      verified.put(change, outcome);
    }
    int before = (int) IntStream.range(0, results.size()).filter(this::isOk).count();
    return outcome
        .filter(own -> wanted.stream().allMatch(own.ok::get))
        .map(
            own ->
                new Fix(
                    remedy.kind(),
                    remedy.action().apply(steps),
                    change,
                    own.ok.cardinality(),
                    own.ok.cardinality() - before,
                    results.size(),
                    own.margin));
  }

  /** What the real check finds after a change; empty if it loses a target. */
  private Optional<Outcome> verify(Change change) {
    CellCheck after = check.rearranged(change.applyTo(cell));
    BitSet ok = new BitSet();
    List<FixMargin> margins = new ArrayList<>();
    for (int i = 0; i < results.size(); i++) {
      boolean untouched =
          change instanceof Change.Retarget retarget
              && retarget.index() != i
              && check.standsAlone(cell.targets().get(i));
      TargetResult result = untouched ? results.get(i) : after.check(after.cell().targets().get(i));
      if (result.status() == Status.OK) {
        ok.set(i);
        double before =
            isOk(i)
                ? FixMargin.at(results.get(i)).map(FixMargin::share).orElse(0.0)
                : Double.POSITIVE_INFINITY;
        FixMargin.at(result).filter(now -> now.share() < before - NOISE).ifPresent(margins::add);
      } else if (isOk(i)) {
        return Optional.empty();
      }
    }
    return Optional.of(new Outcome(ok, margins.stream().min(FixMargin.TIGHTEST_FIRST)));
  }
}
