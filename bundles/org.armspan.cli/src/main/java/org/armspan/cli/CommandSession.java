package org.armspan.cli;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.armspan.base.Progress;
import org.armspan.document.read.CellCache;
import org.armspan.io.InputException;
import org.armspan.motion.memory.PlanMemory;
import picocli.CommandLine;

/**
 * Runs the commands for a program, one after another in one process. They are the command line's
 * own, so each option and each column is written once. One thread may use it at a time.
 */
public final class CommandSession {
  private final CellCache cache;
  private final PlanMemory plans = PlanMemory.usual();
  private final Map<String, Supplier<Callable<Integer>>> idle;
  private final Map<String, CommandLine> parsers = new HashMap<>();
  private final Map<String, CommandSyntax> syntaxes = new HashMap<>();

  public CommandSession(CellCache cache) {
    this.cache = cache;
    idle = ArmspanCommand.commands(new Terminal(new Transcript(), Progress.NONE, cache, plans));
  }

  public List<String> names() {
    return List.copyOf(idle.keySet());
  }

  public CommandSyntax syntax(String command) throws InputException {
    CommandLine parser = parserOf(command);
    return syntaxes.computeIfAbsent(
        command, any -> CommandSyntax.of(command, parser.getCommandSpec()));
  }

  /**
   * Runs a command. {@link CommandFailure#of} puts into words whatever it throws.
   *
   * @param words those that would follow its name on the command line
   * @param finishing is run just before the command's files are put in place, and may throw
   */
  public Transcript run(String command, List<String> words, Progress progress, Runnable finishing)
      throws Exception {
    CommandLine parser = parserOf(command);
    Transcript transcript = new Transcript();
    Terminal terminal = new Terminal(transcript, progress, cache, plans);
    try {
      Callable<Integer> fresh =
          Objects.requireNonNull(ArmspanCommand.commands(terminal).get(command)).get();
      parser.parseArgs(words.toArray(String[]::new));
      ParsedFields.copy(parser.getCommand(), fresh);
      int status = fresh.call();
      finishing.run();
      terminal.commit();
      transcript.end(status == ArmspanCommand.HOLDS, terminal.notes());
      return transcript;
    } finally {
      terminal.discardFiles();
    }
  }

  /** Reading a command's annotations takes longer than a small command, so it is done once. */
  private CommandLine parserOf(String command) throws InputException {
    Supplier<Callable<Integer>> maker = idle.get(command);
    if (maker == null) {
      throw new InputException(
          "\"%s\" is no command; there are: %s".formatted(command, String.join(", ", names())));
    }
    return parsers.computeIfAbsent(
        command, any -> ArmspanCommand.configured(new CommandLine(maker.get())));
  }
}
