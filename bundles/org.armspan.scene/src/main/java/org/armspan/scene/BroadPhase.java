package org.armspan.scene;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Vector3;

/**
 * A tree of boxes over clusters that stand in one frame, so that a query prepares and asks only
 * those that are near. It is immutable: a change makes new nodes on its way and shares the rest.
 */
sealed interface BroadPhase {
  /** Up to this many bodies are quicker to ask in one go than through more nodes. */
  int LEAF_SIZE = 16;

  Bounds bounds();

  /** A cluster at a pose in the tree's frame. */
  record Leaf(Cluster cluster, Pose pose, Bounds bounds) implements BroadPhase {
    Leaf(Cluster cluster, Pose pose) {
      this(cluster, pose, cluster.bounds().movedBy(pose));
    }
  }

  /** Two trees. */
  record Fork(BroadPhase left, BroadPhase right, Bounds bounds) implements BroadPhase {
    Fork(BroadPhase left, BroadPhase right) {
      this(left, right, left.bounds().with(right.bounds()));
    }
  }

  /** A body with the middle of its box. */
  record Centred(SceneBody body, Vector3 centre) {}

  /** Over at least one solid body. Each node is halved across its longest side. */
  static BroadPhase of(List<SceneBody> bodies) {
    List<Centred> solid = new ArrayList<>();
    for (SceneBody body : bodies) {
      if (!body.pieces().isEmpty()) {
        solid.add(new Centred(body, Bounds.of(body).centre()));
      }
    }
    return split(solid);
  }

  /** Reorders the list. */
  private static BroadPhase split(List<Centred> bodies) {
    if (bodies.size() <= LEAF_SIZE) {
      return new Leaf(
          Cluster.of(bodies.stream().map(Centred::body).toList()).orElseThrow(), Pose.IDENTITY);
    }
    Vector3 spread = Bounds.of(bodies.stream().map(Centred::centre).toList()).size();
    Vector3 longest =
        Stream.of(Vector3.X, Vector3.Y, Vector3.Z)
            .max(Comparator.comparingDouble(spread::dot))
            .orElseThrow();
    bodies.sort((one, other) -> Double.compare(one.centre.dot(longest), other.centre.dot(longest)));
    int half = bodies.size() / 2;
    return new Fork(
        split(new ArrayList<>(bodies.subList(0, half))),
        split(new ArrayList<>(bodies.subList(half, bodies.size()))));
  }

  /** With one more leaf, which goes where it makes the boxes grow least. */
  default BroadPhase with(Leaf leaf) {
    if (!(this instanceof Fork fork)) {
      return new Fork(this, leaf);
    }
    return growth(fork.left(), leaf) <= growth(fork.right(), leaf)
        ? new Fork(fork.left().with(leaf), fork.right())
        : new Fork(fork.left(), fork.right().with(leaf));
  }

  /** The size of the box that results counts too, or a row of parts would make a deep tree. */
  private static double growth(BroadPhase node, Leaf leaf) {
    return 2 * node.bounds().with(leaf.bounds()).size().length() - node.bounds().size().length();
  }

  /**
   * Without an obstacle's bodies, which lie only in boxes that pass a test; empty if nothing is
   * left.
   */
  default Optional<BroadPhase> without(String obstacle, Predicate<Bounds> mayHold) {
    if (!mayHold.test(bounds())) {
      return Optional.of(this);
    }
    if (this instanceof Leaf leaf) {
      return leaf.cluster()
          .without(obstacle)
          .map(rest -> rest == leaf.cluster() ? leaf : new Leaf(rest, leaf.pose()));
    }
    Fork fork = (Fork) this;
    Optional<BroadPhase> left = fork.left().without(obstacle, mayHold);
    Optional<BroadPhase> right = fork.right().without(obstacle, mayHold);
    if (left.isEmpty() || right.isEmpty()) {
      return left.or(() -> right);
    }
    boolean same = left.get() == fork.left() && right.get() == fork.right();
    return Optional.of(same ? fork : new Fork(left.get(), right.get()));
  }

  default Stream<Leaf> leaves() {
    return this instanceof Fork fork
        ? Stream.concat(fork.left().leaves(), fork.right().leaves())
        : Stream.of((Leaf) this);
  }

  /** That of a leaf is tighter than its box would give. */
  default Ball ball() {
    return this instanceof Leaf leaf
        ? leaf.cluster().ball().movedBy(leaf.pose())
        : new Ball(bounds().centre(), bounds().size().length() / 2);
  }
}
