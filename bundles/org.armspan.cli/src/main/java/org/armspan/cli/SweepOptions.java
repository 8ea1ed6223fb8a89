package org.armspan.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.armspan.app.drawings.RobotSweeps;
import org.armspan.cell.Cell;
import org.armspan.io.InputException;
import org.armspan.motion.problem.PlanningOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Which programs are swept, and how finely. */
final class SweepOptions {
  @Parameters(index = "0", paramLabel = "CELL", description = CheckCommand.CELL)
  Path file = Path.of("");

  @Option(
      names = "--program",
      paramLabel = "NAME",
      description = "A program to sweep. May be repeated; the default is all that no other calls.")
  List<String> programs = new ArrayList<>();

  @Option(
      names = "--resolution",
      paramLabel = "MM",
      description = "The spacing of a swept volume's grid. The default is a fiftieth of its size.")
  Optional<String> resolution = Optional.empty();

  @Option(names = "--force", description = NewFile.FORCE)
  boolean force;

  @Mixin RunOptions run = new RunOptions();

  /** Plans and sweeps the programs, and tells their faults and notes. */
  RobotSweeps of(Cell cell, Terminal terminal) throws InputException {
    OptionalDouble spacing =
        resolution.isPresent()
            ? OptionalDouble.of(Numbers.parse("--resolution", resolution.get()) / 1000)
            : OptionalDouble.empty();
    if (!(spacing.orElse(1) > 0)) {
      throw new InputException("--resolution must be above zero");
    }
    RobotSweeps sweeps =
        RobotSweeps.of(
            file,
            cell,
            programs,
            spacing,
            SolverOptions.extensions(terminal),
            new PlanningOptions(run.seed, run.workers(terminal), terminal.plans()));
    sweeps.notes().forEach(terminal::note);
    sweeps.faults().forEach(terminal::say);
    return sweeps;
  }
}
