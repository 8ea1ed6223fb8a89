package org.armspan.studies.place;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.armspan.base.StagedWork;
import org.armspan.check.CellCheck;
import org.armspan.check.QuickCheck;
import org.armspan.check.TargetResult;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Range;
import org.armspan.kinematics.Turns;
import org.armspan.kinematics.Vector3;

/** Finds where a robot, or a fixture with its targets, should stand. */
public final class BaseSearch {
  /** Round the best base pose, this many places are tried for further candidates. */
  private static final int NEIGHBOURS = 8;

  /** About this many squares make a floor map. */
  private static final int TILES = 900;

  /** A base pose that was found, and its way to the middle of the region that does as well. */
  private record Way(ScoredPose scored, List<BasePose> basePoses) {}

  private final PlacementProblem problem;
  private final SearchSpace space;
  private final int wanted;
  private final Supplier<List<TargetResult>> othersOk;

  /**
   * Prepares a search.
   *
   * @throws IllegalArgumentException with a sentence for the user, if the request does not fit
   */
  public BaseSearch(CellCheck check, PlaceRequest request) {
    this(new PlacementProblem(check, request), request);
  }

  private BaseSearch(PlacementProblem problem, PlaceRequest request) {
    this(problem, request, () -> CandidateVerifier.othersOk(problem));
  }

  /** For a cell that has been changed already, with the other targets that were ok before. */
  BaseSearch(
      PlacementProblem problem, PlaceRequest request, Supplier<List<TargetResult>> othersOk) {
    this.problem = problem;
    this.othersOk = othersOk;
    space = problem.room();
    wanted = request.candidates();
  }

  /** Distinct candidates, the best first; none if there is no room to stand. */
  public List<PlacementCandidate> run(long seed, StagedWork stages) {
    return candidatesOf(new GlobalSearch(problem, seed, false).run(stages, 0.6), stages);
  }

  /** Likewise on the calling thread, sparing most of the work where many targets are missed. */
  List<PlacementCandidate> runBriefly(long seed) {
    return candidatesOf(
        new GlobalSearch(problem, seed, true).run(StagedWork.serial(), 1), StagedWork.serial());
  }

  private List<PlacementCandidate> candidatesOf(List<ScoredPose> scoredPoses, StagedWork stages) {
    if (scoredPoses.isEmpty()) {
      return List.of();
    }
    List<ScoredPose> chosen = new ArrayList<>();
    List<ScoredPose> best =
        scoredPoses.stream()
            .filter(scored -> scored.failures() == scoredPoses.get(0).failures())
            .toList();
    chooseFrom(best, chosen, stages);
    if (chosen.size() < wanted) {
      ScoredPose first = chosen.get(0);
      List<ScoredPose> more = new ArrayList<>(scoredPoses);
      stages
          .map(
              0.02,
              neighboursOf(first),
              at -> new PlacementScorer(problem, first.agreed()).count(at))
          .forEach(scored -> scored.ifPresent(more::add));
      more.removeIf(scored -> scored.failures() == problem.jobs().size());
      more.sort(ScoredPose.BEST_FIRST);
      chooseFrom(more, chosen, stages);
    }
    CandidateVerifier verifier = new CandidateVerifier(problem, othersOk.get());
    return stages.map(0.18, chosen, verifier::candidateOf).stream()
        .sorted(PlacementCandidate.BEST_FIRST)
        .toList();
  }

  /** Adds finds, each moved as far to its middle as leaves it distinct from the earlier ones. */
  private void chooseFrom(
      List<ScoredPose> scoredPoses, List<ScoredPose> chosen, StagedWork stages) {
    List<ScoredPose> taken = new ArrayList<>(chosen);
    for (ScoredPose scored : scoredPoses) {
      if (taken.size() < wanted && isDistinct(scored.basePose(), taken)) {
        taken.add(scored);
      }
    }
    int fewest = taken.get(0).failures();
    List<ScoredPose> fresh = taken.subList(chosen.size(), taken.size());
    for (Way way : stages.map(0.1, fresh, scored -> wayOf(scored, fewest))) {
      ScoredPose scored = way.scored();
      way.basePoses().stream()
          .filter(basePose -> isDistinct(basePose, chosen))
          .reduce((earlier, later) -> later)
          .ifPresent(
              basePose ->
                  chosen.add(new ScoredPose(basePose, scored.missed(), 0, scored.agreed())));
    }
  }

  private boolean isDistinct(BasePose basePose, List<ScoredPose> others) {
    return others.stream().allMatch(other -> space.areDistinct(basePose, other.basePose()));
  }

  /** A find that misses more targets than another is not worth the work of centring. */
  private Way wayOf(ScoredPose scored, int fewestFailures) {
    FeasibleRegion around = new FeasibleRegion(space, problem.doingAsWellAs(scored));
    return new Way(
        scored,
        scored.failures() > fewestFailures
            ? List.of(around.tidy(scored.basePose()))
            : around.wayToMiddle(scored.basePose()));
  }

  private List<BasePose> neighboursOf(ScoredPose scored) {
    return IntStream.range(0, NEIGHBOURS)
        .mapToObj(
            i -> BasePose.heading(Turns.ONE * i / NEIGHBOURS).times(1.35 * space.separation()))
        .map(shift -> space.clamp(scored.basePose().shifted(shift)))
        .toList();
  }

  /**
   * A map of the floor.
   *
   * @param like gives the height, the mounting and a yaw to try; empty for the present ones
   */
  public FloorMap floor(Optional<PlacementCandidate> like, StagedWork stages) {
    BasePose model =
        like.map(candidate -> space.basePoseOf(candidate.pose())).orElse(space.present());
    Area area = space.promisingArea(model);
    double rough =
        Math.max(
            Math.sqrt(area.x().width() * area.y().width() / TILES),
            Math.max(area.x().width(), area.y().width()) * 8 / TILES);
    double spacing = Math.max(1, Math.ceil(rough * 1000)) / 1000;
    Vector3 origin = model.position();
    List<BasePose> basePoses = new ArrayList<>();
    for (double y : lines(area.y(), origin.y(), spacing)) {
      for (double x : lines(area.x(), origin.x(), spacing)) {
        basePoses.add(new BasePose(new Vector3(x, y, origin.z()), model.yaw(), model.mounting()));
      }
    }
    Map<QuickCheck.Topic, Integer> agreed = problem.agreementAt(model);
    return new FloorMap(
        spacing,
        problem.jobs().size(),
        stages.map(1, basePoses, at -> tileAt(at, spacing, agreed)).stream()
            .flatMap(Optional::stream)
            .toList());
  }

  /** A square's pose as a candidate, by the real check; empty if there is no room to stand. */
  public Optional<PlacementCandidate> at(FloorMap.Tile square) {
    BasePose basePose = space.basePoseOf(square.pose());
    // Where both do as well, the yaw that faces the work comes first.
    return Stream.of(space.clamp(basePose.withYaw(space.naturalYaw(basePose))), basePose)
        .flatMap(
            each -> new PlacementScorer(problem, problem.agreementAt(each)).count(each).stream())
        .reduce((first, second) -> second.failures() < first.failures() ? second : first)
        .map(
            scored ->
                new ScoredPose(
                    wayOf(scored, -1).basePoses().get(0), scored.missed(), 0, scored.agreed()))
        .map(new CandidateVerifier(problem, othersOk.get())::candidateOf);
  }

  /** One line passes through the candidate, so that the map shows even a tiny region. */
  private static double[] lines(Range range, double through, double spacing) {
    double first = through + spacing * Math.ceil((range.lower() - through) / spacing - 1e-9);
    return DoubleStream.iterate(first, at -> at <= range.upper() + 1e-9, at -> at + spacing)
        .toArray();
  }

  /** Empty where no part of the square could carry the base. */
  private Optional<FloorMap.Tile> tileAt(
      BasePose square, double spacing, Map<QuickCheck.Topic, Integer> agreed) {
    List<BasePose> within =
        Stream.of(square, square.withYaw(space.naturalYaw(square)))
            .map(space::clamp)
            .filter(each -> isWithin(each.position().minus(square.position()), spacing / 2))
            .distinct()
            .toList();
    PlacementScorer scorer = new PlacementScorer(problem, agreed);
    Optional<ScoredPose> best = Optional.empty();
    for (BasePose basePose : within) {
      if (best.filter(scorer::isPerfect).isEmpty()) {
        best =
            Stream.concat(best.stream(), scorer.count(basePose).stream())
                .min(Comparator.comparingInt(ScoredPose::failures));
      }
    }
    int reached = best.map(scored -> problem.jobs().size() - scored.failures()).orElse(0);
    boolean blocked = best.isEmpty();
    return best.map(ScoredPose::basePose)
        .or(() -> within.stream().findFirst())
        .map(at -> new FloorMap.Tile(space.poseOf(at), groundOf(square, at), reached, blocked));
  }

  private static boolean isWithin(Vector3 shift, double most) {
    return Math.abs(shift.x()) <= most && Math.abs(shift.y()) <= most;
  }

  private Vector3 groundOf(BasePose square, BasePose seated) {
    Pose pose = space.poseOf(seated);
    double level =
        seated
            .seat()
            .filter(seat -> seat.surface().isPresent() && pose.rotation().zAxis().z() > 0.5)
            .map(seat -> seat.footOf(pose).position().z())
            .orElse(Double.NEGATIVE_INFINITY);
    return new Vector3(square.position().x(), square.position().y(), level);
  }
}
