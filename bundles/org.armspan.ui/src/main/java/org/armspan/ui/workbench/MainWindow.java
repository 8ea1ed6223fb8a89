package org.armspan.ui.workbench;

import java.util.Optional;
import org.armspan.ui.editor.ActiveEditor;
import org.armspan.ui.editor.CellEditor;
import org.armspan.ui.welcome.WelcomePage;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PerspectiveAdapter;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.commands.ICommandService;
import org.jspecify.annotations.Nullable;

/** Sizes and names the window, and shows the welcome page in place of an empty one. */
final class MainWindow extends WorkbenchWindowAdvisor {
  private static final String TITLE = "Armspan";
  private static final Point LARGEST_FIRST_SIZE = new Point(1760, 1200);

  private boolean cellWasInFront;

  MainWindow(IWorkbenchWindowConfigurer configurer) {
    super(configurer);
  }

  @Override
  public void preWindowOpen() {
    IWorkbenchWindowConfigurer window = getWindowConfigurer();
    Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
    window.setInitialSize(
        new Point(
            Math.min(LARGEST_FIRST_SIZE.x, screen.width),
            Math.min(LARGEST_FIRST_SIZE.y, screen.height)));
    window.setTitle(TITLE);
    window.setShowStatusLine(false);
  }

  @Override
  public void postWindowCreate() {
    IWorkbenchPage page = getWindowConfigurer().getWindow().getActivePage();
    ActiveEditor.follow(page, editor -> follow(page, editor));
    IWorkbenchWindow window = page.getWorkbenchWindow();
    window.addPerspectiveListener(
        new PerspectiveAdapter() {
          @Override
          public void perspectiveActivated(
              @Nullable IWorkbenchPage in, @Nullable IPerspectiveDescriptor perspective) {
            tickPerspective();
          }
        });
  }

  private void follow(IWorkbenchPage page, Optional<IEditorPart> editor) {
    Optional<IEditorPart> cell = editor.filter(CellEditor.class::isInstance);
    getWindowConfigurer().setTitle(cell.map(open -> open.getTitle() + " – ").orElse("") + TITLE);
    if (editor.isEmpty() && cellWasInFront) {
      WelcomePage.open(page);
    }
    // The views have nothing to show without a cell, so the welcome page has the window to itself.
    if (editor.isPresent() && cell.isEmpty()) {
      CellPerspective.switchTo(page, WelcomePerspective.ID);
    } else if (cell.isPresent() && page.getPerspective().getId().equals(WelcomePerspective.ID)) {
      CellPerspective.switchTo(page, CellPerspective.ID);
    }
    if (cell.isPresent() && !cellWasInFront) {
      WelcomePage.close(page);
    }
    cellWasInFront = cell.isPresent();
    // The tool bar is made before the first perspective is in use.
    tickPerspective();
  }

  private void tickPerspective() {
    getWindowConfigurer()
        .getWindow()
        .getService(ICommandService.class)
        .refreshElements(PerspectiveSwitch.COMMAND, null);
  }
}
