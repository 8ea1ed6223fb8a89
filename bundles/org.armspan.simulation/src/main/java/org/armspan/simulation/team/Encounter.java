package org.armspan.simulation.team;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.armspan.cell.Robot;
import org.armspan.scene.Hold;
import org.armspan.scene.PartFlow;
import org.armspan.scene.SceneState;
import org.armspan.simulation.Swath;

/** Two stretches of two robots that must not run at one time, though no signal prevents it. */
public final class Encounter {
  /** In metres: how finely the search tells bodies that are too near from those that are not. */
  static final double GRAIN = 0.001;

  /** A stretch needs something that the other has otherwise. */
  private record Hindrance(Stretch needy, String reason) {}

  private final Stretch one;
  private final Stretch other;
  private final boolean sameCycle;
  private final Optional<ContactSearch.Hit> hit;
  private final Optional<Hindrance> hindrance;

  private Encounter(
      Stretch one,
      Stretch other,
      boolean sameCycle,
      Optional<ContactSearch.Hit> hit,
      Optional<Hindrance> hindrance) {
    this.one = one;
    this.other = other;
    this.sameCycle = sameCycle;
    this.hit = hit;
    this.hindrance = hindrance;
  }

  /**
   * That of two stretches that can run at one time, if they have one.
   *
   * @param margin in metres, beyond the clearance. Without an encounter the bodies keep that, less
   *     the {@link #GRAIN}.
   */
  static Optional<Encounter> of(Stretch one, Stretch other, boolean sameCycle, double margin) {
    Optional<Hindrance> hindrance =
        hindrance(one, other, sameCycle)
            .map(why -> new Hindrance(other, why))
            .or(() -> hindrance(other, one, sameCycle).map(why -> new Hindrance(one, why)));
    if (hindrance.isPresent()) {
      return Optional.of(new Encounter(one, other, sameCycle, Optional.empty(), hindrance));
    }
    if (one.isFarFrom(other, margin)) {
      return Optional.empty();
    }
    int[] mine = one.unknownTo(other.presence(), sameCycle);
    int[] theirs = other.unknownTo(one.presence(), sameCycle);
    return one.passing()
        .hit(
            mine,
            other.passing(),
            theirs,
            margin,
            () -> {
              ContactSearch search = new ContactSearch(one, mine, other, theirs, margin, GRAIN);
              return search.search(one.space(), other.space(), search.pairs());
            })
        .map(hit -> new Encounter(one, other, sameCycle, Optional.of(hit), Optional.empty()));
  }

  /**
   * Whether a robot's own bodies come within some metres of their clearance to any of another
   * stretch, also to those that it knows of.
   */
  static boolean ofBodies(Stretch robot, Stretch other, double margin) {
    int[] held = robot.unknownTo(robot.presence(), true);
    int[] theirs =
        IntStream.range(0, other.movers().all().size())
            .filter(
                i ->
                    other.movers().all().get(i).isHeld()
                        || other.movers().all().get(i).axes().stream()
                            .map(other.presence().settings()::get)
                            .anyMatch(axis -> axis != null && axis.busy()))
            .toArray();
    ContactSearch search = new ContactSearch(robot, held, other, theirs, margin, GRAIN);
    return search.search(robot.space(), other.space(), search.pairs()).isPresent();
  }

  static ContactSearch searchOf(
      Stretch one, Stretch other, boolean sameCycle, double margin, double grain) {
    return new ContactSearch(
        one,
        one.unknownTo(other.presence(), sameCycle),
        other,
        other.unknownTo(one.presence(), sameCycle),
        margin,
        grain);
  }

  private static Optional<String> hindrance(Stretch one, Stretch other, boolean sameCycle) {
    if (one.presence().settings().isEmpty() && other.presence().knowledge().held().isEmpty()
        || !one.isRobot()) {
      return Optional.empty();
    }
    if (other.part().isEmpty()) {
      return other.isRobot()
          ? one.presence().hinders(other.presence(), sameCycle)
          : Optional.empty();
    }
    Presence mover = one.presence();
    return IntStream.of(other.unknownTo(mover, sameCycle))
        .mapToObj(other.movers().all()::get)
        .flatMap(part -> part.axes().stream())
        .filter(axis -> mover.surprises(other.presence(), axis, false))
        .map(
            axis ->
                "%s moves %s, and no signal has told it that %s has put %s there"
                    .formatted(
                        mover.robot().name(),
                        axis,
                        other.presence().robot().name(),
                        other.part().get().id().name()))
        .findFirst();
  }

  /** That of the earlier member. */
  public Stretch one() {
    return one;
  }

  public Stretch other() {
    return other;
  }

  /** False if they can meet only in different cycles. */
  public boolean isInOneCycle() {
    return sameCycle;
  }

  /** Why they must not, if that is not a matter of their bodies. */
  Optional<String> hindrance() {
    return hindrance.map(Hindrance::reason);
  }

  /**
   * Whether it comes of where the robot of one of the stretches is, and not of its axes, devices or
   * parts.
   */
  public boolean isAbout(Stretch robot) {
    return hit.map(
            found ->
                robot.movers().all().get(robot == one ? found.mine() : found.theirs()).isHeld())
        .orElseGet(() -> hindrance.orElseThrow().needy() == robot && robot.isRobot());
  }

  /** Where one of the two robots is. */
  Swath swathOf(Stretch stretch) {
    return hit.map(found -> stretch.swathAt(stretch == one ? found.one() : found.other()))
        .orElseGet(stretch::first);
  }

  /** The robot of one of the stretches where it meets the other. */
  Optional<Meeting.Sight> sightOf(Stretch mine) {
    Stretch theirs = mine == one ? other : one;
    return hit.filter(any -> one.isRobot() && other.isRobot())
        .flatMap(ContactSearch.Hit::breach)
        .map(
            breach ->
                new Meeting.Sight(
                    with(with(swathOf(mine).state(), theirs), mine),
                    List.of(mine.presence().robot(), theirs.presence().robot()),
                    Set.copyOf(
                        List.of(breach.gap().between().mine(), breach.gap().between().other()))));
  }

  /** A state with the robot of a stretch where it is hit, and with what it holds there. */
  private SceneState with(SceneState around, Stretch stretch) {
    ContactSearch.Hit found = hit.orElseThrow();
    Robot robot = stretch.presence().robot();
    SceneState own = swathOf(stretch).state();
    SceneState state = around.withTool(robot, own.toolOf(robot));
    for (Hold load : own.loadsOf(robot)) {
      state = PartFlow.with(state, load);
    }
    return state.with(
        stretch.movers().group(), (stretch == one ? found.one() : found.other()).posture());
  }

  /** Such as "a/gun can touch b/link_5". */
  public String reason() {
    return hindrance()
        .or(
            () ->
                hit.flatMap(ContactSearch.Hit::breach)
                    .map(
                        breach ->
                            "%s can %s %s"
                                .formatted(
                                    breach.gap().between().mine(),
                                    breach.isCollision() ? "touch" : "come too near to",
                                    breach.gap().between().other())))
        .orElse("they can come too near");
  }
}
