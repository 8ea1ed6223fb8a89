package org.armspan.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.armspan.base.Progress;
import org.armspan.base.Workers;
import org.armspan.cell.Cell;
import org.armspan.document.read.CellCache;
import org.armspan.io.InputException;
import org.armspan.io.LoadOptions;
import org.armspan.motion.memory.PlanMemory;
import org.armspan.motion.problem.PlanningOptions;
import org.armspan.simulation.Simulator;
import org.armspan.simulation.Timeline;

/** How soon an edited pallet program has its new verdict, beside its plan from scratch. */
record EditCase() implements Case {
  private static final double MILLIS = 200;
  private static final int WARM_UP = 4;
  private static final int ROUNDS = 7;
  private static final LoadOptions QUIETLY =
      new LoadOptions(List.of(), LoadOptions.Detail.COLLISION, note -> {});

  /** With the cell's text for each round, so that none is recalled whole. */
  private record Edit(String name, IntFunction<String> text) {}

  private record Timed(Timeline plan, double millis) {}

  @Override
  public String id() {
    return "motion/edit";
  }

  @Override
  public List<Line> measure(Bench bench) throws IOException, InputException {
    String cell = PalletCase.cellOf(PalletCase.EDITED);
    CellCache cache = CellCache.keeping();
    PlanMemory memory = PlanMemory.usual();
    List<Edit> edits = editsOf(cell);
    double[][] edited = new double[edits.size()][WARM_UP + ROUNDS];
    double[][] fresh = new double[edits.size()][WARM_UP + ROUNDS];
    for (int round = 0; round < WARM_UP + ROUNDS; round++) {
      for (int i = 0; i < edits.size(); i++) {
        plan(cache, bench.programs().write("edit.cell.json", cell), memory);
        String text = edits.get(i).text().apply(round);
        Path file = bench.programs().write("edit.cell.json", text);
        Timed after = plan(cache, file, memory);
        Timed anew = plan(cache, file, PlanMemory.NONE);
        if (text.equals(cell)
            || !after.plan().faults().isEmpty()
            || after.plan().duration() != anew.plan().duration()) {
          throw new IOException("the edit is not as meant: " + edits.get(i).name());
        }
        edited[i][round] = after.millis();
        fresh[i][round] = anew.millis();
      }
    }
    List<Line> lines = new ArrayList<>();
    for (int i = 0; i < edits.size(); i++) {
      Line line = Line.ofLimit(edits.get(i).name(), median(edited[i]), MILLIS, " ms");
      String beside = "from scratch " + Line.figure(median(fresh[i])) + " ms";
      lines.add(new Line(line.work(), line.ours(), beside, "", line.goal(), line.result()));
    }
    return lines;
  }

  private static List<Edit> editsOf(String cell) {
    int last = PalletCase.EDITED.count() - 1;
    String move = "{\"type\": \"free\", \"target\": \"pick%d\"";
    String place = "{\"name\": \"%s\", \"pose\": {\"xyz\": [";
    IntFunction<String> early = round -> move.formatted(round + 1);
    return List.of(
        new Edit(
            "a speed",
            round -> cell.replace(early.apply(round), early.apply(round) + ", \"speed\": 700")),
        new Edit(
            "an early step is added",
            round ->
                cell.replace(early.apply(round), "{\"type\": \"home\"}, " + early.apply(round))),
        new Edit(
            "a late carton's target is moved",
            round -> shifted(cell, place.formatted("pick" + (last - round)), 0.3)),
        new Edit(
            "an early carton's target is moved",
            round -> shifted(cell, place.formatted("pick" + round), 0.3)),
        new Edit(
            "an obstacle is moved",
            round ->
                shifted(
                    cell,
                    "\"pallet1\", \"box\": [1000.0, 900.0, 140.0], \"pose\": {\"xyz\": [",
                    round + 1)));
  }

  /** With the number that follows some text made larger. */
  private static String shifted(String cell, String before, double millimetres) {
    int start = cell.indexOf(before) + before.length();
    int end = cell.indexOf(',', start);
    double x = Double.parseDouble(cell.substring(start, end));
    return cell.substring(0, start) + (x + millimetres) + cell.substring(end);
  }

  private static Timed plan(CellCache cache, Path file, PlanMemory memory) throws InputException {
    long began = System.nanoTime();
    Cell cell = cache.cell(file, QUIETLY);
    PlanningOptions options =
        new PlanningOptions(PlanningOptions.DEFAULTS.seed(), new Workers(2, Progress.NONE), memory);
    Timeline plan = Simulator.run(MotionCase.checkOf(cell), cell.programs().get(0), options);
    return new Timed(plan, (System.nanoTime() - began) / 1e6);
  }

  private static double median(double[] rounds) {
    return Arrays.stream(rounds).skip(WARM_UP).sorted().toArray()[ROUNDS / 2];
  }
}
