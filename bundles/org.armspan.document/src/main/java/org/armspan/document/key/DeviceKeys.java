package org.armspan.document.key;

import java.util.List;
import org.armspan.io.key.Amount;
import org.armspan.io.key.Entry;
import org.armspan.io.key.Key;
import org.armspan.io.key.ListOf;
import org.armspan.io.key.Section;
import org.armspan.io.key.ValueType;

/** The keys of a device. In a row, {@code {unit}} stands for its axis's own. */
public final class DeviceKeys {
  public static final Section REPORTS = Section.named("device_inputs");
  public static final Key<String> IS_ON =
      REPORTS.add(
          Key.of("on", ValueType.TEXT)
              .row("Input at \"on\"", "The input that is on while the device stands at \"on\".")
              .hinted("None"));
  public static final Key<String> IS_OFF =
      REPORTS.add(
          Key.of("off", ValueType.TEXT)
              .row("Input at \"off\"", "The input that is on while the device stands at \"off\".")
              .hinted("None"));
  public static final Key<String> IS_DONE =
      REPORTS.add(
          Key.of("done", ValueType.TEXT)
              .row(
                  "Input when done",
                  "The input that is off while the device works, and comes on when it is done.")
              .hinted("None"));

  public static final Section ALL = Section.named("device").with(Keys.NAME);
  public static final Key<String> AXIS =
      ALL.add(
          Key.of("axis", ValueType.TEXT)
              .about("The frame whose axis it moves. A machine has none."));
  public static final Key<String> OUTPUT =
      ALL.require(
          Key.of("output", ValueType.TEXT)
              .row("Output", "The name of the signal that switches the device."));
  public static final Key<Double> OFF =
      ALL.add(
          Key.of("off", Amount.NUMBER)
              .row("Off ({unit})", "Where the axis goes while the output is off."));
  public static final Key<Double> ON =
      ALL.add(
          Key.of("on", Amount.NUMBER)
              .row("On ({unit})", "Where the axis goes while the output is on."));
  public static final Key<Double> STEP =
      ALL.add(
          Key.of("step", Amount.NUMBER)
              .row(
                  "Step ({unit})",
                  "How far the axis advances each time that the output comes on."));
  public static final Key<Double> SECONDS =
      ALL.require(
          Key.of("seconds", StepKeys.SECONDS.type())
              .row(
                  "Seconds",
                  "The longest time that a stroke, a step or the machine's work takes."));
  public static final Key<List<String>> CLOSES =
      ALL.add(
          Key.of("closes", ListOf.of(ValueType.TEXT))
              .about("The devices that a machine shuts before it works, and opens afterwards."));
  public static final Key<String> FINISHES =
      ALL.add(
          Key.of("finishes", ValueType.TEXT)
              .about("The frame in which a machine's cycle turns blanks into finished parts.")
              .row(
                  "Finishes parts in",
                  "The frame of the machine's chuck or table. Blanks in it become finished parts."));
  public static final Key<Entry> INPUTS = ALL.add(Key.of("inputs", REPORTS));

  static {
    ALL.atMostOneOf(ON, STEP, CLOSES);
    ALL.atMostOneOf(AXIS, CLOSES);
    ALL.atMostOneOf(AXIS, FINISHES);
    ALL.onlyWith(OFF, ON);
    ALL.onlyWith(ON, AXIS);
    ALL.onlyWith(STEP, AXIS);
  }

  private DeviceKeys() {}
}
