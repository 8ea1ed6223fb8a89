package org.armspan.ui.programs;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.armspan.app.sequence.Sequenced;
import org.armspan.app.sequence.Sequencing;
import org.armspan.base.NumberText;
import org.armspan.base.Workers;
import org.armspan.cell.Colour;
import org.armspan.document.draft.Draft;
import org.armspan.document.edit.Edit;
import org.armspan.document.edit.Item;
import org.armspan.document.edit.Kind;
import org.armspan.document.edit.SequenceEdits;
import org.armspan.document.key.Keys;
import org.armspan.ik.host.SolveOptions;
import org.armspan.io.InputException;
import org.armspan.io.key.Entry;
import org.armspan.kinematics.Vector3;
import org.armspan.plugins.Extensions;
import org.armspan.simulation.Timeline;
import org.armspan.ui.commands.CellHandler;
import org.armspan.ui.editor.CellEditor;
import org.armspan.ui.forms.Field;
import org.armspan.ui.forms.Form;
import org.armspan.ui.forms.ListColumn;
import org.armspan.ui.forms.Palette;
import org.armspan.ui.forms.Sentences;
import org.armspan.ui.forms.SortedList;
import org.armspan.ui.help.ExplainedDialog;
import org.armspan.ui.help.ManualPage;
import org.armspan.ui.scene.Drawing;
import org.armspan.ui.session.BackgroundJob;
import org.armspan.ui.session.CellSession;
import org.armspan.ui.session.PlugIns;
import org.armspan.ui.session.ViewOverlays;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ProgressBar;
import org.jspecify.annotations.Nullable;

/**
 * Sequences a group in the background, shows the outcome, and makes it one edit if the user likes
 * it.
 */
public final class SequenceDialog extends ExplainedDialog {
  private static final String TITLE = "Sequence a Group";
  private static final int WIDTH = 470;
  private static final int TABLE_HEIGHT = 130;
  private static final int START_ID = IDialogConstants.CLIENT_ID;
  private static final int STOP_ID = START_ID + 1;
  private static final int POLL_MILLIS = 100;
  private static final int BAR_STEPS = 1000;

  /** In points. */
  private static final double LINE_WIDTH = 2;

  /** Opens the dialog. */
  public static final class Open extends CellHandler {
    @Override
    protected void run(CellEditor editor, ExecutionEvent event) throws InputException {
      CellSession session = editor.session();
      List<String> groups = SequenceEdits.groups(session.draft());
      if (groups.isEmpty()) {
        throw new InputException(
            "select the spots or holes, and give them a group in Properties first");
      }
      session.setPickMode(Optional.empty());
      String group =
          session.selected(Kind.TARGET).stream()
              .flatMap(target -> target.in(session.root()).text(Keys.GROUP).stream())
              .findFirst()
              .orElse(groups.get(0));
      if (new SequenceDialog(editor, group).open() == OK) {
        PlanView.showSteps(editor);
      }
    }
  }

  private record Widgets(Form form, ProgressBar bar, SortedList<Sequenced.Workload> robots) {}

  private final CellSession session;
  private final Draft start;
  private final SequenceFields settings;
  private final NotesBox notes = new NotesBox();
  private final BackgroundJob background = new BackgroundJob("Sequencing");
  private Optional<Widgets> widgets = Optional.empty();
  private double seed = SolveOptions.DEFAULTS.seed();
  private boolean skipsUnreached;

  /** What the search or its outcome is of. */
  private List<Object> basis = List.of();

  /** While a search runs: whether it has been asked to stop. */
  private Optional<AtomicBoolean> running = Optional.empty();

  private Optional<Sequenced> outcome = Optional.empty();

  private SequenceDialog(CellEditor editor, String group) {
    super(editor.getSite().getShell(), ManualPage.SEQUENCING);
    session = editor.session();
    start = session.draft();
    settings = new SequenceFields(start, group);
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  /** At the window's edge, to leave the 3D view in sight. */
  @Override
  protected Point getInitialLocation(@Nullable Point size) {
    Rectangle window = getParentShell().getBounds();
    return new Point(
        window.x + window.width - Objects.requireNonNull(size).x, super.getInitialLocation(size).y);
  }

  @Override
  protected Control createDialogArea(@Nullable Composite parent) {
    getShell().setText(TITLE);
    Composite area = (Composite) super.createDialogArea(parent);
    Form form = new Form(area, Form.Timing.AT_ONCE, this::refresh);
    form.show(fields());
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(WIDTH, form.height(WIDTH))
        .applyTo(form.control());
    ProgressBar bar = new ProgressBar(area, SWT.SMOOTH);
    bar.setMaximum(BAR_STEPS);
    GridDataFactory.fillDefaults().applyTo(bar);
    SortedList<Sequenced.Workload> robots =
        new SortedList<>(
            area,
            SWT.BORDER,
            List.of(
                ListColumn.text("Robot", Sequenced.Workload::robot),
                ListColumn.number(
                    "Targets",
                    row -> OptionalDouble.of(row.items()),
                    count -> NumberText.fixed(count, 0)),
                seconds("Time", Sequenced.Workload::seconds),
                seconds("Waiting", Sequenced.Workload::waiting)));
    GridDataFactory.fillDefaults().hint(WIDTH, TABLE_HEIGHT).applyTo(robots.table());
    notes.addTo(area);
    widgets = Optional.of(new Widgets(form, bar, robots));
    return area;
  }

  private static ListColumn<Sequenced.Workload> seconds(
      String title, ToDoubleFunction<Sequenced.Workload> time) {
    return ListColumn.number(
        title,
        row -> OptionalDouble.of(time.applyAsDouble(row)),
        value -> NumberText.fixed(value, 2) + " s");
  }

  @Override
  protected void createButtonsForButtonBar(@Nullable Composite parent) {
    Button first = createButton(parent, START_ID, "&Start", false);
    // A default button would be moved to the end of the row.
    getShell().addListener(SWT.Show, event -> getShell().setDefaultButton(first));
    createButton(parent, STOP_ID, "S&top", false)
        .setToolTipText("End the search, and prove the best so far");
    createButton(parent, IDialogConstants.OK_ID, "&Apply", false);
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
    getShell().addListener(SWT.Dispose, event -> discard());
    refresh();
  }

  private List<Field> fields() {
    List<Field> fields = settings.fields();
    fields.add(
        Field.number("Seed", seed, typed -> seed = typed)
            .explained(
                "Any whole number. The search starts from it, and another may give a shorter cycle."));
    fields.add(
        Field.flag("Skip what is out of reach", skipsUnreached, ticked -> skipsUnreached = ticked)
            .explained("Goes on without the work that no robot can do."));
    return fields;
  }

  /** An outcome is only of the settings that it was made with. */
  private void refresh() {
    Widgets shown = widgets.orElseThrow();
    shown.form().show(fields());
    List<Object> now = List.of(settings.sequence(), seed, skipsUnreached, shown.form().fault());
    if (!now.equals(basis)) {
      basis = now;
      discard();
      shown.robots().show(List.of());
      shown.bar().setSelection(0);
      notes.tell(
          Stream.of(
              shown
                  .form()
                  .fault()
                  .orElse(
                      "Start shares the work among the robots, and orders it for a short cycle.")));
    }
    getButton(START_ID).setEnabled(running.isEmpty() && shown.form().fault().isEmpty());
    getButton(STOP_ID).setEnabled(running.filter(stopping -> !stopping.get()).isPresent());
    getButton(IDialogConstants.OK_ID).setEnabled(outcome.filter(Sequenced::isUsable).isPresent());
  }

  private void discard() {
    background.stop();
    running = Optional.empty();
    outcome = Optional.empty();
    session.overlays().draw(SequenceDialog.class, List.of());
    session.overlays().endStill();
    session.document().endTrial();
  }

  @Override
  protected void buttonPressed(int button) {
    if (button == START_ID) {
      search();
    } else if (button == STOP_ID) {
      running.ifPresent(stopping -> stopping.set(true));
      notes.tell(Stream.of("Proving and interlocking the best so far…"));
      refresh();
    } else {
      super.buttonPressed(button);
    }
  }

  private void search() {
    discard();
    AtomicBoolean stopping = new AtomicBoolean();
    Entry sequence = settings.sequence();
    Sequencing.Request request =
        new Sequencing.Request(
            sequence.get(Keys.GROUP), (long) seed, skipsUnreached, stopping::get);
    Extensions extensions = PlugIns.installed();
    running = Optional.of(stopping);
    background.start(
        ticket -> {
          Draft asked = start.with(SequenceEdits.with(start.root(), sequence));
          Sequenced made = Sequencing.run(asked, request, extensions, Workers.onEveryCore(ticket));
          ticket.deliver(() -> show(made));
        },
        this::refuse);
    widgets.orElseThrow().robots().show(List.of());
    notes.tell(Stream.of("Searching… Stop keeps the best so far."));
    refresh();
    follow(stopping);
  }

  private void follow(AtomicBoolean search) {
    if (running.equals(Optional.of(search))) {
      widgets.orElseThrow().bar().setSelection((int) (BAR_STEPS * background.progress()));
      getShell().getDisplay().timerExec(POLL_MILLIS, () -> follow(search));
    }
  }

  private void refuse(String cause) {
    discard();
    widgets.orElseThrow().bar().setSelection(0);
    notes.tell(Stream.of(cause.replace(start.file() + ", ", "")));
    refresh();
  }

  private void show(Sequenced made) {
    running = Optional.empty();
    outcome = Optional.of(made);
    widgets.orElseThrow().bar().setSelection(BAR_STEPS);
    widgets.orElseThrow().robots().show(made.workloads());
    notes.tell(sentencesOf(made));
    refresh();
    if (made.isUsable()) {
      session.request(() -> session.document().attempt(this::programs));
      session.overlays().draw(SequenceDialog.class, pathsOf(made.workloads()));
      session
          .overlays()
          .show(
              new ViewOverlays.Still(
                  session.cell(),
                  Optional.empty(),
                  false,
                  "Preview",
                  Sentences.of(made.summary())));
      getShell().setDefaultButton(getButton(IDialogConstants.OK_ID));
      getButton(IDialogConstants.OK_ID).setFocus();
    }
  }

  private static Stream<String> sentencesOf(Sequenced made) {
    List<String> sentences =
        new ArrayList<>(made.isUsable() ? List.of(made.summary()) : made.faults());
    if (made.leftOut() > 0) {
      sentences.add("no robot can do " + made.leftOut() + " of the targets and seams");
      made.unreached()
          .forEach(
              row ->
                  sentences.add(
                      "for %s, %s is %s: %s"
                          .formatted(row.robot(), row.item(), row.status(), row.reason())));
    }
    sentences.addAll(made.notes());
    return sentences.stream();
  }

  /** Each robot's in a colour of its own, with its name where it starts. */
  private static List<Drawing> pathsOf(List<Sequenced.Workload> workloads) {
    List<Drawing> drawings = new ArrayList<>();
    for (int i = 0; i < workloads.size(); i++) {
      Timeline plan = workloads.get(i).plan();
      Color own = Palette.colour(i);
      Colour colour =
          new Colour(own.getRed() / 255.0, own.getGreen() / 255.0, own.getBlue() / 255.0, 1);
      List<Vector3> points =
          plan.traceTimes().stream().map(time -> plan.at(time).cellToTcp().position()).toList();
      drawings.add(new Drawing.Line(points, colour, LINE_WIDTH));
      drawings.add(new Drawing.Marker(points.get(0), colour, workloads.get(i).robot()));
    }
    return drawings;
  }

  private Edit.Result programs(Draft unused) {
    Entry cell = outcome.flatMap(Sequenced::cell).orElseThrow().root();
    return new Edit.Result(cell, Item.all(cell, Kind.PROGRAM).subList(0, 1));
  }

  @Override
  protected void okPressed() {
    session.edit(TITLE, this::programs);
    outcome.ifPresent(made -> session.report("Sequenced", Sentences.of(made.summary())));
    super.okPressed();
  }
}
