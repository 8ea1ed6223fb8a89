package org.armspan.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.armspan.document.edit.Adding;
import org.armspan.document.edit.Item;
import org.armspan.document.edit.Kind;
import org.armspan.document.key.RobotKeys;
import org.armspan.io.InputException;
import org.armspan.io.key.Entry;
import org.eclipse.ui.IPageLayout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Finding an arm and its equipment, and what the arm may carry. */
class LibraryTest extends WorkbenchCase {
  private static final Rows ARMS = new Rows("Maker");
  private static final Rows LOADS = new Rows("Basis");
  private static final String FLOOR =
      """
      {"format": 2, "obstacles": [{"name": "floor", "box": [6000, 6000, 20], "pose": {"xyz": [0, 0, -10]}}]}""";
  private static final String TARGET =
      """
      {"name": "pick", "pose": {"xyz": [550, 100, 750], "rpy": [180, 0, 0]}}""";

  @Test
  void anArmAGripperAndAPedestalAreFoundPlacedAndLoadChecked(@TempDir Path folder)
      throws IOException, InputException {
    open(folder, "library", FLOOR);

    Forms.wizard("ROBOT", LibraryTest::findTheArm);
    Forms.wizard("EQUIPMENT", () -> Forms.search("Find equipment", "pedestal"));
    Forms.type("Height (mm)", "700");
    Window.editor()
        .session()
        .edit("Add a Target", Adding.of(Kind.TARGET, Entry.parse(folder, TARGET)));
    Forms.wizard("EQUIPMENT", () -> Forms.search("Find equipment", "two-finger"));

    assertEquals("ur5e", cell().robots().get(0).model().name());
    assertEquals("gripper", cell().robots().get(0).mountedTool().name());
    assertEquals(0.7, cell().poseOf(cell().robots().get(0).placement()).position().z(), 1e-9);
    assertEquals("ok", Rows.TARGETS.of("pick", "Status"));

    Forms.type("Mass (kg)", "7");

    assertEquals("overload", Rows.TARGETS.of("pick", "Status"));
    String reason = Rows.TARGETS.of("pick", "Reason");
    assertTrue(reason.contains("2 kg over the payload of 5 kg"), reason);
    assertTrue(reason.contains("arms that would carry it"), reason);
    Window.showView("loads");
    assertTrue(LOADS.column("Share").contains("140%"), () -> LOADS.column("Share").toString());

    Window.showView("targets");
    selectTheRobot();
    Window.inDialog(
        () -> Forms.press("From the Catalogue"),
        () -> {
          Forms.search("Search", "UR 10e");
          Forms.press("OK");
        });

    assertEquals("ur10e", cell().robots().get(0).model().name());
    assertEquals("ok", Rows.TARGETS.of("pick", "Status"));
  }

  private static void findTheArm() {
    Forms.choose("Tool", "None");
    Forms.choose("Kind", "Cobot");
    Forms.type("Payload (kg)", "5", "5");
    assertEquals(List.of("5 kg"), ARMS.column("Payload").stream().distinct().toList());
    Forms.choose("Maker", "Universal");
    assertEquals(List.of("UR5", "UR5e"), ARMS.column("Model").stream().sorted().toList());
    Forms.search("Search", "ru5e");
    Window.assertShows("these names are near");
    assertEquals(List.of("UR5e"), ARMS.column("Model"));
  }

  @Test
  void meshesThatCannotBeHadLeaveTheCellAsItIs(@TempDir Path folder) throws IOException {
    openCell(folder);
    selectTheRobot();

    Window.inDialog(
        () -> Forms.press("Maker's Meshes"),
        () -> {
          Window.assertShows("under the licence Apache-2.0");
          Forms.search("Address", "no address");
          Forms.press("Download and Use");
          Window.assertShows("must be like https://host/folder/");
          Forms.press("Cancel");
        });

    assertEquals(Optional.empty(), robot().find(RobotKeys.MESHES));
  }

  @Test
  void aCellWhoseMeshesAreLackingIsNotCheckedWithOtherShapes(@TempDir Path folder)
      throws IOException {
    open(
        folder,
        "lacking",
        CELL.replace("\"model\"", "\"meshes\": \"maker/arms@0000000\", \"model\""));

    assertFalse(Rows.TARGETS.column("Status").contains("ok"));
    Window.showView(IPageLayout.ID_PROP_SHEET);
    selectTheRobot();
    Forms.press("Catalogue's Shapes");

    assertEquals("ok", Rows.TARGETS.of("near", "Status"));
  }

  private static void selectTheRobot() {
    Window.editor().session().document().select(List.of(Item.of(Kind.ROBOT, 0)));
    Window.settle();
  }

  private static Entry robot() {
    return Item.of(Kind.ROBOT, 0).in(Window.editor().session().root());
  }
}
