package org.armspan.ik.support;

import java.util.Comparator;
import org.armspan.ik.Request;
import org.armspan.kinematics.JointLimits;
import org.armspan.kinematics.JointValues;

/**
 * How well a posture suits a request, constraints aside.
 *
 * @param excess over the limits
 * @param travel from the start, the short way that the limits leave
 */
public record Merit(double excess, double travel) {
  public static final Comparator<Merit> BEST_FIRST =
      (one, other) ->
          one.excess == other.excess
              ? Double.compare(one.travel, other.travel)
              : Double.compare(one.excess, other.excess);

  /** In radians or metres: the host takes a value this far past a limit to be on it. */
  private static final double ROUNDING = 1e-9;

  public static Merit of(JointValues posture, Request request) {
    JointLimits limits = request.limits();
    JointValues turned = limits.turnInto(posture, request.start());
    double excess = limits.coupledExcess(turned);
    for (int joint = 0; joint < turned.size(); joint++) {
      excess += limits.range(joint).excess(turned.get(joint));
    }
    return new Merit(excess > ROUNDING ? excess : 0, turned.distanceTo(request.start()));
  }

  public boolean isInRange() {
    return excess == 0;
  }
}
