package org.armspan.simulation.team;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.armspan.base.NumberText;
import org.armspan.cell.RunStep;
import org.armspan.cell.Step;
import org.armspan.motion.constraint.FaultCause;
import org.armspan.simulation.Fault;

/** Tells what is wrong with the waits between robots. */
record WaitFaults(Team team, TeamClock clock) {
  /** A deadlock has one for each robot that is caught in it. */
  List<TeamFault> all() {
    List<TeamFault> faults = new ArrayList<>();
    List<TeamClock.Leg> blocked =
        IntStream.range(0, team.members().size())
            .mapToObj(clock::blocked)
            .flatMap(Optional::stream)
            .toList();
    Map<Integer, RunStep> waits = new TreeMap<>();
    blocked.forEach(leg -> waits.put(leg.member(), stepOf(leg)));
    blocked.forEach(
        leg -> faults.add(fault(leg, FaultCause.DEADLOCK, deadlock(leg.member(), waits))));
    if (blocked.isEmpty()) {
      faults.addAll(inLaterCycles());
      faults.addAll(ofLongPulses());
    }
    List<Connection> wires = team.connections();
    for (int member = 0; member < team.members().size(); member++) {
      clock.legsOf(member).stream()
          .filter(leg -> leg.kind().isWait())
          .forEach(leg -> timeout(leg).ifPresent(faults::add));
      unanswered(member).ifPresent(faults::add);
      clash(member, wires).ifPresent(faults::add);
      if (blocked.isEmpty() && team.order().stuck().isEmpty()) {
        faults.addAll(inArms(member));
      }
    }
    return faults;
  }

  private RunStep stepOf(TeamClock.Leg leg) {
    return clock.timelineOf(leg.member(), leg.cycle()).steps().get(clock.entryOf(leg).step());
  }

  private List<TeamFault> inLaterCycles() {
    Map<Integer, RunStep> waits = new TreeMap<>();
    team.order().stuck().forEach(link -> waits.put(link.member(), team.order().stepOf(link)));
    return team.order().stuck().stream()
        .flatMap(
            link ->
                faultAt(
                    link.member(),
                    team.order().stepOf(link),
                    FaultCause.DEADLOCK,
                    "in cycle "
                        + (team.order().cycleOf(link) + 1)
                        + ", "
                        + deadlock(link.member(), waits))
                    .stream())
        .toList();
  }

  /** The first wait of an interlock that none of the other programs ends. */
  private Optional<TeamFault> unanswered(int member) {
    List<RunStep> steps = team.members().get(member).steps();
    return steps.stream()
        .filter(
            run ->
                run.step() instanceof Step.Input input
                    && input.purpose().interlock()
                    && input.forced().isEmpty())
        .filter(run -> !team.waitsForOthers(member, run.step()))
        .findFirst()
        .flatMap(
            wait ->
                faultAt(
                    member,
                    wait,
                    FaultCause.INTERLOCK,
                    "%s would wait for ever for the interlock %s, which is not set by %s"
                        .formatted(
                            team.robotOf(member),
                            ((Step.Input) wait.step()).name().orElse("signal"),
                            partnersOf(member))));
  }

  private Optional<TeamFault> clash(int member, List<Connection> wires) {
    return new SignalClashes(team, member, wires)
        .first()
        .flatMap(clash -> faultAt(member, clash.step(), FaultCause.SIGNAL, clash.reason()));
  }

  private String partnersOf(int member) {
    List<String> names =
        IntStream.range(0, team.members().size())
            .filter(other -> other != member)
            .mapToObj(other -> '"' + team.members().get(other).program().name() + '"')
            .toList();
    return names.isEmpty() ? "any program that runs with it" : String.join(" or ", names);
  }

  /**
   * The waits within branches that nothing can end, also in the arms that are not played. A
   * counter's arm may first run in a later cycle, when the wires are otherwise.
   */
  private List<TeamFault> inArms(int member) {
    List<RunStep> steps = team.members().get(member).steps();
    Map<String, TeamFault> faults = new LinkedHashMap<>();
    for (int index = 0; index < steps.size(); index++) {
      RunStep branch = steps.get(index);
      int phase = team.order().phaseBefore(member, index);
      if (branch.step() instanceof Step.Branch own && own.condition() instanceof Step.Input) {
        for (RunStep wait : Wires.everyStep(List.of(branch)).toList()) {
          team.wires()
              .awaitedBy(member, wait.step())
              .filter(level -> team.wires().isReliable(level.wire()))
              .filter(level -> !faults.containsKey(level.wire()))
              .filter(level -> !team.order().canCome(level, member, phase))
              .ifPresent(
                  level ->
                      faultAt(member, branch, FaultCause.DEADLOCK, inArm(member, wait, level))
                          .ifPresent(fault -> faults.put(level.wire(), fault)));
        }
      }
    }
    return List.copyOf(faults.values());
  }

  private String inArm(int member, RunStep wait, Wires.Level level) {
    return "in one arm of this branch, %s, which it does not do before %s has passed the branch"
        .formatted(clauseOf(member, wait, level), team.robotOf(member));
  }

  /**
   * For each robot and wire, one at the pulse and one at the wait, since both robots rely on it.
   */
  private List<TeamFault> ofLongPulses() {
    SignalOrder order = team.order();
    LongPulses pulses = new LongPulses(team, clock);
    Set<List<Object>> told = new HashSet<>();
    List<TeamFault> faults = new ArrayList<>();
    for (SignalOrder.Cue cue : pulses.all()) {
      if (told.add(List.of(cue.awaited().member(), wireOf(cue.awaited())))) {
        String reason =
            "the pulse on %s that %s gives at move %s lasts %s s, and %s can wait for the next at move %s only %s s later and go on too soon; shorten the pulse, or first wait for it to go off"
                .formatted(
                    wireOf(cue.awaited()),
                    team.robotOf(cue.sent().member()),
                    order.stepOf(cue.sent()).number(),
                    NumberText.brief(pulses.secondsOf(cue.sent()), 2),
                    team.robotOf(cue.awaited().member()),
                    order.stepOf(cue.awaited()).number(),
                    NumberText.brief(pulses.leastTimeOf(cue), 2));
        for (SignalOrder.Link link : List.of(cue.sent(), cue.awaited())) {
          faultAt(link.member(), order.stepOf(link), FaultCause.SIGNAL, reason)
              .ifPresent(faults::add);
        }
      }
    }
    return faults;
  }

  private String wireOf(SignalOrder.Link wait) {
    return team.wires()
        .awaitedBy(wait.member(), team.order().stepOf(wait).step())
        .orElseThrow()
        .wire();
  }

  /** At an action; empty if the member never comes to it. */
  private Optional<TeamFault> faultAt(int member, RunStep action, FaultCause cause, String reason) {
    return clock.legsOf(member).stream()
        .filter(leg -> leg.kind() != Activity.Kind.MOVES && stepOf(leg) == action)
        .findFirst()
        .map(leg -> fault(leg, cause, reason));
  }

  private int writerOf(Wires.Level level) {
    return team.wires().writersOf(level.wire()).iterator().next();
  }

  private String clauseOf(int member, RunStep wait, Wires.Level level) {
    return "%s waits at move %s for %s to switch %s %s"
        .formatted(
            team.robotOf(member),
            wait.number(),
            team.robotOf(writerOf(level)),
            level.wire(),
            level.on() ? "on" : "off");
  }

  /** Follows who waits for whom, until it comes back or ends. */
  private String deadlock(int first, Map<Integer, RunStep> waits) {
    List<String> clauses = new ArrayList<>();
    Set<Integer> told = new HashSet<>();
    int member = first;
    for (RunStep wait = waits.get(member);
        wait != null && told.add(member);
        wait = waits.get(member)) {
      Wires.Level level = team.wires().awaitedBy(member, wait.step()).orElseThrow();
      clauses.add(clauseOf(member, wait, level));
      member = writerOf(level);
    }
    return String.join(", and ", clauses)
        + (waits.containsKey(member)
            ? ""
            : ", but " + team.robotOf(member) + " has ended its program");
  }

  private Optional<TeamFault> timeout(TeamClock.Leg leg) {
    double seconds = leg.end() - leg.start();
    return stepOf(leg).step() instanceof Step.Input input
            && team.wires().awaitedBy(leg.member(), input).isPresent()
            && seconds > input.timeout().orElse(seconds)
        ? Optional.of(
            fault(
                leg,
                FaultCause.SIGNAL,
                "it waits %s s for %s, and its time-out is %s s"
                    .formatted(
                        NumberText.brief(seconds, 2),
                        leg.awaited(),
                        NumberText.brief(input.timeout().orElse(0), 2))))
        : Optional.empty();
  }

  private TeamFault fault(TeamClock.Leg leg, FaultCause cause, String reason) {
    Fault own =
        clock
            .timelineOf(leg.member(), leg.cycle())
            .faultAt(leg.entry(), clock.entryOf(leg).startTime(), cause, "", reason);
    return new TeamFault(
        leg.member(), team.robotOf(leg.member()), own.within(own.step(), leg.start(), ""));
  }

  /** Of the handshakes that hold only in some timings; a sentence each. */
  Stream<String> notes() {
    return team.order().missable().stream()
        .map(
            cue -> {
              RunStep wait = team.order().stepOf(cue.awaited());
              return "if %s is late at move %s, it can miss the signal %s and wait for ever: %s changes it again at move %s without waiting for an answer"
                  .formatted(
                      team.robotOf(cue.awaited().member()),
                      wait.number(),
                      wireOf(cue.awaited()),
                      team.robotOf(cue.sent().member()),
                      team.order().stepOf(cue.sent()).number());
            });
  }
}
