package org.armspan.motion.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.armspan.cell.Step;
import org.armspan.ik.Amounts;
import org.armspan.kinematics.Configurations;
import org.armspan.kinematics.Joint;
import org.armspan.kinematics.SingularityGauge;
import org.armspan.motion.constraint.Barrier;
import org.armspan.motion.constraint.FaultCause;
import org.armspan.motion.constraint.TargetConstraints;
import org.armspan.motion.constraint.Violation;
import org.armspan.motion.curve.Postures;
import org.armspan.motion.curve.Span;
import org.armspan.motion.problem.Destination;
import org.armspan.motion.problem.Diagnosis;
import org.armspan.motion.problem.PlanningProblem;
import org.armspan.motion.problem.Stop;
import org.armspan.motion.segment.BlendedSegment;
import org.armspan.motion.segment.Segment;

/** Checks the way of one segment, and the stop at its end. */
public final class SegmentCheck {
  /** A line or an arc may come no nearer to a singularity. */
  private static final double SINGULAR = Math.toRadians(2);

  /** A speed may pass a joint's by this share, which the profile then gives up. */
  private static final double SPEED_SLACK = 1.002;

  private final PlanningProblem problem;
  private final Segment segment;
  private final Destination destination;
  private final Predicate<PathViolation> listener;
  private final List<Barrier> barriers;
  private final ContinuousCheck continuousCheck;
  private final Set<String> sampled;

  /** How far a coordinate may still move before the arm is gauged for a singularity again. */
  private double ungauged;

  /**
   * Prepares a check.
   *
   * @param before that of the segment before, whose continuous check goes on if nothing but the
   *     segment has changed
   * @param listener says whether to go on
   */
  private SegmentCheck(
      PlanningProblem problem,
      Segment segment,
      Optional<SegmentCheck> before,
      Predicate<PathViolation> listener) {
    this.problem = problem;
    this.segment = segment;
    this.listener = listener;
    destination = segment.destination();
    barriers = problem.barriers(destination, destination.way(), segment.state());
    continuousCheck =
        before
            .filter(
                last ->
                    last.segment.isSwept()
                        && last.segment.state() == segment.state()
                        && last.destination.way().equals(destination.way()))
            .map(last -> last.continuousCheck)
            .orElseGet(
                () -> new ContinuousCheck(barriers, problem.group(), new double[barriers.size()]));
    ungauged = before.filter(SegmentCheck::isOnToolPath).map(last -> last.ungauged).orElse(0.0);
    sampled = destination.rules().sampled(destination.way().rules(), isOnToolPath());
  }

  /** All that is wrong with some blended segments that follow one another. */
  public static List<PathViolation> violations(
      PlanningProblem problem, List<BlendedSegment> blendedSegments) {
    List<PathViolation> violations = new ArrayList<>();
    inspect(problem, blendedSegments, violations::add);
    return violations;
  }

  /**
   * Whether nothing is wrong with some segments that follow one another. It stops at the first
   * violation.
   */
  public static boolean passes(PlanningProblem problem, List<Segment> segments) {
    return inspect(problem, segments.stream().map(BlendedSegment::of).toList(), violation -> false);
  }

  /** The same for a span that would take the place of some of a segment. */
  public static boolean passes(PlanningProblem problem, Segment segment, Span span) {
    return new SegmentCheck(problem, segment, Optional.empty(), violation -> false).inspect(span);
  }

  private static boolean inspect(
      PlanningProblem problem,
      List<BlendedSegment> blendedSegments,
      Predicate<PathViolation> listener) {
    Optional<SegmentCheck> last = Optional.empty();
    for (BlendedSegment blended : blendedSegments) {
      last = Optional.of(new SegmentCheck(problem, blended.segment(), last, listener));
      if (!last.get().inspect(blended)) {
        return false;
      }
    }
    return true;
  }

  private boolean isOnToolPath() {
    return segment.type() != Step.MoveType.JOINT;
  }

  private boolean inspect(BlendedSegment blended) {
    if (!tell(Optional.empty(), 1, segment.violations())) {
      return false;
    }
    if (segment.isSwept()) {
      boolean holds =
          blended.spans().stream().allMatch(this::inspect) && inspectSpeeds(blended.body());
      if (!holds) {
        return false;
      }
    }
    // The way back ends at the start, which has been judged as that.
    return segment.kind() == Segment.Kind.PART
        || segment.kind() == Segment.Kind.MISS
        || segment.index() == problem.wayBackIndex()
        || inspectStop();
  }

  private boolean inspect(Span span) {
    return (problem.limits().allow(span) || inspectLimits(span))
        && (!isOnToolPath()
            || problem.gauge().isEmpty()
            || inspectSingularity(span, problem.gauge().get()))
        && inspectBarriers(span)
        && destination
            .rules()
            .follow(span, sampled, (u, violations) -> tell(Optional.of(span), u, violations));
  }

  private boolean inspectBarriers(Span span) {
    if (!isOnToolPath()
        && problem.clearSpans().contains(span, destination.way(), segment.state())) {
      continuousCheck.skip();
      return true;
    }
    return continuousCheck.follow(
        span,
        (barrier, u, motions) -> tell(Optional.of(span), u, List.of(barrier.violation(motions))));
  }

  /**
   * The samples say where a fault begins, and the turning points find one that lies between two.
   */
  private boolean inspectLimits(Span span) {
    return DoubleStream.concat(
            TargetConstraints.samplesOf(span), problem.limits().turningPoints(span))
        .allMatch(u -> tell(Optional.of(span), u, problem.limits().violations(span.at(u))));
  }

  /** Each step is a small part of the angle that is left, so that none passes a singularity. */
  private boolean inspectSingularity(Span span, SingularityGauge gauge) {
    double slope = span.steepest();
    double u = ungauged / slope;
    while (u <= 1) {
      SingularityGauge.Reading reading = gauge.read(problem.group().jointsOf(span.at(u)));
      if (reading.angle() < SINGULAR && !tell(Optional.of(span), u, List.of(singular(reading)))) {
        return false;
      }
      u += Math.max(SINGULAR / 40, Math.min(SINGULAR * 4, reading.angle() / 4)) / slope;
    }
    ungauged = (u - 1) * slope;
    return true;
  }

  private Violation singular(SingularityGauge.Reading reading) {
    Configurations labels = destination.rules().host().configurations();
    String from = labels.branchOf(problem.group().jointsOf(segment.start()));
    String to = labels.branchOf(problem.group().jointsOf(segment.end()));
    String amount =
        Amounts.angle(Math.toRadians(Math.floor(10 * Math.toDegrees(reading.angle())) / 10));
    String how =
        amount.equals("0°")
            ? "meets a singularity"
            : "comes within " + amount + " of a singularity";
    String reason =
        "j%d %s, and must keep %s away".formatted(reading.joint() + 1, how, Amounts.angle(SINGULAR))
            + (from.equals(to) ? "" : "; the configuration changes from " + from + " to " + to);
    return Violation.of(FaultCause.SINGULARITY, "", -reading.angle(), amount, reason);
  }

  /** Where the turn of the tool sets the pace, a controller slows down, and so does the profile. */
  private boolean inspectSpeeds(List<Span> body) {
    if (!isOnToolPath() || body.isEmpty() || !keepsItsSpeed(segment)) {
      return true;
    }
    for (Span span : body) {
      for (double u : new double[] {0, 0.5, 1}) {
        if (!tell(Optional.of(span), u, tooFast(Postures.times(span.pace(), span.slope(u))))) {
          return false;
        }
      }
    }
    return true;
  }

  /** Whether the speed of the tool centre point sets the pace of a line or an arc that moves. */
  public static boolean keepsItsSpeed(Segment segment) {
    return segment.toolSpeed()
        >= 0.99 * segment.destination().stop().speed().orElse(Stop.DEFAULT_SPEED);
  }

  private List<Violation> tooFast(double[] rates) {
    List<Violation> violations = new ArrayList<>();
    for (int i = 0; i < rates.length; i++) {
      Joint joint = problem.group().coordinate(i);
      double rate = Math.abs(rates[i]);
      if (rate > SPEED_SLACK * joint.maxSpeed()) {
        double allowed =
            destination.stop().speed().orElse(Stop.DEFAULT_SPEED) * joint.maxSpeed() / rate;
        String reason =
            "%s would need %s/s, and its top speed is %s/s; the tool can go %s/s here"
                .formatted(
                    joint.name(),
                    Amounts.of(joint, rate),
                    Amounts.of(joint, joint.maxSpeed()),
                    Amounts.lengthAtLeast(allowed));
        violations.add(
            Violation.of(
                FaultCause.JOINT_SPEED,
                "",
                rate / joint.maxSpeed(),
                Amounts.of(joint, rate - joint.maxSpeed()) + "/s",
                reason));
      }
    }
    return violations;
  }

  private boolean inspectStop() {
    List<Violation> violations = new ArrayList<>(problem.limits().violations(segment.end()));
    if (segment.spans().isEmpty()
        || !segment.isSwept()
        || !destination.here().equals(destination.way())) {
      violations.addAll(
          problem.violations(destination, destination.here(), segment.state(), segment.end()));
    }
    if (destination.stop().step() == Stop.HOME) {
      violations.addAll(
          destination.rules().judge(segment.end(), Optional.empty(), sampled).violations());
    } else {
      for (Violation violation :
          destination.rules().judge(segment.end(), segment.previous()).violations()) {
        boolean jumps = isOnToolPath() && violation.cause() == FaultCause.CONFIGURATION;
        violations.add(
            jumps ? Diagnosis.withJump(problem, destination, segment.end(), violation) : violation);
      }
    }
    segment.passed().ifPresent(via -> violations.addAll(flawsAtVia(via)));
    problem
        .pinAt(segment.index())
        .ifPresent(pin -> violations.addAll(Diagnosis.ofPin(problem, pin, segment.end())));
    violations.addAll(problem.actions().violations(destination, segment.state(), segment.end()));
    return tell(Optional.empty(), 1, violations);
  }

  private List<Violation> flawsAtVia(double[] posture) {
    Destination via = problem.destination(segment.index() - 1);
    return Stream.concat(
            problem.violations(via, via.here(), segment.state(), posture).stream(),
            via.rules().judge(posture, segment.previous()).violations().stream())
        .toList();
  }

  private boolean tell(Optional<Span> span, double u, List<Violation> violations) {
    return violations.stream()
        .allMatch(violation -> listener.test(new PathViolation(segment, span, u, violation)));
  }
}
