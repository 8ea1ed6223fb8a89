package org.armspan.app.guide;

import static org.armspan.app.guide.GuidedRuns.NEW;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.armspan.cell.Cell;
import org.armspan.cell.Target;
import org.armspan.document.draft.Draft;
import org.armspan.io.InputException;
import org.armspan.kinematics.Vector3;
import org.armspan.scene.Bounds;
import org.armspan.simulation.Timeline;
import org.armspan.solving.Workcell;
import org.junit.jupiter.api.Test;

class WeldingGuideTest {
  /** A plate on a bench, with a web along y and a boss. */
  private static String plates(int bossAt) {
    return ", 'obstacles': [%s, %s, %s, %s]"
        .formatted(
            Workcell.box("bench", "3000, 900, 500", "2200, 0, 250"),
            Workcell.box("plate", "2600, 500, 10", "2100, 0, 505"),
            Workcell.box("web", "10, 300, 80", "950, 0, 550"),
            "{'name': 'boss', 'cylinder': {'radius': 40, 'length': 40}, 'pose': {'xyz': [%s, 0, 530]}}"
                .formatted(bossAt));
  }

  private static WeldingGuide ofPlates(boolean skipping) {
    return new WeldingGuide(
        GuidedRuns.own(NEW), List.of(), List.of("plate", "web", "boss"), 0.01, skipping);
  }

  @Test
  void theInsideCornersAreWeldedAndNothingToTheBench() throws InputException {
    Draft draft = GuidedRuns.cell("yaskawa-ma2010", "", plates(1200));

    Cell cell = GuidedRuns.replayed(GuidedRuns.run(ofPlates(false), draft), 1).cell();

    List<Vector3> points =
        cell.targets().stream().map(target -> cell.placeOf(target).position()).toList();
    assertEquals(3, cell.targets().stream().map(Target::group).distinct().count());
    for (Vector3 point : points) {
      assertEquals(0.51, point.z(), 1e-6);
      double offWeb = Math.abs(Math.abs(point.x() - 0.95) - 0.005);
      assertEquals(
          0, Math.min(offWeb, Math.abs(Math.hypot(point.x() - 1.2, point.y()) - 0.04)), 5e-4);
    }
    assertEquals(0.3, Bounds.of(points).y().width(), 1e-6);
  }

  @Test
  void aSeamOutOfReachFailsTheJobUnlessItMayBeLeftOut() throws InputException {
    Draft draft = GuidedRuns.cell("abb-irb2400", "", plates(3200));

    String refusal = GuidedRuns.refusal(ofPlates(false), draft);
    GuidedProgram partly = GuidedRuns.run(ofPlates(true), draft);

    assertTrue(refusal.contains("251") && refusal.contains("leave out"), refusal);
    assertTrue(partly.account().get(1).startsWith("Left out"), partly.account()::toString);
    assertFalse(GuidedRuns.exported(GuidedRuns.replayed(partly, 1)).files().isEmpty());
    assertEquals(2, partly.draft().cell().targets().stream().map(Target::group).distinct().count());
  }

  @Test
  void aPickedSeamKeepsItsTargetsAndGetsANewRobot() throws InputException {
    String target =
        "{'name': 's%s', 'group': 'lap', 'position': [2500, %s, 900], 'direction': [0, 0, -1]}";
    Draft draft =
        GuidedRuns.cell(
            "ur5e",
            "",
            ", 'targets': [%s, %s]".formatted(target.formatted(1, 0), target.formatted(2, 200)));
    GuidedStart guide =
        new WeldingGuide(JobRobot.added("kuka-kr16-2"), List.of("lap"), List.of(), 0.01, false);

    Timeline plan = GuidedRuns.replayed(GuidedRuns.run(guide, draft), 1);

    assertEquals("robot-1", plan.robot().name());
    assertEquals(
        draft.cell().targets().stream().map(Target::goal).toList(),
        plan.cell().targets().stream().map(Target::goal).toList());
    assertTrue(plan.duration() > 20);
  }
}
