package org.armspan.simulation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.armspan.cell.DeviceState;
import org.armspan.cell.Program;
import org.armspan.cell.RunStep;
import org.armspan.cell.Target;
import org.armspan.check.CellCheck;
import org.armspan.motion.MotionPlanner;
import org.armspan.motion.PlannedPath;
import org.armspan.motion.Replay;
import org.armspan.motion.curve.Postures;
import org.armspan.motion.curve.Spans;
import org.armspan.motion.problem.Destination;
import org.armspan.motion.problem.PlanningProblem;
import org.armspan.motion.problem.PlanningRun;
import org.armspan.motion.problem.Stop;
import org.armspan.motion.problem.Ties;
import org.armspan.motion.segment.BlendedSegment;
import org.armspan.motion.segment.Segment;
import org.armspan.scene.KinematicGroup;
import org.armspan.scene.SceneState;

/**
 * Plans the way that a program is played on, and then the other arm of each branch. Such an arm
 * starts in the posture that the played way has at the branch, and ends in the one that it has
 * where the two join.
 */
record WayPlanner(
    CellCheck check,
    List<String> notes,
    Program program,
    KinematicGroup group,
    Company company,
    PlanningRun planningRun,
    PlanInputs inputs) {
  /**
   * The share of a move's least time that a device can count on, as a second plan differs a little.
   */
  private static final double CREDITED = 0.9;

  /**
   * Where a way begins and ends.
   *
   * @param before the segments from the program's start to that of the way
   * @param joining the segments of the way that it joins, up to the join; none if it ends the
   *     program
   * @param joined the state of that way at the join
   * @param earlier the path of an earlier cycle on the same way, which the robot takes again
   */
  private record Ends(
      int cycle,
      SceneState state,
      double[] posture,
      List<Segment> before,
      List<Segment> joining,
      SceneState joined,
      Optional<PlannedPath> earlier) {}

  /**
   * A way as it has been planned.
   *
   * @param path with its way back
   */
  private record Run(Actions actions, PlannedPath path, ScheduledTimeline timeline) {
    SceneState endState() {
      Segment last = path.blendedSegments().get(path.blendedSegments().size() - 1).segment();
      return actions.stateAfter(last.destination(), last.state(), last.end());
    }
  }

  /** Runs some unfolded steps a number of times, or until there is a fault. */
  Cycles plan(List<RunStep> steps, int cycles) {
    List<Run> runs = new ArrayList<>();
    List<Timeline> timelines = new ArrayList<>();
    do {
      runs.add(next(steps, runs));
      ScheduledTimeline timeline = runs.get(runs.size() - 1).timeline();
      timelines.add(
          runs.size() == 1 ? timeline : timeline.within("in cycle " + runs.size() + ", "));
    } while (runs.size() < cycles && timelines.get(runs.size() - 1).faults().isEmpty());
    return new Cycles(timelines);
  }

  private Run next(List<RunStep> steps, List<Run> runs) {
    Optional<Run> last = runs.stream().reduce((earlier, later) -> later);
    SceneState start =
        last.map(Run::endState).orElseGet(() -> inputs.started(company.start(check.scene())));
    Way way =
        new Way(
            Joins.of(steps, start, group.robot()),
            last.map(run -> run.actions().way().counters()).orElse(Map.of()));
    Route route = new Route(check.cell(), program, way);
    double[] origin = originOf(route);
    List<Segment> before =
        last.map(run -> List.of(run.path().blendedSegments().get(0).segment())).orElse(List.of());
    Optional<PlannedPath> earlier =
        runs.stream().filter(run -> run.actions().way().isLike(way)).map(Run::path).findFirst();
    return plan(
        way,
        route,
        new Ends(
            runs.size(),
            start,
            before.isEmpty() ? origin : before.get(0).end(),
            before,
            List.of(),
            start,
            earlier),
        last.map(run -> run.timeline().nextClock())
            .orElseGet(() -> new DeviceClock(start.devices(), company.devices())));
  }

  private double[] originOf(Route route) {
    return group.posture(route.home().orElseGet(group.robot()::restPosture), Map.of());
  }

  /** What the actions of some cycles leave, with the tool on each goal and no motion planned. */
  List<Outcome> rehearse(List<RunStep> steps, int cycles) {
    List<Outcome> outcomes = new ArrayList<>();
    SceneState state = company.start(check.scene());
    Map<String, Integer> counters = Map.of();
    for (int cycle = 0; cycle < cycles; cycle++) {
      Way way = new Way(Joins.of(steps, state, group.robot()), counters);
      Route route = new Route(check.cell(), program, way);
      Ends ends =
          new Ends(cycle, state, originOf(route), List.of(), List.of(), state, Optional.empty());
      Actions actions = actionsOf(way, route, ends, new double[route.stops().size()]);
      Destinations.of(group, check, actions, route.stops());
      outcomes.addAll(actions.parts().outcomes(way, cycle));
      state = actions.parts().state();
      counters = way.counters();
    }
    return outcomes;
  }

  /** The stops of the way that some steps are played on, in a first cycle. */
  ProgramProblem problemOf(List<RunStep> steps) {
    SceneState start = company.start(check.scene());
    Way way = new Way(Joins.of(steps, start, group.robot()), Map.of());
    Route route = new Route(check.cell(), program, way);
    Ends ends = new Ends(0, start, originOf(route), List.of(), List.of(), start, Optional.empty());
    return new ProgramProblem(
        way, problemOf(route, ends, actionsOf(way, route, ends, new double[route.stops().size()])));
  }

  private PlanningProblem problemOf(Route route, Ends ends, Actions actions) {
    List<Destination> destinations = Destinations.of(group, check, actions, route.stops());
    return new PlanningProblem(
        ends.state(),
        group,
        ends.posture(),
        destinations,
        actions,
        new Ties(
            pinsOf(route.stops(), ends),
            route.twins(),
            PostureHints.of(group, actions.way(), route.stops())),
        inputs.of(destinations, actions));
  }

  private Actions actionsOf(Way way, Route route, Ends ends, double[] leastSeconds) {
    IntFunction<News> news = action -> company.at(ends.cycle(), way.steps().get(action));
    return new Actions(
        way,
        group,
        new DeviceTrack(
            check.cell(), ends.state().devices(), way, route.stops(), leastSeconds, news),
        new PartWalk(group, ends.state(), ends.posture()),
        news,
        inputs);
  }

  /** The path of a way, without what follows its last step. */
  private record Draft(
      Actions actions, PlanningProblem problem, MotionPlanner planner, PlannedPath path) {}

  /** With a time for each stop that the way there is sure to take. */
  private Draft draft(Way way, Route route, Ends ends, double[] leastSeconds) {
    Actions actions = actionsOf(way, route, ends, leastSeconds);
    PlanningProblem problem = problemOf(route, ends, actions);
    MotionPlanner planner = new MotionPlanner(problem, planningRun);
    return new Draft(
        actions,
        problem,
        planner,
        ends.earlier().map(path -> Replay.of(path, problem, planner)).orElseGet(planner::plan));
  }

  /**
   * Moves are first taken to give the devices no time, since only a plan can tell how long they
   * take.
   */
  private Draft draft(Way way, Route route, Ends ends) {
    Draft hasty = draft(way, route, ends, new double[route.stops().size()]);
    boolean mayGain =
        way.first() == 0
            && !hasty.path().violations().isEmpty()
            && hasty.path().blendedSegments().stream()
                .anyMatch(
                    each ->
                        each.segment().state().devices().all().stream()
                            .anyMatch(DeviceState.Status::isBusy));
    if (!mayGain) {
      return hasty;
    }
    double[] credited = Postures.times(CREDITED, leastSeconds(hasty, way));
    Draft patient = draft(way, route, ends, credited);
    double[] taken = leastSeconds(patient, way);
    return IntStream.range(0, taken.length).allMatch(stop -> taken[stop] >= credited[stop])
        ? patient
        : hasty;
  }

  /**
   * At full speed from end to end. The moves of an arm count for nothing, as the other's may be
   * shorter.
   */
  private static double[] leastSeconds(Draft draft, Way way) {
    double[] seconds = new double[draft.problem().destinations().size()];
    for (BlendedSegment blended : draft.path().blendedSegments()) {
      int step = blended.segment().destination().stop().step();
      if (blended.segment().index() > 0
          && way.forks().stream().noneMatch(fork -> step > fork.branch() && step < fork.end())) {
        seconds[blended.segment().index()] += Spans.timeOf(blended.body());
      }
    }
    return seconds;
  }

  private Run plan(Way way, Route route, Ends ends, DeviceClock clock) {
    Draft draft = draft(way, route, ends);
    Actions actions = draft.actions();
    PlanningProblem problem = draft.problem();
    PlannedPath path = draft.path();
    if (!ends.joining().isEmpty()) {
      path =
          Rejoining.checked(
              path, problem, ends.joining().get(ends.joining().size() - 1).end(), ends.joined());
    } else if (ends.earlier().isEmpty()) {
      path = WayBack.addTo(path, ends.before(), problem, planningRun, draft.planner());
    }
    List<Segment> segments = path.blendedSegments().stream().map(BlendedSegment::segment).toList();
    List<Alternative> alternatives = new ArrayList<>();
    // A way with faults is not where its branches would begin.
    for (Way.Fork fork : path.violations().isEmpty() ? way.forks() : List.<Way.Fork>of()) {
      alternatives.add(other(actions, fork, route, segments, ends));
    }
    return new Run(
        actions, path, ScheduledTimeline.of(problem, actions, path, this, alternatives, clock));
  }

  private Alternative other(
      Actions actions, Way.Fork fork, Route route, List<Segment> segments, Ends ends) {
    Way way = actions.way();
    List<Segment> leading = upTo(segments, fork.branch() + 1);
    Segment at = leading.get(leading.size() - 1);
    List<Segment> joining = upTo(segments, fork.end());
    boolean rejoins = fork.node().rejoins();
    Way other = way.otherAt(fork);
    SceneState there = actions.onArrival(at.destination(), at.state());
    Timeline timeline =
        plan(
                other,
                route.forkedAt(at.destination().stop(), other, at.state().handsOf(group.robot())),
                new Ends(
                    ends.cycle(),
                    there,
                    at.end(),
                    Stream.concat(ends.before().stream(), leading.stream()).toList(),
                    rejoins ? joining : List.of(),
                    actions.stateBefore(fork.end(), joining.get(joining.size() - 1)),
                    Optional.empty()),
                new DeviceClock(there.devices(), company.devices()))
            .timeline();
    return new Alternative(
        fork.branch(), rejoins ? fork.end() : way.steps().size() + 1, fork.taken() == 1, timeline);
  }

  /** The first, and those of the steps before an index. */
  private static List<Segment> upTo(List<Segment> segments, int end) {
    int count = 1;
    while (count < segments.size() && segments.get(count).destination().stop().step() < end) {
      count++;
    }
    return segments.subList(0, count);
  }

  /** A retreat goes where its target's posture takes it, so the join pins that target too. */
  private Map<Integer, double[]> pinsOf(List<Stop> stops, Ends ends) {
    Map<Integer, double[]> pins = new HashMap<>();
    for (int index = 0; index < stops.size() - 1; index++) {
      Target target = stops.get(index).target();
      if (stops.get(index).isAtTarget() && target.joints().isPresent()) {
        pins.put(index, group.posture(target.joints().get(), target.axes()));
      }
    }
    if (!ends.before().isEmpty()) {
      pins.put(0, ends.posture());
    }
    int index = stops.size() - 2;
    for (int theirs = ends.joining().size() - 1; theirs >= 0 && index > 0; theirs--) {
      Segment segment = ends.joining().get(theirs);
      if (segment.isLast()) {
        pins.put(index, segment.end());
        if (stops.get(index--).role() != Stop.Role.RETREAT) {
          break;
        }
      }
    }
    return pins;
  }
}
