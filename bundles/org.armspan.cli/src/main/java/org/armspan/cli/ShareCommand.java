package org.armspan.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.armspan.app.share.ShareFormat;
import org.armspan.app.share.SharedRun;
import org.armspan.base.Workers;
import org.armspan.io.InputException;
import org.armspan.io.LoadOptions;
import org.armspan.motion.problem.PlanningOptions;
import org.armspan.share.Framing;
import org.armspan.share.Legend;
import org.armspan.share.VideoSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Writes the cell and its programs for people who have no Armspan: as a web page, an animated glTF or a video.",
      "All robots play together. A cell that fails is written too, and shows its faults."
    })
final class ShareCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "CELL", description = CheckCommand.CELL)
  Path file = Path.of("");

  @Option(
      names = "--out",
      paramLabel = "FILE",
      required = true,
      description = "The file to write: .html, .glb or .mp4.")
  Path out = Path.of("");

  @Option(
      names = "--program",
      paramLabel = "NAME",
      description = "A program to play in place of its robot's first. May be repeated.")
  List<String> programs = new ArrayList<>();

  @Option(names = "--cycles", paramLabel = "N", description = "Run the programs this many times.")
  int cycles = 1;

  @Option(
      names = "--view",
      paramLabel = "AZIMUTH,ELEVATION",
      description =
          "Where the camera stands, in degrees from the x axis and above the floor. The default is -50,27.")
  Optional<String> view = Optional.empty();

  @Option(
      names = "--height",
      paramLabel = "N",
      description = "The height of a video in pixels: 360, 540, 720 or 1080. The default is 720.")
  int height = VideoSettings.DEFAULTS.height();

  @Option(
      names = "--speed",
      paramLabel = "FACTOR",
      description = "How many times as fast as the robots a video runs. The default is 1.")
  String speed = "1";

  @Option(names = "--force", description = NewFile.FORCE)
  boolean force;

  @Mixin RunOptions run = new RunOptions();

  @Mixin FileOptions files = new FileOptions();

  private final Terminal terminal;

  ShareCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws InputException, IOException {
    ShareFormat format = ShareFormat.of(out);
    VideoSettings settings = settings(format);
    Framing framing = framing();
    Workers workers = run.workers(terminal);
    OutputStream stream = NewFile.open(terminal, out, force);
    SharedRun shared =
        SharedRun.of(
            file,
            terminal.cache().cell(file, files.loading(LoadOptions.Detail.VISUAL, terminal)),
            programs,
            cycles,
            SolverOptions.extensions(terminal),
            new PlanningOptions(run.seed, workers, terminal.plans()));
    shared.write(format, framing, settings, workers, stream);
    Legend legend = shared.legend();
    legend.notes().forEach(terminal::note);
    legend.faults().forEach(fault -> terminal.say(fault.sentence()));
    legend.facts().forEach(terminal::say);
    shared.run().ifPresent(played -> terminal.figure("cycle_time", played.duration()));
    terminal.say(legend.headline());
    terminal.say("wrote " + out);
    return legend.faults().isEmpty() ? ArmspanCommand.HOLDS : ArmspanCommand.FAILS;
  }

  private VideoSettings settings(ShareFormat format) throws InputException {
    try {
      VideoSettings settings = new VideoSettings(height, Numbers.parse("--speed", speed));
      if (format != ShareFormat.VIDEO && !settings.equals(VideoSettings.DEFAULTS)) {
        throw new InputException("--height and --speed are only for an .mp4 file");
      }
      return settings;
    } catch (IllegalArgumentException e) {
      throw new InputException(String.valueOf(e.getMessage()));
    }
  }

  private Framing framing() throws InputException {
    if (view.isEmpty()) {
      return Framing.ISOMETRIC;
    }
    String[] angles = view.get().split(",", -1);
    if (angles.length == 2) {
      double elevation = Numbers.parse("--view", angles[1].strip());
      if (Math.abs(elevation) <= 90) {
        return new Framing.Whole(Numbers.parse("--view", angles[0].strip()), elevation);
      }
    }
    throw new InputException(
        "--view takes an azimuth and an elevation from -90 to 90, such as 30,45");
  }
}
