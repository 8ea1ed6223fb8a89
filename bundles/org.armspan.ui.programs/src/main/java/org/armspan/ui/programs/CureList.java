package org.armspan.ui.programs;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.armspan.app.program.ProgramFixes;
import org.armspan.app.program.Programs;
import org.armspan.base.Workers;
import org.armspan.document.draft.Draft;
import org.armspan.simulation.Fault;
import org.armspan.ui.forms.Icons;
import org.armspan.ui.forms.ListColumn;
import org.armspan.ui.forms.Sentences;
import org.armspan.ui.forms.SortedList;
import org.armspan.ui.session.Aspect;
import org.armspan.ui.session.BackgroundJob;
import org.armspan.ui.session.CellSession;
import org.armspan.ui.session.PlugIns;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;

/** The verified fixes for the selected fault of a program. It takes no room without one. */
final class CureList {
  private record Subject(Draft draft, Fault fault) {}

  private final CellSession session;
  private final BackgroundJob background = new BackgroundJob("Looking for fixes");
  private final SortedList<ProgramFixes.Cure> listing;
  private Optional<Subject> subject = Optional.empty();

  CureList(Composite parent, CellSession session) {
    this.session = session;
    listing =
        new SortedList<>(
            parent,
            SWT.SINGLE | SWT.BORDER,
            List.of(ListColumn.text("", ProgramFixes.Cure::sentence)));
    Icons icons = new Icons(parent);
    listing.setIcon(cure -> icons.of("fix"));
    listing.keepOrder();
    listing.table().addListener(SWT.DefaultSelection, event -> apply());
    listing.table().addListener(SWT.Dispose, event -> background.stop());
    setShown(false);
  }

  /**
   * Searches for a fault of the current program's own plan, unless that is under way or done. A
   * fault may be due to a forced signal, which no edit mends.
   */
  void offerFor(Optional<Fault> fault) {
    Optional<PlottedPlan> plan =
        ProgramSession.of(session)
            .plottedPlan()
            .filter(any -> Forcing.of(session).signals().isEmpty());
    Optional<Subject> next =
        plan.stream()
            .flatMap(known -> known.plan().faults().stream())
            .filter(
                own ->
                    fault
                        .filter(
                            wanted ->
                                wanted.step() == own.step() && wanted.reason().equals(own.reason()))
                        .isPresent())
            .findFirst()
            .map(own -> new Subject(session.draft(), own));
    if (!next.equals(subject)) {
      subject = next;
      background.stop();
      listing.show(List.of());
      setShown(next.isPresent());
      next.ifPresent(own -> search(own, plan.orElseThrow()));
    }
  }

  Map<String, Runnable> actions() {
    return listing.shown().isEmpty() ? Map.of() : Map.of("Apply the Fix", this::apply);
  }

  private void search(Subject own, PlottedPlan known) {
    head("Looking for fixes…");
    String program = known.plan().program().name();
    ProgramFixes fixes = new ProgramFixes(own.draft, known.plan(), own.fault);
    background.start(
        ticket -> {
          List<ProgramFixes.Cure> cures =
              fixes.find(
                  changed -> {
                    if (ticket.isCancelled()) {
                      throw new CancellationException();
                    }
                    return Programs.plan(
                        changed.file().getFileName(),
                        changed.cell(),
                        changed.cell().program(program),
                        PlugIns.installed(),
                        Workers.onEveryCore(ticket));
                  });
          ticket.deliver(() -> found(cures));
        },
        cause -> head(Sentences.of(cause)));
  }

  private void found(List<ProgramFixes.Cure> cures) {
    head(cures.isEmpty() ? "No small change of its moves fixes this" : "Fixes, each planned again");
    listing.show(cures);
    listing.select(cure -> cures.indexOf(cure) == 0);
    session.tell(Aspect.OVERLAYS);
  }

  private void head(String text) {
    listing.table().getColumn(0).setText(text);
    listing.table().getColumn(0).pack();
  }

  private void setShown(boolean shown) {
    Table table = listing.table();
    ((GridData) table.getLayoutData()).exclude = !shown;
    table.setVisible(shown);
    table.requestLayout();
  }

  /** An edit may have come since the window was last told, and a fix is for its own draft. */
  private void apply() {
    subject
        .filter(own -> own.draft == session.draft())
        .flatMap(own -> listing.selection().stream().findFirst())
        .ifPresent(cure -> session.edit("Quick Fix", cure.edit()));
  }
}
