package org.armspan.document.read;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.armspan.cell.Robot;
import org.armspan.cell.Step;
import org.armspan.document.key.CellKeys;
import org.armspan.document.key.EquipmentKeys;
import org.armspan.document.key.FrameKeys;
import org.armspan.document.key.Keys;
import org.armspan.document.key.RobotKeys;
import org.armspan.document.key.SignalKeys;
import org.armspan.document.key.SignalKeys.Type;
import org.armspan.document.key.StepKeys;
import org.armspan.document.key.ToolKeys;
import org.armspan.document.signal.SignalTable;
import org.armspan.document.signal.SignalTable.Signal;
import org.armspan.document.signal.SignalTable.Source;
import org.armspan.io.InputException;
import org.armspan.io.json.JsonValue;
import org.armspan.io.key.Entry;
import org.armspan.io.key.Members;
import org.armspan.io.text.NearMiss;

/**
 * Gives the signals that steps use their names and numbers. Some controllers go by the name and
 * some by the number, so the two must not part.
 */
final class NamedSignals {
  private final Map<String, SignalTable> tables = new LinkedHashMap<>();

  /** For a cell whose frames and robots have been read. Refuses signals that disagree. */
  NamedSignals(Members cell) throws InputException {
    Entry root = new Entry(cell.value().json());
    List<Members> robots = cell.each(CellKeys.ROBOTS, RobotKeys.ALL::open);
    for (Members robot : robots) {
      String name = robot.get(Keys.NAME);
      tables.put(name, new SignalTable(root, Optional.of(name)));
    }
    checkList(cell.each(CellKeys.SIGNALS, SignalKeys.ALL::open));
    for (Members frame : cell.each(CellKeys.FRAMES, FrameKeys.ALL::open)) {
      checkEquipment(frame, tables.values());
    }
    for (Members robot : robots) {
      SignalTable table = tableOf(robot.get(Keys.NAME));
      for (Members tool : RobotReader.toolsOf(robot)) {
        checkEquipment(tool, List.of(table));
        for (Members grip : tool.read(ToolKeys.GRIP, ToolKeys.SIGNAL::open).stream().toList()) {
          requireAgreeing(Type.OUTPUT, grip, table);
        }
      }
    }
  }

  private void checkList(List<Members> signals) throws InputException {
    Map<SignalTable, NameScope> names = new HashMap<>();
    for (Members signal : signals) {
      Type type = signal.get(SignalKeys.TYPE);
      signal.get(SignalKeys.NUMBER);
      if (signal.find(SignalKeys.BITS).isPresent() && type != Type.GROUP) {
        throw signal.at(SignalKeys.BITS).fault("only a group output has \"bits\"");
      }
      if (signal.find(SignalKeys.PROCESS).isPresent() && type == Type.ANALOGUE) {
        throw signal
            .at(SignalKeys.PROCESS)
            .fault("an analogue output has no \"process\"; set it in a seam's \"data\"");
      }
      Collection<SignalTable> owners =
          signal.has(Keys.ROBOT)
              ? List.of(signal.at(Keys.ROBOT).oneOf("robot", tables))
              : tables.values();
      for (SignalTable table : owners) {
        names.computeIfAbsent(table, any -> new NameScope("signal")).declare(signal.at(Keys.NAME));
        requireAgreeing(type, signal, table);
      }
    }
  }

  private static void checkEquipment(Members owner, Collection<SignalTable> users)
      throws InputException {
    for (Type type : EquipmentKeys.SIGNAL_TYPES) {
      for (Members signal : owner.each(EquipmentKeys.listOf(type), EquipmentKeys.SIGNAL::open)) {
        for (SignalTable table : users) {
          requireAgreeing(type, signal, table);
        }
      }
    }
  }

  /**
   * Cells of format 1 may give one name several numbers in their grips and output steps, so those
   * disagree only with a declaration.
   */
  private static void requireAgreeing(Type type, Members use, SignalTable table)
      throws InputException {
    int number = use.get(StepKeys.NUMBER).intValue();
    if (!use.has(Keys.NAME)) {
      return;
    }
    String name = use.get(Keys.NAME);
    Optional<Signal> namesake =
        table.named(type, name).stream()
            .findFirst()
            .filter(first -> first.source().declares() || type != Type.OUTPUT);
    if (namesake.filter(first -> first.number() != number).isPresent()) {
      throw use.at(StepKeys.NUMBER)
          .fault(
              "the signal \"%s\" is already %s %s"
                  .formatted(name, type.noun(), namesake.get().number()));
    }
    Optional<String> listed =
        table
            .numbered(type, number)
            .filter(first -> first.source() == Source.LIST)
            .flatMap(Signal::name);
    if (listed.filter(other -> !other.equals(name)).isPresent()) {
      throw use.at(Keys.NAME)
          .fault("%s %s is already named \"%s\"".formatted(type.noun(), number, listed.get()));
    }
  }

  /** The signal that a step of a robot's program gives by its name, its number or both. */
  Signal of(Type type, Members step, Robot robot) throws InputException {
    SignalTable table = tableOf(robot.name());
    if (step.has(StepKeys.NUMBER) || !step.has(StepKeys.SIGNAL)) {
      requireAgreeing(type, step, table);
      int number = step.get(StepKeys.NUMBER).intValue();
      Optional<String> name = step.find(StepKeys.SIGNAL);
      return table
          .numbered(type, number)
          .filter(known -> known.source().declares())
          .filter(known -> name.isEmpty() || name.equals(known.name()))
          .orElse(new Signal(type, name, number, Source.STEP, Entry.EMPTY));
    }
    return named(type, step.get(StepKeys.SIGNAL), step.at(StepKeys.SIGNAL), robot);
  }

  /** The group or analogue output of a name, which stands at a place. */
  Signal numeric(String name, JsonValue place, Robot robot) throws InputException {
    boolean isGroup = !tableOf(robot.name()).named(Type.GROUP, name).isEmpty();
    return named(isGroup ? Type.GROUP : Type.ANALOGUE, name, place, robot);
  }

  private Signal named(Type type, String name, JsonValue place, Robot robot) throws InputException {
    SignalTable table = tableOf(robot.name());
    Optional<Signal> known = find(type, name, place, table);
    if (known.isPresent()) {
      return known.get();
    }
    for (Type other : Type.values()) {
      for (Signal signal : table.named(other, name)) {
        throw place.fault(
            "the signal \"%s\" is %s %s, and no %s"
                .formatted(name, other.noun(), signal.number(), type.noun()));
      }
    }
    throw place.fault(
        NearMiss.unknown(type.noun(), name, table.names(type))
            + "; list it in \"signals\" for "
            + robot.name()
            + ", or give its \"number\"");
  }

  /** The number that a name has on each robot that knows it, by the robots' names. */
  Map<String, Integer> numbersOf(Type type, JsonValue name) throws InputException {
    Map<String, Integer> numbers = new LinkedHashMap<>();
    for (Map.Entry<String, SignalTable> robot : tables.entrySet()) {
      find(type, name.text(), name, robot.getValue())
          .ifPresent(signal -> numbers.put(robot.getKey(), signal.number()));
    }
    return numbers;
  }

  private static Optional<Signal> find(Type type, String name, JsonValue place, SignalTable table)
      throws InputException {
    List<Signal> known = table.named(type, name);
    for (Signal other : known) {
      Signal first = known.get(0);
      if (!first.source().declares() && other.number() != first.number()) {
        throw place.fault(
            "the signal \"%s\" is %s %s in one place and %s in another"
                .formatted(name, type.noun(), first.number(), other.number()));
      }
    }
    return known.stream().findFirst();
  }

  SignalTable tableOf(String robot) {
    return Objects.requireNonNull(tables.get(robot));
  }

  /** The state that a step gives a digital output. */
  Step.Output output(Members step, Robot robot) throws InputException {
    Signal signal = of(Type.OUTPUT, step, robot);
    return new Step.Output(signal.number(), signal.name(), step.get(StepKeys.ON), purposeOf(step));
  }

  Step.Input input(Members step, Robot robot) throws InputException {
    Signal signal = of(Type.INPUT, step, robot);
    return new Step.Input(
        signal.number(),
        signal.name(),
        step.get(StepKeys.ON),
        step.optional(StepKeys.TIMEOUT),
        purposeOf(step),
        Optional.empty());
  }

  /** A trigger and a branch have no key for the retreat. */
  private static Step.Purpose purposeOf(Members step) throws InputException {
    return new Step.Purpose(
        step.get(Keys.INTERLOCK),
        step.has(StepKeys.AFTER_RETREAT) && step.get(StepKeys.AFTER_RETREAT));
  }
}
