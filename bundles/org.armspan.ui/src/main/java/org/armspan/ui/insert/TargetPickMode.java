package org.armspan.ui.insert;

import java.util.List;
import java.util.Optional;
import org.armspan.cell.Robot;
import org.armspan.document.edit.Adding;
import org.armspan.document.edit.Item;
import org.armspan.document.edit.Kind;
import org.armspan.document.edit.Placing;
import org.armspan.document.equipment.Parts;
import org.armspan.ik.Goal;
import org.armspan.io.InputException;
import org.armspan.ui.editor.Pictures;
import org.armspan.ui.forms.Field;
import org.armspan.ui.help.ManualPage;
import org.armspan.ui.scene.PickedPoint;
import org.armspan.ui.session.CellSession;
import org.armspan.ui.session.Figures;
import org.armspan.ui.session.PickMode;

/** Adds a target at each click, with the tool pointing into the surface. */
final class TargetPickMode implements PickMode {
  private final CellSession session;
  private String robot;
  private double standOff;
  private boolean freeSpin = true;

  TargetPickMode(CellSession session, Robot robot) {
    this.session = session;
    this.robot = robot.name();
  }

  @Override
  public String title() {
    return "Adding targets";
  }

  @Override
  public ManualPage manualPage() {
    return ManualPage.ADDING;
  }

  @Override
  public String prompt() {
    return "Click on a surface. The tool will point straight into it.";
  }

  @Override
  public PickedPoint.Aim aim() {
    return PickedPoint.Aim.SURFACE;
  }

  @Override
  public List<Field> fields() {
    return List.of(
        Field.choice(
                "Robot",
                robot,
                session.cell().robots().stream().map(Robot::name).toList(),
                name -> robot = name)
            .explained("The robot that must reach the new targets."),
        Field.number("Stand-off (mm)", standOff, typed -> standOff = typed)
            .explained("How far above the surface each target lies."),
        Field.flag("Free spin", freeSpin, on -> freeSpin = on)
            .explained("Lets the tool turn about its own axis, as a torch or a drill may."));
  }

  /** The target goes into the frame of what was clicked, so that it moves with that. */
  @Override
  public boolean take(PickedPoint spot) throws InputException {
    Optional<String> frame =
        spot.part()
            .flatMap(part -> Pictures.itemOf(session.draft(), part))
            .map(Item::outermost)
            .flatMap(
                item -> Parts.surfaceOf(session.root(), item).or(() -> item.frame(session.root())))
            .map(item -> item.name(session.root()));
    Goal pointing =
        new Goal.Pointing(
            spot.point().plus(spot.normal().times(Figures.UNITS.toMetres(standOff))),
            spot.normal().times(-1));
    Goal goal = freeSpin ? pointing : new Goal.FullPose(Placing.poseOf(pointing));
    Item server =
        Item.named(session.root(), Kind.ROBOT, robot)
            .orElseThrow(() -> new InputException("choose the robot in Properties"));
    session
        .document()
        .apply(
            "Add a Target",
            Adding.of(
                Kind.TARGET,
                Insertion.targetFor(
                    session, session.cell().robots().get(server.index()), goal, frame)));
    return true;
  }
}
