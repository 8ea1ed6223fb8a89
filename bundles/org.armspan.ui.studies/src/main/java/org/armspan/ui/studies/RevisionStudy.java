package org.armspan.ui.studies;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.armspan.app.revision.RevisionDiff;
import org.armspan.app.revision.RevisionRow;
import org.armspan.base.NumberText;
import org.armspan.base.Workers;
import org.armspan.document.read.CellCache;
import org.armspan.document.revision.CellRevision;
import org.armspan.ik.host.SolveOptions;
import org.armspan.io.InputException;
import org.armspan.io.LoadOptions;
import org.armspan.io.key.Entry;
import org.armspan.ui.commands.Workbooks;
import org.armspan.ui.forms.Field;
import org.armspan.ui.forms.FileChooser;
import org.armspan.ui.forms.Sentences;
import org.armspan.ui.session.CellSession;
import org.armspan.ui.session.Figures;
import org.armspan.ui.session.PlugIns;
import org.armspan.ui.views.Proposals;
import org.armspan.ui.workbench.CellPerspective;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;

/** Compares the cell as it is now with an older one, as {@code armspan diff} does. */
final class RevisionStudy extends Study {
  private static final String SAVED = "Its saved file";
  private static final String OTHER = "Another cell";

  private boolean withSaved = true;
  private boolean plans = true;
  private Optional<Path> older = Optional.empty();
  private List<RevisionRow> rows = List.of();

  RevisionStudy(CellSession session) {
    super(session, "Comparing revisions");
  }

  @Override
  String verb() {
    return withSaved ? "Compare" : "Compare…";
  }

  @Override
  List<Field> fields() {
    return List.of(
        Field.note(
            "What was edited, and what that did to the verdicts, the clearances and the cycle"
                + " times."),
        Field.choice(
                "Compare with",
                withSaved ? SAVED : OTHER,
                List.of(SAVED, OTHER),
                next -> withSaved = next.equals(SAVED))
            .explained("The other revision of the cell."),
        Field.flag("Plan the programs", plans, next -> plans = next)
            .explained(
                "Also compares the cycle times and the faults of the programs, which takes longer."));
  }

  @Override
  void start() throws InputException {
    if (withSaved) {
      compareWithSaved();
    } else {
      ask();
    }
  }

  void ask() {
    FileChooser.CELL.open(shell()).ifPresent(this::compareWith);
  }

  void compareWithSaved() throws InputException {
    if (!Files.exists(session.draft().file())) {
      throw new InputException("the cell has not been saved yet");
    }
    compareWith(session.draft().file());
  }

  /** With the same file as the last time. */
  void repeat() {
    older.ifPresent(this::compareWith);
  }

  void compareWith(Path file) {
    boolean planned = plans;
    withSaved = file.equals(session.draft().file());
    older = Optional.of(file);
    IWorkbenchPage page = PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
    CellPerspective.show(page, RevisionView.ID, IWorkbenchPage.VIEW_VISIBLE);
    run(
        "Comparing with " + file.getFileName() + "…",
        (draft, ticket) -> {
          // Refuses a cell that has a flaw.
          Proposals.checkOf(draft);
          LoadOptions quietly = new LoadOptions(List.of(), LoadOptions.Detail.COLLISION, any -> {});
          RevisionDiff diff =
              new RevisionDiff(
                  CellRevision.read(file, file, quietly, CellCache.none()),
                  CellRevision.of(draft),
                  new RevisionDiff.Judging(
                      PlugIns.installed(),
                      Workers.onEveryCore(ticket),
                      SolveOptions.DEFAULTS.seed(),
                      planned));
          ticket.deliver(() -> rows = diff.rows());
          return Sentences.of("since " + file.getFileName() + ": " + diff.summary()) + ".";
        });
  }

  List<RevisionRow> rows() {
    return rows;
  }

  /** Asks for a workbook, and writes the command's table to it. */
  void save() throws InputException {
    Path suggested = FileChooser.lastFolder().resolve(MapExport.stemOf(session) + "-changes.xlsx");
    Optional<Path> file = FileChooser.WORKBOOK.save(shell(), suggested);
    if (file.isPresent()) {
      List<List<String>> cells =
          rows.stream()
              .map(
                  row ->
                      row.cells(
                          metres -> NumberText.brief(Figures.UNITS.fromMetres(metres), 3),
                          seconds -> NumberText.brief(seconds, 3)))
              .toList();
      Workbooks.write(file.get(), RevisionRow.HEADER, cells);
      session.report("Exported", file.get().toString());
    }
  }

  @Override
  protected void forget() {
    rows = List.of();
  }

  /** Here the programs count too. */
  @Override
  protected Entry layout() {
    return session.root();
  }

  private static Shell shell() {
    return PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
  }
}
