package org.armspan.scene.feature;

import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Rotation;
import org.armspan.kinematics.Vector3;

/**
 * The least motion that lays one face on another, or puts one axis on another. It leaves alone what
 * it need not change, so aligning the axes of two holes keeps their faces together.
 *
 * @param flipped whether faces look the same way, or an axis goes the other way round
 * @param together whether the two points come together too
 * @param gap in metres, along the fixed direction
 * @param turn in radians, about the fixed direction
 */
public record Mating(boolean flipped, boolean together, double gap, double turn) {
  public static final Mating PLAIN = new Mating(false, false, 0, 0);

  /** In radians: directions this near to opposite have no plane of their own to turn in. */
  private static final double OPPOSITE = 1e-6;

  /** For two planes, or for two lines or circles. */
  public Pose motion(Feature moving, Feature fixed) {
    boolean faces = fixed.form() == Feature.Form.PLANE;
    Vector3 along = fixed.direction();
    // Two rims that come together face each other, as their faces would.
    boolean opposed =
        faces
            || together && moving.radius() > 0 && fixed.radius() > 0
            || moving.direction().dot(along) < 0;
    Rotation rotation =
        Rotation.about(along, turn)
            .times(between(moving.direction(), along.times(opposed == flipped ? 1 : -1)));
    Vector3 start = moving.point();
    Vector3 end =
        together
            ? fixed.point()
            : faces ? start.minus(along.times(fixed.heightOf(start))) : fixed.onAxis(start);
    return new Pose(end.plus(along.times(gap)).minus(rotation.times(start)), rotation);
  }

  /** Half a turn is made about the upright where it can be, so that things stay upright. */
  private static Rotation between(Vector3 from, Vector3 to) {
    double angle = from.angleTo(to);
    if (angle > Math.PI - OPPOSITE) {
      Vector3 up = Vector3.Z.across(from);
      Rotation half = Rotation.about(up.length() > OPPOSITE ? up : from.perpendicular(), Math.PI);
      return between(half.times(from), to).times(half);
    }
    Vector3 axis = from.cross(to);
    return axis.length() > 0 ? Rotation.about(axis, angle) : Rotation.IDENTITY;
  }
}
