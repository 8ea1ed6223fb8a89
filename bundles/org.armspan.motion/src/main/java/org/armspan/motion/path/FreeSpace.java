package org.armspan.motion.path;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.armspan.ik.Goal;
import org.armspan.kinematics.JointValues;
import org.armspan.kinematics.Pose;
import org.armspan.motion.constraint.Barrier;
import org.armspan.motion.constraint.Violation;
import org.armspan.motion.curve.Postures;
import org.armspan.motion.curve.Projector;
import org.armspan.motion.curve.Span;
import org.armspan.motion.path.Bisection.Blockage;
import org.armspan.motion.path.Bisection.Padded;
import org.armspan.motion.problem.Destination;
import org.armspan.motion.problem.PlanningProblem;
import org.armspan.scene.SceneState;

/** The postures that a free move may pass, and the straight ways between them. */
public final class FreeSpace {
  /** In metres: the room that a free move keeps beyond what is required, where it can. */
  private static final double PADDING = 0.02;

  /** Between the samples of a way, this share of the padding must be left. */
  private static final double KEPT = 0.25;

  /** In metres, as {@link #distance} counts: the spacing of those samples. */
  private static final double SPACING = 0.04;

  /** In metres: a joint counts as moving something at least this far out. */
  private static final double LEAST_LEVER = 0.15;

  /** So many of the latest blockages are remembered. */
  private static final int REMEMBERED = 8;

  /** In metres, as {@link #distance} counts: a way that passes farther off is not tried at one. */
  private static final double NEAR_BLOCKAGE = 0.3;

  private static final int PROJECTION_STEPS = 12;

  private final PlanningProblem problem;
  private final Destination destination;
  private final SceneState state;

  private final Set<String> rules;
  private final double[] weights;
  private final Levelling levelling;

  /** The barriers, with the one that last blocked a way first. */
  private final List<Padded> suspects = new ArrayList<>();

  /** So many of the suspects have blocked a posture or a way. Most barriers never do. */
  private int blockers;

  private final Deque<Blockage> blockages = new ArrayDeque<>();

  /** What {@link #isClear} has said. */
  private final Map<Way, Boolean> verdicts = new HashMap<>();

  private record Way(JointValues from, JointValues to) {
    Way(double[] from, double[] to) {
      this(JointValues.of(from), JointValues.of(to));
    }
  }

  /**
   * With padding that some postures, the ends of the move, have room for; none without them.
   *
   * @param floor what stands in for a missing {@link AssumedFloor}
   */
  public FreeSpace(
      PlanningProblem problem,
      Destination destination,
      SceneState state,
      List<Barrier> floor,
      List<double[]> ends) {
    this.problem = problem;
    this.destination = destination;
    this.state = state;
    List<Barrier> barriers =
        new ArrayList<>(problem.barriers(destination, destination.way(), state));
    barriers.addAll(floor);
    rules = destination.rules().sampled(destination.way().rules(), false);
    weights = new double[problem.group().size()];
    Arrays.fill(weights, LEAST_LEVER);
    List<List<Pose>> atEnds = ends.stream().map(problem.group()::motions).toList();
    for (Barrier barrier : barriers) {
      suspects.add(new Padded(barrier, paddingOf(barrier, atEnds)));
      double[] levers = barrier.motion().levers();
      for (int k = 0; k < weights.length; k++) {
        // A lever is that of the stretched arm, which is seldom the posture.
        weights[k] = Math.max(weights[k], 0.6 * levers[k]);
      }
    }
    levelling = new Levelling(problem.group(), barriers, ends, weights);
  }

  private static double paddingOf(Barrier barrier, List<List<Pose>> ends) {
    double room = barrier.isInner() || ends.isEmpty() ? 0 : 2 * PADDING;
    for (int i = 0; i < ends.size() && room > 0; i++) {
      room = barrier.room(ends.get(i), room);
    }
    return Math.max(0, room / 2);
  }

  /** A posture near one in which the carried parts are as upright as at the ends of the move. */
  double[] levelled(double[] posture) {
    return levelling.levelled(posture);
  }

  /** What a path must keep to, as words to put after "no path"; none if parts may tilt. */
  String tiltsInWords() {
    return levelling.tilts().stream()
        .map(tilt -> " that keeps " + tilt.inWords() + " (\"max_tilt\" sets that)")
        .collect(Collectors.joining(" and"));
  }

  /** About how far the robot's farthest point goes between two postures, in metres. */
  double distance(double[] from, double[] to) {
    return Math.sqrt(squaredDistance(from, to));
  }

  double squaredDistance(double[] from, double[] to) {
    double squares = 0;
    for (int i = 0; i < weights.length; i++) {
      double way = weights[i] * (to[i] - from[i]);
      squares += way * way;
    }
    return squares;
  }

  /** What a unit of each coordinate counts in a distance. The caller must not change the array. */
  double[] weights() {
    return weights;
  }

  /** A posture in which the tool has gone back some metres along its own axis, if there is one. */
  Optional<double[]> backedOut(double[] posture, double metres) {
    Projector tcp = destination.tcp();
    Goal behind = new Goal.FullPose(tcp.tip(posture).times(Pose.at(0, 0, -metres)));
    return tcp.project(posture, behind, problem.ease(destination, 0), PROJECTION_STEPS);
  }

  public boolean allows(double[] posture) {
    return allows(posture, 0, suspects.size()) && keepsRules(posture);
  }

  /** The same at a glance, which looks only at the barriers that have blocked something before. */
  boolean looksAllowed(double[] posture) {
    return allows(posture, 0, blockers) && keepsRules(posture);
  }

  /** Whether the other barriers allow a posture that {@link #looksAllowed}. */
  boolean othersAllow(double[] posture) {
    return allows(posture, blockers, suspects.size());
  }

  private boolean allows(double[] posture, int from, int to) {
    List<Pose> motions = problem.group().motions(posture);
    for (int place = from; place < to; place++) {
      if (suspects.get(place).blocks(motions)) {
        blame(suspects.get(place));
        return false;
      }
    }
    return true;
  }

  private void blame(Padded blocker) {
    int place = 0;
    while (suspects.get(place) != blocker) {
      place++;
    }
    suspects.add(0, suspects.remove(place));
    blockers += place < blockers ? 0 : 1;
  }

  private boolean isNone(Optional<Blockage> blockage) {
    if (blockage.isPresent()) {
      blame(blockage.get().padded());
      blockages.addLast(blockage.get());
    }
    if (blockages.size() > REMEMBERED) {
      blockages.removeFirst();
    }
    return blockage.isEmpty();
  }

  /**
   * Whether a path is blocked where it comes nearest to a recent blockage. Most tries at a shorter
   * path fail in the same few places, and this finds so with one look.
   */
  boolean isBlockedAgain(List<double[]> path) {
    double least = NEAR_BLOCKAGE * NEAR_BLOCKAGE;
    Optional<Blockage> nearest = Optional.empty();
    for (int leg = 1; leg < path.size(); leg++) {
      double[] from = path.get(leg - 1);
      double[] to = path.get(leg);
      double whole = squaredDistance(from, to);
      for (Blockage each : blockages) {
        double toStart = squaredDistance(from, each.posture());
        double share = (toStart + whole - squaredDistance(to, each.posture())) / (2 * whole);
        double aside = toStart - share * share * whole;
        if (share > 0 && share < 1 && aside < least) {
          least = aside;
          nearest = Optional.of(new Blockage(each.padded(), Postures.between(from, to, share)));
        }
      }
    }
    return nearest.isPresent()
        && nearest.get().padded().blocks(problem.group().motions(nearest.get().posture()));
  }

  private boolean keepsRules(double[] posture) {
    return problem.limits().allow(posture)
        && (rules.isEmpty()
            || destination.rules().judge(posture, Optional.empty(), rules).violations().isEmpty());
  }

  /** What is wrong with a posture, whatever the padding. */
  List<Violation> violations(double[] posture) {
    List<Violation> violations = new ArrayList<>(problem.limits().violations(posture));
    violations.addAll(problem.violations(destination, destination.way(), state, posture));
    violations.addAll(destination.rules().judge(posture, Optional.empty(), rules).violations());
    return violations;
  }

  /** Whether samples between two allowed postures are allowed too. */
  public boolean seemsClear(double[] from, double[] to) {
    Bisection way = bisection(from, to);
    return looksClear(way) && isNone(way.sample(suspects.subList(blockers, suspects.size())));
  }

  /** The same at a glance, which looks only at the barriers that have blocked something before. */
  boolean looksClear(double[] from, double[] to) {
    return looksClear(bisection(from, to));
  }

  /** The limits of the coordinates hold all along a straight way if they do at its ends. */
  private boolean looksClear(Bisection way) {
    return isNone(way.sample(suspects.subList(0, blockers)))
        && (rules.isEmpty()
            || IntStream.range(1, way.steps()).allMatch(i -> keepsRules(way.postureAt(i))));
  }

  private Bisection bisection(double[] from, double[] to) {
    int steps = (int) Math.ceil(distance(from, to) / SPACING);
    return new Bisection(problem.group(), from, to, Math.max(1, steps));
  }

  /** Whether all of the way between two allowed postures is. */
  public boolean isClear(double[] from, double[] to) {
    return verdicts.computeIfAbsent(new Way(from, to), way -> prove(from, to));
  }

  /** Whether {@link #isClear} has said no to a way. */
  boolean isKnownBlocked(double[] from, double[] to) {
    return !verdicts.getOrDefault(new Way(from, to), true);
  }

  private boolean prove(double[] from, double[] to) {
    if (!isNone(bisection(from, to).prove(suspects, KEPT))) {
      return false;
    }
    Span span = Span.straight(from, to, 1);
    problem.clearSpans().add(List.of(from, to), destination.way(), state);
    return destination.rules().follow(span, rules, (u, violations) -> false);
  }
}
