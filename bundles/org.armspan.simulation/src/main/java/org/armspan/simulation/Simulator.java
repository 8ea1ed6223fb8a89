package org.armspan.simulation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.armspan.cell.Cell;
import org.armspan.cell.Device;
import org.armspan.cell.Program;
import org.armspan.cell.RunStep;
import org.armspan.cell.Step;
import org.armspan.cell.Target;
import org.armspan.cell.Unfolding;
import org.armspan.check.CellCheck;
import org.armspan.motion.problem.PlanningOptions;
import org.armspan.motion.problem.PlanningRun;
import org.armspan.scene.KinematicGroup;
import org.armspan.scene.Lazy;

/**
 * Plans, proves and times one program, while the other robots wait at home. The program must refer
 * to the checked cell's robots, targets and obstacles.
 *
 * <p>Its methods throw {@link IllegalArgumentException}, with a sentence for the user, if a step
 * makes no sense, and {@link CancellationException} if the progress is cancelled or the thread is
 * interrupted.
 */
public final class Simulator {
  private final CellCheck check;
  private final List<String> notes;
  private final Program program;
  private final List<RunStep> steps;
  private final KinematicGroup group;
  private final Lazy<Map<RunStep, Integer>> indexes = new Lazy<>(this::findIndexes);

  public Simulator(CellCheck whole, Program program) {
    Cell cell = seenBy(whole.cell(), program.robot());
    check = cell == whole.cell() ? whole : whole.rearranged(cell);
    notes = whole.notes();
    this.program = program;
    Unfolding unfolding = new Unfolding(cell, program);
    steps = unfolding.steps();
    group =
        check.scene().rest().group(cell.robot(program.robot()), axesOf(cell, program, unfolding));
  }

  /** A program that has nothing to do with other robots. */
  public static Timeline run(CellCheck check, Program program, PlanningOptions options) {
    return run(check, program, options, 1).last();
  }

  /** The same for a number of cycles. */
  public static Cycles run(CellCheck check, Program program, PlanningOptions options, int cycles) {
    return new Simulator(check, program).run(Company.NONE, options, cycles);
  }

  /** A number of cycles, or as many as have no fault. */
  public Cycles run(Company company, PlanningOptions options, int cycles) {
    WayPlanner planner = planner(company, options);
    Cycles run = planner.plan(steps, cycles);
    planner.planningRun().reached(1, 1);
    return run;
  }

  /** What the actions leave if the tool is on each goal. This is much quicker than a run. */
  public List<Outcome> rehearse(Company company, int cycles) {
    return planner(company, PlanningOptions.DEFAULTS).rehearse(steps, cycles);
  }

  /** The stops of a run, with no motion planned. */
  public ProgramProblem problem() {
    return planner(Company.NONE, PlanningOptions.DEFAULTS).problemOf(steps);
  }

  private WayPlanner planner(Company company, PlanningOptions options) {
    return new WayPlanner(
        check,
        notes,
        program,
        group,
        company,
        new PlanningRun(options),
        new PlanInputs(options.memory(), options.seed(), check, group));
  }

  public Program program() {
    return program;
  }

  /** With the loops and calls written out. The steps of a branch are in its arms. */
  public List<RunStep> steps() {
    return steps;
  }

  /**
   * The index among the {@link #steps} of a step of one of its timelines, or of the branch whose
   * arm that is in. The home posture comes before the first, and the way back after the last.
   */
  public int indexOf(Timeline timeline, int step) {
    if (step < 0 || step == timeline.steps().size()) {
      return step < 0 ? step : steps.size();
    }
    RunStep run = timeline.steps().get(step);
    while (!indexes.get().containsKey(run)) {
      run = run.outer().orElseThrow();
    }
    return indexes.get().getOrDefault(run, 0);
  }

  private Map<RunStep, Integer> findIndexes() {
    Map<RunStep, Integer> all = new IdentityHashMap<>();
    steps.forEach(step -> all.put(step, all.size()));
    return all;
  }

  /** The robot with the axes that it drives. Its cell has the devices as that robot knows them. */
  public KinematicGroup group() {
    return group;
  }

  private static Cell seenBy(Cell cell, String robot) {
    List<Device> devices =
        new ArrayList<>(cell.devices().stream().map(device -> device.seenBy(robot)).toList());
    cell.axes()
        .forEach(
            (name, axis) -> {
              if (axis.robot().filter(driver -> !driver.equals(robot)).isPresent()
                  && !cell.isDeviceAxis(name)) {
                devices.add(Company.deviceFor(name));
              }
            });
    return devices.equals(cell.devices()) ? cell : cell.withDevices(devices);
  }

  /** The names of the external axes that carry the robot or a target, or that a target sets. */
  private static List<String> axesOf(Cell cell, Program program, Unfolding unfolding) {
    Set<String> names = new HashSet<>();
    Set<String> groups = new HashSet<>();
    unfolding
        .ways()
        .flatMap(List::stream)
        .forEach(
            step -> {
              if (step instanceof Step.Move move) {
                names.add(move.target());
                move.via().ifPresent(names::add);
              } else if (step instanceof Step.Seam seam) {
                groups.add(seam.group());
              }
            });
    Set<String> used =
        new HashSet<>(cell.axesUnder(cell.robot(program.robot()).placement().frame()));
    for (Target target : cell.targets()) {
      if (names.contains(target.name()) || target.group().filter(groups::contains).isPresent()) {
        used.addAll(cell.axesUnder(cell.frameOfGoal(target)));
        used.addAll(target.axes().keySet());
      }
    }
    return cell.axes().keySet().stream()
        .filter(axis -> used.contains(axis) && !cell.isDeviceAxis(axis))
        .toList();
  }
}
