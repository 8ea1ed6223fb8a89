package org.armspan.motion.path;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.armspan.ik.Goal;
import org.armspan.kinematics.Pose;
import org.armspan.motion.curve.Postures;
import org.armspan.motion.curve.Projector;
import org.armspan.motion.problem.Destination;
import org.armspan.motion.problem.PlanningProblem;
import org.armspan.scene.KinematicGroup;
import org.armspan.scene.Proximity;

/**
 * Tries to take a blocked move over what is in its way, through one corner. That is how most moves
 * between stacks and fixtures go, and it takes a few checks where a search takes hundreds.
 */
final class Lifting {
  /** In metres, above the higher of the move's ends. */
  private static final double[] HEIGHTS = {0, 0.1, 0.25};

  /** Where along the straight move the corner lies. */
  private static final double[] SHARES = {0.5, 0.25, 0.75, 0, 1};

  private static final int STEPS = 12;

  private Lifting() {}

  /** The quickest such path at the least height that has one, with its two ends. */
  static Optional<List<double[]>> between(
      PlanningProblem problem,
      Destination destination,
      FreeSpace space,
      double[] from,
      double[] to) {
    if (destination.ground() != 0) {
      return Optional.empty();
    }
    KinematicGroup group = problem.group();
    Projector tcp = destination.tcp();
    double top = Math.max(tcp.tip(from).position().z(), tcp.tip(to).position().z());
    for (double height : HEIGHTS) {
      Optional<double[]> corner =
          Arrays.stream(SHARES)
              .mapToObj(share -> Postures.between(from, to, share))
              .flatMap(
                  below -> raised(tcp, below, top + height, problem.ease(destination, 0)).stream())
              .sorted(
                  Comparator.comparingDouble(
                      each -> group.timeBetween(from, each) + group.timeBetween(each, to)))
              .filter(
                  each ->
                      !space.isBlockedAgain(List.of(from, each, to))
                          && space.allows(each)
                          && space.seemsClear(from, each)
                          && space.seemsClear(each, to))
              .filter(each -> space.isClear(from, each) && space.isClear(each, to))
              .findFirst();
      if (corner.isPresent()) {
        return Optional.of(List.of(from, corner.get(), to));
      }
    }
    return Optional.empty();
  }

  private static Optional<double[]> raised(
      Projector tcp, double[] posture, double level, double[] ease) {
    Pose pose = tcp.tip(posture);
    double rise = level - pose.position().z();
    return rise > Proximity.TOUCH
        ? tcp.project(posture, new Goal.FullPose(Pose.at(0, 0, rise).times(pose)), ease, STEPS)
        : Optional.empty();
  }
}
