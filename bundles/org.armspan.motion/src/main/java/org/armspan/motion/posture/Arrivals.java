package org.armspan.motion.posture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.armspan.check.TargetResult;
import org.armspan.ik.Goal;
import org.armspan.ik.GoalTolerance;
import org.armspan.ik.Status;
import org.armspan.ik.host.Solution;
import org.armspan.ik.host.SolverHost;
import org.armspan.ik.host.Verdict;
import org.armspan.kinematics.JointLimits;
import org.armspan.kinematics.JointValues;
import org.armspan.kinematics.Range;
import org.armspan.kinematics.Turns;
import org.armspan.motion.constraint.CoordinateLimits;
import org.armspan.motion.memory.PlanMemory;
import org.armspan.motion.problem.Destination;
import org.armspan.motion.problem.Diagnosis;
import org.armspan.motion.problem.PlanningProblem;
import org.armspan.motion.problem.PlanningRun;
import org.armspan.scene.KinematicGroup;

/** The postures in which a joint move or a free one may arrive at a stop. */
final class Arrivals {
  /** From this many of the cheapest nodes, the nearest solution is sought. */
  private static final int LEADERS = 12;

  /**
   * Where the postures are many anyway, each comes with only so many ways of winding the joints.
   */
  private static final int WINDINGS = 8;

  private static final int MOST_WINDINGS = 128;
  private static final int STEPS = 40;

  /** In seconds: what it costs to move any external axis, so that none creeps. */
  private static final double AXIS_FEE = 0.1;

  private record Found(List<double[]> postures) {}

  private static final PlanMemory.Topic<Found> FOUND =
      new PlanMemory.Topic<>("arrivals", Found.class, found -> found.postures().size());

  private final PlanningProblem problem;
  private final KinematicGroup group;
  private final PlanningRun planningRun;
  private final int index;
  private final double[] speeds;
  private final Destination destination;

  /** The cheapest first. */
  private final List<Node> parents;

  Arrivals(PlanningProblem problem, PlanningRun planningRun, int index, List<Node> parents) {
    this.problem = problem;
    this.planningRun = planningRun;
    this.index = index;
    this.parents = parents;
    group = problem.group();
    speeds = IntStream.range(0, group.size()).mapToDouble(group::speed).toArray();
    destination = problem.destination(index);
  }

  /**
   * Those that the solver gives, or else a sample of the continuum.
   *
   * @param tries how many random starts the sample has
   * @param ways how many of the cheapest parents each posture is tried with
   */
  List<PostureCandidate> candidates(int tries, int ways) {
    List<double[]> leaders = parents.stream().limit(LEADERS).map(Node::family).toList();
    boolean sampled = problem.leavesFreedom(destination);
    return link(
        problem
            .memory()
            .recall(
                FOUND,
                () ->
                    List.of(
                        problem.inputs().ofGoal(index),
                        parents.get(0).posture(),
                        leaders,
                        sampled ? List.of(index, tries) : List.of()),
                () -> new Found(sampled ? sample(leaders, tries) : families(leaders)))
            .postures(),
        ways);
  }

  private List<double[]> sample(List<double[]> leaders, int tries) {
    List<double[]> found = new ArrayList<>();
    planningRun
        .map(2 * leaders.size(), i -> solveNear(leaders.get(i / 2), i % 2))
        .forEach(each -> each.ifPresent(found::add));
    planningRun
        .map(tries, i -> solveNear(random(planningRun.random(index, i)), i % 2))
        .forEach(each -> each.ifPresent(found::add));
    return found;
  }

  /** One posture for each. At a singularity, the leaders add those that are nearest to them. */
  private List<double[]> families(List<double[]> leaders) {
    List<double[]> found = solved();
    leaders.stream()
        .map(JointValues::of)
        .distinct()
        .forEach(leader -> solveNear(leader.toArray(), 0).ifPresent(found::add));
    List<double[]> families = new ArrayList<>();
    for (double[] posture : found) {
      if (families.stream().noneMatch(known -> isOfFamily(posture, known))) {
        families.add(Families.of(problem, destination, posture));
      }
    }
    return families;
  }

  private boolean isOfFamily(double[] posture, double[] family) {
    double[] member = Families.member(group, family, posture);
    return IntStream.range(0, group.joints())
        .allMatch(i -> Math.abs(member[i] - posture[i]) < Thinning.FINEST);
  }

  /** The solution that is nearest to a posture, in that posture's turn. */
  List<PostureCandidate> near(double[] hint) {
    return solveNear(hint, 0)
        .filter(problem.limits()::allow)
        .map(posture -> cheapest(posture, posture, 1))
        .orElse(List.of());
  }

  /** What the check finds, whose search gets through narrower gaps than a sample. */
  List<PostureCandidate> rescue(int ways) {
    TargetResult result = destination.checked().get();
    if (result.status() != Status.OK) {
      return List.of();
    }
    return link(
        solveNear(group.posture(result.posture().orElseThrow(), result.axes()), 0).stream()
            .toList(),
        ways);
  }

  private List<double[]> solved() {
    double[] axes = destination.withFixedAxes(parents.get(0).posture());
    Goal goal =
        Diagnosis.inBase(
            problem, destination, destination.stop().backedOff(destination.goal()), axes);
    SolverHost host = destination.rules().host().startingAt(group.jointsOf(axes));
    List<double[]> found = new ArrayList<>();
    Set<Long> families = new HashSet<>();
    Verdict best = host.solve(goal);
    if (best.status() != Status.OK) {
      return found;
    }
    for (Solution solution :
        host.explain(goal, GoalTolerance.NONE, List.of()).verdict().solutions()) {
      double[] posture = group.posture(solution.joints(), group.axesOf(axes));
      if (families.add(
          Thinning.cellOf(wound(posture, new double[posture.length]), Thinning.FINEST))) {
        solveNear(posture, 0).ifPresent(found::add);
      }
    }
    return found;
  }

  private Optional<double[]> solveNear(double[] guess, double easeOfAxes) {
    return destination
        .aim()
        .project(
            destination.withFixedAxes(guess),
            destination.goal(),
            problem.ease(destination, easeOfAxes),
            STEPS);
  }

  private double[] random(SplittableRandom random) {
    double[] posture = parents.get(0).posture().clone();
    System.arraycopy(
        JointLimits.of(group.chain()).random(random).toArray(), 0, posture, 0, group.joints());
    boolean movesAxes = random.nextInt(4) > 0;
    for (int axis : movesAxes ? destination.free() : List.<Integer>of()) {
      Range range = group.coordinate(axis).range();
      posture[axis] =
          range.isBounded()
              ? range.lower() + range.width() * random.nextDouble()
              : posture[axis] + Turns.ONE * (random.nextDouble() - 0.5);
    }
    return posture;
  }

  private boolean mayWind(int coordinate) {
    return group.winds(coordinate)
        && (coordinate < group.joints() || destination.free().contains(coordinate));
  }

  /** A posture with each joint within half a turn of another's. */
  private double[] wound(double[] posture, double[] near) {
    double[] wound = new double[posture.length];
    Arrays.setAll(wound, i -> mayWind(i) ? Turns.nearest(posture[i], near[i]) : posture[i]);
    return wound;
  }

  /** The same pose of every link, with whole turns that the limits allow; the nearest first. */
  private List<double[]> windings(double[] posture) {
    double[] near = parents.get(0).posture();
    List<double[]> windings = List.of(wound(posture, near));
    int most = problem.leavesFreedom(destination) ? WINDINGS : MOST_WINDINGS;
    for (int i = 0; i < posture.length; i++) {
      List<double[]> more = new ArrayList<>();
      Range range = group.coordinate(i).range();
      int turns =
          !mayWind(i)
              ? 0
              : range.isBounded() ? Math.min(3, (int) (range.width() / Turns.ONE) + 1) : 1;
      for (double[] winding : windings) {
        for (int turn = -turns; turn <= turns; turn++) {
          double[] other = winding.clone();
          other[i] = turns == 0 ? other[i] : Turns.nearest(posture[i], other[i] + turn * Turns.ONE);
          if (range.excess(other[i]) <= CoordinateLimits.ROUNDING) {
            more.add(other);
          }
        }
      }
      more.sort(Comparator.comparingDouble(other -> costBetween(near, other)));
      windings = more.subList(0, Math.min(most, more.size()));
    }
    return windings;
  }

  private List<PostureCandidate> link(List<double[]> postures, int ways) {
    return planningRun
        .map(
            postures.size(),
            i ->
                windings(postures.get(i)).stream()
                    .filter(problem.limits()::allow)
                    .flatMap(each -> cheapest(each, postures.get(i), ways).stream())
                    .toList())
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  private List<PostureCandidate> cheapest(double[] posture, double[] family, int ways) {
    List<PostureCandidate> best = new ArrayList<>(ways + 1);
    double toBeat = Double.POSITIVE_INFINITY;
    for (int i = 0; i < parents.size() && parents.get(i).cost() < toBeat; i++) {
      Node parent = parents.get(i);
      double[] own = after(parent, posture);
      if (isBeyond(parent.posture(), own, toBeat - parent.cost())) {
        continue;
      }
      double cost = parent.cost() + PostureCandidate.rounded(costBetween(parent.posture(), own));
      if (cost < toBeat) {
        int place = best.size();
        while (place > 0 && cost < best.get(place - 1).cost()) {
          place--;
        }
        best.add(place, new PostureCandidate(own, after(parent, family), parent, cost));
        if (best.size() > ways) {
          best.remove(ways);
        }
        toBeat = best.size() < ways ? toBeat : best.get(ways - 1).cost();
      }
    }
    return best;
  }

  /**
   * Whether one coordinate alone takes longer than a time, as with most ways of winding the joints.
   */
  private boolean isBeyond(double[] from, double[] to, double seconds) {
    for (int i = from.length - 1; i >= 0; i--) {
      if (Math.abs(to[i] - from[i]) > seconds * speeds[i]) {
        return true;
      }
    }
    return false;
  }

  /** An axis that has nothing to do with this stop stays where each parent has it. */
  private double[] after(Node parent, double[] posture) {
    if (posture.length == group.joints()) {
      return posture;
    }
    double[] own = destination.withFixedAxes(parent.posture());
    System.arraycopy(posture, 0, own, 0, group.joints());
    destination.free().forEach(axis -> own[axis] = posture[axis]);
    return own;
  }

  /** The length of the way, with each coordinate in seconds at its top speed. */
  private double costBetween(double[] from, double[] to) {
    int joints = group.joints();
    double squares = 0;
    double fee = 0;
    for (int i = 0; i < from.length; i++) {
      double time = (to[i] - from[i]) / speeds[i];
      squares += time * time;
      fee = i >= joints && time != 0 ? AXIS_FEE : fee;
    }
    return Math.sqrt(squares) + fee;
  }
}
