package org.armspan.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.armspan.cell.SolverChoice;
import org.armspan.document.edit.Kind;
import org.armspan.ik.Setting;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Vector3;
import org.armspan.ui.scene.Badge;
import org.armspan.ui.session.PlugIns;
import org.eclipse.swt.graphics.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EditingTest extends WorkbenchCase {
  private static final Vector3 CRATE = new Vector3(0.7, 1, 0.5);

  @Test
  void dragSnapsAndEscapeTakesItBack(@TempDir Path folder) throws IOException {
    View view = openCell(folder);
    view.click(ON_CRATE);

    Point held = view.pull(2, CRATE, Vector3.Z.times(0.4));
    double millimetres = 1000 * poseOf(Kind.OBSTACLE, "crate").position().z();
    view.escape();
    view.release(held);

    assertEquals(900, millimetres, 20);
    assertEquals(0, Math.IEEEremainder(millimetres, 10), 1e-6);
    assertNear(CRATE, poseOf(Kind.OBSTACLE, "crate").position(), 1e-9);
    assertFalse(Window.editor().isDirty());
  }

  @Test
  void arcTurnsInStepsAboutTheItemsOwnOrigin(@TempDir Path folder) throws IOException {
    View view = openCell(folder);
    view.click(ON_CRATE);

    view.drag(1, view.viewer().locateGrip(2, true).orElseThrow(), 50, 0);

    Pose turned = poseOf(Kind.OBSTACLE, "crate");
    double degrees = Math.toDegrees(turned.rotation().rollPitchYaw().z());
    assertTrue(degrees > 5);
    assertEquals(0, Math.IEEEremainder(degrees, 5), 1e-6);
    assertNear(CRATE, turned.position(), 1e-9);
    assertNear(Vector3.Z, turned.rotation().zAxis(), 1e-9);
  }

  @Test
  void anglesAreTypedInABrandsOrderAndBadNumbersAreRefused(@TempDir Path folder)
      throws IOException {
    openCell(folder).click(ON_CRATE);

    Forms.choose("Angles as", "KUKA");
    Forms.type("A B C", "90,0");
    Forms.type("Size", "-1");

    assertNear(Vector3.Y, poseOf(Kind.OBSTACLE, "crate").rotation().xAxis(), 1e-9);
    Window.assertShows("above zero");
    assertEquals(List.of("600", "600", "1000"), Forms.read("Size"));
    assertEquals("600", Forms.selectedAfterTab("Size"));

    Forms.type("Size", "600/2", "+50", "12in");
    assertEquals(List.of("300", "650", "304.8"), Forms.read("Size"));

    Forms.wizard("TOOL", () -> Forms.choose("Tool", "Pointer"));
    Forms.wizard("TOOL", () -> Forms.choose("Tool", "Gripper"));
    assertEquals("gripper", cell().robots().get(0).mountedTool().name());
    Rows.clickInOutline("pointer");
    Forms.press("Mount This Tool");
    assertEquals("pointer", cell().robots().get(0).mountedTool().name());
  }

  @Test
  void severalTargetsAreEditedCopiedAndDeletedTogether(@TempDir Path folder) throws IOException {
    openCell(folder);
    Rows.TARGETS.click("near", "buried");

    Forms.type("X Y Z", "", "", "1300");
    Window.run("duplicate");
    assertEquals(List.of("near-2", "buried-2"), Rows.TARGETS.selected());
    Window.run("edit.cut");
    Window.run("edit.paste");
    assertNear(new Vector3(0.7, 1, 1.3), poseOf(Kind.TARGET, "buried-2").position(), 1e-9);
    Window.run("edit.delete");
    Rows.TARGETS.askForALostRow();
    assertEquals(List.of("near", "far", "buried"), Rows.TARGETS.column("Name"));

    IntStream.range(0, 5).forEach(step -> Window.run("edit.undo"));
    assertFalse(Window.editor().isDirty());
    Window.run("edit.redo");
    assertNear(new Vector3(0.6, -1, 1.3), poseOf(Kind.TARGET, "near").position(), 1e-9);
    Rows.TARGETS.click("near", "buried");
    Forms.type("X Y Z", "+5cm");
    assertNear(new Vector3(0.75, 1, 1.3), poseOf(Kind.TARGET, "buried").position(), 1e-9);
  }

  @Test
  void hiddenObstacleIsNotDrawnButStillCollides(@TempDir Path folder) throws IOException {
    View view = openCell(folder);
    Rows.clickInOutline("crate");

    Window.run("hide");

    assertTrue(view.showsBadge(BURIED, Badge.COLLISION));
    Window.run("showAll");
    assertFalse(view.showsBadge(BURIED, Badge.COLLISION));
  }

  @Test
  void cornersGiveAMeasureAndAFrameThatCarriesWhatIsPutInIt(@TempDir Path folder)
      throws IOException {
    View view = openCell(folder);
    List<Vector3> nearCorners =
        List.of(
            new Vector3(0.985, 0.71, 1), new Vector3(0.985, 1.28, 1), new Vector3(0.43, 0.715, 1));

    Window.run("look", Map.of("view", "TOP"));
    Window.run("measure");
    nearCorners.subList(0, 2).forEach(view::click);
    Window.assertShows("600 mm between the points");
    Window.insert("FRAME_BY_POINTS");
    nearCorners.forEach(view::click);
    assertNear(new Vector3(1, 0.7, 1), poseOf(Kind.FRAME, "frame").position(), 1e-6);
    assertNear(Vector3.Y, poseOf(Kind.FRAME, "frame").rotation().xAxis(), 1e-6);
    Rows.TARGETS.click("buried");
    Forms.choose("Frame", "frame");
    Rows.clickInOutline("frame");
    Forms.type("X Y Z", "1000", "700", "1400");

    assertNear(BURIED.plus(Vector3.Z.times(0.4)), poseOf(Kind.TARGET, "buried").position(), 1e-6);
    assertEquals("ok", Rows.TARGETS.of("buried", "Status"));
  }

  @Test
  void fenceIsDrawnAndABoxIsSetDownOnTheCrate(@TempDir Path folder) throws IOException {
    View view = openCell(folder);
    Window.insert("BOX");
    Window.run("place");
    view.click(new Vector3(0.85, 1.1, 1));
    assertEquals(1.2, poseOf(Kind.OBSTACLE, "box").position().z(), 1e-6);

    Window.insert("FENCE");
    view.click(new Vector3(0.3, -0.7, 0));
    view.click(new Vector3(1.3, -0.3, 0));
    view.escape();

    assertTrue(Rows.TARGETS.of("near", "Reason").contains("fence"));
  }

  @Test
  void joggedToolKeepsItsConfigurationAndTeachesATarget(@TempDir Path folder) throws IOException {
    View view = openCell(folder);
    Rows.TARGETS.click("near");
    String configuration = Rows.TARGETS.of("near", "Configuration");
    Window.run("jog");

    view.release(view.pull(2, NEAR, Vector3.Z.times(0.3)));
    Forms.press("Teach Target");
    Forms.type("j1", "999");

    assertNear(NEAR.plus(Vector3.Z.times(0.3)), poseOf(Kind.TARGET, "target-1").position(), 0.02);
    assertEquals(configuration, Rows.TARGETS.of("target-1", "Configuration"));
    assertEquals(List.of("180"), Forms.read("j1"));

    List<String> wound = List.of("-40", "20", "10", "170", "-60", "200");
    IntStream.range(0, 6).forEach(i -> Forms.type("j" + (i + 1), wound.get(i)));
    Forms.press("Teach Target");
    Forms.press("Teach near Again");
    for (String taught : List.of("target-2", "near")) {
      Forms.press("Go Home");
      Rows.TARGETS.click(taught);
      assertEquals(
          wound, IntStream.range(0, 6).mapToObj(i -> Forms.read("j" + (i + 1)).get(0)).toList());
    }
    assertEquals(5, cell().targets().size());
  }

  @Test
  void pinnedSolutionBecomesTheVerdictUntilItIsFreed(@TempDir Path folder) throws IOException {
    openCell(folder);
    Rows.TARGETS.click("near");
    String best = Rows.TARGETS.of("near", "Configuration");
    String other = Rows.SOLUTIONS.column("Configuration").get(2);

    Rows.SOLUTIONS.click(other);
    Forms.press("Pin");
    assertEquals(other, Rows.TARGETS.of("near", "Configuration"));
    Forms.press("Unpin");

    assertEquals(best, Rows.TARGETS.of("near", "Configuration"));
  }

  @Test
  void tableIsPreviewedAndThenImportedIntoAFrame(@TempDir Path folder) throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("points.csv"), "name;x;y;z;a;b;c\nnear;0;0;100,5;0;0;180\n");
    open(
        folder,
        "framed",
        CELL.replace(
            "\"format\": 1,",
            "\"format\": 1, \"frames\": [{\"name\": \"part\", \"pose\": {\"xyz\": [1000, 0, 800]}}],"));

    Forms.wizard(
        "TABLE",
        () -> {
          assertFalse(Forms.button("Finish").isEnabled());
          Forms.type("File", table.toString());
          Forms.tick("Update by name", false);
          Forms.choose("Frame", "part");
          assertEquals(List.of("100.5 mm"), new Rows("Orientation").column("Z"));
        });

    assertNear(new Vector3(1, 0, 0.9005), poseOf(Kind.TARGET, "near-2").position(), 1e-9);
    Forms.search("Filter", "near OK");
    assertEquals(List.of("near", "near-2"), Rows.TARGETS.column("Name"));
  }

  @Test
  void cancelledWizardLeavesNoTrace(@TempDir Path folder) throws IOException {
    openCell(folder);

    Window.inDialog(
        () -> Window.insert("CONSTRAINT"),
        () -> {
          Forms.type("Minimum (mm)", "5000");
          assertEquals(1, cell().constraints().size());
          Forms.press("Cancel");
        });

    assertEquals("ok", Rows.TARGETS.of("near", "Status"));
    assertFalse(Window.editor().isDirty());
  }

  @Test
  void solverIsChosenForTheCellWithItsDeclaredSettings(@TempDir Path folder) throws IOException {
    openCell(folder);
    Rows.TARGETS.click("near");
    Window.showView("solver");

    Forms.choose("Solver", "damped");

    assertEquals(Optional.of("damped"), cell().solver().map(SolverChoice::id));
    for (Setting<?> setting :
        PlugIns.installed().solvers().stream()
            .filter(solver -> solver.id().equals("damped"))
            .findFirst()
            .orElseThrow()
            .instance()
            .settings()) {
      assertTrue(
          Window.text().toLowerCase(Locale.ROOT).contains(setting.key().replace('-', ' ')),
          setting::key);
    }
    Window.showView("targets");
    assertTrue(Rows.TARGETS.of("buried", "Reason").contains("not exhaustive"));
  }

  @Test
  void problemOffersToAllowItsContact(@TempDir Path folder) throws IOException {
    open(
        folder,
        "floor",
        CELL.replace(
            "\"obstacles\": [", "\"obstacles\": [{\"name\": \"slab\", \"box\": [900, 900, 20]}, "));
    Window.showView("problems");

    Rows.PROBLEMS.click("near");
    Forms.press("Allow It Everywhere");

    assertFalse(Rows.PROBLEMS.column("Where").contains("near"));
  }

  @Test
  void problemOffersTheDepthThatAContactLacks(@TempDir Path folder) throws IOException {
    open(
        folder,
        "drill",
        """
        {"format": 2,
         "robots": [{"name": "r1", "model": "abb-irb2400", "tool": {"tcp": {"xyz": [0, 0, 400]}}}],
         "obstacles": [{"name": "plate", "box": [300, 300, 100], "pose": {"xyz": [1100, 0, 560]}}],
         "targets": [{"name": "hole", "pose": {"xyz": [1100, 0, 600], "rpy": [180, 0, 180]}}]}""");
    Window.showView("problems");

    Rows.PROBLEMS.click("hole");
    Forms.press("Allow plate and r1/tool/tip to Overlap by 11 mm");
    assertFalse(Rows.PROBLEMS.column("Where").contains("hole"));

    Rows.clickInOutline("plate – r1/tool/tip");
    assertEquals(List.of("11"), Forms.read("Depth (mm)"));
    Forms.type("Depth (mm)", "9");
    assertTrue(Rows.PROBLEMS.column("Where").contains("hole"));
  }
}
