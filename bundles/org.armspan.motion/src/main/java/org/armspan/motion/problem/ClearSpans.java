package org.armspan.motion.problem;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.armspan.kinematics.JointValues;
import org.armspan.motion.constraint.Barrier;
import org.armspan.motion.curve.Span;

/**
 * The spans that have been proved to break none of some barriers, so that the check of a whole path
 * need not prove them again. Several threads may use it at once.
 */
public final class ClearSpans {
  /** Each keeps the barriers of its state in memory, and a long program has thousands of states. */
  private static final int MOST_KEPT = 2048;

  private final Map<List<JointValues>, List<Barrier>> proved = new ConcurrentHashMap<>();

  ClearSpans() {}

  /** With a list that {@link PlanningProblem#barriers} gave. */
  public void add(Span span, List<Barrier> barriers) {
    if (proved.size() < MOST_KEPT) {
      proved.put(curveOf(span), barriers);
    }
  }

  /** Whether the same curve was added with the very same list. */
  public boolean contains(Span span, List<Barrier> barriers) {
    return !proved.isEmpty() && proved.get(curveOf(span)) == barriers;
  }

  /** Adds each straight way of a path that has been added in the other direction. */
  public void addReversed(List<double[]> path, List<Barrier> barriers) {
    for (int i = 1; i < path.size(); i++) {
      if (contains(Span.straight(path.get(i), path.get(i - 1), 1), barriers)) {
        add(Span.straight(path.get(i - 1), path.get(i), 1), barriers);
      }
    }
  }

  private static List<JointValues> curveOf(Span span) {
    return List.of(
        JointValues.of(span.start()),
        JointValues.of(span.second()),
        JointValues.of(span.third()),
        JointValues.of(span.end()));
  }
}
