package org.armspan.ui.scene;

import com.jme3.math.ColorRGBA;
import java.util.List;
import java.util.stream.IntStream;
import org.armspan.base.NumberText;
import org.armspan.kinematics.Turns;
import org.armspan.kinematics.Vector3;
import org.armspan.scene.feature.Feature;
import org.armspan.scene.feature.Snap;
import org.armspan.ui.scene.Projection.Place;

/** Shows what a click would take, before the click. Sizes are in points. */
record SnapMark(AnnotationRenderer overlay) {
  static final ColorRGBA COLOUR = new ColorRGBA(1, 0.78f, 0.1f, 1);

  private static final double SIZE = 6;
  private static final double NORMAL_LENGTH = 30;

  /** More dots than this would slow the pointer down. */
  private static final int MOST_HOLES = 2000;

  void draw(Snap snap, PickedPoint.Aim aim) {
    Projection projection = overlay.painter().projection();
    Strokes strokes = overlay.strokes();
    boolean whole = aim == PickedPoint.Aim.FACE || aim == PickedPoint.Aim.HOLES;
    if (whole || aim != PickedPoint.Aim.SURFACE && snap.kind() != Snap.Kind.FACE) {
      strokes.line(projection.placesOf(snap.outline()), 2, COLOUR);
    }
    if (aim == PickedPoint.Aim.HOLES) {
      snap.holes().stream()
          .limit(MOST_HOLES)
          .flatMap(hole -> projection.placeOf(hole.point()).stream())
          .forEach(at -> strokes.dot(at, 4, COLOUR));
    }
    Vector3 point = snap.point();
    Vector3 way = aim == PickedPoint.Aim.AXIS ? snap.feature().direction() : snap.normal();
    Vector3 stroke = way.times(NORMAL_LENGTH * projection.sizeAt(point));
    Vector3 foot = aim == PickedPoint.Aim.AXIS ? point.minus(stroke) : point;
    for (Place at : projection.placesOf(List.of(point))) {
      if (aim != PickedPoint.Aim.HOLES) {
        strokes.line(projection.placesOf(List.of(foot, point.plus(stroke))), 1.5, ColorRGBA.White);
        mark(snap.kind(), at);
      }
      overlay.write(textOf(snap, aim), at.plus(SIZE, SIZE), Labels.Style.STRONG);
    }
  }

  /** As in CAD programs: a square on a corner, a triangle on a midpoint, and a ring on a centre. */
  private void mark(Snap.Kind kind, Place at) {
    int corners =
        switch (kind) {
          case CORNER -> 4;
          case MIDPOINT -> 3;
          case HOLE_CENTRE, CIRCLE_CENTRE, ARC_CENTRE, FACE_CENTRE, TARGET, FRAME -> 16;
          default -> 0;
        };
    if (corners > 0) {
      overlay
          .strokes()
          .line(
              IntStream.rangeClosed(0, corners)
                  .mapToDouble(i -> Turns.ONE * (i + 0.5) / corners)
                  .mapToObj(angle -> at.plus(SIZE * Math.sin(angle), SIZE * Math.cos(angle)))
                  .toList(),
              2,
              COLOUR);
    }
    overlay.strokes().dot(at, corners > 0 ? 2 : 4, kind.isSurface() ? ColorRGBA.White : COLOUR);
  }

  private static String textOf(Snap snap, PickedPoint.Aim aim) {
    if (aim == PickedPoint.Aim.HOLES) {
      List<String> sizes =
          snap.holes().stream()
              .map(Feature::radius)
              .sorted()
              .map(radius -> "Ø" + text(2 * radius))
              .distinct()
              .toList();
      return sizes.isEmpty()
          ? "No round hole"
          : NumberText.count(snap.holes().size(), "hole") + ": " + String.join(", ", sizes);
    }
    double radius = snap.feature().radius();
    String size =
        radius == 0
            ? ""
            : snap.kind() == Snap.Kind.ARC_CENTRE ? " R" + text(radius) : " Ø" + text(2 * radius);
    Vector3 at = snap.point();
    return snap.kind().title()
        + size
        + "   "
        + text(at.x())
        + ", "
        + text(at.y())
        + ", "
        + text(at.z());
  }

  private static String text(double metres) {
    return NumberText.brief(1000 * metres, 2);
  }
}
