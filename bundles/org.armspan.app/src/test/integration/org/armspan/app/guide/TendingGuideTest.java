package org.armspan.app.guide;

import static org.armspan.app.guide.GuidedRuns.NEW;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Objects;
import java.util.Optional;
import org.armspan.cell.Placement;
import org.armspan.document.draft.Draft;
import org.armspan.io.InputException;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Vector3;
import org.armspan.simulation.Moment;
import org.armspan.simulation.Timeline;
import org.junit.jupiter.api.Test;

class TendingGuideTest {
  /** A lathe whose chuck lies on its side, with its door and its jaws shut. */
  private static final String LATHE =
      """
      , 'frames': [
        {'name': 'lathe', 'pose': {'xyz': [200, 1700, 0], 'rpy': [0, 0, -10]},
         'equipment': {'type': 'machine', 'door_width': 1100, 'door_height': 1000, 'table_height': 750}},
        {'name': 'chuck', 'frame': 'lathe', 'pose': {'xyz': [-500, -450, 1100], 'rpy': [0, 90, 0]},
         'equipment': {'type': 'chuck', 'state': 'closed', 'part_diameter': 50}}],
      'obstacles': [{'name': 'bench', 'box': [500, 500, 600], 'pose': {'xyz': [0, -1100, 300]}},
        {'name': 'bar', 'cylinder': {'radius': %s, 'length': 140}, 'pose': {'xyz': [0, -1100, 670]}}]
      """;

  private static final TendingGuide OF_LATHE =
      new TendingGuide(GuidedRuns.own(NEW), Optional.of("bar"), Optional.of("lathe"), NEW, NEW);

  @Test
  void anEmptyCellGetsAMachineThatIsTendedCycleAfterCycle() throws InputException {
    GuidedStart guide = new TendingGuide(JobRobot.added("fanuc-m710ic-50"), NEW, NEW, NEW, NEW);

    Timeline second = GuidedRuns.replayed(GuidedRuns.run(guide, GuidedRuns.empty()), 2);

    assertTrue(second.duration() > 60, "it waits for the machine's minute");
  }

  @Test
  void theUsersLatheHasTheBarOnItsAxisWhileItRuns() throws InputException {
    Draft draft = GuidedRuns.cell("abb-irb2600-12-165", "", LATHE.formatted(25));

    Timeline plan = GuidedRuns.replayed(GuidedRuns.run(OF_LATHE, draft), 1);

    Moment turning = plan.at(plan.duration() / 2);
    Pose faceToBar =
        plan.cell()
            .poseOf(new Placement(Optional.of("chuck-face"), Pose.IDENTITY))
            .inverse()
            .times(Objects.requireNonNull(turning.parts().get("bar")));
    assertEquals(0, faceToBar.position().distanceTo(new Vector3(0, 0, 0.07)), 1e-4);
    assertEquals(1, Math.abs(faceToBar.rotation().zAxis().z()), 1e-6);
    assertEquals(0.0, turning.state().axes().get("lathe-door"));
    assertEquals(draft.cell().axisValues(), plan.at(plan.duration()).state().axes());
    assertFalse(GuidedRuns.exported(plan).files().isEmpty());
  }

  @Test
  void aMachineWithItsBackToTheRobotIsNamedAsSuch() throws InputException {
    Draft draft =
        GuidedRuns.cell(
            "abb-irb2600-12-165", "", LATHE.formatted(25).replace("0, 0, -10", "0, 0, 170"));

    String account =
        GuidedRuns.refusal(
            new TendingGuide(
                GuidedRuns.own(NEW),
                Optional.of("bar"),
                Optional.of("lathe"),
                NEW,
                Optional.of("bench")),
            draft);

    assertTrue(account.startsWith("The machine's door faces away from r."), account);
  }

  @Test
  void jawsThatWouldNotMeetTheBlankAreRefused() throws InputException {
    Draft draft = GuidedRuns.cell("abb-irb2600-12-165", "", LATHE.formatted(15));

    InputException refusal =
        assertThrows(InputException.class, () -> GuidedRuns.run(OF_LATHE, draft));

    assertEquals(
        "the jaws of chuck close on 50 mm, and bar is 30 mm across; set the chuck's part diameter to that",
        refusal.getMessage());
  }
}
