package org.armspan.ui.tests;

import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;

/**
 * The pictures of the manual, which are written into the folder that {@code armspan.pictures}
 * names.
 */
final class Screenshot {
  private Screenshot() {}

  static void take(String name) {
    take(name, Window.shell());
  }

  /** Of the window or of a dialog. */
  static void take(String name, Shell shell) {
    String folder = System.getProperty("armspan.pictures", "none");
    if (!folder.equals("none")) {
      // The test harness brings parts of the Eclipse IDE, which the product lacks.
      Stream.of("annotationNavigation", "navigation")
          .forEach(
              tools -> Window.page().hideActionSet("org.eclipse.ui.edit.text.actionSet." + tools));
      // That would put the window in front of a dialog.
      if (Window.front() == Window.shell()) {
        Window.editor().activate();
      }
      // GTK fades its widgets in and out, and says nothing when it has finished.
      long end = System.nanoTime() + Duration.ofSeconds(2).toNanos();
      Window.await(() -> System.nanoTime() > end);
      // The shell's own bounds have room for a frame, also where no window manager draws one.
      Rectangle window = Display.getCurrent().map(shell, null, shell.getClientArea());
      int menu = shell == Window.shell() ? window.y - shell.getBounds().y : 0;
      window.y -= menu;
      window.height += menu;
      Image image = new Image(Display.getCurrent(), window.width, window.height);
      GC screen = new GC(Display.getCurrent());
      screen.copyArea(image, window.x, window.y);
      screen.dispose();
      ImageLoader loader = new ImageLoader();
      loader.data = new ImageData[] {image.getImageData()};
      loader.compression = 3;
      loader.save(Path.of(folder, name + ".png").toString(), SWT.IMAGE_PNG);
      image.dispose();
    }
  }
}
