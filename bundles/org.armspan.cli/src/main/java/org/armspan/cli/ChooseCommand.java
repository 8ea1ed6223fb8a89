package org.armspan.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import org.armspan.app.study.Studies;
import org.armspan.catalogue.find.ArmFilter;
import org.armspan.cell.Cell;
import org.armspan.cell.RobotModel;
import org.armspan.io.InputException;
import org.armspan.io.LoadOptions;
import org.armspan.studies.place.PlaceRequest;
import org.armspan.studies.place.PlacementCandidate;
import org.armspan.studies.place.RobotCandidate;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Ranks the arms of the catalogue, each at its best place, and says why others are ruled out.")
final class ChooseCommand implements Callable<Integer> {
  @Mixin StudyOptions study = new StudyOptions();

  @Parameters(
      index = "1..*",
      paramLabel = "ROBOT",
      description = "Rank only these robots, and search for each thoroughly. " + RobotOptions.ROBOT)
  List<String> names = new ArrayList<>();

  @Option(
      names = "--payload",
      paramLabel = "KG",
      description = "The mass that is carried in addition to the robot's tool.")
  String payload = "0";

  @Option(names = "--name", paramLabel = "WORDS", description = FilterOptions.WORDS)
  String words = "";

  @Option(names = "--rated", paramLabel = FilterOptions.BOUNDS, description = FilterOptions.PAYLOAD)
  Optional<String> rated = Optional.empty();

  @Mixin FilterOptions filters = new FilterOptions();
  @Mixin TargetsInstead targets = new TargetsInstead();
  @Mixin PlaceOptions placing = new PlaceOptions();
  @Mixin TableOptions tables = new TableOptions();

  private final Terminal terminal;

  ChooseCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws InputException, IOException {
    Numbers numbers = tables.numbers();
    PlaceRequest request = placing.request(study.robot, Optional.empty(), 1, numbers.units());
    double kilograms = Numbers.parse("--payload", payload);
    ArmFilter filter =
        filters.filter(words, FilterOptions.bounds("--rated", rated), numbers.units());
    if (!names.isEmpty() && !filter.equals(ArmFilter.ALL)) {
      throw new InputException("name the robots or filter the catalogue, but not both");
    }
    Cell cell = targets.in(study, numbers.units(), terminal);
    LoadOptions loading = study.files.loading(LoadOptions.Detail.COLLISION, terminal);
    Map<String, RobotModel> models = Studies.modelsOf(names, loading);
    tables.requireWritable();
    Studies studies = study.studiesOf(cell, terminal);
    List<RobotCandidate> offers =
        names.isEmpty()
            ? studies.choose(request, filter, kilograms)
            : studies.choose(request, models, kilograms);
    String columns = PlaceOptions.COLUMNS + ",reach,payload,geometry,remark,stands_on";
    ResultTable table = tables.open(terminal, List.of(columns.split(",")));
    for (int i = 0; i < offers.size(); i++) {
      table.add(row(i + 1, offers.get(i), numbers));
    }
    table.finish();
    if (names.isEmpty()) {
      terminal.note(
          "each arm got a short search at most; to search for some thoroughly, name them after the cell");
    }
    RobotCandidate best = offers.get(0);
    if (best.candidate().isEmpty()) {
      terminal.say("none of these robots can be placed");
      return ArmspanCommand.FAILS;
    }
    return PlaceOptions.conclude(best.name(), best.candidate().get(), terminal);
  }

  private static List<String> row(int rank, RobotCandidate offer, Numbers numbers) {
    List<String> row =
        offer
            .candidate()
            .map(candidate -> PlaceOptions.row(rank, offer.name(), candidate, numbers))
            .orElseGet(() -> new ArrayList<>(List.of(Integer.toString(rank), offer.name())));
    row.addAll(Collections.nCopies(PlaceOptions.COLUMNS.split(",").length - row.size(), ""));
    OptionalDouble payload = offer.model().payload();
    row.add(numbers.length(Math.rint(offer.reach() * 1000) / 1000));
    row.add(payload.isPresent() ? numbers.plain(payload.getAsDouble()) : "");
    row.add(offer.model().approximate() ? "approximate" : "given");
    row.add(offer.remark());
    row.add(offer.candidate().map(PlacementCandidate::standsOn).orElse(""));
    return row;
  }
}
