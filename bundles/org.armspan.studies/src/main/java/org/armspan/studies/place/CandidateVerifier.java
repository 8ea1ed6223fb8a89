package org.armspan.studies.place;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.armspan.cell.Target;
import org.armspan.check.CellCheck;
import org.armspan.check.QuickCheck;
import org.armspan.check.TargetResult;
import org.armspan.ik.Status;
import org.armspan.kinematics.Joint;
import org.armspan.kinematics.JointType;
import org.armspan.kinematics.JointValues;
import org.armspan.kinematics.Range;
import org.armspan.scene.Nearest;
import org.armspan.studies.Change;

/** Turns a scored pose into a {@link PlacementCandidate} by the real check of the changed cell. */
final class CandidateVerifier {
  private final PlacementProblem problem;
  private final List<TargetResult> othersOk;

  /** The second argument is from {@link #othersOk}, for the cell before any change. */
  CandidateVerifier(PlacementProblem problem, List<TargetResult> othersOk) {
    this.problem = problem;
    this.othersOk = othersOk;
  }

  /** The results of the targets that do not count, and that are ok as the cell is. */
  static List<TargetResult> othersOk(PlacementProblem problem) {
    return problem.others().stream()
        .map(problem.check()::check)
        .filter(CandidateVerifier::isOk)
        .toList();
  }

  PlacementCandidate candidateOf(ScoredPose scored) {
    return candidateOf(scored, false, FeasibleRegion.farthestIn(problem.room()));
  }

  /**
   * Likewise with less work: what a quick attempt misses counts as missed, since a failure is what
   * takes the check long.
   *
   * @param farthest in metres: how much slack is sought; zero to leave it unmeasured
   */
  PlacementCandidate briefCandidateOf(ScoredPose scored, double farthest) {
    return candidateOf(scored, true, farthest);
  }

  private PlacementCandidate candidateOf(ScoredPose scored, boolean brief, double farthest) {
    BitSet unasked = brief ? scored.missed() : new BitSet();
    Change change = problem.changeTo(scored.basePose());
    CellCheck after = problem.check().rearranged(change.applyTo(problem.check().cell()));
    List<Target> targets = problem.jobs().stream().map(job -> job.studyTarget().target()).toList();
    List<TargetResult> reached = new ArrayList<>();
    BitSet missed = (BitSet) unasked.clone();
    for (int i = unasked.nextClearBit(0); i < targets.size(); i = unasked.nextClearBit(i + 1)) {
      TargetResult result = checked(after, targets.get(i));
      missed.set(i, !isOk(result));
      if (isOk(result)) {
        reached.add(result);
      }
    }
    PlacementCandidate.Slack slack = PlacementCandidate.Slack.UNMEASURED;
    if (farthest > 0) {
      slack = reached.isEmpty() ? PlacementCandidate.Slack.NONE : slackOf(scored, missed, farthest);
    }
    return new PlacementCandidate(
        problem.room().poseOf(scored.basePose()),
        change,
        problem.standsOn(scored.basePose()),
        targets.size(),
        missed.stream().mapToObj(i -> targets.get(i).name()).toList(),
        (int)
            othersOk.stream()
                .filter(
                    other -> brief ? !isStillOk(other, after) : !isOk(after.check(other.target())))
                .count(),
        slack,
        reached.stream()
            .mapToDouble(CandidateVerifier::limitMargin)
            .min()
            .orElse(Double.POSITIVE_INFINITY),
        clearanceOf(reached));
  }

  /** With the external axes where they were. */
  private boolean isStillOk(TargetResult before, CellCheck after) {
    Target target = before.target();
    QuickCheck quick = after.quickCheck(target, before.axes(), Map.of());
    boolean ok = quick.attempt(after.cell().goalOf(target, before.axes())).isOk();
    problem.meter().judged(quick, 1 + before.axes().size());
    return ok;
  }

  private TargetResult checked(CellCheck check, Target target) {
    TargetResult result = check.check(target);
    problem.meter().checked(!check.cell().freeAxesOf(target).isEmpty(), isOk(result));
    return result;
  }

  private static boolean isOk(TargetResult result) {
    return result.status() == Status.OK;
  }

  /** A target that only the whole search reaches is asked of the real check here too. */
  private PlacementCandidate.Slack slackOf(ScoredPose scored, BitSet missed, double farthest) {
    BitSet left = (BitSet) missed.clone();
    left.or(scored.missed());
    List<Target> marginal =
        scored.missed().stream()
            .filter(i -> !missed.get(i))
            .mapToObj(i -> problem.jobs().get(i).studyTarget().target())
            .toList();
    PlacementScorer scorer = new PlacementScorer(problem, scored.agreed());
    return new FeasibleRegion(
            problem.room(),
            (basePose, thoroughly) ->
                problem.hitsNothing(basePose)
                    && scorer.reachesAll(basePose, left, thoroughly)
                    && areOk(marginal, basePose),
            farthest)
        .slackAt(scored.basePose());
  }

  private boolean areOk(List<Target> targets, BasePose basePose) {
    if (targets.isEmpty()) {
      return true;
    }
    CellCheck layout = problem.layoutAt(basePose);
    CellCheck check = layout.rearranged(layout.cell().withTargets(targets));
    return targets.stream().allMatch(target -> isOk(check.check(target)));
  }

  private static double limitMargin(TargetResult result) {
    List<Joint> joints = result.workplace().robot().model().chain().joints();
    JointValues posture = result.posture().orElseThrow();
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < joints.size(); i++) {
      Range range = joints.get(i).range();
      if (joints.get(i).type() == JointType.REVOLUTE) {
        double value = posture.get(i);
        least = Math.min(least, Math.min(value - range.lower(), range.upper() - value));
      }
    }
    return least;
  }

  private static double clearanceOf(List<TargetResult> reached) {
    double least = Double.POSITIVE_INFINITY;
    for (TargetResult result : reached) {
      least =
          result
              .workplace()
              .obstacles()
              .nearest(result.posture().orElseThrow(), least)
              .map(Nearest::distance)
              .orElse(least);
    }
    return least;
  }
}
