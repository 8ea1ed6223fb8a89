package org.armspan.studies.place;

import java.util.Optional;
import org.armspan.kinematics.Vector3;
import org.armspan.studies.support.Seat;

/**
 * Where the thing that is being placed stands, in the cell's frame.
 *
 * @param mounting its place among the {@link SearchSpace}'s
 * @param seat what is under it; empty for a frame, and for a base that no surface has been found
 *     for. It stays as it is when the pose is changed, until {@link SearchSpace#seated} renews it.
 */
record BasePose(Vector3 position, double yaw, int mounting, Optional<Seat> seat) {
  BasePose(Vector3 position, double yaw, int mounting) {
    this(position, yaw, mounting, Optional.empty());
  }

  BasePose shifted(Vector3 by) {
    return new BasePose(position.plus(by), yaw, mounting, seat);
  }

  BasePose withYaw(double other) {
    return new BasePose(position, other, mounting, seat);
  }

  /** A level direction. */
  static Vector3 heading(double angle) {
    return new Vector3(Math.cos(angle), Math.sin(angle), 0);
  }
}
