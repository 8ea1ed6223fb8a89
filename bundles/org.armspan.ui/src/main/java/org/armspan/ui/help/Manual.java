package org.armspan.ui.help;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;

/** Knows the page of the manual that explains a widget, and opens it in the user's browser. */
public final class Manual {
  private static final String KEY = "org.armspan.ui.manual";
  private static Optional<ManualServer> server = Optional.empty();

  private record Source(Supplier<ManualPage> page) {}

  private Manual() {}

  /** Names the page for a widget, and for all in it that name no other. */
  public static void attach(Control control, ManualPage page) {
    attach(control, () -> page);
  }

  /** The same for a widget whose subject changes. */
  public static void attach(Control control, Supplier<ManualPage> page) {
    control.setData(KEY, new Source(page));
  }

  public static ManualPage pageAt(@Nullable Control control) {
    for (Control each = control; each != null; each = each.getParent()) {
      if (each.getData(KEY) instanceof Source source) {
        return source.page.get();
      }
    }
    return ManualPage.WINDOW;
  }

  /** The installation's folder of example cells, or the one that a system property names. */
  public static Path examples() {
    // Equinox leaves this URL unescaped, so its path is the folder's as it stands.
    File usual = new File(Platform.getInstallLocation().getURL().getPath(), "examples");
    return Path.of(System.getProperty("armspan.examples", usual.getPath()));
  }

  /** Where a browser on this machine finds a page, for as long as the window is open. */
  public static URI addressOf(ManualPage page) throws IOException {
    if (server.isEmpty()) {
      if (!Files.isDirectory(folder())) {
        throw new IOException("it comes only with the whole product, in its folder \"docs\"");
      }
      server = Optional.of(new ManualServer(folder()));
    }
    return server.orElseThrow().address().resolve(page.link());
  }

  public static void open(ManualPage page) {
    try {
      if (!Program.launch(addressOf(page).toString())) {
        throw new IOException("no web browser is set up. The pages are text files in " + folder());
      }
    } catch (IOException e) {
      MessageDialog.openInformation(
          Display.getCurrent().getActiveShell(),
          "Manual",
          "The manual cannot be shown: " + e.getMessage() + ".");
    }
  }

  private static Path folder() {
    return examples().resolveSibling("docs");
  }

  /** Opens the page that its parameter names, or else that of the widget with the focus. */
  public static final class Show extends AbstractHandler {
    @Override
    public @Nullable Object execute(@Nullable ExecutionEvent event) {
      String named = event == null ? null : event.getParameter("page");
      open(
          named == null
              ? pageAt(Display.getCurrent().getFocusControl())
              : ManualPage.valueOf(named));
      return null;
    }
  }
}
