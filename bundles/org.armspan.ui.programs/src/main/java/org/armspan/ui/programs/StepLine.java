package org.armspan.ui.programs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.armspan.document.edit.Item;
import org.armspan.document.edit.Programming;
import org.armspan.document.edit.StepSlot;
import org.armspan.document.key.Keys;
import org.armspan.document.key.StepKeys;
import org.armspan.io.key.Entry;
import org.armspan.io.key.Key;

/**
 * A line of the Program view.
 *
 * @param depth how many loops, branches and calls it lies in
 * @param next the place of a step that is put just below it
 */
record StepLine(StepPlace place, Entry entry, Role role, int depth, StepSlot next) {
  private static final String INDENT = "    ";

  /** Which line of its step it is. */
  enum Role {
    /** The first line of all, which stands for the program. */
    START,
    STEP,
    /** A loop, a branch or a call with its steps below it. */
    OPEN,
    CLOSED,
    ELSE,
    END
  }

  /**
   * The lines of a program.
   *
   * @param closed the {@link #foldOf folds} whose steps are not listed
   */
  static List<StepLine> of(Entry cell, Item program, Set<Object> closed) {
    StepPlace start = new StepPlace(List.of(), program);
    Lister lister = new Lister(cell, closed, new ArrayList<>());
    lister.lines.add(
        new StepLine(start, program.in(cell), Role.START, 0, StepSlot.startOf(program)));
    lister.addBlock(StepSlot.startOf(program), List.of(), 0);
    return lister.lines;
  }

  private record Lister(Entry cell, Set<Object> closed, List<StepLine> lines) {
    void addBlock(StepSlot block, List<Item> calls, int depth) {
      List<Entry> steps = block.steps(cell);
      for (int i = 0; i < steps.size(); i++) {
        add(new StepPlace(calls, block.at(i).step()), steps.get(i), block.at(i + 1), depth);
      }
    }

    void add(StepPlace place, Entry step, StepSlot after, int depth) {
      List<StepSlot> blocks = StepSlot.within(cell, place.item());
      boolean isCall = step.has(StepKeys.CALLED);
      if (blocks.isEmpty() && !isCall) {
        lines.add(new StepLine(place, step, Role.STEP, depth, after));
      } else if (!closed.isEmpty() && closed.contains(foldOf(step))) {
        lines.add(new StepLine(place, step, Role.CLOSED, depth, after));
      } else if (isCall) {
        lines.add(new StepLine(place, step, Role.OPEN, depth, after));
        Programming.calledBy(cell, place.item())
            .ifPresent(routine -> addBlock(StepSlot.startOf(routine), place.onward(), depth + 1));
      } else {
        for (StepSlot block : blocks) {
          lines.add(
              new StepLine(place, step, block.isInElse() ? Role.ELSE : Role.OPEN, depth, block));
          addBlock(block, place.calls(), depth + 1);
        }
        lines.add(new StepLine(place, step, Role.END, depth, after));
      }
    }
  }

  /**
   * What is remembered of a step that is closed: the routine of a call, and else all that is
   * written in it. Its address would change with each step that is put before it.
   */
  static Object foldOf(Entry step) {
    return step.has(StepKeys.CALLED) ? step.get(StepKeys.CALLED) : step;
  }

  /** Whether it is the first line of its step. */
  boolean isHead() {
    return role != Role.ELSE && role != Role.END;
  }

  boolean isCall() {
    return canFold() && entry.has(StepKeys.CALLED);
  }

  boolean canFold() {
    return role == Role.OPEN || role == Role.CLOSED;
  }

  /** The place of a step that is put just above it. */
  StepSlot previous(Entry cell) {
    if (isHead()) {
      return role == Role.START ? next : StepSlot.before(place.item());
    }
    List<StepSlot> blocks = StepSlot.within(cell, place.item());
    return blocks.get(role == Role.ELSE ? 0 : blocks.size() - 1).end(cell);
  }

  private boolean isInterlock() {
    return role == Role.STEP && entry.get(Keys.INTERLOCK);
  }

  String icon() {
    if (isInterlock()) {
      return "interlock";
    }
    return isHead() ? entry.text(StepKeys.TYPE).orElse("home") : "blank";
  }

  /** The line as plain text, for a screen reader. */
  String text() {
    return INDENT.repeat(depth) + title() + (role == Role.CLOSED ? " ▸" : isCall() ? " ▾" : "");
  }

  String title() {
    return switch (role) {
      case START -> "Start";
      case STEP, OPEN, CLOSED ->
          Programming.numberOf(place.item())
              + "  "
              + Programming.describe(entry).replaceAll("\\R", " ");
      case ELSE -> "Else";
      case END -> "End of " + Programming.numberOf(place.item());
    };
  }

  /** Such as "250 mm/s" and "blend 5 mm". */
  List<String> details() {
    if (isInterlock()) {
      return List.of("added by Interlock");
    }
    return Stream.of(
            detail(StepKeys.SPEED, "%s mm/s"),
            detail(StepKeys.PERCENT, "%s%% speed"),
            detail(StepKeys.BLEND, "blend %s mm"),
            detail(StepKeys.APPROACH, "approach %s mm"),
            detail(StepKeys.RETREAT, "retreat %s mm"),
            detail(StepKeys.TIMEOUT, "timeout %s s"))
        .flatMap(Optional::stream)
        .toList();
  }

  private Optional<String> detail(Key<?> key, String words) {
    return entry.text(key).filter(any -> isHead()).map(words::formatted);
  }
}
