package org.armspan.simulation;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.armspan.cell.Robot;
import org.armspan.check.load.ArmDynamics;
import org.armspan.check.load.BaseLoad;
import org.armspan.check.load.CellLoads;
import org.armspan.check.load.Demand;
import org.armspan.check.load.FlangeLoad;
import org.armspan.check.load.GroupLoads;
import org.armspan.check.load.Overload;
import org.armspan.kinematics.JointValues;
import org.armspan.motion.constraint.FaultCause;
import org.armspan.motion.problem.Destination;
import org.armspan.motion.problem.PlanningRun;
import org.armspan.motion.timing.Pace;
import org.armspan.scene.Lazy;

/** The loads along a schedule: the forces that they make, and where they are too much. */
final class ScheduleLoads {
  /** As a share of a slice: a force jumps where a ramp ends, so it is measured just before. */
  private static final double JUST = 1e-9;

  /** So many slices are measured in one go. */
  private static final int BATCH = 64;

  private record Peaks(BaseLoad base, double[] torques) {
    Peaks max(Peaks other) {
      double[] most = new double[torques.length];
      Arrays.setAll(most, joint -> Math.max(torques[joint], other.torques[joint]));
      return new Peaks(base.max(other.base), most);
    }
  }

  private record Found(Schedule.Slice slice, double time, Overload overload) {}

  private final Schedule schedule;
  private final GroupLoads loads;
  private final CellLoads ratings;
  private final Robot robot;
  private final PlanningRun planningRun;
  private final Lazy<PeakForces> peaks = new Lazy<>(this::measure);

  ScheduleLoads(Schedule schedule, GroupLoads loads, CellLoads ratings, PlanningRun planningRun) {
    this.planningRun = planningRun;
    this.schedule = schedule;
    this.loads = loads;
    this.ratings = ratings;
    robot = loads.group().robot();
  }

  private ArmDynamics armOn(Schedule.Slice slice) {
    return loads.with(slice.segment().destination().tool(), slice.state());
  }

  Forces at(double time) {
    Schedule.Slice slice = schedule.sliceAt(time);
    ArmDynamics.Exertion exertion = exertionOf(armOn(slice), slice, time);
    return new Forces(
        Optional.of(exertion.torques()).filter(any -> robot.model().ratings().hasInertias()),
        exertion.onSupport());
  }

  private static ArmDynamics.Exertion exertionOf(
      ArmDynamics arm, Schedule.Slice slice, double time) {
    return arm.exertion(slice.postureAt(time), slice.ratesAt(time), slice.accelerationsAt(time));
  }

  PeakForces peaks() {
    return peaks.get();
  }

  private Peaks peaksOf(List<Schedule.Slice> slices) {
    BaseLoad base = BaseLoad.NONE;
    double[] most = new double[loads.group().joints()];
    for (Schedule.Slice slice : slices) {
      ArmDynamics arm = armOn(slice);
      for (double time : arm.hasMass() ? timesOf(slice) : new double[0]) {
        ArmDynamics.Exertion exertion = exertionOf(arm, slice, time);
        base = base.max(BaseLoad.of(exertion.onSupport()));
        for (int joint = 0; joint < most.length; joint++) {
          most[joint] = Math.max(most[joint], Math.abs(exertion.torques().get(joint)));
        }
      }
    }
    return new Peaks(base, most);
  }

  private PeakForces measure() {
    List<Schedule.Slice> slices = schedule.slices();
    Peaks all =
        planningRun
            .map(
                (slices.size() + BATCH - 1) / BATCH,
                i -> peaksOf(slices.subList(i * BATCH, Math.min(slices.size(), (i + 1) * BATCH))))
            .stream()
            .reduce(Peaks::max)
            .orElseThrow();
    ArmDynamics arm = armOn(schedule.slices().get(0));
    List<FlangeLoad> carried =
        schedule.slices().stream().map(this::armOn).distinct().map(ArmDynamics::load).toList();
    Set<Demand.Basis> basis =
        carried.stream()
            .flatMap(load -> ratings.basisOf(robot, load).stream())
            .collect(Collectors.toSet());
    return new PeakForces(
        robot.model().ratings().hasInertias()
            ? arm.demandsOf(JointValues.of(all.torques()))
            : List.of(),
        all.base(),
        basis,
        carried.stream().allMatch(load -> load.unweighed().isEmpty()));
  }

  private static double[] timesOf(Schedule.Slice slice) {
    double just = JUST * (slice.end() - slice.start());
    DoubleStream.Builder times = DoubleStream.builder().add(slice.start());
    slice
        .profile()
        .ifPresent(
            run -> {
              if (run.risingTime() > just) {
                times.add(slice.start() + run.risingTime() - just);
              }
              if (run.fallingTime() > just) {
                times.add(slice.end() - run.fallingTime() + just);
              }
            });
    slice.traceTimes().forEach(times);
    return times.build().toArray();
  }

  /**
   * One for each load that the robot is not rated for, where it is first carried, and one for each
   * step in which the drives cannot hold another.
   */
  List<Fault> faults() {
    Map<FlangeLoad, Optional<Found>> unrated = new LinkedHashMap<>();
    Map<Integer, Found> unheld = new LinkedHashMap<>();
    for (Schedule.Slice slice : schedule.slices()) {
      ArmDynamics arm = armOn(slice);
      Optional<Found> always =
          unrated.computeIfAbsent(
              arm.load(),
              load ->
                  ratings
                      .overloadBy(robot, load)
                      .map(overload -> new Found(slice, slice.start(), overload)));
      if (always.isEmpty() && arm.mayBeOverloaded()) {
        slice
            .traceTimes()
            .forEach(
                time ->
                    arm.overloadAt(slice.postureAt(time))
                        .ifPresent(
                            overload ->
                                unheld.merge(
                                    stepOf(slice),
                                    new Found(slice, time, overload),
                                    ScheduleLoads::firstAndWorst)));
      }
    }
    List<Found> all =
        Stream.concat(unrated.values().stream().flatMap(Optional::stream), unheld.values().stream())
            .toList();
    String offer = all.isEmpty() ? "" : ratings.offerFor(robot, List.copyOf(unrated.keySet()));
    return all.stream().map(found -> faultOf(found, offer)).toList();
  }

  private static Found firstAndWorst(Found first, Found later) {
    return later.overload().excess() > first.overload().excess()
        ? new Found(first.slice(), first.time(), later.overload())
        : first;
  }

  private int stepOf(Schedule.Slice slice) {
    return schedule.entries().get(slice.entry()).step();
  }

  private Fault faultOf(Found found, String offer) {
    Schedule.Slice slice = found.slice();
    Destination destination = slice.segment().destination();
    double[] posture = slice.postureAt(found.time());
    return new Fault(
        stepOf(slice),
        schedule.numberOf(stepOf(slice)),
        slice.segment().name(),
        found.time(),
        Faults.distanceAt(schedule, stepOf(slice), found.time()),
        loads
            .group()
            .motions(posture)
            .get(destination.ground())
            .times(destination.tcp().tip(posture).position()),
        FaultCause.OVERLOAD,
        found.overload().amount(),
        found.overload().inWords() + offer);
  }

  /**
   * A sentence if the drives' torques make some moves speed up more gently than their joints could.
   */
  static Stream<String> noteOn(List<Pace> paces) {
    double least = paces.stream().mapToDouble(Pace::byDrives).min().orElse(1);
    return least < 1
        ? Stream.of(
            "the drives' torques limit the acceleration, to "
                + (int) (100 * least)
                + "% where it is lowest")
        : Stream.empty();
  }
}
