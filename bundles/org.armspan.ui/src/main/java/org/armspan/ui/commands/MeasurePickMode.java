package org.armspan.ui.commands;

import java.util.ArrayList;
import java.util.List;
import org.armspan.base.NumberText;
import org.armspan.kinematics.Vector3;
import org.armspan.ui.help.ManualPage;
import org.armspan.ui.scene.Annotation;
import org.armspan.ui.scene.PickedPoint;
import org.armspan.ui.session.Figures;
import org.armspan.ui.session.PickMode;

/** Measures between pairs of points. */
final class MeasurePickMode implements PickMode {
  private final List<Vector3> points = new ArrayList<>();

  @Override
  public String title() {
    return "Measuring";
  }

  @Override
  public ManualPage manualPage() {
    return ManualPage.MOUSE_AND_KEYS;
  }

  @Override
  public String prompt() {
    if (points.size() < 2) {
      return "Click on the "
          + (points.isEmpty() ? "first" : "second")
          + " point. The pointer snaps to corners and targets.";
    }
    Vector3 way = points.get(1).minus(points.get(0));
    return length(way.length())
        + ":   x "
        + length(way.x())
        + "   y "
        + length(way.y())
        + "   z "
        + length(way.z());
  }

  @Override
  public PickedPoint.Aim aim() {
    return PickedPoint.Aim.CORNER;
  }

  @Override
  public List<Annotation> annotations() {
    return points.size() == 2
        ? List.of(
            new Annotation.Dimension(
                points.get(0),
                points.get(1),
                length(points.get(0).distanceTo(points.get(1))),
                false))
        : points.stream().<Annotation>map(point -> new Annotation.Mark(point, "")).toList();
  }

  @Override
  public boolean take(PickedPoint spot) {
    if (points.size() == 2) {
      points.clear();
    }
    points.add(spot.point());
    return true;
  }

  private static String length(double metres) {
    return NumberText.brief(Figures.UNITS.fromMetres(metres), 1) + " mm";
  }
}
