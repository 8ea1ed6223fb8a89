package org.armspan.motion.segment;

import java.util.List;
import java.util.Optional;
import org.armspan.cell.Step;
import org.armspan.cell.Target;
import org.armspan.kinematics.Vector3;
import org.armspan.motion.constraint.Violation;
import org.armspan.motion.curve.Span;
import org.armspan.motion.curve.Spans;
import org.armspan.motion.problem.Destination;
import org.armspan.motion.problem.PlanningProblem;
import org.armspan.motion.problem.StopInputs;
import org.armspan.scene.SceneState;

/**
 * One joint, linear or circular move on the way to a stop.
 *
 * @param index of that stop
 * @param name of its end, for faults
 * @param previous the posture at the stop before, for the constraints that look back
 * @param via the point that an arc is written with
 * @param arrival its end
 * @param passed of the last segment of a circular move: the posture at the program's own via
 * @param spans none if nothing moves
 * @param state as it is on the way
 * @param violations what is known to be wrong at its end
 */
public record Segment(
    int index,
    Destination destination,
    Step.MoveType type,
    Kind kind,
    String name,
    double[] previous,
    double[] start,
    Optional<Mark> via,
    Mark arrival,
    Optional<double[]> passed,
    List<Span> spans,
    SceneState state,
    List<Violation> violations) {
  private static final int SCAN = 8;
  private static final int MOST_STEPS = 30;

  /** As a share of a blend's radius. */
  private static final double PRECISION = 1e-5;

  /**
   * A posture with the name that an export gives it.
   *
   * @param target empty for a point that the planner adds
   */
  public record Mark(String name, Optional<Target> target, double[] posture) {}

  /** How a segment came about, which decides what is checked. */
  public enum Kind {
    /** It ends at its stop. */
    WHOLE,
    /** It ends before its stop: at a corner of a free move, or within a line or an arc. */
    PART,
    /** It only takes the robot past a fault, to its stop. */
    BRIDGE,
    /** The stop is not reached, and the robot stays. */
    MISS
  }

  /** The same motion under other conditions. */
  public Segment under(Destination other, SceneState otherState) {
    return new Segment(
        index,
        other,
        type,
        kind,
        name,
        previous,
        start,
        via,
        arrival,
        passed,
        spans,
        otherState,
        violations);
  }

  /** All that its check and its blends depend on. One that has a violation is like no other. */
  public List<?> inputsIn(PlanningProblem problem) {
    StopInputs inputs = problem.inputs();
    return List.of(
        List.of(inputs.ofStop(index), destination.way().upright(), problem.pinAt(index)),
        passed.map(posture -> List.of(inputs.ofPlace(index - 1), posture)),
        List.of(type, kind, previous, start, via.map(Mark::posture), end(), spans),
        inputs.of(state),
        violations.stream().map(any -> new Object()).toList());
  }

  public double[] end() {
    return arrival.posture();
  }

  /** In metres: how far apart the tool centre point is at its two ends. */
  public double chord() {
    return destination
        .tcp()
        .tip(start)
        .position()
        .distanceTo(destination.tcp().tip(end()).position());
  }

  /** In metres a second: of the tool centre point on a line or an arc that moves, at its pace. */
  public double toolSpeed() {
    Span first = spans.get(0);
    return first.pace() * destination.tcp().speed(first.start(), first.slope(0));
  }

  /**
   * The first place, going from its end or its start, where the tool is a distance from there. The
   * distance must be less than its chord.
   */
  public double placeFrom(boolean itsEnd, double distance) {
    double near = itsEnd ? spans.size() : 0;
    Vector3 corner = positionAt(near);
    double far = near;
    double lack = distance;
    double excess = -distance;
    while (excess < 0) {
      near = far;
      lack = -excess;
      far += (itsEnd ? -1.0 : 1.0) / SCAN;
      excess = positionAt(far).distanceTo(corner) - distance;
    }
    // Over so short a way the distance is nearly linear, so false position needs few steps.
    double place = far;
    double error = excess;
    for (int i = 0; i < MOST_STEPS && Math.abs(error) > PRECISION * distance; i++) {
      place = near + (far - near) * lack / (lack + excess);
      error = positionAt(place).distanceTo(corner) - distance;
      if (error < 0) {
        near = place;
        lack = -error;
      } else {
        far = place;
        excess = error;
      }
    }
    return place;
  }

  private Vector3 positionAt(double place) {
    return destination.tcp().tip(Spans.postureAt(spans, place)).position();
  }

  /** Whether its way is checked. */
  public boolean isSwept() {
    return kind == Kind.WHOLE || kind == Kind.PART;
  }

  /** Whether the actions of the stop come next. */
  public boolean isLast() {
    return kind != Kind.PART;
  }
}
