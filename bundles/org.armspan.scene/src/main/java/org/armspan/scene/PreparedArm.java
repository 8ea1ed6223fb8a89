package org.armspan.scene;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.Supplier;
import org.armspan.cell.Link;
import org.armspan.cell.Robot;
import org.armspan.cell.RobotModel;
import org.armspan.kinematics.Pose;

/**
 * The links of a robot and the pairs among them, in its base frame with every joint at zero. They
 * depend on its name and its model alone, so all cells with that robot share them for as long as
 * the model is in use. Several threads may use it at once.
 */
final class PreparedArm {
  /** Of the names for one model, and of the sets of pairs for one name. */
  private static final int MOST_KEPT = 512;

  /** No value may refer to its model, or that would never be let go. */
  private static final Map<RobotModel, Memo<String, PreparedArm>> KNOWN =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final List<Optional<Cluster>> links = new ArrayList<>();
  private final Memo<Object, PairSet> pairSets = new Memo<>(MOST_KEPT);

  private PreparedArm(Robot robot) {
    for (int carrier = 0; carrier < robot.model().linkage().carrierCount(); carrier++) {
      List<SceneBody> bodies = new ArrayList<>();
      for (Link link : robot.model().links()) {
        if (link.carrier() == carrier) {
          bodies.add(SceneBody.of(robot, link, Pose.IDENTITY));
        }
      }
      links.add(Cluster.of(bodies));
    }
  }

  static PreparedArm of(Robot robot) {
    return KNOWN
        .computeIfAbsent(robot.model(), model -> new Memo<>(MOST_KEPT))
        .get(robot.name(), () -> new PreparedArm(robot));
  }

  /** By the carriers of its linkage. */
  List<Optional<Cluster>> links() {
    return links;
  }

  boolean has(Cluster cluster) {
    return links.contains(Optional.of(cluster));
  }

  /** For pairs of which this {@link #has} every cluster. */
  PairSet pairSet(Object key, Supplier<PairSet> maker) {
    return pairSets.get(key, maker);
  }
}
