package org.armspan.studies.place;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.armspan.base.StagedWork;

/**
 * Searches for the base poses from which most targets are reached, by descents from many starts. Of
 * many targets, the first round heeds only a few at first.
 */
final class GlobalSearch {
  /** In each round. */
  private static final int SAMPLES = 160;

  private static final int DESCENTS = 8;

  private static final int MOST_ROUNDS = 8;

  /** After a round that reaches no more, the search ends; after so many if it misses only few. */
  private static final int MOST_IDLE_ROUNDS = 3;

  private static final int FEW = 3;

  /** Where a descent begins, and whether it first heeds only reach and limits. */
  private record Start(BasePose basePose, boolean reachFirst, long seed) {}

  private final PlacementProblem problem;
  private final SearchSpace space;
  private final boolean brief;
  private final SplittableRandom random;
  private final List<ScoredPose> scoredPoses = new ArrayList<>();

  /** A brief one gives up after its first round if that misses many targets. */
  GlobalSearch(PlacementProblem problem, long seed, boolean brief) {
    this.brief = brief;
    this.problem = problem;
    space = problem.room();
    random = new SplittableRandom(seed);
  }

  /** The best first. Its work takes up to a share of the study's progress. */
  List<ScoredPose> run(StagedWork stages, double share) {
    int fewest = Integer.MAX_VALUE;
    int idle = 0;
    boolean fewFirst = !brief && problem.jobs().size() > 2 * KeyTargets.ENOUGH;
    for (int round = 0;
        round < MOST_ROUNDS + (fewFirst ? 1 : 0) && idle < patience(fewest);
        round++) {
      double part = share * 0.4 * Math.pow(0.6, round);
      BitSet asked =
          round == 0 && fewFirst
              ? problem.keyJobs(problem.allJobs(), KeyTargets.ENOUGH)
              : problem.allJobs();
      List<Start> starts = starts(round, asked, stages, part / 8);
      stages
          .map(part * 7 / 8, starts, start -> descend(start, asked))
          .forEach(scored -> scored.ifPresent(scoredPoses::add));
      scoredPoses.sort(ScoredPose.BEST_FIRST);
      int now = scoredPoses.isEmpty() ? Integer.MAX_VALUE : scoredPoses.get(0).failures();
      // The first round with all targets is not held to what the one with few has found.
      idle = now < fewest || round == 1 && fewFirst ? 0 : idle + 1;
      fewest = now;
    }
    return scoredPoses;
  }

  /** How many rounds in a row may reach no more. */
  private int patience(int fewestFailures) {
    int avoidable = fewestFailures - problem.hopeless().cardinality();
    if (avoidable == 0
        || brief && !scoredPoses.isEmpty() && avoidable > problem.jobs().size() / 4) {
      return 0;
    }
    return avoidable <= FEW || scoredPoses.isEmpty() ? MOST_IDLE_ROUNDS : 1;
  }

  /** The present base pose or the best so far, and then the best of some samples that lie apart. */
  private List<Start> starts(int round, BitSet asked, StagedWork stages, double share) {
    List<BasePose> samples =
        IntStream.range(0, SAMPLES).mapToObj(i -> space.random(i, random)).toList();
    List<BasePose> ranked =
        stages.map(share, samples, sample -> glance(sample, asked)).stream()
            .flatMap(Optional::stream)
            .sorted(Comparator.comparingDouble(PlacementScorer.Objective.REACH::costOf))
            .map(ScoredPose::basePose)
            .toList();
    List<Start> starts = new ArrayList<>();
    BasePose first =
        round == 0 || scoredPoses.isEmpty() ? space.present() : scoredPoses.get(0).basePose();
    starts.add(new Start(first, round == 0, random.nextLong()));
    for (boolean apart : new boolean[] {true, false}) {
      for (BasePose basePose : ranked) {
        if (starts.size() < DESCENTS
            && starts.stream()
                .allMatch(
                    other ->
                        apart
                            ? space.areDistinct(basePose, other.basePose)
                            : !basePose.equals(other.basePose))) {
          // Reach alone may lead every start to one place, where something is in the way.
          starts.add(new Start(basePose, starts.size() % 4 != 3, random.nextLong()));
        }
      }
    }
    return starts;
  }

  private Optional<ScoredPose> glance(BasePose basePose, BitSet asked) {
    return new PlacementScorer(problem, Map.of(), asked)
        .judge(basePose, PlacementScorer.Objective.REACH, Double.POSITIVE_INFINITY);
  }

  private Optional<ScoredPose> descend(Start start, BitSet asked) {
    return new Descent(problem, new SplittableRandom(start.seed()), asked)
        .from(start.basePose(), start.reachFirst());
  }
}
