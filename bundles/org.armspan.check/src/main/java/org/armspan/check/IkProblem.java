package org.armspan.check;

import java.util.List;
import java.util.stream.Stream;
import org.armspan.ik.Constraint;
import org.armspan.ik.Goal;
import org.armspan.ik.GoalTolerance;
import org.armspan.ik.Installed;
import org.armspan.ik.host.Attempt;
import org.armspan.ik.host.Explanation;
import org.armspan.ik.host.SolverHost;
import org.armspan.ik.host.Verdict;
import org.armspan.kinematics.JointValues;

/** A target as it is put to the host of one target solver. */
record IkProblem(
    SolverHost host,
    Goal goal,
    GoalTolerance goalTolerance,
    List<Installed<Constraint>> constraints) {
  IkProblem and(Installed<Constraint> rule) {
    return new IkProblem(
        host, goal, goalTolerance, Stream.concat(constraints.stream(), Stream.of(rule)).toList());
  }

  IkProblem heldAt(JointValues posture) {
    return new IkProblem(host.heldAt(posture), goal, goalTolerance, constraints);
  }

  Verdict solve() {
    return host.solve(goal, goalTolerance, constraints);
  }

  Attempt attempt() {
    return host.attempt(goal, goalTolerance, constraints);
  }

  Explanation explain() {
    return host.explain(goal, goalTolerance, constraints);
  }
}
