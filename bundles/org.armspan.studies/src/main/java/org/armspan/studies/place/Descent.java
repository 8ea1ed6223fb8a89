package org.armspan.studies.place;

import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * The stages by which one base pose is improved.
 *
 * @param asked the jobs that it heeds; not to be changed
 */
record Descent(PlacementProblem problem, SplittableRandom random, BitSet asked) {
  /** The base poses that each stage may try. */
  private static final int REACH_BUDGET = 200;

  private static final int RULES_BUDGET = 160;
  private static final int COUNT_BUDGET = 50;

  /** Shares of the arm's size. */
  private static final double FIRST_STEP = 0.1;

  private static final double LATER_STEP = 0.03;

  /** How often, and how many at a time, a descent takes in the targets that it has missed. */
  private static final int MOST_WIDENINGS = 8;

  private static final int TAKEN_IN = 12;

  Descent(PlacementProblem problem, SplittableRandom random) {
    this(problem, random, problem.allJobs());
  }

  /**
   * All the stages, scored on all jobs. As long as it reaches those that it heeds and misses
   * others, it takes some of these in and goes on. The few that are hardest decide the place.
   */
  Optional<ScoredPose> from(BasePose start, boolean reachFirst) {
    Optional<ScoredPose> ofSome =
        underRules(reachFirst ? intoReach(start).end() : start, reachFirst);
    if (asked.cardinality() == problem.jobs().size()) {
      return ofSome;
    }
    BitSet wider = (BitSet) asked.clone();
    Optional<ScoredPose> best = Optional.empty();
    for (int i = 0; ofSome.isPresent(); i++) {
      ScoredPose found = ofSome.get();
      PlacementScorer whole = new PlacementScorer(problem, found.agreed());
      ScoredPose ofAll = whole.count(found.basePose()).orElseThrow();
      best = Optional.of(best.filter(old -> old.failures() <= ofAll.failures()).orElse(ofAll));
      if (whole.isPerfect(ofAll) || !whole.isPerfect(found) || i == MOST_WIDENINGS) {
        break;
      }
      wider.or(problem.keyJobs(ofAll.missed(), TAKEN_IN));
      ofSome = new Descent(problem, random, wider).underRules(found.basePose(), true);
    }
    return best;
  }

  /** Heeds only reach and limits, and gives the search that has ended. */
  LocalSearch intoReach(BasePose from) {
    PlacementScorer free = new PlacementScorer(problem, Map.of(), asked);
    LocalSearch search =
        new LocalSearch(free, PlacementScorer.Objective.REACH, from, FIRST_STEP, random);
    search.run(REACH_BUDGET);
    return search;
  }

  /**
   * Heeds collisions and rules too; empty if it finds no room to stand.
   *
   * @param near whether it starts near the end, so that small steps will do
   */
  Optional<ScoredPose> underRules(BasePose from, boolean near) {
    PlacementScorer scorer = new PlacementScorer(problem, problem.agreementAt(from), asked);
    double step = near ? LATER_STEP : FIRST_STEP;
    return new LocalSearch(scorer, PlacementScorer.Objective.AMOUNTS, from, step, random)
        .run(RULES_BUDGET)
        .flatMap(
            scored ->
                scorer.isPerfect(scored) || scorer.isSpent()
                    ? Optional.of(scored)
                    : new LocalSearch(
                            scorer,
                            PlacementScorer.Objective.COUNT,
                            scored.basePose(),
                            LATER_STEP,
                            random)
                        .run(COUNT_BUDGET));
  }
}
