package org.armspan.ui.views;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.armspan.check.LoadSheet;
import org.armspan.ik.Amounts;
import org.armspan.ui.editor.CellView;
import org.armspan.ui.forms.Icons;
import org.armspan.ui.forms.ListColumn;
import org.armspan.ui.forms.Sentences;
import org.armspan.ui.forms.SortedList;
import org.armspan.ui.help.ManualPage;
import org.armspan.ui.scene.Badge;
import org.armspan.ui.session.Aspect;
import org.armspan.ui.session.CellSession;
import org.armspan.ui.session.Verdicts;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** What each robot carries, beside the limits that it is rated for. */
public final class LoadsView extends CellView {
  /** The view's ID in plugin.xml. */
  public static final String ID = "org.armspan.ui.loads";

  @Override
  protected ManualPage manualPage() {
    return ManualPage.LOADS;
  }

  @Override
  protected CellSession.Listener createContent(Composite parent, CellSession session) {
    ActionLine line = new ActionLine(parent);
    SortedList<LoadSheet.Row> listing =
        new SortedList<>(
            parent,
            SWT.SINGLE,
            List.of(
                ListColumn.text(
                    "Subject",
                    row -> row.subject() + (row.target().isEmpty() ? "" : " at " + row.target())),
                figure("Value", LoadSheet.Row::value),
                figure("Limit", LoadSheet.Row::limit),
                ListColumn.number(
                    "Share", LoadSheet.Row::percent, percent -> Amounts.number(percent) + "%"),
                ListColumn.text("Robot", LoadSheet.Row::robot),
                ListColumn.text("Basis", LoadSheet.Row::basis),
                ListColumn.text("Load", LoadSheet.Row::load)));
    Icons icons = new Icons(parent);
    listing.setIcon(
        row ->
            switch (row.outcome()) {
              case OK -> icons.of(Badge.OK);
              case OVERLOAD -> icons.of(Badge.OVERLOAD);
              case UNCHECKED -> icons.of("warning");
              case NONE -> icons.of("load");
            });
    return aspects -> {
      if (aspects.contains(Aspect.VERDICTS)) {
        Verdicts verdicts = session.checker().verdicts();
        // The figures come last, so those of the draft before stay for the moment between.
        if (verdicts.phase() != Verdicts.Phase.MEASURING) {
          listing.show(verdicts.loads());
          line.show(
              verdicts.phase() == Verdicts.Phase.CHECKED
                  ? Sentences.of(LoadSheet.summaryOf(verdicts.loads()))
                  : "The loads are not checked yet.",
              Map.of());
        }
      }
    };
  }

  private static ListColumn<LoadSheet.Row> figure(
      String title, Function<LoadSheet.Row, OptionalDouble> figure) {
    return new ListColumn<>(
        title,
        SWT.RIGHT,
        row -> row.inUnit(figure.apply(row)),
        Comparator.comparingDouble(row -> figure.apply(row).orElse(0)));
  }
}
