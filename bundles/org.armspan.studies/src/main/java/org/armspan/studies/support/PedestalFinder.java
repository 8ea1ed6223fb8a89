package org.armspan.studies.support;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.armspan.cell.Cell;
import org.armspan.cell.Obstacle;
import org.armspan.cell.Robot;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Vector3;
import org.armspan.scene.BaseContacts;
import org.armspan.scene.Bounds;
import org.armspan.scene.Proximity;
import org.armspan.scene.Scene;
import org.armspan.studies.internal.NestedFrames;

/**
 * Tells a pedestal from a table, a wall or a machine by its shape, so that it may have any name and
 * come from any file: its top is not much wider than the base, and it carries nothing else.
 */
final class PedestalFinder {
  /** In metres: a top that reaches further past the base on any side is a table's. */
  private static final double WIDEST_RIM = 0.25;

  /** In metres: how far a foot may reach past the base, besides the base's own width. */
  private static final double WIDEST_FOOT = 0.4;

  private static final int MOST_STACKED = 4;

  private final Cell cell;
  private final Robot robot;
  private final Feelers feelers;
  private final Pose base;
  private final Bounds baseBox;

  PedestalFinder(Scene scene, Robot robot) {
    cell = scene.cell();
    this.robot = robot;
    feelers = new Feelers(scene, robot);
    base = cell.poseOf(robot.placement());
    baseBox = BaseSupport.boxOfBase(robot);
  }

  /** A carriage is as narrow as a pedestal, but it cannot leave its rail. */
  Optional<Pedestal> find() {
    if (!cell.axesUnder(robot.placement().frame()).isEmpty()) {
      return Optional.empty();
    }
    List<Obstacle> stack = new ArrayList<>();
    double height = 0;
    while (stack.size() < MOST_STACKED) {
      Pose level = base.times(Pose.at(0, 0, -height));
      List<Obstacle> next =
          feelers.underAny(level, Feelers.soleOf(baseBox, 1)).stream()
              .map(cell::obstacle)
              .filter(each -> !stack.contains(each))
              .toList();
      if (next.isEmpty() || !next.stream().allMatch(each -> isColumn(each, level))) {
        break;
      }
      stack.addAll(next);
      height = -Pedestal.boundsOf(Pedestal.shapesOf(cell, stack, base)).low().z();
    }
    return stack.isEmpty() || carriesMore(stack)
        ? Optional.empty()
        : withItsFrame(stack, Math.rint(height * 1e9) / 1e9);
  }

  private boolean isColumn(Obstacle obstacle, Pose top) {
    Bounds box = Pedestal.boundsOf(Pedestal.shapesOf(cell, List.of(obstacle), top));
    Bounds widest = baseBox.grown(WIDEST_FOOT + Math.max(baseBox.x().width(), baseBox.y().width()));
    Bounds rim = baseBox.grown(WIDEST_RIM + 4 * Feelers.GAP);
    return Feelers.soleOf(box, 1).stream()
            .allMatch(corner -> widest.x().contains(corner.x()) && widest.y().contains(corner.y()))
        && Stream.concat(
                Stream.of(rim.low().x(), rim.high().x()).map(Vector3.X::times),
                Stream.of(rim.low().y(), rim.high().y()).map(Vector3.Y::times))
            .noneMatch(point -> feelers.under(top, point).contains(obstacle.name()))
        && !obstacle.name().equals(BaseContacts.FLOOR)
        && !obstacle.assembly().tied()
        && obstacle.handling().roles().isEmpty()
        && cell.axesUnder(obstacle.placement().frame()).isEmpty()
        && cell.patterns().stream().noneMatch(pattern -> pattern.makes(obstacle.name()));
  }

  /** What rests on it is touched when it rises, and not when it sinks. */
  private boolean carriesMore(List<Obstacle> stack) {
    Set<String> own = new HashSet<>(Set.of(robot.name()));
    stack.forEach(part -> own.add(part.name()));
    Proximity others =
        feelers.against(Pedestal.shapesOf(cell, stack, base), body -> !own.contains(body.owner()));
    Set<String> resting = feelers.touched(others, base.times(Pose.at(0, 0, Feelers.GAP)));
    resting.removeAll(feelers.touched(others, base.times(Pose.at(0, 0, -Feelers.GAP))));
    return !resting.isEmpty();
  }

  /** A piece of equipment is a frame with an obstacle of the same name, and moves as a whole. */
  private Optional<Pedestal> withItsFrame(List<Obstacle> stack, double height) {
    Pose foot = base.times(Pose.at(0, 0, -height));
    boolean named = stack.stream().anyMatch(this::isNamedByRule);
    Optional<String> frame =
        stack.stream()
            .filter(part -> part.placement().frame().equals(Optional.of(part.name())))
            .map(Obstacle::name)
            .findFirst();
    if (frame.isEmpty()) {
      return Optional.of(new Pedestal(stack, frame, foot, height, !named));
    }
    Set<String> frames = NestedFrames.within(cell, frame.get());
    Predicate<Optional<String>> inside = own -> own.filter(frames::contains).isPresent();
    if (cell.targets().stream().map(cell::frameOfGoal).anyMatch(inside)
        || cell.robots().stream()
            .anyMatch(
                other ->
                    !other.name().equals(robot.name()) && inside.test(other.placement().frame()))) {
      return Optional.empty();
    }
    List<Obstacle> parts =
        Stream.concat(
                stack.stream(),
                cell.obstacles().stream().filter(each -> inside.test(each.placement().frame())))
            .distinct()
            .toList();
    return Optional.of(
        new Pedestal(parts, frame, foot, height, !named && parts.size() == stack.size()));
  }

  private boolean isNamedByRule(Obstacle part) {
    return cell.constraints().stream()
        .flatMap(use -> use.settings().values().stream())
        .anyMatch(value -> value.contains(part.name()));
  }
}
