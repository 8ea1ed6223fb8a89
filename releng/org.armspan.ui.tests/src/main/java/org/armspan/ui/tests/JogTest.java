package org.armspan.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.armspan.document.edit.Kind;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Vector3;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The tool is moved by numbers and by steps, and its place is taught. */
class JogTest extends WorkbenchCase {
  /** The base looks along y, the frame along −x, and the tool down. */
  private static final String TURNED =
      """
      {"format": 2,
       "frames": [{"name": "jig", "pose": {"xyz": [0, 1000, 500], "rpy": [0, 0, 180]}}],
       "robots": [{"name": "r1", "model": "abb-irb2400", "pose": {"xyz": [100, 0, 0], "rpy": [0, 0, 90]},
         "tools": [{"name": "short", "tcp": {"xyz": [0, 0, 100]}}, {"name": "long", "tcp": {"xyz": [0, 0, 300]}}]}],
       "targets": [{"name": "spot", "pose": {"xyz": [0, 1000, 800], "rpy": [180, 0, 0]}}],
       "programs": [{"name": "main", "moves": [{"type": "joint", "target": "spot"}]}]}
      """;

  private static Pose tcp() {
    return Window.editor().session().jog().posing().orElseThrow().tcpIn(cell());
  }

  @Test
  void theToolGoesByTheChosenAxesAndAStepsTargetFollows(@TempDir Path folder) throws IOException {
    open(folder, "turned", TURNED);
    Window.run("programs.show");
    ProgramTest.STEPS.click("1  Joint to spot");
    Window.run("jog");

    // These come quicker than the arm follows.
    for (int press = 0; press < 3; press++) {
      Forms.button("X+").notifyListeners(SWT.Selection, new Event());
    }
    Window.settle();
    assertNear(new Vector3(0.03, 1, 0.8), tcp().position(), 1e-6);

    Forms.choose("Jog in", "The robot's base");
    assertEquals(List.of("1000", "70", "800"), Forms.read("X Y Z"));
    Forms.type("X Y Z", "1100", "+30");
    assertNear(new Vector3(0, 1.1, 0.8), tcp().position(), 1e-6);

    Forms.choose("Jog in", "The tool");
    Forms.type("X Y Z", "0", "0", "50");
    Forms.type("Step\n(mm, °)", "20", "30");
    Forms.press("Rz+");
    assertNear(new Vector3(Math.sqrt(0.75), -0.5, 0), tcp().rotation().xAxis(), 1e-6);

    Forms.choose("Frame", "jig");
    Forms.choose("Jog in", "Frame jig");
    Forms.type("X Y Z", "9000");
    Window.assertShows("Not moved: at least");
    assertEquals(List.of("0", "-100", "250"), Forms.read("X Y Z"));
    Forms.button("Y−").notifyListeners(SWT.Selection, new Event());
    Forms.press("Teach spot Again");
    assertNear(new Vector3(0, 1.12, 0.75), poseOf(Kind.TARGET, "spot").position(), 1e-6);

    Forms.choose("Tool", "long");
    Forms.press("Mount long");
    assertEquals("long", cell().robots().get(0).mountedTool().name());
    assertNear(new Vector3(0, 1.12, 0.55), tcp().position(), 1e-6);
  }
}
