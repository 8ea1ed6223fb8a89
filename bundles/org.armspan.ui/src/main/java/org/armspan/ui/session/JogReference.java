package org.armspan.ui.session;

/** Whose axes the numbers and the step buttons of a jog go by. */
public enum JogReference {
  /** The frame in which targets are taught, or else the cell's own. */
  FRAME,
  BASE,
  TOOL
}
