package org.armspan.app.guide;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.armspan.cell.Floors;
import org.armspan.cell.Obstacle;
import org.armspan.cell.Robot;
import org.armspan.document.edit.Item;
import org.armspan.document.edit.Kind;
import org.armspan.document.key.Keys;
import org.armspan.document.key.ShapeKeys;
import org.armspan.io.InputException;
import org.armspan.io.key.Entry;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Range;
import org.armspan.kinematics.Vector3;

/** Gives a guided job the part that it handles, and a place to put that down. */
final class Workpieces {
  /** A new part waits here, in nobody's way, until its gripper is known and with that its table. */
  private static final Pose ASIDE = Pose.at(0, 0, -100);

  private static final String COLOUR = "#c98a3c";

  private Workpieces() {}

  /** The middles of the tops of those of some obstacles that are chosen, but for a floor. */
  static List<Vector3> pointsOf(GuidedCell cell, List<Optional<String>> names)
      throws InputException {
    List<Vector3> points = new ArrayList<>();
    for (String name : names.stream().flatMap(Optional::stream).toList()) {
      if (!Floors.isFloor(cell.cell(), cell.obstacle(name))) {
        points.add(PartSeat.topOf(cell, cell.obstacle(name)));
      }
    }
    return points;
  }

  /** The chosen part, or a new one that has no place yet. */
  static Obstacle part(GuidedCell cell, Optional<String> chosen, Entry fresh)
      throws InputException {
    if (chosen.isPresent() && Floors.isFloor(cell.cell(), cell.obstacle(chosen.get()))) {
      throw new InputException(chosen.get() + " is the floor; choose a part");
    }
    return chosen.isPresent()
        ? cell.followed(chosen.get())
        : cell.obstacle(
            cell.add(
                Kind.OBSTACLE, fresh.with(Keys.POSE, ASIDE).withText(ShapeKeys.COLOUR, COLOUR)));
  }

  /** A size for a new part that suits the robot, in metres. */
  static double handySize(Robot robot) {
    return new Range(0.03, 0.06).clamp(GuidedCell.rounded(FloorSites.reachOf(robot) / 20, 0.01));
  }

  /** Stands a new part, which is centred on its pose, on a new table. Empty if there is no room. */
  static Optional<Obstacle> onNewTable(
      GuidedCell cell, GuideSearch search, Obstacle part, String table, double bearing)
      throws InputException {
    Optional<Item> head =
        FloorSites.table(cell, search, table, new Solids(part.pieces()).size(), bearing);
    return head.isEmpty() ? Optional.empty() : Optional.of(standOn(cell, part, head.get(), 0));
  }

  /** Stands a new part on the top of a piece of equipment, some metres along its x axis. */
  static Obstacle standOn(GuidedCell cell, Obstacle part, Item head, double along)
      throws InputException {
    Solids own = new Solids(part.pieces());
    Optional<String> top = cell.partOf(head, "top");
    Pose pose = Pose.at(along, 0, -own.bounds().low().z());
    cell.change(
        cell.item(Kind.OBSTACLE, part.name()),
        entry -> entry.with(Keys.FRAME, top).with(Keys.POSE, pose));
    cell.tell(
        "Added the part \"%s\", %s.".formatted(part.name(), GuidedCell.millimetres(own.size())));
    return cell.followed(part.name());
  }

  /** The chosen obstacle, or a new table. Empty if there is no room. */
  static Optional<Obstacle> surface(
      GuidedCell cell,
      GuideSearch search,
      Optional<String> chosen,
      Obstacle part,
      String table,
      double bearing)
      throws InputException {
    if (chosen.isPresent()) {
      if (chosen.get().equals(part.name())) {
        throw new InputException(part.name() + " cannot be put on itself; choose another place");
      }
      return Optional.of(cell.followed(chosen.get()));
    }
    Vector3 size = PartSeat.uprightSize(part, cell.cell().poseOf(part.placement()).rotation());
    return FloorSites.table(cell, search, table, size, bearing)
        .flatMap(head -> cell.partOf(head, "body"))
        .map(cell.cell()::obstacle);
  }

  static ToolVisit.Station pickOf(GuidedCell cell, Obstacle part) {
    return new ToolVisit.Station(
        List.of(PartSeat.of(cell, part)),
        Map.of(),
        GuideSearch.Stage.FIRST_PLACE,
        "pick up " + part.name(),
        part.name());
  }

  /**
   * Where a part can be put on an obstacle. It has no seats, and the search knows why, if none is
   * free.
   *
   * @param point in the cell; empty for any free spot
   */
  static ToolVisit.Station placeOf(
      GuidedCell cell,
      GuideSearch search,
      Obstacle part,
      Obstacle surface,
      Optional<Vector3> point) {
    // A spot that Armspan chooses is another than the one that the part has.
    List<PartSeat> seats =
        PartSeat.on(cell, part, surface, point, point.isPresent() ? Set.of(part.name()) : Set.of());
    if (seats.isEmpty()) {
      search.fail(
          cell,
          GuideSearch.Stage.LAST_PLACE,
          () ->
              List.of(
                  "%s finds no free, level spot on %s%s."
                      .formatted(
                          part.name(), surface.name(), point.isPresent() ? " at that point" : ""),
                  "Clear it, or choose another " + (point.isPresent() ? "point." : "place.")));
    }
    return new ToolVisit.Station(
        seats,
        Map.of(),
        GuideSearch.Stage.LAST_PLACE,
        "put %s on %s".formatted(part.name(), surface.name()),
        surface.name());
  }
}
