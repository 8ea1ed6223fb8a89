package org.armspan.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.armspan.app.Checks;
import org.armspan.app.program.ProgramFixes;
import org.armspan.app.program.Programs;
import org.armspan.base.NumberText;
import org.armspan.document.draft.Draft;
import org.armspan.io.InputException;
import org.armspan.motion.memory.PlanMemory;
import org.armspan.motion.problem.PlanningOptions;
import org.armspan.plugins.Extensions;
import org.armspan.simulation.Fault;
import org.armspan.simulation.Timeline;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Finds changes to a program's moves that end its faults.",
      "The program is planned again with each change, and none that brings a new fault is listed."
    })
final class FixProgramCommand implements Callable<Integer> {
  private static final List<String> HEADER =
      List.of("move", "target", "cause", "number", "faults", "time", "fix");

  @Parameters(index = "0", paramLabel = "CELL", description = CheckCommand.CELL)
  Path file = Path.of("");

  @Option(
      names = "--program",
      paramLabel = "NAME",
      description = "The program to fix. The default is the cell's first program.")
  Optional<String> program = Optional.empty();

  @Option(
      names = "--apply",
      paramLabel = "NUMBER",
      description = "Save the fix with this number in the cell file.")
  Optional<Integer> apply = Optional.empty();

  @Mixin RunOptions run = new RunOptions();
  @Mixin TableOptions tables = new TableOptions();

  private final Terminal terminal;

  FixProgramCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws InputException, IOException {
    Numbers numbers = tables.numbers();
    tables.requireWritable();
    Draft draft = ChangeOptions.whole(file);
    Extensions extensions = SolverOptions.extensions(terminal);
    ProgramFixes.Replanning planner =
        ProgramFixes.planner(
            Programs.chosen(file, draft.cell(), program).name(),
            extensions,
            new PlanningOptions(run.seed, run.workers(terminal), PlanMemory.usual()));
    Timeline plan = planner.plan(draft);
    Checks.caveats(draft.cell()).forEach(terminal::note);
    List<ProgramFixes.Cure> cures = new ArrayList<>();
    List<List<String>> rows = new ArrayList<>();
    int fixable = 0;
    for (Fault fault : plan.faults()) {
      List<ProgramFixes.Cure> own = new ProgramFixes(draft, plan, fault).find(planner);
      fixable += own.isEmpty() ? 0 : 1;
      if (own.isEmpty()) {
        rows.add(
            row(fault, "", "", "", "No small change of its moves fixes this: " + fault.reason()));
      }
      for (ProgramFixes.Cure cure : own) {
        cures.add(cure);
        rows.add(
            row(
                fault,
                cures.size(),
                cure.faults(),
                numbers.plain(cure.seconds()),
                cure.sentence()));
      }
    }
    int left = apply.isPresent() ? save(draft, cures, apply.get()) : plan.faults().size();
    ResultTable table = tables.open(terminal, HEADER);
    rows.forEach(table::add);
    table.finish();
    terminal.figure("faults", left);
    if (apply.isPresent()) {
      terminal.say("wrote " + file + ". " + cures.get(apply.get() - 1).sentence());
    } else {
      terminal.say(
          left == 0
              ? "the program has no faults"
              : "%s of %s can be fixed".formatted(fixable, NumberText.count(left, "fault"))
                  + (fixable > 0 ? "; --apply NUMBER saves a fix" : ""));
    }
    return left == 0 ? ArmspanCommand.HOLDS : ArmspanCommand.FAILS;
  }

  /** Gives the number of faults that are left. */
  private int save(Draft draft, List<ProgramFixes.Cure> cures, int number) throws InputException {
    if (number < 1 || number > cures.size()) {
      throw new InputException(
          file,
          "--apply %s: %s"
              .formatted(
                  number,
                  cures.isEmpty()
                      ? "there is no fix to apply"
                      : "the fixes are numbered from 1 to " + cures.size()));
    }
    ProgramFixes.Cure cure = cures.get(number - 1);
    ChangeOptions.save(file, draft, draft.with(cure.edit().applyTo(draft).cell()));
    return cure.faults();
  }

  private static List<String> row(Fault fault, Object... rest) {
    return Stream.concat(
            Stream.of(fault.move(), fault.target(), fault.cause().word()),
            Stream.of(rest).map(Object::toString))
        .toList();
  }
}
