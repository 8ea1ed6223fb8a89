package org.armspan.ui.studies;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.armspan.base.NumberText;
import org.armspan.cell.Cell;
import org.armspan.ik.Amounts;
import org.armspan.io.InputException;
import org.armspan.kinematics.Vector3;
import org.armspan.studies.map.Envelope;
import org.armspan.studies.map.MapRequest;
import org.armspan.studies.map.ReachMap;
import org.armspan.ui.forms.Field;
import org.armspan.ui.scene.Drawing;
import org.armspan.ui.scene.Handle;
import org.armspan.ui.session.CellSession;
import org.armspan.ui.views.Proposals;

/** A reach map, coarse at once and then refined, or else the work envelope. */
final class ReachStudy extends Study {
  /** What is studied. */
  enum Product {
    MAP("Reach map"),
    WRIST_ENVELOPE("Envelope of the wrist"),
    TOOL_ENVELOPE("Envelope of the tool");

    final String title;

    Product(String title) {
      this.title = title;
    }
  }

  /** All that the drawings depend on, besides the result. */
  private record Look(SectionPlane.Cut cut, ScoreColours shades) {}

  private final MapSettings settings;
  private final SectionPlane section = new SectionPlane(this::changed);
  private Product product = Product.MAP;
  private Optional<String> robotName = Optional.empty();
  private Optional<ReachMap> map = Optional.empty();
  private Optional<Envelope> envelope = Optional.empty();
  private Optional<Look> look = Optional.empty();
  private List<Drawing> drawn = List.of();
  private String sectioned = "";

  ReachStudy(CellSession session) {
    super(session, "Mapping the reach");
    settings = new MapSettings(session);
  }

  void choose(Product next) {
    product = next;
    changed();
  }

  @Override
  String verb() {
    return "Compute";
  }

  @Override
  List<Field> fields() {
    List<Field> fields = new ArrayList<>();
    fields.add(
        Field.choice(
                "Study",
                Optional.of(product),
                List.of(Product.values()),
                each -> each.title,
                this::choose)
            .explained(
                "A map of what the robot reaches, or the outer surface of all that its wrist or tool can reach."));
    if (product == Product.MAP) {
      fields.addAll(settings.fields());
    } else {
      fields.add(
          StudyInputs.robot(
              session, StudyInputs.robot(session, robotName), name -> robotName = name));
      fields.add(
          Field.note(
              "Where the point can go within the joint limits, as a data sheet draws it. Obstacles do not count."));
    }
    if (isCut()) {
      fields.addAll(section.fields(map.orElseThrow().spacing()));
    }
    return fields;
  }

  @Override
  void start() throws InputException {
    if (product == Product.MAP) {
      map(settings.request());
    } else {
      robotName = Optional.of(StudyInputs.robot(session, robotName).name());
      envelope(robotName.get(), product == Product.WRIST_ENVELOPE);
    }
    if (!session.cell().axes().isEmpty()) {
      // These would show the external axes elsewhere than the result has them.
      session.jog().stop();
      session.document().select(List.of());
    }
  }

  @Override
  protected void forget() {
    map = Optional.empty();
    envelope = Optional.empty();
    look = Optional.empty();
  }

  @Override
  protected String remains() {
    return map.map(own -> " This is the map at " + Amounts.length(own.spacing()) + ".").orElse("");
  }

  @Override
  List<Drawing> drawings() {
    double spacing = map.map(ReachMap::spacing).orElse(1.0);
    Look next = new Look(section.cut(spacing), new ScoreColours(isStale()));
    if (!look.equals(Optional.of(next))) {
      look = Optional.of(next);
      List<Drawing> all = new ArrayList<>();
      map.ifPresent(own -> all.addAll(MapDrawings.of(own, next.cut, next.shades)));
      envelope.ifPresent(own -> all.addAll(MapDrawings.of(own, next.shades)));
      if (isCut()) {
        all.add(new Drawing.Line(section.outline(spacing), ScoreColours.NONE, 1.2));
      }
      drawn = all;
    }
    return drawn;
  }

  @Override
  Optional<Handle> handle() {
    return isCut() ? section.handle() : Optional.empty();
  }

  @Override
  Optional<Field> actions() {
    return export()
        .map(own -> Field.buttons("Export", own.labels(), label -> export(own, own.ask(label))));
  }

  /** Empty while there is no result for the cell as it is. */
  Optional<MapExport> export() {
    Cell cell = session.cell();
    return isStale() || isRunning()
        ? Optional.empty()
        : map.map(own -> MapExport.of(session, cell, own))
            .or(() -> envelope.map(own -> MapExport.of(session, cell, own)));
  }

  void export(MapExport export, Optional<Path> file) throws InputException {
    if (file.isPresent()) {
      export.write(file.get());
      say("Written to " + file.get() + ".");
    }
  }

  private boolean isCut() {
    return map.filter(
            own -> !own.isOfSurface() && own.spots().stream().anyMatch(ReachMap.Spot::isReached))
        .isPresent();
  }

  private void map(MapRequest request) {
    if (!request.robot().equals(sectioned)) {
      section.reset();
      sectioned = request.robot();
    }
    Vector3 base =
        session.cell().poseOf(session.cell().robot(request.robot()).placement()).position();
    run(
        "Mapping…",
        (draft, ticket) -> {
          ReachMap fine =
              Proposals.studiesOf(draft, ticket)
                  .map(request, coarse -> ticket.deliver(() -> show(coarse, base)));
          ticket.deliver(() -> show(fine, base));
          return summaryOf(fine)
              + (draft.cell().axes().isEmpty() ? "" : " External axes are at rest.");
        });
  }

  private void show(ReachMap next, Vector3 base) {
    List<Vector3> reached = next.reached().stream().map(ReachMap.Spot::position).toList();
    if (map.isEmpty()) {
      // A finer map reaches up to one coarse voxel higher.
      bringIntoView(reached.stream().map(Vector3.Z.times(next.spacing())::plus).toList());
    }
    map = Optional.of(next);
    look = Optional.empty();
    if (isCut()) {
      section.confineTo(reached, base);
    }
    say("Showing " + Amounts.length(next.spacing()) + "; refining…");
  }

  private static String summaryOf(ReachMap map) {
    int reached = map.reached().size();
    if (map.isOfSurface() && reached == 0) {
      return "No patch is reached. If the part is within reach, try more stand-off.";
    } else if (map.isOfSurface()) {
      return reached + " of " + map.spots().size() + " patches are reached; the others are dark.";
    }
    return "Reached: %s of %s, or %s m³."
        .formatted(
            NumberText.count(reached, "voxel"),
            Amounts.length(map.spacing()),
            Amounts.number(reached * Math.pow(map.spacing(), 3)));
  }

  private void envelope(String robot, boolean ofWrist) {
    run(
        "Tracing the envelope…",
        (draft, ticket) -> {
          Envelope traced = Proposals.studiesOf(draft, ticket).envelope(robot, ofWrist);
          ticket.deliver(
              () -> {
                envelope = Optional.of(traced);
                bringIntoView(
                    Stream.concat(traced.side().stream(), traced.top().stream())
                        .flatMap(List::stream)
                        .map(traced.cellToBase()::times)
                        .toList());
                look = Optional.empty();
              });
          return "The %s reaches %s, at heights from %s to %s."
              .formatted(
                  traced.ofWrist() ? "wrist centre" : "tool centre point",
                  Amounts.length(traced.reach()),
                  Amounts.length(traced.heights().lower()),
                  Amounts.length(traced.heights().upper()));
        });
  }
}
