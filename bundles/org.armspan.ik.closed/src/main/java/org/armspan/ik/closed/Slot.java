package org.armspan.ik.closed;

import org.armspan.ik.support.UnitAngle;
import org.armspan.kinematics.Vector3;

/**
 * The place of one joint in a {@link SlotLoop}, and the equations in that joint alone. Its present
 * value is two numbers: a cosine and sine, or a travel and its square. An empty slot stays at zero.
 */
final class Slot {
  /** A slide's equation with a smaller square term is linear; the other root is endlessly far. */
  private static final double LINEAR = 1e-10;

  private static final int MOST_ROOTS = 8;

  final boolean turns;
  double first;
  double second;

  private final int axis;
  private final double size;
  private final Thresholds margins;
  private final double[] roots = new double[2 * MOST_ROOTS];
  private int count;
  private int picked;
  private boolean free;

  Slot(int axis, boolean turns, double size, Thresholds margins) {
    this.axis = axis;
    this.turns = turns;
    this.size = size;
    this.margins = margins;
  }

  static Slot empty(Thresholds margins) {
    return new Slot(-1, false, 1, margins);
  }

  boolean exists() {
    return axis >= 0;
  }

  boolean isFree() {
    return free;
  }

  /** Which root of its equation the present value is. */
  int picked() {
    return picked;
  }

  /** Finds where {@code p·first + q·second = r}, and says how many roots there are to pick. */
  int solve(double p, double q, double r) {
    clear();
    if (!exists()) {
      return add(0, 0);
    }
    if (margins.isFree(p * p + q * q + r * r)) {
      return addFree();
    }
    return turns ? solveTurn(p, q, r) : solveSlide(p, q, r);
  }

  private int solveTurn(double p, double q, double r) {
    double squared = p * p + q * q;
    double slopeSquared = squared - r * r;
    if (slopeSquared > 0) {
      margins.noteSlope(slopeSquared);
      double inverse = 1 / squared;
      double across = Math.sqrt(slopeSquared) * inverse;
      double along = r * inverse;
      add(p * along - q * across, q * along + p * across);
      return add(p * along + q * across, q * along - p * across);
    }
    return margins.forgives(Math.abs(r) - Math.sqrt(squared)) ? addNearest(p * r, q * r) : 0;
  }

  private int solveSlide(double p, double q, double r) {
    if (Math.abs(q) < LINEAR) {
      margins.noteSlope(p * p);
      return addNearest(p == 0 ? 0 : r / p, 0);
    }
    double slopeSquared = p * p + 4 * q * r;
    if (slopeSquared > 0) {
      margins.noteSlope(slopeSquared);
      double half = -(p + Math.copySign(Math.sqrt(slopeSquared), p)) / 2;
      addNearest(half / q, 0);
      return addNearest(-r / half, 0);
    }
    return margins.forgives(-slopeSquared / Math.abs(4 * q)) ? addNearest(-p / (2 * q), 0) : 0;
  }

  void clear() {
    count = 0;
    free = false;
  }

  /** Adds the root that is nearest to two numbers, and gives the count. */
  int addNearest(double x, double y) {
    moveNear(x, y);
    return add(first, second);
  }

  /** Adds the value that the pass gives to a joint that no equation holds. */
  int addFree() {
    free = true;
    double value = margins.takeFreeValue(axis);
    return turns ? add(Math.cos(value), Math.sin(value)) : addNearest(value / size, 0);
  }

  /** Adds a root, and gives the count. */
  int add(double x, double y) {
    roots[2 * count] = x;
    roots[2 * count + 1] = y;
    return ++count;
  }

  void pick(int root) {
    picked = root;
    first = roots[2 * root];
    second = roots[2 * root + 1];
  }

  /** Takes the value that is nearest to two numbers. */
  void moveNear(double x, double y) {
    if (turns) {
      double length = Math.sqrt(x * x + y * y);
      first = length > 0 ? x / length : 1;
      second = length > 0 ? y / length : 0;
    } else {
      first = x;
      second = x * x;
    }
  }

  /** Takes the value that moves one mark onto another. */
  void align(Mark from, Mark to) {
    double cosine = from.x * to.x + from.y * to.y;
    double sine = from.x * to.y - from.y * to.x;
    double squared = cosine * cosine + sine * sine;
    double radii = Math.sqrt(squared);
    if (turns && squared > Double.MIN_NORMAL && !margins.isLenient()) {
      margins.noteSlope(radii);
      // The division need not wait for the root.
      double inverse = radii * (1 / squared);
      first = cosine * inverse;
      second = sine * inverse;
    } else {
      alignWithCare(from, to, cosine, sine);
    }
  }

  private void alignWithCare(Mark from, Mark to, double cosine, double sine) {
    if (turns) {
      clear();
      double radiusSquared = Math.min(from.x * from.x + from.y * from.y, to.x * to.x + to.y * to.y);
      margins.noteSlope(radiusSquared);
      if (margins.isFree(radiusSquared)) {
        addFree();
      } else {
        addNearest(cosine, sine);
      }
    } else if (from.weight > 0) {
      solve(1, 0, to.z - from.z);
    } else {
      solve(from.z, 0, to.far - from.far);
    }
    pick(0);
  }

  /** Writes the present value, in radians or metres, at its axis. */
  void writeInto(double[] amounts) {
    if (turns) {
      amounts[axis] = UnitAngle.of(first, second);
    } else if (exists()) {
      amounts[axis] = first * size;
    }
  }

  /** A direction with the present motion undone. */
  Vector3 turnBack(Vector3 direction) {
    double cosine = turns ? first : 1;
    double sine = turns ? second : 0;
    return new Vector3(
        cosine * direction.x() + sine * direction.y(),
        cosine * direction.y() - sine * direction.x(),
        direction.z());
  }
}
