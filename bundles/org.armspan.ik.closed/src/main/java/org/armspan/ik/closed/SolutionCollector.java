package org.armspan.ik.closed;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.armspan.ik.GoalTolerance;
import org.armspan.ik.Request;
import org.armspan.ik.support.LevenbergMarquardt;
import org.armspan.ik.support.Merit;
import org.armspan.ik.support.Mobility;
import org.armspan.kinematics.JointValues;

/** The true solutions that proposals lead to on the arm as it really is. */
final class SolutionCollector {
  /** In radians and shares of the arm's size: a proposal that is further off is a false root. */
  private static final double FALSE_ROOT = 0.25;

  /** In radians or metres: a double root is not placed more finely than this. */
  private static final double SAME = 1e-4;

  /** A free joint that leads to more solutions than this sweeps a continuous family. */
  private static final int MOST_ISOLATED = 4;

  private static final int MOST_STEPS = 100;

  /** On an arm of fewer than six joints, a posture that misses by less may be a solution's twin. */
  private static final double NEAR_MISS = 5e-3;

  /** With a singular value below this, a solution may have a twin across a fold. */
  private static final double NEAR_FOLD = 0.05;

  /** In radians or metres: where along the fold's direction a twin is looked for. */
  private static final double[] TWIN_STEPS = {0.01, -0.01, 0.04, -0.04, 0.15, -0.15, 0.5, -0.5};

  private final LevenbergMarquardt optimiser;
  private final Request request;
  private final List<JointValues> solutions = new ArrayList<>();
  private final List<JointValues> nearMisses = new ArrayList<>();
  private final Map<Integer, List<double[]>> families = new TreeMap<>();

  private boolean continuum;

  SolutionCollector(LevenbergMarquardt optimiser, Request request) {
    this.optimiser = optimiser.aimAt(request.withGoalTolerance(GoalTolerance.NONE));
    this.request = request;
  }

  /** Follows up the proposals that stand alone, and keeps the others for {@link #addFamilies}. */
  void take(List<Proposal> proposals) {
    keepFamilies(proposals);
    proposals.stream()
        .filter(each -> each.family().isEmpty())
        .forEach(each -> polish(each.posture(), solutions));
  }

  void keepFamilies(List<Proposal> proposals) {
    for (Proposal each : proposals) {
      each.family()
          .ifPresent(
              id -> families.computeIfAbsent(id, k -> new ArrayList<>()).add(each.posture()));
    }
  }

  /** Whether a family proved to be endless, so that further search only finds more of it. */
  boolean hasContinuum() {
    return continuum;
  }

  boolean hasFamilies() {
    return !families.isEmpty();
  }

  /** Adds the best member of each family, and says whether there was any. */
  boolean addFamilies() {
    boolean any = false;
    for (List<double[]> proposed : families.values()) {
      List<JointValues> members = membersAmong(proposed);
      any |= !members.isEmpty();
      continuum |= members.size() > MOST_ISOLATED;
      members.stream()
          .sorted(Comparator.comparing(each -> Merit.of(each, request), Merit.BEST_FIRST))
          .limit(members.size() > MOST_ISOLATED ? 1 : MOST_ISOLATED)
          .forEach(each -> addIfNew(each, solutions));
    }
    return any;
  }

  /** Those that are solutions as they are stay so: polishing would move them along the family. */
  private List<JointValues> membersAmong(List<double[]> proposed) {
    List<JointValues> members = new ArrayList<>();
    List<double[]> near = new ArrayList<>();
    for (double[] posture : proposed) {
      optimiser.measure(posture);
      if (optimiser.hasArrived()) {
        addIfNew(JointValues.of(posture), members);
      } else {
        near.add(posture);
      }
    }
    if (members.size() <= MOST_ISOLATED) {
      near.forEach(posture -> polish(posture, members));
    }
    return members;
  }

  /** Solutions are born in pairs, and one proposal between two leads to only one of them. */
  void addTwins() {
    for (JointValues known : Stream.concat(solutions.stream(), nearMisses.stream()).toList()) {
      for (double[] way : Mobility.idleMotions(optimiser.heldMotions(known.toArray()), NEAR_FOLD)) {
        for (double step : TWIN_STEPS) {
          polish(
              JointValues.of(way.length, j -> known.get(j) + step * way[j]).toArray(), solutions);
        }
      }
    }
  }

  /** Follows up a posture, however far it is from the goal. */
  void searchFrom(JointValues start) {
    double[] posture = start.toArray();
    optimiser.run(posture, MOST_STEPS);
    if (optimiser.hasArrived()) {
      addIfNew(JointValues.of(posture), solutions);
    }
  }

  List<JointValues> solutions() {
    return solutions;
  }

  private void polish(double[] posture, List<JointValues> into) {
    if (optimiser.measure(posture) < FALSE_ROOT) {
      if (optimiser.run(posture, MOST_STEPS) < NEAR_MISS || optimiser.hasArrived()) {
        addIfNew(JointValues.of(posture), optimiser.hasArrived() ? into : nearMisses);
      }
    }
  }

  private void addIfNew(JointValues solution, List<JointValues> known) {
    for (JointValues other : known) {
      if (request.limits().gap(solution, other) < SAME) {
        return;
      }
    }
    known.add(solution);
  }
}
