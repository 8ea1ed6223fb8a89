package org.armspan.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.armspan.app.Checks;
import org.armspan.app.program.Recheck;
import org.armspan.base.Workers;
import org.armspan.document.draft.CellWriter;
import org.armspan.document.draft.Draft;
import org.armspan.document.edit.Edit;
import org.armspan.io.InputException;
import org.armspan.plugins.Extensions;
import picocli.CommandLine.Option;

/** Checks a cell again with what was measured on site, and saves that if asked to. */
final class ChangeOptions {
  @Option(
      names = "--apply",
      description = "Save the change in the cell file. Without this, it is only shown.")
  boolean apply;

  private Path named = Path.of("");

  Draft read(Path file) throws InputException {

    named = file;
    return whole(file);
  }

  /** A cell whose every key and file is known. */
  static Draft whole(Path file) throws InputException {

    Draft draft = Draft.read(file);
    if (!draft.flaws().isEmpty()) {
      throw new InputException(file, draft.flaws().get(0).message());
    }
    return draft;
  }

  /** Saves a change that was verified for the file as it was read. */
  static void save(Path file, Draft read, Draft changed) throws InputException {
    CellWriter.update(
        file,
        now -> {
          if (!now.root().equals(read.root())) {
            throw new InputException(file, "the file has changed meanwhile, so nothing is saved");
          }
          return changed.root();
        });
  }

  /**
   * Ends a table with what the edit does to targets and programs, and gives the exit status.
   *
   * @param header has the columns item, name, status, was and reason
   */
  int finish(Draft draft, Edit edit, ResultTable table, List<String> header, Terminal terminal)
      throws InputException, IOException {
    Draft changed = draft.with(edit.applyTo(draft).cell());
    Recheck recheck =
        Recheck.of(draft, changed, Extensions.installed(), Workers.onEveryCore(terminal));
    if (apply) {
      save(named, draft, changed);
    }
    for (Recheck.Finding each : recheck.findings()) {
      Map<String, String> cells =
          Map.of(
              "item",
              each.kind(),
              "name",
              each.name(),
              "status",
              each.after(),
              "was",
              each.before(),
              "reason",
              each.reason());
      table.add(header.stream().map(column -> cells.getOrDefault(column, "")).toList());
    }
    table.finish();
    Checks.caveats(changed.cell()).forEach(terminal::note);
    terminal.say(recheck.summary());
    terminal.say(apply ? "wrote " + named : "the cell is as it was; --apply saves the change");
    return recheck.holds() ? ArmspanCommand.HOLDS : ArmspanCommand.FAILS;
  }
}
