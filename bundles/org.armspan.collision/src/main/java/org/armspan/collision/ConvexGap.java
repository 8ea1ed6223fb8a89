package org.armspan.collision;

import org.armspan.kinematics.Vector3;

/**
 * The distance between two convex pieces (Gilbert, Johnson and Keerthi, "A fast procedure for
 * computing the distance between complex objects in three-dimensional space", 1988). Each step
 * tightens a lower and an upper bound. Should rounding keep them apart, the lower one is the
 * answer, so a gap is never overstated. Scratch for one thread.
 */
final class ConvexGap {
  /** Metres: the bounds count as equal when they are this close. */
  static final double PRECISION = 1e-10;

  /** Flat pieces need a handful of steps, and a cylinder some tens. */
  private static final int MAX_STEPS = 100;

  final Convex first = new Convex();
  final Convex second = new Convex();

  /** After a distance below the limit: the point of the first piece at which it is found. */
  final double[] onFirst = new double[3];

  /** Likewise, of the second. */
  final double[] onSecond = new double[3];

  private final Simplex simplex = new Simplex();

  // The direction in which the last search ended. Its neighbours in a tree are mostly parted along
  // the same one, so the next search begins there.
  private double lastX;
  private double lastY;
  private double lastZ;
  private double lastLength;

  /**
   * The distance, or infinity if it is above {@code limit}. Once it is known to be no more than
   * {@code nearEnough}, which must be positive, any value up to that is given.
   */
  double distance(double nearEnough, double limit) {
    return distance(nearEnough, limit, 0);
  }

  /**
   * Likewise, but a distance above {@code nearEnough} may be understated by a share of what the
   * answer lies above that. The points are then not found.
   */
  double distance(double nearEnough, double limit, double slack) {
    double lower = begin();
    if (lower > limit) {
      return Double.POSITIVE_INFINITY;
    }
    double x = first.x - second.x;
    double y = first.y - second.y;
    double z = first.z - second.z;
    double upper = Math.sqrt(x * x + y * y + z * z);
    simplex.clear();
    if (upper <= nearEnough || lastLength > 0) {
      simplex.add(first, second);
    }
    if (upper <= nearEnough) {
      return found(upper);
    }
    for (int step = 0; step < MAX_STEPS; step++) {
      lower = Math.max(lower, gapAlong(x, y, z) / upper);
      lastX = x;
      lastY = y;
      lastZ = z;
      lastLength = upper;
      if (lower > limit) {
        return Double.POSITIVE_INFINITY;
      }
      if (step > 0 && upper - lower <= PRECISION) {
        return found(upper);
      }
      if (isWithinSlack(lower - nearEnough, upper - lower, slack)) {
        return lower;
      }
      simplex.add(first, second);
      x = simplex.x;
      y = simplex.y;
      z = simplex.z;
      upper = Math.sqrt(simplex.squared);
      if (upper <= nearEnough) {
        return found(upper);
      }
    }
    return found(lower);
  }

  private static boolean isWithinSlack(double beyondNeed, double doubt, double slack) {
    return slack > 0 && beyondNeed > 0 && doubt < slack * beyondNeed;
  }

  /** Finds a first point of each piece, and gives a lower bound on their distance. */
  private double begin() {
    if (lastLength > 0) {
      return Math.max(0, gapAlong(lastX, lastY, lastZ) / lastLength);
    }
    first.findCentre();
    second.findCentre();
    return 0;
  }

  /**
   * No more than the distance from a box to the second piece of the last search, by the plane
   * across the direction in which that ended.
   */
  double beyondLastPlane(double[] boxes, int at) {
    if (lastLength == 0) {
      return 0;
    }
    double gap =
        lastX * (boxes[at] - second.x)
            + lastY * (boxes[at + 1] - second.y)
            + lastZ * (boxes[at + 2] - second.z);
    for (int axis = 0; axis < 3; axis++) {
      gap -=
          Math.abs(Boxes.dot(boxes, at + Boxes.AXES + 3 * axis, lastX, lastY, lastZ))
              * boxes[at + Boxes.HALVES + axis];
    }
    return gap / lastLength;
  }

  /** It is zero if there is none. */
  Vector3 lastDirection() {
    return lastLength == 0 ? Vector3.ZERO : new Vector3(lastX, lastY, lastZ);
  }

  /** Makes the next search begin along a direction from the second piece to the first. */
  void beginAlong(Vector3 direction) {
    lastX = direction.x();
    lastY = direction.y();
    lastZ = direction.z();
    lastLength = direction.length();
  }

  /** Makes the next search begin at the centres, so that it owes nothing to earlier ones. */
  void forgetDirection() {
    lastLength = 0;
  }

  /** The gap along a direction from the second piece to the first, times its length. */
  private double gapAlong(double x, double y, double z) {
    first.findFarthest(-x, -y, -z);
    second.findFarthest(x, y, z);
    return x * (first.x - second.x) + y * (first.y - second.y) + z * (first.z - second.z);
  }

  private double found(double distance) {
    simplex.pointOnFirst(onFirst);
    onSecond[0] = onFirst[0] - simplex.x;
    onSecond[1] = onFirst[1] - simplex.y;
    onSecond[2] = onFirst[2] - simplex.z;
    return distance;
  }
}
