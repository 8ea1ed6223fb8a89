package org.armspan.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.armspan.app.Checks;
import org.armspan.app.team.Interlocked;
import org.armspan.app.team.Interlocking;
import org.armspan.app.team.TeamWords;
import org.armspan.document.draft.CellWriter;
import org.armspan.document.draft.Draft;
import org.armspan.io.InputException;
import org.armspan.io.write.FileVersion;
import org.armspan.motion.problem.PlanningOptions;
import org.armspan.simulation.team.TeamRun;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Adds the waits and signals that keep the robots apart, however late any of them is, and lists the signals to wire.",
      "Interlocks that it has added before are replaced."
    })
final class InterlockCommand implements Callable<Integer> {
  private static final List<String> HEADER = List.of("signal", "from", "output", "to", "input");

  @Parameters(index = "0", paramLabel = "CELL", description = CheckCommand.CELL)
  Path file = Path.of("");

  @Option(
      names = "--out",
      paramLabel = "FILE",
      required = true,
      description = "The cell file to write, with the interlocks.")
  Path out = Path.of("");

  @Option(
      names = "--program",
      paramLabel = "NAME",
      description = "A program to take in place of its robot's first. May be repeated.")
  List<String> programs = new ArrayList<>();

  @Option(names = "--force", description = NewFile.FORCE)
  boolean force;

  @Option(names = "--csv", description = "Write CSV, also to a terminal.")
  boolean csv;

  @Mixin RunOptions run = new RunOptions();

  private final Terminal terminal;

  InterlockCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws InputException, IOException {
    NewFile.requireFree(NewFile.named(out, "cell.json"), force);
    FileVersion replaced = FileVersion.of(out);
    Draft draft = Draft.read(file);
    Interlocked result =
        new Interlocking(
                SolverOptions.extensions(terminal),
                new PlanningOptions(run.seed, run.workers(terminal), terminal.plans()))
            .of(draft, programs);
    Checks.caveats(draft.cell()).forEach(terminal::note);
    result.runs().stream()
        .flatMap(each -> each.notes().stream())
        .distinct()
        .forEach(terminal::note);
    if (result.cell().isEmpty()) {
      FaultTable.ofTeam(result.run().ownFaults()).tell(terminal);
      result.sentences().forEach(terminal::say);
      terminal.say("nothing is written");
      return ArmspanCommand.FAILS;
    }
    CellWriter.save(result.cell().get().movedTo(out), file, replaced);
    ResultTable table = terminal.table(HEADER, csv || !terminal.outIsScreen());
    result
        .connections()
        .forEach(
            wire ->
                table.add(
                    List.of(
                        wire.signal(),
                        wire.from(),
                        Integer.toString(wire.output()),
                        wire.to(),
                        Integer.toString(wire.input()))));
    table.finish();
    result.sentences().forEach(terminal::say);
    for (TeamRun each : result.runs()) {
      TeamWords.waits(each).forEach(terminal::say);
      terminal.say(TeamWords.cycleTime(each));
    }
    terminal.figure("cycle_time", result.runs().get(0).duration());
    terminal.say("wrote " + out);
    return ArmspanCommand.HOLDS;
  }
}
