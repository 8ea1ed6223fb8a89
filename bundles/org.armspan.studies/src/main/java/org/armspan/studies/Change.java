package org.armspan.studies;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.armspan.cell.AllowedContact;
import org.armspan.cell.BodyName;
import org.armspan.cell.Cell;
import org.armspan.cell.ConstraintUse;
import org.armspan.cell.Frame;
import org.armspan.cell.NamePair;
import org.armspan.cell.Obstacle;
import org.armspan.cell.Piece;
import org.armspan.cell.Placement;
import org.armspan.cell.Robot;
import org.armspan.cell.RobotModel;
import org.armspan.cell.Target;
import org.armspan.cell.Tool;
import org.armspan.collision.Box;
import org.armspan.collision.Cylinder;
import org.armspan.ik.Goal;
import org.armspan.kinematics.JointValues;
import org.armspan.kinematics.Pose;
import org.armspan.scene.ModelSwap;

/**
 * A change to a cell that a study proposes. Poses and goals are given in the frame that the thing
 * is placed in, as the cell file has them.
 */
public sealed interface Change {
  /** The cell after this change. */
  Cell applyTo(Cell cell);

  /** Stands a robot elsewhere. */
  record MoveRobot(String robot, Pose pose) implements Change {
    @Override
    public Cell applyTo(Cell cell) {
      Robot old = cell.robot(robot);
      return cell.with(old.withPlacement(new Placement(old.placement().frame(), pose)));
    }
  }

  /** Moves a frame, and so all that is placed in it. */
  record MoveFrame(String frame, Pose pose) implements Change {
    @Override
    public Cell applyTo(Cell cell) {
      return cell.withFrames(cell.frames().stream().map(this::moved).toList());
    }

    private Frame moved(Frame old) {
      return old.name().equals(frame)
          ? old.withPlacement(new Placement(old.placement().frame(), pose))
          : old;
    }
  }

  /** Moves an obstacle alone. */
  record MoveObstacle(String obstacle, Pose pose) implements Change {
    @Override
    public Cell applyTo(Cell cell) {
      Obstacle old = cell.obstacle(obstacle);
      return cell.with(old.withPlacement(new Placement(old.placement().frame(), pose)));
    }
  }

  /** Some changes, one after another. */
  record Several(List<Change> steps) implements Change {
    public Several {
      steps = List.copyOf(steps);
    }

    @Override
    public Cell applyTo(Cell cell) {
      Cell changed = cell;
      for (Change step : steps) {
        changed = step.applyTo(changed);
      }
      return changed;
    }
  }

  /**
   * Gives a pedestal, or a part of one, the shapes of another height.
   *
   * @param rise in metres: how much higher the pedestal gets
   */
  record Reshape(String obstacle, List<Piece> pieces, double rise) implements Change {
    @Override
    public Cell applyTo(Cell cell) {
      return cell.with(of(cell.obstacle(obstacle), pieces));
    }

    /** An obstacle with other shapes. */
    public static Obstacle of(Obstacle old, List<Piece> pieces) {
      return new Obstacle(
          old.name(), old.placement(), pieces, old.mass(), old.distribution(), old.handling());
    }
  }

  /** Adds an obstacle that is a box. */
  record AddBlock(String name, Placement placement, Box box) implements Change {
    @Override
    public Cell applyTo(Cell cell) {
      Obstacle block = new Obstacle(name, placement, List.of(new Piece(box, Pose.IDENTITY)));
      return cell.withObstacles(
          Stream.concat(cell.obstacles().stream(), Stream.of(block)).toList());
    }
  }

  /** Removes obstacles, and the allowed contacts that name them. */
  record RemoveObstacles(List<String> names) implements Change {
    @Override
    public Cell applyTo(Cell cell) {
      List<Obstacle> left =
          cell.obstacles().stream().filter(each -> !names.contains(each.name())).toList();
      Set<String> gone = new HashSet<>();
      for (String name : names) {
        Obstacle old = cell.obstacle(name);
        old.pieces().forEach(piece -> gone.addAll(BodyName.of(old, piece).aliases()));
      }
      return cell.withAllowedContacts(
              cell.allowedContacts().stream()
                  .filter(each -> !gone.contains(each.between().first()))
                  .filter(each -> !gone.contains(each.between().second()))
                  .toList())
          .withObstacles(left);
    }
  }

  /** Lets two bodies touch everywhere. */
  record AllowContact(String first, String second) implements Change {
    @Override
    public Cell applyTo(Cell cell) {
      AllowedContact contact = new AllowedContact(new NamePair(first, second), Set.of());
      return cell.withAllowedContacts(
          Stream.concat(cell.allowedContacts().stream(), Stream.of(contact)).toList());
    }
  }

  /** Gives the target at a place in the cell's list another goal. */
  record Retarget(int index, Goal goal) implements Change {
    @Override
    public Cell applyTo(Cell cell) {
      List<Target> targets = new ArrayList<>(cell.targets());
      targets.set(index, targets.get(index).withGoal(goal));
      return cell.withTargets(targets).withPrograms(cell.programs());
    }
  }

  /**
   * Puts a spacer between the flange and a tool. A robot without a tool gets one.
   *
   * @param radius of the spacer; zero for a tool without shapes, which gets none
   */
  record LengthenTool(String robot, String tool, double length, double radius) implements Change {
    /** What the spacer is called among the tool's parts. */
    public static final String SPACER = "spacer";

    @Override
    public Cell applyTo(Cell cell) {
      Robot old = cell.robot(robot);
      List<Tool> tools = old.tools().isEmpty() ? List.of(old.mountedTool()) : old.tools();
      return cell.with(
          old.withTools(
              tools.stream().map(each -> isAltered(each, tools) ? longer(each) : each).toList()));
    }

    /** The sides of a double gripper share one list of parts, and a spacer moves them all. */
    private boolean isAltered(Tool other, List<Tool> tools) {
      return other.name().equals(tool)
          || !other.parts().isEmpty()
              && tools.stream()
                  .anyMatch(each -> each.name().equals(tool) && each.parts() == other.parts());
    }

    /** Of the tool, in the flange's frame. */
    public Pose shift() {
      return Pose.at(0, 0, length);
    }

    private Tool longer(Tool old) {
      List<Tool.Part> parts = new ArrayList<>();
      for (Tool.Part part : old.parts()) {
        parts.add(part.shiftedBy(shift().position()));
      }
      if (radius > 0) {
        Piece spacer = new Piece(new Cylinder(radius, length), Pose.at(0, 0, length / 2));
        parts.add(new Tool.Part(SPACER, spacer));
      }
      return new Tool(
          old.name(),
          shift().times(old.flangeToTcp()),
          old.mass(),
          parts,
          old.distribution().shiftedBy(shift().position()),
          old.grip(),
          old.stationary(),
          old.sideOf());
    }
  }

  /**
   * Changes a setting of the constraint at a place in the cell's list.
   *
   * @param value as a user writes it, in millimetres or degrees
   */
  record SetConstraint(int index, String key, BigDecimal value) implements Change {
    @Override
    public Cell applyTo(Cell cell) {
      ConstraintUse old = cell.constraints().get(index);
      Map<String, String> settings = new LinkedHashMap<>(old.settings());
      settings.put(key, value.toPlainString());
      return with(cell, index, new ConstraintUse(old.type(), settings, old.scope(), old.weight()));
    }
  }

  /** Makes the rule at a place in the cell's list a preference. */
  record SoftenConstraint(int index) implements Change {
    public static final double WEIGHT = 1;

    @Override
    public Cell applyTo(Cell cell) {
      ConstraintUse old = cell.constraints().get(index);
      return with(
          cell,
          index,
          new ConstraintUse(old.type(), old.settings(), old.scope(), OptionalDouble.of(WEIGHT)));
    }
  }

  /**
   * Puts another model in a robot's stead, as {@link ModelSwap} does, and stands it at a pose.
   *
   * @param source the catalogue's name for the model, or its file
   */
  record SwapRobot(
      String robot, String source, RobotModel model, Optional<JointValues> home, Pose pose)
      implements Change {
    @Override
    public Cell applyTo(Cell cell) {
      return new MoveRobot(robot, pose).applyTo(ModelSwap.of(cell, robot, model, home));
    }
  }

  private static Cell with(Cell cell, int index, ConstraintUse use) {
    List<ConstraintUse> uses = new ArrayList<>(cell.constraints());
    uses.set(index, use);
    return cell.withConstraints(uses);
  }
}
