package org.armspan.document.edit;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.armspan.cell.Placement;
import org.armspan.cell.Robot;
import org.armspan.document.draft.Draft;
import org.armspan.document.draft.GoalValues;
import org.armspan.document.key.FrameKeys;
import org.armspan.document.key.Keys;
import org.armspan.document.key.ShapeKeys;
import org.armspan.document.key.TargetKeys;
import org.armspan.document.key.ToolKeys;
import org.armspan.ik.Goal;
import org.armspan.io.InputException;
import org.armspan.io.key.Entry;
import org.armspan.io.key.Key;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Rotation;
import org.armspan.kinematics.Vector3;

/** Where items are, and the edits that move them. A robot's flange counts as at its home. */
public final class Placing {
  /** In metres. Points nearer to each other, or to one line, give no direction. */
  private static final double LEAST_SPREAD = 1e-4;

  private Placing() {}

  /** An item's pose in what carries it; for a tool, that of its centre point. */
  public static Pose local(Draft draft, Item item) {
    return item.kind() == Kind.TARGET
        ? poseOf(draft.cell().targets().get(item.index()).goal())
        : item.in(draft.root()).get(poseKey(item));
  }

  public static Pose inCell(Draft draft, Item item) {
    return carrier(draft, item).times(local(draft, item));
  }

  /** A pose that meets a goal. What the goal leaves free is as for a tool that points down. */
  public static Pose poseOf(Goal goal) {
    if (goal instanceof Goal.FullPose full) {
      return full.pose();
    }
    Vector3 z = goal instanceof Goal.Pointing pointing ? pointing.direction() : Vector3.Z.times(-1);
    Vector3 level = Vector3.Z.cross(z);
    Vector3 y = level.length() < LEAST_SPREAD ? Vector3.Y.across(z).unit() : level.unit();
    return new Pose(goal.position(), new Rotation(y.cross(z), y, z));
  }

  /** The pose in the cell of a frame of a name, or of the cell's own. */
  public static Pose ofFrame(Draft draft, Optional<String> frame) {
    return draft.cell().poseOf(new Placement(frame, Pose.IDENTITY));
  }

  /** Changes the {@link #local} pose of each of some items. */
  public static Edit changing(List<Item> items, BiFunction<Item, Pose, Pose> change) {
    return draft -> {
      Entry cell = draft.root();
      for (Item item : OwnFrames.posedBy(draft.root(), items)) {
        // A frame that the user has placed is no stand-in any more.
        cell =
            withLocal(cell, item, change.apply(item, local(draft, item)))
                .changing(item.at(), own -> own.without(FrameKeys.STAND_IN));
      }
      return new Edit.Result(cell);
    };
  }

  /** Gives each of some targets the goal that is made of its {@link #local} pose. */
  public static Edit withGoals(List<Item> targets, Function<Pose, Goal> goalOf) {
    return draft -> {
      Entry cell = draft.root();
      for (Item item : targets) {
        cell =
            cell.changing(
                item.at(), own -> GoalValues.withGoal(own, goalOf.apply(local(draft, item))));
      }
      return new Edit.Result(cell);
    };
  }

  /** Moves items as one body, by a motion in the cell's frame. */
  public static Edit moving(List<Item> items, Pose motion) {
    return draft ->
        changing(
                uncarried(draft.root(), OwnFrames.posedBy(draft.root(), items)),
                (item, pose) -> {
                  Pose carrier = carrier(draft, item);
                  return carrier.inverse().times(motion).times(carrier).times(pose);
                })
            .applyTo(draft);
  }

  /**
   * Moves items as one body, by amounts along and about some axes.
   *
   * @param cellToAxes their origin is what the items turn about
   * @param angles in radians: about x, then y, then z. The shift comes last
   */
  public static Edit movingBy(List<Item> items, Pose cellToAxes, Vector3 shift, Vector3 angles) {
    Pose amount = new Pose(shift, Rotation.ofRollPitchYaw(angles.x(), angles.y(), angles.z()));
    return moving(items, cellToAxes.times(amount).times(cellToAxes.inverse()));
  }

  /** Puts items in a frame, or in the cell's own, without moving them. */
  public static Edit intoFrame(List<Item> items, Optional<String> frame) {
    return draft -> {
      Entry cell = draft.root();
      Pose frameToCell = ofFrame(draft, frame).inverse();
      for (Item item : OwnFrames.posedBy(draft.root(), items)) {
        cell = withLocal(cell, item, frameToCell.times(inCell(draft, item)));
        cell = cell.changing(item.at(), own -> own.with(Keys.FRAME, frame));
      }
      return new Edit.Result(cell);
    };
  }

  /** Puts items in a new frame, which lies where the first of them does, square to the cell. */
  public static Edit grouping(List<Item> items) {
    return draft -> {
      List<Item> members =
          uncarried(
              draft.root(),
              OwnFrames.posedBy(draft.root(), items.stream().map(Item::outermost).toList()));
      Pose origin = new Pose(inCell(draft, members.get(0)).position(), Rotation.IDENTITY);
      Optional<String> outer = members.get(0).in(draft.root()).text(Keys.FRAME);
      String name = new FreshNames(draft.root(), Kind.FRAME).take("frame");
      Entry frame = Entry.EMPTY.with(Keys.NAME, name).with(Keys.FRAME, outer);
      return Adding.of(
              Kind.FRAME, frame.with(Keys.POSE, ofFrame(draft, outer).inverse().times(origin)))
          .then(added -> intoFrame(members, Optional.of(name)))
          .applyTo(draft);
    };
  }

  /** The frame with an origin, a point on its x axis, and one on the side of its y axis. */
  public static Pose through(Vector3 origin, Vector3 onX, Vector3 towardsY) throws InputException {
    Vector3 x = onX.minus(origin);
    if (x.length() < LEAST_SPREAD
        || towardsY.minus(origin).across(x.unit()).length() < LEAST_SPREAD) {
      throw new InputException("the three points lie on one line, so they give no frame");
    }
    Vector3 y = towardsY.minus(origin).across(x.unit()).unit();
    return new Pose(origin, new Rotation(x.unit(), y, x.unit().cross(y)));
  }

  /** Those of some items that no other of them carries. A tool's shapes do not follow its TCP. */
  static List<Item> uncarried(Entry cell, List<Item> items) {
    List<Item> carriers =
        items.stream()
            .filter(item -> item.kind() != Kind.TARGET && item.kind() != Kind.TOOL)
            .toList();
    return items.stream()
        .filter(item -> item.kind().isPlaced())
        .filter(
            item ->
                carriers.stream()
                    .noneMatch(other -> !other.equals(item) && item.isCarriedBy(other, cell)))
        .toList();
  }

  /** A target keeps what it leaves free. A joint target goes only where its robot does. */
  static Entry withLocal(Entry cell, Item item, Pose pose) {
    return cell.changing(
        item.at(),
        own -> {
          if (own.has(TargetKeys.JOINTS) && item.kind() == Kind.TARGET) {
            return own;
          } else if (item.kind() != Kind.TARGET || !own.has(TargetKeys.POSITION)) {
            return own.without(ShapeKeys.OWN_FRAME).with(poseKey(item), pose);
          }
          return GoalValues.withGoal(
              own,
              own.has(TargetKeys.DIRECTION)
                  ? new Goal.Pointing(pose.position(), pose.rotation().zAxis())
                  : new Goal.Point(pose.position()));
        });
  }

  /** The pose in the cell of the frame that an item's own pose is given in. */
  static Pose carrier(Draft draft, Item item) {
    if (item.within(Kind.TOOL).isPresent()) {
      Robot robot = draft.cell().robots().get(item.outermost().index());
      return draft
          .cell()
          .poseOf(robot.placement())
          .times(robot.model().chain().forward(robot.restPosture()));
    }
    return item.owner()
        .map(owner -> inCell(draft, owner))
        .orElseGet(() -> ofFrame(draft, item.in(draft.root()).text(Keys.FRAME)));
  }

  private static Key<Pose> poseKey(Item item) {
    return item.kind() == Kind.TOOL ? ToolKeys.TCP : Keys.POSE;
  }
}
