package org.armspan.ui.scene;

import java.util.Optional;
import org.armspan.kinematics.Vector3;
import org.armspan.scene.feature.Snap;

/**
 * A point that the user aims at.
 *
 * @param part empty on the plane z = 0, and at a target or a frame
 * @param marker the target or the frame that it is at
 */
public record PickedPoint(Snap snap, Optional<Part> part, Optional<Pick> marker) {
  /** What can be aimed at. */
  public enum Aim {
    /** Any point of an obstacle, or of the plane z = 0. Nothing draws the pointer. */
    SURFACE,
    /** The same, but centres, corners and edges draw the pointer. */
    FEATURE,
    /** A flat face of an obstacle, with its holes. */
    HOLES,
    /** As {@link #FEATURE}, on any body. Targets and frames draw the pointer too. */
    CORNER,
    /** A flat face of any body, or the plane z = 0. */
    FACE,
    /** A circle, a cylinder or a straight edge of any body. */
    AXIS,
    /** The plane z = 0, through all bodies. */
    FLOOR;

    /** Whether it passes through robots. */
    public boolean isOnObstacles() {
      return this == SURFACE || this == FEATURE || this == HOLES;
    }
  }

  public Vector3 point() {
    return snap.point();
  }

  /** Of the surface there; straight up where there is none. */
  public Vector3 normal() {
    return snap.normal();
  }
}
