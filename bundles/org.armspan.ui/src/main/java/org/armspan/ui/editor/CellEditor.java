package org.armspan.ui.editor;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.armspan.io.InputException;
import org.armspan.io.write.FileVersion;
import org.armspan.ui.forms.FileChooser;
import org.armspan.ui.forms.Form;
import org.armspan.ui.help.Manual;
import org.armspan.ui.help.ManualPage;
import org.armspan.ui.properties.PropertiesPage;
import org.armspan.ui.scene.CellViewer;
import org.armspan.ui.session.Aspect;
import org.armspan.ui.session.CellSession;
import org.armspan.ui.session.PickMode;
import org.armspan.ui.views.OutlinePage;
import org.armspan.ui.workbench.CellPerspective;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.part.EditorPart;
import org.eclipse.ui.services.IEvaluationService;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.jspecify.annotations.Nullable;

/** The editor of a cell file. */
public final class CellEditor extends EditorPart {
  private static final String ID = "org.armspan.ui.editor";

  private @Nullable CellSession session;
  private @Nullable Storage storage;
  private @Nullable CellPage page;
  private boolean wasDirty;

  /** Opens a cell, or brings its editor to the front. A bad file is explained in the editor. */
  public static void open(IWorkbenchPage page, CellInput input) {
    try {
      page.openEditor(input, ID);
    } catch (PartInitException e) {
      StatusManager.getManager()
          .handle(Status.error("Cannot open " + input.getName(), e), StatusManager.SHOW);
    }
  }

  /** The one that is in front in a page. */
  public static Optional<CellEditor> in(@Nullable IWorkbenchPage page) {
    return page != null && page.getActiveEditor() instanceof CellEditor editor
        ? Optional.of(editor)
        : Optional.empty();
  }

  public CellSession session() {
    return Objects.requireNonNull(session);
  }

  /** Whether the cell has been opened from a file of its own, or saved to one. */
  public boolean hasFile() {
    return getEditorInput() instanceof CellInput input && input.start() == CellInput.Start.FILE;
  }

  public CellViewer viewer() {
    return Objects.requireNonNull(page).link().viewer();
  }

  /** Starts a pick mode, with the focus in the 3D view so that Esc ends it. */
  public void start(PickMode pickMode) {
    session().setPickMode(Optional.of(pickMode));
    CellPerspective.show(
        getSite().getPage(), IPageLayout.ID_PROP_SHEET, IWorkbenchPage.VIEW_VISIBLE);
    activate();
  }

  public void activate() {
    getSite().getPage().activate(this);
    setFocus();
  }

  /** Shows the whole cell as it is now, and room to add to it. */
  public void fitWithRoom() {
    Objects.requireNonNull(page).link().fitWithRoom();
  }

  /** Reads the file and all that it names again, as an edit that can be undone. */
  public void reload() {
    storage().read();
  }

  @Override
  public void init(@Nullable IEditorSite site, @Nullable IEditorInput input)
      throws PartInitException {
    CellInput cell =
        CellInput.from(input)
            .orElseThrow(() -> new PartInitException("A cell must be a file on this machine."));
    setSite(site);
    setInput(input);
    setPartName(cell.getName());
    CellSession opened = new CellSession(cell.file());
    session = opened;
    storage = new Storage(opened, cell);
    storage().read();
  }

  private CellInput input() {
    return CellInput.from(getEditorInput()).orElseThrow();
  }

  @Override
  public void createPartControl(@Nullable Composite parent) {
    Composite owner = Objects.requireNonNull(parent);
    Manual.attach(
        owner,
        () -> session().pickMode().map(PickMode::manualPage).orElse(ManualPage.MOUSE_AND_KEYS));
    page = new CellPage(owner, session(), storage(), getSite().getWorkbenchWindow());
    session().listen(owner, this::changed);
  }

  @Override
  public void setFocus() {
    Objects.requireNonNull(page).setFocus();
    refreshCommands();
  }

  @Override
  public boolean isDirty() {
    return storage != null && storage().isDirty();
  }

  @Override
  public boolean isSaveAsAllowed() {
    return true;
  }

  @Override
  public void doSave(@Nullable IProgressMonitor monitor) {
    Form.finishTyping(getSite().getShell().getDisplay());
    boolean done = storage().hasFile() ? saveAs(input()) : askAndSave();
    if (!done && monitor != null) {
      monitor.setCanceled(true);
    }
  }

  @Override
  public void doSaveAs() {
    Form.finishTyping(getSite().getShell().getDisplay());
    if (session().isReady()) {
      askAndSave();
    }
  }

  /** Saves the cell as a file, which is the editor's from then on. A failure is shown. */
  public boolean saveAs(CellInput into) {
    try {
      IEditorPart other = getSite().getPage().findEditor(into);
      if (other != null && other != this) {
        throw new InputException(into.file(), "it is open in another tab; close that first");
      }
      FileVersion found = FileVersion.of(into.file());
      if (into.equals(input()) && storage().wouldOverwrite(found) && !mayOverwrite()) {
        return false;
      }
      storage().save(into, found);
    } catch (InputException e) {
      MessageDialog.openError(getSite().getShell(), "The Cell Is Not Saved", e.getMessage());
      return false;
    }
    // Another IDE knows the editor by the input that it gave.
    if (!into.equals(input())) {
      setInputWithNotify(into);
    }
    setPartName(into.getName());
    firePropertyChange(PROP_DIRTY);
    return true;
  }

  @Override
  public <T> T getAdapter(@Nullable Class<T> type) {
    if (type != null && session != null) {
      if (type == IContentOutlinePage.class) {
        return type.cast(new OutlinePage(session()));
      } else if (type == IPropertySheetPage.class) {
        return type.cast(new PropertiesPage(session()));
      }
    }
    return super.getAdapter(type);
  }

  @Override
  public void dispose() {
    if (storage != null) {
      storage().close();
      session().close();
    }
    // The workbench may hold on to a closed editor, and must not hold the cell with it.
    session = null;
    storage = null;
    page = null;
    super.dispose();
  }

  private Storage storage() {
    return Objects.requireNonNull(storage);
  }

  /** When the widget that has the focus is disposed of, no key works until another gets it. */
  private void catchLostFocus() {
    Display display = Display.getCurrent();
    if (page != null
        && display.getFocusControl() == null
        && display.getActiveShell() == getSite().getShell()
        && getSite().getPage().getActiveEditor() == this) {
      activate();
    }
  }

  private void changed(Set<Aspect> aspects) {
    Display.getCurrent().asyncExec(this::catchLostFocus);
    if (wasDirty != isDirty()) {
      wasDirty = !wasDirty;
      firePropertyChange(PROP_DIRTY);
    }
    if (session().document().settled() == session().draft()
        && (aspects.contains(Aspect.CELL) || aspects.contains(Aspect.SELECTION))) {
      refreshCommands();
    }
  }

  /** Menus and the tool bar ask the handlers for their labels and state only when told to. */
  private void refreshCommands() {
    getSite().getService(IEvaluationService.class).requestEvaluation(ISources.ACTIVE_EDITOR_NAME);
    ICommandService commands = getSite().getService(ICommandService.class);
    commands.refreshElements(IWorkbenchCommandConstants.EDIT_UNDO, null);
    commands.refreshElements(IWorkbenchCommandConstants.EDIT_REDO, null);
  }

  private boolean mayOverwrite() {
    return MessageDialog.open(
            MessageDialog.WARNING,
            getSite().getShell(),
            "The File Has Changed",
            "Another program has changed " + getPartName() + ". Overwrite those changes?",
            SWT.NONE,
            "Cancel",
            "Overwrite")
        == 1;
  }

  private boolean askAndSave() {
    Path present = input().file();
    Path suggested =
        storage().hasFile() ? present : FileChooser.lastFolder().resolve(getPartName());
    return FileChooser.CELL
        .save(getSite().getShell(), suggested)
        .map(CellInput::of)
        .map(this::saveAs)
        .orElse(false);
  }
}
