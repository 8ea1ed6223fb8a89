package org.armspan.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.armspan.cell.AllowedContact;
import org.armspan.cell.BodyName;
import org.armspan.cell.Handling;
import org.armspan.cell.Hands;
import org.armspan.cell.Obstacle;
import org.armspan.cell.Robot;
import org.armspan.cell.Step;
import org.armspan.cell.Target;
import org.armspan.cell.Tool;
import org.armspan.ik.Goal;
import org.armspan.ik.Tolerance;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Vector3;
import org.armspan.motion.memory.PlanMemory;
import org.armspan.motion.problem.Destination;
import org.armspan.motion.problem.Stop;
import org.armspan.scene.ContactRules;
import org.armspan.scene.Footing;
import org.armspan.scene.Hold;
import org.armspan.scene.KinematicGroup;
import org.armspan.scene.PartFlow;
import org.armspan.scene.PartId;
import org.armspan.scene.Proximity;
import org.armspan.scene.SceneState;

/**
 * Follows the parts through a program before its postures are chosen. It decides which part each
 * grip takes, what a released part rides with, when a source refills and when a sink empties, so
 * that none of this depends on a posture. It also finds what a part may touch without a
 * declaration.
 */
final class PartWalk {
  /** In metres: a part comes or goes once the tool and its load are this far from its place. */
  private static final double CLEAR = 0.025;

  private static final Tolerance ROUNDING = new Tolerance(1e-9, 1e-9);

  /**
   * Where the robot is during an action.
   *
   * @param motions as {@link KinematicGroup#motions} gives them
   */
  record Place(
      KinematicGroup group, Destination destination, double[] posture, List<Pose> motions) {
    private Pose flange() {
      return group.mountOfFlange().poseAt(motions);
    }

    private List<Object> inputs() {
      return List.of(
          destination.tool().name(), destination.stop().target().frame(), posture, flange());
    }

    /** Whether the flange and the external axes are as in another place, whatever the arm does. */
    boolean isLike(Place other) {
      return ROUNDING.allows(new Goal.FullPose(flange()).errorOf(other.flange()))
          && Arrays.equals(
              posture,
              group.joints(),
              posture.length,
              other.posture,
              group.joints(),
              posture.length);
    }
  }

  /**
   * What a grip or a release does.
   *
   * @param frame the one that a released part rides with
   * @param leaves whether that part has been given to a sink or to another robot
   * @param nominal where the stop's goal puts the robot
   */
  record Handover(
      String part, boolean grips, Optional<String> frame, boolean leaves, Place nominal) {
    List<Object> inputs() {
      return List.of(part, grips, frame, leaves, nominal.posture(), nominal.flange());
    }

    SceneState after(SceneState before, Place at) {
      Robot robot = at.group().robot();
      SceneState there = before.with(at.group(), at.posture());
      return grips
          ? there.withTool(robot, at.destination().tool()).gripped(robot, at.flange(), part)
          : there.released(part, at.flange(), frame, leaves);
    }
  }

  /** The contacts that the grips and releases at a stop allow on the way to it and from it. */
  record Touches(List<AllowedContact> arriving, List<AllowedContact> leaving) {}

  /** What has happened by the time that the robot is at a stop. */
  record Turnover(List<PartId> left, List<Obstacle> refilled) {
    /** Quicker to compare than the shapes. */
    List<Object> names() {
      return List.of(left, refilled.stream().map(Obstacle::name).toList());
    }

    SceneState after(SceneState before) {
      SceneState state = before;
      for (PartId part : left) {
        state = PartFlow.without(state, part);
      }
      for (Obstacle source : refilled) {
        state = PartFlow.refilled(state, source);
      }
      return state;
    }
  }

  /**
   * What a grip or a release comes to, as in {@link Handover}. It has no part if it does nothing.
   */
  private record Taking(
      Optional<String> part, Optional<String> frame, boolean leaves, Touches touches) {
    static final Taking NONE =
        new Taking(Optional.empty(), Optional.empty(), false, new Touches(List.of(), List.of()));
  }

  private static final PlanMemory.Topic<Taking> TAKING =
      new PlanMemory.Topic<>(
          "taking",
          Taking.class,
          taking -> 2 * (taking.touches().arriving().size() + taking.touches().leaving().size()));

  private record Left(int action, SceneState state, Place at) {}

  private final KinematicGroup group;
  private final double[] origin;
  private final boolean hasFlow;
  private final Map<Integer, Handover> handovers = new HashMap<>();
  private final Map<Stop, Turnover> turnovers = new IdentityHashMap<>();
  private final List<Left> outcomes = new ArrayList<>();
  private SceneState state;

  /** From the state and the posture that the program starts with. */
  PartWalk(KinematicGroup group, SceneState state, double[] origin) {
    this.group = group;
    this.state = state;
    this.origin = origin;
    hasFlow =
        group.cell().obstacles().stream()
            .anyMatch(each -> each.is(Handling.Role.SOURCE) || each.is(Handling.Role.SINK));
  }

  /** Empty for a grip that finds no part, for the release after it, and for any other action. */
  Optional<Handover> handoverOf(int action) {
    return Optional.ofNullable(handovers.get(action));
  }

  /** Of the actions so far, with the tool on each goal. */
  List<Outcome> outcomes(Way way, int cycle) {
    return outcomes.stream()
        .map(
            left ->
                new Outcome(
                    new Occasion(cycle, way.steps().get(left.action())),
                    left.state().with(group, left.at().posture()),
                    left.at().flange()))
        .toList();
  }

  SceneState state() {
    return state;
  }

  Optional<Turnover> turnoverAt(Stop stop) {
    return Optional.ofNullable(turnovers.get(stop));
  }

  /**
   * Goes on to the next destination, and takes its actions. The tool may touch a part as it comes
   * to grip it and as it leaves it. The part may touch what it rests on as it is put down and as it
   * is taken away.
   */
  Touches visit(Destination destination, Actions actions) {
    Touches touches = new Touches(new ArrayList<>(), new ArrayList<>());
    Stop stop = destination.stop();
    state = actions.with(state, actions.devices().onArrival(stop));
    if (!hasFlow && stop.actions().isEmpty()) {
      return touches;
    }
    Place at = placeOf(destination);
    if (hasFlow) {
      turnOver(at, actions);
    }
    for (int action : stop.actions()) {
      Step step = actions.step(action);
      if (step instanceof Step.Grip grip) {
        Taking taking =
            actions
                .inputs()
                .recall(TAKING, state, List.of(step, at.inputs()), () -> grip(grip, at));
        take(action, taking, at, touches, actions);
      } else if (step instanceof Step.Release) {
        News taken = actions.newsAt(action);
        Taking taking =
            actions
                .inputs()
                .recall(
                    TAKING,
                    state,
                    List.of(taken.isEmpty(), at.inputs()),
                    () -> release(at, !taken.isEmpty()));
        take(action, taking, at, touches, actions);
        state = actions.told(action, state);
      } else {
        state = actions.after(action, destination, state, at.posture());
      }
      outcomes.add(new Left(action, state, at));
    }
    return touches;
  }

  private void take(int action, Taking taking, Place at, Touches touches, Actions actions) {
    if (taking.part().isPresent()) {
      Handover handover =
          new Handover(
              taking.part().get(),
              actions.step(action) instanceof Step.Grip,
              taking.frame(),
              taking.leaves(),
              at);
      handovers.put(action, handover);
      touches.arriving().addAll(taking.touches().arriving());
      touches.leaving().addAll(taking.touches().leaving());
      state = actions.after(action, handover, state, at);
    }
  }

  private Taking grip(Step.Grip grip, Place at) {
    Tool tool = at.destination().tool();
    Vector3 tcp = at.flange().times(tool.flangeToTcp()).position();
    Optional<String> found =
        PartFlow.nearest(state.with(group, at.posture()), grip.part(), tcp)
            .filter(any -> state.handsOf(group.robot()).inTheWayOf(tool).isEmpty());
    if (found.isEmpty()) {
      return Taking.NONE;
    }
    String part = found.get();
    SceneState gripped = new Handover(part, true, Optional.empty(), false, at).after(state, at);
    return new Taking(
        found,
        Optional.empty(),
        false,
        new Touches(
            ContactRules.ofGrip(group.robot(), tool, part),
            new Footing(gripped, group, part, at.motions()).contacts()));
  }

  private Taking release(Place at, boolean isTaken) {
    Tool tool = at.destination().tool();
    Optional<Hands.Held<String>> held = state.handsOf(group.robot()).releasedBy(tool);
    if (held.isEmpty()) {
      return Taking.NONE;
    }
    String part = held.get().part();
    Footing footing = new Footing(state.with(group, at.posture()), group, part, at.motions());
    Optional<BodyName> support = footing.support();
    Optional<String> target = at.destination().stop().target().frame();
    return new Taking(
        Optional.of(part),
        support.map(body -> frameOf(footing.frameOn(body), target)).orElse(target),
        isTaken
            || support
                .map(body -> footing.has(body, Handling.Role.SINK))
                .orElseGet(footing::fallsIntoSink),
        new Touches(footing.contacts(), ContactRules.ofGrip(group.robot(), tool, part)));
  }

  /**
   * On a support that is in no frame, a part is in that of its target, unless an axis moves that.
   */
  private Optional<String> frameOf(Optional<String> support, Optional<String> target) {
    return support.or(() -> target.filter(frame -> group.cell().axesUnder(target).isEmpty()));
  }

  /** A part stays in its sink during the retreat, and as long as the tool is about it. */
  private void turnOver(Place at, Actions actions) {
    Stop stop = at.destination().stop();
    SceneState there = state.with(group, at.posture());
    List<PartId> left =
        PartFlow.lying(there).stream()
            .filter(
                part ->
                    part.leaving()
                        && stop.role() != Stop.Role.RETREAT
                        && isClear(there, part.part(), at))
            .map(Hold::id)
            .toList();
    List<Obstacle> refilled = new ArrayList<>();
    for (Obstacle source : PartFlow.emptySources(there)) {
      SceneState filled = PartFlow.refilled(there, source);
      if (isClear(filled, filled.holds().get(filled.holds().size() - 1).part(), at)) {
        refilled.add(source);
      }
    }
    if (!left.isEmpty() || !refilled.isEmpty()) {
      Turnover turnover = new Turnover(left, refilled);
      turnovers.put(stop, turnover);
      SceneState before = state;
      state = actions.derived(before, turnover.names(), () -> turnover.after(before));
    }
  }

  private boolean isClear(SceneState with, String part, Place at) {
    Destination destination = at.destination();
    Proximity hand =
        with.withTool(group.robot(), destination.tool())
            .collisions(
                group,
                ContactRules.NONE.withClearances(
                    destination.rules().spaceBounds(destination.here().rules())))
            .hand();
    return hand.only(pair -> pair.other().owner().equals(part))
        .nearest(at.motions(), CLEAR + hand.clearance())
        .isEmpty();
  }

  /**
   * With the flange where the stop's goal puts it. What the goal leaves free is as at the start.
   */
  private Place placeOf(Destination destination) {
    double[] posture = destination.withFixedAxes(origin);
    List<Pose> motions = group.motions(posture);
    Target target = destination.stop().target();
    if (group.robot().stationaryFor(target).isPresent()) {
      Pose flange =
          group.cell().goalOf(target).anyPose().times(group.cell().tipOf(target).inverse());
      motions = group.motionsWithFlange(posture, group.flangeMotionFor(Tool.NONE, flange));
    } else if (destination.stop().step() != Stop.HOME) {
      Pose tcp = motions.get(destination.ground()).times(destination.poseNear(posture));
      motions = group.motionsWithFlange(posture, group.flangeMotionFor(destination.tool(), tcp));
    }
    return new Place(group, destination, posture, motions);
  }
}
