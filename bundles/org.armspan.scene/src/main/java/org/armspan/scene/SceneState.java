package org.armspan.scene;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.armspan.cell.DeviceState;
import org.armspan.cell.Hands;
import org.armspan.cell.Obstacle;
import org.armspan.cell.Placement;
import org.armspan.cell.Robot;
import org.armspan.cell.Tool;
import org.armspan.kinematics.JointValues;
import org.armspan.kinematics.Pose;

/**
 * One moment of a scene: where the external axes stand, each robot's joints and tool, and where the
 * parts are that have been gripped. It is immutable, and cheap to derive from the one before.
 */
public final class SceneState {
  private record RobotState(Tool tool, JointValues joints) {}

  private final Scene scene;
  private final DeviceState devices;

  /** Each of these has only what differs from the cell at rest. */
  private final Map<String, Double> axes;

  private final Map<String, RobotState> robots;
  private final List<Hold> holds;
  private final Optional<Fixtures> rearranged;

  SceneState(Scene scene) {
    this(scene, Map.of(), DeviceState.atStart(scene.cell()), Map.of(), List.of(), Optional.empty());
  }

  private SceneState(
      Scene scene,
      Map<String, Double> axes,
      DeviceState devices,
      Map<String, RobotState> robots,
      List<Hold> holds,
      Optional<Fixtures> rearranged) {
    this.scene = scene;
    this.axes = axes;
    this.devices = devices;
    this.robots = robots;
    this.holds = holds;
    this.rearranged = rearranged;
  }

  public Scene scene() {
    return scene;
  }

  /** The value of each external axis, in the order of the frames. */
  public Map<String, Double> axes() {
    Map<String, Double> values = scene.cell().axisValues();
    values.putAll(axes);
    return values;
  }

  public JointValues jointsOf(Robot robot) {
    RobotState state = robots.get(robot.name());
    return state == null ? robot.restPosture() : state.joints();
  }

  public Tool toolOf(Robot robot) {
    RobotState state = robots.get(robot.name());
    return state == null ? robot.mountedTool() : state.tool();
  }

  /** One for each part that is not simply where the cell has it. */
  public List<Hold> holds() {
    return holds;
  }

  /** The parts that a robot carries, in the order in which it gripped them. */
  public List<Hold.Gripped> loadsOf(Robot robot) {
    List<Hold.Gripped> loads = new ArrayList<>();
    for (Hold hold : holds) {
      if (hold instanceof Hold.Gripped gripped && gripped.robot().equals(robot.name())) {
        loads.add(gripped);
      }
    }
    return loads;
  }

  /** Those that a robot carries, by their names. */
  public Hands<String> handsOf(Robot robot) {
    Hands<String> hands = Hands.empty();
    for (Hold.Gripped load : loadsOf(robot)) {
      hands =
          hands.with(
              robot.tools().stream()
                  .filter(tool -> tool.name().equals(load.tool()))
                  .findFirst()
                  .orElse(Tool.NONE),
              load.part());
    }
    return hands;
  }

  /** This state with some external axes, by their names, at other values. */
  public SceneState withAxes(Map<String, Double> values) {
    Map<String, Double> all = new HashMap<>(axes);
    all.putAll(values);
    return new SceneState(scene, all, devices, robots, holds, rearranged);
  }

  public DeviceState devices() {
    return devices;
  }

  /** This state with the devices' axes where they are headed. */
  public SceneState with(DeviceState others) {
    if (others.equals(devices)) {
      return this;
    }
    return new SceneState(scene, withAxes(others.values()).axes, others, robots, holds, rearranged);
  }

  /** A group with the same coordinates, among the devices as they stand in this state. */
  public KinematicGroup amongDevices(KinematicGroup group) {
    return devices.all().isEmpty() ? group : group.standingAt(axes());
  }

  /** The mounted tool with its fingers closed on what it holds. */
  public Tool closedToolOf(Robot robot) {
    return Fingers.closedIn(this, robot);
  }

  /** This state with every external axis at zero. */
  public SceneState withAxesAtZero() {
    Map<String, Double> zeros = axes();
    zeros.replaceAll((name, value) -> 0.0);
    return withAxes(zeros);
  }

  /** This state with a robot in a posture and with a tool. */
  public SceneState with(Robot robot, Tool tool, JointValues joints) {
    Map<String, RobotState> all = new HashMap<>(robots);
    all.put(robot.name(), new RobotState(tool, joints));
    return new SceneState(scene, axes, devices, all, holds, rearranged);
  }

  public SceneState withTool(Robot robot, Tool tool) {
    return with(robot, tool, jointsOf(robot));
  }

  /** This state with a group's joints and axes at the values of a posture. */
  public SceneState with(KinematicGroup group, double[] posture) {
    Robot robot = group.robot();
    return withAxes(amongDevices(group).axesOf(posture))
        .with(robot, toolOf(robot), group.jointsOf(posture));
  }

  /** The state after a robot, whose flange has a pose, has gripped a part with its present tool. */
  public SceneState gripped(Robot robot, Pose cellToFlange, String part) {
    Pose flangeToPart = cellToFlange.inverse().times(poseOf(part));
    PartId id = holdOf(part).map(Hold::id).orElseGet(() -> new PartId(part, 0, false));
    return with(new Hold.Gripped(id, robot.name(), toolOf(robot).name(), flangeToPart));
  }

  /**
   * The state after a robot, whose flange has a pose, has let go of a part that it carries.
   *
   * @param frame the one that the part then rides with
   * @param leaving whether it then lies in a sink
   */
  public SceneState released(
      String part, Pose cellToFlange, Optional<String> frame, boolean leaving) {
    Hold.Gripped load = (Hold.Gripped) holdOf(part).orElseThrow();
    Pose frameToPart = poseOfFrame(frame).inverse().times(cellToFlange).times(load.flangeToPart());
    return with(new Hold.Lying(load.id(), frame, frameToPart, leaving));
  }

  /** This state with a part somewhere else. One from a source that is gone leaves no trace. */
  SceneState with(Hold hold) {
    List<Hold> all = new ArrayList<>(holds);
    all.removeIf(
        earlier ->
            earlier.id().number() == hold.id().number()
                && earlier.id().obstacle().equals(hold.id().obstacle()));
    if (!(hold instanceof Hold.Gone) || hold.id().number() == 0) {
      all.add(hold);
    }
    Fixtures standing =
        standingAs(hold.part())
            .map(old -> fixtures().without(old, scene.prepared()))
            .orElseGet(this::fixtures);
    if (hold instanceof Hold.Lying lying) {
      standing = standing.withPart(partOf(hold).withPlacement(lying.placement()), scene.prepared());
    }
    return with(all, standing);
  }

  /** The obstacle or part of a name as it is placed, unless it is carried or gone. */
  private Optional<Obstacle> standingAs(String name) {
    Optional<Hold> hold = holdOf(name);
    if (hold.isEmpty()) {
      return fixtures().find(name);
    }
    return hold.get() instanceof Hold.Lying lying
        ? Optional.of(partOf(lying).withPlacement(lying.placement()))
        : Optional.empty();
  }

  SceneState with(List<Hold> all, Fixtures standing) {
    return new SceneState(scene, axes, devices, robots, List.copyOf(all), Optional.of(standing));
  }

  /** Where the part of a name is, unless that is simply where the cell has it. */
  public Optional<Hold> holdOf(String part) {
    return holds.stream()
        .filter(hold -> part.startsWith(hold.id().obstacle()) && hold.part().equals(part))
        .findFirst();
  }

  /** The present shape and mass of a part, with the placement that the cell gives it. */
  public Obstacle partOf(Hold hold) {
    return hold.id().from(fixtures().obstacle(hold.id().obstacle()));
  }

  /** The pose of a robot's flange in the cell. */
  public Pose flangeOf(Robot robot) {
    return poseOf(robot.placement()).times(robot.model().chain().forward(jointsOf(robot)));
  }

  /** The obstacle or part of a name, with the placement that the cell gives it, if there is one. */
  public Optional<Obstacle> obstacle(String name) {
    return holdOf(name).map(this::partOf).or(() -> fixtures().find(name));
  }

  /** The obstacles and the parts that are there, each placed where it is. */
  public List<Obstacle> obstacles() {
    Set<String> held = holds.stream().map(Hold::part).collect(Collectors.toSet());
    return Stream.concat(
            scene.cell().obstacles().stream().filter(each -> !held.contains(each.name())),
            holds.stream()
                .filter(hold -> !(hold instanceof Hold.Gone))
                .map(
                    hold ->
                        partOf(hold).withPlacement(new Placement(Optional.empty(), poseOf(hold)))))
        .toList();
  }

  /** The pose in the cell of the obstacle of a name. */
  public Pose poseOf(String obstacle) {
    return holdOf(obstacle)
        .map(this::poseOf)
        .orElseGet(() -> poseOf(fixtures().obstacle(obstacle).placement()));
  }

  /** The pose in the cell of each part that has one of the {@link #holds}, by its name. */
  public Map<String, Pose> partPoses() {
    Map<String, Pose> poses = new HashMap<>();
    holds.stream()
        .filter(hold -> !(hold instanceof Hold.Gone))
        .forEach(hold -> poses.put(hold.part(), poseOf(hold)));
    return poses;
  }

  /** The pose in the cell of a part; of one that is gone, where the cell has it. */
  public Pose poseOf(Hold hold) {
    if (hold instanceof Hold.Gripped gripped) {
      return flangeOf(scene.cell().robot(gripped.robot())).times(gripped.flangeToPart());
    }
    return poseOf(hold instanceof Hold.Lying lying ? lying.placement() : partOf(hold).placement());
  }

  /** The pose in the cell of one of its frames; empty is the cell's own. */
  public Pose poseOfFrame(Optional<String> frame) {
    return poseOf(new Placement(frame, Pose.IDENTITY));
  }

  /** The pose in the cell of what is placed in it, or in one of its frames. */
  public Pose poseOf(Placement placement) {
    return scene.cell().poseOf(placement, axes);
  }

  /** The obstacles and then the zones, with their poses in the cell. */
  public List<SceneBody> obstaclesAndZones() {
    List<SceneBody> bodies = new ArrayList<>();
    obstacles().forEach(each -> bodies.addAll(SceneBody.of(each, poseOf(each.placement()))));
    scene.cell().zones().forEach(zone -> bodies.add(SceneBody.of(zone, poseOf(zone.placement()))));
    return bodies;
  }

  /** The links and the tool of a robot, with their poses in the cell. */
  public List<SceneBody> bodiesOf(Robot robot) {
    return SceneBody.of(robot, closedToolOf(robot), jointsOf(robot), poseOf(robot.placement()));
  }

  /** A robot together with some external axes. The other axes stay as they are in this state. */
  public KinematicGroup group(Robot robot, List<String> movingAxes) {
    return new KinematicGroup(scene.cell(), robot, movingAxes, axes());
  }

  /** What a group can hit as it moves, while all else stays as it is in this state. */
  public CollisionModel collisions(KinematicGroup group, ContactRules rules) {
    return new CollisionModel(this, amongDevices(group), rules);
  }

  /** The obstacles that no robot carries. */
  Fixtures fixtures() {
    return rearranged.orElseGet(scene::fixtures);
  }
}
