package org.armspan.collision;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A shape in the form that queries use: convex pieces in a tree of boxes, all grown by a margin. A
 * sphere is a point with a margin, and a capsule a segment.
 *
 * @param probes one piece of each connected part, in rising order: if no surfaces cross, a part is
 *     inside another solid exactly when a point of this piece is
 * @param interior for a mesh, whose pieces are only its surface
 * @param vertices of a hull or of a mesh that is not large, along the axes of its box and from the
 *     box's centre; else empty
 * @param hollow about how far its surface lies beneath the hull of those vertices, in metres;
 *     infinite for a mesh without them
 */
record PreparedShape(
    Convex.Kind kind,
    BoxTree tree,
    double margin,
    int[] probes,
    @Nullable Interior interior,
    SupportMap vertices,
    double hollow) {
  static final SupportMap NO_VERTICES = new SupportMap(new double[0]);

  /** The box round a hull is chosen on about this many of its triangles. */
  private static final int HULL_SAMPLES = 64;

  /** The hull of a mesh with more triangles would take longer to prepare than it saves. */
  private static final int MOST_FOR_HULL = 50_000;

  static PreparedShape of(Shape shape) {
    if (shape instanceof Box box) {
      return primitive(Convex.Kind.BOX, box.sizeX(), box.sizeY(), box.sizeZ(), 0);
    }
    if (shape instanceof Cylinder cylinder) {
      double width = 2 * cylinder.radius();
      return primitive(Convex.Kind.CYLINDER, width, width, cylinder.length(), 0);
    }
    if (shape instanceof Sphere sphere) {
      return primitive(Convex.Kind.BOX, 0, 0, 0, sphere.radius());
    }
    if (shape instanceof Capsule capsule) {
      return primitive(Convex.Kind.BOX, 0, 0, capsule.length(), capsule.radius());
    }
    return ((Mesh) shape).solid();
  }

  static PreparedShape ofTriangles(double[] coordinates, int[] corners) {
    WeldedMesh surface = new WeldedMesh(coordinates, corners);
    if (surface.patchOf.length > MOST_FOR_HULL) {
      return ofSurface(surface, new double[0], Double.POSITIVE_INFINITY);
    }
    double[] vertices = surface.vertices();
    PreparedShape hull = ofHull(surface.triangles, vertices);
    Convexity convexity = new Convexity(surface, hull);
    return convexity.isProved() ? hull : ofSurface(surface, vertices, convexity.hollow());
  }

  private static PreparedShape ofSurface(WeldedMesh surface, double[] vertices, double hollow) {
    BoxTree tree = BoxTreeBuilder.build(surface.triangles, surface.patchOf);
    int[] probes = new int[surface.patches.size()];
    for (int triangle = 0; triangle < surface.patchOf.length; triangle++) {
      probes[surface.patchOf[triangle]] = triangle;
    }
    Arrays.sort(probes);
    WindingNumbers shells = new WindingNumbers(tree, surface.patchOf, surface.patches);
    return new PreparedShape(
        Convex.Kind.TRIANGLE,
        tree,
        0,
        probes,
        new Interior(tree, shells),
        inBox(vertices, tree.boxes()),
        hollow);
  }

  static PreparedShape ofHull(double[] coordinates, int[] corners) {
    double[] triangles = new double[3 * corners.length];
    for (int i = 0; i < corners.length; i++) {
      System.arraycopy(coordinates, 3 * corners[i], triangles, 3 * i, 3);
    }
    return ofHull(triangles, coordinates);
  }

  /** One piece: a root alone, which keeps the triangles. */
  private static PreparedShape ofHull(double[] triangles, double[] coordinates) {
    double[] box = new double[Boxes.STRIDE];
    new BoxFitter(triangles, HULL_SAMPLES).fit(0, triangles.length / 9, box, 0);
    BoxTree root = new BoxTree(box, new int[] {0, 0, 1}, triangles);
    return new PreparedShape(
        Convex.Kind.HULL, root, 0, new int[] {0}, null, inBox(coordinates, box), 0);
  }

  private static SupportMap inBox(double[] coordinates, double[] box) {
    double[] vertices = new double[coordinates.length];
    for (int at = 0; at < vertices.length; at += 3) {
      double x = coordinates[at] - box[0];
      double y = coordinates[at + 1] - box[1];
      double z = coordinates[at + 2] - box[2];
      for (int axis = 0; axis < 3; axis++) {
        vertices[at + axis] = Boxes.dot(box, Boxes.AXES + 3 * axis, x, y, z);
      }
    }
    return new SupportMap(vertices);
  }

  private static PreparedShape primitive(
      Convex.Kind kind, double x, double y, double z, double margin) {
    return new PreparedShape(
        kind, BoxTree.ofBox(x / 2, y / 2, z / 2), margin, new int[] {0}, null, NO_VERTICES, 0);
  }

  /** Whether it is one convex piece, as a hull is too. */
  boolean isPrimitive() {
    return kind != Convex.Kind.TRIANGLE;
  }

  /** Whether {@link Convex#viewWhole} shows a mesh as more than its box. */
  boolean isWrapped() {
    return !isPrimitive() && hollow < Double.POSITIVE_INFINITY;
  }

  /** A point of each piece, nine numbers apart. A hull need not hold the centre of its box. */
  double[] points() {
    return kind == Convex.Kind.HULL ? tree.triangles() : pieces();
  }

  /** The pieces, nine numbers apart: triangles, or the box of the only one. */
  double[] pieces() {
    return kind == Convex.Kind.TRIANGLE ? tree.triangles() : tree.boxes();
  }
}
