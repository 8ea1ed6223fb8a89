package org.armspan.scene;

import java.util.List;
import org.armspan.cell.Piece;
import org.armspan.collision.Box;
import org.armspan.collision.Capsule;
import org.armspan.collision.Cylinder;
import org.armspan.collision.Mesh;
import org.armspan.collision.Shape;
import org.armspan.collision.Sphere;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Range;
import org.armspan.kinematics.Rotation;
import org.armspan.kinematics.Vector3;

/** A box along the axes of some frame, by its lowest and its highest corner. */
public record Bounds(Vector3 low, Vector3 high) {
  /** The least box round some points, of which there must be one. */
  public static Bounds of(List<Vector3> points) {
    Vector3 low = points.get(0);
    Vector3 high = low;
    for (Vector3 point : points) {
      low = least(low, point);
      high = greatest(high, point);
    }
    return new Bounds(low, high);
  }

  static Bounds of(SceneBody body) {
    List<Piece> pieces = body.pieces();
    Bounds all = of(pieces.get(0).shape(), body.pose().times(pieces.get(0).ownerToShape()));
    for (Piece piece : pieces.subList(1, pieces.size())) {
      all = all.with(of(piece.shape(), body.pose().times(piece.ownerToShape())));
    }
    return all;
  }

  public static Bounds of(Shape shape, Pose pose) {
    if (shape instanceof Mesh mesh) {
      return MeshExtent.of(mesh).bounds().movedBy(pose);
    }
    Vector3 half = halfSizeOf(shape);
    return new Bounds(half.times(-1), half).movedBy(pose);
  }

  static Vector3 halfSizeOf(Shape primitive) {
    if (primitive instanceof Box box) {
      return new Vector3(box.sizeX(), box.sizeY(), box.sizeZ()).times(0.5);
    }
    if (primitive instanceof Cylinder cylinder) {
      return new Vector3(cylinder.radius(), cylinder.radius(), cylinder.length() / 2);
    }
    if (primitive instanceof Capsule capsule) {
      return new Vector3(
          capsule.radius(), capsule.radius(), capsule.radius() + capsule.length() / 2);
    }
    double radius = ((Sphere) primitive).radius();
    return new Vector3(radius, radius, radius);
  }

  public Bounds with(Bounds other) {
    return new Bounds(least(low, other.low), greatest(high, other.high));
  }

  /** The box round this one after a motion. */
  public Bounds movedBy(Pose motion) {
    Vector3 half = size().times(0.5);
    Rotation turn = motion.rotation();
    Vector3 x = turn.xAxis();
    Vector3 y = turn.yAxis();
    Vector3 z = turn.zAxis();
    Vector3 reach =
        new Vector3(
            reach(half, x.x(), y.x(), z.x()),
            reach(half, x.y(), y.y(), z.y()),
            reach(half, x.z(), y.z(), z.z()));
    Vector3 centre = motion.times(centre());
    return new Bounds(centre.minus(reach), centre.plus(reach));
  }

  public Bounds grown(double by) {
    Vector3 margin = new Vector3(by, by, by);
    return new Bounds(low.minus(margin), high.plus(margin));
  }

  public Range x() {
    return new Range(low.x(), high.x());
  }

  public Range y() {
    return new Range(low.y(), high.y());
  }

  public Range z() {
    return new Range(low.z(), high.z());
  }

  public double longestEdge() {
    Vector3 size = size();
    return Math.max(size.x(), Math.max(size.y(), size.z()));
  }

  double shortestEdge() {
    Vector3 size = size();
    return Math.min(size.x(), Math.min(size.y(), size.z()));
  }

  public Vector3 centre() {
    return low.plus(high).times(0.5);
  }

  Vector3 size() {
    return high.minus(low);
  }

  /** From a point; zero inside. */
  double distanceTo(Vector3 point) {
    return distanceTo(point, point);
  }

  /** Zero if the boxes overlap. */
  public double distanceTo(Bounds other) {
    return distanceTo(other.low, other.high);
  }

  private double distanceTo(Vector3 otherLow, Vector3 otherHigh) {
    double x = Math.max(0, Math.max(low.x() - otherHigh.x(), otherLow.x() - high.x()));
    double y = Math.max(0, Math.max(low.y() - otherHigh.y(), otherLow.y() - high.y()));
    double z = Math.max(0, Math.max(low.z() - otherHigh.z(), otherLow.z() - high.z()));
    return Math.sqrt(x * x + y * y + z * z);
  }

  /** How far a box reaches from its middle along a direction. */
  private static double reach(Vector3 half, double x, double y, double z) {
    return Math.abs(half.x() * x) + Math.abs(half.y() * y) + Math.abs(half.z() * z);
  }

  private static Vector3 least(Vector3 one, Vector3 other) {
    return new Vector3(
        Math.min(one.x(), other.x()), Math.min(one.y(), other.y()), Math.min(one.z(), other.z()));
  }

  private static Vector3 greatest(Vector3 one, Vector3 other) {
    return new Vector3(
        Math.max(one.x(), other.x()), Math.max(one.y(), other.y()), Math.max(one.z(), other.z()));
  }
}
