package org.armspan.app.guide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.armspan.cell.Cell;
import org.armspan.cell.Floors;
import org.armspan.cell.Handling;
import org.armspan.cell.Obstacle;
import org.armspan.document.edit.Item;
import org.armspan.document.edit.Kind;
import org.armspan.document.equipment.Parts;
import org.armspan.io.key.Entry;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Range;
import org.armspan.kinematics.Rotation;
import org.armspan.kinematics.Vector3;
import org.armspan.scene.Bounds;

/**
 * A way in which a part lies somewhere.
 *
 * @param frame that the targets there are given in
 * @param lift the unit direction in the cell by which the part leaves
 */
record PartSeat(Optional<String> frame, Pose cellToPart, Vector3 lift) {
  /** Spots on a surface are tried in a grid of so many to each side of its middle. */
  private static final int SPOTS_ASIDE = 4;

  private static final int MOST_SPOTS = 24;

  /** In metres: a spot that Armspan chooses keeps the part this far from other things. */
  private static final double ELBOW_ROOM = 0.03;

  /** In metres: a part that is nearer to a surface rests on it. */
  private static final double RESTING = 0.002;

  /** In metres: a part is dropped from this far above a point that the user gave. */
  private static final double ABOVE_POINT = 0.005;

  /**
   * Where a part is now. One that is held at its side, as in a lathe's chuck, leaves along that.
   */
  static PartSeat of(GuidedCell guided, Obstacle part) {
    Cell cell = guided.cell();
    Solids own = Solids.of(cell, List.of(part));
    Vector3 lift =
        cell.obstacles().stream()
            .filter(other -> other.is(Handling.Role.HOLDER) && !other.equals(part))
            .filter(holder -> own.isWithin(RESTING, Solids.of(cell, List.of(holder))))
            .map(holder -> cell.poseOf(holder.placement()).rotation().zAxis())
            .findFirst()
            .orElse(Vector3.Z);
    return new PartSeat(frameOf(cell, part), cell.poseOf(part.placement()), lift);
  }

  /** An obstacle's frame, or the nearest around it that no belt carries away. */
  static Optional<String> frameOf(Cell cell, Obstacle obstacle) {
    Optional<String> frame = obstacle.placement().frame();
    while (cell.axesUnder(frame).stream().anyMatch(cell::isBelt)) {
      String name = frame.orElseThrow();
      frame =
          cell.frames().stream()
              .filter(own -> own.name().equals(name))
              .findFirst()
              .flatMap(own -> own.placement().frame());
    }
    return frame;
  }

  /** The part's own axes, renamed so that z is the one that points most nearly up. */
  static Rotation uprightAxes(Obstacle part, Rotation cellToPart) {
    Rotation own = GripFinder.axesOf(part);
    Vector3 up = cellToPart.inverse().times(Vector3.Z);
    List<Vector3> axes =
        Stream.of(own.xAxis(), own.yAxis(), own.zAxis())
            .sorted(Comparator.comparingLong(axis -> Math.round(1000 * Math.abs(axis.dot(up)))))
            .toList();
    Vector3 z = axes.get(2).times(Math.signum(axes.get(2).dot(up)));
    return new Rotation(axes.get(0), z.cross(axes.get(0)), z);
  }

  static Vector3 uprightSize(Obstacle part, Rotation cellToPart) {
    return new Solids(part.pieces())
        .at(Pose.turned(uprightAxes(part, cellToPart).inverse()))
        .size();
  }

  /** The middle of what an obstacle offers to put things on, in the cell. */
  static Vector3 topOf(GuidedCell cell, Obstacle surface) {
    Bounds box = Solids.of(cell.cell(), List.of(surface)).bounds();
    return surfaceFrame(cell, surface)
        .map(frame -> cell.poseOf(Optional.of(frame)).position())
        .orElse(new Vector3(box.centre().x(), box.centre().y(), box.high().z()));
  }

  /** The frame on the working surface of a piece of equipment. */
  static Optional<String> surfaceFrame(GuidedCell cell, Obstacle surface) {
    Entry root = cell.draft().root();
    return Item.named(root, Kind.OBSTACLE, surface.name())
        .flatMap(item -> Parts.surfaceOf(root, item))
        .map(cell::nameOf);
  }

  /**
   * The ways to put a part down on an obstacle, with the side up that it has now and square to that
   * obstacle. Those nearest to the middle come first.
   *
   * @param point in the cell; empty for any free spot
   * @param ignored the names of obstacles that will not be there
   */
  static List<PartSeat> on(
      GuidedCell guided,
      Obstacle part,
      Obstacle surface,
      Optional<Vector3> point,
      Set<String> ignored) {
    Cell cell = guided.cell();
    Solids ground = Solids.of(cell, List.of(surface));
    Solids others =
        Solids.of(
            cell,
            cell.obstacles().stream()
                .filter(other -> !other.equals(surface) && !ignored.contains(other.name()))
                .toList());
    Optional<String> frame = surfaceFrame(guided, surface).or(() -> frameOf(cell, surface));
    Rotation now = cell.poseOf(part.placement()).rotation();
    Rotation square = levelled(cell.poseOf(surface.placement()).rotation());
    double turn = headingOf(square) - headingOf(now.times(uprightAxes(part, now)));

    List<PartSeat> seats = new ArrayList<>();
    for (Vector3 spot : point.map(List::of).orElseGet(() -> spotsOn(guided, surface, square))) {
      double least = turn - GuidedCell.rounded(turn - swingTo(guided, part, spot), Math.PI / 2);
      for (int quarters : new int[] {0, 1, -1, 2}) {
        Rotation turned = Rotation.about(Vector3.Z, least + quarters * Math.PI / 2).times(now);
        dropped(part, turned, spot, ground, point.isEmpty())
            .filter(pose -> isClear(part, pose, others, point.isEmpty() ? ELBOW_ROOM : 0))
            .ifPresent(pose -> seats.add(new PartSeat(frame, pose, Vector3.Z)));
      }
      if (seats.size() >= 4 * MOST_SPOTS) {
        break;
      }
    }
    return seats;
  }

  /**
   * How far the robot turns between a part and a point. A part that turns as far spares the wrist.
   */
  static double swingTo(GuidedCell cell, Obstacle part, Vector3 point) {
    Vector3 base = cell.cell().poseOf(cell.robot().placement()).position();
    Vector3 from = Solids.of(cell.cell(), List.of(part)).bounds().centre().minus(base);
    Vector3 to = point.minus(base);
    return Math.atan2(from.cross(to).z(), from.across(Vector3.Z).dot(to));
  }

  /** What lies flush under the part, as a table does under a thin mat, is not in its way. */
  private static boolean isClear(Obstacle part, Pose pose, Solids others, double room) {
    Solids raised = new Solids(part.pieces()).at(pose).shifted(Vector3.Z.times(room + RESTING));
    return !raised.isWithin(room, others);
  }

  /** A turn about the vertical that is square to some axes. */
  static Rotation levelled(Rotation axes) {
    return Rotation.about(Vector3.Z, headingOf(axes));
  }

  private static double headingOf(Rotation axes) {
    Vector3 level = Math.abs(axes.xAxis().z()) < Math.sqrt(0.5) ? axes.xAxis() : axes.yAxis();
    return Math.atan2(level.y(), level.x());
  }

  /** A floor has no middle that matters, so its spots lie around the robot. */
  private static List<Vector3> spotsOn(GuidedCell cell, Obstacle surface, Rotation square) {
    Vector3 base = cell.cell().poseOf(cell.robot().placement()).position();
    boolean isFloor = Floors.isFloor(cell.cell(), surface);
    Vector3 middle = isFloor ? base.across(Vector3.Z) : topOf(cell, surface);
    double reach = cell.reach();
    Vector3 size =
        isFloor
            ? new Vector3(2 * reach, 2 * reach, 0)
            : Solids.of(cell.cell(), List.of(surface)).at(Pose.turned(square.inverse())).size();
    List<Vector3> spots = new ArrayList<>();
    for (int i = -SPOTS_ASIDE; i <= SPOTS_ASIDE; i++) {
      for (int j = -SPOTS_ASIDE; j <= SPOTS_ASIDE; j++) {
        Vector3 aside = new Vector3(i * size.x(), j * size.y(), 0).times(0.4 / SPOTS_ASIDE);
        spots.add(middle.plus(square.times(aside)));
      }
    }
    // Spots at an awkward distance from the robot come last, so that a long conveyor is of use.
    Range handy = new Range(0.35 * reach, 0.85 * reach);
    spots.sort(
        Comparator.<Vector3>comparingDouble(
                spot -> handy.excess(spot.minus(base).across(Vector3.Z).length()))
            .thenComparingLong(spot -> Math.round(1000 * spot.distanceTo(middle))));
    return spots;
  }

  /**
   * Lowers a part over a spot until it rests.
   *
   * @param strict whether the surface must lie right under the part's centre of mass, so that it is
   *     not left on a rim or over an edge
   */
  private static Optional<Pose> dropped(
      Obstacle part, Rotation turned, Vector3 spot, Solids ground, boolean strict) {
    Solids own = new Solids(part.pieces()).at(Pose.turned(turned));
    Vector3 centre = turned.times(part.centreOfMass());
    Vector3 sole = new Vector3(centre.x(), centre.y(), own.bounds().low().z());
    Vector3 start = spot.plus(Vector3.Z.times(ABOVE_POINT)).minus(sole);
    Vector3 down = Vector3.Z.times(-1);
    double depth = Math.max(ABOVE_POINT, spot.z() + ABOVE_POINT - ground.bounds().low().z());
    OptionalDouble fall = own.shifted(start).travel(down, depth, ground);
    if (fall.isEmpty() || fall.getAsDouble() == 0) {
      return Optional.empty();
    }
    Vector3 at = start.plus(down.times(fall.getAsDouble()));
    return Optional.of(new Pose(at, turned))
        .filter(any -> !strict || Solids.point(at.plus(sole)).isWithin(RESTING, ground));
  }
}
