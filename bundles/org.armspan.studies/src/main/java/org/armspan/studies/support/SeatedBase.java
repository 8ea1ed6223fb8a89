package org.armspan.studies.support;

import org.armspan.kinematics.Pose;

/** The pose of a base in the cell's frame, and what is under it there. */
public record SeatedBase(Pose pose, Seat seat) {
  Pose foot() {
    return seat.footOf(pose);
  }
}
