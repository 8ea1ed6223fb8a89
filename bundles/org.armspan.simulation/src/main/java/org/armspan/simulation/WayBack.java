package org.armspan.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.armspan.cell.Step;
import org.armspan.motion.MotionPlanner;
import org.armspan.motion.PlannedPath;
import org.armspan.motion.constraint.Barrier;
import org.armspan.motion.curve.Postures;
import org.armspan.motion.curve.Span;
import org.armspan.motion.path.FreeMoves;
import org.armspan.motion.path.FreeSpace;
import org.armspan.motion.path.PathBuilder;
import org.armspan.motion.path.Shortening;
import org.armspan.motion.problem.Destination;
import org.armspan.motion.problem.PlanningProblem;
import org.armspan.motion.problem.PlanningRun;
import org.armspan.motion.segment.BlendedSegment;
import org.armspan.motion.segment.Segment;
import org.armspan.scene.SceneState;

/**
 * Finds the free move from the end of a program to its start, with the parts where the program left
 * them. A search seldom finds its way out from between a gripper's fingers or out of a machine, so
 * the way that the robot came is tried first, with short cuts.
 */
final class WayBack {
  /** In radians or metres: the most that a coordinate moves between two postures of the trail. */
  private static final double SPACING = 0.02;

  /** In radians or metres: a robot that is nearer to its start is there. */
  private static final double THERE = 1e-7;

  /** A trail that needs more corners than this has no short cuts worth the search. */
  private static final int MOST_CORNERS = 40;

  private WayBack() {}

  /**
   * A program with faults does not end where it should, and so gets no way back.
   *
   * @param before the segments from the program's start to that of the path
   */
  static PlannedPath addTo(
      PlannedPath path,
      List<Segment> before,
      PlanningProblem problem,
      PlanningRun planningRun,
      MotionPlanner planner) {
    if (!path.violations().isEmpty()) {
      return path;
    }
    List<Segment> segments =
        Stream.concat(before.stream(), path.blendedSegments().stream().map(BlendedSegment::segment))
            .toList();
    return path.then(
        planner.inspected(
            after(problem, planningRun, planner.freeMoves(), segments).stream()
                .map(BlendedSegment::of)
                .toList()));
  }

  /** The segments that follow those of a program; none if that ends where it began. */
  private static List<Segment> after(
      PlanningProblem problem,
      PlanningRun planningRun,
      FreeMoves freeMoves,
      List<Segment> segments) {
    int index = problem.wayBackIndex();
    Segment last = segments.get(segments.size() - 1);
    double[] start = segments.get(0).end();
    double[] end = last.end();
    if (Postures.gap(start, end) < THERE) {
      return List.of();
    }
    SceneState state = problem.actions().stateAfter(last.destination(), last.state(), end);
    Destination destination = problem.freely(index, state, end, start);
    FreeMoves.Detour detour =
        mirrored(problem, destination, state, segments)
            .or(() -> followed(problem, planningRun, freeMoves, state, segments))
            .orElseGet(() -> freeMoves.between(index, end, start, state));
    PathBuilder builder = new PathBuilder(problem, Map.of(), Optional.of(freeMoves), end, state);
    builder.take(index, detour, start);
    return builder.segments();
  }

  /** If the robot came by one free move, that has been shortened already. */
  private static Optional<List<double[]>> reversed(List<Segment> segments) {
    List<Segment> moving = segments.stream().filter(each -> !each.spans().isEmpty()).toList();
    if (moving.stream().map(Segment::index).distinct().count() != 1
        || moving.get(0).destination().stop().type() != Step.MoveType.FREE) {
      return Optional.empty();
    }
    List<double[]> path = new ArrayList<>(List.of(segments.get(0).end()));
    moving.forEach(segment -> path.add(0, segment.end()));
    return Optional.of(path);
  }

  /** A way that is free in one direction is so in the other, if nothing else has changed. */
  private static Optional<FreeMoves.Detour> mirrored(
      PlanningProblem problem, Destination destination, SceneState state, List<Segment> segments) {
    Segment last = segments.get(segments.size() - 1);
    if (last.spans().isEmpty()
        || last.state() != state
        || !last.destination().way().equals(destination.way())
        || !destination.rules().sampled(destination.way().rules(), false).isEmpty()) {
      return Optional.empty();
    }
    Optional<List<double[]>> reversed = reversed(segments);
    reversed.ifPresent(path -> problem.clearSpans().addReversed(path, destination.way(), state));
    return reversed.map(WayBack::detourAlong);
  }

  /** Along the way that the robot came, with room to spare if it can. */
  private static Optional<FreeMoves.Detour> followed(
      PlanningProblem problem,
      PlanningRun planningRun,
      FreeMoves freeMoves,
      SceneState state,
      List<Segment> segments) {
    double[] start = segments.get(0).end();
    double[] end = segments.get(segments.size() - 1).end();
    Destination destination = problem.freely(problem.wayBackIndex(), state, end, start);
    List<Barrier> floor = freeMoves.floor().under(destination, state, end, start);
    FreeSpace padded = new FreeSpace(problem, destination, state, floor, List.of(end, start));
    List<double[]> trail = trailOf(segments);
    return reversed(segments)
        .filter(path -> isClear(padded, path))
        .map(WayBack::detourAlong)
        .or(() -> retrace(problem, planningRun, padded, trail))
        .or(
            () ->
                retrace(
                    problem,
                    planningRun,
                    new FreeSpace(problem, destination, state, floor, List.of()),
                    trail));
  }

  private static boolean isClear(FreeSpace space, List<double[]> path) {
    return path.stream().allMatch(space::allows)
        && (path.size() == 2 || !joins(space, path.get(0), path.get(path.size() - 1)))
        && IntStream.range(1, path.size())
            .allMatch(i -> space.isClear(path.get(i - 1), path.get(i)));
  }

  private static FreeMoves.Detour detourAlong(List<double[]> path) {
    return new FreeMoves.Detour(path.subList(1, path.size() - 1), List.of());
  }

  /** Postures that the program passes, from its start to its end. */
  private static List<double[]> trailOf(List<Segment> segments) {
    List<double[]> trail = new ArrayList<>(List.of(segments.get(0).end()));
    for (Segment segment : segments) {
      for (Span span : segment.spans()) {
        int steps = (int) Math.ceil(span.steepest() / SPACING);
        IntStream.rangeClosed(1, steps).forEach(i -> trail.add(span.at((double) i / steps)));
      }
    }
    return trail;
  }

  /** From each corner it tries the start, and then postures ever nearer along the trail. */
  private static Optional<FreeMoves.Detour> retrace(
      PlanningProblem problem, PlanningRun planningRun, FreeSpace space, List<double[]> trail) {
    int here = trail.size() - 1;
    List<double[]> path = new ArrayList<>(List.of(trail.get(here)));
    if (!space.allows(trail.get(0)) || !space.allows(trail.get(here))) {
      return Optional.empty();
    }
    while (here > 0) {
      planningRun.checkCancelled();
      int back = here;
      while (back > 0 && !joins(space, trail.get(here), trail.get(here - back))) {
        back = 2 * back / 3;
      }
      if (back == 0 || path.size() > MOST_CORNERS) {
        return Optional.empty();
      }
      here -= back;
      path.add(trail.get(here));
    }
    return new Shortening(problem.group(), space, planningRun.random(), path)
        .run()
        .map(WayBack::detourAlong);
  }

  private static boolean joins(FreeSpace space, double[] from, double[] to) {
    return space.allows(to) && space.seemsClear(from, to) && space.isClear(from, to);
  }
}
