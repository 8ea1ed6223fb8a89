package org.armspan.ik.closed;

/** One joint's share in two equations: a 2 by 2 matrix on the two numbers of its slot. */
final class Block {
  final Slot joint;
  double a;
  double b;
  double c;
  double d;

  Block(Slot joint) {
    this.joint = joint;
  }

  /** Takes the two measures of an orbit that a middle joint leaves unchanged, times a sign. */
  void take(MarkOrbit orbit, boolean middleTurns, double sign) {
    a = sign * (middleTurns ? orbit.first.z : orbit.first.x);
    b = sign * (middleTurns ? orbit.second.z : orbit.second.x);
    c = sign * (middleTurns ? orbit.first.far : orbit.first.y);
    d = sign * (middleTurns ? orbit.second.far : orbit.second.y);
  }

  double determinant() {
    return a * d - b * c;
  }

  double squaredNorm() {
    return a * a + b * b + c * c + d * d;
  }

  /**
   * About the square of the smaller singular value: zero if a sum of the equations is free of this
   * joint.
   */
  double squaredThickness() {
    double squaredNorm = squaredNorm();
    return squaredNorm > 0 ? determinant() * determinant() / squaredNorm : 0;
  }

  /** The share in the first equation at the joint's present value. */
  double upper() {
    return a * joint.first + b * joint.second;
  }

  double lower() {
    return c * joint.first + d * joint.second;
  }

  /** How fast {@link #upper} changes with the joint's value. */
  double upperRate() {
    return joint.turns ? b * joint.first - a * joint.second : a + 2 * b * joint.first;
  }

  double lowerRate() {
    return joint.turns ? d * joint.first - c * joint.second : c + 2 * d * joint.first;
  }

  /** Moves the joint by a small amount. */
  void nudge(double amount) {
    if (joint.turns) {
      joint.moveNear(joint.first - amount * joint.second, joint.second + amount * joint.first);
    } else {
      joint.moveNear(joint.first + amount, 0);
    }
  }
}
