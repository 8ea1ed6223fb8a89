package org.armspan.ui.views;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.armspan.app.Checks;
import org.armspan.app.study.Studies;
import org.armspan.base.Progress;
import org.armspan.base.Workers;
import org.armspan.cell.Cell;
import org.armspan.cell.Colour;
import org.armspan.cell.Obstacle;
import org.armspan.cell.Robot;
import org.armspan.check.CellCheck;
import org.armspan.document.draft.Draft;
import org.armspan.ik.Goal;
import org.armspan.io.InputException;
import org.armspan.kinematics.Vector3;
import org.armspan.studies.Change;
import org.armspan.ui.scene.Drawing;
import org.armspan.ui.scene.PosedRobot;
import org.armspan.ui.session.PlugIns;

/** Finds and previews the changes that studies propose. */
public final class Proposals {
  public static final Colour COLOUR = new Colour(0.15, 0.5, 0.95, 1);

  /** In metres: the line that shows where a changed target's tool comes from. */
  private static final double TAIL = 0.15;

  private Proposals() {}

  /** Off the UI thread. A draft with a flaw is refused, as its verdicts could not be trusted. */
  public static CellCheck checkOf(Draft draft) throws InputException {
    if (!draft.flaws().isEmpty()) {
      throw new InputException(
          "first fix this in the Problems view: " + draft.flaws().get(0).message());
    }
    return Checks.prepare(draft.file().getFileName(), draft.cell(), PlugIns.installed());
  }

  /** Off the UI thread. */
  public static Studies studiesOf(Draft draft, Progress progress) throws InputException {
    return new Studies(checkOf(draft), PlugIns.installed(), Workers.onEveryCore(progress));
  }

  /** All that a change moves, where it would then be. */
  public static List<Drawing> preview(Cell cell, Change change) {
    Cell next = change.applyTo(cell);
    List<Drawing> drawings = new ArrayList<>();
    for (Robot robot : next.robots()) {
      Robot old = cell.robot(robot.name());
      if (!robot.equals(old)
          || !next.poseOf(robot.placement()).equals(cell.poseOf(old.placement()))) {
        drawings.add(new Drawing.Ghost(next, Optional.of(PosedRobot.atRest(robot)), Set.of()));
      }
    }
    Map<String, Obstacle> before = new HashMap<>();
    cell.obstacles().forEach(each -> before.put(each.name(), each));
    Set<String> moved =
        next.obstacles().stream()
            .filter(
                each ->
                    Optional.ofNullable(before.get(each.name()))
                        .filter(old -> old.pieces().equals(each.pieces()))
                        .filter(
                            old ->
                                cell.poseOf(old.placement()).equals(next.poseOf(each.placement())))
                        .isEmpty())
            .map(Obstacle::name)
            .collect(Collectors.toSet());
    drawings.add(new Drawing.Ghost(next, Optional.empty(), moved));
    for (int i = 0; i < next.targets().size(); i++) {
      Goal goal = next.placeOf(next.targets().get(i));
      if (!goal.equals(cell.placeOf(cell.targets().get(i)))) {
        drawings.add(new Drawing.Marker(goal.position(), COLOUR, ""));
        drawings.add(new Drawing.Line(List.of(goal.position(), tailOf(goal)), COLOUR, 2.5));
      }
    }
    return drawings;
  }

  private static Vector3 tailOf(Goal goal) {
    Vector3 pointing = Vector3.ZERO;
    if (goal instanceof Goal.FullPose full) {
      pointing = full.pose().rotation().zAxis();
    } else if (goal instanceof Goal.Pointing directed) {
      pointing = directed.direction();
    }
    return goal.position().minus(pointing.times(TAIL));
  }
}
