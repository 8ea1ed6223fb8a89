package org.armspan.studies.support;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.armspan.cell.BodyName;
import org.armspan.cell.Cell;
import org.armspan.cell.Obstacle;
import org.armspan.cell.Piece;
import org.armspan.cell.Placement;
import org.armspan.cell.Robot;
import org.armspan.collision.Box;
import org.armspan.ik.Amounts;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Rotation;
import org.armspan.scene.BaseContacts;
import org.armspan.scene.Bounds;
import org.armspan.scene.Memo;
import org.armspan.studies.Change;
import org.armspan.studies.internal.FootprintCheck;
import org.armspan.studies.internal.NestedFrames;

/** Makes the change that takes a robot to another seat, with the pedestal that it needs there. */
final class Relocation {
  /** In metres: heights that differ by less are one. */
  static final double SAME_HEIGHT = 1e-6;

  /** In metres: the sides of a new pedestal are rounded up to this. */
  private static final double SIZE_STEP = 0.01;

  private static final int MOST_KEPT = 2000;

  /** What becomes of the pedestal at some height. */
  private enum Fate {
    NONE,
    KEPT,
    STRETCHED,
    NEW
  }

  /**
   * The pedestal of one height.
   *
   * @param parts the present one's, as they are at that height; else empty
   * @param shapes in the frame of its foot
   */
  private record Column(Fate fate, List<Obstacle> parts, List<Piece> shapes) {}

  private final Cell cell;
  private final Robot robot;
  private final Optional<Pedestal> pedestal;
  private final Bounds baseBox;
  private final Set<String> presentSurfaces;
  private final String freeName;
  private final Memo<Double, Column> columns = new Memo<>(MOST_KEPT);

  /** For a robot whose base lies on some obstacles now, and so needs no more leave to. */
  Relocation(Cell cell, Robot robot, Optional<Pedestal> pedestal, Set<String> presentSurfaces) {
    this.cell = cell;
    this.robot = robot;
    this.pedestal = pedestal;
    this.presentSurfaces = presentSurfaces;
    baseBox = BaseSupport.boxOfBase(robot);
    Set<String> taken = new HashSet<>();
    cell.bodies().forEach(body -> taken.addAll(body.path()));
    cell.frames().forEach(frame -> taken.add(frame.name()));
    cell.zones().forEach(zone -> taken.add(zone.name()));
    freeName =
        Stream.concat(
                Stream.of("pedestal", robot.name() + "-pedestal"),
                IntStream.iterate(2, i -> i + 1).mapToObj(i -> "pedestal" + i))
            .filter(name -> !taken.contains(name))
            .findFirst()
            .orElseThrow();
  }

  /** The shapes of the pedestal of a height, in the frame of its foot; none for zero. */
  List<Piece> shapesAt(double lift) {
    return columnAt(lift).shapes();
  }

  private Column columnAt(double lift) {
    return columns.get(lift, () -> newColumn(lift));
  }

  private Column newColumn(double lift) {
    if (lift < SAME_HEIGHT) {
      return new Column(Fate.NONE, List.of(), List.of());
    }
    if (pedestal.isPresent()) {
      Pedestal own = pedestal.get();
      boolean same = Math.abs(lift - own.height()) < SAME_HEIGHT;
      Optional<List<Obstacle>> parts =
          same ? Optional.of(own.parts()) : own.stretchedTo(lift, cell);
      if (parts.isPresent()) {
        return new Column(
            same ? Fate.KEPT : Fate.STRETCHED,
            parts.get(),
            Pedestal.shapesOf(cell, parts.get(), own.foot()));
      }
    }
    Box block = new Box(roundedUp(baseBox.x().width()), roundedUp(baseBox.y().width()), lift);
    Pose middle =
        Pose.at(millimetres(baseBox.x().middle()), millimetres(baseBox.y().middle()), lift / 2);
    return new Column(Fate.NEW, List.of(), List.of(new Piece(block, middle)));
  }

  private static double roundedUp(double side) {
    return Math.ceil(side / SIZE_STEP - 1e-9) * SIZE_STEP;
  }

  private static double millimetres(double length) {
    return Math.rint(length * 1e3) / 1e3;
  }

  /** The old pedestal goes last, since the file then loses the frames that the others refer to. */
  Change changeTo(SeatedBase to) {
    Column column = columnAt(to.seat().lift());
    List<Change> steps = new ArrayList<>();
    Pose robotsFrame = frameOf(robot.placement());
    if (!column.parts().isEmpty()) {
      robotsFrame = carry(pedestal.orElseThrow(), column, to, steps);
    }
    steps.add(new Change.MoveRobot(robot.name(), robotsFrame.inverse().times(to.pose())));
    if (column.fate() == Fate.NEW) {
      Piece block = column.shapes().get(0);
      Pose local = robotsFrame.inverse().times(to.foot()).times(block.ownerToShape());
      steps.add(
          new Change.AddBlock(
              freeName, new Placement(robot.placement().frame(), local), (Box) block.shape()));
      allowStandingOn(freeName, steps);
    } else if (column.fate() == Fate.NONE) {
      to.seat()
          .surface()
          .filter(name -> !presentSurfaces.contains(name))
          .ifPresent(name -> allowStandingOn(name, steps));
    }
    if (column.parts().isEmpty()) {
      pedestal.ifPresent(own -> steps.add(new Change.RemoveObstacles(own.names())));
    }
    return steps.size() == 1 ? steps.get(0) : new Change.Several(steps);
  }

  /** Adds the steps that take the pedestal along, and gives the pose of the robot's frame then. */
  private Pose carry(Pedestal own, Column column, SeatedBase to, List<Change> steps) {
    Pose motion = to.foot().times(own.foot().inverse());
    Set<String> frames = own.frame().map(name -> NestedFrames.within(cell, name)).orElse(Set.of());
    own.frame()
        .ifPresent(name -> steps.add(new Change.MoveFrame(name, moved(placementOf(name), motion))));
    for (Obstacle part : own.parts()) {
      if (part.placement().frame().filter(frames::contains).isEmpty()) {
        steps.add(new Change.MoveObstacle(part.name(), moved(part.placement(), motion)));
      }
    }
    double rise = to.seat().lift() - own.height();
    if (column.fate() == Fate.STRETCHED) {
      column
          .parts()
          .forEach(part -> steps.add(new Change.Reshape(part.name(), part.pieces(), rise)));
    }
    Optional<String> mount = robot.placement().frame().filter(frames::contains);
    if (mount.isEmpty()) {
      return frameOf(robot.placement());
    }
    while (!mount.equals(own.frame())
        && !placementOf(mount.orElseThrow()).frame().equals(own.frame())) {
      mount = placementOf(mount.orElseThrow()).frame();
    }
    if (column.fate() == Fate.STRETCHED && !mount.equals(own.frame())) {
      Pose raise = new Pose(own.foot().rotation().zAxis().times(rise), Rotation.IDENTITY);
      steps.add(
          new Change.MoveFrame(
              mount.orElseThrow(), moved(placementOf(mount.orElseThrow()), raise)));
      return motion.times(raise).times(frameOf(robot.placement()));
    }
    return motion.times(frameOf(robot.placement()));
  }

  private void allowStandingOn(String obstacle, List<Change> steps) {
    BodyName surface = new BodyName(List.of(obstacle));
    for (BodyName link : BaseContacts.linksOf(robot)) {
      if (!FootprintCheck.mayTouch(cell, link, surface)) {
        steps.add(new Change.AllowContact(link.toString(), obstacle));
      }
    }
  }

  private Placement placementOf(String frame) {
    return NestedFrames.named(cell, frame).placement();
  }

  private Pose frameOf(Placement placement) {
    return cell.poseOf(new Placement(placement.frame(), Pose.IDENTITY));
  }

  /** A placement's pose in its own frame, after a motion in the cell's. */
  private Pose moved(Placement placement, Pose motion) {
    return frameOf(placement).inverse().times(motion).times(cell.poseOf(placement));
  }

  /** Such as "table" or "pedestal, made 450 mm high, on floor". */
  String standsOn(Seat seat) {
    Fate fate = columnAt(seat.lift()).fate();
    String name = pedestal.map(Pedestal::name).orElse("");
    String high = Amounts.length(seat.lift()) + " high";
    String on = seat.surface().map(" on "::concat).orElse("");
    String without = pedestal.isPresent() ? ", without " + name : "";
    return switch (fate) {
      case NONE -> seat.surface().orElse(BaseSupport.NOTHING) + without;
      case KEPT -> name + on;
      case STRETCHED -> name + ", made " + high + (on.isEmpty() ? "" : "," + on);
      case NEW -> "a new pedestal " + high + on + without;
    };
  }

  /** Words to follow those of a move, such as ", with "riser""; empty if only the robot moves. */
  String alsoDoes(Seat seat) {
    String name = pedestal.map(own -> '"' + own.name() + '"').orElse("");
    String high = Amounts.length(seat.lift()) + " high";
    return switch (columnAt(seat.lift()).fate()) {
      case NONE -> name.isEmpty() ? "" : ", and remove " + name;
      case KEPT -> ", with " + name;
      case STRETCHED -> ", and make " + name + " " + high;
      case NEW -> ", onto a new pedestal " + high + (name.isEmpty() ? "" : " in place of " + name);
    };
  }
}
