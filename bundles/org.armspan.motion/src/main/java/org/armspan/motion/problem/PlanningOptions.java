package org.armspan.motion.problem;

import org.armspan.base.Workers;
import org.armspan.ik.host.SolveOptions;
import org.armspan.motion.memory.PlanMemory;

/** A plan depends on the seed, but not on the number of threads or on what the memory holds. */
public record PlanningOptions(long seed, Workers workers, PlanMemory memory) {
  /** The default seed, on the calling thread alone. */
  public static final PlanningOptions DEFAULTS =
      new PlanningOptions(SolveOptions.DEFAULTS.seed(), Workers.CALLING_THREAD);

  /** For a plan from scratch. */
  public PlanningOptions(long seed, Workers workers) {
    this(seed, workers, PlanMemory.NONE);
  }
}
