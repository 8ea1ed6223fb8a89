package org.armspan.ui.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.armspan.cell.Cell;
import org.armspan.cell.Program;
import org.armspan.cell.Robot;
import org.armspan.cell.Step;
import org.armspan.cell.Target;
import org.armspan.document.draft.GoalValues;
import org.armspan.document.edit.Programming;
import org.armspan.document.key.Keys;
import org.armspan.document.key.StepKeys;
import org.armspan.ik.Amounts;
import org.armspan.io.key.Key;
import org.armspan.io.key.Section;
import org.armspan.kinematics.Vector3;
import org.armspan.motion.problem.Stop;
import org.armspan.simulation.team.LineUps;
import org.armspan.ui.forms.Field;
import org.armspan.ui.forms.Sentences;

/** Programs and their steps. */
final class ProgramSheet {
  private static final String OWN_HOME = "A posture given here";

  /** From more names than this, one is typed and not chosen. */
  private static final int MOST_LISTED = 300;

  private ProgramSheet() {}

  /** The recipes that other programs have are offered, since a slip of the pen makes a new one. */
  private static List<Field> recipe(Subject subject, Program program) {
    Cell cell = subject.session().cell();
    String partners =
        cell.programs().stream()
            .filter(other -> other.mayRunWith(program))
            .filter(LineUps.mainPrograms(cell)::contains)
            .map(Program::name)
            .collect(Collectors.joining(", "));
    return List.of(
        Field.suggestion(
                "Recipe",
                subject.common(StepKeys.RECIPE),
                cell.programs().stream().flatMap(own -> own.recipe().stream()).distinct().toList(),
                text ->
                    subject.change(
                        "Recipe",
                        own ->
                            text.isBlank()
                                ? own.without(StepKeys.RECIPE)
                                : own.with(StepKeys.RECIPE, text.strip())))
            .explained(
                "Programs of different recipes never run at the same time. One without a recipe may run with any."),
        Field.note(
            partners.isEmpty()
                ? "No other robot's program runs at the same time."
                : "May run at the same time: " + partners + "."));
  }

  static List<Field> program(Subject subject) {
    Cell cell = subject.session().cell();
    Program program = cell.programs().get(subject.first().index());
    Robot robot = cell.robot(program.robot());
    String usual = robot.home().isPresent() ? "The robot's home" : "Its first target";

    List<Field> fields = new ArrayList<>();
    fields.add(
        Field.choice(
                "Robot",
                robot.name(),
                cell.robots().stream().map(Robot::name).toList(),
                name ->
                    subject.change("Robot", own -> own.with(Keys.ROBOT, name).without(Keys.HOME)))
            .explained("The robot that runs the program."));
    fields.add(
        Field.choice(
                "Starts at",
                program.home().isPresent() ? OWN_HOME : usual,
                List.of(usual, OWN_HOME),
                chosen ->
                    subject.change(
                        "Home",
                        own ->
                            chosen.equals(OWN_HOME)
                                ? GoalValues.withHome(
                                    own, robot.model().chain(), robot.restPosture())
                                : own.without(Keys.HOME)))
            .explained("The posture in which the robot stands when the program begins."));
    program.home().ifPresent(home -> fields.addAll(RobotSheet.home(subject, robot, home)));
    fields.addAll(subject.rows().of(StepKeys.PROGRAM));
    if (cell.robots().size() > 1 || program.recipe().isPresent()) {
      fields.addAll(recipe(subject, program));
    }
    subject
        .session()
        .jog()
        .last(robot)
        .ifPresent(
            jogged ->
                fields.add(
                    Field.buttons(
                        "",
                        List.of("Start Where Last Jogged"),
                        pressed ->
                            subject.change(
                                "Home",
                                own -> GoalValues.withHome(own, robot.model().chain(), jogged)))));
    return fields;
  }

  /** What some steps have in common. */
  static List<Field> steps(Subject subject) {
    List<Field> fields = new ArrayList<>(FlowSheet.of(subject));
    if (!fields.isEmpty()) {
      return fields;
    }
    if (subject.values().stream().allMatch(Programming::isMove)) {
      fields.addAll(move(subject));
    }
    fields.addAll(ofType(subject));
    fields.addAll(ActionSheet.of(subject));
    List<Section> keys =
        subject.values().stream().map(own -> own.get(StepKeys.TYPE).keys()).distinct().toList();
    if (keys.stream().allMatch(each -> each.keys().contains(StepKeys.SPEED))) {
      fields.add(
          subject
              .rows()
              .of(
                  StepKeys.SPEED
                      .row("Speed (mm/s)", "The speed of the tool centre point.")
                      .hinted(defaultSpeed(subject))));
      fields.addAll(subject.rows().of(keys.size() == 1 ? keys.get(0) : sharedBy(keys)));
      fields.addAll(offsets(subject));
      if (subject.values().stream()
          .anyMatch(
              own ->
                  List.of(StepKeys.Type.LINEAR, StepKeys.Type.CIRCULAR)
                      .contains(own.get(StepKeys.TYPE)))) {
        fields.removeIf(
            field -> field.label().equals(StepKeys.PERCENT.row().orElseThrow().label()));
      }
      dropUnused(fields, subject, StepKeys.APPROACH, StepKeys.APPROACH_SPEED);
      dropUnused(fields, subject, StepKeys.RETREAT, StepKeys.RETREAT_SPEED);
      for (Key<Double> key :
          List.of(StepKeys.SCHEDULE, StepKeys.START_SECONDS, StepKeys.END_SECONDS)) {
        dropUnused(fields, subject, StepKeys.PROCESS, key);
      }
    } else if (keys.size() == 1) {
      fields.addAll(subject.rows().of(keys.get(0)));
    }
    return fields;
  }

  /** A move home has fewer keys than the other motions. */
  private static Section sharedBy(List<Section> motions) {
    return motions.contains(StepKeys.Type.HOME.keys())
        ? StepKeys.Type.HOME.keys()
        : StepKeys.MOTION;
  }

  private static List<Field> offsets(Subject subject) {
    return subject.values().stream().allMatch(Programming::isMove)
        ? List.of(
            offset(subject, "Offset", StepKeys.OFFSET)
                .explained(
                    "Moves the goal away from the target, in millimetres along the axes of the target's frame."),
            offset(subject, "Tool offset", StepKeys.TOOL_OFFSET)
                .explained(
                    "Moves the goal away from the target, in millimetres along the axes of the tool."))
        : List.of();
  }

  private static Field.Unexplained offset(Subject subject, String label, Key<Vector3> key) {
    return PoseFields.point(
        label,
        subject.values().stream().map(own -> own.get(key)).toList(),
        change ->
            subject.change(
                label,
                own ->
                    own.with(
                        key,
                        Optional.of(change.apply(own.get(key)))
                            .filter(shift -> shift.length() > 0))));
  }

  /** The speed of an approach or a retreat has a row only once there is one. */
  private static void dropUnused(List<Field> fields, Subject subject, Key<?> length, Key<?> speed) {
    if (subject.values().stream().noneMatch(own -> own.has(length) || own.has(speed))) {
      fields.removeIf(field -> field.label().equals(speed.row().orElseThrow().label()));
    }
  }

  private static String defaultSpeed(Subject subject) {
    return switch (subject.common(StepKeys.TYPE)) {
      case "joint", "free", "home" -> "Default (full speed)";
      case "linear", "circular", "seam" -> "Default (" + Amounts.length(Stop.DEFAULT_SPEED) + "/s)";
      default -> "Default";
    };
  }

  private static List<Field> move(Subject subject) {
    List<Field> fields = new ArrayList<>();
    fields.add(
        Field.choice(
                "Path",
                Stream.of(Step.MoveType.values())
                    .filter(type -> type.name().equalsIgnoreCase(subject.common(StepKeys.TYPE)))
                    .findFirst(),
                List.of(Step.MoveType.values()),
                type -> Sentences.title(type.name()),
                type -> subject.apply("Path", Programming.retype(subject.items(), type)))
            .explained(
                "Joint turns all joints evenly. Linear and circular guide the tool. Free finds a way round the obstacles."));
    List<String> targets =
        Stream.concat(FlowSheet.patternsOf(subject).stream(), targetsOf(subject).map(Target::name))
            .distinct()
            .toList();
    if (subject.common(StepKeys.TYPE).equals("circular")) {
      fields.add(
          name(subject, "Via", StepKeys.VIA, targets)
              .explained("The target that the arc passes through on its way."));
    }
    fields.add(
        name(subject, "Target", StepKeys.TARGET, targets)
            .explained("The target, tray or pallet that the move goes to."));
    return fields;
  }

  private static List<Field> ofType(Subject subject) {
    return switch (subject.common(StepKeys.TYPE)) {
      case "seam" ->
          List.of(
              name(
                      subject,
                      "Group",
                      Keys.GROUP,
                      targetsOf(subject).flatMap(each -> each.group().stream()).distinct().toList())
                  .explained("The group of targets that the seam runs through."));
      case "grip" ->
          List.of(
              name(subject, "Part", StepKeys.PART, subject.session().cell().partNames())
                  .explained(
                      "The obstacle, or the kind of part, that the tool carries from this step on."));
      default -> SignalSheet.choice(subject);
    };
  }

  private static Stream<Target> targetsOf(Subject subject) {
    return Programming.targetsFor(subject.session().draft(), subject.first().outermost()).stream();
  }

  private static Field.Unexplained name(
      Subject subject, String label, Key<String> key, List<String> names) {
    String present = subject.common(key);
    // A target may have gone to another robot since the step was made.
    List<String> offered =
        Stream.concat(names.stream(), Optional.of(present).filter(any -> !any.isEmpty()).stream())
            .distinct()
            .toList();
    Field.Setter<String> setter = name -> subject.change(label, own -> own.with(key, name));
    return offered.size() > MOST_LISTED
        ? Field.text(label, present, setter)
        : Field.choice(label, present, offered, setter);
  }
}
