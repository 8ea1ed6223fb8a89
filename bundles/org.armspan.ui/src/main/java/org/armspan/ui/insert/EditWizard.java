package org.armspan.ui.insert;

import java.util.List;
import java.util.Optional;
import org.armspan.document.draft.Draft;
import org.armspan.document.edit.Edit;
import org.armspan.io.InputException;
import org.armspan.ui.editor.CellEditor;
import org.armspan.ui.forms.Field;
import org.armspan.ui.forms.Form;
import org.armspan.ui.forms.Icons;
import org.armspan.ui.forms.Sentences;
import org.armspan.ui.help.Manual;
import org.armspan.ui.help.ManualPage;
import org.armspan.ui.session.CellSession;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;

/** A wizard of one page, whose form describes an edit. The 3D view shows the edit meanwhile. */
public abstract class EditWizard extends Wizard {
  private static final int NARROW = 400;
  private static final int WIDE = 760;

  protected final CellEditor editor;
  protected final CellSession session;

  /** The cell as it is without this wizard's edit. */
  protected final Draft start;

  private final ManualPage manual;
  private final Page page = new Page();
  private Optional<Form> form = Optional.empty();

  protected EditWizard(CellEditor editor, String title, String description, ManualPage manual) {
    this.manual = manual;
    this.editor = editor;
    session = editor.session();
    start = session.draft();
    setWindowTitle(title);
    setDefaultPageImageDescriptor(Icons.descriptor("wizard"));
    page.setTitle(title);
    page.setDescription(description);
    addPage(page);
  }

  protected abstract List<Field> fields();

  /** The edit that the form describes now. */
  protected abstract Edit edit() throws InputException;

  /** Adds widgets below the form, in a grid of one column. */
  protected void addBelow(Composite parent) {
    // Most wizards are only a form.
  }

  protected void focus(Form shown) {
    shown.focus();
  }

  /** Whether the edit may be finished. One that is not is still shown. */
  protected boolean isFinished() {
    return true;
  }

  /** Whether the edit reads files, and so is not shown until it is finished. */
  protected boolean readsFiles() {
    return false;
  }

  /** The height to leave for the form, in points, if its fields can become more. */
  protected int formHeight() {
    return SWT.DEFAULT;
  }

  /** Whether it has a table, which needs a wide dialog. */
  protected boolean isWide() {
    return false;
  }

  /** In points. */
  protected int width() {
    return isWide() ? WIDE : NARROW;
  }

  /** Shows the wizard, and says whether its edit was made. */
  public boolean open() {
    WizardDialog dialog =
        new WizardDialog(editor.getSite().getShell(), this) {
          @Override
          protected Point getInitialSize() {
            return new Point(width(), super.getInitialSize().y);
          }

          /** At the window's edge, to leave the 3D view in sight. */
          @Override
          protected Point getInitialLocation(@Nullable Point size) {
            Point centred = super.getInitialLocation(size);
            Rectangle window = getParentShell().getBounds();
            return readsFiles() ? centred : new Point(window.x + window.width - width(), centred.y);
          }
        };
    dialog.setHelpAvailable(false);
    dialog.setMinimumPageSize(0, 0);
    try {
      return dialog.open() == Window.OK;
    } finally {
      session.document().endTrial();
      editor.activate();
    }
  }

  /** Shows the fields as they are now, and tries the edit. */
  protected final void refresh() {
    form.ifPresent(shown -> shown.show(fields()));
    complain(form.flatMap(Form::fault).or(this::attempt));
  }

  @Override
  public final boolean performFinish() {
    try {
      if (readsFiles()) {
        session.document().load(getWindowTitle(), edit());
      } else {
        session.document().apply(getWindowTitle(), edit());
      }
      return true;
    } catch (InputException e) {
      complain(Optional.ofNullable(e.getMessage()));
      return false;
    }
  }

  private Optional<String> attempt() {
    try {
      Edit edit = edit();
      if (!readsFiles()) {
        session.document().attempt(edit);
      }
      return Optional.empty();
    } catch (InputException | IllegalArgumentException e) {
      session.document().endTrial();
      return Optional.ofNullable(e.getMessage());
    }
  }

  private void complain(Optional<String> cause) {
    page.setErrorMessage(
        cause.map(Sentences::of).map(LegacyActionTools::escapeMnemonics).orElse(null));
    page.setPageComplete(cause.isEmpty() && isFinished());
  }

  private final class Page extends WizardPage {
    Page() {
      super("edit");
    }

    @Override
    public void createControl(@Nullable Composite parent) {
      Composite body = new Composite(parent, SWT.NONE);
      GridLayoutFactory.swtDefaults().applyTo(body);
      Form made = new Form(body, Form.Timing.AT_ONCE, EditWizard.this::refresh);
      form = Optional.of(made);
      addBelow(body);
      refresh();
      // Nothing has been typed wrongly yet, so what is lacking is only a hint.
      setMessage(getErrorMessage());
      setErrorMessage(null);
      int height = formHeight() == SWT.DEFAULT ? made.height(width()) : formHeight();
      GridDataFactory.fillDefaults()
          .grab(true, body.getChildren().length == 1)
          .hint(0, height)
          .applyTo(made.control());
      setControl(body);
      Manual.attach(getShell(), manual);
      body.getDisplay()
          .asyncExec(
              () -> {
                if (!body.isDisposed()) {
                  focus(made);
                }
              });
    }

    @Override
    public void setPageComplete(boolean complete) {
      setMessage(null);
      super.setPageComplete(complete);
    }
  }
}
