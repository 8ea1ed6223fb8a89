package org.armspan.motion.constraint;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.armspan.cell.ConstraintUse;
import org.armspan.cell.SpaceBound;
import org.armspan.check.ConstraintTraits;
import org.armspan.check.FlagRule;
import org.armspan.check.PreparedTarget;
import org.armspan.ik.Bound;
import org.armspan.ik.Constraint;
import org.armspan.ik.Installed;
import org.armspan.ik.Judgement;
import org.armspan.ik.Status;
import org.armspan.ik.host.SolverHost;
import org.armspan.kinematics.JointValues;
import org.armspan.motion.curve.Span;
import org.armspan.scene.KinematicGroup;

/**
 * The constraints of one target, but for those about space, which are {@link Barrier barriers}.
 * Several threads may use it at once.
 */
public final class TargetConstraints {
  /** In radians or metres: the most that a coordinate moves between two judgements of a rule. */
  private static final double SAMPLE = Math.toRadians(0.5);

  /** In radians or metres of the joint that counts most: a margin is followed no more finely. */
  private static final double FINEST = 1e-5;

  /** Hears what is violated at a value of a span's parameter. */
  public interface Listener {
    /** Whether to go on. */
    boolean violated(double u, List<Violation> violations);
  }

  /** What the constraints say of a posture: the cost of the preferences, and the rejections. */
  public record Ruling(double cost, List<Violation> violations) {}

  private final KinematicGroup group;
  private final PreparedTarget target;
  private final Map<String, ConstraintTraits> traits = new LinkedHashMap<>();
  private final Set<String> judged = new HashSet<>();
  private final Set<String> alongPaths = new HashSet<>();

  private final boolean seesAxes;

  /** With the cell's constraints by their IDs. */
  public TargetConstraints(
      KinematicGroup group, Map<String, ConstraintUse> uses, PreparedTarget target) {
    this.group = group;
    this.target = target;
    for (Installed<Constraint> rule : target.constraints(Map.of(), Optional.empty())) {
      ConstraintUse use = uses.get(rule.id());
      if (use != null) {
        add(rule.id(), ConstraintTraits.of(rule.instance()), use);
      } else if (rule.instance() instanceof FlagRule) {
        traits.put(rule.id(), ConstraintTraits.of(rule.instance()));
        judged.add(rule.id());
      }
    }
    seesAxes = !group.axes().isEmpty() && seeCell();
  }

  private void add(String id, ConstraintTraits own, ConstraintUse use) {
    traits.put(id, own);
    boolean holdsOnTheWay = use.weight().isEmpty() && !own.looksBack();
    if (holdsOnTheWay) {
      alongPaths.add(id);
    }
    if (!holdsOnTheWay || own.bounds(SpaceBound.class).isEmpty()) {
      judged.add(id);
    }
  }

  private ConstraintTraits traitsOf(String id) {
    return Objects.requireNonNull(traits.get(id));
  }

  /** The solver of the target's robot and tool. */
  public SolverHost host() {
    return target.host();
  }

  /** The IDs of the hard rules that can hold on a path. */
  public Set<String> alongPaths() {
    return alongPaths;
  }

  /** Whether a judgement may depend on more than the joints. */
  public boolean seeCell() {
    return judged.stream().anyMatch(id -> traitsOf(id).seesCell());
  }

  /** Whether another target has the very same rules. */
  public boolean areThoseOf(TargetConstraints other) {
    return traits.keySet().equals(other.traits.keySet());
  }

  /** The space that some of these constraints keep. */
  public List<SpaceBound> spaceBounds(Set<String> ids) {
    return traits.keySet().stream()
        .filter(ids::contains)
        .flatMap(id -> traitsOf(id).bounds(SpaceBound.class).stream())
        .toList();
  }

  /** Of some rules, those that {@link #judge} must be asked about along a path. */
  public Set<String> sampled(Set<String> ids, boolean onToolPath) {
    return ids.stream()
        .filter(id -> judged.contains(id) && (onToolPath || traitsOf(id).holdsAlongJointMoves()))
        .collect(Collectors.toSet());
  }

  /** What all the rules say of a posture at the target, which the robot reached from another. */
  public Ruling judge(double[] posture, double[] previous) {
    return judge(posture, Optional.of(group.jointsOf(previous)), judged);
  }

  public Ruling judge(double[] posture, Optional<JointValues> previous, Set<String> ids) {
    double cost = 0;
    List<Violation> violations = new ArrayList<>();
    if (ids.isEmpty()) {
      return new Ruling(cost, violations);
    }
    Map<String, Double> axes = seesAxes ? group.axesOf(posture) : Map.of();
    for (Installed<Constraint> rule : target.constraints(axes, previous)) {
      Judgement judgement = ids.contains(rule.id()) ? contained(rule, posture) : Judgement.FINE;
      if (judgement instanceof Judgement.Accepted accepted) {
        cost += accepted.cost();
      } else if (judgement instanceof Judgement.Rejected rejected) {
        violations.add(violation(rule.id(), rejected));
      }
    }
    return new Ruling(cost, violations);
  }

  /** The values of a span's parameter at which rules are judged. */
  public static DoubleStream samplesOf(Span span) {
    int steps = (int) Math.ceil(span.steepest() / SAMPLE);
    return IntStream.rangeClosed(1, steps).mapToDouble(i -> (double) i / steps);
  }

  /**
   * Holds a span to some {@link #sampled} rules: at samples, and between them where a rule has a
   * margin.
   *
   * @return false if the listener stopped it
   */
  public boolean follow(Span span, Set<String> ids, Listener listener) {
    if (ids.isEmpty()) {
      return true;
    }
    Set<String> violated = new HashSet<>();
    for (double u : samplesOf(span).toArray()) {
      List<Violation> violations = judge(span.at(u), Optional.empty(), ids).violations();
      violations.forEach(violation -> violated.add(violation.subject()));
      if (!violations.isEmpty() && !listener.violated(u, violations)) {
        return false;
      }
    }
    return traits.keySet().stream()
        .filter(id -> ids.contains(id) && !violated.contains(id))
        .filter(id -> group.axes().isEmpty() || !traitsOf(id).seesCell())
        .allMatch(
            id ->
                traitsOf(id).bounds(Bound.Margin.class).stream()
                    .allMatch(margin -> follow(span, id, margin, listener)));
  }

  /** Tells of the first place at which a margin is used up, or cannot be measured. */
  private boolean follow(Span span, String id, Bound.Margin margin, Listener listener) {
    double u = 0;
    String reason;
    try {
      double rate = 0;
      double least = 0;
      for (int i = 0; i < group.joints(); i++) {
        rate += margin.rates().get(i) * span.steepest(i);
        least = Math.max(least, FINEST * margin.rates().get(i));
      }
      double left = margin.measure().applyAsDouble(group.jointsOf(span.start()));
      // A breach at the start belongs to the span or the stop before, and is reported there.
      if (left < 0) {
        return true;
      }
      while (left >= 0 && u < 1) {
        u = rate == 0 ? 1 : Math.min(1, u + Math.max(left, least) / rate);
        left = margin.measure().applyAsDouble(group.jointsOf(span.at(u)));
      }
      if (left >= 0) {
        return true;
      }
      reason = "its margin is " + left;
    } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
      reason = "it failed: " + e;
    }
    return listener.violated(u, rejectionAt(span.at(u), id, reason));
  }

  /** In the rule's own words, if it agrees with its margin. */
  private List<Violation> rejectionAt(double[] posture, String id, String otherwise) {
    List<Violation> own = judge(posture, Optional.empty(), Set.of(id)).violations();
    return own.isEmpty()
        ? List.of(violation(id, new Judgement.Rejected(Status.CONSTRAINT, 1, () -> otherwise)))
        : own;
  }

  private Judgement contained(Installed<Constraint> rule, double[] posture) {
    Optional<String> failure = traitsOf(rule.id()).failure();
    if (failure.isPresent()) {
      return new Judgement.Rejected(Status.CONSTRAINT, 1, failure::get);
    }
    try {
      return Objects.requireNonNull(
          rule.instance().judge(group.jointsOf(posture)), "it gave no answer");
    } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
      return new Judgement.Rejected(Status.CONSTRAINT, 1, () -> "it failed: " + e);
    }
  }

  private Violation violation(String id, Judgement.Rejected rejected) {
    return new Violation(
        traitsOf(id).requiresConfiguration() ? FaultCause.CONFIGURATION : FaultCause.CONSTRAINT,
        id,
        () -> {
          String reason = "constraint \"" + id + "\": " + reasonOf(rejected);
          return new Violation.Measure(rejected.amount(), "", reason);
        });
  }

  private static String reasonOf(Judgement.Rejected rejected) {
    try {
      return String.valueOf(rejected.reason().get());
    } catch (RuntimeException | LinkageError e) {
      return "it failed to give its reason: " + e;
    }
  }
}
