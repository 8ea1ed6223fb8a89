package org.armspan.ui.scene;

import java.util.List;
import java.util.Optional;
import org.armspan.kinematics.Vector3;

/**
 * A viewpoint and the picture that it fills. Places in the picture are in SWT's points, from its
 * top left corner.
 *
 * @param flat orthographic: all things have the scale that perspective gives to the focus
 */
record Projection(Viewpoint viewpoint, int width, int height, boolean flat) {
  /** The least sine of the angle at which a line of sight must meet a plane to give a point. */
  private static final double GRAZING = 0.01;

  /** A place in the picture. */
  record Place(double x, double y) {
    double distanceTo(Place other) {
      return Math.hypot(x - other.x, y - other.y);
    }

    double distanceTo(Place from, Place to) {
      Vector3 way = new Vector3(to.x - from.x, to.y - from.y, 0);
      Vector3 here = new Vector3(x - from.x, y - from.y, 0);
      double along = way.length() > 0 ? here.dot(way) / way.dot(way) : 0;
      return here.distanceTo(way.times(Math.max(0, Math.min(1, along))));
    }

    Place plus(double right, double down) {
      return new Place(x + right, y + down);
    }
  }

  Projection {
    width = Math.max(1, width);
    height = Math.max(1, height);
  }

  Projection(Viewpoint viewpoint, int width, int height) {
    this(viewpoint, width, height, false);
  }

  double aspect() {
    return (double) width / height;
  }

  /** The length that one point covers, one metre from the eye. */
  double pointSize() {
    return 2 * Viewpoint.HALF_HEIGHT / height;
  }

  /** The length that one point covers at a point of the cell. */
  double sizeAt(Vector3 point) {
    return sizeAt(viewpoint.depthOf(point));
  }

  Place centre() {
    return new Place(width / 2.0, height / 2.0);
  }

  /** Where a point appears; empty if it is behind the eye. */
  Optional<Place> placeOf(Vector3 point) {
    double size = sizeAt(point);
    if (!(size > 0)) {
      return Optional.empty();
    }
    Vector3 way = point.minus(viewpoint.focus());
    return Optional.of(
        centre().plus(way.dot(viewpoint.right()) / size, -way.dot(viewpoint.up()) / size));
  }

  /** False only if no point of a ball is in the picture. */
  boolean mayShow(Vector3 centre, double radius) {
    double size = sizeAt(viewpoint.depthOf(centre) + radius);
    Vector3 way = centre.minus(viewpoint.focus());
    return size > 0
        && Math.abs(way.dot(viewpoint.right())) - radius <= size * width / 2
        && Math.abs(way.dot(viewpoint.up())) - radius <= size * height / 2;
  }

  /** Where some points appear; none if any is behind the eye. */
  List<Place> placesOf(List<Vector3> points) {
    List<Place> places = points.stream().flatMap(point -> placeOf(point).stream()).toList();
    return places.size() == points.size() ? places : List.of();
  }

  /** The point that appears at a place and lies at a depth. */
  Vector3 pointAt(Place place, double depth) {
    Vector3 aside =
        viewpoint
            .right()
            .times(place.x - width / 2.0)
            .plus(viewpoint.up().times(height / 2.0 - place.y));
    return viewpoint.eye().minus(viewpoint.back().times(depth)).plus(aside.times(sizeAt(depth)));
  }

  /** The unit direction of the line of sight through a place. */
  Vector3 sightAt(Place place) {
    return pointAt(place, 2).minus(pointAt(place, 1)).unit();
  }

  /** The point of a plane that appears at a place, unless that is above its horizon. */
  Optional<Vector3> onPlane(Place place, Vector3 inPlane, Vector3 normal) {
    Vector3 start = pointAt(place, 0);
    Vector3 sight = sightAt(place);
    double along = inPlane.minus(start).dot(normal) / sight.dot(normal);
    return Math.abs(sight.dot(normal)) > GRAZING && (flat || along > 0)
        ? Optional.of(start.plus(sight.times(along)))
        : Optional.empty();
  }

  private double sizeAt(double depth) {
    return (flat ? viewpoint.distance() : depth) * pointSize();
  }
}
