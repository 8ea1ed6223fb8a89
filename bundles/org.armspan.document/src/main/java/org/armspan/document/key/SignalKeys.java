package org.armspan.document.key;

import org.armspan.cell.Technique;
import org.armspan.io.key.Amount;
import org.armspan.io.key.Key;
import org.armspan.io.key.Section;
import org.armspan.io.key.ValueType;

/** The keys of a signal that the cell names. */
public final class SignalKeys {
  /** What a signal carries. Each type has names and numbers of its own. */
  public enum Type {
    INPUT("input"),
    OUTPUT("output"),
    GROUP("group output"),
    ANALOGUE("analogue output");

    private final String noun;

    Type(String noun) {
      this.noun = noun;
    }

    public String noun() {
      return noun;
    }
  }

  /** RAPID's numbers are exact up to so many bits. */
  public static final int MOST_BITS = 23;

  public static final Section ALL =
      Section.named("signal").requiring(Keys.NAME).with(Keys.INTERLOCK);
  public static final Key<Type> TYPE =
      ALL.require(Key.of("type", new ValueType.Choice<>(Type.class)));
  public static final Key<Double> NUMBER = ALL.require(StepKeys.NUMBER);
  public static final Key<String> ROBOT =
      ALL.add(Keys.ROBOT.about("The only robot that has the signal. By default all have it."));
  public static final Key<Double> BITS =
      ALL.add(
          Key.of("bits", Amount.whole(1, MOST_BITS))
              .about("Of a group output.")
              .row("Bits", "How many bits the group output has."));

  public static final Key<Technique> PROCESS =
      ALL.add(
          Key.of("process", new ValueType.Choice<>(Technique.class))
              .about(
                  "The process that this output switches, whose schedule this group output selects, or that this input reports on."));

  private SignalKeys() {}
}
