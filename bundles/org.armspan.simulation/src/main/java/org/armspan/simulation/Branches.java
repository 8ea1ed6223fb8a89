package org.armspan.simulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.armspan.cell.DeviceState;
import org.armspan.cell.RunStep;
import org.armspan.cell.Step;

/** Tells of loops, inputs and branches in a timeline's faults and notes. */
final class Branches {
  private Branches() {}

  /** A way's own faults, each once however many rounds have it, and those of its alternatives. */
  static List<Fault> faults(
      Way way, Schedule schedule, List<Fault> own, List<Alternative> alternatives) {
    List<Fault> faults = new ArrayList<>();
    Set<List<Object>> told = new HashSet<>();
    for (Fault fault : own) {
      if (told.add(List.of(fault.move(), fault.cause(), fault.reason()))) {
        faults.add(fault.within(fault.step(), fault.time(), way.contextOf(fault.step())));
      }
    }
    for (Alternative other : alternatives) {
      Step.Branch branch = (Step.Branch) way.steps().get(other.branch()).step();
      for (Fault fault : other.timeline().faults()) {
        if (told.add(List.of(fault.move(), fault.cause(), fault.target(), fault.amount()))) {
          faults.add(
              fault.within(
                  other.branch(),
                  timeOf(schedule, other.branch()),
                  "if " + inWords(branch.condition(), other.holds()) + ", "));
        }
      }
    }
    faults.sort(Comparator.comparingDouble(Fault::time));
    return faults;
  }

  private static double timeOf(Schedule schedule, int step) {
    return schedule.entries().stream()
        .filter(entry -> entry.step() == step)
        .findFirst()
        .orElseThrow()
        .startTime();
  }

  /** Such as "the input door-open is on". */
  private static String inWords(Step.Condition condition, boolean holds) {
    if (condition instanceof Step.Input input) {
      return "the input %s is %s"
          .formatted(
              input.name().orElse(Integer.toString(input.number())),
              input.on() == holds ? "on" : "off");
    }
    Step.Reached reached = (Step.Reached) condition;
    return "%s is %s %s"
        .formatted(reached.counter(), holds ? "at least" : "below", reached.value());
  }

  /** What the played way takes for granted, and what is to be said of the others. */
  static Stream<String> notes(
      Way way, DeviceState devices, Company company, List<Alternative> alternatives) {
    List<String> assumed =
        way.steps().stream()
            .map(RunStep::step)
            .map(step -> step instanceof Step.Branch branch ? branch.condition() : step)
            .flatMap(
                each ->
                    each instanceof Step.Input input
                            && input.forced().isEmpty()
                            && devices.reporting(input).isEmpty()
                            && input.name().filter(company.inputs()::contains).isEmpty()
                        ? Stream.of(inWords(input, true))
                        : Stream.empty())
            .distinct()
            .toList();
    return Stream.concat(
        Stream.of(
                "the program is played and timed as if, whenever it asks, "
                    + String.join(", and ", assumed))
            .filter(note -> way.first() == 0 && !assumed.isEmpty()),
        alternatives.stream().flatMap(other -> other.timeline().notes().stream()));
  }
}
