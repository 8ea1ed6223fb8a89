package org.armspan.studies.map;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.armspan.cell.Robot;
import org.armspan.cell.Target;
import org.armspan.check.CellCheck;
import org.armspan.check.QuickCheck;
import org.armspan.ik.Goal;
import org.armspan.ik.Tolerance;
import org.armspan.ik.host.Attempt;
import org.armspan.io.InputException;
import org.armspan.kinematics.Chain;
import org.armspan.kinematics.JointLimits;
import org.armspan.kinematics.JointValues;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Rotation;
import org.armspan.kinematics.Vector3;
import org.armspan.solving.Workcell;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The shortcuts of a map against the solver host, along rows of goals as a map has them. */
class GoalTrialTest {
  private static final String AMONG_OBSTACLES =
      ", 'obstacles': [%s, %s]"
          .formatted(
              Workcell.box("post", "200, 200, 900", "550, 300, 450"),
              Workcell.box("slab", "3000, 3000, 100", "0, 0, -80"));
  private static final String TILTED =
      ", 'pose': {'xyz': [37, -12, 140], 'rpy': [8, -5, 30]}, 'tool': {'name': 't', 'tcp': {'xyz':"
          + " [20, 0, 120]}, 'shapes': [{'box': [60, 60, 100], 'pose': {'xyz': [0, 0, 52]}}]}";
  private static final Target ANYWHERE = new Target("t", new Goal.Point(Vector3.ZERO));
  private static final int STEPS = 16;

  private static ObstacleScreen screenOf(QuickCheck quick) {
    return new ObstacleScreen(quick.workplace(), quick.contactRules());
  }

  private static List<Goal> rows(int count, double size) {
    SplittableRandom random = new SplittableRandom(3);
    List<Goal> goals = new ArrayList<>();
    for (int row = 0; row < count; row++) {
      Rotation turn =
          Rotation.ofRollPitchYaw(random.nextDouble(7), random.nextDouble(7), random.nextDouble(7));
      double y = size * random.nextDouble(-0.8, 0.8);
      double z = size * random.nextDouble(-0.3, 0.9);
      for (int step = 0; step < STEPS; step++) {
        goals.add(new Goal.FullPose(new Pose(new Vector3(size * step / STEPS, y, z), turn)));
      }
    }
    return goals;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "abb-irb2400 | 1.6 | 100 |",
        "ur5e | 0.9 | 100 |",
        "ur5e | 0.9 | 40 | {'type': 'joint-range', 'joint': 1, 'min': 100, 'max': 300}",
        "fanuc-m20ia | 1.8 | 40 | {'type': 'clearance', 'minimum': 20}",
        "fanuc-crx10ia | 1.3 | 20 |"
      })
  void reachesJustWhatTheHostDoes(String model, double size, int count, @Nullable String rule)
      throws InputException {
    CellCheck check =
        Workcell.of(
                model,
                TILTED,
                AMONG_OBSTACLES + (rule == null ? "" : ", 'constraints': [" + rule + "]"))
            .check();
    QuickCheck quick = check.quickCheck(ANYWHERE, Map.of(), Map.of());
    GoalTrial any = new GoalTrial(check, quick, screenOf(quick), true);
    GoalTrial chosen = new GoalTrial(check, quick, screenOf(quick), false);
    JointLimits limits = JointLimits.of(check.cell().robot("r").model().chain());
    JointValues last = null;
    int reached = 0;

    for (Goal goal : rows(count, size)) {
      Attempt attempt = quick.attemptInBase(goal);
      JointValues same = chosen.postureFor(goal, last);
      last = any.postureFor(goal, last);

      assertEquals(attempt.isOk(), last != null, goal::toString);
      assertEquals(attempt.isOk(), same != null, goal::toString);
      if (same != null) {
        assertEquals(0, limits.gap(same, attempt.postures().get(0)), 1e-6, goal::toString);
        reached++;
      }
    }
    assertTrue(reached > count && reached < count * (STEPS - 2), reached + " are reached");
  }

  @Test
  void sevenAxesLoseNoGoalAndEachPostureHolds() throws InputException {
    CellCheck check = Workcell.of("kuka-iiwa14", TILTED, AMONG_OBSTACLES).check();
    QuickCheck quick = check.quickCheck(ANYWHERE, Map.of(), Map.of());
    GoalTrial trial = new GoalTrial(check, quick, screenOf(quick), true);
    Robot robot = check.cell().robot("r");
    Chain chain = robot.model().chain().withTip(robot.mountedTool().flangeToTcp());
    JointValues last = null;

    for (Goal goal : rows(30, 1)) {
      last = trial.postureFor(goal, last);

      if (last == null) {
        assertEquals(false, quick.attemptInBase(goal).isOk(), goal::toString);
      } else {
        assertTrue(Tolerance.DEFAULT.allows(goal.errorOf(chain.forward(last))));
        assertEquals(0, JointLimits.of(chain).excess(last));
        assertEquals(List.of(), quick.workplace().all().collisions(last));
      }
    }
  }
}
