package org.armspan.ui.welcome;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.armspan.ui.editor.CellEditor;
import org.armspan.ui.editor.CellInput;
import org.armspan.ui.forms.FileChooser;
import org.armspan.ui.help.Manual;
import org.armspan.ui.help.ManualPage;
import org.armspan.ui.session.CellSession;
import org.eclipse.core.commands.Command;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.util.SafeRunnable;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.statushandlers.StatusManager;
import org.jspecify.annotations.Nullable;

/**
 * Offers a new cell, the guided starts, the examples and the recent files, while no cell is open.
 */
public final class WelcomePage extends ViewingEditor {
  private static final String ID = "org.armspan.ui.welcome";
  private static final String GUIDE = "org.armspan.ui.programs.guide";
  private static final int LIST_GAP = 48;
  private static final int BUTTON_WIDTH = 200;
  private static final int LONGEST_NAME = 60;

  private Optional<Control> first = Optional.empty();

  /** Shows the page. */
  public static void open(IWorkbenchPage page) {
    try {
      page.openEditor(WelcomeInput.INSTANCE, ID);
    } catch (PartInitException e) {
      StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW | StatusManager.LOG);
    }
  }

  /** Closes the page, which has done its work once a cell is open. */
  public static void close(IWorkbenchPage page) {
    Optional.ofNullable(page.findEditor(WelcomeInput.INSTANCE))
        .ifPresent(welcome -> page.closeEditor(welcome, false));
  }

  @Override
  public void createPartControl(@Nullable Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    page.setBackground(page.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
    page.setBackgroundMode(SWT.INHERIT_DEFAULT);
    GridLayoutFactory.swtDefaults().applyTo(page);
    Composite column = new Composite(page, SWT.NONE);
    centred().grab(true, true).applyTo(column);
    GridLayoutFactory.swtDefaults().spacing(0, 6).applyTo(column);
    ResourceManager resources = JFaceResources.managerFor(page);
    WidgetFactory.label(SWT.NONE)
        .image(resources.create(Branding.LOGO))
        .layoutData(centred().create())
        .create(column);
    FontDescriptor large = FontDescriptor.createFrom(page.getFont()).increaseHeight(14);
    WidgetFactory.label(SWT.NONE)
        .text(Branding.NAME)
        .font(resources.create(large.setStyle(SWT.BOLD)))
        .layoutData(centred().create())
        .create(column);
    WidgetFactory.label(SWT.NONE)
        .text(Branding.PURPOSE)
        .layoutData(centred().create())
        .create(column);
    Composite buttons = new Composite(column, SWT.NONE);
    centred().indent(0, 14).applyTo(buttons);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(buttons);
    first = Optional.of(addButton(buttons, "New Cell", () -> Optional.of(CellInput.empty())));
    addButton(buttons, "Open…", () -> FileChooser.CELL.open(page.getShell()).map(CellInput::of));
    Composite lists = new Composite(column, SWT.NONE);
    centred().applyTo(lists);
    GridLayoutFactory.fillDefaults().numColumns(0).spacing(LIST_GAP, 0).applyTo(lists);
    addList(lists, "Guided starts", guidedStarts());
    addList(lists, "Examples", opening(new CellMenu.Examples().cells()));
    addList(lists, "Recent", opening(new CellMenu.Recent().cells()));
    centred()
        .indent(0, 14)
        .applyTo(
            link(column, "Read the ten-minute tutorial", () -> Manual.open(ManualPage.TUTORIAL)));
  }

  @Override
  public void setFocus() {
    first.ifPresent(Control::setFocus);
  }

  private Map<String, Runnable> opening(Map<String, CellInput> cells) {
    Map<String, Runnable> links = new LinkedHashMap<>();
    cells.forEach(
        (label, input) -> links.put(label, () -> CellEditor.open(getSite().getPage(), input)));
    return links;
  }

  private Map<String, Runnable> guidedStarts() {
    Map<String, Runnable> links = new LinkedHashMap<>();
    links.put("Pick and place", () -> guide("PICK_AND_PLACE"));
    links.put("Machine tending", () -> guide("TENDING"));
    links.put("Palletising", () -> guide("PALLETISING"));
    links.put("Welding", () -> guide("WELDING"));
    return links;
  }

  /**
   * Opens a new cell and, once that has been read, the wizard of a job. This page closes meanwhile.
   */
  private void guide(String job) {
    IWorkbenchPage page = getSite().getPage();
    IWorkbenchWindow window = page.getWorkbenchWindow();
    Command command = window.getService(ICommandService.class).getCommand(GUIDE);
    SafeRunnable wizard =
        new SafeRunnable() {
          @Override
          public void run() throws CommandException {
            window
                .getService(IHandlerService.class)
                .executeCommand(
                    ParameterizedCommand.generateCommand(command, Map.of("job", job)), null);
          }
        };
    CellEditor.open(page, CellInput.empty());
    CellSession session = CellEditor.in(page).orElseThrow().session();
    AtomicBoolean begun = new AtomicBoolean();
    Runnable beginning =
        () -> {
          if (session.isReady() && !begun.getAndSet(true)) {
            Display.getCurrent().asyncExec(() -> SafeRunner.run(wizard));
          }
        };
    session.listen(changed -> beginning.run());
    beginning.run();
  }

  private static void addList(Composite lists, String title, Map<String, Runnable> links) {
    if (links.isEmpty()) {
      return;
    }
    ((GridLayout) lists.getLayout()).numColumns++;
    Composite list = new Composite(lists, SWT.NONE);
    GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).indent(0, 14).applyTo(list);
    GridLayoutFactory.fillDefaults().spacing(0, 6).applyTo(list);
    WidgetFactory.label(SWT.NONE)
        .text(title)
        .font(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT))
        .create(list);
    links.forEach((label, action) -> link(list, label, action));
  }

  private static Link link(Composite parent, String label, Runnable action) {
    Link link = new Link(parent, SWT.NONE);
    String text = label.length() > LONGEST_NAME ? label.substring(0, LONGEST_NAME) + "…" : label;
    link.setText("<a>" + LegacyActionTools.escapeMnemonics(text).replace('<', '‹') + "</a>");
    link.addListener(SWT.Selection, event -> action.run());
    return link;
  }

  private Button addButton(Composite parent, String text, Supplier<Optional<CellInput>> cell) {
    return WidgetFactory.button(SWT.PUSH)
        .text(text)
        .onSelect(
            event -> cell.get().ifPresent(input -> CellEditor.open(getSite().getPage(), input)))
        .layoutData(centred().hint(BUTTON_WIDTH, SWT.DEFAULT).create())
        .create(parent);
  }

  private static GridDataFactory centred() {
    return GridDataFactory.swtDefaults().align(SWT.CENTER, SWT.CENTER);
  }
}
