package org.armspan.ui.insert;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.armspan.base.NumberText;
import org.armspan.cell.Cell;
import org.armspan.cell.Robot;
import org.armspan.document.draft.GoalValues;
import org.armspan.document.edit.Adding;
import org.armspan.document.edit.Edit;
import org.armspan.document.edit.FreshNames;
import org.armspan.document.edit.Item;
import org.armspan.document.edit.Kind;
import org.armspan.document.edit.Mentions;
import org.armspan.document.edit.OwnFrames;
import org.armspan.document.edit.Placing;
import org.armspan.document.key.Keys;
import org.armspan.ik.Goal;
import org.armspan.io.InputException;
import org.armspan.io.key.Amount;
import org.armspan.io.key.Entry;
import org.armspan.io.key.TypedAmount;
import org.armspan.io.text.Wording;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Rotation;
import org.armspan.kinematics.Vector3;
import org.armspan.scene.feature.Feature;
import org.armspan.ui.editor.DimensionLines;
import org.armspan.ui.forms.Field;
import org.armspan.ui.help.ManualPage;
import org.armspan.ui.scene.PickedPoint;
import org.armspan.ui.session.CellSession;
import org.armspan.ui.session.Figures;
import org.armspan.ui.session.PickMode;

/**
 * Adds a target at each click, or on each hole of a face, with the tool pointing into the surface.
 */
final class TargetPickMode implements PickMode {
  /** In metres: sizes and places that differ by less are the same. */
  private static final double SAME = 1e-5;

  private final CellSession session;
  private final boolean onHoles;
  private String robot;
  private double standOff;
  private boolean freeSpin = true;
  private String diameter = "";
  private String outcome = "";

  TargetPickMode(CellSession session, Robot robot, boolean onHoles) {
    this.session = session;
    this.robot = robot.name();
    this.onHoles = onHoles;
  }

  @Override
  public String title() {
    return onHoles ? "Targets on holes" : "Adding targets";
  }

  @Override
  public ManualPage manualPage() {
    return onHoles ? ManualPage.HOLE_TARGETS : ManualPage.SNAPPING;
  }

  @Override
  public String prompt() {
    return onHoles
        ? outcome + "Click on a flat face. Each of its round holes gets a target."
        : "Click on a surface or a hole for the tool to point into. " + SNAPS;
  }

  @Override
  public PickedPoint.Aim aim() {
    return onHoles ? PickedPoint.Aim.HOLES : PickedPoint.Aim.FEATURE;
  }

  @Override
  public List<Field> fields() {
    List<Field> fields = new ArrayList<>();
    fields.add(
        Field.choice(
                "Robot",
                robot,
                session.cell().robots().stream().map(Robot::name).toList(),
                name -> robot = name)
            .explained("The robot that must reach the targets."));
    if (onHoles) {
      fields.add(
          Field.text(
                  "Diameter (mm)",
                  diameter,
                  typed -> {
                    diameterOf(typed);
                    diameter = typed;
                  })
              .explained("Only the holes of this diameter get a target.")
              .hinted("Any"));
    }
    fields.add(
        Field.number("Stand-off (mm)", standOff, typed -> standOff = typed)
            .explained("How far above the surface each target lies."));
    fields.add(
        Field.flag("Free spin", freeSpin, on -> freeSpin = on)
            .explained("The tool may turn about its own axis."));
    return fields;
  }

  /** The targets go into a frame that moves with what was clicked. */
  @Override
  public boolean take(PickedPoint spot) throws InputException {
    Item item =
        Item.named(session.root(), Kind.ROBOT, robot)
            .orElseThrow(() -> new InputException("choose the robot in Properties"));
    Robot server = session.cell().robots().get(item.index());
    List<Goal> goals =
        onHoles
            ? goalsOn(spot.snap().holes(), server)
            : List.of(goalAt(spot.point(), spot.normal()));
    Optional<String> group =
        Optional.of(new FreshNames(Mentions.groups(session.root())).take("holes"))
            .filter(any -> onHoles);
    Edit framing =
        spot.part()
            .map(part -> OwnFrames.following(part.piece()))
            .orElse(draft -> new Edit.Result(draft.root()));
    session
        .document()
        .apply(
            onHoles ? "Add Targets on Holes" : "Add a Target",
            framing.then(frame -> adding(server, goals, group, frame)));
    outcome = "Added " + NumberText.count(goals.size(), "target") + ". ";
    return true;
  }

  private static Edit adding(
      Robot server, List<Goal> goals, Optional<String> group, List<Item> inFrame) {
    return draft -> {
      Optional<String> frame = inFrame.stream().findFirst().map(item -> item.name(draft.root()));
      List<Entry> targets = new ArrayList<>();
      for (Goal goal : goals) {
        Entry target = Insertion.targetFor(draft, server, goal, frame).with(Keys.GROUP, group);
        target = GoalValues.withGoal(target, rounded(GoalValues.goal(target)));
        targets.add(group.isPresent() ? target.with(Keys.NAME, "hole-1") : target);
      }
      return Adding.all(Kind.TARGET, targets).applyTo(draft);
    };
  }

  private List<Goal> goalsOn(List<Feature> holes, Robot server) throws InputException {
    if (holes.isEmpty()) {
      throw new InputException("this face has no round hole");
    }
    OptionalDouble wanted = diameterOf(diameter);
    List<Feature> fitting =
        holes.stream()
            .filter(
                hole ->
                    wanted.isEmpty() || Math.abs(2 * hole.radius() - wanted.getAsDouble()) < SAME)
            .toList();
    if (fitting.isEmpty()) {
      throw new InputException(
          "no hole of this face has that diameter; it has "
              + Wording.list(
                  holes.stream()
                      .map(Feature::radius)
                      .sorted()
                      .map(radius -> DimensionLines.length(2 * radius))
                      .distinct()
                      .toList()));
    }
    Cell cell = session.cell();
    List<Vector3> taken =
        cell.targets().stream()
            .filter(target -> cell.robotFor(target).name().equals(server.name()))
            .map(target -> cell.goalOf(target).position())
            .toList();
    List<Goal> goals =
        fitting.stream()
            .map(hole -> goalAt(hole.point(), hole.direction()))
            .filter(goal -> taken.stream().noneMatch(old -> old.distanceTo(goal.position()) < SAME))
            .toList();
    if (goals.isEmpty()) {
      throw new InputException("each of these holes has its target already");
    }
    return goals;
  }

  private Goal goalAt(Vector3 point, Vector3 normal) {
    Goal pointing =
        new Goal.Pointing(
            point.plus(normal.times(Figures.UNITS.toMetres(standOff))), normal.times(-1));
    return freeSpin ? pointing : new Goal.FullPose(Placing.poseOf(pointing));
  }

  /** To a micrometre, since finer digits are noise. */
  private static Goal rounded(Goal goal) {
    Vector3 at = goal.position().times(1e6);
    Vector3 shift =
        new Vector3(Math.rint(at.x()), Math.rint(at.y()), Math.rint(at.z())).minus(at).times(1e-6);
    return goal.seenFrom(new Pose(shift, Rotation.IDENTITY));
  }

  /** In metres; empty for any. */
  private static OptionalDouble diameterOf(String typed) throws InputException {
    return typed.isEmpty()
        ? OptionalDouble.empty()
        : OptionalDouble.of(
            Figures.UNITS.toMetres(TypedAmount.parse(typed, Amount.Measure.LENGTH)));
  }
}
