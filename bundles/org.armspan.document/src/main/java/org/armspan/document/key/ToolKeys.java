package org.armspan.document.key;

import java.util.List;
import org.armspan.io.key.Amount;
import org.armspan.io.key.Entry;
import org.armspan.io.key.Key;
import org.armspan.io.key.ListOf;
import org.armspan.io.key.PoseType;
import org.armspan.io.key.Section;
import org.armspan.io.key.ValueType;
import org.armspan.kinematics.Pose;

/** The keys of a tool, and of the signal that works its gripper. */
public final class ToolKeys {
  private static final int LONGEST_GRIP_SECONDS = 60;

  public static final Section SIGNAL =
      Section.named("grip")
          .requiring(
              StepKeys.NUMBER
                  .row("Grip output", "The number of the output that works the gripper.")
                  .hinted("None"))
          .with(
              StepKeys.SIGNAL
                  .row("Grip signal", "That output's name on the controller, if it has one.")
                  .hinted("None"));
  public static final Key<Boolean> GRIPS_WHEN =
      SIGNAL.add(
          Key.of("on", ValueType.FLAG)
              .orElse(true)
              .about("Its state while the tool grips.")
              .row(
                  "Grips when on",
                  "Ticked if the gripper closes when its output is on, and not ticked if it closes when that is off."));
  public static final Key<Double> GRIP_SECONDS =
      SIGNAL.add(
          Key.of(
                  "seconds",
                  Amount.NUMBER
                      .aboveZero()
                      .atMost(
                          LONGEST_GRIP_SECONDS,
                          "a grip takes at most " + LONGEST_GRIP_SECONDS + " seconds"))
              .orElse(0.5)
              .about("To close or to open.")
              .row("Grip time (s)", "How long the gripper takes to close or to open.")
              .hinted("Default (0.5 s)"));

  public static final Section ALL =
      Section.named("tool")
          .with(Keys.NAME)
          .including(Keys.LOAD)
          .with(
              ShapeKeys.COLOUR,
              EquipmentKeys.EQUIPMENT,
              EquipmentKeys.ROLE,
              EquipmentKeys.ESTIMATED_MASS,
              EquipmentKeys.OUTPUTS,
              EquipmentKeys.INPUTS);
  public static final Key<Pose> TCP = ALL.add(PoseType.key("tcp"));
  public static final Key<Entry> GRIP =
      ALL.add(
          Key.of("grip", SIGNAL)
              .about("The output that a grip sets, and a release sets to the opposite.")
              .row("Grip", "The output that works the gripper."));
  public static final Key<List<Entry>> SHAPES =
      ALL.add(Key.of(ShapeKeys.SHAPES.name(), ListOf.of(ShapeKeys.TOOL_SHAPE)));

  public static final Key<String> SIDE_OF =
      ALL.add(
          Key.of("side_of", ValueType.TEXT)
              .about(
                  "Another tool of the robot. This one is a further centre point of it, and has its shapes and its load."));

  public static final Section STANDING = Section.named("stationary");
  public static final Key<String> TCP_FRAME =
      STANDING.require(Keys.FRAME.about("The frame of the cell that is the tool centre point."));
  public static final Key<String> HELD_PART =
      STANDING.require(Key.of("part", ValueType.TEXT).about("The obstacle that the robot holds."));
  public static final Key<String> GRIPPED_AT =
      STANDING.require(
          Key.of("gripped_at", ValueType.TEXT)
              .about("The target at which the robot grips the part."));
  public static final Key<Entry> STATIONARY =
      ALL.add(
          Key.of("stationary", STANDING)
              .about("The tool stands in the cell, and the robot brings a part to it."));

  private ToolKeys() {}
}
