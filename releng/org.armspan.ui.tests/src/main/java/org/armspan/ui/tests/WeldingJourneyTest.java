package org.armspan.ui.tests;

import static org.armspan.ui.tests.ProgramTest.STEPS;
import static org.armspan.ui.tests.SignalsTest.SIGNALS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.armspan.cell.Program;
import org.armspan.kinematics.Vector3;
import org.eclipse.ui.IPageLayout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From an empty cell to two robots that weld either side of a web, interlocked and exported. */
class WeldingJourneyTest extends WorkbenchCase {
  @Test
  void twoRobotsWeldAWebAndAreExportedTogether(@TempDir Path folder) throws IOException {
    Window.run("new");
    Window.showView(IPageLayout.ID_PROP_SHEET);
    addRobot("-1300", "0");
    addRobot("1300", "180");
    addBox("300", "600", "800", "600");
    addBox("650", "20", "400", "100");

    pickSeam(0.04);
    weld();
    pickSeam(-0.04);
    weld();
    // The first robot lays a second pass on the other's side.
    pickSeam(0.04);
    Forms.choose("Robot", "robot-1");
    Forms.press("Add to the Program");
    assertEquals(
        List.of("Start", "1  Seam seam-2, arc", "2  Seam seam-3, arc"), STEPS.column("Step"));
    assertEquals(
        List.of("robot-2", "robot-1"), cell().programs().stream().map(Program::robot).toList());

    assertEquals(
        Optional.of("box"), cell().targets().get(0).frame().map(name -> name.substring(0, 3)));

    Window.inDialog(() -> Window.run("programs.export"), () -> export(folder));

    String first = Files.readString(folder.resolve("robot-1/program_2.mod"));
    String second = Files.readString(folder.resolve("robot-2/program_1.mod"));
    assertEquals(2, first.split("ArcLEnd").length - 1, first);
    assertEquals(1, second.split("ArcLEnd").length - 1, second);
    int waits = first.indexOf("WaitDI robot_2_to_robot_1_1,1;");
    assertTrue(first.indexOf("ArcLEnd") < waits && waits < first.lastIndexOf("ArcLStart"), first);
    assertTrue(second.indexOf("ArcLEnd") < second.indexOf("SetDO robot_2_to_robot_1_1,1;"), second);

    Window.showView("org.armspan.ui.programs.signals");
    STEPS.click("Start");
    assertEquals("off", SIGNALS.of("robot_2_to_robot_1_1", "Value"));
    STEPS.click("3  Wait for robot_2_to_robot_1_1 on");
    assertEquals("on", SIGNALS.of("robot_2_to_robot_1_1", "Value"));
    assertEquals(2, ProgramTest.still().robots().size());
  }

  private static void addRobot(String x, String yaw) {
    Forms.wizard(
        "ROBOT",
        () -> {
          Forms.search("Search", "2400");
          Forms.choose("Tool", "Torch");
        });
    Forms.type("X Y Z", x, "0", "0");
    Forms.type("Roll Pitch Yaw", "0", "0", yaw);
  }

  private static void addBox(String z, String... sizes) {
    Window.insert("BOX");
    Forms.type("Size", sizes);
    Forms.type("X Y Z", "0", "0", z);
  }

  /** By a click on the plate in the plan view, some metres beside the web. */
  private static void pickSeam(double x) {
    Window.run("programs.pickSeam");
    Window.run("look", Map.of("view", "TOP"));
    new View(Window.editor().viewer()).click(new Vector3(x, -0.1, 0.6));
  }

  private static void weld() {
    Forms.press("Add to the Program");
    Forms.choose("Process", "arc");
    Forms.type("Speed (mm/s)", "10");
    Forms.type("Retreat (mm)", "50");
  }

  private static void export(Path folder) {
    assertFalse(Forms.button("Export").isEnabled());
    Window.inDialog(() -> Forms.press("Interlock"), () -> Forms.press("Apply"));
    Forms.type("Mass of torch on robot-1 (kg)", "2.5");
    Window.assertShows("Not exported: on robot-2, an ABB moves by its tool's load");
    Forms.type("Mass of torch on robot-2 (kg)", "2.5");
    Forms.type("Folder", folder.toString());
    Forms.press("Export");
  }
}
