package org.armspan.motion.path;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.armspan.cell.Step;
import org.armspan.ik.Goal;
import org.armspan.kinematics.Jacobian;
import org.armspan.kinematics.Pose;
import org.armspan.motion.curve.Postures;
import org.armspan.motion.curve.Spans;
import org.armspan.motion.curve.ToolPath;
import org.armspan.motion.memory.PlanMemory;
import org.armspan.motion.problem.Destination;
import org.armspan.motion.problem.Diagnosis;
import org.armspan.motion.problem.PlanningProblem;
import org.armspan.motion.problem.Stop;
import org.armspan.motion.segment.Segment;

/** One linear or circular move of a program, in the pieces that its controller is given. */
final class ToolPathMove {
  /** In radians, or metres of an axis: a via that the even way misses by less lies on it. */
  private static final double ON_THE_WAY = 2e-4;

  /** ABB wants a via within a quarter of an arc from its middle; this leaves room for rounding. */
  private static final double OFF_CENTRE = 1.0 / 6;

  private static final int STEPS = 4;

  /** What an arc must pass: a pose in the frame of the arc's end, and the posture chosen for it. */
  private record Via(Stop stop, Pose pose, double[] posture) {}

  /**
   * A piece with the names of its points.
   *
   * @param via empty for a line
   * @param end empty if the piece is the last
   */
  record Named(Splitting.Piece piece, Optional<Segment.Mark> via, Optional<Segment.Mark> end) {}

  /**
   * A move as it was followed. Only the last piece can break off, and there is none if an arc's
   * points lie on a line.
   *
   * @param passed the posture in which the program's own via was passed
   */
  record Followed(List<Named> pieces, Optional<double[]> passed) {}

  private static final PlanMemory.Topic<Followed> FOLLOWED =
      new PlanMemory.Topic<>(
          "tool path",
          Followed.class,
          move ->
              move.pieces().stream()
                  .mapToInt(each -> 10 + 3 * each.piece().trace().spans().size())
                  .sum());

  private final PlanningProblem problem;
  private final int index;
  private final Destination destination;
  private final Splitting splitting;
  private final boolean splits;
  private final List<Splitting.Piece> pieces = new ArrayList<>();

  /** The program's own via, once it has been passed. */
  private Optional<Segment.Mark> passed = Optional.empty();

  /** Whether the one piece is an arc for which the program's own via will do. */
  private boolean keepsVia;

  /**
   * Prepares the move to a stop.
   *
   * @param splits false for a mere trial, to which the pieces make no difference
   */
  ToolPathMove(PlanningProblem problem, int index, boolean splits) {
    this.problem = problem;
    this.index = index;
    this.splits = splits;
    destination = problem.destination(index);
    splitting = new Splitting(problem, destination);
  }

  /**
   * Follows the move from a posture.
   *
   * @param advice the posture that was chosen for the stop
   * @param middle the same for the via, if there is one
   */
  Followed follow(double[] start, double[] advice, Optional<double[]> middle) {
    Stop stop = destination.stop();
    return problem
        .memory()
        .recall(
            FOLLOWED,
            () ->
                List.of(
                    problem.inputs().ofGoal(index),
                    stop.speed(),
                    splits,
                    start,
                    advice,
                    stop.type() == Step.MoveType.LINEAR
                        ? List.of()
                        : List.of(problem.inputs().ofGoal(index - 1), middle)),
            () -> trace(start, advice, middle));
  }

  private Followed trace(double[] start, double[] advice, Optional<double[]> middle) {
    Pose from = destination.tcp().tip(start);
    Pose to =
        destination.stop().slides()
            ? from.times(Pose.at(0, 0, destination.stop().offset()))
            : destination.poseNear(advice);
    if (destination.stop().type() == Step.MoveType.LINEAR) {
      add(ToolPath.Line.of(from, to, start, advice));
    } else {
      Via via = viaAt(middle, Postures.between(start, advice, 0.5));
      ToolPath.Arc.of(from, via.pose().position(), to, start, advice)
          .ifPresent(arc -> addArc(arc, via));
    }
    return new Followed(
        IntStream.range(0, pieces.size()).mapToObj(this::named).toList(),
        passed.map(Segment.Mark::posture));
  }

  private Via viaAt(Optional<double[]> chosen, double[] otherwise) {
    Destination via = problem.destination(index - 1);
    double[] posture = chosen.orElseGet(() -> via.withFixedAxes(otherwise));
    List<Pose> motions = problem.group().motions(posture);
    Pose pose =
        motions
            .get(destination.ground())
            .inverse()
            .times(motions.get(via.ground()))
            .times(via.poseNear(posture));
    return new Via(via.stop(), pose, posture);
  }

  /**
   * Some controllers pass a via's orientation, and some ignore it. They agree if it lies on the
   * even turn from start to end; any other via becomes the end of one arc and the start of another.
   */
  private void addArc(ToolPath.Arc arc, Via via) {
    double share = arc.shareOf(via.pose().position());
    if (liesOn(arc, share, via)) {
      Splitting.Piece whole = add(arc);
      passed =
          Optional.of(whole).filter(Splitting.Piece::isWhole).map(all -> mark(via, all, share));
      keepsVia = pieces.size() == 1 && Math.abs(share - 0.5) <= OFF_CENTRE;
      return;
    }
    add(arc.part(share, arc.from(), via.pose(), arc.start(), via.posture()));
    Splitting.Piece first = pieces.get(pieces.size() - 1);
    if (first.isWhole()) {
      double[] there = first.trace().end();
      passed =
          Optional.of(new Segment.Mark(via.stop().name(), Optional.of(via.stop().target()), there));
      add(arc.part(1 - share, destination.tcp().tip(there), arc.poseAt(1), there, arc.end()));
    }
  }

  private boolean liesOn(ToolPath.Arc arc, double share, Via via) {
    double[] even = arc.postureAt(share);
    int joints = problem.group().joints();
    Goal asked = problem.destination(index - 1).loosened(via.pose());
    return asked.errorOf(arc.poseAt(share)).angle() < ON_THE_WAY
        && IntStream.range(joints > Jacobian.ROWS ? 0 : joints, even.length)
            .allMatch(i -> Math.abs(even[i] - via.posture()[i]) < ON_THE_WAY);
  }

  /** A line with a half turn is a fault, which its pieces would hide. */
  private Splitting.Piece add(ToolPath toolPath) {
    Splitting.Piece whole = splitting.whole(toolPath);
    pieces.addAll(
        splits && Diagnosis.ofHalfTurn(toolPath).isEmpty()
            ? splitting.split(whole)
            : List.of(whole));
    return whole;
  }

  private Segment.Mark mark(Via via, Splitting.Piece piece, double share) {
    return new Segment.Mark(
        via.stop().name(), Optional.of(via.stop().target()), postureAt(piece, share));
  }

  /** The spans only keep near the tool path, and a point that is written should lie on it. */
  private double[] postureAt(Splitting.Piece piece, double share) {
    double[] near = Spans.postureAfter(piece.trace().spans(), share);
    Goal goal = new Goal.FullPose(piece.toolPath().poseAt(share));
    return destination.tcp().project(near, goal, problem.ease(destination, 0), STEPS).orElse(near);
  }

  private Named named(int number) {
    Splitting.Piece piece = pieces.get(number);
    boolean last = number == pieces.size() - 1;
    String name = destination.stop().name() + (last ? "" : " part " + (number + 1));
    Optional<Segment.Mark> via = Optional.empty();
    if (piece.isWhole() && piece.toolPath() instanceof ToolPath.Arc) {
      via =
          keepsVia
              ? passed
              : Optional.of(
                  new Segment.Mark(name + " via", Optional.empty(), postureAt(piece, 0.5)));
    }
    double[] end = piece.trace().end();
    Segment.Mark mark =
        passed
            .filter(own -> own.posture() == end)
            .orElse(new Segment.Mark(name, Optional.empty(), end));
    return new Named(piece, via, last ? Optional.empty() : Optional.of(mark));
  }
}
