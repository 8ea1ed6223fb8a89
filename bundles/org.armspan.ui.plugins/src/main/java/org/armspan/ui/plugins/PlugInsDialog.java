package org.armspan.ui.plugins;

import java.util.Objects;
import org.armspan.ui.help.ExplainedDialog;
import org.armspan.ui.help.ManualPage;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;

/** The window round the {@link PlugInsPanel}. Each change is made at once, so it only closes. */
final class PlugInsDialog extends ExplainedDialog {
  PlugInsDialog(Shell parent) {
    super(parent, ManualPage.PLUG_INS);
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(@Nullable Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    Objects.requireNonNull(parent).getShell().setText("Plug-ins");
    new PlugInsPanel(area).refresh();
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(@Nullable Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, IDialogConstants.CLOSE_LABEL, true);
  }
}
