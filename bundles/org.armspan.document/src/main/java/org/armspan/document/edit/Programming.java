package org.armspan.document.edit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.armspan.base.NumberText;
import org.armspan.cell.Cell;
import org.armspan.cell.Program;
import org.armspan.cell.RunStep;
import org.armspan.cell.Step;
import org.armspan.cell.Target;
import org.armspan.document.draft.Draft;
import org.armspan.document.key.Keys;
import org.armspan.document.key.StepKeys;
import org.armspan.io.InputException;
import org.armspan.io.key.Entry;
import org.armspan.io.key.Key;
import org.armspan.io.text.Wording;

/** The edits of a program's steps. Each selects the steps that it adds or moves. */
public final class Programming {

  private Programming() {}

  /** Adds a program without steps. */
  public static Edit program(String robot) {
    return Adding.of(Kind.PROGRAM, Stock.named("program-1").with(Keys.ROBOT, robot));
  }

  /** The step of a program at a place, from zero. */
  public static Item stepOf(Item program, int index) {
    return StepSlot.startOf(program).at(index).step();
  }

  /** Where a step that a program runs is written. */
  public static Item stepOf(Cell cell, String program, RunStep run) {
    Optional<RunStep> flow = run.outer();
    if (flow.isEmpty() || flow.get().step() instanceof Step.Call) {
      String owner = flow.map(call -> ((Step.Call) call.step()).program()).orElse(program);
      int index = cell.programs().stream().map(Program::name).toList().indexOf(owner);
      return stepOf(Item.of(Kind.PROGRAM, index), run.index());
    }
    Key<?> block =
        flow.get().step() instanceof Step.Branch
            ? run.pass() == 0 ? StepKeys.THEN : StepKeys.ELSE
            : StepKeys.STEPS;
    return new StepSlot(stepOf(cell, program, flow.get()).at().then(block.name()), run.index())
        .step();
  }

  /** Where a step is written in its program, such as {@code 3}, {@code 3.1} or {@code 3.else.1}. */
  public static String numberOf(Item step) {
    StepSlot slot = StepSlot.before(step);
    Item owner = slot.owner();
    String prefix = owner.kind() == Kind.STEP ? numberOf(owner) + "." : "";
    return prefix + (slot.isInElse() ? "else." : "") + (step.index() + 1);
  }

  /** The program that a step calls; empty for any other step. */
  public static Optional<Item> calledBy(Entry cell, Item step) {
    return step.in(cell)
        .text(StepKeys.CALLED)
        .flatMap(name -> Item.named(cell, Kind.PROGRAM, name));
  }

  /** The programs that a program may call: those of its robot that do not lead back to it. */
  public static List<String> callableFrom(Cell cell, Item program) {
    Program caller = cell.programs().get(program.index());
    Set<String> barred = new HashSet<>(Set.of(caller.name()));
    for (boolean more = true; more; ) {
      more = false;
      for (Program other : cell.programs()) {
        more |=
            other
                    .writtenSteps()
                    .anyMatch(
                        step -> callsOf(step).anyMatch(call -> barred.contains(call.program())))
                && barred.add(other.name());
      }
    }
    return cell.programs().stream()
        .filter(other -> other.robot().equals(caller.robot()) && !barred.contains(other.name()))
        .map(Program::name)
        .toList();
  }

  private static Stream<Step.Call> callsOf(Step step) {
    if (step instanceof Step.Seam seam) {
      return seam.process().calls();
    }
    return step instanceof Step.Call call ? Stream.of(call) : Stream.empty();
  }

  /** The names of the counters that the programs change. */
  public static List<String> counters(Cell cell) {
    return cell.programs().stream()
        .flatMap(Program::writtenSteps)
        .flatMap(
            step -> step instanceof Step.Count count ? Stream.of(count.counter()) : Stream.of())
        .distinct()
        .toList();
  }

  /** The counter that a new step names: the first that the cell has, if it has any. */
  public static String someCounter(Cell cell) {
    return counters(cell).stream().findFirst().orElse("parts");
  }

  /** Makes branches ask an input, or else a counter. They keep their arms. */
  public static Edit asking(List<Item> branches, boolean input) {
    return draft ->
        Edit.ofEach(
                branches,
                own -> own.has(StepKeys.ON) == input ? own : askingOther(own, draft.cell()))
            .applyTo(draft);
  }

  private static Entry askingOther(Entry branch, Cell cell) {
    if (!branch.has(StepKeys.ON)) {
      return branch
          .without(StepKeys.COUNTER)
          .without(StepKeys.AT_LEAST)
          .with(StepKeys.NUMBER, 1.0)
          .with(StepKeys.ON, true);
    }
    return branch
        .without(StepKeys.NUMBER)
        .without(StepKeys.SIGNAL)
        .without(StepKeys.ON)
        .without(StepKeys.TIMEOUT)
        .with(StepKeys.COUNTER, someCounter(cell))
        .with(StepKeys.AT_LEAST, 1.0);
  }

  /** A step of a type, as yet without what that type needs. */
  public static Entry step(StepKeys.Type type) {
    return Entry.EMPTY.with(StepKeys.TYPE, type);
  }

  /** Puts steps in a program. */
  public static Edit insert(StepSlot slot, List<Entry> steps) {
    return draft -> inserted(draft.root(), slot, steps);
  }

  /** A move to each of some targets; a circular one takes them in pairs, as its via and its end. */
  public static List<Entry> moves(Step.MoveType type, List<String> targets) throws InputException {
    Entry move = step(StepKeys.Type.valueOf(type.name()));
    if (type != Step.MoveType.CIRCULAR) {
      return targets.stream().map(name -> move.with(StepKeys.TARGET, name)).toList();
    } else if (targets.size() % 2 != 0) {
      throw new InputException("select two targets: the one that the arc passes, then its end");
    }
    return IntStream.range(0, targets.size() / 2)
        .mapToObj(
            i ->
                move.with(StepKeys.TARGET, targets.get(2 * i + 1))
                    .with(StepKeys.VIA, targets.get(2 * i)))
        .toList();
  }

  /** Whether a step is a move to one target. */
  public static boolean isMove(Entry step) {
    return step.get(StepKeys.TYPE).keys() == StepKeys.MOVE;
  }

  /**
   * Gives moves another path. One that becomes circular passes the target before its own in the
   * cell's list, until the user chooses.
   */
  public static Edit retype(List<Item> moves, Step.MoveType type) {
    return draft ->
        Edit.ofEach(
                moves,
                own ->
                    (type == Step.MoveType.JOINT || type == Step.MoveType.FREE
                            ? own
                            : own.without(StepKeys.PERCENT))
                        .with(StepKeys.TYPE, StepKeys.Type.valueOf(type.name()))
                        .with(
                            StepKeys.VIA,
                            own.text(StepKeys.VIA)
                                .or(
                                    () ->
                                        neighbour(
                                            draft.cell(), own.text(StepKeys.TARGET).orElse("")))
                                .filter(any -> type == Step.MoveType.CIRCULAR)))
            .applyTo(draft);
  }

  /** The targets that a program's robot serves. */
  public static List<Target> targetsFor(Draft draft, Item program) {
    Cell cell = draft.cell();
    String robot = cell.programs().get(program.index()).robot();
    return cell.targets().stream()
        .filter(each -> cell.robotFor(each).name().equals(robot))
        .toList();
  }

  /** A step in a few words, such as "Linear to pick". */
  public static String describe(Entry step) {
    String type = step.text(StepKeys.TYPE).orElseThrow();
    String title = type.substring(0, 1).toUpperCase(Locale.ROOT) + type.substring(1);
    return switch (step.get(StepKeys.TYPE)) {
      case SEAM ->
          "Seam "
              + step.text(Keys.GROUP).orElse("")
              + step.text(StepKeys.PROCESS).map(", "::concat).orElse("");
      case SPOT -> "Spot weld, schedule " + step.text(StepKeys.SCHEDULE).orElse("1");
      case WAIT -> "Wait " + step.text(StepKeys.SECONDS).orElse("") + " s";
      case OUTPUT -> "Output " + signalOf(step);
      case PULSE -> "Pulse " + nameOf(step);
      case TRIGGER ->
          "Switch "
              + signalOf(step)
              + step.text(StepKeys.AFTER_START)
                  .map(way -> " after " + way + " mm")
                  .orElseGet(
                      () -> " " + step.text(StepKeys.BEFORE_END).orElse("") + " mm before the end");
      case GROUP, ANALOGUE ->
          title + " " + nameOf(step) + " = " + step.text(StepKeys.VALUE).orElse("");
      case TOOL -> "Change to " + step.text(StepKeys.NEW_TOOL).orElse("");
      case CODE -> "Unchecked: " + step.text(StepKeys.TEXT).orElse("").replaceAll("\\s+", " ");
      case INPUT -> "Wait for " + inputOf(step);
      case COUNT ->
          step.text(StepKeys.COUNTER).orElse("")
              + step.text(StepKeys.ADD)
                  .map(" + "::concat)
                  .orElseGet(() -> " = " + step.text(StepKeys.SET).orElse(""));
      case REPEAT -> describeLoop(step);
      case CALL ->
          "Call "
              + step.text(StepKeys.CALLED).orElse("")
              + step.text(StepKeys.SHEET_OF).map(" for a sheet of "::concat).orElse("");
      case IF ->
          "If "
              + step.text(StepKeys.COUNTER)
                  .map(counter -> counter + " ≥ " + step.text(StepKeys.AT_LEAST).orElse(""))
                  .orElseGet(() -> inputOf(step));
      case COMMENT -> step.text(StepKeys.TEXT).orElse("").replaceAll("\\s+", " ");
      case GRIP -> "Grip " + step.text(StepKeys.PART).orElse("");
      case RELEASE -> title;
      case HOME -> "Move home";
      case JOINT, LINEAR, CIRCULAR, FREE ->
          title
              + " to "
              + step.text(StepKeys.TARGET).orElse("")
              + step.text(StepKeys.VIA).map(via -> " via " + via).orElse("")
              + (step.has(StepKeys.OFFSET) || step.has(StepKeys.TOOL_OFFSET) ? ", offset" : "");
    };
  }

  private static String describeLoop(Entry loop) {
    List<String> over = loop.texts(StepKeys.OVER);
    return "Repeat"
        + loop.find(StepKeys.TIMES)
            .map(times -> " " + NumberText.count(times.intValue(), "time"))
            .orElse("")
        + (over.isEmpty() ? "" : " over " + Wording.list(over));
  }

  private static String nameOf(Entry step) {
    return step.text(StepKeys.SIGNAL).or(() -> step.text(StepKeys.NUMBER)).orElse("");
  }

  private static String inputOf(Entry step) {
    return (step.has(StepKeys.SIGNAL) ? "" : "input ") + signalOf(step);
  }

  private static String signalOf(Entry step) {
    return nameOf(step) + (step.text(StepKeys.ON).equals(Optional.of("true")) ? " on" : " off");
  }

  /**
   * Puts steps at a cursor, or else after the last selected one or at the end of the selected
   * program. A loop or a branch that is pasted on itself comes after itself, not within.
   */
  static Edit.Result pasted(
      Entry cell, List<Entry> steps, List<Item> selection, Optional<StepSlot> cursor)
      throws InputException {
    List<Item> selected = selection.stream().filter(item -> item.kind() == Kind.STEP).toList();
    StepSlot slot =
        cursor
            .filter(at -> !selected.contains(at.owner()) || !steps.contains(at.owner().in(cell)))
            .or(() -> Optional.of(selected).filter(any -> !any.isEmpty()).map(StepSlot::after))
            .or(
                () ->
                    selection.stream()
                        .filter(item -> item.kind() == Kind.PROGRAM)
                        .findFirst()
                        .map(program -> StepSlot.startOf(program).end(cell)))
            .orElseThrow(
                () -> new InputException("select the step that these are to follow first"));
    return inserted(cell, slot, steps);
  }

  private static Optional<String> neighbour(Cell cell, String target) {
    List<String> names = cell.targets().stream().map(Target::name).toList();
    int index = names.indexOf(target);
    return Optional.of(names.get(index > 0 ? index - 1 : names.size() - 1));
  }

  static Edit.Result inserted(Entry cell, StepSlot slot, List<Entry> steps) {
    List<Entry> all = new ArrayList<>(slot.steps(cell));
    all.addAll(slot.index(), steps);
    return new Edit.Result(
        slot.withSteps(cell, all),
        IntStream.range(0, steps.size()).mapToObj(i -> slot.at(slot.index() + i).step()).toList());
  }
}
