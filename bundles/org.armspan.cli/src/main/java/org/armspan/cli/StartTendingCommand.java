package org.armspan.cli;

import java.util.Optional;
import java.util.concurrent.Callable;
import org.armspan.app.guide.GuideChoices;
import org.armspan.app.guide.TendingGuide;
import org.armspan.io.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description =
        "Adds a working program that tends a machine through its door, and whatever the cell lacks for it.")
final class StartTendingCommand implements Callable<Integer> {
  @Mixin GuideOptions guide = new GuideOptions();

  @Option(
      names = "--part",
      paramLabel = "NAME",
      description =
          "The obstacle that is the blank. The default is a new source of blanks on a new table.")
  Optional<String> part = Optional.empty();

  @Option(
      names = "--machine",
      paramLabel = "NAME",
      description =
          "The machine, as equipment or as a device. The default is the first in the cell, or else a new one.")
  Optional<String> machine = Optional.empty();

  @Option(
      names = "--holder",
      paramLabel = "NAME",
      description =
          "The obstacle that takes the part. The default is the chuck or the table of the machine.")
  Optional<String> holder = Optional.empty();

  @Option(names = "--onto", paramLabel = "NAME", description = GuideOptions.ONTO)
  Optional<String> onto = Optional.empty();

  private final Terminal terminal;

  StartTendingCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws InputException {
    return guide.run(
        terminal,
        TendingGuide.USUAL_MODEL,
        GuideChoices::gripperOf,
        (draft, robot) ->
            new TendingGuide(
                robot,
                part,
                machine.or(() -> GuideChoices.machines(draft).keySet().stream().findFirst()),
                holder,
                onto));
  }
}
