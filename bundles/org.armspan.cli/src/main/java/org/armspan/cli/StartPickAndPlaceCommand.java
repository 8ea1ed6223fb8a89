package org.armspan.cli;

import java.util.Optional;
import java.util.concurrent.Callable;
import org.armspan.app.guide.GuideChoices;
import org.armspan.app.guide.PickAndPlaceGuide;
import org.armspan.io.InputException;
import org.armspan.kinematics.Vector3;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Adds a working program that moves a part, and whatever the cell lacks for it.")
final class StartPickAndPlaceCommand implements Callable<Integer> {
  @Mixin GuideOptions guide = new GuideOptions();

  @Option(
      names = "--part",
      paramLabel = "NAME",
      description = "The obstacle to pick up. The default is a new block on a new table.")
  Optional<String> part = Optional.empty();

  @Option(names = "--onto", paramLabel = "NAME", description = GuideOptions.ONTO)
  Optional<String> onto = Optional.empty();

  @Option(
      names = "--at",
      paramLabel = "X,Y,Z",
      description =
          "The point on that obstacle, in the cell. The default is a free spot near its middle.")
  Optional<String> at = Optional.empty();

  private final Terminal terminal;

  StartPickAndPlaceCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws InputException {
    Optional<Vector3> point =
        at.isPresent() ? Optional.of(GuideOptions.lengths("--at", at.get())) : Optional.empty();
    return guide.run(
        terminal,
        PickAndPlaceGuide.USUAL_MODEL,
        GuideChoices::gripperOf,
        (draft, robot) -> new PickAndPlaceGuide(robot, part, onto, point));
  }
}
