package org.armspan.ui.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.armspan.document.edit.Wiring;
import org.armspan.document.key.Keys;
import org.armspan.document.key.SignalKeys;
import org.armspan.document.key.StepKeys;
import org.armspan.document.signal.SignalTable;
import org.armspan.document.signal.SignalUses;
import org.armspan.io.key.Entry;
import org.armspan.ui.forms.Field;
import org.armspan.ui.forms.Sentences;
import org.armspan.ui.session.Figures;

/** The signals of the cell's list, and the choice of a signal for a step. */
final class SignalSheet {
  private static final String ALL_ROBOTS = "All robots";

  private SignalSheet() {}

  static List<Field> of(Subject subject) {
    List<Field> fields = new ArrayList<>();
    List<SignalKeys.Type> types =
        subject.values().stream().map(own -> own.get(SignalKeys.TYPE)).distinct().toList();
    fields.add(
        Field.choice(
                "Type",
                Optional.of(types.get(0)).filter(any -> types.size() == 1),
                List.of(SignalKeys.Type.values()),
                type -> Sentences.of(type.noun()),
                type ->
                    subject.change(
                        "Type",
                        own ->
                            own.with(SignalKeys.TYPE, type)
                                .without(SignalKeys.BITS)
                                .without(SignalKeys.PROCESS)))
            .explained("Whether the robot sets the signal or reads it, and what it carries."));
    if (subject.items().size() == 1) {
      fields.add(
          Field.text(
                  "Number",
                  subject.common(SignalKeys.NUMBER),
                  typed ->
                      subject.apply(
                          "Number", Wiring.renumbering(subject.first(), Figures.parse(typed))))
              .explained("The signal's number on the controller."));
    }
    if (types.equals(List.of(SignalKeys.Type.GROUP))) {
      fields.add(subject.rows().of(SignalKeys.BITS));
    }
    if (!types.contains(SignalKeys.Type.ANALOGUE)) {
      fields.add(
          subject
              .rows()
              .choice(SignalKeys.PROCESS, "Process", "None", List.of("spot", "arc", "bead"))
              .explained(
                  "The process that the signal belongs to. An output switches it, a group output selects its schedule, and an input reports on it."));
    }
    List<Optional<String>> owners = new ArrayList<>(List.of(Optional.empty()));
    subject.session().cell().robots().forEach(robot -> owners.add(Optional.of(robot.name())));
    fields.add(
        Field.choice(
                "Robot",
                Optional.of(subject.values().get(0).text(Keys.ROBOT)),
                owners,
                owner -> owner.orElse(ALL_ROBOTS),
                owner -> subject.change("Robot", own -> own.with(Keys.ROBOT, owner)))
            .explained("The robot whose controller has this signal."));
    return fields;
  }

  /** The names that some steps can use; nothing unless they all use one type of signal. */
  static List<Field> choice(Subject subject) {
    Entry cell = subject.session().root();
    List<Optional<SignalKeys.Type>> types =
        subject.values().stream().map(SignalUses::typeOf).distinct().toList();
    if (types.size() > 1 || types.get(0).isEmpty()) {
      return List.of();
    }
    List<String> names =
        SignalTable.of(cell, subject.first().outermost().in(cell))
            .names(types.get(0).orElseThrow());
    String present = subject.common(StepKeys.SIGNAL);
    Field choice =
        Field.choice(
                "Named signal",
                Optional.of(present).filter(names::contains),
                names,
                name -> name,
                name -> subject.apply("Signal", Wiring.using(subject.items(), name)))
            .explained(
                "A signal of the cell, of a tool or of a piece of equipment. Choosing one fills in its number.");
    return names.isEmpty() ? List.of() : List.of(choice);
  }
}
