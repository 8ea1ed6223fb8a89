package org.armspan.ui.views;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.armspan.base.NumberText;
import org.armspan.document.edit.Pins;
import org.armspan.ik.Amounts;
import org.armspan.ik.Status;
import org.armspan.ik.host.Candidate;
import org.armspan.ik.host.Solution;
import org.armspan.ui.editor.CellView;
import org.armspan.ui.forms.Icons;
import org.armspan.ui.forms.ListColumn;
import org.armspan.ui.forms.SortedList;
import org.armspan.ui.help.ManualPage;
import org.armspan.ui.scene.Badge;
import org.armspan.ui.session.CellSession;
import org.armspan.ui.session.PostureDetails;
import org.armspan.ui.session.SolutionFinder;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** Every solution of the selected target, usable or not. The selected one is drawn. */
public final class SolutionsView extends CellView {
  /** The view's ID in plugin.xml. */
  public static final String ID = "org.armspan.ui.solutions";

  @Override
  protected ManualPage manualPage() {
    return ManualPage.VERDICTS;
  }

  @Override
  protected CellSession.Listener createContent(Composite parent, CellSession session) {
    SolutionFinder inspector = session.inspector();
    ActionLine line = new ActionLine(parent);
    SortedList<PostureDetails> listing =
        new SortedList<>(
            parent,
            SWT.SINGLE,
            List.of(
                ListColumn.text("Configuration", PostureDetails::label),
                ListColumn.clearance(PostureDetails::clearance),
                ListColumn.text("Limit margin", PostureDetails::margin),
                ListColumn.number(
                    "Cost", details -> measure(details, Solution::cost), Amounts::number),
                ListColumn.number(
                    "Manipulability",
                    details -> measure(details, Solution::manipulability),
                    value -> NumberText.brief(value, 3)),
                ListColumn.text("Rejected because", PostureDetails::reason)));
    line.offerIn(listing.table(), session);
    Icons icons = new Icons(parent);
    listing.setIcon(details -> icons.of(Badge.valueOf(details.status().name())));
    listing.onSelection(rows -> inspector.choose(rows.stream().findFirst()));
    return aspects -> {
      listing.show(inspector.solutions());
      Optional<PostureDetails> chosen = inspector.chosen();
      listing.select(details -> chosen.filter(own -> own == details).isPresent());
      inspector
          .target()
          .ifPresentOrElse(
              target ->
                  describe(session, session.cell().targets().get(target.index()).name(), line),
              () -> line.show("Select one target to see its solutions.", Map.of()));
    };
  }

  private static void describe(CellSession session, String target, ActionLine line) {
    List<PostureDetails> all = session.inspector().solutions();
    List<PostureDetails> usable =
        all.stream().filter(details -> details.status() == Status.OK).toList();
    Optional<String> pin = Pins.of(session.root(), target);
    Map<String, Runnable> actions = new LinkedHashMap<>();
    session
        .inspector()
        .chosen()
        .or(() -> usable.stream().findFirst().filter(best -> pin.isEmpty()))
        .ifPresent(
            details ->
                actions.put(
                    "Pin",
                    () -> session.edit("Pin", Pins.setting(target, Optional.of(pinOf(details))))));
    pin.ifPresent(
        any ->
            actions.put(
                "Unpin", () -> session.edit("Unpin", Pins.setting(target, Optional.empty()))));
    line.show(
        target
            + ": "
            + usable.size()
            + " of "
            + NumberText.count(all.size(), "solution")
            + " usable"
            + pin.map(label -> ", pinned to " + label).orElse(""),
        actions);
  }

  private static String pinOf(PostureDetails details) {
    return Pins.labelOf(
        details.posing().robot().model().chain(), details.candidate().orElseThrow().solution());
  }

  private static OptionalDouble measure(PostureDetails details, ToDoubleFunction<Solution> figure) {
    return details.candidate().stream().map(Candidate::solution).mapToDouble(figure).findFirst();
  }
}
