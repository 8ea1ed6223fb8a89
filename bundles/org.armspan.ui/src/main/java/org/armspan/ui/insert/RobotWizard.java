package org.armspan.ui.insert;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.armspan.document.draft.FilePaths;
import org.armspan.document.edit.Adding;
import org.armspan.document.edit.BaseAttitude;
import org.armspan.document.edit.Edit;
import org.armspan.document.edit.Stock;
import org.armspan.document.key.Keys;
import org.armspan.document.key.RobotKeys;
import org.armspan.io.InputException;
import org.armspan.io.key.Entry;
import org.armspan.kinematics.Vector3;
import org.armspan.ui.editor.CellEditor;
import org.armspan.ui.forms.Field;
import org.armspan.ui.forms.FileChooser;
import org.armspan.ui.forms.Form;
import org.armspan.ui.forms.Sentences;
import org.armspan.ui.help.ManualPage;
import org.armspan.ui.properties.XacroArguments;
import org.armspan.ui.robots.RobotPicker;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;

/** Adds a robot from the catalogue or from a file. */
final class RobotWizard extends EditWizard {
  /** In metres: a further robot stands this far from the first. */
  private static final double APART = 2;

  private static final String NO_TOOL = "none";

  private BaseAttitude mounting = BaseAttitude.FLOOR;
  private String tool = Stock.TOOLS.get(0);
  private String arguments = "";
  private Optional<Path> file = Optional.empty();
  private Optional<RobotPicker> picker = Optional.empty();

  RobotWizard(CellEditor editor) {
    super(
        editor,
        "Add a Robot",
        "Choose a robot from the catalogue, or a URDF, xacro file or DH table of your own.",
        ManualPage.FINDING_AN_ARM);
  }

  @Override
  protected List<Field> fields() {
    return List.of(
        Field.choice(
                "Mounting",
                Optional.of(mounting),
                List.of(BaseAttitude.values()),
                each -> Sentences.title(each.name()),
                chosen -> mounting = chosen)
            .explained(
                "Whether the robot stands on the floor, or hangs from a wall or the ceiling."),
        Field.choice(
                "Tool",
                Optional.of(tool),
                Stream.concat(Stock.TOOLS.stream(), Stream.of(NO_TOOL)).toList(),
                Sentences::title,
                chosen -> tool = chosen)
            .explained("A simple tool to start with. You can change it later."),
        Field.text("Arguments", arguments, typed -> arguments = typed)
            .explained("The values of the xacro file's arguments.")
            .hinted(XacroArguments.HINT));
  }

  @Override
  protected void addBelow(Composite parent) {
    RobotPicker made = new RobotPicker(parent, this::picked, this::finish);
    picker = Optional.of(made);
    Button own = WidgetFactory.button(SWT.PUSH).text("From a File…").create(made.searchLine());
    own.addListener(
        SWT.Selection,
        event ->
            FileChooser.ROBOT
                .open(parent.getShell())
                .ifPresent(
                    chosen -> {
                      file = Optional.of(chosen);
                      finish();
                    }));
    made.start("");
  }

  @Override
  protected void focus(Form shown) {
    picker.ifPresent(RobotPicker::focus);
  }

  @Override
  protected int width() {
    return RobotPicker.WIDTH;
  }

  @Override
  protected boolean readsFiles() {
    return true;
  }

  @Override
  protected Edit edit() throws InputException {
    String model =
        file.map(own -> FilePaths.between(start.file(), own))
            .or(() -> picker.flatMap(RobotPicker::chosen))
            .orElseThrow(() -> new InputException("no arm of the catalogue passes the filters"));
    Vector3 spot =
        start.cell().robots().isEmpty() ? Vector3.ZERO : Insertion.freeSpot(start, APART);
    Entry robot =
        XacroArguments.with(
                Stock.named("robot-1").with(RobotKeys.MODEL, model),
                file.isPresent() ? arguments : "")
            .with(Keys.POSE, mounting.above(spot));
    return Adding.robot(
        tool.equals(NO_TOOL) ? robot : robot.with(RobotKeys.ONLY_TOOL, Stock.tool(tool)));
  }

  @Override
  public boolean open() {
    boolean added = super.open();
    if (added) {
      editor.fitWithRoom();
    }
    return added;
  }

  private void picked() {
    file = Optional.empty();
    refresh();
  }

  private void finish() {
    Button finish = getShell().getDefaultButton();
    refresh();
    if (finish.isEnabled()) {
      finish.notifyListeners(SWT.Selection, new Event());
    }
  }
}
