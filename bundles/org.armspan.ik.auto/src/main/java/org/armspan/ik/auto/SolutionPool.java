package org.armspan.ik.auto;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.armspan.ik.Request;
import org.armspan.ik.Score;
import org.armspan.ik.support.Merit;
import org.armspan.kinematics.JointValues;
import org.jspecify.annotations.Nullable;

/** The solutions that one search has met. Constraints are asked only when the answer matters. */
final class SolutionPool {
  /** One solution, and what is known of it so far. */
  final class Entry {
    final JointValues posture;
    private @Nullable Merit merit;
    private @Nullable Boolean allowed;
    private @Nullable Score score;

    private Entry(JointValues posture) {
      this.posture = posture;
    }

    Merit merit() {
      Merit known = merit;
      if (known == null) {
        known = Merit.of(posture, request);
        merit = known;
      }
      return known;
    }

    /** Most samples are far past some limit, which shows sooner than their merit does. */
    private boolean isFarOut() {
      return LimitExcess.of(posture, request.limits(), FAR_OUT) >= FAR_OUT;
    }

    boolean isAllowed() {
      Boolean known = allowed;
      if (known == null) {
        known = merit().isInRange() && request.guide().allows(posture);
        allowed = known;
      }
      return known;
    }

    Score score() {
      Score known = score;
      if (known == null) {
        known = request.guide().score(posture);
        score = known;
      }
      return known;
    }
  }

  static final Comparator<Entry> BY_MERIT =
      (one, other) -> Merit.BEST_FIRST.compare(one.merit(), other.merit());

  /** Of each branch, so many solutions that are past the limits are worth following up. */
  private static final int KEPT_PAST = 2;

  /** In radians or metres; well above any rounding. */
  private static final double FAR_OUT = 1e-6;

  private final Request request;
  private final List<Entry> entries = new ArrayList<>();
  private final Map<String, List<Entry>> inRange = new LinkedHashMap<>();
  private final Map<String, List<Entry>> leastPast = new LinkedHashMap<>();
  private int filed;
  private int asked;
  private @Nullable Entry firstAllowed;

  SolutionPool(Request request) {
    this.request = request;
  }

  void add(JointValues solution) {
    entries.add(new Entry(solution));
  }

  void addAll(List<JointValues> solutions) {
    for (int i = 0; i < solutions.size(); i++) {
      add(solutions.get(i));
    }
  }

  /** Of the first additions that held an allowed solution, that nearest to the start. */
  Optional<JointValues> allowed() {
    Entry found = firstAllowed;
    if (found == null) {
      List<Entry> fresh = new ArrayList<>();
      for (; asked < entries.size(); asked++) {
        if (!entries.get(asked).isFarOut()) {
          fresh.add(entries.get(asked));
        }
      }
      fresh.sort(BY_MERIT);
      for (int i = 0; found == null && i < fresh.size(); i++) {
        found = fresh.get(i).isAllowed() ? fresh.get(i) : null;
      }
      firstAllowed = found;
    }
    return found == null ? Optional.empty() : Optional.of(found.posture);
  }

  /** The first few by merit. */
  List<Entry> best(int count) {
    List<Entry> best = new ArrayList<>();
    entries.forEach(entry -> keepIfAmongBest(best, entry, count));
    return best;
  }

  private static void keepIfAmongBest(List<Entry> best, Entry entry, int count) {
    int place = best.size();
    while (place > 0 && BY_MERIT.compare(entry, best.get(place - 1)) < 0) {
      place--;
    }
    if (place < count) {
      best.add(place, entry);
      best.subList(Math.min(count, best.size()), best.size()).clear();
    }
  }

  boolean isEmpty() {
    return entries.isEmpty();
  }

  /**
   * The solutions by shoulder, elbow and wrist, best first by merit: all within the limits, and
   * then the few that are least past them.
   */
  List<List<Entry>> byBranch(Function<JointValues, String> branchOf) {
    for (; filed < entries.size(); filed++) {
      Entry entry = entries.get(filed);
      String branch = branchOf.apply(entry.posture);
      List<Entry> within = inRange.computeIfAbsent(branch, unused -> new ArrayList<>());
      if (entry.merit().isInRange()) {
        within.add(entry);
      } else {
        keepIfAmongBest(
            leastPast.computeIfAbsent(branch, k -> new ArrayList<>()), entry, KEPT_PAST);
      }
    }
    List<List<Entry>> branches = new ArrayList<>();
    inRange.forEach(
        (branch, within) -> {
          within.sort(BY_MERIT);
          List<Entry> both = new ArrayList<>(within);
          both.addAll(leastPast.getOrDefault(branch, List.of()));
          branches.add(both);
        });
    branches.sort(Comparator.comparing(branch -> branch.get(0), BY_MERIT));
    return branches;
  }
}
