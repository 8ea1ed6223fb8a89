package org.armspan.kinematics;

import java.util.List;

/**
 * The torques that a motion of a tree of rigid bodies needs, by the recursive Newton-Euler
 * algorithm in the root's frame (Featherstone, "Rigid Body Dynamics Algorithms", 2008, section
 * 5.3). A joint that drives several axes bears their torques times their multipliers.
 */
public final class InverseDynamics {
  /** The standard one, in metres a second squared. */
  public static final double GRAVITY = 9.80665;

  /**
   * What one moment of a motion needs.
   *
   * @param torques of each joint, in N m or N
   * @param supports for each carrier, what holds it up and moves it, with all that rides on it. It
   *     is given in the root's frame.
   */
  public record Forces(JointValues torques, List<Wrench> supports) {}

  /**
   * A velocity or its rate of change: angular, and linear at the root's origin. It holds plain
   * numbers, since a program asks for the torques of thousands of moments.
   */
  private record Twist(double wx, double wy, double wz, double vx, double vy, double vz) {
    static final Twist ZERO = new Twist(0, 0, 0, 0, 0, 0);

    static Twist of(Vector3 angular, Vector3 linear) {
      return new Twist(angular.x(), angular.y(), angular.z(), linear.x(), linear.y(), linear.z());
    }

    /** Of an axis that has been displaced, for a unit speed of its joint. */
    static Twist of(Axis axis, Pose motion) {
      Vector3 direction = motion.rotation().times(axis.direction()).times(axis.multiplier());
      return axis.isRevolute()
          ? of(direction, motion.times(axis.point()).cross(direction))
          : of(Vector3.ZERO, direction);
    }

    Twist plus(double factor, Twist other) {
      return new Twist(
          wx + factor * other.wx,
          wy + factor * other.wy,
          wz + factor * other.wz,
          vx + factor * other.vx,
          vy + factor * other.vy,
          vz + factor * other.vz);
    }

    Twist cross(Twist other) {
      return new Twist(
          wy * other.wz - wz * other.wy,
          wz * other.wx - wx * other.wz,
          wx * other.wy - wy * other.wx,
          wy * other.vz - wz * other.vy + vy * other.wz - vz * other.wy,
          wz * other.vx - wx * other.vz + vz * other.wx - vx * other.wz,
          wx * other.vy - wy * other.vx + vx * other.wy - vy * other.wx);
    }

    Vector3 angular() {
      return new Vector3(wx, wy, wz);
    }

    Vector3 at(Vector3 point) {
      return new Vector3(
          vx + wy * point.z() - wz * point.y(),
          vy + wz * point.x() - wx * point.z(),
          vz + wx * point.y() - wy * point.x());
    }

    double powerOf(Wrench wrench) {
      return angular().dot(wrench.moment()) + new Vector3(vx, vy, vz).dot(wrench.force());
    }
  }

  private final List<Linkage.Branch> tree;
  private final List<MassProperties> bodies;
  private final Vector3 gravity;

  /**
   * Prepares a tree. All is given in the root's frame, with every joint at zero.
   *
   * @param tree entry k - 1 is the axis that moves carrier k, on an earlier carrier
   * @param bodies one for each carrier, the root first
   * @param gravity in metres a second squared
   */
  public InverseDynamics(List<Linkage.Branch> tree, List<MassProperties> bodies, Vector3 gravity) {
    if (bodies.size() != tree.size() + 1) {
      throw new IllegalArgumentException("each carrier needs one body");
    }
    this.tree = List.copyOf(tree);
    this.bodies = List.copyOf(bodies);
    this.gravity = gravity;
  }

  /** What holds a posture still. */
  public Forces holding(double[] posture) {
    double[] zeros = new double[posture.length];
    return moving(posture, zeros, zeros);
  }

  /**
   * For each of some joints, a torque that no posture needs more than to be held: that of all the
   * masses stretched out level. It is infinite for a joint that bears a slide.
   */
  public JointValues mostHolding(int joints) {
    double[] masses = new double[bodies.size()];
    double[] moments = new double[bodies.size()];
    double[] torques = new double[joints];
    for (int k = bodies.size() - 1; k > 0; k--) {
      Axis axis = tree.get(k - 1).axis();
      masses[k] += bodies.get(k).mass();
      moments[k] += bodies.get(k).mass() * bodies.get(k).centre().distanceTo(axis.point());
      torques[axis.joint()] +=
          Math.abs(axis.multiplier())
              * gravity.length()
              * (axis.isRevolute() ? moments[k] : masses[k]);
      int parent = tree.get(k - 1).parentCarrier();
      if (parent > 0 && masses[k] > 0) {
        double lever = axis.point().distanceTo(tree.get(parent - 1).axis().point());
        masses[parent] += masses[k];
        moments[parent] +=
            axis.isRevolute() ? moments[k] + masses[k] * lever : Double.POSITIVE_INFINITY;
      }
    }
    return JointValues.of(torques);
  }

  /** The arrays have a value for each joint, and are not kept. */
  public Forces moving(double[] posture, double[] speeds, double[] accelerations) {
    int count = bodies.size();
    Pose[] motions = new Pose[count];
    Twist[] units = new Twist[count];
    Twist[] velocities = new Twist[count];
    Twist[] changes = new Twist[count];
    Wrench[] supports = new Wrench[count];
    motions[0] = Pose.IDENTITY;
    velocities[0] = Twist.ZERO;
    changes[0] = Twist.of(Vector3.ZERO, gravity.times(-1));
    supports[0] = wrenchOn(bodies.get(0), motions[0], velocities[0], changes[0]);
    for (int k = 1; k < count; k++) {
      int parent = tree.get(k - 1).parentCarrier();
      Axis axis = tree.get(k - 1).axis();
      int joint = axis.joint();
      motions[k] = axis.motion(motions[parent], posture[joint]);
      units[k] = Twist.of(axis, motions[parent]);
      velocities[k] = velocities[parent];
      changes[k] = changes[parent];
      if (speeds[joint] != 0 || accelerations[joint] != 0) {
        velocities[k] = velocities[k].plus(speeds[joint], units[k]);
        changes[k] =
            changes[k]
                .plus(accelerations[joint], units[k])
                .plus(speeds[joint], velocities[k].cross(units[k]));
      }
      supports[k] = wrenchOn(bodies.get(k), motions[k], velocities[k], changes[k]);
    }
    double[] torques = new double[posture.length];
    for (int k = count - 1; k > 0; k--) {
      Linkage.Branch branch = tree.get(k - 1);
      torques[branch.axis().joint()] += units[k].powerOf(supports[k]);
      supports[branch.parentCarrier()] = supports[branch.parentCarrier()].plus(supports[k]);
    }
    return new Forces(JointValues.of(torques), List.of(supports));
  }

  /** The equations of Newton and Euler. */
  private static Wrench wrenchOn(MassProperties body, Pose motion, Twist velocity, Twist change) {
    Vector3 centre = motion.times(body.centre());
    Vector3 spin = velocity.angular();
    Vector3 force = change.at(centre).plus(spin.cross(velocity.at(centre))).times(body.mass());
    Vector3 moment = centre.cross(force);
    Vector3 spinUp = change.angular();
    if (spin.dot(spin) + spinUp.dot(spinUp) > 0) {
      // Turning two vectors into the body's frame is less work than turning its tensor.
      Rotation back = motion.rotation().inverse();
      Vector3 ownSpin = back.times(spin);
      Inertia inertia = body.inertia();
      Vector3 own = inertia.times(back.times(spinUp)).plus(ownSpin.cross(inertia.times(ownSpin)));
      moment = moment.plus(motion.rotation().times(own));
    }
    return new Wrench(force, moment);
  }
}
