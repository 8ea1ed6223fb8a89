package org.armspan.ui.workbench;

import java.util.List;
import java.util.stream.Stream;
import org.armspan.ui.editor.CellInput;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;

/** Opens the window, with the cell files that the command line names. */
public final class WorkbenchApplication implements IApplication {
  private static final Integer BAD_USAGE = 2;

  @Override
  public Object start(@Nullable IApplicationContext context) {
    // SWT's usual grey is brighter than the icon itself in a dark theme. This way fades it.
    System.setProperty("org.eclipse.swt.image.disablement", "gtk");
    Display display;
    try {
      display = PlatformUI.createDisplay();
    } catch (SWTError e) {
      return refuse("there is no display");
    } catch (LinkageError e) {
      return refuse("the system's window libraries are missing (on Linux, GTK 3)");
    }
    try {
      Theme.apply(display);
      PlatformUI.createAndRunWorkbench(display, new Startup(cellFiles(context)));
      return EXIT_OK;
    } finally {
      display.dispose();
    }
  }

  @Override
  public void stop() {
    if (PlatformUI.isWorkbenchRunning()) {
      PlatformUI.getWorkbench().getDisplay().syncExec(PlatformUI.getWorkbench()::close);
    }
  }

  private static List<String> cellFiles(@Nullable IApplicationContext context) {
    if (context != null
        && context.getArguments().get(IApplicationContext.APPLICATION_ARGS)
            instanceof String[] arguments) {
      return Stream.of(arguments).filter(word -> word.endsWith(CellInput.SUFFIX)).toList();
    }
    return List.of();
  }

  private static Integer refuse(String cause) {
    System.err.println(
        "armspan: cannot open the window: "
            + cause
            + ". Commands such as \"armspan check FILE\" need no window.");
    return BAD_USAGE;
  }
}
