package org.armspan.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;
import org.armspan.cell.SpaceBound;
import org.armspan.cell.Target;
import org.armspan.check.constraints.Clearance;
import org.armspan.ik.Constraint;
import org.armspan.ik.Goal;
import org.armspan.ik.GoalTolerance;
import org.armspan.ik.Installed;
import org.armspan.ik.Judgement;
import org.armspan.ik.Status;
import org.armspan.ik.host.Attempt;
import org.armspan.ik.host.SolverHost;
import org.armspan.kinematics.JointValues;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Vector3;
import org.armspan.scene.ContactRules;

/**
 * Tries goals quickly with the robot, tool and rules of one target, for studies. Preferences are
 * left out, and so are the rules that look back at a previous target, and what the external axes
 * carry if no axis moves this one. Several threads may use it at once.
 */
public final class QuickCheck {
  /**
   * A rule that the targets of a robot must meet together.
   *
   * @param rule its place among the cell's constraints
   * @param alternatives the number of ways to meet it
   */
  public record Topic(int rule, String robot, int alternatives) {}

  /** A rule that only says yes or no, which is often quicker than saying by how much. */
  private record RejectOnly(Constraint rule, LongAdder asked) implements Constraint {
    private static final Judgement NO = new Judgement.Rejected(Status.CONSTRAINT, 1, () -> "");

    @Override
    public Judgement judge(JointValues posture) {
      asked.increment();
      return rule.allows(posture) ? Judgement.FINE : NO;
    }

    @Override
    public double violation(JointValues posture) {
      asked.add(MEASURING);
      return rule.violation(posture);
    }

    @Override
    public boolean seesTurns() {
      return rule.seesTurns();
    }

    @Override
    public boolean hasCost() {
      return false;
    }
  }

  /** Measuring a violation takes about so many times as long as judging a posture. */
  private static final int MEASURING = 12;

  private final LongAdder asked = new LongAdder();
  private final TargetSolver targetSolver;
  private final SolverHost host;
  private final GoalTolerance goalTolerance;
  private final Pose baseToCell;
  private final List<Topic> topics = new ArrayList<>();
  private final List<Installed<Constraint>> rules = new ArrayList<>();

  private final List<SpaceBound> clearances = new ArrayList<>();
  private final List<Constraint> otherRules = new ArrayList<>();

  QuickCheck(TargetSolver targetSolver, Target like, Map<Topic, Integer> agreed) {
    this.targetSolver = targetSolver;
    host = like.joints().map(targetSolver.host()::heldAt).orElse(targetSolver.host());
    goalTolerance = like.goalTolerance();
    baseToCell = targetSolver.cellToBase().inverse();
    boolean rides =
        !like.axes().isEmpty() || !targetSolver.workplace().cell().axesOf(like).isEmpty();
    for (Installed<Constraint> each :
        targetSolver.constraintsFor(like, rule -> formOf(rule, agreed), rides)) {
      Optional<SpaceBound> clearance = Clearance.boundOf(each.instance());
      clearance.ifPresent(clearances::add);
      if (clearance.isEmpty() && !(each.instance() instanceof NoCollision)) {
        otherRules.add(each.instance());
      }
      rules.add(new Installed<>(each.id(), each.name(), new RejectOnly(each.instance(), asked)));
    }
  }

  private Optional<Installed<Constraint>> formOf(Rule rule, Map<Topic, Integer> agreed) {
    if (rule.use().weight().isPresent() || rule.afterPrevious().isPresent()) {
      return Optional.empty();
    }
    if (rule.alternatives().isEmpty()) {
      return Optional.of(rule.named(rule.hard()));
    }
    Topic topic = new Topic(rule.index(), workplace().robot().name(), rule.alternatives().size());
    topics.add(topic);
    return Optional.ofNullable(agreed.get(topic)).map(rule.alternatives()::get).map(rule::named);
  }

  public RobotWorkplace workplace() {
    return targetSolver.workplace();
  }

  /** The rules of this target that it must meet together with others. */
  public List<Topic> topics() {
    return List.copyOf(topics);
  }

  /** How often a rule has been asked to judge a posture, which is most of the work of attempts. */
  public long judgements() {
    return asked.sum();
  }

  /** Tries a goal that is given in the cell's frame. */
  public Attempt attempt(Goal goal) {
    return attemptInBase(goal.seenFrom(baseToCell));
  }

  /** The same for a goal that is given in the base frame. */
  public Attempt attemptInBase(Goal goal) {
    return host.attempt(goal, goalTolerance, rules);
  }

  /** What may touch, and the clearances that the built-in rules ask for. */
  public ContactRules contactRules() {
    return workplace().rules().withClearances(clearances);
  }

  /** Whether anything rejects postures besides the limits and the {@link #contactRules}. */
  public boolean hasOtherRules() {
    return !otherRules.isEmpty();
  }

  /** Whether all of those allow a posture in just its turn. */
  public boolean otherRulesAllow(JointValues posture) {
    try {
      return otherRules.stream().allMatch(rule -> rule.allows(posture));
    } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError faultOfPlugIn) {
      return false;
    }
  }

  /** Whether they may allow another turn of a posture that they reject. */
  public boolean otherRulesSeeTurns() {
    try {
      return otherRules.stream().anyMatch(Constraint::seesTurns);
    } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError faultOfPlugIn) {
      return true;
    }
  }

  /** Tries a goal that is given in the base frame, under the joint limits alone. */
  public Attempt attemptFreely(Goal inBase) {
    return host.attempt(inBase, goalTolerance, List.of());
  }

  /** Whether the links' lengths alone keep the tool centre point from a point of the cell. */
  public boolean isBeyondReach(Vector3 point) {
    return host.isBeyondReach(new Goal.Point(baseToCell.times(point)));
  }

  /** The same for a goal that is given in the base frame. */
  public boolean isBeyondReach(Goal inBase) {
    return host.isBeyondReach(inBase);
  }

  /** The sum of {@link Constraint#violation} over the rules. It may take a millisecond. */
  public double violation(JointValues posture) {
    double sum = 0;
    for (Installed<Constraint> rule : rules) {
      try {
        sum += rule.instance().violation(posture);
      } catch (RuntimeException | LinkageError faultOfPlugIn) {
        sum += 1;
      }
    }
    return sum;
  }
}
