package org.armspan.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.armspan.app.Checks;
import org.armspan.app.study.Changes;
import org.armspan.app.study.Studies;
import org.armspan.cell.Cell;
import org.armspan.document.draft.CellWriter;
import org.armspan.document.draft.Draft;
import org.armspan.io.InputException;
import org.armspan.io.write.FileVersion;
import org.armspan.studies.place.FloorMap;
import org.armspan.studies.place.PlaceRequest;
import org.armspan.studies.place.PlacementCandidate;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Finds where a robot, or a fixture with its targets, should stand.")
final class PlaceCommand implements Callable<Integer> {
  @Mixin StudyOptions study = new StudyOptions();
  @Mixin TargetsInstead targets = new TargetsInstead();
  @Mixin PlaceOptions placing = new PlaceOptions();

  @Option(
      names = "--move",
      paramLabel = "FRAME",
      description = "Move this frame, with all that is placed in it, and not the robot.")
  Optional<String> frame = Optional.empty();

  @Option(
      names = "--candidates",
      paramLabel = "N",
      description = "The largest number of candidates to list. The default is 5.")
  int mostCandidates = PlaceRequest.DEFAULT_CANDIDATES;

  @Option(
      names = "--floor",
      paramLabel = "FILE",
      description = "Also write how many targets each square of the floor reaches, as .csv.")
  Optional<Path> floor = Optional.empty();

  @Option(
      names = "--save",
      paramLabel = "FILE",
      description = "Also write the cell with the best candidate and its pedestal, as .cell.json.")
  Optional<Path> saved = Optional.empty();

  @Mixin TableOptions tables = new TableOptions();

  private final Terminal terminal;

  PlaceCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws InputException, IOException {
    Numbers numbers = tables.numbers();
    PlaceRequest request = placing.request(study.robot, frame, mostCandidates, numbers.units());
    Cell cell = targets.in(study, numbers.units(), terminal);
    FileOptions.requireFrame(study.file, cell, frame);
    Optional<OutputStream> floorFile =
        floor.isPresent()
            ? Optional.of(NewFile.open(terminal, NewFile.named(floor.get(), "csv"), tables.force))
            : Optional.empty();
    tables.requireWritable();
    Optional<FileVersion> replaced = Optional.empty();
    if (saved.isPresent()) {
      NewFile.requireFree(NewFile.named(saved.get(), "cell.json"), tables.force);
      replaced = Optional.of(FileVersion.of(saved.get()));
    }
    Studies studies = study.studiesOf(cell, terminal);
    List<PlacementCandidate> candidates = studies.place(request);
    ResultTable table =
        tables.open(terminal, List.of((PlaceOptions.COLUMNS + ",stands_on").split(",")));
    for (int i = 0; i < candidates.size(); i++) {
      PlacementCandidate candidate = candidates.get(i);
      List<String> row =
          PlaceOptions.row(i + 1, study.robotIn(cell).model().name(), candidate, numbers);
      row.add(candidate.standsOn());
      table.add(row);
      for (String caveat : Checks.caveats(candidate.change().applyTo(cell))) {
        if (!terminal.notes().contains(caveat)) {
          terminal.note(caveat);
        }
      }
      if (candidate.isOnTrust() && !request.mountings().isEmpty()) {
        terminal.note(
            "the cell has nothing to carry candidate %s, so that must be built".formatted(i + 1));
      }
      if (candidate.othersLost() > 0) {
        terminal.note(
            "candidate %s makes %s of the other robots' targets fail"
                .formatted(i + 1, candidate.othersLost()));
      }
    }
    table.finish();
    if (floorFile.isPresent()) {
      write(studies.floor(request, candidates), floorFile.get(), numbers);
    }
    if (candidates.isEmpty()) {
      terminal.say(
          "no place was found where it has something under it and collides with nothing;"
              + " if it stands on an obstacle, allow that contact in the cell");
      return ArmspanCommand.FAILS;
    }
    if (replaced.isPresent()) {
      save(candidates.get(0), saved.orElseThrow(), replaced.get());
    }
    studies.overloadAt(candidates.get(0)).ifPresent(reason -> terminal.say("overload: " + reason));
    return PlaceOptions.conclude("the best candidate", candidates.get(0), terminal);
  }

  private void save(PlacementCandidate best, Path out, FileVersion replaced)
      throws InputException, IOException {
    Draft draft = Draft.read(study.file);
    Draft changed = draft.with(Changes.edit(best.change()).applyTo(draft).cell());
    CellWriter.save(changed.movedTo(out), study.file, replaced);
    terminal.say("wrote " + out);
  }

  private static void write(FloorMap map, OutputStream file, Numbers numbers) throws IOException {
    ResultTable table =
        new ResultTable(
            file, false, List.of("x,y,z,roll,pitch,yaw,reached,total,blocked".split(",")));
    for (FloorMap.Tile tile : map.tiles()) {
      List<String> row = PlaceOptions.cellsOf(tile.pose(), numbers);
      row.add(Integer.toString(tile.reached()));
      row.add(Integer.toString(map.total()));
      row.add(Boolean.toString(tile.blocked()));
      table.add(row);
    }
    table.finish();
  }
}
