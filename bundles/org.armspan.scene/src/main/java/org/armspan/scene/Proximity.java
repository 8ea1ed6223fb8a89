package org.armspan.scene;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.armspan.cell.BodyName;
import org.armspan.kinematics.JointValues;
import org.armspan.kinematics.Pose;

/**
 * Some of the pairs of bodies of a {@link CollisionModel}, and the questions that can be asked of
 * them. Each question takes the {@link KinematicGroup#motions} of a posture. Lengths are in metres.
 * Several threads may use it at once.
 */
public final class Proximity {
  /** With less room than this, bodies count as touching, so that each step has some length. */
  public static final double TOUCH = 1e-5;

  /** What a visitor gives to end a search. */
  static final double FOUND = -1;

  private final KinematicGroup group;
  private final List<Pairing> pairings;

  Proximity(KinematicGroup group, List<Pairing> pairings) {
    this.group = group;
    this.pairings = pairings;
  }

  /** These pairs and then some others. */
  public Proximity and(Proximity others) {
    return new Proximity(
        group, Stream.concat(pairings.stream(), others.pairings.stream()).toList());
  }

  /** Only those of the pairs that a test keeps. */
  public Proximity only(Predicate<Contact> keep) {
    return where(pair -> keep.test(pair.contact()));
  }

  /** False if no pair may touch. It may be true though none may. */
  public boolean hasLeaveToTouch() {
    return pairings.stream().anyMatch(Pairing::hasLeaveToTouch);
  }

  /** Only the pairs that may touch, or only those that may not. */
  public Proximity mayTouch(boolean may) {
    Proximity some =
        may ? new Proximity(group, pairings.stream().map(Pairing::amongTouching).toList()) : this;
    return some.where(pair -> pair.rule() instanceof ContactRule.Touching == may);
  }

  private Proximity where(Predicate<PairSet.Pair> keep) {
    return new Proximity(
        group, pairings.stream().map(each -> each.mapped(set -> set.only(keep))).toList());
  }

  /** Whether there is any {@link #collisions collision}. It stops at the first. */
  public boolean collides(List<Pose> motions) {
    return search(motions, 0, (set, carriers, within) -> set.collides(carriers) ? FOUND : within)
        < 0;
  }

  /** Each pair that touches without leave, or overlaps more than it may. */
  public List<Contact> collisions(List<Pose> motions) {
    Set<Contact> found = new LinkedHashSet<>();
    search(
        motions,
        0,
        (set, carriers, within) -> {
          set.addCollisions(carriers, found);
          return within;
        });
    return List.copyOf(found);
  }

  /**
   * The nearest pair, if it is nearer than a distance, which may be infinite. A pair that may touch
   * counts only if it does more than that.
   */
  public Optional<Nearest> nearest(List<Pose> motions, double distance) {
    List<Nearest> found = new ArrayList<>();
    search(
        motions,
        distance,
        (set, carriers, within) -> {
          Optional<Nearest> nearer = set.nearest(carriers, within);
          nearer.ifPresent(found::add);
          return nearer.map(gap -> gap.distance() == 0 ? FOUND : gap.distance()).orElse(within);
        });
    return found.isEmpty() ? Optional.empty() : Optional.of(found.get(found.size() - 1));
  }

  /** The second body of each pair that is nearer than a distance, the nearest first. */
  List<BodyName> within(List<Pose> motions, double distance) {
    List<Nearest> found = new ArrayList<>();
    search(
        motions,
        distance,
        (set, carriers, within) -> {
          set.addNear(carriers, within, found);
          return within;
        });
    return found.stream()
        .sorted(Comparator.comparingDouble(Nearest::distance))
        .map(gap -> gap.between().other())
        .distinct()
        .toList();
  }

  /** The worst of the collisions. This takes far longer than finding them. */
  public Optional<Penetration> deepest(List<Pose> motions) {
    return all(motions, PairSet::deepest).min(Penetration.WORST_FIRST);
  }

  /**
   * How far the bodies may still move against each other before a pair breaks its rule: exactly, or
   * some less, or {@code enough} if it is at least that. It is below zero if a pair does.
   */
  public double room(List<Pose> motions, double enough) {
    return search(motions, enough, PairSet::room);
  }

  /**
   * A lower bound on the {@link #room} that is quicker to find. It is below zero if the room is
   * less than {@code needed}, and otherwise between {@code needed} and {@code enough}.
   *
   * @param needed zero or more, and no more than {@code enough}
   */
  public double roughRoom(List<Pose> motions, double needed, double enough) {
    return search(
        motions, enough, (set, carriers, within) -> set.roughRoom(carriers, needed, within));
  }

  /**
   * The first pair that breaks its rule as the bodies slide some metres without turning. No hit can
   * fall between two steps, as none is longer than the room.
   *
   * @param motionsAfter for each length that they have slid
   */
  public Optional<Breach> breachOnSlide(double length, DoubleFunction<List<Pose>> motionsAfter) {
    for (double gone = 0; gone < length; ) {
      List<Pose> motions = motionsAfter.apply(gone);
      double room = room(motions, length);
      if (room < 0) {
        return breach(motions);
      }
      gone += room + TOUCH;
    }
    return Optional.empty();
  }

  /** The nearest pair of those that break their rules. */
  public Optional<Breach> breach(List<Pose> motions) {
    return all(motions, PairSet::breach).min(Breach.WORST_FIRST);
  }

  /** These four are for a group without external axes. */
  public boolean collides(JointValues joints) {
    return collides(group.motions(joints.toArray()));
  }

  public List<Contact> collisions(JointValues joints) {
    return collisions(group.motions(joints.toArray()));
  }

  public Optional<Nearest> nearest(JointValues joints, double distance) {
    return nearest(group.motions(joints.toArray()), distance);
  }

  public Optional<Penetration> deepest(JointValues joints) {
    return deepest(group.motions(joints.toArray()));
  }

  /** The greatest clearance that a pair may have to keep. */
  public double clearance() {
    double greatest = 0;
    for (Pairing pairing : pairings) {
      greatest = Math.max(greatest, pairing.clearance());
    }
    return greatest;
  }

  /** How the two sides move against each other, for one of {@link CollisionModel#byCarrier}. */
  public RelativeMotion relativeMotion() {
    if (pairings.size() != 1) {
      throw new IllegalStateException("the pairs have more than two sides");
    }
    return pairings.get(0).relativeMotion(group);
  }

  private <T> Stream<T> all(List<Pose> motions, BiFunction<PairSet, List<Pose>, Optional<T>> ask) {
    List<T> found = new ArrayList<>();
    search(
        motions,
        0,
        (set, carriers, within) -> {
          ask.apply(set, carriers).ifPresent(found::add);
          return within;
        });
    return found.stream();
  }

  private double search(List<Pose> motions, double within, Pairing.Visitor visitor) {
    double left = within;
    for (int i = 0; i < pairings.size() && left >= 0; i++) {
      left = pairings.get(i).search(motions, left, visitor);
    }
    return left;
  }
}
