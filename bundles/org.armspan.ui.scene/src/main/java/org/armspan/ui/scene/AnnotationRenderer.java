package org.armspan.ui.scene;

import com.jme3.math.ColorRGBA;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Rotation;
import org.armspan.kinematics.Turns;
import org.armspan.kinematics.Vector3;
import org.armspan.ui.scene.Projection.Place;

/** Draws frames and annotations over one picture. Sizes are in points. */
record AnnotationRenderer(ScreenPainter painter, Strokes strokes, Labels labels) {
  private static final ColorRGBA ALARM = new ColorRGBA(1, 0.25f, 0.25f, 1);
  private static final double AXIS_LENGTH = 20;
  private static final double TICK = 6;
  private static final double RING_RADIUS = 38;
  private static final int RING_CORNERS = 40;
  private static final double LABEL_GAP = 10;

  void frame(Pose pose, boolean selected) {
    double length = AXIS_LENGTH * painter.projection().sizeAt(pose.position());
    for (int axis = 0; axis < 3; axis++) {
      Vector3 tip = pose.position().plus(Arrows.axisOf(pose, axis).times(length));
      strokes.line(placesOf(List.of(pose.position(), tip)), 1.5, Arrows.colourOf(axis));
    }
    placesOf(List.of(pose.position()))
        .forEach(at -> strokes.dot(at, selected ? 4.5 : 3, ColorRGBA.White));
  }

  void draw(Annotation annotation) {
    if (annotation instanceof Annotation.Dimension dimension) {
      draw(dimension);
    } else if (annotation instanceof Annotation.Ring ring) {
      draw(ring);
    } else if (annotation instanceof Annotation.Polyline line) {
      List<Place> path = placesOf(line.points());
      strokes.line(
          path, line.chosen() ? 2 : 1.2, line.chosen() ? SnapMark.COLOUR : ColorRGBA.White);
      if (!path.isEmpty()) {
        write(line.text(), path.get(path.size() / 2), Labels.Style.PLAIN);
      }
    } else if (annotation instanceof Annotation.Mark mark) {
      for (Place at : placesOf(List.of(mark.point()))) {
        strokes.dot(at, 4, ColorRGBA.White);
        write(mark.text(), at, Labels.Style.STRONG);
      }
    }
  }

  /** Writes to the right of a place and below it, where a target's name is not. */
  void write(String text, Place at, Labels.Style style) {
    strokes.flush(painter);
    if (!text.isEmpty()) {
      Labels.Label label = labels.of(text, style, painter);
      label.draw(
          painter,
          Math.max(0, Math.min(at.x() + LABEL_GAP, painter.projection().width() - label.width())),
          at.y() + LABEL_GAP);
    }
  }

  private void draw(Annotation.Dimension dimension) {
    List<Place> ends = placesOf(List.of(dimension.from(), dimension.to()));
    if (ends.isEmpty()) {
      return;
    }
    ColorRGBA colour = dimension.alarming() ? ALARM : ColorRGBA.White;
    Place from = ends.get(0);
    Place to = ends.get(1);
    double angle = Math.atan2(to.y() - from.y(), to.x() - from.x());
    double right = TICK * Math.sin(angle);
    double down = -TICK * Math.cos(angle);
    strokes.line(ends, 1.5, colour);
    ends.forEach(
        end -> strokes.line(List.of(end.plus(right, down), end.plus(-right, -down)), 1.5, colour));
    Place middle = new Place((from.x() + to.x()) / 2, (from.y() + to.y()) / 2);
    write(dimension.text(), middle, dimension.alarming() ? Labels.Style.ALARM : Labels.Style.PLAIN);
  }

  private void draw(Annotation.Ring ring) {
    Vector3 spoke =
        ring.direction()
            .perpendicular()
            .times(RING_RADIUS * painter.projection().sizeAt(ring.centre()));
    List<Place> path =
        placesOf(
            IntStream.rangeClosed(0, RING_CORNERS)
                .mapToObj(
                    i ->
                        Rotation.about(ring.direction(), Turns.ONE * i / RING_CORNERS).times(spoke))
                .map(ring.centre()::plus)
                .toList());
    strokes.line(path, 3, ALARM);
    path.stream()
        .max(Comparator.comparingDouble(Place::x))
        .ifPresent(at -> write(ring.text(), at, Labels.Style.ALARM));
  }

  private List<Place> placesOf(List<Vector3> points) {
    return painter.projection().placesOf(points);
  }
}
