package org.armspan.document.edit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.armspan.cell.Cell;
import org.armspan.cell.ConstraintUse;
import org.armspan.cell.Piece;
import org.armspan.cell.Placement;
import org.armspan.cell.Program;
import org.armspan.cell.Robot;
import org.armspan.cell.Tool;
import org.armspan.collision.Cylinder;
import org.armspan.document.draft.Draft;
import org.armspan.document.draft.GoalValues;
import org.armspan.document.key.EquipmentKeys;
import org.armspan.document.key.Keys;
import org.armspan.document.key.RobotKeys;
import org.armspan.document.key.RuleKeys;
import org.armspan.document.key.ShapeKeys;
import org.armspan.document.key.ToolKeys;
import org.armspan.io.InputException;
import org.armspan.io.json.Address;
import org.armspan.io.key.Entry;
import org.armspan.io.key.Key;
import org.armspan.io.key.ValueType;
import org.armspan.kinematics.Pose;

/**
 * Writes a changed {@link Cell} back into its file, so that a change which is made on the cell's
 * values, as a study makes it, needs no second form. Only what differs is written, and it is then
 * selected.
 */
public final class Differences {

  private final Draft draft;
  private final List<Item> changed = new ArrayList<>();
  private Entry root;

  private Differences(Draft draft) {
    this.draft = draft;
    root = draft.root();
  }

  /**
   * The edit after which the file reads as a changed cell. The change may move frames, robots and
   * obstacles, give targets other goals, alter tools, and set the numbers and weights of
   * constraints.
   */
  public static Edit of(UnaryOperator<Cell> change) {
    return draft -> {
      Differences written = new Differences(draft);
      written.write(draft.cell(), changed(draft, change));
      return written.changed.isEmpty()
          ? new Edit.Result(written.root)
          : new Edit.Result(written.root, written.changed.stream().distinct().toList());
    };
  }

  /**
   * Likewise for a change that gives a robot another model, of which the cell's values do not say
   * where it came from. The allowed contacts are left to {@link Standing#through}.
   */
  static Edit ofModel(Item robot, String source, UnaryOperator<Cell> change) {
    return draft -> {
      Cell after = changed(draft, change).withAllowedContacts(List.of());
      Differences written = new Differences(draft);
      written.change(robot, own -> own.with(RobotKeys.MODEL, source));
      RobotKeys.OF_ONE_MODEL.keys().forEach(key -> written.change(robot, own -> own.without(key)));
      Robot next = after.robots().get(robot.index());
      if (next.model().controller().isPresent()) {
        Entry numbers =
            ControllerNumbers.portable(robot.in(draft.root()).inner(RobotKeys.CONTROLLER));
        written.change(robot, own -> own.withInner(RobotKeys.CONTROLLER, numbers));
      }
      next.home()
          .ifPresent(
              home ->
                  written.change(
                      robot, own -> GoalValues.withHome(own, next.model().chain(), home)));
      Cell before = draft.cell().withAllowedContacts(List.of());
      each(Kind.PROGRAM, before.programs(), after.programs(), written::program);
      written.write(before.withPrograms(List.of()).with(next), after.withPrograms(List.of()));
      return new Edit.Result(written.root);
    };
  }

  private static Cell changed(Draft draft, UnaryOperator<Cell> change) throws InputException {
    try {
      return change.apply(draft.cell());
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      throw new InputException("what this would change is no longer in the cell");
    }
  }

  /** It may have lost its home. */
  private void program(Item item, Program old, Program next) {
    require(next.home().isEmpty() && old.steps().equals(next.steps()), item);
    change(item, own -> own.without(Keys.HOME));
  }

  private void write(Cell before, Cell after) {
    each(
        Kind.FRAME,
        before.frames(),
        after.frames(),
        (item, old, next) ->
            place(item, next.placement(), old.withPlacement(next.placement()).equals(next)));
    each(
        Kind.OBSTACLE,
        before.obstacles(),
        after.obstacles(),
        (item, old, next) ->
            place(item, next.placement(), old.withPlacement(next.placement()).equals(next)));
    each(Kind.ROBOT, before.robots(), after.robots(), this::robot);
    each(
        Kind.TARGET,
        before.targets(),
        after.targets(),
        (item, old, next) -> {
          require(old.asPose().withGoal(next.goal()).equals(next), item);
          change(item, own -> GoalValues.withGoal(own, next.goal()));
        });
    each(Kind.CONSTRAINT, before.constraints(), after.constraints(), this::constraint);
    require(
        before.zones().equals(after.zones())
            && before.allowedContacts().equals(after.allowedContacts())
            && before.programs().equals(after.programs())
            && before.solver().equals(after.solver()),
        "the cell");
  }

  /** Writes one thing that differs. */
  private interface Writer<T> {
    void write(Item item, T old, T next);
  }

  private static <T> void each(Kind kind, List<T> before, List<T> after, Writer<T> writer) {
    require(before.size() == after.size(), kind);
    for (int i = 0; i < before.size(); i++) {
      if (!Objects.equals(before.get(i), after.get(i))) {
        writer.write(Item.of(kind, i), before.get(i), after.get(i));
      }
    }
  }

  /** A difference that cannot be written is a bug, and must not be dropped silently. */
  private static void require(boolean writable, Object what) {
    if (!writable) {
      throw new IllegalStateException("this change of " + what + " cannot be written");
    }
  }

  private void change(Item item, UnaryOperator<Entry> change) {
    root = root.changing(item.at(), change);
    changed.add(item);
  }

  private void place(Item item, Placement placement, boolean nothingElseDiffers) {
    require(nothingElseDiffers, item);
    // An obstacle that was judged away from its own frame leaves that behind.
    change(
        item,
        own ->
            own.without(ShapeKeys.OWN_FRAME)
                .with(Keys.FRAME, placement.frame())
                .with(Keys.POSE, placement.pose()));
  }

  private void constraint(Item item, ConstraintUse old, ConstraintUse next) {
    require(
        old.type().equals(next.type())
            && old.scope().equals(next.scope())
            && next.settings().keySet().containsAll(old.settings().keySet()),
        item);
    next.settings()
        .forEach(
            (key, value) -> {
              if (!value.equals(old.settings().get(key))) {
                change(
                    item, own -> own.with(Key.of(key, ValueType.DECIMAL), new BigDecimal(value)));
              }
            });
    change(item, own -> own.withNumbers(RuleKeys.WEIGHT, next.weight().stream().toArray()));
  }

  private void robot(Item item, Robot old, Robot next) {
    require(old.withPlacement(next.placement()).withTools(next.tools()).equals(next), item);
    if (!old.placement().equals(next.placement())) {
      place(item, next.placement(), true);
    }
    List<Tool> tools = old.tools();
    if (tools.isEmpty() && !next.tools().isEmpty()) {
      root =
          root.changing(
              item.at(),
              own -> own.without(RobotKeys.TOOLS).with(RobotKeys.ONLY_TOOL, Entry.EMPTY));
      tools = List.of(old.mountedTool());
    }
    List<Item> entries = item.parts(root);
    each(
        Kind.TOOL,
        tools,
        next.tools(),
        (tool, was, now) -> tool(entries.get(tool.index()), was, now));
  }

  /** The old parts may have moved, and cylinders may follow them. */
  private void tool(Item item, Tool old, Tool next) {
    require(
        old.name().equals(next.name())
            && old.mass() == next.mass()
            && old.grip().equals(next.grip())
            && old.parts().size() <= next.parts().size(),
        item);
    if (item.in(root).has(ToolKeys.SIDE_OF)) {
      // Its shapes and its load are written with the tool that has them.
      change(item, own -> own.with(ToolKeys.TCP, next.flangeToTcp()).without(EquipmentKeys.ROLE));
      return;
    }
    // Equipment that has been altered is a plain tool, since building it again would undo that.
    change(
        item,
        own ->
            own.without(EquipmentKeys.EQUIPMENT)
                .with(ToolKeys.TCP, next.flangeToTcp())
                .with(Keys.CENTRE_OF_MASS, next.distribution().centre()));
    for (int i = 0; i < next.parts().size(); i++) {
      Tool.Part part = next.parts().get(i);
      if (i < old.parts().size()) {
        move(old.parts().get(i).piece(), part.piece());
      } else {
        root = root.changing(item.at(), own -> own.adding(ToolKeys.SHAPES, List.of(entryOf(part))));
      }
    }
  }

  /** The pieces of one mesh share a shape in the file, and each puts it in the same place. */
  private void move(Piece old, Piece next) {
    Address shape = draft.originOf(old).orElseThrow();
    require(old.shape().equals(next.shape()), shape);
    Pose motion = next.ownerToShape().times(old.ownerToShape().inverse());
    Pose pose = motion.times(draft.root().find(shape).orElseThrow().get(Keys.POSE));
    root = root.changing(shape, own -> own.with(Keys.POSE, pose));
  }

  private static Entry entryOf(Tool.Part part) {
    if (!(part.piece().shape() instanceof Cylinder cylinder)) {
      throw new IllegalStateException("the new part " + part.name() + " cannot be written");
    }
    Entry sizes =
        Entry.EMPTY
            .with(ShapeKeys.RADIUS, cylinder.radius())
            .with(ShapeKeys.LENGTH, cylinder.length());
    return Stock.named(part.name())
        .with(ShapeKeys.CYLINDER, sizes)
        .with(Keys.POSE, part.piece().ownerToShape());
  }
}
