package org.armspan.ik.dialytic;

/**
 * The eigenvalues of a small Hessenberg matrix by Francis's double-shift QR steps. It is written
 * here because EJML's decomposition alone takes longer than a whole pose may.
 */
final class FrancisSteps {
  private static final int MOST_STEPS = 90;

  /** Every so many steps without a deflation, an arbitrary shift breaks a possible cycle. */
  private static final int STALL = 10;

  /** As a share of the matrix: the elimination that made it errs by as much. */
  private static final double NEGLIGIBLE = 1e-14;

  /** Below this, the square of a reflector's length is lost to underflow. */
  private static final double UNDERFLOW = 1e-280;

  private final double[][] h;
  private final double[] real;
  private final double[] imaginary;

  FrancisSteps(int mostSize) {
    h = new double[mostSize][mostSize];
    real = new double[mostSize];
    imaginary = new double[mostSize];
  }

  double real(int index) {
    return real[index];
  }

  double imaginary(int index) {
    return imaginary[index];
  }

  /** Finds the eigenvalues; false if the steps do not converge. */
  boolean run(double[][] hessenberg, int size) {
    double squares = 0;
    for (int i = 0; i < size; i++) {
      System.arraycopy(hessenberg[i], 0, h[i], 0, size);
      squares += Rows.dotTail(hessenberg[i], hessenberg[i], i - 1);
    }
    double negligible = NEGLIGIBLE * Math.sqrt(squares);
    int steps = 0;
    int last = size - 1;
    while (last >= 0 && steps < MOST_STEPS) {
      int first = last;
      while (first > 0 && Math.abs(h[first][first - 1]) > negligible) {
        first--;
      }
      if (first >= last - 1) {
        takeBlock(first, last);
        last = first - 1;
        steps = 0;
      } else {
        step(first, last, ++steps % STALL == 0);
      }
    }
    return last < 0 && Double.isFinite(squares);
  }

  private void takeBlock(int first, int last) {
    double mean = (h[first][first] + h[last][last]) / 2;
    double half = h[first][first] - mean;
    double discriminant = first == last ? 0 : half * half + h[first][last] * h[last][first];
    double root = Math.sqrt(Math.abs(discriminant));
    double alongReal = discriminant < 0 ? 0 : root;
    real[first] = mean + alongReal;
    real[last] = mean - alongReal;
    imaginary[first] = root - alongReal;
    imaginary[last] = alongReal - root;
  }

  private void step(int first, int last, boolean arbitrary) {
    double a = h[last - 1][last - 1];
    double d = h[last][last];
    double bc = h[last - 1][last] * h[last][last - 1];
    if (arbitrary) {
      double size = Math.abs(h[last][last - 1]) + Math.abs(h[last - 1][last - 2]);
      d += 0.7 * size;
      a = d;
      bc = -0.4 * size * size;
    }
    double corner = h[first][first];
    double below = h[first + 1][first];
    double x = (corner - a) * (corner - d) - bc + h[first][first + 1] * below;
    double y = below * (corner - a + (h[first + 1][first + 1] - d));
    double z = below * h[first + 2][first + 1];
    for (int k = first; k < last - 1; k++) {
      reflectThree(k, first, last, x, y, z);
      x = h[k + 1][k];
      y = h[k + 2][k];
      z = k + 3 <= last ? h[k + 3][k] : 0;
    }
    rotateLastTwo(first, last, x, y);
  }

  /** Applies, from both sides, the reflection of rows k to k + 2 that takes (x, y, z) onto x. */
  private void reflectThree(int k, int first, int last, double x, double y, double z) {
    double squares = x * x + y * y + z * z;
    if (squares < UNDERFLOW) {
      return;
    }
    double size = Math.sqrt(squares);
    double length = Math.copySign(1, x) * size;
    double head = x + length;
    double inverse = 1 / (squares + Math.abs(x) * size);
    double[] top = h[k];
    double[] middle = h[k + 1];
    double[] bottom = h[k + 2];
    if (k > first) {
      top[k - 1] = -length;
      middle[k - 1] = 0;
      bottom[k - 1] = 0;
    }
    double u = head * inverse;
    double v = y * inverse;
    double w = z * inverse;
    for (int j = k; j <= last; j++) {
      double t = top[j];
      double m = middle[j];
      double b = bottom[j];
      double sum = head * t + y * m + z * b;
      top[j] = t - sum * u;
      middle[j] = m - sum * v;
      bottom[j] = b - sum * w;
    }
    // The lowest rows first, because the next reflection waits for them.
    for (int i = Math.min(last, k + 3); i >= first; i--) {
      double[] row = h[i];
      double sum = head * row[k] + y * row[k + 1] + z * row[k + 2];
      row[k] -= sum * u;
      row[k + 1] -= sum * v;
      row[k + 2] -= sum * w;
    }
  }

  private void rotateLastTwo(int first, int last, double x, double y) {
    double squares = x * x + y * y;
    if (squares < UNDERFLOW) {
      return;
    }
    double inverse = 1 / Math.sqrt(squares);
    double cosine = x * inverse;
    double sine = y * inverse;
    double[] top = h[last - 1];
    double[] bottom = h[last];
    for (int j = last - 2; j <= last; j++) {
      double t = top[j];
      top[j] = cosine * t + sine * bottom[j];
      bottom[j] = cosine * bottom[j] - sine * t;
    }
    bottom[last - 2] = 0;
    for (int i = first; i <= last; i++) {
      double[] row = h[i];
      double t = row[last - 1];
      row[last - 1] = cosine * t + sine * row[last];
      row[last] = cosine * row[last] - sine * t;
    }
  }
}
