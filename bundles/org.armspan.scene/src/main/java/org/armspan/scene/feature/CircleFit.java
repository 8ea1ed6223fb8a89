package org.armspan.scene.feature;

import java.util.List;
import java.util.Optional;
import org.armspan.kinematics.Vector3;

/** Finds the circle that some points lie on. */
final class CircleFit {
  private CircleFit() {}

  /**
   * Empty unless each point is within a tolerance of it. The points run anticlockwise about its
   * normal. It is the least-squares fit of Kåsa, "A circle fitting procedure and its error
   * analysis", IEEE Trans. Instrumentation and Measurement 25, 1976.
   */
  static Optional<Feature> of(List<Vector3> points, double tolerance) {
    Vector3 mean = points.stream().reduce(Vector3.ZERO, Vector3::plus).times(1.0 / points.size());
    Vector3 area = areaOf(points);
    if (!(area.length() > 0)) {
      return Optional.empty();
    }
    Vector3 normal = area.unit();
    Vector3 u = normal.perpendicular();
    Vector3 v = normal.cross(u);
    double uu = 0;
    double uv = 0;
    double vv = 0;
    double us = 0;
    double vs = 0;
    for (Vector3 point : points) {
      double x = point.minus(mean).dot(u);
      double y = point.minus(mean).dot(v);
      uu += x * x;
      uv += x * y;
      vv += y * y;
      us += x * (x * x + y * y) / 2;
      vs += y * (x * x + y * y) / 2;
    }
    double determinant = uu * vv - uv * uv;
    Vector3 centre =
        mean.plus(u.times((us * vv - vs * uv) / determinant))
            .plus(v.times((vs * uu - us * uv) / determinant));
    double radius = points.stream().mapToDouble(centre::distanceTo).average().orElseThrow();
    Feature circle = Feature.circle(centre, normal, radius);
    return points.stream()
            .allMatch(
                point ->
                    Math.abs(point.distanceTo(centre) - radius) <= tolerance
                        && Math.abs(circle.heightOf(point)) <= tolerance)
        ? Optional.of(circle)
        : Optional.empty();
  }

  /** The vector area of the polygon with some corners. */
  static Vector3 areaOf(List<Vector3> corners) {
    Vector3 first = corners.get(0);
    Vector3 sum = Vector3.ZERO;
    for (int i = 2; i < corners.size(); i++) {
      sum = sum.plus(corners.get(i - 1).minus(first).cross(corners.get(i).minus(first)));
    }
    return sum.times(0.5);
  }
}
