package org.armspan.studies.map;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.armspan.base.StagedWork;
import org.armspan.cell.BodyName;
import org.armspan.cell.Cell;
import org.armspan.cell.Obstacle;
import org.armspan.cell.Robot;
import org.armspan.cell.Target;
import org.armspan.check.CellCheck;
import org.armspan.check.QuickCheck;
import org.armspan.check.RobotWorkplace;
import org.armspan.ik.Goal;
import org.armspan.ik.GoalTolerance;
import org.armspan.ik.Tolerance;
import org.armspan.kinematics.Chain;
import org.armspan.kinematics.JointValues;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Rotation;
import org.armspan.kinematics.Vector3;
import org.armspan.scene.BaseContacts;
import org.armspan.scene.Nearest;
import org.armspan.scene.Proximity;
import org.armspan.studies.internal.TipCloud;
import org.jspecify.annotations.Nullable;

/** Makes a {@link ReachMap}, with the cell's tool, obstacles and rules. */
public final class ReachMapper {
  /** In metres: more clearance than this is not told apart. */
  public static final double MOST_CLEARANCE = 0.5;

  /** The sizes of the voxels of the rough maps, and last of the map itself. */
  private static final List<Integer> COARSE_TO_FINE = List.of(4, 2, 1);

  /** For an arm that {@link Orientations#isAskew is askew}. */
  private static final Tolerance SLACK = new Tolerance(1e-4, Math.toRadians(0.02));

  private final MapRequest request;
  private final Cell cell;
  private final QuickCheck quickCheck;

  /** The base's own distance from the obstacles would hide all that is greater. */
  private final Proximity moving;

  private final Chain chain;
  private final Pose cellToBase;
  private final Pose baseToCell;
  private final Orientations orientations;
  private final ThreadLocal<GoalTrial> trials;

  /**
   * Prepares a map.
   *
   * @throws IllegalArgumentException with a sentence for the user, if the request does not fit
   */
  public ReachMapper(CellCheck check, MapRequest request) {
    this.request = request;
    cell = check.cell();
    Target anywhere =
        new Target(
            "",
            new Goal.Point(Vector3.ZERO),
            Optional.empty(),
            Optional.of(request.robot()),
            request.tool(),
            Optional.empty(),
            GoalTolerance.NONE,
            0,
            Map.of());
    RobotWorkplace scene = check.workplaceOf(anywhere);
    if (check.solverFor(anywhere, Map.of()).carriedBodiesCollide()) {
      throw new IllegalArgumentException(
          "what the external axes carry collides where they stand, so nothing is reached");
    }
    Robot robot = scene.robot();
    List<BodyName> base = BaseContacts.linksOf(robot);
    moving = scene.obstacles().only(contact -> !base.contains(contact.mine()));
    if (request.measure() == Measure.CLEARANCE
        && moving.nearest(robot.restPosture(), Double.POSITIVE_INFINITY).isEmpty()) {
      throw new IllegalArgumentException("a map of clearance needs an obstacle");
    }
    chain = robot.model().chain().withTip(scene.tool().flangeToTcp());
    cellToBase = cell.poseOf(robot.placement());
    baseToCell = cellToBase.inverse();
    orientations = new Orientations(chain, cellToBase, request.orientations());
    CellCheck solving = orientations.isAskew() ? check.within(SLACK) : check;
    QuickCheck quick = solving.quickCheck(anywhere, Map.of(), Map.of());
    quickCheck = quick;
    ObstacleScreen screen = new ObstacleScreen(quick.workplace(), quick.contactRules());
    trials =
        ThreadLocal.withInitial(
            () -> new GoalTrial(solving, quick, screen, request.measure() == Measure.SHARE));
  }

  public ReachMap run(StagedWork stages) {
    return run(stages, List.of(1), unused -> {});
  }

  /** The same map, after rougher ones with four times and twice the spacing. */
  public ReachMap run(StagedWork stages, Consumer<ReachMap> coarser) {
    return run(stages, COARSE_TO_FINE, coarser);
  }

  private ReachMap run(StagedWork stages, List<Integer> factors, Consumer<ReachMap> coarser) {
    IntFunction<ReachMap> maps =
        request.surface().isPresent()
            ? factor -> ofSurface(request.surface().get(), factor, factors, stages)
            : new Space(stages)::refinedTo;
    factors.subList(0, factors.size() - 1).forEach(factor -> coarser.accept(maps.apply(factor)));
    return maps.apply(1);
  }

  private ReachMap ofSurface(
      MapRequest.Surface surface, int factor, List<Integer> factors, StagedWork stages) {
    Obstacle part = cell.obstacle(surface.obstacle());
    Pose cellToPart = cell.poseOf(part.placement());
    List<SurfaceSamples.Patch> patches = SurfaceSamples.of(part, factor * request.spacing());
    if (patches.isEmpty() && factor == 1) {
      throw new IllegalArgumentException(
          "the obstacle \"" + part.name() + "\" is smaller than one patch; choose smaller ones");
    }
    double allWork = factors.stream().mapToDouble(each -> 1.0 / (each * each)).sum();
    List<ReachMap.Spot> spots =
        stages.map(
            1 / (factor * factor * allWork),
            patches,
            patch -> {
              Vector3 point = cellToPart.times(patch.point());
              Vector3 normal = cellToPart.rotation().times(patch.normal());
              List<Goal> goals = orientations.along(request.direction().orElse(normal.times(-1)));
              return new Walk()
                  .spot(point, normal, point.plus(normal.times(surface.standoff())), goals);
            });
    return mapOf(factor, orientations.along(Vector3.Z).size(), spots);
  }

  /** Not every solver finds a posture that meets a goal only to the tolerance. */
  private Function<Vector3, List<Goal>> allRound() {
    boolean misses =
        orientations.isAskew()
            && !orientations.nearMisses().stream()
                .allMatch(goal -> quickCheck.attemptFreely(goal).isOk());
    return misses ? position -> List.of(new Goal.Point(Vector3.ZERO)) : orientations.allRound();
  }

  /** The voxels round the robot. The centres of a rough map are among those of a finer one. */
  private final class Space {
    private final StagedWork stages;
    private final Function<Vector3, List<Goal>> goalsAt =
        request
            .direction()
            .map(orientations::along)
            .<Function<Vector3, List<Goal>>>map(goals -> position -> goals)
            .orElseGet(ReachMapper.this::allRound);
    private final Voxels voxels =
        new Voxels(new TipCloud(chain).boundsFrom(cellToBase), request.spacing());

    private double done;

    Space(StagedWork stages) {
      this.stages = stages;
    }

    ReachMap refinedTo(int factor) {
      double before = done;
      done = Math.pow(factor, -3);
      List<Integer> rows = IntStream.range(0, voxels.rows()).boxed().toList();
      List<ReachMap.Spot> spots =
          stages.map(done - before, rows, row -> solveRow(row, factor)).stream()
              .flatMap(List::stream)
              .toList();
      return mapOf(factor, goalsAt.apply(Vector3.ZERO).size(), spots);
    }

    private List<ReachMap.Spot> solveRow(int row, int factor) {
      List<ReachMap.Spot> spots = new ArrayList<>();
      Walk walk = new Walk();
      for (int voxel : voxels.inRow(row).filter(each -> voxels.isShared(each, factor)).toArray()) {
        Vector3 centre = voxels.centreOf(voxel);
        if (!quickCheck.isBeyondReach(centre)) {
          spots.add(walk.spot(centre, Vector3.ZERO, centre, goalsAt.apply(centre)));
        }
      }
      return spots;
    }
  }

  /** Spots that follow one another, each of which starts from the postures of the one before. */
  private final class Walk {
    private final GoalTrial trial = trials.get();
    private final @Nullable JointValues[] last = new @Nullable JointValues[request.orientations()];
    private List<Goal> given = List.of();
    private List<Goal> inBase = List.of();

    /** For goals at the cell's origin, which are taken to a point. */
    ReachMap.Spot spot(Vector3 position, Vector3 normal, Vector3 tcp, List<Goal> goals) {
      if (goals != given) {
        given = goals;
        inBase =
            goals.stream().map(goal -> goal.seenFrom(Pose.turned(baseToCell.rotation()))).toList();
      }
      Vector3 at = baseToCell.times(tcp);
      int reached = 0;
      double best = 0;
      for (int i = 0; i < inBase.size(); i++) {
        JointValues posture = trial.postureFor(takenTo(at, inBase.get(i)), last[i]);
        last[i] = posture;
        if (posture != null) {
          reached++;
          best = bestOf(best, posture);
        }
      }
      double share = (double) reached / goals.size();
      return new ReachMap.Spot(
          position, normal, share, request.measure() == Measure.SHARE ? share : best);
    }
  }

  private static Goal takenTo(Vector3 point, Goal atOrigin) {
    return atOrigin instanceof Goal.FullPose full
        ? new Goal.FullPose(new Pose(point, full.pose().rotation()))
        : atOrigin.seenFrom(new Pose(point, Rotation.IDENTITY));
  }

  private double bestOf(double soFar, JointValues posture) {
    return switch (request.measure()) {
      case SHARE -> soFar;
      case MANIPULABILITY -> Math.max(soFar, chain.jacobian(posture).manipulability());
      case CLEARANCE -> soFar < MOST_CLEARANCE ? Math.max(soFar, clearanceAt(posture)) : soFar;
    };
  }

  private double clearanceAt(JointValues posture) {
    return moving.nearest(posture, MOST_CLEARANCE).map(Nearest::distance).orElse(MOST_CLEARANCE);
  }

  private ReachMap mapOf(int factor, int tried, List<ReachMap.Spot> spots) {
    double fullScale =
        request.measure() == Measure.SHARE
            ? 1
            : spots.stream().mapToDouble(ReachMap.Spot::value).max().orElse(0);
    return new ReachMap(request, factor * request.spacing(), tried, fullScale, spots);
  }
}
