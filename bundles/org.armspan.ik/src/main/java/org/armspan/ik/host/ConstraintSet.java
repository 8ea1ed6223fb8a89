package org.armspan.ik.host;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.armspan.ik.Constraint;
import org.armspan.ik.Installed;
import org.armspan.ik.Judgement;
import org.armspan.ik.Score;
import org.armspan.ik.Status;
import org.armspan.kinematics.JointValues;

/**
 * Asks the constraints in order. Where it is given the turns of one posture, it answers for the
 * best of them, and asks a constraint that sees no turns only once.
 */
final class ConstraintSet {
  static final ConstraintSet NOBODY = new ConstraintSet(List.of());

  /**
   * What the constraints together say of a posture.
   *
   * @param passed how many accepted it before one rejected
   */
  record Ruling(int passed, double cost, Optional<Judgement.Rejected> rejection) {}

  private final List<ContainedConstraint> constraints = new ArrayList<>();
  private final List<Constraint> seeingTurns = new ArrayList<>();
  private final List<Constraint> blindToTurns = new ArrayList<>();
  private final boolean hasCost;

  ConstraintSet(List<Installed<Constraint>> installed) {
    boolean anyCost = false;
    for (Installed<Constraint> each : installed) {
      ContainedConstraint constraint = new ContainedConstraint(each);
      constraints.add(constraint);
      (constraint.seesTurns() ? seeingTurns : blindToTurns).add(constraint);
      anyCost |= constraint.hasCost();
    }
    hasCost = anyCost;
  }

  boolean isEmpty() {
    return constraints.isEmpty();
  }

  boolean seesTurns() {
    return !seeingTurns.isEmpty();
  }

  boolean hasCost() {
    return hasCost;
  }

  /**
   * Judges a whole posture.
   *
   * @param turnBlind what the constraints that see no turns said of this posture's other turns, by
   *     their index; it is added to
   */
  Ruling rule(JointValues posture, Map<Integer, Judgement> turnBlind) {
    double cost = 0;
    for (int i = 0; i < constraints.size(); i++) {
      ContainedConstraint constraint = constraints.get(i);
      Judgement judgement =
          constraint.seesTurns()
              ? constraint.judge(posture)
              : turnBlind.computeIfAbsent(i, unused -> constraint.judge(posture));
      if (judgement instanceof Judgement.Accepted accepted) {
        cost += accepted.cost();
      } else if (judgement instanceof Judgement.Rejected rejected) {
        return new Ruling(i, cost, Optional.of(named(constraint, rejected)));
      }
    }
    return new Ruling(constraints.size(), cost, Optional.empty());
  }

  private static Judgement.Rejected named(ContainedConstraint by, Judgement.Rejected rejected) {
    return rejected.status() != Status.CONSTRAINT
        ? rejected
        : new Judgement.Rejected(
            rejected.status(),
            rejected.amount(),
            () -> "constraint \"" + by.id() + "\": " + rejected.reason().get());
  }

  /** What each constraint says of a whole posture, also after one has rejected it. */
  List<Candidate.Say> says(JointValues posture) {
    return constraints.stream()
        .map(constraint -> new Candidate.Say(constraint.id(), constraint.judge(posture)))
        .toList();
  }

  boolean allows(List<JointValues> turns) {
    for (JointValues turn : turns) {
      if (allAllow(seeingTurns, turn)) {
        return allAllow(blindToTurns, turns.get(0));
      }
    }
    return false;
  }

  private static boolean allAllow(List<Constraint> some, JointValues posture) {
    for (Constraint constraint : some) {
      if (!constraint.allows(posture)) {
        return false;
      }
    }
    return true;
  }

  double violation(List<JointValues> turns) {
    return violation(blindToTurns, turns.get(0))
        + turns.stream().mapToDouble(turn -> violation(seeingTurns, turn)).min().orElseThrow();
  }

  private static double violation(List<Constraint> some, JointValues posture) {
    return some.stream().mapToDouble(constraint -> constraint.violation(posture)).sum();
  }

  Score score(List<JointValues> turns) {
    Score shared = score(blindToTurns, turns.get(0), Score.PERFECT);
    return seesTurns()
        ? turns.stream()
            .map(turn -> score(seeingTurns, turn, shared))
            .min(Score.BEST_FIRST)
            .orElseThrow()
        : shared;
  }

  private static Score score(List<Constraint> some, JointValues posture, Score before) {
    double violation = before.violation();
    double cost = before.cost();
    for (Constraint constraint : some) {
      Judgement judgement = constraint.judge(posture);
      if (judgement instanceof Judgement.Accepted accepted) {
        cost += accepted.cost();
      } else if (judgement instanceof Judgement.Rejected rejected) {
        violation += rejected.amount();
      }
    }
    return new Score(violation, cost);
  }
}
