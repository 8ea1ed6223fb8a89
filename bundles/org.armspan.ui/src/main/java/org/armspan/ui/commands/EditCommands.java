package org.armspan.ui.commands;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.armspan.document.edit.Clipping;
import org.armspan.document.edit.ComponentEdits;
import org.armspan.document.edit.Item;
import org.armspan.document.edit.Kind;
import org.armspan.document.edit.Placing;
import org.armspan.document.edit.Removal;
import org.armspan.document.equipment.Library;
import org.armspan.document.key.ComponentKeys;
import org.armspan.io.InputException;
import org.armspan.ui.editor.CellEditor;
import org.armspan.ui.editor.RevisionDialog;
import org.armspan.ui.insert.LibraryWizard;
import org.armspan.ui.session.CellSession;
import org.armspan.ui.session.ViewAids;
import org.armspan.ui.workbench.CellPerspective;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.commands.IElementUpdater;
import org.eclipse.ui.menus.UIElement;
import org.jspecify.annotations.Nullable;

/** The commands of the Edit menu. */
public final class EditCommands {
  private EditCommands() {}

  /** A command on the selected items. */
  abstract static class OnSelection extends CellHandler {
    @Override
    protected boolean appliesTo(CellSession session) {
      return !session.selection().isEmpty();
    }
  }

  /** A command on selected items that all have a pose. */
  abstract static class OnPlaced extends CellHandler {
    @Override
    protected boolean appliesTo(CellSession session) {
      return !session.selection().isEmpty()
          && session.selection().stream().allMatch(item -> item.kind().isPlaced());
    }
  }

  /** A step through the history. */
  abstract static class Step extends CellHandler implements IElementUpdater {
    private final boolean undo;

    Step(boolean undo) {
      this.undo = undo;
    }

    @Override
    protected boolean appliesTo(CellSession session) {
      return session.document().nextStep(undo).isPresent();
    }

    @Override
    protected void run(CellEditor editor, ExecutionEvent event) {
      editor.session().setPickMode(Optional.empty());
      editor.session().request(() -> editor.session().document().step(undo));
    }

    @Override
    public void updateElement(@Nullable UIElement element, @Nullable Map parameters) {
      String step =
          inFront()
              .flatMap(editor -> editor.session().document().nextStep(undo))
              .map(label -> ": " + label)
              .orElse("");
      if (element != null) {
        element.setText((undo ? "Undo" : "Redo") + step);
        element.setTooltip((undo ? "Undo" : "Redo") + step);
      }
    }
  }

  /** Takes back the last edit. */
  public static final class Undo extends Step {
    public Undo() {
      super(true);
    }
  }

  /** Makes an undone edit again. */
  public static final class Redo extends Step {
    public Redo() {
      super(false);
    }
  }

  /** Deletes the selected items. */
  public static final class Delete extends OnSelection {
    @Override
    protected void run(CellEditor editor, ExecutionEvent event) {
      editor.session().edit("Delete", Removal.of(editor.session().selection()));
    }
  }

  /** Copies the selected items where they are. */
  public static final class Duplicate extends OnSelection {
    @Override
    protected void run(CellEditor editor, ExecutionEvent event) {
      CellSession session = editor.session();
      session.edit(
          "Duplicate",
          Clipping.paste(Clipping.of(session.draft(), session.selection()), session.selection()));
    }
  }

  /** Puts the focus in the first box of Properties, which has the name if there is one. */
  public static final class Rename extends OnSelection {
    @Override
    protected void run(CellEditor editor, ExecutionEvent event) {
      CellPerspective.editProperties(editor.getSite().getPage());
    }
  }

  /** Hides the selected items, or shows them again. */
  public static final class Hide extends OnPlaced {
    @Override
    protected boolean appliesTo(CellSession session) {
      return super.appliesTo(session) || !session.components().all().isEmpty();
    }

    @Override
    protected void run(CellEditor editor, ExecutionEvent event) {
      editor.session().components().toggle("Hide or Show", ComponentKeys.HIDDEN);
      editor.session().hidden().toggle(editor.session().root(), editor.session().selection());
    }
  }

  /** Shows all that is hidden. */
  public static final class ShowAll extends CellHandler {
    @Override
    protected void run(CellEditor editor, ExecutionEvent event) {
      editor.session().hidden().clear();
      ViewAids.of(editor.session()).seenThrough().clear();
      editor.session().edit("Show All", ComponentEdits.showingAll());
    }
  }

  /** Gives the selected CAD assembly another file. */
  public static final class LoadRevision extends CellHandler {
    @Override
    protected boolean appliesTo(CellSession session) {
      List<Item> obstacles = session.selected(Kind.OBSTACLE);
      return obstacles.size() == 1
          && session.draft().assemblyOf(obstacles.get(0).name(session.root())).isPresent();
    }

    @Override
    protected void run(CellEditor editor, ExecutionEvent event) throws InputException {
      CellSession session = editor.session();
      RevisionDialog.load(
          session, editor.getSite().getShell(), session.selected(Kind.OBSTACLE).get(0));
    }
  }

  /** Puts the selected items in a new frame. */
  public static final class Group extends OnPlaced {
    @Override
    protected void run(CellEditor editor, ExecutionEvent event) {
      editor.session().edit("Group", Placing.grouping(editor.session().selection()));
    }
  }

  /** Saves the selected tool or fixture to the user's library. */
  public static final class SaveToLibrary extends CellHandler {
    @Override
    protected boolean appliesTo(CellSession session) {
      return session.selection().size() == 1 && Library.takes(session.selection().get(0));
    }

    @Override
    protected void run(CellEditor editor, ExecutionEvent event) {
      new LibraryWizard(editor, editor.session().selection().get(0)).open();
    }
  }

  /** Moves the selected items to a point that the user clicks on. */
  public static final class Place extends OnPlaced {
    @Override
    protected void run(CellEditor editor, ExecutionEvent event) {
      editor.start(new PlacePickMode(editor.session()));
    }
  }
}
