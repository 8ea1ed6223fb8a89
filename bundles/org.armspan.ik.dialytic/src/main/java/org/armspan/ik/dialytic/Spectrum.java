package org.armspan.ik.dialytic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The eigenvalues of a small matrix in groups of equal ones, and on demand the invariant subspace
 * of a group, by inverse iteration. An eigenvalue is the tangent of half an angle, and distances
 * are those between the angles.
 */
final class Spectrum {
  /** In radians: eigenvectors of nearer eigenvalues cannot be told apart accurately. */
  private static final double SAME = 2e-6;

  /** A shift this far beside a repeated eigenvalue amplifies all its vectors alike. */
  private static final double BESIDE = 1e-8;

  /** A vector of length one that misses its equation by more is found by inverse iteration. */
  private static final double MOST_RESIDUAL = 1e-9;

  private static final int MOST = Pencil.SIZE;

  /** Arbitrary vectors, to which nothing that has a meaning is orthogonal. */
  private static final double[] PROBES =
      new SplittableRandom(1).doubles(MOST * MOST, -1, 1).toArray();

  /**
   * Equal eigenvalues together with their conjugates.
   *
   * @param imaginary not negative
   * @param size how many they are, the conjugates included
   */
  record Group(double real, double imaginary, int size) {
    /** From 0 for a real angle to 1 for ±i: the hyperbolic tangent of its imaginary part. */
    double unreality() {
      return 2 * imaginary / (1 + real * real + imaginary * imaginary);
    }

    /** Whether the angles differ by less than about so many radians. */
    boolean isWithin(double distance, Group other) {
      double alongReal = real - other.real;
      double across = imaginary - other.imaginary;
      return 4 * (alongReal * alongReal + across * across)
          < distance * distance * (1 + real * real) * (1 + other.real * other.real);
    }
  }

  private final double[][] hessenberg = new double[MOST][MOST];
  private final double[][] multipliers = new double[MOST][MOST];

  /** For each row of the Hessenberg matrix, the row of the given one that it came from. */
  private final int[] origins = new int[MOST];

  /** The negative reciprocals of the entries below the diagonal. */
  private final double[] reciprocals = new double[MOST];

  private final double[][] system = new double[MOST][MOST];
  private final double[][] sides = new double[MOST][MOST + 1];
  private final double[] sum = new double[MOST];
  private final FrancisSteps steps = new FrancisSteps(MOST);
  private int size;

  static double probe(int index, int vector) {
    return PROBES[vector * MOST + index];
  }

  /** The eigenvalues of a square matrix, or none if they could not be found. */
  List<Group> groups(double[][] matrix) {
    size = matrix.length;
    for (int i = 0; i < size; i++) {
      System.arraycopy(matrix[i], 0, hessenberg[i], 0, size);
      Arrays.fill(hessenberg[i], size, MOST, 0);
      Arrays.fill(multipliers[i], 0);
      origins[i] = i;
    }
    for (int k = 1; k < size - 1; k++) {
      clearBelow(k);
    }
    for (int i = 1; i < size; i++) {
      reciprocals[i] = -1 / hessenberg[i][i - 1];
    }
    List<Group> groups = new ArrayList<>(size);
    if (steps.run(hessenberg, size)) {
      for (int i = 0; i < size; i++) {
        join(groups, new Group(steps.real(i), Math.abs(steps.imaginary(i)), 1));
      }
    }
    return groups;
  }

  /** One elementary similarity, which clears column k − 1 below row k. */
  private void clearBelow(int k) {
    double[][] h = hessenberg;
    int best = Rows.largestInColumn(h, k - 1, k, size);
    double[] pivotRow = Rows.swap(h, k, best);
    int origin = origins[best];
    origins[best] = origins[k];
    origins[k] = origin;
    for (int i = 1; i < k; i++) {
      swapEntries(multipliers[i], k, best);
    }
    double inverse = pivotRow[k - 1] == 0 ? 0 : 1 / pivotRow[k - 1];
    double[] factors = multipliers[k];
    for (int i = k + 1; i < size; i++) {
      double[] row = h[i];
      factors[i] = row[k - 1] * inverse;
      Rows.addTail(row, -factors[i], pivotRow, k);
      row[k - 1] = 0;
    }
    // The lowest rows first, because the next pivot is among them.
    for (int i = size - 1; i >= 0; i--) {
      double[] row = h[i];
      swapEntries(row, k, best);
      row[k] += Rows.dotTail(factors, row, k + 1);
    }
  }

  private static void swapEntries(double[] row, int first, int second) {
    double entry = row[first];
    row[first] = row[second];
    row[second] = entry;
  }

  private static void join(List<Group> groups, Group one) {
    Group single = one.unreality() < SAME / 2 ? new Group(one.real(), 0, 1) : one;
    for (int i = 0; i < groups.size(); i++) {
      Group group = groups.get(i);
      if (group.isWithin(SAME, single)) {
        int count = group.size() + 1;
        double real = group.real() + (single.real() - group.real()) / count;
        groups.set(i, new Group(real, group.imaginary(), count));
        return;
      }
    }
    groups.add(single);
  }

  /**
   * The eigenvector of a single real eigenvalue. Each row from the last up gives one more entry,
   * and the first row is left over to check them (Hyman's method; Wilkinson, "The Algebraic
   * Eigenvalue Problem", 1965, chapter 7).
   */
  double[] vector(Group single) {
    double[] vector = new double[MOST];
    double value = single.real();
    double entry = 1;
    for (int i = size - 1; i > 0; i--) {
      // The newest entry is added apart, so that the sum of the others need not wait for it.
      double others = Rows.dotTail(hessenberg[i], vector, i + 1);
      vector[i] = entry;
      entry = (others + (hessenberg[i][i] - value) * entry) * reciprocals[i];
    }
    vector[0] = entry;
    double residual = Rows.dotTail(hessenberg[0], vector, 0) - value * entry;
    double length = Math.sqrt(Rows.dotTail(vector, vector, 0));
    if (!(Math.abs(residual) < MOST_RESIDUAL * length && length < Double.POSITIVE_INFINITY)) {
      return basis(single)[0];
    }
    undoSimilarities(vector, 1 / length);
    return vector;
  }

  /** Real vectors that span the eigenvectors of a group of the last matrix. */
  double[][] basis(Group group) {
    int count = group.size();
    double[][] vectors = new double[count][];
    for (int k = 0; k < count; k++) {
      vectors[k] = Arrays.copyOfRange(PROBES, k * MOST, k * MOST + size);
    }
    iterate(group, vectors);
    if (count > 1) {
      orthonormalise(vectors);
      iterate(group, vectors);
    }
    for (double[] vector : vectors) {
      undoSimilarities(vector, 1);
    }
    orthonormalise(vectors);
    return vectors;
  }

  private void iterate(Group group, double[][] vectors) {
    boolean isReal = group.imaginary() == 0;
    double shift = group.real();
    if (isReal && vectors.length > 1) {
      shift += BESIDE * (1 + shift * shift);
    }
    for (int i = 0; i < size; i++) {
      if (isReal) {
        System.arraycopy(hessenberg[i], 0, system[i], 0, MOST);
        system[i][i] -= shift;
      } else {
        writeQuadratic(i, group);
      }
      Arrays.fill(sides[i], 0);
      for (int k = 0; k < vectors.length; k++) {
        sides[i][k] = vectors[k][i];
      }
    }
    Rows.solve(system, sides, size, vectors.length);
    for (int k = 0; k < vectors.length; k++) {
      for (int i = 0; i < size; i++) {
        vectors[k][i] = sides[i][k];
      }
    }
  }

  /** A row of (H − λ)(H − λ*), which is real and annuls the vectors of both. */
  private void writeQuadratic(int i, Group group) {
    double[] row = system[i];
    Arrays.fill(row, 0);
    for (int j = Math.max(0, i - 1); j < size; j++) {
      double factor = hessenberg[i][j] - (i == j ? 2 * group.real() : 0);
      Rows.addTail(row, factor, hessenberg[j], j - 1);
    }
    row[i] += group.real() * group.real() + group.imaginary() * group.imaginary();
  }

  private void undoSimilarities(double[] vector, double scale) {
    System.arraycopy(vector, 0, sum, 0, size);
    for (int k = 1; k < size - 1; k++) {
      Rows.addTail(sum, vector[k], multipliers[k], k + 1);
    }
    for (int i = 0; i < size; i++) {
      vector[origins[i]] = scale * sum[i];
    }
  }

  private void orthonormalise(double[][] vectors) {
    for (int k = 0; k < vectors.length; k++) {
      double[] vector = vectors[k];
      for (int i = 0; i < k; i++) {
        Rows.add(vector, -Rows.dot(vector, vectors[i], size), vectors[i], 0, size);
      }
      Rows.scale(vector, 1 / Math.sqrt(Rows.dot(vector, vector, size)), 0, size);
    }
  }
}
