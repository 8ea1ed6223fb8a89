package org.armspan.motion.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.armspan.check.ConvexZone;
import org.armspan.check.load.GroupLoads;
import org.armspan.ik.support.Mobility;
import org.armspan.kinematics.Chain;
import org.armspan.kinematics.Jacobian;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.SingularityGauge;
import org.armspan.motion.constraint.Barrier;
import org.armspan.motion.constraint.Barriers;
import org.armspan.motion.constraint.CoordinateLimits;
import org.armspan.motion.constraint.Tilt;
import org.armspan.motion.constraint.Violation;
import org.armspan.motion.curve.Projector;
import org.armspan.motion.memory.PlanMemory;
import org.armspan.scene.KinematicGroup;
import org.armspan.scene.Lazy;
import org.armspan.scene.Memo;
import org.armspan.scene.SceneState;

/**
 * What one robot is asked to do: the stops that it must pass, and what holds on the way. Several
 * threads may use it at once.
 */
public final class PlanningProblem {
  /** A planning works on a few stops at a time, and a long program has thousands of states. */
  private static final int MOST_KEPT = 1024;

  private record Situation(Conditions conditions, SceneState state) {}

  private final double[] origin;
  private final StopActions actions;
  private final Ties ties;
  private final StopInputs inputs;
  private final KinematicGroup group;
  private final CoordinateLimits limits;
  private final GroupLoads loads;
  private final SceneState start;
  private final List<Destination> destinations;
  private final Lazy<Optional<SingularityGauge>> gauge = new Lazy<>(this::findGauge);
  private final Memo<Situation, List<Barrier>> barriers = new Memo<>(MOST_KEPT);
  private final ClearSpans clearSpans = new ClearSpans();

  private final Map<String, ConvexZone> convexZones = new ConcurrentHashMap<>();

  /**
   * States a problem.
   *
   * @param origin the home posture, or else the one that the first target's is chosen near
   * @param destinations the first is the start, and the last is the end of the way back there
   */
  public PlanningProblem(
      SceneState start,
      KinematicGroup group,
      double[] origin,
      List<Destination> destinations,
      StopActions actions,
      Ties ties,
      StopInputs inputs) {
    this.inputs = inputs;
    this.start = start;
    this.group = group;
    this.origin = origin;
    this.destinations = destinations;
    this.actions = actions;
    this.ties = ties;

    limits = new CoordinateLimits(group);
    loads = new GroupLoads(group);
  }

  private Optional<SingularityGauge> findGauge() {
    Chain chain = group.chain();
    // An arm that is flat, and has joints to spare in its plane, would read as singular everywhere.
    boolean gauged = Mobility.of(chain) == Math.min(Jacobian.ROWS, chain.size());
    return gauged ? Optional.of(new SingularityGauge(chain)) : Optional.empty();
  }

  public Map<Integer, Integer> twins() {
    return ties.twins();
  }

  /** The posture that a stop must have, if only one will do. */
  public Optional<double[]> pinAt(int index) {
    return Optional.ofNullable(ties.pins().get(index));
  }

  /** The posture that a stop should be near, if its step names one. */
  public Optional<double[]> hintAt(int index) {
    return Optional.ofNullable(ties.hints().get(index));
  }

  public PlanMemory memory() {
    return inputs.memory();
  }

  public StopInputs inputs() {
    return inputs;
  }

  /** All that a free move to a stop depends on. */
  public List<?> inputsOfFreeMove(int index, SceneState state, double[] from, double[] to) {
    return List.of(inputs.ofPlace(index), inputs.of(state), from, to, inputs.of(start), origin);
  }

  public StopActions actions() {
    return actions;
  }

  /** The index of the stop at the end of the way back, which comes after all others. */
  public int wayBackIndex() {
    return destinations.size() - 1;
  }

  public KinematicGroup group() {
    return group;
  }

  public ClearSpans clearSpans() {
    return clearSpans;
  }

  public GroupLoads loads() {
    return loads;
  }

  public CoordinateLimits limits() {
    return limits;
  }

  public Optional<SingularityGauge> gauge() {
    return gauge.get();
  }

  public List<Destination> destinations() {
    return destinations;
  }

  public Destination destination(int index) {
    return destinations.get(index);
  }

  /** A stop as a free move reaches it, which keeps upright the parts that are so at both ends. */
  public Destination freely(int index, SceneState state, double[] from, double[] to) {
    Destination destination = destination(index);
    Conditions way = destination.way();
    return destination.under(
        destination.here(),
        new Conditions(
            way.tool(), way.contacts(), way.rules(), Tilt.keptBetween(state, group, from, to)));
  }

  public boolean startsAtHome() {
    return destination(0).stop().step() == Stop.HOME;
  }

  /** The home posture, or else the one that the first target's is chosen near. */
  public double[] origin() {
    return origin.clone();
  }

  public SceneState initialState() {
    return start;
  }

  /** For one of a destination's two conditions. */
  public List<Barrier> barriers(Destination destination, Conditions conditions, SceneState state) {
    return barriers.get(
        new Situation(conditions, state),
        () ->
            Stream.<Barrier>concat(
                    conditions.upright().stream().map(limit -> new Tilt(state, group, limit)),
                    Barriers.of(
                        state.withTool(group.robot(), destination.tool()),
                        group,
                        conditions.contacts(),
                        destination.rules().spaceBounds(conditions.rules()),
                        this::convexZone)
                        .stream())
                .toList());
  }

  private ConvexZone convexZone(String name) {
    return convexZones.computeIfAbsent(
        name, unused -> ConvexZone.of(List.of(group.cell().zone(name))));
  }

  /** The barriers that a posture breaks. */
  public Stream<Barrier> broken(
      Destination destination, Conditions conditions, SceneState state, List<Pose> motions) {
    return barriers(destination, conditions, state).stream()
        .filter(barrier -> barrier.room(motions, 0) < 0);
  }

  /** What the barriers say against a posture. */
  public List<Violation> violations(
      Destination destination, Conditions conditions, SceneState state, double[] posture) {
    List<Pose> motions = group.motions(posture);
    return broken(destination, conditions, state, motions)
        .map(barrier -> barrier.violation(motions))
        .toList();
  }

  /** Whether more than a few postures reach a stop. */
  public boolean leavesFreedom(Destination destination) {
    return !destination.free().isEmpty() || group.joints() > destination.goal().fixedFreedoms();
  }

  /**
   * How readily the coordinates move for a {@link Projector}: the joints, and a stop's free axes.
   */
  public double[] ease(Destination destination, double ofAxes) {
    double[] ease = new double[group.size()];
    Arrays.fill(ease, 0, group.joints(), 1);
    destination.free().forEach(axis -> ease[axis] = ofAxes);
    return ease;
  }
}
