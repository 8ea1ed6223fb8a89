package org.armspan.app.guide;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.armspan.app.Checks;
import org.armspan.app.program.Programs;
import org.armspan.app.team.ExportPlan;
import org.armspan.base.NumberText;
import org.armspan.base.Workers;
import org.armspan.cell.AllowedContact;
import org.armspan.cell.ConstraintUse;
import org.armspan.cell.Target;
import org.armspan.check.CellCheck;
import org.armspan.check.TargetResult;
import org.armspan.document.draft.Draft;
import org.armspan.document.edit.Kind;
import org.armspan.ik.Status;
import org.armspan.io.InputException;
import org.armspan.motion.constraint.FaultCause;
import org.armspan.plugins.Extensions;
import org.armspan.scene.ContactRules;
import org.armspan.simulation.Fault;
import org.armspan.simulation.Timeline;

/**
 * Runs the attempts of a guide. It sifts their targets with the check, lets only the planner say
 * that a program works, and remembers the failure that came farthest.
 */
final class GuideSearch {
  private static final int LAYOUTS = 6;

  /** Programs to plan in a layout that is the only one, and in one of several. */
  private static final int MOST_PLANS = 8;

  private static final int MOST_PLANS_OF_A_LAYOUT = 2;

  private static final String COMFORTABLE_DEGREES = "15";

  private static final String OF_APPROACH = "constraint \"approach\": ";

  private static final String STRONGER =
      "Use a lighter part or tool, or an arm that carries more: Study > Which Robot ranks them.";

  /** How far an attempt came. */
  enum Stage {
    ROOM,
    GRIP,
    FIRST_PLACE,
    SECOND_PLACE,
    LAST_PLACE,
    MOTION,
    EARLIER_WORK
  }

  /** Builds one layout, and tries programs in it. */
  interface Attempt {
    Optional<GuidedProgram> in(GuidedCell cell, GuideSearch search) throws InputException;
  }

  private record Failure(Stage stage, Draft draft, List<String> account) {}

  private final Extensions extensions;
  private final Workers workers;
  private final EarlierWork earlier;
  private Optional<Failure> farthest = Optional.empty();
  private int layout;
  private int plans;
  private boolean lacksPath;

  /** Another grip may ease an overload, but another layout does not. */
  private boolean isOverloaded;

  private GuideSearch(Draft start, Extensions extensions, Workers workers) {
    earlier = new EarlierWork(start, extensions, workers);
    this.extensions = extensions;
    this.workers = workers;
  }

  static GuidedProgram run(Draft draft, Extensions extensions, Workers workers, Attempt attempt)
      throws InputException {
    if (!draft.flaws().isEmpty()) {
      throw new InputException(
          "no program can be proved until this is mended: " + draft.flaws().get(0).message());
    }
    GuideSearch search = new GuideSearch(draft, extensions, workers);
    for (boolean more = true; more; search.layout++) {
      search.plans = 0;
      GuidedCell cell = new GuidedCell(draft, search.layout);
      Optional<GuidedProgram> found = attempt.in(cell, search);
      if (found.isPresent()) {
        return found.get();
      }
      more = cell.dependsOnLayout() && !search.isOverloaded && search.layout + 1 < LAYOUTS;
    }
    Failure failure = search.farthest.orElseThrow();
    // Until it has room and a grip, an attempt has things that stand nowhere.
    Draft shown = failure.stage.compareTo(Stage.GRIP) > 0 ? failure.draft : draft;
    return new GuidedProgram(shown, Optional.empty(), failure.account, 0);
  }

  /** Keeps a cause and its cure, unless an earlier attempt came as far. */
  void fail(GuidedCell cell, Stage stage, Supplier<List<String>> account) {
    if (farthest.filter(known -> known.stage.compareTo(stage) >= 0).isEmpty()) {
      farthest = Optional.of(new Failure(stage, cell.draft(), account.get()));
    }
  }

  /** The check of a cell, in which the job's tool may touch some parts. */
  CellCheck checkOf(GuidedCell cell, List<String> parts) throws InputException {
    List<AllowedContact> contacts = new ArrayList<>(cell.cell().allowedContacts());
    parts.forEach(part -> contacts.addAll(ContactRules.ofGrip(cell.robot(), cell.tool(), part)));
    return Checks.prepare(
        cell.draft().file(), cell.cell().withAllowedContacts(contacts), extensions);
  }

  /**
   * The same check, which also keeps the robot well away from singularities. Straight lines near
   * one are slow or fail, though their ends are ok.
   */
  static CellCheck comfortable(CellCheck check) {
    List<ConstraintUse> rules = new ArrayList<>(check.cell().constraints());
    rules.add(new ConstraintUse("singularity", Map.of("minimum", COMFORTABLE_DEGREES)));
    return check.rearranged(check.cell().withConstraints(rules));
  }

  /** The result of the first of some targets that is not ok. */
  Optional<TargetResult> firstFailure(CellCheck check, List<Target> targets) {
    workers.report(layout, LAYOUTS);
    return targets.stream()
        .map(check::check)
        .filter(each -> each.status() != Status.OK)
        .findFirst();
  }

  /**
   * Keeps the failure of a target.
   *
   * @param task such as "pick up block"
   * @param thing what the user can move
   */
  void fail(GuidedCell cell, Stage stage, String task, String thing, TargetResult result) {
    isOverloaded |= stage == Stage.GRIP && result.status() == Status.OVERLOAD;
    fail(
        cell,
        stage,
        () ->
            List.of(
                "%s cannot %s: %s.".formatted(cell.robot().name(), task, reasonOf(result)),
                cureOf(result, thing)));
  }

  /** The approach is the guide's own wish, and no constraint that the user could ease. */
  static String reasonOf(TargetResult result) {
    return result.reason().replace(OF_APPROACH, "");
  }

  static String cureOf(TargetResult result, String thing) {
    if (result.reason().startsWith(OF_APPROACH)) {
      return "The tool needs room to come in straight. Move %s, or what is above it."
          .formatted(thing);
    }
    return switch (result.status()) {
      case OVERLOAD -> STRONGER;
      case COLLISION ->
          "Make more room around %s, move it away from the robot's base, or use a slimmer tool."
              .formatted(thing);
      case CONSTRAINT -> "Move " + thing + ", or ease that constraint.";
      case UNPLACED -> "Give the stand-in frame its real place first.";
      case OK, OUT_OF_REACH, JOINT_LIMIT, NOT_FOUND ->
          "Move %s to where the robot works well, which Study > Reach Map shows, or move the robot."
              .formatted(thing);
    };
  }

  static String cureOf(FaultCause cause) {
    return switch (cause) {
      case OVERLOAD -> STRONGER;
      case COLLISION, CLEARANCE, NO_PATH, ZONE ->
          "Move what is in the way, or give the robot another home.";
      case MID_AIR -> "Choose a surface that bears the part.";
      case SIGNAL -> "Check the outputs, inputs and times of that device.";
      default ->
          "Move or turn the work, or move the robot: Study > Reach Map shows where it works well.";
    };
  }

  boolean mayPlan(GuidedCell cell) {
    return plans < (cell.dependsOnLayout() ? MOST_PLANS_OF_A_LAYOUT : MOST_PLANS);
  }

  Timeline plan(GuidedCell cell, String program) throws InputException {
    plans++;
    return Programs.plan(
        cell.draft().file(), cell.cell(), cell.cell().program(program), extensions, workers);
  }

  /** Whether the last plan failed because the search for a free move gave up. */
  boolean lacksPath() {
    return lacksPath;
  }

  /** Plans a program, and gives it if it has no fault. */
  Optional<GuidedProgram> prove(GuidedCell cell, String program) throws InputException {
    return judge(cell, plan(cell, program));
  }

  Optional<GuidedProgram> judge(GuidedCell cell, Timeline plan) throws InputException {
    lacksPath = plan.faults().stream().anyMatch(fault -> fault.cause() == FaultCause.NO_PATH);
    if (!plan.faults().isEmpty()) {
      Optional<Fault> overload =
          plan.faults().stream().filter(own -> own.cause() == FaultCause.OVERLOAD).findFirst();
      isOverloaded |= overload.isPresent();
      Fault fault = overload.orElse(plan.faults().get(0));
      fail(
          cell,
          Stage.MOTION,
          () ->
              List.of(
                  "The best program that was found has a fault: " + fault.sentence() + ".",
                  cureOf(fault.cause())));
      return Optional.empty();
    }
    Optional<String> spoilt = earlier.spoiltIn(cell.draft());
    if (spoilt.isPresent()) {
      fail(
          cell,
          Stage.EARLIER_WORK,
          () ->
              List.of(
                  "What would be added is in the way of " + spoilt.get() + ".",
                  "Add the equipment yourself where it suits, and choose it here."));
      // Another grip leaves the equipment where it is.
      plans = MOST_PLANS;
      return Optional.empty();
    }
    String name = plan.program().name();
    List<String> account = new ArrayList<>();
    account.add(
        "The program \"%s\" has no faults, and takes about %s s."
            .formatted(name, NumberText.brief(plan.duration(), 1)));
    account.addAll(cell.account());
    if (ExportPlan.hasPartners(cell.cell(), plan.program())) {
      account.add("It was planned by itself. Interlock it with the other robots before an export.");
    }
    return Optional.of(
        new GuidedProgram(
            cell.draft(), Optional.of(cell.item(Kind.PROGRAM, name)), account, plan.duration()));
  }
}
