package org.armspan.app.guide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.armspan.cell.BodyName;
import org.armspan.cell.Floors;
import org.armspan.cell.Obstacle;
import org.armspan.cell.Robot;
import org.armspan.collision.Sphere;
import org.armspan.document.edit.Adding;
import org.armspan.document.edit.Edit;
import org.armspan.document.edit.Equipping;
import org.armspan.document.edit.Item;
import org.armspan.document.edit.Stock;
import org.armspan.document.equipment.Addition;
import org.armspan.document.equipment.Offer;
import org.armspan.document.key.Keys;
import org.armspan.document.key.RobotKeys;
import org.armspan.document.key.SignalKeys;
import org.armspan.document.key.StepKeys;
import org.armspan.document.key.ToolKeys;
import org.armspan.document.signal.SignalTable;
import org.armspan.io.InputException;
import org.armspan.io.key.Entry;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Range;
import org.armspan.kinematics.Rotation;
import org.armspan.kinematics.Turns;
import org.armspan.kinematics.Vector3;
import org.armspan.scene.BaseContacts;
import org.armspan.scene.Bounds;
import org.armspan.scene.Scene;
import org.armspan.scene.SceneState;

/** Gives a guided job its robot and its tool: those that the user has chosen, or new ones. */
final class Outfitting {
  /** A new robot stands so far from its work, and so far below it, as shares of its reach. */
  private static final double WORKING_DISTANCE = 0.6;

  private static final double WORKING_RISE = 0.4;

  /** In metres: a new arm rests this far from all else. */
  private static final double RESTING_GAP = 0.1;

  private static final int BEARINGS = 16;

  /** In metres: Armspan's lowest pedestal. */
  private static final double LOWEST_PEDESTAL = 0.1;

  /** In metres: a part that is wider both ways is taken by suction, if it can be. */
  private static final double WIDEST_PINCH = 0.15;

  /** In metres: the fingers of a new gripper open by this much more than the part is wide. */
  private static final double SPARE_OPENING = 0.02;

  private Outfitting() {}

  /**
   * Takes the robot, and the tool if one is chosen.
   *
   * @param work the points in the cell that a new robot has to reach, as far as they are known
   * @param lowest the least height of the work that the guide adds if none is known, by the robot's
   *     reach
   */
  static void robot(
      GuidedCell cell, JobRobot choice, List<Vector3> work, DoubleUnaryOperator lowest)
      throws InputException {
    if (choice.robot().isPresent()) {
      cell.useRobot(choice.robot().get());
    } else {
      Solids taken = FloorSites.takenIn(cell.cell(), cell.cell().robots());
      Entry robot = Stock.named("robot-1").with(RobotKeys.MODEL, choice.model());
      Item item = cell.apply(Adding.robot(robot)).get(0);
      if (!cell.draft().flaws().isEmpty()) {
        throw new InputException(cell.draft().flaws().get(0).message());
      }
      cell.useRobot(cell.nameOf(item));
      cell.tell("Added the robot \"%s\" (%s).".formatted(cell.nameOf(item), choice.model()));
      stand(cell, taken, work, lowest);
    }
    if (choice.tool().isPresent()) {
      cell.useTool(choice.tool().get());
    }
  }

  private static void stand(
      GuidedCell cell, Solids taken, List<Vector3> work, DoubleUnaryOperator lowest)
      throws InputException {
    double reach = cell.reach();
    int layout = cell.layout();
    double lift =
        work.isEmpty()
            ? lowest.applyAsDouble(reach)
                - WORKING_RISE * reach
                + layout / 2 * Math.max(reach / 5, 0.15)
            : work.stream().mapToDouble(Vector3::z).average().orElseThrow() - WORKING_RISE * reach;
    double height = lift < LOWEST_PEDESTAL ? 0 : GuidedCell.rounded(lift, 0.05);
    double side = work.isEmpty() ? 2 * reach : reach / 2;
    Bounds room = FloorSites.centred(side, side, height + reach / 2);
    Solids resting = restingArm(cell, reach).shifted(Vector3.Z.times(height));
    List<Pose> free =
        placesFor(work, reach)
            .filter(foot -> FloorSites.isFree(room, foot, taken))
            .flatMap(foot -> turnedClear(foot, resting, taken).stream())
            .limit(work.isEmpty() ? 1 : 2L * layout + 1)
            .toList();
    if (free.isEmpty()) {
      throw new InputException("there is no room for a new robot near the work; add one yourself");
    }
    Pose foot = free.get(free.size() - 1);
    cell.change(cell.robotItem(), own -> own.with(Keys.POSE, foot.times(own.get(Keys.POSE))));
    if (height > 0) {
      Item pedestal =
          cell.apply(
                  new Addition(
                      GuidedCell.offer("pedestal"),
                      GuidedCell.parameters(
                          Map.of(
                              "height",
                              height,
                              "width",
                              Math.max(0.15, GuidedCell.rounded(0.3 * reach, 0.05)))),
                      Optional.empty(),
                      Optional.of(cell.robotItem()),
                      Optional.empty()))
              .get(0);
      cell.tell(
          "It stands on \"%s\", %s mm high."
              .formatted(cell.nameOf(pedestal), GuidedCell.millimetres(height)));
    }
  }

  /** The moving links of a robot at rest, with room for a tool that it has not got yet. */
  private static Solids restingArm(GuidedCell cell, double reach) {
    SceneState rest = Scene.of(cell.cell()).rest();
    Robot robot = cell.robot();
    List<BodyName> base = BaseContacts.linksOf(robot);
    Pose tool = rest.flangeOf(robot).times(Pose.at(0, 0, reach / 10));
    return Solids.together(
        Stream.concat(
            Stream.of(Solids.of(new Sphere(reach / 10), tool)),
            rest.bodiesOf(robot).stream()
                .filter(body -> !base.contains(body.name()))
                .map(body -> new Solids(body.pieces()).at(body.pose()))));
  }

  /** As it stands, or turned aside if its arm would rest in the work or in the way of a door. */
  private static Optional<Pose> turnedClear(Pose foot, Solids resting, Solids taken) {
    Solids raised =
        new Solids(
            taken.pieces().stream()
                .filter(piece -> !Floors.isFloor(piece, piece.ownerToShape()))
                .toList());
    return Stream.of(0.0, -Math.PI / 2, Math.PI / 2)
        .map(angle -> foot.times(Pose.turned(Rotation.about(Vector3.Z, angle))))
        .filter(turned -> !resting.at(turned).isWithin(RESTING_GAP, raised))
        .findFirst();
  }

  /** Facing the work, those at the best distance from all of it first; else outwards from zero. */
  private static Stream<Pose> placesFor(List<Vector3> work, double reach) {
    Vector3 middle = work.isEmpty() ? Vector3.ZERO : Bounds.of(work).centre().across(Vector3.Z);
    List<Pose> places = new ArrayList<>();
    for (int ring = 0; ring <= (work.isEmpty() ? 100 : 8); ring++) {
      for (int i = 0; i < (ring == 0 ? 1 : BEARINGS); i++) {
        // The four square bearings come first.
        Rotation facing = Rotation.about(Vector3.Z, Turns.ONE * (i % 4 * 4 + i / 4) / BEARINGS);
        Vector3 at = middle.minus(facing.xAxis().times(ring * reach / 10));
        Vector3 round =
            new Vector3(GuidedCell.rounded(at.x(), 0.01), GuidedCell.rounded(at.y(), 0.01), 0);
        places.add(new Pose(round, work.isEmpty() ? Rotation.IDENTITY : facing));
      }
    }
    ToLongFunction<Pose> misfit =
        foot ->
            work.stream()
                .mapToDouble(point -> point.across(Vector3.Z).distanceTo(foot.position()) / reach)
                .mapToLong(share -> Math.round(10 * Math.abs(share - WORKING_DISTANCE)))
                .max()
                .orElse(0);
    return places.stream().sorted(Comparator.comparingLong(misfit));
  }

  /**
   * Takes the chosen gripper or adds one for a part, and gives its grips; none if it cannot hold
   * it.
   *
   * @param bySuction whether a new gripper is to have cups, also for a part that fingers could span
   */
  static List<Pose> gripper(
      GuidedCell cell, GuideSearch search, JobRobot choice, Obstacle part, boolean bySuction)
      throws InputException {
    Rotation cellToPart = cell.cell().poseOf(part.placement()).rotation();
    Vector3 size = PartSeat.uprightSize(part, cellToPart);
    if (choice.tool().isEmpty()) {
      boolean cups = bySuction || Math.min(size.x(), size.y()) > WIDEST_PINCH;
      GuidedCell trial = cell.fork();
      addGripper(trial, size, cups);
      addGripper(cell, size, gripsOf(trial, part, cellToPart).isEmpty() != cups);
    } else if (cell.tool().grip().isEmpty()) {
      wireGrip(cell);
    }
    List<Pose> grips = gripsOf(cell, part, cellToPart);
    if (grips.isEmpty()) {
      boolean fingers = new GripFinder(cell.robot(), cell.tool()).hasFingers();
      search.fail(
          cell,
          GuideSearch.Stage.GRIP,
          () ->
              List.of(
                  "The tool \"%s\" cannot hold %s, which measures %s: %s."
                      .formatted(
                          cell.tool().name(),
                          part.name(),
                          GuidedCell.millimetres(size),
                          fingers
                              ? "its fingers close around it from no side"
                              : "it has no fingers, and no face of the part lies flat under half of its cups"),
                  choice.tool().isPresent()
                      ? "Change the tool's sizes, or let the guide add a gripper."
                      : "Add a gripper that suits the part, and choose that."));
    }
    return grips;
  }

  private static List<Pose> gripsOf(GuidedCell cell, Obstacle part, Rotation cellToPart) {
    Robot robot = cell.robot();
    Pose cellToTcp = Scene.of(cell.cell()).rest().flangeOf(robot).times(cell.tool().flangeToTcp());
    return new GripFinder(robot, cell.tool()).gripsOf(part, cellToPart, cellToTcp.rotation());
  }

  private static void addGripper(GuidedCell cell, Vector3 size, boolean cups)
      throws InputException {
    double narrow = Math.min(size.x(), size.y());
    if (cups) {
      double width = new Range(0.03, 0.4).clamp(GuidedCell.rounded(0.7 * narrow, 0.01));
      double length =
          new Range(width, 0.6).clamp(GuidedCell.rounded(0.7 * Math.max(size.x(), size.y()), 0.01));
      double cup = new Range(0.01, 0.05).clamp(GuidedCell.rounded(width / 4, 0.005));
      Map<String, Double> sizes =
          Map.of(
              "length",
              length,
              "width",
              width,
              "cup_diameter",
              cup,
              "height",
              width < 0.15 ? 0.1 : 0.15);
      addTool(cell, "vacuum-gripper", sizes);
    } else {
      double opening = Math.min(0.6, GuidedCell.rounded(narrow + SPARE_OPENING, 0.005));
      double length = new Range(0.04, 0.15).clamp(GuidedCell.rounded(0.7 * narrow + 0.02, 0.01));
      addTool(cell, "two-finger-gripper", Map.of("opening", opening, "finger_length", length));
    }
  }

  /** It is mounted only if no target would get another tool by that. */
  static void addTool(GuidedCell cell, String type, Map<String, Double> sizes)
      throws InputException {
    Offer offer = GuidedCell.offer(type);
    String robot = cell.robot().name();
    boolean isIdle =
        cell.cell().targets().stream()
            .noneMatch(own -> cell.cell().robotFor(own).name().equals(robot));
    Edit adding =
        offer.adding(GuidedCell.parameters(sizes), Optional.empty(), Optional.of(cell.robotItem()));
    Item tool =
        cell.apply(isIdle ? adding.then(added -> Equipping.mounting(added.get(0))) : adding).get(0);
    cell.useTool(cell.nameOf(tool));
    cell.tell("Added the tool \"%s\" (%s).".formatted(cell.nameOf(tool), offer.title()));
  }

  /** No export takes a grip that no output works. */
  private static void wireGrip(GuidedCell cell) throws InputException {
    Optional<Item> tool = cell.toolItem();
    if (tool.isPresent()) {
      double number = freeOutput(cell);
      cell.change(
          tool.get(), own -> own.with(ToolKeys.GRIP, Entry.EMPTY.with(StepKeys.NUMBER, number)));
      cell.tell("Output %s now works \"%s\".".formatted((int) number, cell.tool().name()));
    }
  }

  static int freeOutput(GuidedCell cell) {
    Set<Integer> taken =
        new SignalTable(cell.draft().root(), Optional.empty())
            .all(SignalKeys.Type.OUTPUT)
            .map(SignalTable.Signal::number)
            .collect(Collectors.toSet());
    return IntStream.iterate(1, number -> number + 1)
        .filter(number -> !taken.contains(number))
        .findFirst()
        .orElseThrow();
  }
}
