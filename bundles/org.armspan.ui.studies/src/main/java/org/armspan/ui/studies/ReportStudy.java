package org.armspan.ui.studies;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.armspan.app.report.Reports;
import org.armspan.base.Workers;
import org.armspan.io.InputException;
import org.armspan.io.write.FileTransaction;
import org.armspan.report.Report;
import org.armspan.report.ReportFormat;
import org.armspan.ui.forms.Field;
import org.armspan.ui.forms.FileChooser;
import org.armspan.ui.session.CellSession;
import org.armspan.ui.session.PlugIns;
import org.armspan.ui.views.Proposals;
import org.eclipse.swt.program.Program;
import org.eclipse.ui.PlatformUI;

/** Writes the page that {@code armspan check --report} writes, for the cell as it is now. */
final class ReportStudy extends Study {
  private static final int MOST_FIXED = 1000;

  private int fixed = Reports.DEFAULT_FIX_COUNT;
  private Optional<Path> written = Optional.empty();

  ReportStudy(CellSession session) {
    super(session, "Writing the report");
  }

  @Override
  String verb() {
    return "Write…";
  }

  @Override
  List<Field> fields() {
    return List.of(
        Field.note(
            "One HTML file for a customer or a design review: pictures, verdicts with reasons and"
                + " fixes, margins, and what they rest on."),
        StudyInputs.whole("Failures to fix", fixed, 0, MOST_FIXED, next -> fixed = next)
            .explained(
                "The report suggests fixes for this many failed targets, from the first on."));
  }

  @Override
  void start() {
    Path suggested =
        written.orElse(FileChooser.lastFolder().resolve(MapExport.stemOf(session) + ".html"));
    FileChooser.REPORT
        .save(PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(), suggested)
        .ifPresent(this::write);
  }

  void write(Path file) {
    int most = fixed;
    run(
        "Writing the report…",
        (draft, ticket) -> {
          Reports reports =
              new Reports(
                  Proposals.checkOf(draft), PlugIns.installed(), Workers.onEveryCore(ticket));
          Report report =
              reports.charted(
                  reports.of(Reports.sourceOf(draft), reports.findings(), draft.notes(), most));
          byte[] page = MapExport.bytesOf(file, out -> ReportFormat.HTML.write(report, out));
          if (ticket.isCancelled()) {
            throw new CancellationException();
          }
          FileTransaction.write(file, page);
          ticket.deliver(() -> written = Optional.of(file));
          return "Written to " + file + ".";
        });
  }

  @Override
  protected void forget() {
    written = Optional.empty();
  }

  @Override
  Optional<Field> actions() {
    return written.map(
        file -> Field.buttons("", List.of("Open in the Browser"), any -> open(file)));
  }

  private static void open(Path file) throws InputException {
    if (!Program.launch(file.toAbsolutePath().toString())) {
      throw new InputException("this system has no program that opens a web page");
    }
  }
}
