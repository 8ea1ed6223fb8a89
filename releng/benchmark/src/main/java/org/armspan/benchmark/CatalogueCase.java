package org.armspan.benchmark;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.armspan.catalogue.Catalogue;
import org.armspan.ik.Goal;
import org.armspan.ik.Installed;
import org.armspan.ik.Solver;
import org.armspan.ik.host.SolveOptions;
import org.armspan.ik.host.SolverHost;
import org.armspan.io.LoadOptions;
import org.armspan.kinematics.Chain;
import org.armspan.kinematics.JointLimits;
import org.armspan.kinematics.Pose;

/** Whether the default solver is far slower on some arm of the catalogue than on the others. */
record CatalogueCase() implements Case {
  private static final int POSES = 200;

  private record Timed(String arm, double microseconds) {}

  @Override
  public String id() {
    return "host/catalogue";
  }

  @Override
  public List<Line> measure(Bench bench) {
    Installed<Solver> auto = Solvers.find("auto").orElseThrow();
    List<String> arms =
        Catalogue.names().stream().filter(name -> !name.startsWith("paper-")).toList();
    // The first round is for the compiler.
    arms.forEach(arm -> time(arm, auto));
    List<Timed> times =
        arms.stream()
            .map(arm -> time(arm, auto))
            .sorted(Comparator.comparingDouble(Timed::microseconds).reversed())
            .toList();
    return List.of(
        Line.ofLimit(
            "the median of " + times.size() + " arms",
            times.get(times.size() / 2).microseconds(),
            5,
            " µs"),
        Line.ofLimit(
            "the slowest, " + times.get(0).arm(), times.get(0).microseconds(), 1000, " µs"),
        Line.ofLimit("the next, " + times.get(1).arm(), times.get(1).microseconds(), 1000, " µs"));
  }

  private static Timed time(String arm, Installed<Solver> solver) {
    Chain chain = Catalogue.model(arm, LoadOptions.Detail.KINEMATICS).orElseThrow().chain();
    SolverHost host = new SolverHost(chain, solver, SolveOptions.DEFAULTS);
    List<Goal> goals = goals(chain);
    Stopwatch stopwatch = new Stopwatch();
    for (int pass = 0; pass < 2; pass++) {
      stopwatch.pass(goals, goal -> host.solve(goal).solutions().size());
    }
    return new Timed(arm, stopwatch.microseconds());
  }

  /** Each reachable pose, and then its orientation at a place that may be out of reach. */
  private static List<Goal> goals(Chain chain) {
    SplittableRandom random = new SplittableRandom(1);
    JointLimits limits = JointLimits.of(chain);
    List<Goal> goals = new ArrayList<>();
    while (goals.size() < POSES) {
      Pose reached = chain.forward(limits.random(random));
      Pose other = chain.forward(limits.random(random));
      goals.add(new Goal.FullPose(reached));
      goals.add(
          new Goal.FullPose(
              new Pose(other.position().times(random.nextDouble(0.5, 1.3)), reached.rotation())));
    }
    return goals;
  }
}
