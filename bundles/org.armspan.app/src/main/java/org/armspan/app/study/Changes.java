package org.armspan.app.study;

import java.util.ArrayList;
import java.util.List;
import org.armspan.document.edit.Adding;
import org.armspan.document.edit.Differences;
import org.armspan.document.edit.Edit;
import org.armspan.document.edit.Item;
import org.armspan.document.edit.Kind;
import org.armspan.document.edit.PedestalEdits;
import org.armspan.document.edit.Swapping;
import org.armspan.io.InputException;
import org.armspan.studies.Change;

/** Makes what a study proposes in the cell file. */
public final class Changes {
  private Changes() {}

  /** The edit after which the file reads as the changed cell. */
  public static Edit edit(Change change) {
    if (change instanceof Change.Several several) {
      return inTurn(several.steps());
    } else if (change instanceof Change.Reshape reshape) {
      return PedestalEdits.stretching(reshape.obstacle(), reshape.pieces(), reshape.rise());
    } else if (change instanceof Change.AddBlock block) {
      return PedestalEdits.block(block.name(), block.placement(), block.box());
    } else if (change instanceof Change.RemoveObstacles removal) {
      return PedestalEdits.removal(removal.names());
    } else if (change instanceof Change.AllowContact contact) {
      return Adding.contact(contact.first(), contact.second(), List.of());
    }
    return change instanceof Change.SwapRobot swap
        ? swapping(swap)
        : Differences.of(change::applyTo);
  }

  /** Where one of the steps moves a robot, that is selected. */
  private static Edit inTurn(List<Change> steps) {
    return draft -> {
      Edit all = start -> new Edit.Result(start.root());
      List<Item> robots = new ArrayList<>();
      for (Change step : steps) {
        all = all.then(selected -> edit(step));
        if (step instanceof Change.MoveRobot move) {
          Item.named(draft.root(), Kind.ROBOT, move.robot()).ifPresent(robots::add);
        }
      }
      Edit.Result result = all.applyTo(draft);
      return robots.isEmpty() ? result : new Edit.Result(result.cell(), robots);
    };
  }

  /** A cell's values do not say which file or name a model came from. */
  private static Edit swapping(Change.SwapRobot swap) {
    return draft -> {
      Item robot =
          Item.named(draft.root(), Kind.ROBOT, swap.robot())
              .orElseThrow(() -> new InputException("the robot is no longer in the cell"));
      Edit.Result swapped =
          Swapping.of(robot, swap.source(), swap.home())
              .then(none -> edit(new Change.MoveRobot(swap.robot(), swap.pose())))
              .applyTo(draft);
      return new Edit.Result(swapped.cell(), List.of(robot));
    };
  }
}
