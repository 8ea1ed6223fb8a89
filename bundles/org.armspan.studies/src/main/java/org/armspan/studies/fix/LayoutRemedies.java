package org.armspan.studies.fix;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.armspan.cell.BodyName;
import org.armspan.cell.Cell;
import org.armspan.cell.Obstacle;
import org.armspan.cell.Robot;
import org.armspan.cell.Tool;
import org.armspan.cell.ToolShapes;
import org.armspan.check.CellCheck;
import org.armspan.check.TargetResult;
import org.armspan.collision.Tessellation;
import org.armspan.ik.Amounts;
import org.armspan.ik.Status;
import org.armspan.kinematics.Axis;
import org.armspan.kinematics.JointType;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Rotation;
import org.armspan.kinematics.Vector3;
import org.armspan.scene.Nearest;
import org.armspan.studies.Change;
import org.armspan.studies.internal.FootprintCheck;
import org.armspan.studies.internal.ToolClearance;
import org.armspan.studies.support.BaseSupport;
import org.armspan.studies.support.SeatedBase;

/** The ways to change the tool, the base or an obstacle for a failed target. */
final class LayoutRemedies {
  /** Shares of the arm's size. To move a base further is the work of a placement. */
  private static final double LONGEST_SPACER = 0.3;

  private static final double LONGEST_MOVE = 0.6;

  private static final int HALF_TURN = 360;
  private static final int MOST_OBSTACLES = 3;

  /** In metres: the end of a tool that a spacer must match is this long. */
  private static final double FOOT = 0.002;

  /**
   * What a motion in the cell's frame comes to.
   *
   * @param besides words for what else it changes
   */
  private record Motions(Function<Pose, Optional<Change>> change, Function<Pose, String> besides) {}

  private final CellCheck check;
  private final Cell cell;
  private final TargetResult result;
  private final Robot robot;
  private final double size;
  private final Function<Robot, BaseSupport> supports;

  /** For an arm of some size. */
  LayoutRemedies(
      CellCheck check, TargetResult result, double size, Function<Robot, BaseSupport> supports) {
    this.supports = supports;
    this.check = check;
    cell = check.cell();
    this.result = result;
    this.size = size;
    robot = cell.robotFor(result.target());
  }

  /** Lists of rivals, of which the least wins. */
  List<List<Remedy>> all() {
    List<List<Remedy>> all = new ArrayList<>();
    if (!ToolClearance.isLacking(check, result.target(), obstacle -> true)) {
      all.add(List.of(lengthening()));
      all.addAll(baseMoves());
    }
    obstaclesInTheWay().forEach(obstacle -> all.add(clearing(obstacle)));
    return all;
  }

  private List<List<Remedy>> baseMoves() {
    Pose base = cell.poseOf(robot.placement());
    Vector3 up = base.rotation().zAxis();
    BaseSupport support = supports.apply(robot);
    Function<Pose, Optional<SeatedBase>> seat = motion -> support.exactlyAt(motion.times(base));
    Motions move =
        new Motions(
            motion -> seat.apply(motion).map(support::changeTo),
            motion -> seat.apply(motion).map(at -> support.alsoDoes(at.seat())).orElse(""));
    String what = cell.robots().size() == 1 ? "the base" : "the base of " + robot.name();
    List<Vector3> level = new ArrayList<>(ShiftDirections.upTo(2));
    level.removeIf(way -> way.z() != 0);
    Vector3 towards = cell.goalOf(result.target()).position().minus(base.position());
    if (towards.across(Vector3.Z).length() > ShiftDirections.STEP) {
      level.add(towards.across(Vector3.Z).unit());
    }
    return List.of(
        shifts(Fix.Kind.MOVE_BASE, what, List.of(Vector3.Z, Vector3.Z.times(-1)), move),
        shifts(Fix.Kind.MOVE_BASE, what, level, move),
        turns(what, new Axis(JointType.REVOLUTE, base.position(), up, 0), move));
  }

  private List<Remedy> shifts(Fix.Kind kind, String what, List<Vector3> ways, Motions move) {
    return ways.stream()
        .map(
            way ->
                new Remedy(
                    kind,
                    (int) (LONGEST_MOVE * size / ShiftDirections.STEP),
                    steps -> move.change().apply(shiftBy(way, steps)),
                    steps ->
                        ShiftDirections.moving(what, ShiftDirections.shift(way, steps))
                            + move.besides().apply(shiftBy(way, steps))))
        .toList();
  }

  private static Pose shiftBy(Vector3 way, int steps) {
    return new Pose(ShiftDirections.shift(way, steps), Rotation.IDENTITY);
  }

  private static List<Remedy> turns(String what, Axis axis, Motions move) {
    return Stream.of(ShiftDirections.TURN, -ShiftDirections.TURN)
        .map(
            step ->
                new Remedy(
                    Fix.Kind.MOVE_BASE,
                    HALF_TURN,
                    steps -> move.change().apply(axis.motion(steps * step)),
                    steps ->
                        "Turn "
                            + what
                            + " "
                            + Amounts.angle(steps * step)
                            + move.besides().apply(axis.motion(steps * step))))
        .toList();
  }

  private List<Obstacle> obstaclesInTheWay() {
    if (result.status() != Status.COLLISION) {
      return List.of();
    }
    return Stream.concat(
            result.contacts().stream(), result.nearest().map(Nearest::between).stream())
        .map(contact -> contact.other().owner())
        .distinct()
        .flatMap(name -> cell.obstacles().stream().filter(each -> each.name().equals(name)))
        .filter(obstacle -> !isWorkpiece(obstacle) && !obstacle.assembly().tied())
        .filter(obstacle -> cell.patterns().stream().noneMatch(own -> own.makes(obstacle.name())))
        .filter(
            obstacle ->
                cell.robots().stream()
                    .noneMatch(each -> supports.apply(each).holds(obstacle.name())))
        .limit(MOST_OBSTACLES)
        .toList();
  }

  /** What the tool is let touch is what it works on. Moving that from its targets is no fix. */
  private boolean isWorkpiece(Obstacle obstacle) {
    Tool tool = robot.toolFor(result.target());
    return ToolShapes.of(tool).stream()
        .map(part -> BodyName.of(robot, tool, part))
        .anyMatch(
            part ->
                obstacle.pieces().stream()
                    .anyMatch(
                        piece ->
                            FootprintCheck.mayTouch(cell, part, BodyName.of(obstacle, piece))));
  }

  private List<Remedy> clearing(Obstacle obstacle) {
    FootprintCheck footprint =
        new FootprintCheck(check.scene(), obstacle.name()::equals, Vector3.Z);
    return shifts(
        Fix.Kind.MOVE_OBSTACLE,
        ShiftDirections.quoted(obstacle.name()),
        ShiftDirections.upTo(2).stream()
            .filter(way -> way.z() == 0 || Math.abs(way.z()) == 1)
            .toList(),
        new Motions(
            motion ->
                Optional.<Change>of(
                        new Change.MoveObstacle(
                            obstacle.name(),
                            ShiftDirections.moved(cell, obstacle.placement(), motion)))
                    .filter(unused -> footprint.isClear(motion, Vector3.Z)),
            motion -> ""));
  }

  private Remedy lengthening() {
    Tool tool = robot.toolFor(result.target());
    double radius = footRadius(tool);
    String what =
        robot.tools().size() > 1 ? "the tool " + ShiftDirections.quoted(tool.name()) : "the tool";
    return new Remedy(
        Fix.Kind.LENGTHEN_TOOL,
        (int) (LONGEST_SPACER * size / ShiftDirections.STEP),
        steps ->
            Optional.of(
                new Change.LengthenTool(
                    robot.name(), tool.name(), steps * ShiftDirections.STEP, radius)),
        steps -> "Lengthen " + what + " " + Amounts.length(steps * ShiftDirections.STEP));
  }

  /** How far from the flange's axis the tool's rear end reaches, in whole steps. */
  private static double footRadius(Tool tool) {
    List<Vector3> points = new ArrayList<>();
    for (Tool.Part part : tool.parts()) {
      double[] xyz = Tessellation.of(part.piece().shape()).coordinates();
      for (int i = 0; i < xyz.length; i += 3) {
        points.add(part.piece().ownerToShape().times(new Vector3(xyz[i], xyz[i + 1], xyz[i + 2])));
      }
    }
    double rear = Math.max(0, points.stream().mapToDouble(Vector3::z).min().orElse(0));
    return points.stream()
        .filter(point -> point.z() <= rear + FOOT)
        .mapToDouble(
            point -> Math.ceil(point.across(Vector3.Z).length() / ShiftDirections.STEP - 1e-6))
        .map(steps -> Math.max(1, steps) * ShiftDirections.STEP)
        .max()
        .orElse(0);
  }
}
