package org.armspan.simulation.team;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.armspan.cell.Device;
import org.armspan.cell.DeviceState;
import org.armspan.cell.RunStep;
import org.armspan.cell.Step;
import org.armspan.simulation.Simulator;

/**
 * The signals by which the robots of a team hear of each other. An input is wired to the output of
 * the same name on another robot, or to a device that another robot works.
 */
final class Wires {
  /** A wire at a level. */
  record Level(String wire, boolean on) {}

  private final List<Simulator> members;

  /** For each member, the names of the devices that it works. */
  private final List<Set<String>> worked = new ArrayList<>();

  /** For each output, and each input of a device, the members that set it. */
  private final Map<String, Set<Integer>> writers = new HashMap<>();

  private final Set<String> read = new HashSet<>();
  private final Set<String> unreliable = new HashSet<>();

  Wires(List<Simulator> members) {
    this.members = members;
    for (int member = 0; member < members.size(); member++) {
      worked.add(new HashSet<>());
      addOutputs(member, members.get(member).steps(), false);
    }
    for (int member = 0; member < members.size(); member++) {
      read.addAll(inputsOf(member));
    }
    IntStream.range(0, members.size()).forEach(this::addSharedTriggers);
  }

  /** The triggers of one move switch in the order of their distances, and not of their steps. */
  private void addSharedTriggers(int member) {
    List<Step> triggers = new ArrayList<>();
    for (RunStep run : members.get(member).steps()) {
      if (run.step() instanceof Step.Trigger && links(member, run.step())) {
        triggers.add(run.step());
      } else if (run.step() instanceof Step.Motion) {
        if (triggers.size() > 1) {
          triggers.forEach(trigger -> unreliable.addAll(touchedBy(member, trigger)));
        }
        triggers.clear();
      }
    }
  }

  private void addOutputs(int member, List<RunStep> steps, boolean inArm) {
    for (RunStep run : steps) {
      run.arms().forEach(arm -> addOutputs(member, arm, true));
      devicesOf(member, run.step()).forEach(device -> worked.get(member).add(device.name()));
      for (String wire : touchedBy(member, run.step())) {
        writers.computeIfAbsent(wire, any -> new TreeSet<>()).add(member);
        if (inArm) {
          unreliable.add(wire);
        }
      }
    }
  }

  /** Those that a step switches, with the doors of machines. */
  List<Device> devicesOf(int member, Step step) {
    List<Device> all = members.get(member).group().cell().devices();
    List<Device> switched =
        DeviceState.outputOf(step).stream()
            .flatMap(
                output ->
                    all.stream()
                        .filter(device -> device.output().is(output.number(), output.name())))
            .toList();
    return switched.isEmpty()
        ? switched
        : all.stream()
            .filter(
                device ->
                    switched.contains(device)
                        || switched.stream()
                            .anyMatch(
                                machine ->
                                    machine.work() instanceof Device.Cycle cycle
                                        && cycle.closes().contains(device.name())))
            .toList();
  }

  private List<String> touchedBy(int member, Step step) {
    return Stream.concat(
            DeviceState.outputOf(step).flatMap(Step.Output::name).stream(),
            devicesOf(member, step).stream()
                .flatMap(device -> device.inputs().values().stream())
                .map(Device.Wire::name))
        .toList();
  }

  /** The names of the devices that a member works. */
  Set<String> workedBy(int member) {
    return worked.get(member);
  }

  /** The wires that a member waits for. */
  Set<String> inputsOf(int member) {
    return everyStep(members.get(member).steps())
        .flatMap(run -> awaitedBy(member, run.step()).stream())
        .map(Level::wire)
        .collect(Collectors.toSet());
  }

  static Stream<RunStep> everyStep(List<RunStep> steps) {
    return steps.stream()
        .flatMap(
            run -> Stream.concat(Stream.of(run), run.arms().stream().flatMap(Wires::everyStep)));
  }

  /** What a step waits for, if another member drives it. */
  Optional<Level> awaitedBy(int member, Step step) {
    if (!(step instanceof Step.Input input) || input.forced().isPresent()) {
      return Optional.empty();
    }
    return nameOf(member, input)
        .filter(wire -> !writersOf(wire).isEmpty() && !writersOf(wire).contains(member))
        .map(wire -> new Level(wire, input.on()));
  }

  /** The name of an input; that of a device's also where the step gives only its number. */
  Optional<String> nameOf(int member, Step.Input input) {
    return members.get(member).group().cell().devices().stream()
        .flatMap(device -> device.inputs().values().stream())
        .filter(wire -> wire.is(input.number(), input.name()))
        .map(Device.Wire::name)
        .findFirst()
        .or(input::name);
  }

  Set<Integer> writersOf(String wire) {
    return writers.getOrDefault(wire, Set.of());
  }

  /**
   * Whether each change of a wire tells where one member is, whichever arms of its branches have
   * run, and in whatever order its triggers switch.
   */
  boolean isReliable(String wire) {
    return writersOf(wire).size() == 1 && !unreliable.contains(wire);
  }

  /** Whether a step waits for another member, or may change what another waits for. */
  boolean links(int member, Step step) {
    return awaitedBy(member, step).isPresent()
        || touchedBy(member, step).stream().anyMatch(read::contains);
  }

  /** Before any step has run. */
  boolean startsOn(int member, String wire) {
    DeviceState devices = DeviceState.atStart(members.get(member).group().cell());
    return devices.reporting(asking(wire)).isPresent() && devices.willRead(asking(wire));
  }

  private static Step.Input asking(String wire) {
    return new Step.Input(-1, Optional.of(wire), true, OptionalDouble.empty());
  }

  /** The levels that a step takes wires through, in their order. Some may be no change. */
  List<Level> setBy(int member, Step step, DeviceState before) {
    List<Level> levels = new ArrayList<>();
    Optional<Step.Output> output = DeviceState.outputOf(step);
    output
        .flatMap(Step.Output::name)
        .ifPresent(
            wire -> {
              levels.add(new Level(wire, output.get().on()));
              if (step instanceof Step.Pulse) {
                levels.add(new Level(wire, false));
              }
            });
    if (output.filter(own -> !before.startedBy(own).isEmpty()).isPresent()) {
      DeviceState after = before.after(step);
      for (Device device : devicesOf(member, step)) {
        boolean returns =
            !(device.work() instanceof Device.Stroke)
                || after.machineWorking(after.of(device.name())).isPresent();
        for (Device.Wire input : device.inputs().values()) {
          boolean last = after.willRead(asking(input.name()));
          levels.addAll(
              List.of(new Level(input.name(), last != returns), new Level(input.name(), last)));
        }
      }
    }
    return levels;
  }
}
