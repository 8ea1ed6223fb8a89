package org.armspan.ik.closed;

import org.armspan.kinematics.Vector3;

/**
 * A point or a plane that links carry along. Both are five numbers on which displacements act
 * linearly, so one set of formulas serves axes that meet and axes that are parallel (Hestenes, Li
 * and Rockwood, "New Algebraic Tools for Classical Geometry", 2001). Mutable, for speed.
 */
final class Mark {
  /** With y and z: the point, or the plane's normal. */
  double x;

  double y;
  double z;

  /** One for a point, zero for a plane. */
  double weight;

  /** Half the point's squared distance from the origin, or the plane's distance from it. */
  double far;

  static Mark point(Vector3 at) {
    return new Mark().set(at.x(), at.y(), at.z(), 1, at.dot(at) / 2);
  }

  static Mark plane(Vector3 normal, double distance) {
    return new Mark().set(normal.x(), normal.y(), normal.z(), 0, distance);
  }

  Mark set(double newX, double newY, double newZ, double newWeight, double newFar) {
    x = newX;
    y = newY;
    z = newZ;
    weight = newWeight;
    far = newFar;
    return this;
  }

  Mark set(Mark other) {
    return set(other.x, other.y, other.z, other.weight, other.far);
  }

  /** From the frame at a link's end into that at its beginning. */
  Mark carry(LinkTransform link) {
    double turnedX = link.xx * x + link.yx * y + link.zx * z;
    double turnedY = link.xy * x + link.yy * y + link.zy * z;
    double turnedZ = link.xz * x + link.yz * y + link.zz * z;
    x = turnedX + weight * link.x;
    y = turnedY + weight * link.y;
    z = turnedZ + weight * link.z;
    far += 0.5 * (link.x * (x + turnedX) + link.y * (y + turnedY) + link.z * (z + turnedZ));
    return this;
  }

  /** Undoes {@link #carry}. */
  Mark carryBack(LinkTransform link) {
    double fromX = x - weight * link.x;
    double fromY = y - weight * link.y;
    double fromZ = z - weight * link.z;
    far -= 0.5 * (link.x * (x + fromX) + link.y * (y + fromY) + link.z * (z + fromZ));
    x = link.xx * fromX + link.xy * fromY + link.xz * fromZ;
    y = link.yx * fromX + link.yy * fromY + link.yz * fromZ;
    z = link.zx * fromX + link.zy * fromY + link.zz * fromZ;
    return this;
  }

  /** Undoes a joint's present motion about or along z. */
  Mark moveBack(Slot joint) {
    if (joint.turns) {
      double turnedX = joint.first * x + joint.second * y;
      y = joint.first * y - joint.second * x;
      x = turnedX;
    } else {
      far += 0.5 * weight * joint.second - z * joint.first;
      z -= weight * joint.first;
    }
    return this;
  }
}
