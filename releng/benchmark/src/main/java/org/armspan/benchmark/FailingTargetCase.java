package org.armspan.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.armspan.cell.Cell;
import org.armspan.cell.Target;
import org.armspan.check.CellCheck;
import org.armspan.document.CellFile;
import org.armspan.ik.Status;
import org.armspan.ik.host.SolveOptions;
import org.armspan.io.InputException;
import org.armspan.io.LoadOptions;

/** What a target that collides costs where it leaves a freedom, beside one that is reached. */
record FailingTargetCase() implements Case {
  private static final int TARGETS = 20;
  private static final String POSE = "'pose': {'xyz': %s, 'rpy': [180, 0, 0]}";
  private static final String SPIN = "'position': %s, 'direction': [0, 0, -1]";

  /** In millimetres: the tool's tip is clear of the block, or in it. */
  private static final int ABOVE = 700;

  private static final int INSIDE = 580;

  @Override
  public String id() {
    return "check/failing";
  }

  @Override
  public List<Line> measure(Bench bench) throws IOException, InputException {
    return List.of(
        line(bench, "free spin", SPIN, false, 1),
        line(bench, "a free rail", POSE, true, 1),
        line(bench, "free spin and a free rail", SPIN, true, 1));
  }

  private static Line line(Bench bench, String work, String goal, boolean rail, double atMost)
      throws IOException, InputException {
    double failing = milliseconds(bench, cell(goal, rail, INSIDE), Status.COLLISION);
    double reached = milliseconds(bench, cell(goal, rail, ABOVE), Status.OK);
    Line line = Line.ofLimit(work, failing, atMost, " ms");
    String beside = "reached " + Line.figure(reached) + " ms";
    return new Line(
        work, line.ours(), beside, Line.figure(failing / reached), line.goal(), line.result());
  }

  private static double milliseconds(Bench bench, String text, Status expected)
      throws IOException, InputException {
    Path file = bench.programs().write("failing.cell.json", text);
    Cell cell =
        CellFile.read(file, new LoadOptions(List.of(), LoadOptions.Detail.COLLISION, note -> {}));
    CellCheck check =
        new CellCheck(
            cell, Solvers.find("auto").orElseThrow(), Solvers.constraints(), SolveOptions.DEFAULTS);
    for (Target target : cell.targets()) {
      if (check.check(target).status() != expected) {
        throw new InputException(file, target.name() + " is not " + expected.word());
      }
    }
    Stopwatch stopwatch = new Stopwatch();
    for (int pass = 0; pass < 5 * bench.effort().runs; pass++) {
      stopwatch.pass(cell.targets(), target -> check.check(target).reason().length());
    }
    return stopwatch.microseconds() / 1000;
  }

  /** An IRB 2400 with a round tool that is off the flange's axis, and a row of targets. */
  private static String cell(String goal, boolean rail, int height) {
    String targets =
        IntStream.range(0, TARGETS)
            .mapToObj(
                i ->
                    "{'name': 't"
                        + i
                        + "', "
                        + goal.formatted(List.of(1000, 20 * i - 200, height))
                        + "}")
            .collect(Collectors.joining(", "));
    return """
        {'format': 2,
         'frames': [{'name': 'rail', 'axis': {'type': 'slide', 'direction': [0, 1, 0], 'limits': [-2000, 2000], 'fixed': %s}}],
         'robots': [{'name': 'arm', 'model': 'abb-irb2400', 'frame': 'rail', 'tools': [{'name': 'nozzle',
           'tcp': {'xyz': [60, 0, 300]}, 'shapes': [{'sphere': {'radius': 15}, 'pose': {'xyz': [60, 0, 285]}}]}]}],
         'obstacles': [{'name': 'block', 'box': [300, 600, 200], 'pose': {'xyz': [1000, 0, 500]}}],
         'targets': [%s]}"""
        .formatted(!rail, targets)
        .replace('\'', '"');
  }
}
