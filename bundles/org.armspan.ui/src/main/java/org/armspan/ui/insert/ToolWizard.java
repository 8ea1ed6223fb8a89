package org.armspan.ui.insert;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.armspan.document.edit.Adding;
import org.armspan.document.edit.Edit;
import org.armspan.document.edit.Equipping;
import org.armspan.document.edit.Item;
import org.armspan.document.edit.Kind;
import org.armspan.document.edit.Stock;
import org.armspan.ui.editor.CellEditor;
import org.armspan.ui.forms.Field;
import org.armspan.ui.forms.Sentences;
import org.armspan.ui.help.ManualPage;

/** Gives a robot one more tool, and mounts it. */
final class ToolWizard extends EditWizard {
  private static final String BARE = "empty";

  private Item robot;
  private String kind = Stock.TOOLS.get(0);

  ToolWizard(CellEditor editor, Item robot) {
    super(
        editor,
        "Add a Tool",
        "Start from one of these. Then set its centre point and its shapes in Properties.",
        ManualPage.TOOLS);
    this.robot = robot;
  }

  @Override
  protected List<Field> fields() {
    return List.of(
        Field.choice(
                "Robot",
                Optional.of(robot),
                Item.all(start.root(), Kind.ROBOT),
                item -> item.name(start.root()),
                chosen -> robot = chosen)
            .explained("The robot that gets the tool."),
        Field.choice(
                "Tool",
                Optional.of(kind),
                Stream.concat(Stock.TOOLS.stream(), Stream.of(BARE)).toList(),
                Sentences::title,
                chosen -> kind = chosen)
            .explained("The shapes that the tool starts with. You can change them later."));
  }

  @Override
  protected Edit edit() {
    return Adding.tool(robot, kind.equals(BARE) ? Stock.named("tool") : Stock.tool(kind))
        .then(added -> Equipping.mounting(added.get(0)));
  }
}
