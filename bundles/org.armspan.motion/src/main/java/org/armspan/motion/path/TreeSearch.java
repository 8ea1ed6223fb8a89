package org.armspan.motion.path;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.armspan.kinematics.Range;
import org.armspan.motion.curve.Postures;
import org.armspan.motion.path.PostureTree.Vertex;

/**
 * Grows a tree from each end of a move until they meet (Kuffner and LaValle, "RRT-Connect: An
 * Efficient Approach to Single-Query Path Planning", 2000). Branches are only sampled as they grow;
 * the first path is given unproved, since shortening it will leave few of them. Those of a later
 * path are checked in full, and one that fails is cut off.
 */
final class TreeSearch {
  /** In metres, as {@link FreeSpace#distance} counts: the longest branch. */
  private static final double BRANCH = 0.4;

  /** The share of samples that lie near a tree, which lead it out of a narrow place. */
  private static final double NEARBY = 0.4;

  /** Each tree first backs the tool out along its own axis, by so many steps of so many metres. */
  private static final int RETREATS = 5;

  private static final double RETREAT = 0.1;

  private final FreeSpace space;
  private final List<Range> bounds;
  private final SplittableRandom random;
  private final PostureTree forward;
  private final PostureTree backward;
  private boolean hasMet;

  /** With a range for each coordinate to keep to. */
  TreeSearch(
      FreeSpace space, List<Range> bounds, SplittableRandom random, double[] from, double[] to) {
    this.space = space;
    this.bounds = bounds;
    this.random = random;
    forward = treeFrom(from);
    backward = treeFrom(to);
  }

  /**
   * A tool mostly leaves a shelf, a bin or a machine as it points, which chance is slow to find.
   */
  private PostureTree treeFrom(double[] end) {
    PostureTree tree = new PostureTree(end, space.weights());
    Optional<Vertex> tip = Optional.of(tree.get(0));
    for (int i = 0; i < RETREATS && tip.isPresent(); i++) {
      Vertex last = tip.get();
      tip = space.backedOut(last.posture(), RETREAT).flatMap(next -> step(tree, last, next));
    }
    return tree;
  }

  /** One more sample; if the trees then meet, the path with its two ends. */
  Optional<List<double[]>> grow() {
    boolean fromStart =
        forward.size() < backward.size() ? random.nextInt(5) > 0 : random.nextInt(5) == 0;
    PostureTree tree = fromStart ? forward : backward;
    PostureTree other = fromStart ? backward : forward;
    double[] sample = space.levelled(sample(tree));
    Optional<Vertex> sprout = step(tree, tree.nearest(sample), sample);
    if (sprout.isEmpty()) {
      return Optional.empty();
    }
    double[] meeting = sprout.get().posture();
    Optional<Vertex> tip = Optional.of(other.nearest(meeting));
    while (tip.isPresent() && tip.get().posture() != meeting) {
      tip = step(other, tip.get(), meeting);
    }
    if (tip.isEmpty() || hasMet && !(holds(tree, sprout.get()) && holds(other, tip.get()))) {
      return Optional.empty();
    }
    hasMet = true;
    return Optional.of(
        fromStart ? joined(sprout.get(), tip.get()) : joined(tip.get(), sprout.get()));
  }

  /** For a vertex of each tree at one posture. */
  private static List<double[]> joined(Vertex ofForward, Vertex ofBackward) {
    List<double[]> path = ofForward.towardsRoot();
    Collections.reverse(path);
    path.remove(path.size() - 1);
    path.addAll(ofBackward.towardsRoot());
    return path;
  }

  private double[] sample(PostureTree tree) {
    double[] sample = new double[bounds.size()];
    if (random.nextDouble() < NEARBY) {
      double[] centre = tree.get(random.nextInt(tree.size())).posture();
      double spread = BRANCH * Math.pow(0.03, random.nextDouble());
      for (int i = 0; i < sample.length; i++) {
        double offset = spread * random.nextGaussian() / space.weights()[i];
        sample[i] = bounds.get(i).clamp(centre[i] + offset);
      }
    } else {
      for (int i = 0; i < sample.length; i++) {
        sample[i] = bounds.get(i).lower() + bounds.get(i).width() * random.nextDouble();
      }
    }
    return sample;
  }

  private Optional<Vertex> step(PostureTree tree, Vertex from, double[] towards) {
    double distance = space.distance(from.posture(), towards);
    double[] end =
        distance <= BRANCH
            ? towards
            : space.levelled(Postures.between(from.posture(), towards, BRANCH / distance));
    // Levelling may undo a step, and the trees would then never meet.
    if (end != towards && space.distance(end, towards) > distance - BRANCH / 4
        || !space.looksAllowed(end)
        || !space.looksClear(from.posture(), end)
        || !space.othersAllow(end)) {
      return Optional.empty();
    }
    tree.add(new Vertex(end, Optional.of(from)));
    return Optional.of(tree.get(tree.size() - 1));
  }

  /** Checks the branches from a vertex to the root. */
  private boolean holds(PostureTree tree, Vertex tip) {
    for (Vertex vertex = tip; vertex.parent().isPresent(); vertex = vertex.parent().get()) {
      double[] parent = vertex.parent().get().posture();
      // Each is proved the way that the robot would go.
      if (!(tree == forward
          ? space.isClear(parent, vertex.posture())
          : space.isClear(vertex.posture(), parent))) {
        tree.cutOff(vertex);
        return false;
      }
    }
    return true;
  }
}
