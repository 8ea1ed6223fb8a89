package org.armspan.ik.dialytic;

import org.armspan.ik.support.UnitAngle;

/**
 * Reads joint values from a vector of monomials. Every pair of entries whose ratio tells a value
 * has a say by its size, so none is divided by a small one, and 180° is an angle like any other.
 * The two parts of a complex vector add up to the real parts of the angles.
 */
final class MonomialDecoder {
  private static final int READ = ClosureLoop.JOINTS - 1;

  /** In the loop's unit, which is about half an arm: a slide that is longer lies at infinity. */
  private static final double LONGEST_SLIDE = 1e5;

  /** For each joint, its cosine and sine times its weight. */
  private final double[] cosines = new double[READ];

  private final double[] sines = new double[READ];
  private final double[] weights = new double[READ];

  /** Adds the direction of half of a joint's angle, with any length and either sign. */
  void addHalf(int place, double cosine, double sine) {
    cosines[place] += cosine * cosine - sine * sine;
    sines[place] += 2 * cosine * sine;
    weights[place] += cosine * cosine + sine * sine;
  }

  /** Adds the twelve products of the powers of tan(t4/2) and tan(t5/2). */
  void addPowers(double[] powers) {
    for (int i = 0; i < Pencil.POWERS - 3; i++) {
      addHalf(3, powers[i], powers[i + 3]);
    }
    for (int i = 0; i < Pencil.POWERS; i += 3) {
      addHalf(4, powers[i], powers[i + 1]);
      addHalf(4, powers[i + 1], powers[i + 2]);
    }
  }

  /** Adds the terms in −t2 and −t1 that begin at an index and have a common factor. */
  void addFirstTwo(double[] terms, int at, double factor) {
    cosines[0] += factor * terms[at + 6];
    sines[0] -= factor * terms[at + 7];
    cosines[1] += factor * terms[at + 2];
    sines[1] -= factor * terms[at + 5];
    weights[0] += factor * factor;
    weights[1] += factor * factor;
  }

  /** The root of a loop that was read in some way. Nothing can be added afterwards. */
  Root root(ClosureLoop loop, Ordering ordering, boolean isReal) {
    double[] values = new double[ClosureLoop.JOINTS];
    double realness = 1;
    for (int i = 0; i < READ; i++) {
      double radius = Math.sqrt(cosines[i] * cosines[i] + sines[i] * sines[i]);
      double length = radius / weights[i];
      if (!loop.slides(i)) {
        boolean points = radius > Double.MIN_NORMAL && radius < Double.POSITIVE_INFINITY;
        double inverse = 1 / radius;
        cosines[i] = points ? cosines[i] * inverse : 1;
        sines[i] = points ? sines[i] * inverse : 0;
        values[i] = UnitAngle.of(cosines[i], sines[i]);
      } else if (i < 2) {
        values[i] = -cosines[i] / weights[i];
        length = 1;
      } else {
        values[i] = Math.tan(Math.atan2(sines[i], cosines[i]) / 2);
      }
      boolean isFinite = Math.abs(values[i]) < LONGEST_SLIDE && length > 0;
      realness = isFinite ? Math.min(realness, Math.min(length, 1 / length)) : 0;
      values[i] = isFinite ? values[i] : 0;
    }
    loop.complete(values, cosines, sines);
    return new Root(ordering.toJoints(values), isReal, Math.sqrt(1 - realness * realness));
  }
}
