package org.armspan.ui.studies;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.armspan.base.NumberText;
import org.armspan.document.edit.BaseAttitude;
import org.armspan.ik.Amounts;
import org.armspan.kinematics.Pose;
import org.armspan.studies.place.PlacementCandidate;
import org.armspan.ui.editor.CellView;
import org.armspan.ui.forms.Icons;
import org.armspan.ui.forms.ListColumn;
import org.armspan.ui.forms.Sentences;
import org.armspan.ui.forms.SortedList;
import org.armspan.ui.help.ManualPage;
import org.armspan.ui.scene.Badge;
import org.armspan.ui.session.Aspect;
import org.armspan.ui.session.CellSession;
import org.armspan.ui.session.Figures;
import org.armspan.ui.views.ActionLine;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** The ranking of the placement or of the robots, whichever study is in front. */
public final class CandidatesView extends CellView {
  /** The view's ID in plugin.xml. */
  static final String ID = "org.armspan.ui.candidates";

  @Override
  protected ManualPage manualPage() {
    return ManualPage.PLACEMENT;
  }

  @Override
  protected CellSession.Listener createContent(Composite parent, CellSession session) {
    return new Panel(parent, session);
  }

  private static final class Panel implements CellSession.Listener {
    private final Composite parent;
    private final CellSession session;
    private final StudySession studySession;
    private final ActionLine line;
    private final Icons icons;
    private SortedList<CandidateRow> listing;
    private boolean ofModels;

    Panel(Composite parent, CellSession session) {
      this.parent = parent;
      this.session = session;
      studySession = StudySession.of(session);
      line = new ActionLine(parent);
      icons = new Icons(parent);
      listing = listing();
    }

    @Override
    public void changed(Set<Aspect> aspects) {
      if (!aspects.contains(Aspect.OVERLAYS) && !aspects.contains(Aspect.CELL)) {
        return;
      }
      if (ofModels != (studySession.page() == StudySession.Page.ROBOTS)) {
        ofModels = !ofModels;
        listing.table().dispose();
        listing = listing();
        parent.layout(true);
      }
      Optional<CandidateStudy> study = studySession.search();
      listing.show(study.map(CandidateStudy::candidates).orElse(List.of()));
      listing.select(row -> study.flatMap(CandidateStudy::chosen).equals(Optional.of(row)));
      listing.table().setEnabled(study.filter(Study::isStale).isEmpty());
      line.show(
          study
              .map(CandidatesView::sentenceOf)
              .filter(text -> !text.isEmpty())
              .orElse("Study > Placement and Study > Which Robot list their candidates here."),
          study.map(this::actionsOf).orElse(Map.of()));
    }

    private Map<String, Runnable> actionsOf(CandidateStudy study) {
      if (study.isStale() && !study.isRunning() && !session.cell().robots().isEmpty()) {
        return Map.of("Search Again", () -> session.request(study::start));
      }
      return study.applicable().isPresent() ? Map.of("Apply", this::apply) : Map.of();
    }

    private void apply() {
      studySession.search().ifPresent(study -> session.request(study::apply));
    }

    private SortedList<CandidateRow> listing() {
      SortedList<CandidateRow> made = new SortedList<>(parent, SWT.SINGLE, columns(ofModels));
      made.setIcon(
          row ->
              row.candidate()
                      .filter(
                          candidate -> candidate.missed().isEmpty() && candidate.othersLost() == 0)
                      .isPresent()
                  ? icons.of(Badge.OK)
                  : icons.of("warning"));
      line.offerIn(made.table(), session);
      made.onSelection(
          rows -> {
            session.overlays().endStill();
            studySession.search().ifPresent(study -> study.choose(rows.stream().findFirst()));
          });
      made.table().addListener(SWT.DefaultSelection, event -> apply());
      return made;
    }
  }

  /** A remark is often too long for its column. */
  private static String sentenceOf(CandidateStudy study) {
    if (study.isApplied()) {
      return "This one is applied.";
    }
    return study
        .chosen()
        .filter(row -> !row.remark().isEmpty() && !study.isStale() && !study.isRunning())
        .map(row -> Sentences.of(row.remark()))
        .orElseGet(study::sentence);
  }

  private static List<ListColumn<CandidateRow>> columns(boolean ofModels) {
    List<ListColumn<CandidateRow>> columns = new ArrayList<>();
    columns.add(
        ListColumn.number(
            "#", row -> OptionalDouble.of(row.rank()), rank -> NumberText.brief(rank, 0)));
    if (ofModels) {
      columns.add(ListColumn.text("Model", CandidateRow::model));
      columns.add(
          ListColumn.number("Reach", row -> OptionalDouble.of(row.reach()), Amounts::length));
    }
    columns.add(
        figure("Reached", PlacementCandidate::reached, count -> NumberText.brief(count, 0)));
    if (!ofModels) {
      columns.add(
          ListColumn.text(
              "Place (mm)",
              row -> row.candidate().map(candidate -> placeOf(candidate.pose())).orElse("")));
    }
    columns.add(
        ListColumn.text(
            "Stands on", row -> row.candidate().map(PlacementCandidate::standsOn).orElse("")));
    columns.add(
        ListColumn.text(
            "Placement tolerance",
            row ->
                row.candidate()
                    .map(PlacementCandidate::slack)
                    .filter(PlacementCandidate.Slack::isMeasured)
                    .map(CandidatesView::of)
                    .orElse("")));
    columns.add(figure("Limit margin", PlacementCandidate::limitMargin, CandidatesView::angle));
    columns.add(figure("Clearance", PlacementCandidate::clearance, CandidatesView::length));
    columns.add(ListColumn.text("Remark", CandidateRow::remark));
    return columns;
  }

  private static ListColumn<CandidateRow> figure(
      String title, ToDoubleFunction<PlacementCandidate> number, DoubleFunction<String> text) {
    return ListColumn.number(
        title,
        row -> row.candidate().stream().mapToDouble(number).filter(Double::isFinite).findFirst(),
        text);
  }

  private static String placeOf(Pose pose) {
    String mounting =
        BaseAttitude.of(pose.rotation())
            .filter(own -> own != BaseAttitude.FLOOR)
            .map(own -> own == BaseAttitude.WALL ? ", wall" : ", ceiling")
            .orElse("");
    // On a wall, the yaw of roll, pitch and yaw is not defined.
    double yaw =
        BaseAttitude.of(pose.rotation()).equals(Optional.of(BaseAttitude.WALL))
            ? Math.atan2(pose.rotation().zAxis().y(), pose.rotation().zAxis().x())
            : pose.rotation().rollPitchYaw().z();
    return "%s, %s, %s at %s°%s"
        .formatted(
            StudyInputs.millimetres(pose.position().x()),
            StudyInputs.millimetres(pose.position().y()),
            StudyInputs.millimetres(pose.position().z()),
            NumberText.brief(Math.toDegrees(yaw), 1),
            mounting);
  }

  private static String of(PlacementCandidate.Slack slack) {
    return "%s%s, %s%s in z, %s%s"
        .formatted(
            orMore(slack.position(), slack.farthest()),
            length(slack.position()),
            orMore(slack.height(), slack.farthest()),
            length(slack.height()),
            orMore(slack.yaw(), PlacementCandidate.Slack.WIDEST_TURN),
            angle(slack.yaw()));
  }

  /** The search for a tolerance ends at a bound. */
  private static String orMore(double tolerance, double bound) {
    return tolerance >= bound ? "≥" : "";
  }

  private static String length(double metres) {
    return NumberText.roundedDown(Figures.UNITS.fromMetres(metres), 0) + " mm";
  }

  private static String angle(double radians) {
    return NumberText.brief(Math.floor(10 * Math.toDegrees(radians) + 1e-6) / 10, 1) + "°";
  }
}
