package org.armspan.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.armspan.cell.Obstacle;
import org.armspan.document.edit.Kind;
import org.armspan.kinematics.Vector3;
import org.armspan.ui.editor.CellInput;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.IPageLayout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A layout is built from a new cell, and the command gives the verdicts of the window. */
class LayoutTest extends WorkbenchCase {
  private static final Vector3 POST = new Vector3(1.1, -0.9, 0.7);

  @Test
  void buildsACellThatTheCommandJudgesAlike(@TempDir Path folder)
      throws IOException, InterruptedException {
    Window.run("new");
    Window.showView(IPageLayout.ID_PROP_SHEET);
    Window.showView("targets");
    View view = new View(Window.editor().viewer());
    placeRobotAndTable();
    addTargets(view);
    dragAPostIntoTheArm(view);
    constrain();

    Path file = folder.resolve("first.cell.json");
    assertTrue(Window.editor().isDirty());
    assertTrue(Window.editor().saveAs(CellInput.of(file)));
    assertFalse(Window.editor().isDirty());
    List<String> before = verdicts();
    Window.run("close");
    Window.open(file);

    assertEquals(before, verdicts());
    assertEquals(before, commandsVerdicts(file));
  }

  private static void placeRobotAndTable() {
    Forms.wizard("ROBOT", () -> Forms.search("Search", "2400"));
    Window.insert("BOX");
    Forms.type("Name", "table");
    Forms.type("Size", "600", "900", "600");
    Forms.type("X Y Z", "1100", "0", "300");
    assertEquals("abb-irb2400", cell().robots().get(0).model().name());
    assertEquals(
        List.of("floor", "table"), cell().obstacles().stream().map(Obstacle::name).toList());
  }

  private static void addTargets(View view) {
    Window.insert("CLICKED_TARGETS");
    view.click(new Vector3(0.95, -0.3, 0.6));
    view.escape();
    assertNear(new Vector3(0.95, -0.3, 0.6), poseOf(Kind.TARGET, "target-1").position(), 0.02);
    assertNear(Vector3.Z.times(-1), poseOf(Kind.TARGET, "target-1").rotation().zAxis(), 1e-6);
    Forms.type("X Y Z", "-150", "-300");
    Forms.choose("Orientation", "Fixed");
    Forms.wizard(
        "PATTERN",
        () -> {
          Forms.choose("Pattern", "Grid");
          Forms.type("Count", "3");
          Forms.type("Step X Y Z", "0", "300");
          Forms.type("Rows", "2");
          Forms.type("Row step X Y Z", "300");
        });
    Window.assertShows("6 of 6 targets ok");
    Rows.TARGETS.click("target-6");
  }

  private static void dragAPostIntoTheArm(View view) {
    Window.insert("CYLINDER");
    Forms.type("Radius, length", "100", "1400");
    Forms.type("X Y Z", "1100", "-900", "700");
    Window.assertShows("6 of 6 targets ok");
    Point held = view.pull(1, POST, Vector3.Y.times(0.6));
    assertEquals("collision", Rows.TARGETS.of("target-4", "Status"));
    view.release(held);
    Rows.TARGETS.click("target-4");
    Window.run("edit.undo");
    assertNear(POST, poseOf(Kind.OBSTACLE, "cylinder").position(), 1e-9);
    Window.assertShows("6 of 6 targets ok");
  }

  private static void constrain() {
    assertTrue(Rows.TARGETS.of("target-2", "Configuration").contains("noflip"));
    Forms.wizard(
        "CONSTRAINT",
        () -> {
          Forms.choose("Type", "Posture");
          Forms.type("Configuration", "flip");
        });
    assertTrue(Rows.TARGETS.of("target-2", "Configuration").contains("/flip"));
    Rows.TARGETS.click("target-2");
    assertTrue(
        Rows.SOLUTIONS.of("front/up/noflip", "Rejected because").contains("flip is required"));
    Forms.type("X Y Z", "2400");
    assertEquals("out-of-reach", Rows.TARGETS.of("target-2", "Status"));
  }

  private static List<String> verdicts() {
    return Rows.TARGETS.column("Name").stream()
        .map(
            name ->
                name
                    + " "
                    + Rows.TARGETS.of(name, "Status")
                    + " "
                    + Rows.TARGETS.of(name, "Configuration"))
        .toList();
  }

  private static List<String> commandsVerdicts(Path file) throws IOException, InterruptedException {
    Path command;
    try (Stream<Path> files = Files.walk(Path.of(System.getProperty("armspan.product")))) {
      command =
          files
              .filter(each -> each.endsWith("armspan") && Files.isRegularFile(each))
              .findFirst()
              .orElseThrow();
    }
    ProcessBuilder check = new ProcessBuilder(command.toString(), "check", file.toString());
    check.environment().put("ARMSPAN_CACHE", file.resolveSibling("cache").toString());
    Process process = check.redirectError(ProcessBuilder.Redirect.INHERIT).start();
    List<List<String>> rows =
        process.inputReader().lines().map(line -> List.of(line.split(",", -1))).toList();
    assertEquals(1, process.waitFor());
    int configuration = rows.get(0).indexOf("configuration");
    return rows.stream()
        .skip(1)
        .map(row -> row.get(0) + " " + row.get(2) + " " + row.get(configuration))
        .toList();
  }
}
