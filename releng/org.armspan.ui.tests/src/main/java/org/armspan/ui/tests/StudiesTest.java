package org.armspan.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.armspan.document.edit.Item;
import org.armspan.document.edit.Kind;
import org.armspan.document.edit.Placing;
import org.armspan.document.key.RobotKeys;
import org.armspan.io.key.Entry;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Vector3;
import org.armspan.ui.scene.Drawing;
import org.armspan.ui.session.CellSession;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The layout studies, from their menu to the changed cell. */
class StudiesTest extends WorkbenchCase {
  private static final Rows CANDIDATES = new Rows("Placement tolerance");
  private static final Rows FIXES = new Rows("Quick fixes for far");

  /** The robot stands some 100 mm too far from the second target. */
  private static final String TOO_FAR =
      """
      {"format": 1,
       "frames": [{"name": "fixture", "pose": {"xyz": [1000, 0, 0]}}],
       "robots": [{"name": "r1", "model": "abb-irb2400"}],
       "obstacles": [{"name": "table", "frame": "fixture", "box": [800, 600, 500], "pose": {"xyz": [350, 0, 250]}}],
       "targets": [
         {"name": "near", "frame": "fixture", "pose": {"xyz": [100, 100, 700], "rpy": [180, 0, 0]}},
         {"name": "far", "frame": "fixture", "pose": {"xyz": [650, 0, 700], "rpy": [180, 0, 0]}}]}
      """;

  @Test
  void reachMapIsCutByAPlaneThatMovesAndIsExported(@TempDir Path folder) throws IOException {
    View view = new View(open(folder, "map", TOO_FAR).viewer());
    Window.showView("study");
    Forms.choose("Tool direction", "Down");
    Forms.type("Spacing (mm)", "200");
    Forms.type("Turns of the tool", "2");
    Vector3 reached = new Vector3(1, 0, 1.2);
    RGB bare = view.colourAt(reached);

    Forms.press("Compute");

    Window.assertShows("voxels of 200 mm");
    assertEquals(List.of(0.0), levels());
    RGB tile = view.colourAt(reached);
    assertNotEquals(bare, tile);
    assertTrue(tile.blue > tile.red + 80, tile::toString);
    Vector3 handle = session().overlays().handle().orElseThrow().pose().position();
    view.release(view.pull(1, handle, new Vector3(0, 0.4, 0)));
    assertEquals(List.of(0.4), levels());
    Window.assertShows("y = 400 mm");

    for (String name : List.of("map.csv", "map.png")) {
      Window.run("exportMap", Map.of("file", folder.resolve(name).toString()));
    }
    assertTrue(Files.readString(folder.resolve("map.csv")).contains("\n1000,0,1200,1"));
    ImageData picture = new ImageData(folder.resolve("map.png").toString());
    assertTrue(picture.width > 1000);

    moveTheRobot();
    Window.assertShows("Out of date");
    Window.run("edit.undo");
    assertFalse(Window.text().contains("Out of date"));
    Forms.press("Clear");
    assertEquals(List.of(), session().overlays().drawings());
  }

  @Test
  void cancelEndsAMapThatWouldTakeLong(@TempDir Path folder) throws IOException {
    open(folder, "long", TOO_FAR);
    Window.showView("study");
    Forms.type("Spacing (mm)", "40");
    Forms.type("Orientations", "12");

    Window.start("reach", Map.of("of", "MAP"));
    Window.await(() -> Window.text().contains("refining"));
    assertFalse(levels().isEmpty());
    Forms.press("Cancel");

    Window.assertShows("Cancelled");
  }

  @Test
  void envelopeHasTheReachOfTheDataSheet(@TempDir Path folder) throws IOException {
    open(folder, "envelope", TOO_FAR);

    Window.run("reach", Map.of("of", "WRIST_ENVELOPE"));

    double farthest =
        drawn(Drawing.Line.class).stream()
            .flatMap(line -> line.points().stream())
            .mapToDouble(point -> point.across(Vector3.Z).length())
            .max()
            .orElseThrow();
    assertEquals(1.55, farthest, 0.01);
  }

  @Test
  void placementOfTheRobotIsPreviewedAppliedAndUndone(@TempDir Path folder) throws IOException {
    View view = new View(open(folder, "place", TOO_FAR).viewer());
    Entry before = session().root();
    Window.run("search", Map.of("for", "PLACE"));
    Forms.tick("Within an area", true);
    Forms.press("Click Its Corners");
    view.click(new Vector3(-0.2, -0.8, 0));
    view.click(new Vector3(0.6, -0.2, 0));

    Forms.press("Search");

    assertEquals("2", CANDIDATES.of("1", "Reached"));
    assertFalse(drawn(Drawing.Tiles.class).get(0).middles().isEmpty());
    Drawing.Ghost ghost = drawn(Drawing.Ghost.class).get(0);
    Vector3 previewed =
        ghost.cell().poseOf(ghost.posing().orElseThrow().robot().placement()).position();
    assertEquals(before, session().root());
    Forms.press("Apply");
    Window.assertShows("2 of 2 targets ok");
    assertNear(previewed, poseOf(Kind.ROBOT, "r1").position(), 1e-6);
    assertEquals(-0.5, previewed.y(), 0.32);
    Window.run("edit.undo");
    assertEquals(before, session().root());

    Vector3 square = drawn(Drawing.Tiles.class).get(0).middles().get(0).at();
    view.click(square);
    Forms.press("Apply");
    assertNear(square, poseOf(Kind.ROBOT, "r1").position(), 1e-3);
    Window.run("edit.undo");

    moveTheRobot();
    Window.assertShows("Out of date");
    assertEquals(List.of(), drawn(Drawing.Ghost.class));
  }

  @Test
  void placementTakesThePedestalAlongInOneStep(@TempDir Path folder) throws IOException {
    String cell =
        """
        {"format": 1,
         "frames": [{"name": "stand", "equipment": {"type": "pedestal", "height": 300, "width": 250}}],
         "robots": [{"name": "r1", "model": "ur5e", "frame": "stand-mount"}],
         "obstacles": [{"name": "floor", "box": [6000, 6000, 20], "pose": {"xyz": [0, 0, -10]}}],
         "targets": [{"name": "far", "pose": {"xyz": [1600, 0, 500], "rpy": [180, 0, 0]}}]}
        """;
    open(folder, "pedestal", cell);
    Entry before = session().root();
    Window.run("search", Map.of("for", "PLACE"));
    Forms.type("Candidates", "1");

    Forms.press("Search");
    assertEquals("stand on floor", CANDIDATES.of("1", "Stands on"));
    Forms.press("Apply");

    Window.assertShows("1 of 1 target");
    Vector3 base = poseOf(Kind.ROBOT, "r1").position();
    assertNear(base.minus(new Vector3(0, 0, 0.3)), poseOf(Kind.OBSTACLE, "stand").position(), 1e-6);
    Window.run("edit.undo");
    assertEquals(before, session().root());
  }

  @Test
  void placementOfAFixtureLeavesTheRobot(@TempDir Path folder) throws IOException {
    open(folder, "fixture", TOO_FAR);
    Window.run("search", Map.of("for", "PLACE"));
    Forms.choose("Move", "Frame fixture");
    Forms.type("Candidates", "1");
    Forms.tick("Within an area", true);

    Forms.press("Search");
    Forms.press("Apply");

    Window.assertShows("2 of 2 targets ok");
    assertEquals(Pose.IDENTITY, poseOf(Kind.ROBOT, "r1"));
  }

  @Test
  void quickFixMakesItsTargetOkUntilItIsUndone(@TempDir Path folder) throws IOException {
    open(folder, "fix", TOO_FAR);
    Window.run("fixes");
    List<String> fixes = FIXES.column(FIXES.heading());
    assertTrue(fixes.size() > 1, fixes::toString);

    for (String fix : List.of(fixes.get(0), fixes.get(fixes.size() - 1))) {
      Window.run("fixes");
      FIXES.click(fix);
      Forms.press("Apply the Fix");

      Window.assertShows("2 of 2 targets ok");
      assertEquals(List.of(), session().overlays().drawings());
      Window.run("edit.undo");
      Window.assertShows("1 of 2 targets ok");
    }
  }

  @Test
  void bestRobotReplacesThePresentOne(@TempDir Path folder) throws IOException {
    open(folder, "robots", TOO_FAR);
    Window.run("search", Map.of("for", "ROBOTS"));
    Forms.type("Models", "nonesuch");
    Window.assertShows("nknown robot \"nonesuch\"");
    Forms.type("Models", "kuka-kr16-2");
    Files.writeString(
        folder.resolve("short.csv"),
        "type,theta,d,a,alpha,min,max\nR,0,300,200,0,,\nR,0,0,200,180,,");
    Forms.type("Files", "short.csv");

    Forms.press("Search");

    assertEquals(List.of("kuka-kr16-2", "short.csv"), CANDIDATES.column("Model"));
    Forms.press("Apply");
    assertEquals("kuka-kr16-2", cell().robot("r1").model().name());
    Window.assertShows("2 of 2 targets ok");
    Window.assertShows("This one is applied");
    CANDIDATES.click("2");
    Forms.press("Apply");
    assertEquals(
        Optional.of("short.csv"),
        Item.of(Kind.ROBOT, 0).in(session().root()).text(RobotKeys.MODEL));
  }

  @Test
  void reportIsOfTheCellAsItIsEdited(@TempDir Path folder) throws IOException {
    open(folder, "report", TOO_FAR);
    moveTheRobot();

    Window.run("report", Map.of("file", folder.resolve("report.html").toString()));

    String page = Files.readString(folder.resolve("report.html"));
    assertTrue(page.contains("All 2 targets are reached."));
    assertTrue(page.contains("unsaved changes"));
  }

  private static CellSession session() {
    return Window.editor().session();
  }

  private static void moveTheRobot() {
    session().edit("Move", Placing.moving(List.of(Item.of(Kind.ROBOT, 0)), Pose.at(0.25, 0, 0)));
    Window.settle();
  }

  private static <T extends Drawing> List<T> drawn(Class<T> kind) {
    return session().overlays().drawings().stream()
        .filter(kind::isInstance)
        .map(kind::cast)
        .toList();
  }

  /** The y of the section's tiles, to a millimetre. */
  private static List<Double> levels() {
    return drawn(Drawing.Tiles.class).stream()
        .flatMap(tiles -> tiles.middles().stream())
        .map(tile -> Math.round(1000 * tile.at().y()) / 1000.0)
        .distinct()
        .toList();
  }
}
