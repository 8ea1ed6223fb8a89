package org.armspan.ik.dialytic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** From a loop to its roots: eliminates, finds the eigenvalues, and substitutes back. */
final class Elimination {
  /** A complex pair that is this near to real may be two real roots of a loop that is as near. */
  private static final double NEARLY_REAL = 0.2;

  /** The cosine and sine of an arbitrary angle, which keeps round ones from dividing by zero. */
  private static final double COSINE = 0.9153;

  private static final double SINE = 0.4028;

  /** Arbitrary weights, with which different solutions give different sums of their tangents. */
  private static final double WEIGHT_OF_FIFTH = 0.618;

  private static final double WEIGHT_OF_THIRD = 0.377;

  /** An eigenvector may be this many times less real than the widest eigenvalue that counts. */
  private static final double VECTOR_MARGIN = 4;

  /**
   * What one elimination found.
   *
   * @param isComplete whether each eigenvalue that counts was resolved into its own root
   */
  record Roots(List<Root> list, boolean isComplete) {}

  private final Pencil pencil = new Pencil();
  private final Spectrum spectrum = new Spectrum();
  private final Spectrum innerSpectrum = new Spectrum();
  private List<Spectrum.Group> groups = List.of();
  private ClosureLoop loop = ClosureLoop.NONE;
  private Ordering ordering = Ordering.ALL.get(0);

  /** Eliminates, and returns the conditioning as {@link Pencil#build} does. */
  double build(ClosureLoop closed, Ordering readAs) {
    ordering = readAs;
    loop = closed.readAs(readAs);
    return pencil.build(loop);
  }

  /**
   * Eliminates with the first of some orderings that is well enough conditioned, or else with the
   * best of them, and returns its conditioning.
   */
  double buildBest(ClosureLoop closed, List<Ordering> orderings, double enough) {
    Ordering best = orderings.get(0);
    double bestConditioning = 0;
    for (Ordering each : orderings) {
      double conditioning = build(closed, each);
      if (conditioning >= enough) {
        return conditioning;
      }
      if (conditioning > bestConditioning) {
        best = each;
        bestConditioning = conditioning;
      }
    }
    return bestConditioning > 0 ? build(closed, best) : 0;
  }

  /**
   * The roots of the loop that was built last.
   *
   * @param band how far from real, as {@link Root#unreality}, a root may be and count
   */
  Roots roots(double band) {
    groups = spectrum.groups(pencil.matrix());
    List<Root> roots = new ArrayList<>(Pencil.SIZE);
    boolean complete = !groups.isEmpty();
    for (Spectrum.Group group : groups) {
      if (group.size() == 1 && group.imaginary() == 0) {
        MonomialDecoder reading = new MonomialDecoder();
        pencil.read(spectrum.vector(group), group.real(), reading);
        roots.add(reading.root(loop, ordering, true));
      } else if (group.unreality() <= Math.min(band, Root.AT_INFINITY)) {
        double vectorBand =
            isCrowded(group, band) ? 1 : Math.min(VECTOR_MARGIN * band, Root.AT_INFINITY);
        complete &= separate(spectrum.basis(group), vectorBand, roots);
      }
    }
    return new Roots(roots, complete);
  }

  /** How many eigenvalues of the loop that was built last are repeated, or only nearly real. */
  long doubtfulRoots(double band) {
    return spectrum.groups(pencil.matrix()).stream()
        .filter(group -> group.size() > 1 && group.unreality() < band)
        .count();
  }

  /** The real parts of the roots that are nearest to real, of those that were found last. */
  List<Root> nearestToReal(int count) {
    List<Root> roots = new ArrayList<>();
    groups.stream()
        .sorted(Comparator.comparingDouble(Spectrum.Group::unreality))
        .limit(count)
        .forEachOrdered(group -> separate(spectrum.basis(group), 1, roots));
    return roots;
  }

  /**
   * Three roots at one angle may be all that shows of a family, along which that angle stays. Its
   * members can be real, however complex these roots are: beside a straight wrist, rounding puts
   * them at infinity.
   */
  private boolean isCrowded(Spectrum.Group group, double band) {
    int count = 0;
    for (Spectrum.Group other : groups) {
      count += other == group || other.isWithin(band, group) ? other.size() : 0;
    }
    return count > 2;
  }

  /** Finds the vectors of monomials within a subspace; false if some cannot be told apart. */
  private boolean separate(double[][] basis, double band, List<Root> roots) {
    if (basis.length <= 2) {
      return addRoots(basis, band, roots);
    }
    List<Spectrum.Group> inner = innerSpectrum.groups(tangents(basis));
    boolean complete = !inner.isEmpty();
    for (Spectrum.Group group : inner) {
      double[][] part = innerSpectrum.basis(group);
      for (int k = 0; k < part.length; k++) {
        part[k] = combine(basis, part[k]);
      }
      complete &= addRoots(part, band, roots);
    }
    return complete;
  }

  private boolean addRoots(double[][] basis, double band, List<Root> roots) {
    if (basis.length == 2) {
      separatePair(basis, band, roots);
      return true;
    }
    for (double[] vector : basis) {
      roots.add(root(basis.length == 1, vector));
    }
    return basis.length == 1;
  }

  /**
   * The matrix, within a subspace, of multiplying by a sum of the tangents of half of t3, t4 and
   * t5. A solution's monomials are an eigenvector of it.
   */
  private double[][] tangents(double[][] basis) {
    int count = basis.length;
    double[][] monomials = new double[count][Pencil.MONOMIALS];
    double[][] images = new double[count][Pencil.SIZE];
    for (int k = 0; k < count; k++) {
      pencil.expand(basis[k], monomials[k]);
      pencil.multiply(basis[k], images[k]);
    }
    double[][] operator = new double[count][count];
    addRatio(basis, images, WEIGHT_OF_THIRD, operator);
    addShift(monomials, 3, 1, operator);
    addShift(monomials, 1, WEIGHT_OF_FIFTH, operator);
    return operator;
  }

  private static void addShift(double[][] monomials, int stride, double weight, double[][] sum) {
    double[][] lower = new double[monomials.length][Pencil.POWERS - stride];
    double[][] higher = new double[monomials.length][Pencil.POWERS - stride];
    for (int k = 0; k < monomials.length; k++) {
      for (int i = 0; i < Pencil.POWERS - stride; i++) {
        if (stride > 1 || i % 3 != 2) {
          lower[k][i] = COSINE * monomials[k][i] + SINE * monomials[k][i + stride];
          higher[k][i] = COSINE * monomials[k][i + stride] - SINE * monomials[k][i];
        }
      }
    }
    addRatio(lower, higher, weight, sum);
  }

  /** Adds a multiple of the matrix X that best meets from · X = to, whose columns are given. */
  private static void addRatio(double[][] from, double[][] to, double weight, double[][] sum) {
    int count = from.length;
    double[][] system = new double[count][Rows.WIDTH];
    double[][] ratio = new double[count][Rows.WIDTH + 1];
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < count; j++) {
        system[i][j] = Rows.dot(from[i], from[j], from[i].length);
        ratio[i][j] = Rows.dot(from[i], to[j], from[i].length);
      }
    }
    Rows.solve(system, ratio, count, count);
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < count; j++) {
        sum[i][j] += weight * ratio[i][j];
      }
    }
  }

  private void separatePair(double[][] basis, double band, List<Root> roots) {
    double[][] operator = tangents(basis);
    double half = (operator[0][0] - operator[1][1]) / 2;
    double above = operator[0][1];
    double below = operator[1][0];
    double discriminant = half * half + above * below;
    double root = Math.copySign(Math.sqrt(Math.abs(discriminant)), half);
    if (discriminant >= 0) {
      roots.add(root(true, combine(basis, half + root, below)));
      roots.add(root(true, combine(basis, -above, half + root)));
      return;
    }
    double[] real = combine(basis, half, below);
    double[] imaginary = combine(basis, root, 0);
    Root complex = root(false, real, imaginary);
    if (complex.unreality() < Math.min(band, NEARLY_REAL)) {
      addEitherSide(real, imaginary, roots);
    } else if (complex.unreality() <= band) {
      roots.add(complex);
    }
  }

  /**
   * The multiples of a complex eigenvector trace an ellipse. Its long axis is the real part, and
   * the ends of the short one are where the roots would lie if a small error had made them complex.
   */
  private void addEitherSide(double[] real, double[] imaginary, List<Root> roots) {
    double excess = Rows.dot(real, real, Pencil.SIZE) - Rows.dot(imaginary, imaginary, Pencil.SIZE);
    double phase = Math.atan2(2 * Rows.dot(real, imaginary, Pencil.SIZE), excess) / 2;
    double[][] parts = {real, imaginary};
    double[] major = combine(parts, Math.cos(phase), Math.sin(phase));
    double[] minor = combine(parts, -Math.sin(phase), Math.cos(phase));
    double[][] axes = {major, minor};
    roots.add(root(false, combine(axes, 1, 1)));
    roots.add(root(false, combine(axes, 1, -1)));
  }

  private static double[] combine(double[][] vectors, double... weights) {
    double[] sum = new double[Pencil.SIZE];
    for (int k = 0; k < vectors.length; k++) {
      Rows.add(sum, weights[k], vectors[k], 0, Pencil.SIZE);
    }
    return sum;
  }

  private Root root(boolean isReal, double[]... parts) {
    MonomialDecoder reading = new MonomialDecoder();
    for (double[] part : parts) {
      pencil.read(part, reading);
    }
    return reading.root(loop, ordering, isReal);
  }
}
