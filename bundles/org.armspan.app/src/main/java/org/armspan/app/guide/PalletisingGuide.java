package org.armspan.app.guide;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.armspan.base.NumberText;
import org.armspan.base.Workers;
import org.armspan.cell.Cell;
import org.armspan.cell.Floors;
import org.armspan.cell.Handling;
import org.armspan.cell.Obstacle;
import org.armspan.cell.Pattern;
import org.armspan.cell.Piece;
import org.armspan.cell.Placement;
import org.armspan.cell.Program;
import org.armspan.cell.Step;
import org.armspan.cell.Target;
import org.armspan.check.CellCheck;
import org.armspan.check.TargetResult;
import org.armspan.collision.Box;
import org.armspan.document.draft.Draft;
import org.armspan.document.edit.FreshNames;
import org.armspan.document.edit.Item;
import org.armspan.document.edit.Kind;
import org.armspan.document.edit.Programming;
import org.armspan.document.edit.Stock;
import org.armspan.document.edit.Wiring;
import org.armspan.document.key.Keys;
import org.armspan.document.key.PatternKeys;
import org.armspan.document.key.ShapeKeys;
import org.armspan.document.key.SignalKeys;
import org.armspan.document.key.StepKeys;
import org.armspan.document.signal.SignalTable;
import org.armspan.io.InputException;
import org.armspan.io.key.Entry;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Range;
import org.armspan.kinematics.Rotation;
import org.armspan.kinematics.Vector3;
import org.armspan.plugins.Extensions;
import org.armspan.scene.Bounds;

/**
 * Stacks cartons on a pallet, each taken from one place.
 *
 * @param carton an obstacle, which becomes a source; empty to add cartons on a conveyor
 * @param pallet one of {@link GuideChoices#pallets}, or an obstacle to stack on; empty to add one
 * @param sizes of what is added; empty for sizes that suit the robot
 * @param layers of a pattern that is added
 */
public record PalletisingGuide(
    JobRobot robot,
    Optional<String> carton,
    Optional<String> pallet,
    Optional<Sizes> sizes,
    int layers,
    PatternKeys.Layout layout)
    implements GuidedStart {
  public static final String USUAL_MODEL = "abb-irb4600-60-205";

  public static final int USUAL_LAYERS = 3;

  /**
   * So many layouts are given up if the arm has to strain at a place; the rest try smaller sizes.
   */
  private static final int CHOOSY_LAYOUTS = 3;

  /** As a share of the reach: the arm has to pass over the stack to its far side. */
  private static final double OVERREACH = 0.15;

  private static final String READY = "carton_ready";

  /** In metres: a carton comes in this far above its neighbours. */
  private static final double HEADROOM = 0.04;

  /** In metres: sizes that differ by less are the same. */
  private static final double SAME = 0.001;

  /** In metres: a pattern needs a deck, so one on the user's own pallet gets this as a skin. */
  private static final double SKIN = 1e-4;

  /**
   * The length, the width and the height of each, in metres.
   *
   * @param mass of a carton, in kilograms
   */
  public record Sizes(Vector3 carton, double mass, Vector3 pallet) {
    /** A Euro pallet. */
    public static final Sizes USUAL =
        new Sizes(new Vector3(0.4, 0.3, 0.2), 6, new Vector3(1.2, 0.8, 0.144));

    /** A whole, a half and a quarter pallet, and two trays. */
    private static final List<Sizes> STOCK =
        List.of(
            USUAL,
            new Sizes(new Vector3(0.3, 0.2, 0.15), 2, new Vector3(0.8, 0.6, 0.144)),
            new Sizes(new Vector3(0.2, 0.15, 0.1), 0.8, new Vector3(0.6, 0.4, 0.144)),
            new Sizes(new Vector3(0.1, 0.075, 0.05), 0.1, new Vector3(0.3, 0.2, 0.1)),
            new Sizes(new Vector3(0.075, 0.05, 0.03), 0.05, new Vector3(0.15, 0.1, 0.1)));

    /** The share of the reach that a pallet's length may be, at first and in later layouts. */
    private static final double[] SHARES = {0.65, 0.45};

    private static Sizes within(double length) {
      return STOCK.stream()
          .filter(each -> each.pallet.x() <= length)
          .findFirst()
          .orElse(STOCK.get(STOCK.size() - 1));
    }

    /** The largest that suit the robot's reach, with cartons well within its payload. */
    private static Sizes suiting(GuidedCell cell, boolean smaller) {
      Sizes own = within(cell.reach() * SHARES[smaller ? 1 : 0]);
      double payload = cell.robot().model().payload().orElse(Double.POSITIVE_INFINITY);
      return new Sizes(own.carton, Math.min(own.mass, payload / 5), own.pallet);
    }
  }

  @Override
  public GuidedProgram run(Draft draft, Extensions extensions, Workers workers)
      throws InputException {
    if (layers < 1) {
      throw new InputException("a pallet needs at least one layer");
    }
    if (draft.cell().obstacles().stream()
        .anyMatch(
            own -> pallet.equals(Optional.of(own.name())) && Floors.isFloor(draft.cell(), own))) {
      throw new InputException(
          pallet.orElseThrow() + " is the floor; choose a pallet, or let the guide add one");
    }
    return GuideSearch.run(draft, extensions, workers, this::attempt);
  }

  private Optional<GuidedProgram> attempt(GuidedCell cell, GuideSearch search)
      throws InputException {
    Optional<String> pattern = pallet.filter(GuideChoices.pallets(cell.draft())::contains);
    Outfitting.robot(
        cell,
        robot,
        Workpieces.pointsOf(cell, List.of(carton, pattern.map(Pattern::deckOf).or(() -> pallet))),
        this::heightFor);
    Sizes own =
        sizes.orElseGet(
            () -> Sizes.suiting(cell, pallet.isEmpty() && cell.layout() >= CHOOSY_LAYOUTS));
    List<Double> box =
        pattern
            .map(
                name ->
                    cell.item(Kind.PATTERN, name).in(cell.draft().root()).get(PatternKeys.CARTON))
            .orElse(listOf(own.carton));
    Entry fresh =
        Stock.named("carton")
            .with(ShapeKeys.BOX, box)
            .with(Keys.MASS, own.mass)
            .with(ShapeKeys.SOURCE, true);
    Obstacle loose = Workpieces.part(cell, carton, fresh);
    List<Pose> grips = Outfitting.gripper(cell, search, robot, loose, true);
    if (grips.isEmpty()) {
      return Optional.empty();
    }
    Vector3 size = PartSeat.uprightSize(loose, cell.cell().poseOf(loose.placement()).rotation());
    if (pattern.isEmpty()) {
      pattern = standPattern(cell, search, size, own.pallet);
    }
    if (pattern.isEmpty() || carton.isEmpty() && !onConveyor(cell, search, loose, size)) {
      return Optional.empty();
    } else if (!loose.is(Handling.Role.SOURCE)) {
      Item item =
          Item.named(cell.draft().root(), Kind.OBSTACLE, loose.name())
              .orElseThrow(
                  () ->
                      new InputException(
                          loose.name() + " belongs to a pattern; choose a carton of its own"));
      cell.change(item, entry -> entry.with(ShapeKeys.SOURCE, true));
      cell.tell(
          "\"%s\" is now a source: another comes when it has been taken.".formatted(loose.name()));
    }
    return stack(cell, search, cell.obstacle(loose.name()), pattern.get(), grips);
  }

  /** The height that a robot of some reach must work at, for the stack that is tried first. */
  private double heightFor(double reach) {
    Sizes own = sizes.orElseGet(() -> Sizes.within(reach * Sizes.SHARES[0]));
    return own.pallet.z() + layers * own.carton.z() + OVERREACH * reach;
  }

  private static List<Double> listOf(Vector3 size) {
    return Stream.of(size.x(), size.y(), size.z())
        .map(each -> GuidedCell.rounded(each, SKIN))
        .toList();
  }

  /** Its long side faces the robot, and it is filled from the far corner. */
  private Optional<String> standPattern(
      GuidedCell cell, GuideSearch search, Vector3 size, Vector3 usualDeck) throws InputException {
    Placement placement;
    Vector3 deck = usualDeck;
    if (pallet.isPresent()) {
      Obstacle base = cell.followed(pallet.get());
      Rotation square = PartSeat.levelled(cell.cell().poseOf(base.placement()).rotation());
      Bounds box = Solids.of(cell.cell(), List.of(base)).at(Pose.turned(square.inverse())).bounds();
      Vector3 top = square.times(new Vector3(box.centre().x(), box.centre().y(), box.high().z()));
      Optional<String> frame =
          PartSeat.surfaceFrame(cell, base).or(() -> PartSeat.frameOf(cell.cell(), base));
      placement = new Placement(frame, cell.poseOf(frame).inverse().times(new Pose(top, square)));
      deck = new Vector3(box.x().width(), box.y().width(), SKIN);
    } else {
      double rise = layers * size.z();
      Optional<FloorSites.Site> site =
          FloorSites.find(
              cell,
              search,
              new FloorSites.Need(
                  "pallet with " + NumberText.count(layers, "layer"),
                  FloorSites.centred(deck.y(), deck.x(), rise),
                  new Range(deck.z(), deck.z()),
                  rise,
                  0));
      if (site.isEmpty()) {
        return Optional.empty();
      }
      placement =
          Placement.inCell(
              site.get().foot().times(Pose.turned(Rotation.about(Vector3.Z, Math.PI / 2))));
    }
    return Optional.of(addPattern(cell, placement, deck, size));
  }

  private String addPattern(GuidedCell cell, Placement placement, Vector3 deck, Vector3 size)
      throws InputException {
    Vector3 robotAt =
        cell.cell()
            .poseOf(placement)
            .inverse()
            .times(cell.cell().poseOf(cell.robot().placement()).position());
    Entry pattern =
        cell.served(
                Stock.named(
                    new FreshNames(GuideChoices.takenNames(cell.cell()))
                        .take(pallet.isPresent() ? "stack" : "pallet")))
            .with(Keys.FRAME, placement.frame())
            .with(Keys.POSE, placement.pose())
            .with(PatternKeys.PALLET, listOf(deck))
            .with(PatternKeys.CARTON, listOf(size))
            .with(PatternKeys.LAYERS, (double) layers)
            .with(PatternKeys.LAYOUT, layout)
            .with(PatternKeys.REVERSE_X, robotAt.x() < 0)
            .with(PatternKeys.REVERSE_Y, robotAt.y() < 0);
    String name = cell.add(Kind.PATTERN, pattern);
    cell.tell(
        "Added the pattern \"%s\", with %s in %s."
            .formatted(
                name,
                NumberText.count(cell.cell().pattern(name).places().size(), "place"),
                NumberText.count(layers, "layer")));
    return name;
  }

  /** The conveyor runs towards the robot, and the carton lies at its end. */
  private static boolean onConveyor(
      GuidedCell cell, GuideSearch search, Obstacle carton, Vector3 size) throws InputException {
    double length = GuidedCell.rounded(Math.max(3 * size.x(), Math.max(0.4, cell.reach())), 0.1);
    double width = Math.max(0.1, GuidedCell.rounded(size.y() + 0.1, 0.05));
    double end = size.x() / 2 + 0.05;
    // Its motor stands out on one side.
    Bounds plan =
        new Bounds(
            new Vector3(-end, -width / 2 - 0.04, 0),
            new Vector3(length - end, width / 2 + 0.22, size.z()));
    Optional<FloorSites.Site> site =
        FloorSites.find(
            cell,
            search,
            new FloorSites.Need("conveyor", plan, new Range(0.25, 0.8), size.z(), -Math.PI / 2));
    if (site.isPresent()) {
      Pose inwards =
          new Pose(new Vector3(length / 2 - end, 0, 0), Rotation.about(Vector3.Z, Math.PI));
      Item head =
          cell.stand(
              "conveyor",
              "conveyor",
              Map.of("length", length, "width", width, "height", site.get().height()),
              Placement.inCell(site.get().foot().times(inwards)));
      cell.tell("Added the conveyor \"%s\".".formatted(cell.nameOf(head)));
      Workpieces.standOn(cell, carton, head, length / 2 - end);
    }
    return site.isPresent();
  }

  private static Optional<GuidedProgram> stack(
      GuidedCell cell, GuideSearch search, Obstacle carton, String pattern, List<Pose> all)
      throws InputException {
    Item item = cell.item(Kind.PATTERN, pattern);
    Entry written = item.in(cell.draft().root());
    Pose partToTop = topOf(cell, carton, written);
    boolean isWalked = isWalked(cell.cell(), pattern);
    List<Pose> grips =
        isWalked
            ? List.of(
                partToTop.times(
                    new Pose(
                        written.get(PatternKeys.GRIP_POINT),
                        Rotation.ofRollPitchYaw(Math.PI, 0, written.get(PatternKeys.TOOL_TURN)))))
            : all.stream()
                .filter(grip -> grip.rotation().zAxis().dot(partToTop.rotation().zAxis()) < -0.5)
                .toList();
    if (grips.isEmpty()) {
      String cause =
          "The tool \"%s\" cannot hold %s from above.".formatted(cell.tool().name(), carton.name());
      search.fail(
          cell,
          GuideSearch.Stage.GRIP,
          () -> List.of(cause, "Change the tool's sizes, or let the guide add a gripper."));
    }
    Pose cellToPart = cell.cell().poseOf(carton.placement());
    CellCheck check = search.checkOf(cell, List.of(carton.name()));
    double approach =
        Math.max(
            FloorSites.approachOf(cell.reach()), written.get(PatternKeys.CARTON).get(2) + HEADROOM);
    for (List<ToolVisit> visits :
        ToolVisit.toAll(cell, search, check, grips, List.of(Workpieces.pickOf(cell, carton)))) {
      ToolVisit pick = visits.get(0);
      GuidedCell trial = cell.fork();
      if (!isWalked) {
        Pose cellToTcp = cell.poseOf(pick.frame()).times(pick.pose());
        setGrip(trial, item, cellToPart.times(partToTop).inverse().times(cellToTcp));
      }
      boolean isChoosy = cell.dependsOnLayout() && cell.layout() < CHOOSY_LAYOUTS;
      if (reachesAll(trial, search, pattern, approach)
          && (!isChoosy || isEasy(trial, search, pattern, pick))) {
        Optional<GuidedProgram> found =
            prove(trial, search, carton.name(), pattern, pick, approach);
        if (found.isPresent() || !search.mayPlan(cell)) {
          return found;
        }
      }
    }
    return Optional.empty();
  }

  private static void setGrip(GuidedCell cell, Item pattern, Pose topToTcp) throws InputException {
    Vector3 across = topToTcp.rotation().xAxis();
    Optional<Vector3> point = Optional.of(topToTcp.position()).filter(at -> at.length() > SKIN / 2);
    cell.change(
        pattern,
        own ->
            cell.served(own)
                .with(PatternKeys.TOOL_TURN, Math.atan2(across.y(), across.x()))
                .with(PatternKeys.GRIP_POINT, point));
  }

  /** A pattern that a program uses keeps its tool and its grip. */
  private static boolean isWalked(Cell cell, String pattern) {
    return cell.programs().stream()
        .flatMap(Program::writtenSteps)
        .anyMatch(step -> step instanceof Step.Move move && move.target().equals(pattern));
  }

  /**
   * The middle of a carton's top in its own frame, with x along the length that a pattern gives it.
   */
  private static Pose topOf(GuidedCell cell, Obstacle carton, Entry pattern) throws InputException {
    List<Double> sizes = pattern.get(PatternKeys.CARTON);
    Vector3 wanted = new Vector3(sizes.get(0), sizes.get(1), sizes.get(2));
    Rotation cellToPart = cell.cell().poseOf(carton.placement()).rotation();
    for (double turn : new double[] {0, Math.PI / 2}) {
      Rotation axes =
          PartSeat.uprightAxes(carton, cellToPart).times(Rotation.about(Vector3.Z, turn));
      Solids square = new Solids(carton.pieces()).at(Pose.turned(axes.inverse()));
      if (square.size().distanceTo(wanted) < SAME) {
        Bounds box = square.bounds();
        return new Pose(
            axes.times(new Vector3(box.centre().x(), box.centre().y(), box.high().z())), axes);
      }
    }
    throw new InputException(
        "%s measures %s, but %s is laid out for cartons of %s; make them the same"
            .formatted(
                carton.name(),
                GuidedCell.millimetres(PartSeat.uprightSize(carton, cellToPart)),
                pattern.get(Keys.NAME),
                GuidedCell.millimetres(wanted)));
  }

  /**
   * Whether each place is away from singularities and in the configuration of the pick, the top
   * layer also with the stack in the way.
   */
  private static boolean isEasy(GuidedCell cell, GuideSearch search, String pattern, ToolVisit pick)
      throws InputException {
    CellCheck check = GuideSearch.comfortable(search.checkOf(cell, List.of()));
    Entry written = cell.item(Kind.PATTERN, pattern).in(cell.draft().root());
    List<Double> deck = written.get(PatternKeys.PALLET);
    int layers = written.get(PatternKeys.LAYERS).intValue();
    List<Target> places = cell.cell().targetsIn(pattern);
    double below = deck.get(2) + (layers - 1) * written.get(PatternKeys.CARTON).get(2);
    Obstacle own = cell.cell().obstacle(Pattern.deckOf(pattern));
    Placement foot = new Placement(written.find(Keys.FRAME), written.get(Keys.POSE));
    Piece stack = new Piece(new Box(deck.get(0), deck.get(1), below), Pose.at(0, 0, below / 2));
    CellCheck stacked =
        check.rearranged(check.cell().with(new Obstacle(own.name(), foot, List.of(stack))));
    return places.stream().map(check::check).allMatch(pick::isLike)
        && places.stream()
            .skip(places.size() - places.size() / layers + 1)
            .map(stacked::check)
            .allMatch(pick::isLike);
  }

  private static boolean reachesAll(
      GuidedCell cell, GuideSearch search, String pattern, double approach) throws InputException {
    List<Target> places =
        cell.cell().targetsIn(pattern).stream().map(own -> own.withApproach(approach)).toList();
    Optional<TargetResult> failure = search.firstFailure(search.checkOf(cell, List.of()), places);
    failure.ifPresent(
        result ->
            search.fail(
                cell,
                GuideSearch.Stage.LAST_PLACE,
                () ->
                    List.of(
                        "%s cannot put a carton at %s, of %s: %s."
                            .formatted(
                                cell.robot().name(),
                                result.target().name(),
                                NumberText.count(places.size(), "place"),
                                GuideSearch.reasonOf(result)),
                        GuideSearch.cureOf(result, "the pallet"),
                        "Fewer layers, a smaller pallet or a pedestal under the robot may also help.")));
    return failure.isEmpty();
  }

  private static Optional<GuidedProgram> prove(
      GuidedCell cell,
      GuideSearch search,
      String carton,
      String pattern,
      ToolVisit pick,
      double approach)
      throws InputException {
    if (!new SignalTable(cell.draft().root(), Optional.of(cell.robot().name()))
        .names(SignalKeys.Type.INPUT)
        .contains(READY)) {
      cell.change(
          cell.apply(Wiring.signal(SignalKeys.Type.INPUT)).get(0),
          own -> own.with(Keys.NAME, READY));
    }
    List<Entry> round = new ArrayList<>();
    if (!cell.cell().pattern(pattern).sheets().isEmpty()) {
      SlipSheets.call(cell, search, pattern, approach).ifPresent(round::add);
      if (round.isEmpty()) {
        return Optional.empty();
      }
    }
    round.add(
        Programming.step(StepKeys.Type.INPUT).with(StepKeys.SIGNAL, READY).with(StepKeys.ON, true));
    round.addAll(
        pick.taking(StepKeys.Type.FREE, pick.addTo(cell, "pick"), List.of(ToolVisit.grip(carton))));
    round.addAll(putting(pattern, approach));
    cell.tell("The robot waits for the input \"%s\" before each carton.".formatted(READY));
    Entry loop =
        Programming.step(StepKeys.Type.REPEAT)
            .with(StepKeys.OVER, List.of(pattern))
            .withList(StepKeys.STEPS, round);
    return search.prove(cell, cell.addProgram("palletise", List.of(loop)));
  }

  /** The steps that put what the tool holds on the pattern's next place. */
  static List<Entry> putting(String pattern, double approach) {
    return List.of(
        ToolVisit.move(StepKeys.Type.FREE, pattern)
            .with(StepKeys.APPROACH, approach)
            .with(StepKeys.RETREAT, approach),
        ToolVisit.release());
  }
}
