package org.armspan.document.equipment;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.armspan.cell.Cell;
import org.armspan.cell.Obstacle;
import org.armspan.cell.Robot;
import org.armspan.io.InputException;
import org.armspan.io.key.Entry;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Rotation;
import org.armspan.kinematics.Vector3;
import org.armspan.scene.Bounds;
import org.armspan.scene.SceneBody;

/** Finds room on the floor for a new piece of equipment. */
public final class FloorSpace {
  /** In metres: the room that it leaves around itself, and the step between the places tried. */
  private static final double GAP = 0.3;

  private static final double STEP = 0.2;

  /** In metres: it keeps this much further from a robot's base. */
  private static final double ROBOT_ROOM = 0.5;

  /** The type whose door faces its −y. */
  private static final String WITH_DOORWAY = "machine";

  private static final int RINGS = 150;
  private static final int[][] WAYS = {
    {1, 0}, {0, 1}, {0, -1}, {-1, 0}, {1, 1}, {1, -1}, {-1, 1}, {-1, -1}
  };

  private FloorSpace() {}

  /**
   * The nearest point to the cell's origin at which some bodies are clear of all that stands there,
   * or else that origin. Each shape counts by itself, so a fence goes around what it fits around.
   */
  public static Vector3 spotFor(Cell cell, List<SceneBody> bodies) {
    List<Bounds> taken = takenIn(cell);
    List<Bounds> own = boxesOf(bodies).toList();
    return IntStream.range(0, RINGS)
        .boxed()
        .flatMap(
            ring -> Stream.of(WAYS).map(way -> new Vector3(way[0], way[1], 0).times(ring * STEP)))
        .filter(spot -> own.stream().allMatch(box -> isClear(box, spot, taken)))
        .findFirst()
        .orElse(Vector3.ZERO);
  }

  /**
   * A free place for a piece. One with a doorway faces the first robot, from beside it if it can,
   * since the arm rests in front. Any other goes to its {@link #spotFor spot}.
   */
  public static Pose placeFor(Cell cell, Offer offer, Entry values) throws InputException {
    List<SceneBody> bodies = Addition.bodiesOf(offer, values);
    Pose plain = new Pose(spotFor(cell, bodies), Rotation.IDENTITY);
    if (cell.robots().isEmpty()
        || !(offer instanceof Offer.Typed && offer.name().equals(WITH_DOORWAY))) {
      return plain;
    }
    Vector3 base = cell.poseOf(cell.robots().get(0).placement()).position().across(Vector3.Z);
    List<Bounds> taken = takenIn(cell);
    List<Bounds> own = boxesOf(bodies).toList();
    return IntStream.range(0, RINGS)
        .boxed()
        .flatMap(
            ring ->
                IntStream.of(0, 2, 3, 1)
                    .mapToObj(
                        quarters ->
                            new Pose(base, Rotation.about(Vector3.Z, quarters * Math.PI / 2)))
                    .map(facing -> facing.times(Pose.at(0, ring * STEP / 2, 0))))
        .filter(
            pose -> own.stream().allMatch(box -> isClear(box.movedBy(pose), Vector3.ZERO, taken)))
        .findFirst()
        .orElse(plain);
  }

  private static List<Bounds> takenIn(Cell cell) {
    List<Bounds> taken = new ArrayList<>();
    for (Obstacle obstacle : cell.obstacles()) {
      boxesOf(SceneBody.of(obstacle, cell.poseOf(obstacle.placement())))
          .filter(box -> box.high().z() > GAP / 100)
          .forEach(taken::add);
    }
    for (Robot robot : cell.robots()) {
      taken.add(Bounds.of(List.of(cell.poseOf(robot.placement()).position())).grown(ROBOT_ROOM));
    }
    return taken;
  }

  private static boolean isClear(Bounds box, Vector3 shift, List<Bounds> taken) {
    Bounds moved = new Bounds(box.low().plus(shift), box.high().plus(shift));
    return taken.stream().allMatch(other -> other.distanceTo(moved) >= GAP);
  }

  /** Each reaches down to the floor, so that nothing is put under a table or a robot. */
  private static Stream<Bounds> boxesOf(List<SceneBody> bodies) {
    return bodies.stream()
        .flatMap(
            body ->
                body.pieces().stream()
                    .map(
                        piece -> Bounds.of(piece.shape(), body.pose().times(piece.ownerToShape()))))
        .map(box -> Bounds.of(List.of(box.low(), box.high(), box.low().across(Vector3.Z))));
  }
}
