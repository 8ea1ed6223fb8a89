package org.armspan.app.program;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.armspan.base.Workers;
import org.armspan.document.draft.Draft;
import org.armspan.io.InputException;
import org.armspan.kinematics.JointValues;
import org.armspan.plugins.Extensions;
import org.armspan.simulation.Timeline;
import org.armspan.simulation.TimelineEntry;
import org.armspan.solving.Workcell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProgramFixesTest {
  /** A part 80 mm high, held by its top, goes across a table whose top is at 600 mm. */
  private static final String CELL =
      """
      , 'obstacles': [
        {'name': 'table', 'box': [600, 1400, 600], 'pose': {'xyz': [1100, 0, 300]}},
        {'name': 'ridge', 'box': [300, 20, 50], 'pose': {'xyz': [1100, %s, 625]}},
        {'name': 'part', 'box': [80, 80, 80], 'pose': {'xyz': [1100, -400, 640]}}],
      'targets': [
        {'name': 'pick', 'pose': {'xyz': [1100, -400, 680], 'rpy': [180, 0, 180]}},
        {'name': 'drop', 'pose': {'xyz': [1100, 400, %s], 'rpy': [180, 0, 180]}}],
      'programs': [{'name': 'p', 'moves': [
        {'type': 'joint', 'target': 'pick'}, {'type': 'grip', 'part': 'part'},
        {'type': '%s', 'target': 'drop'}, {'type': 'release'}]}]
      """;

  private static Timeline plan(Draft draft) throws InputException {
    return Programs.plan(
        draft.file(),
        draft.cell(),
        draft.cell().program("p"),
        Extensions.onClassPath(),
        Workers.CALLING_THREAD);
  }

  @Test
  void aProgramArrivesInTheTaughtPostureThoughAnotherIsNearer() throws InputException {
    String taught =
        """
        , 'targets': [{'name': 't', 'pose': {'xyz': [1000, 0, 900], 'rpy': [180, 0, 180]},
          'flags': 'taught 0, 20, 10, 179, -60, 200 on abb-irb2400'}],
        'programs': [{'name': 'p', 'moves': [{'type': 'joint', 'target': 't'}]}]
        """;
    Timeline plan =
        plan(Workcell.of("abb-irb2400", ", 'home': [0, 0, 0, 0, 90, 0]", taught).draft());

    JointValues arrival =
        plan.at(
                plan.entries().stream()
                    .filter(entry -> entry.step() == 0)
                    .mapToDouble(TimelineEntry::endTime)
                    .max()
                    .orElseThrow())
            .joints();

    assertEquals(List.of(), plan.faults());
    assertEquals(Math.PI, arrival.get(3), 1e-6);
    assertEquals(Math.PI, arrival.get(5), 1e-6);
  }

  @Test
  void aChangeThatAMoveAlreadyHasIsNotPlannedAgain() throws InputException {
    String lifted =
        CELL.formatted(650, 600, "joint")
            .replace("'target': 'pick'", "'target': 'pick', 'retreat': 300")
            .replace("'target': 'drop'", "'target': 'drop', 'approach': 300");
    String robot = ", 'home': [0, 0, 0, 0, 90, 0], 'tool': {'tcp': {'xyz': [0, 0, 150]}}";
    Draft draft = Workcell.of("abb-irb2400", robot, lifted).draft();
    Timeline plan = plan(draft);
    List<Object> planned = new ArrayList<>();

    new ProgramFixes(draft, plan, plan.faults().get(0))
        .find(
            changed -> {
              planned.add(changed.root());
              return plan;
            });

    // Only the offset and the free move are left to try.
    assertEquals(2, planned.size());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "650 | 600 | joint | stop 80 mm short of the target of step 3",
        "650 | 800 | joint | go 120 mm beyond the target of step 3",
        "0 | 680 | linear | retreat 100 mm after step 1, and approach step 3 from 100 mm"
      })
  void aPickAndPlaceIsCured(int ridge, int drop, String path, String action) throws InputException {
    String robot = ", 'home': [0, 0, 0, 0, 90, 0], 'tool': {'tcp': {'xyz': [0, 0, 150]}}";
    Draft draft = Workcell.of("abb-irb2400", robot, CELL.formatted(ridge, drop, path)).draft();
    Timeline plan = plan(draft);

    List<ProgramFixes.Cure> cures =
        new ProgramFixes(draft, plan, plan.faults().get(0)).find(ProgramFixesTest::plan);

    List<String> actions = cures.stream().map(ProgramFixes.Cure::action).toList();
    assertTrue(actions.contains(action), actions::toString);
    for (ProgramFixes.Cure cure : cures) {
      assertEquals(List.of(), plan(draft.with(cure.edit().applyTo(draft).cell())).faults());
    }
  }
}
