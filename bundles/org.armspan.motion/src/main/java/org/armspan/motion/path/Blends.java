package org.armspan.motion.path;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.armspan.cell.Step;
import org.armspan.motion.curve.Postures;
import org.armspan.motion.curve.Projector;
import org.armspan.motion.curve.Span;
import org.armspan.motion.curve.Spans;
import org.armspan.motion.curve.ToolPath;
import org.armspan.motion.memory.PlanMemory;
import org.armspan.motion.problem.PlanningProblem;
import org.armspan.motion.problem.PlanningRun;
import org.armspan.motion.problem.Stop;
import org.armspan.motion.proof.BlendRegion;
import org.armspan.motion.proof.SegmentCheck;
import org.armspan.motion.segment.BlendSetting;
import org.armspan.motion.segment.BlendedSegment;
import org.armspan.motion.segment.Segment;

/**
 * Rounds the corners between segments. The path leaves one segment where the tool is the blend's
 * radius from the corner, and joins the next as far beyond it, on a parabola if both segments are
 * straight. A blend is shrunk until all that a controller may make of it is free.
 */
public final class Blends {
  /** In metres: the blend between the pieces of one line or arc. */
  private static final double JOIN = 0.002;

  /** In metres: how far such a blend may cut an arc, and the steps in which it is made smaller. */
  private static final double JOIN_ERROR = 2.5e-5;

  private static final double JOIN_STEP = 1e-4;

  private static final int SHRINKINGS = 6;

  /** With the places on the two segments at which the path leaves one and joins the other. */
  private record Corner(BlendSetting setting, double leaves, double joins, Span early, Span late) {}

  private record Rounding(Optional<Corner> corner) {}

  private static final PlanMemory.Topic<Rounding> CORNER =
      new PlanMemory.Topic<>("corner", Rounding.class, any -> 8);

  private final PlanningProblem problem;
  private final Segment in;
  private final Segment out;
  private final Stop stop;

  /** Whether the corner lies within one line or arc of the program. */
  private final boolean isJoin;

  private Blends(PlanningProblem problem, Segment in, Segment out) {
    this.problem = problem;
    this.in = in;
    this.out = out;
    stop = in.destination().stop();
    isJoin = !in.isLast() && in.type() != Step.MoveType.JOINT;
  }

  /**
   * Rounds each corner that may be.
   *
   * @param doubtful the stops about which the planner's own blends are checked against every rule,
   *     and shrunk to fit
   */
  public static List<BlendedSegment> round(
      PlanningProblem problem, PlanningRun planningRun, List<Segment> segments, BitSet doubtful) {
    List<Optional<Corner>> corners =
        planningRun.map(
            segments.size(),
            i ->
                i + 1 < segments.size()
                    ? new Blends(problem, segments.get(i), segments.get(i + 1)).corner(doubtful)
                    : Optional.empty());
    List<BlendedSegment> blendedSegments = new ArrayList<>();
    for (int i = 0; i < segments.size(); i++) {
      Segment segment = segments.get(i);
      Optional<Corner> before = i == 0 ? Optional.empty() : corners.get(i - 1);
      Optional<Corner> after = corners.get(i);
      List<Span> body =
          Spans.between(
              segment.spans(),
              before.map(Corner::joins).orElse(0.0),
              after.map(Corner::leaves).orElse((double) segment.spans().size()));
      List<Span> spans = new ArrayList<>(body);
      before.ifPresent(corner -> spans.add(0, corner.late()));
      after.ifPresent(corner -> spans.add(corner.early()));
      blendedSegments.add(new BlendedSegment(segment, spans, body, after.map(Corner::setting)));
    }
    return blendedSegments;
  }

  private Optional<Corner> corner(BitSet doubtful) {
    double wanted = isJoin ? joinRadius() : stop.blend();
    if (wanted == 0 || !mayBlend(problem, in, out)) {
      return Optional.empty();
    }
    boolean soft = isJoin || isSoft(stop, out.destination().stop());
    boolean checked = soft && (doubtful.get(in.index()) || doubtful.get(out.index()));
    return problem
        .memory()
        .recall(
            CORNER,
            () -> List.of(in.inputsIn(problem), out.inputsIn(problem), checked),
            () -> new Rounding(corner(wanted, soft, checked)))
        .corner();
  }

  private Optional<Corner> corner(double widest, boolean soft, boolean checked) {
    double wanted = widest;
    Optional<Corner> smooth = smoothCorner(wanted).filter(corner -> !checked || passes(corner));
    if (smooth.isPresent()) {
      return smooth;
    }
    for (int i = 0; i < SHRINKINGS; i++) {
      Optional<Corner> corner =
          BlendSetting.within(problem.group(), in, out, wanted).map(this::cut);
      if (corner.isEmpty() || fits(corner.get(), soft, checked)) {
        return corner;
      }
      wanted = corner.get().setting().radius() / 2;
    }
    return Optional.empty();
  }

  /** On a tight arc, the chord of the usual blend would leave the arc by more than a path may. */
  private double joinRadius() {
    Projector tcp = in.destination().tcp();
    double radius =
        in.via()
            .flatMap(
                via ->
                    ToolPath.Arc.of(
                        tcp.tip(in.start()),
                        tcp.tip(via.posture()).position(),
                        tcp.tip(in.end()),
                        in.start(),
                        in.end()))
            .map(ToolPath.Arc::radius)
            .orElse(Double.POSITIVE_INFINITY);
    double most = Math.sqrt(2 * radius * JOIN_ERROR);
    return most >= JOIN ? JOIN : Math.max(JOIN_STEP, JOIN_STEP * Math.floor(most / JOIN_STEP));
  }

  /** A blend of the program's own that collides as it is planned stays, so that it is a fault. */
  private boolean fits(Corner corner, boolean soft, boolean checked) {
    return regionOf(corner.setting()).isFree()
        ? !checked || passes(corner)
        : !soft && !passes(corner);
  }

  /** Within a seam, what counts is that the tool keeps its speed and stays near the point. */
  private Optional<Corner> smoothCorner(double wanted) {
    return BlendSetting.atFullSpeed(problem.group(), in, out, wanted)
        .filter(setting -> isJoin || stop.softBlend())
        .filter(setting -> regionOf(setting).depth() <= Stop.SEAM_BLEND)
        .filter(setting -> regionOf(setting).isFree())
        .map(this::cut);
  }

  private BlendRegion regionOf(BlendSetting setting) {
    return new BlendRegion(problem, in, setting.ofIn(), out, setting.ofOut());
  }

  private boolean passes(Corner corner) {
    return SegmentCheck.passes(problem, in, corner.early())
        && SegmentCheck.passes(problem, out, corner.late());
  }

  /** Whether the blend between two stops is the planner's to choose. */
  public static boolean isSoft(Stop stop, Stop next) {
    return stop.softBlend()
        || stop.type() == Step.MoveType.FREE
        || next.type() == Step.MoveType.FREE;
  }

  /**
   * The robot stands still for all but a comment, to change its tool, and to take up or leave a
   * frame that an axis moves.
   */
  public static boolean mayBlend(PlanningProblem problem, Segment in, Segment out) {
    boolean acts = in.isLast() && problem.actions().needStandstill(in.destination().stop());
    return !acts
        && in.violations().isEmpty()
        && in.destination().tool().name().equals(out.destination().tool().name())
        && in.destination().ground() == out.destination().ground()
        && in.kind() != Segment.Kind.BRIDGE
        && out.kind() != Segment.Kind.BRIDGE;
  }

  private Corner cut(BlendSetting setting) {
    double leaves = in.placeFrom(true, setting.radius());
    double joins = out.placeFrom(false, setting.radius());
    List<Span> before = Spans.between(in.spans(), leaves, in.spans().size());
    List<Span> after = Spans.between(out.spans(), 0, joins);
    Span first = before.get(0);
    Span last = after.get(after.size() - 1);
    double early = 2 * Spans.timeOf(before);
    double late = 2 * Spans.timeOf(after);
    Span blend =
        Span.through(
            first.start(),
            Postures.times(early * first.pace(), first.slope(0)),
            last.end(),
            Postures.times(late * last.pace(), last.slope(1)),
            1);
    return new Corner(
        setting,
        leaves,
        joins,
        blend.part(0, 0.5).withPace(2 / early),
        blend.part(0.5, 1).withPace(2 / late));
  }
}
