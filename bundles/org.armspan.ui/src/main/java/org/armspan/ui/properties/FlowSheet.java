package org.armspan.ui.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.armspan.cell.Pattern;
import org.armspan.document.edit.Item;
import org.armspan.document.edit.PatternEdits;
import org.armspan.document.edit.Programming;
import org.armspan.document.edit.Renaming;
import org.armspan.document.key.StepKeys;
import org.armspan.io.key.Entry;
import org.armspan.ui.forms.Field;
import org.armspan.ui.session.CellSession;

/**
 * The forms of counts, loops, calls and branches, whose keys depend on each other or name things.
 */
final class FlowSheet {
  private static final String INPUT = "An input";
  private static final String COUNTER = "A counter";
  private static final String ADDS = "Add to it";
  private static final String SETS = "Set it";

  private FlowSheet() {}

  /** Empty unless the steps are all of one of these types. */
  static List<Field> of(Subject subject) {
    return switch (subject.common(StepKeys.TYPE)) {
      case "count" -> count(subject);
      case "call" -> call(subject);
      case "repeat" -> loop(subject);
      case "if" -> branch(subject);
      default -> List.of();
    };
  }

  private static List<Field> count(Subject subject) {
    String does = Field.common(subject.values(), own -> own.has(StepKeys.ADD) ? ADDS : SETS);
    List<Field> fields = new ArrayList<>(List.of(counter(subject)));
    fields.add(
        Field.choice(
                "Action",
                does,
                List.of(ADDS, SETS),
                chosen -> subject.change("Action", own -> counting(own, chosen.equals(ADDS))))
            .explained("Whether the step adds a number to the counter, or sets it to one."));
    if (!does.isEmpty()) {
      fields.add(subject.rows().required(does.equals(ADDS) ? StepKeys.ADD : StepKeys.SET));
    }
    fields.add(Field.note("A counter begins at zero, and keeps its value from run to run."));
    return fields;
  }

  private static Entry counting(Entry count, boolean adds) {
    if (count.has(StepKeys.ADD) == adds) {
      return count;
    }
    return adds
        ? count.without(StepKeys.SET).with(StepKeys.ADD, 1.0)
        : count.without(StepKeys.ADD).with(StepKeys.SET, 0.0);
  }

  private static Field counter(Subject subject) {
    return Field.suggestion(
            "Counter",
            subject.common(StepKeys.COUNTER),
            Programming.counters(subject.session().cell()),
            name -> subject.change("Counter", own -> own.with(StepKeys.COUNTER, name)))
        .explained("The name of the counter. A new name makes a new counter.");
  }

  private static List<Field> loop(Subject subject) {
    List<Field> fields = new ArrayList<>();
    boolean walks = subject.values().stream().allMatch(own -> own.has(StepKeys.OVER));
    fields.add(
        walks
            ? subject.rows().of(StepKeys.TIMES).hinted("Once for each place")
            : subject.rows().required(StepKeys.TIMES));
    for (String pattern : patternsOf(subject)) {
      fields.add(
          Field.flag(
                  "Steps through " + pattern,
                  subject.values().stream()
                      .allMatch(own -> own.texts(StepKeys.OVER).contains(pattern)),
                  on -> subject.change("Patterns", own -> PatternEdits.walking(own, pattern, on)))
              .explained(
                  "In each round of the loop, a move to this tray or pallet goes to its next place."));
    }
    return fields;
  }

  static List<String> patternsOf(Subject subject) {
    return subject.session().cell().patterns().stream().map(Pattern::name).toList();
  }

  private static List<Field> call(Subject subject) {
    CellSession session = subject.session();
    List<Field> fields = new ArrayList<>();
    fields.add(
        Field.choice(
                "Program",
                subject.common(StepKeys.CALLED),
                Programming.callableFrom(session.cell(), subject.first().outermost()),
                name -> subject.change("Program", own -> own.with(StepKeys.CALLED, name)))
            .explained("The program that is run, after which this one goes on."));
    if (!patternsOf(subject).isEmpty()) {
      fields.add(
          subject
              .rows()
              .choice(
                  StepKeys.SHEET_OF,
                  "Only for slip sheets of",
                  "Always called",
                  patternsOf(subject))
              .explained("Runs only where a slip sheet comes before the present place."));
    }
    Optional<Item> called = Programming.calledBy(session.root(), subject.first());
    if (subject.items().size() == 1 && called.isPresent()) {
      fields.add(
          Field.text(
                  "Rename it to",
                  subject.common(StepKeys.CALLED),
                  name -> session.document().apply("Rename", Renaming.of(called.get(), name)))
              .explained("Renames the called program, here and in every other call of it."));
      fields.add(
          Field.buttons(
              "",
              List.of("Go to the Program"),
              pressed -> session.document().select(List.of(called.get()))));
    }
    return fields;
  }

  private static List<Field> branch(Subject subject) {
    String asks = Field.common(subject.values(), own -> own.has(StepKeys.ON) ? INPUT : COUNTER);
    List<Field> fields = new ArrayList<>();
    fields.add(
        Field.choice(
                "Decided by",
                asks,
                List.of(INPUT, COUNTER),
                chosen ->
                    subject.apply(
                        "Condition", Programming.asking(subject.items(), chosen.equals(INPUT))))
            .explained("What decides which arm of the branch is run."));
    KeyRows rows = subject.rows();
    if (asks.equals(COUNTER)) {
      fields.addAll(List.of(counter(subject), rows.required(StepKeys.AT_LEAST)));
    } else if (asks.equals(INPUT)) {
      fields.addAll(SignalSheet.choice(subject));
      fields.addAll(
          List.of(
              rows.of(StepKeys.NUMBER),
              rows.of(StepKeys.SIGNAL),
              rows.of(StepKeys.ON),
              rows.of(StepKeys.TIMEOUT).hinted("None (no waiting)")));
    }
    return fields;
  }
}
