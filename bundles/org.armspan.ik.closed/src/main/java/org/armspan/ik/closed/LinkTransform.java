package org.armspan.ik.closed;

import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Rotation;
import org.armspan.kinematics.Vector3;

/** A rigid displacement between two joints' frames, laid flat for speed. */
final class LinkTransform {
  final double xx;
  final double xy;
  final double xz;
  final double yx;
  final double yy;
  final double yz;
  final double zx;
  final double zy;
  final double zz;
  final double x;
  final double y;
  final double z;

  /** A pose, with its lengths multiplied by a scale. */
  LinkTransform(Pose pose, double scale) {
    Rotation rotation = pose.rotation();
    xx = rotation.xAxis().x();
    xy = rotation.xAxis().y();
    xz = rotation.xAxis().z();
    yx = rotation.yAxis().x();
    yy = rotation.yAxis().y();
    yz = rotation.yAxis().z();
    zx = rotation.zAxis().x();
    zy = rotation.zAxis().y();
    zz = rotation.zAxis().z();
    x = pose.position().x() * scale;
    y = pose.position().y() * scale;
    z = pose.position().z() * scale;
  }

  /** A direction, from the frame at this link's beginning into that at its end. */
  Vector3 turnBack(Vector3 direction) {
    return new Vector3(
        xx * direction.x() + xy * direction.y() + xz * direction.z(),
        yx * direction.x() + yy * direction.y() + yz * direction.z(),
        zx * direction.x() + zy * direction.y() + zz * direction.z());
  }
}
