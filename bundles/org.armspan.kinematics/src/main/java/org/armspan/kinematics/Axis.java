package org.armspan.kinematics;

/**
 * The line that a link turns about or slides along, in the base frame with every joint at zero.
 *
 * @param point any point of the line
 * @param direction is scaled to length one
 * @param joint the index of the joint that drives this axis
 * @param multiplier the axis moves by this times the joint's value; other than 1 for mimic joints
 */
public record Axis(JointType type, Vector3 point, Vector3 direction, int joint, double multiplier) {
  /** Below this squared sine, the nearest points of two lines are lost in rounding. */
  private static final double PARALLEL_SINE_SQUARED = 1e-12;

  public Axis {
    direction = direction.unit();
    if (!point.isFinite() || !Double.isFinite(multiplier)) {
      throw new IllegalArgumentException("an axis needs a finite point and multiplier");
    }
  }

  /** An axis that moves just as its joint does. */
  public Axis(JointType type, Vector3 point, Vector3 direction, int joint) {
    this(type, point, direction, joint, 1);
  }

  public boolean isRevolute() {
    return type == JointType.REVOLUTE;
  }

  /** How all that this axis carries is displaced when its joint has a value. */
  public Pose motion(double jointValue) {
    return motion(Pose.IDENTITY, jointValue);
  }

  /** The same when this axis is itself displaced: {@code displacement.times(motion(value))}. */
  public Pose motion(Pose displacement, double jointValue) {
    double amount = multiplier * jointValue;
    if (!isRevolute()) {
      return new Pose(displacement.times(direction.times(amount)), displacement.rotation());
    }
    if (!Double.isFinite(amount)) {
      throw new IllegalArgumentException("an angle of " + amount + " is no rotation");
    }
    // Rodrigues's formula, with the sine and the versine from those of half the angle.
    double halfSine = Math.sin(amount / 2);
    double sine = 2 * halfSine * Math.cos(amount / 2);
    double versine = 2 * halfSine * halfSine;
    double x = direction.x();
    double y = direction.y();
    double z = direction.z();
    double xy = versine * x * y;
    double xz = versine * x * z;
    double yz = versine * y * z;
    Rotation before = displacement.rotation();
    Rotation after =
        new Rotation(
            before.times(1 - versine * (y * y + z * z), xy + sine * z, xz - sine * y),
            before.times(xy - sine * z, 1 - versine * (x * x + z * z), yz + sine * x),
            before.times(xz + sine * y, yz - sine * x, 1 - versine * (x * x + y * y)));
    return new Pose(displacement.times(point).minus(after.times(point)), after);
  }

  /** As {@link #motion} applied to one point, for less work. */
  Vector3 carry(Vector3 carried, double jointValue) {
    double amount = multiplier * jointValue;
    if (!isRevolute()) {
      return carried.plus(direction.times(amount));
    }
    Vector3 ahead = direction.cross(carried.minus(point));
    Vector3 inwards = direction.cross(ahead);
    SineTable turn = new SineTable();
    turn.turnTo(amount);
    double sine = turn.sine;
    double versine = 1 - turn.cosine;
    return new Vector3(
        carried.x() + sine * ahead.x() + versine * inwards.x(),
        carried.y() + sine * ahead.y() + versine * inwards.y(),
        carried.z() + sine * ahead.z() + versine * inwards.z());
  }

  /** This axis after a displacement. */
  public Axis movedBy(Pose motion) {
    return new Axis(
        type, motion.times(point), motion.rotation().times(direction), joint, multiplier);
  }

  /** Whether the lines are parallel, in either sense, to within an angle. */
  public boolean isParallelTo(Axis other, double angleTolerance) {
    return direction.cross(other.direction).length() <= Math.sin(angleTolerance);
  }

  /** The point of this line that is nearest to another point. */
  public Vector3 nearestPointTo(Vector3 other) {
    return point.plus(direction.times(other.minus(point).dot(direction)));
  }

  /** The point of this line nearest to another line; if they are parallel, to the other's point. */
  public Vector3 nearestPointTo(Axis other) {
    Vector3 normal = direction.cross(other.direction);
    double sineSquared = normal.dot(normal);
    if (sineSquared < PARALLEL_SINE_SQUARED) {
      return nearestPointTo(other.point);
    }
    return point.plus(
        direction.times(other.point.minus(point).cross(other.direction).dot(normal) / sineSquared));
  }

  public double distanceTo(Vector3 other) {
    return nearestPointTo(other).distanceTo(other);
  }

  /** The least distance between the two lines; zero when they meet. */
  public double distanceTo(Axis other) {
    return other.distanceTo(nearestPointTo(other));
  }
}
