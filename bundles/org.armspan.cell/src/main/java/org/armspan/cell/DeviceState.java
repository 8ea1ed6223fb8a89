package org.armspan.cell;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.armspan.kinematics.Range;

/**
 * What a program knows of the cell's devices at one step, whatever the timing. A device that has
 * been switched may be anywhere on its way until the program has waited for its input, or for its
 * time.
 */
public record DeviceState(List<Status> all) {
  public static final DeviceState NONE = new DeviceState(List.of());

  /**
   * What is known of one device.
   *
   * @param on its output
   * @param value where its axis stands once it has arrived
   * @param travel where its axis may be
   * @param remaining the longest that it may still take, in seconds
   */
  public record Status(Device device, boolean on, double value, Range travel, double remaining) {
    public boolean isBusy() {
      return remaining > 0;
    }

    /** The same device, standing at a value. */
    public Status at(double place) {
      return at(on, place);
    }

    private Status at(boolean output, double place) {
      return new Status(device, output, place, new Range(place, place), 0);
    }

    private Status sentTo(boolean output, double place, double seconds) {
      Range wider = new Range(Math.min(travel.lower(), place), Math.max(travel.upper(), place));
      return new Status(device, output, place, wider, seconds);
    }

    private Status after(double seconds) {
      return seconds < remaining ? sentTo(on, value, remaining - seconds) : at(on, value);
    }

    /** What an input says once the device has come to rest. */
    private boolean willReport(Device.Report report) {
      return !(device.work() instanceof Device.Stroke stroke)
          || value == (report == Device.Report.ON ? stroke.on() : stroke.off());
    }
  }

  public DeviceState {
    all = List.copyOf(all);
  }

  /** Each device stands where the cell has its axis. */
  public static DeviceState atStart(Cell cell) {
    if (cell.devices().isEmpty()) {
      return NONE;
    }
    Map<String, Double> values = cell.axisValues();
    List<Status> all = new ArrayList<>();
    for (Device device : cell.devices()) {
      double value = values.getOrDefault(device.axis().orElse(""), 0.0);
      boolean on = device.work() instanceof Device.Stroke stroke && value == stroke.on();
      all.add(new Status(device, on, value, new Range(value, value), 0));
    }
    return new DeviceState(all);
  }

  /** For each device's axis, where it stands once it has arrived. */
  public Map<String, Double> values() {
    Map<String, Double> values = new LinkedHashMap<>();
    all.forEach(each -> each.device.axis().ifPresent(axis -> values.put(axis, each.value)));
    return values;
  }

  /** Those whose axes may be moving. */
  public List<Status> moving() {
    return all.stream().filter(each -> each.travel.width() > 0).toList();
  }

  public Status of(String device) {
    return Names.find("device", device, all, each -> each.device.name());
  }

  /** With what another robot knows of some of the devices. */
  public DeviceState told(List<Status> news) {
    return changed(
        each ->
            news.stream()
                .filter(status -> status.device.name().equals(each.device.name()))
                .findFirst()
                .map(
                    status ->
                        new Status(
                            each.device, status.on, status.value, status.travel, status.remaining))
                .orElse(each));
  }

  /** The state once at least some seconds have passed. */
  public DeviceState after(double seconds) {
    return changed(each -> each.after(seconds));
  }

  /** The state after a step other than a branch. */
  public DeviceState after(Step step) {
    if (step instanceof Step.Pulse pulse) {
      Step.Output on = pulse.output();
      return switched(on).switched(new Step.Output(on.number(), on.name(), false));
    } else if (outputOf(step).isPresent()) {
      return switched(outputOf(step).get());
    } else if (step instanceof Step.Input input) {
      return willRead(input) ? having(input) : this;
    }
    return step instanceof Step.Wait wait ? after(wait.seconds()) : this;
  }

  /** What a step does to a digital output; of a pulse, its beginning. */
  public static Optional<Step.Output> outputOf(Step step) {
    if (step instanceof Step.Pulse pulse) {
      return Optional.of(pulse.output());
    } else if (step instanceof Step.Trigger trigger) {
      return Optional.of(trigger.output());
    }
    return step instanceof Step.Output output ? Optional.of(output) : Optional.empty();
  }

  /** The state within the arm of a branch that runs if its condition holds, or if it does not. */
  public DeviceState within(Step.Branch branch, boolean holds) {
    return branch.condition() instanceof Step.Input input && input.forced().isEmpty()
        ? having(new Step.Input(input.number(), input.name(), input.on() == holds, input.timeout()))
        : this;
  }

  /** The device that an input reports on, if any. A forced input tells nothing of it. */
  public Optional<Status> reporting(Step.Input input) {
    return all.stream()
        .filter(each -> input.forced().isEmpty() && each.device.reportOn(input).isPresent())
        .findFirst();
  }

  /**
   * Whether an input is as a step asks, now or in time. One that no device drives is taken to be.
   */
  public boolean willRead(Step.Input input) {
    return reporting(input)
        .map(
            each ->
                each.willReport(each.device.reportOn(input).orElseThrow()) == input.on()
                    || !input.on() && each.isBusy())
        .orElse(input.forced().orElse(input.on()) == input.on());
  }

  /** The devices that an output sets going. */
  public List<Status> startedBy(Step.Output output) {
    return all.stream()
        .filter(each -> each.device.output().is(output.number(), output.name()))
        .filter(
            each ->
                each.device.work() instanceof Device.Stroke stroke
                    ? each.value != (output.on() ? stroke.on() : stroke.off())
                    : output.on() && !each.on)
        .toList();
  }

  /** The machine whose cycle may be moving a device. */
  public Optional<Status> machineWorking(Status door) {
    return all.stream().filter(each -> each.isBusy() && closes(each, door)).findFirst();
  }

  private static boolean closes(Status machine, Status door) {
    return machine.device.work() instanceof Device.Cycle cycle
        && cycle.closes().contains(door.device.name());
  }

  private DeviceState switched(Step.Output output) {
    DeviceState next =
        changed(
            each ->
                each.device.output().is(output.number(), output.name())
                    ? each.sentTo(output.on(), each.value, each.remaining)
                    : each);
    for (Status started : startedBy(output)) {
      next = next.starting(next.of(started.device.name()));
    }
    return next;
  }

  private DeviceState starting(Status started) {
    Device device = started.device;
    if (device.work() instanceof Device.Cycle cycle) {
      double seconds =
          device.seconds()
              + 2 * cycle.closes().stream().mapToDouble(door -> of(door).device.seconds()).sum();
      return changed(
          each -> {
            if (each.device.work() instanceof Device.Stroke stroke && closes(started, each)) {
              return each.sentTo(each.on, stroke.off(), 0).sentTo(each.on, stroke.on(), seconds);
            }
            return each == started ? each.sentTo(each.on, 0, seconds) : each;
          });
    }
    double place =
        device.work() instanceof Device.Stroke stroke
            ? started.on ? stroke.on() : stroke.off()
            : started.value + ((Device.Indexing) device.work()).step();
    return changed(each -> each == started ? each.sentTo(each.on, place, device.seconds()) : each);
  }

  /**
   * The state once an input has been seen as a step asks. An input that is on says where its device
   * is, unless a machine's cycle may move that again. One that is off though the device should be
   * there says that it is stuck on its way.
   */
  private DeviceState having(Step.Input input) {
    Optional<Status> reporting = reporting(input).filter(each -> machineWorking(each).isEmpty());
    if (reporting.isEmpty()) {
      return this;
    }
    Status seen = reporting.get();
    Device.Report report = seen.device.reportOn(input).orElseThrow();
    if (input.on()) {
      return arrived(seen, report);
    }
    boolean stuck = seen.isBusy() && seen.willReport(report) && input.timeout().isPresent();
    return changed(
        each ->
            stuck && (each == seen || closes(seen, each) || each.device.movesWith(seen.device))
                ? each.sentTo(each.on, each.value, Double.POSITIVE_INFINITY)
                : each);
  }

  private DeviceState arrived(Status seen, Device.Report report) {
    if (seen.device.work() instanceof Device.Stroke stroke) {
      double place = report == Device.Report.ON ? stroke.on() : stroke.off();
      // One that has been sent away may not have left yet.
      boolean stays = seen.willReport(report) || !seen.isBusy();
      return changed(
          each ->
              each == seen && stays
                  ? each.at(each.on, place)
                  : each.device.movesWith(seen.device) && seen.willReport(report)
                      ? each.at(each.on, each.value)
                      : each);
    }
    return changed(
        each ->
            each == seen || seen.isBusy() && closes(seen, each)
                ? each.at(each.on, each.value)
                : each);
  }

  /** The same object if nothing changes, so that what has been prepared for it is kept. */
  private DeviceState changed(UnaryOperator<Status> change) {
    List<Status> next = all.stream().map(change).toList();
    return next.equals(all) ? this : new DeviceState(next);
  }
}
