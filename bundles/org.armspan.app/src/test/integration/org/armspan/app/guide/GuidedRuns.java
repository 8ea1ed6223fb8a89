package org.armspan.app.guide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.armspan.app.post.Posts;
import org.armspan.app.program.Programs;
import org.armspan.app.team.ExportPlan;
import org.armspan.base.Workers;
import org.armspan.cell.Cell;
import org.armspan.cell.Program;
import org.armspan.document.draft.Draft;
import org.armspan.document.edit.Standing;
import org.armspan.ik.host.SolveOptions;
import org.armspan.io.InputException;
import org.armspan.io.key.Entry;
import org.armspan.kinematics.Pose;
import org.armspan.motion.post.Listing;
import org.armspan.motion.problem.PlanningOptions;
import org.armspan.plugins.Extensions;
import org.armspan.simulation.Timeline;
import org.armspan.solving.Workcell;

/** Runs guided starts, and judges what they write by planning its text anew. */
final class GuidedRuns {
  static final Optional<String> NEW = Optional.empty();

  private static final Path FILE = Path.of("guided.cell.json");
  private static final Extensions EXTENSIONS = Extensions.onClassPath();

  private GuidedRuns() {}

  static Draft empty() throws InputException {
    return Standing.newCell(FILE);
  }

  /** A cell with the robot r, from JSON with single quotes. */
  static Draft cell(String model, String ofRobot, String more) throws InputException {
    return Workcell.of(model, ", 'catalogue_home': true" + ofRobot, more).draft();
  }

  static JobRobot own(Optional<String> tool) {
    return new JobRobot(Optional.of("r"), "", tool);
  }

  static GuidedProgram run(GuidedStart guide, Draft draft) throws InputException {
    return guide.run(draft, EXTENSIONS, Workers.CALLING_THREAD);
  }

  /** Some cycles of the last program, none of which has a fault. */
  static Timeline replayed(GuidedProgram result, int cycles) throws InputException {
    assertTrue(result.works(), result.account()::toString);
    Cell cell = Draft.of(FILE, Entry.parse(FILE, result.draft().root().toString())).cell();
    Program program = cell.programs().get(cell.programs().size() - 1);
    Timeline plan = Programs.cycles(FILE, cell, program, EXTENSIONS, options(), cycles).last();
    assertEquals(List.of(), plan.faults());
    return plan;
  }

  /** In the language of the robot's controller. */
  static Listing exported(Timeline plan) throws InputException {
    return ExportPlan.of(FILE, plan.cell(), plan, EXTENSIONS, options())
        .listing(new Posts(EXTENSIONS).own(plan.robot()));
  }

  private static PlanningOptions options() {
    return new PlanningOptions(SolveOptions.DEFAULTS.seed(), Workers.CALLING_THREAD);
  }

  static Map<String, Pose> partsAtTheEnd(Timeline plan) {
    return plan.at(plan.duration()).parts();
  }

  static String refusal(GuidedStart guide, Draft draft) throws InputException {
    GuidedProgram result = run(guide, draft);
    assertFalse(result.works());
    return String.join("\n", result.account());
  }
}
