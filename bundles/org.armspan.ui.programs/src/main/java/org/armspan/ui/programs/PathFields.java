package org.armspan.ui.programs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.armspan.app.path.PathPlacement;
import org.armspan.cell.Cell;
import org.armspan.cell.Robot;
import org.armspan.io.InputException;
import org.armspan.process.path.PathTolerance;
import org.armspan.ui.forms.Field;
import org.armspan.ui.session.Figures;

/** The settings with which a process path becomes a program, as the rows of a form. */
final class PathFields {

  private static final int HIGHEST_OUTPUT = 65_535;

  /** Hears of each change but that of the name. */
  interface Listener {
    void changed() throws InputException;
  }

  private final Listener listener;
  private String name;
  private Robot robot;
  private Optional<String> tool = Optional.empty();
  private String output = "";
  private double toleranceInMillimetres;

  PathFields(String name, Robot robot, PathTolerance tolerance, Listener listener) {
    this.listener = listener;
    this.name = name;
    this.robot = robot;
    toleranceInMillimetres = Figures.UNITS.fromMetres(tolerance.whole());
  }

  void rename(String other) {
    name = other;
  }

  List<Field> fields(Cell cell) {
    List<Optional<String>> tools = new ArrayList<>(List.of(Optional.empty()));
    robot.tools().forEach(own -> tools.add(Optional.of(own.name())));
    return List.of(
        Field.text("Name", name, typed -> name = typed)
            .explained("The name of the new program, and of its group of targets."),
        Field.choice(
                "Robot",
                Optional.of(robot),
                cell.robots(),
                Robot::name,
                chosen -> {
                  robot = chosen;
                  tool = Optional.empty();
                  listener.changed();
                })
            .explained("The robot that follows the path."),
        Field.choice(
                "Tool",
                Optional.of(tool),
                tools,
                own -> own.orElse("Default"),
                chosen -> {
                  tool = chosen;
                  listener.changed();
                })
            .explained("The tool that follows the path."),
        Field.text(
                "Output",
                output,
                typed -> {
                  output = typed.strip();
                  listener.changed();
                })
            .explained("The number of the output that switches the tool on.")
            .hinted("None"),
        Field.number(
                "Tolerance (mm)",
                toleranceInMillimetres,
                typed -> {
                  toleranceInMillimetres = typed;
                  listener.changed();
                })
            .explained("How far the robot's lines, arcs and blends may lie from the path."));
  }

  PathPlacement placement(Optional<String> frame) throws InputException {
    if (!output.matches("\\d{0,5}")
        || !output.isEmpty() && Integer.parseInt(output) > HIGHEST_OUTPUT) {
      throw new InputException("the output must be a whole number of at most " + HIGHEST_OUTPUT);
    }
    try {
      return new PathPlacement(
          name,
          robot,
          frame,
          tool,
          output.isEmpty() ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(output)),
          new PathTolerance(Figures.UNITS.toMetres(toleranceInMillimetres)));
    } catch (IllegalArgumentException e) {
      throw new InputException(String.valueOf(e.getMessage()));
    }
  }
}
