package org.armspan.ui.robots;

import java.util.List;
import java.util.Optional;
import org.armspan.io.InputException;
import org.armspan.ui.forms.Field;
import org.armspan.ui.help.ExplainedDialog;
import org.armspan.ui.help.ManualPage;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;

/** Asks for an arm of the catalogue. */
public final class RobotDialog extends ExplainedDialog {
  /** The label of a button that opens it. */
  public static final String BROWSE = "From the Catalogue…";

  private final String present;
  private Optional<RobotPicker> picker = Optional.empty();

  private RobotDialog(Shell parent, String present) {
    super(parent, ManualPage.FINDING_AN_ARM);
    this.present = present;
  }

  /** Shows the arms with a name selected, and passes on the name that the user then picks. */
  public static void ask(String present, Field.Setter<String> setter) throws InputException {
    RobotDialog dialog =
        new RobotDialog(
            PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(), present);
    Optional<String> name = dialog.open() == Window.OK ? dialog.chosen() : Optional.empty();
    if (name.isPresent()) {
      setter.set(name.get());
    }
  }

  /** A button that {@link #ask}s. */
  public static Field button(String present, Field.Setter<String> setter) {
    return Field.buttons("", List.of(BROWSE), pressed -> ask(present, setter));
  }

  @Override
  protected Control createDialogArea(@Nullable Composite parent) {
    getShell().setText("Choose a Robot");
    Composite area = (Composite) super.createDialogArea(parent);
    picker = Optional.of(new RobotPicker(area, this::changed, this::okPressed));
    picker.get().start(present);
    area.getDisplay()
        .asyncExec(() -> picker.filter(any -> !area.isDisposed()).ifPresent(RobotPicker::focus));
    return area;
  }

  private Optional<String> chosen() {
    return picker.flatMap(RobotPicker::chosen);
  }

  private void changed() {
    Optional.ofNullable(getButton(IDialogConstants.OK_ID))
        .ifPresent(ok -> ok.setEnabled(chosen().isPresent()));
  }

  @Override
  protected void okPressed() {
    if (chosen().isPresent()) {
      super.okPressed();
    }
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Point getInitialSize() {
    return new Point(RobotPicker.WIDTH, super.getInitialSize().y);
  }
}
