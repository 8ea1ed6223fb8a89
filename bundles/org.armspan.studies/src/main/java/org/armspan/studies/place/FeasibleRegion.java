package org.armspan.studies.place;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.armspan.kinematics.Turns;
import org.armspan.kinematics.Vector3;

/** Explores how far from a base pose some test still holds, and finds the middle of that region. */
final class FeasibleRegion {
  /** Shares of the arm's size: no slack is sought beyond the one, or below the other. */
  private static final double FARTHEST = 0.2;

  private static final double NEAREST = 2e-5;

  private static final double WIDEST_TURN = PlacementCandidate.Slack.WIDEST_TURN;

  /** Each step outwards goes this many times as far as the one before. */
  private static final double GROWTH = 3;

  private static final int ROUGH_RAYS = 8;
  private static final int ROUGH_HALVINGS = 2;
  private static final int FINE_RAYS = 16;
  private static final int FINE_HALVINGS = 5;
  private static final int MOVES = 4;

  /** A move to the middle is made only if it promises this many times the slack. */
  private static final double WORTH_MOVING = 1.1;

  /** As a share of the arm's size: a way that is no longer has no room for a hole. */
  private static final double SHORT = 0.02;

  /** What must hold. */
  @FunctionalInterface
  interface Condition {
    /** Unless it is asked thoroughly, it may say yes for less work where it does not hold. */
    boolean holdsAt(BasePose basePose, boolean thoroughly);

    default boolean test(BasePose basePose) {
      return holdsAt(basePose, true);
    }
  }

  /** The condition as far along some line. */
  private interface Along {
    boolean holdsAt(double distance, boolean thoroughly);
  }

  private final SearchSpace space;
  private final Condition holds;
  private final double farthest;

  FeasibleRegion(SearchSpace space, Condition holds) {
    this(space, holds, farthestIn(space));
  }

  /** One that seeks no slack beyond so many metres, which is quicker. */
  FeasibleRegion(SearchSpace space, Condition holds, double farthest) {
    this.space = space;
    this.holds = holds;
    this.farthest = farthest;
  }

  /** In metres: how far slack is usually sought. */
  static double farthestIn(SearchSpace space) {
    return Math.ceil(FARTHEST * space.size() * 100) / 100;
  }

  /** The stands on the way from one that holds to the middle, each with more slack. */
  List<BasePose> wayToMiddle(BasePose from) {
    List<BasePose> way = new ArrayList<>(List.of(tidy(midway(natural(from)))));
    double[] rays = rays(way.get(0));
    for (int move = 0; move < MOVES; move++) {
      BasePose here = way.get(way.size() - 1);
      BasePose next = space.clamp(here.shifted(towardsMiddle(here, rays)));
      if (next.position().equals(here.position()) || !holds.test(next)) {
        break;
      }
      next = tidy(midway(natural(next)));
      double[] after = rays(next);
      if (depthIn(after, Vector3.ZERO) <= depthIn(rays, Vector3.ZERO)) {
        break;
      }
      way.add(next);
      rays = after;
    }
    return way;
  }

  /** The circle within the polygon that the rays span counts, not that through its corners. */
  PlacementCandidate.Slack slackAt(BasePose basePose) {
    // Within a small bound the region's edge is nearly straight, so fewer rays find it.
    int rays = farthest < farthestIn(space) ? ROUGH_RAYS : FINE_RAYS;
    double inscribed = Math.cos(Math.PI / rays);
    double level = farthest / inscribed;
    for (int i = 0; i < rays; i++) {
      // Far-apart rays first, so that the shortest shows early.
      Vector3 way = BasePose.heading(Turns.ONE * (i * (rays / 2 - 1) % rays) / rays);
      int stops = level > SHORT * space.size() ? 1 : 0;
      level = extent(along(by -> basePose.shifted(way.times(by))), level, stops, FINE_HALVINGS);
    }
    double height = bothWays(by -> basePose.shifted(Vector3.Z.times(by)), farthest);
    double yaw = bothWays(by -> basePose.withYaw(basePose.yaw() + by), WIDEST_TURN);
    return new PlacementCandidate.Slack(
        Math.floor(level * inscribed * 1e4 + 1e-6) / 1e4,
        Math.floor(height * 1e4 + 1e-6) / 1e4,
        Math.toRadians(Math.floor(Math.toDegrees(yaw) * 100 + 1e-6) / 100),
        farthest);
  }

  /** The two ways are tried together, so that both have been seen to hold at the answer. */
  private double bothWays(DoubleFunction<BasePose> line, double most) {
    return extent(
        (by, thoroughly) ->
            holds.holdsAt(line.apply(by), thoroughly) && holds.holdsAt(line.apply(-by), thoroughly),
        most,
        2,
        FINE_HALVINGS);
  }

  private Along along(DoubleFunction<BasePose> line) {
    return (by, thoroughly) -> holds.holdsAt(line.apply(by), thoroughly);
  }

  /** The natural yaw, squared up as far as holds. */
  private BasePose natural(BasePose basePose) {
    for (double grid : new double[] {Math.PI / 2, Math.PI / 12}) {
      BasePose turned =
          space.clamp(basePose.withYaw(grid * Math.rint(space.naturalYaw(basePose) / grid)));
      if (turned.equals(basePose) || holds.test(turned)) {
        return turned;
      }
    }
    return basePose;
  }

  /** Midway between where turning fails, and likewise rising, if those are near. */
  private BasePose midway(BasePose basePose) {
    BasePose turned = midway(by -> basePose.withYaw(basePose.yaw() + by), WIDEST_TURN);
    return space.hasFreeHeight(basePose)
        ? midway(by -> turned.shifted(Vector3.Z.times(by)), farthest / 4)
        : turned;
  }

  private BasePose midway(DoubleFunction<BasePose> line, double most) {
    double ahead = extent(along(line), most, 1, ROUGH_HALVINGS);
    double behind = extent(along(by -> line.apply(-by)), most, 1, ROUGH_HALVINGS);
    BasePose middle = space.clamp(line.apply((ahead - behind) / 2));
    return ahead == behind || holds.test(middle) ? middle : line.apply(0);
  }

  /** In whole millimetres and tenths of a degree, or as near to that as holds. */
  BasePose tidy(BasePose basePose) {
    for (double grid : new double[] {1e3, 1e4, 1e5}) {
      Vector3 at = basePose.position().times(grid);
      Vector3 position = new Vector3(Math.rint(at.x()), Math.rint(at.y()), Math.rint(at.z()));
      double yaw = Math.rint(Math.toDegrees(basePose.yaw()) * grid / 100) * 100 / grid;
      BasePose rounded =
          space.clamp(
              new BasePose(position.times(1 / grid), Math.toRadians(yaw), basePose.mounting()));
      if (holds.test(rounded)) {
        return rounded;
      }
    }
    return basePose;
  }

  private double[] rays(BasePose basePose) {
    return IntStream.range(0, ROUGH_RAYS)
        .mapToObj(i -> BasePose.heading(Turns.ONE * i / ROUGH_RAYS))
        .mapToDouble(
            way ->
                extent(
                    along(by -> basePose.shifted(way.times(by))), farthest, 1, ROUGH_HALVINGS + 1))
        .toArray();
  }

  /** The allowed shift to the point that lies deepest in the polygon that rays span. */
  private Vector3 towardsMiddle(BasePose basePose, double[] rays) {
    Vector3 best = Vector3.ZERO;
    double deepest = WORTH_MOVING * depthIn(rays, best);
    for (int i = 0; i < rays.length; i++) {
      for (int own = 1; own <= 8; own++) {
        for (int next = 0; own + next <= 8; next++) {
          Vector3 inside = corner(rays, i).times(own).plus(corner(rays, i + 1).times(next));
          Vector3 shift =
              space
                  .clamp(basePose.shifted(inside.times(0.1)))
                  .position()
                  .minus(basePose.position());
          if (depthIn(rays, shift) > deepest) {
            deepest = depthIn(rays, shift);
            best = shift;
          }
        }
      }
    }
    return best;
  }

  private static Vector3 corner(double[] rays, int index) {
    return BasePose.heading(Turns.ONE * index / rays.length).times(rays[index % rays.length]);
  }

  /** The distance from a point to the nearest edge of the polygon. */
  private static double depthIn(double[] rays, Vector3 point) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < rays.length; i++) {
      Vector3 from = corner(rays, i);
      Vector3 edge = corner(rays, i + 1).minus(from);
      double along = edge.length() > 0 ? point.minus(from).dot(edge) / edge.dot(edge) : 0;
      Vector3 foot = from.plus(edge.times(Math.max(0, Math.min(1, along))));
      least = Math.min(least, point.distanceTo(foot));
    }
    return least;
  }

  /**
   * How far along a line the test holds, up to a limit.
   *
   * @param stops how many places short of the limit are tried, so as not to jump a hole
   */
  private double extent(Along line, double most, int stops, int halvings) {
    double good = 0;
    double bad = most / Math.pow(GROWTH, stops);
    for (int stop = 0; line.holdsAt(bad, true); stop++) {
      if (stop == stops) {
        return most;
      }
      good = bad;
      bad *= GROWTH;
    }
    // What has failed further out is nearly always what fails first, so only the edge is confirmed.
    double edge = edgeBetween(good, bad, by -> line.holdsAt(by, false), halvings);
    while (edge > good && !line.holdsAt(edge, true)) {
      edge = edgeBetween(good, edge, by -> line.holdsAt(by, false), halvings);
    }
    return edge;
  }

  private double edgeBetween(double from, double to, DoublePredicate holdsAt, int halvings) {
    double good = from;
    double bad = to;
    while (good == 0 && bad > NEAREST * space.size()) {
      if (holdsAt.test(bad / GROWTH)) {
        good = bad / GROWTH;
      } else {
        bad /= GROWTH;
      }
    }
    for (int i = 0; i < halvings && good > 0; i++) {
      double middle = (good + bad) / 2;
      if (holdsAt.test(middle)) {
        good = middle;
      } else {
        bad = middle;
      }
    }
    return good;
  }
}
