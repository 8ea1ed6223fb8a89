package org.armspan.studies.support;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.armspan.cell.Cell;
import org.armspan.cell.Obstacle;
import org.armspan.cell.Piece;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Range;
import org.armspan.kinematics.Rotation;
import org.armspan.kinematics.Vector3;
import org.armspan.scene.Bounds;

/**
 * A flat side of an obstacle that may carry a robot, as the rectangle round it. A round or hollow
 * side does not fill its rectangle.
 *
 * @param owner empty for the ground under a pedestal in a cell that does not model it
 * @param plane in the cell's frame, with z out of the obstacle
 */
record BearingFace(Optional<String> owner, Pose plane, Range x, Range y) {
  /** As the z of a unit vector: directions that differ by less are equally steep. */
  static final double SAME_SLOPE = 1e-4;

  private static final List<Vector3> WAYS =
      Stream.of(Vector3.X, Vector3.Y, Vector3.Z)
          .flatMap(way -> Stream.of(way, way.times(-1)))
          .toList();

  static BearingFace endless(Pose plane) {
    return new BearingFace(Optional.empty(), plane, Range.UNLIMITED, Range.UNLIMITED);
  }

  /** The six sides of the box round each of an obstacle's shapes. */
  static Stream<BearingFace> sidesOf(Cell cell, Obstacle obstacle) {
    Pose owner = cell.poseOf(obstacle.placement());
    return obstacle.pieces().stream()
        .flatMap(
            piece ->
                WAYS.stream()
                    .map(way -> sideOf(obstacle, piece, owner.times(piece.ownerToShape()), way)));
  }

  private static BearingFace sideOf(Obstacle obstacle, Piece piece, Pose shape, Vector3 way) {
    Vector3 along = way.x() == 0 ? Vector3.X : Vector3.Y;
    Pose turn = Pose.turned(new Rotation(along, way.cross(along), way));
    Bounds box = Bounds.of(piece.shape(), turn.inverse());
    Pose plane = shape.times(turn).times(Pose.at(0, 0, box.high().z()));
    return new BearingFace(Optional.of(obstacle.name()), plane, box.x(), box.y());
  }

  /**
   * The side that something stands on now, in the plane of its foot. It may span many shapes, or
   * lie inside the box round one, as the wall of a hall's mesh does.
   */
  static BearingFace under(Pose foot, Cell cell, Obstacle obstacle) {
    Pose owner = cell.poseOf(obstacle.placement());
    Vector3 up = foot.rotation().zAxis();
    Rotation own = owner.times(obstacle.pieces().get(0).ownerToShape()).rotation();
    Vector3 along =
        (Math.abs(own.xAxis().dot(up)) < 0.5 ? own.xAxis() : own.yAxis()).across(up).unit();
    Pose plane = new Pose(foot.position(), new Rotation(along, up.cross(along), up));
    Pose planeToOwner = plane.inverse().times(owner);
    Bounds box =
        obstacle.pieces().stream()
            .map(piece -> Bounds.of(piece.shape(), planeToOwner.times(piece.ownerToShape())))
            .filter(each -> each.z().excess(0) <= 2 * Feelers.GAP)
            .reduce(Bounds::with)
            .orElse(new Bounds(Vector3.ZERO, Vector3.ZERO));
    return new BearingFace(Optional.of(obstacle.name()), plane, box.x(), box.y());
  }

  Vector3 normal() {
    return plane.rotation().zAxis();
  }

  /** Whether a base whose z axis points some way can be turned about the vertical to lie on it. */
  boolean suits(Vector3 up) {
    return Math.abs(normal().z() - up.z()) < SAME_SLOPE;
  }

  /** Whether it is a floor, a table top or a ceiling. */
  boolean isLevel() {
    return normal().across(Vector3.Z).length() < SAME_SLOPE;
  }

  /**
   * The nearest pose in this plane at which a sole lies within the rectangle; empty if it is too
   * large.
   *
   * @param sole its corners, in the frame of the foot
   */
  Optional<Pose> nearestTo(Pose foot, List<Vector3> sole) {
    Pose inPlane = plane.inverse().times(foot);
    Bounds box = Bounds.of(sole.stream().map(inPlane.rotation()::times).toList());
    if (box.x().width() >= x.width() || box.y().width() >= y.width()) {
      return Optional.empty();
    }
    Vector3 at = inPlane.position();
    Vector3 shift =
        new Vector3(shiftInto(x, box.x(), at.x()), shiftInto(y, box.y(), at.y()), -at.z());
    return Optional.of(
        new Pose(foot.position().plus(plane.rotation().times(shift)), foot.rotation()));
  }

  private static double shiftInto(Range side, Range sole, double at) {
    return Math.max(side.lower() - sole.lower(), Math.min(side.upper() - sole.upper(), at)) - at;
  }
}
