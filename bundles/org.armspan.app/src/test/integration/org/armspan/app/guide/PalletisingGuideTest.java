package org.armspan.app.guide;

import static org.armspan.app.guide.GuidedRuns.NEW;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import org.armspan.base.Workers;
import org.armspan.cell.Placement;
import org.armspan.cell.Tool;
import org.armspan.document.draft.Draft;
import org.armspan.document.key.PatternKeys;
import org.armspan.io.InputException;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Vector3;
import org.armspan.plugins.Extensions;
import org.armspan.simulation.Timeline;
import org.armspan.solving.Workcell;
import org.junit.jupiter.api.Test;

class PalletisingGuideTest {
  /** The carton is turned, and wider than it is long. */
  private static final String LINE =
      """
      , 'pose': {'xyz': [0, 0, 300]}}], 'frames': [
        {'name': 'euro', 'pose': {'xyz': [200, 1300, 0], 'rpy': [0, 0, 20]}, 'equipment': {'type': 'euro-pallet'}}],
      'obstacles': [{'name': 'bench', 'box': [700, 700, 600], 'pose': {'xyz': [1300, -400, 300]}},
        {'name': 'case', 'box': [390, 590, 250], 'mass': 8, 'pose': {'xyz': [1300, -400, 725], 'rpy': [0, 0, 35]}}
      """;

  private static Draft line() throws InputException {
    return Workcell.of(
            "'robots': [{'name': 'r', 'model': 'abb-irb4600-60-205', 'catalogue_home': true"
                + LINE
                + "]")
        .draft();
  }

  private static GuidedStart onEuro(int layers) {
    return new PalletisingGuide(
        GuidedRuns.own(NEW),
        Optional.of("case"),
        Optional.of("euro"),
        Optional.empty(),
        layers,
        PatternKeys.Layout.COLUMN);
  }

  @Test
  void theUsersCartonsEndSquareOnTheUsersPallet() throws InputException {
    Timeline plan = GuidedRuns.replayed(GuidedRuns.run(onEuro(2), line()), 1);

    Pose topToCell =
        plan.cell().poseOf(new Placement(Optional.of("euro-top"), Pose.IDENTITY)).inverse();
    List<Pose> stacked =
        GuidedRuns.partsAtTheEnd(plan).values().stream()
            .map(topToCell::times)
            .filter(pose -> pose.position().length() < 1)
            .toList();
    assertEquals(
        8,
        stacked.stream()
            .map(
                pose ->
                    List.of(
                        pose.position().x() > 0,
                        pose.position().y() > 0,
                        pose.position().z() > 0.25))
            .distinct()
            .count());
    for (Pose carton : stacked) {
      assertEquals(0.296, Math.abs(carton.position().x()), 2e-4);
      assertEquals(0.196, Math.abs(carton.position().y()), 2e-4);
      assertEquals(0.125, Math.abs(carton.position().z() - 0.25), 2e-4);
      assertEquals(1, Math.abs(carton.rotation().yAxis().x()), 1e-6);
    }
    assertFalse(GuidedRuns.exported(plan).files().isEmpty());
  }

  @Test
  void theUsersPatternGetsItsSlipSheet() throws InputException {
    Draft draft =
        GuidedRuns.cell(
            "kuka-kr210r3100-ultra",
            "",
            """
            , 'patterns': [{'name': 'p', 'pose': {'xyz': [2000, 0, 0]}, 'pallet': [800, 600, 144],
              'carton': [600, 400, 200], 'layers': 2, 'slip_sheets': {'thickness': 4}}]
            """);
    GuidedStart guide =
        new PalletisingGuide(
            GuidedRuns.own(NEW),
            NEW,
            Optional.of("p"),
            Optional.empty(),
            1,
            PatternKeys.Layout.COLUMN);

    Map<String, Pose> parts =
        GuidedRuns.partsAtTheEnd(GuidedRuns.replayed(GuidedRuns.run(guide, draft), 1));

    Pose sheet = Objects.requireNonNull(parts.get("sheet#1"));
    assertEquals(0, sheet.position().distanceTo(new Vector3(2, 0, 0.346)), 1e-4);
    assertEquals(1, Math.abs(sheet.rotation().xAxis().x()), 1e-6);
    assertEquals(0.448, Objects.requireNonNull(parts.get("carton#4")).position().z(), 1e-4);
  }

  /** Cups that stood out past a carton would meet its neighbour. */
  @Test
  void aNewVacuumGripperLiesWithinACartonOfAnySize() throws InputException {
    Random random = new Random(20);
    for (int round = 0; round < 12; round++) {
      double length = 45 * Math.pow(1.27, round);
      double width = length * random.nextDouble(0.7, 1.4);
      Draft draft =
          GuidedRuns.cell(
              "abb-irb2400",
              "",
              ", 'obstacles': ["
                  + Workcell.box("c", length + ", " + width + ", 50", "1000, 0, 25")
                  + "]");
      List<Pose> grips = new ArrayList<>();
      List<Tool> tools = new ArrayList<>();
      GuideSearch.run(
          draft,
          Extensions.onClassPath(),
          Workers.CALLING_THREAD,
          (cell, search) -> {
            cell.useRobot("r");
            grips.addAll(
                Outfitting.gripper(cell, search, GuidedRuns.own(NEW), cell.obstacle("c"), true));
            tools.add(cell.tool());
            return Optional.of(new GuidedProgram(draft, Optional.empty(), List.of(), 0));
          });

      Tool tool = tools.get(0);
      Vector3 cups =
          new Solids(
                  tool.parts().stream()
                      .filter(part -> part.name().equals("cup"))
                      .map(Tool.Part::piece)
                      .toList())
              .at(grips.get(0))
              .size();
      assertTrue(
          1000 * cups.x() <= length && 1000 * cups.y() <= width,
          cups + " on " + length + " by " + width);
    }
  }

  @Test
  void aStackThatIsTooHighNamesThePlace() throws InputException {
    String account = GuidedRuns.refusal(onEuro(12), line());

    assertTrue(
        account.contains("cannot put a carton at stack#")
            && account.contains("Fewer layers")
            && !account.contains("constraint"),
        account);
  }
}
