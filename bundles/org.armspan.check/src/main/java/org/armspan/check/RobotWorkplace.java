package org.armspan.check;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.armspan.cell.Cell;
import org.armspan.cell.Robot;
import org.armspan.cell.Stationary;
import org.armspan.cell.Tool;
import org.armspan.cell.Workplace;
import org.armspan.ik.ConstraintContext;
import org.armspan.kinematics.JointValues;
import org.armspan.scene.CollisionModel;
import org.armspan.scene.ContactRules;
import org.armspan.scene.Lazy;
import org.armspan.scene.Nearest;
import org.armspan.scene.Proximity;
import org.armspan.scene.Scene;
import org.armspan.scene.SceneState;

/**
 * One robot with one tool, and all that it must not touch. Other robots stand in it at rest, with
 * their mounted tools. A constraint gets it as a {@link ConstraintContext#service service}.
 */
public final class RobotWorkplace implements Workplace {
  private final Scene scene;
  private final Function<Scene, SceneState> moment;
  private final Robot robot;
  private final Tool tool;
  private final Optional<Stationary> stationary;
  private final ContactRules rules;
  private final Lazy<CollisionModel> model;
  private final Lazy<Proximity> obstacles = new Lazy<>(() -> collisions().obstacles());
  private final Lazy<Proximity> hand = new Lazy<>(() -> collisions().hand());
  private final Lazy<Proximity> self = new Lazy<>(() -> collisions().self());
  private final Lazy<Proximity> all = new Lazy<>(() -> obstacles().and(self()));

  /** A robot with its mounted tool, and the contacts that are allowed everywhere. */
  public static RobotWorkplace of(Cell cell, Robot robot) {
    return new RobotWorkplace(
        Scene.of(cell),
        Scene::rest,
        robot,
        robot.mountedTool(),
        Optional.empty(),
        ContactRules.everywhere(cell));
  }

  RobotWorkplace(
      Scene scene,
      Function<Scene, SceneState> moment,
      Robot robot,
      Tool tool,
      Optional<Stationary> stationary,
      ContactRules rules) {
    this.moment = moment;
    this.stationary = stationary;
    this.scene = scene;
    this.robot = robot;
    this.tool = tool;
    this.rules = rules;
    scene.cell().robots().forEach(RobotWorkplace::requireShape);
    model = new Lazy<>(() -> collisionsUnder(rules));
  }

  /** A robot that was loaded for its kinematics alone would pass through everything. */
  private static void requireShape(Robot robot) {
    if (robot.model().links().stream().allMatch(link -> link.collision().isEmpty())) {
      throw new IllegalArgumentException("the robot " + robot.name() + " has no shape to check");
    }
  }

  @Override
  public Cell cell() {
    return scene.cell();
  }

  @Override
  public Robot robot() {
    return robot;
  }

  @Override
  public Tool tool() {
    return tool;
  }

  @Override
  public boolean collides(JointValues posture) {
    return all().collides(posture);
  }

  @Override
  public double clearance(JointValues posture, double bound) {
    return obstacles().nearest(posture, bound).map(Nearest::distance).orElse(bound);
  }

  /** What may touch here. */
  public ContactRules rules() {
    return rules;
  }

  /**
   * The cell at rest, with this tool on the robot, and in it the part of a stationary tool. At a
   * place of a full pattern, the parts before it are gone.
   */
  public SceneState state() {
    SceneState state = moment.apply(scene).withTool(robot, tool);
    return stationary
        .map(
            own ->
                state.gripped(
                    robot,
                    cell().poseOf(own.grip()).times(tool.flangeToTcp().inverse()),
                    own.part()))
        .orElse(state);
  }

  /** What the robot can hit as its joints move. */
  public CollisionModel collisions() {
    return model.get();
  }

  /** The same under other rules. */
  public CollisionModel collisionsUnder(ContactRules others) {
    SceneState state = state();
    return state.collisions(state.group(robot, List.of()), others);
  }

  /** The robot and its tool against obstacles and other robots. */
  public Proximity obstacles() {
    return obstacles.get();
  }

  /** The same for what moves with the flange. */
  Proximity hand() {
    return hand.get();
  }

  /** The robot and its tool against themselves. */
  public Proximity self() {
    return self.get();
  }

  /** Both {@link #obstacles} and {@link #self}. */
  public Proximity all() {
    return all.get();
  }

  /** Whether any robot in this scene has generated shapes, and not its maker's. */
  public boolean isApproximate() {
    return cell().robots().stream().anyMatch(each -> each.model().approximate());
  }
}
