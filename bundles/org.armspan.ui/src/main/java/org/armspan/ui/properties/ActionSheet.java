package org.armspan.ui.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.armspan.cell.Program;
import org.armspan.cell.Tool;
import org.armspan.document.edit.Programming;
import org.armspan.document.key.SignalKeys;
import org.armspan.document.key.StepKeys;
import org.armspan.document.signal.SignalTable;
import org.armspan.io.key.Amount;
import org.armspan.io.key.Entry;
import org.armspan.io.key.Key;
import org.armspan.ui.forms.Field;

/** The rows of triggers, tool steps and a seam's process that their keys alone do not give. */
final class ActionSheet {
  private static final String BEFORE_END = "Before the end";
  private static final String AFTER_START = "After the start";
  private static final String NOTHING = "None";

  private ActionSheet() {}

  static List<Field> of(Subject subject) {
    return switch (subject.common(StepKeys.TYPE)) {
      case "trigger" -> List.of(end(subject));
      case "tool" -> List.of(tool(subject));
      case "seam" -> process(subject);
      case "code" ->
          List.of(
              Field.note(
                  "Unchecked: Armspan takes this code to move nothing, switch nothing and take no time."));
      default -> List.of();
    };
  }

  private static Field end(Subject subject) {
    return Field.choice(
            "Switches",
            Field.common(
                subject.values(), own -> own.has(StepKeys.AFTER_START) ? AFTER_START : BEFORE_END),
            List.of(BEFORE_END, AFTER_START),
            chosen ->
                subject.change(
                    "Trigger",
                    own ->
                        own.without(StepKeys.AFTER_START)
                            .without(StepKeys.BEFORE_END)
                            .with(
                                chosen.equals(AFTER_START)
                                    ? StepKeys.AFTER_START
                                    : StepKeys.BEFORE_END,
                                own.find(StepKeys.AFTER_START)
                                    .orElseGet(() -> own.get(StepKeys.BEFORE_END)))))
        .explained("From which end of the next move's line, arc or seam the distance is measured.");
  }

  private static Program programOf(Subject subject) {
    return subject.session().cell().programs().get(subject.first().outermost().index());
  }

  private static Field tool(Subject subject) {
    return Field.choice(
            "Tool",
            subject.common(StepKeys.NEW_TOOL),
            subject.session().cell().robot(programOf(subject).robot()).tools().stream()
                .filter(tool -> tool.stationary().isEmpty())
                .map(Tool::name)
                .toList(),
            name -> subject.change("Tool", own -> own.with(StepKeys.NEW_TOOL, name)))
        .explained("The tool that the robot has from this step on.");
  }

  private static List<Field> process(Subject subject) {
    List<String> routines =
        Programming.callableFrom(subject.session().cell(), subject.first().outermost());
    List<Field> fields = new ArrayList<>();
    fields.add(
        Field.choice(
                "Process",
                Field.common(subject.values(), own -> own.text(StepKeys.PROCESS).orElse(NOTHING)),
                List.of(NOTHING, "arc", "bead"),
                chosen -> subject.change("Process", own -> withProcess(own, chosen)))
            .explained("What the tool does along the seam: an arc weld, or a dispensed bead."));
    if (subject.values().stream().noneMatch(own -> own.has(StepKeys.PROCESS))) {
      fields.addAll(routines(subject, routines));
    }
    Entry cell = subject.session().root();
    SignalTable signals = SignalTable.of(cell, subject.first().outermost().in(cell));
    KeyRows data = subject.rows().inside(StepKeys.DATA);
    Stream.of(SignalKeys.Type.GROUP, SignalKeys.Type.ANALOGUE)
        .flatMap(type -> signals.names(type).stream())
        .forEach(
            name ->
                fields.add(
                    data.of(
                        Key.of(name, Amount.NUMBER)
                            .row(
                                name,
                                "The value that this signal is set to before the seam starts."))));
    return fields;
  }

  private static Entry withProcess(Entry seam, String chosen) {
    return chosen.equals(NOTHING)
        ? seam.without(StepKeys.PROCESS)
            .without(StepKeys.SCHEDULE)
            .without(StepKeys.START_SECONDS)
            .without(StepKeys.END_SECONDS)
        : seam.withText(StepKeys.PROCESS, chosen)
            .without(StepKeys.AT_START)
            .without(StepKeys.AT_END);
  }

  private static List<Field> routines(Subject subject, List<String> routines) {
    List<Field> fields = new ArrayList<>();
    fields.add(
        subject
            .rows()
            .choice(StepKeys.AT_START, "At its start", NOTHING, routines)
            .explained("A program to run at the first target, such as one that strikes the arc."));
    fields.add(
        subject
            .rows()
            .choice(StepKeys.AT_END, "At its end", NOTHING, routines)
            .explained("A program to run at the last target, before the retreat."));
    return fields;
  }
}
