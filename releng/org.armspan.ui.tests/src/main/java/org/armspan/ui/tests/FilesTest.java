package org.armspan.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.armspan.ui.editor.CellEditor;
import org.armspan.ui.scene.Badge;
import org.armspan.ui.welcome.WelcomePage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lwjgl.opengl.GL15;

class FilesTest extends WorkbenchCase {
  @Test
  void badFileShowsItsFaultUntilItIsMended(@TempDir Path folder) throws IOException {
    CellEditor editor = open(folder, "bad", CELL.replace("[600, 600, 1000]", "\"no-such-box\""));

    Window.assertShows("bad.cell.json");
    Window.assertShows("no-such-box");
    assertEquals(List.of(), Rows.TARGETS.column("Name"));

    Files.writeString(folder.resolve("bad.cell.json"), CELL);
    Window.run("reload");

    assertFalse(Window.text().contains("no-such-box"));
    assertTrue(new View(editor.viewer()).showsBadge(NEAR, Badge.OK));
  }

  @Test
  void missingFileIsNamed(@TempDir Path folder) {
    Window.open(folder.resolve("absent.cell.json"));

    Window.assertShows("absent.cell.json");
  }

  @Test
  void reloadKeepsTheViewAndTheSelectionButNotTheVerdict(@TempDir Path folder) throws IOException {
    View view = openCell(folder);
    view.drag(3, view.locate(NEAR), 40, 10);
    Rows.TARGETS.click("buried");
    Point before = view.locate(NEAR);

    Files.writeString(
        folder.resolve("small.cell.json"), CELL.replace("700, 1000, 500", "-2000, 0, 500"));
    Window.run("reload");

    assertEquals(before, view.locate(NEAR));
    assertEquals(List.of("buried"), Rows.TARGETS.selected());
    assertEquals(List.of("ok", "out-of-reach", "ok"), Rows.TARGETS.column("Status"));
  }

  @Test
  void cancelledCheckLeavesNoVerdictUntilItIsResumed(@TempDir Path folder) throws IOException {
    View view = openCell(folder);

    // A job's results wait for the UI thread, so the cancel always comes first.
    Window.editor().session().check();
    Window.editor().session().checker().cancel();
    Window.settle();

    Window.assertShows("Not checked");
    assertFalse(Rows.TARGETS.column("Status").contains("ok"));
    assertTrue(view.showsBadge(NEAR, Badge.UNCHECKED));
    Window.visible(Link.class).get(0).notifyListeners(SWT.Selection, new Event());
    Window.settle();
    assertTrue(view.showsBadge(NEAR, Badge.OK));
  }

  @Test
  void editingFreesTheOldBuffers(@TempDir Path folder) throws IOException {
    View view = openCell(folder);
    view.click(ON_CRATE);
    Forms.type("Size", "610");
    long before = buffers(view);

    for (int i = 0; i < 3; i++) {
      Forms.type("Size", "62" + i);
      buffers(view);
    }

    assertTrue(before > 0);
    assertEquals(before, buffers(view));
  }

  @Test
  void twoCellsKeepTheirOwnPictureAndTable(@TempDir Path folder) throws IOException {
    View first = openCell(folder);
    String moved =
        CELL.replace("\"near\"", "\"other\"").replace("700, 1000, 500", "600, -1000, 350");
    View second = new View(open(folder, "second", moved.replace("3200", "3300")).viewer());

    assertEquals(List.of("other", "far", "buried"), Rows.TARGETS.column("Name"));
    assertTrue(second.showsBadge(BURIED, Badge.OK));
    assertTrue(first.showsBadge(FAR, Badge.OUT_OF_REACH));

    Window.run("close");

    assertEquals(List.of("near", "far", "buried"), Rows.TARGETS.column("Name"));
    assertTrue(first.showsBadge(NEAR, Badge.OK));
  }

  @Test
  void closingTheLastCellOffersTheExamplesAndEachOpens(@TempDir Path folder) throws IOException {
    openCell(folder);
    for (String title :
        List.of("Deburring", "Machine tending", "Milling", "Palletising", "Welding")) {
      Window.run("close");
      assertInstanceOf(WelcomePage.class, Window.page().getActiveEditor());

      Window.visible(Link.class).stream()
          .filter(link -> link.getText().contains(title))
          // A guided start of the same name comes before the example.
          .reduce((first, second) -> second)
          .orElseThrow()
          .notifyListeners(SWT.Selection, new Event());
      Window.settle();

      assertTrue(Rows.TARGETS.column("Status").contains("ok"), Window::text);
    }
  }

  /** Draws, which leaves the view's context current, and counts the buffers that OpenGL holds. */
  private static long buffers(View view) {
    view.viewer().snapshot();
    return IntStream.range(1, 10_000).filter(GL15::glIsBuffer).count();
  }
}
