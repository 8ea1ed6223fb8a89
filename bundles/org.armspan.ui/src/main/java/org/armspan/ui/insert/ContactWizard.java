package org.armspan.ui.insert;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.armspan.document.edit.Adding;
import org.armspan.document.edit.Edit;
import org.armspan.document.edit.Kind;
import org.armspan.io.InputException;
import org.armspan.ui.editor.CellEditor;
import org.armspan.ui.forms.Field;
import org.armspan.ui.help.ManualPage;
import org.armspan.ui.properties.RuleSheets;

/** Lets two things touch. */
final class ContactWizard extends EditWizard {
  private final List<String> names = new ArrayList<>(List.of("", ""));
  private final List<String> targets;
  private boolean everywhere;

  ContactWizard(CellEditor editor) {
    super(
        editor,
        "Allow a Contact",
        "These two may touch, and need keep no clearance from each other.",
        ManualPage.CONTACTS);
    targets =
        session.selected(Kind.TARGET).stream()
            .map(item -> item.name(start.root()))
            .distinct()
            .toList();
    everywhere = targets.isEmpty();
  }

  @Override
  protected List<Field> fields() {
    List<String> bodies = RuleSheets.bodyNames(start.cell());
    List<Field> fields = new ArrayList<>();
    fields.add(
        Field.suggestion("Between", names.get(0), bodies, name -> names.set(0, name))
            .explained(
                "One of the two things that may touch: a robot, a link, a tool, an obstacle or a shape."));
    fields.add(
        Field.suggestion("And", names.get(1), bodies, name -> names.set(1, name))
            .explained("The other of the two things that may touch."));
    if (!targets.isEmpty()) {
      fields.add(
          Field.choice(
                  "Applies at",
                  Optional.of(everywhere),
                  List.of(false, true),
                  all -> all ? "All targets" : "The selected targets",
                  all -> everywhere = all)
              .explained("At which targets the two may touch."));
    }
    return fields;
  }

  @Override
  protected Edit edit() throws InputException {
    if (names.contains("")) {
      throw new InputException("choose the two things that may touch");
    }
    return Adding.contact(names.get(0), names.get(1), everywhere ? List.of() : targets);
  }
}
