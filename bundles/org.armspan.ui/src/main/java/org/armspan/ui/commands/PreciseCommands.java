package org.armspan.ui.commands;

import java.util.List;
import java.util.Optional;
import org.armspan.ui.editor.CellEditor;
import org.armspan.ui.session.CellSession;
import org.armspan.ui.session.ViewAids;
import org.eclipse.core.commands.ExecutionEvent;

/** The commands that place things exactly, and those that look into them. */
public final class PreciseCommands {
  private PreciseCommands() {}

  /** Aligns faces or axes that the user clicks on. */
  public static final class Align extends CellHandler {
    @Override
    protected void run(CellEditor editor, ExecutionEvent event) {
      CellSession session = editor.session();
      // A selected target would draw its robot and the external axes away from where the file has
      // them.
      if (session.details().isPresent()) {
        session.document().select(List.of());
      }
      editor.start(
          new AlignPickMode(session, AlignPickMode.By.valueOf(event.getParameter("what"))));
    }
  }

  /** Moves or turns the selected items by typed amounts. */
  public static final class MoveBy extends EditCommands.OnPlaced {
    @Override
    protected void run(CellEditor editor, ExecutionEvent event) {
      editor.session().setPickMode(Optional.empty());
      new MoveWizard(editor).open();
    }
  }

  /** Makes the selected bodies see-through, or solid again. */
  public static final class SeeThrough extends EditCommands.OnPlaced {
    @Override
    protected void run(CellEditor editor, ExecutionEvent event) {
      CellSession session = editor.session();
      ViewAids.of(session).seenThrough().toggle(session.root(), session.selection());
    }
  }

  /** Cuts the obstacles open along a plane. */
  public static final class CutOpen extends CellHandler {
    @Override
    protected void run(CellEditor editor, ExecutionEvent event) {
      editor.start(
          new SectionPickMode(
              editor.session(), editor.viewer().outlook().cellToEye().rotation().zAxis()));
    }
  }
}
