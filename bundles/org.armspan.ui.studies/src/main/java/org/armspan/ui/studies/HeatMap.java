package org.armspan.ui.studies;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.armspan.cell.Cell;
import org.armspan.cell.Colour;
import org.armspan.cell.Obstacle;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Vector3;
import org.armspan.studies.place.FloorMap;
import org.armspan.ui.scene.Drawing;
import org.armspan.ui.scene.Shapes;

/** A {@link FloorMap} as tiles on the floor. Make it off the UI thread. */
final class HeatMap {
  /** In metres: an obstacle that rises no higher may be the floor, and would hide the tiles. */
  private static final double HIGHEST_FLOOR = 0.12;

  /** The score of all targets but one. The step from there shows where all are reached. */
  private static final double ALMOST = 0.7;

  private static final int MOST_LEGEND_STEPS = 20;
  private static final double OPACITY = 0.8;
  private static final double TILE = 0.95;
  private static final Colour BLOCKED = new Colour(0.22, 0.26, 0.31, 0.45);

  private final double level;
  private final List<Vector3> middles;
  private final List<Drawing> fresh;
  private final List<Drawing> stale;

  /** A click on a square of the fresh map goes to a consumer. */
  HeatMap(Cell cell, FloorMap floor, Consumer<FloorMap.Tile> clicked) {
    level =
        cell.obstacles().stream()
            .mapToDouble(obstacle -> topOf(cell, obstacle))
            .filter(top -> top <= HIGHEST_FLOOR)
            .max()
            .orElse(0);
    Map<Vector3, FloorMap.Tile> squares = new HashMap<>();
    floor.tiles().forEach(tile -> squares.put(middleOf(tile), tile));
    middles = floor.tiles().stream().map(this::middleOf).toList();
    fresh =
        drawings(
            floor,
            new ScoreColours(false),
            Optional.of(middle -> clicked.accept(Objects.requireNonNull(squares.get(middle)))));
    stale = drawings(floor, new ScoreColours(true), Optional.empty());
  }

  List<Drawing> drawings(boolean isStale) {
    return isStale ? stale : fresh;
  }

  /** The point of the map below another. */
  Vector3 below(Vector3 point) {
    double z =
        middles.stream()
            .min(Comparator.comparingDouble(each -> each.minus(point).across(Vector3.Z).length()))
            .map(Vector3::z)
            .orElse(level);
    return new Vector3(point.x(), point.y(), z);
  }

  /** On the table that carries the base there, or else on the floor. */
  private Vector3 middleOf(FloorMap.Tile tile) {
    Vector3 centre = tile.centre();
    return new Vector3(centre.x(), centre.y(), Double.isFinite(centre.z()) ? centre.z() : level);
  }

  private static double topOf(Cell cell, Obstacle obstacle) {
    Pose pose = cell.poseOf(obstacle.placement());
    return pose.position().z()
        + Shapes.reach(obstacle.pieces(), pose.rotation().inverse().times(Vector3.Z));
  }

  private List<Drawing> drawings(
      FloorMap floor, ScoreColours shades, Optional<Consumer<Vector3>> clicked) {
    List<Drawing.Dot> tiles =
        floor.tiles().stream()
            .filter(tile -> tile.blocked() || tile.reached() > 0)
            .map(
                tile ->
                    new Drawing.Dot(
                        middleOf(tile),
                        tile.blocked()
                            ? BLOCKED
                            : shades.of(scoreOf(tile.reached(), floor.total()), OPACITY)))
            .toList();
    int steps = Math.max(1, Math.min(floor.total(), MOST_LEGEND_STEPS));
    return List.of(
        new Drawing.Tiles(
            tiles,
            Vector3.X.times(TILE * floor.spacing()),
            Vector3.Y.times(TILE * floor.spacing()),
            clicked),
        shades.legend(
            "Targets reached; grey is blocked",
            steps - 1,
            step -> scoreOf(step + 1, steps),
            floor.total() > 1 ? "1" : "all",
            "all " + floor.total()));
  }

  private static double scoreOf(int reached, int total) {
    return reached >= total ? 1 : ALMOST * (reached - 1) / Math.max(1, total - 2);
  }
}
