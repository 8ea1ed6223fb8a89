package org.armspan.cli;

import org.armspan.base.Workers;
import org.armspan.ik.host.SolveOptions;
import org.armspan.io.InputException;
import picocli.CommandLine.Option;

/** The seed and the threads of any long work. */
final class RunOptions {
  private static final int MOST_THREADS = 1024;

  /** Java reads files to find this, which a script's every call would wait for. */
  private static final int CORES = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed for random numbers. The same seed gives the same results.")
  long seed = SolveOptions.DEFAULTS.seed();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description =
          "The number of threads. The default is one for each core. Results do not depend on it.")
  int threads = CORES;

  Workers workers(Terminal terminal) throws InputException {
    if (threads < 1 || threads > MOST_THREADS) {
      throw new InputException("--threads must be from 1 to " + MOST_THREADS);
    }
    return new Workers(threads, terminal);
  }
}
