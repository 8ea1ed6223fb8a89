package org.armspan.document.key;

import java.util.List;
import org.armspan.io.key.Amount;
import org.armspan.io.key.Key;
import org.armspan.io.key.ListOf;
import org.armspan.io.key.Section;
import org.armspan.io.key.ValueType;
import org.armspan.kinematics.Vector3;

/** The keys of a frame's external axis. In a row, {@code {unit}} stands for the axis's own. */
public final class AxisKeys {
  /** How an axis moves. */
  public enum Type {
    SLIDE,
    TURN
  }

  public static final Section ALL = Section.named("axis");
  public static final Key<Type> TYPE =
      ALL.require(Key.of("type", new ValueType.Choice<>(Type.class)));
  public static final Key<Vector3> DIRECTION =
      ALL.add(
          Key.of("direction", ValueType.DIRECTION)
              .about("The default is x for a slide, and z for a turn."));
  public static final Key<List<Double>> LIMITS =
      ALL.add(Key.of("limits", ListOf.exactly(2, Amount.NUMBER)));
  public static final Key<Double> VALUE =
      ALL.add(
          Key.of("value", Amount.NUMBER)
              .row("Position ({unit})", "Where the axis stands at rest."));
  public static final Key<Double> SPEED =
      ALL.add(
          Key.of("speed", Amount.NUMBER.aboveZero())
              .row("Speed ({unit}/s)", "The highest speed of the axis."));
  public static final Key<Double> ACCELERATION =
      ALL.add(
          Key.of("acceleration", Amount.NUMBER.aboveZero())
              .row("Acceleration ({unit}/s²)", "The highest acceleration of the axis."));
  public static final Key<Boolean> FIXED =
      ALL.add(
          Key.of("fixed", ValueType.FLAG)
              .orElse(false)
              .row(
                  "Fixed position",
                  "Keeps the axis at its position unless a target gives a value. If not ticked, Armspan chooses a value for each target."));

  public static final Key<String> DRIVER =
      ALL.add(
          Keys.ROBOT.about(
              "The robot whose controller drives the axis, where several work on it."));

  private AxisKeys() {}
}
