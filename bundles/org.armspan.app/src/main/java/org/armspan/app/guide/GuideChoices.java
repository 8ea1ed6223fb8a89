package org.armspan.app.guide;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.armspan.cell.Cell;
import org.armspan.cell.Device;
import org.armspan.cell.Floors;
import org.armspan.cell.Handling;
import org.armspan.cell.Obstacle;
import org.armspan.cell.Program;
import org.armspan.cell.Robot;
import org.armspan.cell.Step;
import org.armspan.cell.Tool;
import org.armspan.collision.Box;
import org.armspan.document.draft.Draft;
import org.armspan.document.edit.Item;
import org.armspan.document.edit.Kind;
import org.armspan.document.edit.Mentions;
import org.armspan.document.equipment.Parts;
import org.armspan.document.key.CellKeys;
import org.armspan.document.key.EquipmentKeys;
import org.armspan.document.key.Keys;
import org.armspan.document.key.PatternKeys;
import org.armspan.io.key.Entry;
import org.armspan.kinematics.Vector3;

/** What a cell offers for the roles in a guided start. */
public final class GuideChoices {
  /** In metres: an obstacle that is longer is not proposed as a part, though it can be chosen. */
  private static final double LONGEST_PART = 0.65;

  /** In metres, across its axis. */
  private static final double SMALLEST_CLAW = 0.35;

  private GuideChoices() {}

  /** The tools that a robot can hold. */
  public static List<String> toolsOf(Robot robot) {
    return robot.tools().stream()
        .filter(tool -> tool.stationary().isEmpty())
        .map(Tool::name)
        .toList();
  }

  /** The first of a robot's tools that has a grip signal or fingers. */
  public static Optional<String> gripperOf(Robot robot) {
    return grippersOf(robot).map(Tool::name).findFirst();
  }

  /** The same, but not one with fingers that is too small for cartons. */
  public static Optional<String> cartonGripperOf(Robot robot) {
    return grippersOf(robot)
        .filter(
            tool ->
                tool.parts().stream().noneMatch(GripFinder::isFinger)
                    || new Solids(tool.parts().stream().map(Tool.Part::piece).toList())
                            .size()
                            .across(Vector3.Z)
                            .length()
                        > SMALLEST_CLAW)
        .map(Tool::name)
        .findFirst();
  }

  private static Stream<Tool> grippersOf(Robot robot) {
    return robot.tools().stream()
        .filter(
            tool ->
                tool.grip().isPresent() || tool.parts().stream().anyMatch(GripFinder::isFinger));
  }

  /** The first of a robot's tools that is called a torch, or has a nozzle or a wire. */
  public static Optional<String> torchOf(Robot robot) {
    return robot.tools().stream()
        .filter(
            tool ->
                Stream.concat(Stream.of(tool.name()), tool.parts().stream().map(Tool.Part::name))
                    .anyMatch(
                        name -> name.toLowerCase(Locale.ROOT).matches(".*(torch|nozzle|wire).*")))
        .map(Tool::name)
        .findFirst();
  }

  /** The obstacles that are neither a floor nor equipment, nor made by a pattern. */
  public static List<String> parts(Draft draft) {
    Entry root = draft.root();
    return Item.all(root, Kind.OBSTACLE).stream()
        .filter(item -> !item.in(root).has(EquipmentKeys.ROLE))
        .map(item -> draft.cell().obstacles().get(item.index()))
        .filter(obstacle -> !Floors.isFloor(draft.cell(), obstacle))
        .map(Obstacle::name)
        .toList();
  }

  /** A source of parts, or else the smallest obstacle that a robot might well carry. */
  public static Optional<String> likelyPart(Draft draft) {
    return likely(draft, any -> true);
  }

  /** The same among those that are plain boxes. */
  public static Optional<String> likelyCarton(Draft draft) {
    return likely(
        draft, own -> own.pieces().size() == 1 && own.pieces().get(0).shape() instanceof Box);
  }

  private static Optional<String> likely(Draft draft, Predicate<Obstacle> suits) {
    ToDoubleFunction<Obstacle> length = own -> new Solids(own.pieces()).bounds().longestEdge();
    return parts(draft).stream()
        .map(draft.cell()::obstacle)
        .filter(own -> !own.pieces().isEmpty() && !own.is(Handling.Role.SINK) && suits.test(own))
        .filter(own -> length.applyAsDouble(own) < LONGEST_PART)
        .min(
            Comparator.<Obstacle, Boolean>comparing(own -> !own.is(Handling.Role.SOURCE))
                .thenComparingDouble(length))
        .map(Obstacle::name);
  }

  /** The obstacles that a part might be put on: all but the lesser parts of equipment. */
  public static List<String> surfaces(Draft draft) {
    Entry root = draft.root();
    return Item.all(root, Kind.OBSTACLE).stream()
        .filter(
            item ->
                !item.in(root).has(EquipmentKeys.ROLE) || Parts.surfaceOf(root, item).isPresent())
        .map(item -> item.name(root))
        .toList();
  }

  /**
   * The devices that run a cycle, by the names of their pieces of equipment or else by their own.
   */
  public static Map<String, Device> machines(Draft draft) {
    Entry root = draft.root();
    Map<String, Device> machines = new LinkedHashMap<>();
    for (Device device : draft.cell().devices()) {
      if (device.work() instanceof Device.Cycle cycle) {
        Optional<String> piece =
            cycle
                .finishes()
                .filter(
                    frame ->
                        device.name().startsWith(frame)
                            && Item.named(root, Kind.FRAME, frame)
                                .filter(head -> Parts.isHead(root, head))
                                .isPresent());
        machines.put(piece.orElse(device.name()), device);
      }
    }
    return machines;
  }

  /** The names that a new pattern cannot have. */
  static List<String> takenNames(Cell cell) {
    return Stream.of(
            cell.obstacles().stream().map(Obstacle::name),
            cell.targets().stream()
                .flatMap(own -> Stream.concat(Stream.of(own.name()), own.group().stream())),
            cell.robots().stream().map(Robot::name))
        .flatMap(Function.identity())
        .toList();
  }

  /** The patterns that are empty pallets. */
  public static List<String> pallets(Draft draft) {
    return draft.root().each(CellKeys.PATTERNS).stream()
        .filter(pattern -> pattern.has(PatternKeys.PALLET) && !pattern.has(PatternKeys.HELD))
        .map(pattern -> pattern.get(Keys.NAME))
        .toList();
  }

  /** The first obstacle that is called a pallet. */
  public static Optional<String> likelyPallet(Draft draft) {
    return surfaces(draft).stream()
        .filter(name -> name.toLowerCase(Locale.ROOT).contains("pallet"))
        .findFirst();
  }

  /** Those of a robot's {@link #seams} that no program follows yet. */
  public static List<String> openSeams(Draft draft, String robot) {
    Cell cell = draft.cell();
    Set<String> followed =
        cell.programs().stream()
            .flatMap(Program::writtenSteps)
            .flatMap(
                step -> step instanceof Step.Seam seam ? Stream.of(seam.group()) : Stream.empty())
            .collect(Collectors.toSet());
    return seams(draft).stream()
        .filter(
            group ->
                !followed.contains(group)
                    && cell.robotFor(cell.targetsIn(group).get(0)).name().equals(robot))
        .toList();
  }

  /** The groups of two targets or more. */
  public static List<String> seams(Draft draft) {
    return Mentions.groups(draft.root()).stream()
        .filter(group -> draft.cell().targetsIn(group).size() > 1)
        .toList();
  }
}
