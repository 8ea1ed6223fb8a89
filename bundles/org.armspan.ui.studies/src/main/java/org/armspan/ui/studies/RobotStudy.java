package org.armspan.ui.studies;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.armspan.app.study.Studies;
import org.armspan.base.NumberText;
import org.armspan.catalogue.Catalogue;
import org.armspan.catalogue.find.ArmFilter;
import org.armspan.catalogue.find.ArmNames;
import org.armspan.cell.Robot;
import org.armspan.document.draft.FilePaths;
import org.armspan.io.InputException;
import org.armspan.io.LoadOptions;
import org.armspan.studies.Change;
import org.armspan.studies.place.PlaceRequest;
import org.armspan.studies.place.RobotCandidate;
import org.armspan.ui.forms.Field;
import org.armspan.ui.forms.FileChooser;
import org.armspan.ui.robots.FilterFields;
import org.armspan.ui.robots.RobotDialog;
import org.armspan.ui.session.CellSession;
import org.armspan.ui.views.Proposals;
import org.eclipse.ui.PlatformUI;

/** The ranking of robots from the catalogue and from files, each at its best place. */
final class RobotStudy extends CandidateStudy {
  /** So many arms are each searched thoroughly, as those are that the command is given by name. */
  private static final int FEW = 5;

  private Optional<String> robotName = Optional.empty();
  private double payload;
  private final FilterFields filters = new FilterFields();
  private List<Path> files = List.of();

  RobotStudy(CellSession session) {
    super(session, "Comparing robots");
  }

  @Override
  String stepName() {
    return "Replace the Robot";
  }

  @Override
  List<Field> fields() {
    Robot robot = StudyInputs.robot(session, robotName);
    List<Field> fields = new ArrayList<>();
    fields.add(StudyInputs.robot(session, robot, name -> robotName = name));
    String words = filters.filter().words();
    fields.add(
        Field.text("Models", words, this::setWords)
            .explained(
                "Words of the names of the catalogue's arms to try, with commas between alternatives.")
            .hinted((files.isEmpty() ? "All" : "None") + ", or such as: abb, ur5e"));
    fields.add(
        RobotDialog.button("", name -> setWords(words.isEmpty() ? name : words + ", " + name)));
    fields.addAll(filters.sorts());
    fields.addAll(filters.sizes());
    fields.add(
        Field.text(
                "Files",
                files.stream().map(this::spelling).collect(Collectors.joining("; ")),
                typed -> files = filesIn(typed))
            .explained(
                "The URDF, xacro or DH files of further robots to try, with semicolons between them.")
            .hinted("None"));
    fields.add(Field.buttons("", List.of("Add a File…"), any -> askForFile()));
    fields.add(
        Field.number(
                "Part (kg)",
                payload,
                typed -> {
                  if (typed < 0) {
                    throw new InputException("a mass must not be below zero");
                  }
                  payload = typed;
                })
            .explained("The mass that the robot must carry in addition to its tool."));
    fields.addAll(bounds.fields(session.cell().poseOf(robot.placement()).position(), true));
    return fields;
  }

  @Override
  void start() throws InputException {
    robotName = Optional.of(StudyInputs.robot(session, robotName).name());
    PlaceRequest request = bounds.request(robotName, Optional.empty(), 1);
    ArmFilter filter = filters.filter();
    List<Path> own = files;
    double mass = payload;
    search(
        "Placing each robot…",
        (draft, ticket) -> {
          List<RobotCandidate> offers =
              offers(Proposals.studiesOf(draft, ticket), request, filter, own, mass);
          ticket.deliver(
              () ->
                  found(
                      IntStream.range(0, offers.size())
                          .mapToObj(i -> rowOf(i + 1, offers.get(i)))
                          .toList()));
          return summaryOf(offers);
        });
  }

  /** The cell names a robot's file by the way from its own folder. */
  @Override
  protected Change written(Change change) {
    if (change instanceof Change.Several several) {
      return new Change.Several(several.steps().stream().map(this::written).toList());
    }
    return change instanceof Change.SwapRobot swap && Path.of(swap.source()).isAbsolute()
        ? new Change.SwapRobot(
            swap.robot(), spelling(Path.of(swap.source())), swap.model(), swap.home(), swap.pose())
        : change;
  }

  private String spelling(Path file) {
    return FilePaths.between(session.draft().file(), file);
  }

  private void askForFile() {
    FileChooser.ROBOT
        .open(PlatformUI.getWorkbench().getModalDialogShellProvider().getShell())
        .ifPresent(
            file -> files = Stream.concat(files.stream(), Stream.of(file)).distinct().toList());
  }

  private List<Path> filesIn(String typed) throws InputException {
    List<Path> found = new ArrayList<>();
    for (String name : typed.split("\\s*;\\s*")) {
      if (!name.isEmpty()) {
        found.add(fileOf(name));
      }
    }
    return found;
  }

  private Path fileOf(String name) throws InputException {
    try {
      return session.draft().file().toAbsolutePath().resolveSibling(name).toRealPath();
    } catch (IOException | InvalidPathException e) {
      throw new InputException("there is no file \"" + name + "\"");
    }
  }

  private static String summaryOf(List<RobotCandidate> offers) {
    RobotCandidate best = offers.get(0);
    if (best.candidate().filter(candidate -> candidate.reached() > 0).isEmpty()) {
      return "None of these robots reaches a target here.";
    }
    String reached = reachedAt(best.candidate().orElseThrow());
    return offers.size() == 1
        ? "At its best place, %s reaches %s.".formatted(titleOf(best), reached)
        : "Of %s, %s is the best: it reaches %s."
            .formatted(NumberText.count(offers.size(), "robot"), titleOf(best), reached);
  }

  private static String titleOf(RobotCandidate offer) {
    return String.valueOf(Path.of(offer.name()).getFileName());
  }

  private static CandidateRow rowOf(int rank, RobotCandidate offer) {
    String remark =
        Stream.concat(
                Stream.of(offer.remark()), offer.candidate().map(CandidateStudy::remarkOn).stream())
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining("; "));
    return new CandidateRow(rank, titleOf(offer), offer.reach(), offer.candidate(), remark);
  }

  private void setWords(String words) throws InputException {
    ArmNames.require(words);
    filters.setWords(words);
  }

  private static List<RobotCandidate> offers(
      Studies studies, PlaceRequest request, ArmFilter filter, List<Path> files, double mass)
      throws InputException {
    List<String> names = new ArrayList<>(files.stream().map(Path::toString).toList());
    List<RobotCandidate> offers = new ArrayList<>();
    if (files.isEmpty() || !filter.equals(ArmFilter.ALL)) {
      List<Catalogue.Entry> listed = Studies.forSale(filter);
      if (listed.size() > FEW) {
        offers.addAll(studies.choose(request, filter, mass));
      } else {
        listed.forEach(arm -> names.add(arm.name()));
      }
    }
    LoadOptions options = new LoadOptions(List.of(), LoadOptions.Detail.COLLISION, note -> {});
    if (!names.isEmpty()) {
      offers.addAll(studies.choose(request, Studies.modelsOf(names, options), mass));
    }
    offers.sort(RobotCandidate.BEST_FIRST);
    return offers;
  }
}
