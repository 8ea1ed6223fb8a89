package org.armspan.ui.commands;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.armspan.document.edit.Kind;
import org.armspan.document.edit.Placing;
import org.armspan.io.InputException;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Vector3;
import org.armspan.ui.editor.CellEditor;
import org.armspan.ui.insert.Insertion;
import org.armspan.ui.scene.StandardView;
import org.armspan.ui.session.CellSession;
import org.armspan.ui.session.Options;
import org.armspan.ui.views.JogView;
import org.armspan.ui.workbench.CellPerspective;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.preference.PreferenceDialog;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.commands.IElementUpdater;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.menus.UIElement;
import org.jspecify.annotations.Nullable;

/** The commands of the View and Tools menus. */
public final class ViewCommands {
  private ViewCommands() {}

  /** Shows the whole cell. */
  public static final class Fit extends CellHandler {
    @Override
    protected void run(CellEditor editor, ExecutionEvent event) {
      editor.viewer().fit(List.of());
    }
  }

  /** Fills the view with the selection, or with the tool of a robot that is jogged or played. */
  public static final class FitSelection extends CellHandler {
    /** In metres: what is shown on each side of a point. */
    private static final double ROOM = 0.35;

    @Override
    protected void run(CellEditor editor, ExecutionEvent event) {
      CellSession session = editor.session();
      Stream<Pose> tool =
          session
              .overlays()
              .still()
              .flatMap(still -> still.posing().map(posing -> posing.tcpIn(still.cell())))
              .or(() -> session.jog().posing().map(posing -> posing.tcpIn(session.layout().cell())))
              .stream();
      Stream<Pose> points =
          session.selection().stream()
              .filter(item -> item.kind() == Kind.TARGET || item.kind() == Kind.FRAME)
              .map(
                  item ->
                      session.layout().shiftOf(item).times(Placing.inCell(session.draft(), item)));
      editor
          .viewer()
          .closeIn(Stream.concat(tool, points).flatMap(pose -> around(pose.position())).toList());
    }

    private static Stream<Vector3> around(Vector3 point) {
      return Stream.of(Vector3.X, Vector3.Y, Vector3.Z)
          .flatMap(axis -> Stream.of(point.plus(axis.times(ROOM)), point.minus(axis.times(ROOM))));
    }
  }

  /** Turns to a standard view. */
  public static final class Look extends CellHandler {
    @Override
    protected void run(CellEditor editor, ExecutionEvent event) {
      editor.viewer().look(StandardView.valueOf(event.getParameter("view")));
    }
  }

  /** Zooms in or out. */
  public static final class Zoom extends CellHandler {
    @Override
    protected void run(CellEditor editor, ExecutionEvent event) {
      editor.viewer().zoom(Integer.parseInt(event.getParameter("notches")));
    }
  }

  /** Turns one of the {@link Options}' switches on or off. */
  public static final class Toggle extends AbstractHandler implements IElementUpdater {
    private static final String SWITCH = "switch";

    @Override
    public @Nullable Object execute(@Nullable ExecutionEvent event) {
      Options.toggle(Objects.requireNonNull(event).getParameter(SWITCH));
      PlatformUI.getWorkbench()
          .getService(ICommandService.class)
          .refreshElements(event.getCommand().getId(), null);
      return null;
    }

    @Override
    public void updateElement(@Nullable UIElement element, @Nullable Map parameters) {
      if (element != null && parameters != null) {
        element.setChecked(Options.isOn(String.valueOf(parameters.get(SWITCH))));
      }
    }
  }

  /** Measures between points that the user clicks on. */
  public static final class Measure extends CellHandler {
    @Override
    protected void run(CellEditor editor, ExecutionEvent event) {
      editor.start(new MeasurePickMode(editor.session()));
    }
  }

  /** Puts the handle on a robot's tool, and shows the sliders of its joints. */
  public static final class StartJog extends CellHandler {
    @Override
    protected boolean appliesTo(CellSession session) {
      return !session.cell().robots().isEmpty();
    }

    @Override
    protected void run(CellEditor editor, ExecutionEvent event) {
      editor.session().startOfJog().ifPresent(editor.session()::jog);
      CellPerspective.show(editor.getSite().getPage(), JogView.ID, IWorkbenchPage.VIEW_VISIBLE);
      editor.activate();
    }
  }

  /** Carries out an {@link Insertion}. */
  public static final class Insert extends CellHandler {
    @Override
    protected void run(CellEditor editor, ExecutionEvent event) throws InputException {
      Insertion.valueOf(event.getParameter("what")).run(editor);
    }
  }

  /** Shows the preferences. */
  public static final class Preferences extends AbstractHandler {
    @Override
    public @Nullable Object execute(@Nullable ExecutionEvent event) {
      new PreferenceDialog(
              HandlerUtil.getActiveShell(event), PlatformUI.getWorkbench().getPreferenceManager())
          .open();
      return null;
    }
  }
}
