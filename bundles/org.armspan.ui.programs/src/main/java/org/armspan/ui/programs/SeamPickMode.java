package org.armspan.ui.programs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.armspan.base.NumberText;
import org.armspan.cell.Cell;
import org.armspan.cell.Robot;
import org.armspan.document.draft.Draft;
import org.armspan.document.edit.Adding;
import org.armspan.document.edit.Edit;
import org.armspan.document.edit.Item;
import org.armspan.document.edit.Kind;
import org.armspan.document.edit.Mentions;
import org.armspan.document.edit.OwnFrames;
import org.armspan.document.key.Keys;
import org.armspan.document.key.StepKeys;
import org.armspan.ik.Goal;
import org.armspan.io.InputException;
import org.armspan.io.key.Entry;
import org.armspan.kinematics.Vector3;
import org.armspan.process.seam.Contour;
import org.armspan.process.seam.EdgeFinder;
import org.armspan.process.seam.SeamSampling;
import org.armspan.ui.editor.CellEditor;
import org.armspan.ui.forms.Field;
import org.armspan.ui.help.ManualPage;
import org.armspan.ui.insert.Insertion;
import org.armspan.ui.scene.Annotation;
import org.armspan.ui.scene.PickedPoint;
import org.armspan.ui.session.BlockingTask;
import org.armspan.ui.session.CellSession;
import org.armspan.ui.session.Figures;
import org.armspan.ui.session.PickMode;

/**
 * Makes a group of targets along the edges that the user clicks beside. An edge that meets the seam
 * lengthens it, and any other starts a new one. Each change is one step that can be undone.
 */
final class SeamPickMode implements PickMode {
  /** The seam that is being picked, which follows its first edge's obstacle. */
  private record Seam(String group, Contour contour, String obstacle) {}

  private record Finder(Cell cell, EdgeFinder edges) {
    boolean fits(Cell other) {
      return cell.obstacles().equals(other.obstacles()) && cell.frames().equals(other.frames());
    }
  }

  /** In metres, roughly. */
  private static final double TOOL_LENGTH = 0.4;

  private static final String NEAREST = "(the nearest)";

  private final CellEditor editor;
  private final CellSession session;
  private Optional<Seam> seam = Optional.empty();
  private Optional<Finder> finder = Optional.empty();
  private SeamSampling sampling = SeamSampling.DEFAULTS;
  private String robot;

  /** Until the user has named a robot, each new seam goes to the one that it faces. */
  private boolean isRobotChosen;

  SeamPickMode(CellEditor editor, Robot robot) {
    this.editor = editor;
    session = editor.session();
    this.robot = robot.name();
    isRobotChosen = !session.selected(Kind.ROBOT).isEmpty();
  }

  @Override
  public String title() {
    return "Picking a seam";
  }

  @Override
  public ManualPage manualPage() {
    return ManualPage.SEAMS;
  }

  @Override
  public String prompt() {
    return seam.map(
            own ->
                own.group
                    + " is "
                    + NumberText.brief(Figures.UNITS.fromMetres(own.contour.length()), 1)
                    + " mm long. An edge that meets it lengthens it; any other starts a new seam.")
        .orElse("Click on a surface beside an edge, near the end where the seam is to start.");
  }

  @Override
  public PickedPoint.Aim aim() {
    return PickedPoint.Aim.SURFACE;
  }

  @Override
  public List<Annotation> annotations() {
    return seam.stream()
        .<Annotation>map(own -> new Annotation.Mark(own.contour.points().get(0), "start"))
        .toList();
  }

  @Override
  public List<Field> fields() {
    List<Field> fields = new ArrayList<>();
    List<String> names = session.cell().robots().stream().map(Robot::name).toList();
    fields.add(
        Field.choice(
                "Robot",
                isRobotChosen || seam.isPresent() || names.size() == 1 ? robot : NEAREST,
                Stream.concat(names.stream(), Stream.of(NEAREST).filter(any -> names.size() > 1))
                    .toList(),
                name -> {
                  isRobotChosen = !name.equals(NEAREST);
                  robot = isRobotChosen ? name : robot;
                  resample(sampling);
                })
            .explained(
                "The robot that works on the seam. Unless you choose one, each new seam goes to the nearest on its open side."));
    fields.add(
        setting("Spacing, tolerance", 0, 2)
            .explained(
                "In millimetres: the largest distance between two targets, and how far the path between them may deviate from the edge."));
    fields.add(
        setting("Skip at start, end", 2, 4)
            .explained("The lengths of the edge to leave out at each end, in millimetres."));
    fields.add(
        setting("Stand-off", 4, 5)
            .explained(
                "How far the tool stays back from the edge, along its own axis, in millimetres."));
    fields.add(
        setting("Work, push angle", 5, 7)
            .explained(
                "How far the tool is turned about the direction of travel, and tilted towards it, in degrees."));
    seam.ifPresent(
        own -> {
          fields.add(
              Field.text("Group", own.group, name -> rename(own, name))
                  .explained("The name of the seam's group of targets."));
          fields.add(
              Field.buttons(
                  "",
                  List.of("Reverse"),
                  pressed ->
                      build(
                          new Seam(own.group, own.contour.reversed(), own.obstacle),
                          own.group,
                          sampling)));
          fields.add(
              Field.buttons(
                  "",
                  List.of("Add to the Program"),
                  pressed -> new NewStep(StepKeys.Type.SEAM).add(editor)));
        });
    return fields;
  }

  @Override
  public boolean take(PickedPoint spot) throws InputException {
    EdgeFinder.Found found = edgeNear(spot.point(), spot.normal());
    if (seam.filter(own -> own.contour.covers(found.contour())).isEmpty()) {
      Seam next =
          seam.flatMap(
                  own ->
                      own.contour
                          .joinedWith(found.contour())
                          .map(longer -> new Seam(own.group, longer, own.obstacle)))
              .orElseGet(() -> new Seam(freshGroup(), found.contour(), found.obstacle().name()));
      if (!isRobotChosen && seam.filter(own -> own.group.equals(next.group)).isEmpty()) {
        robot = nearestTo(sampled(next.contour, sampling).get(0));
      }
      build(next, next.group, sampling);
    }
    return true;
  }

  private String nearestTo(Goal.Pointing start) {
    Cell cell = session.cell();
    Vector3 wrist = start.position().minus(start.direction().times(TOOL_LENGTH));
    return cell.robots().stream()
        .min(
            Comparator.comparingDouble(
                own -> cell.poseOf(own.placement()).position().distanceTo(wrist)))
        .map(Robot::name)
        .orElse(robot);
  }

  private EdgeFinder.Found edgeNear(Vector3 point, Vector3 normal) throws InputException {
    Cell cell = session.cell();
    Optional<Finder> known = finder.filter(old -> old.fits(cell));
    if (known.isEmpty()) {
      // What was picked lay where the obstacles were before.
      seam = Optional.empty();
    }
    Finder ready =
        known.isPresent()
            ? known.get()
            : BlockingTask.until("Finding edges", () -> new Finder(cell, new EdgeFinder(cell)));
    finder = Optional.of(ready);
    return BlockingTask.until("Following the edge", () -> ready.edges.near(point, normal))
        .orElseThrow(() -> new InputException("no edge of an obstacle is near that point"));
  }

  /** Some of the numbers of the sampling, in the order of its components. */
  private Field.Unexplained setting(String label, int from, int to) {
    double[] all = {
      sampling.spacing(),
      sampling.tolerance(),
      sampling.fromStart(),
      sampling.fromEnd(),
      sampling.standOff(),
      sampling.work(),
      sampling.push()
    };
    double unit = to == all.length ? Figures.UNITS.toRadians(1) : Figures.UNITS.toMetres(1);
    double[] shown = Arrays.stream(all, from, to).map(value -> value / unit).toArray();
    return Field.numbers(
        label,
        List.of(shown),
        3,
        change -> {
          double[] typed = change.apply(shown);
          double[] next = all.clone();
          IntStream.range(from, to).forEach(i -> next[i] = typed[i - from] * unit);
          resample(new SeamSampling(next[0], next[1], next[2], next[3], next[4], next[5], next[6]));
        });
  }

  private void resample(SeamSampling next) throws InputException {
    if (seam.isPresent()) {
      build(seam.get(), seam.get().group, next);
    }
    sampling = next;
  }

  private void rename(Seam own, String name) throws InputException {
    if (name.isEmpty() || Mentions.groups(session.root()).contains(name)) {
      throw new InputException("the seam needs a name that no group has");
    }
    build(new Seam(name, own.contour, own.obstacle), own.group, sampling);
  }

  private String freshGroup() {
    List<String> taken = Mentions.groups(session.root());
    return IntStream.iterate(1, i -> i + 1)
        .mapToObj(i -> "seam-" + i)
        .filter(name -> !taken.contains(name))
        .findFirst()
        .orElseThrow();
  }

  private static List<Goal.Pointing> sampled(Contour contour, SeamSampling how)
      throws InputException {
    try {
      return how.along(contour);
    } catch (IllegalArgumentException e) {
      throw new InputException(String.valueOf(e.getMessage()));
    }
  }

  private void build(Seam next, String replaced, SeamSampling how) throws InputException {
    Item item =
        Item.named(session.root(), Kind.ROBOT, robot)
            .orElseThrow(() -> new InputException("choose the robot in Properties"));
    Robot server = session.cell().robots().get(item.index());
    Cell before = session.cell();
    Draft framed = OwnFrames.givenTo(session.draft(), next.obstacle);
    Optional<String> frame =
        framed.cell().obstacles().stream()
            .filter(own -> own.name().equals(next.obstacle))
            .findFirst()
            .flatMap(own -> own.placement().frame());
    List<Entry> targets = new ArrayList<>();
    for (Goal goal : sampled(next.contour, how)) {
      targets.add(
          Insertion.targetFor(framed, server, goal, frame)
              .with(Keys.NAME, next.group + "-" + (targets.size() + 1))
              .with(Keys.GROUP, next.group));
    }
    Edit clearing =
        draft ->
            new Edit.Result(
                framed
                    .root()
                    .withList(
                        Kind.TARGET.key(),
                        draft.root().each(Kind.TARGET.key()).stream()
                            .filter(own -> !own.text(Keys.GROUP).equals(Optional.of(replaced)))
                            .toList()));
    session
        .document()
        .apply("Pick a Seam", clearing.then(none -> Adding.all(Kind.TARGET, targets)));
    // A new frame has moved no edge.
    finder =
        finder.filter(old -> old.fits(before)).map(old -> new Finder(session.cell(), old.edges));
    seam = Optional.of(next);
  }
}
