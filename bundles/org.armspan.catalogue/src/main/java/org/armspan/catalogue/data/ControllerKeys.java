package org.armspan.catalogue.data;

import java.util.List;
import org.armspan.io.key.Amount;
import org.armspan.io.key.Entry;
import org.armspan.io.key.Key;
import org.armspan.io.key.ListOf;
import org.armspan.io.key.PoseType;
import org.armspan.io.key.Section;
import org.armspan.io.key.ValueType;
import org.armspan.kinematics.Pose;

/** The keys of a controller's conventions, in a catalogue file or a cell file. */
public final class ControllerKeys {
  private static final int HIGHEST_NUMBER = 9999;

  /** What a controller calls a tool, a frame, an axis or a register by. */
  public static final Amount NUMBER = Amount.whole(1, HIGHEST_NUMBER);

  public static final Section DRIVE = Section.named("drive");
  public static final Key<Double> SLOT =
      DRIVE.add(
          Key.of("slot", NUMBER)
              .row("Slot", "Its place among the controller's external axes. The first is 1."));
  public static final Key<Double> GROUP =
      DRIVE.add(
          Key.of("group", Amount.whole(2, HIGHEST_NUMBER))
              .row("Group", "The number of its motion group. The robot itself is group 1."));
  public static final Key<String> UNIT =
      DRIVE.add(
          Key.of("unit", ValueType.TEXT)
              .row("Unit", "The name of its mechanical unit on the controller."));
  public static final Key<Double> DRIVE_PULSES =
      DRIVE.add(
          Key.of("pulses", Amount.NUMBER)
              .about(
                  "For a Yaskawa: to a degree or a millimetre; below zero if it counts the other way."));

  private static final Section BY_NAME = Section.withAnyKeys("by_name");
  public static final Section ALL = Section.named("controller");
  public static final Key<String> LIKE =
      ALL.add(Key.of("like", ValueType.TEXT).about("The catalogue arm whose conventions hold."));
  public static final Key<String> LANGUAGE =
      ALL.add(
          Key.of("language", ValueType.TEXT)
              .about("One that \"armspan posts\" lists, such as rapid or krl."));
  public static final Key<Pose> ORIGIN = ALL.add(Key.of("origin", new PoseType()));
  public static final Key<Pose> FLANGE = ALL.add(Key.of("flange", new PoseType()));
  public static final Key<Entry> AXES =
      ALL.add(
          Key.of("axes", BY_NAME)
              .about(
                  "For j1, j2 and so on: the factor of each joint in what the pendant shows, and an offset."));
  public static final Key<List<Double>> TURN_AXES =
      ALL.add(Key.of("turn_axes", ListOf.exactly(3, NUMBER)));
  public static final Key<List<Double>> PULSES =
      ALL.add(
          Key.of("pulses", ListOf.of(Amount.NUMBER.aboveZero()))
              .about(
                  "For a Yaskawa: the pulses of each axis to a degree, from the base to the tip."));
  public static final Key<Entry> TOOLS =
      ALL.add(Key.of("tools", BY_NAME).about("A number for each tool's name."));
  public static final Key<Entry> FRAMES =
      ALL.add(Key.of("frames", BY_NAME).about("A number for each frame's name."));
  public static final Key<Entry> EXTERNAL_AXES =
      ALL.add(
          Key.of("external_axes", BY_NAME)
              .about("For each axis's name: its slot, unit and group."));
  public static final Key<Double> REGISTER =
      ALL.add(
          Key.of("register", NUMBER)
              .row(
                  "Position register",
                  "Only for a Fanuc: a position register that the set-up program may overwrite."));

  public static final Key<List<Double>> PAYLOADS =
      ALL.add(
          Key.of("payloads", ListOf.of(NUMBER))
              .about(
                  "The numbers of a Fanuc's payload schedules, or a Yaskawa's tool files, that are free for loads.")
              .row(
                  "Payload schedules",
                  "Only for a Fanuc: the numbers of the payload schedules that programs may use, with spaces."));

  public static final Key<Entry> COUNTERS =
      ALL.add(
          Key.of("counters", BY_NAME)
              .about("For each counter's name: the register or numbered variable that keeps it."));
  public static final Key<List<Double>> LOOP_REGISTERS =
      ALL.add(
          Key.of("loop_registers", ListOf.of(NUMBER))
              .about("The numbers of the registers in which a Fanuc's loops may count.")
              .row(
                  "Loop registers",
                  "Only for a Fanuc: the number of a free register for each level of loops, with spaces."));

  public static final Key<Entry> OFFSET_REGISTERS =
      ALL.add(
          Key.of("offset_registers", BY_NAME)
              .about(
                  "For each pattern's name: the position register in which a Fanuc computes its places."));

  public static final Key<Entry> LINKS =
      ALL.add(
          Key.of("links", BY_NAME)
              .about(
                  "For output, input and analogue: a Stäubli's name for such a signal, with # for its number. A key such as \"output 17\" names a single one."));

  /** The kinds of signal that {@link #LINKS} has. */
  public static final List<String> LINKED = List.of("output", "input", "analogue");

  private ControllerKeys() {}
}
