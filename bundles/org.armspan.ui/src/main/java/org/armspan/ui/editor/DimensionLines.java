package org.armspan.ui.editor;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.armspan.base.NumberText;
import org.armspan.cell.Cell;
import org.armspan.cell.Obstacle;
import org.armspan.cell.Placement;
import org.armspan.document.edit.Dimensions;
import org.armspan.document.edit.Item;
import org.armspan.document.edit.Placing;
import org.armspan.document.key.Keys;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Rotation;
import org.armspan.kinematics.Vector3;
import org.armspan.scene.feature.Feature;
import org.armspan.scene.feature.MeasuredAngle;
import org.armspan.scene.feature.Measurement;
import org.armspan.ui.scene.Annotation;
import org.armspan.ui.scene.Layer;
import org.armspan.ui.session.CellSession;
import org.armspan.ui.session.Figures;
import org.armspan.ui.session.Options;
import org.armspan.ui.session.ViewOverlays;

/** Draws dimensions, and says what they measure. */
public final class DimensionLines {
  private static final int DECIMALS = 2;

  private DimensionLines() {}

  static List<Annotation> keptIn(CellSession session) {
    return kept(session).stream()
        .filter(any -> Options.isOn(Layer.DIMENSIONS.name()))
        .flatMap(dimension -> of(dimension).stream())
        .toList();
  }

  /** Those of the cell file, as the cell is drawn. */
  public static List<Dimensions.Kept> kept(CellSession session) {
    return Dimensions.of(session.root(), item -> poseOf(session, item));
  }

  /** Where an item is drawn, also while a program plays. */
  public static Pose poseOf(CellSession session, Item item) {
    Cell drawn =
        session.overlays().still().map(ViewOverlays.Still::cell).orElseGet(session.layout()::cell);
    String name = item.name(session.root());
    Optional<Placement> placement =
        switch (item.kind()) {
          case FRAME -> Optional.of(new Placement(Optional.of(name), Pose.IDENTITY));
          case OBSTACLE ->
              drawn.obstacles().stream()
                  .filter(own -> own.name().equals(name))
                  .map(Obstacle::placement)
                  .findFirst();
          default -> Optional.empty();
        };
    return drawn.poseOf(
        placement.orElseGet(
            () ->
                new Placement(
                    item.in(session.root()).text(Keys.FRAME),
                    Placing.local(session.draft(), item))));
  }

  public static List<Annotation> of(Dimensions.Kept dimension) {
    Feature from = dimension.from();
    String text = textOf(dimension);
    if (dimension.to().isEmpty()) {
      Vector3 spoke = from.direction().perpendicular().times(from.radius());
      return List.of(
          new Annotation.Dimension(
              from.point().minus(spoke), from.point().plus(spoke), text, false));
    }
    Feature to = dimension.to().get();
    Measurement between = Measurement.of(from, to);
    if (dimension.along().isEmpty() && between.angle().isPresent()) {
      MeasuredAngle angle = between.angle().get();
      Vector3 vertex = angle.vertex();
      return List.of(
          new Annotation.Polyline(
              List.of(vertex.plus(angle.leg()), vertex, vertex.plus(angle.otherLeg())), "", false),
          new Annotation.Polyline(angle.arc(), text, false));
    }
    Vector3 start = dimension.along().isPresent() ? from.point() : between.from();
    Vector3 end = dimension.along().isPresent() ? start.plus(shiftOf(dimension)) : between.to();
    return List.of(
        new Annotation.Polyline(List.of(from.point(), start), "", false),
        new Annotation.Polyline(List.of(to.point(), end), "", false),
        new Annotation.Dimension(start, end, text, false));
  }

  /** Such as {@code 200 mm}, {@code x 30 mm}, {@code Ø10 mm} or {@code 45°}. */
  public static String textOf(Dimensions.Kept dimension) {
    if (dimension.to().isEmpty()) {
      return "Ø" + length(2 * dimension.from().radius());
    } else if (dimension.along().isPresent()) {
      return dimension.along().get().name().toLowerCase(Locale.ROOT)
          + " "
          + length(shiftOf(dimension).length());
    }
    Measurement between = Measurement.of(dimension.from(), dimension.to().get());
    return between
        .angle()
        .map(angle -> NumberText.brief(Math.toDegrees(angle.radians()), DECIMALS) + "°")
        .orElse(length(between.distance()));
  }

  public static String length(double metres) {
    return millimetres(metres) + " mm";
  }

  public static String millimetres(double metres) {
    return NumberText.brief(Figures.UNITS.fromMetres(metres), DECIMALS);
  }

  /** The part of the way between its two points that lies along its axis. */
  private static Vector3 shiftOf(Dimensions.Kept dimension) {
    Rotation axes = dimension.axes();
    Vector3 axis =
        List.of(axes.xAxis(), axes.yAxis(), axes.zAxis())
            .get(dimension.along().orElseThrow().ordinal());
    return axis.times(
        dimension.to().orElseThrow().point().minus(dimension.from().point()).dot(axis));
  }
}
