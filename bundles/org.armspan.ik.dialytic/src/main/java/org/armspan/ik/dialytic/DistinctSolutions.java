package org.armspan.ik.dialytic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.armspan.ik.Answer;
import org.armspan.ik.PoseError;
import org.armspan.ik.Request;
import org.armspan.kinematics.JointValues;
import org.armspan.kinematics.Turns;
import org.jspecify.annotations.Nullable;

/** The distinct solutions of one goal that are known so far, and the nearest miss. */
final class DistinctSolutions {
  /** Below this stiffness a solution may belong to a family, or have a twin that is hard to see. */
  private static final double SINGULAR = 1e-4;

  /** In radians: a root that polishing moves further came from an inaccurate elimination. */
  private static final double MOST_DRIFT = 1e-4;

  /** A least miss must be this many times the tolerance to show that there is no solution. */
  private static final double CLEAR_MISS = 2;

  private final Polisher polisher;
  private final Request request;
  private final List<Polished> isolated = new ArrayList<>();
  private final List<Polished> members = new ArrayList<>();
  private @Nullable Polished nearest;

  DistinctSolutions(Polisher polisher, Request request) {
    this.polisher = polisher;
    this.request = request;
    polisher.aimAt(request.goal(), request.tolerance());
  }

  /**
   * Polishes roots and keeps the solutions.
   *
   * @return whether each real root was accurate and gave a regular solution of its own, and no
   *     other root gave one
   */
  boolean add(List<Root> roots) {
    boolean clean = true;
    List<Polished> own = new ArrayList<>(roots.size());
    for (Root root : roots) {
      Polished end =
          root.isReal() ? polisher.fromNear(root.joints()) : polisher.fromAfar(root.joints());
      boolean solves = add(end);
      if (root.isReal()) {
        clean &= solves && isRegular(end) && areWithin(MOST_DRIFT, end.joints(), root.joints());
        clean &= twinIn(own, end) < 0;
        own.add(end);
      }
    }
    return clean && own.size() == isolated.size() && members.isEmpty();
  }

  /** Keeps a posture if it is a new solution or the nearest miss; says whether it is a solution. */
  boolean add(Polished end) {
    Polished known = nearest;
    if (known == null || end.miss() < known.miss()) {
      nearest = end;
    }
    if (!polisher.isSolution(end)) {
      return false;
    }
    if (twinIn(isolated, end) < 0 && !isRegular(end)) {
      Family family = new Family(polisher, request);
      if (family.passesThrough(end)) {
        keep(members, family.nearestFrom(end));
        // Beside a singularity, the exact solution counts as well as those within the tolerance.
        if (end.blur() == Polished.MOST_BLUR) {
          return true;
        }
      }
    }
    keep(isolated, end);
    return true;
  }

  private static boolean isRegular(Polished end) {
    return end.stiffness() > SINGULAR;
  }

  private void keep(List<Polished> list, Polished solution) {
    int twin = twinIn(list, solution);
    if (twin < 0) {
      list.add(solution);
    } else if (solution.miss() < list.get(twin).miss() / 2) {
      list.set(twin, solution);
    }
  }

  private int twinIn(List<Polished> list, Polished solution) {
    for (int i = 0; i < list.size(); i++) {
      Polished other = list.get(i);
      if (areWithin(2 * Polished.MOST_BLUR, other.joints(), solution.joints())
          && areWithin(solution.blur() + other.blur(), other.joints(), solution.joints())) {
        return i;
      }
    }
    return -1;
  }

  private boolean areWithin(double gap, double[] first, double[] second) {
    for (int k = 0; k < first.length; k++) {
      double difference = first[k] - second[k];
      boolean repeats = request.limits().repeatsEachTurn(k);
      difference = repeats ? Turns.nearest(difference, 0) : difference / polisher.unit(k);
      if (!(Math.abs(difference) <= gap)) {
        return false;
      }
    }
    return true;
  }

  int count() {
    return isolated.size() + members.size();
  }

  /** Whether all solutions are regular. Their number is then even, like that of complex ones. */
  boolean isRegular() {
    return members.isEmpty() && isolated.stream().allMatch(DistinctSolutions::isRegular);
  }

  Optional<PoseError> leastError() {
    Polished miss = nearest;
    return miss == null ? Optional.empty() : Optional.of(miss.error());
  }

  /** The answer, given whether the roots that were added are all that the goal has. */
  Answer answer(boolean exhaustive) {
    Polished miss = nearest;
    if (count() == 0 && miss != null) {
      boolean shown = exhaustive && miss.miss() > CLEAR_MISS * polisher.allowedMiss();
      return Answer.of(List.of(), shown ? Answer.Coverage.ALL : Answer.Coverage.SOME)
          .withNearestMiss(miss.posture());
    }
    Answer.Coverage coverage = Answer.Coverage.ALL;
    if (!members.isEmpty()) {
      coverage = Answer.Coverage.FAMILIES;
      addMemberAtStart();
    }
    List<JointValues> solutions = new ArrayList<>(count());
    for (List<Polished> kind : List.of(isolated, members)) {
      kind.forEach(each -> solutions.add(polisher.withinLimits(each, request.limits()).posture()));
    }
    return Answer.of(solutions, exhaustive ? coverage : Answer.Coverage.SOME);
  }

  /** A descent along a family can end short of a start that lies on it. */
  private void addMemberAtStart() {
    Polished end = polisher.backFrom(request.start().toArray());
    Family family = new Family(polisher, request);
    if (polisher.isSolution(end) && family.passesThrough(end)) {
      Polished member = family.nearestFrom(end);
      members.removeIf(other -> twinIn(List.of(other), member) == 0);
      members.add(member);
    }
  }
}
