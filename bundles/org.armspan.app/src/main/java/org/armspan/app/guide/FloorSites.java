package org.armspan.app.guide;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.armspan.app.RandomPostures;
import org.armspan.cell.Cell;
import org.armspan.cell.Placement;
import org.armspan.cell.Robot;
import org.armspan.cell.Target;
import org.armspan.check.CellCheck;
import org.armspan.check.TargetResult;
import org.armspan.collision.Box;
import org.armspan.document.edit.Item;
import org.armspan.ik.Goal;
import org.armspan.ik.Status;
import org.armspan.ik.host.SolveOptions;
import org.armspan.io.InputException;
import org.armspan.kinematics.Chain;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Range;
import org.armspan.kinematics.Rotation;
import org.armspan.kinematics.Turns;
import org.armspan.kinematics.Vector3;
import org.armspan.scene.Bounds;
import org.armspan.scene.Scene;
import org.armspan.scene.SceneState;

/** Finds places on the floor that are free, and in reach, for what a guide adds. */
final class FloorSites {
  /** The heights of Armspan's tables, in metres, as far as they are of use for work. */
  static final Range TABLE_HEIGHTS = new Range(0.2, 1);

  /** From the base, as shares of the reach, in the order of preference. */
  private static final double[] DISTANCES = {0.65, 0.55, 0.75, 0.45, 0.85};

  private static final double[] RISES = {0.35, 0.15, -0.1, -0.4, -0.7};

  /** From the base to the front of a machine, as a share of the reach, for each distance. */
  private static final double[] ROOMS_BEFORE = {0.45, 0.38, 0.5, 0.3, 0.55};

  /** In metres, from one layout to the next: a robot that is mounted high may want low work. */
  private static final double LOWERING = 0.1;

  private static final double TURN_STEP = Math.PI / 8;

  /** In metres: what is added keeps this far from all else, and from the cell's targets. */
  private static final double GAP = 0.04;

  /** In metres: the floor itself, and mats on it, are in nobody's way. */
  private static final double MAT = 0.005;

  /**
   * Of the free places. A place that is out of reach is slow to check, and most others are alike.
   */
  private static final int MOST_TRIED = 50;

  private static final int REACH_SAMPLES = 400;

  /**
   * A place for something.
   *
   * @param foot on the floor under the work. Its x axis is the one of the robot's four ways that
   *     leads most nearly away from it.
   * @param height of the surface that the work lies on
   */
  record Site(Pose foot, double height) {}

  /**
   * What is looked for.
   *
   * @param plan the floor that it takes in the frame of its foot, and how far it rises above its
   *     surface
   * @param work how far above its surface the tool has to come
   * @param bearing the preferred angle from the robot's front
   * @param isEnclosed whether the tool must be able to stand between it and the robot
   */
  record Need(
      String noun, Bounds plan, Range heights, double work, double bearing, boolean isEnclosed) {
    Need(String noun, Bounds plan, Range heights, double work, double bearing) {
      this(noun, plan, heights, work, bearing, false);
    }
  }

  private FloorSites() {}

  /** About how far the flange comes from the base's axis, in metres. */
  static double reachOf(Robot robot) {
    Chain chain = robot.model().chain();
    return RandomPostures.draw(chain, SolveOptions.DEFAULTS, REACH_SAMPLES).stream()
        .mapToDouble(posture -> chain.forward(posture).position().across(Vector3.Z).length())
        .max()
        .orElseThrow();
  }

  /** How far the tool of a robot with some reach comes in along a straight line, in metres. */
  static double approachOf(double reach) {
    return new Range(0.04, 0.15).clamp(GuidedCell.rounded(reach / 14, 0.02));
  }

  static Bounds centred(double alongX, double alongY, double rise) {
    return new Bounds(
        new Vector3(-alongX / 2, -alongY / 2, 0), new Vector3(alongX / 2, alongY / 2, rise));
  }

  static Optional<Site> find(GuidedCell cell, GuideSearch search, Need need) throws InputException {
    CellCheck check = GuideSearch.comfortable(search.checkOf(cell, List.of()));
    Solids taken = takenIn(cell.cell(), cell.cell().robots());
    double approach = approachOf(cell.reach());
    int tried = 0;
    for (Site site : sitesFor(cell, need)) {
      Vector3 top = need.plan.high().plus(Vector3.Z.times(site.height));
      if (tried < MOST_TRIED && isFree(new Bounds(need.plan.low(), top), site.foot, taken)) {
        tried++;
        List<Target> down =
            DoubleStream.of(approach, 0)
                .mapToObj(above -> Vector3.Z.times(site.height + need.work + above))
                .map(
                    rise -> new Goal.Pointing(site.foot.position().plus(rise), Vector3.Z.times(-1)))
                .map(goal -> cell.target(goal, Optional.empty()))
                .toList();
        Optional<TargetResult> failure = search.firstFailure(check, down);
        if (failure.isEmpty()) {
          return Optional.of(site);
        } else if (failure.get().status() == Status.OVERLOAD) {
          search.fail(cell, GuideSearch.Stage.GRIP, "carry its tool", "", failure.get());
          return Optional.empty();
        }
      }
    }
    search.fail(
        cell,
        GuideSearch.Stage.ROOM,
        () ->
            List.of(
                "There is no free place for a new %s that %s reaches with its tool pointing down."
                    .formatted(need.noun, cell.robot().name()),
                "Make room around the robot, stand it on a pedestal, or use a larger arm."));
    return Optional.empty();
  }

  /** Adds a table of some length, and gives its head. */
  static Optional<Item> table(
      GuidedCell cell, GuideSearch search, String name, Vector3 work, double bearing)
      throws InputException {
    double side =
        GuidedCell.rounded(
            Math.max(cell.reach() / 3.5, Math.max(0.2, Math.max(work.x(), work.y()) + 0.1)), 0.05);
    Optional<Site> site =
        find(
            cell,
            search,
            new Need("table", centred(side, side, work.z()), TABLE_HEIGHTS, work.z(), bearing));
    if (site.isEmpty()) {
      return Optional.empty();
    }
    Item head =
        cell.stand(
            "table",
            name,
            Map.of("length", side, "width", side, "height", site.get().height),
            Placement.inCell(site.get().foot));
    cell.tell(
        "Added the table \"%s\", %s mm high."
            .formatted(cell.nameOf(head), GuidedCell.millimetres(site.get().height)));
    return Optional.of(head);
  }

  /**
   * Nearest to the preferred bearing first. Each layout begins with another distance and height,
   * and every third spreads out.
   */
  private static List<Site> sitesFor(GuidedCell cell, Need need) {
    Pose base = cell.cell().poseOf(cell.robot().placement());
    double reach = cell.reach();
    double step = reach > 1 ? 0.05 : 0.01;
    Rotation own = base.rotation();
    Vector3 ahead = Math.abs(own.zAxis().z()) < 0.5 ? own.zAxis() : own.xAxis();
    Pose front =
        new Pose(
            base.position().across(Vector3.Z),
            Rotation.about(Vector3.Z, Math.atan2(ahead.y(), ahead.x())));
    int layout = cell.layout();
    Set<Site> sites = new LinkedHashSet<>();
    for (int turn = 0; turn * TURN_STEP < Turns.ONE; turn++) {
      double bearing =
          need.bearing * (layout % 3 == 2 ? 2 : 1)
              + TURN_STEP * (turn % 2 == 0 ? -turn / 2 : (turn + 1) / 2);
      Rotation square = Rotation.about(Vector3.Z, GuidedCell.rounded(0.99 * bearing, Math.PI / 2));
      for (int i = 0; i < RISES.length * DISTANCES.length; i++) {

        double distance =
            Math.max(
                reach * DISTANCES[(i + layout) % DISTANCES.length],
                need.isEnclosed
                    ? ROOMS_BEFORE[(i + layout) % DISTANCES.length] * reach - need.plan.low().x()
                    : 0);
        double rise = reach * RISES[(i / DISTANCES.length + layout / 3) % RISES.length];
        Vector3 at =
            new Vector3(
                GuidedCell.rounded(distance * Math.cos(bearing), step),
                GuidedCell.rounded(distance * Math.sin(bearing), step),
                0);
        double height = GuidedCell.rounded(base.position().z() + rise - need.work / 2, step);
        double highest = need.heights.upper() - LOWERING * layout;
        sites.add(
            new Site(
                front.times(new Pose(at, square)), need.heights.clamp(Math.min(height, highest))));
      }
    }
    return List.copyOf(sites);
  }

  /** The obstacles, the targets and some robots at rest. */
  static Solids takenIn(Cell cell, List<Robot> robots) {
    SceneState rest = Scene.of(cell).rest();
    return Solids.together(
        Stream.of(
                Stream.of(Solids.of(cell, cell.obstacles())),
                cell.targets().stream()
                    .map(target -> Solids.point(cell.placeOf(target).position())),
                robots.stream()
                    .flatMap(robot -> rest.bodiesOf(robot).stream())
                    .map(body -> new Solids(body.pieces()).at(body.pose())))
            .flatMap(Function.identity()));
  }

  /**
   * Whether a box that stands on the floor, and is given in the frame of its foot, meets nothing.
   */
  static boolean isFree(Bounds box, Pose foot, Solids taken) {
    double height = Math.max(MAT, box.high().z() + GAP - MAT);
    Vector3 middle = box.centre().across(Vector3.Z).plus(Vector3.Z.times(MAT + height / 2));
    Box room = new Box(box.x().width() + 2 * GAP, box.y().width() + 2 * GAP, height);
    return !Solids.of(room, foot.times(new Pose(middle, Rotation.IDENTITY))).isWithin(0, taken);
  }
}
