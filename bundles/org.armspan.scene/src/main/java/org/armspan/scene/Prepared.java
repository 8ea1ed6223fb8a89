package org.armspan.scene;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.armspan.cell.BodyName;
import org.armspan.cell.NamePair;
import org.armspan.cell.Obstacle;
import org.armspan.cell.Robot;
import org.armspan.cell.Tool;
import org.armspan.kinematics.JointValues;
import org.armspan.kinematics.Pose;
import org.jspecify.annotations.Nullable;

/**
 * What is slow to make and does not depend on where things stand, so that the states of a scene and
 * its edits share it. Several threads may use it at once.
 */
final class Prepared {
  /** Enough for the pairs that are in use at one time; a long study would pile up more. */
  private static final int MOST_KEPT = 4096;

  /** Stands for one object, since comparing shapes by value would take too long. */
  private record Same(Object object) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Same same && same.object == object;
    }

    @Override
    public int hashCode() {
      return System.identityHashCode(object);
    }
  }

  private final Memo<Object, PreparedArm> arms = new Memo<>(MOST_KEPT);
  private final Memo<Object, Set<NamePair>> selfPairs = new Memo<>(MOST_KEPT);
  private final Memo<Object, Optional<Cluster>> clusters = new Memo<>(MOST_KEPT);
  private final Memo<Object, Tool> closedTools = new Memo<>(MOST_KEPT);
  private final Memo<Object, PairSet> pairSets = new Memo<>(MOST_KEPT);

  PreparedArm armOf(Robot robot) {
    return arms.get(keyOf(robot), () -> PreparedArm.of(robot));
  }

  /** The names of the links that are checked against each other. */
  Set<NamePair> selfPairsOf(Robot robot) {
    return selfPairs.get(keyOf(robot), () -> SelfPairs.of(robot));
  }

  /** In the robot's base frame with every joint at zero. */
  Optional<Cluster> toolOf(Robot robot, Tool tool) {
    return clusters.get(
        List.of(keyOf(robot), keyOf(tool)),
        () -> Cluster.of(SceneBody.of(robot, tool, robot.model().chain().home())));
  }

  /** A tool with some fingers closed. */
  Tool closed(Tool open, List<Fingers.Closed> fingers, Supplier<Tool> maker) {
    return closedTools.get(List.of(keyOf(open), fingers), maker);
  }

  /** A whole robot that does not move, in its base frame. */
  Optional<Cluster> waiting(Robot robot, Tool tool, JointValues joints) {
    return clusters.get(
        List.of(keyOf(robot), keyOf(tool), joints),
        () -> Cluster.of(SceneBody.of(robot, tool, joints, Pose.IDENTITY)));
  }

  /** In the obstacle's own frame. */
  Cluster clusterOf(Obstacle obstacle) {
    return clusters
        .get(
            List.of(BodyName.of(obstacle), new Same(obstacle.pieces()), "obstacle"),
            () -> Cluster.of(SceneBody.of(obstacle, Pose.IDENTITY)))
        .orElseThrow();
  }

  /** In the body's own frame, whatever its pose. */
  Cluster clusterOf(SceneBody body) {
    return clusters
        .get(
            List.of(body.name(), new Same(body.pieces())),
            () ->
                Cluster.of(
                    List.of(new SceneBody(body.name(), body.role(), body.pieces(), Pose.IDENTITY))))
        .orElseThrow();
  }

  PairSet pairSet(Object key, Supplier<PairSet> maker) {
    return pairSets.get(key, maker);
  }

  private static Object keyOf(Robot robot) {
    return List.of(robot.name(), new Same(robot.model()));
  }

  private static Object keyOf(Tool tool) {
    return List.of(tool.name(), new Same(tool.parts()), tool.flangeToTcp());
  }
}
