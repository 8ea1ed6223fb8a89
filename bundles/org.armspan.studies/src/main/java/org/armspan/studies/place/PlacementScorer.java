package org.armspan.studies.place;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.armspan.cell.Target;
import org.armspan.check.CellCheck;
import org.armspan.check.QuickCheck;
import org.armspan.ik.Status;
import org.armspan.ik.host.Attempt;
import org.armspan.kinematics.JointValues;
import org.armspan.kinematics.Pose;
import org.armspan.studies.internal.StudyTarget;

/**
 * Says how badly the targets are missed from a base pose. It asks first about the targets that
 * failed last, and stops once a base pose is shown to be worse than another. One thread uses it at
 * a time.
 */
final class PlacementScorer {
  /**
   * What a search minimises.
   *
   * @param withRules whether collisions and rules count, or only reach and limits
   * @param perFailure what a failure costs besides its amount
   */
  record Objective(boolean withRules, double perFailure) {
    /** Amounts alone make a smooth way towards a small region, where a count is all steps. */
    static final Objective REACH = new Objective(false, 0.01);

    static final Objective AMOUNTS = new Objective(true, 0.01);
    static final Objective COUNT = new Objective(true, 1);

    double costOf(ScoredPose scored) {
      return scored.miss() + perFailure * scored.failures();
    }
  }

  /** A miss by this share of the arm's size counts half. */
  private static final double HALF_DISTANCE = 0.3;

  /** In radians or metres, past the limits. */
  private static final double HALF_EXCESS = 1;

  /** The miss of a target that rules reject, unless it is measured to be less. */
  private static final double REJECTED = 0.15;

  /** Depths are dear, so they are measured only when no more targets than this are rejected. */
  private static final int MOST_MEASURED = 3;

  private static final int POSTURES_MEASURED = 4;

  private record Rejected(QuickCheck quickCheck, List<JointValues> postures) {}

  private final PlacementProblem problem;
  private final Map<QuickCheck.Topic, Integer> agreed;
  private final int[] order;

  /** For each job, the view that was last within reach, which is likely to be so again. */
  private final Map<PlacementProblem.Job, Integer> lastViews = new IdentityHashMap<>();

  /** So many at the front of the order have failed at some time. */
  private int suspects;

  PlacementScorer(PlacementProblem problem, Map<QuickCheck.Topic, Integer> agreed) {
    this(problem, agreed, problem.allJobs());
  }

  /** One that asks only about some of the jobs, and takes the others as reached. */
  PlacementScorer(PlacementProblem problem, Map<QuickCheck.Topic, Integer> agreed, BitSet asked) {
    this.problem = problem;
    this.agreed = agreed;
    order = asked.stream().toArray();
  }

  SearchSpace room() {
    return problem.room();
  }

  /** Whether the search must end, as it has no budget left. */
  boolean isSpent() {
    return problem.meter().isSpent();
  }

  /** Whether nothing could be better than a scored pose. */
  boolean isPerfect(ScoredPose scored) {
    return scored.missed().equals(problem.hopeless());
  }

  /** How the targets fare, unless nothing can stand there or it costs more than a bound. */
  Optional<ScoredPose> judge(BasePose basePose, Objective objective, double bound) {
    return objective.withRules() && !problem.canStand(basePose)
        ? Optional.empty()
        : new Evaluation(basePose, objective, bound).hold(true);
  }

  /** As {@link #scorer} with no bound, where only the number of failures matters. */
  Optional<ScoredPose> count(BasePose basePose) {
    return problem.canStand(basePose)
        ? new Evaluation(basePose, Objective.COUNT, Double.POSITIVE_INFINITY).hold(false)
        : Optional.empty();
  }

  /**
   * Whether all targets but some are reached from a base pose.
   *
   * @param thoroughly false to ask only about those that have failed before
   */
  boolean reachesAll(BasePose basePose, BitSet but, boolean thoroughly) {
    CellCheck layout = problem.layoutAt(basePose);
    for (int place = 0; place < (thoroughly ? order.length : suspects); place++) {
      if (!but.get(order[place]) && !isReached(problem.jobs().get(order[place]), layout)) {
        bringForward(place);
        return false;
      }
    }
    return true;
  }

  private boolean isReached(PlacementProblem.Job job, CellCheck layout) {
    return job.studyTarget()
        .isReached(layout, agreed, used -> problem.meter().judged(used, job.views().size()));
  }

  private void bringForward(int place) {
    int job = order[place];
    System.arraycopy(order, 0, order, 1, place);
    order[0] = job;
    suspects += place < suspects ? 0 : 1;
  }

  /** Rises from 0 to 1, and is a half at 1. So a target that is far off does not outweigh all. */
  private static double graded(double amount) {
    return amount / (1 + amount);
  }

  /** The judging of one base pose. */
  private final class Evaluation {
    private final BasePose basePose;
    private final Objective objective;
    private final double bound;
    private final Pose local;
    private final Pose inverse;
    private final BitSet missed = problem.hopeless();
    private final List<Rejected> rejected = new ArrayList<>();
    private double miss;

    Evaluation(BasePose basePose, Objective objective, double bound) {
      this.basePose = basePose;
      this.objective = objective;
      this.bound = bound;
      local = problem.localOf(basePose);
      inverse = local.inverse();
    }

    Optional<ScoredPose> hold(boolean measured) {
      if (!passes(this::isMissedFreely)) {
        return Optional.empty();
      }
      if (objective.withRules() && Arrays.stream(order).anyMatch(job -> !missed.get(job))) {
        CellCheck layout = problem.layoutAt(basePose);
        if (!passes(job -> isRejected(job, layout))) {
          return Optional.empty();
        }
      }
      for (Rejected each : rejected) {
        miss += measured && rejected.size() <= MOST_MEASURED ? measure(each) : REJECTED;
      }
      // The sum must not depend on the order of its terms, which depends on earlier stands.
      ScoredPose scored = new ScoredPose(basePose, missed, Math.rint(miss * 1e10) / 1e10, agreed);
      return objective.costOf(scored) <= bound ? Optional.of(scored) : Optional.empty();
    }

    /** Whether the cost may still be within the bound after a test of the targets that are left. */
    private boolean passes(Predicate<PlacementProblem.Job> fails) {
      for (int place = 0; place < order.length; place++) {
        if (problem.meter().isOverdrawn()) {
          return false;
        }
        if (!missed.get(order[place]) && fails.test(problem.jobs().get(order[place]))) {
          missed.set(order[place]);
          bringForward(place);
          double least = miss + (rejected.size() > MOST_MEASURED ? REJECTED * rejected.size() : 0);
          if (least + objective.perFailure() * missed.cardinality() > bound + 1e-9) {
            return false;
          }
        }
      }
      return true;
    }

    private boolean isMissedFreely(PlacementProblem.Job job) {
      double least = 1;
      int first = lastViews.getOrDefault(job, 0);
      for (int i = 0; i < job.views().size(); i++) {
        int view = (first + i) % job.views().size();
        Attempt attempt = attemptFreely(job, job.views().get(view));
        if (attempt.isOk()) {
          lastViews.put(job, view);
          return false;
        }
        least = Math.min(least, missOf(attempt));
      }
      miss += least;
      return true;
    }

    private Attempt attemptFreely(PlacementProblem.Job job, RelativeTarget view) {
      return problem.meter().solved(job.quickCheck().attemptFreely(view.inBase(local, inverse)));
    }

    /** A target that has no solution, though the links are long enough, gives no hint. */
    private double missOf(Attempt attempt) {
      double half =
          attempt.status() == Status.JOINT_LIMIT ? HALF_EXCESS : HALF_DISTANCE * room().size();
      return graded(attempt.amount() / half);
    }

    private boolean isRejected(PlacementProblem.Job job, CellCheck layout) {
      Target target = job.studyTarget().target();
      List<Rejected> tried = new ArrayList<>();
      for (RelativeTarget view : job.views()) {
        if (job.views().size() == 1
            || tried.size() < StudyTarget.MOST_SCENES && attemptFreely(job, view).isOk()) {
          QuickCheck quickCheck = layout.quickCheck(target, view.axes(), agreed);
          Attempt attempt = quickCheck.attempt(layout.cell().goalOf(target, view.axes()));
          problem.meter().judged(quickCheck, job.views().size());
          if (attempt.isOk()) {
            return false;
          }
          tried.add(new Rejected(quickCheck, attempt.postures()));
        }
      }
      rejected.add(tried.get(0));
      return true;
    }

    private double measure(Rejected each) {
      return REJECTED
          * each.postures().stream()
              .limit(POSTURES_MEASURED)
              .mapToDouble(posture -> graded(violation(each.quickCheck(), posture)))
              .min()
              .orElse(1);
    }

    private double violation(QuickCheck quickCheck, JointValues posture) {
      problem.meter().measured();
      return quickCheck.violation(posture);
    }
  }
}
