package org.armspan.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.armspan.io.InputException;

/** How the whole {@code check} command scales with targets and cores, start-up included. */
record CheckCommandCase(Subject arm) implements Case {
  private static final double TENFOLD_TARGETS = 11;
  private static final double SECOND_CORE = 1.7;

  @Override
  public String id() {
    return "command/check/" + arm.name();
  }

  @Override
  public List<Line> measure(Bench bench) throws IOException, InputException {
    int many = bench.effort().targets;
    double startUp = seconds(bench, 1, 2);
    double tenth = seconds(bench, many / 10, 2);
    double onTwo = seconds(bench, many, 2);
    double onOne = seconds(bench, many, 1);
    String work = Line.count(many) + " targets";
    return List.of(
        Line.ofLimit("one target", startUp, ExamplesCase.SECONDS, " s"),
        Line.ofGrowth(
            work + " in " + CommandRun.HEAP_MEGABYTES + " MB",
            onTwo,
            Line.count(many / 10) + " targets",
            tenth,
            TENFOLD_TARGETS),
        Line.ofSecondCore(work, onOne, onTwo, SECOND_CORE));
  }

  private double seconds(Bench bench, int targets, int cores) throws IOException, InputException {
    String text =
        CellText.of(arm, Obstacles.BOXES.bodies(), "{\"type\": \"clearance\", \"minimum\": 10}");
    Path cell = bench.programs().write("boxes.cell.json", text);
    Path table =
        bench.programs().write("poses.csv", Inputs.poseTable(bench.inputs().chain(arm), targets));
    List<Object> arguments = new ArrayList<>(List.of("check", cell, "--targets", table));
    arguments.addAll(List.of("--units", "m-rad"));
    bench.inputs().packages().forEach(path -> arguments.addAll(List.of("--package-path", path)));
    List<String> pinned = List.of("taskset", "--cpu-list", "0-" + (cores - 1));
    return CommandRun.fastest(bench, targets, pinned, arguments).seconds();
  }
}
