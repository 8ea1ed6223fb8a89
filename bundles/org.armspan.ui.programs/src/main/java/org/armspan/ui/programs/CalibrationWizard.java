package org.armspan.ui.programs;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.armspan.app.calibration.Calibrated;
import org.armspan.app.calibration.Calibration;
import org.armspan.app.calibration.CalibrationRequest;
import org.armspan.app.calibration.Residuals;
import org.armspan.app.calibration.TouchSource;
import org.armspan.base.NumberText;
import org.armspan.cell.Frame;
import org.armspan.cell.Robot;
import org.armspan.cell.Tool;
import org.armspan.document.edit.Edit;
import org.armspan.document.edit.Kind;
import org.armspan.io.InputException;
import org.armspan.io.Units;
import org.armspan.kinematics.Vector3;
import org.armspan.ui.commands.CellHandler;
import org.armspan.ui.editor.CellEditor;
import org.armspan.ui.forms.Field;
import org.armspan.ui.forms.FileChooser;
import org.armspan.ui.forms.ListColumn;
import org.armspan.ui.forms.SortedList;
import org.armspan.ui.help.ManualPage;
import org.armspan.ui.insert.EditWizard;
import org.armspan.ui.insert.Insertion;
import org.armspan.ui.session.PlugIns;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** Fits a tool or a frame to touched points. The 3D view shows the result meanwhile. */
public final class CalibrationWizard extends EditWizard {
  private static final int WIDTH = 560;
  private static final int FORM_HEIGHT = 440;
  private static final int TABLE_HEIGHT = 130;
  private static final String UNSAID = "Not known";
  private static final String WORLD = "(the controller's world)";
  private static final String AS_GIVEN = "(the tool of the points)";

  /** What can be fitted. */
  private enum Method {
    TOOL("A tool's centre point"),
    MARKS("A frame, from known places in it"),
    THREE_POINTS("A frame, from its origin, x and y");

    private final String title;

    Method(String title) {
      this.title = title;
    }
  }

  /** Opens the wizard for the current robot. */
  public static final class Open extends CellHandler {
    @Override
    protected void run(CellEditor editor, ExecutionEvent event) throws InputException {
      editor.session().setPickMode(Optional.empty());
      new CalibrationWizard(editor, Insertion.robotOf(editor.session())).open();
    }
  }

  private final RecheckBox outcome = new RecheckBox();
  private Optional<SortedList<Residuals.OfPoint>> residuals = Optional.empty();
  private Method method = Method.TOOL;
  private Robot robot;
  private String file = "";
  private String tool;
  private String touching = AS_GIVEN;
  private String frame;
  private String marks = "";
  private String alongZ = "";
  private String alongX = "";
  private String only = "";
  private String without = "";
  private String activeTool = UNSAID;
  private String activeFrame = WORLD;
  private Optional<TouchSource.JointColumns> joints = Optional.empty();
  private double tolerance = CalibrationRequest.USUAL_TOLERANCE;

  private CalibrationWizard(CellEditor editor, Robot robot) {
    super(
        editor,
        "Calibrate",
        "Fit a tool or a frame to points that were touched on the real robot.",
        ManualPage.CALIBRATION);
    this.robot = robot;
    tool = robot.mountedTool().name();
    Optional<String> selected =
        session.selected(Kind.FRAME).stream().findFirst().map(item -> item.name(start.root()));
    frame = selected.or(() -> frames().findFirst()).orElse("");
    method = selected.isPresent() ? Method.MARKS : Method.TOOL;
  }

  @Override
  protected int width() {
    return WIDTH;
  }

  @Override
  protected int formHeight() {
    return FORM_HEIGHT;
  }

  @Override
  protected List<Field> fields() {
    List<Field> fields = new ArrayList<>();
    fields.add(
        Field.text("Points", file, typed -> file = typed)
            .explained("The file with the points that were touched with the real robot.")
            .hinted("A table, or a controller's program"));
    fields.add(
        Field.buttons(
            "",
            List.of("Browse…"),
            pressed ->
                FileChooser.TOUCHES.open(getShell()).ifPresent(path -> file = path.toString())));
    if (start.cell().robots().size() > 1) {
      fields.add(
          Field.choice(
                  "Robot", Optional.of(robot), start.cell().robots(), Robot::name, this::choose)
              .explained("The robot that touched the points."));
    }
    fields.add(
        Field.choice(
                "Fit",
                Optional.of(method),
                List.of(Method.values()),
                own -> own.title,
                chosen -> method = chosen)
            .explained("What to work out from the points."));
    fields.addAll(method == Method.TOOL ? toolFields() : frameFields());
    fields.addAll(readingFields());
    return fields;
  }

  private List<Field> readingFields() {
    List<Field> fields = new ArrayList<>();
    fields.add(
        Field.choice(
                "Active tool",
                activeTool,
                after(List.of(UNSAID, TouchSource.FLANGE), tools()),
                chosen -> activeTool = chosen)
            .explained("For a table of poses: the tool that was selected on the pendant."));
    fields.add(
        Field.choice(
                "Active frame",
                activeFrame,
                after(List.of(WORLD), frames()),
                chosen -> activeFrame = chosen)
            .explained("For a table of poses: the frame that was selected on the pendant."));
    fields.add(
        Field.<Optional<TouchSource.JointColumns>>choice(
                "Joint columns hold",
                Optional.of(joints),
                List.of(
                    Optional.empty(),
                    Optional.of(TouchSource.JointColumns.PENDANT),
                    Optional.of(TouchSource.JointColumns.MODEL)),
                own ->
                    own.map(
                            whose ->
                                whose == TouchSource.JointColumns.MODEL
                                    ? "The model's joints"
                                    : "The pendant's axes")
                        .orElse(UNSAID),
                chosen -> joints = chosen)
            .explained(
                "Whether the table has the joints of the robot's model or the axes as the pendant shows them. On a Fanuc they differ."));
    fields.add(
        Field.text("Use only", only, typed -> only = typed)
            .explained("The names of the points to use, with commas.")
            .hinted("All points"));
    fields.add(
        Field.text("Leave out", without, typed -> without = typed)
            .explained(
                "The names of the points to ignore, with commas. You can also double-click a point below.")
            .hinted("None"));
    fields.add(
        Field.number("Tolerance (mm)", 1000 * tolerance, typed -> tolerance = typed / 1000)
            .explained("The fit is refused if a point lies further than this from it."));
    return fields;
  }

  private List<Field> toolFields() {
    return List.of(
        Field.choice("Tool", tool, tools().toList(), chosen -> tool = chosen)
            .explained("The tool whose centre point is corrected."),
        Field.text("Point along z", alongZ, typed -> alongZ = typed)
            .explained(
                "The name of a point that gives the tool's z axis. Without one, the tool keeps its direction.")
            .hinted("None"),
        Field.text("Point along x", alongX, typed -> alongX = typed)
            .explained(
                "The name of a point that gives the tool's x axis. Without one, the tool keeps its turn about z.")
            .hinted("None"));
  }

  private List<Field> frameFields() {
    List<Field> fields = new ArrayList<>();
    fields.add(
        Field.choice("Frame", frame, frames().toList(), chosen -> frame = chosen)
            .explained("The frame that is moved to where the points say it is."));
    fields.add(
        Field.choice(
                "Touched with",
                touching,
                after(List.of(AS_GIVEN), tools()),
                chosen -> touching = chosen)
            .explained("The tool whose centre point touched the points."));
    if (method == Method.MARKS) {
      fields.add(
          Field.text("Marks", marks, typed -> marks = typed)
              .explained(
                  "The targets or frames that mark where the points belong, with commas, in the order of the points.")
              .hinted("Targets of the same names"));
    }
    return fields;
  }

  private void choose(Robot other) {
    robot = other;
    tool = other.mountedTool().name();
    touching = AS_GIVEN;
    activeTool = UNSAID;
  }

  @Override
  protected void addBelow(Composite parent) {
    SortedList<Residuals.OfPoint> table =
        new SortedList<>(
            parent,
            SWT.BORDER,
            List.of(
                ListColumn.text("Point", Residuals.OfPoint::name),
                column("Residual (mm)", Vector3::length),
                column("x", Vector3::x),
                column("y", Vector3::y),
                column("z", Vector3::z),
                ListColumn.text("Status", Residuals.OfPoint::status)));
    GridDataFactory.fillDefaults().grab(true, true).hint(0, TABLE_HEIGHT).applyTo(table.table());
    table
        .table()
        .addListener(
            SWT.DefaultSelection,
            event -> {
              without =
                  String.join(
                      ", ",
                      after(
                          names(without), table.selection().stream().map(Residuals.OfPoint::name)));
              refresh();
            });
    residuals = Optional.of(table);
    outcome.addTo(parent);
  }

  private static ListColumn<Residuals.OfPoint> column(
      String title, ToDoubleFunction<Vector3> part) {
    return ListColumn.number(
        title,
        point -> OptionalDouble.of(part.applyAsDouble(point.miss())),
        metres -> NumberText.fixed(1000 * metres, 2));
  }

  @Override
  protected Edit edit() throws InputException {
    Calibrated found;
    try {
      found = fitted();
    } catch (InputException e) {
      residuals.ifPresent(table -> table.show(List.of()));
      // The form has a field for each option that a message names.
      String cause = String.valueOf(e.getMessage()).replaceAll(" \\(--[^)]*\\)", "");
      outcome.tell(file.isEmpty() ? List.of() : List.of(cause));
      throw new InputException(cause);
    }
    residuals.ifPresent(table -> table.show(found.residuals().points()));
    if (found.residuals().refusal().isPresent()) {
      outcome.tell(List.of(found.residuals().sentence()));
    } else {
      outcome.tell(
          List.of(found.residuals().sentence(), found.summary()), start, found, found.notes());
    }
    return found;
  }

  private Calibrated fitted() throws InputException {
    if (!new File(file).isFile()) {
      throw new InputException(
          file.isEmpty() ? "choose a file of touched points" : "there is no such file");
    }
    CalibrationRequest request =
        switch (method) {
          case TOOL -> new CalibrationRequest.OfTool(tool, unless("", alongZ), unless("", alongX));
          case MARKS -> new CalibrationRequest.OfMarks(frame, names(marks));
          case THREE_POINTS -> new CalibrationRequest.OfThreePoints(frame);
        };
    TouchSource source =
        new TouchSource(
            Path.of(file),
            names(only),
            names(without),
            unless(UNSAID, activeTool),
            unless(WORLD, activeFrame),
            joints,
            Optional.empty(),
            Units.MILLIMETRES_DEGREES);
    return Calibration.of(
        start.cell(),
        robot,
        request,
        source,
        unless(AS_GIVEN, touching),
        tolerance,
        PlugIns.installed());
  }

  private Stream<String> tools() {
    return robot.tools().stream().filter(own -> own.stationary().isEmpty()).map(Tool::name);
  }

  private Stream<String> frames() {
    return start.cell().frames().stream().map(Frame::name);
  }

  private static List<String> after(List<String> first, Stream<String> others) {
    return Stream.concat(first.stream(), others).distinct().toList();
  }

  private static Optional<String> unless(String none, String text) {
    return Optional.of(text).filter(any -> !text.equals(none));
  }

  private static List<String> names(String text) {
    return Stream.of(text.split(",")).map(String::strip).filter(name -> !name.isEmpty()).toList();
  }
}
