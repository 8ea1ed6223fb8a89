package org.armspan.motion.problem;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.armspan.kinematics.JointValues;
import org.armspan.motion.curve.Span;
import org.armspan.scene.SceneState;

/**
 * The spans that have been proved to break no barrier, so that the check of a whole path need not
 * prove them again. Several threads may use it at once.
 */
public final class ClearSpans {
  private record Proof(List<JointValues> curve, Conditions conditions, SceneState state) {}

  private final Set<Proof> proved = ConcurrentHashMap.newKeySet();

  ClearSpans() {}

  /** Adds each straight way of a path. */
  public void add(List<double[]> path, Conditions conditions, SceneState state) {
    for (int i = 1; i < path.size(); i++) {
      proved.add(proofOf(Span.straight(path.get(i - 1), path.get(i), 1), conditions, state));
    }
  }

  public boolean contains(Span span, Conditions conditions, SceneState state) {
    return !proved.isEmpty() && proved.contains(proofOf(span, conditions, state));
  }

  /** Whether each straight way of a path has been added. */
  public boolean contains(List<double[]> path, Conditions conditions, SceneState state) {
    return IntStream.range(1, path.size())
        .allMatch(i -> contains(Span.straight(path.get(i - 1), path.get(i), 1), conditions, state));
  }

  /** Adds each straight way of a path that has been added in the other direction. */
  public void addReversed(List<double[]> path, Conditions conditions, SceneState state) {
    for (int i = 1; i < path.size(); i++) {
      if (contains(List.of(path.get(i), path.get(i - 1)), conditions, state)) {
        add(path.subList(i - 1, i + 1), conditions, state);
      }
    }
  }

  private static Proof proofOf(Span span, Conditions conditions, SceneState state) {
    return new Proof(
        List.of(
            JointValues.of(span.start()),
            JointValues.of(span.second()),
            JointValues.of(span.third()),
            JointValues.of(span.end())),
        conditions,
        state);
  }
}
