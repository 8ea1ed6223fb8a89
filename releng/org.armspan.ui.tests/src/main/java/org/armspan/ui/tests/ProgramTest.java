package org.armspan.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.armspan.cell.Step;
import org.armspan.cell.Target;
import org.armspan.ik.Goal;
import org.armspan.kinematics.Vector3;
import org.armspan.ui.session.ViewOverlays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Programs are written, mended and played in the window. */
class ProgramTest extends WorkbenchCase {
  static final Rows STEPS = new Rows("Step");
  static final Rows FAULTS = new Rows("Cause");

  /** A wall stands between two targets. */
  private static final String WALLED =
      """
      {"format": 1,
       "robots": [{"name": "r1", "model": "abb-irb2400", "home": [-35, 0, 0, 0, 60, 0],
         "tool": {"tcp": {"xyz": [0, 0, 200]}, "shapes": [{"box": [20, 20, 170], "pose": {"xyz": [0, 0, 85]}}]}}],
       "obstacles": [
         {"name": "wall", "box": [400, 20, 900], "pose": {"xyz": [1000, 0, 450]}},
         {"name": "part", "box": [40, 40, 40], "pose": {"xyz": [1000, -500, 780]}},
         {"name": "rest", "box": [40, 40, 10], "pose": {"xyz": [1000, 500, 750]}}],
       "targets": [
         {"name": "pick", "pose": {"xyz": [1000, -500, 800], "rpy": [180, 0, 180]}},
         {"name": "drop", "pose": {"xyz": [1000, 500, 800], "rpy": [180, 0, 180]}}]}
      """;

  static ViewOverlays.Still still() {
    return Window.editor().session().overlays().still().orElseThrow();
  }

  static Vector3 tcp() {
    return still().posing().orElseThrow().tcpIn(still().cell()).position();
  }

  private static void add(String step) {
    Window.run("programs.addStep", Map.of("what", step));
  }

  private static List<Step> steps() {
    return cell().programs().get(0).steps();
  }

  private static void select(String name) {
    Window.showView("targets");
    Rows.TARGETS.click(name);
  }

  @Test
  void aFaultIsShownWhereItHappensAndMended(@TempDir Path folder) throws IOException {
    open(folder, "walled", WALLED);
    select("pick");
    add("JOINT");
    select("drop");
    add("LINEAR");
    Window.run("programs.show");
    Window.assertShows("1 fault");

    FAULTS.click("2  to drop");
    assertEquals("collision", FAULTS.of("2  to drop", "Cause"));
    assertNear(new Vector3(1, -0.02, 0.8), tcp(), 0.003);
    assertEquals(2, still().posing().orElseThrow().colliding().size());
    assertEquals(List.of("2  Linear to drop"), STEPS.selected());

    Window.assertShows("mm deep in wall");
    Forms.press("Apply the Fix");
    Window.assertShows("(an estimate), no faults");
    Window.run("edit.undo");
    STEPS.click("Start");
    Window.assertShows("at 0.00 s");

    String program = cell().programs().get(0).name();
    STEPS.click("1  Joint to pick");
    Window.showView("problems");
    Rows.PROBLEMS.click(program);
    assertNear(new Vector3(1, -0.02, 0.8), tcp(), 0.003);

    Forms.choose("Path", "Free");
    Window.assertShows("(an estimate), no faults");
    assertNear(new Vector3(1, 0.5, 0.8), tcp(), 1e-5);
    Window.run("edit.undo");
    Window.assertShows("1 fault");
  }

  @Test
  void stepsAreAddedEditedReorderedAndPlayed(@TempDir Path folder) throws IOException {
    open(folder, "carried", WALLED);
    Window.run("programs.new");
    Forms.type("Name", "carry");
    select("pick");
    add("JOINT");
    Forms.type("Approach (mm)", "50");
    select("drop");
    add("FREE");
    Forms.type("Speed (mm/s)", "800");
    add("RELEASE");
    add("WAIT");
    Forms.type("Seconds", "0.25");
    add("OUTPUT");
    Forms.type("Signal", "done");
    add("COMMENT");
    Window.run("edit.delete");
    Window.showView("org.eclipse.ui.views.ContentOutline");
    Rows.clickInOutline("part");
    add("GRIP");
    for (int i = 0; i < 4; i++) {
      Window.run("programs.shift", Map.of("way", "up"));
    }

    OptionalDouble usual = OptionalDouble.empty();
    assertEquals(
        List.of(
            new Step.Move(Step.MoveType.JOINT, "pick", Optional.empty(), usual, 0, 0.05, 0),
            new Step.Grip("part"),
            new Step.Move(
                Step.MoveType.FREE, "drop", Optional.empty(), OptionalDouble.of(0.8), 0, 0, 0),
            new Step.Release(),
            new Step.Wait(0.25),
            new Step.Output(1, Optional.of("done"), true)),
        steps());
    Window.assertShows("no faults");

    Playback.toTheEnd(0);
    Window.assertShows("carry at");
    Vector3 left = still().cell().poseOf(still().cell().obstacle("part").placement()).position();
    assertNear(new Vector3(1, 0.5, 0.78), left, 1e-5);
    assertEquals(-0.5, cell().obstacle("part").placement().pose().position().y());
  }

  @Test
  void aSeamIsPickedAlongAFilletAndFollowed(@TempDir Path folder) throws IOException {
    String bracket =
        """
        {"format": 1,
         "robots": [{"name": "r1", "model": "abb-irb2400", "tool": {"tcp": {"xyz": [0, 0, 300]}}}],
         "obstacles": [{"name": "bracket", "pose": {"xyz": [1000, 0, 700]}, "shapes": [
           {"box": [600, 600, 20], "pose": {"xyz": [0, 0, -10]}},
           {"box": [400, 20, 200], "pose": {"xyz": [0, 0, 100]}}]}]}
        """;
    View view = new View(open(folder, "bracket", bracket).viewer());

    Window.run("programs.pickSeam");
    view.click(new Vector3(1.1, -0.04, 0.7));
    Forms.type("Spacing, tolerance", "200");
    Forms.press("Reverse");
    Forms.press("Add to the Program");

    List<Target> seam = cell().targetsIn("seam-1");
    assertEquals(3, seam.size());
    for (int i = 0; i < seam.size(); i++) {
      Goal.Pointing goal = (Goal.Pointing) cell().goalOf(seam.get(i));
      assertNear(new Vector3(0.8 + 0.2 * i, -0.01, 0.7), goal.position(), 1e-6);
      assertNear(new Vector3(0, 1, -1).unit(), goal.direction(), 1e-6);
    }
    assertTrue(steps().get(0) instanceof Step.Seam);
    Window.assertShows("no faults");
    assertNear(new Vector3(1.2, -0.01, 0.7), tcp(), 1e-5);
  }
}
