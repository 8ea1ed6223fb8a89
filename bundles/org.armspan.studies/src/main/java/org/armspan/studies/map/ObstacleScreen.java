package org.armspan.studies.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.armspan.cell.Cell;
import org.armspan.check.RobotWorkplace;
import org.armspan.kinematics.Chain;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Vector3;
import org.armspan.scene.Bounds;
import org.armspan.scene.CollisionModel;
import org.armspan.scene.ContactRules;
import org.armspan.scene.KinematicGroup;
import org.armspan.scene.Proximity;
import org.armspan.scene.RigidBodies;
import org.armspan.studies.internal.TipCloud;

/**
 * Tells whether a robot keeps clear of the obstacles, with its clearances. Balls cover each link,
 * and only a link with a ball that comes near something gets the exact test. Several threads may
 * use it at once.
 */
final class ObstacleScreen {
  /** Along the longest side of a link, at most. */
  private static final int MOST_BALLS = 6;

  /** What is too near to an obstacle. */
  enum Offender {
    NONE,
    /** The tool, or a link that moves with it. */
    HAND,
    ARM
  }

  /** Bodies that move as one. The centres are in the cell, with every joint at zero. */
  private record Cover(int carrier, List<Vector3> centres, double radius, Proximity exact) {}

  private final List<Cover> hand = new ArrayList<>();

  /** From the flange inwards, as the outer links are more often in the way. */
  private final List<Cover> arm = new ArrayList<>();

  private final double clearance;
  private final boolean baseOffends;
  private final Optional<FreeDistances> distances;

  ObstacleScreen(RobotWorkplace workplace, ContactRules rules) {
    CollisionModel model = workplace.collisionsUnder(rules);
    KinematicGroup group = model.group();
    clearance = rules.greatestClearance();
    List<Pose> atRest = group.motions(new double[group.size()]);
    boolean offends = false;
    double widest = 0;
    for (RigidBodies bodies : model.ofRobotWithBase()) {
      Cover cover = coverOf(bodies, model.obstacles(bodies));
      if (cover.carrier() == 0) {
        offends |= breaksRule(cover, atRest);
      } else {
        (cover.carrier() == group.flange() ? hand : arm).add(0, cover);
        widest = Math.max(widest, cover.radius());
      }
    }
    baseOffends = offends;
    Chain chain = workplace.robot().model().chain().withTip(workplace.tool().flangeToTcp());
    Cell cell = workplace.cell();
    distances =
        cell.obstacles().isEmpty() && cell.robots().size() == 1
            ? Optional.empty()
            : Optional.of(
                new FreeDistances(workplace, new TipCloud(chain).size(), widest + clearance));
  }

  /** Equal balls along the longest side of the box round some bodies. */
  private static Cover coverOf(RigidBodies bodies, Proximity exact) {
    Bounds box = bodies.boundsAt(Pose.IDENTITY);
    Vector3 size = box.high().minus(box.low());
    Vector3 along =
        Stream.of(Vector3.X, Vector3.Y, Vector3.Z)
            .max(Comparator.comparingDouble(size::dot))
            .orElseThrow();
    double length = size.dot(along);
    double width = size.across(along).length();
    int count = (int) Math.max(1, Math.min(MOST_BALLS, Math.ceil(2 * length / width)));
    List<Vector3> centres =
        IntStream.range(0, count)
            .mapToObj(i -> box.centre().plus(along.times(length * ((i + 0.5) / count - 0.5))))
            .map(bodies.mount().offset()::times)
            .toList();
    return new Cover(
        bodies.mount().carrier(), centres, Math.hypot(width, length / count) / 2, exact);
  }

  /** For the {@link KinematicGroup#motions} of a posture. */
  Offender offenderAt(List<Pose> motions) {
    if (distances.isEmpty()) {
      return Offender.NONE;
    } else if (handOffendsAt(motions)) {
      return Offender.HAND;
    }
    return anyOffends(arm, motions) ? Offender.ARM : Offender.NONE;
  }

  /**
   * Whether no posture with that motion of the flange can do; the other motions do not matter. It
   * is so for any if the base itself offends.
   */
  boolean handOffendsAt(List<Pose> motions) {
    return baseOffends || distances.isPresent() && anyOffends(hand, motions);
  }

  private boolean anyOffends(List<Cover> covers, List<Pose> motions) {
    for (Cover cover : covers) {
      if (isNear(cover, motions.get(cover.carrier())) && breaksRule(cover, motions)) {
        return true;
      }
    }
    return false;
  }

  private boolean isNear(Cover cover, Pose motion) {
    FreeDistances field = distances.orElseThrow();
    for (Vector3 centre : cover.centres()) {
      if (field.atLeast(motion.times(centre)) <= cover.radius() + clearance + Proximity.TOUCH) {
        return true;
      }
    }
    return false;
  }

  private boolean breaksRule(Cover cover, List<Pose> motions) {
    return clearance > 0 ? cover.exact().room(motions, 0) < 0 : cover.exact().collides(motions);
  }
}
