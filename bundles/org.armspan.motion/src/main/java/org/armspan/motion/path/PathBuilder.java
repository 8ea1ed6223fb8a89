package org.armspan.motion.path;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.armspan.cell.Step;
import org.armspan.motion.constraint.Violation;
import org.armspan.motion.curve.Postures;
import org.armspan.motion.curve.Span;
import org.armspan.motion.problem.Destination;
import org.armspan.motion.problem.Diagnosis;
import org.armspan.motion.problem.PlanningOptions;
import org.armspan.motion.problem.PlanningProblem;
import org.armspan.motion.problem.PlanningRun;
import org.armspan.motion.problem.Stop;
import org.armspan.motion.segment.Segment;
import org.armspan.scene.SceneState;

/** Makes the segments that pass through the postures chosen for some stops. */
public final class PathBuilder {

  /** In radians or metres: a change that is only rounding. */
  private static final double NO_CHANGE = 1e-9;

  /** In seconds: no move is asked to take less, so that every pace is finite. */
  static final double INSTANT = 1e-4;

  private static final int SPEED_SAMPLES = 32;

  /** A free move that has yet to be found, and its place among the segments. */
  private record Gap(int place, int index, double[] from, double[] to, SceneState state) {}

  private final PlanningProblem problem;
  private final Map<Integer, double[]> chosen;
  private final Optional<FreeMoves> freeMoves;
  private final List<Segment> segments = new ArrayList<>();
  private final List<Gap> gaps = new ArrayList<>();
  private double[] previous;
  private double[] posture;
  private SceneState state;

  /** Whether the robot is not where the program would have it. */
  private boolean astray;

  /**
   * Begins in a posture.
   *
   * @param chosen by the index of the stop; one that is not reached has none
   * @param freeMoves empty for a mere trial, which has no free move and spares the search for
   *     causes
   */
  public PathBuilder(
      PlanningProblem problem,
      Map<Integer, double[]> chosen,
      Optional<FreeMoves> freeMoves,
      double[] start,
      SceneState state) {
    this.problem = problem;
    this.chosen = chosen;
    this.freeMoves = freeMoves;
    previous = start;
    posture = start;
    this.state = state;
  }

  /** On the calling thread. */
  public List<Segment> segments() {
    return segments(new PlanningRun(PlanningOptions.DEFAULTS));
  }

  /** Finds the free moves, which do not depend on each other. */
  public List<Segment> segments(PlanningRun planningRun) {
    List<List<Segment>> fillings = planningRun.map(gaps.size(), i -> filling(gaps.get(i)));
    List<Segment> all = new ArrayList<>();
    int done = 0;
    for (int i = 0; i < gaps.size(); i++) {
      all.addAll(segments.subList(done, gaps.get(i).place()));
      all.addAll(fillings.get(i));
      done = gaps.get(i).place();
    }
    all.addAll(segments.subList(done, segments.size()));
    return all;
  }

  private List<Segment> filling(Gap gap) {
    PathBuilder own = new PathBuilder(problem, chosen, freeMoves, gap.from(), gap.state());
    own.take(
        gap.index(),
        freeMoves.orElseThrow().between(gap.index(), gap.from(), gap.to(), gap.state()),
        gap.to());
    return own.segments;
  }

  /** Goes on to the next stop. */
  public void reach(int index) {
    Destination destination = problem.destination(index);
    if (destination.stop().role() == Stop.Role.VIA) {
      return;
    }
    int before = segments.size();
    Optional<double[]> advice = Optional.ofNullable(chosen.get(index));
    if (destination.stop().isOnToolPath() && !astray) {
      followToolPath(index, advice);
    } else if (advice.isEmpty()) {
      boolean told = astray && destination.stop().slides();
      addStraight(
          index,
          Segment.Kind.MISS,
          posture,
          told ? List.of() : List.of(Diagnosis.ofMiss(problem, destination)));
    } else if (astray) {
      addStraight(index, Segment.Kind.BRIDGE, advice.get(), List.of());
    } else if (destination.stop().type() == Step.MoveType.FREE) {
      gaps.add(new Gap(segments.size(), index, posture, advice.get(), state));
      posture = advice.get();
    } else {
      addStraight(index, Segment.Kind.WHOLE, advice.get(), List.of());
    }
    astray =
        segments.size() > before && segments.get(segments.size() - 1).kind() == Segment.Kind.MISS;
    state = problem.actions().stateAfter(destination, state, posture);
    previous = posture;
  }

  /** Makes a free move to a stop. */
  public void take(int index, FreeMoves.Detour detour, double[] end) {
    Destination destination = problem.freely(index, state, posture, end);
    int first = segments.size();
    for (int i = 0; i < detour.corners().size(); i++) {
      String name = problem.destination(index).stop().name() + " via " + (i + 1);
      addStraight(index, Segment.Kind.PART, name, detour.corners().get(i), List.of());
    }
    if (!detour.violations().isEmpty()) {
      addStraight(index, Segment.Kind.PART, posture, detour.violations());
    }
    addStraight(
        index,
        detour.violations().isEmpty() ? Segment.Kind.WHOLE : Segment.Kind.BRIDGE,
        end,
        List.of());
    segments
        .subList(first, segments.size())
        .replaceAll(segment -> segment.under(destination, state));
  }

  private void followToolPath(int index, Optional<double[]> advice) {
    Destination destination = problem.destination(index);
    ToolPathMove.Followed move =
        new ToolPathMove(problem, index, freeMoves.isPresent())
            .follow(
                posture,
                advice.orElseGet(() -> destination.withFixedAxes(posture)),
                Optional.ofNullable(chosen.get(index - 1)));
    List<ToolPathMove.Named> pieces = move.pieces();
    Optional<ToolPathMove.Named> last = pieces.stream().reduce((earlier, later) -> later);
    pieces.stream()
        .limit(Math.max(0, pieces.size() - 1))
        .forEach(piece -> add(index, Segment.Kind.PART, piece, Optional.empty(), List.of()));
    if (last.isPresent() && last.get().piece().isWhole()) {
      add(
          index,
          Segment.Kind.WHOLE,
          last.get(),
          move.passed(),
          Diagnosis.ofHalfTurn(last.get().piece().toolPath()));
      return;
    }
    Violation violation;
    if (freeMoves.isEmpty() || advice.isEmpty() && destination.stop().role() != Stop.Role.RETREAT) {
      violation = Diagnosis.ofMiss(problem, destination);
    } else {
      violation =
          last.map(ToolPathMove.Named::piece)
              .map(
                  piece ->
                      Diagnosis.ofBreak(
                          problem,
                          destination,
                          piece.toolPath(),
                          piece.trace().share(),
                          piece.trace().end()))
              .orElseGet(Diagnosis::ofNoArc);
    }
    if (last.isPresent()) {
      add(index, Segment.Kind.PART, last.get(), Optional.empty(), List.of(violation));
    } else {
      addStraight(index, Segment.Kind.PART, posture, List.of(violation));
    }
    addStraight(
        index,
        advice.isPresent() ? Segment.Kind.BRIDGE : Segment.Kind.MISS,
        advice.orElse(posture),
        List.of());
  }

  private void add(
      int index,
      Segment.Kind kind,
      ToolPathMove.Named named,
      Optional<double[]> passed,
      List<Violation> violations) {
    Destination destination = problem.destination(index);
    ToolPathFollower.Trace trace = named.piece().trace();
    String name = destination.stop().name();
    add(
        new Segment(
            index,
            destination,
            named.via().isPresent() ? Step.MoveType.CIRCULAR : Step.MoveType.LINEAR,
            kind,
            name,
            previous,
            posture,
            named.via(),
            named.end().orElse(mark(index, kind, name, trace.end())),
            passed,
            moving(trace.spans()),
            state,
            violations));
  }

  private void addStraight(int index, Segment.Kind kind, double[] end, List<Violation> violations) {
    addStraight(index, kind, problem.destination(index).stop().name(), end, violations);
  }

  private void addStraight(
      int index, Segment.Kind kind, String name, double[] end, List<Violation> violations) {
    Destination destination = problem.destination(index);
    Span span = Span.straight(posture, end, 1 / Math.max(INSTANT, timeTo(destination, end)));
    add(
        new Segment(
            index,
            destination,
            Step.MoveType.JOINT,
            kind,
            name,
            previous,
            posture,
            Optional.empty(),
            mark(index, kind, name, end),
            Optional.empty(),
            moving(List.of(span)),
            state,
            violations));
  }

  /** Of a joint move, which is slowed until the tool is nowhere faster than the stop's speed. */
  private double timeTo(Destination destination, double[] end) {
    double time = problem.group().timeBetween(posture, end) / destination.stop().share();
    if (destination.stop().speed().isPresent() && !destination.stop().isOnToolPath()) {
      double[] change = Postures.minus(end, posture);
      for (int i = 0; i <= SPEED_SAMPLES; i++) {
        double[] between = Postures.between(posture, end, (double) i / SPEED_SAMPLES);
        time =
            Math.max(
                time,
                destination.tcp().speed(between, change)
                    / destination.stop().speed().getAsDouble());
      }
    }
    return time;
  }

  private Segment.Mark mark(int index, Segment.Kind kind, String name, double[] end) {
    Stop stop = problem.destination(index).stop();
    boolean atTarget =
        kind != Segment.Kind.PART
            && stop.isAtTarget()
            && !stop.target().name().isEmpty()
            && index != problem.wayBackIndex();
    return new Segment.Mark(name, atTarget ? Optional.of(stop.target()) : Optional.empty(), end);
  }

  private static List<Span> moving(List<Span> spans) {
    return spans.stream().filter(span -> span.steepest() > NO_CHANGE).toList();
  }

  private void add(Segment segment) {
    segments.add(segment);
    posture = segment.end();
  }
}
