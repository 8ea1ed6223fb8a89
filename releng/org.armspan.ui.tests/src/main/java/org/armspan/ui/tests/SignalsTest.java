package org.armspan.ui.tests;

import static org.armspan.ui.tests.ProgramTest.STEPS;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.armspan.cell.Cell;
import org.eclipse.ui.IPageLayout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Signals are watched step by step, and forced. */
class SignalsTest extends WorkbenchCase {
  static final Rows SIGNALS = new Rows("Wired to");

  private static final String GATE =
      """
      {"format": 2,
       "robots": [{"name": "r1", "model": "abb-irb2400", "home": [0, 0, 0, 0, 60, 0]}],
       "obstacles": [{"name": "leaf", "box": [400, 20, 900], "pose": {"xyz": [0, 2000, 450]}}],
       "programs": [{"name": "main", "moves": [{"type": "if", "name": "good", "number": 7, "on": true,
         "else": [{"type": "output", "name": "lamp", "number": 8, "on": true}]}]}]}
      """;

  private static double leafX() {
    Cell shown = ProgramTest.still().cell();
    return shown.poseOf(shown.obstacle("leaf").placement()).position().x();
  }

  private static List<String> values(String... names) {
    return Stream.of(names).map(name -> SIGNALS.of(name, "Value")).toList();
  }

  @Test
  void aDoorAndABranchFollowTheirSignalsButAnExportDoesNot(@TempDir Path folder)
      throws IOException {
    open(folder, "gate", GATE);
    Window.showView(IPageLayout.ID_OUTLINE);
    Rows.clickInOutline("leaf");
    Window.insert("DOOR");
    Forms.press("On");
    Window.run("programs.show");
    Window.showView("org.armspan.ui.programs.signals");

    STEPS.click("Start");
    assertEquals(List.of("unknown", "off", "off"), values("good", "door_open", "door_is_open"));
    STEPS.click("    1.else.1  Output lamp on");
    assertEquals(List.of("off", "on"), values("good", "lamp"));
    STEPS.click("2  Output door_open on");
    assertEquals(
        List.of("on", "off", "on", "off"), values("good", "lamp", "door_open", "door_is_open"));
    STEPS.click("3  Wait for door_is_open on");
    assertEquals(List.of("on"), values("door_is_open"));
    assertEquals(1, leafX(), 1e-9);

    SIGNALS.click("good");
    Forms.press("Force Off");
    assertEquals("0.0 s", STEPS.of("    1.else.1  Output lamp on", "Time"));
    SIGNALS.click("door_open");
    Forms.press("Force Off");
    assertEquals(0, leafX(), 1e-9);
    Window.assertShows("1 fault while door_open is forced off, and good is forced off");

    Window.inDialog(
        () -> Window.run("programs.export"),
        () -> {
          Window.assertShows("SetDO door_open,1");
          Forms.press("Cancel");
        });
    assertEquals("–", STEPS.of("    1.else.1  Output lamp on", "Time"));
  }
}
