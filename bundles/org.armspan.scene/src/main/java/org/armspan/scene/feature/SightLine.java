package org.armspan.scene.feature;

import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Vector3;

/**
 * The line of sight through the pointer, and the cone about it within which things draw the
 * pointer.
 *
 * @param direction of length one
 * @param reach the cone's radius at the origin
 * @param spread what that grows by with each metre; zero in a view without perspective
 */
public record SightLine(Vector3 origin, Vector3 direction, double reach, double spread) {
  Vector3 at(double depth) {
    return origin.plus(direction.times(depth));
  }

  double depthOf(Vector3 point) {
    return point.minus(origin).dot(direction);
  }

  double reachAt(Vector3 point) {
    return reach + spread * Math.max(0, depthOf(point));
  }

  /** How far a point appears from the pointer, as a share of the reach. */
  double miss(Vector3 point) {
    return depthOf(point) < 0
        ? Double.POSITIVE_INFINITY
        : point.minus(origin).across(direction).length() / reachAt(point);
  }

  /** The point between two others that is nearest to the line. */
  Vector3 nearestOn(Vector3 from, Vector3 to) {
    Vector3 way = to.minus(from).across(direction);
    double share = way.dot(way) > 0 ? origin.minus(from).dot(way) / way.dot(way) : 0;
    return from.plus(to.minus(from).times(Math.max(0, Math.min(1, share))));
  }

  /** Not finite if the line runs along the plane. */
  double depthOn(Feature plane) {
    return -plane.heightOf(origin) / plane.direction().dot(direction);
  }

  /** The line from the same eye through a point. */
  SightLine through(Vector3 point) {
    if (spread == 0) {
      return new SightLine(point.minus(direction.times(depthOf(point))), direction, reach, 0);
    }
    Vector3 eye = at(-reach / spread);
    Vector3 way = point.minus(eye).unit();
    return new SightLine(eye.plus(way.times(reach / spread)), way, reach, spread);
  }

  SightLine movedBy(Pose motion) {
    return new SightLine(motion.times(origin), motion.rotation().times(direction), reach, spread);
  }
}
