package org.armspan.ui.studies;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.armspan.app.revision.RevisionRow;
import org.armspan.base.NumberText;
import org.armspan.document.edit.Item;
import org.armspan.document.edit.Kind;
import org.armspan.ui.editor.CellView;
import org.armspan.ui.forms.Icons;
import org.armspan.ui.forms.ListColumn;
import org.armspan.ui.forms.SortedList;
import org.armspan.ui.help.ManualPage;
import org.armspan.ui.scene.Badge;
import org.armspan.ui.session.Aspect;
import org.armspan.ui.session.CellSession;
import org.armspan.ui.session.Figures;
import org.armspan.ui.views.ActionLine;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;

/** The rows of a comparison with an older cell. Selecting one selects what it is about. */
public final class RevisionView extends CellView {
  /** The view's ID in plugin.xml. */
  static final String ID = "org.armspan.ui.changes";

  /** In characters. */
  private static final int WIDEST_VALUE = 24;

  private static final List<ListColumn<RevisionRow>> COLUMNS =
      List.of(
          ListColumn.text("Effect", row -> row.effect().word()),
          ListColumn.text("Of", row -> (row.kind() + " " + row.name()).strip()),
          ListColumn.text("What", row -> row.what().replace("cycle_time", "cycle time")),
          ListColumn.text("Was", row -> isWordy(row) ? "" : row.was()),
          ListColumn.text("Now", row -> isWordy(row) ? "" : row.now()),
          ListColumn.text("Change", RevisionView::changeOf).alignedRight(),
          ListColumn.text("Remark", RevisionView::remarkOf));

  @Override
  protected ManualPage manualPage() {
    return ManualPage.REVISIONS;
  }

  @Override
  protected CellSession.Listener createContent(Composite parent, CellSession session) {
    RevisionStudy study = StudySession.of(session).revisions();
    ActionLine line = new ActionLine(parent);
    Icons icons = new Icons(parent);
    SortedList<RevisionRow> listing = new SortedList<>(parent, SWT.MULTI, COLUMNS);
    listing.setIcon(row -> iconOf(row, icons));
    listing.onSelection(
        rows ->
            session
                .document()
                .select(rows.stream().flatMap(row -> itemOf(row, session)).distinct().toList()));
    return (Set<Aspect> aspects) -> {
      if (aspects.contains(Aspect.OVERLAYS) || aspects.contains(Aspect.CELL)) {
        listing.show(study.rows());
        listing.table().setEnabled(!study.isStale());
        line.show(
            study.sentence().isEmpty()
                ? "Study > Compare lists here what has changed since an older cell."
                : study.sentence(),
            actionsOf(study, session));
      }
    };
  }

  private static Map<String, Runnable> actionsOf(RevisionStudy study, CellSession session) {
    if (study.isRunning()) {
      return Map.of("Cancel", study::cancel);
    } else if (study.isStale()) {
      return Map.of("Compare Again", study::repeat);
    }
    return study.rows().isEmpty()
        ? Map.of()
        : Map.of("Save as a Workbook…", () -> session.request(study::save));
  }

  private static Stream<Item> itemOf(RevisionRow row, CellSession session) {
    return Stream.of(Kind.values())
        .filter(kind -> kind.noun().equals(row.kind()))
        .flatMap(kind -> Item.named(session.root(), kind, row.name()).stream());
  }

  private static Image iconOf(RevisionRow row, Icons icons) {
    return switch (row.effect()) {
      case BROKEN -> icons.of("error");
      case WORSE -> icons.of("warning");
      case MENDED, BETTER -> icons.of(Badge.OK);
      case CHANGED, EDIT -> icons.of("changes");
    };
  }

  /** Only the last column has room for long texts. */
  private static boolean isWordy(RevisionRow row) {
    return Math.max(row.was().length(), row.now().length()) > WIDEST_VALUE;
  }

  private static String remarkOf(RevisionRow row) {
    if (!isWordy(row)) {
      return row.remark();
    }
    String values =
        row.was().isEmpty() || row.now().isEmpty()
            ? row.was() + row.now()
            : row.was() + "  →  " + row.now();
    return row.remark().isEmpty() ? values : row.remark() + ": " + values;
  }

  private static String changeOf(RevisionRow row) {
    if (row.change().isEmpty()) {
      return "";
    }
    double change = row.change().getAsDouble();
    return (change > 0 ? "+" : "")
        + (row.isOfLength()
            ? NumberText.fixed(Figures.UNITS.fromMetres(change), 1) + " mm"
            : NumberText.fixed(change, 2) + " s");
  }
}
