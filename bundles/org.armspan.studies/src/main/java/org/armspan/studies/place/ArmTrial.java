package org.armspan.studies.place;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.armspan.cell.RobotModel;
import org.armspan.cell.Target;
import org.armspan.check.CellCheck;
import org.armspan.check.TargetResult;
import org.armspan.kinematics.Chain;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Turns;
import org.armspan.studies.Change;

/**
 * The search for one arm's place, in small steps whose work is counted. In a cell with many targets
 * it searches with a few, and takes in those that turn out to be missed. One thread uses it at a
 * time.
 */
final class ArmTrial {
  /** The random base poses that a later descent starts from the best of. */
  private static final int SAMPLES = 16;

  private static final int MOST_REPAIRS = 1;
  private static final int TAKEN_IN = 6;

  /**
   * In metres. It is centred within more than the slack that counts, so that it gets all of that.
   */
  private static final double CENTRING = 2 * RobotCandidate.ENOUGH;

  /** The corners of a polygon that holds the circle of the slack that counts, and their radius. */
  private static final int RAYS = 6;

  private static final double AMPLE = 1.2 * RobotCandidate.ENOUGH;

  private final Screening.Screened arm;
  private final CellCheck check;
  private final PlacementProblem before;
  private final String robot;
  private final WorkMeter meter;
  private final SplittableRandom random;
  private final int total;
  private List<Target> targets;
  private Optional<CellCheck> swapped = Optional.empty();
  private Optional<PlacementProblem> prepared = Optional.empty();
  private Optional<ScoredPose> best = Optional.empty();
  private Optional<PlacementProblem> ofAll = Optional.empty();
  private Optional<ScoredPose> confirmed = Optional.empty();
  private Optional<String> fault = Optional.empty();
  private int descents;

  /** For some of the robot's targets, of which it has a total. */
  ArmTrial(
      Screening.Screened arm,
      PlacementProblem before,
      String robot,
      List<Target> targets,
      int total,
      long seed) {
    this.arm = arm;
    this.before = before;
    check = before.check();
    this.robot = robot;
    this.targets = targets;
    this.total = total;
    meter = WorkMeter.of(arm.arm().joints().chain(), targets);
    random = new SplittableRandom(seed);
  }

  Screening.Screened arm() {
    return arm;
  }

  double reach() {
    return arm.reach();
  }

  /**
   * Whether it has six axes and is quick to solve, so that it can stand for the arms of its size.
   */
  boolean isOrdinary() {
    Chain chain = arm.arm().joints().chain();
    return chain.size() == 6 && WorkMeter.hasClosedForm(chain);
  }

  long spent() {
    return meter.spent();
  }

  int descents() {
    return descents;
  }

  /** Why the cell does not take this arm, as when a rule names a joint that it lacks. */
  Optional<String> fault() {
    return fault;
  }

  boolean isTried() {
    return spent() > 0;
  }

  /** How many targets it misses that some arm could reach; more than all if it has no place yet. */
  int misses() {
    return confirmed
        .map(scored -> scored.failures() - whole().hopeless().cardinality())
        .orElseGet(this::missesOfFew);
  }

  private int missesOfFew() {
    return best.map(scored -> scored.failures() - problem().hopeless().cardinality())
        .orElse(total + 1);
  }

  /** Those that it searches with. */
  List<Target> targets() {
    return targets;
  }

  /** Before its first step, takes over the targets that another arm has come to search with. */
  void searchWith(List<Target> others) {
    targets = isTried() ? targets : others;
  }

  /**
   * If it misses no more than so many of the few targets, tries all, and searches on if need be.
   */
  void confirm(int misses, long allowance) {
    if (total > KeyTargets.ENOUGH && best.isPresent() && missesOfFew() <= misses) {
      ScoredPose found = repaired(onAll(best.get()), allowance);
      if (confirmed.isEmpty() || found.failures() < confirmed.get().failures()) {
        confirmed = Optional.of(found);
      }
    }
  }

  /** Its best place so far, in the cell's frame. */
  Optional<Pose> place() {
    return best.map(scored -> problem().room().poseOf(scored.basePose()));
  }

  /** Runs a step. A refusal of the cell ends the trial. */
  void guarded(Runnable step) {
    try {
      step.run();
    } catch (IllegalArgumentException e) {
      fault = Optional.of(String.valueOf(e.getMessage()));
      best = Optional.empty();
      confirmed = Optional.empty();
    }
  }

  /** Tries some places as they are, until one misses nothing. */
  void glance(List<Pose> places, long allowance) {
    SearchSpace space = problem().room();
    meter.allow(allowance);
    places.forEach(place -> glance(space.clamp(space.basePoseOf(place))));
  }

  private void glance(BasePose at) {
    if (missesOfFew() > 0) {
      keep(new PlacementScorer(problem(), problem().agreementAt(at)).count(at));
    }
  }

  /**
   * Descends once: first from its best place, and later from random ones.
   *
   * @param rivals the fewest misses of any arm. With more by its reach alone, it is not searched on
   */
  void descend(long allowance, int rivals) {
    meter.allow(allowance);
    PlacementProblem problem = problem();
    BasePose from = descents == 0 && best.isPresent() ? best.get().basePose() : sampled();
    descents++;
    Descent descent = new Descent(problem, random);
    for (ScoredPose inReach : descent.intoReach(from).best().stream().toList()) {
      if (inReach.failures() - problem.hopeless().cardinality() <= rivals) {
        keep(descent.underRules(inReach.basePose(), true));
      } else {
        glance(inReach.basePose());
      }
    }
  }

  private BasePose sampled() {
    PlacementScorer scorer = new PlacementScorer(problem(), Map.of());
    BasePose from = problem().room().present();
    double cost = Double.POSITIVE_INFINITY;
    for (int i = 0; i < SAMPLES && !meter.isSpent(); i++) {
      BasePose sample = problem().room().random(SAMPLES * descents + i, random);
      Optional<ScoredPose> scored =
          problem().canStand(sample)
              ? scorer.judge(sample, PlacementScorer.Objective.REACH, cost)
              : Optional.empty();
      if (scored.isPresent()) {
        from = sample;
        cost = PlacementScorer.Objective.REACH.costOf(scored.get());
      }
    }
    return from;
  }

  private void keep(Optional<ScoredPose> scored) {
    if (scored.isPresent() && (best.isEmpty() || scored.get().failures() < best.get().failures())) {
      best = scored;
    }
  }

  /**
   * Its place by the real check of all targets. It must have one.
   *
   * @param allowance for moving it to where it has slack; zero to take the place as it is, with no
   *     slack
   */
  RobotCandidate candidate(long allowance, List<TargetResult> othersOk) {
    PlacementProblem whole = whole();
    ScoredPose found = confirmed.orElseGet(() -> onAll(best.orElseThrow()));
    if (allowance > 0) {
      ScoredPose middle = onAll(centred(best.orElseThrow(), allowance));
      found = middle.failures() <= found.failures() ? middle : found;
    } else {
      found =
          found.at(
              new FeasibleRegion(whole.room(), whole.doingAsWellAs(found)).tidy(found.basePose()));
    }
    PlacementCandidate place =
        new CandidateVerifier(whole, othersOk)
            .briefCandidateOf(found, allowance > 0 ? RobotCandidate.ENOUGH : 0);
    String remark =
        descents == 0 && !place.missed().isEmpty()
            ? "it was tried only where other arms stand"
            : "";
    RobotModel model = swapped().cell().robot(robot).model();
    return arm.at(swapTo(model), model, place, remark);
  }

  /** Takes in the targets that the few did not stand for, and searches again. */
  private ScoredPose repaired(ScoredPose first, long allowance) {
    ScoredPose found = first;
    for (int i = 0; i < MOST_REPAIRS && found.failures() > best.orElseThrow().failures(); i++) {
      List<Target> missed =
          found.missed().stream()
              .mapToObj(job -> whole().jobs().get(job).studyTarget().target())
              .filter(target -> !targets.contains(target))
              .toList();
      targets =
          Stream.concat(targets.stream(), KeyTargets.of(check.cell(), missed, TAKEN_IN).stream())
              .toList();
      prepared = Optional.empty();
      best = Optional.empty();
      descents = 0;
      meter.allowAll();
      glance(found.basePose());
      descend(allowance, total);
      ScoredPose next = onAll(best.orElseThrow());
      found = next.failures() < found.failures() ? next : found;
    }
    return found;
  }

  /** One that has all the slack that counts stays where it is. */
  private ScoredPose centred(ScoredPose scored, long allowance) {
    meter.allow(2 * allowance);
    FeasibleRegion.Condition holds = problem().doingAsWellAs(scored);
    FeasibleRegion region =
        new FeasibleRegion(
            problem().room(),
            (at, thoroughly) -> !meter.isSpent() && holds.holdsAt(at, thoroughly),
            CENTRING);
    BasePose tidy = region.tidy(scored.basePose());
    if (IntStream.range(0, RAYS)
        .mapToObj(i -> BasePose.heading(Turns.ONE * i / RAYS).times(AMPLE))
        .allMatch(shift -> holds.test(tidy.shifted(shift)))) {
      return scored.at(tidy);
    }
    List<BasePose> way = region.wayToMiddle(tidy);
    return scored.at(way.get(way.size() - 1));
  }

  private ScoredPose onAll(ScoredPose scored) {
    meter.allowAll();
    return whole() == problem()
        ? scored
        : new PlacementScorer(whole(), scored.agreed()).count(scored.basePose()).orElseThrow();
  }

  private PlacementProblem whole() {
    if (total > KeyTargets.ENOUGH && ofAll.isEmpty()) {
      ofAll = Optional.of(new PlacementProblem(swapped(), arm.request(), meter, before));
    }
    return ofAll.orElseGet(this::problem);
  }

  private Change swapTo(RobotModel model) {
    return arm.arm().swap(robot, model, check.cell().robot(robot).placement().pose());
  }

  private CellCheck swapped() {
    if (swapped.isEmpty()) {
      meter.prepared(targets.stream().map(check.cell()::tipOf).distinct().count());
      Change swap = swapTo(arm.arm().shaped().get());
      swapped = Optional.of(check.rearranged(swap.applyTo(check.cell())));
    }
    return swapped.get();
  }

  private PlacementProblem problem() {
    if (prepared.isEmpty()) {
      CellCheck all = swapped();
      prepared =
          Optional.of(
              new PlacementProblem(
                  total > KeyTargets.ENOUGH ? all.rearranged(all.cell().withTargets(targets)) : all,
                  arm.request(),
                  meter,
                  before));
    }
    return prepared.get();
  }
}
