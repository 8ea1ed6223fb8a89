package org.armspan.ui.tests;

import static org.armspan.ui.tests.ProgramTest.FAULTS;
import static org.armspan.ui.tests.ProgramTest.STEPS;
import static org.armspan.ui.tests.ProgramTest.still;
import static org.armspan.ui.tests.ProgramTest.tcp;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.armspan.cell.Cell;
import org.armspan.cell.Device;
import org.armspan.cell.Step;
import org.armspan.kinematics.Vector3;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IPageLayout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Loops, branches, routines and devices are written and played in the window. */
class LogicTest extends WorkbenchCase {
  private static final Vector3 DIP = new Vector3(1, -0.5, 0.6);

  /** A leaf stands between "pick" and "drop". */
  private static final String CELL =
      """
      {"format": 2,
       "robots": [{"name": "r1", "model": "abb-irb2400", "home": [-35, 0, 0, 0, 60, 0],
         "tool": {"tcp": {"xyz": [0, 0, 200]}, "shapes": [{"box": [20, 20, 170], "pose": {"xyz": [0, 0, 85]}}]}}],
       "obstacles": [{"name": "leaf", "box": [400, 20, 900], "pose": {"xyz": [1000, 0, 450]}}],
       "targets": [
         {"name": "pick", "pose": {"xyz": [1000, -500, 800], "rpy": [180, 0, 180]}},
         {"name": "dip", "pose": {"xyz": [1000, -500, 600], "rpy": [180, 0, 180]}},
         {"name": "drop", "pose": {"xyz": [1000, 500, 800], "rpy": [180, 0, 180]}}],
       "programs": [{"name": "main", "moves": [{"type": "joint", "target": "pick"}, %s]}]}
      """;

  private static void openWith(Path folder, String steps) throws IOException {
    open(folder, "logic", CELL.formatted(steps));
    Window.run("programs.show");
  }

  private static void nest(String how) {
    Window.run("programs.nest", Map.of("how", how));
  }

  private static double secondsOf(String line) {
    return Double.parseDouble(STEPS.of(line, "Time").replace(" s", ""));
  }

  @Test
  void aJobIsBuiltOfALoopARoutineAndABranch(@TempDir Path folder) throws IOException {
    openWith(
        folder,
        """
        {"type": "linear", "target": "dip"}, {"type": "linear", "target": "pick"}, {"type": "wait", "seconds": 1}""");
    double round = secondsOf("3  Linear to pick") - secondsOf("1  Joint to pick");
    double once = secondsOf("4  Wait 1 s");

    STEPS.click("2  Linear to dip", "3  Linear to pick");
    nest("ROUTINE");
    Forms.type("Rename it to", "stroke");
    nest("LOOP");
    Forms.type("Times", "3");
    assertEquals(once + 2 * round, secondsOf("3  Wait 1 s"), 0.35);

    STEPS.click("End of 2");
    Window.run("programs.addStep", Map.of("what", "IF"));
    Forms.choose("Decided by", "A counter");
    STEPS.click("Else");
    Window.run("programs.addStep", Map.of("what", "COUNT"));
    STEPS.click("4  Wait 1 s");
    Window.run("programs.shift", Map.of("way", "up"));
    Window.editor().activate();
    Window.run("edit.cut");
    STEPS.click("3  If parts ≥ 1");
    Window.run("edit.paste");

    assertEquals(
        List.of(
            new Step.Move(Step.MoveType.JOINT, "pick"),
            new Step.Repeat(3, List.of(new Step.Call("stroke"))),
            new Step.Branch(
                new Step.Reached("parts", 1),
                List.of(new Step.Wait(1)),
                List.of(new Step.Count("parts", true, 1)))),
        cell().program("main").steps());

    STEPS.click("        1  Linear to dip");
    assertNear(DIP, tcp(), 1e-5);
    Window.assertShows("Step stroke:1, in round 1");
    Playback.scrub(0.8);
    STEPS.click("        1  Linear to dip");
    Window.assertShows("Step stroke:1, in round 3");

    STEPS.doubleClick("    2.1  Call stroke ▾");
    assertEquals(List.of("Start", "1  Linear to dip", "2  Linear to pick"), STEPS.column("Step"));
  }

  @Test
  void anArmThatIsNotPlayedShowsItsStepsAndItsFault(@TempDir Path folder) throws IOException {
    openWith(
        folder,
        """
        {"type": "repeat", "times": 2, "moves": [{"type": "wait", "seconds": 1}]},
        {"type": "if", "number": 1, "on": true,
         "else": [{"type": "linear", "target": "dip"}, {"type": "linear", "target": "pick"},
           {"type": "linear", "target": "drop"}]}""");

    STEPS.click("    3.else.1  Linear to dip");
    assertNear(DIP, tcp(), 1e-5);
    assertEquals("–", STEPS.of("    3.else.1  Linear to dip", "Time"));

    String branch = "3  If input 1 on";
    assertEquals(secondsOf(branch), secondsOf("End of 3"));
    STEPS.click(branch);
    STEPS.press(SWT.ARROW_LEFT);
    assertEquals(List.of(branch + " ▸"), STEPS.column("Step").stream().skip(5).toList());
    // The fault opens the branch again.
    FAULTS.click("3.else.3  to drop");
    assertEquals(List.of("    3.else.3  Linear to drop"), STEPS.selected());
    assertEquals(-0.02, tcp().y(), 0.003);
    assertEquals(2, still().posing().orElseThrow().colliding().size());
  }

  @Test
  void anArmThatIsNotPlannedYetShowsItsBranch(@TempDir Path folder) throws IOException {
    openWith(
        folder,
        """
        {"type": "linear", "target": "dip"},
        {"type": "if", "number": 1, "on": true, "else": [{"type": "wait", "seconds": 1}]},
        {"type": "linear", "target": "drop"}""");

    STEPS.click("    3.else.1  Wait 1 s");

    assertNear(DIP, tcp(), 1e-5);
    Window.assertShows("once the played way has no faults");
  }

  @Test
  void aDoorIsMadeOpenedAndAwaited(@TempDir Path folder) throws IOException {
    openWith(folder, "{\"type\": \"linear\", \"target\": \"drop\"}");
    Window.assertShows("1 fault");
    STEPS.click("1  Joint to pick");
    Window.showView(IPageLayout.ID_OUTLINE);
    Rows.clickInOutline("leaf");
    Window.insert("DOOR");
    Forms.type("Seconds", "4");
    Forms.type("Name", "gate");
    Forms.press("On");
    Window.run("programs.show");

    Window.assertShows("no faults\nThe robot waits 4 s for gate");
    assertEquals("3  Wait for door_is_open on", STEPS.column("Step").get(3));
    Playback.choose("Who waits");
    Playback.choose("Signals");
    STEPS.click("4  Linear to drop");
    Cell shown = still().cell();
    assertNear(
        new Vector3(2, 0, 0.45), shown.poseOf(shown.obstacle("leaf").placement()).position(), 1e-9);

    Window.insert("MACHINE");
    Forms.tick("Closes gate", true);
    assertEquals(
        new Device.Cycle(List.of("gate"), Optional.empty()), cell().devices().get(1).work());
    Window.showView(IPageLayout.ID_OUTLINE);
    Rows.clickInOutline("door");
    Window.run("edit.delete");
    assertEquals(List.of("machine"), cell().devices().stream().map(Device::name).toList());
    Window.run("programs.show");
    Window.assertShows("1 fault");
  }
}
