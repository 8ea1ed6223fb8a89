package org.armspan.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.armspan.cell.Cell;
import org.armspan.cell.ExternalAxis;
import org.armspan.cell.Placement;
import org.armspan.cell.Robot;
import org.armspan.cell.Target;
import org.armspan.cell.Tool;
import org.armspan.ik.Goal;
import org.armspan.kinematics.Axis;
import org.armspan.kinematics.Chain;
import org.armspan.kinematics.CoupledLimit;
import org.armspan.kinematics.Joint;
import org.armspan.kinematics.JointType;
import org.armspan.kinematics.JointValues;
import org.armspan.kinematics.Linkage;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Vector3;

/**
 * A robot together with some external axes: those that carry it or its work, or none. Its
 * coordinates are the robot's joints and then those axes. Its carriers form a tree whose root,
 * carrier 0, is the cell; what rides on one is given in the cell's frame with every coordinate at
 * zero.
 */
public final class KinematicGroup {
  private final Cell cell;
  private final Robot robot;
  private final List<String> axes;

  /** The value of each of the cell's axes in the state that this group is of. */
  private final Map<String, Double> standing;

  /** The same with this group's axes at zero. */
  private final Map<String, Double> zeros;

  private final Lazy<Drives> drives = new Lazy<>(() -> new Drives(this));

  /** Carrier k is entry k - 1. */
  private final List<Linkage.Branch> carriers = new ArrayList<>();

  private final Map<String, Integer> axisCarriers = new HashMap<>();
  private final Pose cellToBase;
  private final int baseCarrier;

  KinematicGroup(Cell cell, Robot robot, List<String> axes, Map<String, Double> standing) {
    this.standing = standing;
    zeros = new HashMap<>(standing);
    this.cell = cell;
    this.robot = robot;
    this.axes = List.copyOf(axes);
    axes.forEach(axis -> zeros.put(axis, 0.0));
    Pose placed = zeroPose(robot.placement());
    // A mount knows that very object, and then spares each query a product.
    cellToBase = placed.equals(Pose.IDENTITY) ? Pose.IDENTITY : placed;

    axes.stream()
        .sorted(Comparator.comparingInt(axis -> cell.axesUnder(Optional.of(axis)).size()))
        .forEach(this::addAxisCarrier);
    baseCarrier = carrierOf(robot.placement().frame());
    for (Linkage.Branch branch : robot.model().linkage().tree()) {
      carriers.add(
          new Linkage.Branch(
              carrierOfLink(branch.parentCarrier()), branch.axis().movedBy(cellToBase)));
    }
  }

  /** With the axes that are none of its coordinates at other values. */
  KinematicGroup standingAt(Map<String, Double> values) {
    boolean same =
        values.entrySet().stream()
            .allMatch(
                axis ->
                    axes.contains(axis.getKey())
                        || axis.getValue().equals(standing.get(axis.getKey())));
    return same ? this : new KinematicGroup(cell, robot, axes, values);
  }

  private void addAxisCarrier(String name) {
    int parent = carrierOf(Optional.of(name));
    Pose frame = zeroPose(new Placement(Optional.of(name), Pose.IDENTITY));
    Axis own =
        new Axis(
            axis(name).type(), Vector3.ZERO, axis(name).direction(), joints() + axes.indexOf(name));
    carriers.add(new Linkage.Branch(parent, own.movedBy(frame)));
    axisCarriers.put(name, carriers.size());
  }

  public ExternalAxis axis(String name) {
    return Objects.requireNonNull(cell.axes().get(name));
  }

  public Cell cell() {
    return cell;
  }

  public Robot robot() {
    return robot;
  }

  /** The robot's own, to its flange. */
  public Chain chain() {
    return robot.model().chain();
  }

  public List<String> axes() {
    return axes;
  }

  /** What was assumed of its speeds and accelerations, a sentence each. */
  public List<String> notes() {
    return drives.get().notes();
  }

  /** How many of the coordinates are the robot's. */
  public int joints() {
    return chain().size();
  }

  public int size() {
    return joints() + axes.size();
  }

  /** Its speed is finite. */
  public Joint coordinate(int index) {
    return drives.get().coordinates().get(index);
  }

  public double speed(int coordinate) {
    return coordinate(coordinate).maxSpeed();
  }

  public double acceleration(int coordinate) {
    return drives.get().acceleration(coordinate);
  }

  /** What a controller is taken to do at 100%, whatever the cell states. */
  public double ratedAcceleration(int coordinate) {
    return drives.get().ratedAcceleration(coordinate);
  }

  /** Whether a whole turn of a coordinate moves nothing. */
  public boolean winds(int coordinate) {
    return coordinate < joints()
        ? chain().repeatsEachTurn(coordinate)
        : coordinate(coordinate).type() == JointType.REVOLUTE;
  }

  /** A pose in the cell with every coordinate at zero. */
  public Pose zeroPose(Placement placement) {
    return cell.poseOf(placement, zeros);
  }

  public Goal zeroGoal(Target target) {
    return cell.goalOf(target, zeros);
  }

  /**
   * The frame that a target is given in. That of a stationary tool's target rides with the flange.
   */
  public Mount mountOfFrame(Target target) {
    return robot
        .stationaryFor(target)
        .map(tool -> mountOfFlange().times(tool.flangeTo(target.frame(), robot, cell)))
        .orElseGet(() -> mountOf(new Placement(target.frame(), Pose.IDENTITY)));
  }

  /** A target's goal as it is written, on the carrier of its {@link #mountOfFrame frame}. */
  public Goal goalOnCarrier(Target target) {
    return target.goal().seenFrom(mountOfFrame(target).offset());
  }

  public Pose cellToBase() {
    return cellToBase;
  }

  /** What is placed in a frame rides on this carrier. */
  public int carrierOf(Optional<String> frame) {
    int carrier = 0;
    for (String axis : cell.axesUnder(frame)) {
      carrier = axisCarriers.getOrDefault(axis, carrier);
    }
    return carrier;
  }

  /** For a carrier of the robot's {@link Linkage}. */
  public int carrierOfLink(int own) {
    return own == 0 ? baseCarrier : axes.size() + own;
  }

  /** Entry k - 1 is the axis that moves carrier k. */
  public List<Linkage.Branch> tree() {
    return Collections.unmodifiableList(carriers);
  }

  public int flange() {
    return carrierOfLink(robot.model().linkage().tipCarrier());
  }

  /** Of what is placed in the cell or in one of its frames. */
  public Mount mountOf(Placement placement) {
    return new Mount(
        carrierOf(placement.frame()),
        zeroPose(placement),
        Fixtures.groundOf(cell, placement.frame()));
  }

  /** Of what is given in the cell's frame with every axis at zero, and rides on a ground. */
  Mount mountOfGround(String ground) {
    if (ground.equals(Fixtures.CELL)) {
      return new Mount(0, Pose.IDENTITY, ground);
    }
    Optional<String> frame = Optional.of(ground);
    return mountOf(new Placement(frame, Fixtures.zeroPose(cell, frame).inverse()));
  }

  /** Of what is given in the base frame with every joint at zero, on a carrier of the linkage. */
  Mount mountOfLink(int own) {
    String rigidWith = own == 0 ? Fixtures.groundOf(cell, robot.placement().frame()) : "/" + own;
    return new Mount(carrierOfLink(own), cellToBase, rigidWith);
  }

  /** Of what is given in the flange's frame. */
  public Mount mountOfFlange() {
    return mountOfLink(robot.model().linkage().tipCarrier()).times(chain().home());
  }

  /** How far each carrier is displaced, in the cell's frame. The list is the caller's own. */
  public List<Pose> motions(double[] posture) {
    List<Pose> motions = new ArrayList<>(carriers.size() + 2);
    motions.add(Pose.IDENTITY);
    for (Linkage.Branch carrier : carriers) {
      Axis axis = carrier.axis();
      motions.add(axis.motion(motions.get(carrier.parentCarrier()), posture[axis.joint()]));
    }
    return motions;
  }

  /** The motions of a posture, but with the flange displaced as given, whether it can be or not. */
  public List<Pose> motionsWithFlange(double[] posture, Pose motion) {
    List<Pose> motions = motions(posture);
    motions.set(flange(), motion);
    return motions;
  }

  /** The displacement of the flange that takes a tool's centre point to a pose in the cell. */
  public Pose flangeMotionFor(Tool tool, Pose cellToTcp) {
    return cellToTcp.times(mountOfFlange().offset().times(tool.flangeToTcp()).inverse());
  }

  private List<Axis> axesBetween(int carrier, int other) {
    return new ArrayList<>(carriersBetween(carrier, other).stream().map(this::axisOf).toList());
  }

  /** The one that moves a carrier against its parent. */
  Axis axisOf(int carrier) {
    return carriers.get(carrier - 1).axis();
  }

  /** A carrier and its ancestors, as far as it does not share them with another. */
  List<Integer> carriersBetween(int carrier, int other) {
    List<Integer> between = new ArrayList<>();
    int mine = carrier;
    int theirs = other;
    while (mine != theirs) {
      if (mine > theirs) {
        between.add(mine);
        mine = carriers.get(mine - 1).parentCarrier();
      } else {
        theirs = carriers.get(theirs - 1).parentCarrier();
      }
    }
    return between;
  }

  /** From a carrier to a tool's centre point, with all the group's coordinates as its joints. */
  public Chain chainFrom(int carrier, Pose flangeToTcp) {
    return chainBetween(carrier, flange(), mountOfFlange().offset().times(flangeToTcp));
  }

  /** From one carrier to a point of another, which is given with every coordinate at zero. */
  public Chain chainBetween(int carrier, int other, Pose tip) {
    List<Axis> way = new ArrayList<>();
    for (Axis axis : axesBetween(carrier, other)) {
      way.add(new Axis(axis.type(), axis.point(), axis.direction(), axis.joint(), -1));
    }
    List<Axis> outwards = axesBetween(other, carrier);
    Collections.reverse(outwards);
    way.addAll(outwards);
    for (int i = joints(); i < size(); i++) {
      int joint = i;
      if (way.stream().noneMatch(axis -> axis.joint() == joint)) {
        way.add(new Axis(JointType.PRISMATIC, Vector3.ZERO, Vector3.Z, joint, 0));
      }
    }
    List<CoupledLimit> limits = new ArrayList<>();
    for (CoupledLimit limit : chain().coupledLimits()) {
      JointValues factors = JointValues.of(size(), i -> i < joints() ? limit.factors().get(i) : 0);
      limits.add(new CoupledLimit(limit.name(), limit.type(), factors, limit.range()));
    }
    return new Chain(drives.get().coordinates(), way, tip, limits);
  }

  public JointValues jointsOf(double[] posture) {
    return JointValues.of(joints(), joint -> posture[joint]);
  }

  /** The value of each of the cell's axes, also of those that stand still. */
  public Map<String, Double> axesOf(double[] posture) {
    Map<String, Double> values = new LinkedHashMap<>(standing);
    for (int i = 0; i < axes.size(); i++) {
      values.put(axes.get(i), posture[joints() + i]);
    }
    return values;
  }

  /** Some joints, with the external axes at some values or else where they stand. */
  public double[] posture(JointValues joints, Map<String, Double> values) {
    double[] posture = Arrays.copyOf(joints.toArray(), size());
    for (int i = 0; i < axes.size(); i++) {
      posture[joints() + i] =
          values.getOrDefault(axes.get(i), standing.getOrDefault(axes.get(i), 0.0));
    }
    return posture;
  }

  /** The least time of a straight way, in seconds, if the speeds could change at once. */
  public double timeBetween(double[] from, double[] to) {
    double time = 0;
    for (int i = 0; i < from.length; i++) {
      time = Math.max(time, Math.abs(to[i] - from[i]) / speed(i));
    }
    return time;
  }
}
