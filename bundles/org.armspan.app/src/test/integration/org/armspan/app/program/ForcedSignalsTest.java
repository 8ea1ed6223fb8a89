package org.armspan.app.program;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.armspan.cell.Cell;
import org.armspan.cell.DeviceState;
import org.armspan.document.draft.Draft;
import org.armspan.document.key.SignalKeys.Type;
import org.armspan.io.InputException;
import org.armspan.io.key.Entry;
import org.armspan.motion.problem.PlanningOptions;
import org.armspan.simulation.Timeline;
import org.armspan.simulation.team.Team;
import org.armspan.simulation.team.TeamRun;
import org.armspan.solving.Workcell;
import org.junit.jupiter.api.Test;

class ForcedSignalsTest {
  private static final String PAIR =
      """
      {"format": 2,
       "robots": [{"name": "a", "model": "abb-irb120", "home": [0, 0, 0, 0, 60, 0]},
         {"name": "b", "model": "abb-irb120", "home": [0, 0, 0, 0, 60, 0], "pose": {"xyz": [4000, 0, 0]}}],
       "programs": [{"name": "left", "robot": "a", "moves": [%s]}, {"name": "right", "robot": "b", "moves": [%s]}]}
      """;

  private static Cell pair(String left, String right) throws InputException {
    Path file = Path.of("pair.cell.json");
    return Draft.of(file, Entry.parse(file, PAIR.formatted(left, right).replace('\'', '"'))).cell();
  }

  private static TeamRun play(Cell cell) {
    return new Team(Workcell.checkOf(cell), cell.programs(), 1).run(PlanningOptions.DEFAULTS);
  }

  private static String step(String type, String name, int number, boolean on) {
    return "{'type': '%s', 'name': '%s', 'number': %s, 'on': %s}".formatted(type, name, number, on);
  }

  @Test
  void aForcedInputChoosesTheArmAlsoWhereAStepGivesOnlyItsNumber() throws InputException {
    Cell cell =
        pair(
            """
            {'type': 'if', 'name': 'good', 'number': 2, 'on': true, 'else': [{'type': 'wait', 'seconds': 3}]},
            {'type': 'repeat', 'times': 2, 'moves': [
              {'type': 'if', 'number': 2, 'on': true, 'then': [{'type': 'wait', 'seconds': 10}]}]}""",
            "{'type': 'wait', 'seconds': 1}");
    TeamRun good = play(new ForcedSignals(Map.of("good", true)).applyTo(cell));
    TeamRun bad = play(new ForcedSignals(Map.of("good", false)).applyTo(cell));

    assertEquals(20, good.duration(), 1e-9);
    assertEquals(3, bad.duration(), 1e-9);
    assertEquals(
        List.of(1.0, 1.0, 1.0), SignalEvent.of(good, 0).stream().map(SignalEvent::value).toList());
    assertEquals(
        List.of(0.0, 0.0, 0.0), SignalEvent.of(bad, 0).stream().map(SignalEvent::value).toList());
  }

  @Test
  void aForcedWireEndsAWaitAtOnceOrNever() throws InputException {
    Cell cell =
        pair(
            "{'type': 'wait', 'seconds': 5}, " + step("output", "go", 1, true),
            step("input", "go", 1, true) + ", {'type': 'wait', 'seconds': 2}");

    assertEquals(7, play(cell).duration(), 1e-9);
    assertEquals(5, play(new ForcedSignals(Map.of("go", true)).applyTo(cell)).duration(), 1e-9);
    assertEquals(
        List.of("move 1 waits for the input go, which is forced off"),
        play(new ForcedSignals(Map.of("go", false)).applyTo(cell)).faults().stream()
            .map(each -> each.fault().reason())
            .toList());
  }

  @Test
  void aHandshakeThatTakesNoTimeIsWatchedStepByStep() throws InputException {
    Cell cell =
        pair(
            String.join(
                ", ",
                step("output", "go", 1, true),
                step("input", "seen", 1, true),
                step("output", "go", 1, false)),
            String.join(
                ", ",
                step("input", "go", 1, true),
                step("output", "seen", 1, true),
                step("input", "go", 1, false)));
    TeamRun run = play(cell);
    List<Double> levels = new ArrayList<>();
    for (int step = Timeline.HOME; step < 3; step++) {
      SignalLevels now = new SignalLevels(cell, Set.of(), ForcedSignals.NONE);
      now.play(
          DeviceState.NONE,
          Map.of("a", SignalEvent.of(run, 0), "b", SignalEvent.of(run, 1)),
          new SignalLevels.Instant(0, "b", step));
      levels.add(now.of("b", new SignalLine(Type.INPUT, 1, "go")).orElseThrow());
    }

    // Robot a answers at once, but cannot switch off before b has switched "seen" on.
    assertEquals(List.of(1.0, 1.0, 0.0, 0.0), levels);
  }
}
