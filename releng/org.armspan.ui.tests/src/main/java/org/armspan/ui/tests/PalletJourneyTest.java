package org.armspan.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A pallet is stacked, from the welcome page to the controller's files. */
class PalletJourneyTest extends WorkbenchCase {
  @Test
  void cartonsThatAreTooHeavyAreRefusedAndLighterOnesStacked(@TempDir Path folder)
      throws IOException {
    Window.run("welcome");
    Link link =
        Window.visible(Link.class).stream()
            .filter(own -> own.getText().contains("Palletising"))
            .findFirst()
            .orElseThrow();

    Window.inDialog(
        () -> {
          link.notifyListeners(SWT.Selection, new Event());
          Window.settle();
        },
        () -> {
          Forms.type("Layers", "2");
          Forms.tick("Give the sizes", true);
          Forms.type("Carton size (mm)", "600", "400", "300");
          Forms.type("Carton mass (kg)", "80");
          Window.assertShows("over the payload of 60 kg");
          assertFalse(Forms.button("Finish").isEnabled());
          Forms.type("Carton mass (kg)", "20");
          Guides.finish();
        });

    Window.assertShows("9 of 9 targets ok");
    Window.assertShows("(an estimate), no faults");
    Playback.scrub(1);
    for (int carton = 1; carton <= 8; carton++) {
      assertEquals(
          0.144 + (carton <= 4 ? 0.15 : 0.45), Guides.shownAt("carton#" + carton).z(), 1e-4);
    }
    String module = Guides.export(folder.resolve("rapid"), () -> {});
    assertTrue(module.contains("carton_ready") && module.contains("SetDO gripper_on,0"), module);
  }
}
