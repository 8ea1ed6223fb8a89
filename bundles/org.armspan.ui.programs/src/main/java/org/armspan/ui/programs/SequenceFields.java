package org.armspan.ui.programs;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.armspan.document.draft.Draft;
import org.armspan.document.edit.Mentions;
import org.armspan.document.edit.Programming;
import org.armspan.document.edit.SequenceEdits;
import org.armspan.document.key.Keys;
import org.armspan.document.key.SequenceKeys;
import org.armspan.document.key.StepKeys;
import org.armspan.io.InputException;
import org.armspan.io.key.Entry;
import org.armspan.io.key.Key;
import org.armspan.ui.forms.Field;
import org.armspan.ui.session.Figures;

/** A group's sequence as the rows of a form. What the rows do not show stays as the file has it. */
final class SequenceFields {
  private static final String NOTHING = "Nothing";
  private static final String SPOT = "Spot weld";
  private static final String WAIT = "Wait";
  private static final String CALL = "Call a routine";
  private static final String OTHER = "The steps in the cell file";

  private final Draft draft;
  private Entry sequence;

  SequenceFields(Draft draft, String group) {
    this.draft = draft;
    sequence = SequenceEdits.of(draft.root(), group);
  }

  Entry sequence() {
    return sequence;
  }

  List<Field> fields() {
    List<Field> fields = new ArrayList<>();
    fields.add(
        Field.suggestion(
                "Group",
                sequence.get(Keys.GROUP),
                SequenceEdits.groups(draft),
                name -> sequence = SequenceEdits.of(draft.root(), name))
            .explained(
                "The group whose targets are the spots or holes. If there are only seams, give any name."));
    fields.add(
        names(
                "Robots",
                sequence.texts(SequenceKeys.ROBOTS),
                names -> sequence = sequence.withList(SequenceKeys.ROBOTS, names))
            .explained("The names of the robots that share the work, with commas.")
            .hinted("All"));
    fields.add(length("Approach (mm)", StepKeys.APPROACH));
    fields.add(length("Retreat (mm)", StepKeys.RETREAT));
    fields.addAll(work());
    List<Entry> seams = sequence.each(SequenceKeys.SEAMS);
    fields.add(
        names(
                "Seams",
                seams.stream().map(seam -> seam.get(Keys.GROUP)).distinct().toList(),
                this::setSeams)
            .explained("The groups of targets that are seams to be done too, with commas.")
            .hinted("None"));
    fields.add(
        Field.text(
                "Seam speed (mm/s)",
                seams.isEmpty()
                    ? ""
                    : Field.common(seams, seam -> seam.text(StepKeys.SPEED).orElse("")),
                typed -> {
                  double[] speed = numberIn(typed);
                  sequence =
                      sequence.changingEach(
                          SequenceKeys.SEAMS, seam -> seam.withNumbers(StepKeys.SPEED, speed));
                })
            .explained("The speed of the tool along every seam.")
            .hinted("Default (each its own, or 250)"));
    for (int rule = 0; rule <= sequence.each(SequenceKeys.PRECEDENCES).size(); rule++) {
      fields.add(precedence(rule));
    }
    return fields;
  }

  private static Field.Unexplained names(
      String label, List<String> names, Field.Setter<List<String>> setter) {
    return Field.text(
        label, String.join(", ", names), typed -> setter.set(Mentions.namesIn(typed)));
  }

  private static double[] numberIn(String typed) throws InputException {
    return typed.isEmpty() ? new double[0] : new double[] {Figures.parse(typed)};
  }

  /** The seams follow, so that one row serves for all the work. */
  private Field length(String label, Key<Double> key) {
    return Field.text(
            label,
            sequence.text(key).orElse(""),
            typed -> {
              double[] length = numberIn(typed);
              sequence =
                  sequence
                      .withNumbers(key, length)
                      .changingEach(SequenceKeys.SEAMS, seam -> seam.withNumbers(key, length));
            })
        .explained(
            "The length of the straight move along the tool's axis, into each target or out of it.")
        .hinted("Default (the target's room for approach)");
  }

  private List<Field> work() {
    List<Entry> steps = sequence.each(SequenceKeys.WORK);
    String kind = kindOf(steps);
    List<String> kinds = new ArrayList<>(List.of(NOTHING, SPOT, WAIT));
    if (!draft.cell().programs().isEmpty()) {
      kinds.add(CALL);
    }
    if (!kinds.contains(kind)) {
      kinds.add(kind);
    }
    Field choice =
        Field.choice("At each target", kind, kinds, chosen -> setWork(chosen, kind))
            .explained("What the robot does when it has arrived at a target.");
    if (kind.equals(CALL)) {
      return List.of(
          choice,
          names(
                  "Routines",
                  steps.stream().map(step -> step.get(StepKeys.CALLED)).toList(),
                  this::setRoutines)
              .explained("The programs to call at each target, with commas: one for each robot."));
    } else if (kind.equals(SPOT) || kind.equals(WAIT)) {
      return List.of(
          choice,
          Field.text(
                  "Seconds",
                  steps.get(0).text(StepKeys.SECONDS).orElse(""),
                  typed -> {
                    double[] seconds = numberIn(typed);
                    sequence =
                        sequence.changingEach(
                            SequenceKeys.WORK, step -> step.withNumbers(StepKeys.SECONDS, seconds));
                  })
              .explained("How long the work at each target takes.")
              .hinted("Default (0.7 s for a spot weld)"));
    }
    return List.of(choice, Field.note(""));
  }

  private static String kindOf(List<Entry> steps) {
    if (steps.isEmpty()) {
      return NOTHING;
    } else if (steps.stream().allMatch(step -> step.has(StepKeys.CALLED))) {
      return CALL;
    }
    Map<StepKeys.Type, String> kinds = Map.of(StepKeys.Type.SPOT, SPOT, StepKeys.Type.WAIT, WAIT);
    return steps.size() > 1 ? OTHER : kinds.getOrDefault(steps.get(0).get(StepKeys.TYPE), OTHER);
  }

  private void setWork(String kind, String old) {
    switch (kind.equals(old) ? OTHER : kind) {
      case NOTHING -> sequence = sequence.without(SequenceKeys.WORK);
      case SPOT ->
          sequence =
              sequence.with(SequenceKeys.WORK, List.of(Programming.step(StepKeys.Type.SPOT)));
      case WAIT ->
          sequence =
              sequence.with(
                  SequenceKeys.WORK,
                  List.of(Programming.step(StepKeys.Type.WAIT).with(StepKeys.SECONDS, 1.0)));
      case CALL ->
          setRoutines(
              List.of(draft.cell().programs().get(draft.cell().programs().size() - 1).name()));
      default -> {
        // The steps stay as they are.
      }
    }
  }

  private void setRoutines(List<String> names) {
    sequence =
        sequence.withList(
            SequenceKeys.WORK,
            names.stream()
                .map(name -> Programming.step(StepKeys.Type.CALL).with(StepKeys.CALLED, name))
                .toList());
  }

  /** A new seam is like the first, but may run either way. */
  private void setSeams(List<String> groups) {
    List<Entry> old = sequence.each(SequenceKeys.SEAMS);
    Entry model =
        old.isEmpty()
            ? Programming.step(StepKeys.Type.SEAM)
                .withSame(StepKeys.APPROACH, sequence)
                .withSame(StepKeys.RETREAT, sequence)
            : old.get(0).without(StepKeys.REVERSED).without(Key.NOTE);
    List<Entry> seams = new ArrayList<>();
    for (String group : new LinkedHashSet<>(groups)) {
      List<Entry> own = old.stream().filter(seam -> seam.get(Keys.GROUP).equals(group)).toList();
      seams.addAll(own.isEmpty() ? List.of(model.with(Keys.GROUP, group)) : own);
    }
    sequence = sequence.withList(SequenceKeys.SEAMS, seams);
  }

  /** The row after the last adds one, and a row that is emptied goes. */
  private Field precedence(int index) {
    List<Entry> rules = new ArrayList<>(sequence.each(SequenceKeys.PRECEDENCES));
    rules.add(Entry.EMPTY);
    List<String> sides =
        Stream.of(SequenceKeys.FIRST, SequenceKeys.THEN)
            .map(side -> String.join(", ", rules.get(index).texts(side)))
            .toList();
    return Field.texts(
            "Do first, then",
            sides,
            typed -> {
              rules.set(
                  index,
                  rules
                      .get(index)
                      .withList(SequenceKeys.FIRST, Mentions.namesIn(typed.get(0)))
                      .withList(SequenceKeys.THEN, Mentions.namesIn(typed.get(1))));
              rules.removeIf(rule -> !rule.has(SequenceKeys.FIRST) && !rule.has(SequenceKeys.THEN));
              sequence = sequence.withList(SequenceKeys.PRECEDENCES, rules);
            })
        .explained(
            "Names of targets or seams, with commas. Those on the left are done before those on the right. An empty side means all others.");
  }
}
