package org.armspan.app.program;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.armspan.cell.RunStep;
import org.armspan.cell.Step;
import org.armspan.cell.Tool;
import org.armspan.simulation.Timeline;
import org.armspan.simulation.TimelineEntry;
import org.armspan.simulation.team.TeamRun;

/**
 * A program sets an output, or finds an input at a level.
 *
 * @param step the index of its step among the plan's
 * @param time in seconds
 * @param value 1 for on and 0 for off, or that of a group or an analogue output
 */
public record SignalEvent(int step, double time, SignalLine line, double value) {
  /** All of a plan's, in the order of time. */
  public static List<SignalEvent> of(Timeline plan) {
    return inOrder(
        plan.entries().stream()
            .flatMap(entry -> of(plan, entry, entry.startTime(), entry.endTime())));
  }

  /** Those of one robot through all its cycles, on the team's clock. */
  public static List<SignalEvent> of(TeamRun run, int member) {
    return inOrder(
        run.entriesOf(member).flatMap(own -> of(own.plan(), own.entry(), own.start(), own.end())));
  }

  private static List<SignalEvent> inOrder(Stream<SignalEvent> events) {
    return events.sorted(Comparator.comparingDouble(SignalEvent::time)).toList();
  }

  /** For an entry that is played from one time to another. */
  private static Stream<SignalEvent> of(
      Timeline plan, TimelineEntry entry, double start, double end) {
    int step = entry.step();
    if (entry instanceof TimelineEntry.Move move) {
      return move.switchings().stream()
          .map(each -> of(step, start + each.time() - move.startTime(), each.trigger().output()));
    }
    Step.Action what = ((TimelineEntry.Action) entry).what();
    if (what instanceof Step.Grip || what instanceof Step.Release) {
      return plan.at(entry.endTime()).tool().grip().map(Tool.Grip::output).stream()
          .map(
              grip ->
                  digital(
                      step, start, SignalLine.of(grip), grip.on() == what instanceof Step.Grip));
    } else if (what instanceof Step.Branch branch
        && branch.condition() instanceof Step.Input input) {
      return Stream.of(digital(step, end, SignalLine.of(input), input.on() == holds(plan, step)));
    } else if (!(what instanceof Step.Operation operation)) {
      return of(step, start, end, what);
    } else {
      // Its time is spent in its wait for the equipment.
      List<SignalEvent> events = new ArrayList<>();
      double now = start;
      for (Step.Action part : operation.bySignals()) {
        now = part instanceof Step.Input || part instanceof Step.Wait ? end : now;
        of(step, now, now, part).forEach(events::add);
      }
      return events.stream();
    }
  }

  private static Stream<SignalEvent> of(int step, double start, double end, Step.Action what) {
    if (what instanceof Step.Output output) {
      return Stream.of(of(step, start, output));
    } else if (what instanceof Step.Pulse pulse) {
      SignalLine line = SignalLine.of(pulse.output());
      return Stream.of(
          digital(step, start, line, true), digital(step, start + pulse.seconds(), line, false));
    } else if (what instanceof Step.Value value) {
      return Stream.of(new SignalEvent(step, start, SignalLine.of(value), value.value()));
    }
    return what instanceof Step.Input input
        ? Stream.of(digital(step, end, SignalLine.of(input), input.on()))
        : Stream.empty();
  }

  /**
   * Whether a plan takes the first arm of a branch. If no step of either runs, it took the empty
   * one.
   */
  private static boolean holds(Timeline plan, int branch) {
    RunStep own = plan.steps().get(branch);
    List<RunStep> first = own.arms().get(0);
    List<RunStep> arm = first.isEmpty() ? own.arms().get(1) : first;
    boolean runs =
        !arm.isEmpty()
            && branch + 1 < plan.steps().size()
            && plan.steps().get(branch + 1) == arm.get(0);
    return runs != first.isEmpty();
  }

  private static SignalEvent of(int step, double time, Step.Output output) {
    return digital(step, time, SignalLine.of(output), output.on());
  }

  private static SignalEvent digital(int step, double time, SignalLine line, boolean on) {
    return new SignalEvent(step, time, line, on ? 1 : 0);
  }
}
