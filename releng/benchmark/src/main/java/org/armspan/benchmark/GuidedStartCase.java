package org.armspan.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** How soon each guided start makes a working cell from nothing, on two cores. */
record GuidedStartCase() implements Case {
  /** In seconds, with the start of the command. */
  private static final double GOAL = 3;

  @Override
  public String id() {
    return "command/guided-starts";
  }

  @Override
  public List<Line> measure(Bench bench) throws IOException {
    bench.programs().buildProduct();
    List<Line> lines = new ArrayList<>();
    for (String job : List.of("pick-and-place", "tending", "palletising", "welding")) {
      Path cell = bench.programs().write(job + ".cell.json", "");
      Files.delete(cell);
      long began = System.nanoTime();
      bench
          .programs()
          .armspan(
              List.of("taskset", "--cpu-list", "0-1"), "", List.of("start-" + job, cell, "--new"));
      lines.add(Line.ofLimit(job, (System.nanoTime() - began) / 1e9, GOAL, " s"));
      if (!Files.exists(cell)) {
        throw new IOException("no program was found for " + job);
      }
    }
    return lines;
  }
}
