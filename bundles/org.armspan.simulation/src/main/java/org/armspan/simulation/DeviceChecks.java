package org.armspan.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.armspan.cell.AllowedContact;
import org.armspan.cell.Cell;
import org.armspan.cell.Device;
import org.armspan.cell.DeviceState;
import org.armspan.cell.ExternalAxis;
import org.armspan.cell.NamePair;
import org.armspan.cell.Step;
import org.armspan.check.ConvexZone;
import org.armspan.ik.Amounts;
import org.armspan.motion.constraint.Barrier;
import org.armspan.motion.constraint.Barriers;
import org.armspan.motion.constraint.FaultCause;
import org.armspan.motion.constraint.Violation;
import org.armspan.motion.curve.Span;
import org.armspan.motion.problem.Destination;
import org.armspan.motion.proof.ContinuousCheck;
import org.armspan.scene.Hold;
import org.armspan.scene.KinematicGroup;
import org.armspan.scene.SceneState;

/** What can be wrong with the devices while the robot stands at one stop. */
record DeviceChecks(KinematicGroup group, Destination destination, double[] posture) {
  /** In metres or radians: what adding up steps may pass a limit by. */
  private static final double ROUNDING = 1e-9;

  /** A target is not where the robot goes while its frame is on its way. */
  List<Violation> ofTarget(DeviceState devices) {
    List<String> under = group.cell().axesUnder(destination.stop().target().frame());
    return devices.moving().stream()
        .map(DeviceState.Status::device)
        .filter(device -> under.contains(device.axis().orElseThrow()))
        .map(
            device ->
                fault(
                    device, device.name() + " may still be moving this target; wait for it first"))
        .toList();
  }

  /** Of an action, with the states before and after it. */
  List<Violation> of(String move, Step step, SceneState before, SceneState after) {
    DeviceState devices = before.devices();
    List<Violation> violations = new ArrayList<>();
    if (step instanceof Step.Input input && input.forced().equals(Optional.of(!input.on()))) {
      String reason =
          "move %s waits for the input %s, which is forced %s"
              .formatted(
                  move,
                  input.name().orElse(Integer.toString(input.number())),
                  input.on() ? "off" : "on");
      violations.add(Violation.of(FaultCause.SIGNAL, reason, 0, "", reason));
    } else if (step instanceof Step.Input input && !devices.willRead(input)) {
      Device device = devices.reporting(input).orElseThrow().device();
      violations.add(
          fault(
              device,
              "move %s waits for the input %s to go %s, and nothing makes %s do that; its output is %s"
                  .formatted(
                      move,
                      input.name().orElse(Integer.toString(input.number())),
                      input.on() ? "on" : "off",
                      device.name(),
                      device.output().name())));
    } else if (DeviceState.outputOf(step).isPresent()) {
      Stream.concat(
              objections(devices, DeviceState.outputOf(step).get()), againstPulse(devices, step))
          .map(cause -> "move " + move + " " + cause)
          .forEach(
              reason -> violations.add(Violation.of(FaultCause.SIGNAL, reason, 0, "", reason)));
    }
    for (DeviceState.Status now : after.devices().moving()) {
      if (violations.isEmpty() && !now.travel().equals(devices.of(now.device().name()).travel())) {
        violations.addAll(ofTravel(move, now, after));
      }
    }
    return violations;
  }

  /** A device that outlasts a pulse is ready only once the output is off again. */
  private static Stream<String> againstPulse(DeviceState devices, Step step) {
    if (!(step instanceof Step.Pulse pulse)) {
      return Stream.empty();
    }
    return devices.all().stream()
        .map(DeviceState.Status::device)
        .filter(device -> device.output().is(pulse.output().number(), pulse.output().name()))
        .flatMap(
            device ->
                device.work() instanceof Device.Stroke
                    ? Stream.of(
                        "pulses "
                            + device.name()
                            + ", which goes back when its output does; use output steps")
                    : Stream.of(
                            "pulses "
                                + device.name()
                                + " for as long as it works, so that the next start may be lost")
                        .filter(any -> pulse.seconds() >= device.seconds()));
  }

  private Stream<String> objections(DeviceState devices, Step.Output output) {
    List<DeviceState.Status> started = devices.startedBy(output);
    return devices.all().stream()
        .filter(each -> each.device().output().is(output.number(), output.name()))
        .flatMap(each -> objection(devices, each, output, started.contains(each)).stream());
  }

  private Optional<String> objection(
      DeviceState devices, DeviceState.Status status, Step.Output output, boolean starts) {
    Device device = status.device();
    boolean isStroke = device.work() instanceof Device.Stroke;
    if (!isStroke && output.on() && (!starts || status.isBusy())) {
      return Optional.of(
          starts
              ? "starts " + device.name() + ", which may still be working; wait for it first"
              : "does not start %s, because %s is still on; switch it off in between, or pulse it"
                  .formatted(device.name(), device.output().name()));
    }
    List<String> under = group.cell().axesUnder(device.axis());
    return devices
        .machineWorking(status)
        .or(
            () ->
                devices.moving().stream()
                    .filter(
                        other ->
                            other != status && under.contains(other.device().axis().orElseThrow()))
                    .findFirst())
        .filter(other -> starts)
        .map(
            other ->
                "switches %s while %s may still be moving it; wait for that first"
                    .formatted(device.name(), other.device().name()));
  }

  /** Takes a device along all of its way, past the robot as it stands and past all else. */
  private List<Violation> ofTravel(String move, DeviceState.Status status, SceneState state) {
    Cell cell = group.cell();
    String name = status.device().axis().orElseThrow();
    ExternalAxis axis = group.axis(name);
    double excess = axis.range().excess(status.value());
    // A belt goes round, and so has no end.
    if (excess > ROUNDING && !cell.isBelt(name)) {
      String amount = Amounts.of(axis.type(), excess);
      return List.of(
          Violation.of(
              FaultCause.JOINT_LIMIT,
              name,
              excess,
              amount,
              "move %s takes %s %s past its limit".formatted(move, name, amount)));
    }
    KinematicGroup with =
        state.group(group.robot(), Stream.concat(group.axes().stream(), Stream.of(name)).toList());
    List<Barrier> barriers =
        Barriers.of(
                state.withTool(group.robot(), destination.tool()),
                with,
                destination.here().contacts().with(clamping(state, name)),
                destination.rules().spaceBounds(destination.here().rules()),
                zone -> ConvexZone.of(List.of(cell.zone(zone))))
            .stream()
            .filter(barrier -> barrier.motion().levers()[posture.length] > 0)
            .toList();
    List<Violation> violations = new ArrayList<>();
    String when = "as move " + move + " sets " + status.device().name() + " going, ";
    new ContinuousCheck(barriers, with, new double[barriers.size()])
        .follow(
            Span.straight(and(status.travel().lower()), and(status.travel().upper()), 1),
            (barrier, u, motions) ->
                violations.add(barrier.violation(motions).withReason(reason -> when + reason)));
    return violations;
  }

  /** Jaws may close on the part that the robot holds for them. */
  private List<AllowedContact> clamping(SceneState state, String axis) {
    Cell cell = group.cell();
    return state.holds().stream()
        .filter(Hold.Gripped.class::isInstance)
        .flatMap(
            held ->
                cell.obstacles().stream()
                    .filter(jaw -> cell.axesUnder(jaw.placement().frame()).contains(axis))
                    .map(
                        jaw -> new AllowedContact(new NamePair(held.part(), jaw.name()), Set.of())))
        .toList();
  }

  private double[] and(double value) {
    double[] wider = Arrays.copyOf(posture, posture.length + 1);
    wider[posture.length] = value;
    return wider;
  }

  private static Violation fault(Device device, String reason) {
    return Violation.of(FaultCause.SIGNAL, device.name(), 0, "", reason);
  }
}
