package org.armspan.ui.session;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.armspan.app.Checks;
import org.armspan.base.Progress;
import org.armspan.base.Workers;
import org.armspan.cell.Target;
import org.armspan.check.CellCheck;
import org.armspan.check.LoadSheet;
import org.armspan.check.TargetResult;
import org.armspan.document.draft.Draft;
import org.armspan.io.InputException;
import org.armspan.ui.session.Verdicts.Note;
import org.armspan.ui.session.Verdicts.Phase;
import org.eclipse.swt.widgets.Display;

/** Keeps the verdicts in step with the draft, without ever making the UI thread wait. */
public final class Checker {
  /**
   * A check that is overtaken by an edit may go on until it is this old. Otherwise none would ever
   * end during a drag.
   */
  private static final long GRACE_NANOS = Duration.ofMillis(150).toNanos();

  /** Verdicts of an earlier draft are shown this long, so that a quick check does not flicker. */
  private static final int STALE_MILLISECONDS = 300;

  private static final long REPORT_NANOS = Duration.ofMillis(250).toNanos();

  private final BackgroundJob background = new BackgroundJob("Checking the cell");
  private final Display display = Display.getCurrent();
  private final Runnable changed;
  private final Runnable expire = this::expire;
  private Draft draft;
  private Verdicts shown;

  Checker(Draft draft, Runnable changed) {
    this.draft = draft;
    this.changed = changed;
    shown = Verdicts.none(draft, Phase.CHECKED, List.of(), "");
  }

  /** They have a row for each target of the present draft, but may be a moment behind it. */
  public Verdicts verdicts() {
    return shown;
  }

  /** The share of the targets that is done, from 0 to 1. */
  public double progress() {
    return background.progress();
  }

  public void cancel() {
    background.stop();
    display.timerExec(-1, expire);
    show(Verdicts.none(draft, Phase.CANCELLED, shown.notes(), ""));
  }

  void check(LazyCheck lazyCheck) {
    boolean wasCurrent = shown.draft() == draft;
    draft = lazyCheck.draft();
    if (lazyCheck.obstacle().isPresent()) {
      background.stop();
      show(
          Verdicts.none(
              draft, Phase.BLOCKED, Note.warnings(draft.notes()), lazyCheck.obstacle().get()));
      return;
    }
    if (!fits(shown) || shown.draft() == draft) {
      show(Verdicts.none(draft, Phase.CHECKING, shown.notes(), ""));
    } else if (wasCurrent) {
      display.timerExec(STALE_MILLISECONDS, expire);
    }
    background.start(ticket -> run(lazyCheck, ticket), this::fail);
  }

  void close() {
    background.stop();
    display.timerExec(-1, expire);
  }

  private void run(LazyCheck lazyCheck, BackgroundJob.Ticket ticket) throws InputException {
    long began = System.nanoTime();
    Draft checked = lazyCheck.draft();
    CellCheck check = lazyCheck.check();
    List<String> remarks = Checks.remarks(check);
    // A plug-in may misbehave during the check, so these are gathered for each report.
    Supplier<List<Note>> notes =
        () ->
            Stream.of(Checks.notes(check), PlugIns.installed().problems(), checked.notes())
                .flatMap(List::stream)
                .distinct()
                .map(text -> new Note(text, !remarks.contains(text)))
                .sorted(Comparator.comparing(Note::isWarning).reversed())
                .toList();
    List<TargetRow> rows =
        new ArrayList<>(Verdicts.none(checked, Phase.CHECKING, notes.get(), "").rows());
    List<TargetResult> results = new ArrayList<>();
    Function<Phase, Runnable> report =
        phase -> {
          List<LoadSheet.Row> loads =
              phase == Phase.CHECKED ? LoadSheet.of(check.loads(), results) : List.of();
          Verdicts verdicts =
              new Verdicts(checked, phase, rows, notes.get(), Optional.empty(), loads);
          return () -> receive(verdicts);
        };

    AtomicLong reported = new AtomicLong(began);
    Workers.onEveryCore(withGrace(ticket, began))
        .run(
            checked.cell().targets(),
            check::check,
            result -> {
              rows.set(results.size(), TargetRow.brief(checked, results.size(), result.status()));
              results.add(result);
              if (System.nanoTime() - reported.get() > REPORT_NANOS) {
                reported.set(System.nanoTime());
                ticket.deliver(report.apply(Phase.CHECKING));
              }
            });
    ticket.deliverEvenIfLate(report.apply(Phase.MEASURING));
    Workers.onEveryCore(ticket)
        .run(
            List.copyOf(rows),
            row -> row.detailed(results.get(row.index())),
            row -> rows.set(row.index(), row));
    ticket.deliver(report.apply(Phase.CHECKED));
  }

  private static Progress withGrace(BackgroundJob.Ticket ticket, long began) {
    return new Progress() {
      @Override
      public void reached(int done, int total) {
        ticket.reached(done, total);
      }

      @Override
      public boolean isCancelled() {
        return ticket.isCancelled() && System.nanoTime() - began > GRACE_NANOS;
      }
    };
  }

  private void receive(Verdicts verdicts) {
    if (fits(verdicts)) {
      display.timerExec(verdicts.draft() == draft ? -1 : STALE_MILLISECONDS, expire);
      show(verdicts);
    }
  }

  private void fail(String cause) {
    List<TargetRow> rows = Verdicts.none(draft, Phase.BLOCKED, List.of(), cause).rows();
    show(
        new Verdicts(
            draft,
            Phase.BLOCKED,
            rows,
            Note.warnings(draft.notes()),
            Optional.of(cause),
            List.of()));
  }

  private void expire() {
    if (shown.draft() != draft) {
      show(Verdicts.none(draft, Phase.CHECKING, shown.notes(), ""));
    }
  }

  private boolean fits(Verdicts verdicts) {
    return verdicts.rows().stream()
        .map(TargetRow::name)
        .toList()
        .equals(draft.cell().targets().stream().map(Target::name).toList());
  }

  private void show(Verdicts verdicts) {
    shown = verdicts;
    changed.run();
  }
}
