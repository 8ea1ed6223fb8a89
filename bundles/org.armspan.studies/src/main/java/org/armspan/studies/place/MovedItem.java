package org.armspan.studies.place;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.armspan.cell.Cell;
import org.armspan.cell.Obstacle;
import org.armspan.cell.Placement;
import org.armspan.cell.Robot;
import org.armspan.kinematics.Pose;
import org.armspan.studies.internal.NestedFrames;

/**
 * The robot or the frame that is being placed.
 *
 * @param placement its present one
 * @param frames those that move with it
 */
record MovedItem(String name, boolean isRobot, Placement placement, Set<String> frames) {
  static MovedItem of(Robot robot) {
    return new MovedItem(robot.name(), true, robot.placement(), Set.of());
  }

  /**
   * A frame of a cell.
   *
   * @throws IllegalArgumentException if there is none of that name
   */
  static MovedItem ofFrame(Cell cell, String name) {
    cell.poseOf(new Placement(Optional.of(name), Pose.IDENTITY));
    return new MovedItem(
        name, false, NestedFrames.named(cell, name).placement(), NestedFrames.within(cell, name));
  }

  boolean carries(Robot robot) {
    return isRobot ? robot.name().equals(name) : carries(robot.placement().frame());
  }

  /** Whether what is placed in a frame moves with it. */
  boolean carries(Optional<String> frame) {
    return frame.filter(frames::contains).isPresent();
  }

  /** The names of the robots and obstacles that move with it. */
  Set<String> load(Cell cell) {
    return Stream.concat(
            cell.robots().stream().filter(this::carries).map(Robot::name),
            cell.obstacles().stream()
                .filter(obstacle -> carries(obstacle.placement().frame()))
                .map(Obstacle::name))
        .collect(Collectors.toSet());
  }

  /** The pose of the frame that it is placed in, at a setting of the external axes. */
  Pose carrier(Cell cell, Map<String, Double> axes) {
    return cell.poseOf(new Placement(placement.frame(), Pose.IDENTITY), axes);
  }
}
