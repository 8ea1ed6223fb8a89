package org.armspan.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.armspan.io.InputException;

/** The whole {@code reach} command on two cores, for an arm alone, which may hit itself. */
record ReachCommandCase(Subject arm) implements Case {
  private static final int ORIENTATIONS = 50;
  private static final double SECONDS = 5;

  @Override
  public String id() {
    return "command/reach/" + arm.name();
  }

  @Override
  public List<Line> measure(Bench bench) throws IOException, InputException {
    int voxel = bench.effort() == Effort.FULL ? 50 : 100;
    Path cell = bench.programs().write("alone.cell.json", CellText.of(arm, List.of(), ""));
    Path map = bench.programs().write("map.csv", "");
    CommandRun run =
        CommandRun.onTwoCores(
            bench,
            "reach",
            cell,
            "--voxel",
            voxel,
            "--orientations",
            ORIENTATIONS,
            "--out",
            map,
            "--force");
    double poses = (Files.readAllLines(map).size() - 1.0) * ORIENTATIONS;
    return List.of(
        Line.ofLimit(
            voxel + " mm, " + ORIENTATIONS + " orientations", run.seconds(), SECONDS, " s"),
        Line.ofRates(poses / run.seconds(), bench.kdl().on(arm)));
  }
}
