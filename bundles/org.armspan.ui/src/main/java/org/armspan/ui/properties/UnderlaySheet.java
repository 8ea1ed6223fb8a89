package org.armspan.ui.properties;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.armspan.base.NumberText;
import org.armspan.document.draft.Underlay;
import org.armspan.document.key.UnderlayKeys;
import org.armspan.io.dxf.FloorPlan;
import org.armspan.io.key.Entry;
import org.armspan.kinematics.Vector3;
import org.armspan.ui.drawings.FloorPlans;
import org.armspan.ui.drawings.UnderlayWizard;
import org.armspan.ui.forms.Field;
import org.armspan.ui.forms.Sentences;
import org.armspan.ui.session.CellSession;

/** The fields of a floor plan. */
final class UnderlaySheet {
  private static final int LONGEST_LABEL = 14;

  private UnderlaySheet() {}

  static List<Field> of(Subject subject) {
    CellSession session = subject.session();
    Entry entry = subject.first().in(session.root());
    Underlay underlay = Underlay.of(session.draft().file(), entry);
    List<String> units = UnderlayWizard.UNITS;
    List<Field> fields = new ArrayList<>(subject.rows().of(UnderlayKeys.ALL));
    fields.add(
        subject
            .rows()
            .choice(UnderlayKeys.UNIT, "Unit", units.get(0), units.subList(1, units.size()))
            .explained("The unit of the drawing's numbers."));
    UnaryOperator<Entry> filled =
        own ->
            own.withNumbers(
                UnderlayKeys.ORIGIN, Arrays.copyOf(own.numbers(UnderlayKeys.ORIGIN), 2));
    fields.add(
        Field.numbers(
                "Origin",
                List.of(filled.apply(entry).numbers(UnderlayKeys.ORIGIN)),
                3,
                change ->
                    subject.change(
                        "Origin",
                        own ->
                            own.withNumbers(
                                UnderlayKeys.ORIGIN,
                                change.apply(filled.apply(own).numbers(UnderlayKeys.ORIGIN)))))
            .explained(
                "The x and y of the drawing's point that lies at the position above, in millimetres."));
    Optional<FloorPlans.Reading> reading = FloorPlans.of(session).readingOf(underlay);
    Optional<FloorPlan> plan = reading.flatMap(FloorPlans.Reading::plan);
    if (plan.isPresent()) {
      fields.addAll(ofPlan(subject, underlay, plan.get()));
    } else {
      fields.add(Field.note(reading.map(FloorPlans.Reading::fault).orElse("Reading the drawing…")));
    }
    return fields;
  }

  private static List<Field> ofPlan(Subject subject, Underlay underlay, FloorPlan plan) {
    List<Field> fields = new ArrayList<>();
    fields.add(
        Field.buttons(
            "",
            List.of("Use Its Middle"),
            pressed -> subject.change("Origin", own -> UnderlayWizard.centred(own, plan))));
    Vector3 size = plan.size();
    fields.add(
        Field.note(
            "The drawing is %s m by %s m."
                .formatted(NumberText.brief(size.x(), 3), NumberText.brief(size.y(), 3))));
    underlay.notesOn(plan).forEach(note -> fields.add(Field.note(Sentences.of(note))));
    fields.add(Field.heading("Layers"));
    for (String layer : plan.layers()) {
      List<String> others =
          underlay.hiddenLayers().stream().filter(each -> !each.equalsIgnoreCase(layer)).toList();
      fields.add(
          Field.flag(
                  labelOf(layer),
                  others.size() == underlay.hiddenLayers().size(),
                  shown ->
                      subject.change(
                          "Layers",
                          own ->
                              own.withList(
                                  UnderlayKeys.HIDDEN_LAYERS,
                                  shown
                                      ? others
                                      : Stream.concat(others.stream(), Stream.of(layer)).toList())))
              .explained("Shows the layer " + layer + "."));
    }
    return fields;
  }

  /** A long label would leave no room for the boxes. Long names usually share their start. */
  private static String labelOf(String layer) {
    return layer.length() <= LONGEST_LABEL
        ? layer
        : "…" + layer.substring(layer.length() - LONGEST_LABEL + 1);
  }
}
