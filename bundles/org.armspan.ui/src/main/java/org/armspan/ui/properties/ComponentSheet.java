package org.armspan.ui.properties;

import java.util.ArrayList;
import java.util.List;
import org.armspan.document.key.ComponentKeys;
import org.armspan.io.key.Key;
import org.armspan.ui.forms.Field;
import org.armspan.ui.session.CellSession;
import org.armspan.ui.session.ChosenComponents;
import org.armspan.ui.session.ChosenComponents.Choice;

/** The rows of the chosen components of a CAD assembly. */
final class ComponentSheet {
  private ComponentSheet() {}

  static List<Field> of(CellSession session) {
    ChosenComponents components = session.components();
    List<Choice> chosen = components.all();
    Choice first = chosen.get(0);
    List<Field> fields = new ArrayList<>();
    fields.add(Field.heading(chosen.size() == 1 ? "Component" : chosen.size() + " components"));
    if (chosen.stream().anyMatch(choice -> choice.lost().isPresent())) {
      fields.add(
          Field.note(
              "The assembly's file no longer has this component. Right-click it in the Outline to delete its settings,"
                  + " or select another component too and give them to that."));
      return fields;
    }
    if (chosen.size() == 1) {
      fields.add(Field.note(first.path() + " of " + first.obstacle()));
    }
    fields.add(
        flag(components, "Hidden", "Hide or Show", ComponentKeys.HIDDEN)
            .explained(
                "Takes the component out of the 3D view. It is still checked for collisions."));
    fields.add(
        flag(components, "Left out of collisions", "Leave Out or Take In", ComponentKeys.LEFT_OUT)
            .explained("Lets the robot pass through the component."));
    fields.add(Field.note("Right-click a component to make a frame or a device of it."));
    return fields;
  }

  private static Field.Unexplained flag(
      ChosenComponents components, String label, String step, Key<Boolean> flag) {
    return Field.flag(label, components.allAre(flag), any -> components.toggle(step, flag));
  }
}
