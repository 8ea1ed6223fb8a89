package org.armspan.ui.commands;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.armspan.cell.Cell;
import org.armspan.cell.Floors;
import org.armspan.cell.Obstacle;
import org.armspan.document.edit.Item;
import org.armspan.document.edit.Kind;
import org.armspan.io.Units;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Range;
import org.armspan.kinematics.Rotation;
import org.armspan.kinematics.Vector3;
import org.armspan.scene.Bounds;
import org.armspan.scene.feature.Feature;
import org.armspan.ui.forms.Field;
import org.armspan.ui.help.ManualPage;
import org.armspan.ui.scene.PickedPoint;
import org.armspan.ui.session.CellSession;
import org.armspan.ui.session.Figures;
import org.armspan.ui.session.PickMode;
import org.armspan.ui.session.ViewAids;

/** Sets the plane that cuts the obstacles open. The cut stays when the pick mode ends. */
final class SectionPickMode implements PickMode {
  private static final List<Vector3> AXES = List.of(Vector3.X, Vector3.Y, Vector3.Z);
  private static final List<String> WAYS = List.of("x", "y", "z", "The face that I click");

  private final CellSession session;
  private final ViewAids aids;
  private final Bounds extent;
  private boolean byFace;

  /**
   * A new section goes through the middle of the selected obstacles, or of all, and faces the eye.
   */
  SectionPickMode(CellSession session, Vector3 towardsEye) {
    this.session = session;
    aids = ViewAids.of(session);
    extent = extentOf(session);
    if (aids.section().isEmpty()) {
      Vector3 axis =
          AXES.stream()
              .max(Comparator.comparingDouble(own -> Math.abs(own.dot(towardsEye))))
              .orElseThrow();
      set(Feature.plane(extent.centre(), axis.times(Math.signum(axis.dot(towardsEye)))));
    }
    byFace = axisOf(plane()).isEmpty();
  }

  @Override
  public String title() {
    return "Section plane";
  }

  @Override
  public ManualPage manualPage() {
    return ManualPage.SECTIONS;
  }

  @Override
  public String prompt() {
    return byFace
        ? "Click on a flat face to cut along it."
        : "Click on a point or a hole to cut through it, or move the slider in Properties.";
  }

  @Override
  public PickedPoint.Aim aim() {
    return byFace ? PickedPoint.Aim.FACE : PickedPoint.Aim.FEATURE;
  }

  @Override
  public List<Field> fields() {
    Feature plane = plane();
    Vector3 way = axisOf(plane).map(AXES::get).orElse(plane.direction());
    Range range = extent.movedBy(Pose.turned(Rotation.withZAlong(way).inverse())).z();
    double now = plane.point().dot(way);
    Units units = Figures.UNITS;
    return List.of(
        Field.choice(
                "Square to",
                WAYS.get(byFace ? 3 : axisOf(plane).orElse(3)),
                WAYS,
                chosen -> turnTo(WAYS.indexOf(chosen)))
            .explained(
                "The axis of the cell that the plane is square to, or a face that it lies along."),
        Field.slider(
                "At (mm)",
                units.fromMetres(now),
                new Range(
                    Math.floor(units.fromMetres(Math.min(now, range.lower()))),
                    Math.ceil(units.fromMetres(Math.max(now, range.upper())))),
                typed ->
                    set(
                        Feature.plane(
                            plane().point().across(way).plus(way.times(units.toMetres(typed))),
                            plane().direction())))
            .explained("How far the plane is from the cell's origin."),
        Field.buttons("", List.of("Other Side"), pressed -> set(plane().reversed()))
            .explained("Cuts away the other half."),
        Field.buttons(
            "",
            List.of("Remove the Cut"),
            pressed -> {
              session.setPickMode(Optional.empty());
              aids.setSection(Optional.empty());
            }));
  }

  @Override
  public boolean take(PickedPoint spot) {
    set(Feature.plane(spot.point(), byFace ? spot.normal() : plane().direction()));
    return true;
  }

  private void turnTo(int way) {
    byFace = way == AXES.size();
    set(byFace ? plane() : Feature.plane(plane().point(), AXES.get(way)));
  }

  private Feature plane() {
    return aids.section().orElse(Feature.plane(extent.centre(), Vector3.X));
  }

  private void set(Feature plane) {
    aids.setSection(Optional.of(plane));
  }

  private static Optional<Integer> axisOf(Feature plane) {
    return IntStream.range(0, AXES.size())
        .filter(i -> AXES.get(i).cross(plane.direction()).length() == 0)
        .boxed()
        .findFirst();
  }

  private static Bounds extentOf(CellSession session) {
    Cell cell = session.cell();
    List<Obstacle> selected =
        Item.all(session.root(), Kind.OBSTACLE).stream()
            .filter(
                item ->
                    session.selection().stream()
                        .anyMatch(own -> item.isCarriedBy(own.outermost(), session.root())))
            .map(item -> cell.obstacles().get(item.index()))
            .toList();
    return (selected.isEmpty() ? cell.obstacles() : selected)
        .stream()
            .filter(obstacle -> !Floors.isFloor(cell, obstacle))
            .flatMap(
                obstacle ->
                    obstacle.pieces().stream()
                        .map(
                            piece ->
                                Bounds.of(
                                    piece.shape(),
                                    cell.poseOf(obstacle.placement()).times(piece.ownerToShape()))))
            .reduce(Bounds::with)
            .orElse(new Bounds(Vector3.ZERO, Vector3.ZERO).grown(1));
  }
}
