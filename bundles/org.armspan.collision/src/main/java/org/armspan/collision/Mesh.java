package org.armspan.collision;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Triangles, and the solid that they enclose. It may be concave and have several shells.
 *
 * <p>It need not be clean. Unwelded vertices, repeated, flipped or degenerate triangles, cracks and
 * holes leave it solid. A shell that lies wholly inside another and faces the other way is a
 * cavity. A surface with an opening about as wide as itself, such as a fence or a bin with walls of
 * no thickness, encloses nothing.
 *
 * <p>A closed mesh that is convex to within 0.005 mm is measured as its hull, which is far quicker
 * and never farther away.
 */
public final class Mesh implements Shape {
  /** Metres: only a damaged file has larger coordinates, and their products would overflow. */
  private static final double FARTHEST = 1e12;

  private final double[] coordinates;
  private final double[] nominal;
  private final int[] corners;
  private final boolean convex;
  private final Object building = new Object();
  private @Nullable PreparedShape solid;
  private @Nullable Volume volume;

  /**
   * Copies a mesh from arrays.
   *
   * @param coordinates x, y and z of each vertex
   * @param corners three vertex indices for each triangle
   */
  public Mesh(double[] coordinates, int[] corners) {
    this(coordinates, corners, coordinates);
  }

  /**
   * Copies a mesh whose vertices were moved off a curved solid, so that it encloses the solid.
   *
   * @param nominal x, y and z of each vertex on the solid itself
   */
  public Mesh(double[] coordinates, int[] corners, double[] nominal) {
    if (nominal.length != coordinates.length) {
      throw new IllegalArgumentException("each vertex needs one nominal place");
    }
    if (coordinates.length % 3 != 0 || corners.length % 3 != 0 || corners.length == 0) {
      throw new IllegalArgumentException("a mesh needs whole vertices and at least one triangle");
    }
    requireReal(coordinates);
    if (!Arrays.stream(corners)
        .allMatch(corner -> corner >= 0 && corner < coordinates.length / 3)) {
      throw new IllegalArgumentException("a triangle names a vertex that does not exist");
    }
    this.coordinates = coordinates.clone();
    if (Arrays.equals(nominal, coordinates)) {
      this.nominal = this.coordinates;
    } else {
      requireReal(nominal);
      this.nominal = nominal.clone();
    }
    this.corners = corners.clone();
    convex = false;
  }

  private Mesh(double[] points) {
    corners = QuickHull.triangles(points);
    double[] used = new double[points.length];
    int[] numbersFromOne = new int[points.length / 3];
    int count = 0;
    for (int i = 0; i < corners.length; i++) {
      if (numbersFromOne[corners[i]] == 0) {
        System.arraycopy(points, 3 * corners[i], used, 3 * count, 3);
        numbersFromOne[corners[i]] = ++count;
      }
      corners[i] = numbersFromOne[corners[i]] - 1;
    }
    coordinates = Arrays.copyOf(used, 3 * count);
    nominal = coordinates;
    convex = true;
  }

  /**
   * The convex hull of some points. Queries take it as one piece, so one with a few dozen vertices
   * is about as quick as a cylinder. Its vertices are among the points; a point that lies beyond
   * the others by less than about 1e-5 of the hull's size may be left out.
   *
   * @param points x, y and z of each; they must not lie in one plane
   */
  public static Mesh hullOf(double[] points) {
    if (points.length % 3 != 0 || points.length < 12) {
      throw new IllegalArgumentException("a hull needs at least four whole points");
    }
    requireReal(points);
    return new Mesh(points);
  }

  private static void requireReal(double[] coordinates) {
    for (double coordinate : coordinates) {
      if (!Double.isFinite(coordinate)) {
        throw new IllegalArgumentException("a vertex has a coordinate that is not a finite number");
      }
      if (Math.abs(coordinate) > FARTHEST) {
        throw new IllegalArgumentException("a vertex lies too far from the origin to be real");
      }
    }
  }

  public int triangleCount() {
    return corners.length / 3;
  }

  /** A copy of x, y and z of each vertex. */
  public double[] coordinates() {
    return coordinates.clone();
  }

  /** As {@link #coordinates}, but on the solid that the mesh stands for. They are for measuring. */
  public double[] nominalCoordinates() {
    return nominal.clone();
  }

  /** A copy of the three vertex indices of each triangle. */
  public int[] corners() {
    return corners.clone();
  }

  /** Computed on the first call. */
  Volume volume() {
    synchronized (building) {
      Volume known = volume;
      if (known == null) {
        known = MeshVolume.of(this);
        volume = known;
      }
      return known;
    }
  }

  /** The form that queries use, built on the first call. */
  PreparedShape solid() {
    synchronized (building) {
      PreparedShape built = solid;
      if (built == null) {
        built =
            convex
                ? PreparedShape.ofHull(coordinates, corners)
                : PreparedShape.ofTriangles(coordinates, corners);
        solid = built;
      }
      return built;
    }
  }
}
