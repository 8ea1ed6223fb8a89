package org.armspan.simulation.team;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.armspan.base.Workers;
import org.armspan.motion.constraint.FaultCause;
import org.armspan.scene.Contact;
import org.armspan.scene.Lazy;
import org.armspan.simulation.Cycles;
import org.armspan.simulation.DeviceSpans;
import org.armspan.simulation.DeviceTime;
import org.armspan.simulation.Fault;
import org.armspan.simulation.Moment;
import org.armspan.simulation.Swath;
import org.armspan.simulation.Timeline;
import org.armspan.simulation.TimelineEntry;

/**
 * The programs of a team, planned and played on one clock. Times are in seconds. Several threads
 * may use it at once.
 */
public final class TeamRun {
  /** A longer program is searched in so many pieces, to bound the number of their pairs. */
  private static final int MOST_UNITS = 1000;

  private final Team team;
  private final List<Cycles> plans;
  private final Briefing briefing;
  private final Workers workers;
  private final TeamClock clock;
  private final Lazy<List<List<Stretch>>> stretches;
  private final Lazy<List<Encounter>> encounters;
  private final Lazy<List<TeamFault>> faults;
  private final Lazy<TeamStates> states;
  private final Lazy<List<Activity>> activities;

  TeamRun(Team team, List<Cycles> plans, Briefing briefing, Workers workers) {
    this.team = team;
    this.plans = plans;
    this.briefing = briefing;
    this.workers = workers;
    clock = new TeamClock(team, plans);
    stretches =
        new Lazy<>(
            () ->
                stretches(
                    IntStream.range(0, plans.size())
                        .<IntUnaryOperator>mapToObj(
                            member ->
                                position ->
                                    position
                                        / (1
                                            + 2
                                                * team.members().get(member).steps().size()
                                                / MOST_UNITS))
                        .toList()));
    encounters =
        new Lazy<>(
            () ->
                new EncounterSearch(team.order(), workers)
                    .unordered(stretches.get(), Encounter.GRAIN));
    activities = new Lazy<>(() -> List.copyOf(Activities.of(team, clock)));
    faults = new Lazy<>(this::findFaults);
    states = new Lazy<>(() -> new TeamStates(team, clock, stretches.get()));
  }

  public Team team() {
    return team;
  }

  /** For each member, on its own clock and without its waits for the others. */
  public List<Cycles> plans() {
    return plans;
  }

  private List<List<Stretch>> stretches(List<IntUnaryOperator> units) {
    return IntStream.range(0, plans.size())
        .mapToObj(
            member -> Stretches.of(team, member, plans.get(member), briefing, units.get(member)))
        .toList();
  }

  /**
   * All that an interlock must keep apart. They are found with some room to spare, so that the
   * proof of the interlocked programs finds no others.
   *
   * @param units for each member, gives a number to each {@link Stretches position}
   */
  public List<Encounter> encounters(List<IntUnaryOperator> units) {
    return new EncounterSearch(team.order(), workers)
        .unordered(stretches(units), 2 * Encounter.GRAIN);
  }

  /**
   * Whether a member that stands in a posture, as it is on a swath, is some metres clear of all
   * that the others do.
   */
  public boolean isOutOfTheWay(int member, Swath standing, double margin) {
    Stretch still =
        stretches.get().get(member).get(0).standing(team.members().get(member).group(), standing);
    return stretches.get().stream()
        .flatMap(List::stream)
        .filter(other -> other.member() != member)
        .noneMatch(other -> Encounter.ofBodies(still, other, margin));
  }

  /** Until the last robot has ended its program's own steps. */
  public double duration() {
    return IntStream.range(0, plans.size())
        .boxed()
        .flatMap(member -> clock.legsOf(member).stream())
        .filter(
            leg ->
                clock.entryOf(leg).step()
                    < clock.timelineOf(leg.member(), leg.cycle()).steps().size())
        .mapToDouble(TeamClock.Leg::end)
        .max()
        .orElse(0);
  }

  /** Until the last robot is back at its start. */
  public double durationWithWayBack() {
    return clock.end();
  }

  /** For each cycle, the time at which the last robot has ended it. */
  public List<Double> cycleEnds() {
    NavigableMap<Integer, Double> ends = new TreeMap<>();
    IntStream.range(0, plans.size())
        .forEach(
            member ->
                clock.legsOf(member).forEach(leg -> ends.merge(leg.cycle(), leg.end(), Math::max)));
    return List.copyOf(ends.values());
  }

  /** The times at which a member comes to a stand at the end of a move. */
  public DoubleStream stopsOf(int member) {
    return clock.legsOf(member).stream()
        .filter(leg -> clock.entryOf(leg) instanceof TimelineEntry.Move move && move.blend() == 0)
        .mapToDouble(TeamClock.Leg::end);
  }

  /** What a member does, through all its cycles and as far as it gets. */
  public Stream<PlayedEntry> entriesOf(int member) {
    return clock.legsOf(member).stream()
        .map(
            leg ->
                new PlayedEntry(
                    clock.timelineOf(member, leg.cycle()),
                    clock.entryOf(leg),
                    leg.start(),
                    leg.end()));
  }

  /** Where all is at a time. A robot that has ended stays at its start. */
  public TeamMoment at(double time) {
    return states.get().at(time);
  }

  /**
   * One member's own moment. It is quicker than {@link #at}, and has the axes as that robot knows
   * them.
   */
  public Moment at(int member, double time) {
    return TeamStates.momentOf(clock, member, time);
  }

  /** The cycle that a member is in at a time, from zero. */
  public int cycleAt(int member, double time) {
    return clock.legAt(member, time).cycle();
  }

  /** The time on the team's clock at which a member is at a time of one of its cycles. */
  public double teamTime(int member, int cycle, double ownTime) {
    return clock.legsOf(member).stream()
        .filter(leg -> leg.cycle() == cycle && clock.entryOf(leg).endTime() >= ownTime)
        .findFirst()
        .map(
            leg ->
                Math.min(
                    leg.end(), leg.start() + Math.max(0, ownTime - clock.entryOf(leg).startTime())))
        .orElse(clock.end());
  }

  /**
   * The same within one step, which tells apart the steps that take no time of the member's own. A
   * wait counts as over. Empty if the member never gets so far.
   */
  public OptionalDouble teamTime(int member, int cycle, int step, double ownTime) {
    for (TeamClock.Leg leg : clock.legsOf(member)) {
      TimelineEntry entry = clock.entryOf(leg);
      if (leg.cycle() == cycle && entry.step() == step && entry.endTime() >= ownTime) {
        return OptionalDouble.of(
            ownTime == entry.endTime()
                ? leg.end()
                : Math.min(leg.end(), leg.start() + Math.max(0, ownTime - entry.startTime())));
      }
    }
    return OptionalDouble.empty();
  }

  /** The time within its cycle that a member is at, on its own clock. */
  public double ownTime(int member, double time) {
    return clock.ownTime(clock.legAt(member, time), time);
  }

  /**
   * The bodies that touch at a time and may not, and those of two robots that are too near.
   *
   * @param within in metres: a gap that counts as none
   */
  public List<Contact> contactsAt(double time, double within) {
    List<Contact> all =
        new ArrayList<>(new TimedContacts(team, clock).at(encounters.get(), time, within));
    for (int member = 0; member < plans.size(); member++) {
      all.addAll(
          clock
              .timelineOf(member, cycleAt(member, time))
              .contactsAt(ownTime(member, time), within));
    }
    return all;
  }

  /**
   * What goes wrong as the robots are played, in the order of time: each one's own faults, their
   * contacts, and deadlocks.
   */
  public List<TeamFault> faults() {
    return faults.get();
  }

  private List<TeamFault> findFaults() {
    List<TeamFault> all =
        new ArrayList<>(new TimedContacts(team, clock).of(encounters.get(), workers));
    all.addAll(ownFaults());
    all.sort(Comparator.comparingDouble(each -> each.fault().time()));
    return all;
  }

  /** Those that no interlock can mend: of each robot's own plan, and the {@link #deadlocks}. */
  public List<TeamFault> ownFaults() {
    List<TeamFault> all = new ArrayList<>(deadlocks());
    for (int member = 0; member < plans.size(); member++) {
      Cycles own = plans.get(member);
      for (Fault fault : own.last().faults()) {
        all.add(
            new TeamFault(
                member,
                team.robotOf(member),
                fault.within(
                    fault.step(), teamTime(member, own.all().size() - 1, fault.time()), "")));
      }
    }
    return all;
  }

  /** Whether a member comes to a wait that never ends, and so does not end the played cycles. */
  public boolean isStuck(int member) {
    return clock.blocked(member).isPresent();
  }

  /** Whether any member does. */
  public boolean isStuck() {
    return IntStream.range(0, plans.size()).anyMatch(this::isStuck);
  }

  /** The waits for other robots that never end, or end too late or too soon. */
  public List<TeamFault> deadlocks() {
    return new WaitFaults(team, clock).all();
  }

  /**
   * Whether the signals keep all robots apart, however late any of them is, in this cycle and all
   * later ones.
   */
  public boolean isInterlocked() {
    return encounters.get().isEmpty();
  }

  /**
   * For each move of a member that can meet another robot in some timing, a fault that names one
   * such meeting. Its time is that member's own.
   */
  public List<Fault> meetingsOf(int member) {
    return sightedMeetingsOf(member).stream().map(Meeting::fault).toList();
  }

  /** The same, each with the postures in which the robots meet. */
  public List<Meeting> sightedMeetingsOf(int member) {
    Map<List<Object>, Meeting> found = new LinkedHashMap<>();
    // A meeting tells more of a move than of the place where the robot stands before it.
    for (Encounter encounter :
        encounters.get().stream()
            .sorted(
                Comparator.comparing(
                    each -> !each.one().presence().moves() || !each.other().presence().moves()))
            .toList()) {
      if (encounter.one().member() == member || encounter.other().member() == member) {
        Stretch mine = encounter.one().member() == member ? encounter.one() : encounter.other();
        Stretch theirs = mine == encounter.one() ? encounter.other() : encounter.one();
        int entry = encounter.swathOf(mine).entry();
        found.computeIfAbsent(
            List.of(
                mine.extent()
                    .timeline()
                    .numberOf(mine.extent().timeline().entries().get(entry).step()),
                theirs.member()),
            any -> new Meeting(meeting(encounter, mine, theirs), encounter, mine));
      }
    }
    return found.values().stream()
        .sorted(Comparator.comparingDouble(each -> each.fault().time()))
        .toList();
  }

  private Fault meeting(Encounter encounter, Stretch mine, Stretch theirs) {
    Timeline own = mine.extent().timeline();
    Timeline other = theirs.extent().timeline();
    int entry = encounter.swathOf(mine).entry();
    return own.faultAt(
        entry,
        own.entries().get(entry).startTime(),
        FaultCause.INTERLOCK,
        "",
        "%s; %s is then at move %s of \"%s\"%s"
            .formatted(
                encounter.reason(),
                team.robotOf(theirs.member()),
                other.numberOf(other.entries().get(encounter.swathOf(theirs).entry()).step()),
                other.program().name(),
                encounter.isInOneCycle() ? "" : " in another cycle"));
  }

  /**
   * The pairs of played pieces of two programs whose bodies can touch, whether or not signals keep
   * them apart.
   */
  public List<SharedStretch> sharedStretches() {
    return new EncounterSearch(team.order(), workers).touching(stretches.get(), Encounter.GRAIN);
  }

  /** What a user should know; a sentence each. Those of one robot begin with its name. */
  public List<String> notes() {
    List<List<String>> own =
        plans.stream()
            .map(
                plan ->
                    plan.all().stream()
                        .flatMap(cycle -> cycle.notes().stream())
                        .distinct()
                        .toList())
            .toList();
    Set<String> all = new LinkedHashSet<>();
    for (int member = 0; member < own.size(); member++) {
      for (String note : own.get(member)) {
        all.add(
            own.stream().allMatch(others -> others.contains(note))
                ? note
                : team.robotOf(member) + ": " + note);
      }
    }
    all.addAll(missableSignals());
    return List.copyOf(all);
  }

  /** Those of the {@link #notes} that tell of a signal that a late robot can miss. */
  public List<String> missableSignals() {
    return new WaitFaults(team, clock).notes().toList();
  }

  /** What each robot does, robot by robot and in the order of time. */
  public List<Activity> activities() {
    return activities.get();
  }

  /** Where one ends and another begins, it is the earlier. Empty once the member has ended. */
  public Optional<Activity> activityAt(int member, double time) {
    return activities().stream()
        .filter(each -> each.member() == member && each.end() >= time)
        .findFirst();
  }

  /** For each of the cell's devices, when it works and when a robot waits for it. */
  public List<DeviceSpans> deviceSpans() {
    return clock.devices().spans();
  }

  /** For each device that works in the run, who waits for whom. */
  public List<DeviceTime> deviceTimes() {
    return clock.devices().times();
  }
}
