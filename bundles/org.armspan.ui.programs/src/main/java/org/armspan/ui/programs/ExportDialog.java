package org.armspan.ui.programs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.armspan.app.post.Posts;
import org.armspan.app.team.ExportPlan;
import org.armspan.app.team.TeamExport;
import org.armspan.base.Workers;
import org.armspan.cell.Program;
import org.armspan.cell.Robot;
import org.armspan.cell.Tool;
import org.armspan.document.draft.Draft;
import org.armspan.document.draft.FilePaths;
import org.armspan.document.edit.Edit;
import org.armspan.document.edit.Item;
import org.armspan.document.edit.Kind;
import org.armspan.document.key.CellKeys;
import org.armspan.document.key.Keys;
import org.armspan.ik.Installed;
import org.armspan.ik.host.SolveOptions;
import org.armspan.io.InputException;
import org.armspan.motion.post.Listing;
import org.armspan.motion.post.PostProcessor;
import org.armspan.motion.post.ProgramFile;
import org.armspan.motion.problem.PlanningOptions;
import org.armspan.plugins.Extensions;
import org.armspan.simulation.Timeline;
import org.armspan.simulation.team.LineUps;
import org.armspan.ui.editor.CellEditor;
import org.armspan.ui.forms.Field;
import org.armspan.ui.forms.FileChooser;
import org.armspan.ui.forms.Form;
import org.armspan.ui.forms.Sentences;
import org.armspan.ui.help.ExplainedDialog;
import org.armspan.ui.help.ManualPage;
import org.armspan.ui.session.BackgroundJob;
import org.armspan.ui.session.CellSession;
import org.armspan.ui.session.Figures;
import org.armspan.ui.session.PlugIns;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;

/** Shows the files of the current program's export, or why it is refused, and writes them. */
final class ExportDialog extends ExplainedDialog {
  private static final int WIDTH = 820;
  private static final int PREVIEW_HEIGHT = 200;
  private static final int NOTES_HEIGHT = 96;
  private static final int LONGEST_TAB = 60;
  private static final int INTERLOCK_ID = IDialogConstants.CLIENT_ID;

  private final CellEditor editor;
  private final CellSession session;
  private final ProgramSession planning;
  private final Posts posts = new Posts(PlugIns.installed());
  private final BackgroundJob background = new BackgroundJob("Writing the program");
  private Optional<Installed<PostProcessor>> chosen = Optional.empty();
  private String folder = FileChooser.lastFolder().toString();
  private Optional<TeamExport> listing = Optional.empty();

  /** Empty until the user has said. */
  private Optional<Boolean> withOthers = Optional.empty();

  /** The tools that have been seen to lack a mass. They keep their fields while one is typed. */
  private final Set<Item> unweighed = new LinkedHashSet<>();

  private List<Object> basis = List.of();
  private Optional<Widgets> widgets = Optional.empty();

  private record Widgets(Form form, CTabFolder files, Text notes) {}

  ExportDialog(CellEditor editor) {
    super(editor.getSite().getShell(), ManualPage.EXPORT);
    this.editor = editor;
    session = editor.session();
    planning = ProgramSession.of(session);
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected void configureShell(@Nullable Shell shell) {
    super.configureShell(shell);
    Objects.requireNonNull(shell).setText("Export a Program");
  }

  @Override
  protected Control createDialogArea(@Nullable Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    Form form = new Form(area, Form.Timing.AT_ONCE, this::refresh);
    form.show(fields());
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(WIDTH, form.height(WIDTH))
        .applyTo(form.control());
    CTabFolder files = new CTabFolder(area, SWT.BORDER | SWT.FLAT);
    files.setMinimumCharacters(LONGEST_TAB);
    GridDataFactory.fillDefaults().grab(true, true).hint(WIDTH, PREVIEW_HEIGHT).applyTo(files);
    Text notes = new Text(area, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
    GridDataFactory.fillDefaults().grab(true, false).hint(WIDTH, NOTES_HEIGHT).applyTo(notes);
    widgets = Optional.of(new Widgets(form, files, notes));
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(@Nullable Composite parent) {
    createButton(parent, INTERLOCK_ID, "&Interlock…", false).setVisible(false);
    createButton(parent, IDialogConstants.OK_ID, "Export", true);
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
    Forcing.of(session).releaseAll();
    planning.setWatched(this, true);
    session.listen(getShell(), aspects -> refresh());
    getShell()
        .addListener(
            SWT.Dispose,
            event -> {
              background.stop();
              planning.setWatched(this, false);
            });
  }

  @Override
  protected void buttonPressed(int button) {
    if (button == INTERLOCK_ID) {
      InterlockDialog.offer(getShell(), session);
    } else {
      super.buttonPressed(button);
    }
  }

  @Override
  protected void okPressed() {
    try {
      Path into = Path.of(folder);
      if (mayReplace(listing.orElseThrow().endangeredIn(into))) {
        List<Path> written = listing.orElseThrow().writeTo(into);
        FileChooser.rememberFolder(into.toAbsolutePath());
        session.report(
            "Exported", written.stream().map(Path::toString).collect(Collectors.joining(", ")));
        super.okPressed();
      }
    } catch (InputException | IllegalArgumentException e) {
      MessageDialog.openError(getShell(), "The Program Is Not Exported", e.getMessage());
    }
  }

  private boolean mayReplace(List<Path> files) {
    String names = files.stream().map(Path::toString).collect(Collectors.joining("\n"));
    return files.isEmpty()
        || MessageDialog.open(
                MessageDialog.WARNING,
                getShell(),
                "The Files Exist",
                "These are not as Armspan left them. Replace them?\n\n" + names,
                SWT.NONE,
                "Cancel",
                "Replace")
            == 1;
  }

  private Program program() {
    return session.cell().programs().get(planning.program().orElseThrow().index());
  }

  private Robot robot() {
    return session.cell().robot(program().robot());
  }

  /** Interlocks hold only among programs that were exported from one cell. */
  private boolean takesOthers() {
    return withOthers.orElseGet(() -> LineUps.isInterlocked(session.cell(), program()));
  }

  /** The other robots' programs that are exported too. */
  private List<Program> partners() {
    return planning.lineUp().stream()
        .filter(other -> takesOthers() && !other.robot().equals(program().robot()))
        .toList();
  }

  private Installed<PostProcessor> post() throws InputException {
    return chosen.isPresent() ? chosen.get() : posts.own(robot());
  }

  private List<Field> fields() {
    Optional<Installed<PostProcessor>> shown;
    try {
      shown = Optional.of(post());
    } catch (InputException refused) {
      shown = Optional.empty();
    }
    List<Field> fields = new ArrayList<>();
    fields.add(
        Field.choice(
                "Program",
                planning.program(),
                Item.all(session.root(), Kind.PROGRAM),
                item ->
                    StepsView.titleOf(session.cell(), session.cell().programs().get(item.index())),
                item -> {
                  chosen = Optional.empty();
                  session.document().select(List.of(item));
                })
            .explained("The program to export, with the routines that it calls."));
    if (!planning.lineUp().isEmpty()) {
      fields.add(
          Field.flag("All robots", takesOthers(), on -> withOthers = Optional.of(on))
              .explained(
                  "Also exports the programs that run with it, each into a folder with its robot's name."));
    }
    fields.add(
        Field.choice(
                "Language",
                shown,
                posts.all(),
                post -> post.name() + " (" + post.id() + ")",
                post -> chosen = Optional.of(post))
            .explained(
                "The language of this program's robot. Any other robot gets its controller's own."));
    fields.addAll(masses());
    fields.add(
        Field.text("House style", session.root().text(CellKeys.STYLE).orElse(""), this::setStyle)
            .explained("The folder of the plant's templates, if this cell has its own.")
            .hinted("None"));
    fields.add(
        Field.text("Folder", folder, typed -> folder = typed)
            .explained("Where the files are written. It is made if it does not exist."));
    fields.add(
        Field.buttons(
            "", List.of("Browse…", "House Style…", "Controller…", "Set-up Sheet…"), this::press));
    return fields;
  }

  /** Some controllers' programs cannot be written without the tool's mass. */
  private List<Field> masses() {
    List<Field> fields = new ArrayList<>();
    for (Program program : Stream.concat(Stream.of(program()), partners().stream()).toList()) {
      Tool tool = session.cell().robot(program.robot()).mountedTool();
      Item.named(session.root(), Kind.ROBOT, program.robot()).stream()
          .flatMap(robot -> robot.parts(session.root()).stream().limit(1))
          .filter(item -> tool.mass() == 0 || unweighed.contains(item))
          .forEach(item -> fields.add(mass(item, tool.name() + " on " + program.robot())));
    }
    return fields;
  }

  private Field mass(Item tool, String name) {
    unweighed.add(tool);
    return Field.text(
            "Mass of " + name + " (kg)",
            tool.in(session.root()).text(Keys.MASS).orElse(""),
            typed -> {
              Optional<Double> mass =
                  typed.isEmpty() ? Optional.empty() : Optional.of(Figures.parse(typed));
              session
                  .document()
                  .apply(
                      "Mass",
                      draft ->
                          new Edit.Result(
                              draft.root().changing(tool.at(), own -> own.with(Keys.MASS, mass))));
            })
        .explained("The controller moves by the tool's load. This is saved in the cell.");
  }

  private void press(String button) throws InputException {
    if (button.startsWith("Browse")) {
      FileChooser.folder(getShell(), folder).ifPresent(path -> folder = path.toString());
    } else if (button.startsWith("House")) {
      Optional<Path> style = FileChooser.folder(getShell(), folder);
      if (style.isPresent()) {
        setStyle(FilePaths.between(session.draft().file(), style.get()));
      }
    } else if (button.startsWith("Controller")) {
      ControllerWizard.of(editor, robot()).open();
    } else {
      new SetupDialog(getShell(), session.cell(), robot(), post()).open();
    }
  }

  private void setStyle(String path) throws InputException {
    session
        .document()
        .apply(
            "House Style",
            draft ->
                new Edit.Result(
                    draft
                        .root()
                        .with(CellKeys.STYLE, Optional.of(path).filter(any -> !path.isEmpty()))));
  }

  private void refresh() {
    Widgets shown = widgets.orElseThrow();
    shown.form.show(fields());
    if (shown.form.control().getLayoutData() instanceof GridData room
        && room.heightHint != shown.form.height(WIDTH)) {
      room.heightHint = shown.form.height(WIDTH);
      shown.form.control().requestLayout();
    }
    Optional<Timeline> plan = planning.plottedPlan().map(PlottedPlan::plan);
    List<Object> now = List.of(plan, chosen, partners(), planning.ownSummary());
    if (!now.equals(basis)) {
      basis = now;
      getButton(INTERLOCK_ID).setVisible(false);
      background.stop();
      show(Optional.empty(), List.of(planning.ownSummary()));
      plan.ifPresent(this::write);
    }
    shown.form.fault().ifPresent(shown.notes::setText);
    getButton(IDialogConstants.OK_ID).setEnabled(listing.isPresent() && !folder.isEmpty());
  }

  private void write(Timeline plan) {
    try {
      if (!session.draft().flaws().isEmpty()) {
        throw new InputException(session.draft().flaws().get(0).message());
      }
      Map<Program, Installed<PostProcessor>> languages =
          new LinkedHashMap<>(Map.of(plan.program(), post()));
      for (Program partner : partners()) {
        languages.put(partner, posts.own(session.cell().robot(partner.robot())));
      }
      Stream<String> summary =
          Stream.of(planning.ownSummary()).filter(any -> languages.size() == 1);
      Draft draft = session.draft();
      Extensions extensions = PlugIns.installed();
      background.start(
          ticket -> {
            TeamExport made = export(draft, plan, languages, extensions, ticket);
            ticket.deliver(
                () ->
                    show(
                        Optional.of(made), Stream.concat(summary, made.notes().stream()).toList()));
          },
          this::refuse);
    } catch (InputException e) {
      refuse(String.valueOf(e.getMessage()));
    }
  }

  /** It belongs off the UI thread. */
  private TeamExport export(
      Draft draft,
      Timeline plan,
      Map<Program, Installed<PostProcessor>> languages,
      Extensions extensions,
      BackgroundJob.Ticket ticket)
      throws InputException {
    Path file = draft.file().getFileName();
    PlanningOptions options =
        new PlanningOptions(SolveOptions.DEFAULTS.seed(), Workers.onEveryCore(ticket));
    Map<String, Listing> listings = new LinkedHashMap<>();
    for (Map.Entry<Program, Installed<PostProcessor>> own : languages.entrySet()) {
      Program program = own.getKey();
      ExportPlan checked =
          listings.isEmpty()
              ? ExportPlan.of(file, draft.cell(), plan, extensions, options)
              : ExportPlan.of(file, draft.cell(), program, extensions, options);
      ticket.deliver(() -> getButton(INTERLOCK_ID).setVisible(checked.lacksInterlocks()));
      try {
        listings.put(program.robot(), checked.listing(own.getValue()));
      } catch (InputException e) {
        throw languages.size() == 1
            ? e
            : new InputException("on " + program.robot() + ", " + e.getMessage());
      }
    }
    return new TeamExport(listings);
  }

  private void refuse(String cause) {
    show(Optional.empty(), List.of("Not exported: " + cause));
  }

  private void show(Optional<TeamExport> next, List<String> notes) {
    Widgets shown = widgets.orElseThrow();
    listing = next;
    for (CTabItem tab : shown.files.getItems()) {
      tab.getControl().dispose();
      tab.dispose();
    }
    next.map(TeamExport::byFolder)
        .orElse(Map.of())
        .forEach((within, own) -> own.files().forEach(file -> addTab(shown.files, within, file)));
    shown.files.setSelection(0);
    shown.notes.setText(notes.stream().map(Sentences::of).collect(Collectors.joining("\n")));
    getButton(IDialogConstants.OK_ID).setEnabled(listing.isPresent() && !folder.isEmpty());
  }

  private static void addTab(CTabFolder files, String folder, ProgramFile file) {
    Text text = new Text(files, SWT.MULTI | SWT.READ_ONLY | SWT.H_SCROLL | SWT.V_SCROLL);
    text.setFont(JFaceResources.getTextFont());
    text.setText(file.text());
    CTabItem tab = new CTabItem(files, SWT.NONE);
    tab.setText((folder.isEmpty() ? "" : folder + "/") + file.name());
    tab.setControl(text);
  }
}
