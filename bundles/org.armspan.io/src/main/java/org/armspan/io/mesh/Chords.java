package org.armspan.io.mesh;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.armspan.kinematics.Vector3;

/**
 * Makes the mesh of a round solid enclose it. A mesher puts its corners on the true surface, so the
 * triangles between them cut into a convex part. Here each corner moves out by that depth, which
 * the true normals give: an arc stands (q - p)·(n(q) - n(p)) / 8 above its chord from p to q.
 */
final class Chords {
  /** In metres: twice the mesher's deflection. The normal at a cone's tip can suggest any depth. */
  private static final double DEEPEST = 2e-4;

  /** In metres: a depth below this is the rounding of a flat face's normals. */
  private static final double FLAT = 1e-8;

  /** Covers a crest that lies between a triangle's centre and an edge, and a wide arc's excess. */
  private static final double MARGIN = 1.1;

  /** Of meeting the demands of the faces around one corner in turn. */
  private static final int ROUNDS = 10;

  /**
   * A mesh with the outward normal of the true surface at each vertex; zero where none is known.
   */
  record Faces(Surface surface, double[] normals) {}

  /** How far a corner must move along the normal of one face. */
  private record Demand(Vector3 normal, double depth) {}

  private Chords() {}

  /** The surfaces of one solid. Vertices at one place move together, so that it stays closed. */
  static List<Surface> enclosing(List<Faces> solid) {
    Map<Vector3, List<Demand>> demands = new HashMap<>();
    for (Faces faces : solid) {
      double[] depths = depths(faces);
      for (int i = 0; i < depths.length; i++) {
        // A flat face makes a demand too: that its rim is not pulled in.
        demands
            .computeIfAbsent(at(faces.surface.coordinates(), i), unused -> new ArrayList<>(2))
            .add(new Demand(at(faces.normals, i), depths[i] > FLAT ? depths[i] : 0));
      }
    }
    return solid.stream().map(faces -> moved(faces.surface, demands)).toList();
  }

  /** For each vertex, the most that the true surface stands above one of its triangles. */
  private static double[] depths(Faces faces) {
    int[] corners = faces.surface.corners();
    double[] depths = new double[faces.normals.length / 3];
    for (int first = 0; first < corners.length; first += 3) {
      double highest = 0;
      double sum = 0;
      for (int k = 0; k < 3; k++) {
        double height = height(faces, corners[first + k], corners[first + (k + 1) % 3]);
        highest = Math.max(highest, height);
        sum += height;
      }
      // A quadratic patch with these heights at its edges' middles has 4/9 of their sum at its own.
      double depth = Math.min(DEEPEST, MARGIN * Math.max(highest, sum * 4 / 9));
      for (int k = first; k < first + 3; k++) {
        depths[corners[k]] = Math.max(depths[corners[k]], depth);
      }
    }
    return depths;
  }

  private static double height(Faces faces, int from, int to) {
    double[] xyz = faces.surface.coordinates();
    return at(xyz, to)
            .minus(at(xyz, from))
            .dot(at(faces.normals, to).minus(at(faces.normals, from)))
        / 8;
  }

  private static Surface moved(Surface surface, Map<Vector3, List<Demand>> demands) {
    double[] xyz = surface.coordinates().clone();
    for (int i = 0; i < xyz.length; i += 3) {
      Vector3 shift = shift(demands.getOrDefault(at(xyz, i / 3), List.of()));
      xyz[i] += shift.x();
      xyz[i + 1] += shift.y();
      xyz[i + 2] += shift.z();
    }
    return new Surface(xyz, surface.corners(), surface.colour(), surface.coordinates());
  }

  private static Vector3 shift(List<Demand> demands) {
    Vector3 shift = Vector3.ZERO;
    for (int round = 0; round < ROUNDS; round++) {
      for (Demand demand : demands) {
        shift =
            shift.plus(demand.normal.times(Math.max(0, demand.depth - shift.dot(demand.normal))));
      }
    }
    return shift;
  }

  /** Adding zero turns -0 into 0, so that one place is one key. */
  private static Vector3 at(double[] xyz, int index) {
    return new Vector3(xyz[3 * index] + 0.0, xyz[3 * index + 1] + 0.0, xyz[3 * index + 2] + 0.0);
  }
}
