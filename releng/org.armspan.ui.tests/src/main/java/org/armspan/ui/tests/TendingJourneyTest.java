package org.armspan.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.armspan.document.edit.Kind;
import org.armspan.io.key.Entry;
import org.armspan.kinematics.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A machine is tended through its door, from an empty cell to the controller's files. */
class TendingJourneyTest extends WorkbenchCase {
  @Test
  void theUsersMachineIsLoadedThroughItsDoor(@TempDir Path folder) throws IOException {
    Window.run("new");
    Forms.wizard("ROBOT", () -> Forms.search("Search", "kr16-2"));
    Forms.wizard("EQUIPMENT", () -> Forms.search("Find equipment", "machine with"));
    Entry before = Window.editor().session().root();

    Guides.open(
        "TENDING",
        () -> {
          Screenshot.take("guided-start");
          Guides.finish();
        });

    Window.assertShows("(an estimate), no faults");
    Vector3 table = poseOf(Kind.FRAME, "machine-top").position();
    ProgramTest.STEPS.click(stepWith("Linear to in-machine"));
    assertEquals(0.86, door(), 1e-9);
    assertEquals(table.z() + 0.06, Guides.shownAt("blank#1").z(), 1e-4);
    Playback.scrub(0.5);
    assertEquals(0, door(), 1e-9);
    assertTrue(
        Guides.shownAt("blank#1").y() > poseOf(Kind.FRAME, "machine-doorway").position().y());
    assertTrue(ProgramTest.tcp().y() < poseOf(Kind.FRAME, "machine-doorway").position().y());

    String source = Guides.export(folder.resolve("krl"), () -> {});
    assertTrue(source.contains("PULSE") && source.contains("WAIT FOR"), source);
    Window.run("edit.undo");
    assertEquals(before, Window.editor().session().root());
  }

  private static String stepWith(String words) {
    return ProgramTest.STEPS.column("Step").stream()
        .filter(step -> step.contains(words))
        .findFirst()
        .orElseThrow();
  }

  private static double door() {
    return Objects.requireNonNull(ProgramTest.still().cell().axisValues().get("machine-door"));
  }
}
