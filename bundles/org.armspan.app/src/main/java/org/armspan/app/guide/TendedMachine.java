package org.armspan.app.guide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.armspan.cell.Cell;
import org.armspan.cell.Device;
import org.armspan.cell.Handling;
import org.armspan.cell.Obstacle;
import org.armspan.cell.Placement;
import org.armspan.collision.Cylinder;
import org.armspan.collision.Mesh;
import org.armspan.document.edit.Devices;
import org.armspan.document.edit.Item;
import org.armspan.document.edit.Kind;
import org.armspan.document.equipment.Parts;
import org.armspan.document.key.EquipmentKeys;
import org.armspan.io.InputException;
import org.armspan.io.key.Amount;
import org.armspan.io.key.Entry;
import org.armspan.io.key.Key;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Range;
import org.armspan.kinematics.Rotation;
import org.armspan.kinematics.Vector3;
import org.armspan.scene.Bounds;

/**
 * The machine of a guided start.
 *
 * @param cycle the device that runs it
 * @param holder what the part is put in or on
 */
record TendedMachine(Device cycle, Obstacle holder) {
  /** In metres: a stroke that moves something this near to the seated part is its clamp. */
  private static final double CLAMP_RANGE = 0.06;

  /** In metres: a part this near to the holder lies in it, and jaws that end this near grip. */
  private static final double SEATED = 0.002;

  /**
   * A part in the holder is of the blank's sort if their lengths differ by less than this share.
   */
  private static final double ALIKE = 0.3;

  /** In metres: the top of a blank in the lowest machine. */
  static final double LOWEST_WORK = 0.6;

  private static final Range TABLE_HEIGHTS = new Range(0.4, 1);

  private static final Key<Double> PART_DIAMETER = Key.of("part_diameter", Amount.LENGTH);

  /** One of the cell's. If only the holder is chosen, a machine's signals are added for it. */
  static TendedMachine of(GuidedCell cell, Optional<String> machine, Optional<String> holder)
      throws InputException {
    if (machine.isEmpty()) {
      Obstacle own = cell.followed(holder.orElseThrow());
      Item added = cell.apply(Devices.machine(List.of())).get(0);
      cell.tell(
          "Added the device \"%s\", which starts the machine and says when it is done."
              .formatted(cell.nameOf(added)));
      return new TendedMachine(cell.cell().devices().get(added.index()), own);
    }
    Map<String, Device> all = GuideChoices.machines(cell.draft());
    GuidedCell.require("machine", machine.get(), List.copyOf(all.keySet()));
    String name =
        holder
            .or(() -> holderOf(cell, machine.get()))
            .orElseThrow(
                () -> new InputException("choose what holds the part in " + machine.get()));
    return new TendedMachine(Objects.requireNonNull(all.get(machine.get())), cell.followed(name));
  }

  /** A chuck that stands within a machine of Armspan's, or else that machine's table. */
  private static Optional<String> holderOf(GuidedCell guided, String machine) {
    Cell cell = guided.cell();
    return Item.named(guided.draft().root(), Kind.FRAME, machine)
        .flatMap(head -> guided.partOf(head, "body"))
        .map(
            body -> {
              Bounds inside = Solids.of(cell, List.of(cell.obstacle(body))).bounds();
              return cell.obstacles().stream()
                  .filter(own -> own.is(Handling.Role.HOLDER))
                  .filter(own -> inside.distanceTo(Solids.of(cell, List.of(own)).bounds()) == 0)
                  .map(Obstacle::name)
                  .findFirst()
                  .orElse(body);
            });
  }

  /** Adds a machine whose door faces the robot, with a chuck for a round part. */
  static Optional<TendedMachine> added(GuidedCell cell, GuideSearch search, Obstacle part)
      throws InputException {
    double reach = cell.reach();
    double door = new Range(0.5, 1.2).clamp(GuidedCell.rounded(reach / 2, 0.1));
    double doorHeight = new Range(0.7, 1.5).clamp(GuidedCell.rounded(0.7 * reach, 0.05));
    double depth = new Range(0.7, 1.6).clamp(GuidedCell.rounded(0.8 * reach, 0.1));
    double width = 3 * door + 0.2;
    // The machine's table lies a third of its depth behind its front.
    double front = depth / 3 + 0.02;
    OptionalDouble diameter = diameterOf(part);
    double chuck = Math.max(0.16, GuidedCell.rounded(diameter.orElse(0) + 0.1, 0.01));
    double work = new Solids(part.pieces()).size().z() + (diameter.isPresent() ? 0.4 * chuck : 0);
    Bounds plan =
        new Bounds(
            new Vector3(-front - 0.07, -width / 2, 0),
            new Vector3(depth - front, width / 2, doorHeight + 0.2));
    Optional<FloorSites.Site> site =
        FloorSites.find(
            cell,
            search,
            new FloorSites.Need("machine", plan, TABLE_HEIGHTS, work, Math.PI / 2, true));
    if (site.isEmpty()) {
      return Optional.empty();
    }
    double table = site.get().height();
    Map<String, Double> sizes =
        Map.of(
            "width", width,
            "depth", depth,
            "height", Math.max(1.2, table + doorHeight + 0.2),
            "table_height", table,
            "door_width", door,
            "door_height", doorHeight);
    Pose facing =
        new Pose(new Vector3(depth / 2 - front, 0, 0), Rotation.about(Vector3.Z, -Math.PI / 2));
    Item head =
        cell.stand("machine", "machine", sizes, Placement.inCell(site.get().foot().times(facing)));
    if (diameter.isPresent()) {
      cell.stand(
          "chuck",
          "chuck",
          Map.of("diameter", chuck, PART_DIAMETER.name(), diameter.getAsDouble()),
          new Placement(cell.partOf(head, "top"), Pose.IDENTITY));
    }
    cell.tell(
        "Added the machine \"%s\", with a door%s."
            .formatted(cell.nameOf(head), diameter.isPresent() ? " and a chuck" : ""));
    return Optional.of(of(cell, Optional.of(cell.nameOf(head)), Optional.empty()));
  }

  /** Of a plain cylinder that one of Armspan's chucks can take. */
  private static OptionalDouble diameterOf(Obstacle part) {
    return part.pieces().size() == 1
            && part.pieces().get(0).shape() instanceof Cylinder round
            && new Range(0.01, 0.2).contains(round.radius())
            && round.length() > round.radius()
        ? OptionalDouble.of(2 * round.radius())
        : OptionalDouble.empty();
  }

  List<Device> doors(Cell cell) {
    List<String> names = ((Device.Cycle) cycle.work()).closes();
    return cell.devices().stream().filter(device -> names.contains(device.name())).toList();
  }

  Solids leaves(Cell cell) {
    return Solids.together(doors(cell).stream().map(door -> movedBy(cell, door)));
  }

  /** The level direction from a point within through some doors, along which they are thinnest. */
  static Vector3 wayOut(Solids leaves, Vector3 within) {
    Rotation square = PartSeat.levelled(leaves.pieces().get(0).ownerToShape().rotation());
    Bounds box = leaves.at(Pose.turned(square.inverse())).bounds();
    Vector3 normal = box.x().width() < box.y().width() ? square.xAxis() : square.yAxis();
    return square.times(box.centre()).minus(within).dot(normal) < 0 ? normal.times(-1) : normal;
  }

  /** Whether a point lies before its doors. Without doors, any does. */
  boolean opensTowards(GuidedCell cell, Vector3 point) {
    Solids leaves = leaves(cell.cell());
    Vector3 within = PartSeat.topOf(cell, holder);
    return leaves.pieces().isEmpty()
        || wayOut(leaves, within).dot(point.minus(leaves.bounds().centre())) > 0;
  }

  /** The strokes beside a seat that are not doors. They close while their outputs are on. */
  List<Device> clamps(Cell cell, Obstacle part, PartSeat seat) {
    Solids seated = new Solids(part.pieces()).at(seat.cellToPart());
    return cell.devices().stream()
        .filter(device -> device.work() instanceof Device.Stroke && !doors(cell).contains(device))
        .filter(device -> !cell.axesUnder(seat.frame()).contains(device.axis().orElseThrow()))
        .filter(device -> seated.isWithin(CLAMP_RANGE, movedBy(cell, device)))
        .toList();
  }

  static Solids movedBy(Cell cell, Device stroke) {
    return Solids.of(
        cell,
        cell.obstacles().stream()
            .filter(
                own ->
                    cell.axesUnder(own.placement().frame()).contains(stroke.axis().orElseThrow()))
            .toList());
  }

  /** The part that is in the holder at the start, and has to come out first. */
  Optional<Obstacle> occupant(GuidedCell guided, Obstacle blank) {
    Cell cell = guided.cell();
    Solids own = Solids.of(cell, List.of(holder));
    double length = new Solids(blank.pieces()).bounds().longestEdge();
    return GuideChoices.parts(guided.draft()).stream()
        .map(cell::obstacle)
        .filter(
            other ->
                !other.equals(holder)
                    && !other.name().equals(blank.name())
                    && !other.pieces().isEmpty())
        .filter(
            other ->
                Math.abs(new Solids(other.pieces()).bounds().longestEdge() / length - 1) < ALIKE)
        .filter(other -> Solids.of(cell, List.of(other)).isWithin(SEATED, own))
        .findFirst();
  }

  /**
   * The ways in which a blank may lie in the holder: as the last part does, along a chuck, or on
   * top.
   */
  List<PartSeat> seatsFor(GuidedCell guided, Obstacle blank) throws InputException {
    Cell cell = guided.cell();
    Optional<String> face = PartSeat.surfaceFrame(guided, holder);
    Optional<String> frame = face.or(() -> PartSeat.frameOf(cell, holder));
    Pose cellToHolder = face.isPresent() ? guided.poseOf(face) : cell.poseOf(holder.placement());
    Vector3 axis = cellToHolder.rotation().zAxis();
    Solids own = new Solids(blank.pieces());
    Optional<Obstacle> last = occupant(guided, blank);
    if (last.isPresent()) {
      Vector3 shift =
          new Solids(last.get().pieces()).bounds().centre().minus(own.bounds().centre());
      Pose same = cell.poseOf(last.get().placement()).times(new Pose(shift, Rotation.IDENTITY));
      Stream<Pose> spun =
          diameterOf(blank).isEmpty()
              ? Stream.of(same)
              : quarterTurns()
                  .map(
                      turn ->
                          about(
                              same, own.bounds().centre(), GripFinder.axesOf(blank).zAxis(), turn));
      return spun.map(pose -> new PartSeat(frame, pose, axis)).toList();
    } else if (!holder.is(Handling.Role.HOLDER)) {
      return PartSeat.on(guided, blank, holder, Optional.empty(), Set.of(blank.name()));
    }
    requireFittingJaws(guided, blank);
    double top = face.isPresent() ? 0 : new Solids(holder.pieces()).bounds().high().z();
    List<PartSeat> seats = new ArrayList<>();
    for (double flip : new double[] {0, Math.PI}) {
      for (double turn : quarterTurns().toList()) {
        Rotation turned =
            Rotation.ofRollPitchYaw(flip, 0, turn).times(GripFinder.axesOf(blank).inverse());
        Bounds box = own.at(Pose.turned(turned)).bounds();
        Vector3 at = new Vector3(-box.centre().x(), -box.centre().y(), top - box.low().z());
        seats.add(new PartSeat(frame, cellToHolder.times(new Pose(at, turned)), axis));
      }
    }
    Rotation swung =
        Rotation.about(Vector3.Z, PartSeat.swingTo(guided, blank, cellToHolder.position()))
            .times(cell.poseOf(blank.placement()).rotation());
    seats.sort(
        Comparator.comparingLong(
            seat -> Math.round(1000 * seat.cellToPart().rotation().angleTo(swung))));
    return seats;
  }

  private static Stream<Double> quarterTurns() {
    return Stream.of(0.0, Math.PI / 2, -Math.PI / 2, Math.PI);
  }

  private static Pose about(Pose pose, Vector3 centre, Vector3 axis, double angle) {
    Rotation turn = Rotation.about(axis, angle);
    return pose.times(new Pose(centre.minus(turn.times(centre)), turn));
  }

  /** The diameter that the holder closes on, if it is one of Armspan's chucks. */
  Optional<Double> jawsOf(GuidedCell cell) {
    Entry root = cell.draft().root();
    return Item.named(root, Kind.OBSTACLE, holder.name())
        .flatMap(item -> Parts.headOf(root, item))
        .flatMap(head -> head.in(root).inner(EquipmentKeys.EQUIPMENT).find(PART_DIAMETER));
  }

  /** The simulation lets a chuck hold whatever is near it, also a part that its jaws never meet. */
  private void requireFittingJaws(GuidedCell cell, Obstacle blank) throws InputException {
    Optional<Double> jaws = jawsOf(cell);
    Solids along = new Solids(blank.pieces()).at(Pose.turned(GripFinder.axesOf(blank).inverse()));
    double across = along.size().x();
    if (jaws.isPresent()
        && blank.pieces().size() == 1
        && !(blank.pieces().get(0).shape() instanceof Mesh)
        && Math.abs(jaws.get() - across) > SEATED) {
      throw new InputException(
          "the jaws of %s close on %s mm, and %s is %s mm across; set the chuck's part diameter to that"
              .formatted(
                  holder.name(),
                  GuidedCell.millimetres(jaws.get()),
                  blank.name(),
                  GuidedCell.millimetres(across)));
    }
  }
}
