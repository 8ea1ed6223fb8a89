package org.armspan.ui.programs.guide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.armspan.app.guide.GuideChoices;
import org.armspan.app.guide.GuidedStart;
import org.armspan.app.guide.JobRobot;
import org.armspan.cell.Robot;
import org.armspan.document.draft.Draft;
import org.armspan.document.edit.Item;
import org.armspan.document.edit.Kind;
import org.armspan.io.InputException;
import org.armspan.io.key.Amount;
import org.armspan.kinematics.Vector3;
import org.armspan.ui.forms.Field;
import org.armspan.ui.help.ManualPage;
import org.armspan.ui.robots.RobotDialog;
import org.armspan.ui.session.CellSession;
import org.armspan.ui.session.Figures;

/** What the user has chosen for a guided start. It outlasts its wizard while the user clicks. */
abstract class GuideForm {
  /** Takes the obstacle and the point that were clicked. */
  interface Taking {
    void take(String obstacle, Vector3 point);
  }

  /** One thing that is asked for in the 3D view. */
  record Click(String prompt, Taking taking) {}

  /**
   * What sets a job's form apart.
   *
   * @param newTool the words for the tool that the guide would add
   * @param suiting finds a robot's tool for the job
   */
  record JobTraits(
      String title,
      String description,
      ManualPage manual,
      String usualModel,
      String newTool,
      Function<Robot, Optional<String>> suiting) {}

  static final String NEW_GRIPPER = "Add a gripper that fits the part";

  /** The cell without the guide's edit. */
  protected final Draft draft;

  /** The obstacles that were selected, in their order. */
  protected final List<String> selected;

  private final JobTraits job;
  private Optional<String> robot = Optional.empty();
  private Optional<String> tool = Optional.empty();
  private String model;

  GuideForm(CellSession session, JobTraits job) {
    this.job = job;
    draft = session.draft();
    model = job.usualModel;
    selected =
        session.selection().stream()
            .map(Item::outermost)
            .filter(item -> item.kind() == Kind.OBSTACLE)
            .map(item -> item.name(draft.root()))
            .distinct()
            .toList();
    setRobot(session.currentRobot().map(item -> item.name(draft.root())));
  }

  JobTraits job() {
    return job;
  }

  boolean isFor(Draft other) {
    return draft.root().equals(other.root());
  }

  /** The fields of the job itself, which follow those of its robot. */
  protected abstract List<Field> ownFields();

  abstract List<Click> clicks();

  abstract GuidedStart guide() throws InputException;

  protected final JobRobot robot() {
    return new JobRobot(robot, model, tool);
  }

  private void setRobot(Optional<String> name) {
    robot = name;
    tool = name.map(draft.cell()::robot).flatMap(job.suiting);
  }

  final List<Field> fields() {
    List<Field> fields = new ArrayList<>();
    List<String> robots = draft.cell().robots().stream().map(Robot::name).toList();
    if (!robots.isEmpty()) {
      fields.add(
          choice("Robot", robot, "Add a robot", robots, this::setRobot)
              .explained(
                  "The robot that does the job. One of the cell's stays where it stands; a new one is placed to suit the work."));
    }
    if (robot.isEmpty()) {
      fields.add(
          Field.text("New robot", model, typed -> model = typed)
              .explained(
                  "The name of the new robot in the catalogue. The button below finds one by its reach and payload."));
      fields.add(RobotDialog.button(model, chosen -> model = chosen));
    }
    List<String> tools =
        robot.map(draft.cell()::robot).map(GuideChoices::toolsOf).orElse(List.of());
    if (!tools.isEmpty()) {
      fields.add(
          choice("Tool", tool, job.newTool, tools, chosen -> tool = chosen)
              .explained(
                  "One of the robot's tools, or a new one. The robot keeps its other tools, and its targets keep theirs."));
    }
    fields.addAll(ownFields());
    return fields;
  }

  protected final Optional<String> selectedPart() {
    return selected.stream().filter(GuideChoices.parts(draft)::contains).findFirst();
  }

  /** A choice among some names, and the chosen one, after the offer to add what is missing. */
  protected static Field.Unexplained choice(
      String label,
      Optional<String> chosen,
      String adding,
      List<String> names,
      Field.Setter<Optional<String>> setter) {
    List<Optional<String>> options =
        Stream.concat(
                Stream.of(Optional.<String>empty()),
                Stream.concat(names.stream(), chosen.stream()).map(Optional::of))
            .distinct()
            .toList();
    return Field.choice(label, Optional.of(chosen), options, name -> name.orElse(adding), setter);
  }

  /** Three lengths in metres, which are shown in millimetres. */
  protected static Field.Unexplained lengths(
      String label, Vector3 value, Consumer<Vector3> setter) {
    double[] shown =
        DoubleStream.of(value.x(), value.y(), value.z()).map(Figures.UNITS::fromMetres).toArray();
    return Field.numbers(
        label,
        List.of(shown),
        1,
        Amount.Measure.LENGTH,
        change -> {
          double[] xyz = change.apply(shown);
          setter.accept(new Vector3(xyz[0], xyz[1], xyz[2]).times(Figures.UNITS.toMetres(1)));
        });
  }
}
