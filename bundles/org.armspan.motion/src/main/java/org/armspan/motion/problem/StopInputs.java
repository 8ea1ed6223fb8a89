package org.armspan.motion.problem;

import org.armspan.motion.memory.PlanMemory;
import org.armspan.scene.SceneState;

/**
 * The {@link PlanMemory#token tokens} by which results about the stops of a problem are recalled.
 * None depends on where in the program a stop stands. Each stop is given by its index.
 */
public interface StopInputs {
  PlanMemory memory();

  /**
   * For what depends only on the stop's goal and on how the group moves, not on what it may hit.
   */
  Object ofGoal(int index);

  /** For that, the cell's layout, and what holds at the stop and on the way there. */
  Object ofPlace(int index);

  /** For that, and all that the program says of the move and of the actions after it. */
  Object ofStop(int index);

  /** For the actions at a stop alone. */
  Object ofActions(int index);

  Object of(SceneState state);
}
