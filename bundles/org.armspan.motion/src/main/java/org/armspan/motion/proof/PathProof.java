package org.armspan.motion.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.armspan.cell.Step;
import org.armspan.motion.curve.Spans;
import org.armspan.motion.memory.PlanMemory;
import org.armspan.motion.problem.Destination;
import org.armspan.motion.problem.PlanningProblem;
import org.armspan.motion.problem.PlanningRun;
import org.armspan.motion.segment.BlendedSegment;
import org.armspan.motion.segment.Segment;

/** Checks a path in runs of segments, and spares those that have been found sound before. */
public final class PathProof {
  /** A run of lines and arcs has this many on average, and at most four times as many. */
  private static final int RUN = 16;

  /** As shares of a segment's time. */
  private static final double[] GLANCES = {0.5, 0.25, 0.75, 0.125, 0.375, 0.625, 0.875};

  private record Findings(List<PathViolation> all) {}

  private static final PlanMemory.Topic<Findings> VIOLATIONS =
      new PlanMemory.Topic<>(
          "violations", Findings.class, found -> found.all().isEmpty() ? 0 : PlanMemory.UNKEPT);
  private static final PlanMemory.Topic<Boolean> PASSES =
      new PlanMemory.Topic<>("passes", Boolean.class, any -> 0);

  private PathProof() {}

  /** All that is wrong with some blended segments that follow one another. */
  public static List<PathViolation> violations(
      PlanningProblem problem, PlanningRun planningRun, List<BlendedSegment> path) {
    List<List<BlendedSegment>> runs = runsOf(path);
    return planningRun.map(runs.size(), i -> violations(problem, runs.get(i))).stream()
        .flatMap(List::stream)
        .toList();
  }

  /** Whether nothing is wrong with some segments that follow one another. */
  public static boolean passes(PlanningProblem problem, List<Segment> segments) {
    return problem
        .memory()
        .recall(
            PASSES,
            () -> segments.stream().map(segment -> segment.inputsIn(problem)).toList(),
            () ->
                segments.stream().noneMatch(segment -> isPlainlyBlocked(problem, segment))
                    && SegmentCheck.passes(problem, segments));
  }

  /**
   * A proof creeps where bodies slide along each other, and may find what lies beyond only late.
   */
  private static boolean isPlainlyBlocked(PlanningProblem problem, Segment segment) {
    Destination destination = segment.destination();
    return segment.isSwept()
        && !segment.spans().isEmpty()
        && DoubleStream.of(GLANCES)
            .mapToObj(share -> problem.group().motions(Spans.postureAfter(segment.spans(), share)))
            .anyMatch(
                motions ->
                    problem
                        .broken(destination, destination.way(), segment.state(), motions)
                        .findAny()
                        .isPresent());
  }

  private static List<PathViolation> violations(PlanningProblem problem, List<BlendedSegment> run) {
    return problem
        .memory()
        .recall(
            VIOLATIONS,
            () ->
                run.stream()
                    .map(
                        each ->
                            List.of(each.segment().inputsIn(problem), each.spans(), each.body()))
                    .toList(),
            () -> new Findings(SegmentCheck.violations(problem, run)))
        .all();
  }

  /**
   * Within a run, the room that one segment leaves serves the next. The segments themselves say
   * where a run ends, so an edit moves no later end.
   */
  private static List<List<BlendedSegment>> runsOf(List<BlendedSegment> path) {
    List<List<BlendedSegment>> runs = new ArrayList<>();
    int first = 0;
    for (int next = 1; next <= path.size(); next++) {
      if (next == path.size()
          || next - first == 4 * RUN
          || endsRun(path.get(next - 1).segment(), path.get(next).segment())) {
        runs.add(path.subList(first, next));
        first = next;
      }
    }
    return runs;
  }

  private static boolean endsRun(Segment last, Segment next) {
    return last.type() == Step.MoveType.JOINT
        || next.type() == Step.MoveType.JOINT
        || last.state() != next.state()
        || Math.floorMod(Arrays.hashCode(last.end()) >> Short.SIZE, RUN) == 0;
  }
}
