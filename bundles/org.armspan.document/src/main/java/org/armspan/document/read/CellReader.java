package org.armspan.document.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.armspan.cell.AllowedContact;
import org.armspan.cell.AssemblyUse;
import org.armspan.cell.Cell;
import org.armspan.cell.ConstraintUse;
import org.armspan.cell.Device;
import org.armspan.cell.DevicesAtTargets;
import org.armspan.cell.Frame;
import org.armspan.cell.NamePair;
import org.armspan.cell.Obstacle;
import org.armspan.cell.Pattern;
import org.armspan.cell.Piece;
import org.armspan.cell.Placement;
import org.armspan.cell.Program;
import org.armspan.cell.Robot;
import org.armspan.cell.SolverChoice;
import org.armspan.cell.Target;
import org.armspan.cell.Tool;
import org.armspan.cell.Zone;
import org.armspan.document.assembly.Following;
import org.armspan.document.assembly.OpenAssembly;
import org.armspan.document.draft.CellFormat;
import org.armspan.document.equipment.Building;
import org.armspan.document.key.CellKeys;
import org.armspan.document.key.FrameKeys;
import org.armspan.document.key.Keys;
import org.armspan.document.key.RuleKeys;
import org.armspan.document.key.ShapeKeys;
import org.armspan.document.key.UnderlayKeys;
import org.armspan.io.InputException;
import org.armspan.io.LoadOptions;
import org.armspan.io.json.JsonValue;
import org.armspan.io.key.Entry;
import org.armspan.io.key.Members;
import org.armspan.io.text.TextFile;
import org.armspan.io.text.Wording;

/** Reads the top level of a cell file. */
public final class CellReader {
  private static final String UNBUILT =
      "the file has only the parameters of %s; \"armspan set-equipment\" or saving in the window adds the shapes, so that no later release can change them";

  private final Members root;
  private final CellFolder folder;
  private final NameScope frameNames = new NameScope("frame");
  private final NameScope bodyNames = new NameScope("robot or obstacle");
  private final List<PatternReader> patternReaders = new ArrayList<>();
  private final ShapeReader shapes;

  private final Assets assets;
  private final Findings findings;
  private final Consumer<String> notes;

  private CellReader(
      Members root, CellFolder folder, Assets assets, Findings findings, Consumer<String> notes) {
    this.root = root;
    this.folder = folder;
    this.assets = assets;
    this.findings = findings;
    this.notes = notes;
    shapes = new ShapeReader(folder, assets, findings, notes);
  }

  /** The cell of a file, which must have no flaw. */
  public static Cell read(Path file, LoadOptions options, Assets assets) throws InputException {
    return read(
        file, JsonValue.parse(file, TextFile.read(file)), options, assets, Findings.strict());
  }

  /** The cell that the JSON of a file describes. */
  public static Cell read(
      Path file, JsonValue tree, LoadOptions options, Assets assets, Findings findings)
      throws InputException {
    List<String> built = new ArrayList<>();
    // Before the keys are checked, since a newer format will have keys that are not known here.
    Members written = CellKeys.ALL.open(Building.completed(CellFormat.migrated(tree), built::add));
    if (!built.isEmpty()) {
      options.notes().accept(UNBUILT.formatted(Wording.list(built)));
    }
    CellFolder folder = CellFolder.of(file);
    Members root =
        new CellReader(written, folder, assets, findings, note -> {}).followed(options.notes());
    return new CellReader(root, folder, assets, findings, options.notes()).cell(options);
  }

  /**
   * The file once the settings and the frames of components fit their CAD files as they are now.
   */
  private Members followed(Consumer<String> told) throws InputException {
    Entry cell = new Entry(root.value().json());
    Assemblies assemblies = findings.assemblies();
    List<JsonValue> obstacles = root.each(CellKeys.OBSTACLES, obstacle -> obstacle);
    if (obstacles.stream().noneMatch(AssemblyReader::namesCadFile)) {
      return root;
    }
    Following following = new Following(cell, frames(), told);
    AssemblyReader reader = new AssemblyReader(shapes, findings, frameNames, told);
    for (int i = 0; i < obstacles.size(); i++) {
      if (AssemblyReader.namesCadFile(obstacles.get(i))) {
        Members obstacle = ShapeKeys.OBSTACLE.open(obstacles.get(i));
        String name = obstacle.get(Keys.NAME);
        // Refuses a wrong frame or pose where it is written.
        frameNames.placementOf(obstacle);
        Optional<OpenAssembly> assembly = reader.open(obstacle, assemblies.earlier(name));
        if (assembly.isPresent()) {
          following.follow(i, assembly.get());
          assembly.get().revision().ifPresent(revision -> reader.tell(name, revision));
        }
      }
    }
    if (following.cell().equals(cell)) {
      return root;
    }
    assemblies.follow(following.cell().json());
    return CellKeys.ALL.open(root.value().replacedBy(following.cell().json()));
  }

  /** The tools that an object lists, as a robot does. */
  public static List<Tool> tools(Path file, Members owner, LoadOptions options)
      throws InputException {
    CellReader reader =
        new CellReader(
            owner, CellFolder.of(file), Assets.once(), Findings.strict(), options.notes());
    return new RobotReader(
            reader.folder, options, reader.shapes, reader.assets, reader.findings, Entry.EMPTY)
        .tools(owner);
  }

  private Cell cell(LoadOptions options) throws InputException {
    Cell plain = layout(options);
    TaskReader tasks = new TaskReader(plain, frameNames);
    // Those of the file come first, so that each has the index of its entry.
    List<Target> targets = new ArrayList<>(root.each(CellKeys.TARGETS, tasks::target));
    for (PatternReader pattern : patternReaders) {
      targets.addAll(pattern.targets(tasks));
    }
    List<Pattern> patterns = patternReaders.stream().map(PatternReader::pattern).toList();
    Cell layout = StationaryTools.in(plain, root, targets);
    // A placeholder lacks the links that a contact may name.
    List<AllowedContact> contacts = findings.lacksRobot() ? List.of() : contacts(layout, tasks);
    List<ConstraintUse> constraints = root.each(CellKeys.CONSTRAINTS, tasks::constraint);
    NameScope zoneNames = new NameScope("zone");
    List<Zone> zones = root.each(CellKeys.ZONES, zone -> zone(zone, zoneNames));
    NameScope underlayNames = new NameScope("underlay");
    root.each(CellKeys.UNDERLAYS, underlay -> underlay(underlay, underlayNames));
    root.each(
        CellKeys.DIMENSIONS,
        own -> DimensionReader.check(own, new Entry(root.value().json()), notes));
    NamedSignals signals = new NamedSignals(root);
    List<Program> programs =
        new StepsReader(layout, targets, patterns, tasks, signals).programsOf(root);
    SequenceReader.requireSound(root);
    Optional<SolverChoice> solver = root.read(CellKeys.SOLVER, CellReader::solver);
    AxisReader.requireDrivers(root, layout);
    DeviceReader deviceReader = new DeviceReader(layout, signals);
    List<Device> devices = deviceReader.devicesOf(root);
    Optional<Path> style = root.read(CellKeys.STYLE, folder::resolve);
    return root.value()
        .locating(
            () ->
                DevicesAtTargets.in(
                    new Cell(
                        layout.withAxes(deviceReader.starts()).frames(),
                        layout.robots(),
                        layout.obstacles(),
                        zones,
                        SharedTargets.served(root, layout, targets, programs),
                        contacts,
                        constraints,
                        programs,
                        solver,
                        devices,
                        patterns,
                        style)));
  }

  /** Those of the file come first, so that each has the index of its entry. */
  private List<AllowedContact> contacts(Cell layout, TaskReader tasks) throws InputException {
    List<AllowedContact> contacts =
        new ArrayList<>(root.each(CellKeys.CONTACTS, contact -> allowedContact(contact, tasks)));
    try {
      // The cell knows what a name may mean, and refuses a contact that names nothing.
      layout.withAllowedContacts(contacts);
    } catch (IllegalArgumentException refused) {
      // Asking for each by itself takes long, so it is done only to find the place.
      Iterator<AllowedContact> each = contacts.iterator();
      for (Members entry : root.each(CellKeys.CONTACTS, RuleKeys.CONTACT::open)) {
        entry.at(RuleKeys.BETWEEN).locating(() -> layout.withAllowedContacts(List.of(each.next())));
      }
    }
    contacts.addAll(CarrierContacts.of(new Entry(root.value().json()), layout));
    return contacts;
  }

  private static SolverChoice solver(JsonValue value) throws InputException {
    Members solver = RuleKeys.SOLVER.open(value);
    return new SolverChoice(solver.get(RuleKeys.ID), solver.others());
  }

  /** A cell of only the frames. */
  private Cell frames() throws InputException {
    // All names first, so that a frame may lie in one that is listed later.
    root.each(
        CellKeys.FRAMES, frame -> frameNames.declare(FrameKeys.ALL.open(frame).at(Keys.NAME)));
    List<Frame> frames = root.each(CellKeys.FRAMES, this::frame);
    // What is left for the cell to refuse is a frame that lies inside itself.
    return (root.has(CellKeys.FRAMES) ? root.at(CellKeys.FRAMES) : root.value())
        .locating(
            () ->
                new Cell(frames, List.of(), List.of(), List.of(), List.of(), List.of(), List.of()));
  }

  /** The frames, robots and obstacles, to which the rest refers. */
  private Cell layout(LoadOptions options) throws InputException {
    Cell frames = frames();
    RobotReader robotReader =
        new RobotReader(
            folder,
            withPackagePaths(options),
            shapes,
            assets,
            findings,
            new Entry(root.value().json()));
    List<Robot> robots =
        root.each(CellKeys.ROBOTS, robot -> robotReader.read(robot, bodyNames, frameNames));
    List<Obstacle> obstacles =
        new ArrayList<>(
            root.each(
                CellKeys.OBSTACLES,
                obstacle -> obstacle(ShapeKeys.OBSTACLE.open(obstacle), bodyNames)));
    new AssemblyReader(shapes, findings, frameNames, notes)
        .split(obstacles, root, frames, bodyNames);
    patternReaders.addAll(
        root.each(CellKeys.PATTERNS, value -> new PatternReader(value, frameNames, findings)));
    for (PatternReader pattern : patternReaders) {
      obstacles.addAll(pattern.obstacles(shapes, bodyNames));
    }
    return root.value().locating(() -> frames.withRobots(robots).withObstacles(obstacles));
  }

  private LoadOptions withPackagePaths(LoadOptions options) throws InputException {
    List<Path> paths = new ArrayList<>(root.each(CellKeys.PACKAGE_PATHS, folder::resolve));
    paths.addAll(options.packagePaths());
    // Two robots of one model have the same notes.
    Set<String> told = new HashSet<>();
    return new LoadOptions(
        paths,
        options.detail(),
        note -> {
          if (told.add(note)) {
            options.notes().accept(note);
          }
        });
  }

  private Frame frame(JsonValue value) throws InputException {
    Members frame = FrameKeys.ALL.open(value);
    boolean standIn = frame.get(FrameKeys.STAND_IN);
    if (standIn) {
      notes.accept(
          "the frame \"%s\" is only a stand-in: no verdict on what is in it holds until it has its real pose"
              .formatted(frame.get(Keys.NAME)));
    }
    return new Frame(
        frame.get(Keys.NAME),
        frameNames.placementOf(frame),
        frame.read(FrameKeys.AXIS, AxisReader::axis),
        standIn);
  }

  /** Checks the keys of an underlay, which is no part of the cell. Its file is not read. */
  private String underlay(JsonValue value, NameScope names) throws InputException {
    Members underlay = UnderlayKeys.ALL.open(value);
    frameNames.placementOf(underlay);
    folder.resolve(underlay.at(UnderlayKeys.DRAWING));
    underlay.read(UnderlayKeys.UNIT, ShapeReader::metresPer);
    underlay.find(UnderlayKeys.ORIGIN);
    underlay.find(UnderlayKeys.HIDDEN_LAYERS);
    underlay.find(UnderlayKeys.COLOUR);
    return names.declare(underlay.at(Keys.NAME));
  }

  private Zone zone(JsonValue value, NameScope names) throws InputException {
    Members zone = ShapeKeys.ZONE.open(value);
    Obstacle shaped = obstacle(zone, names);
    return new Zone(shaped.name(), shaped.placement(), shaped.pieces());
  }

  private Obstacle obstacle(Members obstacle, NameScope names) throws InputException {
    String name = names.declare(obstacle.at(Keys.NAME));
    Placement placement = frameNames.placementOf(obstacle);
    List<Piece> pieces = obstacle.value().locating(() -> shapes.ofObstacle(obstacle));
    boolean tied = obstacle.has(ShapeKeys.OWN_FRAME) && obstacle.get(ShapeKeys.OWN_FRAME);
    if (tied && obstacle.has(Keys.POSE)) {
      throw obstacle
          .at(Keys.POSE)
          .fault(
              "with \"own_frame\", give the pose to the frame \"%s\", so that its targets move too"
                  .formatted(obstacle.get(Keys.FRAME)));
    }
    return obstacle
        .value()
        .locating(
            () ->
                new Obstacle(
                    name,
                    placement,
                    pieces,
                    MassReader.mass(obstacle, pieces),
                    MassReader.distribution(obstacle),
                    HandlingReader.read(obstacle, shapes, frameNames),
                    new AssemblyUse(List.of(), List.of(), List.of(), tied)));
  }

  private static AllowedContact allowedContact(JsonValue value, TaskReader tasks)
      throws InputException {
    Members entry = RuleKeys.CONTACT.open(value);
    List<String> names = entry.get(RuleKeys.BETWEEN);
    List<String> targets = tasks.targetNames(entry);
    double depth = entry.get(RuleKeys.DEPTH);
    return new AllowedContact(new NamePair(names.get(0), names.get(1)), Set.copyOf(targets), depth);
  }
}
