package org.armspan.app.program;

import java.util.Optional;
import org.armspan.cell.Step;
import org.armspan.document.key.SignalKeys.Type;

/**
 * A signal of one robot's controller.
 *
 * @param name its address if it has none
 */
public record SignalLine(Type type, int number, String name) {
  public static SignalLine of(Type type, int number, Optional<String> name) {
    return new SignalLine(type, number, name.orElse(type.noun() + " " + number));
  }

  static SignalLine of(Step.Input input) {
    return of(Type.INPUT, input.number(), input.name());
  }

  static SignalLine of(Step.Output output) {
    return of(Type.OUTPUT, output.number(), output.name());
  }

  static SignalLine of(Step.Value value) {
    return of(value.isGroup() ? Type.GROUP : Type.ANALOGUE, value.number(), value.name());
  }

  /** Such as "input 3". */
  public String address() {
    return type.noun() + " " + number;
  }

  public boolean isDigital() {
    return type == Type.INPUT || type == Type.OUTPUT;
  }
}
