package org.armspan.app.guide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.armspan.cell.Obstacle;
import org.armspan.cell.Program;
import org.armspan.cell.Step;
import org.armspan.document.edit.Kind;
import org.armspan.document.edit.Programming;
import org.armspan.document.edit.Stock;
import org.armspan.document.key.Keys;
import org.armspan.document.key.PatternKeys;
import org.armspan.document.key.ShapeKeys;
import org.armspan.document.key.StepKeys;
import org.armspan.io.InputException;
import org.armspan.io.key.Entry;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Rotation;
import org.armspan.kinematics.Vector3;

/** Has a guided palletising lay the slip sheets of a pallet that has some. */
final class SlipSheets {
  private SlipSheets() {}

  /**
   * The call that lays a sheet where one is due: that of another program of the robot, or of a new
   * routine, which takes them from a new table. Empty if there is no room for that.
   *
   * @param approach in metres, at the pallet
   */
  static Optional<Entry> call(GuidedCell cell, GuideSearch search, String pallet, double approach)
      throws InputException {
    Optional<String> routine =
        cell.cell().programs().stream()
            .filter(program -> program.robot().equals(cell.robot().name()))
            .flatMap(Program::writtenSteps)
            .flatMap(step -> step instanceof Step.Call call ? Stream.of(call) : Stream.empty())
            .filter(call -> call.sheetOf().equals(Optional.of(pallet)))
            .map(Step.Call::program)
            .findFirst();
    return (routine.isPresent() ? routine : added(cell, search, pallet, approach))
        .map(
            name ->
                Programming.step(StepKeys.Type.CALL)
                    .with(StepKeys.CALLED, name)
                    .with(StepKeys.SHEET_OF, pallet));
  }

  private static Optional<String> added(
      GuidedCell cell, GuideSearch search, String pallet, double approach) throws InputException {
    Entry pattern = cell.item(Kind.PATTERN, pallet).in(cell.draft().root());
    List<Double> deck = pattern.get(PatternKeys.PALLET);
    Entry sheets = pattern.inner(PatternKeys.SHEETS);
    double thickness = sheets.get(PatternKeys.THICKNESS);
    Entry fresh =
        Stock.named("sheet")
            .with(ShapeKeys.BOX, List.of(deck.get(0), deck.get(1), thickness))
            .with(Keys.MASS, sheets.find(PatternKeys.SHEET_MASS))
            .with(ShapeKeys.SOURCE, true);
    Optional<Obstacle> sheet =
        Workpieces.onNewTable(
            cell, search, Workpieces.part(cell, Optional.empty(), fresh), "magazine", Math.PI / 2);
    if (sheet.isEmpty()) {
      return Optional.empty();
    }
    Pose onTop =
        new Pose(
            Vector3.Z.times(thickness / 2),
            Rotation.ofRollPitchYaw(Math.PI, 0, pattern.get(PatternKeys.TOOL_TURN)));
    ToolVisit pick =
        new ToolVisit(
            sheet.get().placement().frame(),
            sheet.get().placement().pose().times(onTop),
            Vector3.Z.times(approach),
            "");
    List<Entry> steps =
        new ArrayList<>(
            pick.taking(
                StepKeys.Type.FREE,
                pick.addTo(cell, "top-sheet"),
                List.of(ToolVisit.grip(sheet.get().name()))));
    steps.addAll(PalletisingGuide.putting(pallet, approach));
    return Optional.of(
        cell.add(
            Kind.PROGRAM,
            Stock.named("lay-sheet")
                .with(Keys.ROBOT, cell.robot().name())
                .withList(StepKeys.STEPS, steps)));
  }
}
