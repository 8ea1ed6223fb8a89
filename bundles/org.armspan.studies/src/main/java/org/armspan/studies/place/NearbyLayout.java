package org.armspan.studies.place;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.armspan.cell.AllowedContact;
import org.armspan.cell.BodyName;
import org.armspan.cell.Cell;
import org.armspan.cell.Handling;
import org.armspan.cell.Obstacle;
import org.armspan.cell.Robot;
import org.armspan.check.CellCheck;
import org.armspan.kinematics.Pose;
import org.armspan.scene.Bounds;

/**
 * The part of a large plant that a search must look at. Each pose that it tries makes a cell, which
 * takes as long as the cell has obstacles.
 */
final class NearbyLayout {
  /** Fewer obstacles than this cost less than preparing another scene. */
  private static final int WORTH_LEAVING_OUT = 100;

  private NearbyLayout() {}

  /**
   * The check of the cell without its targets, and without the plain obstacles that lie outside a
   * box. Those that move, or that anything refers to, stay.
   */
  static CellCheck within(Bounds near, CellCheck check, Predicate<Obstacle> moves) {
    Cell bare = check.cell().withTargets(List.of());
    if (bare.obstacles().size() < WORTH_LEAVING_OUT) {
      return check.rearranged(bare);
    }
    Set<String> named = namesIn(bare);
    List<Obstacle> kept =
        bare.obstacles().stream()
            .filter(
                each ->
                    isNear(each, bare, near)
                        || moves.test(each)
                        || isSpecial(each, bare)
                        || each.pieces().stream()
                            .flatMap(piece -> BodyName.of(each, piece).aliases().stream())
                            .anyMatch(named::contains))
            .toList();
    return bare.obstacles().size() - kept.size() < WORTH_LEAVING_OUT
        ? check.rearranged(bare)
        : check.afresh(bare.withObstacles(kept));
  }

  private static boolean isNear(Obstacle obstacle, Cell cell, Bounds near) {
    Pose pose = cell.poseOf(obstacle.placement());
    return obstacle.pieces().stream()
        .map(piece -> Bounds.of(piece.shape(), pose.times(piece.ownerToShape())))
        .anyMatch(box -> box.distanceTo(near) == 0);
  }

  private static boolean isSpecial(Obstacle obstacle, Cell cell) {
    return !obstacle.handling().equals(Handling.NONE)
        || !cell.axesUnder(obstacle.placement().frame()).isEmpty()
        || cell.patterns().stream().anyMatch(pattern -> pattern.makes(obstacle.name()))
        || cell.constraints().stream()
            .flatMap(use -> use.settings().values().stream())
            .anyMatch(value -> value.contains(obstacle.name()));
  }

  private static Set<String> namesIn(Cell cell) {
    Set<String> names = new HashSet<>();
    for (AllowedContact contact : cell.allowedContacts()) {
      names.addAll(List.of(contact.between().first(), contact.between().second()));
    }
    for (Robot robot : cell.robots()) {
      robot.tools().forEach(tool -> tool.stationary().ifPresent(own -> names.add(own.part())));
    }
    return names;
  }
}
