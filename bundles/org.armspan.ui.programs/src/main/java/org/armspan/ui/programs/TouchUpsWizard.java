package org.armspan.ui.programs;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.armspan.app.touchup.TouchUp;
import org.armspan.app.touchup.TouchUps;
import org.armspan.base.NumberText;
import org.armspan.base.Progress;
import org.armspan.base.Workers;
import org.armspan.cell.Program;
import org.armspan.document.edit.Edit;
import org.armspan.ik.host.SolveOptions;
import org.armspan.io.InputException;
import org.armspan.plugins.Extensions;
import org.armspan.ui.editor.CellEditor;
import org.armspan.ui.forms.Field;
import org.armspan.ui.forms.FileChooser;
import org.armspan.ui.forms.ListColumn;
import org.armspan.ui.forms.SortedList;
import org.armspan.ui.help.ManualPage;
import org.armspan.ui.insert.EditWizard;
import org.armspan.ui.session.BlockingTask;
import org.armspan.ui.session.PlugIns;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;

/**
 * Lists how a controller's backup differs from the cell. The 3D view shows the chosen touch-ups
 * meanwhile.
 */
public final class TouchUpsWizard extends EditWizard {
  private static final int WIDTH = 720;
  private static final int TABLE_HEIGHT = 240;
  private static final String EVERY = "All that the backup has";

  /** Opens the wizard. */
  public static final class Open extends ProgramCommands.OnProgram {
    @Override
    protected void run(CellEditor editor, ExecutionEvent event) {
      editor.session().setPickMode(Optional.empty());
      new TouchUpsWizard(editor).open();
    }
  }

  private final RecheckBox outcome = new RecheckBox();
  private final Set<Integer> chosen = new TreeSet<>();
  private Optional<SortedList<TouchUp>> table = Optional.empty();
  private Optional<TouchUps> found = Optional.empty();
  private String refusal = "choose the backup";
  private String backup = "";
  private String program = EVERY;

  private TouchUpsWizard(CellEditor editor) {
    super(
        editor,
        "Import Touch-ups",
        "Compare a controller's backup with the cell, and choose what to take.",
        ManualPage.TOUCH_UPS);
  }

  @Override
  protected int width() {
    return WIDTH;
  }

  @Override
  protected List<Field> fields() {
    List<String> programs =
        Stream.concat(Stream.of(EVERY), start.cell().programs().stream().map(Program::name))
            .toList();
    return List.of(
        Field.text("Backup", backup, typed -> forget(typed))
            .explained("The folder of the controller's backup, or the file of one program in it."),
        Field.choice(
                "Program",
                program,
                programs,
                name -> {
                  program = name;
                  compare();
                })
            .explained("The cell's program that the backup is compared with."),
        Field.buttons("", List.of("Folder…", "File…", "Compare"), this::press),
        Field.buttons(
            "Take",
            List.of("All", "None"),
            which -> {
              chosen.clear();
              found
                  .filter(any -> which.equals("All"))
                  .ifPresent(all -> chosen.addAll(all.takeable()));
            }));
  }

  /** A comparison plans the programs, which takes too long for each key that is typed. */
  private void forget(String typed) {
    if (!typed.equals(backup)) {
      backup = typed;
      found = Optional.empty();
      refusal = backup.isEmpty() ? "choose the backup" : "press Compare";
    }
  }

  private void press(String button) {
    Optional<Path> picked =
        switch (button) {
          case "Folder…" -> FileChooser.folder(getShell(), FileChooser.lastFolder().toString());
          case "File…" -> FileChooser.PROGRAM.open(getShell());
          default -> Optional.empty();
        };
    picked.ifPresent(path -> backup = path.toString());
    if (picked.isPresent() || button.equals("Compare")) {
      compare();
    }
  }

  private void compare() {
    found = Optional.empty();
    chosen.clear();
    if (backup.isEmpty()) {
      return;
    }
    Extensions extensions = PlugIns.installed();
    Optional<String> only = Optional.of(program).filter(name -> !name.equals(EVERY));
    try {
      TouchUps all =
          BlockingTask.until(
              "Comparing the backup with the cell",
              () ->
                  TouchUps.of(
                      start,
                      Path.of(backup),
                      only,
                      extensions,
                      Workers.onEveryCore(Progress.NONE),
                      SolveOptions.DEFAULTS.seed()));
      found = Optional.of(all);
      chosen.addAll(all.takeable());
    } catch (InputException e) {
      refusal = String.valueOf(e.getMessage());
    }
  }

  @Override
  protected void addBelow(Composite parent) {
    SortedList<TouchUp> list =
        new SortedList<>(
            parent,
            SWT.BORDER | SWT.MULTI,
            List.of(
                ListColumn.text(
                    "Take",
                    each -> chosen.contains(each.number()) ? "☑" : each.canBeTaken() ? "☐" : "–"),
                ListColumn.text("Item", TouchUp::kind),
                ListColumn.text("Name", TouchUp::name),
                ListColumn.text("Difference", TouchUpsWizard::differenceOf),
                ListColumn.text("Where", TouchUp::where),
                ListColumn.text("Remark", TouchUp::remark)));
    Table rows = list.table();
    GridDataFactory.fillDefaults().grab(true, true).hint(0, TABLE_HEIGHT).applyTo(rows);
    rows.addListener(
        SWT.MouseUp,
        event -> {
          TableItem row = rows.getItem(new Point(event.x, event.y));
          if (row != null && row.getBounds(0).contains(event.x, event.y)) {
            toggle(List.of(list.shown().get(rows.indexOf(row))));
          }
        });
    rows.addListener(
        SWT.KeyDown,
        event -> {
          if (event.character == ' ') {
            event.doit = false;
            toggle(list.selection());
          }
        });
    table = Optional.of(list);
    outcome.addTo(parent);
  }

  private void toggle(List<TouchUp> some) {
    for (TouchUp each : some) {
      if (!chosen.remove(each.number()) && each.canBeTaken()) {
        chosen.add(each.number());
      }
    }
    refresh();
  }

  private static String differenceOf(TouchUp change) {
    String words =
        change.status().equals("changed")
            ? change.was().isEmpty() ? "" : change.was() + " → " + change.now()
            : change.status() + ": " + change.was() + change.now();
    return (change
                .shift()
                .map(
                    by ->
                        NumberText.fixed(1000 * by.position(), 2)
                            + " mm, "
                            + NumberText.fixed(Math.toDegrees(by.angle()), 2)
                            + "°  ")
                .orElse("")
            + words)
        .strip();
  }

  @Override
  protected Edit edit() throws InputException {
    table.ifPresent(list -> list.show(found.map(TouchUps::all).orElse(List.of())));
    table.ifPresent(SortedList::refresh);
    if (found.isEmpty()) {
      outcome.tell(backup.isEmpty() ? List.of() : List.of(refusal));
      throw new InputException(refusal);
    }
    TouchUps all = found.get();
    outcome.tell(Stream.concat(Stream.of(all.summary()), all.notes().stream()).toList());
    if (chosen.isEmpty()) {
      throw new InputException(
          all.takeable().isEmpty() ? "there is nothing to take" : "choose the touch-ups to take");
    }
    Edit edit = all.taking(chosen);
    outcome.tell(
        List.of(all.summary()),
        start,
        edit,
        Stream.concat(Stream.of(all.caveatFor(chosen)), all.notes().stream()).toList());
    return edit;
  }
}
