package org.armspan.ui.scene;

/** What the 3D view can show or leave out. */
public enum Layer {
  /** A robot's collision shapes, in place of its visual meshes. */
  COLLISION_SHAPES,
  /** The cell's frames and each robot's tool centre point. */
  FRAMES,
  ZONES,
  NAMES,
  DIMENSIONS,
  SHADOWS,
  GRID
}
