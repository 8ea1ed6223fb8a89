package org.armspan.ui.programs;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import org.armspan.base.Workers;
import org.armspan.document.draft.Draft;
import org.armspan.document.draft.Flaw;
import org.armspan.ik.host.SolveOptions;
import org.armspan.io.InputException;
import org.armspan.motion.memory.PlanMemory;
import org.armspan.motion.problem.PlanningOptions;
import org.armspan.ui.session.CellSession;

/** What the plans of one open cell share from edit to edit. Any thread may use it. */
final class Replanning implements CellSession.Attachment {
  /** Edits that follow each other within this time are those of a drag. */
  private static final long DRAG_NANOS = Duration.ofMillis(200).toNanos();

  /** During a drag planning waits this long, so that it does not hold up the targets' verdicts. */
  private static final long DELAY_NANOS = Duration.ofMillis(80).toNanos();

  private final PlanMemory memory = PlanMemory.usual();
  private Draft draft;
  private long edited = System.nanoTime() - DRAG_NANOS;
  private volatile boolean dragged;

  private Replanning(CellSession session) {
    draft = session.draft();
    session.listen(aspects -> note(session.draft()));
  }

  static Replanning of(CellSession session) {
    return session.attachment(Replanning.class, Replanning::new);
  }

  private void note(Draft now) {
    if (now != draft) {
      draft = now;
      dragged = System.nanoTime() - edited < DRAG_NANOS;
      edited = System.nanoTime();
    }
  }

  /** Those of {@code armspan simulate}, with what the earlier plans have found. */
  PlanningOptions options(Workers workers) {
    return new PlanningOptions(SolveOptions.DEFAULTS.seed(), workers, memory);
  }

  /** Returns at once after a single edit. */
  void yieldToDrag() {
    if (dragged) {
      LockSupport.parkNanos(DELAY_NANOS);
    }
  }

  static void requireFiles(Draft draft) throws InputException {
    for (Flaw flaw : draft.flaws()) {
      if (flaw.kind() == Flaw.Kind.MISSING_FILE) {
        throw new InputException(flaw.message());
      }
    }
  }

  @Override
  public void close() {}
}
