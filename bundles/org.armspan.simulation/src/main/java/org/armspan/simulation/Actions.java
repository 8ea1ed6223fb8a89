package org.armspan.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.armspan.cell.DeviceState;
import org.armspan.cell.Step;
import org.armspan.motion.constraint.Violation;
import org.armspan.motion.problem.Destination;
import org.armspan.motion.problem.Stop;
import org.armspan.motion.problem.StopActions;
import org.armspan.motion.segment.Segment;
import org.armspan.scene.KinematicGroup;
import org.armspan.scene.Memo;
import org.armspan.scene.PartFlow;
import org.armspan.scene.SceneState;

/** What the steps of a program that are no moves do to the scene, and how long they take. */
final class Actions implements StopActions {

  private static final int MOST_KEPT = 256;

  private final Way way;
  private final KinematicGroup group;
  private final DeviceTrack devices;
  private final PartWalk parts;
  private final IntFunction<News> news;
  private final PlanInputs inputs;

  /** Many postures that are tried share one state, and what is prepared for it. */
  private final Memo<List<Object>, SceneState> switched;

  Actions(
      Way way,
      KinematicGroup group,
      DeviceTrack devices,
      PartWalk parts,
      IntFunction<News> news,
      PlanInputs inputs) {
    this.inputs = inputs;
    this.parts = parts;
    this.news = news;
    switched = new Memo<>(MOST_KEPT + 2 * way.steps().size());
    this.devices = devices;
    this.way = way;
    this.group = group;
  }

  PlanInputs inputs() {
    return inputs;
  }

  DeviceTrack devices() {
    return devices;
  }

  PartWalk parts() {
    return parts;
  }

  /** What the robot learns at the action of an index. */
  News newsAt(int action) {
    return news.apply(action);
  }

  Way way() {
    return way;
  }

  @Override
  public String stepOf(Stop stop) {
    return "move " + way.numberOf(stop.step());
  }

  /** The step of an index that a stop has among its actions. */
  Step.Action step(int index) {
    return (Step.Action) way.steps().get(index).step();
  }

  @Override
  public SceneState stateAfter(Destination destination, SceneState before, double[] posture) {
    SceneState state = onArrival(destination, before);
    for (int action : destination.stop().actions()) {
      state = after(action, destination, state, posture);
    }
    return with(state, devices.onLeaving(destination.stop()).orElse(state.devices()));
  }

  /** The state at the end of a segment, once the actions there have run that come before a step. */
  SceneState stateBefore(int step, Segment segment) {
    SceneState state = onArrival(segment.destination(), segment.state());
    for (int action : segment.destination().stop().actions()) {
      state = action < step ? after(action, segment.destination(), state, segment.end()) : state;
    }
    return state;
  }

  /** The state at a stop before its actions, from that on the way there. */
  SceneState onArrival(Destination destination, SceneState onTheWay) {
    SceneState state = with(onTheWay, devices.onArrival(destination.stop()));
    return parts
        .turnoverAt(destination.stop())
        .map(turnover -> derived(state, turnover.names(), () -> turnover.after(state)))
        .orElse(state);
  }

  /** The state once the action of an index has run. */
  SceneState after(int action, Destination destination, SceneState before, double[] posture) {
    SceneState state =
        parts
            .handoverOf(action)
            .map(handover -> after(action, handover, before, placeOf(destination, posture)))
            .orElse(before);
    return with(told(action, state), devices.after(action));
  }

  /** A state with the news that the robot gets at an action. */
  SceneState told(int action, SceneState state) {
    News told = newsAt(action);
    return told.isEmpty()
        ? state
        : derived(state, List.of(action, "news"), () -> told.after(state));
  }

  SceneState after(int action, PartWalk.Handover handover, SceneState before, PartWalk.Place at) {
    return at.isLike(handover.nominal())
        ? derived(before, action, () -> handover.after(before, handover.nominal()))
        : inputs.derived(before, handover.after(before, at));
  }

  /** The same state for the same change of the same state. */
  SceneState derived(SceneState before, Object change, Supplier<SceneState> after) {
    return switched.get(List.of(before, change), () -> inputs.derived(before, after.get()));
  }

  /** All that the actions at a stop depend on, besides the state and the posture. */
  List<?> inputsOf(Stop stop) {
    return List.of(
        devices.onArrival(stop),
        devices.onLeaving(stop),
        parts.turnoverAt(stop).map(PartWalk.Turnover::names),
        stop.actions().stream()
            .map(
                action ->
                    List.of(
                        step(action),
                        parts.handoverOf(action).map(PartWalk.Handover::inputs),
                        newsAt(action),
                        devices.after(action)))
            .toList());
  }

  private PartWalk.Place placeOf(Destination destination, double[] posture) {
    return new PartWalk.Place(group, destination, posture, group.motions(posture));
  }

  SceneState with(SceneState state, DeviceState now) {
    return now.equals(state.devices())
        ? state
        : derived(state, now, () -> PartFlow.withDevices(state, now));
  }

  @Override
  public boolean needStandstill(Stop stop) {
    return stop.actions().stream()
        .anyMatch(
            action -> Effect.of(step(action)).needsStandstill() || devices.isTriggeredBy(action));
  }

  @Override
  public List<Violation> violations(Destination destination, SceneState before, double[] posture) {
    DeviceChecks checks = new DeviceChecks(group, destination, posture);
    SceneState state = onArrival(destination, before);
    List<Violation> violations = new ArrayList<>(checks.ofTarget(state.devices()));
    violations.addAll(HeldWork.violations(group, destination.stop(), state));
    for (int action : destination.stop().actions()) {
      Step.Action step = step(action);
      PartFaults.of(
              step,
              "move " + way.numberOf(action),
              parts.handoverOf(action),
              state,
              placeOf(destination, posture))
          .ifPresent(violations::add);
      SceneState next = after(action, destination, state, posture);
      violations.addAll(
          checks.of(
              way.numberOf(action),
              step,
              with(state, state.devices().told(newsAt(action).devices())),
              next));
      state = next;
    }
    return violations;
  }
}
