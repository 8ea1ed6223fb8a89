package org.armspan.ik.auto;

import java.util.ArrayList;
import java.util.List;
import org.armspan.ik.Goal;
import org.armspan.ik.Request;
import org.armspan.ik.support.Completion;
import org.armspan.kinematics.Axis;
import org.armspan.kinematics.Chain;
import org.armspan.kinematics.Joint;
import org.armspan.kinematics.JointType;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Range;
import org.armspan.kinematics.Rotation;
import org.armspan.kinematics.Vector3;
import org.jspecify.annotations.Nullable;

/**
 * A chain with virtual joints at its tip, one for each freedom that a kind of goal leaves. Any such
 * goal is then a full pose, which every complete solver takes.
 */
final class ExtendedChain {
  private final Chain real;
  private final Chain chain;
  private @Nullable Request lastRequest;
  private Pose lastGoal = Pose.IDENTITY;

  ExtendedChain(Chain real, int fixedFreedoms) {
    this.real = real;
    List<Joint> joints = new ArrayList<>(real.joints());
    List<Axis> axes = new ArrayList<>(real.axes());
    Rotation tip = real.home().rotation();
    for (Vector3 direction :
        List.of(tip.xAxis(), tip.yAxis(), tip.zAxis()).subList(fixedFreedoms - 3, 3)) {
      axes.add(new Axis(JointType.REVOLUTE, real.home().position(), direction, joints.size()));
      joints.add(new Joint("free" + joints.size(), JointType.REVOLUTE, Range.UNLIMITED));
    }
    chain = joints.size() == real.size() ? real : new Chain(joints, axes, real.home());
  }

  Chain chain() {
    return chain;
  }

  boolean fixesOnlyPosition() {
    return chain.size() - real.size() == 3;
  }

  int realJoints() {
    return real.size();
  }

  /**
   * The pose for a request. With the virtual joints at zero, the tip turns least from its start.
   */
  Pose goalOf(Request request) {
    if (request.goal() instanceof Goal.FullPose full) {
      return full.pose();
    }
    // A search asks for each of its samples.
    if (request != lastRequest) {
      lastGoal = Completion.of(request.goal(), real.forward(request.start()));
      lastRequest = request;
    }
    return lastGoal;
  }

  /** The goal of this kind that a tip meets. */
  Goal goalAt(Pose tip) {
    return switch (chain.size() - real.size()) {
      case 0 -> new Goal.FullPose(tip);
      case 1 -> new Goal.Pointing(tip.position(), tip.rotation().zAxis());
      default -> new Goal.Point(tip.position());
    };
  }

  double startOf(int joint, Request request) {
    return joint < real.size() ? request.start().get(joint) : 0;
  }
}
