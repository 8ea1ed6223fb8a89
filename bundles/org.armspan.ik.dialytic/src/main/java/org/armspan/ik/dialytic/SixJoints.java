package org.armspan.ik.dialytic;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.armspan.ik.Answer;
import org.armspan.ik.Request;
import org.armspan.kinematics.Chain;
import org.armspan.kinematics.JointValues;
import org.armspan.kinematics.Pose;

/** Every solution of a full pose, for a chain of six joints. */
final class SixJoints implements PoseSolver {
  /** With this conditioning, eigenvalues have digits to spare. */
  private static final double GOOD = 1e-5;

  /** Below this conditioning, eigenvalues say nothing. */
  private static final double USELESS = 1e-11;

  /** A change of the goal by e moves a double root by about this times √(e / conditioning). */
  private static final double SPREAD = 2;

  /** How far from real rounding alone may take a multiple root. */
  private static final double LEAST_BAND = 1e-3;

  /** The sizes by which loops are bent in turn: small keeps roots near, large keeps them sharp. */
  private static final double[] BENDS = {1e-5, 1e-4, 1e-6, 1e-3, 1e-5, 1e-4, 1e-7, 1e-3};

  /** A bent loop is well enough conditioned at this share of the size of its bend. */
  private static final double GOOD_PER_BEND = 1e-3;

  /** A root that is repeated or nearly real is slow to resolve, so its ordering is worth less. */
  private static final double WORTH_PER_DOUBT = 0.3;

  private static final double LEAST_WORTH = 0.01;
  private static final double USUAL_BAND = 0.05;

  private static final int SAMPLE_POSES = 2;

  private final LinkSequence links;
  private final Polisher polisher;
  private final Elimination elimination;
  private final boolean hasFullRank;

  /** Best first. */
  private final List<Ordering> orderings;

  /** Those that the chain's geometry does not make degenerate at every pose. */
  private final List<Ordering> regularOrderings;

  private int eliminations;

  /** The elimination is scratch, which several chains on one thread may share. */
  SixJoints(Chain chain, Elimination elimination) {
    this.elimination = elimination;
    links = new LinkSequence(chain);
    polisher = new Polisher(chain);
    hasFullRank = JacobianRank.hasFullRank(chain);
    Map<Ordering, Double> conditioning = new LinkedHashMap<>();
    Map<Ordering, Long> doubts = new HashMap<>();
    for (JointValues posture : JacobianRank.postures(chain, SAMPLE_POSES)) {
      ClosureLoop loop = links.closedAt(chain.forward(posture));
      for (Ordering ordering : Ordering.ALL) {
        if (ordering.suits(loop)) {
          double sample = elimination.build(loop, ordering);
          conditioning.merge(ordering, Math.sqrt(sample), (first, second) -> first * second);
          doubts.merge(
              ordering, sample > GOOD ? elimination.doubtfulRoots(USUAL_BAND) : 0, Long::sum);
        }
      }
    }
    ToDoubleFunction<Ordering> mean = ordering -> conditioning.getOrDefault(ordering, 0.0);
    ToDoubleFunction<Ordering> worth =
        o ->
            mean.applyAsDouble(o)
                * Math.max(LEAST_WORTH, Math.pow(WORTH_PER_DOUBT, doubts.getOrDefault(o, 0L)));
    orderings =
        conditioning.keySet().stream()
            .sorted(Comparator.comparingDouble(worth).reversed())
            .toList();
    regularOrderings = orderings.stream().filter(o -> mean.applyAsDouble(o) > USELESS).toList();
  }

  @Override
  public Answer solve(Pose goal, Request request) {
    DistinctSolutions findings = new DistinctSolutions(polisher, request);
    ClosureLoop loop = links.closedAt(goal);
    double play = links.play(request.tolerance());
    eliminations = 0;
    if (loop.overstretch() > play) {
      findings.add(polisher.fromAfar(request.start().toArray()));
      return findings.answer(true);
    }
    boolean exhaustive =
        solveAsItIs(loop, play, findings, request) || solveBent(loop, findings, request);
    if (findings.count() == 0) {
      int guesses = request.aim() == Request.Aim.NEAREST ? Pencil.SIZE : 1;
      findings.add(eliminations > 0 ? elimination.nearestToReal(guesses) : List.of());
      findings.add(polisher.unmoved(request.start().toArray()));
    }
    return findings.answer(exhaustive && hasFullRank).withIterations(eliminations);
  }

  /** Whether an elimination of the loop itself accounts for every root. */
  private boolean solveAsItIs(
      ClosureLoop loop, double play, DistinctSolutions findings, Request request) {
    double conditioning =
        regularOrderings.isEmpty() ? 0 : elimination.buildBest(loop, regularOrderings, 10 * GOOD);
    if (conditioning < USELESS) {
      return false;
    }
    double band = Math.max(LEAST_BAND, SPREAD * Math.sqrt(play / conditioning));
    Elimination.Roots roots = elimination.roots(band);
    boolean clean = gather(roots, findings, request);
    return clean && roots.isComplete() && conditioning >= GOOD;
  }

  /**
   * Solves general loops beside this one, whose roots lie beside its isolated solutions and on its
   * families, until further ones bring nothing new. Complex roots count too: those on a family can
   * be far from its real members.
   */
  private boolean solveBent(ClosureLoop loop, DistinctSolutions findings, Request request) {
    SplittableRandom random = new SplittableRandom(request.seed());
    int agreeing = 0;
    for (int i = 0; i < BENDS.length && !request.isCancelled(); i++) {
      ClosureLoop bent = loop.bent(BENDS[i], random);
      if (elimination.buildBest(bent, orderings, GOOD_PER_BEND * BENDS[i]) < USELESS) {
        continue;
      }
      int known = findings.count();
      Elimination.Roots roots = elimination.roots(1);
      gather(roots, findings, request);
      agreeing = (findings.count() > known ? 0 : agreeing) + (roots.isComplete() ? 1 : 0);
      boolean plain = findings.isRegular() && findings.count() % 2 == 0 && findings.count() > 0;
      if (agreeing >= (plain ? 2 : 3)) {
        return true;
      }
    }
    return false;
  }

  private boolean gather(Elimination.Roots roots, DistinctSolutions findings, Request request) {
    boolean clean = findings.add(roots.list());
    eliminations++;
    findings.leastError().ifPresent(request.guide()::trace);
    return clean;
  }
}
