package org.armspan.scene;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A few bodies that keep their places in relation to each other, in one frame. What is prepared for
 * a cluster is found again by its identity.
 */
final class Cluster {
  private final List<SceneBody> bodies;
  private final Ball ball;
  private final Bounds bounds;
  private final Lazy<Set<String>> names = new Lazy<>(this::findNames);
  private final Map<String, Optional<Cluster>> remainders = new ConcurrentHashMap<>();

  private Cluster(List<SceneBody> bodies) {
    this.bodies = bodies;
    ball = Ball.around(bodies.stream().map(Ball::around).toList());
    bounds = bodies.stream().map(Bounds::of).reduce(Bounds::with).orElseThrow();
  }

  private Set<String> findNames() {
    Set<String> found = new HashSet<>();
    bodies.forEach(body -> found.addAll(body.name().aliases()));
    return found;
  }

  /** Empty if none of the bodies is solid. */
  static Optional<Cluster> of(List<SceneBody> bodies) {
    List<SceneBody> solid = bodies.stream().filter(body -> !body.pieces().isEmpty()).toList();
    return solid.isEmpty() ? Optional.empty() : Optional.of(new Cluster(solid));
  }

  List<SceneBody> bodies() {
    return bodies;
  }

  Ball ball() {
    return ball;
  }

  Bounds bounds() {
    return bounds;
  }

  /** Whether an allowed contact's name means any of its bodies. */
  boolean isCalled(String name) {
    return names.get().contains(name);
  }

  /** What is left without an obstacle's bodies. It is the same cluster each time. */
  Optional<Cluster> without(String obstacle) {
    if (!isCalled(obstacle)) {
      return Optional.of(this);
    }
    return remainders.computeIfAbsent(
        obstacle,
        unused ->
            bodies.stream().noneMatch(body -> body.owner().equals(obstacle))
                ? Optional.of(this)
                : of(bodies.stream().filter(body -> !body.owner().equals(obstacle)).toList()));
  }
}
