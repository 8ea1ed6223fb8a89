package org.armspan.simulation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.armspan.cell.Cell;
import org.armspan.check.CellCheck;
import org.armspan.motion.memory.PlanMemory;
import org.armspan.motion.problem.Destination;
import org.armspan.motion.problem.Stop;
import org.armspan.motion.problem.StopInputs;
import org.armspan.scene.Hold;
import org.armspan.scene.KinematicGroup;
import org.armspan.scene.Lazy;
import org.armspan.scene.SceneState;

/**
 * Says what the results of one program's plan depend on, so that a {@link PlanMemory} can find them
 * again. Whatever a plan comes to read besides must be added here.
 */
final class PlanInputs {
  /**
   * The tokens of a state.
   *
   * @param parts for each change of the parts so far. Their order shapes the tree of obstacles, and
   *     that the bounds which the proofs and the searches go by.
   */
  private record Known(Object parts, Object whole) {}

  private final PlanMemory memory;
  private final CellCheck check;
  private final Object arm;
  private final Object layout;

  /** With the targets and the programs, which a constraint that sees the cell may read. */
  private final Lazy<Object> wholeCell;

  private final Map<SceneState, Known> states = Collections.synchronizedMap(new WeakHashMap<>());

  PlanInputs(PlanMemory memory, long seed, CellCheck check, KinematicGroup group) {
    this.memory = memory;
    this.check = check;
    Cell cell = check.cell();
    // The solver stands for all plug-ins, as they are loaded together.
    arm =
        memory.token(
            () ->
                List.of(
                    List.of(seed, check.options().seed(), check.options().tolerance()),
                    List.of(check.solver(), cell.solver()),
                    List.of(group.robot(), group.axes(), cell.frames(), cell.devices())));
    layout = memory.token(() -> List.of(arm, cell.obstacles(), cell.withTargets(List.of())));
    wholeCell = new Lazy<>(() -> memory.token(() -> List.of(cell)));
  }

  /** Notes the state in which a program starts, and gives it back. */
  SceneState started(SceneState state) {
    note(state, memory.token(() -> List.of(layout, state.holds())));
    return state;
  }

  /** Notes a state that comes of another, and gives it back. */
  SceneState derived(SceneState before, SceneState after) {
    Known known = memory == PlanMemory.NONE || after == before ? null : states.get(before);
    if (known != null) {
      List<Object> changes = changes(before.holds(), after.holds());
      note(
          after,
          changes.isEmpty() ? known.parts() : memory.token(() -> List.of(known.parts(), changes)));
    }
    return after;
  }

  /** The parts that have lost their holds, and then the new holds, which always come last. */
  private static List<Object> changes(List<Hold> before, List<Hold> after) {
    List<Object> changes = new ArrayList<>();
    int kept = 0;
    for (Hold hold : before) {
      if (kept < after.size() && after.get(kept) == hold) {
        kept++;
      } else {
        changes.add(hold.id());
      }
    }
    changes.addAll(after.subList(kept, after.size()));
    return changes;
  }

  private void note(SceneState state, Object parts) {
    Object whole =
        memory.token(
            () ->
                List.of(
                    parts,
                    state.devices(),
                    state.axes(),
                    check.cell().robots().stream()
                        .map(robot -> List.of(state.toolOf(robot).name(), state.jointsOf(robot)))
                        .toList()));
    states.put(state, new Known(parts, whole));
  }

  /** The result of some work on a state, which reads some more values. */
  <T> T recall(PlanMemory.Topic<T> topic, SceneState state, List<?> more, Supplier<T> work) {
    return memory.recall(topic, () -> List.of(tokenOf(state), more), work);
  }

  /** A state that was never noted is like no other. */
  private Object tokenOf(SceneState state) {
    Known known = states.get(state);
    return known == null ? new Object() : known.whole();
  }

  StopInputs of(List<Destination> destinations, Actions actions) {
    return new Stops(memory.forStops(destinations.size()), destinations, actions);
  }

  private final class Stops implements StopInputs {
    private final PlanMemory own;
    private final List<Destination> destinations;
    private final List<Lazy<Object>> goals;
    private final List<Lazy<Object>> places;
    private final List<Lazy<Object>> stops;
    private final List<Lazy<Object>> actionsAt;

    Stops(PlanMemory own, List<Destination> destinations, Actions actions) {
      this.own = own;
      this.destinations = destinations;
      goals = tokens(index -> goalOf(destinations.get(index)));
      places = tokens(index -> placeOf(index, destinations.get(index)));
      actionsAt = tokens(index -> actions.inputsOf(destinations.get(index).stop()));
      stops =
          tokens(
              index ->
                  List.of(
                      ofPlace(index), ofActions(index), destinations.get(index).stop().alone()));
    }

    private List<Lazy<Object>> tokens(IntFunction<List<?>> inputs) {
      return IntStream.range(0, own == PlanMemory.NONE ? 0 : destinations.size())
          .mapToObj(index -> new Lazy<>(() -> own.token(() -> inputs.apply(index))))
          .toList();
    }

    private List<?> goalOf(Destination destination) {
      Stop stop = destination.stop();
      return List.of(
          arm,
          List.of(stop.target(), stop.role(), stop.offset(), stop.type()),
          List.of(destination.goal(), destination.fixed(), destination.free()));
    }

    private List<?> placeOf(int index, Destination destination) {
      return List.of(
          layout,
          ofGoal(index),
          List.of(destination.stop().step() == Stop.HOME, index == destinations.size() - 1),
          List.of(destination.here(), destination.way()),
          check.agreedAt(destination.stop().target()),
          destination.rules().spaceBounds(destination.here().rules()),
          destination.rules().seeCell() ? wholeCell.get() : layout);
    }

    @Override
    public PlanMemory memory() {
      return own;
    }

    @Override
    public Object ofGoal(int index) {
      return goals.get(index).get();
    }

    @Override
    public Object ofPlace(int index) {
      return places.get(index).get();
    }

    @Override
    public Object ofStop(int index) {
      return stops.get(index).get();
    }

    @Override
    public Object ofActions(int index) {
      return actionsAt.get(index).get();
    }

    @Override
    public Object of(SceneState state) {
      return tokenOf(state);
    }
  }
}
