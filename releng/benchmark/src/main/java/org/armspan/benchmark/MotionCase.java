package org.armspan.benchmark;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.armspan.cell.Cell;
import org.armspan.cell.Program;
import org.armspan.cell.Robot;
import org.armspan.cell.Step;
import org.armspan.cell.Target;
import org.armspan.check.CellCheck;
import org.armspan.document.CellFile;
import org.armspan.ik.ConstraintType;
import org.armspan.ik.Goal;
import org.armspan.ik.Installed;
import org.armspan.ik.Solver;
import org.armspan.ik.Status;
import org.armspan.ik.host.SolveOptions;
import org.armspan.io.InputException;
import org.armspan.io.LoadOptions;
import org.armspan.kinematics.Chain;
import org.armspan.kinematics.JointLimits;
import org.armspan.kinematics.Pose;
import org.armspan.motion.problem.PlanningOptions;
import org.armspan.simulation.Simulator;
import org.armspan.simulation.Timeline;
import org.openjdk.jmh.runner.RunnerException;

/** How soon programs are planned. */
record MotionCase(Path examples, Work work) implements Case {
  static final int POINTS = 1000;
  private static final int MOVES = 100;
  private static final long SEED = 1;
  private static final Installed<Solver> AUTO = Solvers.find("auto").orElseThrow();
  private static final List<Installed<ConstraintType>> CONSTRAINTS = Solvers.constraints();

  /** What is planned. */
  enum Work {
    SEAM,
    FREE
  }

  @Override
  public String id() {
    return "motion/" + work.name().toLowerCase(Locale.ROOT);
  }

  @Override
  public List<Line> measure(Bench bench) throws IOException, InputException, RunnerException {
    return work == Work.SEAM ? seam(bench) : free();
  }

  private List<Line> seam(Bench bench) throws InputException, RunnerException {
    Map<String, String> parameters = Map.of("examples", examples.toString());
    double first = bench.jmh().cold(SeamBenchmark.class, "plan", parameters) / 1e6;
    double later = bench.jmh().warm(SeamBenchmark.class, "planAgain", parameters) / 1e6;
    String points = Line.count(POINTS) + " points, ";
    return List.of(
        Line.ofLimit(points + "in a fresh JVM", first, 2, " s"),
        Line.ofLimit(points + "warm, on one core", later, 2, " s"));
  }

  static Cell read(Path file) throws InputException {
    return CellFile.read(
        file, new LoadOptions(List.of(), LoadOptions.Detail.COLLISION, note -> {}));
  }

  static CellCheck checkOf(Cell cell) {
    return new CellCheck(cell, AUTO, CONSTRAINTS, SolveOptions.DEFAULTS);
  }

  /** Only moves count whose straight way is blocked; finding them warms the JVM up. */
  private List<Line> free() throws InputException {
    Cell whole = read(examples.resolve("machine-tending.cell.json"));
    Robot robot = whole.robots().get(0);
    Cell cell =
        whole.with(
            new Robot(
                robot.name(), robot.model(), robot.placement(), robot.tools(), Optional.empty()));
    CellCheck check = checkOf(cell);
    SplittableRandom random = new SplittableRandom(SEED);
    List<CellCheck> blocked = new ArrayList<>();
    while (blocked.size() < MOVES) {
      Target from = cell.targets().get(random.nextInt(cell.targets().size()));
      Target to =
          blocked.size() % 2 == 0
              ? anywhere(check, random)
              : cell.targets().get(random.nextInt(cell.targets().size()));
      CellCheck pair = check.rearranged(cell.withTargets(List.of(from, to)));
      if (!from.equals(to) && plan(pair).entries().size() != 2) {
        blocked.add(pair);
      }
    }
    ThreadMXBean clock = ManagementFactory.getThreadMXBean();
    double[] millis = new double[MOVES];
    int solved = 0;
    for (int i = 0; i < MOVES; i++) {
      long began = clock.getCurrentThreadCpuTime();
      solved += plan(blocked.get(i)).faults().isEmpty() ? 1 : 0;
      millis[i] = (clock.getCurrentThreadCpuTime() - began) / 1e6;
    }
    return List.of(
        Line.ofShare("moves solved", (double) solved / MOVES, "", 1),
        Line.ofMedian("the median move", millis, 100));
  }

  /** The pose of a random posture, where the check reaches it. */
  private static Target anywhere(CellCheck check, SplittableRandom random) {
    Robot robot = check.cell().robots().get(0);
    Chain chain = robot.model().chain().withTip(robot.mountedTool().flangeToTcp());
    while (true) {
      Pose pose =
          check
              .cell()
              .poseOf(robot.placement())
              .times(chain.forward(JointLimits.of(chain).random(random)));
      Target target = new Target("anywhere", new Goal.FullPose(pose));
      if (check.check(target).status() == Status.OK) {
        return target;
      }
    }
  }

  private static Timeline plan(CellCheck pair) {
    List<Target> ends = pair.cell().targets();
    List<Step> steps =
        List.of(
            new Step.Move(Step.MoveType.JOINT, ends.get(0).name()),
            new Step.Move(Step.MoveType.FREE, ends.get(1).name()));
    Program program =
        new Program("move", pair.cell().robots().get(0).name(), Optional.empty(), steps);
    return Simulator.run(pair, program, PlanningOptions.DEFAULTS);
  }
}
