package org.armspan.ui.programs;

import java.util.List;
import org.armspan.cell.Cell;
import org.armspan.cell.Frame;
import org.armspan.cell.Obstacle;
import org.armspan.cell.Robot;
import org.armspan.cell.Target;
import org.armspan.document.edit.Adding;
import org.armspan.document.edit.Edit;
import org.armspan.document.edit.Item;
import org.armspan.document.edit.Kind;
import org.armspan.document.edit.Stock;
import org.armspan.document.key.ToolKeys;
import org.armspan.ik.Goal;
import org.armspan.io.InputException;
import org.armspan.io.key.Entry;
import org.armspan.ui.editor.CellEditor;
import org.armspan.ui.forms.Field;
import org.armspan.ui.help.ManualPage;
import org.armspan.ui.insert.EditWizard;

/** Gives a robot a tool that stands in the cell, and that it brings a part to. */
final class StationaryToolWizard extends EditWizard {

  private String name = "spindle";
  private String frame = "";
  private String part = "";
  private String grippedAt = "";

  StationaryToolWizard(CellEditor editor) {
    super(
        editor,
        "Add a Stationary Tool",
        "The robot holds the part against it. Put its targets on the part, where that lies.",
        ManualPage.STATIONARY_TOOLS);
  }

  private List<Target> grips() {
    return start.cell().targets().stream()
        .filter(target -> target.goal() instanceof Goal.FullPose)
        .filter(target -> start.cell().stationaryFor(target).isEmpty())
        .toList();
  }

  @Override
  protected List<Field> fields() {
    Cell cell = start.cell();
    return List.of(
        Field.text("Name", name, typed -> name = typed)
            .explained("The name by which targets choose this tool."),
        Field.choice(
                "Centre point",
                frame,
                cell.frames().stream().map(Frame::name).toList(),
                chosen -> frame = chosen)
            .explained("A frame at the tool's tip, with z pointing out of the tool."),
        Field.choice(
                "Part",
                part,
                cell.obstacles().stream().map(Obstacle::name).toList(),
                chosen -> part = chosen)
            .explained("The obstacle that the robot holds against the tool."),
        Field.choice(
                "Gripped at",
                grippedAt,
                grips().stream().map(Target::name).toList(),
                chosen -> grippedAt = chosen)
            .explained("The target at which the robot takes the part."));
  }

  @Override
  protected Edit edit() throws InputException {
    if (frame.isEmpty() || part.isEmpty() || grippedAt.isEmpty()) {
      throw new InputException("choose the tool's frame, the part, and where that is gripped");
    }
    Robot robot = start.cell().robotFor(start.cell().targetsNamed(grippedAt).get(0));
    Entry stationary =
        Entry.EMPTY
            .with(ToolKeys.TCP_FRAME, frame)
            .with(ToolKeys.HELD_PART, part)
            .with(ToolKeys.GRIPPED_AT, grippedAt);
    return Adding.tool(
        Item.named(start.root(), Kind.ROBOT, robot.name()).orElseThrow(),
        Stock.named(name).with(ToolKeys.STATIONARY, stationary));
  }
}
