package org.armspan.simulation;

import java.util.Optional;
import org.armspan.ik.Amounts;
import org.armspan.kinematics.Vector3;
import org.armspan.motion.constraint.FaultCause;

/**
 * Something that is wrong with a planned program.
 *
 * @param step the index of its step among the {@link Timeline#steps}, or {@link Timeline#HOME}. For
 *     a fault on an {@link Alternative}, it is that of the branch, and so is the time.
 * @param move the {@link org.armspan.cell.RunStep#number} of the step that has the fault
 * @param target the name of the {@link Waypoint} that the robot is heading for
 * @param time where it begins, in seconds from the program's start
 * @param distance how far the tool centre point has then come in that step, in metres
 * @param position of the tool centre point at that time, in the cell's frame; for a target that is
 *     not reached, the target's
 * @param amount such as {@code 2.4 mm}; empty if the cause has no measure
 * @param reason a sentence with the cause and the amount
 */
public record Fault(
    int step,
    String move,
    String target,
    double time,
    double distance,
    Vector3 position,
    FaultCause cause,
    String amount,
    String reason) {
  /** This fault as it shows at another step and time, with some words before its reason. */
  public Fault within(int otherStep, double otherTime, String context) {
    return new Fault(
        otherStep, move, target, otherTime, distance, position, cause, amount, context + reason);
  }

  /** This fault as the other arm of its branch has it, if it is one of that arm's. */
  public Optional<Fault> on(Timeline arm, int branch) {
    return arm.faults().stream()
        .filter(
            own -> step == branch && own.move.equals(move) && reason.endsWith(", " + own.reason))
        .findFirst();
  }

  /** Such as "move 2 to drop, after 412 mm: link_6 is 2.4 mm deep in wall". */
  public String sentence() {
    return step == Timeline.HOME
        ? "at home: " + reason
        : "move " + move + " to " + target + ", after " + Amounts.length(distance) + ": " + reason;
  }
}
