package org.armspan.kinematics;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * A serial arm: its axes and the pose of its tip with every joint at zero. The tip's pose at other
 * values is the product of the axes' motions and that home pose (Brockett, "Robotic Manipulators
 * and the Product of Exponentials Formula", 1984).
 *
 * @param joints the independent joints, from base to tip
 * @param axes from base to tip; more than the joints when some mimic others
 * @param home the tip in the base frame with every joint at zero
 * @param coupledLimits limits on sums of joints, besides each joint's own
 */
public record Chain(
    List<Joint> joints, List<Axis> axes, Pose home, List<CoupledLimit> coupledLimits) {
  public Chain {
    coupledLimits = List.copyOf(coupledLimits);
    for (CoupledLimit limit : coupledLimits) {
      if (limit.factors().size() != joints.size()) {
        throw new IllegalArgumentException(limit.name() + " needs a factor for each joint");
      }
    }
    joints = List.copyOf(joints);
    axes = List.copyOf(axes);
    if (joints.isEmpty()) {
      throw new IllegalArgumentException("a chain needs a moving joint");
    }
    BitSet driving = new BitSet();
    for (Axis axis : axes) {
      // An index that names no joint is marked just past the last.
      driving.set(axis.joint() < 0 ? joints.size() : Math.min(axis.joint(), joints.size()));
    }
    if (driving.cardinality() != joints.size() || driving.get(joints.size())) {
      throw new IllegalArgumentException("each axis needs a joint, and each joint an axis");
    }
  }

  /** A chain whose joints have only their own limits. */
  public Chain(List<Joint> joints, List<Axis> axes, Pose home) {
    this(joints, axes, home, List.of());
  }

  /** The same arm with more limits on sums of its joints. */
  public Chain withCoupledLimits(List<CoupledLimit> more) {
    return new Chain(
        joints, axes, home, Stream.concat(coupledLimits.stream(), more.stream()).toList());
  }

  /** The number of independent joints. */
  public int size() {
    return joints.size();
  }

  /**
   * In metres: from the base, over the point of each axis, to the tip, with every joint at zero.
   */
  public double length() {
    double length = 0;
    Vector3 last = Vector3.ZERO;
    for (Axis axis : axes) {
      length += last.distanceTo(axis.point());
      last = axis.point();
    }
    return length + last.distanceTo(home.position());
  }

  public List<Range> ranges() {
    return joints.stream().map(Joint::range).toList();
  }

  /** Every joint at the {@link Range#middle() middle} of its range. */
  public JointValues midRange() {
    return JointValues.of(size(), i -> joints.get(i).range().middle());
  }

  /** Every joint at zero, or at the limit nearer to zero. */
  public JointValues nearestToZero() {
    return JointValues.of(size(), i -> joints.get(i).range().clamp(0));
  }

  /** Whether a whole turn of a joint leaves every link of the chain where it was. */
  public boolean repeatsEachTurn(int joint) {
    for (Axis axis : axes) {
      if (axis.joint() == joint
          && !(axis.isRevolute() && axis.multiplier() == Math.rint(axis.multiplier()))) {
        return false;
      }
    }
    return joints.get(joint).type() == JointType.REVOLUTE;
  }

  /** The same arm with its tip moved, such as from the flange to a tool's centre point. */
  public Chain withTip(Pose tipToNewTip) {
    return new Chain(joints, axes, home.times(tipToNewTip), coupledLimits);
  }

  /** The shorter chain that is left when one joint is held at a value. */
  public Chain withLocked(int joint, double value) {
    List<Axis> free = new ArrayList<>();
    Pose held = Pose.IDENTITY;
    for (Axis axis : axes) {
      if (axis.joint() == joint) {
        held = axis.motion(held, value);
      } else {
        Axis moved = axis.movedBy(held);
        int index = axis.joint() > joint ? axis.joint() - 1 : axis.joint();
        free.add(new Axis(axis.type(), moved.point(), moved.direction(), index, axis.multiplier()));
      }
    }
    List<Joint> others = new ArrayList<>(joints);
    others.remove(joint);
    return new Chain(
        others,
        free,
        held.times(home),
        coupledLimits.stream().map(limit -> limit.withLocked(joint, value)).toList());
  }

  /** The tip in the base frame. In a hot loop, use a {@link ChainScratch}. */
  public Pose forward(JointValues values) {
    return motions(values).get(axes.size()).times(home);
  }

  /**
   * How far each link is displaced from where it is with every joint at zero, in the base frame.
   * Entry 0 is the base, which stays; entry k is what the first k axes carry.
   */
  public List<Pose> motions(JointValues values) {
    requireFits(values);
    List<Pose> motions = new ArrayList<>(axes.size() + 1);
    Pose motion = Pose.IDENTITY;
    motions.add(motion);
    for (Axis axis : axes) {
      motion = axis.motion(motion, values.get(axis.joint()));
      motions.add(motion);
    }
    return Collections.unmodifiableList(motions);
  }

  /** The tip's velocity for a unit speed of each joint. */
  public Jacobian jacobian(JointValues values) {
    ChainScratch scratch = new ChainScratch(this);
    scratch.moveTo(values);
    return scratch.jacobian();
  }

  void requireFits(JointValues values) {
    if (values.size() != size()) {
      throw new IllegalArgumentException(
          values.size() + " values were given for " + size() + " joints");
    }
  }
}
