package org.armspan.ui.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.armspan.document.assembly.ComponentChange;
import org.armspan.document.draft.Draft;
import org.armspan.document.draft.Flaw;
import org.armspan.document.edit.ComponentEdits;
import org.armspan.document.edit.Item;
import org.armspan.io.InputException;
import org.armspan.ui.forms.FileChooser;
import org.armspan.ui.forms.ListColumn;
import org.armspan.ui.forms.Sentences;
import org.armspan.ui.forms.SortedList;
import org.armspan.ui.help.ExplainedDialog;
import org.armspan.ui.help.ManualPage;
import org.armspan.ui.session.CellSession;
import org.armspan.ui.session.ChosenComponents.Choice;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;

/** Lists what a new revision has changed in CAD assemblies. The cell can be used meanwhile. */
public final class RevisionDialog extends ExplainedDialog {
  private static final int WIDTH = 620;
  private static final int HEIGHT = 160;

  private record Change(String obstacle, ComponentChange what) {}

  private final CellSession session;
  private final List<Change> changes = new ArrayList<>();
  private final List<String> remarks;

  private RevisionDialog(CellSession session, Shell shell, List<String> remarks) {
    super(shell, ManualPage.CAD_REVISION);
    this.session = session;
    this.remarks = remarks;
    setShellStyle(SWT.DIALOG_TRIM | SWT.RESIZE | SWT.MODELESS);
    setBlockOnOpen(false);
    session
        .draft()
        .revisions()
        .forEach(
            (name, revision) ->
                revision.changes().forEach(change -> changes.add(new Change(name, change))));
  }

  /** Asks for an assembly's new file, loads it and shows the changes. */
  public static void load(CellSession session, Shell shell, Item obstacle) throws InputException {
    Optional<Path> file = FileChooser.MESH.open(shell);
    if (file.isPresent()) {
      Draft before = session.draft();
      before.forgetChangedFiles();
      session.document().load("Load a New Revision", ComponentEdits.revision(obstacle, file.get()));
      new RevisionDialog(session, shell, ComponentEdits.lostContacts(before, session.draft()))
          .open();
    }
  }

  /** Opens it if the session's draft has just read a revision that differs. */
  public static void showIfRevised(CellSession session, Shell shell) {
    RevisionDialog dialog = new RevisionDialog(session, shell, List.of());
    if (!dialog.changes.isEmpty()) {
      dialog.open();
    }
  }

  @Override
  protected void configureShell(@Nullable Shell shell) {
    super.configureShell(shell);
    Objects.requireNonNull(shell).setText("New Revision");
  }

  /** In the window's corner, to leave the 3D view in sight. */
  @Override
  protected Point getInitialLocation(@Nullable Point size) {
    Rectangle window = getParentShell().getBounds();
    Point own = Objects.requireNonNull(size);
    return new Point(window.x + window.width - own.x, window.y + window.height - own.y);
  }

  @Override
  protected Control createDialogArea(@Nullable Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    Stream<String> summary =
        Stream.of(
            changes.isEmpty()
                ? "no component has changed"
                : "these components have changed; select one to see it");
    Stream<String> flaws = session.draft().flaws().stream().map(Flaw::message);
    Label label = new Label(area, SWT.WRAP);
    label.setText(
        LegacyActionTools.escapeMnemonics(
            Stream.of(summary, remarks.stream(), flaws)
                .flatMap(each -> each)
                .map(sentence -> Sentences.of(sentence) + ".")
                .collect(Collectors.joining("\n"))));
    GridDataFactory.fillDefaults().grab(true, false).hint(WIDTH, SWT.DEFAULT).applyTo(label);
    Composite holder = new Composite(area, SWT.NONE);
    holder.setLayout(new FillLayout());
    GridDataFactory.fillDefaults().grab(true, true).hint(WIDTH, HEIGHT).applyTo(holder);
    SortedList<Change> list =
        new SortedList<>(
            holder,
            SWT.MULTI | SWT.BORDER,
            List.of(
                ListColumn.text("Assembly", Change::obstacle),
                ListColumn.text("Component", change -> change.what.path()),
                ListColumn.text("Change", change -> change.what.words())));
    list.show(changes);
    list.onSelection(this::choose);
    return area;
  }

  private void choose(List<Change> rows) {
    if (session.isOpen()) {
      session
          .components()
          .choose(
              rows.stream()
                  .filter(row -> row.what.after().isPresent())
                  .map(row -> new Choice(row.obstacle, row.what.path()))
                  .toList());
    }
  }

  @Override
  protected void createButtonsForButtonBar(@Nullable Composite parent) {
    createButton(parent, OK, IDialogConstants.CLOSE_LABEL, true);
  }
}
