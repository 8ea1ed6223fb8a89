package org.armspan.ui.workbench;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.armspan.ui.editor.CellEditor;
import org.armspan.ui.editor.CellInput;
import org.armspan.ui.welcome.WelcomePage;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.jspecify.annotations.Nullable;

/**
 * Says what the workbench starts with: unsaved work and the named cells, or else the welcome page.
 */
final class Startup extends WorkbenchAdvisor {
  private final List<String> files;

  Startup(List<String> files) {
    this.files = files;
  }

  /** The arrangement of the views is kept for the next run. The cells that were open are not. */
  @Override
  public void initialize(@Nullable IWorkbenchConfigurer configurer) {
    Objects.requireNonNull(configurer).setSaveAndRestore(true);
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return files.isEmpty() ? WelcomePerspective.ID : CellPerspective.ID;
  }

  @Override
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(
      @Nullable IWorkbenchWindowConfigurer configurer) {
    return new MainWindow(Objects.requireNonNull(configurer));
  }

  @Override
  public void postStartup() {
    TabSelection.install(getWorkbenchConfigurer().getWorkbench().getDisplay());
    IWorkbenchPage page =
        getWorkbenchConfigurer().getWorkbench().getWorkbenchWindows()[0].getActivePage();
    CellInput.recovered().forEach(input -> CellEditor.open(page, input));
    files.forEach(file -> CellEditor.open(page, CellInput.of(Path.of(file))));
    if (page.getActiveEditor() == null) {
      WelcomePage.open(page);
    }
  }
}
