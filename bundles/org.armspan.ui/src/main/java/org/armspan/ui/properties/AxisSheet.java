package org.armspan.ui.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.armspan.cell.Cell;
import org.armspan.cell.ExternalAxis;
import org.armspan.cell.Robot;
import org.armspan.cell.Target;
import org.armspan.document.edit.Axes;
import org.armspan.document.key.AxisKeys;
import org.armspan.document.key.FrameKeys;
import org.armspan.document.key.Keys;
import org.armspan.document.key.TargetKeys;
import org.armspan.io.InputException;
import org.armspan.io.key.Key;
import org.armspan.kinematics.JointType;
import org.armspan.kinematics.Vector3;
import org.armspan.ui.forms.Field;
import org.armspan.ui.session.Figures;

/** A frame's external axis, and the values that targets fix for such axes. */
final class AxisSheet {

  private AxisSheet() {}

  static List<Field> ofFrame(Subject frame) {
    Optional<ExternalAxis> axis = frame.session().cell().frames().get(frame.first().index()).axis();
    List<Field> fields = new ArrayList<>();
    fields.add(
        Field.choice(
                isDriven(frame) ? "Axis" : "External axis",
                Optional.of(axis.map(ExternalAxis::type)),
                List.of(
                    Optional.<JointType>empty(),
                    Optional.of(JointType.PRISMATIC),
                    Optional.of(JointType.REVOLUTE)),
                type ->
                    type.map(
                            own ->
                                own == JointType.PRISMATIC
                                    ? "Slide, as a rail"
                                    : "Turn, as a positioner")
                        .orElse("None"),
                type -> frame.apply("External Axis", Axes.setting(frame.first(), type)))
            .explained(
                "Makes the frame a rail or a positioner. All that is placed in the frame moves with the axis."));
    axis.ifPresent(own -> fields.addAll(of(frame, own)));
    axis.ifPresent(own -> fields.add(DeviceSheet.ofFrame(frame)));
    return fields;
  }

  private static boolean isDriven(Subject frame) {
    return frame.session().cell().isDeviceAxis(frame.common(Keys.NAME));
  }

  /**
   * A box for each external axis that moves all of some targets or their robots. A device's axis
   * has one only where the file gives it a value.
   */
  static List<Field> ofTargets(Subject subject, List<Target> targets) {
    Cell cell = subject.session().cell();
    List<Field> fields = new ArrayList<>();
    cell.axes()
        .forEach(
            (name, axis) -> {
              if (cell.isDeviceAxis(name)
                  ? subject.values().stream()
                      .anyMatch(own -> own.inner(TargetKeys.AXES).has(Axes.keyOf(name)))
                  : targets.stream().allMatch(target -> cell.axesOf(target).contains(name))) {
                fields.add(ofTargets(subject, name, axis));
              }
            });
    return fields;
  }

  private static Field ofTargets(Subject subject, String name, ExternalAxis axis) {
    String usual = axis.fixed() ? "Default (its position)" : "Default (Armspan chooses)";
    if (subject.session().cell().isDeviceAxis(name)) {
      usual = "Default (as the program has it)";
    }
    return subject
        .rows()
        .inside(TargetKeys.AXES)
        .of(
            Axes.keyOf(name)
                .row(
                    name + " (" + Figures.unitOf(axis.type()).strip() + ")",
                    "Where this external axis stands while the robot is at the target.")
                .hinted(usual));
  }

  private static List<Field> of(Subject frame, ExternalAxis axis) {
    String unit = Figures.unitOf(axis.type()).strip();
    Vector3 along = axis.direction();
    double[] direction = {along.x(), along.y(), along.z()};
    List<String> limits = frame.values().get(0).inner(FrameKeys.AXIS).texts(AxisKeys.LIMITS);
    KeyRows rows = frame.rows().inside(FrameKeys.AXIS);
    // A device has a time of its own, and no target chooses its position.
    Stream<Field> declared =
        (isDriven(frame) ? List.of(rows.of(AxisKeys.VALUE)) : rows.of(AxisKeys.ALL))
            .stream().map(row -> row.labelled(row.label().replace("{unit}", unit)));
    Stream<Field> way =
        Stream.of(
            Field.numbers(
                    "Direction",
                    List.of(direction),
                    6,
                    change -> set(frame, AxisKeys.DIRECTION, change.apply(direction)))
                .explained(
                    "The x, y and z of the axis's direction in this frame. The axis goes through the frame's origin.")
                .together(),
            Field.texts(
                    "Limits (" + unit + ")",
                    limits.isEmpty() ? List.of("", "") : limits,
                    typed ->
                        set(
                            frame,
                            AxisKeys.LIMITS,
                            String.join("", typed).isBlank()
                                ? new double[0]
                                : new double[] {
                                  Figures.parse(typed.get(0)), Figures.parse(typed.get(1))
                                }))
                .explained(
                    "The lowest and the highest position. Leave both empty for an axis that turns endlessly.")
                .together());
    return Stream.of(way, declared, driverOf(frame, rows).stream()).flatMap(some -> some).toList();
  }

  /** Only where several robots could drive the axis. */
  private static Optional<Field> driverOf(Subject frame, KeyRows rows) {
    List<String> robots = frame.session().cell().robots().stream().map(Robot::name).toList();
    if (isDriven(frame) || robots.size() < 2 && rows.common(AxisKeys.DRIVER).isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        rows.choice(AxisKeys.DRIVER, "Driven by", "Any robot that uses it", robots)
            .explained(
                "The robot whose controller moves the axis. The others work on it while it stands still."));
  }

  private static void set(Subject frame, Key<?> key, double... numbers) throws InputException {
    frame.change(
        "External Axis",
        own -> own.with(FrameKeys.AXIS, own.inner(FrameKeys.AXIS).withNumbers(key, numbers)));
  }
}
