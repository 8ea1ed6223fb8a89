package org.armspan.ui.programs;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.armspan.app.post.ProgramImport;
import org.armspan.app.post.Readers;
import org.armspan.app.post.TaughtProgram;
import org.armspan.catalogue.find.ArmNames;
import org.armspan.cell.Placement;
import org.armspan.cell.Robot;
import org.armspan.cell.RobotModel;
import org.armspan.document.edit.Edit;
import org.armspan.io.InputException;
import org.armspan.kinematics.Pose;
import org.armspan.ui.editor.CellEditor;
import org.armspan.ui.forms.Field;
import org.armspan.ui.forms.FileChooser;
import org.armspan.ui.help.ManualPage;
import org.armspan.ui.insert.EditWizard;
import org.armspan.ui.robots.RobotDialog;
import org.armspan.ui.session.BlockingTask;
import org.armspan.ui.session.PlugIns;
import org.eclipse.swt.widgets.Composite;

/** Adds a controller's program and its targets, which the 3D view shows and checks meanwhile. */
final class ProgramImportWizard extends EditWizard {

  private final Readers readers = new Readers(PlugIns.installed());
  private String file = "";
  private Robot robot;
  private Optional<Placement> world = Optional.empty();
  private String taughtOn = "";
  private boolean preferCell;
  private Optional<TaughtProgram> read = Optional.empty();
  private final NotesBox notes = new NotesBox();

  ProgramImportWizard(CellEditor editor, Robot robot) {
    super(
        editor,
        "Import a Program",
        "A controller's program, with its points, tools, frames and signals.",
        ManualPage.IMPORT);
    this.robot = robot;
  }

  @Override
  protected List<Field> fields() {
    List<Optional<Placement>> worlds =
        new ArrayList<>(List.of(Optional.empty(), Optional.of(Placement.inCell(Pose.IDENTITY))));
    start
        .cell()
        .frames()
        .forEach(
            frame ->
                worlds.add(Optional.of(new Placement(Optional.of(frame.name()), Pose.IDENTITY))));
    return List.of(
        Field.text("File", file, typed -> file = typed)
            .explained("The controller's program to read."),
        Field.buttons(
            "",
            List.of("Browse…"),
            pressed -> {
              FileChooser.PROGRAM.open(getShell()).ifPresent(path -> file = path.toString());
              read = Optional.empty();
            }),
        Field.choice(
                "Robot",
                Optional.of(robot),
                start.cell().robots(),
                Robot::name,
                chosen -> robot = chosen)
            .explained("The robot that gets the program and its targets."),
        Field.choice(
                "World frame",
                Optional.of(world),
                worlds,
                place ->
                    place
                        .map(own -> own.frame().orElse("(the cell)"))
                        .orElse("(the robot stands where it did)"),
                chosen -> world = chosen)
            .explained("Where the controller's world origin is in this cell."),
        Field.text("Taught on", taughtOn, typed -> taughtOn = typed)
            .explained(
                "The model of the robot that the program was taught on, if that was another.")
            .hinted("This robot's model"),
        RobotDialog.button(taughtOn, name -> taughtOn = name),
        Field.flag("Use the cell's frames", preferCell, on -> preferCell = on)
            .explained(
                "Uses the cell's frames and tools where the program's differ, and leaves the external axes free."));
  }

  @Override
  protected void addBelow(Composite parent) {
    notes.addTo(parent);
  }

  @Override
  protected Edit edit() throws InputException {
    try {
      ProgramImport placed = placed();
      notes.tell(
          Stream.concat(Stream.of(placed.summaryFor(start)), placed.notesFor(start).stream()));
      return placed;
    } catch (InputException e) {
      // The dialog's heading has room for only the start of a long cause.
      notes.tell(Stream.ofNullable(e.getMessage()).filter(any -> !file.isEmpty()));
      throw e;
    }
  }

  private ProgramImport placed() throws InputException {
    Path path = Path.of(file);
    if (!Files.isRegularFile(path)) {
      throw new InputException(file.isEmpty() ? "choose a program" : "there is no such file");
    }
    if (read.filter(known -> known.file().equals(path)).isEmpty()) {
      read = Optional.of(BlockingTask.until("Reading the program", () -> readers.read(path)));
    }
    Optional<RobotModel> model =
        taughtOn.isEmpty() ? Optional.empty() : Optional.of(ArmNames.kinematicsOf(taughtOn));
    return read.get()
        .into(start.cell(), robot, new TaughtProgram.Choices(world, model, preferCell));
  }
}
