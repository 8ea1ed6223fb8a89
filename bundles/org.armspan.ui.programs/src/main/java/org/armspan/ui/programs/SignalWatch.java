package org.armspan.ui.programs;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.armspan.app.program.ForcedSignals;
import org.armspan.app.program.SignalEvent;
import org.armspan.app.program.SignalLevels;
import org.armspan.cell.Cell;
import org.armspan.cell.DeviceState;
import org.armspan.cell.RunStep;
import org.armspan.simulation.Timeline;
import org.armspan.simulation.team.TeamRun;
import org.armspan.ui.session.CellSession;
import org.armspan.ui.session.ViewOverlays;

/** Reads the signals at the moment that the 3D view shows. */
final class SignalWatch {
  private final CellSession session;
  private final ProgramSession planning;

  /** What the events were listed from. */
  private List<Object> listed = List.of();

  private Map<String, List<SignalEvent>> events = Map.of();

  SignalWatch(CellSession session) {
    this.session = session;
    planning = ProgramSession.of(session);
  }

  SignalLevels levels() {
    ForcedSignals forced = Forcing.of(session).signals();
    Optional<Visits.Visit> shown = planning.player().shown();
    Cell cell =
        session.overlays().still().map(ViewOverlays.Still::cell).orElseGet(session.layout()::cell);
    Optional<Course> course =
        shown
            .map(Visits.Visit::course)
            .or(() -> planning.plottedPlan().map(known -> known.visits().played()));
    Optional<TeamRun> team =
        planning
            .playedRole()
            .map(TeamRole::run)
            .filter(any -> course.filter(Course::isPlayed).isPresent());
    double time =
        shown
            .map(visit -> team.isPresent() ? planning.player().time() : visit.time())
            .orElse(Double.NEGATIVE_INFINITY);
    Set<String> working =
        team
            .map(TeamRun::deviceSpans)
            .or(() -> course.map(own -> own.timeline().deviceSpans()))
            .stream()
            .flatMap(List::stream)
            .filter(
                own ->
                    own.working().stream()
                        .anyMatch(span -> span.lower() < time && time < span.upper()))
            .map(own -> own.device().name())
            .collect(Collectors.toSet());
    SignalLevels levels = new SignalLevels(cell, working, forced);
    levels.play(
        DeviceState.atStart(
            course.filter(any -> shown.isPresent()).map(own -> own.timeline().cell()).orElse(cell)),
        course.map(own -> eventsOf(own, team)).orElse(Map.of()),
        new SignalLevels.Instant(
            time,
            course.map(own -> own.timeline().robot().name()).orElse(""),
            shown.map(SignalWatch::lastStepOf).orElse(Timeline.HOME)));
    return levels;
  }

  /** Where a loop or a call begins, the first step within it has not run yet. */
  private static int lastStepOf(Visits.Visit visit) {
    Course course = visit.course();
    boolean begins =
        !visit.run().equals(course.runAt(visit.step()))
            && course
                .runAt(visit.step() - 1)
                .filter(before -> isWithin(before, visit.run().orElseThrow()))
                .isEmpty();
    return visit.step() - (begins ? 1 : 0);
  }

  private static boolean isWithin(RunStep run, RunStep flow) {
    return run == flow || run.outer().filter(outer -> isWithin(outer, flow)).isPresent();
  }

  private Map<String, List<SignalEvent>> eventsOf(Course course, Optional<TeamRun> team) {
    List<Object> now = List.of(course.timeline(), team);
    if (!now.equals(listed)) {
      listed = now;
      events =
          team.map(SignalWatch::eventsOf)
              .orElseGet(() -> Map.of(course.timeline().robot().name(), eventsUpTo(course)));
    }
    return events;
  }

  private static Map<String, List<SignalEvent>> eventsOf(TeamRun run) {
    Map<String, List<SignalEvent>> all = new LinkedHashMap<>();
    for (int member = 0; member < run.plans().size(); member++) {
      all.put(run.team().robotOf(member), SignalEvent.of(run, member));
    }
    return all;
  }

  /** With those of the cycles before, and of the ways that it branches off, before its own time. */
  private List<SignalEvent> eventsUpTo(Course course) {
    PlottedPlan known = planning.plottedPlan().orElseThrow();
    List<Timeline> cycles = known.cycles().all();
    Stream<SignalEvent> earlier =
        course.isPlayed()
            ? cycles.stream().limit(cycles.size() - 1).flatMap(own -> SignalEvent.of(own).stream())
            : known
                .visits()
                .courses()
                .filter(way -> way.branches().stream().anyMatch(arm -> arm == course))
                .flatMap(way -> eventsUpTo(way).stream())
                .filter(event -> event.step() < course.first())
                .map(event -> event.step() == course.first() - 1 ? opposite(event) : event);
    return Stream.concat(
            earlier.map(event -> new SignalEvent(Timeline.HOME, -1, event.line(), event.value())),
            SignalEvent.of(course.timeline()).stream())
        .toList();
  }

  /** The branch has found its input at the other level. */
  private static SignalEvent opposite(SignalEvent seen) {
    return new SignalEvent(seen.step(), seen.time(), seen.line(), 1 - seen.value());
  }
}
