package org.armspan.ui.insert;

import java.util.List;
import java.util.Optional;
import org.armspan.cell.Cell;
import org.armspan.cell.Placement;
import org.armspan.cell.Robot;
import org.armspan.cell.Target;
import org.armspan.cell.TaughtPosture;
import org.armspan.document.draft.GoalValues;
import org.armspan.document.edit.Adding;
import org.armspan.document.edit.Axes;
import org.armspan.document.edit.Edit;
import org.armspan.document.edit.Item;
import org.armspan.document.edit.JointTargetEdits;
import org.armspan.document.edit.Kind;
import org.armspan.document.edit.Pins;
import org.armspan.document.edit.Placing;
import org.armspan.document.key.TargetKeys;
import org.armspan.ik.Goal;
import org.armspan.io.InputException;
import org.armspan.io.key.Entry;
import org.armspan.kinematics.Pose;
import org.armspan.ui.scene.PosedRobot;
import org.armspan.ui.session.CellSession;
import org.armspan.ui.session.ViewOverlays;

/**
 * Makes a target of the robot as it is shown: the pose of its tool, its posture and its external
 * axes.
 *
 * @param atRest whether nobody has chosen the posture, which is then not kept
 */
public record Teaching(CellSession session, Cell shown, PosedRobot posing, boolean atRest) {
  /** For a cell that has a robot. */
  public static Teaching of(CellSession session) {
    Optional<ViewOverlays.Still> still = session.overlays().still();
    Robot robot = session.cell().robots().get(session.currentRobot().orElseThrow().index());
    Optional<PosedRobot> posing = still.flatMap(ViewOverlays.Still::posing).or(session::posing);
    return new Teaching(
        session,
        still.map(ViewOverlays.Still::cell).orElseGet(session.layout()::cell),
        posing.orElseGet(() -> PosedRobot.atRest(robot)),
        posing.isEmpty());
  }

  Edit ofNewTarget() {
    Optional<String> frame = session.jog().frameIn(shown);
    Pose inCell = Placing.ofFrame(session.draft(), frame).times(tcpIn(frame));
    Entry target =
        Insertion.targetFor(session.draft(), posing.robot(), new Goal.FullPose(inCell), frame);
    return Adding.of(Kind.TARGET, withStance(target, frame));
  }

  /** The target keeps its name, its frame, its freedoms and all that refers to it. */
  public Edit again(Item item) throws InputException {
    Target old = session.cell().targets().get(item.index());
    if (session.cell().robotFor(old).stationaryFor(old).isPresent()) {
      throw new InputException(old.name() + " is a point of a held part, which cannot be taught");
    }
    Pose pose = tcpIn(old.frame());
    Goal goal =
        old.goal() instanceof Goal.FullPose
            ? new Goal.FullPose(pose)
            : old.goal() instanceof Goal.Pointing
                ? new Goal.Pointing(pose.position(), pose.rotation().zAxis())
                : new Goal.Point(pose.position());
    Edit moved =
        Edit.ofEach(
                List.of(item),
                own ->
                    withStance(GoalValues.withGoal(own, goal), old.frame())
                        .without(TargetKeys.UNPLACED))
            .then(none -> Pins.setting(old.name(), Optional.empty()));
    return old.joints().isEmpty()
        ? moved
        : moved
            .then(none -> Edit.ofEach(List.of(item), own -> own.without(TargetKeys.FLAGS)))
            .then(none -> JointTargetEdits.of(item, posing.posture(), shown.axisValues()));
  }

  private Pose tcpIn(Optional<String> frame) {
    return shown.poseOf(new Placement(frame, Pose.IDENTITY)).inverse().times(posing.tcpIn(shown));
  }

  private Entry withStance(Entry bare, Optional<String> frame) {
    Robot robot = posing.robot();
    Entry target = bare;
    for (Optional<String> carried : List.of(robot.placement().frame(), frame)) {
      for (String name : shown.axesUnder(carried)) {
        target = shown.isDeviceAxis(name) ? target : Axes.withValueOf(target, name, shown);
      }
    }
    return target
        .with(
            TargetKeys.TOOL,
            Optional.of(posing.tool().name())
                .filter(
                    name ->
                        bare.has(TargetKeys.TOOL) || !posing.tool().equals(robot.mountedTool())))
        .with(
            TargetKeys.FLAGS,
            Optional.of(TaughtPosture.flagsOf(robot.model(), posing.posture()).text())
                .filter(any -> !atRest));
  }
}
