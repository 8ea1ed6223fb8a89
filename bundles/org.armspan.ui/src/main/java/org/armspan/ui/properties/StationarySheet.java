package org.armspan.ui.properties;

import java.util.List;
import java.util.stream.Stream;
import org.armspan.cell.Cell;
import org.armspan.cell.Frame;
import org.armspan.cell.Obstacle;
import org.armspan.cell.Target;
import org.armspan.document.edit.Kind;
import org.armspan.document.key.ToolKeys;
import org.armspan.ik.Goal;
import org.armspan.io.key.Entry;
import org.armspan.io.key.Key;
import org.armspan.ui.forms.Field;

/** The fields of a tool that stands in the cell, which has no pose, shapes or load of its own. */
final class StationarySheet {

  private StationarySheet() {}

  static boolean suits(Subject subject) {
    return subject.items().size() == 1
        && subject.first().kind() == Kind.TOOL
        && subject.values().get(0).has(ToolKeys.STATIONARY);
  }

  static List<Field> of(Subject subject) {
    Cell cell = subject.session().cell();
    return List.of(
        choice(subject, "Centre point", ToolKeys.TCP_FRAME, cell.frames().stream().map(Frame::name))
            .explained("A frame at the tool's tip, with z pointing out of the tool."),
        choice(subject, "Part", ToolKeys.HELD_PART, cell.obstacles().stream().map(Obstacle::name))
            .explained("The obstacle that the robot holds against the tool."),
        choice(
                subject,
                "Gripped at",
                ToolKeys.GRIPPED_AT,
                cell.targets().stream()
                    .filter(target -> target.goal() instanceof Goal.FullPose)
                    .map(Target::name))
            .explained("The target at which the robot takes the part."),
        Field.note("This tool stands in the cell, and the robot holds the part against it."));
  }

  private static Field.Unexplained choice(
      Subject subject, String label, Key<String> key, Stream<String> names) {
    Entry own = subject.values().get(0).inner(ToolKeys.STATIONARY);
    return Field.choice(
        label,
        own.get(key),
        names.toList(),
        name -> subject.change(label, tool -> tool.with(ToolKeys.STATIONARY, own.with(key, name))));
  }
}
