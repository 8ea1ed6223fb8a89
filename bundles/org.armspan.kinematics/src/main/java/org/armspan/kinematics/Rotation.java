package org.armspan.kinematics;

/**
 * A rotation matrix, given by its columns: the turned frame's axes. The factories make them
 * orthonormal; a caller of the constructor must.
 */
public record Rotation(Vector3 xAxis, Vector3 yAxis, Vector3 zAxis) {
  public static final Rotation IDENTITY = new Rotation(Vector3.X, Vector3.Y, Vector3.Z);

  /** Below this cosine of the pitch, roll and yaw cannot be told apart in double precision. */
  private static final double GIMBAL_LOCK = 1e-12;

  /**
   * The rotation of a quaternion of any length.
   *
   * @throws IllegalArgumentException if the length is zero or not finite
   */
  public static Rotation of(Quaternion quaternion) {
    double length = quaternion.length();
    if (!(length > 0 && Double.isFinite(length))) {
      throw new IllegalArgumentException("a quaternion of length " + length + " is no rotation");
    }
    double w = quaternion.w() / length;
    double x = quaternion.x() / length;
    double y = quaternion.y() / length;
    double z = quaternion.z() / length;
    return new Rotation(
        new Vector3(1 - 2 * (y * y + z * z), 2 * (x * y + w * z), 2 * (x * z - w * y)),
        new Vector3(2 * (x * y - w * z), 1 - 2 * (x * x + z * z), 2 * (y * z + w * x)),
        new Vector3(2 * (x * z + w * y), 2 * (y * z - w * x), 1 - 2 * (x * x + y * y)));
  }

  /** A right-handed turn about a direction of any length but zero. */
  public static Rotation about(Vector3 direction, double angle) {
    Vector3 v = direction.unit().times(Math.sin(angle / 2));
    return of(new Quaternion(Math.cos(angle / 2), v.x(), v.y(), v.z()));
  }

  /** Rz(yaw)·Ry(pitch)·Rx(roll), as in URDF. */
  public static Rotation ofRollPitchYaw(double roll, double pitch, double yaw) {
    return about(Vector3.Z, yaw).times(about(Vector3.Y, pitch)).times(about(Vector3.X, roll));
  }

  /** A turn about the vector by its length. */
  public static Rotation ofRotationVector(Vector3 vector) {
    double angle = vector.length();
    return angle == 0 ? IDENTITY : about(vector, angle);
  }

  /** Some rotation that takes the z axis to a direction. */
  public static Rotation withZAlong(Vector3 direction) {
    Vector3 z = direction.unit();
    Vector3 x = z.perpendicular();
    return new Rotation(x, z.cross(x), z);
  }

  public Vector3 times(Vector3 v) {
    return times(v.x(), v.y(), v.z());
  }

  Vector3 times(double x, double y, double z) {
    return new Vector3(
        xAxis.x() * x + yAxis.x() * y + zAxis.x() * z,
        xAxis.y() * x + yAxis.y() * y + zAxis.y() * z,
        xAxis.z() * x + yAxis.z() * y + zAxis.z() * z);
  }

  public Rotation times(Rotation other) {
    return new Rotation(times(other.xAxis), times(other.yAxis), times(other.zAxis));
  }

  public Rotation inverse() {
    return new Rotation(
        new Vector3(xAxis.x(), yAxis.x(), zAxis.x()),
        new Vector3(xAxis.y(), yAxis.y(), zAxis.y()),
        new Vector3(xAxis.z(), yAxis.z(), zAxis.z()));
  }

  /**
   * The unit quaternion whose w is not negative. Divides by the largest component, so half turns
   * lose no accuracy (Shepperd, "Quaternion from Rotation Matrix", J. Guidance and Control 1,
   * 1978).
   */
  public Quaternion quaternion() {
    double xx = xAxis.x();
    double yy = yAxis.y();
    double zz = zAxis.z();
    double wx = yAxis.z() - zAxis.y();
    double wy = zAxis.x() - xAxis.z();
    double wz = xAxis.y() - yAxis.x();
    double xy = xAxis.y() + yAxis.x();
    double xz = xAxis.z() + zAxis.x();
    double yz = yAxis.z() + zAxis.y();
    double trace = xx + yy + zz;
    Quaternion scaled;
    if (trace >= Math.max(xx, Math.max(yy, zz))) {
      scaled = new Quaternion(1 + trace, wx, wy, wz);
    } else if (xx >= Math.max(yy, zz)) {
      scaled = new Quaternion(wx, 1 + xx - yy - zz, xy, xz);
    } else if (yy >= zz) {
      scaled = new Quaternion(wy, xy, 1 - xx + yy - zz, yz);
    } else {
      scaled = new Quaternion(wz, xz, yz, 1 - xx - yy + zz);
    }
    double scale = scaled.w() < 0 ? -scaled.length() : scaled.length();
    return new Quaternion(
        scaled.w() / scale, scaled.x() / scale, scaled.y() / scale, scaled.z() / scale);
  }

  /** The axis times the angle, which is at most π. */
  public Vector3 rotationVector() {
    Quaternion q = quaternion();
    Vector3 v = new Vector3(q.x(), q.y(), q.z());
    double sine = v.length();
    return sine == 0 ? Vector3.ZERO : v.times(2 * Math.atan2(sine, q.w()) / sine);
  }

  /** The angles of {@link #ofRollPitchYaw} as x, y and z. At a pitch of ±90° the yaw is zero. */
  public Vector3 rollPitchYaw() {
    double cosPitch = Math.hypot(xAxis.x(), xAxis.y());
    double yaw = cosPitch < GIMBAL_LOCK ? 0 : Math.atan2(xAxis.y(), xAxis.x());
    // The roll is taken from what the yaw leaves, so that their errors cancel near the pole.
    Vector3 sideways = new Vector3(-Math.sin(yaw), Math.cos(yaw), 0);
    double roll = Math.atan2(-sideways.dot(zAxis), sideways.dot(yAxis));
    return new Vector3(roll, Math.atan2(-xAxis.z(), cosPitch), yaw);
  }

  /** The angle of the turn that leads to another rotation, from 0 to π. */
  public double angleTo(Rotation other) {
    Vector3 twiceSine =
        xAxis.cross(other.xAxis).plus(yAxis.cross(other.yAxis)).plus(zAxis.cross(other.zAxis));
    double twiceCosine =
        xAxis.dot(other.xAxis) + yAxis.dot(other.yAxis) + zAxis.dot(other.zAxis) - 1;
    return Turns.ofDirection(twiceCosine, twiceSine.length());
  }
}
