package org.armspan.ik.dialytic;

import java.util.stream.IntStream;

/**
 * The dialytic elimination of a loop, down to a 16×16 matrix whose eigenvalues give the third
 * angle.
 *
 * <p>The paper's matrix is 24×24 and has eight eigenvalues ±i that mean nothing (Xie et al.,
 * equations 16 to 20). They do not arise here: six of the fourteen equations are free of t3, and
 * the other eight are linear in tan(t3/2). Multiplying all by cos(t4/2) and by sin(t4/2), the
 * dialytic step, gives 28 equations in 28 monomials. The twelve that are free of t3 eliminate
 * twelve of them.
 */
final class Pencil {
  static final int SIZE = Rows.WIDTH;

  /** Monomial 3i + j below this has the powers i of tan(t4/2), up to 3, and j of tan(t5/2). */
  static final int POWERS = 12;

  /**
   * The terms in t1 and t2 follow, without their constant: times cos(t4/2), then times the sine.
   */
  static final int FIRST_TWO = EquationSide.TERMS - 1;

  static final int MONOMIALS = POWERS + 2 * FIRST_TWO;

  private static final int FIXED = MONOMIALS - SIZE;

  /** Those of one factor alone come first: half the rows lack them, which spares work. */
  private static final int[] SPARSEST_FIRST = {
    12, 13, 14, 15, 16, 17, 18, 19, 0, 1, 2, 20, 21, 22, 23, 24, 25, 26, 27, 9, 10, 11, 3, 4, 5, 6,
    7, 8
  };

  /** By monomial, for an equation times cos(t4/2), which is shift 0, and times sin(t4/2). */
  private static final int[][] COLUMN_OF = {
    IntStream.range(0, MONOMIALS).map(monomial -> columnOf(monomial, 0)).toArray(),
    IntStream.range(0, MONOMIALS).map(monomial -> columnOf(monomial, 1)).toArray()
  };

  /** Half of t3 is measured from one of these, so that no root, round or not, is at infinity. */
  private static final double[] OFFSETS = {0.185, 1.205, -0.865};

  /** Below this conditioning, a root may be near infinity and the next offset is worth a try. */
  private static final double GOOD = 1e-4;

  /** Below this, the pencil is singular whatever the offset. */
  private static final double HOPELESS = 1e-13;

  private final ReducedEquations equations = new ReducedEquations();
  private final double[][] fixed = new double[FIXED][MONOMIALS];

  /** One equation, and a zero. */
  private final double[] terms = new double[ReducedEquations.COLUMNS + 1];

  private final double[] wide = new double[MONOMIALS];
  private final double[] image = new double[SIZE];

  /** How many monomials were eliminated before the dialytic step. */
  private int early;

  /** The eliminated monomials, then those that are left. */
  private final int[] order = new int[MONOMIALS];

  /** Each monomial that was eliminated after it, in terms of those that are left. */
  private final double[][] eliminated = new double[FIXED][SIZE];

  private final double[][] divisor = new double[SIZE][SIZE];

  /** With a probe as its last column. */
  private final double[][] quotient = new double[SIZE][SIZE + 1];

  private final double[][] matrix = new double[SIZE][SIZE];
  private double offsetCosine;
  private double offsetSine;

  /**
   * Eliminates.
   *
   * @return an estimate of the least singular value of what had to be inverted: about how far the
   *     loop is from one whose elimination degenerates
   */
  double build(ClosureLoop loop) {
    double leastPivot = Math.min(equations.reduce(loop), reduceFixedRows());
    if (!(leastPivot > HOPELESS)) {
      return 0;
    }
    double best = 0;
    for (double offset : OFFSETS) {
      best = invert(offset, best);
      if (best > GOOD || best < HOPELESS) {
        break;
      }
    }
    return Math.min(best, leastPivot);
  }

  /** The column of an equation that gives a monomial, or else the one after the last. */
  private static int columnOf(int monomial, int shift) {
    boolean isPower = monomial < POWERS;
    int term = monomial - (isPower ? 3 * shift : POWERS + FIRST_TWO * shift);
    if (term < 0 || term >= (isPower ? EquationSide.TERMS : FIRST_TWO)) {
      return ReducedEquations.COLUMNS;
    }
    return isPower ? term : EquationSide.TERMS + term;
  }

  private void orderMonomials() {
    early = 2 * equations.eliminated();
    int gone = 0;
    for (int k = 0; k < early; k++) {
      order[k] = POWERS + FIRST_TWO * (k % 2) + equations.eliminatedTerm(k / 2);
      gone |= 1 << order[k];
    }
    int place = early;
    for (int monomial : SPARSEST_FIRST) {
      if ((gone & 1 << monomial) == 0) {
        order[place++] = monomial;
      }
    }
  }

  /** Gauss-Jordan elimination of the rows without t3 that are left; returns the least pivot. */
  private double reduceFixedRows() {
    orderMonomials();
    for (int row = early; row < FIXED; row++) {
      System.arraycopy(equations.unused((row - early) / 2), 0, terms, 0, ReducedEquations.COLUMNS);
      for (int monomial = 0; monomial < MONOMIALS; monomial++) {
        fixed[row][monomial] = terms[COLUMN_OF[row % 2][monomial]];
      }
    }
    double leastPivot = 1;
    for (int k = early; k < FIXED && leastPivot > HOPELESS; k++) {
      double[] row = fixed[k];
      int column = choosePivot(row, k);
      leastPivot = Math.min(leastPivot, Math.abs(row[column]));
      Rows.scale(row, 1 / row[column], 0, MONOMIALS);
      for (int i = early; i < FIXED; i++) {
        double[] other = fixed[i];
        if (i != k && other[column] != 0) {
          Rows.add(other, -other[column], row, 0, MONOMIALS);
        }
      }
    }
    for (int k = early; k < FIXED; k++) {
      for (int j = 0; j < SIZE; j++) {
        eliminated[k][j] = -fixed[k][order[FIXED + j]];
      }
    }
    return leastPivot;
  }

  private int choosePivot(double[] row, int place) {
    int best = place;
    double largest = -1;
    for (int i = place; i < MONOMIALS; i++) {
      double size = Math.abs(row[order[i]]);
      if (size > largest) {
        largest = size;
        best = i;
      }
    }
    int column = order[best];
    System.arraycopy(order, place, order, place + 1, best - place);
    order[place] = column;
    return column;
  }

  /** Writes the present terms, times the factor of a shift, in the monomials that are left. */
  private void substitute(int shift, double[] row) {
    int[] columnOf = COLUMN_OF[shift];
    for (int j = 0; j < SIZE; j++) {
      row[j] = terms[columnOf[order[FIXED + j]]];
    }
    for (int k = early; k < FIXED; k++) {
      double factor = terms[columnOf[order[k]]];
      if (factor != 0) {
        Rows.addTail(row, factor, eliminated[k], 0);
      }
    }
  }

  /**
   * Takes the matrix for an offset if its conditioning is the best so far, and returns the best.
   */
  private double invert(double offset, double best) {
    double cosine = Math.cos(offset);
    double sine = Math.sin(offset);
    for (int equation = 0; equation < EquationSide.TURNING; equation++) {
      equations.writeTurning(equation, sine, -cosine, terms);
      substitute(0, divisor[equation]);
      substitute(1, divisor[EquationSide.TURNING + equation]);
      equations.writeTurning(equation, cosine, sine, terms);
      substitute(0, quotient[equation]);
      substitute(1, quotient[EquationSide.TURNING + equation]);
    }
    for (int i = 0; i < SIZE; i++) {
      quotient[i][SIZE] = Spectrum.probe(i, 0);
    }
    Rows.solve(divisor, quotient, SIZE, SIZE + 1);
    // The probe shows a singular pencil, where the matrix itself may well stay small.
    double squares = 0;
    for (double[] row : quotient) {
      squares += row[SIZE] * row[SIZE];
    }
    double conditioning = 1 / Math.sqrt(squares);
    if (!(conditioning > best)) {
      return best;
    }
    for (int i = 0; i < SIZE; i++) {
      System.arraycopy(quotient[i], 0, matrix[i], 0, SIZE);
    }
    offsetCosine = cosine;
    offsetSine = sine;
    return conditioning;
  }

  double[][] matrix() {
    return matrix;
  }

  /** Writes all the monomials for a vector of those that are left. */
  void expand(double[] vector, double[] monomials) {
    for (int j = 0; j < SIZE; j++) {
      monomials[order[FIXED + j]] = vector[j];
    }
    for (int k = early; k < FIXED; k++) {
      monomials[order[k]] = Rows.dotTail(eliminated[k], vector, 0);
    }
    for (int k = 0; k < early; k++) {
      monomials[order[k]] = 0;
    }
    for (int shift = 0; shift < 2; shift++) {
      int at = POWERS + FIRST_TWO * shift;
      System.arraycopy(monomials, 3 * shift, terms, 0, EquationSide.TERMS);
      System.arraycopy(monomials, at, terms, EquationSide.TERMS, FIRST_TWO);
      equations.complete(terms, monomials, at);
    }
  }

  /** Writes the product of the matrix and a vector. */
  void multiply(double[] vector, double[] product) {
    for (int i = 0; i < SIZE; i++) {
      product[i] = Rows.dotTail(matrix[i], vector, 0);
    }
  }

  /** Adds what a real eigenvector, or one part of a complex one, says of the first five joints. */
  void read(double[] vector, MonomialDecoder reading) {
    multiply(vector, image);
    for (int i = 0; i < SIZE; i++) {
      readThird(vector[i], image[i], reading);
    }
    readOthers(vector, reading);
  }

  /** The same for the eigenvector of a real eigenvalue that is known. */
  void read(double[] vector, double eigenvalue, MonomialDecoder reading) {
    readThird(1, eigenvalue, reading);
    readOthers(vector, reading);
  }

  private void readThird(double cosine, double sine, MonomialDecoder reading) {
    reading.addHalf(
        2, offsetCosine * cosine - offsetSine * sine, offsetSine * cosine + offsetCosine * sine);
  }

  private void readOthers(double[] vector, MonomialDecoder reading) {
    expand(vector, wide);
    reading.addPowers(wide);
    for (int shift = 0; shift < 2; shift++) {
      reading.addFirstTwo(wide, POWERS + FIRST_TWO * shift, equations.one(wide, 3 * shift));
    }
  }
}
