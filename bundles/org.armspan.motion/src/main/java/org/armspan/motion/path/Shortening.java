package org.armspan.motion.path;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import org.armspan.motion.curve.Postures;
import org.armspan.scene.KinematicGroup;

/**
 * Makes a path quicker, with few corners, since the robot stops at each. It drops corners, cuts
 * across the path, and straightens one coordinate at a time (Geraerts and Overmars, "Creating
 * High-quality Paths for Motion Planning", IJRR 26(8), 2007). Its changes are only sampled, and the
 * path that comes of them is proved. If that fails, it goes back to the last path that passes, and
 * from there proves each change.
 */
public final class Shortening {
  private static final int ROUNDS = 5;

  /** A round must bring the cost below this share for another to follow. */
  private static final double WORTH_ANOTHER = 0.98;

  private static final int CUTS = 30;

  /** In seconds: what a stop costs. */
  private static final double STOP = 0.3;

  /** A smaller gain than this share of the whole cost is not worth a check. */
  private static final double GAIN = 0.004;

  /** How far a coordinate of a corner is pulled towards the straight way, the boldest first. */
  private static final double[] PULLS = {1, 0.5};

  private final KinematicGroup group;
  private final FreeSpace space;
  private final SplittableRandom random;
  private final Deque<List<double[]>> latestFirst = new ArrayDeque<>();
  private List<double[]> path;
  private double cost;
  private boolean provesEachChange;

  /** Of the coordinates, at their top speeds. */
  private final double[] secondsPerUnit;

  /** For a path of allowed postures, with its two ends. */
  public Shortening(
      KinematicGroup group, FreeSpace space, SplittableRandom random, List<double[]> path) {
    this.group = group;
    this.space = space;
    this.random = random;
    this.path = path;
    secondsPerUnit = new double[group.size()];
    Arrays.setAll(secondsPerUnit, i -> 1 / group.speed(i));
  }

  /** A path that is clear. It is empty only if the given path is not. */
  public Optional<List<double[]>> run() {
    latestFirst.push(path);
    shorten();
    if (!isClear(path)) {
      Optional<List<double[]>> clear = latestFirst.stream().filter(this::isClear).findFirst();
      if (clear.isEmpty()) {
        return clear;
      }
      path = clear.get();
      provesEachChange = true;
      shorten();
    }
    return Optional.of(path);
  }

  private boolean isClear(List<double[]> way) {
    return eachLeg(way, (from, to) -> !space.isKnownBlocked(from, to))
        && eachLeg(way, space::isClear);
  }

  private static boolean eachLeg(List<double[]> way, BiPredicate<double[], double[]> test) {
    for (int i = 1; i < way.size(); i++) {
      if (!test.test(way.get(i - 1), way.get(i))) {
        return false;
      }
    }
    return true;
  }

  private void shorten() {
    cost = costOf(path);
    dropCorners();
    double before = Double.POSITIVE_INFINITY;
    for (int round = 0; round < ROUNDS && cost < WORTH_ANOTHER * before; round++) {
      before = cost;
      for (int corner = 1; corner < path.size() - 1; corner++) {
        pull(corner);
      }
      for (int i = 0; i < CUTS && path.size() > 2; i++) {
        cutAcross();
      }
      dropCorners();
    }
  }

  private void dropCorners() {
    for (int from = 0; from < path.size() - 2; from++) {
      int to = path.size() - 1;
      while (to > from + 1 && !replace(from, to, Optional.empty())) {
        to--;
      }
    }
  }

  /** Tries one point, near the way, in the place of one or two corners. */
  private void cutAcross() {
    int from = random.nextInt(path.size() - 2);
    int to = Math.min(path.size() - 1, from + 2 + random.nextInt(2));
    double[] point = Postures.between(path.get(from + 1), path.get(to - 1), random.nextDouble());
    double[] straight = Postures.between(path.get(from), path.get(to), random.nextDouble());
    for (int i = 0; i < point.length; i++) {
      // Some coordinates give way, while those that pass the obstacle may have to go farther out.
      double share = random.nextBoolean() ? random.nextDouble() : -0.3 * random.nextDouble();
      point[i] += share * (straight[i] - point[i]);
    }
    replace(from, to, Optional.of(space.levelled(point)));
  }

  private void pull(int corner) {
    for (int i = 0; i < group.size(); i++) {
      double[] before = path.get(corner - 1);
      double[] after = path.get(corner + 1);
      double early = group.timeBetween(before, path.get(corner));
      double share = early / (early + group.timeBetween(path.get(corner), after));
      for (double pull : PULLS) {
        double[] pulled = path.get(corner).clone();
        pulled[i] += pull * (before[i] + share * (after[i] - before[i]) - pulled[i]);
        if (replace(corner - 1, corner + 1, Optional.of(space.levelled(pulled)))) {
          break;
        }
      }
    }
  }

  /** Puts another corner or none between two, if that is quicker and clear. */
  private boolean replace(int from, int to, Optional<double[]> corner) {
    List<double[]> way = new ArrayList<>();
    way.add(path.get(from));
    if (corner.isPresent()) {
      way.add(corner.get());
    }
    way.add(path.get(to));
    if (!(costOf(way) < costOf(path.subList(from, to + 1)) - GAIN * cost)
        || space.isBlockedAgain(way)
        || corner.isPresent() && !space.looksAllowed(corner.get())
        || !eachLeg(way, space::looksClear)
        || corner.isPresent() && !space.othersAllow(corner.get())
        || provesEachChange && !isClear(way)) {
      return false;
    }
    way.addAll(0, path.subList(0, from));
    way.addAll(path.subList(to + 1, path.size()));
    path = way;
    cost = costOf(path);
    latestFirst.push(path);
    return true;
  }

  /** The slowest joint's time, and some of the others', so that none swings without need. */
  private double costOf(List<double[]> way) {
    double sum = 0;
    for (int i = 1; i < way.size(); i++) {
      double[] from = way.get(i - 1);
      double[] to = way.get(i);
      double slowest = 0;
      for (int k = 0; k < secondsPerUnit.length; k++) {
        double seconds = Math.abs(to[k] - from[k]) * secondsPerUnit[k];
        slowest = Math.max(slowest, seconds);
        sum += 0.2 * seconds;
      }
      sum += STOP + slowest;
    }
    return sum;
  }
}
