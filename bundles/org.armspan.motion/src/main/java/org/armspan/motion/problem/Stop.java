package org.armspan.motion.problem;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.armspan.cell.Step;
import org.armspan.cell.Target;
import org.armspan.ik.Goal;
import org.armspan.kinematics.Pose;

/**
 * A point that a program passes, and how the robot gets there.
 *
 * @param offset in metres along the tool's axis. For an approach point it is the way still to go to
 *     the target. For any other it is the way from the stop before, if the tool slides here without
 *     turning, and else zero.
 * @param softBlend whether the planner chose the blend, and so may shrink it
 * @param actions the indexes of the steps that run once the robot is here
 * @param share of the top speeds of the joints, on a joint move or a free move to here
 */
public record Stop(
    int step,
    Role role,
    Target target,
    Step.MoveType type,
    double offset,
    OptionalDouble speed,
    double blend,
    boolean softBlend,
    List<Integer> actions,
    double share) {
  /** In place of a step's index: the home posture, before the first step. */
  public static final int HOME = -1;

  /** In metres a second: the speed of a linear or circular move that states none. */
  public static final double DEFAULT_SPEED = 0.25;

  /** In radians a second: on a linear or circular move, the tool turns no faster. */
  public static final double TURN_SPEED = Math.toRadians(120);

  /** In metres: the blend at the inner points of a seam that states none. */
  public static final double SEAM_BLEND = 0.001;

  /** The offset of a stop that slides nowhere, and so keeps the posture of the one before it. */
  public static final double IN_PLACE = 1e-12;

  /** What a stop is to its target. */
  public enum Role {
    TARGET,
    /** The middle of an arc, which ends at the next stop. */
    VIA,
    APPROACH,
    RETREAT
  }

  /** One that the joints may go to at full speed. */
  public Stop(
      int step,
      Role role,
      Target target,
      Step.MoveType type,
      double offset,
      OptionalDouble speed,
      double blend,
      boolean softBlend,
      List<Integer> actions) {
    this(step, role, target, type, offset, speed, blend, softBlend, actions, 1);
  }

  public String name() {
    if (target.name().isEmpty()) {
      return "home";
    }
    return isAtTarget() || isInPlace()
        ? target.name()
        : target.name() + " " + role.name().toLowerCase(Locale.ROOT);
  }

  public boolean isAtTarget() {
    return role == Role.TARGET || role == Role.VIA;
  }

  public boolean isInPlace() {
    return offset == IN_PLACE;
  }

  public Stop withTarget(Target other) {
    return new Stop(step, role, other, type, offset, speed, blend, softBlend, actions, share);
  }

  /** Whether the way here is a line or an arc of the tool. */
  public boolean isOnToolPath() {
    return type == Step.MoveType.LINEAR || type == Step.MoveType.CIRCULAR;
  }

  public boolean slides() {
    return role != Role.APPROACH && offset != 0;
  }

  /** From the tool centre point here to where it is at the target. */
  public Pose ahead() {
    return Pose.at(0, 0, role == Role.APPROACH ? offset : 0);
  }

  /** The goal of the tool centre point here, from that at its target. */
  public Goal backedOff(Goal goal) {
    Pose back = ahead().inverse();
    if (goal instanceof Goal.FullPose full) {
      return new Goal.FullPose(full.pose().times(back));
    }
    return goal instanceof Goal.Pointing pointing
        ? new Goal.Pointing(
            pointing.position().plus(pointing.direction().times(back.position().z())),
            pointing.direction())
        : goal;
  }

  /** This stop apart from its program: without the indexes of its step and its actions. */
  public Stop alone() {
    return new Stop(0, role, target, type, offset, speed, blend, softBlend, List.of(), share);
  }

  public Stop withActions(List<Integer> others) {
    return new Stop(step, role, target, type, offset, speed, blend, softBlend, others, share);
  }

  public Stop withoutBlend() {
    return new Stop(step, role, target, type, offset, speed, 0, false, actions, share);
  }

  /** This stop as the first of a program, which the robot takes up by a joint move. */
  public Stop asStart(List<Integer> earlier) {
    List<Integer> all = Stream.concat(earlier.stream(), actions.stream()).toList();
    return new Stop(
        step, role, target, Step.MoveType.JOINT, offset, OptionalDouble.empty(), 0, false, all);
  }
}
