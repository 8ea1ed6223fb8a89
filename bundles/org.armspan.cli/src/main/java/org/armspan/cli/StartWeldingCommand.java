package org.armspan.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.armspan.app.guide.GuideChoices;
import org.armspan.app.guide.WeldingGuide;
import org.armspan.io.InputException;
import org.armspan.io.Units;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Adds a working program that welds seams, and whatever the cell lacks for it.")
final class StartWeldingCommand implements Callable<Integer> {
  @Mixin GuideOptions guide = new GuideOptions();

  @Option(
      names = "--seam",
      paramLabel = "GROUP",
      description = "A group of targets to weld. Give it once for each seam.")
  List<String> seams = new ArrayList<>();

  @Option(
      names = "--part",
      paramLabel = "NAME",
      description =
          "An obstacle whose inside corners are welded. Give it once for each plate. With no part and no seam, a T-joint is added.")
  List<String> parts = new ArrayList<>();

  @Option(
      names = "--speed",
      paramLabel = "MM/S",
      description = "The welding speed. The default is 8.")
  double speed = Units.MILLIMETRES_DEGREES.fromMetres(WeldingGuide.USUAL_SPEED);

  @Option(
      names = "--skip-unreached",
      description = "Leave out the seams that cannot be welded, and name them.")
  boolean skipsUnreached;

  private final Terminal terminal;

  StartWeldingCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws InputException {
    double metres = Units.MILLIMETRES_DEGREES.toMetres(speed);
    return guide.run(
        terminal,
        WeldingGuide.USUAL_MODEL,
        GuideChoices::torchOf,
        (draft, robot) -> new WeldingGuide(robot, seams, parts, metres, skipsUnreached));
  }
}
