package org.armspan.ik.closed;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.armspan.ik.Answer;
import org.armspan.ik.Goal;
import org.armspan.ik.PreparedSolver;
import org.armspan.ik.Request;
import org.armspan.ik.Settings;
import org.armspan.ik.Support;
import org.armspan.ik.Tolerance;
import org.armspan.kinematics.Axis;
import org.armspan.kinematics.Chain;
import org.armspan.kinematics.JointLimits;
import org.armspan.kinematics.JointValues;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Rotation;
import org.armspan.kinematics.Vector3;
import org.armspan.solving.Rig;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Arms of the catalogue with a parallelogram, a hollow wrist, or five rounded axes. */
class UnusualArmsTest {
  @ParameterizedTest
  @CsvSource({
    "kawasaki-bx300l, ALL",
    "ufactory-xarm5, ALL",
    "doosan-p3020, ALL",
    "abb-irb5400, SEARCHED"
  })
  void findsThePostureOfAGoalThatIsTiltedWithinTheTolerance(String name, Answer.Coverage coverage) {
    Chain arm = Rig.arm(name);
    PreparedSolver solver = Rig.CLOSED.instance().prepare(arm, Settings.DEFAULTS);
    SplittableRandom random = new SplittableRandom(1);
    for (JointValues posture : Rig.postures(arm, 200)) {
      Vector3 way = Rotation.about(Vector3.Z, random.nextDouble(7)).xAxis();
      Pose tilt = Pose.turned(Rotation.about(way, Tolerance.DEFAULT.angle() / 2));

      Answer answer =
          solver.solve(Request.of(arm, new Goal.FullPose(arm.forward(posture).times(tilt))));

      assertEquals(coverage, answer.coverage());
      assertTrue(
          answer.solutions().stream()
              .anyMatch(each -> JointLimits.none(arm).gap(each, posture) < 0.01),
          posture::toString);
    }
  }

  @Test
  void anArmThatIsFarFromSpecialGoesToEliminationFirst() {
    Chain exact = Rig.arm("abb-irb2400");
    List<Axis> axes = new ArrayList<>(exact.axes());
    axes.set(5, axes.get(5).movedBy(Pose.at(0, 0.005, 0)));
    Chain arm = new Chain(exact.joints(), axes, exact.home());

    assertTrue(
        ((Support.Yes) Rig.CLOSED.instance().supports(arm)).cost()
            > ((Support.Yes) Rig.DIALYTIC.instance().supports(arm)).cost());
  }
}
