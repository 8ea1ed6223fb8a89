package org.armspan.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.armspan.cell.Cell;
import org.armspan.document.draft.Draft;
import org.armspan.document.edit.Adding;
import org.armspan.document.edit.Item;
import org.armspan.document.edit.Kind;
import org.armspan.document.edit.Placing;
import org.armspan.document.edit.Stock;
import org.armspan.document.key.ShapeKeys;
import org.armspan.io.key.Entry;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Vector3;
import org.armspan.scene.feature.Snap;
import org.armspan.ui.editor.CellInput;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IPageLayout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From an empty cell to the plate of releng/cad/fixture.tcl with a target on each of its holes. */
class FixtureJourneyTest extends WorkbenchCase {
  /** In metres. */
  private static final double EXACT = 1e-5;

  /** In millimetres, in the plate's top at z = 20. The third is the counterbore. */
  private static final double[][] HOLES = {
    {50, 160}, {50.37, 40.21}, {150, 160}, {250, 160}, {250.37, 40.21}
  };

  @Test
  void targetsLieOnTheHolesAndFollowTheFixture(@TempDir Path folder) throws Exception {
    Window.run("new");
    Window.showView(IPageLayout.ID_PROP_SHEET);
    Window.showView("targets");
    View view = new View(Window.editor().viewer());
    Forms.wizard("ROBOT", () -> Forms.search("Search", "2400"));
    Window.insert("BOX");
    Forms.type("Name", "table");
    Forms.type("Size", "500", "500", "600");
    Forms.type("X Y Z", "1050", "0", "300");
    addFixture(folder);
    Forms.type("X Y Z", "900", "-100", "633.3");
    Window.run("fitSelection");

    seatOnTheTable(view);
    addTargets(view);
    measure(view);
    lookInside(view);

    Rows.clickInOutline("fixture");
    Window.inDialog(
        () -> Window.run("moveBy"),
        () -> {
          Forms.type("Move X Y Z (mm)", "100", "-1in", "0");
          Forms.type("Turn X Y Z (°)", "0", "0", "90");
          Forms.press("Finish");
        });
    Path file = folder.resolve("fixture.cell.json");
    assertTrue(Window.editor().saveAs(CellInput.of(file)));

    Cell saved = Draft.read(file).cell();
    assertEquals(HOLES.length, saved.targets().size());
    for (int i = 0; i < HOLES.length; i++) {
      Vector3 expected = new Vector3(1000 - HOLES[i][1], -125.4 + HOLES[i][0], 620).times(1e-3);
      assertNear(expected, saved.goalOf(saved.targets().get(i)).position(), EXACT);
    }
    Window.run("measure");
    Window.assertShows("200 mm");
  }

  @Test
  void aRasterLiesOnItsFaceAndFollowsItsObstacle(@TempDir Path folder) throws IOException {
    View view = openCell(folder);
    Window.run("programs.raster");
    view.click(ON_CRATE);
    view.escape();
    Item crate = Item.of(Kind.OBSTACLE, 0);
    Window.editor().session().edit("Move", Placing.moving(List.of(crate), Pose.at(5, 0, 0)));

    Vector3 start = cell().goalOf(cell().targetsIn("raster-1").get(1)).position();
    assertEquals(6, start.x(), EXACT);
    assertEquals(1, start.y(), 0.3 + EXACT);
  }

  /** The desktop's own file dialog cannot be worked from here, so this does what follows it. */
  private static void addFixture(Path folder) throws Exception {
    Path cad = Path.of(System.getProperty("armspan.examples")).resolveSibling("releng/cad");
    ProcessBuilder draw =
        new ProcessBuilder(
            cad.resolve("draw").toString(), "-b", "-f", cad.resolve("fixture.tcl").toString());
    draw.directory(folder.toFile()).redirectOutput(ProcessBuilder.Redirect.DISCARD);
    assertEquals(0, draw.start().waitFor());
    Entry mesh =
        Stock.named("fixture").with(ShapeKeys.MESH, folder.resolve("fixture.step").toString());
    Window.editor().session().document().load("Add a Mesh", Adding.of(Kind.OBSTACLE, mesh));
    Window.settle();
  }

  /** Its top is made flush with the table's, and then raised by its thickness. */
  private static void seatOnTheTable(View view) {
    Window.run("align", Map.of("what", "FACES"));
    view.click(onFixture(100, 100, 20));
    view.click(new Vector3(1.22, -0.06, 0.6));
    Forms.tick("Flip", true);
    Forms.type("Gap (mm)", "20");
    Event escape = new Event();
    escape.detail = SWT.TRAVERSE_ESCAPE;
    Forms.button("Done").notifyListeners(SWT.Traverse, escape);
    Window.settle();
    assertEquals(Optional.empty(), Window.editor().session().pickMode());
    assertNear(new Vector3(0.9, -0.1, 0.6), poseOf(Kind.OBSTACLE, "fixture").position(), EXACT);
    Window.run("fitSelection");
  }

  private static void addTargets(View view) {
    Window.insert("CLICKED_TARGETS");
    Snap shown = view.pointNear(onFixture(50.37, 40.21, 20));
    assertEquals(Snap.Kind.HOLE_CENTRE, shown.kind());
    assertNear(onFixture(50.37, 40.21, 20), shown.point(), EXACT);

    Window.insert("HOLE_TARGETS");
    Forms.type("Diameter (mm)", "12");
    view.click(onFixture(100, 100, 20));
    Window.assertShows("it has 10 mm, 18 mm");
    Forms.type("Diameter (mm)", "");
    view.click(onFixture(100, 100, 20));
    Window.assertShows("Added 5 targets");
    view.click(onFixture(100, 100, 20));
    Window.assertShows("has its target already");
    view.escape();
    Rows.TARGETS.click("hole-2");
    assertEquals(List.of("50.37", "40.21", "20"), Forms.read("X Y Z"));
    view.escape();
  }

  private static void measure(View view) {
    Window.run("measure");
    view.clickNear(onFixture(50.37, 40.21, 20));
    Window.assertShows("Ø10 mm");
    view.clickNear(onFixture(250.37, 40.21, 20));
    Window.assertShows("200 mm between the axes");
    Forms.press("Keep in the View");
    view.click(onFixture(100, 100, 20));
    view.click(onFixture(206, 105, 45));
    Window.assertShows("25 mm");
    view.escape();
  }

  private static void lookInside(View view) {
    Vector3 boss = onFixture(200, 100, 45);
    RGB solid = view.colourAt(boss);
    Rows.clickInOutline("fixture");
    Window.run("seeThrough");
    view.escape();
    assertNotEquals(solid, view.colourAt(boss));
    Window.run("showAll");

    Window.run("section");
    Forms.choose("Square to", "z");
    Forms.type("At (mm)", "610");
    assertNotEquals(solid, view.colourAt(boss));
    Forms.press("Remove the Cut");
    assertEquals(solid, view.colourAt(boss));
  }

  private static Vector3 onFixture(double x, double y, double z) {
    return poseOf(Kind.OBSTACLE, "fixture").times(new Vector3(x, y, z).times(1e-3));
  }
}
