package org.armspan.app.program;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.armspan.cell.Cell;
import org.armspan.cell.Device;
import org.armspan.cell.DeviceState;
import org.armspan.document.key.SignalKeys.Type;

/** The signals of a cell's robots at one moment of a run. */
public final class SignalLevels {
  /** In metres or radians. */
  private static final double AT_ITS_END = 1e-9;

  /**
   * The moment. Several steps may end at one time, so it also names a step of one robot.
   *
   * @param time in seconds, on the clock of the events
   * @param step the index of the last that has run
   */
  public record Instant(double time, String robot, int step) {
    private boolean hasSeen(String owner, SignalEvent event) {
      return event.time() < time
          || event.time() == time && (!owner.equals(robot) || event.step() <= step);
    }
  }

  private final Cell shown;
  private final Set<String> working;
  private final ForcedSignals forced;

  /** For each robot, by the signals' addresses. */
  private final Map<String, Map<String, Double>> values = new HashMap<>();

  /** The level of each output by its name, for the inputs that are wired to it. */
  private final Map<String, Double> wires = new HashMap<>();

  private final Map<String, String> senders = new HashMap<>();

  /**
   * Before any step has run.
   *
   * @param shown the cell with its devices' axes as they stand at the moment
   * @param working the names of the devices that are at work
   */
  public SignalLevels(Cell shown, Set<String> working, ForcedSignals forced) {
    this.shown = shown;
    this.working = working;
    this.forced = forced;
  }

  /**
   * Runs the robots' events up to a moment. Of those that come at its very time, a robot runs as
   * many as its waits for the others let it.
   *
   * @param start the devices as the run finds them
   * @param events for each robot, in the order of time
   */
  public void play(DeviceState start, Map<String, List<SignalEvent>> events, Instant until) {
    start.all().forEach(own -> wires.put(own.device().output().name(), own.on() ? 1.0 : 0));
    Map<String, Deque<SignalEvent>> due = new LinkedHashMap<>();
    events.forEach(
        (robot, all) -> {
          Deque<SignalEvent> now = due.computeIfAbsent(robot, any -> new ArrayDeque<>());
          for (SignalEvent event : all) {
            if (event.line().type() == Type.OUTPUT) {
              senders.put(event.line().name(), robot);
            }
            if (event.time() < until.time) {
              apply(robot, event);
            } else if (until.hasSeen(robot, event)) {
              now.add(event);
            }
          }
        });
    for (boolean moved = true; moved; ) {
      moved = false;
      for (Map.Entry<String, Deque<SignalEvent>> own : due.entrySet()) {
        if (!own.getValue().isEmpty() && !waits(own.getKey(), own.getValue().element())) {
          apply(own.getKey(), own.getValue().remove());
          moved = true;
        }
      }
    }
    due.getOrDefault(until.robot, new ArrayDeque<>()).forEach(event -> apply(until.robot, event));
  }

  private boolean waits(String robot, SignalEvent event) {
    return senderOf(robot, event.line()).isPresent()
        && forced.of(event.line().name()).isEmpty()
        && wires.getOrDefault(event.line().name(), 0.0) != event.value();
  }

  private void apply(String robot, SignalEvent event) {
    values
        .computeIfAbsent(robot, any -> new HashMap<>())
        .put(event.line().address(), event.value());
    if (event.line().type() == Type.OUTPUT) {
      wires.put(event.line().name(), event.value());
    }
  }

  /**
   * 1 for on and 0 for off, or the value of a group or an analogue output. It is empty for an input
   * that nothing in the cell drives, until the program has asked for it.
   */
  public OptionalDouble of(String robot, SignalLine line) {
    Optional<Boolean> level =
        forced.of(line.name()).filter(any -> line.isDigital()).or(() -> reported(line));
    if (level.isPresent()) {
      return OptionalDouble.of(level.get() ? 1 : 0);
    }
    Double own = values.getOrDefault(robot, Map.of()).get(line.address());
    if (senderOf(robot, line).isPresent()) {
      return OptionalDouble.of(wires.getOrDefault(line.name(), 0.0));
    } else if (own != null) {
      return OptionalDouble.of(own);
    }
    boolean worksDevice = line.type() == Type.OUTPUT && deviceOf(line).isPresent();
    return line.type() == Type.INPUT
        ? OptionalDouble.empty()
        : OptionalDouble.of(worksDevice ? wires.getOrDefault(line.name(), 0.0) : 0);
  }

  /** The other robot whose output is wired to an input. */
  public Optional<String> senderOf(String robot, SignalLine line) {
    return Optional.ofNullable(senders.get(line.name()))
        .filter(sender -> line.type() == Type.INPUT && !sender.equals(robot));
  }

  /** The first device that an output works, or that an input reports on. */
  public Optional<Device> deviceOf(SignalLine line) {
    return shown.devices().stream()
        .filter(
            device ->
                line.type() == Type.OUTPUT
                    ? device.output().name().equals(line.name())
                    : reportOf(device, line).isPresent())
        .findFirst();
  }

  private static Optional<Device.Report> reportOf(Device device, SignalLine line) {
    return device.inputs().entrySet().stream()
        .filter(each -> line.type() == Type.INPUT && each.getValue().name().equals(line.name()))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  private Optional<Boolean> reported(SignalLine line) {
    return deviceOf(line)
        .flatMap(device -> reportOf(device, line).map(report -> reports(device, report)));
  }

  private boolean reports(Device device, Device.Report report) {
    if (!(device.work() instanceof Device.Stroke stroke)) {
      return !working.contains(device.name());
    }
    double end = report == Device.Report.ON ? stroke.on() : stroke.off();
    return Math.abs(shown.axisValues().getOrDefault(stroke.axis(), 0.0) - end) < AT_ITS_END;
  }
}
