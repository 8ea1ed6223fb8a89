package org.armspan.scene.feature;

import java.util.Optional;
import org.armspan.kinematics.Vector3;
import org.armspan.scene.feature.Feature.Form;

/**
 * What lies between two features. A face and a straight edge count as endless.
 *
 * @param from with {@code to}, the ends of the distance
 * @param angle if both have a direction and they are not parallel
 */
public record Measurement(Span span, Vector3 from, Vector3 to, Optional<MeasuredAngle> angle) {

  /** What the distance is. */
  public enum Span {
    POINTS("between the points"),
    CENTRES("between the centres"),
    AXES("between the axes"),
    FACES("between the faces"),
    TO_FACE("square to the face"),
    TO_EDGE("square to the edge");

    private final String words;

    Span(String words) {
      this.words = words;
    }

    public String words() {
      return words;
    }
  }

  /** The distance is the square one, where that does not depend on which points were picked. */
  public static Measurement of(Feature first, Feature second) {
    Optional<MeasuredAngle> angle = MeasuredAngle.of(first, second);
    return squareFrom(first, second, angle)
        .or(() -> squareFrom(second, first, angle).map(Measurement::reversed))
        .orElseGet(
            () ->
                new Measurement(
                    first.form() == Form.CIRCLE && second.form() == Form.CIRCLE
                        ? Span.CENTRES
                        : Span.POINTS,
                    first.point(),
                    second.point(),
                    angle));
  }

  public double distance() {
    return from.distanceTo(to);
  }

  private Measurement reversed() {
    return new Measurement(span, to, from, angle);
  }

  /** From a face, an edge or an axis to the point of another feature. */
  private static Optional<Measurement> squareFrom(
      Feature base, Feature other, Optional<MeasuredAngle> angle) {
    Vector3 end = other.point();
    boolean level = angle.isEmpty() || other.form() == Form.CIRCLE;
    if (base.form() == Form.PLANE && level) {
      Vector3 foot = end.minus(base.direction().times(base.heightOf(end)));
      return Optional.of(
          new Measurement(
              other.form() == Form.PLANE ? Span.FACES : Span.TO_FACE, foot, end, angle));
    } else if (base.form() == Form.LINE && other.form() != Form.PLANE && level) {
      return Optional.of(new Measurement(Span.TO_EDGE, base.onAxis(end), end, angle));
    } else if (base.form() == Form.CIRCLE && other.form() == Form.CIRCLE && angle.isEmpty()) {
      // Two circles on one axis are as far apart as their centres.
      Vector3 foot = base.onAxis(end);
      return Optional.of(new Measurement(Span.AXES, foot, end, angle))
          .filter(own -> own.distance() > MeasuredAngle.PARALLEL * base.point().distanceTo(end));
    }
    return Optional.empty();
  }
}
