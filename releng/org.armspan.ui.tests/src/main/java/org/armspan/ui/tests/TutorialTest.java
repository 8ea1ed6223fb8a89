package org.armspan.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.armspan.kinematics.Vector3;
import org.armspan.ui.editor.CellInput;
import org.eclipse.ui.IPageLayout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Follows docs/tutorial.md from a new cell. With the property {@code armspan.pictures} it also
 * writes the pictures of the manual into that folder.
 */
class TutorialTest extends WorkbenchCase {
  private static final Vector3 SPOT = new Vector3(1, 0.4, 0.6);

  @Test
  void goesFromNothingToAnExportedPickAndPlace(@TempDir Path folder) throws IOException {
    Window.run("new");
    Window.showView(IPageLayout.ID_PROP_SHEET);
    layOut();
    guide(new View(Window.editor().viewer()));
    play();
    meetAFault();
    moveThePart();

    assertTrue(Window.editor().saveAs(CellInput.of(folder.resolve("first.cell.json"))));
    String module =
        Guides.export(
            folder.resolve("rapid"), () -> Screenshot.take("tutorial/export", Window.front()));
    for (String line : List.of("MoveL p_pick,", "SetDO gripper_close,1", "MoveL p_place,")) {
      assertTrue(module.contains(line), module);
    }
  }

  @Test
  void showsAnExample() {
    Window.open(Path.of(System.getProperty("armspan.examples"), "machine-tending.cell.json"));
    Window.showView("targets");
    Rows.TARGETS.click("pick-2");

    Window.assertShows("14 of 14 targets ok");
    Screenshot.take("machine-tending");
  }

  private static void box(String name, List<String> size, List<String> position) {
    Window.insert("BOX");
    Forms.type("Name", name);
    Forms.type("Size", size.toArray(String[]::new));
    Forms.type("X Y Z", position.toArray(String[]::new));
  }

  private static void layOut() {
    Forms.wizard("ROBOT", () -> Forms.search("Search", "2400"));
    box("table", List.of("600", "1200", "600"), List.of("1100", "0", "300"));
    box("part", List.of("80", "50", "60"), List.of("1000", "-400", "630"));
    Forms.type("Mass (kg)", "2");
    Window.run("fit");
    assertEquals("abb-irb2400", cell().robots().get(0).model().name());
    Screenshot.take("tutorial/table");
  }

  private static void guide(View view) {
    Guides.open("PICK_AND_PLACE", () -> Forms.press("Choose by Clicking"));
    view.click(new Vector3(1, -0.4, 0.66));
    Window.inDialog(
        () -> view.click(SPOT),
        () -> {
          Forms.type("At (mm)", "1000", "400", "600");
          Screenshot.take("tutorial/guide");
          Guides.finish();
        });
    Window.assertShows("2 of 2 targets ok");
  }

  private static void play() {
    Window.assertShows("(an estimate), no faults");
    Playback.scrub(1);
    assertNear(SPOT.plus(new Vector3(0, 0, 0.03)), Guides.shownAt("part"), 1e-4);
    ProgramTest.STEPS.click("3  Free to place");
    Window.run("zoom", Map.of("notches", "1"));
    Screenshot.take("tutorial/program");
  }

  private static void meetAFault() {
    box("wall", List.of("500", "20", "250"), List.of("1100", "0", "725"));
    Window.assertShows("(an estimate), no faults");
    ProgramTest.STEPS.click("3  Free to place");
    Forms.choose("Path", "Linear");
    ProgramTest.FAULTS.click(ProgramTest.FAULTS.column("What happens").get(0));
    assertEquals("collision", ProgramTest.FAULTS.column("Cause").get(0));
    Screenshot.take("tutorial/collision");
    Forms.press("Apply the Fix");
    Window.assertShows("(an estimate), no faults");
  }

  private static void moveThePart() {
    Rows.clickInOutline("part");
    Forms.type("X Y Z", "2400");
    Window.assertShows("1 of 2 targets ok");
    Window.run("edit.undo");
    Window.assertShows("2 of 2 targets ok");
  }
}
