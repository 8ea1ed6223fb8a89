package org.armspan.studies.place;

import java.util.List;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Vector3;

/**
 * How many targets are reached from each square of the floor, at one height and mounting and the
 * best of some yaws.
 *
 * @param spacing in metres: the edge of a square
 * @param total the number of targets
 * @param tiles none where nothing would carry the base
 */
public record FloorMap(double spacing, int total, List<Tile> tiles) {
  /**
   * One square.
   *
   * @param pose of the base or frame, in the cell's frame: at the centre, or as near to it as a
   *     surface carries it
   * @param centre on the floor or the table that an upright base stands on; else its z is minus
   *     infinity
   * @param blocked whether the base, its pedestal or the fixture itself would collide there
   */
  public record Tile(Pose pose, Vector3 centre, int reached, boolean blocked) {}

  public FloorMap {
    tiles = List.copyOf(tiles);
  }
}
