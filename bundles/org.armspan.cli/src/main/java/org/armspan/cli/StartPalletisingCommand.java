package org.armspan.cli;

import java.util.Optional;
import java.util.concurrent.Callable;
import org.armspan.app.guide.GuideChoices;
import org.armspan.app.guide.PalletisingGuide;
import org.armspan.document.key.PatternKeys;
import org.armspan.io.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description =
        "Adds a working program that stacks cartons on a pallet, and whatever the cell lacks for it.")
final class StartPalletisingCommand implements Callable<Integer> {
  @Mixin GuideOptions guide = new GuideOptions();

  @Option(
      names = "--part",
      paramLabel = "NAME",
      description =
          "The obstacle that is the carton. The default is a new source of cartons on a new conveyor.")
  Optional<String> part = Optional.empty();

  @Option(
      names = "--pallet",
      paramLabel = "NAME",
      description =
          "The pattern to fill, or the obstacle to stack on. The default is a new pallet.")
  Optional<String> pallet = Optional.empty();

  @Option(
      names = "--carton-size",
      paramLabel = "L,W,H",
      description =
          "Of a new carton. Without any of the sizes, all suit the robot; with one, the default is 400,300,200.")
  Optional<String> cartonSize = Optional.empty();

  @Option(
      names = "--pallet-size",
      paramLabel = "L,W,H",
      description = "Of a new pallet. With another of the sizes, the default is 1200,800,144.")
  Optional<String> palletSize = Optional.empty();

  @Option(
      names = "--mass",
      paramLabel = "KG",
      description = "Of a new carton. With one of the sizes, the default is 6.")
  Optional<String> mass = Optional.empty();

  @Option(
      names = "--layers",
      paramLabel = "N",
      description = "The layers of a new pattern. The default is 3.")
  int layers = PalletisingGuide.USUAL_LAYERS;

  @Option(
      names = "--interlocked",
      description = "Turn every other layer of a new pattern, so that the layers bind.")
  boolean interlocked;

  private final Terminal terminal;

  StartPalletisingCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws InputException {
    PalletisingGuide.Sizes usual = PalletisingGuide.Sizes.USUAL;
    PalletisingGuide.Sizes given =
        new PalletisingGuide.Sizes(
            cartonSize.isPresent()
                ? GuideOptions.lengths("--carton-size", cartonSize.get())
                : usual.carton(),
            mass.isPresent() ? Numbers.parse("--mass", mass.get()) : usual.mass(),
            palletSize.isPresent()
                ? GuideOptions.lengths("--pallet-size", palletSize.get())
                : usual.pallet());
    Optional<PalletisingGuide.Sizes> sizes =
        cartonSize.or(() -> palletSize).or(() -> mass).map(any -> given);
    PatternKeys.Layout layout =
        interlocked ? PatternKeys.Layout.INTERLOCKED : PatternKeys.Layout.COLUMN;
    return guide.run(
        terminal,
        PalletisingGuide.USUAL_MODEL,
        GuideChoices::cartonGripperOf,
        (draft, robot) -> new PalletisingGuide(robot, part, pallet, sizes, layers, layout));
  }
}
