package org.armspan.ik.dialytic;

/**
 * The fourteen equations of a loop, after those that are free of t3 have eliminated as many terms
 * in t1 and t2 as they safely can. That is mostly six, and costs far less before the dialytic step
 * than after it.
 *
 * <p>A row has the nine terms in t4 and t5, and then the eight in t1 and t2.
 */
final class ReducedEquations {
  private static final int TERMS = EquationSide.TERMS;
  private static final int TURNING = EquationSide.TURNING;
  private static final int FIXED = EquationSide.EQUATIONS - TURNING;
  static final int COLUMNS = TERMS + Pencil.FIRST_TWO;

  /** A smaller pivot would cost digits, so its row is left to choose among all the monomials. */
  private static final double SAFE_PIVOT = 0.01;

  private final EquationSide left = new EquationSide(EquationSide.Basis.HALF_ANGLE);
  private final EquationSide right = new EquationSide(EquationSide.Basis.WHOLE_ANGLE);
  private final double[] one = new double[TERMS];

  /** The right sides of the turning equations, then right less left of the others. */
  private final double[][] rows = new double[EquationSide.EQUATIONS][COLUMNS];

  private final int[] pivotColumns = new int[FIXED];
  private int used;

  /** Takes a loop, and returns the least pivot. */
  double reduce(ClosureLoop loop) {
    left.sampleFourthAndFifth(loop.link(2), loop);
    EquationSide.writeOne(loop, one);
    right.sampleFirstTwo(loop);
    for (int equation = 0; equation < rows.length; equation++) {
      double[] a = left.equation(equation);
      double[] b = right.equation(equation);
      double[] row = rows[equation];
      double ofLeft = equation < TURNING ? 0 : -1;
      double constant = b[Pencil.FIRST_TWO];
      for (int term = 0; term < TERMS; term++) {
        row[term] = ofLeft * a[term] + constant * one[term];
      }
      System.arraycopy(b, 0, row, TERMS, Pencil.FIRST_TWO);
    }
    double leastPivot = 1;
    used = 0;
    for (int next = TURNING; next < rows.length; next++) {
      int column = largestTerm(rows[next]);
      double pivot = Math.abs(rows[next][column]);
      if (pivot > SAFE_PIVOT) {
        leastPivot = Math.min(leastPivot, pivot);
        eliminate(Rows.swap(rows, TURNING + used, next), column);
      }
    }
    return leastPivot;
  }

  private static int largestTerm(double[] row) {
    int best = TERMS;
    for (int column = TERMS + 1; column < COLUMNS; column++) {
      best = Math.abs(row[column]) > Math.abs(row[best]) ? column : best;
    }
    return best;
  }

  private void eliminate(double[] pivotRow, int column) {
    Rows.scale(pivotRow, 1 / pivotRow[column], 0, COLUMNS);
    pivotRow[column] = 1;
    for (double[] row : rows) {
      if (row != pivotRow && row[column] != 0) {
        Rows.addWide(row, -row[column], pivotRow);
      }
    }
    pivotColumns[used++] = column;
  }

  /** How many terms were eliminated. */
  int eliminated() {
    return used;
  }

  /** Which of the terms in t1 and t2 one of them is. */
  int eliminatedTerm(int index) {
    return pivotColumns[index] - TERMS;
  }

  /** One of the equations that are free of t3 and have eliminated nothing. */
  double[] unused(int index) {
    return rows[TURNING + used + index];
  }

  /**
   * Writes one of the equations that t3 turns, at a cosine and sine of t3/2. For the left side a
   * and the right side b, b = Z(t3)·a is cos(t3/2)·(b − a) + sin(t3/2)·(ay + by, −ax − bx) = 0.
   */
  void writeTurning(int equation, double cosine, double sine, double[] row) {
    double across = equation % 2 == 0 ? sine : -sine;
    double[] a = left.equation(equation);
    double[] b = rows[equation];
    double[] otherA = left.equation(equation ^ 1);
    double[] otherB = rows[equation ^ 1];
    for (int term = 0; term < TERMS; term++) {
      row[term] = cosine * (b[term] - a[term]) + across * (otherB[term] + otherA[term]);
    }
    for (int term = TERMS; term < COLUMNS; term++) {
      row[term] = cosine * b[term] + across * otherB[term];
    }
  }

  /**
   * Finds the eliminated terms from a row of the others, in which they are zero.
   *
   * @param at where the terms in t1 and t2 begin in the array that is written
   */
  void complete(double[] terms, double[] into, int at) {
    for (int k = 0; k < used; k++) {
      double[] row = rows[TURNING + k];
      into[at + eliminatedTerm(k)] =
          -Rows.dotTail(row, terms, 0) - row[Rows.WIDTH] * terms[Rows.WIDTH];
    }
  }

  /** The constant 1, as the terms in t4 and t5 that begin at an index give it. */
  double one(double[] terms, int at) {
    return terms[at] + one[2] * terms[at + 2] + one[6] * terms[at + 6] + one[8] * terms[at + 8];
  }
}
