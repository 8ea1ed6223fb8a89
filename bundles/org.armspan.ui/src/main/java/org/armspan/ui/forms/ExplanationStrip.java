package org.armspan.ui.forms;

import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The foot of a {@link Form}, which explains the field that has the focus. */
final class ExplanationStrip {
  private static final String INVITATION =
      "Point at a field to have it explained. F1 opens the manual.";
  private static final int KEPT_LINES = 3;

  private final Composite strip;
  private final Label text;
  private final boolean keepsItsRoom;

  /** In a dialog it keeps its room. A view has too little, so there it comes with the focus. */
  ExplanationStrip(Composite parent, boolean keepsItsRoom) {
    this.keepsItsRoom = keepsItsRoom;
    strip = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(strip);
    GridLayoutFactory.fillDefaults().extendedMargins(8, 8, 0, 4).spacing(0, 3).applyTo(strip);
    GridDataFactory.fillDefaults().applyTo(new Label(strip, SWT.SEPARATOR | SWT.HORIZONTAL));
    text = new Label(strip, SWT.WRAP);
    text.setFont(JFaceResources.getFontRegistry().getItalic(JFaceResources.DIALOG_FONT));
    GC measure = new GC(text);
    int lines = KEPT_LINES * measure.textExtent(INVITATION).y;
    measure.dispose();
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(1, keepsItsRoom ? lines : SWT.DEFAULT)
        .applyTo(text);
    show("");
  }

  /** The height that it always takes. */
  int keptHeight() {
    return keepsItsRoom && !strip.isDisposed() ? strip.computeSize(SWT.DEFAULT, SWT.DEFAULT).y : 0;
  }

  void remove() {
    strip.dispose();
  }

  void show(String explanation) {
    if (!strip.isDisposed()) {
      boolean shown = keepsItsRoom || !explanation.isEmpty();
      text.setText(
          LegacyActionTools.escapeMnemonics(explanation.isEmpty() ? INVITATION : explanation));
      strip.setVisible(shown);
      ((GridData) strip.getLayoutData()).exclude = !shown;
      strip.getParent().layout(true);
    }
  }
}
