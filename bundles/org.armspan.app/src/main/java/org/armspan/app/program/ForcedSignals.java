package org.armspan.app.program;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.armspan.cell.Cell;
import org.armspan.cell.Device;
import org.armspan.cell.DeviceState;
import org.armspan.cell.Program;
import org.armspan.cell.Step;

/**
 * Digital signals that are held on or off, whatever the programs and the devices do. They are for
 * trying a program out: no cell file has them, so no export sees them.
 *
 * @param levels by the signals' names. One without a name is called {@code input 3} or {@code
 *     output 3}. All signals of one name are one wire.
 */
public record ForcedSignals(Map<String, Boolean> levels) {
  public static final ForcedSignals NONE = new ForcedSignals(Map.of());

  public ForcedSignals {
    levels = Map.copyOf(levels);
  }

  /** With one signal forced to a level, or without a level released. */
  public ForcedSignals with(String signal, Optional<Boolean> level) {
    Map<String, Boolean> next = new HashMap<>(levels);
    level.ifPresentOrElse(on -> next.put(signal, on), () -> next.remove(signal));
    return new ForcedSignals(next);
  }

  public Optional<Boolean> of(String signal) {
    return Optional.ofNullable(levels.get(signal));
  }

  public boolean isEmpty() {
    return levels.isEmpty();
  }

  /** Such as "clamp is forced on, and part-good is forced off". */
  public String sentence() {
    return new TreeMap<>(levels)
        .entrySet().stream()
            .map(each -> each.getKey() + " is forced " + (each.getValue() ? "on" : "off"))
            .collect(Collectors.joining(", and "));
  }

  /** The names of the signals whose forcing can make a difference. */
  public static Set<String> forcibleIn(Cell cell) {
    return Stream.concat(
            cell.programs().stream().flatMap(ForcedSignals::usedBy).map(SignalLine::name),
            cell.devices().stream()
                .filter(device -> device.work() instanceof Device.Stroke)
                .map(device -> device.output().name()))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static Stream<SignalLine> usedBy(Program program) {
    return program
        .writtenSteps()
        .map(step -> step instanceof Step.Branch branch ? branch.condition() : step)
        .flatMap(
            each ->
                each instanceof Step.Input input
                    ? Stream.of(SignalLine.of(input))
                    : each instanceof Step step
                        ? DeviceState.outputOf(step).map(SignalLine::of).stream()
                        : Stream.empty());
  }

  /** The cell as it runs with them. Each step keeps its place. */
  public Cell applyTo(Cell cell) {
    if (isEmpty()) {
      return cell;
    }
    Map<String, Double> strokes = new HashMap<>();
    for (Device device : cell.devices()) {
      if (device.work() instanceof Device.Stroke stroke) {
        of(device.output().name())
            .ifPresent(on -> strokes.put(stroke.axis(), on ? stroke.on() : stroke.off()));
      }
    }
    // A step may give only the number of a signal that another step names.
    Map<String, Map<String, Boolean>> robots = new HashMap<>();
    for (Program program : cell.programs()) {
      Map<String, Boolean> own = robots.computeIfAbsent(program.robot(), any -> new HashMap<>());
      usedBy(program).forEach(line -> of(line.name()).ifPresent(on -> own.put(line.address(), on)));
    }
    return cell.withAxes(strokes)
        .withPrograms(
            cell.programs().stream()
                .map(
                    program ->
                        new Program(
                            program.name(),
                            program.robot(),
                            program.home(),
                            forced(program.steps(), robots.getOrDefault(program.robot(), Map.of())),
                            program.recipe()))
                .toList());
  }

  private static List<Step> forced(List<Step> steps, Map<String, Boolean> byAddress) {
    return steps.stream().map(step -> forced(step, byAddress)).toList();
  }

  private static Step forced(Step step, Map<String, Boolean> byAddress) {
    if (step instanceof Step.Repeat loop) {
      return new Step.Repeat(loop.times(), forced(loop.steps(), byAddress), loop.over());
    } else if (step instanceof Step.Branch branch) {
      return new Step.Branch(
          branch.condition() instanceof Step.Input input
              ? (Step.Input) forced(input, byAddress)
              : branch.condition(),
          forced(branch.then(), byAddress),
          forced(branch.otherwise(), byAddress));
    } else if (step instanceof Step.Input input) {
      return new Step.Input(
          input.number(),
          input.name(),
          input.on(),
          input.timeout(),
          input.purpose(),
          Optional.ofNullable(byAddress.get(SignalLine.of(input).address())));
    }
    return DeviceState.outputOf(step)
        .flatMap(
            output ->
                Optional.ofNullable(byAddress.get(SignalLine.of(output).address()))
                    .map(
                        on ->
                            new Step.Output(output.number(), output.name(), on, output.purpose())))
        .<Step>map(
            held ->
                step instanceof Step.Trigger trigger
                    ? new Step.Trigger(held, trigger.fromStart(), trigger.distance())
                    : held)
        .orElse(step);
  }
}
