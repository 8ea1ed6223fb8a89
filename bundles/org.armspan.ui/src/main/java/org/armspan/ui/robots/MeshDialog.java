package org.armspan.ui.robots;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.armspan.catalogue.meshes.MakerMeshes;
import org.armspan.catalogue.meshes.MeshCache;
import org.armspan.catalogue.meshes.MeshDownload;
import org.armspan.document.edit.Edit;
import org.armspan.document.edit.Item;
import org.armspan.document.key.RobotKeys;
import org.armspan.io.InputException;
import org.armspan.io.text.TextFile;
import org.armspan.ui.forms.Field;
import org.armspan.ui.forms.Sentences;
import org.armspan.ui.help.ExplainedDialog;
import org.armspan.ui.help.ManualPage;
import org.armspan.ui.session.BackgroundJob;
import org.armspan.ui.session.CellSession;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;

/** Shows an arm's published meshes with their licence, and downloads them when the user says so. */
public final class MeshDialog extends ExplainedDialog {
  private static final int LICENCE_ID = IDialogConstants.CLIENT_ID;
  private static final int WIDTH = 620;
  private static final int LICENCE_HEIGHT = 220;
  private static final int PROGRESS_MILLISECONDS = 100;

  /** The widgets that tell how a download goes. */
  private record Widgets(Text address, Text licence, ProgressBar bar, Label outcome) {}

  private final MakerMeshes meshes;
  private final MeshCache cache = MeshCache.usual();
  private final BackgroundJob background = new BackgroundJob("Downloading meshes");
  private final Runnable tick = this::tick;
  private Optional<Widgets> widgets = Optional.empty();

  private MeshDialog(Shell parent, MakerMeshes meshes) {
    super(parent, ManualPage.MAKERS_MESHES);
    this.meshes = meshes;
  }

  /** Offers the meshes of a robot's model, and names them in the cell once they are here. */
  public static void offer(CellSession session, Shell shell, Item robot) throws InputException {
    MakerMeshes meshes = MakerMeshes.of(robot.in(session.root()).get(RobotKeys.MODEL));
    if (new MeshDialog(shell, meshes).open() == Window.OK) {
      session
          .document()
          .load(
              "Use the Maker's Meshes",
              Edit.ofEach(List.of(robot), own -> own.with(RobotKeys.MESHES, meshes.name())));
    }
  }

  /** The rows of a robot's Properties that say which shapes it has, and change them. */
  public static List<Field> fields(CellSession session, Shell shell, Item robot) {
    boolean named = robot.in(session.root()).has(RobotKeys.MESHES);
    Optional<MakerMeshes> published =
        MakerMeshes.find(robot.in(session.root()).get(RobotKeys.MODEL));
    List<Field> fields = new ArrayList<>();
    published.ifPresent(
        meshes -> {
          if (named) {
            fields.add(Field.note("It has the maker's meshes: " + meshes.inWords() + "."));
          }
          fields.add(
              Field.buttons("", List.of("Maker's Meshes…"), any -> offer(session, shell, robot)));
        });
    if (named) {
      Edit without = Edit.ofEach(List.of(robot), own -> own.without(RobotKeys.MESHES));
      fields.add(
          Field.buttons(
              "",
              List.of("Catalogue's Shapes"),
              any -> session.document().load("Use the Catalogue's Shapes", without)));
    }
    return fields;
  }

  @Override
  protected Control createDialogArea(@Nullable Composite parent) {
    getShell().setText("The Maker's Meshes");
    Composite area = (Composite) super.createDialogArea(parent);
    GridDataFactory wide =
        GridDataFactory.fillDefaults().grab(true, false).hint(WIDTH, SWT.DEFAULT);
    WidgetFactory.label(SWT.WRAP)
        .text(
            "The meshes of %s are %s. The cell will name them, so every machine that checks it must download them too."
                .formatted(meshes.arm(), meshes.inWords()))
        .layoutData(wide.create())
        .create(area);
    WidgetFactory.label(SWT.NONE).text("Download from").create(area);
    Text address =
        WidgetFactory.text(SWT.BORDER)
            .text(MeshDownload.usualAddress())
            .message("Address")
            .layoutData(wide.create())
            .create(area);
    Text licence = new Text(area, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
    GridDataFactory.fillDefaults().grab(true, true).hint(WIDTH, LICENCE_HEIGHT).applyTo(licence);
    licence.setText(keptLicence());
    ProgressBar bar = new ProgressBar(area, SWT.SMOOTH);
    wide.applyTo(bar);
    Label outcome = WidgetFactory.label(SWT.WRAP).layoutData(wide.create()).create(area);
    widgets = Optional.of(new Widgets(address, licence, bar, outcome));
    area.addListener(SWT.Dispose, event -> stop());
    return area;
  }

  private String keptLicence() {
    try {
      return TextFile.read(cache.licenceOf(meshes));
    } catch (InputException notYet) {
      return "Nothing has been downloaded yet. Show the Licence fetches only "
          + meshes.licenceFile()
          + ".";
    }
  }

  @Override
  protected void createButtonsForButtonBar(@Nullable Composite parent) {
    createButton(parent, LICENCE_ID, "Show the Licence", false);
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
    createButton(parent, IDialogConstants.OK_ID, "Download and Use", true);
  }

  @Override
  protected void buttonPressed(int id) {
    if (id == IDialogConstants.CANCEL_ID) {
      super.buttonPressed(id);
      return;
    }
    Widgets shown = widgets.orElseThrow();
    String address = shown.address().getText();
    say("Downloading…", false);
    tick();
    background.start(
        ticket -> {
          MeshDownload download = new MeshDownload(address, cache);
          String text = download.licence(meshes, ticket);
          ticket.deliver(() -> shown.licence().setText(text));
          if (id == IDialogConstants.OK_ID) {
            download.run(meshes, ticket);
          }
          ticket.deliver(id == IDialogConstants.OK_ID ? this::okPressed : () -> end(""));
        },
        cause -> end(Sentences.of(cause)));
  }

  private void end(String sentence) {
    stop();
    widgets.orElseThrow().bar().setSelection(0);
    say(sentence, true);
  }

  private void say(String sentence, boolean ready) {
    widgets.orElseThrow().outcome().setText(LegacyActionTools.escapeMnemonics(sentence));
    widgets.orElseThrow().outcome().requestLayout();
    getButton(IDialogConstants.OK_ID).setEnabled(ready);
    getButton(LICENCE_ID).setEnabled(ready);
  }

  private void stop() {
    background.stop();
    Display.getCurrent().timerExec(-1, tick);
  }

  private void tick() {
    ProgressBar bar = widgets.orElseThrow().bar();
    bar.setSelection((int) (bar.getMaximum() * background.progress()));
    bar.getDisplay().timerExec(PROGRESS_MILLISECONDS, tick);
  }

  @Override
  protected boolean isResizable() {
    return true;
  }
}
