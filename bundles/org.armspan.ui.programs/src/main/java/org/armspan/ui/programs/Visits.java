package org.armspan.ui.programs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.armspan.cell.RunStep;
import org.armspan.cell.Step;
import org.armspan.document.edit.Item;
import org.armspan.document.edit.Kind;
import org.armspan.document.edit.Programming;
import org.armspan.simulation.Fault;
import org.armspan.simulation.Timeline;
import org.armspan.simulation.TimelineEntry;

/**
 * Tells when a plan comes to each written step, and where each step that it runs is written. A step
 * is visited once in each round, on the played way or on another arm of a branch.
 */
final class Visits {
  /**
   * One moment of a course.
   *
   * @param step the index of the step that is under way, among the course's
   * @param run that step, or a loop, a call or a branch that runs it
   * @param time in seconds on the course
   */
  record Visit(Course course, int step, Optional<RunStep> run, double time) {
    /** In seconds on the played way. Another arm is all at the time of its branch. */
    double playedTime() {
      return course.fork().orElse(time);
    }
  }

  private final Course played;
  private final Item program;
  private final Map<RunStep, StepPlace> places = new HashMap<>();
  private final Map<StepPlace, List<Visit>> arrivals = new HashMap<>();
  private final Map<StepPlace, List<Visit>> ends = new HashMap<>();
  private final List<Double> times;

  Visits(Timeline plan) {
    program =
        Item.of(
            Kind.PROGRAM,
            plan.cell().programs().indexOf(plan.cell().program(plan.program().name())));
    played = Course.played(plan);
    times = List.copyOf(arrivalsOf(plan).values());
    arrivals.put(start(), List.of(played.at(Timeline.HOME, 0)));
    played.all().forEach(this::add);
    arrivals.values().stream()
        .filter(visits -> visits.stream().anyMatch(Visits::endsSeam))
        .forEach(visits -> visits.removeIf(visit -> !endsSeam(visit)));
  }

  /** A seam with a process runs as several steps, and arrives with the one that is its path. */
  private static boolean endsSeam(Visit visit) {
    return visit
        .run
        .filter(run -> run.step() instanceof Step.Seam)
        .filter(run -> run.phase() == RunStep.Phase.WHOLE || run.phase() == RunStep.Phase.PATH)
        .isPresent();
  }

  /** For each step by its index, when it has done its work. A move's retreat comes later. */
  private static Map<Integer, Double> arrivalsOf(Timeline plan) {
    Stream<TimelineEntry> toTargets =
        plan.entries().stream()
            .filter(
                each -> each instanceof TimelineEntry.Move move && move.end().target().isPresent());
    return Stream.concat(plan.entries().stream(), toTargets)
        .collect(
            Collectors.toMap(TimelineEntry::step, TimelineEntry::endTime, (old, later) -> later));
  }

  /** A loop or a call is visited where it begins, and it ends with the last entry within it. */
  private void add(Course course) {
    Map<Integer, Double> arrived = arrivalsOf(course.timeline());
    Map<RunStep, Visit> first = new LinkedHashMap<>();
    Map<RunStep, Visit> last = new LinkedHashMap<>();
    for (TimelineEntry entry : course.timeline().entries()) {
      int step = entry.step();
      Optional<RunStep> own = course.runAt(step).filter(any -> step >= course.first());
      own.ifPresent(run -> first.put(run, course.at(step, arrived.getOrDefault(step, 0.0))));
      // The arm that a branch takes may have no steps.
      own.filter(run -> run.step() instanceof Step.Branch)
          .ifPresent(run -> last.put(run, course.at(step, entry.endTime())));
      for (var flow = own.flatMap(RunStep::outer); flow.isPresent(); flow = flow.get().outer()) {
        first.putIfAbsent(flow.get(), new Visit(course, step, flow, entry.startTime()));
        last.put(flow.get(), new Visit(course, step, flow, entry.endTime()));
      }
    }
    first.forEach((run, visit) -> listOf(arrivals, run).add(visit));
    last.forEach((run, visit) -> listOf(ends, run).add(visit));
    course.timeline().steps().forEach(this::place);
  }

  private List<Visit> listOf(Map<StepPlace, List<Visit>> visits, RunStep run) {
    return visits.computeIfAbsent(place(run), any -> new ArrayList<>());
  }

  private StepPlace place(RunStep run) {
    StepPlace place = places.get(run);
    if (place == null) {
      Timeline plan = played.timeline();
      place =
          new StepPlace(
              run.outer().map(this::callsWithin).orElse(List.of()),
              Programming.stepOf(plan.cell(), plan.program().name(), run));
      places.put(run, place);
    }
    return place;
  }

  private List<Item> callsWithin(RunStep flow) {
    return flow.step() instanceof Step.Call ? place(flow).onward() : place(flow).calls();
  }

  private StepPlace start() {
    return new StepPlace(List.of(), program);
  }

  Course played() {
    return played;
  }

  /** The played way, and then every other arm. */
  Stream<Course> courses() {
    return played.all();
  }

  /** The times at which the steps of the played way have done their work. */
  List<Double> arrivals() {
    return times;
  }

  StepPlace placeOf(RunStep run) {
    return Objects.requireNonNull(places.get(run));
  }

  /** The step of a visit; the program's start stands for the way back there too. */
  StepPlace placeOf(Visit visit) {
    return visit.run.map(this::placeOf).orElseGet(this::start);
  }

  /** Where a fault begins, on the arm that has it. */
  Visit of(Fault fault) {
    return origin(played, fault);
  }

  /** A fault of another arm is told at its branch, with the condition before its reason. */
  private static Visit origin(Course course, Fault fault) {
    for (Course other : course.branches()) {
      Optional<Fault> own = fault.on(other.timeline(), other.first() - 1);
      if (own.isPresent()) {
        return origin(other, own.get());
      }
    }
    return course.at(fault.step(), fault.time());
  }

  /**
   * The visits of a step, those of the played way first and in their order.
   *
   * @param atEnd of a loop, a call or a branch, rather than at its beginning
   */
  List<Visit> of(StepPlace place, boolean atEnd) {
    List<Visit> beginnings = arrivals.getOrDefault(place, List.of());
    return atEnd ? ends.getOrDefault(place, beginnings) : beginnings;
  }

  /** The first visit of a step that shares the most rounds with another visit. */
  Optional<Visit> nearest(StepPlace place, boolean atEnd, Optional<Visit> other) {
    Set<List<Object>> rounds = other.stream().flatMap(Visits::roundsOf).collect(Collectors.toSet());
    return of(place, atEnd).stream()
        .min(Comparator.comparingLong(visit -> -roundsOf(visit).filter(rounds::contains).count()));
  }

  private static Stream<List<Object>> roundsOf(Visit visit) {
    return Stream.iterate(visit.run, Optional::isPresent, run -> run.flatMap(RunStep::outer))
        .flatMap(Optional::stream)
        .map(run -> List.of(run.outer(), run.pass()));
  }
}
