package org.armspan.scene;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.armspan.collision.BodyPair;
import org.armspan.collision.ContactSet;
import org.armspan.collision.Gap;
import org.armspan.kinematics.Pose;

/**
 * Named pairs of bodies, each with its rule, ready for queries wherever their carriers are. A pair
 * collides if it touches without leave, or does more than touch.
 */
final class PairSet {
  /** In metres: a gap of just the clearance passes, whatever rounding does to it. */
  private static final double ROUNDING = 1e-9;

  /** Two named things, and the pairs of their pieces. */
  record Pair(Contact contact, List<BodyPair> pieces, ContactRule rule) {}

  /** The pairs that must keep one clearance. */
  private record Apart(double clearance, ContactSet set) {
    double least() {
      return Math.max(Proximity.TOUCH, clearance - ROUNDING);
    }
  }

  private final List<Pair> pairs = new ArrayList<>();
  private final Lazy<Map<BodyPair, Contact>> names = new Lazy<>(this::findNames);
  private final List<Apart> apart = new ArrayList<>();
  private final TouchSet touching;
  private final Map<BitSet, PairSet> subsets = new ConcurrentHashMap<>();

  PairSet(List<Pair> all) {
    Map<Double, List<BodyPair>> byClearance = new TreeMap<>();
    List<TouchSet.Pair> allowed = new ArrayList<>();
    for (Pair pair : all) {
      if (pair.pieces().isEmpty() || pair.rule() instanceof ContactRule.Unchecked) {
        continue;
      }
      pairs.add(pair);
      if (pair.rule() instanceof ContactRule.Apart rule) {
        byClearance
            .computeIfAbsent(rule.clearance(), key -> new ArrayList<>())
            .addAll(pair.pieces());
      } else if (pair.rule() instanceof ContactRule.Touching rule) {
        allowed.add(new TouchSet.Pair(pair.contact(), pair.pieces(), rule.depth()));
      }
    }
    byClearance.forEach((clearance, some) -> apart.add(new Apart(clearance, ContactSet.of(some))));
    touching = allowed.isEmpty() ? TouchSet.NONE : new TouchSet(allowed);
  }

  private Map<BodyPair, Contact> findNames() {
    Map<BodyPair, Contact> found = new IdentityHashMap<>();
    pairs.forEach(pair -> pair.pieces().forEach(each -> found.put(each, pair.contact())));
    return found;
  }

  PairSet only(Predicate<Pair> keep) {
    BitSet kept = new BitSet();
    for (int i = 0; i < pairs.size(); i++) {
      kept.set(i, keep.test(pairs.get(i)));
    }
    return kept.cardinality() == pairs.size()
        ? this
        : subsets.computeIfAbsent(
            kept, unused -> new PairSet(kept.stream().mapToObj(pairs::get).toList()));
  }

  boolean isEmpty() {
    return pairs.isEmpty();
  }

  boolean collides(List<Pose> carriers) {
    for (Apart each : apart) {
      if (each.set().firstContact(carriers).isPresent()) {
        return true;
      }
    }
    return touching.anyTooDeep(carriers).isPresent();
  }

  void addCollisions(List<Pose> carriers, Collection<Contact> found) {
    for (Apart each : apart) {
      each.set().contacts(carriers).forEach(pair -> found.add(nameOf(pair)));
    }
    found.addAll(touching.tooDeep(carriers));
  }

  /** A pair that may touch counts only if it does more than that. */
  Optional<Nearest> nearest(List<Pose> carriers, double within) {
    Optional<Nearest> nearest = touching.anyTooDeep(carriers);
    for (Apart each : apart) {
      double least = nearest.isPresent() ? nearest.get().distance() : within;
      Optional<Gap> gap = least > 0 ? each.set().nearest(carriers, least) : Optional.empty();
      nearest = gap.isPresent() ? gap.map(this::named) : nearest;
    }
    return nearest;
  }

  /** Adds each pair that is nearer than a distance, whatever its rule. */
  void addNear(List<Pose> carriers, double within, Collection<Nearest> found) {
    for (Pair pair : pairs) {
      ContactSet.of(pair.pieces())
          .nearest(carriers, within)
          .ifPresent(
              gap ->
                  found.add(
                      new Nearest(pair.contact(), gap.distance(), gap.onFirst(), gap.onSecond())));
    }
  }

  /** As {@link Proximity#room}. */
  double room(List<Pose> carriers, double enough) {
    double room = enough;
    for (Apart each : apart) {
      Optional<Gap> gap = each.set().nearest(carriers, each.least() + Math.max(0, room));
      room = gap.isPresent() ? Math.min(room, gap.get().distance() - each.least()) : room;
    }
    return room < 0 ? room : touching.room(carriers, room);
  }

  /** As {@link Proximity#roughRoom}. */
  double roughRoom(List<Pose> carriers, double needed, double enough) {
    double room = enough;
    for (Apart each : apart) {
      double gap = each.set().roughGap(carriers, each.least() + needed, each.least() + room);
      if (gap == 0) {
        return Proximity.FOUND;
      }
      room = gap < each.least() + room ? Math.max(needed, gap - each.least()) : room;
    }
    room = touching.room(carriers, room);
    return room < needed ? Proximity.FOUND : room;
  }

  /** Of a pair that breaks its rule. */
  Optional<Breach> breach(List<Pose> carriers) {
    return Stream.concat(
            touching.anyTooDeep(carriers).map(point -> new Breach(point, 0)).stream(),
            apart.stream()
                .flatMap(
                    each ->
                        each.set().nearest(carriers, each.least()).stream()
                            .map(gap -> new Breach(named(gap), each.clearance()))))
        .min(Breach.WORST_FIRST);
  }

  Optional<Penetration> deepest(List<Pose> carriers) {
    return apart.stream()
        .flatMap(each -> each.set().deepest(carriers).stream())
        .map(worst -> new Penetration(nameOf(worst.pair()), worst.depth(), Optional.empty()))
        .min(Penetration.WORST_FIRST)
        .or(() -> touching.deepest(List.copyOf(carriers)));
  }

  private Nearest named(Gap gap) {
    return new Nearest(nameOf(gap.pair()), gap.distance(), gap.onFirst(), gap.onSecond());
  }

  private Contact nameOf(BodyPair pair) {
    return Objects.requireNonNull(names.get().get(pair));
  }
}
