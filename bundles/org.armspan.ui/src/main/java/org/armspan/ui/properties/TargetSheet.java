package org.armspan.ui.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.armspan.cell.Cell;
import org.armspan.cell.Robot;
import org.armspan.cell.Target;
import org.armspan.cell.Tool;
import org.armspan.document.edit.Edit;
import org.armspan.document.edit.JointTargetEdits;
import org.armspan.document.edit.Mentions;
import org.armspan.document.edit.Pins;
import org.armspan.document.edit.Placing;
import org.armspan.document.edit.Renaming;
import org.armspan.document.key.Keys;
import org.armspan.document.key.TargetKeys;
import org.armspan.ik.Goal;
import org.armspan.io.InputException;
import org.armspan.kinematics.Pose;
import org.armspan.ui.forms.Field;
import org.armspan.ui.scene.PosedRobot;
import org.armspan.ui.session.CellSession;

/** What targets ask of a robot. */
final class TargetSheet {
  private static final String FIXED = "Fixed";
  private static final String FREE_SPIN = "Free spin about the tool";
  private static final String ANY = "Any";
  private static final String POSTURE = "Exact joint values";
  private static final String MOUNTED = "Default (the mounted tool)";

  private TargetSheet() {}

  static List<Field> of(Subject subject) {
    CellSession session = subject.session();
    Cell cell = session.cell();
    List<Target> targets =
        subject.items().stream().map(item -> cell.targets().get(item.index())).toList();
    List<Field> fields = new ArrayList<>(unplaced(subject, targets));
    fields.add(
        Field.choice(
                "Orientation",
                Field.common(
                    targets,
                    target -> target.joints().isPresent() ? POSTURE : freedomOf(target.goal())),
                targets.size() == 1
                    ? List.of(FIXED, FREE_SPIN, ANY, POSTURE)
                    : List.of(FIXED, FREE_SPIN, ANY),
                freedom ->
                    subject.apply(
                        "Orientation",
                        freedom.equals(POSTURE)
                            ? asPosture(subject)
                            : Placing.withGoals(subject.items(), pose -> goalOf(freedom, pose))))
            .explained(
                "How much of the tool's orientation the target prescribes. The less it does, the easier it is to reach."));
    boolean isPosture = targets.stream().anyMatch(target -> target.joints().isPresent());
    if (isPosture && targets.size() == 1) {
      fields.addAll(
          RobotSheet.joints(subject, "Joints", TargetKeys.JOINTS, subject.values().get(0)));
    }
    fields.addAll(server(subject, targets));
    fields.addAll(
        isPosture
            ? List.of(subject.rows().of(TargetKeys.APPROACH))
            : subject.rows().of(TargetKeys.ALL));
    fields.addAll(AxisSheet.ofTargets(subject, targets));
    fields.add(
        Field.suggestion(
                "Group",
                subject.common(Keys.GROUP),
                Mentions.groups(session.root()),
                name ->
                    subject.apply(
                        "Group", Renaming.group(subject.items(), Subject.unlessEmpty(name))))
            .explained("A name by which a seam or a constraint can refer to several targets."));
    String name = targets.get(0).name();
    Pins.of(session.root(), name)
        .filter(any -> targets.size() == 1)
        .ifPresent(
            label -> {
              fields.add(Field.note("Pinned to " + label));
              fields.add(
                  Field.buttons(
                      "",
                      List.of("Unpin"),
                      pressed ->
                          session.document().apply("Unpin", Pins.setting(name, Optional.empty()))));
            });
    return fields;
  }

  /**
   * Only the user can say that a pose is the real one, so moving the target does not clear this.
   */
  private static List<Field> unplaced(Subject subject, List<Target> targets) {
    if (targets.size() != 1 || targets.get(0).unplaced().isEmpty()) {
      return List.of();
    }
    return List.of(
        Field.note("Unplaced: " + targets.get(0).unplaced().orElseThrow()),
        Field.buttons(
            "",
            List.of("Confirm This Pose"),
            pressed ->
                subject.change("Place the Target", own -> own.without(TargetKeys.UNPLACED))));
  }

  static List<Field> server(Subject subject, List<Target> targets) {
    Cell cell = subject.session().cell();
    List<Field> fields = new ArrayList<>();
    String robot = Field.common(targets, target -> cell.robotFor(target).name());
    fields.add(
        Field.choice(
                "Robot",
                robot,
                cell.robots().stream().map(Robot::name).toList(),
                name ->
                    subject.change(
                        "Robot", own -> own.with(Keys.ROBOT, name).without(TargetKeys.TOOL)))
            .explained("The robot that must reach the target."));
    if (!robot.isEmpty() && cell.robot(robot).tools().size() > 1) {
      List<String> tools = cell.robot(robot).tools().stream().map(Tool::name).toList();
      fields.add(
          subject
              .rows()
              .choice(TargetKeys.TOOL, "Tool", MOUNTED, tools)
              .explained("The tool that must reach the target."));
    }
    return fields;
  }

  /** The target takes the posture that is drawn for it. */
  private static Edit asPosture(Subject subject) throws InputException {
    PosedRobot drawn =
        subject
            .session()
            .posing()
            .orElseThrow(
                () -> new InputException("the target has no posture yet; wait for its verdict"));
    return JointTargetEdits.of(
        subject.first(), drawn.posture(), subject.session().layout().cell().axisValues());
  }

  private static String freedomOf(Goal goal) {
    return goal instanceof Goal.FullPose ? FIXED : goal instanceof Goal.Pointing ? FREE_SPIN : ANY;
  }

  private static Goal goalOf(String freedom, Pose pose) {
    return switch (freedom) {
      case FIXED -> new Goal.FullPose(pose);
      case FREE_SPIN -> new Goal.Pointing(pose.position(), pose.rotation().zAxis());
      default -> new Goal.Point(pose.position());
    };
  }
}
