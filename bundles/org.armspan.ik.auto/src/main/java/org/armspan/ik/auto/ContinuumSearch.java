package org.armspan.ik.auto;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.armspan.ik.Guide;
import org.armspan.ik.Request;
import org.armspan.ik.Score;
import org.armspan.ik.support.Merit;
import org.armspan.kinematics.JointValues;

/**
 * Searches a continuum of solutions for what the limits and constraints allow: by samples, by
 * following the least bad of them into gaps that no sample met, and by more samples.
 */
final class ContinuumSearch {
  /** Samples before any is followed up. With one freedom they are about 10° apart. */
  private static final int COARSE = 34;

  /** Starts of an iteration when no sample is a solution, as at the edge of the workspace. */
  private static final int BLIND_STARTS = 12;

  /** Further starts, which reach the stretches along which the held joints hardly move. */
  private static final int FILLING_STARTS = 100;

  static final int OPTIMISER_STEPS = 60;

  private static final int QUICK_STEPS = 15;

  /** How many rejected solutions a search quickly answers with. */
  private static final int QUICK_KEPT = 4;

  /** How many rejected solutions of each branch are scored, to find the least bad. */
  private static final int SCORED = 64;

  /** In radians or metres: of solutions that are nearer to each other, only one is scored. */
  private static final double SCORED_APART = 0.08;

  /** How many branches are searched for a gap in the constraints, at a millisecond a step. */
  private static final int ESCAPES = 3;

  /** Travel decides only between solutions that cost the same. */
  private static final double COST_OF_TRAVEL = 1e-9;

  private final SearchContext context;
  private final Sampler sampler;
  private final Request request;
  private final Guide guide;
  private final SolutionPool pool;
  private final SelfMotion motion;

  ContinuumSearch(SearchContext context, Sampler sampler, Request request) {
    this.context = context;
    this.sampler = sampler;
    this.request = request;
    guide = request.guide();
    pool = new SolutionPool(request);
    motion = new SelfMotion(context.optimiser(), request);
  }

  /** One solution, or the best of each branch; where none is allowed, the least bad of each. */
  List<JointValues> run(List<JointValues> known) {
    boolean one = request.aim() == Request.Aim.ONE;
    pool.addAll(known);
    sample(0, Math.min(COARSE, sampler.budget()), one);
    if (pool.allowed().isEmpty() && guide.isQuickSearch()) {
      return hastily();
    }
    if (pool.allowed().isEmpty()) {
      followUp();
    }
    if (one && pool.allowed().isPresent()) {
      return List.of(pool.allowed().get());
    }
    return branches().stream().map(this::bestOf).toList();
  }

  private void sample(int from, int to, boolean untilAllowed) {
    for (int i = from; i < to && !(untilAllowed && pool.allowed().isPresent()); i++) {
      if (!request.isCancelled()) {
        pool.addAll(sampler.sample(i, request));
      }
    }
  }

  /** Only the sample nearest to the limits is followed up, and none is scored. */
  private List<JointValues> hastily() {
    pool.best(1).stream()
        .filter(entry -> !entry.merit().isInRange())
        .forEach(
            entry ->
                context.withinLimits(entry.posture, request, QUICK_STEPS).ifPresent(pool::add));
    return pool.allowed()
        .map(List::of)
        .orElseGet(() -> pool.best(QUICK_KEPT).stream().map(entry -> entry.posture).toList());
  }

  private void followUp() {
    pressIntoLimits();
    if (pool.allowed().isEmpty()) {
      iterateBlindly(0, BLIND_STARTS);
      sample(COARSE, sampler.budget(), true);
      iterateBlindly(BLIND_STARTS, pool.isEmpty() ? 0 : FILLING_STARTS);
    }
    if (pool.allowed().isEmpty()) {
      pressIntoLimits();
      escapeConstraints();
    }
  }

  private Collection<List<SolutionPool.Entry>> branches() {
    return pool.byBranch(context::branchOf);
  }

  private void pressIntoLimits() {
    for (List<SolutionPool.Entry> branch : branches()) {
      branch.stream()
          .filter(entry -> !entry.merit().isInRange())
          .forEach(
              entry ->
                  context
                      .withinLimits(entry.posture, request, OPTIMISER_STEPS)
                      .ifPresent(pool::add));
    }
  }

  private void iterateBlindly(int from, int to) {
    boolean empty = pool.isEmpty();
    for (int i = from; i < to && pool.allowed().isEmpty(); i++) {
      JointValues start = context.start(i, request);
      context
          .withinLimits(start, request, OPTIMISER_STEPS)
          .or(() -> empty ? context.anywhere(start, request, OPTIMISER_STEPS) : Optional.empty())
          .ifPresent(pool::add);
    }
  }

  private void escapeConstraints() {
    if (!guide.hasConstraints()) {
      return;
    }
    List<SolutionPool.Entry> leastBad =
        branches().stream()
            .flatMap(branch -> leastViolating(branch).stream())
            .sorted(Comparator.comparing(SolutionPool.Entry::score, Score.BEST_FIRST))
            .limit(ESCAPES)
            .toList();
    for (SolutionPool.Entry entry : leastBad) {
      if (pool.allowed().isEmpty() && !request.isCancelled()) {
        pool.add(motion.lower(entry.posture, fenced(guide::violation), SelfMotion.Effort.DEAR));
      }
    }
  }

  /** Of some solutions from all over a branch that only the constraints reject. */
  private Optional<SolutionPool.Entry> leastViolating(List<SolutionPool.Entry> branch) {
    List<SolutionPool.Entry> apart = new ArrayList<>();
    for (SolutionPool.Entry entry : branch) {
      if (entry.merit().isInRange()
          && isApart(entry.posture, apart)
          && guide.hasWantedBranch(entry.posture)) {
        apart.add(entry);
      }
    }
    int stride = apart.size() / SCORED + 1;
    return IntStream.iterate(0, i -> i < apart.size(), i -> i + stride)
        .mapToObj(apart::get)
        .min(Comparator.comparing(SolutionPool.Entry::score, Score.BEST_FIRST));
  }

  /** The latest are asked first: they are as far from the start, and so most often near. */
  private boolean isApart(JointValues posture, List<SolutionPool.Entry> others) {
    for (int i = others.size() - 1; i >= 0; i--) {
      if (request.limits().gap(posture, others.get(i).posture) <= SCORED_APART) {
        return false;
      }
    }
    return true;
  }

  /** A measure that is endless past the limits and on a branch that is not wanted. */
  private ToDoubleFunction<JointValues> fenced(ToDoubleFunction<JointValues> measure) {
    return posture ->
        Merit.of(posture, request).isInRange() && guide.hasWantedBranch(posture)
            ? measure.applyAsDouble(posture)
            : Double.POSITIVE_INFINITY;
  }

  private JointValues bestOf(List<SolutionPool.Entry> branch) {
    Stream<SolutionPool.Entry> allowed = branch.stream().filter(SolutionPool.Entry::isAllowed);
    Optional<SolutionPool.Entry> best =
        guide.hasCosts()
            ? allowed.min(Comparator.comparing(SolutionPool.Entry::score, Score.BEST_FIRST))
            : allowed.findFirst();
    if (best.isPresent()) {
      return guide.hasCosts() ? cheapest(best.get().posture) : best.get().posture;
    }
    return leastViolating(branch)
        .map(entry -> entry.posture)
        .orElseGet(() -> leastPastLimits(branch.get(0).posture));
  }

  private JointValues cheapest(JointValues from) {
    String branch = context.branchOf(from);
    return motion.lower(
        from,
        fenced(
            posture -> {
              Score score = guide.score(posture);
              return score.isAllowed() && context.branchOf(posture).equals(branch)
                  ? score.cost() + COST_OF_TRAVEL * Merit.of(posture, request).travel()
                  : Double.POSITIVE_INFINITY;
            }),
        SelfMotion.Effort.DEAR);
  }

  /** The amount matters only to a verdict of failure. */
  private JointValues leastPastLimits(JointValues from) {
    return pool.allowed().isPresent()
        ? from
        : motion.lower(from, each -> Merit.of(each, request).excess(), SelfMotion.Effort.CHEAP);
  }
}
