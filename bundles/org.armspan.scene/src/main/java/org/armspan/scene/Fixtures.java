package org.armspan.scene;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.armspan.cell.Cell;
import org.armspan.cell.Obstacle;
import org.armspan.cell.Placement;
import org.armspan.kinematics.Pose;

/**
 * The obstacles that no robot carries, in one broad phase for each ground. A ground is the cell or
 * an external axis, and has all that rides directly on it. Poses are in the cell's frame with every
 * axis at zero, so moving an axis changes nothing here.
 */
final class Fixtures {
  /** The name of the ground that no axis moves. */
  static final String CELL = "";

  /** Beyond this share of changed obstacles, a new tree is better than a patched one. */
  private static final double MOSTLY = 0.5;

  private record Place(String ground, Pose pose) {}

  private final Cell cell;
  private final Map<String, Obstacle> obstacles;
  private final Map<String, BroadPhase> trees;

  private Fixtures(Cell cell, Map<String, Obstacle> obstacles, Map<String, BroadPhase> trees) {
    this.cell = cell;
    this.obstacles = obstacles;
    this.trees = trees;
  }

  static Fixtures of(Cell cell) {
    Map<String, List<SceneBody>> bodies = new TreeMap<>();
    Function<Obstacle, Place> places = placesIn(cell);
    for (Obstacle obstacle : cell.obstacles()) {
      Place place = places.apply(obstacle);
      bodies
          .computeIfAbsent(place.ground(), ground -> new ArrayList<>())
          .addAll(SceneBody.of(obstacle, place.pose()));
    }
    Map<String, BroadPhase> trees = new TreeMap<>();
    bodies.forEach((ground, some) -> trees.put(ground, BroadPhase.of(some)));
    return new Fixtures(cell, byName(cell), trees);
  }

  /** Those of a changed cell. What has moved leaves its cluster for one of its own. */
  Fixtures edited(Cell other, Prepared prepared) {
    boolean sameObstacles = other.obstacles() == cell.obstacles();
    if (sameObstacles && other.frames().equals(cell.frames())) {
      return new Fixtures(other, obstacles, trees);
    }
    Map<String, Obstacle> all = sameObstacles ? obstacles : byName(other);
    List<Obstacle> changed = changedIn(other);
    if (changed.size() > Math.max(BroadPhase.LEAF_SIZE, MOSTLY * all.size())) {
      return of(other);
    }
    Fixtures next = new Fixtures(other, all, trees);
    for (String name : sameObstacles ? Set.<String>of() : obstacles.keySet()) {
      next = all.containsKey(name) ? next : next.without(name);
    }
    for (Obstacle obstacle : changed) {
      next = next.without(obstacle.name()).withPart(obstacle, prepared);
    }
    return next;
  }

  private List<Obstacle> changedIn(Cell other) {
    Function<Obstacle, Place> before = placesIn(cell);
    Function<Obstacle, Place> after = placesIn(other);
    List<Obstacle> changed = new ArrayList<>();
    for (Obstacle now : other.obstacles()) {
      Obstacle old = obstacles.get(now.name());
      boolean stays =
          old == now && now.placement().frame().isEmpty()
              || old != null
                  && old.pieces() == now.pieces()
                  && old.handling().kinds().equals(now.handling().kinds())
                  && before.apply(old).equals(after.apply(now));
      if (!stays) {
        changed.add(now);
      }
    }
    return changed;
  }

  /** Without an obstacle that is among these as it is placed. */
  Fixtures without(Obstacle placed, Prepared prepared) {
    Bounds own = prepared.clusterOf(placed).bounds().movedBy(placesIn(cell).apply(placed).pose());
    return without(placed.name(), box -> box.distanceTo(own) <= Proximity.TOUCH);
  }

  private Fixtures without(String obstacle) {
    return without(obstacle, any -> true);
  }

  private Fixtures without(String obstacle, Predicate<Bounds> mayHold) {
    Map<String, BroadPhase> rest = new TreeMap<>();
    trees.forEach(
        (ground, tree) ->
            tree.without(obstacle, mayHold).ifPresent(left -> rest.put(ground, left)));
    return new Fixtures(cell, obstacles, rest);
  }

  /** With an obstacle that is not among these yet. */
  Fixtures withPart(Obstacle obstacle, Prepared prepared) {
    Place place = placesIn(cell).apply(obstacle);
    BroadPhase.Leaf leaf = new BroadPhase.Leaf(prepared.clusterOf(obstacle), place.pose());
    Map<String, BroadPhase> more = new TreeMap<>(trees);
    more.merge(place.ground(), leaf, (tree, unused) -> tree.with(leaf));
    return new Fixtures(cell, obstacles, more);
  }

  /** By the names of their grounds. */
  Map<String, BroadPhase> trees() {
    return trees;
  }

  /** As the cell has it, wherever it is now. */
  Obstacle obstacle(String name) {
    return find(name).orElseGet(() -> cell.obstacle(name));
  }

  Optional<Obstacle> find(String name) {
    return Optional.ofNullable(obstacles.get(name));
  }

  /** The name of the innermost axis under a frame, or else {@link #CELL}. */
  static String groundOf(Cell cell, Optional<String> frame) {
    List<String> axes = cell.axesUnder(frame);
    return axes.isEmpty() ? CELL : axes.get(axes.size() - 1);
  }

  /** The pose of a frame with every axis at zero. */
  static Pose zeroPose(Cell cell, Optional<String> frame) {
    Map<String, Double> zeros = new HashMap<>();
    cell.axesUnder(frame).forEach(axis -> zeros.put(axis, 0.0));
    return cell.poseOf(new Placement(frame, Pose.IDENTITY), zeros);
  }

  private static Function<Obstacle, Place> placesIn(Cell cell) {
    Map<Optional<String>, Place> frames = new HashMap<>();
    return obstacle -> {
      Place frame =
          frames.computeIfAbsent(
              obstacle.placement().frame(),
              name -> new Place(groundOf(cell, name), zeroPose(cell, name)));
      return new Place(frame.ground(), frame.pose().times(obstacle.placement().pose()));
    };
  }

  private static Map<String, Obstacle> byName(Cell cell) {
    Map<String, Obstacle> all = new HashMap<>();
    cell.obstacles().forEach(obstacle -> all.put(obstacle.name(), obstacle));
    return all;
  }
}
