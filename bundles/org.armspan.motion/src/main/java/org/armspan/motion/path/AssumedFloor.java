package org.armspan.motion.path;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.armspan.cell.BodyName;
import org.armspan.cell.Piece;
import org.armspan.cell.RobotPart;
import org.armspan.collision.Box;
import org.armspan.collision.Capsule;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Turns;
import org.armspan.kinematics.Vector3;
import org.armspan.motion.constraint.Barrier;
import org.armspan.motion.constraint.Separation;
import org.armspan.motion.problem.Destination;
import org.armspan.motion.problem.PlanningProblem;
import org.armspan.scene.Ball;
import org.armspan.scene.CollisionModel;
import org.armspan.scene.ContactRules;
import org.armspan.scene.KinematicGroup;
import org.armspan.scene.Mount;
import org.armspan.scene.Proximity;
import org.armspan.scene.RelativeMotion;
import org.armspan.scene.SceneBody;
import org.armspan.scene.SceneState;

/**
 * Stands in for the floor of a cell that has none. A free move then stays above the lowest of its
 * two ends and the robot's base, since the real floor may lie anywhere below that.
 */
public final class AssumedFloor {
  /** In metres: the edge of the block that stands in, and the depth to which a floor is sought. */
  private static final double VAST = 100;

  /** In metres: the block lies this far below, so that the move's ends are clear of it. */
  private static final double SLACK = 5e-4;

  /** A cell has a floor if something lies under the robot all round, at this share of its reach. */
  private static final double OF_REACH = 0.75;

  private static final int PLUMB_LINES = 8;

  private static final List<Piece> BLOCK =
      List.of(new Piece(new Box(VAST, VAST, VAST), Pose.IDENTITY));
  private static final List<Piece> PLUMB_LINE =
      List.of(new Piece(new Capsule(SLACK, VAST), Pose.IDENTITY));

  private final KinematicGroup group;
  private final boolean isMissing;

  AssumedFloor(PlanningProblem problem) {
    group = problem.group();
    List<Pose> motions = group.motions(problem.origin());
    Ball point = new Ball(Vector3.ZERO, 0);
    Mount base = group.mountOf(group.robot().placement());
    double radius =
        OF_REACH
            * Arrays.stream(
                    new RelativeMotion(group, group.mountOfFlange(), point, base, point).levers())
                .max()
                .orElse(0);
    CollisionModel model = problem.initialState().collisions(group, ContactRules.NONE);
    isMissing =
        !IntStream.range(0, PLUMB_LINES)
            .mapToDouble(line -> Turns.ONE * line / PLUMB_LINES)
            .mapToObj(angle -> new Vector3(Math.cos(angle), Math.sin(angle), 0).times(radius))
            .map(out -> below(PLUMB_LINE, baseAt(motions).plus(out)))
            .allMatch(
                line ->
                    model
                        .looseAmongOthers(List.of(line))
                        .collides(group.motionsWithFlange(problem.origin(), Pose.IDENTITY)));
  }

  /** None if the cell has a floor. The tool centre point keeps above its own two ends too. */
  public List<Barrier> under(
      Destination destination, SceneState state, double[] from, double[] to) {
    if (!isMissing) {
      return List.of();
    }
    List<List<Pose>> ends = List.of(group.motions(from), group.motions(to));
    CollisionModel model =
        state.withTool(group.robot(), destination.tool()).collisions(group, ContactRules.NONE);
    return Stream.of(RobotPart.ARM, RobotPart.TCP)
        .flatMap(part -> under(model, part, ends).stream())
        .<Barrier>map(pairs -> new Separation(CollisionModel.Kind.ZONE, pairs, group.robot()))
        .toList();
  }

  private List<Proximity> under(CollisionModel model, RobotPart part, List<List<Pose>> ends) {
    Vector3 base = baseAt(ends.get(0));
    double farBelow = base.z() - VAST / 10;
    List<Proximity> gauges =
        model.byCarrier(below(BLOCK, new Vector3(base.x(), base.y(), farBelow)), part);
    double lowest = Double.POSITIVE_INFINITY;
    for (List<Pose> end : ends) {
      lowest = Math.min(lowest, baseAt(end).z());
      for (Proximity gauge : gauges) {
        lowest = Math.min(lowest, farBelow + gauge.room(end, lowest - farBelow + SLACK));
      }
    }
    return model.byCarrier(below(BLOCK, new Vector3(base.x(), base.y(), lowest - SLACK)), part);
  }

  /** With the middle of its top at a point. */
  private static SceneBody below(List<Piece> vast, Vector3 top) {
    Pose middle = Pose.at(top.x(), top.y(), top.z() - VAST / 2);
    return new SceneBody(new BodyName(List.of("the floor")), SceneBody.Role.ZONE, vast, middle);
  }

  private Vector3 baseAt(List<Pose> motions) {
    return motions.get(group.carrierOfLink(0)).times(group.cellToBase()).position();
  }
}
