package org.armspan.collision;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Vector3;

/** Meshes for tests, and ways to spoil them. */
final class Meshes {
  /** The last two triangles are the top. */
  private static final int[] BOX_CORNERS = {
    0, 2, 1, 1, 2, 3, 0, 1, 4, 1, 5, 4, 2, 6, 3, 3, 6, 7, 0, 4, 2, 2, 4, 6, 1, 3, 5, 3, 7, 5, 4, 5,
    6, 5, 7, 6
  };

  private Meshes() {}

  static Mesh cube(double side) {
    return box(new Box(side, side, side));
  }

  static Mesh box(Box box) {
    double[] coordinates = new double[24];
    for (int i = 0; i < 8; i++) {
      coordinates[3 * i] = ((i & 1) - 0.5) * box.sizeX();
      coordinates[3 * i + 1] = ((i >> 1 & 1) - 0.5) * box.sizeY();
      coordinates[3 * i + 2] = ((i >> 2) - 0.5) * box.sizeZ();
    }
    return new Mesh(coordinates, BOX_CORNERS);
  }

  /** A ring round the z axis. */
  static Mesh torus(double radius, double tube, int around, int across) {
    double[] coordinates = new double[3 * around * across];
    IntStream.Builder corners = IntStream.builder();
    for (int i = 0; i < around; i++) {
      for (int j = 0; j < across; j++) {
        double u = 2 * Math.PI * i / around;
        double v = 2 * Math.PI * j / across;
        int at = i * across + j;
        coordinates[3 * at] = (radius + tube * Math.cos(v)) * Math.cos(u);
        coordinates[3 * at + 1] = (radius + tube * Math.cos(v)) * Math.sin(u);
        coordinates[3 * at + 2] = tube * Math.sin(v);
        int next = (i + 1) % around * across;
        int up = (j + 1) % across;
        corners.add(at).add(next + j).add(next + up).add(at).add(next + up).add(i * across + up);
      }
    }
    return new Mesh(coordinates, corners.build().toArray());
  }

  /** A closed mesh: a unit cube with a pocket 0.8 wide and 0.9 deep in its top. */
  static Mesh thickBin() {
    Mesh outside = cube(1);
    Mesh pocket = mapped(cube(0.8), p -> new Vector3(p.x(), p.y(), p.z() > 0 ? 0.5 : p.z()));
    List<List<Vector3>> lip = new ArrayList<>();
    double[] signs = {-1, -1, 1, 1, -1, -1};
    for (int i = 0; i < 4; i++) {
      Vector3 outer = new Vector3(0.5 * signs[i + 1], 0.5 * signs[i], 0.5);
      Vector3 nextOuter = new Vector3(0.5 * signs[i + 2], 0.5 * signs[i + 1], 0.5);
      Vector3 inner = new Vector3(0.4 * signs[i + 1], 0.4 * signs[i], 0.5);
      Vector3 nextInner = new Vector3(0.4 * signs[i + 2], 0.4 * signs[i + 1], 0.5);
      lip.add(List.of(outer, nextOuter, nextInner));
      lip.add(List.of(outer, nextInner, inner));
    }
    return joined(part(outside, 0, 10), part(flipped(pocket), 0, 10), of(lip));
  }

  static List<List<Vector3>> triangles(Mesh mesh) {
    double[] coordinates = mesh.coordinates();
    List<Vector3> corners =
        Arrays.stream(mesh.corners()).mapToObj(i -> Boxes.vector(coordinates, 3 * i)).toList();
    return IntStream.range(0, mesh.triangleCount())
        .mapToObj(i -> corners.subList(3 * i, 3 * i + 3))
        .toList();
  }

  /** An unwelded mesh. */
  static Mesh of(List<List<Vector3>> triangles) {
    double[] coordinates =
        triangles.stream()
            .flatMap(List::stream)
            .flatMapToDouble(p -> DoubleStream.of(p.x(), p.y(), p.z()))
            .toArray();
    return new Mesh(coordinates, IntStream.range(0, 3 * triangles.size()).toArray());
  }

  static Mesh joined(Mesh... parts) {
    return of(Arrays.stream(parts).flatMap(part -> triangles(part).stream()).toList());
  }

  static Mesh part(Mesh mesh, int from, int to) {
    return of(triangles(mesh).subList(from, to));
  }

  static Mesh moved(Mesh mesh, Pose pose) {
    return mapped(mesh, pose::times);
  }

  /** Moves each corner of each triangle on its own. */
  static Mesh mapped(Mesh mesh, UnaryOperator<Vector3> move) {
    return of(
        triangles(mesh).stream().map(triangle -> triangle.stream().map(move).toList()).toList());
  }

  static Mesh flipped(Mesh mesh) {
    return flipped(mesh, triangle -> true);
  }

  static Mesh flipped(Mesh mesh, IntPredicate which) {
    List<List<Vector3>> all = new ArrayList<>(triangles(mesh));
    for (int i = 0; i < all.size(); i++) {
      if (which.test(i)) {
        all.set(i, List.of(all.get(i).get(0), all.get(i).get(2), all.get(i).get(1)));
      }
    }
    return of(all);
  }

  /** A convex mesh that is not known to be one. */
  static Mesh ball(double radius, int vertices) {
    Mesh hull =
        Mesh.hullOf(
            Directions.spread(vertices).stream()
                .flatMapToDouble(way -> DoubleStream.of(way.x(), way.y(), way.z()))
                .map(coordinate -> radius * coordinate)
                .toArray());
    return new Mesh(hull.coordinates(), hull.corners());
  }
}
