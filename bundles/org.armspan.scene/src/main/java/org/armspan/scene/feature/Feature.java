package org.armspan.scene.feature;

import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Vector3;

/**
 * Something exact that is measured from, or aligned by.
 *
 * @param point of the line or the plane; a circle's centre
 * @param direction of length one: along a line, or the normal of a plane or a circle
 * @param radius zero unless it is a circle
 */
public record Feature(Form form, Vector3 point, Vector3 direction, double radius) {
  /** What kind of thing it is. */
  public enum Form {
    POINT,
    LINE,
    PLANE,
    /** It also stands for its axis. */
    CIRCLE
  }

  public static Feature point(Vector3 point) {
    return new Feature(Form.POINT, point, Vector3.Z, 0);
  }

  public static Feature line(Vector3 point, Vector3 direction) {
    return new Feature(Form.LINE, point, direction.unit(), 0);
  }

  public static Feature plane(Vector3 point, Vector3 normal) {
    return new Feature(Form.PLANE, point, normal.unit(), 0);
  }

  public static Feature circle(Vector3 centre, Vector3 normal, double radius) {
    return new Feature(Form.CIRCLE, centre, normal.unit(), radius);
  }

  public Feature movedBy(Pose motion) {
    return new Feature(form, motion.times(point), motion.rotation().times(direction), radius);
  }

  /** With its direction the other way. */
  public Feature reversed() {
    return new Feature(form, point, direction.times(-1), radius);
  }

  /** How far a point lies from this one's, along the direction. */
  public double heightOf(Vector3 other) {
    return other.minus(point).dot(direction);
  }

  /** The point of its line or axis that is nearest to another. */
  Vector3 onAxis(Vector3 other) {
    return point.plus(direction.times(heightOf(other)));
  }
}
