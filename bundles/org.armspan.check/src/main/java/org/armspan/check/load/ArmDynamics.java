package org.armspan.check.load;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.armspan.cell.LoadRatings;
import org.armspan.kinematics.InverseDynamics;
import org.armspan.kinematics.JointValues;
import org.armspan.kinematics.MassProperties;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Vector3;
import org.armspan.kinematics.Wrench;
import org.armspan.scene.KinematicGroup;

/**
 * A robot with one load, as it is mounted in its cell and moved by external axes. Arrays have a
 * value for each coordinate of its group. Where the arm's own inertias are not known, the load
 * alone counts.
 */
public final class ArmDynamics {
  /**
   * What a robot exerts at one moment.
   *
   * @param onSupport in its base frame
   */
  public record Exertion(JointValues torques, Wrench onSupport) {}

  private final KinematicGroup group;
  private final FlangeLoad load;
  private final InverseDynamics dynamics;
  private final double[] limits;
  private final boolean hasMass;

  /** Whether the drives are so strong that no posture needs to be tried. */
  private final boolean holdsAnyPosture;

  public ArmDynamics(KinematicGroup group, FlangeLoad load) {
    this.group = group;
    this.load = load;
    LoadRatings ratings = group.robot().model().ratings();
    List<MassProperties> bodies =
        new ArrayList<>(Collections.nCopies(group.tree().size() + 1, MassProperties.NONE));
    double unplaced = ratings.mass().orElse(0);
    for (int own = 0; own < ratings.carriers().size(); own++) {
      bodies.set(group.carrierOfLink(own), ratings.carriers().get(own).movedBy(group.cellToBase()));
      unplaced -= ratings.carriers().get(own).mass();
    }
    int base = group.carrierOfLink(0);
    bodies.set(
        base,
        bodies
            .get(base)
            .plus(MassProperties.ofPoint(Math.max(0, unplaced), group.cellToBase().position())));
    bodies.set(
        group.flange(),
        bodies.get(group.flange()).plus(load.body().movedBy(group.mountOfFlange().offset())));
    dynamics = new InverseDynamics(group.tree(), bodies, Vector3.Z.times(-InverseDynamics.GRAVITY));
    limits =
        IntStream.range(0, group.joints())
            .mapToDouble(joint -> ratings.of(joint).torque().orElse(Double.POSITIVE_INFINITY))
            .toArray();
    hasMass = bodies.stream().anyMatch(body -> body.mass() > 0);
    JointValues most = dynamics.mostHolding(group.size());
    holdsAnyPosture =
        IntStream.range(0, limits.length).allMatch(joint -> most.get(joint) <= limits[joint]);
  }

  /** Without any known mass, all its forces are zero. */
  public boolean hasMass() {
    return hasMass;
  }

  /** Whether a posture may be too much for the drives to hold. */
  public boolean mayBeOverloaded() {
    return !holdsAnyPosture && isLimited();
  }

  public FlangeLoad load() {
    return load;
  }

  /** Whether a joint has a limit, and some mass is known that it moves. */
  public boolean isLimited() {
    LoadRatings ratings = group.robot().model().ratings();
    return ratings.hasTorques() && (ratings.hasInertias() || load.body().mass() > 0);
  }

  /** In N m or N, of one of the robot's joints; infinite if it is not known. */
  public double limit(int joint) {
    return limits[joint];
  }

  /** Of the robot's joints, in N m or N. */
  public JointValues torques(double[] posture, double[] speeds, double[] accelerations) {
    return group.jointsOf(dynamics.moving(posture, speeds, accelerations).torques().toArray());
  }

  /** The torques and the support's load, from one pass. */
  public Exertion exertion(double[] posture, double[] speeds, double[] accelerations) {
    InverseDynamics.Forces all = dynamics.moving(posture, speeds, accelerations);
    int base = group.carrierOfLink(0);
    Pose cellToBase =
        base == 0 ? group.cellToBase() : group.motions(posture).get(base).times(group.cellToBase());
    return new Exertion(
        group.jointsOf(all.torques().toArray()),
        all.supports().get(base).movedBy(cellToBase.inverse()).times(-1));
  }

  /** What it takes to stand still in a posture, for each joint that has a limit. */
  public List<Demand> demandsAt(double[] posture) {
    return demandsOf(dynamics.holding(posture).torques());
  }

  /** Some torques beside their limits, for each joint that has one. */
  public List<Demand> demandsOf(JointValues torques) {
    List<Demand> demands = new ArrayList<>(limits.length);
    for (int joint = 0; joint < limits.length; joint++) {
      if (Double.isFinite(limits[joint])) {
        demands.add(
            new Demand(
                Demand.Quantity.ofDrive(group.chain().joints().get(joint).type()),
                OptionalInt.of(joint),
                Math.abs(torques.get(joint)),
                limits[joint],
                Demand.Basis.DRIVE));
      }
    }
    return demands;
  }

  /** Why the drives cannot hold a posture. */
  public Optional<Overload> overloadAt(double[] posture) {
    return holdsAnyPosture ? Optional.empty() : Overload.among(load, demandsAt(posture));
  }
}
