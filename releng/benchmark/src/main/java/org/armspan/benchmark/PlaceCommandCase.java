package org.armspan.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import org.armspan.collision.Body;
import org.armspan.collision.Box;
import org.armspan.ik.Finds;
import org.armspan.ik.Installed;
import org.armspan.ik.PreparedSolver;
import org.armspan.ik.Settings;
import org.armspan.ik.Solver;
import org.armspan.ik.Support;
import org.armspan.io.InputException;
import org.armspan.io.LoadOptions;
import org.armspan.kinematics.Chain;
import org.armspan.kinematics.Pose;
import org.armspan.studies.place.PlaceRequest;

/** The whole {@code place} command on two cores, for a {@link HiddenBase}. */
record PlaceCommandCase(Subject arm) implements Case {
  private static final int TARGETS = 100;
  private static final double SECONDS = 1.5;
  private static final long SEED = 1;
  private static final int PLANT = 10_000;
  private static final double SECOND_CORE = 1.7;

  /** Counts the poses that a solver is asked for. */
  private record Counting(Solver solver, LongAdder poses) implements Solver {
    @Override
    public Finds finds() {
      return solver.finds();
    }

    @Override
    public Support supports(Chain chain) {
      return solver.supports(chain);
    }

    @Override
    public PreparedSolver prepare(Chain chain, Settings settings) {
      PreparedSolver prepared = solver.prepare(chain, settings);
      return request -> {
        poses.increment();
        return prepared.solve(request);
      };
    }
  }

  @Override
  public String id() {
    return "command/place/" + arm.name();
  }

  @Override
  public List<Line> measure(Bench bench) throws IOException, InputException {
    HiddenBase hidden =
        HiddenBase.of(bench.inputs().load(arm, LoadOptions.Detail.COLLISION), TARGETS, SEED);
    Path cell = bench.programs().write("hidden.cell.json", CellText.of(arm, hidden.boxes(), ""));
    Path table = bench.programs().write("hidden.csv", hidden.table());
    CommandRun run =
        CommandRun.onTwoCores(bench, "place", cell, "--targets", table, "--units", "m-rad");
    int reached = run.rows().isEmpty() ? 0 : Integer.parseInt(run.rows().get(0).split(",")[8]);
    // The search is the same here as in the command, which does not tell how many poses it solves.
    Counting counting =
        new Counting(Solvers.find("auto").orElseThrow().instance(), new LongAdder());
    hidden.place(new Installed<>("auto", "", counting), PlaceRequest.DEFAULT_CANDIDATES);
    HiddenBase many =
        HiddenBase.of(bench.inputs().load(arm, LoadOptions.Detail.COLLISION), 10 * TARGETS, SEED);
    double onTwo = seconds(bench, many, many.boxes(), 2);
    String work = TARGETS + " targets, " + HiddenBase.OBSTACLES + " obstacles";
    return List.of(
        Line.ofLimit(work, run.seconds(), SECONDS, " s"),
        Line.ofShare("targets reached", (double) reached / TARGETS, "", 1),
        Line.ofRates(counting.poses().sum() / run.seconds(), bench.kdl().on(arm)),
        Line.ofGrowth(
            Line.count(10 * TARGETS) + " targets", onTwo, TARGETS + " targets", run.seconds(), 10),
        Line.ofSecondCore(
            Line.count(10 * TARGETS) + " targets",
            seconds(bench, many, many.boxes(), 1),
            onTwo,
            SECOND_CORE),
        Line.ofGrowth(
            Line.count(PLANT) + " obstacles",
            seconds(bench, hidden, inPlant(hidden.boxes()), 2),
            HiddenBase.OBSTACLES + " obstacles",
            run.seconds(),
            3));
  }

  private double seconds(Bench bench, HiddenBase hidden, List<Body> boxes, int cores)
      throws IOException {
    Path cell = bench.programs().write("hidden.cell.json", CellText.of(arm, boxes, ""));
    Path table = bench.programs().write("hidden.csv", hidden.table());
    return CommandRun.onCores(bench, cores, "place", cell, "--targets", table, "--units", "m-rad")
        .seconds();
  }

  /** With rows of posts a metre apart, which begin beyond where the base may be hidden. */
  private static List<Body> inPlant(List<Body> boxes) {
    List<Body> all = new ArrayList<>(boxes);
    for (int i = 0; all.size() < PLANT; i++) {
      Pose pose = Pose.at(5 + i / 100, i % 100 - 50, 0.5);
      all.add(new Body("post" + i, new Box(0.1, 0.1, 1), Body.FIXED, pose));
    }
    return all;
  }
}
