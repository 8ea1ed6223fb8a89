package org.armspan.ui.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.armspan.catalogue.equipment.EquipmentType;
import org.armspan.document.edit.Equipping;
import org.armspan.document.edit.Item;
import org.armspan.document.edit.Kind;
import org.armspan.document.edit.Wiring;
import org.armspan.document.equipment.Building;
import org.armspan.document.equipment.Parts;
import org.armspan.document.equipment.Summary;
import org.armspan.document.key.EquipmentKeys;
import org.armspan.document.key.Keys;
import org.armspan.document.key.SignalKeys;
import org.armspan.document.key.StepKeys;
import org.armspan.io.key.Entry;
import org.armspan.ui.forms.Field;
import org.armspan.ui.forms.ParameterFields;
import org.armspan.ui.forms.Sentences;
import org.armspan.ui.session.Figures;

/** The parameters of a piece of equipment, the robot that it carries, and its signals. */
final class EquipmentSheet {
  private EquipmentSheet() {}

  /** None unless one item is selected. A part only leads to its piece. */
  static List<Field> of(Subject subject) {
    Entry cell = subject.session().root();
    Item item = subject.first();
    if (subject.items().size() > 1 || !item.kind().isPlaced()) {
      return List.of();
    }
    List<Field> fields = new ArrayList<>();
    if (Parts.isHead(cell, item)) {
      fields.addAll(ofHead(subject));
    } else {
      Item head = Parts.headOf(cell, item).orElseGet(() -> Parts.bodyOf(cell, item));
      if (!head.equals(item)) {
        fields.add(
            Field.note(
                "This is part of " + head.name(cell) + ", which sets its size and its place."));
        fields.add(
            Field.buttons(
                "",
                List.of("Select " + head.name(cell)),
                pressed -> subject.session().document().select(List.of(head))));
      }
    }
    if (item.kind() == Kind.FRAME || item.kind() == Kind.TOOL) {
      for (SignalKeys.Type type : EquipmentKeys.SIGNAL_TYPES) {
        List<Entry> signals = item.in(cell).each(EquipmentKeys.listOf(type));
        for (int i = 0; i < signals.size(); i++) {
          fields.add(signal(subject, type, i, signals.get(i)));
        }
      }
    }
    return fields;
  }

  private static List<Field> ofHead(Subject subject) {
    Entry cell = subject.session().root();
    Item head = subject.first();
    List<Field> fields = new ArrayList<>();
    Optional<EquipmentType> type = Building.typeOf(head.in(cell));
    if (type.isEmpty()) {
      return List.of(
          Field.note(
              "This release does not know this type of equipment, so its sizes cannot be changed."));
    }
    fields.addAll(
        ParameterFields.of(
            type.get().parameters(),
            head.in(cell).inner(EquipmentKeys.EQUIPMENT),
            (parameter, value) ->
                subject.apply(parameter.label(), Equipping.setting(head, value))));
    List<Item> robots = Item.all(cell, Kind.ROBOT);
    if (Equipping.mountOf(cell, head).isPresent() && !robots.isEmpty()) {
      fields.add(
          Field.choice(
                  "Carries",
                  robots.stream().filter(robot -> robot.isCarriedBy(head, cell)).findFirst(),
                  robots,
                  robot -> robot.name(cell),
                  robot -> subject.apply("Robot", Equipping.carrying(head, robot)))
              .explained("The robot that stands on this piece, and follows it."));
    }
    Summary.massOf(subject.session().draft(), head).ifPresent(mass -> fields.add(Field.note(mass)));
    return fields;
  }

  private static Field signal(Subject subject, SignalKeys.Type type, int index, Entry signal) {
    String title = Sentences.title(type.name());
    return Field.texts(
            title + " " + (index + 1),
            List.of(signal.get(Keys.NAME), signal.text(StepKeys.NUMBER).orElse("")),
            typed ->
                subject.apply(
                    title,
                    Wiring.rewiring(
                        subject.first(),
                        type,
                        index,
                        typed.get(0).strip(),
                        Figures.parse(typed.get(1)))))
        .explained("The name of this signal in programs, and its number on the controller.")
        .hinted("Name, Number");
  }
}
