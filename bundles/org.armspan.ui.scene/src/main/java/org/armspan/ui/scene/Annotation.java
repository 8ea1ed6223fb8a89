package org.armspan.ui.scene;

import java.util.List;
import org.armspan.kinematics.Vector3;

/** A drawing on top of the picture, given in the cell's frame. */
public sealed interface Annotation {
  /** A line between two points, with a tick at each end. */
  record Dimension(Vector3 from, Vector3 to, String text, boolean alarming) implements Annotation {}

  /** A red ring about a joint's axis. */
  record Ring(Vector3 centre, Vector3 direction, String text) implements Annotation {}

  /**
   * A line through some points, with a text at its middle.
   *
   * @param chosen whether it shows what the user has picked, and is no part of a dimension
   */
  record Polyline(List<Vector3> points, String text, boolean chosen) implements Annotation {}

  /** A dot. */
  record Mark(Vector3 point, String text) implements Annotation {}
}
