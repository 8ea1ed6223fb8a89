package org.armspan.motion.posture;

import java.util.Arrays;
import org.armspan.kinematics.Turns;
import org.armspan.motion.problem.Destination;
import org.armspan.motion.problem.PlanningProblem;
import org.armspan.scene.KinematicGroup;

/**
 * Postures that differ only by whole turns are a family, and put every link in the same place. One
 * of them is solved and judged for all.
 */
final class Families {
  /** In radians: keeps the ends of the first turn away from round angles. */
  private static final double MIDDLE = 0.37;

  private Families() {}

  /** The one that stands for a separate solution of a stop, wherever its search began. */
  static double[] of(PlanningProblem problem, Destination destination, double[] posture) {
    KinematicGroup group = problem.group();
    double[] first = posture.clone();
    for (int i = 0; i < group.joints(); i++) {
      first[i] = group.winds(i) ? Turns.nearest(posture[i], MIDDLE) : posture[i];
    }
    return destination.aim().settled(first, destination.goal(), problem.ease(destination, 0));
  }

  /** The member of a family that is in the turns of a posture. */
  static double[] member(KinematicGroup group, double[] family, double[] near) {
    double[] member = new double[family.length];
    Arrays.setAll(
        member,
        i -> i < group.joints() && group.winds(i) ? Turns.nearest(family[i], near[i]) : family[i]);
    return member;
  }
}
