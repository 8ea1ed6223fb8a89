package org.armspan.document.key;

import java.util.List;
import org.armspan.io.key.Amount;
import org.armspan.io.key.Entry;
import org.armspan.io.key.Key;
import org.armspan.io.key.ListOf;
import org.armspan.io.key.Section;
import org.armspan.io.key.ValueType;
import org.armspan.kinematics.Vector3;

/** The keys of a target. */
public final class TargetKeys {
  public static final Section TOLERANCES = Section.named("tolerance");
  public static final Key<Double> SHIFT =
      TOLERANCES.add(Key.of("position", Amount.LENGTH.zeroOrMore()).orElse(0.0));
  public static final Key<Double> TILT =
      TOLERANCES.add(Key.of("tilt", Amount.ANGLE.zeroOrMore()).orElse(0.0));
  public static final Key<Double> SPIN =
      TOLERANCES.add(Key.of("spin", Amount.ANGLE.zeroOrMore()).orElse(0.0));

  public static final Section ALL =
      Section.named("target")
          .requiring(Keys.NAME)
          .with(Keys.FRAME, Keys.POSE, Keys.ROBOT, Keys.GROUP, Keys.INTERLOCK);
  public static final Key<Vector3> POSITION = ALL.add(Key.of("position", ValueType.POINT));
  public static final Key<Vector3> DIRECTION =
      ALL.add(
          Key.of("direction", ValueType.DIRECTION)
              .about("Of the tool's z axis; the turn about it is free."));
  public static final Key<List<Double>> JOINTS =
      ALL.add(
          Key.of("joints", ListOf.of(Amount.NUMBER))
              .about(
                  "In place of a pose: a value for each joint, which is met in exactly that turn."));
  public static final Key<String> TOOL = ALL.add(Key.of("tool", ValueType.TEXT));
  public static final Key<Double> APPROACH =
      ALL.add(
          Key.of("approach", Amount.LENGTH.zeroOrMore())
              .orElse(0.0)
              .row(
                  "Room for approach (mm)",
                  "Checks that the tool can come straight in from this far back along its axis. It adds no motion: a move has its own Approach.")
              .hinted("None"));
  public static final Key<Entry> TOLERANCE =
      ALL.add(
          Key.of("tolerance", TOLERANCES)
              .row(
                  "Tolerance",
                  "How far the tool may deviate if the exact target fails: a distance in millimetres, then a tilt and a spin in degrees."));
  public static final Key<Entry> AXES =
      ALL.add(
          Key.of("axes", Section.withAnyKeys("axis_values"))
              .about("A value for each external axis that is fixed here."));
  public static final Key<String> FLAGS =
      ALL.add(
          Key.of("flags", ValueType.TEXT)
              .about(
                  "The configuration flags that choose its posture, as the robot's controller has them.")
              .row(
                  "Posture flags",
                  "The configuration flags that choose the posture, as the robot's controller has them. Teaching a target fills them in.")
              .hinted("Any posture"));
  public static final Key<String> UNPLACED =
      ALL.add(
          Key.of("unplaced", ValueType.TEXT)
              .about("Why its place is not known. It is never ok while it has this key."));

  static {
    ALL.atMostOneOf(Keys.POSE, POSITION, JOINTS);
    ALL.atMostOneOf(JOINTS, TOLERANCE);
    ALL.onlyWith(DIRECTION, POSITION);
  }

  private TargetKeys() {}
}
