package org.armspan.ui.help;

import java.util.Objects;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;

/** A dialog in which F1 opens its page of the manual. */
public abstract class ExplainedDialog extends Dialog {
  private final ManualPage page;

  protected ExplainedDialog(Shell parent, ManualPage page) {
    super(parent);
    this.page = page;
  }

  @Override
  protected void configureShell(@Nullable Shell shell) {
    super.configureShell(shell);
    Manual.attach(Objects.requireNonNull(shell), page);
  }
}
