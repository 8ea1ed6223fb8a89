package org.armspan.ui.programs.guide;

import java.util.List;
import org.armspan.app.guide.GuidedProgram;
import org.armspan.ui.forms.Icons;
import org.armspan.ui.forms.Sentences;
import org.armspan.ui.scene.Badge;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/**
 * Says how the search of a guided start stands: a verdict, and below it what was done or is wrong.
 */
final class GuideAccount {
  private final Icons icons;
  private final CLabel verdict;
  private final Text details;

  GuideAccount(Composite parent, int height) {
    icons = new Icons(parent);
    verdict = new CLabel(parent, SWT.NONE);
    verdict.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
    GridDataFactory.fillDefaults().grab(true, false).applyTo(verdict);
    details = new Text(parent, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL | SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, true).hint(0, height).applyTo(details);
  }

  void await() {
    show(icons.of("wait"), "Looking for a grip and a path…", List.of());
  }

  void refuse(String cause) {
    show(icons.of("warning"), "These choices do not go together", List.of(Sentences.of(cause)));
  }

  void tell(GuidedProgram result) {
    show(
        result.works() ? icons.of(Badge.OK) : icons.of("error"),
        result.works() ? "The program works" : "No working program was found",
        result.account());
  }

  private void show(Image icon, String heading, List<String> sentences) {
    verdict.setImage(icon);
    verdict.setText(heading);
    details.setText(String.join("\n", sentences));
  }
}
