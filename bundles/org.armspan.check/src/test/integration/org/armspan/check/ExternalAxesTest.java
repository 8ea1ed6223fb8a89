package org.armspan.check;

import static org.armspan.solving.Plans.first;
import static org.armspan.solving.Plans.read;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.armspan.cell.Cell;
import org.armspan.cell.Placement;
import org.armspan.cell.Robot;
import org.armspan.cell.Target;
import org.armspan.ik.Goal;
import org.armspan.ik.Status;
import org.armspan.ik.host.SolveOptions;
import org.armspan.io.InputException;
import org.armspan.kinematics.JointLimits;
import org.armspan.kinematics.JointValues;
import org.armspan.kinematics.Pose;
import org.armspan.solving.Rig;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The check chooses the values of rails and positioners. */
class ExternalAxesTest {
  private static final String RAIL =
      """
      'frames': [{'name': 'rail', 'axis': {'type': 'slide', 'direction': [0, 1, 0], 'limits': [0, 6000] %s}}],
      'robots': [{'name': 'r', 'model': 'abb-irb2400', 'frame': 'rail'}],
      'targets': [{'name': 't', 'pose': {'xyz': [1000, %s, 900], 'rpy': [180, 0, 0]} %s}]""";

  @Test
  void aRailStaysIfItMayAndGoesWhereItMust() throws Exception {
    assertEquals(Map.of("rail", 0.0), first(read(RAIL.formatted("", 200, ""))).axes());

    TargetResult far = first(read(RAIL.formatted("", 5000, "")));

    assertEquals(Status.OK, far.status());
    Pose tip = Rig.arm("abb-irb2400").forward(far.posture().orElseThrow());
    assertEquals(5, far.axes().get("rail") + tip.position().y(), 1e-6);
  }

  @Test
  void anAxisThatTheUserFixedIsNotMoved() throws Exception {
    TargetResult byAxis = first(read(RAIL.formatted(", 'fixed': true", 5000, "")));
    TargetResult byTarget = first(read(RAIL.formatted("", 5000, ", 'axes': {'rail': 4567}")));
    TargetResult tooFar = first(read(RAIL.formatted("", 5000, ", 'axes': {'rail': 1000}")));

    assertEquals(Status.OUT_OF_REACH, byAxis.status());
    assertEquals(Status.OK, byTarget.status());
    assertEquals(4.567, byTarget.axes().get("rail"), 1e-12);
    assertEquals(Status.OUT_OF_REACH, tooFar.status());
  }

  @Test
  void beyondTheEndOfTheRailIsOutOfReach() throws Exception {
    TargetResult result = first(read(RAIL.formatted("", 15000, "")));

    assertEquals(Status.OUT_OF_REACH, result.status());
    assertTrue(
        result.reason().matches("at least 7[45].. mm .* even with rail moving"), result.reason());
    assertEquals(6, result.axes().get("rail"), 0.1);
  }

  @Test
  void aFailureSaysThatNotAllSettingsWereTried() throws Exception {
    TargetResult result =
        first(
            read(
                RAIL.formatted("", 5000, "")
                    + ", 'obstacles': [{'name': 'crate', 'box': [300, 300, 300],"
                    + " 'pose': {'xyz': [1000, 5000, 900]}}]"));

    assertEquals(Status.COLLISION, result.status());
    assertTrue(result.reason().matches(".*crate.*rail at .*not all were tried.*"), result.reason());
  }

  /** The tool's only part lies 300 mm below the flange. The block takes in x from 990 to 1090. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "'pose': {'xyz': [1000, 0, 600], 'rpy': [180, 0, 0]} | 0 | | COLLISION",
        "'position': [1000, 0, 600], 'direction': [0, 0, -1] | 0 | | COLLISION",
        "'position': [970, 0, 600], 'direction': [0, 0, -1] | 40 | | OK",
        "'pose': {'xyz': [1000, 0, 600], 'rpy': [180, 0, 0]} | 0 | 'frame': 'rail', | OK",
        "'pose': {'xyz': [1000, 0, 600], 'rpy': [180, 0, 0]}, 'tolerance': {'position': 50} | 0 | | OK"
      })
  void onlyAToolThatNothingCanFreeEndsTheSearch(
      String goal, int offAxis, @Nullable String frame, Status status) throws Exception {
    String members =
        """
        'frames': [{'name': 'rail', 'axis': {'type': 'slide', 'direction': [0, 1, 0], 'limits': [0, 900]}}],
        'robots': [{'name': 'r', 'model': 'abb-irb2400', 'frame': 'rail', 'tools': [{'name': 'pen',
          'tcp': {'xyz': [0, 0, 300]}, 'shapes': [{'sphere': {'radius': 15}, 'pose': {'xyz': [%d, 0, 300]}}]}]}],
        'obstacles': [{'name': 'block', %s 'box': [100, 200, 100], 'pose': {'xyz': [1040, 0, 600]}}],
        'targets': [{'name': 't', %s}]""";

    TargetResult result = first(read(members.formatted(offAxis, frame == null ? "" : frame, goal)));

    assertEquals(status, result.status(), result::reason);
    assertEquals(status == Status.COLLISION, result.reason().contains("at every other setting"));
    if (frame == null) {
      String fixed = members.replace("[0, 900]", "[0, 900], 'fixed': true");
      TargetResult alone = first(read(fixed.formatted(offAxis, "", goal)));
      assertEquals(status, alone.status());
      assertEquals(
          status == Status.COLLISION,
          alone.reason().equals("pen is 25 mm deep in block"),
          alone::reason);
    }
  }

  @Test
  void whatAnAxisCarriesMustNotCollideButMaySitOnItsBearing() throws Exception {
    String around =
        """
        , 'obstacles': [
          {'name': 'track', 'box': [400, 7000, 100], 'pose': {'xyz': [0, 3000, -240]}},
          {'name': 'drum', 'frame': 'rail', 'box': [3000, 200, 100], 'pose': {'xyz': [-1400, 0, -150]}},
          {'name': 'post', 'box': [200, %s, 2000], 'pose': {'xyz': [-2500, 5000, 0]}}]""";

    TargetResult dodged = first(read(RAIL.formatted("", 5000, "") + around.formatted(1000)));
    TargetResult blocked = first(read(RAIL.formatted("", 5000, "") + around.formatted(4000)));

    assertEquals(Status.OK, dodged.status());
    assertTrue(Math.abs(dodged.axes().get("rail") - 5) > 0.6);
    assertEquals(Status.COLLISION, blocked.status());
    assertTrue(blocked.reason().matches("drum is .* deep in post.*"), blocked.reason());
  }

  /** An arm of four joints meets such a pose only at the one right tilt, which no grid holds. */
  @ParameterizedTest
  @ValueSource(strings = {"abb-irb2400", "denso-hsr065", "kuka-iiwa14"})
  void findsPosesThatWereMadeAtHiddenValues(String model) throws Exception {
    Cell layout =
        read(
            """
            'frames': [{'name': 'rail', 'axis': {'type': 'slide', 'limits': [-2000, 2000]}},
              {'name': 'tilt', 'pose': {'xyz': [0, 900, 500], 'rpy': [0, 0, 30]},
               'axis': {'type': 'turn', 'direction': [1, 0, 0], 'limits': [-90, 90]}},
              {'name': 'table', 'frame': 'tilt', 'pose': {'xyz': [0, 0, 100]}, 'axis': {'type': 'turn'}}],
            'robots': [{'name': 'r', 'model': '%s', 'frame': 'rail'}]"""
                .formatted(model));
    Robot robot = layout.robots().get(0);
    Placement table = new Placement(Optional.of("table"), Pose.IDENTITY);
    CellCheck check = new CellCheck(layout, Rig.AUTO, List.of(), SolveOptions.DEFAULTS);
    RobotWorkplace workplace = RobotWorkplace.of(layout, robot);
    SplittableRandom random = new SplittableRandom(1);
    for (int found = 0; found < 8; ) {
      Map<String, Double> hidden =
          Map.of(
              "rail", random.nextDouble(-2, 2),
              "tilt", random.nextDouble(-1.5, 1.5),
              "table", random.nextDouble(-3, 3));
      JointValues posture = JointLimits.of(robot.model().chain()).random(random);
      if (!workplace.self().collides(posture)) {
        Goal goal = new Goal.FullPose(tipIn(layout.withAxes(hidden), table, posture));
        TargetResult result = check.check(new Target("t", goal).withFrame(table.frame()));

        assertEquals(Status.OK, result.status(), result::reason);
        Pose tip = tipIn(layout.withAxes(result.axes()), table, result.posture().orElseThrow());
        assertEquals(0, goal.errorOf(tip).position(), 1e-6);
        assertEquals(0, goal.errorOf(tip).angle(), 2e-6);
        found++;
      }
    }
  }

  private static Pose tipIn(Cell cell, Placement frame, JointValues posture) {
    Robot robot = cell.robots().get(0);
    return cell.poseOf(frame)
        .inverse()
        .times(cell.poseOf(robot.placement()))
        .times(robot.model().chain().forward(posture));
  }

  @Test
  void aValuePastALimitOrAnUnknownAxisIsRefusedWithItsPlace() {
    String past =
        assertThrows(
                InputException.class, () -> read(RAIL.formatted("", 0, ", 'axes': {'rail': -1}")))
            .getMessage();
    String unknown =
        assertThrows(
                InputException.class, () -> read(RAIL.formatted("", 0, ", 'axes': {'rial': 1}")))
            .getMessage();

    assertTrue(past.matches(".*a.cell.json.*3.*rail moves only from 0.000 to 6000.000"), past);
    assertTrue(unknown.contains("rial") && unknown.contains("rail"), unknown);
  }
}
