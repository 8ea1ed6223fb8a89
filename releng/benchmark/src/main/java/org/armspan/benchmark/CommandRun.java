package org.armspan.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A run of the built product, from the launcher's start to its end, by the wall clock.
 *
 * @param rows what it printed below the header
 */
record CommandRun(double seconds, List<String> rows) {
  /** Every command must do with this much. */
  static final int HEAP_MEGABYTES = 512;

  /** The fastest of some runs. */
  static CommandRun fastest(Bench bench, List<String> wrapper, List<Object> arguments)
      throws IOException {
    Programs programs = bench.programs();
    programs.buildProduct();
    double fastest = Double.POSITIVE_INFINITY;
    List<String> lines = List.of();
    for (int run = 0; run < bench.effort().runs; run++) {
      long began = System.nanoTime();
      Path output = programs.armspan(wrapper, "-Xmx" + HEAP_MEGABYTES + "m", arguments);
      fastest = Math.min(fastest, (System.nanoTime() - began) / 1e9);
      lines = Files.readAllLines(output);
    }
    return new CommandRun(fastest, lines.stream().skip(1).toList());
  }

  /** Likewise, of a command that must print a row for every target. */
  static CommandRun fastest(Bench bench, int targets, List<String> wrapper, List<Object> arguments)
      throws IOException {
    CommandRun run = fastest(bench, wrapper, arguments);
    if (run.rows.size() != targets) {
      throw new IOException(
          "armspan %s printed %d rows for %d targets"
              .formatted(arguments.get(0), run.rows.size(), targets));
    }
    return run;
  }

  /** The fastest of some runs that are held to two cores. */
  static CommandRun onTwoCores(Bench bench, Object... words) throws IOException {
    return onCores(bench, 2, words);
  }

  static CommandRun onCores(Bench bench, int cores, Object... words) throws IOException {
    List<Object> arguments = new ArrayList<>(List.of(words));
    bench.inputs().packages().forEach(path -> arguments.addAll(List.of("--package-path", path)));
    return fastest(bench, List.of("taskset", "--cpu-list", "0-" + (cores - 1)), arguments);
  }

  double shareOk() {
    return rows.stream().filter(row -> row.contains(",ok,")).count() / (double) rows.size();
  }
}
