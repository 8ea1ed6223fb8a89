package org.armspan.ui.drawings;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.armspan.app.drawings.RobotSweeps;
import org.armspan.base.Progress;
import org.armspan.base.Workers;
import org.armspan.cell.Program;
import org.armspan.document.draft.Draft;
import org.armspan.ik.host.SolveOptions;
import org.armspan.io.InputException;
import org.armspan.io.text.Wording;
import org.armspan.io.write.FileTransaction;
import org.armspan.motion.problem.PlanningOptions;
import org.armspan.ui.editor.CellEditor;
import org.armspan.ui.forms.Field;
import org.armspan.ui.forms.Form;
import org.armspan.ui.forms.Icons;
import org.armspan.ui.forms.Sentences;
import org.armspan.ui.help.Manual;
import org.armspan.ui.help.ManualPage;
import org.armspan.ui.session.Figures;
import org.armspan.ui.session.PlugIns;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;

/** A form for files that are made from the robots' sweeps. It stays open if they are refused. */
abstract class WritingWizard extends Wizard {
  private static final int WIDTH = 600;
  private static final String ALL = "All programs";

  /** The content of some files, and what the user must know of them. */
  record Made(Map<Path, byte[]> files, List<String> notes) {}

  protected final Draft draft;
  private final CellEditor editor;
  private final ManualPage manual;
  private final Page page = new Page();
  private Optional<Form> form = Optional.empty();
  private List<String> programs = List.of();
  private OptionalDouble resolution = OptionalDouble.empty();
  private String typedResolution = "";

  WritingWizard(CellEditor editor, String title, String description, ManualPage manual) {
    this.manual = manual;
    this.editor = editor;
    draft = editor.session().draft();
    setWindowTitle(title);
    setNeedsProgressMonitor(true);
    setDefaultPageImageDescriptor(Icons.descriptor("wizard"));
    page.setTitle(title);
    page.setDescription(description);
    addPage(page);
  }

  abstract List<Field> fields();

  /** Is called off the UI thread. */
  abstract Made make(Workers workers) throws InputException;

  /** A typed path, which may be relative to the cell's folder. */
  static Path pathOf(Draft draft, String typed, String ifEmpty) throws InputException {
    if (typed.isBlank()) {
      throw new InputException(ifEmpty);
    }
    try {
      return draft.file().toAbsolutePath().resolveSibling(typed.strip());
    } catch (InvalidPathException e) {
      throw new InputException(String.valueOf(e.getMessage()));
    }
  }

  final List<Field> sweepFields() {
    List<String> names =
        Stream.concat(Stream.of(ALL), draft.cell().programs().stream().map(Program::name)).toList();
    return List.of(
        Field.choice(
                "Programs",
                programs.isEmpty() ? ALL : programs.get(0),
                names,
                name -> programs = name.equals(ALL) ? List.of() : List.of(name))
            .explained("The programs whose motion is included."),
        Field.text("Resolution (mm)", typedResolution, this::setResolution)
            .explained(
                "How finely the swept volume is worked out. A smaller value fits more closely, and takes longer.")
            .hinted("Default (1/50 of the volume's size)"));
  }

  private void setResolution(String text) throws InputException {
    OptionalDouble typed =
        text.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(Figures.parse(text) / 1000);
    if (!(typed.orElse(1) > 0)) {
      throw new InputException("the resolution must be above zero");
    }
    resolution = typed;
    typedResolution = text;
  }

  final RobotSweeps sweeps(Workers workers) throws InputException {
    return RobotSweeps.of(
        draft.file(),
        draft.cell(),
        programs,
        resolution,
        PlugIns.installed(),
        new PlanningOptions(SolveOptions.DEFAULTS.seed(), workers));
  }

  final void open() {
    WizardDialog dialog =
        new WizardDialog(editor.getSite().getShell(), this) {
          @Override
          protected Point getInitialSize() {
            return new Point(WIDTH, super.getInitialSize().y);
          }
        };
    dialog.setHelpAvailable(false);
    dialog.setMinimumPageSize(0, 0);
    dialog.open();
    editor.activate();
  }

  private void refresh() {
    form.ifPresent(shown -> shown.show(fields()));
    Optional<String> fault = form.flatMap(Form::fault);
    complain(fault);
    page.setPageComplete(fault.isEmpty());
  }

  private void complain(Optional<String> cause) {
    page.setErrorMessage(
        cause.map(Sentences::of).map(LegacyActionTools::escapeMnemonics).orElse(null));
  }

  @Override
  public final boolean performFinish() {
    List<Made> results = new ArrayList<>();
    try {
      getContainer().run(true, true, monitor -> results.add(made(monitor)));
      return write(results.get(0));
    } catch (InvocationTargetException e) {
      if (!(e.getCause() instanceof InputException refusal)) {
        throw new IllegalStateException(e.getCause());
      }
      complain(Optional.ofNullable(refusal.getMessage()));
    } catch (InputException e) {
      complain(Optional.ofNullable(e.getMessage()));
    } catch (InterruptedException e) {
      complain(Optional.of("it was cancelled, and nothing is written"));
    }
    return false;
  }

  private Made made(@Nullable IProgressMonitor monitor)
      throws InvocationTargetException, InterruptedException {
    IProgressMonitor progress = Objects.requireNonNull(monitor);
    progress.beginTask("Working…", IProgressMonitor.UNKNOWN);
    Progress cancelling =
        new Progress() {
          @Override
          public void reached(int done, int total) {
            // The stages each count for themselves, so no share of the whole is known.
          }

          @Override
          public boolean isCancelled() {
            return progress.isCanceled();
          }
        };
    try {
      Made made = make(Workers.onEveryCore(cancelling));
      if (progress.isCanceled()) {
        throw new InterruptedException();
      }
      return made;
    } catch (InputException e) {
      throw new InvocationTargetException(e);
    } catch (CancellationException e) {
      throw new InterruptedException();
    }
  }

  private boolean write(Made made) throws InputException {
    List<String> existing =
        made.files.keySet().stream().filter(Files::exists).map(Path::toString).toList();
    if (!existing.isEmpty()
        && MessageDialog.open(
                MessageDialog.WARNING,
                getShell(),
                "The File Exists",
                "Replace " + Wording.list(existing) + "?",
                SWT.NONE,
                "Cancel",
                "Replace")
            != 1) {
      return false;
    }
    try (FileTransaction files = new FileTransaction()) {
      for (Map.Entry<Path, byte[]> file : made.files.entrySet()) {
        files.makeFolder(file.getKey().resolveSibling(""));
        files.put(file.getKey(), file.getValue());
      }
      files.commit();
    }
    String names =
        Wording.list(
            made.files.keySet().stream().map(file -> String.valueOf(file.getFileName())).toList());
    editor
        .session()
        .report(
            "Exported",
            Stream.concat(Stream.of(names), made.notes.stream()).collect(Collectors.joining("; ")));
    return true;
  }

  private final class Page extends WizardPage {
    Page() {
      super("write");
    }

    @Override
    public void createControl(@Nullable Composite parent) {
      Composite body = new Composite(parent, SWT.NONE);
      GridLayoutFactory.swtDefaults().applyTo(body);
      Form made = new Form(body, Form.Timing.AT_ONCE, WritingWizard.this::refresh);
      form = Optional.of(made);
      refresh();
      GridDataFactory.fillDefaults()
          .grab(true, true)
          .hint(0, made.height(WIDTH))
          .applyTo(made.control());
      setControl(body);
      Manual.attach(getShell(), manual);
    }
  }
}
