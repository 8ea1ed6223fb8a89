package org.armspan.ui.editor;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.armspan.base.NumberText;
import org.armspan.cell.Cell;
import org.armspan.document.edit.Item;
import org.armspan.ik.Status;
import org.armspan.ui.forms.Icons;
import org.armspan.ui.forms.Sentences;
import org.armspan.ui.scene.PosedRobot;
import org.armspan.ui.session.Aspect;
import org.armspan.ui.session.CellSession;
import org.armspan.ui.session.Figures;
import org.armspan.ui.session.PostureDetails;
import org.armspan.ui.session.TargetRow;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/**
 * Below the 3D view: a refusal, what to click next, or the posture that is drawn and its verdict.
 */
final class StatusBar implements CellSession.Listener {
  /** Always this many, so that the 3D view keeps its size. */
  private static final int LINES = 2;

  private record Message(Image icon, String heading, String text) {}

  private final CellSession session;
  private final Icons icons;
  private final Label icon;
  private final StyledText text;

  StatusBar(Composite parent, CellSession session) {
    this.session = session;
    Composite bar = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(10, 5).spacing(8, 0).applyTo(bar);
    icons = new Icons(bar);
    icon = WidgetFactory.label(SWT.NONE).image(icons.of("cell")).create(bar);
    GridDataFactory.swtDefaults().align(SWT.CENTER, SWT.TOP).applyTo(icon);
    text = new StyledText(bar, SWT.WRAP | SWT.READ_ONLY);
    text.setCaret(null);
    text.setBackground(bar.getBackground());
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(100, LINES * text.getLineHeight())
        .applyTo(text);
  }

  @Override
  public void changed(Set<Aspect> aspects) {
    Message message =
        session
            .notice()
            .map(
                told ->
                    new Message(
                        icons.of(told.refusal() ? "error" : "export"),
                        told.heading(),
                        Sentences.of(told.text())))
            .or(
                () ->
                    session
                        .pickMode()
                        .map(
                            pickMode ->
                                new Message(
                                    icons.of("click"),
                                    pickMode.title(),
                                    pickMode.prompt() + "\nPress Esc to finish.")))
            .or(
                () ->
                    session
                        .overlays()
                        .still()
                        .map(still -> new Message(icons.of("cell"), still.heading(), still.text())))
            .or(() -> session.jog().posing().map(this::jogging))
            .or(() -> session.inspector().target().map(this::atTarget))
            .orElseGet(this::hint);
    String all = message.heading + "   " + message.text;
    if (!all.equals(text.getText())) {
      icon.setImage(message.icon);
      text.setText(all);
      text.setStyleRange(new StyleRange(0, message.heading.length(), null, null, SWT.BOLD));
    }
  }

  private Message jogging(PosedRobot posing) {
    String warning = session.jog().warning();
    return new Message(
        icons.of(warning.isEmpty() ? "jog" : "warning"),
        "Jogging " + posing.robot().name(),
        (warning.isEmpty() ? "Drag the handle on the tool. Press Esc to finish." : warning)
            + "\n"
            + Figures.joints(posing.robot().model().chain(), posing.posture())
            + Figures.axes(session.layout().cell(), session.jog().axes().keySet()));
  }

  private Message atTarget(Item target) {
    TargetRow row = session.checker().verdicts().rows().get(target.index());
    Optional<PostureDetails> chosen = session.inspector().chosen();
    String reason = chosen.map(PostureDetails::reason).orElse(row.reason());
    String verdict = chosen.map(solution -> "solution " + solution.label()).orElse(row.status());
    String posture =
        session
            .inspector()
            .shown()
            .map(
                details ->
                    row.robot()
                        + (details.status() == Status.OK || chosen.isPresent()
                            ? " at   "
                            : " at its nearest miss   ")
                        + details.joints())
            .orElse("");
    return new Message(
        icons.of(row.badge()),
        row.name(),
        verdict + (reason.isEmpty() ? "" : ": " + reason) + "\n" + posture);
  }

  private Message hint() {
    List<Item> selection = session.selection();
    if (!selection.isEmpty() && selection.get(0).kind().isPlaced()) {
      return new Message(
          icons.of("click"),
          selection.size() == 1
              ? selection.get(0).name(session.root())
              : NumberText.count(selection.size(), "item"),
          "Drag an arrow, a square or an arc of the handle, or type numbers in Properties.\nHold Shift to drag without snapping.");
    }
    Cell cell = session.cell();
    String next =
        cell.robots().isEmpty()
            ? "Start with Insert > Robot, or with Program > Guided Start."
            : cell.targets().isEmpty()
                ? "Add obstacles from the Insert menu, and then targets with Insert > Targets by Clicking."
                : "Click a target to see the robot there, or anything else to move it.";
    return new Message(icons.of("cell"), "Next", session.isReady() ? next : "");
  }
}
