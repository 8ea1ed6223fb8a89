package org.armspan.studies.support;

import java.util.Optional;
import org.armspan.kinematics.Pose;

/**
 * What is under a base.
 *
 * @param lift in metres: the height of its pedestal; zero if it has none
 * @param surface the obstacle that carries it, or its pedestal; empty if the cell has none for it
 */
public record Seat(double lift, Optional<String> surface) {
  /** In the air, as far as the cell tells. */
  public static final Seat NONE = new Seat(0, Optional.empty());

  /** The pose at the bottom of the pedestal, for that of the base. */
  public Pose footOf(Pose base) {
    return base.times(Pose.at(0, 0, -lift));
  }
}
