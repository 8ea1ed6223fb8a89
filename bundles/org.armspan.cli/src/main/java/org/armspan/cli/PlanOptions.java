package org.armspan.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.armspan.app.Checks;
import org.armspan.app.program.ForcedSignals;
import org.armspan.app.program.Programs;
import org.armspan.app.team.ExportPlan;
import org.armspan.cell.Cell;
import org.armspan.cell.Program;
import org.armspan.io.InputException;
import org.armspan.motion.problem.PlanningOptions;
import org.armspan.simulation.Cycles;
import org.armspan.simulation.team.TeamRun;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Which program of which cell is planned, and how. */
final class PlanOptions {

  @Parameters(index = "0", paramLabel = "CELL", description = CheckCommand.CELL)
  Path file = Path.of("");

  @Option(
      names = "--program",
      paramLabel = "NAME",
      description = "The program to plan. The default is the cell's first program.")
  List<String> programs = new ArrayList<>();

  @Mixin RunOptions run = new RunOptions();

  @Mixin FileOptions files = new FileOptions();

  /**
   * Reads the cell and plans some cycles of the program, with notes on the cell and on the plan.
   */
  Cycles cycles(Terminal terminal, int count, ForcedSignals forced) throws InputException {
    PlanningOptions options = options(terminal);
    Cell cell = cellWith(forced, terminal);
    Program program = chosen(cell);
    Cycles cycles =
        Programs.cycles(file, cell, program, SolverOptions.extensions(terminal), options, count);
    tell(
        terminal,
        cell,
        cycles.last().duration(),
        cycles.all().stream().flatMap(cycle -> cycle.notes().stream()));
    if (ExportPlan.hasPartners(cell, program)) {
      terminal.note(
          "the other robots wait at home, and this one waits for none of them; --together plays them all");
    }
    return cycles;
  }

  /** Reads the cell, and plays the chosen programs together with the other robots' first. */
  TeamRun together(Terminal terminal, int count, ForcedSignals forced) throws InputException {
    PlanningOptions options = options(terminal);
    Cell cell = cellWith(forced, terminal);
    TeamRun team =
        Programs.together(
            file,
            cell,
            Programs.lineUp(file, cell, programs),
            SolverOptions.extensions(terminal),
            options,
            count);
    tell(terminal, cell, team.duration(), team.notes().stream());
    return team;
  }

  /** Reads the cell, plans the program, and checks it against the other robots' programs. */
  ExportPlan forExport(Terminal terminal) throws InputException {
    PlanningOptions options = options(terminal);
    Cell cell = files.cell(file, terminal);
    ExportPlan plan =
        ExportPlan.of(file, cell, chosen(cell), SolverOptions.extensions(terminal), options);
    tell(terminal, cell, plan.timeline().duration(), plan.timeline().notes().stream());
    return plan;
  }

  private Cell cellWith(ForcedSignals forced, Terminal terminal) throws InputException {
    Cell cell = files.cell(file, terminal);
    if (forced.isEmpty()) {
      return cell;
    }
    Set<String> known = ForcedSignals.forcibleIn(cell);
    for (String signal : new TreeSet<>(forced.levels().keySet())) {
      if (!known.contains(signal)) {
        throw new InputException(
            file,
            "--signal: no step or door uses a digital signal named \"%s\"%s"
                .formatted(
                    signal, known.isEmpty() ? "" : "; there are: " + String.join(", ", known)));
      }
    }
    terminal.note(forced.sentence() + ", so this is not the run that an export would have");
    return forced.applyTo(cell);
  }

  private PlanningOptions options(Terminal terminal) throws InputException {
    return new PlanningOptions(run.seed, run.workers(terminal), terminal.plans());
  }

  private Program chosen(Cell cell) throws InputException {
    if (programs.size() > 1) {
      throw new InputException("--program may be repeated only with --together");
    }
    return Programs.chosen(file, cell, programs.stream().findFirst());
  }

  private static void tell(Terminal terminal, Cell cell, double seconds, Stream<String> notes) {
    terminal.figure("cycle_time", seconds);
    Checks.caveats(cell).forEach(terminal::note);
    notes.distinct().forEach(terminal::note);
  }
}
