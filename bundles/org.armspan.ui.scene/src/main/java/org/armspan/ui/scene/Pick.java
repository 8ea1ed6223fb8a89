package org.armspan.ui.scene;

import org.armspan.kinematics.Vector3;

/** What lies under the pointer. */
public sealed interface Pick {
  /** The point of it that is under the pointer, in the cell's frame. */
  Vector3 point();

  /** A target, by its place in the cell's list. */
  record OnTarget(int index, Vector3 point) implements Pick {}

  /** A frame's origin, by its place in the cell's list. */
  record OnFrame(int index, Vector3 point) implements Pick {}

  /** A link, a part of a tool, an obstacle or a zone. */
  record OnBody(Part part, Vector3 point) implements Pick {}

  /** Empty space; the point is as deep as the middle of the view. */
  record OnNothing(Vector3 point) implements Pick {}
}
