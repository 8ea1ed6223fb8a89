package org.armspan.studies.place;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.armspan.cell.Cell;
import org.armspan.cell.Obstacle;
import org.armspan.cell.Robot;
import org.armspan.cell.Target;
import org.armspan.check.CellCheck;
import org.armspan.check.QuickCheck;
import org.armspan.kinematics.Chain;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Vector3;
import org.armspan.scene.Bounds;
import org.armspan.studies.Change;
import org.armspan.studies.internal.FootprintCheck;
import org.armspan.studies.internal.StudyTarget;
import org.armspan.studies.internal.TipCloud;
import org.armspan.studies.internal.ToolClearance;
import org.armspan.studies.support.BaseSupport;
import org.armspan.studies.support.Pedestal;
import org.armspan.studies.support.Seat;
import org.armspan.studies.support.SeatedBase;

/** One request in one cell: what moves, where it may go, and the targets that count. */
final class PlacementProblem {
  /** A target that counts, with a view of it for each setting of the external axes. */
  record Job(
      StudyTarget studyTarget,
      QuickCheck quickCheck,
      List<RelativeTarget> views,
      boolean hopeless) {}

  /** So many postures show the size of an arm to within a tenth. */
  private static final int FEW_POSTURES = 150;

  /** In metres: how far links, tools and parts may stand out from an arm. */
  private static final double BULK = 1;

  private final CellCheck check;
  private final Cell bare;
  private final MovedItem moved;
  private final List<Job> jobs = new ArrayList<>();
  private final List<Target> others = new ArrayList<>();
  private final BitSet hopeless = new BitSet();
  private final Pose carrier;
  private final Pose now;

  /** A frame has the one, and a robot the other. */
  private final Optional<FootprintCheck> footprint;

  private final Optional<Pedestal> pedestal;
  private final Optional<BaseSupport> support;
  private final SearchSpace space;
  private final WorkMeter meter;

  /** Of the cell without its targets, and without what no arm at a target can come near. */
  private final CellCheck layout;

  /**
   * Prepares a request.
   *
   * @throws IllegalArgumentException with a sentence for the user, if it does not fit the cell
   */
  PlacementProblem(CellCheck check, PlaceRequest request) {
    this(check, request, WorkMeter.FREE, robot -> Pedestal.under(check.scene(), robot));
  }

  /** Likewise for another model in the stead of a problem's robot, on the same pedestal. */
  PlacementProblem(
      CellCheck check, PlaceRequest request, WorkMeter meter, PlacementProblem before) {
    this(check, request, meter, robot -> before.pedestal);
  }

  private PlacementProblem(
      CellCheck check,
      PlaceRequest request,
      WorkMeter meter,
      Function<Robot, Optional<Pedestal>> pedestalOf) {
    this.check = check;
    this.meter = meter;
    Cell cell = check.cell();
    bare = cell.withTargets(List.of());
    if (cell.robots().isEmpty()) {
      throw new IllegalArgumentException("the cell has no robot");
    }
    Robot robot = request.robot().map(cell::robot).orElse(cell.robots().get(0));
    moved = request.frame().map(name -> MovedItem.ofFrame(cell, name)).orElse(MovedItem.of(robot));
    pedestal = moved.isRobot() ? pedestalOf.apply(robot) : Optional.empty();
    support =
        moved.isRobot()
            ? Optional.of(new BaseSupport(check.scene(), robot, pedestal))
            : Optional.empty();
    boolean allCount = request.frame().isPresent() && request.robot().isEmpty();
    for (Target target : cell.targets()) {
      if (allCount || cell.robotFor(target).name().equals(robot.name())) {
        jobs.add(jobOf(target));
        hopeless.set(jobs.size() - 1, jobs.get(jobs.size() - 1).hopeless());
      } else {
        others.add(target);
      }
    }
    carrier = moved.carrier(cell, Map.of());
    now = carrier.times(moved.placement().pose());
    footprint =
        moved.isRobot()
            ? Optional.empty()
            : Optional.of(new FootprintCheck(check.scene(), moved.load(cell)::contains, Vector3.Z));
    space = roomFor(request, robot);
    layout = NearbyLayout.within(withinReach(), check, this::moves);
  }

  /** An arm lies between its base and its target, and only one of the two is moved. */
  private Bounds withinReach() {
    List<Vector3> ends = new ArrayList<>();
    double clearance = 0;
    for (Job job : jobs) {
      Target target = job.studyTarget().target();
      for (RelativeTarget view : job.views()) {
        ends.add(bare.goalOf(target, view.axes()).position());
        ends.add(bare.poseOf(bare.robotFor(target).placement(), view.axes()).position());
      }
      clearance = Math.max(clearance, check.contactRulesAt(target).greatestClearance());
    }
    return Bounds.of(ends).grown(2 * space.size() + BULK + clearance);
  }

  private Job jobOf(Target target) {
    StudyTarget studyTarget = StudyTarget.of(bare, target);
    return new Job(
        studyTarget,
        check.quickCheck(target, Map.of(), Map.of()),
        studyTarget.settings().stream()
            .map(axes -> RelativeTarget.of(bare, moved, target, axes))
            .toList(),
        bare.whyUnplaced(target).isPresent()
            || ToolClearance.isLacking(
                check, target, each -> moves(each) == moved.carries(target.frame())));
  }

  private boolean moves(Obstacle obstacle) {
    return support
        .map(own -> own.moves(obstacle.name()))
        .orElseGet(() -> moved.carries(obstacle.placement().frame()));
  }

  private SearchSpace roomFor(PlaceRequest request, Robot robot) {
    List<RelativeTarget> views =
        jobs.stream()
            .filter(job -> bare.whyUnplaced(job.studyTarget().target()).isEmpty())
            .flatMap(job -> job.views().stream())
            .filter(view -> view.role() != RelativeTarget.Role.BOTH_OR_NEITHER)
            .toList();
    Optional<String> unplaced =
        jobs.stream()
            .flatMap(job -> bare.whyUnplaced(job.studyTarget().target()).stream())
            .findFirst();
    if (views.isEmpty() && unplaced.isPresent()) {
      throw new IllegalArgumentException("the targets are unplaced: " + unplaced.get());
    }
    if (views.isEmpty()) {
      throw new IllegalArgumentException(
          moved.isRobot() || jobs.isEmpty()
              ? "the robot \"" + robot.name() + "\" has no target to be placed for"
              : "moving the frame \""
                  + moved.name()
                  + "\" moves no target in relation to its robot");
    }
    double size =
        jobs.stream()
            .map(job -> job.quickCheck().workplace())
            .map(scene -> scene.robot().model().chain().withTip(scene.tool().flangeToTcp()))
            .distinct()
            .mapToDouble(
                chain ->
                    (meter == WorkMeter.FREE
                            ? new TipCloud(chain)
                            : new TipCloud(chain, FEW_POSTURES))
                        .size())
            .max()
            .orElseThrow();
    Chain chain = robot.model().chain();
    Vector3 ahead = chain.forward(chain.midRange()).position().across(Vector3.Z);
    return new SearchSpace(
        request,
        now,
        views.stream().map(view -> carrier.times(view.anchor())).toList(),
        size,
        views.stream().mapToDouble(RelativeTarget::lever).max().orElseThrow(),
        Optional.of(ahead.length() > size / 5 ? ahead : Vector3.X).filter(any -> moved.isRobot()),
        support);
  }

  /** Of the cell as it is. */
  CellCheck check() {
    return check;
  }

  SearchSpace room() {
    return space;
  }

  WorkMeter meter() {
    return meter;
  }

  List<Job> jobs() {
    return jobs;
  }

  /**
   * The places of the jobs that fail wherever the mover stands: unplaced, or without room for the
   * tool.
   */
  BitSet hopeless() {
    return (BitSet) hopeless.clone();
  }

  BitSet allJobs() {
    BitSet all = new BitSet();
    all.set(0, jobs.size());
    return all;
  }

  /** Of some jobs at most so many that lie far apart. None is hopeless. */
  BitSet keyJobs(BitSet among, int most) {
    List<Integer> places = among.stream().filter(i -> !jobs.get(i).hopeless()).boxed().toList();
    List<Target> targets = places.stream().map(i -> jobs.get(i).studyTarget().target()).toList();
    BitSet keys = new BitSet();
    KeyTargets.placesIn(bare, targets, most).stream().map(places::get).forEach(keys::set);
    return keys;
  }

  /** The targets that do not count. */
  List<Target> others() {
    return others;
  }

  /** Whether what moves collides with nothing there, and a base has something under it. */
  boolean canStand(BasePose basePose) {
    return footprint.isPresent()
        ? footprint.get().isClear(space.poseOf(basePose).times(now.inverse()), Vector3.Z)
        : basePose.seat().isPresent() && support.orElseThrow().canStand(seatedAt(basePose));
  }

  /** Whether all targets but some are reached from the nearest pose that has a seat. */
  FeasibleRegion.Condition doingAsWellAs(ScoredPose scored) {
    PlacementScorer scorer = new PlacementScorer(this, scored.agreed());
    return (basePose, thoroughly) -> {
      BasePose seated = space.seated(basePose);
      return canStand(seated) && scorer.reachesAll(seated, scored.missed(), thoroughly);
    };
  }

  private SeatedBase seatedAt(BasePose basePose) {
    return new SeatedBase(space.poseOf(basePose), basePose.seat().orElse(Seat.NONE));
  }

  /** In words; empty for a frame. */
  String standsOn(BasePose basePose) {
    return support.map(own -> own.standsOn(seatedAt(basePose).seat())).orElse("");
  }

  /** Whether it collides with nothing, where its support may be as far off as it is itself. */
  boolean hitsNothing(BasePose basePose) {
    return footprint.isPresent()
        ? footprint.get().hitsNothing(space.poseOf(basePose).times(now.inverse()))
        : support.orElseThrow().hitsNothing(seatedAt(basePose));
  }

  /** The mover's pose in the frame that it is placed in. */
  Pose localOf(BasePose basePose) {
    return carrier.inverse().times(space.poseOf(basePose));
  }

  Change changeTo(BasePose basePose) {
    return support
        .map(own -> own.changeTo(seatedAt(basePose)))
        .orElseGet(() -> new Change.MoveFrame(moved.name(), localOf(basePose)));
  }

  /** The changed cell without its targets, which is quicker to make. */
  CellCheck layoutAt(BasePose basePose) {
    meter.arranged();
    return layout.rearranged(changeTo(basePose).applyTo(layout.cell()));
  }

  /** The way in which the targets best meet the rules that they share. */
  Map<QuickCheck.Topic, Integer> agreementAt(BasePose basePose) {
    for (Job job : jobs) {
      job.quickCheck().topics().forEach(topic -> meter.checked(job.views().size() > 1, true));
    }
    return jobs.stream().allMatch(job -> job.quickCheck().topics().isEmpty())
        ? Map.of()
        : StudyTarget.agreement(
            layoutAt(basePose),
            jobs.stream().filter(job -> !job.hopeless()).map(Job::studyTarget).toList());
  }
}
