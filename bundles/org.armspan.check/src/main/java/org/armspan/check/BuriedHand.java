package org.armspan.check;

import java.util.List;
import org.armspan.cell.BodyName;
import org.armspan.cell.Cell;
import org.armspan.cell.Piece;
import org.armspan.cell.Target;
import org.armspan.cell.Tool;
import org.armspan.collision.Capsule;
import org.armspan.collision.Cylinder;
import org.armspan.collision.Sphere;
import org.armspan.ik.Goal;
import org.armspan.kinematics.JointValues;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Vector3;
import org.armspan.scene.Contact;
import org.armspan.scene.Proximity;
import org.armspan.scene.SceneState;

/**
 * Proves that a target collides wherever its free axes stand. The target alone then fixes a part of
 * the hand, and that part is in an obstacle which moves as the target does.
 */
final class BuriedHand {
  /** In metres: a contact that is less deep may come and go with a solver's tolerance. */
  private static final double DEEP = 1e-3;

  /** In metres or radians: a part that is less far off the tool's axis is on it. */
  private static final double ON_AXIS = 1e-6;

  private final RobotWorkplace workplace;
  private final Target target;

  private BuriedHand(RobotWorkplace workplace, Target target) {
    this.workplace = workplace;
    this.target = target;
  }

  /**
   * Whether a solution collides, and only where every other solution must. A search can then find
   * nothing better, not even to show.
   *
   * @param cell with its targets, which a workplace may lack
   */
  static boolean isAllThatCollides(
      Cell cell, Target target, RobotWorkplace workplace, JointValues solution) {
    if (!target.goalTolerance().isNone()
        || target.joints().isPresent()
        || cell.stationaryFor(target).isPresent()) {
      return false;
    }
    BuriedHand hand = new BuriedHand(workplace, target);
    Goal goal = cell.goalOf(target);
    List<Contact> contacts = workplace.all().collisions(solution);
    if (goal instanceof Goal.Point || !contacts.stream().allMatch(each -> hand.lasts(each, goal))) {
      return false;
    }
    Proximity fixed = workplace.collisions().hand().mayTouch(false);
    return fixed.collisions(solution).containsAll(contacts)
        && fixed.deepest(solution).filter(worst -> worst.depth() > DEEP).isPresent();
  }

  private boolean lasts(Contact contact, Goal goal) {
    return movesWithTarget(contact.other())
        && (goal instanceof Goal.FullPose || isRound(contact.mine()));
  }

  private boolean movesWithTarget(BodyName body) {
    SceneState state = workplace.state();
    Cell cell = workplace.cell();
    return state.holdOf(body.owner()).isEmpty()
        && state
            .obstacle(body.owner())
            .filter(
                own ->
                    cell.axesUnder(own.placement().frame()).equals(cell.axesUnder(target.frame())))
            .isPresent();
  }

  /** Whether a body is a part of the tool that a spin about the tool's axis leaves as it is. */
  private boolean isRound(BodyName body) {
    Tool tool = workplace.tool();
    List<Tool.Part> parts =
        tool.parts().stream()
            .filter(part -> BodyName.of(workplace.robot(), tool, part).equals(body))
            .toList();
    return !parts.isEmpty()
        && parts.stream().allMatch(part -> !part.isFinger() && isRound(part.piece(), tool));
  }

  private static boolean isRound(Piece piece, Tool tool) {
    Pose tcpToShape = tool.flangeToTcp().inverse().times(piece.ownerToShape());
    boolean upright = tcpToShape.rotation().zAxis().cross(Vector3.Z).length() < ON_AXIS;
    boolean turned = piece.shape() instanceof Cylinder || piece.shape() instanceof Capsule;
    return tcpToShape.position().across(Vector3.Z).length() < ON_AXIS
        && (piece.shape() instanceof Sphere || turned && upright);
  }
}
