package org.armspan.motion.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.armspan.base.Workers;

/** One run of the planner: its random numbers, its workers, and how far it has got. */
public final class PlanningRun {
  /** In nanoseconds: less work is not worth handing to other threads. */
  private static final long LITTLE = 400_000;

  private final long seed;
  private final Workers workers;
  private final Thread owner = Thread.currentThread();
  private int done;
  private int total = 1;

  public PlanningRun(PlanningOptions options) {
    seed = options.seed();
    workers = options.workers();
  }

  /** The same for the same seed and numbers, on any thread. */
  public SplittableRandom random(long... numbers) {
    long mixed = seed;
    for (long number : numbers) {
      mixed = new SplittableRandom(mixed).nextLong() + number;
    }
    return new SplittableRandom(new SplittableRandom(mixed).nextLong());
  }

  /**
   * The results for the indexes below a count, in order. Each is recalled or slow, so the clock
   * tells.
   */
  public <R> List<R> map(int count, IntFunction<R> work) {
    List<R> results = new ArrayList<>(count);
    long began = System.nanoTime();
    while (results.size() < count
        && !isWorthSharing(System.nanoTime() - began, results.size(), count)) {
      checkCancelled();
      results.add(work.apply(results.size()));
    }
    if (results.size() < count) {
      List<Integer> rest = IntStream.range(results.size(), count).boxed().toList();
      results.addAll(workers.map(rest, work::apply, finished -> checkCancelled()));
    }
    return results;
  }

  private boolean isWorthSharing(long nanos, int done, int count) {
    return workers.threads() > 1
        && Thread.currentThread() == owner
        && count - done > 1
        && nanos > LITTLE / 4
        && nanos * (count - done) > LITTLE * done;
  }

  /** A further round of the planning starts again from zero. */
  public void reached(int stop, int stops) {
    done = stop;
    total = stops;
    checkCancelled();
  }

  /** Gives the user a chance to cancel. A worker learns of that by being interrupted. */
  public void checkCancelled() {
    (Thread.currentThread() == owner ? workers : Workers.CALLING_THREAD).report(done, total);
  }
}
