package org.armspan.kinematics;

/** A point or a direction. Lengths are in metres. */
public record Vector3(double x, double y, double z) {
  public static final Vector3 ZERO = new Vector3(0, 0, 0);
  public static final Vector3 X = new Vector3(1, 0, 0);
  public static final Vector3 Y = new Vector3(0, 1, 0);
  public static final Vector3 Z = new Vector3(0, 0, 1);

  public Vector3 plus(Vector3 other) {
    return new Vector3(x + other.x, y + other.y, z + other.z);
  }

  public Vector3 minus(Vector3 other) {
    return new Vector3(x - other.x, y - other.y, z - other.z);
  }

  public Vector3 times(double factor) {
    return new Vector3(x * factor, y * factor, z * factor);
  }

  public double dot(Vector3 other) {
    return x * other.x + y * other.y + z * other.z;
  }

  public Vector3 cross(Vector3 other) {
    return new Vector3(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  public double length() {
    return Math.sqrt(dot(this));
  }

  public double distanceTo(Vector3 other) {
    return minus(other).length();
  }

  /** The angle between two directions, from 0 to π. */
  public double angleTo(Vector3 other) {
    return Turns.ofDirection(dot(other), cross(other).length());
  }

  public boolean isFinite() {
    return Double.isFinite(x) && Double.isFinite(y) && Double.isFinite(z);
  }

  /**
   * This direction with length one.
   *
   * @throws IllegalArgumentException if the length is zero or not finite
   */
  public Vector3 unit() {
    double length = length();
    if (!(length > 0 && Double.isFinite(length))) {
      throw new IllegalArgumentException("(" + x + ", " + y + ", " + z + ") is not a direction");
    }
    return new Vector3(x / length, y / length, z / length);
  }

  /** What is left of this vector without its part along a unit direction. */
  public Vector3 across(Vector3 unitDirection) {
    return minus(unitDirection.times(dot(unitDirection)));
  }

  /** Some unit direction square to this one. For the z axis it is the x axis. */
  public Vector3 perpendicular() {
    Vector3 along = unit();
    return (Math.abs(along.x) < 0.8 ? X : Y).across(along).unit();
  }
}
