package org.armspan.motion.posture;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.armspan.kinematics.JointValues;
import org.armspan.motion.memory.PlanMemory;
import org.armspan.motion.problem.Destination;
import org.armspan.motion.problem.PlanningProblem;
import org.armspan.scene.SceneState;

/**
 * What comes of standing at one stop, once for each {@link Families family}. Several threads may
 * use it at once.
 */
final class Standings {
  /** In seconds: what a posture costs that the drives cannot hold, so that any other is taken. */
  private static final double OVERLOAD_FEE = 1000;

  private static final PlanMemory.Topic<Boolean> COLLIDES =
      new PlanMemory.Topic<>("collides", Boolean.class, any -> 0);

  /**
   * What a posture leads to.
   *
   * @param after the state once the stop's actions have run
   * @param fee in seconds
   */
  record Standing(SceneState after, double fee) {}

  private record Stand(JointValues family, SceneState state) {}

  private final PlanningProblem problem;
  private final int index;
  private final Destination destination;
  private final Map<Stand, Boolean> collisions = new ConcurrentHashMap<>();
  private final Map<Stand, Standing> standings = new ConcurrentHashMap<>();

  Standings(PlanningProblem problem, int index) {
    this.problem = problem;
    this.index = index;
    destination = problem.destination(index);
  }

  int index() {
    return index;
  }

  boolean collides(double[] family, SceneState state) {
    return collisions.computeIfAbsent(
        new Stand(JointValues.of(family), state),
        any ->
            problem
                .memory()
                .recall(
                    COLLIDES,
                    () ->
                        List.of(
                            problem.inputs().ofPlace(index), problem.inputs().of(state), family),
                    () ->
                        problem
                            .broken(
                                destination,
                                destination.here(),
                                state,
                                problem.group().motions(family))
                            .findAny()
                            .isPresent()));
  }

  Standing of(double[] family, SceneState state) {
    return standings.computeIfAbsent(
        new Stand(JointValues.of(family), state), any -> find(family, state));
  }

  private Standing find(double[] family, SceneState state) {
    SceneState after = problem.actions().stateAfter(destination, state, family);
    boolean held =
        problem.loads().holds(destination.tool(), state, family)
            && (after == state || problem.loads().holds(destination.tool(), after, family));
    return new Standing(after, held ? 0 : OVERLOAD_FEE);
  }
}
