package org.armspan.app.guide;

import static org.armspan.app.guide.GuidedRuns.NEW;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import org.armspan.app.program.Programs;
import org.armspan.base.Workers;
import org.armspan.cell.Cell;
import org.armspan.cell.Obstacle;
import org.armspan.cell.Placement;
import org.armspan.cell.Robot;
import org.armspan.document.draft.Draft;
import org.armspan.io.InputException;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Rotation;
import org.armspan.kinematics.Vector3;
import org.armspan.plugins.Extensions;
import org.armspan.simulation.Timeline;
import org.armspan.solving.Workcell;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PickAndPlaceGuideTest {
  private static final String FINGERS =
      ", 'tool': {'name': 'hand', 'equipment': {'type': 'two-finger-gripper'}}";

  private static final String BENCH =
      ", 'obstacles': [%s, %s, %%s]"
          .formatted(
              Workcell.box("bench", "400, 400, 600", "1000, -500, 300"),
              Workcell.box("shelf", "400, 400, 700", "%s, 600, 350"));

  private static PickAndPlaceGuide toShelf(JobRobot robot) {
    return new PickAndPlaceGuide(
        robot, Optional.of("part"), Optional.of("shelf"), Optional.empty());
  }

  @Test
  void anEmptyCellGetsAProgramThatCanBeExported() throws InputException {
    GuidedStart guide = new PickAndPlaceGuide(JobRobot.added("ur10e"), NEW, NEW, Optional.empty());

    Timeline plan = GuidedRuns.replayed(GuidedRuns.run(guide, GuidedRuns.empty()), 1);

    Pose top = plan.cell().poseOf(new Placement(Optional.of("outfeed-top"), Pose.at(0, 0, 0.03)));
    assertEquals(
        0,
        top.position()
            .distanceTo(
                Objects.requireNonNull(GuidedRuns.partsAtTheEnd(plan).get("block")).position()),
        1e-4);
    assertFalse(GuidedRuns.exported(plan).files().isEmpty());
  }

  /** The benches, their heights and the part's turn are drawn from the seed. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 | yaskawa-gp12 | 1440 | 0 | two-finger-gripper | 'box': [120, 50, 40] | 0 | 20",
        "2 | fanuc-crx10ia | 1249 | 0 | double-gripper | 'cylinder': {'radius': 20, 'length': 150} | 90 | 20",
        "3 | kuka-kr16-2 | 1612 | 180 | vacuum-gripper | 'box': [400, 300, 100] | 0 | 50",
        "4 | franka-panda | 855 | 0 | | 'sphere': {'radius': 25} | 0 | 25"
      },
      quoteCharacter = '"')
  void theUsersPartEndsOnTheUsersShelf(
      int seed,
      String model,
      double reach,
      int roll,
      @Nullable String tool,
      String shape,
      int tilt,
      double half)
      throws InputException {
    Random random = new Random(seed);
    double bearing = random.nextDouble(-1.6, -0.5);
    List<Vector3> tops = new ArrayList<>();
    for (double angle : new double[] {bearing, bearing + random.nextDouble(1.2, 2)}) {
      double distance = reach * random.nextDouble(0.55, 0.7);
      tops.add(
          new Vector3(
              distance * Math.cos(angle),
              distance * Math.sin(angle),
              reach * random.nextDouble(0.15, 0.4)));
    }
    Function<Vector3, String> under = top -> "%s, %s, %s".formatted(top.x(), top.y(), top.z() - 25);
    String side = "%s, %s, 50".formatted(reach / 4, reach / 4);
    Vector3 from = tops.get(0);
    Draft draft =
        GuidedRuns.cell(
            model,
            ", 'pose': {'xyz': [0, 0, %s], 'rpy': [%s, 0, 0]}"
                    .formatted(roll == 0 ? 0 : 1.3 * reach, roll)
                + (tool == null
                    ? ""
                    : ", 'tools': [{'name': 'hand', 'equipment': {'type': '%s'}}]".formatted(tool)),
            ", 'constraints': [{'type': 'clearance', 'minimum': 3}], 'obstacles': [%s, %s, {'name': 'part', %s, 'pose': {'xyz': [%s, %s, %s], 'rpy': [%s, 0, %s]}}]"
                .formatted(
                    Workcell.box("bench", side, under.apply(from)),
                    Workcell.box("shelf", side, under.apply(tops.get(1))),
                    shape,
                    from.x(),
                    from.y(),
                    from.z() + half,
                    tilt,
                    random.nextInt(360)));

    GuidedProgram result =
        GuidedRuns.run(
            toShelf(GuidedRuns.own(Optional.ofNullable(tool).map(any -> "hand"))), draft);

    Pose end =
        Objects.requireNonNull(
            GuidedRuns.partsAtTheEnd(GuidedRuns.replayed(result, 1)).get("part"));
    assertEquals(
        0, tops.get(1).plus(Vector3.Z.times(half)).times(0.001).distanceTo(end.position()), 1e-4);
    assertEquals(
        draft.cell().robots().get(0).placement(),
        result.draft().cell().robots().get(0).placement());
    Cell after = result.draft().cell();
    for (Obstacle own : draft.cell().obstacles()) {
      assertEquals(
          0,
          own.placement()
              .pose()
              .position()
              .distanceTo(after.poseOf(after.obstacle(own.name()).placement()).position()),
          1e-9);
    }
    assertEquals(
        List.of("part", "shelf"),
        after.targets().stream().map(target -> target.frame().orElseThrow()).toList());
  }

  @Test
  void fingersHoldALyingBarBelowItsMiddle() throws InputException {
    String bar =
        "{'name': 'part', 'cylinder': {'radius': 30, 'length': 200}, 'pose': {'xyz': [1000, -500, 630], 'rpy': [90, 0, 0]}}";
    Cell cell = GuidedRuns.cell("abb-irb2400", FINGERS, BENCH.formatted(1000, bar)).cell();
    Robot robot = cell.robots().get(0);
    Pose cellToBar = cell.poseOf(cell.obstacle("part").placement());

    List<Pose> fromAbove =
        new GripFinder(robot, robot.mountedTool())
            .gripsOf(cell.obstacle("part"), cellToBar.rotation(), Rotation.IDENTITY).stream()
                .map(cellToBar::times)
                .filter(tcp -> tcp.rotation().zAxis().z() < -0.9)
                .toList();

    assertFalse(fromAbove.isEmpty());
    for (Pose tcp : fromAbove) {
      // The tips are a quarter of 70 mm beyond the centre point, and the fingers close along y.
      assertTrue(tcp.position().z() - 0.0175 < 0.63, tcp::toString);
      assertEquals(1, Math.abs(tcp.rotation().yAxis().x()), 1e-9);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "two-finger-gripper | 100 | 1 | 1000 | its fingers close around it from no side",
        "vacuum-gripper | 40 | 1 | 1000 | no face of the part lies flat under half of its cups",
        "two-finger-gripper | 40 | 1 | 3000 | Move shelf to where the robot works well",
        "two-finger-gripper | 40 | 80 | 1000 | Use a lighter part or tool"
      })
  void aJobThatCannotBeDoneSaysWhatToChange(
      String tool, int side, int mass, int shelfAt, String said) throws InputException {
    String part =
        "{'name': 'part', 'mass': %s, 'box': [%s, %<s, %<s], 'pose': {'xyz': [1000, -500, %s]}}"
            .formatted(mass, side, 600 + side / 2);
    Draft draft =
        GuidedRuns.cell(
            "abb-irb2400",
            FINGERS.replace("two-finger-gripper", tool),
            BENCH.formatted(shelfAt, part));

    String account = GuidedRuns.refusal(toShelf(GuidedRuns.own(Optional.of("hand"))), draft);

    assertTrue(account.contains(said), account);
  }

  @Test
  void newTablesKeepOutOfTheWayOfAnOlderProgram() throws InputException {
    Draft draft =
        GuidedRuns.cell(
            "abb-irb2400",
            FINGERS,
            Workcell.downAt("750, -1150, 400", "750, 1150, 400")
                + ", 'programs': [{'name': 'sweep', 'moves': [{'type': 'free', 'target': 't0'}, {'type': 'linear', 'target': 't1'}]}]");
    GuidedStart guide =
        new PickAndPlaceGuide(GuidedRuns.own(Optional.of("hand")), NEW, NEW, Optional.empty());

    Cell after = GuidedRuns.replayed(GuidedRuns.run(guide, draft), 1).cell();

    for (Cell cell : List.of(draft.cell(), after)) {
      assertEquals(
          List.of(),
          Programs.plan(
                  draft.file(),
                  cell,
                  cell.program("sweep"),
                  Extensions.onClassPath(),
                  Workers.CALLING_THREAD)
              .faults());
    }
  }

  @Test
  void aNewGripperLeavesOlderTargetsTheirTool() throws InputException {
    Draft draft =
        GuidedRuns.cell(
            "abb-irb2400",
            ", 'tool': {'name': 'probe', 'tcp': {'xyz': [0, 0, 200]}}",
            BENCH.formatted(1000, Workcell.box("part", "50, 50, 50", "1000, -500, 625"))
                + Workcell.downAt("900, 0, 900"));

    Cell cell = GuidedRuns.replayed(GuidedRuns.run(toShelf(GuidedRuns.own(NEW)), draft), 1).cell();

    assertEquals(
        List.of("probe", "gripper", "gripper"),
        cell.targets().stream()
            .map(target -> cell.robotFor(target).toolFor(target).name())
            .toList());
  }
}
