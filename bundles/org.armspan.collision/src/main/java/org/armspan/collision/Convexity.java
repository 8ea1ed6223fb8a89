package org.armspan.collision;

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

  private static final int SAMPLES = 64;

  private final WeldedMesh surface;

  private final double[] triangles;
  private final Vector3 middle;
  private final ConvexGap gap = new ConvexGap();
  private final double[] grown = new double[9];
  private final double growth;

  Convexity(WeldedMesh surface, PreparedShape hull) {
    this.surface = surface;
    triangles = surface.triangles;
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

  boolean isProved() {
    return surface.patches.size() == 1
        && surface.patches.get(0).form() == Patch.Form.CLOSED
        && surface.patches.get(0).volume() != 0
        && staysAtSurface()
        && windsRoundMiddle();
  }

  /**
   * How far the hull stands out in front of a triangle, as the root mean square over a sample of
   * the surface. It only steers a search, and no answer rests on it.
   */
  double hollow() {
    double area = 0;
    double squares = 0;
    int count = surface.patchOf.length;
    for (int triangle = 0; triangle < count; triangle += count / SAMPLES | 1) {
      Vector3 normal = normal(9 * triangle);
      if (normal.length() > 0) {
        // A sheet has no volume, and two fronts.
        double volume = surface.patches.get(surface.patchOf[triangle]).volume();
        double ahead = volume >= 0 ? standOut(9 * triangle, normal.unit()) : 0;
        double behind = volume <= 0 ? standOut(9 * triangle, normal.unit().times(-1)) : 0;
        area += normal.length();
        squares += normal.length() * Math.pow(Math.max(ahead, behind), 2);
      }
    }
    return area > 0 ? Math.sqrt(squares / area) : 0;
  }

  private double standOut(int at, Vector3 way) {
    gap.second.findFarthest(way.x(), way.y(), way.z());
    return new Vector3(gap.second.x, gap.second.y, gap.second.z)
        .minus(Boxes.vector(triangles, at))
        .dot(way);
  }

  private Vector3 normal(int at) {
    return corner(at + 3).minus(corner(at)).cross(corner(at + 6).minus(corner(at)));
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
      Vector3 normal = normal(at);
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
