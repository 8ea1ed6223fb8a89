package org.armspan.app.program;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.armspan.base.NumberText;
import org.armspan.cell.RunStep;
import org.armspan.cell.Step;
import org.armspan.document.draft.Draft;
import org.armspan.document.edit.Edit;
import org.armspan.document.edit.Item;
import org.armspan.document.edit.Programming;
import org.armspan.document.key.CellKeys;
import org.armspan.document.key.StepKeys;
import org.armspan.io.InputException;
import org.armspan.io.key.Entry;
import org.armspan.io.key.Key;
import org.armspan.kinematics.Vector3;
import org.armspan.motion.constraint.FaultCause;
import org.armspan.motion.problem.PlanningOptions;
import org.armspan.plugins.Extensions;
import org.armspan.simulation.Alternative;
import org.armspan.simulation.Fault;
import org.armspan.simulation.Timeline;

/** Finds changes to a program's moves that end one of its faults, and bring no other. */
public final class ProgramFixes {
  /** In metres: the usual lift of a part, and then a higher and a lower one. */
  private static final List<Double> LIFTS = List.of(0.1, 0.3, 0.02);

  /** Another path does not mend these, though it might hide them by taking longer. */
  private static final Set<FaultCause> NOT_OF_A_PATH =
      EnumSet.of(FaultCause.SIGNAL, FaultCause.DEADLOCK, FaultCause.UNPROVED);

  private static final String MILLIMETRES = " mm";

  /** Plans the program in a changed cell. */
  public interface Replanning {
    Timeline plan(Draft changed) throws InputException;
  }

  /**
   * A change with which the program has been planned again.
   *
   * @param faults that it then has
   * @param seconds that it then takes, with its way back
   */
  public record Cure(String action, Edit edit, int faults, double seconds) {
    private boolean onlyAddsTo(Cure other) {
      return action.endsWith(", and " + other.action) && faults >= other.faults;
    }

    /** Such as "Make step 3 a free move: no faults, 2.4 s." */
    public String sentence() {
      return "%s: %s, %s s."
          .formatted(
              Character.toUpperCase(action.charAt(0)) + action.substring(1),
              faults == 0 ? "no faults" : NumberText.count(faults, "fault") + " left",
              NumberText.brief(seconds, 1));
    }
  }

  private record Attempt(String action, Edit edit) {
    Attempt and(Attempt next) {
      return new Attempt(action + ", and " + next.action, edit.then(none -> next.edit));
    }
  }

  private final Draft draft;
  private final Timeline plan;
  private final Fault fault;

  /** The move that has the fault or comes last before it, and the move before that. */
  private final List<RunStep> moves = new ArrayList<>();

  private final boolean isOnWayBack;

  /**
   * Plans a program of a name. The options' memory spares it all that a change leaves as it was.
   */
  public static Replanning planner(String program, Extensions extensions, PlanningOptions options) {
    return changed ->
        Programs.cycles(
                changed.file(),
                changed.cell(),
                changed.cell().program(program),
                extensions,
                options,
                1)
            .last();
  }

  /** For one of the faults that a program of the draft has as it is planned. */
  public ProgramFixes(Draft draft, Timeline plan, Fault fault) {
    this.draft = draft;
    this.plan = plan;
    this.fault = fault;
    isOnWayBack = findMoves(plan, fault);
  }

  /** On the arm of a branch that has the fault. Tells whether that is on its way back. */
  private boolean findMoves(Timeline way, Fault told) {
    for (Alternative other : way.alternatives()) {
      Optional<Fault> own = told.on(other.timeline(), other.branch());
      if (own.isPresent()) {
        return findMoves(other.timeline(), own.get());
      }
    }
    List<RunStep> steps = way.steps();
    for (int i = Math.min(told.step(), steps.size() - 1); i >= 0 && moves.size() < 2; i--) {
      if (steps.get(i).step() instanceof Step.Motion) {
        moves.add(steps.get(i));
      }
    }
    return told.step() >= steps.size();
  }

  /** The first of each kind that works. Those that leave the fewest faults come first. */
  public List<Cure> find(Replanning planner) {
    // A move may already have the approach or the retreat that an attempt would give it.
    Set<Object> tried = new HashSet<>(Set.of(draft.root().get(CellKeys.PROGRAMS)));
    List<Cure> all =
        kinds().stream()
            .flatMap(
                rivals ->
                    rivals.stream()
                        .flatMap(each -> verified(each, planner, tried).stream())
                        .limit(1))
            .sorted(Comparator.comparingInt(Cure::faults))
            .toList();
    return all.stream().filter(cure -> all.stream().noneMatch(cure::onlyAddsTo)).toList();
  }

  private List<List<Attempt>> kinds() {
    if (moves.isEmpty() || NOT_OF_A_PATH.contains(fault.cause())) {
      return List.of();
    }
    RunStep move = moves.get(0);
    if (isOnWayBack) {
      return List.of(LIFTS.stream().map(lift -> retreating(move, lift)).toList());
    }
    List<Attempt> lifts = LIFTS.stream().map(this::lifting).toList();
    if (!(move.step() instanceof Step.Move own)) {
      return List.of(lifts);
    }
    List<List<Attempt>> kinds = new ArrayList<>(List.of(lifts));
    shifting(move).ifPresent(shift -> kinds.add(List.of(shift, shift.and(lifts.get(0)))));
    if (own.type() != Step.MoveType.FREE) {
      Attempt free = retyping(move, Step.MoveType.FREE, "free");
      kinds.add(List.of(free, free.and(lifts.get(0))));
    }
    if (own.type() == Step.MoveType.LINEAR) {
      kinds.add(List.of(retyping(move, Step.MoveType.JOINT, "joint")));
    }
    if (fault.cause() == FaultCause.JOINT_SPEED && own.speed().isPresent()) {
      kinds.add(
          Stream.of(2, 4, 10).map(by -> slowing(move, own.speed().getAsDouble() / by)).toList());
    }
    return kinds;
  }

  /** Straight away from the target before, and straight in to this one. */
  private Attempt lifting(double lift) {
    RunStep move = moves.get(0);
    Attempt in =
        changing(move, "approach step %s from " + wordsFor(lift), atLeast(StepKeys.APPROACH, lift));
    return moves.size() < 2 ? in : retreating(moves.get(1), lift).and(in);
  }

  private Attempt retreating(RunStep move, double lift) {
    return changing(
        move, "retreat " + wordsFor(lift) + " after step %s", atLeast(StepKeys.RETREAT, lift));
  }

  /** Along the tool, by as much as a part is too deep or would fall. */
  private Optional<Attempt> shifting(RunStep move) {
    boolean falls = fault.cause() == FaultCause.MID_AIR;
    if (!falls && fault.cause() != FaultCause.COLLISION || !fault.amount().endsWith(MILLIMETRES)) {
      return Optional.empty();
    }
    double metres = Double.parseDouble(fault.amount().replace(MILLIMETRES, "")) / 1000;
    Vector3 shift = Vector3.Z.times(falls ? metres : -metres);
    return Optional.of(
        changing(
            move,
            (falls ? "go " : "stop ")
                + fault.amount()
                + (falls ? " beyond" : " short of")
                + " the target of step %s",
            own -> own.with(StepKeys.TOOL_OFFSET, own.get(StepKeys.TOOL_OFFSET).plus(shift))));
  }

  private Attempt slowing(RunStep move, double speed) {
    return changing(
        move, "slow step %s to " + wordsFor(speed) + "/s", own -> own.with(StepKeys.SPEED, speed));
  }

  private Attempt retyping(RunStep move, Step.MoveType type, String word) {
    return new Attempt(
        "make step " + move.number() + " a " + word + " move",
        Programming.retype(List.of(written(move)), type));
  }

  private Attempt changing(RunStep move, String action, UnaryOperator<Entry> change) {
    return new Attempt(
        action.formatted(move.number()), Edit.ofEach(List.of(written(move)), change));
  }

  private Item written(RunStep move) {
    return Programming.stepOf(draft.cell(), plan.program().name(), move);
  }

  private static UnaryOperator<Entry> atLeast(Key<Double> key, double length) {
    return own -> own.get(key) < length ? own.with(key, length) : own;
  }

  private static String wordsFor(double metres) {
    return NumberText.brief(1000 * metres, 1) + MILLIMETRES;
  }

  private Optional<Cure> verified(Attempt attempt, Replanning planner, Set<Object> tried) {
    Timeline after;
    try {
      Entry changed = attempt.edit.applyTo(draft).cell();
      if (!tried.add(changed.get(CellKeys.PROGRAMS))) {
        return Optional.empty();
      }
      after = planner.plan(draft.with(changed));
    } catch (InputException unfitting) {
      return Optional.empty();
    }
    List<List<Object>> others =
        plan.faults().stream()
            .map(ProgramFixes::kindOf)
            .filter(kind -> !kind.equals(kindOf(fault)))
            .toList();
    return after.faults().stream().map(ProgramFixes::kindOf).allMatch(others::contains)
            && after.faults().size() < plan.faults().size()
        ? Optional.of(
            new Cure(attempt.action, attempt.edit, after.faults().size(), after.duration()))
        : Optional.empty();
  }

  private static List<Object> kindOf(Fault fault) {
    return List.of(fault.move(), fault.cause());
  }
}
