package org.armspan.studies.map;

import java.util.List;
import org.armspan.cell.BodyName;
import org.armspan.cell.Piece;
import org.armspan.check.RobotWorkplace;
import org.armspan.collision.Sphere;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Rotation;
import org.armspan.kinematics.Vector3;
import org.armspan.scene.CollisionModel;
import org.armspan.scene.ContactRules;
import org.armspan.scene.KinematicGroup;
import org.armspan.scene.Nearest;
import org.armspan.scene.Proximity;
import org.armspan.scene.SceneBody;

/**
 * Lower bounds on the distance from a point to what stands round a robot, from a grid whose nodes
 * are measured when they are first needed. Several threads may use it at once: two that measure one
 * node write the same value.
 */
final class FreeDistances {
  /** Along each edge of the grid. */
  private static final int NODES = 48;

  /** Added to each value, so that zero can mean "not yet measured". */
  private static final float KNOWN = 1;

  /** In metres: covers the rounding to a float. */
  private static final double ROUNDING = 1e-5;

  private static final SceneBody POINT =
      new SceneBody(
          new BodyName(List.of("a node")),
          SceneBody.Role.TOOL,
          List.of(new Piece(new Sphere(1e-9), Pose.IDENTITY)),
          Pose.IDENTITY);

  private final KinematicGroup group;
  private final Proximity fromPoint;
  private final Vector3 corner;
  private final double spacing;
  private final double farthest;
  private final float[] distances = new float[NODES * NODES * NODES];

  /**
   * For a cube about the robot's base.
   *
   * @param half in metres: half its edge
   * @param enough in metres: more distance than this is not told apart
   */
  FreeDistances(RobotWorkplace workplace, double half, double enough) {
    CollisionModel model = workplace.collisionsUnder(ContactRules.NONE);
    String robot = workplace.robot().name();
    group = model.group();
    fromPoint = model.loose(List.of(POINT)).only(pair -> !pair.other().owner().equals(robot));
    corner = group.cellToBase().position().minus(new Vector3(half, half, half));
    spacing = 2 * half / (NODES - 1);
    farthest = enough + spacing;
  }

  /** In metres; it may be below zero. */
  double atLeast(Vector3 point) {
    double x = (point.x() - corner.x()) / spacing;
    double y = (point.y() - corner.y()) / spacing;
    double z = (point.z() - corner.z()) / spacing;
    int i = nearestNode(x);
    int j = nearestNode(y);
    int k = nearestNode(z);
    int node = (k * NODES + j) * NODES + i;
    float known = distances[node];
    if (known == 0) {
      known = KNOWN + (float) measured(corner.plus(new Vector3(i, j, k).times(spacing)));
      distances[node] = known;
    }
    double away = Math.sqrt((x - i) * (x - i) + (y - j) * (y - j) + (z - k) * (z - k));
    return known - KNOWN - ROUNDING - away * spacing;
  }

  private static int nearestNode(double place) {
    return Math.max(0, Math.min(NODES - 1, (int) (place + 0.5)));
  }

  private double measured(Vector3 point) {
    Pose at = new Pose(point, Rotation.IDENTITY);
    return fromPoint
        .nearest(group.motionsWithFlange(new double[group.size()], at), farthest)
        .map(Nearest::distance)
        .orElse(farthest);
  }
}
