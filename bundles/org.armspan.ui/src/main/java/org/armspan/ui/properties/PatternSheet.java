package org.armspan.ui.properties;

import java.util.ArrayList;
import java.util.List;
import org.armspan.base.NumberText;
import org.armspan.cell.Pattern;
import org.armspan.document.edit.PatternEdits;
import org.armspan.document.key.Keys;
import org.armspan.document.key.PatternKeys;
import org.armspan.document.key.ShapeKeys;
import org.armspan.document.key.TargetKeys;
import org.armspan.io.key.Entry;
import org.armspan.ui.forms.Field;

/** The few sizes of a tray or a pallet, from which its places are computed. */
final class PatternSheet {
  private PatternSheet() {}

  static List<Field> of(Subject subject) {
    Entry own = subject.values().get(0);
    KeyRows rows = subject.rows();
    Pattern pattern = subject.session().cell().patterns().get(subject.first().index());
    List<Field> fields = new ArrayList<>(List.of(Field.heading(summaryOf(pattern))));
    fields.addAll(own.has(PatternKeys.GRID) ? tray(rows) : pallet(rows, own));
    if (!own.has(PatternKeys.GIVEN)) {
      List.of(PatternKeys.ORDER, PatternKeys.REVERSE_X, PatternKeys.REVERSE_Y)
          .forEach(key -> fields.add(rows.of(key)));
    }
    fields.add(
        Field.flag(
                "Starts full",
                pattern.isFull(),
                isFull -> subject.change("Starts full", old -> PatternEdits.filled(old, isFull)))
            .explained("Puts a part at each place, so that a loop can empty it from the top."));
    if (pattern.isFull()) {
      fields.addAll(part(subject, own.inner(PatternKeys.HELD)));
    }
    fields.add(Field.heading("Tool"));
    fields.addAll(
        TargetSheet.server(
            subject, List.of(PatternEdits.targetOf(subject.session().draft(), subject.first()))));
    fields.add(rows.of(PatternKeys.TOOL_TURN));
    fields.add(
        rows.triple(PatternKeys.GRIP_POINT, "Grip point")
            .explained(PatternKeys.GRIP_POINT.row().orElseThrow().explanation()));
    fields.add(rows.of(TargetKeys.APPROACH));
    return fields;
  }

  private static String summaryOf(Pattern pattern) {
    return NumberText.count(pattern.places().size(), "place")
        + (pattern.sheets().isEmpty()
            ? ""
            : " and " + NumberText.count(pattern.sheets().size(), "slip sheet"));
  }

  private static List<Field> tray(KeyRows rows) {
    return List.of(
        rows.of(PatternKeys.GRID),
        rows.of(PatternKeys.PITCH),
        rows.of(PatternKeys.LAYER_PITCH),
        rows.of(PatternKeys.LAYERS));
  }

  private static List<Field> pallet(KeyRows rows, Entry own) {
    List<Field> fields =
        new ArrayList<>(
            List.of(
                rows.of(PatternKeys.PALLET),
                rows.of(PatternKeys.CARTON),
                rows.of(PatternKeys.LAYERS)));
    if (own.has(PatternKeys.GIVEN)) {
      fields.add(Field.note("Its layouts are given in the file."));
    } else {
      fields.add(
          rows.choice(PatternKeys.LAYOUT, "Layout", "column", List.of("interlocked"))
              .explained(PatternKeys.LAYOUT.row().orElseThrow().explanation()));
      fields.add(rows.of(PatternKeys.GAP));
    }
    fields.add(rows.of(PatternKeys.OVERHANG));
    fields.addAll(rows.optionalObject(PatternKeys.SHEETS, PatternKeys.SHEET));
    return fields;
  }

  /** A pallet stays full when the last key of its part is cleared. */
  private static List<Field> part(Subject subject, Entry part) {
    KeyRows rows =
        new KeyRows(
            List.of(part),
            (label, change) ->
                subject.change(
                    label,
                    own -> own.with(PatternKeys.HELD, change.apply(own.inner(PatternKeys.HELD)))));
    List<Field> fields = new ArrayList<>();
    ShapeKeys.FORMS.stream()
        .filter(form -> part.has(form) && form.row().isPresent())
        .forEach(form -> fields.add(rows.of(form)));
    List.of(ShapeKeys.KIND, Keys.MASS, Keys.MATERIAL, ShapeKeys.MAX_TILT, ShapeKeys.COLOUR)
        .forEach(key -> fields.add(rows.of(key)));
    return fields;
  }
}
