package org.armspan.motion.path;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The postures that a {@link TreeSearch} has reached from one end, each after its parent. */
final class PostureTree {
  /** A posture, and the one that it was reached from. */
  record Vertex(double[] posture, Optional<Vertex> parent) {
    List<double[]> towardsRoot() {
      List<double[]> postures = new ArrayList<>();
      for (Optional<Vertex> at = Optional.of(this); at.isPresent(); at = at.get().parent()) {
        postures.add(at.get().posture());
      }
      return postures;
    }
  }

  private final double[] weights;
  private final List<Vertex> vertices = new ArrayList<>();

  /** For each coordinate, its weighted value at each vertex. Such rows are scanned many at once. */
  private final double[][] columns;

  private double[] squares = new double[64];

  /** With what a unit of each coordinate counts in a distance. */
  PostureTree(double[] root, double[] weights) {
    this.weights = weights;
    columns = new double[root.length][squares.length];
    add(new Vertex(root, Optional.empty()));
  }

  int size() {
    return vertices.size();
  }

  /** The root is the first. */
  Vertex get(int index) {
    return vertices.get(index);
  }

  void add(Vertex vertex) {
    int index = vertices.size();
    if (index == squares.length) {
      squares = new double[2 * index];
      Arrays.setAll(columns, i -> Arrays.copyOf(columns[i], 2 * index));
    }
    for (int i = 0; i < columns.length; i++) {
      columns[i][index] = weights[i] * vertex.posture()[i];
    }
    vertices.add(vertex);
  }

  Vertex nearest(double[] posture) {
    int count = vertices.size();
    Arrays.fill(squares, 0, count, 0);
    for (int i = 0; i < columns.length; i++) {
      addSquares(squares, columns[i], weights[i] * posture[i], count);
    }
    int nearest = 0;
    double least = squares[0];
    for (int index = 1; index < count; index++) {
      if (squares[index] < least) {
        least = squares[index];
        nearest = index;
      }
    }
    return vertices.get(nearest);
  }

  private static void addSquares(double[] sums, double[] values, double from, int count) {
    for (int index = 0; index < count; index++) {
      sums[index] += (values[index] - from) * (values[index] - from);
    }
  }

  /** Removes a vertex and all that grew from it. */
  void cutOff(Vertex first) {
    Set<Vertex> fallen = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Vertex> all = List.copyOf(vertices);
    vertices.clear();
    for (Vertex vertex : all) {
      if (vertex == first || vertex.parent().filter(fallen::contains).isPresent()) {
        fallen.add(vertex);
      } else {
        add(vertex);
      }
    }
  }
}
