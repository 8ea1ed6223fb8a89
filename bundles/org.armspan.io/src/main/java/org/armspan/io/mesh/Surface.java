package org.armspan.io.mesh;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.armspan.cell.Colour;
import org.armspan.kinematics.Vector3;

/**
 * Triangles of one colour.
 *
 * @param coordinates x, y and z of each vertex
 * @param corners three vertex indices for each triangle
 * @param nominal the coordinates before {@link Chords} moved them; else the same array
 */
record Surface(double[] coordinates, int[] corners, Optional<Colour> colour, double[] nominal) {
  /** An odd number near 2^64 divided by the golden ratio, which spreads bits well. */
  private static final long SPREAD = 0x9E3779B97F4A7C15L;

  Surface(double[] coordinates, int[] corners, Optional<Colour> colour) {
    this(coordinates, corners, colour, coordinates);
  }

  /** Several surfaces as one, in the colour of the one with the most triangles. */
  static Surface join(List<Surface> surfaces) {
    double[] coordinates = new double[surfaces.stream().mapToInt(s -> s.coordinates.length).sum()];
    int[] corners = new int[surfaces.stream().mapToInt(s -> s.corners.length).sum()];
    double[] nominal =
        surfaces.stream().anyMatch(Surface::isMoved) ? new double[coordinates.length] : coordinates;
    int nextCoordinate = 0;
    int nextCorner = 0;
    Surface largest = surfaces.get(0);
    for (Surface part : surfaces) {
      System.arraycopy(part.coordinates, 0, coordinates, nextCoordinate, part.coordinates.length);
      System.arraycopy(part.nominal, 0, nominal, nextCoordinate, part.nominal.length);
      for (int corner : part.corners) {
        corners[nextCorner++] = corner + nextCoordinate / 3;
      }
      nextCoordinate += part.coordinates.length;
      largest = part.corners.length > largest.corners.length ? part : largest;
    }
    return new Surface(coordinates, corners, largest.colour, nominal).welded();
  }

  /** This surface under a map. A mirror image keeps its triangles facing outwards. */
  Surface mappedBy(Affine map) {
    double[] mapped = mapped(coordinates, map);
    int[] facing = corners.clone();
    if (map.mirrors()) {
      for (int i = 0; i < facing.length; i += 3) {
        facing[i + 1] = corners[i + 2];
        facing[i + 2] = corners[i + 1];
      }
    }
    return new Surface(mapped, facing, colour, isMoved() ? mapped(nominal, map) : mapped);
  }

  private static double[] mapped(double[] coordinates, Affine map) {
    double[] mapped = new double[coordinates.length];
    for (int i = 0; i < mapped.length; i += 3) {
      Vector3 vertex =
          map.times(new Vector3(coordinates[i], coordinates[i + 1], coordinates[i + 2]));
      mapped[i] = vertex.x();
      mapped[i + 1] = vertex.y();
      mapped[i + 2] = vertex.z();
    }
    return mapped;
  }

  private boolean isMoved() {
    return nominal != coordinates;
  }

  /** Whether each edge is run through as often one way as the other. Needs joined vertices. */
  boolean isClosed() {
    long balance = 0;
    for (int i = 0; i < corners.length; i++) {
      long from = corners[i];
      long to = corners[i % 3 == 2 ? i - 2 : i + 1];
      balance += mix(from << 32 | to) - mix(to << 32 | from);
    }
    return balance == 0;
  }

  /** The same triangles, with one vertex for each place that a triangle touches. */
  private Surface welded() {
    // Open addressing; a slot holds a new vertex's index plus one.
    int[] slots = new int[4 * Integer.highestOneBit(coordinates.length / 3)];
    double[] distinct = new double[coordinates.length];
    double[] unmoved = isMoved() ? new double[nominal.length] : distinct;
    int[] renumbered = new int[corners.length];
    int count = 0;
    for (int i = 0; i < corners.length; i++) {
      int at = 3 * corners[i];
      int slot = hash(at) & (slots.length - 1);
      while (slots[slot] != 0 && !isAt(at, distinct, 3 * (slots[slot] - 1))) {
        slot = (slot + 1) & (slots.length - 1);
      }
      if (slots[slot] == 0) {
        System.arraycopy(coordinates, at, distinct, 3 * count, 3);
        System.arraycopy(nominal, at, unmoved, 3 * count, 3);
        slots[slot] = ++count;
      }
      renumbered[i] = slots[slot] - 1;
    }
    double[] kept = Arrays.copyOf(distinct, 3 * count);
    return new Surface(
        kept, renumbered, colour, isMoved() ? Arrays.copyOf(unmoved, 3 * count) : kept);
  }

  private boolean isAt(int at, double[] others, int otherAt) {
    return coordinates[at] == others[otherAt]
        && coordinates[at + 1] == others[otherAt + 1]
        && coordinates[at + 2] == others[otherAt + 2];
  }

  private int hash(int at) {
    long hash = 0;
    for (int i = at; i < at + 3; i++) {
      // Adding zero turns -0 into 0.
      hash = mix(hash + Double.doubleToRawLongBits(coordinates[i] + 0.0));
    }
    return (int) hash;
  }

  private static long mix(long bits) {
    long mixed = (bits ^ bits >>> 31) * SPREAD;
    mixed = (mixed ^ mixed >>> 29) * SPREAD;
    return mixed ^ mixed >>> 32;
  }
}
