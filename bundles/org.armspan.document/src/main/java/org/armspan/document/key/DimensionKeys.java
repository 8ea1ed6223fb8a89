package org.armspan.document.key;

import org.armspan.io.key.Amount;
import org.armspan.io.key.Entry;
import org.armspan.io.key.Key;
import org.armspan.io.key.Section;
import org.armspan.io.key.ValueType;
import org.armspan.kinematics.Vector3;
import org.armspan.scene.feature.Feature;

/** The keys of a dimension that is kept in the 3D view. */
public final class DimensionKeys {
  /** An axis of a frame. */
  public enum Along {
    X,
    Y,
    Z
  }

  public static final Section END = Section.named("dimension_end").with(Keys.FRAME, Keys.ROBOT);

  public static final Key<String> OBSTACLE =
      END.add(Key.of("obstacle", ValueType.TEXT).about("The obstacle that it is given in."));

  public static final Key<String> TARGET =
      END.add(Key.of("target", ValueType.TEXT).about("The target that it is given in."));

  public static final Key<Feature.Form> TYPE =
      END.add(
          Key.of("type", new ValueType.Choice<>(Feature.Form.class)).orElse(Feature.Form.POINT));

  public static final Key<Vector3> POSITION =
      END.add(Key.of("position", ValueType.POINT).orElse(Vector3.ZERO));

  public static final Key<Vector3> DIRECTION =
      END.add(
          Key.of("direction", ValueType.DIRECTION)
              .orElse(Vector3.Z)
              .about("Along a line, or square to a plane or a circle."));

  public static final Key<Double> RADIUS =
      END.add(Key.of("radius", Amount.LENGTH.zeroOrMore()).orElse(0.0));

  public static final Section ALL = Section.named("dimension").with(Keys.FRAME);

  public static final Key<Entry> FROM = ALL.require(Key.of("from", END));

  public static final Key<Entry> TO =
      ALL.add(Key.of("to", END).about("Without it, the dimension is the diameter of a circle."));

  public static final Key<Along> ALONG =
      ALL.add(
          Key.of("along", new ValueType.Choice<>(Along.class))
              .about("The axis of its frame along which it measures."));

  static {
    END.atMostOneOf(Keys.FRAME, Keys.ROBOT, OBSTACLE, TARGET);
    ALL.onlyWith(ALONG, TO);
    ALL.onlyWith(Keys.FRAME, ALONG);
  }

  private DimensionKeys() {}
}
