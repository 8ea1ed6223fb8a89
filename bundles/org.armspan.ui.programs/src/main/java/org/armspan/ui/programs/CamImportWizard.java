package org.armspan.ui.programs;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.armspan.app.path.PathImport;
import org.armspan.app.path.PathPlacement;
import org.armspan.base.NumberText;
import org.armspan.cell.Frame;
import org.armspan.cell.Robot;
import org.armspan.document.edit.Edit;
import org.armspan.io.InputException;
import org.armspan.process.cam.CamFile;
import org.armspan.process.path.PathTolerance;
import org.armspan.process.path.ProcessPath;
import org.armspan.ui.editor.CellEditor;
import org.armspan.ui.forms.Field;
import org.armspan.ui.forms.FileChooser;
import org.armspan.ui.help.ManualPage;
import org.armspan.ui.insert.EditWizard;
import org.armspan.ui.session.BlockingTask;
import org.eclipse.swt.widgets.Composite;

/** Adds G-code or APT as targets and a program, which the 3D view shows and checks meanwhile. */
final class CamImportWizard extends EditWizard {

  /** The targets of a longer path are not shown and checked at each key that is typed. */
  private static final int MOST_SHOWN = 5000;

  private record Read(Path file, PathTolerance tolerance, ProcessPath path) {}

  private final NotesBox notes = new NotesBox();
  private final PathFields settings;
  private String file = "";
  private Optional<String> frame;
  private Optional<Read> read = Optional.empty();

  CamImportWizard(CellEditor editor, Robot robot) {
    super(
        editor,
        "Import G-code or APT",
        "A path from a CAM system, as targets and a program.",
        ManualPage.CAM_PATHS);
    settings = new PathFields("", robot, PathTolerance.DEFAULT, () -> {});
    frame = start.cell().frames().stream().map(Frame::name).reduce((earlier, later) -> later);
  }

  @Override
  protected List<Field> fields() {
    List<Optional<String>> frames = new ArrayList<>(List.of(Optional.empty()));
    start.cell().frames().forEach(own -> frames.add(Optional.of(own.name())));
    List<Field> fields = new ArrayList<>();
    fields.add(
        Field.text("File", file, this::choose)
            .explained("The G-code or APT file that holds the path."));
    fields.add(
        Field.buttons(
            "",
            List.of("Browse…"),
            pressed ->
                FileChooser.CAM.open(getShell()).map(Path::toString).ifPresent(this::choose)));
    fields.add(
        Field.choice(
                "Frame",
                Optional.of(frame),
                frames,
                own -> own.orElse("(the cell)"),
                chosen -> frame = chosen)
            .explained("The work offset: the frame in which the path has its origin."));
    fields.addAll(settings.fields(start.cell()));
    return fields;
  }

  private void choose(String other) {
    file = other;
    read = Optional.empty();
    settings.rename(new File(other).isFile() ? CamFile.stem(Path.of(other)) : "");
  }

  @Override
  protected boolean readsFiles() {
    return read.filter(known -> known.path.moves() > MOST_SHOWN).isPresent();
  }

  @Override
  protected void addBelow(Composite parent) {
    notes.addTo(parent);
  }

  @Override
  protected Edit edit() throws InputException {
    try {
      Read known = read();
      PathPlacement placement = settings.placement(frame);
      if (readsFiles()) {
        notes.tell(
            Stream.concat(
                Stream.of(
                    "the path has "
                        + NumberText.count(known.path.moves(), "move")
                        + ", and is shown when you finish"),
                known.path.notes().stream()));
        return draft ->
            PathImport.of(known.file, known.path, placement, draft.cell()).applyTo(draft);
      }
      PathImport placed = PathImport.of(known.file, known.path, placement, start.cell());
      notes.tell(
          Stream.concat(Stream.of(placed.summaryFor(start.cell())), placed.notes().stream()));
      return placed;
    } catch (InputException e) {
      notes.tell(Stream.ofNullable(e.getMessage()).filter(any -> !file.isEmpty()));
      throw e;
    }
  }

  private Read read() throws InputException {
    Path path = Path.of(file);
    if (!Files.isRegularFile(path)) {
      throw new InputException(file.isEmpty() ? "choose a file" : "there is no such file");
    }
    PathTolerance tolerance = settings.placement(frame).tolerance();
    if (read.filter(known -> known.tolerance.equals(tolerance)).isEmpty()) {
      read =
          Optional.of(
              new Read(
                  path,
                  tolerance,
                  BlockingTask.until("Reading the path", () -> CamFile.read(path, tolerance))));
    }
    return read.get();
  }
}
