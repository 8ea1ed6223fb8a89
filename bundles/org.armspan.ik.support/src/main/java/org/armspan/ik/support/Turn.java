package org.armspan.ik.support;

import org.armspan.kinematics.Vector3;

/**
 * An angle held as its cosine and sine, so that a chain of subproblems needs no trigonometry until
 * the joint values are read.
 */
public record Turn(double cos, double sin) {
  public static final Turn NONE = new Turn(1, 0);

  public static Turn of(double radians) {
    return new Turn(Math.cos(radians), Math.sin(radians));
  }

  /** The angle of a vector in the plane; no turn if the vector is zero. */
  public static Turn towards(double x, double y) {
    double length = Math.sqrt(x * x + y * y);
    return new Turn(length > 0 ? x / length : 1, length > 0 ? y / length : 0);
  }

  /** From -π to π. */
  public double radians() {
    return Math.atan2(sin, cos);
  }

  public Turn inverse() {
    return new Turn(cos, -sin);
  }

  /** A vector after this turn about a unit direction. */
  public Vector3 apply(Vector3 axis, Vector3 vector) {
    double along = (1 - cos) * axis.dot(vector);
    Vector3 sideways = axis.cross(vector);
    return new Vector3(
        cos * vector.x() + sin * sideways.x() + along * axis.x(),
        cos * vector.y() + sin * sideways.y() + along * axis.y(),
        cos * vector.z() + sin * sideways.z() + along * axis.z());
  }
}
