package org.armspan.ui.workbench;

import java.lang.reflect.Method;
import org.armspan.ui.session.Options;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;

/** Whether the window is light or dark. */
enum Theme {
  SYSTEM,
  LIGHT,
  DARK;

  /**
   * Takes up the user's choice. SWT has no API for this; the methods are those that Eclipse's own
   * dark theme calls.
   */
  static void apply(Display display) {
    String chosen = Options.store().getString(Options.THEME);
    if (!chosen.equals(LIGHT.name()) && !chosen.equals(DARK.name())) {
      return;
    }
    String platform = SWT.getPlatform();
    try {
      Class.forName(
              "org.eclipse.swt.internal." + platform + ".OS", true, SWT.class.getClassLoader())
          .getMethod(platform.equals("gtk") ? "setDarkThemePreferred" : "setTheme", boolean.class)
          .invoke(null, chosen.equals(DARK.name()));
      if (platform.equals("gtk")) {
        // SWT would read the new colours only after some time, when widgets have taken the old
        // ones.
        Method reading = Display.class.getDeclaredMethod("initializeSystemColors");
        reading.setAccessible(true);
        reading.invoke(display);
      }
    } catch (ReflectiveOperationException e) {
      ILog.get().warn("Cannot set the theme", e);
    }
  }
}
