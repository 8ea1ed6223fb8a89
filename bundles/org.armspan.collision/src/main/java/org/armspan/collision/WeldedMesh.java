package org.armspan.collision;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.armspan.kinematics.Vector3;

/**
 * A mesh made ready to tell inside from outside: welded, cut into patches, and each one oriented.
 */
final class WeldedMesh {
  /**
   * A hole that covers more than this share of its patch's outline is a mouth, not a flaw. A box
   * that lacks one triangle has 0.5, and one that lacks its lid has 1.
   */
  private static final double MOUTH = 0.6;

  private static final int RIM_SAMPLES = 8;

  /** Nine coordinates for each triangle. */
  final double[] triangles;

  /** For each triangle, its index in {@link #patches}. */
  final int[] patchOf;

  final List<Patch> patches = new ArrayList<>();

  private final double[] coordinates;
  private final int[] corners;
  private final int[] twins;
  private final boolean[] flipped;

  /** The triangles of the patch in hand. */
  private final int[] members;

  /** For each vertex on a rim, another of the same hole, leading to one that names the hole. */
  private final int[] holeLinks;

  WeldedMesh(double[] coordinates, int[] rawCorners) {
    this.coordinates = coordinates;
    corners = Welding.weld(coordinates, rawCorners);
    twins = Welding.twins(corners, coordinates.length / 3);
    int count = corners.length / 3;
    triangles = new double[9 * count];
    patchOf = new int[count];
    flipped = new boolean[count];
    members = new int[count];
    holeLinks = new int[coordinates.length / 3];
    Arrays.fill(patchOf, -1);
    for (int seed = 0; seed < count; seed++) {
      if (patchOf[seed] < 0) {
        int size = gather(seed);
        followMajority(size);
        patches.add(describe(size));
      }
    }
    for (int edge = 0; edge < corners.length; edge++) {
      System.arraycopy(coordinates, 3 * tail(edge), triangles, 3 * placeOf(edge), 3);
    }
  }

  /** The x, y and z of each vertex that a triangle uses. */
  double[] vertices() {
    boolean[] taken = new boolean[coordinates.length / 3];
    double[] vertices = new double[coordinates.length];
    int length = 0;
    for (int vertex : corners) {
      if (!taken[vertex]) {
        taken[vertex] = true;
        System.arraycopy(coordinates, 3 * vertex, vertices, length, 3);
        length += 3;
      }
    }
    return Arrays.copyOf(vertices, length);
  }

  /**
   * Three vertex indices for each triangle, which faces as its patch does or else the other way.
   */
  int[] orientedCorners(boolean reversed) {
    int[] oriented = new int[corners.length];
    for (int edge = 0; edge < corners.length; edge++) {
      oriented[edge] = corners[flipped[edge / 3] == reversed ? edge : edge + 2 - 2 * (edge % 3)];
    }
    return oriented;
  }

  /** Collects the seed's patch, turning each triangle to face as the seed does. */
  private int gather(int seed) {
    int size = 0;
    members[size++] = seed;
    patchOf[seed] = patches.size();
    for (int done = 0; done < size; done++) {
      for (int edge = 3 * members[done]; edge < 3 * members[done] + 3; edge++) {
        int twin = twins[edge];
        if (twin != Welding.NO_TWIN && patchOf[twin / 3] < 0) {
          patchOf[twin / 3] = patches.size();
          flipped[twin / 3] = corners[twin] == tail(edge);
          members[size++] = twin / 3;
        }
      }
    }
    return size;
  }

  /** Lets the patch face as most of its area did in the file, which is how a cavity is known. */
  private void followMajority(int size) {
    double kept = 0;
    for (int i = 0; i < size; i++) {
      kept += area(members[i]).length() * (flipped[members[i]] ? -1 : 1);
    }
    if (kept < 0) {
      for (int i = 0; i < size; i++) {
        flipped[members[i]] ^= true;
      }
    }
  }

  private Patch describe(int size) {
    Vector3 origin = vertex(corners[3 * members[0]]);
    List<Integer> rim = new ArrayList<>();
    double volume = 0;
    for (int i = 0; i < size; i++) {
      volume += area(members[i]).dot(vertex(corners[3 * members[i]]).minus(origin)) / 3;
      for (int edge = 3 * members[i]; edge < 3 * members[i] + 3; edge++) {
        if (twins[edge] == Welding.NO_TWIN || tail(twins[edge]) == tail(edge)) {
          rim.add(edge);
        }
      }
    }
    // A triangle without area can hide nothing, so it need not slow the search for holes.
    if (rim.isEmpty() || size == 1 && area(members[0]).length() == 0) {
      return new Patch(Patch.Form.CLOSED, volume, List.of());
    }
    return size == 1 || hasMouth(size, holes(rim, origin))
        ? new Patch(Patch.Form.SHEET, 0, samples(rim))
        : new Patch(Patch.Form.HOLED, volume, List.of());
  }

  /** The vector area of each hole. */
  private Collection<Vector3> holes(List<Integer> rim, Vector3 origin) {
    for (int edge : rim) {
      holeLinks[tail(edge)] = tail(edge);
      holeLinks[head(edge)] = head(edge);
    }
    for (int edge : rim) {
      int hole = holeOf(tail(edge));
      holeLinks[hole] = holeOf(head(edge));
    }
    Map<Integer, Vector3> areas = new HashMap<>();
    for (int edge : rim) {
      Vector3 swept = vertex(tail(edge)).minus(origin).cross(vertex(head(edge)).minus(origin));
      areas.merge(holeOf(tail(edge)), swept.times(0.5), Vector3::plus);
    }
    return areas.values();
  }

  private int holeOf(int vertex) {
    int at = vertex;
    while (holeLinks[at] != at) {
      holeLinks[at] = holeLinks[holeLinks[at]];
      at = holeLinks[at];
    }
    return at;
  }

  private boolean hasMouth(int size, Collection<Vector3> holes) {
    Vector3 widest = Collections.max(holes, Comparator.comparingDouble(Vector3::length));
    // Seen along the widest hole, the patch and its holes cover the outline twice.
    double covered = 0;
    for (Vector3 hole : holes) {
      covered += Math.abs(hole.dot(widest));
    }
    for (int i = 0; i < size; i++) {
      covered += Math.abs(area(members[i]).dot(widest));
    }
    return widest.dot(widest) > MOUTH * covered / 2;
  }

  private List<Vector3> samples(List<Integer> rim) {
    Vector3[] samples = new Vector3[Math.min(RIM_SAMPLES, rim.size())];
    for (int i = 0; i < samples.length; i++) {
      int edge = rim.get(i * rim.size() / samples.length);
      samples[i] = vertex(tail(edge)).plus(vertex(head(edge))).times(0.5);
    }
    return List.of(samples);
  }

  private Vector3 area(int triangle) {
    Vector3 a = vertex(corners[3 * triangle]);
    Vector3 b = vertex(corners[3 * triangle + 1]);
    Vector3 c = vertex(corners[3 * triangle + 2]);
    return b.minus(a).cross(c.minus(a)).times(flipped[triangle] ? -0.5 : 0.5);
  }

  /** Where an edge's tail stands among the oriented corners. */
  private int placeOf(int edge) {
    return flipped[edge / 3] ? edge + 2 - 2 * (edge % 3) : edge;
  }

  private int tail(int edge) {
    return corners[flipped[edge / 3] ? Welding.next(edge) : edge];
  }

  private int head(int edge) {
    return corners[flipped[edge / 3] ? edge : Welding.next(edge)];
  }

  private Vector3 vertex(int index) {
    return Boxes.vector(coordinates, 3 * index);
  }
}
