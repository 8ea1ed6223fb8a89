package org.armspan.benchmark;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.armspan.cell.Cell;
import org.armspan.cell.Obstacle;
import org.armspan.cell.Piece;
import org.armspan.cell.Placement;
import org.armspan.cell.Program;
import org.armspan.cell.Robot;
import org.armspan.cell.Step;
import org.armspan.cell.Target;
import org.armspan.check.CellCheck;
import org.armspan.check.RobotWorkplace;
import org.armspan.collision.Box;
import org.armspan.ik.Goal;
import org.armspan.ik.GoalTolerance;
import org.armspan.io.InputException;
import org.armspan.io.LoadOptions;
import org.armspan.kinematics.JointLimits;
import org.armspan.kinematics.JointValues;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Rotation;
import org.armspan.kinematics.Turns;
import org.armspan.kinematics.Vector3;
import org.armspan.motion.constraint.FaultCause;
import org.armspan.motion.problem.PlanningOptions;
import org.armspan.scene.Proximity;
import org.armspan.simulation.Simulator;
import org.armspan.simulation.Timeline;

/** How soon a joint move is found to be blocked, and how soon a free move goes round. */
record BlockedMoveCase(Subject arm) implements Case {
  private static final int MOVES = 100;
  private static final int BOXES = 8;
  private static final int PLANT = 10_000;
  private static final double MILLISECONDS = 50;
  private static final long SEED = 1;

  /** In radians: with less than a turn, the arm can get from most postures to most others. */
  private static final double WIDEST = 2.5;

  private record Move(JointValues from, JointValues to) {}

  @Override
  public String id() {
    return "motion/blocked/" + arm.name();
  }

  @Override
  public List<Line> measure(Bench bench) throws InputException {
    Robot robot =
        new Robot(
            "arm",
            bench.inputs().load(arm, LoadOptions.Detail.COLLISION),
            Placement.inCell(Pose.IDENTITY),
            List.of(),
            Optional.empty());
    SplittableRandom random = new SplittableRandom(SEED);
    double reach = reachOf(robot, random);
    List<Obstacle> obstacles = new ArrayList<>();
    obstacles.add(box("floor", new Box(200, 200, 0.1), Pose.at(0, 0, -0.06)));
    scatter(obstacles, BOXES, reach, 0.5 * reach, 0.9 * reach, random);
    Cell cell =
        new Cell(List.of(), List.of(robot), obstacles, List.of(), List.of(), List.of(), List.of());
    CellCheck small = MotionCase.checkOf(cell);
    List<Move> moves = blockedMoves(small, random);
    scatter(obstacles, PLANT, reach, 1.3 * reach, 30 * reach, random);
    CellCheck plant = MotionCase.checkOf(cell.withObstacles(obstacles));
    long solved =
        moves.stream()
            .filter(each -> plan(small, each, Step.MoveType.FREE).faults().isEmpty())
            .count();
    return List.of(
        timed("a joint move, to its fault", small, moves, Step.MoveType.JOINT),
        timed("the same as a free move", small, moves, Step.MoveType.FREE),
        Line.ofShare("free moves solved", (double) solved / MOVES, "", 1),
        timed("among " + Line.count(PLANT) + " more obstacles", plant, moves, Step.MoveType.FREE));
  }

  private static double reachOf(Robot robot, SplittableRandom random) {
    return Stream.generate(() -> posture(robot, random))
        .limit(MOVES)
        .mapToDouble(each -> robot.model().chain().forward(each).position().length())
        .max()
        .orElseThrow();
  }

  private static JointValues posture(Robot robot, SplittableRandom random) {
    JointLimits limits = JointLimits.of(robot.model().chain());
    return Stream.generate(() -> limits.random(random))
        .filter(each -> Arrays.stream(each.toArray()).allMatch(value -> Math.abs(value) < WIDEST))
        .findFirst()
        .orElseThrow();
  }

  /** Evenly over a ring round the base, and with sizes that suit the reach. */
  private static void scatter(
      List<Obstacle> obstacles,
      int count,
      double reach,
      double inner,
      double outer,
      SplittableRandom random) {
    for (int i = 0; i < count; i++) {
      double[] edges = random.doubles(3, 0.05 * reach, 0.25 * reach).toArray();
      Vector3 centre =
          new Vector3(
              Math.sqrt(random.nextDouble(inner * inner, outer * outer)),
              0,
              random.nextDouble(reach));
      Pose pose =
          Pose.turned(Rotation.about(Vector3.Z, random.nextDouble(Turns.ONE)))
              .times(new Pose(centre, Rotation.about(Vector3.Z, random.nextDouble(Turns.ONE))));
      obstacles.add(box("box" + obstacles.size(), new Box(edges[0], edges[1], edges[2]), pose));
    }
  }

  private static Obstacle box(String name, Box box, Pose pose) {
    return new Obstacle(name, Placement.inCell(pose), List.of(new Piece(box, Pose.IDENTITY)));
  }

  /** Between free postures. Finding them warms the JVM up. */
  private static List<Move> blockedMoves(CellCheck check, SplittableRandom random) {
    Robot robot = check.cell().robots().get(0);
    Proximity all = RobotWorkplace.of(check.cell(), robot).all();
    List<Move> moves = new ArrayList<>();
    while (moves.size() < MOVES) {
      Move move = new Move(posture(robot, random), posture(robot, random));
      if (!all.collides(move.from())
          && !all.collides(move.to())
          && plan(check, move, Step.MoveType.JOINT).faults().stream()
              .anyMatch(fault -> fault.cause() == FaultCause.COLLISION)) {
        moves.add(move);
      }
    }
    return moves;
  }

  private static Line timed(String work, CellCheck check, List<Move> moves, Step.MoveType type) {
    ThreadMXBean clock = ManagementFactory.getThreadMXBean();
    double[] millis = new double[moves.size()];
    for (int i = 0; i < millis.length; i++) {
      long began = clock.getCurrentThreadCpuTime();
      plan(check, moves.get(i), type);
      millis[i] = (clock.getCurrentThreadCpuTime() - began) / 1e6;
    }
    return Line.ofMedian(work, millis, MILLISECONDS);
  }

  private static Timeline plan(CellCheck check, Move move, Step.MoveType type) {
    Robot robot = check.cell().robots().get(0);
    Target goal =
        new Target(
            "goal",
            new Goal.FullPose(robot.model().chain().forward(move.to())),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            GoalTolerance.NONE,
            0,
            Map.of(),
            Optional.empty(),
            Optional.of(move.to()),
            Optional.empty());
    return Simulator.run(
        check.rearranged(check.cell().withTargets(List.of(goal))),
        new Program(
            "move", robot.name(), Optional.of(move.from()), List.of(new Step.Move(type, "goal"))),
        PlanningOptions.DEFAULTS);
  }
}
