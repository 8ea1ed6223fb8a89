package org.armspan.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.armspan.document.edit.Kind;
import org.armspan.kinematics.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What passes between the window and a robot's controller. */
class ControllerTest extends WorkbenchCase {
  @Test
  void theJogViewAndTheSheetCountAsAFanucDoes(@TempDir Path folder) throws IOException {
    open(
        folder,
        "fanuc",
        "{\"format\": 1, \"robots\": [{\"name\": \"r1\", \"model\": \"fanuc-lrmate200id\"}]}");

    Window.run("jog");
    Forms.type("j2", "31.324");
    Forms.type("j3", "-2.018");

    Window.assertShows("J3 -33.342");
    Window.inDialog(
        () -> Window.run("programs.setup"),
        () -> {
          assertEquals("330.000", new Rows("Remark").of("world", "Z"));
          Forms.press("Close");
        });
  }

  @Test
  void conventionsAreStatedInAForm(@TempDir Path folder) throws IOException {
    open(folder, "stated", CELL);

    Window.inDialog(
        () -> Window.run("programs.controller"),
        () -> {
          Forms.choose("Conventions", "Custom, for krl");
          Forms.type("Axis 1: j1, offset", "-1", "10");
          Forms.press("Finish");
        });
    Window.run("jog");
    Forms.type("j1", "25");

    Window.assertShows("A1 -15.000");
  }

  @Test
  void aYaskawaIsAskedForItsPulses(@TempDir Path folder) throws IOException {
    open(
        folder,
        "yaskawa",
        "{\"format\": 1, \"robots\": [{\"name\": \"r1\", \"model\": \"yaskawa-gp8\"}]}");

    Window.inDialog(
        () -> Window.run("programs.controller"),
        () -> {
          Forms.type("Pulses per degree", "1000.5 2000 3000 400 500 600");
          Forms.press("Finish");
        });
    Window.run("jog");
    Forms.type("j1", "10");

    Window.assertShows("S pulses 10005");
  }

  @Test
  void aStaubliIsAskedForItsLinks(@TempDir Path folder) throws IOException {
    open(
        folder,
        "staubli",
        """
        {"format": 1, "robots": [{"name": "r1", "model": "staubli-tx2-60", "home": [0, 0, 90, 0, 90, 0]}],
         "programs": [{"name": "job", "moves": [{"type": "output", "number": 3, "on": true}]}]}""");

    Window.inDialog(
        () -> Window.run("programs.controller"),
        () -> {
          Forms.type("Link of each output", "Board#");
          Forms.press("Finish");
        });

    Window.inDialog(
        () -> Window.run("programs.export"),
        () -> {
          Window.assertShows("do_3 = true");
          assertFalse(Window.text().contains("Link do_3"));
          Forms.press("Cancel");
        });
  }

  @Test
  void aProgramWithAFaultIsNotExported(@TempDir Path folder) throws IOException {
    open(folder, "faulty", CELL);
    Rows.TARGETS.click("near", "buried");
    Window.run("programs.addStep", Map.of("what", "JOINT"));

    Window.inDialog(
        () -> Window.run("programs.export"),
        () -> {
          Window.assertShows("Not exported");
          Window.assertShows("crate");
          assertFalse(Forms.button("Export").isEnabled());
          Forms.press("Cancel");
        });
  }

  @Test
  void aProgramIsImportedWithItsTargetsAndUndoneInOneStep(@TempDir Path folder) throws IOException {
    open(folder, "imported", CELL);
    Path module =
        Files.writeString(
            folder.resolve("old.mod"),
            """
            MODULE Old
              CONST robtarget p10 := [[900,-200,1000],[0,0,1,0],[0,0,0,0],[9E9,9E9,9E9,9E9,9E9,9E9]];
              PROC main()
                MoveJ p10, v100, fine, tool0;
                CleanNozzle;
              ENDPROC
            ENDMODULE
            """);

    Window.inDialog(
        () -> Window.run("programs.import"),
        () -> {
          Forms.type("File", module.toString());
          Window.assertShows("2 added");
          Window.assertShows("1 unproved step");
          Forms.press("Finish");
        });

    assertNear(new Vector3(0.9, -0.2, 1), poseOf(Kind.TARGET, "p10").position(), 1e-9);
    assertEquals(2, cell().program("Old").steps().size());
    Window.showView("targets");
    assertEquals("ok", Rows.TARGETS.of("p10", "Status"));
    Window.run("edit.undo");
    assertTrue(cell().programs().stream().noneMatch(program -> program.name().equals("Old")));
    assertEquals(List.of("near", "far", "buried"), Rows.TARGETS.column("Name"));
  }
}
