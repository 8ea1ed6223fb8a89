package org.armspan.ui.programs;

import java.util.List;
import java.util.Optional;
import org.armspan.app.post.Posts;
import org.armspan.cell.Robot;
import org.armspan.document.edit.Item;
import org.armspan.document.edit.Kind;
import org.armspan.document.edit.Nesting;
import org.armspan.document.edit.Programming;
import org.armspan.document.key.StepKeys;
import org.armspan.io.InputException;
import org.armspan.ui.commands.CellHandler;
import org.armspan.ui.editor.CellEditor;
import org.armspan.ui.insert.Insertion;
import org.armspan.ui.session.CellSession;
import org.armspan.ui.session.PlugIns;
import org.armspan.ui.workbench.CellPerspective;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.IPageLayout;

/** The commands of the Program menu. */
public final class ProgramCommands {
  private ProgramCommands() {}

  static void addProgram(CellEditor editor) throws InputException {
    CellSession session = editor.session();
    session
        .document()
        .apply("Add a Program", Programming.program(Insertion.robotOf(session).name()));
    PlanView.showSteps(editor);
    CellPerspective.reveal(editor.getSite().getPage(), IPageLayout.ID_PROP_SHEET);
  }

  /** Brings the views of programming to the front. */
  public static void showProgram(CellEditor editor) {
    PlanView.showAll(editor);
  }

  /** Moves the selected steps by one line, together. */
  static void shift(CellSession session, boolean up) {
    List<Item> steps = ProgramSession.of(session).steps();
    if (!steps.isEmpty()) {
      session.edit("Reorder Steps", Nesting.shift(steps, up));
    }
  }

  static void playOrPause(CellSession session) {
    Player player = ProgramSession.of(session).player();
    if (player.isPlaying()) {
      player.pause();
    } else {
      player.play();
    }
  }

  /** A command that needs a program. */
  abstract static class OnProgram extends CellHandler {
    @Override
    protected boolean appliesTo(CellSession session) {
      return !session.cell().programs().isEmpty();
    }
  }

  /** Brings the program's views to the front. */
  public static final class Show extends CellHandler {
    @Override
    protected void run(CellEditor editor, ExecutionEvent event) {
      PlanView.showAll(editor);
    }
  }

  /** Adds a program for the current robot. */
  public static final class New extends CellHandler {
    @Override
    protected void run(CellEditor editor, ExecutionEvent event) throws InputException {
      addProgram(editor);
    }
  }

  /** Adds a {@link NewStep}. */
  public static final class AddStep extends CellHandler {
    @Override
    protected void run(CellEditor editor, ExecutionEvent event) throws InputException {
      new NewStep(StepKeys.Type.valueOf(event.getParameter("what"))).add(editor);
    }
  }

  /** Moves the selected steps up or down. */
  public static final class Shift extends OnProgram {
    @Override
    protected void run(CellEditor editor, ExecutionEvent event) {
      shift(editor.session(), "up".equals(event.getParameter("way")));
    }
  }

  /** Changes how the selected steps are nested. */
  public static final class Nest extends CellHandler {
    @Override
    protected boolean appliesTo(CellSession session) {
      return !session.selected(Kind.STEP).isEmpty();
    }

    @Override
    protected void run(CellEditor editor, ExecutionEvent event) throws InputException {
      Restructuring.valueOf(event.getParameter("how")).apply(editor);
    }
  }

  /** Plays the current program, or pauses it. */
  public static final class Play extends OnProgram {
    @Override
    protected void run(CellEditor editor, ExecutionEvent event) {
      playOrPause(editor.session());
      PlanView.showAll(editor);
    }
  }

  /** Exports the current program. */
  public static final class Export extends OnProgram {
    @Override
    protected void run(CellEditor editor, ExecutionEvent event) {
      ProgramSession planning = ProgramSession.of(editor.session());
      planning.player().pause();
      // The plan in sight is exported, and a later cycle begins otherwise than the cell does.
      planning.setCycles(1);
      new ExportDialog(editor).open();
    }
  }

  /** Shows the current robot's set-up sheet. */
  public static final class Setup extends CellHandler {
    @Override
    protected void run(CellEditor editor, ExecutionEvent event) throws InputException {
      Robot robot = Insertion.robotOf(editor.session());
      new SetupDialog(
              editor.getSite().getShell(),
              editor.session().cell(),
              robot,
              new Posts(PlugIns.installed()).own(robot))
          .open();
    }
  }

  /** Edits what is known of the current robot's controller. */
  public static final class Controller extends CellHandler {
    @Override
    protected void run(CellEditor editor, ExecutionEvent event) throws InputException {
      ControllerWizard.of(editor, Insertion.robotOf(editor.session())).open();
    }
  }

  /** Imports the targets of a controller's program. */
  public static final class Import extends CellHandler {
    @Override
    protected void run(CellEditor editor, ExecutionEvent event) throws InputException {
      editor.session().setPickMode(Optional.empty());
      if (new ProgramImportWizard(editor, Insertion.robotOf(editor.session())).open()
          && !editor.session().cell().programs().isEmpty()) {
        PlanView.showSteps(editor);
      }
    }
  }

  /** Adds a path from a CAM system. */
  public static final class ImportCam extends CellHandler {
    @Override
    protected void run(CellEditor editor, ExecutionEvent event) throws InputException {
      editor.session().setPickMode(Optional.empty());
      if (new CamImportWizard(editor, Insertion.robotOf(editor.session())).open()) {
        PlanView.showSteps(editor);
      }
    }
  }

  /** Adds a tool that stands in the cell. */
  public static final class AddStationaryTool extends CellHandler {
    @Override
    protected void run(CellEditor editor, ExecutionEvent event) {
      editor.session().setPickMode(Optional.empty());
      new StationaryToolWizard(editor).open();
    }
  }

  /** Covers a surface that the user clicks on with passes. */
  public static final class MakeRaster extends CellHandler {
    @Override
    protected void run(CellEditor editor, ExecutionEvent event) throws InputException {
      editor.start(new RasterPickMode(editor, Insertion.robotOf(editor.session())));
    }
  }

  /** Makes targets along edges that the user clicks beside. */
  public static final class PickSeam extends CellHandler {
    @Override
    protected void run(CellEditor editor, ExecutionEvent event) throws InputException {
      editor.start(new SeamPickMode(editor, Insertion.robotOf(editor.session())));
    }
  }
}
