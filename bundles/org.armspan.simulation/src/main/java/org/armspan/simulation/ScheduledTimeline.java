package org.armspan.simulation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.armspan.cell.Program;
import org.armspan.cell.Robot;
import org.armspan.cell.RunStep;
import org.armspan.check.load.CellLoads;
import org.armspan.check.load.LoadNotes;
import org.armspan.kinematics.JointValues;
import org.armspan.kinematics.Pose;
import org.armspan.motion.PlannedPath;
import org.armspan.motion.constraint.Barrier;
import org.armspan.motion.constraint.FaultCause;
import org.armspan.motion.constraint.Separation;
import org.armspan.motion.curve.Span;
import org.armspan.motion.memory.PlanMemory;
import org.armspan.motion.problem.Destination;
import org.armspan.motion.problem.PlanningProblem;
import org.armspan.motion.segment.BlendedSegment;
import org.armspan.motion.segment.Segment;
import org.armspan.motion.timing.Pace;
import org.armspan.scene.CollisionModel;
import org.armspan.scene.Contact;
import org.armspan.scene.KinematicGroup;
import org.armspan.scene.Nearest;
import org.armspan.scene.Scene;
import org.armspan.scene.SceneState;

/** A plan that answers from its schedule. */
final class ScheduledTimeline implements Timeline {
  private static final PlanMemory.Topic<Pace> PACE =
      new PlanMemory.Topic<>("pace", Pace.class, any -> 1);

  private final PlanningProblem problem;
  private final Program program;
  private final Way way;
  private final List<Alternative> alternatives;
  private final KinematicGroup group;
  private final Schedule schedule;
  private final ScheduleLoads loads;
  private final List<Fault> faults;
  private final List<String> notes;

  /** The schedule's, with or without those of the way back. */
  private final List<TimelineEntry> entries;

  private ScheduledTimeline(
      PlanningProblem problem,
      Program program,
      Way way,
      List<Alternative> alternatives,
      Schedule schedule,
      ScheduleLoads loads,
      List<Fault> faults,
      List<String> notes,
      List<TimelineEntry> entries) {
    this.problem = problem;
    this.program = program;
    this.way = way;
    this.alternatives = alternatives;
    group = problem.group();
    this.schedule = schedule;
    this.loads = loads;
    this.faults = faults;
    this.notes = notes;
    this.entries = entries;
  }

  /** Of a path that ends with the way back, if there is one. */
  static ScheduledTimeline of(
      PlanningProblem problem,
      Actions actions,
      PlannedPath path,
      WayPlanner planner,
      List<Alternative> alternatives,
      DeviceClock clock) {
    CellLoads ratings = planner.check().loads();
    Way way = actions.way();
    List<BlendedSegment> blendedSegments = path.blendedSegments();
    BitSet faulty = path.faultyStops();

    List<Pace> paces =
        planner
            .planningRun()
            .map(
                blendedSegments.size(),
                i -> paceOf(problem, blendedSegments.get(i).segment(), faulty));
    Schedule schedule = new Schedule(problem, actions, blendedSegments, paces, clock);
    ScheduleLoads loads =
        new ScheduleLoads(schedule, problem.loads(), ratings, planner.planningRun());
    int back = way.steps().size();
    List<Fault> faults =
        Stream.of(
                Faults.of(problem, schedule, path.violations()).stream(),
                loads.faults().stream(),
                UncheckedCode.faultsOf(schedule, problem.group()))
            .flatMap(some -> some)
            .toList();
    List<BlendedSegment> own =
        blendedSegments.stream()
            .filter(blended -> blended.segment().destination().stop().step() != back)
            .toList();
    List<String> notes =
        Stream.of(
                planner.notes().stream(),
                LoadNotes.of(ratings, problem.group().robot()).stream(),
                problem.group().notes().stream(),
                ScheduleLoads.noteOn(paces),
                UncheckedCode.noteOn(way.steps().stream().skip(way.first())),
                ToolChanges.withoutStep(way.steps(), schedule.entries()),
                ProgramNotes.on(problem, own),
                AdjustmentNotes.in(problem, own, paces),
                Branches.notes(
                    way, problem.initialState().devices(), planner.company(), alternatives),
                DeviceNotes.on(problem, actions, planner.company()))
            .flatMap(some -> some)
            .distinct()
            .toList();
    return new ScheduledTimeline(
        problem,
        planner.program(),
        way,
        List.copyOf(alternatives),
        schedule,
        loads,
        Branches.faults(way, schedule, faults, alternatives),
        notes,
        schedule.entries().stream().filter(entry -> entry.step() != back).toList());
  }

  private static Pace paceOf(PlanningProblem problem, Segment segment, BitSet faulty) {
    return faulty.get(segment.index())
        ? Pace.UNEVEN
        : problem
            .memory()
            .recall(PACE, () -> segment.inputsIn(problem), () -> Pace.of(problem.loads(), segment));
  }

  /** The devices' clock for a run that follows this one's way back. */
  DeviceClock nextClock() {
    return schedule.clock().from(schedule.duration());
  }

  /** With some words before the reason of each fault. */
  Timeline within(String context) {
    List<Fault> told =
        faults.stream().map(fault -> fault.within(fault.step(), fault.time(), context)).toList();
    return new ScheduledTimeline(
        problem, program, way, alternatives, schedule, loads, told, notes, entries);
  }

  @Override
  public Timeline withWayBack() {
    return new ScheduledTimeline(
        problem, program, way, alternatives, schedule, loads, faults, notes, schedule.entries());
  }

  @Override
  public Scene scene() {
    return problem.initialState().scene();
  }

  @Override
  public Program program() {
    return program;
  }

  @Override
  public List<RunStep> steps() {
    return Collections.unmodifiableList(way.steps());
  }

  @Override
  public String numberOf(int step) {
    return way.numberOf(step);
  }

  @Override
  public List<Alternative> alternatives() {
    return alternatives;
  }

  @Override
  public Robot robot() {
    return group.robot();
  }

  @Override
  public List<String> axes() {
    return group.axes();
  }

  @Override
  public List<TimelineEntry> entries() {
    return entries;
  }

  @Override
  public List<Fault> faults() {
    return faults;
  }

  @Override
  public Fault faultAt(int entry, double time, FaultCause cause, String amount, String reason) {
    int step = entries.get(entry).step();
    int move = entry;
    while (!(entries.get(move) instanceof TimelineEntry.Move)) {
      move--;
    }
    return new Fault(
        step,
        way.numberOf(step),
        ((TimelineEntry.Move) entries.get(move)).end().name(),
        time,
        Faults.distanceAt(schedule, step, time),
        at(time).cellToTcp().position(),
        cause,
        amount,
        way.contextOf(step) + reason);
  }

  @Override
  public List<String> notes() {
    return notes;
  }

  @Override
  public double duration() {
    return entries.get(entries.size() - 1).endTime();
  }

  @Override
  public JointValues topSpeeds() {
    return JointValues.of(group.joints(), group::speed);
  }

  private double clamped(double time) {
    return time > 0 ? Math.min(time, duration()) : 0;
  }

  @Override
  public Moment at(double time) {
    double now = clamped(time);
    Schedule.Slice slice = schedule.sliceAt(now);
    Destination destination = slice.segment().destination();
    double[] posture = slice.postureAt(now);
    double[] rates = slice.ratesAt(now);
    SceneState state = played(slice, now).with(group, posture);
    return new Moment(
        now,
        slice.entry(),
        entries().get(slice.entry()).step(),
        group.jointsOf(posture),
        state.axes(),
        group.jointsOf(rates),
        state.withTool(group.robot(), destination.tool()).closedToolOf(group.robot()),
        group.motions(posture).get(destination.ground()).times(destination.tcp().tip(posture)),
        destination.tcp().speed(posture, rates),
        state);
  }

  /** With the devices where they are at a time, and not where they are headed. */
  private SceneState played(Schedule.Slice slice, double time) {
    Map<String, Double> values = schedule.clock().valuesAt(time);
    return values.isEmpty() ? slice.state() : slice.state().withAxes(values);
  }

  @Override
  public KinematicGroup group() {
    return group;
  }

  @Override
  public List<Swath> swaths() {
    return Swath.of(problem, schedule).stream()
        .filter(swath -> swath.entry() < entries.size())
        .toList();
  }

  @Override
  public List<Span> spansBetween(double from, double to) {
    return schedule.between(clamped(from), clamped(to));
  }

  @Override
  public List<DeviceSpans> deviceSpans() {
    return schedule.clock().spans();
  }

  @Override
  public List<DeviceTime> deviceTimes() {
    return schedule.clock().times();
  }

  @Override
  public Forces forcesAt(double time) {
    return loads.at(clamped(time));
  }

  @Override
  public PeakForces peakForces() {
    return loads.peaks();
  }

  @Override
  public Optional<Nearest> clearanceAt(double time) {
    Schedule.Slice slice = schedule.sliceAt(clamped(time));
    Destination destination = slice.segment().destination();
    return played(slice, clamped(time))
        .withTool(group.robot(), destination.tool())
        .collisions(group, destination.way().contacts())
        .obstacles()
        .nearest(group.motions(slice.postureAt(clamped(time))), Double.POSITIVE_INFINITY);
  }

  @Override
  public List<Contact> contactsAt(double time, double within) {
    Schedule.Slice slice = schedule.sliceAt(clamped(time));
    Destination destination = slice.segment().destination();
    List<Pose> motions = group.motions(slice.postureAt(clamped(time)));
    List<Contact> contacts = new ArrayList<>();
    for (Barrier barrier : problem.barriers(destination, destination.way(), slice.state())) {
      if (barrier instanceof Separation each && each.kind() != CollisionModel.Kind.ZONE) {
        each.pairs().nearest(motions, within).ifPresent(gap -> contacts.add(gap.between()));
      }
    }
    return contacts;
  }

  @Override
  public List<Double> traceTimes() {
    return DoubleStream.concat(
            DoubleStream.of(0),
            schedule.slices().stream().flatMapToDouble(Schedule.Slice::traceTimes))
        .filter(time -> time <= duration())
        .sorted()
        .distinct()
        .boxed()
        .toList();
  }
}
