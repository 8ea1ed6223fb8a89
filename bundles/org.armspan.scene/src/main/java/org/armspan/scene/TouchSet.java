package org.armspan.scene;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.armspan.collision.BodyPair;
import org.armspan.collision.ContactSet;
import org.armspan.collision.Gap;
import org.armspan.collision.Touch;
import org.armspan.kinematics.Pose;

/**
 * Named pairs that may touch, each to its own depth, ready for queries wherever their carriers are.
 * Several threads may use it at once.
 */
final class TouchSet {

  /** In metres: pairs that are this far apart have room enough without their depth. */
  private static final double APART = 0.002;

  private static final double MILLIMETRE = 0.001;

  static final TouchSet NONE = new TouchSet(List.of());

  /**
   * Two things that may touch.
   *
   * @param bodies at least one pair
   * @param depth in metres
   */
  record Pair(Contact between, List<BodyPair> bodies, double depth) {}

  private record Member(Pair pair, Lazy<Touch> touch) {}

  private final List<Member> members;
  private final ContactSet all;

  TouchSet(List<Pair> pairs) {
    members =
        pairs.stream()
            .map(pair -> new Member(pair, new Lazy<>(() -> Touch.of(pair.bodies(), pair.depth()))))
            .toList();
    all = ContactSet.of(pairs.stream().flatMap(pair -> pair.bodies().stream()).toList());
  }

  /** As {@link Proximity#room}. */
  double room(List<Pose> carriers, double enough) {
    if (members.isEmpty()) {
      return enough;
    }
    double sought = enough + Proximity.TOUCH;
    // One look at all the pairs spares a look at each, unless there is only one.
    double room =
        members.size() == 1 ? 0 : all.nearest(carriers, sought).map(Gap::distance).orElse(sought);
    if (room < Math.min(sought, APART)) {
      room = sought;
      for (int i = 0; i < members.size() && room > 0; i++) {
        room = members.get(i).touch().get().room(carriers, room);
      }
    }
    return room < sought ? room - Proximity.TOUCH : enough;
  }

  /** The pairs that do more than touch. */
  List<Contact> tooDeep(List<Pose> carriers) {
    return areApart(carriers)
        ? List.of()
        : offenders(carriers).map(member -> member.pair().between()).toList();
  }

  /** One that does more than touch, with a point that the two share. */
  Optional<Nearest> anyTooDeep(List<Pose> carriers) {
    if (areApart(carriers)) {
      return Optional.empty();
    }
    return offenders(carriers)
        .findFirst()
        .map(
            member -> {
              Gap gap = member.touch().get().gap(carriers);
              return new Nearest(member.pair().between(), 0, gap.onFirst(), gap.onSecond());
            });
  }

  /** The deepest of those that do more than touch. This takes far longer than finding them. */
  Optional<Penetration> deepest(List<Pose> carriers) {
    return offenders(carriers)
        .map(member -> penetration(member, carriers))
        .max(Comparator.comparingDouble(Penetration::depth));
  }

  private boolean areApart(List<Pose> carriers) {
    return members.isEmpty() || all.nearest(carriers, Proximity.TOUCH).isEmpty();
  }

  private Stream<Member> offenders(List<Pose> carriers) {
    return members.stream().filter(member -> isTooDeep(member.touch().get(), carriers));
  }

  private static boolean isTooDeep(Touch touch, List<Pose> carriers) {
    return touch.room(carriers, Proximity.TOUCH) < Proximity.TOUCH;
  }

  private static Penetration penetration(Member member, List<Pose> carriers) {
    Pair pair = member.pair();
    double shift = member.touch().get().overlap(carriers);
    // What is tight in a pocket must be shifted right out of it, though it overlaps only a little.
    double tight = MILLIMETRE * Math.ceil(2 * pair.depth() / MILLIMETRE - 1e-9);
    boolean isTight = shift > 2 * tight && suffices(pair, tight, carriers);
    double enough = isTight ? tight : MILLIMETRE * Math.ceil(shift / MILLIMETRE + 0.5);
    Supplier<OptionalDouble> sufficient =
        () ->
            DoubleStream.of(enough, 2 * enough)
                .filter(depth -> suffices(pair, depth, carriers))
                .findFirst();
    return new Penetration(
        pair.between(),
        isTight ? tight : shift,
        Optional.of(new Penetration.Permission(pair.depth(), sufficient)));
  }

  private static boolean suffices(Pair pair, double depth, List<Pose> carriers) {
    return !isTooDeep(Touch.of(pair.bodies(), depth), carriers);
  }
}
