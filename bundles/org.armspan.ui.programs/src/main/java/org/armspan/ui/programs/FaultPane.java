package org.armspan.ui.programs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.armspan.app.program.ProgramFixes;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** Beside the list of faults: the whole text of the selected line, and the fixes to choose from. */
final class FaultPane {
  /** In points. GTK complains of a scroll bar that has no room. */
  private static final int LEAST_SCROLLED = 60;

  private final ScrolledComposite scroller;
  private final Composite body;
  private final Label story;
  private final Label heading;
  private final Runnable applying;
  private final List<Button> choices = new ArrayList<>();
  private List<ProgramFixes.Cure> cures = List.of();

  /**
   * @param applying is run by a double click on a fix
   */
  FaultPane(Composite parent, Runnable applying) {
    this.applying = applying;
    scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    body = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(6, 2).spacing(0, 2).applyTo(body);
    story = wrapped(new Label(body, SWT.WRAP));
    heading = wrapped(new Label(body, SWT.WRAP));
    heading.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
    scroller.setContent(body);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    scroller.addListener(SWT.Resize, event -> fit());
  }

  private static <T extends Control> T wrapped(T control) {
    GridDataFactory.fillDefaults().grab(true, false).hint(0, SWT.DEFAULT).applyTo(control);
    return control;
  }

  /** The first fix is chosen. */
  void show(String text, String aboveFixes, List<ProgramFixes.Cure> next) {
    String told = LegacyActionTools.escapeMnemonics(text);
    String head = LegacyActionTools.escapeMnemonics(aboveFixes);
    if (told.equals(story.getText()) && head.equals(heading.getText()) && next == cures) {
      return;
    }
    story.setText(told);
    heading.setText(head);
    cures = next;
    choices.forEach(Button::dispose);
    choices.clear();
    for (ProgramFixes.Cure cure : cures) {
      Button choice = wrapped(new Button(body, SWT.RADIO | SWT.WRAP));
      choice.setText(LegacyActionTools.escapeMnemonics(cure.sentence()).replace(" s.", "\u00a0s."));
      choice.setSelection(choices.isEmpty());
      choice.addListener(SWT.MouseDoubleClick, event -> applying.run());
      choices.add(choice);
    }
    scroller.setOrigin(0, 0);
    fit();
  }

  Optional<ProgramFixes.Cure> chosen() {
    return choices.stream()
        .filter(Button::getSelection)
        .findFirst()
        .map(choice -> cures.get(choices.indexOf(choice)));
  }

  private void fit() {
    Rectangle room = scroller.getClientArea();
    scroller.setMinHeight(
        room.height < LEAST_SCROLLED ? 0 : body.computeSize(room.width, SWT.DEFAULT).y);
    body.layout(true, true);
  }
}
