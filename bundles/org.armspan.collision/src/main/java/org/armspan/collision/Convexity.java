package org.armspan.collision;

import java.util.Optional;
import org.armspan.kinematics.Vector3;

/**
 * Tells whether a mesh is convex but for the rounding of its file, as most makers' collision meshes
 * are. Its hull, which holds all of it, can then stand for it as one piece.
 *
 * <p>The proof is a copy of the hull that is shrunk by a hair towards its middle. If no triangle
 * meets that copy, a closed surface round the middle holds all of the copy.
 */
final class Convexity {
  /** Metres: the most by which the hull may stand out from the mesh. */
  static final double ROUNDING = 5e-6;

  /** Larger meshes are seldom convex, and would be slow to try. */
  private static final int MOST_TRIANGLES = 50_000;

  private final double[] triangles;
  private final Vector3 middle;
  private final ConvexGap gap = new ConvexGap();
  private final double[] grown = new double[9];
  private final double growth;

  private Convexity(double[] triangles, PreparedShape hull) {
    this.triangles = triangles;
    Vector3 sum = Vector3.ZERO;
    for (int at = 0; at < triangles.length; at += 3) {
      sum = sum.plus(Boxes.vector(triangles, at));
    }
    middle = sum.times(3.0 / triangles.length);
    double radius = 0;
    for (int at = 0; at < triangles.length; at += 3) {
      radius = Math.max(radius, corner(at).length());
    }
    growth = 1 + ROUNDING / radius;
    gap.first.view(Convex.Kind.TRIANGLE, grown, 0);
    gap.second.view(hull, hull.pieces(), 0);
  }

  static Optional<PreparedShape> hullOf(WeldedMesh surface) {
    if (surface.patches.size() > 1
        || surface.patches.get(0).form() != Patch.Form.CLOSED
        || surface.patches.get(0).volume() == 0
        || surface.patchOf.length > MOST_TRIANGLES) {
      return Optional.empty();
    }
    PreparedShape hull = PreparedShape.ofHull(surface.triangles, surface.vertices());
    Convexity proof = new Convexity(surface.triangles, hull);
    return proof.staysAtSurface() && proof.windsRoundMiddle()
        ? Optional.of(hull)
        : Optional.empty();
  }

  /** Growing each triangle away from the middle comes to the same as shrinking the hull. */
  private boolean staysAtSurface() {
    for (int at = 0; at < triangles.length; at += 9) {
      for (int i = 0; i < 9; i += 3) {
        Vector3 point = middle.plus(corner(at + i).times(growth));
        grown[i] = point.x();
        grown[i + 1] = point.y();
        grown[i + 2] = point.z();
      }
      Vector3 normal = corner(at + 3).minus(corner(at)).cross(corner(at + 6).minus(corner(at)));
      gap.beginAlong(normal.dot(corner(at)) < 0 ? normal.times(-1) : normal);
      if (gap.distance(PairSearch.TOUCH, PairSearch.TOUCH) <= PairSearch.TOUCH) {
        return false;
      }
    }
    return true;
  }

  /**
   * Adds up the solid angles (Van Oosterom and Strackee, "The solid angle of a plane triangle",
   * 1983), which for a closed surface come to a whole number of spheres.
   */
  private boolean windsRoundMiddle() {
    double halves = 0;
    for (int at = 0; at < triangles.length; at += 9) {
      Vector3 a = corner(at).unit();
      Vector3 b = corner(at + 3).unit();
      Vector3 c = corner(at + 6).unit();
      halves += Math.atan2(a.dot(b.cross(c)), 1 + a.dot(b) + b.dot(c) + c.dot(a));
    }
    return Math.abs(halves) > Math.PI;
  }

  /** From the middle. */
  private Vector3 corner(int at) {
    return Boxes.vector(triangles, at).minus(middle);
  }
}
