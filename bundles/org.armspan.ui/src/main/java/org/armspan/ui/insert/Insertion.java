package org.armspan.ui.insert;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.armspan.cell.Cell;
import org.armspan.cell.Robot;
import org.armspan.document.draft.Draft;
import org.armspan.document.draft.FilePaths;
import org.armspan.document.draft.GoalValues;
import org.armspan.document.edit.Adding;
import org.armspan.document.edit.Devices;
import org.armspan.document.edit.Edit;
import org.armspan.document.edit.Item;
import org.armspan.document.edit.Kind;
import org.armspan.document.edit.PatternEdits;
import org.armspan.document.edit.Placing;
import org.armspan.document.edit.Stock;
import org.armspan.document.edit.Wiring;
import org.armspan.document.key.Keys;
import org.armspan.document.key.ShapeKeys;
import org.armspan.document.key.SignalKeys;
import org.armspan.ik.Goal;
import org.armspan.io.InputException;
import org.armspan.io.MeshFile;
import org.armspan.io.key.Entry;
import org.armspan.io.key.Key;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Vector3;
import org.armspan.ui.drawings.UnderlayWizard;
import org.armspan.ui.editor.CellEditor;
import org.armspan.ui.forms.FileChooser;
import org.armspan.ui.forms.Sentences;
import org.armspan.ui.session.CellSession;
import org.armspan.ui.session.Figures;
import org.armspan.ui.workbench.CellPerspective;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;

/** The entries of the Insert menu. */
public enum Insertion {
  ROBOT(editor -> new RobotWizard(editor).open()),
  TOOL(Insertion::tool),
  EQUIPMENT(Insertion::equipment),
  BOX(editor -> primitive(editor, ShapeKeys.BOX)),
  CYLINDER(editor -> primitive(editor, ShapeKeys.CYLINDER)),
  SPHERE(editor -> primitive(editor, ShapeKeys.SPHERE)),
  CAPSULE(editor -> primitive(editor, ShapeKeys.CAPSULE)),
  MESH(Insertion::mesh),
  FLOOR(editor -> editor.session().edit("Add a Floor", Adding.floor())),
  UNDERLAY(editor -> new UnderlayWizard(editor).open()),
  FENCE(editor -> editor.start(new FencePickMode(editor.session()))),
  ZONE(
      editor ->
          standing(editor, Kind.ZONE, Stock.shape(Stock.named("zone"), ShapeKeys.BOX, 800), 0.4)),
  FRAME(editor -> standing(editor, Kind.FRAME, Stock.named("frame"), 0)),
  FRAME_BY_POINTS(editor -> editor.start(new FramePickMode(editor.session(), Optional.empty()))),
  TARGET(editor -> teach(editor.session(), true)),
  TAUGHT_TARGET(editor -> teach(editor.session(), false)),
  CLICKED_TARGETS(
      editor ->
          editor.start(new TargetPickMode(editor.session(), robotOf(editor.session()), false))),
  HOLE_TARGETS(
      editor ->
          editor.start(new TargetPickMode(editor.session(), robotOf(editor.session()), true))),
  PATTERN(editor -> new PatternWizard(editor).open()),
  TRAY(editor -> standing(editor, Kind.PATTERN, PatternEdits.tray(), 0.2)),
  PALLET(editor -> standing(editor, Kind.PATTERN, PatternEdits.pallet(), 0)),
  TABLE(editor -> new ImportWizard(editor, robotOf(editor.session())).open()),
  SIGNAL(editor -> editor.session().edit("Add a Signal", Wiring.signal(SignalKeys.Type.OUTPUT))),
  DOOR(editor -> device(editor.session(), Devices.Sort.DOOR)),
  CLAMP(editor -> device(editor.session(), Devices.Sort.CLAMP)),
  INDEXER(editor -> device(editor.session(), Devices.Sort.INDEXER)),
  MACHINE(
      editor ->
          editor.session().edit("Add a Machine", Devices.machine(editor.session().selection()))),
  CONSTRAINT(editor -> new ConstraintWizard(editor).open()),
  CONTACT(editor -> new ContactWizard(editor).open());

  /** In millimetres. */
  private static final double PRIMITIVE_SIZE = 400;

  /** New things stand on a circle of this radius about the origin, in metres. */
  private static final double RING = 1;

  /** In metres: a new thing keeps this far from the origins of the others. */
  private static final double ELBOW_ROOM = 0.5;

  private interface Action {
    void run(CellEditor editor) throws InputException;
  }

  private final Action action;

  Insertion(Action action) {
    this.action = action;
  }

  public void run(CellEditor editor) throws InputException {
    editor.session().setPickMode(Optional.empty());
    action.run(editor);
    if (!editor.session().selection().isEmpty()) {
      CellPerspective.show(
          editor.getSite().getPage(), IPageLayout.ID_PROP_SHEET, IWorkbenchPage.VIEW_VISIBLE);
    }
  }

  /**
   * Adds a target at the tool of the robot as it is shown, with its external axes as they are.
   *
   * @param selecting whether it is selected then, which ends a jog
   */
  public static void teach(CellSession session, boolean selecting) throws InputException {
    robotOf(session);
    Edit adding = teaching(session);
    boolean stays = !selecting && session.jog().posing().isPresent();
    session
        .document()
        .apply(
            "Add a Target",
            stays ? draft -> new Edit.Result(adding.applyTo(draft).cell()) : adding);
  }

  /** The edit of {@link #teach}, for a cell that has a robot. */
  public static Edit teaching(CellSession session) {
    return Teaching.of(session).ofNewTarget();
  }

  private static void device(CellSession session, Devices.Sort sort) {
    session.edit("Add a Device", Devices.moving(session.selection(), sort));
  }

  /** A new target of a robot, in a frame, with a goal that is given in the cell's own. */
  public static Entry targetFor(Draft draft, Robot robot, Goal goal, Optional<String> frame) {
    Entry target =
        Stock.named("target-1")
            .with(Keys.FRAME, frame)
            .with(Keys.ROBOT, nameIfNeeded(draft.cell(), robot));
    return GoalValues.withGoal(target, goal.seenFrom(Placing.ofFrame(draft, frame).inverse()));
  }

  /** A target need not name the first robot. */
  static Optional<String> nameIfNeeded(Cell cell, Robot robot) {
    return Optional.of(robot.name()).filter(name -> !name.equals(cell.robots().get(0).name()));
  }

  /** A point of the floor near the origin, with nothing else standing on it. */
  static Vector3 freeSpot(Draft draft, double radius) {
    List<Vector3> taken =
        Item.framed(draft.root()).stream()
            .filter(item -> item.kind() != Kind.TARGET)
            .map(item -> Placing.inCell(draft, item).position().across(Vector3.Z))
            .toList();
    int[][] directions = {{1, 0}, {0, -1}, {0, 1}, {1, -1}, {1, 1}, {-1, 0}, {-1, -1}, {-1, 1}};
    return IntStream.iterate(0, i -> i + 1)
        .mapToObj(
            i -> {
              int[] direction = directions[i % directions.length];
              return new Vector3(direction[0], direction[1], 0)
                  .times(radius * (1 + i / directions.length));
            })
        .filter(spot -> taken.stream().allMatch(other -> other.distanceTo(spot) > ELBOW_ROOM))
        .findFirst()
        .orElseThrow();
  }

  /** The session's current robot. */
  public static Robot robotOf(CellSession session) throws InputException {
    return session.cell().robots().get(robotItem(session).index());
  }

  private static Item robotItem(CellSession session) throws InputException {
    return session
        .currentRobot()
        .orElseThrow(() -> new InputException("this needs a robot; add one with Insert > Robot"));
  }

  private static void tool(CellEditor editor) throws InputException {
    new ToolWizard(editor, robotItem(editor.session())).open();
  }

  private static void equipment(CellEditor editor) {
    if (new EquipmentWizard(editor).open()) {
      editor.fitWithRoom();
    }
  }

  private static void primitive(CellEditor editor, Key<?> form) {
    standing(
        editor,
        Kind.OBSTACLE,
        Stock.shape(Stock.named(form.name()), form, PRIMITIVE_SIZE),
        Figures.UNITS.toMetres(PRIMITIVE_SIZE / 2));
  }

  private static void standing(CellEditor editor, Kind kind, Entry thing, double height) {
    Vector3 spot = freeSpot(editor.session().draft(), RING);
    editor
        .session()
        .edit(
            "Add a " + Sentences.title(thing.text(Keys.NAME).orElseThrow()),
            Adding.of(kind, thing.with(Keys.POSE, Pose.at(spot.x(), spot.y(), height))));
  }

  /** It stays at the origin, since a CAD file usually has the whole layout's coordinates. */
  private static void mesh(CellEditor editor) throws InputException {
    Optional<Path> file = FileChooser.MESH.open(editor.getSite().getShell());
    if (file.isPresent()) {
      String path = FilePaths.between(editor.session().draft().file(), file.get());
      Entry obstacle = Stock.named(stemOf(file.get())).with(ShapeKeys.MESH, path);
      try {
        addMesh(editor, obstacle);
      } catch (InputException e) {
        String cause = String.valueOf(e.getMessage());
        if (!cause.endsWith(MeshFile.UNIT_WANTED)) {
          throw e;
        }
        Optional<String> unit = askUnit(editor, cause.replace(MeshFile.UNIT_WANTED, ""));
        if (unit.isPresent()) {
          addMesh(editor, obstacle.with(ShapeKeys.UNIT, unit));
        }
      }
    }
  }

  private static void addMesh(CellEditor editor, Entry obstacle) throws InputException {
    editor.session().document().load("Add a Mesh", Adding.of(Kind.OBSTACLE, obstacle));
    editor.fitWithRoom();
  }

  private static Optional<String> askUnit(CellEditor editor, String doubt) {
    String[] units = {"m", "mm", "cm", "in", "ft"};
    int chosen =
        MessageDialog.open(
            MessageDialog.QUESTION,
            editor.getSite().getShell(),
            "The Mesh's Unit",
            doubt + ". Which unit is it in?",
            SWT.NONE,
            units);
    return chosen < 0 ? Optional.empty() : Optional.of(units[chosen]);
  }

  static String stemOf(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
  }
}
