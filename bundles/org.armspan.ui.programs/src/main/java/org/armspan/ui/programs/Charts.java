package org.armspan.ui.programs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.armspan.app.program.SignalEvent;
import org.armspan.app.program.SignalLine;
import org.armspan.base.NumberText;
import org.armspan.cell.Device;
import org.armspan.cell.DeviceState;
import org.armspan.document.key.SignalKeys;
import org.armspan.kinematics.Range;
import org.armspan.simulation.DeviceSpans;
import org.armspan.simulation.Timeline;
import org.armspan.simulation.TimelineEntry;

/** Makes the lanes of a plan's charts. */
final class Charts {
  static final String WAITS = "Who waits";
  static final String SIGNALS = "Signals";

  private Charts() {}

  /** By their titles. */
  static Map<String, List<Lane>> of(Timeline plan) {
    return Map.of(
        WAITS,
        Stream.concat(Stream.of(robot(plan)), plan.deviceSpans().stream().map(Charts::device))
            .toList(),
        SIGNALS,
        Stream.concat(outputs(plan), plan.deviceSpans().stream().flatMap(own -> inputs(plan, own)))
            .toList());
  }

  private static Lane robot(Timeline plan) {
    Map<Double, String> awaited = new HashMap<>();
    for (DeviceSpans spans : plan.deviceSpans()) {
      spans.awaited().forEach(span -> awaited.put(span.lower(), spans.device().name()));
    }
    return Lane.of(
        plan.robot().name(),
        plan.entries().stream()
            .filter(entry -> entry.endTime() > entry.startTime())
            .map(entry -> barOf(entry, Optional.ofNullable(awaited.get(entry.startTime())))));
  }

  private static Lane.Bar barOf(TimelineEntry entry, Optional<String> awaited) {
    Range span = new Range(entry.startTime(), entry.endTime());
    if (entry instanceof TimelineEntry.Move) {
      return new Lane.Bar(span, Lane.Tone.ROBOT, "moves");
    }
    return awaited
        .map(device -> new Lane.Bar(span, Lane.Tone.WAITING, "waits for " + device))
        .orElse(new Lane.Bar(span, Lane.Tone.STANDING, "stands"));
  }

  /** A machine waits for the robot between its cycles. */
  private static Lane device(DeviceSpans spans) {
    List<Range> working = spans.working();
    boolean machine = spans.device().axis().isEmpty();
    Stream<Lane.Bar> idle =
        IntStream.range(1, machine ? working.size() : 0)
            .mapToObj(i -> new Range(working.get(i - 1).upper(), working.get(i).lower()))
            .filter(span -> span.width() > 0)
            .map(span -> new Lane.Bar(span, Lane.Tone.WAITING, "waits for the robot"));
    return Lane.of(
        spans.device().name(),
        Stream.concat(
            idle,
            working.stream()
                .map(span -> new Lane.Bar(span, Lane.Tone.DEVICE, machine ? "works" : "moves"))));
  }

  /** An output begins off, unless its device begins at "on". It has a bar for each value. */
  private static Stream<Lane> outputs(Timeline plan) {
    Set<Integer> onAtFirst = new HashSet<>();
    plan.at(0).state().devices().all().stream()
        .filter(DeviceState.Status::on)
        .forEach(status -> status.device().output().number().ifPresent(onAtFirst::add));
    Map<String, List<SignalEvent>> lines = new LinkedHashMap<>();
    for (SignalEvent event : SignalEvent.of(plan)) {
      SignalLine line = event.line();
      if (line.type() != SignalKeys.Type.INPUT) {
        List<SignalEvent> own = lines.computeIfAbsent(line.address(), any -> new ArrayList<>());
        if (own.isEmpty() && line.isDigital() && onAtFirst.contains(line.number())) {
          own.add(new SignalEvent(Timeline.HOME, 0, line, 1));
        }
        own.add(event);
      }
    }
    return lines.values().stream().map(events -> output(events, plan.duration()));
  }

  private static Lane output(List<SignalEvent> events, double end) {
    SignalLine line = events.get(0).line();
    List<Lane.Bar> bars = new ArrayList<>();
    for (int i = 0; i < events.size(); i++) {
      double value = events.get(i).value();
      double until = i + 1 < events.size() ? events.get(i + 1).time() : end;
      if (value != 0 || !line.isDigital()) {
        bars.add(
            new Lane.Bar(
                new Range(Math.min(events.get(i).time(), end), Math.min(until, end)),
                value == 0 ? Lane.Tone.STANDING : Lane.Tone.ROBOT,
                line.isDigital() ? "on" : NumberText.brief(value, 3)));
      }
    }
    return Lane.of(line.name(), bars.stream());
  }

  /** A device reports only while it is at rest. */
  private static Stream<Lane> inputs(Timeline plan, DeviceSpans spans) {
    List<Range> rests = new ArrayList<>();
    double since = 0;
    for (Range work : spans.working()) {
      rests.add(new Range(since, work.lower()));
      since = work.upper();
    }
    rests.add(new Range(since, Math.max(since, plan.duration())));
    rests.removeIf(rest -> rest.width() == 0 || rest.lower() >= plan.duration());
    Device device = spans.device();
    return new TreeMap<>(device.inputs())
        .entrySet().stream()
            .map(
                input ->
                    Lane.of(
                        input.getValue().name(),
                        rests.stream()
                            .filter(rest -> reportAt(plan, device, rest) == input.getKey())
                            .map(rest -> new Lane.Bar(rest, Lane.Tone.DEVICE, "on"))));
  }

  private static Device.Report reportAt(Timeline plan, Device device, Range rest) {
    if (!(device.work() instanceof Device.Stroke stroke)) {
      return Device.Report.DONE;
    }
    double value = plan.at(rest.lower()).axes().getOrDefault(stroke.axis(), stroke.off());
    return Math.abs(value - stroke.on()) < Math.abs(value - stroke.off())
        ? Device.Report.ON
        : Device.Report.OFF;
  }
}
