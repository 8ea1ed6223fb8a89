package org.armspan.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import org.armspan.ik.Finds;
import org.armspan.ik.Installed;
import org.armspan.ik.PreparedSolver;
import org.armspan.ik.Settings;
import org.armspan.ik.Solver;
import org.armspan.ik.Support;
import org.armspan.io.InputException;
import org.armspan.io.LoadOptions;
import org.armspan.kinematics.Chain;
import org.armspan.studies.place.PlaceRequest;

/** The whole {@code place} command on two cores, for a {@link HiddenBase}. */
record PlaceCommandCase(Subject arm) implements Case {
  private static final int TARGETS = 100;
  private static final double SECONDS = 1.5;
  private static final long SEED = 1;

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
    String work = TARGETS + " targets, " + HiddenBase.OBSTACLES + " obstacles";
    return List.of(
        Line.ofLimit(work, run.seconds(), SECONDS, " s"),
        Line.ofShare("targets reached", (double) reached / TARGETS, "", 1),
        Line.ofRates(counting.poses().sum() / run.seconds(), bench.kdl().on(arm)));
  }
}
