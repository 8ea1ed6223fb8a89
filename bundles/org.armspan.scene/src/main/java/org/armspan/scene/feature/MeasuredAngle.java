package org.armspan.scene.feature;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.armspan.kinematics.Rotation;
import org.armspan.kinematics.Vector3;
import org.armspan.scene.feature.Feature.Form;

/**
 * The angle between two faces, edges or axes, on the side where they were picked.
 *
 * @param leg with {@code otherLeg}, from the vertex towards each; both are as long
 */
public record MeasuredAngle(Vector3 vertex, Vector3 leg, Vector3 otherLeg) {
  /** In radians: the normal of a small face is no truer than this in single precision. */
  static final double PARALLEL = 1e-4;

  /** In metres: a leg is drawn at least this long. */
  private static final double SHORTEST_LEG = 0.005;

  private static final int ARC_CHORDS = 24;

  /** Empty for a point, for parallel features, and for an axis that is square to a face or edge. */
  static Optional<MeasuredAngle> of(Feature first, Feature second) {
    if (first.form() == Form.POINT || second.form() == Form.POINT) {
      return Optional.empty();
    } else if (first.form() != Form.PLANE && second.form() == Form.PLANE) {
      return of(second, first);
    }
    Vector3 one = first.direction();
    Vector3 other = second.direction();
    boolean alike = (first.form() == Form.PLANE) == (second.form() == Form.PLANE);
    double sine = one.cross(other).length();
    double cosine = Math.abs(one.dot(other));
    boolean oneRound = first.form() == Form.CIRCLE ^ second.form() == Form.CIRCLE;
    if ((alike ? sine : cosine) < PARALLEL || oneRound && (alike ? cosine : sine) < PARALLEL) {
      return Optional.empty();
    }
    return Optional.of(between(first, second));
  }

  /** If only one of them is a plane, it is the first. */
  private static MeasuredAngle between(Feature first, Feature second) {
    Vector3 one = first.direction();
    Vector3 other = second.direction();
    Vector3 common =
        one.cross(other).length() < PARALLEL ? one.perpendicular() : one.cross(other).unit();
    Vector3 leg = first.form() == Form.PLANE ? common.cross(one) : one;
    Vector3 otherLeg = second.form() == Form.PLANE ? common.cross(other) : other;
    if (first.form() == Form.PLANE && second.form() != Form.PLANE) {
      Vector3 vertex =
          second.point().minus(other.times(first.heightOf(second.point()) / one.dot(other)));
      Vector3 rise = towards(other, second.point().minus(vertex));
      return new MeasuredAngle(vertex, towards(leg, rise).unit().times(rise.length()), rise);
    }
    // Seen along the common normal, the legs cross.
    Vector3 across = common.cross(otherLeg);
    Vector3 vertex =
        first
            .point()
            .plus(leg.times(second.point().minus(first.point()).dot(across) / leg.dot(across)));
    Vector3 from = towards(leg, first.point().minus(vertex));
    Vector3 to = towards(otherLeg, second.point().minus(vertex));
    double length = Math.max(from.length(), to.length());
    return new MeasuredAngle(vertex, from.unit().times(length), to.unit().times(length));
  }

  /** From 0 to π. */
  public double radians() {
    return leg.angleTo(otherLeg);
  }

  /** From the end of one leg to that of the other. */
  public List<Vector3> arc() {
    return IntStream.rangeClosed(0, ARC_CHORDS)
        .mapToObj(i -> Rotation.about(leg.cross(otherLeg), radians() * i / ARC_CHORDS).times(leg))
        .map(vertex::plus)
        .toList();
  }

  private static Vector3 towards(Vector3 direction, Vector3 way) {
    double along = way.dot(direction);
    return direction.times(Math.copySign(Math.max(SHORTEST_LEG, Math.abs(along)), along));
  }
}
