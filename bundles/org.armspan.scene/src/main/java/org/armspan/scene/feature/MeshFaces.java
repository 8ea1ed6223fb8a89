package org.armspan.scene.feature;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.armspan.collision.Adjacency;
import org.armspan.collision.Mesh;
import org.armspan.kinematics.Vector3;

/**
 * The faces that a mesh's triangles make up. Triangles in one plane are a facet. A run of facets of
 * like size at shallow angles is a curved face, and any other facet is a flat face.
 */
final class MeshFaces {
  /** Facets that meet at more have an edge between them, and a line that bends by more a corner. */
  static final double SHARP = Math.toRadians(35);

  /** In metres: covers the six digits of a text STL, for a part of up to a metre. */
  private static final double LEAST_TOLERANCE = 1.5e-6;

  /** A facet that is this many times as large as each that runs into it is a flat face. */
  private static final double LARGER = 4;

  /** So is one that borders on this many others. A cylinder's facet borders on four. */
  private static final int MANY_NEIGHBOURS = 8;

  private static final int FEWEST_FACETS = 3;
  private static final int NONE = -1;

  final double[] coordinates;
  final Adjacency adjacency;

  /** In metres: how far rounding in the file may have moved a vertex off its plane or circle. */
  final double tolerance;

  /** Twice the vector area of each triangle. */
  private final double[] areas;

  private final int[] facetOf;

  /** The triangles, facet after facet. */
  private final int[] members;

  private final int[] starts;
  private final List<Vector3> facetAreas = new ArrayList<>();

  /** For each facet, another of its face, leading to the one that gives the face its number. */
  private final int[] links;

  /** For each facet, the next of its face. */
  private final int[] following;

  private final BitSet curved = new BitSet();

  MeshFaces(Mesh mesh) {
    coordinates = mesh.nominalCoordinates();
    adjacency = new Adjacency(mesh);
    double farthest = Arrays.stream(coordinates).map(Math::abs).max().orElse(0);
    tolerance = Math.max(LEAST_TOLERANCE, 4 * Math.ulp((float) farthest));
    int count = adjacency.triangleCount();
    areas = new double[3 * count];
    facetOf = new int[count];
    members = new int[count];
    starts = new int[count + 1];
    Arrays.fill(facetOf, NONE);
    long[] bySize = measure();
    // A large triangle gives the truest plane to start from.
    for (int i = count - 1; i >= 0; i--) {
      if (facetOf[(int) bySize[i]] == NONE) {
        grow((int) bySize[i]);
      }
    }
    links = IntStream.range(0, count()).toArray();
    following = new int[count()];
    joinCurved();
  }

  /** Above the number of every face. Not every number below it is a face's. */
  int count() {
    return facetAreas.size();
  }

  int faceOf(int triangle) {
    return links[facetOf[triangle]];
  }

  boolean isFlat(int face) {
    return !curved.get(face);
  }

  /** Outwards, of the facet that a triangle is in. */
  Vector3 normalAt(int triangle) {
    return normalOf(facetOf[triangle]);
  }

  /** Outwards, of a flat face. */
  Vector3 normalOf(int face) {
    Vector3 area = facetAreas.get(face);
    return area.length() > 0 ? area.unit() : Vector3.Z;
  }

  Vector3 tail(int edge) {
    int at = 3 * adjacency.tail(edge);
    return new Vector3(coordinates[at], coordinates[at + 1], coordinates[at + 2]);
  }

  /** The corner of an edge's triangle that is not on the edge. */
  Vector3 opposite(int edge) {
    return tail(Adjacency.next(Adjacency.next(edge)));
  }

  /** The edges round a face, loop by loop. Seen from outside, the face is on their left. */
  List<int[]> loopsOf(int face) {
    List<int[]> loops = new ArrayList<>();
    Set<Integer> passed = new HashSet<>();
    for (int facet = face; facet != NONE; facet = following[facet]) {
      for (int i = 3 * starts[facet]; i < 3 * starts[facet + 1]; i++) {
        int edge = 3 * members[i / 3] + i % 3;
        if (isBorder(edge) && !passed.contains(edge)) {
          IntStream.Builder loop = IntStream.builder();
          for (int at = edge; passed.add(at); at = borderAfter(at)) {
            loop.add(at);
          }
          loops.add(loop.build().toArray());
        }
      }
    }
    return loops;
  }

  private boolean isBorder(int edge) {
    int twin = twinOf(edge);
    return twin == NONE || faceOf(twin / 3) != faceOf(edge / 3);
  }

  /** Where a surface cannot be oriented, as on a Möbius strip, it is cut. */
  private int twinOf(int edge) {
    int twin = adjacency.twin(edge);
    return twin == Adjacency.NO_TWIN || adjacency.tail(twin) == adjacency.tail(edge) ? NONE : twin;
  }

  private int borderAfter(int edge) {
    int at = Adjacency.next(edge);
    while (!isBorder(at)) {
      at = Adjacency.next(twinOf(at));
    }
    return at;
  }

  /** Fills in the areas, and gives the triangles in their order, each in the low half of a long. */
  private long[] measure() {
    long[] bySize = new long[facetOf.length];
    for (int triangle = 0; triangle < bySize.length; triangle++) {
      Vector3 a = tail(3 * triangle);
      Vector3 area = tail(3 * triangle + 1).minus(a).cross(tail(3 * triangle + 2).minus(a));
      areas[3 * triangle] = area.x();
      areas[3 * triangle + 1] = area.y();
      areas[3 * triangle + 2] = area.z();
      bySize[triangle] = (long) Float.floatToIntBits((float) area.length()) << 32 | triangle;
    }
    Arrays.sort(bySize);
    return bySize;
  }

  private Vector3 areaOf(int triangle) {
    return new Vector3(areas[3 * triangle], areas[3 * triangle + 1], areas[3 * triangle + 2]);
  }

  /** The plane is that of all the triangles so far, so it gets truer as the facet grows. */
  private void grow(int seed) {
    int facet = count();
    int end = starts[facet];
    members[end++] = seed;
    facetOf[seed] = facet;
    Vector3 sum = areaOf(seed);
    Vector3 origin = tail(3 * seed);
    int done = starts[facet];
    for (int checked = done + 1; done < end; ) {
      for (int edge = 3 * members[done]; edge < 3 * members[done] + 3; edge++) {
        int twin = twinOf(edge);
        if (twin != NONE && facetOf[twin / 3] == NONE && liesIn(twin, origin, sum)) {
          members[end++] = twin / 3;
          facetOf[twin / 3] = facet;
          sum = sum.plus(areaOf(twin / 3));
        }
      }
      // Those that a rougher plane turned away get another chance.
      if (++done == end && end - checked > (end - starts[facet]) / 2) {
        checked = end;
        done = starts[facet];
      }
    }
    starts[facet + 1] = end;
    facetAreas.add(sum);
  }

  private boolean liesIn(int edge, Vector3 origin, Vector3 area) {
    double size = area.length();
    return Math.abs(opposite(edge).minus(origin).dot(area)) <= tolerance * size
        && (size > 0 || areaOf(edge / 3).length() == 0);
  }

  private void joinCurved() {
    BitSet flat = new BitSet();
    int[] lastSeenFrom = new int[count()];
    Arrays.fill(lastSeenFrom, NONE);
    IntStream.Builder pairs = IntStream.builder();
    for (int facet = 0; facet < count(); facet++) {
      flat.set(facet, standsAlone(facet, lastSeenFrom, pairs));
    }
    int[] shallow = pairs.build().toArray();
    for (int i = 0; i < shallow.length; i += 2) {
      if (!flat.get(shallow[i]) && !flat.get(shallow[i + 1])) {
        int one = rootOf(shallow[i]);
        int other = rootOf(shallow[i + 1]);
        links[Math.max(one, other)] = Math.min(one, other);
      }
    }
    int[] sizes = new int[count()];
    for (int facet = 0; facet < count(); facet++) {
      links[facet] = rootOf(facet);
      sizes[links[facet]]++;
    }
    Arrays.fill(following, NONE);
    for (int facet = 0; facet < count(); facet++) {
      int face = links[facet];
      if (sizes[face] < FEWEST_FACETS) {
        links[facet] = facet;
      } else if (face != facet) {
        curved.set(face);
        following[facet] = following[face];
        following[face] = facet;
      }
    }
  }

  /** Whether a facet is a flat face for sure. Adds it with each that runs into it to the pairs. */
  private boolean standsAlone(int facet, int[] lastSeenFrom, IntStream.Builder pairs) {
    Vector3 area = facetAreas.get(facet);
    double smooth = Math.cos(SHARP) * area.length();
    int neighbours = 0;
    double largest = 0;
    for (int i = 3 * starts[facet]; i < 3 * starts[facet + 1]; i++) {
      int twin = twinOf(3 * members[i / 3] + i % 3);
      int other = twin == NONE ? facet : facetOf[twin / 3];
      if (other != facet && lastSeenFrom[other] != facet) {
        lastSeenFrom[other] = facet;
        neighbours++;
        Vector3 beside = facetAreas.get(other);
        if (area.dot(beside) > smooth * beside.length()) {
          largest = Math.max(largest, beside.length());
          if (other > facet) {
            pairs.add(facet).add(other);
          }
        }
      }
    }
    return area.length() > LARGER * largest
        || neighbours >= MANY_NEIGHBOURS && area.length() > largest;
  }

  private int rootOf(int facet) {
    int at = facet;
    while (links[at] != at) {
      links[at] = links[links[at]];
      at = links[at];
    }
    return at;
  }
}
