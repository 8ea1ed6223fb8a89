package org.armspan.check;

import java.util.List;
import java.util.Optional;
import org.armspan.cell.BodyName;
import org.armspan.cell.Cell;
import org.armspan.cell.Piece;
import org.armspan.cell.Target;
import org.armspan.cell.Tool;
import org.armspan.collision.Capsule;
import org.armspan.collision.Cylinder;
import org.armspan.collision.Sphere;
import org.armspan.ik.Goal;
import org.armspan.ik.Status;
import org.armspan.ik.host.Attempt;
import org.armspan.ik.host.Verdict;
import org.armspan.kinematics.JointValues;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Rotation;
import org.armspan.kinematics.Vector3;
import org.armspan.scene.Contact;
import org.armspan.scene.KinematicGroup;
import org.armspan.scene.Proximity;
import org.armspan.scene.SceneState;

/**
 * Proves that a target collides whatever freedom it leaves, which spares the whole search. The
 * target alone then fixes a part of the hand, and that part is in an obstacle which moves as the
 * target does.
 */
final class BuriedHand {
  /** In metres: a contact that is less deep may come and go with a solver's tolerance. */
  private static final double DEEP = 1e-3;

  /** In metres or radians: a part that is less far off the tool's axis is on it. */
  private static final double ON_AXIS = 1e-6;

  private final Target target;
  private final RobotWorkplace workplace;
  private final IkProblem problem;

  /** The problem is the target's, at the workplace's setting of the axes. */
  BuriedHand(Target target, RobotWorkplace workplace, IkProblem problem) {
    this.target = target;
    this.workplace = workplace;
    this.problem = problem;
  }

  /** The verdict, if a short search proves the collision. It is made only if the hand collides. */
  Optional<Verdict> verdict() {
    if (!fixesHand()) {
      return Optional.empty();
    }
    KinematicGroup group = workplace.collisions().group();
    Pose baseToTcp =
        problem.goal() instanceof Goal.Pointing pointing
            ? new Pose(pointing.position(), Rotation.withZAlong(pointing.direction()))
            : ((Goal.FullPose) problem.goal()).pose();
    Pose motion = group.flangeMotionFor(workplace.tool(), group.cellToBase().times(baseToTcp));
    return workplace.hand().collides(group.motionsWithFlange(new double[group.size()], motion))
        ? verdictAfter(problem.attempt())
        : Optional.empty();
  }

  /**
   * The verdict, if an attempt met a solution that collides only where every other must. A search
   * could then find nothing better, not even to show.
   */
  Optional<Verdict> verdictAfter(Attempt attempt) {
    return attempt.status() != Status.COLLISION || !fixesHand()
        ? Optional.empty()
        : attempt.postures().stream()
            .filter(this::collidesOnlyWhereItMust)
            .findFirst()
            .map(solution -> problem.heldAt(solution).solve())
            .filter(verdict -> verdict.status() == Status.COLLISION);
  }

  private boolean fixesHand() {
    return problem.goalTolerance().isNone()
        && !(problem.goal() instanceof Goal.Point)
        && target.joints().isEmpty()
        && workplace.robot().stationaryFor(target).isEmpty();
  }

  private boolean collidesOnlyWhereItMust(JointValues solution) {
    List<Contact> contacts = workplace.all().collisions(solution);
    if (!contacts.stream().allMatch(this::lasts)) {
      return false;
    }
    Proximity hand = workplace.hand().mayTouch(false);
    return hand.collisions(solution).containsAll(contacts)
        && hand.deepest(solution).filter(worst -> worst.depth() > DEEP).isPresent();
  }

  private boolean lasts(Contact contact) {
    return (problem.goal() instanceof Goal.FullPose || isRound(contact.mine()))
        && movesWithTarget(contact.other());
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
