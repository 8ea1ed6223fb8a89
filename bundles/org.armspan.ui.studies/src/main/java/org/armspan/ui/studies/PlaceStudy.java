package org.armspan.ui.studies;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.armspan.app.study.Studies;
import org.armspan.base.NumberText;
import org.armspan.cell.Cell;
import org.armspan.cell.Colour;
import org.armspan.cell.Placement;
import org.armspan.document.draft.Draft;
import org.armspan.document.edit.Kind;
import org.armspan.kinematics.Vector3;
import org.armspan.studies.place.FloorMap;
import org.armspan.studies.place.PlaceRequest;
import org.armspan.studies.place.PlacementCandidate;
import org.armspan.ui.forms.Field;
import org.armspan.ui.scene.Drawing;
import org.armspan.ui.session.CellSession;
import org.armspan.ui.views.Proposals;

/** The search for where a robot or a fixture should stand, with a heat map of the floor. */
final class PlaceStudy extends CandidateStudy {
  private static final int MOST_CANDIDATES = 50;

  /** Kept in view above a candidate, for what is drawn there. */
  private static final Vector3 HEADROOM = new Vector3(0, 0, 0.7);

  /** In metres. */
  private static final double SAME_PLACE = 1e-3;

  /** A robot, or a frame with all that is placed in it. */
  private record Movable(Kind kind, String name, Placement placement) {
    String title() {
      return (kind == Kind.ROBOT ? "Robot " : "Frame ") + name;
    }
  }

  private String movableTitle = "";
  private int wanted = PlaceRequest.DEFAULT_CANDIDATES;
  private Optional<HeatMap> heatMap = Optional.empty();

  PlaceStudy(CellSession session) {
    super(session, "Searching for a place");
  }

  @Override
  String stepName() {
    return "Apply a Placement";
  }

  @Override
  List<Field> fields() {
    Movable movable = movable();
    List<Field> fields = new ArrayList<>();
    fields.add(
        Field.choice(
                "Move",
                Optional.of(movable),
                movables(),
                Movable::title,
                next -> {
                  movableTitle = next.title();
                  bounds.forgetHeights();
                })
            .explained("What to find a place for: a robot, or a frame with all that is in it."));
    fields.addAll(
        bounds.fields(
            session.cell().poseOf(movable.placement).position(), movable.kind == Kind.ROBOT));
    fields.add(
        StudyInputs.whole("Candidates", wanted, 1, MOST_CANDIDATES, next -> wanted = next)
            .explained("How many places are listed at most."));
    return fields;
  }

  @Override
  void start() {
    Movable movable = movable();
    movableTitle = movable.title();
    Optional<String> name = Optional.of(movable.name);
    PlaceRequest request =
        bounds.request(
            name.filter(any -> movable.kind == Kind.ROBOT),
            name.filter(any -> movable.kind == Kind.FRAME),
            wanted);
    search(
        "Searching for a place…",
        (draft, ticket) -> {
          Studies studies = Proposals.studiesOf(draft, ticket);
          List<PlacementCandidate> candidates = studies.place(request);
          ticket.deliver(() -> show(candidates));
          HeatMap floor =
              new HeatMap(
                  draft.cell(),
                  studies.floor(request, candidates),
                  tile -> offer(draft, request, tile));
          ticket.deliver(() -> heatMap = Optional.of(floor));
          return candidates.isEmpty()
              ? "No place was found for " + movable.name + "."
              : "%s for %s; the best reaches %s. Click a square of the floor to try another."
                  .formatted(
                      NumberText.count(candidates.size(), "place"),
                      movable.name,
                      reachedAt(candidates.get(0)));
        });
  }

  @Override
  protected void forget() {
    super.forget();
    heatMap = Optional.empty();
  }

  @Override
  List<Drawing> drawings() {
    List<Drawing> drawings = new ArrayList<>();
    heatMap.ifPresent(own -> drawings.addAll(own.drawings(isStale())));
    drawings.addAll(super.drawings());
    for (CandidateRow candidateRow : isStale() ? List.<CandidateRow>of() : candidates()) {
      Vector3 base = candidateRow.candidate().orElseThrow().pose().position();
      Vector3 foot = heatMap.map(own -> own.below(base)).orElse(base);
      Colour colour =
          chosen().equals(Optional.of(candidateRow)) ? Proposals.COLOUR : ScoreColours.NONE;
      drawings.add(new Drawing.Line(List.of(foot, base), colour, 1.5));
      drawings.add(new Drawing.Marker(foot, colour, Integer.toString(candidateRow.rank())));
    }
    return drawings;
  }

  /** Adds the middle of a square to the candidates. */
  private void offer(Draft searched, PlaceRequest request, FloorMap.Tile tile) {
    Vector3 at = tile.pose().position();
    String where = StudyInputs.millimetres(at.x()) + ", " + StudyInputs.millimetres(at.y());
    Optional<CandidateRow> listed =
        candidates().stream()
            .filter(
                each ->
                    each.candidate().orElseThrow().pose().position().distanceTo(at) < SAME_PLACE)
            .findFirst();
    if (listed.isPresent()) {
      end("That square is place " + listed.get().rank() + ".");
      choose(listed);
      return;
    }
    choose(Optional.empty());
    runFurther(
        "Checking " + where + "…",
        searched,
        (draft, ticket) -> {
          Optional<PlacementCandidate> candidate =
              Proposals.studiesOf(draft, ticket).placeAt(request, tile);
          ticket.deliver(() -> candidate.ifPresent(this::add));
          return candidate
              .map(own -> "From " + where + " it reaches " + reachedAt(own) + ".")
              .orElse("There is no room to stand at " + where + ".");
        });
  }

  private void add(PlacementCandidate candidate) {
    CandidateRow added =
        new CandidateRow(
            candidates().size() + 1, "", 0, Optional.of(candidate), remarkOn(candidate));
    found(Stream.concat(candidates().stream(), Stream.of(added)).toList());
    choose(Optional.of(added));
  }

  private void show(List<PlacementCandidate> candidates) {
    found(
        IntStream.range(0, candidates.size())
            .mapToObj(
                i ->
                    new CandidateRow(
                        i + 1, "", 0, Optional.of(candidates.get(i)), remarkOn(candidates.get(i))))
            .toList());
    bringIntoView(
        candidates.stream()
            .map(candidate -> candidate.pose().position())
            .flatMap(base -> Stream.of(base, base.plus(HEADROOM)))
            .toList());
    say("Mapping the floor…");
  }

  private List<Movable> movables() {
    Cell cell = session.cell();
    return Stream.concat(
            cell.robots().stream()
                .map(robot -> new Movable(Kind.ROBOT, robot.name(), robot.placement())),
            cell.frames().stream()
                .map(frame -> new Movable(Kind.FRAME, frame.name(), frame.placement())))
        .toList();
  }

  /** The one that the user chose, or else the selected frame, or else the current robot. */
  private Movable movable() {
    List<Movable> movables = movables();
    int robots = session.cell().robots().size();
    return movables.stream()
        .filter(each -> each.title().equals(movableTitle))
        .findFirst()
        .or(
            () ->
                session.selected(Kind.FRAME).stream()
                    .findFirst()
                    .map(item -> movables.get(robots + item.index())))
        .orElseGet(() -> movables.get(session.currentRobot().orElseThrow().index()));
  }
}
