package org.armspan.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.armspan.app.Checks;
import org.armspan.app.guide.GuidedProgram;
import org.armspan.app.guide.GuidedStart;
import org.armspan.app.guide.JobRobot;
import org.armspan.base.Workers;
import org.armspan.cell.Cell;
import org.armspan.cell.Robot;
import org.armspan.document.draft.CellWriter;
import org.armspan.document.draft.Draft;
import org.armspan.document.edit.Standing;
import org.armspan.io.InputException;
import org.armspan.io.Units;
import org.armspan.io.write.FileVersion;
import org.armspan.kinematics.Vector3;
import org.armspan.plugins.Extensions;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What the guided starts share: the cell, the robot and its tool, and saving what works. */
final class GuideOptions {
  static final String ONTO = "The obstacle to put the part down on. The default is a new table.";

  /** Makes the guide from the command's own options. */
  interface Choosing {
    GuidedStart guide(Draft draft, JobRobot robot) throws InputException;
  }

  @Parameters(index = "0", paramLabel = "CELL", description = CheckCommand.CELL)
  Path file = Path.of("");

  @Option(names = "--new", description = "Make the cell file, which must not exist yet.")
  boolean isNew;

  @Option(
      names = "--robot",
      paramLabel = "NAME",
      description = "The robot. The default is the cell's first, or a new one if it has none.")
  Optional<String> robot = Optional.empty();

  @Option(
      names = "--model",
      paramLabel = "NAME",
      description = "Add a robot for the job: a name that \"armspan robots\" lists.")
  Optional<String> model = Optional.empty();

  @Option(
      names = "--tool",
      paramLabel = "NAME",
      description =
          "The robot's tool. The default is its first that suits the job, or else a new one.")
  Optional<String> tool = Optional.empty();

  @Option(
      names = "--new-tool",
      description = "Add a tool, though the robot has one that suits the job.")
  boolean addsTool;

  /**
   * Runs a guide, and saves the cell if its program works.
   *
   * @param suiting finds a robot's tool for the job
   */
  int run(
      Terminal terminal,
      String usualModel,
      Function<Robot, Optional<String>> suiting,
      Choosing choosing)
      throws InputException {
    if (isNew && Files.exists(NewFile.named(file, "cell.json"))) {
      throw new InputException(file, "the file exists; leave out --new to add to it");
    }
    Draft draft = isNew ? Standing.newCell(file) : Draft.read(file);
    GuidedStart guide = choosing.guide(draft, choiceIn(draft.cell(), usualModel, suiting));
    Extensions extensions = SolverOptions.extensions(terminal);
    GuidedProgram result =
        EquipmentArguments.inFile(
            file, () -> guide.run(draft, extensions, Workers.onEveryCore(terminal)));
    if (result.works()) {
      save(draft, result.draft());
      Checks.caveats(result.draft().cell()).forEach(terminal::note);
      terminal.figure("cycle_time", result.seconds());
    }
    result.account().forEach(terminal::say);
    if (!result.works()) {
      terminal.say("Nothing was written.");
    }
    return result.works() ? ArmspanCommand.HOLDS : ArmspanCommand.FAILS;
  }

  private void save(Draft before, Draft after) throws InputException {
    if (isNew) {
      CellWriter.save(after, file, FileVersion.MISSING);
      return;
    }
    CellWriter.update(
        file,
        now -> {
          if (!now.root().equals(before.root())) {
            throw new InputException(file, "the file changed meanwhile; run the command again");
          }
          return after.root();
        });
  }

  private JobRobot choiceIn(Cell cell, String usualModel, Function<Robot, Optional<String>> suiting)
      throws InputException {
    if (model.isPresent() && (robot.isPresent() || tool.isPresent())) {
      throw new InputException(
          "--model adds a robot with a new tool, so leave out --robot and --tool");
    } else if (addsTool && tool.isPresent()) {
      throw new InputException("give either --tool or --new-tool");
    } else if (model.isPresent() || cell.robots().isEmpty() && robot.isEmpty() && tool.isEmpty()) {
      return JobRobot.added(model.orElse(usualModel));
    }
    Robot own = FileOptions.robotOf(file, cell, robot);
    return new JobRobot(
        Optional.of(own.name()),
        usualModel,
        tool.or(() -> suiting.apply(own)).filter(any -> !addsTool));
  }

  /** Three lengths of an option, in metres. */
  static Vector3 lengths(String option, String text) throws InputException {
    double[] xyz = Numbers.parse(option, text, 3);
    return new Vector3(xyz[0], xyz[1], xyz[2]).times(Units.MILLIMETRES_DEGREES.toMetres(1));
  }
}
