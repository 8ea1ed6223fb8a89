package org.armspan.ui.programs;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.armspan.app.team.InterlockPreview;
import org.armspan.app.team.Interlocking;
import org.armspan.base.Workers;
import org.armspan.cell.Program;
import org.armspan.document.draft.Draft;
import org.armspan.document.edit.Edit;
import org.armspan.document.edit.Item;
import org.armspan.ik.host.SolveOptions;
import org.armspan.io.InputException;
import org.armspan.io.key.Entry;
import org.armspan.motion.problem.PlanningOptions;
import org.armspan.plugins.Extensions;
import org.armspan.simulation.team.Connection;
import org.armspan.simulation.team.LineUps;
import org.armspan.simulation.team.TeamRun;
import org.armspan.ui.editor.CellEditor;
import org.armspan.ui.forms.ListColumn;
import org.armspan.ui.forms.SortedList;
import org.armspan.ui.help.ExplainedDialog;
import org.armspan.ui.help.ManualPage;
import org.armspan.ui.session.BackgroundJob;
import org.armspan.ui.session.CellSession;
import org.armspan.ui.session.PlugIns;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;

/**
 * Interlocks the current program with those that run with it, shows the outcome, and makes it one
 * edit if the user likes it.
 */
public final class InterlockDialog extends ExplainedDialog {
  private static final String TITLE = "Interlock";
  private static final int WIDTH = 560;
  private static final int TABLE_HEIGHT = 120;

  /** Opens the dialog. */
  public static final class Open extends ProgramCommands.OnProgram {
    @Override
    protected void run(CellEditor editor, ExecutionEvent event) throws InputException {
      if (openOn(editor.getSite().getShell(), editor.session())) {
        PlanView.showAll(editor);
      }
    }
  }

  private final CellSession session;
  private final List<Program> lineUp;
  private final NotesBox notes = new NotesBox();
  private final BackgroundJob background = new BackgroundJob("Interlocking");
  private Optional<Widgets> widgets = Optional.empty();
  private Optional<InterlockPreview> preview = Optional.empty();

  private record Widgets(
      ProgressBar bar, SortedList<InterlockPreview.Added> steps, SortedList<Connection> wires) {}

  private InterlockDialog(Shell parent, CellSession session, List<Program> lineUp) {
    super(parent, ManualPage.INTERLOCKS);
    this.session = session;
    this.lineUp = lineUp;
  }

  /** Opens it from a button. */
  static void offer(Shell parent, CellSession session) {
    session.request(() -> openOn(parent, session));
  }

  /** Whether the user has applied it. */
  private static boolean openOn(Shell parent, CellSession session) throws InputException {
    ProgramSession planning = ProgramSession.of(session);
    List<Program> lineUp =
        Stream.concat(Stream.of(planning.lineUp()), LineUps.ofRecipes(session.cell()).stream())
            .filter(programs -> !programs.isEmpty())
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "there is nothing to interlock: no two robots have programs that run at the same time"));
    planning.player().pause();
    session.setPickMode(Optional.empty());
    return new InterlockDialog(parent, session, lineUp).open() == OK;
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(@Nullable Composite parent) {
    getShell().setText(TITLE);
    Composite area = (Composite) super.createDialogArea(parent);
    notes.addTo(area);
    ProgressBar bar = new ProgressBar(area, SWT.INDETERMINATE);
    GridDataFactory.fillDefaults().applyTo(bar);
    SortedList<InterlockPreview.Added> steps =
        table(
            area,
            "Steps that are added, in the place of any earlier interlocks",
            List.of(
                ListColumn.text("Program", InterlockPreview.Added::program),
                ListColumn.text("Number", InterlockPreview.Added::number).alignedRight(),
                ListColumn.text("Added step", InterlockPreview.Added::description)));
    steps.keepOrder();
    SortedList<Connection> wires =
        table(
            area,
            "Wires to lay",
            List.of(
                ListColumn.text("Signal", Connection::signal),
                ListColumn.text("From", Connection::from),
                ListColumn.text("Output", wire -> Integer.toString(wire.output())),
                ListColumn.text("To", Connection::to),
                ListColumn.text("Input", wire -> Integer.toString(wire.input()))));
    widgets = Optional.of(new Widgets(bar, steps, wires));
    return area;
  }

  private static <T> SortedList<T> table(
      Composite area, String title, List<ListColumn<T>> columns) {
    new Label(area, SWT.NONE).setText(title);
    SortedList<T> list = new SortedList<>(area, SWT.BORDER, columns);
    GridDataFactory.fillDefaults().grab(true, true).hint(WIDTH, TABLE_HEIGHT).applyTo(list.table());
    return list;
  }

  @Override
  protected void createButtonsForButtonBar(@Nullable Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, "&Apply", true).setEnabled(false);
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
    getShell().addListener(SWT.Dispose, event -> background.stop());
    Draft draft = session.draft();
    Extensions extensions = PlugIns.installed();
    ProgramSession planning = ProgramSession.of(session);
    Forcing.of(session).releaseAll();
    Optional<TeamRun> known =
        planning.team().plotted().filter(any -> planning.cycles() == 1).map(PlottedTeam::run);
    notes.tell(
        Stream.of(
            lineUp.stream()
                .map(program -> "\"" + program.name() + "\"")
                .collect(Collectors.joining(", ", "Finding where ", " can meet…"))));
    background.start(
        ticket -> {
          PlanningOptions options =
              new PlanningOptions(SolveOptions.DEFAULTS.seed(), Workers.onEveryCore(ticket));
          InterlockPreview made =
              InterlockPreview.of(new Interlocking(extensions, options), draft, lineUp, known);
          ticket.deliver(() -> show(made));
        },
        cause ->
            show(
                new InterlockPreview(
                    Optional.empty(), List.of(), List.of(), List.of("Not interlocked: " + cause))));
  }

  private void show(InterlockPreview made) {
    Widgets shown = widgets.orElseThrow();
    preview = Optional.of(made);
    shown.bar().setVisible(false);
    shown.steps().show(made.steps());
    shown.wires().show(made.wires());
    notes.tell(made.sentences().stream());
    Button apply = getButton(IDialogConstants.OK_ID);
    apply.setEnabled(made.cell().filter(next -> !next.root().equals(session.root())).isPresent());
    apply.setFocus();
  }

  @Override
  protected void okPressed() {
    Entry cell = preview.flatMap(InterlockPreview::cell).orElseThrow().root();
    // The selected steps have other numbers now.
    List<Item> program = ProgramSession.of(session).program().stream().toList();
    session.edit(TITLE, draft -> new Edit.Result(cell, program));
    super.okPressed();
  }
}
