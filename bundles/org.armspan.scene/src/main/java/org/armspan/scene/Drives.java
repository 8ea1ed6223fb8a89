package org.armspan.scene;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.armspan.cell.ExternalAxis;
import org.armspan.cell.Robot;
import org.armspan.cell.RobotModel;
import org.armspan.ik.Amounts;
import org.armspan.kinematics.Joint;
import org.armspan.kinematics.JointType;
import org.armspan.kinematics.JointValues;
import org.armspan.kinematics.Range;

/** The top speed and the acceleration of each coordinate of a group, given or assumed. */
final class Drives {
  /** In radians a second, where no top speed is known. */
  private static final double USUAL_TURN = Math.toRadians(120);

  /** In metres a second, where no top speed is known. */
  private static final double USUAL_SLIDE = 1;

  /** In seconds from rest to top speed, for a light arm or an external axis. */
  private static final double USUAL_RAMP = 0.4;

  /** In kilograms, and in metres to the flange: the largest arm that counts as light. */
  private static final double LIGHT_PAYLOAD = 30;

  private static final double LIGHT_LENGTH = 2.5;

  /** In seconds: the heaviest arms have lower top speeds, and so need no longer. */
  private static final double LONGEST_RAMP = 1.3;

  private final List<Joint> coordinates = new ArrayList<>();
  private final double[] accelerations;
  private final double[] rated;
  private final List<String> withoutSpeed = new ArrayList<>();

  /** By the seconds that are assumed. */
  private final Map<Double, List<String>> withoutRamp = new LinkedHashMap<>();

  Drives(KinematicGroup group) {
    Robot robot = group.robot();
    accelerations = new double[group.size()];
    rated = new double[group.size()];
    double ramp = rampOf(robot.model());
    for (int i = 0; i < group.joints(); i++) {
      Joint joint = group.chain().joints().get(i);
      add(
          new Joint("j" + (i + 1), joint.type(), joint.range(), joint.maxSpeed()),
          stated(robot.speeds(), i),
          stated(robot.accelerations(), i),
          robot.model().ratings().of(i).acceleration(),
          ramp);
    }
    for (String name : group.axes()) {
      ExternalAxis axis = group.axis(name);
      add(
          new Joint(name, axis.type(), axis.range()),
          axis.speed(),
          axis.acceleration(),
          OptionalDouble.empty(),
          USUAL_RAMP);
    }
  }

  private static OptionalDouble stated(Optional<JointValues> values, int joint) {
    return values.stream().mapToDouble(all -> all.get(joint)).findFirst();
  }

  /** In seconds. It grows as the root of the payload, or else as the square of the arm's length. */
  private static double rampOf(RobotModel model) {
    double growth =
        model.payload().isPresent()
            ? Math.sqrt(model.payload().getAsDouble() / LIGHT_PAYLOAD)
            : Math.pow(model.chain().length() / LIGHT_LENGTH, 2);
    return Math.rint(100 * new Range(USUAL_RAMP, LONGEST_RAMP).clamp(USUAL_RAMP * growth)) / 100;
  }

  private void add(
      Joint own,
      OptionalDouble speed,
      OptionalDouble acceleration,
      OptionalDouble published,
      double ramp) {
    double top = speed.orElse(own.maxSpeed());
    if (Double.isInfinite(top)) {
      top = own.type() == JointType.REVOLUTE ? USUAL_TURN : USUAL_SLIDE;
      withoutSpeed.add(own.name());
    }
    if (acceleration.isEmpty() && published.isEmpty()) {
      withoutRamp.computeIfAbsent(ramp, seconds -> new ArrayList<>()).add(own.name());
    }
    accelerations[coordinates.size()] = acceleration.orElse(published.orElse(top / ramp));
    rated[coordinates.size()] =
        published.orElse((Double.isFinite(own.maxSpeed()) ? own.maxSpeed() : top) / ramp);
    coordinates.add(new Joint(own.name(), own.type(), own.range(), top));
  }

  double ratedAcceleration(int coordinate) {
    return rated[coordinate];
  }

  private static String note(String what, List<String> names, String assumed) {
    return "no "
        + what
        + " is given for "
        + String.join(", ", names)
        + ": the timing assumes "
        + assumed;
  }

  List<Joint> coordinates() {
    return coordinates;
  }

  double acceleration(int coordinate) {
    return accelerations[coordinate];
  }

  /** A sentence for each kind of value that was assumed. */
  List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (!withoutSpeed.isEmpty()) {
      String usual = Amounts.angle(USUAL_TURN) + "/s or " + Amounts.length(USUAL_SLIDE) + "/s";
      notes.add(note("top speed", withoutSpeed, usual));
    }
    withoutRamp.forEach(
        (seconds, names) ->
            notes.add(note("acceleration", names, Amounts.number(seconds) + " s to top speed")));
    return notes;
  }
}
