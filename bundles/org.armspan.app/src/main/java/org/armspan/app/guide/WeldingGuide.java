package org.armspan.app.guide;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.armspan.base.Workers;
import org.armspan.cell.Obstacle;
import org.armspan.cell.Program;
import org.armspan.cell.Robot;
import org.armspan.cell.Step;
import org.armspan.cell.Technique;
import org.armspan.check.CellCheck;
import org.armspan.document.draft.Draft;
import org.armspan.document.edit.Edit;
import org.armspan.document.edit.FreshNames;
import org.armspan.document.edit.Stock;
import org.armspan.document.key.CellKeys;
import org.armspan.document.key.EquipmentKeys;
import org.armspan.document.key.Keys;
import org.armspan.document.key.ShapeKeys;
import org.armspan.document.key.SignalKeys;
import org.armspan.document.key.StepKeys;
import org.armspan.document.signal.SignalTable;
import org.armspan.io.InputException;
import org.armspan.io.key.Entry;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Range;
import org.armspan.kinematics.Vector3;
import org.armspan.plugins.Extensions;
import org.armspan.simulation.Fault;
import org.armspan.simulation.Timeline;

/**
 * Welds seams with an arc. With neither seams nor a workpiece, a T-joint on a table is added.
 *
 * @param seams groups of targets, in the order of welding
 * @param workpiece obstacles, all of whose inside corners are welded after those
 * @param speed along the seams, in metres a second
 * @param skipping whether a seam that cannot be welded is left out, and does not fail the job
 */
public record WeldingGuide(
    JobRobot robot, List<String> seams, List<String> workpiece, double speed, boolean skipping)
    implements GuidedStart {
  public static final String USUAL_MODEL = "abb-irb2400";

  public static final double USUAL_SPEED = 0.008;

  /** In metres: of the plates of a new T-joint. */
  private static final double THICKNESS = 0.01;

  public WeldingGuide {
    seams = seams.stream().distinct().toList();
    workpiece = workpiece.stream().distinct().toList();
  }

  @Override
  public GuidedProgram run(Draft draft, Extensions extensions, Workers workers)
      throws InputException {
    if (!(speed > 0 && Double.isFinite(speed))) {
      throw new InputException("the welding speed must be above zero");
    }
    for (String group : seams) {
      GuidedCell.require("seam", group, GuideChoices.seams(draft));
    }
    return GuideSearch.run(draft, extensions, workers, this::attempt);
  }

  private Optional<GuidedProgram> attempt(GuidedCell cell, GuideSearch search)
      throws InputException {
    List<Vector3> work = Workpieces.pointsOf(cell, workpiece.stream().map(Optional::of).toList());
    seams.forEach(
        group -> work.add(cell.cell().placeOf(cell.cell().targetsIn(group).get(0)).position()));
    Outfitting.robot(cell, robot, work, any -> FloorSites.TABLE_HEIGHTS.lower());
    if (robot.tool().isEmpty()) {
      Outfitting.addTool(cell, "mig-torch", Map.of());
    }
    List<Obstacle> plates = new ArrayList<>();
    for (String name : workpiece) {
      plates.add(cell.followed(name));
    }
    if (seams.isEmpty() && plates.isEmpty()) {
      Obstacle joint = Workpieces.part(cell, Optional.empty(), tJoint(cell.robot()));
      Workpieces.onNewTable(cell, search, joint, "table", 0).ifPresent(plates::add);
      if (plates.isEmpty()) {
        return Optional.empty();
      }
    }
    wireArc(cell);
    List<WeldSeam> all = new ArrayList<>();
    for (String group : seams) {
      all.add(WeldSeam.ofGroup(cell, group));
    }
    all.addAll(WeldSeam.ofFillets(cell, plates));
    return weld(cell, search, all);
  }

  private static Entry tJoint(Robot robot) {
    double length =
        new Range(0.1, 0.4).clamp(GuidedCell.rounded(FloorSites.reachOf(robot) / 4, 0.05));
    double height = length / 4;
    Entry plate = Entry.EMPTY.with(ShapeKeys.BOX, List.of(length, 0.75 * length, THICKNESS));
    Entry web =
        Entry.EMPTY
            .with(ShapeKeys.BOX, List.of(0.8 * length, THICKNESS, height))
            .with(Keys.POSE, Pose.at(0, 0, (THICKNESS + height) / 2));
    return Stock.named("t-joint").withList(ShapeKeys.SHAPES, List.of(plate, web));
  }

  /**
   * With a signal for the arc, every language can export the program. A robot that welds already
   * keeps its way of doing so.
   */
  private static void wireArc(GuidedCell cell) throws InputException {
    String robot = cell.robot().name();
    Entry root = cell.draft().root();
    boolean welds =
        cell.cell().programs().stream()
            .filter(program -> program.robot().equals(robot))
            .flatMap(Program::writtenSteps)
            .anyMatch(
                step -> step instanceof Step.Seam seam && !seam.process().switching().isEmpty());
    boolean isWired =
        root.each(CellKeys.SIGNALS).stream()
            .filter(signal -> signal.find(SignalKeys.ROBOT).orElse(robot).equals(robot))
            .anyMatch(signal -> signal.find(SignalKeys.PROCESS).equals(Optional.of(Technique.ARC)));
    if (welds || isWired) {
      return;
    }
    List<String> listed =
        root.each(CellKeys.SIGNALS).stream()
            .filter(signal -> signal.find(SignalKeys.ROBOT).orElse(robot).equals(robot))
            .map(signal -> signal.get(Keys.NAME))
            .toList();
    List<String> named = new SignalTable(root, Optional.of(robot)).names(SignalKeys.Type.OUTPUT);
    Entry output =
        cell.toolItem().stream()
            .flatMap(tool -> tool.in(root).each(EquipmentKeys.OUTPUTS).stream())
            .filter(
                own -> own.get(Keys.NAME).endsWith("arc") && !listed.contains(own.get(Keys.NAME)))
            .findFirst()
            .orElse(
                Stock.named(new FreshNames(named).take("arc_on"))
                    .withNumbers(SignalKeys.NUMBER, Outfitting.freeOutput(cell)));
    Entry signal =
        output
            .with(SignalKeys.TYPE, SignalKeys.Type.OUTPUT)
            .with(SignalKeys.ROBOT, robot)
            .with(SignalKeys.PROCESS, Technique.ARC);
    cell.apply(draft -> new Edit.Result(root.adding(CellKeys.SIGNALS, List.of(signal))));
    cell.tell("The output \"%s\" switches the arc.".formatted(signal.get(Keys.NAME)));
  }

  /** Each seam with a fault goes on to its next way, until none has one or one has no way left. */
  private Optional<GuidedProgram> weld(GuidedCell cell, GuideSearch search, List<WeldSeam> all)
      throws InputException {
    CellCheck check = search.checkOf(cell, List.of());
    all.forEach(seam -> seam.advance(cell, search, check));
    while (true) {
      List<WeldSeam> failed = all.stream().filter(WeldSeam::hasFailed).toList();
      List<WeldSeam> left = all.stream().filter(seam -> !seam.hasFailed()).toList();
      if (left.isEmpty() || !failed.isEmpty() && !skipping) {
        search.fail(cell, GuideSearch.Stage.MOTION, () -> refusal(failed, !left.isEmpty()));
        return Optional.empty();
      }
      GuidedCell trial = cell.fork();
      List<Entry> steps = new ArrayList<>();
      for (WeldSeam seam : left) {
        steps.add(seam.addTo(trial).with(StepKeys.SPEED, speed));
      }
      failed.forEach(seam -> trial.warn("Left out. " + seam.failure().get(0)));
      Timeline plan = search.plan(trial, trial.addProgram("weld", steps));
      Map<WeldSeam, Fault> faulty = new LinkedHashMap<>();
      for (Fault fault : plan.faults()) {
        if (fault.step() == Timeline.HOME) {
          return search.judge(trial, plan);
        }
        faulty.putIfAbsent(left.get(Math.min(fault.step(), left.size() - 1)), fault);
      }
      if (faulty.isEmpty()) {
        return search.judge(trial, plan);
      }
      faulty.forEach((seam, fault) -> seam.retry(cell, search, check, fault));
    }
  }

  private static List<String> refusal(List<WeldSeam> failed, boolean othersPass) {
    List<String> account =
        new ArrayList<>(failed.stream().map(seam -> seam.failure().get(0)).toList());
    account.add(failed.get(0).failure().get(1));
    if (othersPass) {
      account.add("Or let the guide leave out the seams that fail.");
    }
    return account;
  }
}
