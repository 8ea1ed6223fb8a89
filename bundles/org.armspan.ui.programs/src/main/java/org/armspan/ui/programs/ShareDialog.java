package org.armspan.ui.programs;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.armspan.app.share.ShareFormat;
import org.armspan.app.share.SharedRun;
import org.armspan.base.Workers;
import org.armspan.cell.Program;
import org.armspan.document.draft.Draft;
import org.armspan.ik.host.SolveOptions;
import org.armspan.io.InputException;
import org.armspan.io.write.FileTransaction;
import org.armspan.motion.problem.PlanningOptions;
import org.armspan.plugins.Extensions;
import org.armspan.share.Framing;
import org.armspan.share.Legend;
import org.armspan.share.VideoSettings;
import org.armspan.simulation.Cycles;
import org.armspan.simulation.team.LineUps;
import org.armspan.ui.commands.CellHandler;
import org.armspan.ui.editor.CellEditor;
import org.armspan.ui.forms.Field;
import org.armspan.ui.forms.FileChooser;
import org.armspan.ui.forms.Form;
import org.armspan.ui.help.ExplainedDialog;
import org.armspan.ui.help.ManualPage;
import org.armspan.ui.session.BackgroundJob;
import org.armspan.ui.session.PlugIns;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ProgressBar;
import org.jspecify.annotations.Nullable;

/** Writes the cell as a web page, an animated model or a video, in the background. */
public final class ShareDialog extends ExplainedDialog {
  private static final int WIDTH = 560;
  private static final int STOP_ID = IDialogConstants.CLIENT_ID;
  private static final int POLL_MILLIS = 100;
  private static final int BAR_STEPS = 1000;

  /** Opens the dialog for a {@link ShareFormat}. */
  public static final class Open extends CellHandler {
    @Override
    protected void run(CellEditor editor, ExecutionEvent event) throws InputException {
      Draft draft = editor.session().draft();
      ShareFormat format = ShareFormat.valueOf(event.getParameter("format"));
      if (!draft.flaws().isEmpty()) {
        throw new InputException(draft.flaws().get(0).message());
      }
      if (format == ShareFormat.VIDEO && draft.cell().programs().isEmpty()) {
        throw new InputException("the cell has no program, so there is nothing to film");
      }
      ProgramSession.of(editor.session()).player().pause();
      new ShareDialog(editor, format).open();
    }
  }

  /** The words and the file dialog of a format. */
  private record Offer(String title, FileChooser chooser, String purpose) {
    static Offer of(ShareFormat format) {
      return switch (format) {
        case PAGE ->
            new Offer(
                "Export a Web Page",
                FileChooser.WEB_PAGE,
                "one file in which anyone can orbit the cell and play its programs, with no network");
        case MODEL ->
            new Offer(
                "Export an Animated Model",
                FileChooser.ANIMATED_MODEL,
                "a glTF file with the cell and its motion, for other 3D programs");
        case VIDEO ->
            new Offer(
                "Export a Video",
                FileChooser.VIDEO,
                "an MP4 file of all robots together, with the verdict at its foot");
      };
    }
  }

  private record Widgets(Form form, ProgressBar bar) {}

  private final CellEditor editor;
  private final Draft draft;
  private final ShareFormat format;
  private final Offer offer;
  private final NotesBox notes = new NotesBox();
  private final BackgroundJob background = new BackgroundJob("Sharing");
  private Optional<Widgets> widgets = Optional.empty();
  private Optional<String> program;
  private int cycles;
  private boolean usesCamera = true;
  private VideoSettings video = VideoSettings.DEFAULTS;
  private String file;
  private boolean running;

  /** The file that the user has already agreed to replace. */
  private Optional<Path> agreed = Optional.empty();

  private ShareDialog(CellEditor editor, ShareFormat format) {
    super(editor.getSite().getShell(), ManualPage.SHARING);
    this.editor = editor;
    this.format = format;
    offer = Offer.of(format);
    draft = editor.session().draft();
    ProgramSession planning = ProgramSession.of(editor.session());
    program =
        planning
            .program()
            .map(item -> draft.cell().programs().get(item.index()).name())
            .filter(programs()::contains)
            .or(() -> programs().stream().findFirst());
    cycles = planning.cycles();
    file =
        FileChooser.lastFolder()
            .resolve(SharedRun.titleOf(draft.file()) + format.ending())
            .toString();
  }

  private List<String> programs() {
    return LineUps.mainPrograms(draft.cell()).stream().map(Program::name).toList();
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(@Nullable Composite parent) {
    getShell().setText(offer.title());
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
    notes.addTo(area);
    widgets = Optional.of(new Widgets(form, bar));
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(@Nullable Composite parent) {
    createButton(parent, STOP_ID, "&Stop", false).setToolTipText("Cancel, and write nothing");
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CLOSE_LABEL, false);
    createButton(parent, IDialogConstants.OK_ID, "&Export", true);
    getShell().addListener(SWT.Dispose, event -> background.stop());
    refresh();
  }

  private List<Field> fields() {
    List<Field> fields = new ArrayList<>();
    if (program.isPresent()) {
      fields.add(
          Field.choice("Program", program.get(), programs(), name -> program = Optional.of(name))
              .explained(
                  "The program to play. Each other robot plays its first program that may run with this one."));
      fields.add(
          Field.number("Cycles", cycles, this::setCycles)
              .explained("How many times the program is played."));
    }
    fields.add(
        Field.choice(
                "Camera",
                Optional.of(usesCamera),
                List.of(true, false),
                own -> own ? "As in the 3D view" : "The whole cell",
                own -> usesCamera = own)
            .explained("From where the cell is seen."));
    if (format == ShareFormat.VIDEO) {
      fields.add(
          Field.choice(
                  "Size",
                  Optional.of(video.height()),
                  VideoSettings.HEIGHTS,
                  height -> new VideoSettings(height, 1).width() + " × " + height,
                  height -> video = new VideoSettings(height, video.speed()))
              .explained("The width and the height of the video, in pixels."));
      fields.add(
          Field.number("Speed", video.speed(), this::setSpeed)
              .explained("How many times faster than the real robots the video runs."));
    }
    fields.add(Field.text("File", file, typed -> file = typed).explained("The file to write."));
    fields.add(Field.buttons("", List.of("Browse…"), pressed -> browse()));
    return fields;
  }

  private void setCycles(double typed) throws InputException {
    if (typed != (int) typed || typed < 1 || typed > Cycles.MOST) {
      throw new InputException("the cycles must be a whole number from 1 to " + Cycles.MOST);
    }
    cycles = (int) typed;
  }

  private void setSpeed(double typed) throws InputException {
    try {
      video = new VideoSettings(video.height(), typed);
    } catch (IllegalArgumentException e) {
      throw new InputException(String.valueOf(e.getMessage()));
    }
  }

  private void browse() throws InputException {
    agreed = offer.chooser().save(getShell(), path());
    agreed.ifPresent(chosen -> file = chosen.toString());
  }

  /** With the format's ending, so that no file of another kind is replaced. */
  private Path path() throws InputException {
    String name = file.strip();
    boolean hasEnding = name.toLowerCase(Locale.ROOT).endsWith(format.ending());
    try {
      return FileChooser.lastFolder().resolve(hasEnding ? name : name + format.ending());
    } catch (InvalidPathException e) {
      throw new InputException("\"" + name + "\" cannot be the name of a file");
    }
  }

  private void refresh() {
    Form form = widgets.orElseThrow().form();
    form.show(fields());
    show(running, Stream.of(form.fault().orElse("This writes " + offer.purpose())));
  }

  private void show(boolean runs, Stream<String> sentences) {
    Widgets shown = widgets.orElseThrow();
    running = runs;
    notes.tell(sentences);
    shown.bar().setSelection(0);
    shown.form().control().setEnabled(!runs);
    getButton(STOP_ID).setEnabled(runs);
    getButton(IDialogConstants.OK_ID)
        .setEnabled(!runs && !file.isBlank() && shown.form().fault().isEmpty());
  }

  @Override
  protected void buttonPressed(int button) {
    if (button == STOP_ID) {
      background.stop();
      show(false, Stream.of("stopped; nothing is written"));
    } else {
      super.buttonPressed(button);
    }
  }

  @Override
  protected void okPressed() {
    try {
      Path out = path();
      if (agreed.equals(Optional.of(out)) || FileChooser.mayWrite(getShell(), out)) {
        start(out);
      }
    } catch (InputException e) {
      refuse(String.valueOf(e.getMessage()));
    }
  }

  private void start(Path out) {
    Framing framing = usesCamera ? new Framing.Given(editor.viewer().outlook()) : Framing.ISOMETRIC;
    Extensions extensions = PlugIns.installed();
    List<String> chosen = program.stream().toList();
    int count = cycles;
    VideoSettings settings = video;
    background.start(
        ticket -> {
          Workers workers = Workers.onEveryCore(ticket);
          try (FileTransaction files = new FileTransaction()) {
            OutputStream stream = files.open(out);
            PlanningOptions options = new PlanningOptions(SolveOptions.DEFAULTS.seed(), workers);
            SharedRun shared =
                SharedRun.of(draft.file(), draft.cell(), chosen, count, extensions, options);
            ticket.deliver(() -> notes.tell(Stream.of("Writing " + out + "…")));
            shared.write(format, framing, settings, workers, stream);
            workers.report(1, 1);
            files.commit();
            ticket.deliver(() -> finish(out, shared.legend()));
          } catch (IOException e) {
            throw new InputException(String.valueOf(e.getMessage()));
          }
        },
        this::refuse);
    show(true, Stream.of("Checking the targets and playing the programs…"));
    follow(widgets.orElseThrow().bar());
  }

  private void follow(ProgressBar bar) {
    if (running && !bar.isDisposed()) {
      bar.setSelection((int) (BAR_STEPS * background.progress()));
      bar.getDisplay().timerExec(POLL_MILLIS, () -> follow(bar));
    }
  }

  private void refuse(String cause) {
    show(false, Stream.of("Not written: " + cause));
  }

  private void finish(Path out, Legend legend) {
    agreed = Optional.empty();
    FileChooser.rememberFolder(Objects.requireNonNull(out.getParent()));
    editor.session().report("Exported", out.toString());
    List<String> sentences = new ArrayList<>(List.of("Wrote " + out, legend.headline()));
    sentences.addAll(legend.facts());
    legend.faults().forEach(fault -> sentences.add(fault.sentence()));
    show(false, sentences.stream());
    widgets.orElseThrow().bar().setSelection(BAR_STEPS);
    getButton(IDialogConstants.CANCEL_ID).setFocus();
  }
}
