package org.armspan.studies.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.armspan.check.CellCheck;
import org.armspan.check.QuickCheck;
import org.armspan.check.RobotWorkplace;
import org.armspan.ik.Answer;
import org.armspan.ik.Finds;
import org.armspan.ik.Goal;
import org.armspan.ik.PreparedSolver;
import org.armspan.ik.Request;
import org.armspan.ik.Solver;
import org.armspan.ik.Support;
import org.armspan.ik.Tolerance;
import org.armspan.ik.host.Attempt;
import org.armspan.ik.host.SolveOptions;
import org.armspan.ik.support.LevenbergMarquardt;
import org.armspan.kinematics.Chain;
import org.armspan.kinematics.CoupledLimit;
import org.armspan.kinematics.JointLimits;
import org.armspan.kinematics.JointValues;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Range;
import org.armspan.kinematics.Turns;
import org.armspan.kinematics.Vector3;
import org.armspan.scene.KinematicGroup;
import org.armspan.scene.Proximity;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether goals are reached, as {@link QuickCheck#attempt} does, with less work for the
 * millions of full poses in a map. Each shortcut either finds a posture that passes forward
 * kinematics, the limits and the rules, or shows that there is none. Every other goal goes to the
 * quick check. One thread uses it at a time.
 */
final class GoalTrial {
  /** As {@link Support.Yes#cost}: a dearer solver takes longer than following a neighbour. */
  private static final double CHEAP = 10;

  /** In radians or metres: a posture that is this far past the limits may do when set on them. */
  private static final double NEARLY_IN_RANGE = 1e-3;

  /** From the next voxel, three steps nearly always do. */
  private static final int FOLLOWING_STEPS = 6;

  /** What a posture comes to. */
  private enum Finding {
    ALLOWED,
    REJECTED,
    /** No posture can do, as the tool itself collides. */
    HOPELESS,
    UNSURE
  }

  private final QuickCheck quickCheck;
  private final Chain chain;
  private final Pose cellToBase;
  private final JointLimits limits;
  private final Request request;
  private final boolean usesShortcuts;
  private final boolean anyPostureWillDo;
  private final boolean coupledSeesTurns;
  private final Optional<PreparedSolver> exhaustive;
  private final LevenbergMarquardt follower;
  private final KinematicGroup group;
  private final Proximity self;
  private final ObstacleScreen obstacles;
  private final List<Pose> atRest;

  /** The tool centre point in the cell, with every joint at zero. */
  private final Pose zeroTip;

  private final Pose zeroTipInverse;

  /**
   * For the robot and tool of a quick check.
   *
   * @param anyPostureWillDo false if the posture must be the one that the quick check would choose
   */
  GoalTrial(
      CellCheck check, QuickCheck quickCheck, ObstacleScreen obstacles, boolean anyPostureWillDo) {
    this.obstacles = obstacles;
    this.quickCheck = quickCheck;
    this.anyPostureWillDo = anyPostureWillDo;
    RobotWorkplace workplace = quickCheck.workplace();
    SolveOptions options = check.options();
    chain = workplace.robot().model().chain().withTip(workplace.tool().flangeToTcp());
    limits = JointLimits.of(chain);
    group = workplace.collisions().group();
    cellToBase = workplace.cell().poseOf(workplace.robot().placement());
    self = workplace.self();
    atRest = group.motions(new double[chain.size()]);
    zeroTip = group.mountOfFlange().offset().times(workplace.tool().flangeToTcp());
    zeroTipInverse = zeroTip.inverse();
    JointValues start = options.start().or(workplace.robot()::home).orElseGet(chain::midRange);
    request =
        Request.of(chain, new Goal.FullPose(chain.forward(limits.random(new SplittableRandom(1)))))
            .withStart(start)
            .withTolerance(options.tolerance())
            .withLimits(JointLimits.none(chain))
            .withAim(Request.Aim.ALL);
    usesShortcuts =
        options.locks().isEmpty() && options.configuration().isEmpty() && !options.ignoresLimits();
    coupledSeesTurns = limits.coupled().stream().anyMatch(this::seesTurns);
    exhaustive = exhaustive(check.solver().instance(), options);
    follower = new LevenbergMarquardt(chain);
  }

  private boolean seesTurns(CoupledLimit limit) {
    return IntStream.range(0, chain.size())
        .anyMatch(
            joint -> limit.factors().get(joint) != 0 && limits.range(joint).width() >= Turns.ONE);
  }

  /** The solver, if it is cheap and gives every solution of an ordinary pose. */
  private Optional<PreparedSolver> exhaustive(Solver solver, SolveOptions options) {
    try {
      if (solver.supports(chain) instanceof Support.Yes yes
          && yes.finds() == Finds.ALL
          && yes.cost() < CHEAP) {
        PreparedSolver prepared = solver.prepare(chain, options.settings());
        return Optional.of(prepared)
            .filter(own -> own.solve(request).coverage() == Answer.Coverage.ALL);
      }
    } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError fault) {
      // The quick check deals with a faulty plug-in.
    }
    return Optional.empty();
  }

  /**
   * A posture that reaches a goal of the base frame; null if none is found.
   *
   * @param neighbour one that reaches a goal nearby, if any is known
   */
  @Nullable JointValues postureFor(Goal goal, @Nullable JointValues neighbour) {
    if (!usesShortcuts || !(goal instanceof Goal.FullPose full)) {
      return attempted(goal);
    }
    JointValues near = anyPostureWillDo ? neighbour : null;
    return exhaustive.isPresent()
        ? amongAll(full, near == null ? request.start() : near)
        : followed(full, near);
  }

  private @Nullable JointValues attempted(Goal goal) {
    Attempt attempt = quickCheck.attemptInBase(goal);
    return attempt.isOk() ? attempt.postures().get(0) : null;
  }

  /** Tries each solution, and first the one that is nearest to a posture. */
  private @Nullable JointValues amongAll(Goal.FullPose goal, JointValues near) {
    List<JointValues> solutions = allSolutions(goal);
    if (solutions == null) {
      return attempted(goal);
    }
    if (!anyPostureWillDo) {
      solutions =
          solutions.stream()
              .map(raw -> limits.turnInto(raw, near))
              .sorted(
                  Comparator.comparingDouble(each -> travel(each, near, Double.POSITIVE_INFINITY)))
              .toList();
    }
    int nearest = nearestOf(solutions, near);

    boolean unsure = false;
    for (int i = 0; i < solutions.size() && (anyPostureWillDo || !unsure); i++) {
      double[] posture = solutions.get((nearest + i) % solutions.size()).toArray();
      double excess = fitIntoLimits(posture);
      if (excess == 0) {
        Finding finding = judge(posture, goal);
        if (finding == Finding.ALLOWED || finding == Finding.HOPELESS) {
          return finding == Finding.ALLOWED ? JointValues.of(posture) : null;
        }

        unsure |= finding == Finding.UNSURE;
      } else {
        unsure |= !(excess > NEARLY_IN_RANGE);
      }
    }
    return unsure ? attempted(goal) : null;
  }

  /** Null unless these are surely all. */
  private @Nullable List<JointValues> allSolutions(Goal goal) {
    try {
      Answer answer = exhaustive.orElseThrow().solve(request.withGoal(goal));
      List<JointValues> solutions = answer.solutions();
      for (int i = 0; i < solutions.size(); i++) {
        if (solutions.get(i).size() != chain.size()) {
          return null;
        }
      }
      return answer.coverage() == Answer.Coverage.ALL && !answer.isRanked() ? solutions : null;
    } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError fault) {
      return null;
    }
  }

  /** Adds whole turns, and gives some of the excess that is left; NaN if other turns may do. */
  private double fitIntoLimits(double[] posture) {
    double excess = 0;
    for (int joint = 0; joint < posture.length && excess <= NEARLY_IN_RANGE; joint++) {
      Range range = limits.range(joint);
      if (!range.contains(posture[joint])) {
        posture[joint] = limits.turnInto(joint, posture[joint], posture[joint]);
        excess += range.excess(posture[joint]);
      }
    }
    if (!(excess <= NEARLY_IN_RANGE) || limits.coupled().isEmpty()) {
      return excess;
    }
    double coupled = limits.coupledExcess(JointValues.of(posture));
    return coupled > 0 && coupledSeesTurns ? Double.NaN : excess + coupled;
  }

  private static int nearestOf(List<JointValues> postures, JointValues near) {
    int nearest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < postures.size(); i++) {
      double travel = travel(postures.get(i), near, least);
      if (travel < least) {
        least = travel;
        nearest = i;
      }
    }
    return nearest;
  }

  /** The sum of squares, which stops once it has reached an amount. */
  private static double travel(JointValues from, JointValues to, double enough) {
    double squares = 0;
    for (int joint = 0; joint < from.size() && squares < enough; joint++) {
      double step = from.get(joint) - to.get(joint);
      squares += step * step;
    }
    return squares;
  }

  /** Moves a neighbour's posture onto the goal before it asks the solver. */
  private @Nullable JointValues followed(Goal.FullPose goal, @Nullable JointValues neighbour) {
    if (quickCheck.isBeyondReach(goal)) {
      return null;
    }
    if (neighbour != null) {
      double[] posture = neighbour.toArray();
      follower.aimAt(request.withGoal(goal)).within(limits).run(posture, FOLLOWING_STEPS);
      if (follower.hasArrived()
          && fitIntoLimits(posture) == 0
          && judge(posture, goal) == Finding.ALLOWED) {
        return JointValues.of(posture);
      }
    }
    List<Pose> motions = new ArrayList<>(atRest);
    motions.set(group.flange(), cellToBase.times(goal.pose()).times(zeroTipInverse));
    return obstacles.handOffendsAt(motions) ? null : attempted(goal);
  }

  /** One pass of forward kinematics serves both to verify a posture and to place its links. */
  private Finding judge(double[] posture, Goal.FullPose goal) {
    List<Pose> motions = group.motions(posture);
    if (!meets(motions.get(group.flange()), goal.pose())) {
      return Finding.UNSURE;
    }
    ObstacleScreen.Offender offender = obstacles.offenderAt(motions);
    if (offender == ObstacleScreen.Offender.HAND) {
      return Finding.HOPELESS;
    } else if (offender == ObstacleScreen.Offender.ARM || self.collides(motions)) {
      return Finding.REJECTED;
    }
    if (!quickCheck.hasOtherRules() || quickCheck.otherRulesAllow(JointValues.of(posture))) {
      return Finding.ALLOWED;
    }
    return quickCheck.otherRulesSeeTurns() ? Finding.UNSURE : Finding.REJECTED;
  }

  /** A turn by a small angle moves two square axes by at least that angle, taken together. */
  private boolean meets(Pose flangeMotion, Pose goal) {
    Tolerance tolerance = request.tolerance();
    double turn =
        squaredGap(flangeMotion, zeroTip.rotation().xAxis(), goal.rotation().xAxis())
            + squaredGap(flangeMotion, zeroTip.rotation().zAxis(), goal.rotation().zAxis());
    return turn <= tolerance.angle() * tolerance.angle()
        && flangeMotion.times(zeroTip.position()).distanceTo(cellToBase.times(goal.position()))
            <= tolerance.position();
  }

  private double squaredGap(Pose flangeMotion, Vector3 atZero, Vector3 inBase) {
    Vector3 gap = flangeMotion.rotation().times(atZero).minus(cellToBase.rotation().times(inBase));
    return gap.dot(gap);
  }
}
