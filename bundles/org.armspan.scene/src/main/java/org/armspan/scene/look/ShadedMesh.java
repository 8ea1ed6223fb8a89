package org.armspan.scene.look;

import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.armspan.collision.Mesh;
import org.armspan.kinematics.Vector3;

/** A mesh ready for shading: smooth where its faces meet at a shallow angle, sharp at creases. */
public final class ShadedMesh {
  /** Faces that meet at more than 35° form a crease. A twelve-sided prism still looks round. */
  private static final double CREASE_COSINE = Math.cos(Math.toRadians(35));

  private final List<Vector3> points = new ArrayList<>();
  private final List<Vector3> faceNormals = new ArrayList<>();

  /** The point at each corner of each face. */
  private final int[] pointAt;

  /** The corners at one point form a list: its first, and after each corner the next, or -1. */
  private final int[] firstCorner;

  private final int[] nextCorner;

  /** Vertices with one normal each, and three of them for each triangle. */
  public record Shaded(float[] positions, float[] normals, int[] corners) {}

  public ShadedMesh(Mesh mesh) {
    int[] welded = weld(mesh.coordinates());
    int[] corners = mesh.corners();
    IntStream.Builder kept = IntStream.builder();
    for (int i = 0; i < corners.length; i += 3) {
      int a = welded[corners[i]];
      int b = welded[corners[i + 1]];
      int c = welded[corners[i + 2]];
      Vector3 area = points.get(b).minus(points.get(a)).cross(points.get(c).minus(points.get(a)));
      if (area.length() > 0) {
        kept.add(a).add(b).add(c);
        faceNormals.add(area.times(1 / area.length()));
      }
    }
    pointAt = kept.build().toArray();
    firstCorner = new int[points.size()];
    nextCorner = new int[pointAt.length];
    Arrays.fill(firstCorner, -1);
    for (int corner = 0; corner < pointAt.length; corner++) {
      nextCorner[corner] = firstCorner[pointAt[corner]];
      firstCorner[pointAt[corner]] = corner;
    }
  }

  /** Formats such as STL repeat a point for each face that meets there. */
  private int[] weld(double[] coordinates) {
    Map<Vector3, Integer> known = new HashMap<>();
    int[] welded = new int[coordinates.length / 3];
    for (int i = 0; i < welded.length; i++) {
      // Adding zero makes -0.0 equal to 0.0.
      Vector3 point =
          new Vector3(
              coordinates[3 * i] + 0.0, coordinates[3 * i + 1] + 0.0, coordinates[3 * i + 2] + 0.0);
      welded[i] = known.computeIfAbsent(point, unseen -> points.size());
      if (welded[i] == points.size()) {
        points.add(point);
      }
    }
    return welded;
  }

  public Shaded shaded() {
    List<Vector3> positions = new ArrayList<>();
    List<Vector3> normals = new ArrayList<>();
    int[] corners = new int[pointAt.length];
    double[] angles = new double[pointAt.length];
    Arrays.setAll(angles, this::angleAt);
    int vertices = 0;
    for (int point = 0; point < points.size(); point++) {
      List<Vector3> distinct = new ArrayList<>();
      for (int corner = firstCorner[point]; corner >= 0; corner = nextCorner[corner]) {
        Vector3 normal = normalAt(corner, angles);
        if (!distinct.contains(normal)) {
          distinct.add(normal);
          positions.add(points.get(point));
          normals.add(normal);
        }
        corners[corner] = vertices + distinct.indexOf(normal);
      }
      vertices += distinct.size();
    }
    return new Shaded(floats(positions), floats(normals), corners);
  }

  /** Whether its faces are wound so that they enclose a negative volume. */
  public boolean isInsideOut() {
    double volume = 0;
    for (int corner = 0; corner < pointAt.length; corner += 3) {
      Vector3 a = points.get(pointAt[corner]).minus(points.get(0));
      Vector3 b = points.get(pointAt[corner + 1]).minus(points.get(0));
      volume += a.cross(b).dot(points.get(pointAt[corner + 2]).minus(points.get(0)));
    }
    return volume < 0;
  }

  /** Both ends of each crease. */
  public float[] creases() {
    List<Vector3> ends = new ArrayList<>();
    for (int corner = 0; corner < pointAt.length; corner++) {
      for (int other = nextCorner[corner]; other >= 0; other = nextCorner[other]) {
        for (int steps = 1; steps <= 2; steps++) {
          int end = pointAt[following(corner, steps)];
          boolean shared =
              pointAt[following(other, 1)] == end || pointAt[following(other, 2)] == end;
          // An edge is met from both its ends, and kept once.
          if (shared && pointAt[corner] < end && !smooth(corner, other)) {
            ends.add(points.get(pointAt[corner]));
            ends.add(points.get(end));
          }
        }
      }
    }
    return floats(ends);
  }

  /**
   * Weighted by angle, so that it does not depend on how a face was cut into triangles (Thürmer and
   * Wüthrich, Computing vertex normals from polygonal facets, 1998).
   */
  private Vector3 normalAt(int corner, double[] angles) {
    Vector3 sum = Vector3.ZERO;
    for (int other = firstCorner[pointAt[corner]]; other >= 0; other = nextCorner[other]) {
      if (smooth(corner, other)) {
        sum = sum.plus(faceNormals.get(other / 3).times(angles[other]));
      }
    }
    return sum.length() > 0 ? sum.times(1 / sum.length()) : faceNormals.get(corner / 3);
  }

  private boolean smooth(int corner, int other) {
    return faceNormals.get(corner / 3).dot(faceNormals.get(other / 3)) > CREASE_COSINE;
  }

  private double angleAt(int corner) {
    Vector3 point = points.get(pointAt[corner]);
    return points
        .get(pointAt[following(corner, 1)])
        .minus(point)
        .angleTo(points.get(pointAt[following(corner, 2)]).minus(point));
  }

  private static float[] floats(List<Vector3> vectors) {
    FloatBuffer values = FloatBuffer.allocate(3 * vectors.size());
    vectors.forEach(
        each -> values.put((float) each.x()).put((float) each.y()).put((float) each.z()));
    return values.array();
  }

  private static int following(int corner, int steps) {
    return corner - corner % 3 + (corner + steps) % 3;
  }
}
