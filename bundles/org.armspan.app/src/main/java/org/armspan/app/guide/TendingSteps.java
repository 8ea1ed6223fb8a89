package org.armspan.app.guide;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.armspan.cell.Device;
import org.armspan.cell.Tool;
import org.armspan.cell.ToolShapes;
import org.armspan.document.edit.Devices;
import org.armspan.document.edit.Item;
import org.armspan.document.edit.Kind;
import org.armspan.document.edit.Programming;
import org.armspan.document.key.DeviceKeys;
import org.armspan.document.key.StepKeys;
import org.armspan.io.InputException;
import org.armspan.io.key.Entry;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Rotation;
import org.armspan.kinematics.Vector3;

/** Writes the program that tends a machine, for one grip. */
final class TendingSteps {
  /** In metres: the tool waits this far before the door, beyond its own size. */
  private static final double DOOR_GAP = 0.05;

  private final GuidedCell cell;
  private final TendedMachine machine;
  private final List<Device> clamps;
  private final ToolVisit pick;
  private final ToolVisit load;
  private final ToolVisit place;
  private final String pickName;
  private final String loadName;
  private final String placeName;
  private final Optional<String> doorName;
  private final List<Entry> steps = new ArrayList<>();

  /**
   * Adds the targets.
   *
   * @param visits to the blank, the machine and the place of the finished part
   * @param door from which the tool goes in on straight lines; empty to go by free moves
   */
  TendingSteps(
      GuidedCell cell,
      TendedMachine machine,
      List<Device> clamps,
      List<ToolVisit> visits,
      Optional<ToolVisit> door)
      throws InputException {
    this.cell = cell;
    this.machine = machine;
    this.clamps = clamps;
    pick = visits.get(0);
    load = visits.get(1);
    place = visits.get(2);
    pickName = pick.addTo(cell, "pick");
    doorName =
        door.isPresent() ? Optional.of(door.get().addTo(cell, "before-door")) : Optional.empty();
    loadName = load.addTo(cell, "in-machine");
    placeName = place.addTo(cell, "place");
  }

  /**
   * The tool as it is over its seat, drawn back level until it and the part are out of the doors.
   */
  static Optional<ToolVisit> beforeDoor(
      GuidedCell cell, TendedMachine machine, ToolVisit load, Solids held) {
    Pose cellToFrame = cell.poseOf(load.frame());
    Pose lifted = cellToFrame.times(load.lifted());
    Solids leaves = machine.leaves(cell.cell());
    if (leaves.pieces().isEmpty()) {
      return Optional.empty();
    }
    Vector3 out = TendedMachine.wayOut(leaves, lifted.position());
    Pose alongOut = Pose.turned(Rotation.withZAlong(out).inverse());
    Solids tool =
        new Solids(ToolShapes.of(cell.tool()).stream().map(Tool.Part::piece).toList())
            .at(cell.tool().flangeToTcp().inverse());
    double rear =
        Solids.together(Stream.of(tool, held)).at(alongOut.times(lifted)).bounds().low().z();
    double wrist = FloorSites.approachOf(cell.reach());
    double way =
        GuidedCell.rounded(leaves.at(alongOut).bounds().high().z() + DOOR_GAP + wrist - rear, 0.01);
    Pose before = new Pose(lifted.position().plus(out.times(way)), lifted.rotation());
    return Optional.of(
        new ToolVisit(
            load.frame(), cellToFrame.inverse().times(before), load.lift(), load.configuration()));
  }

  /** One part goes in, is worked on and comes out. The devices end as they began. */
  List<Entry> once(String blank) {
    open();
    feed(blank);
    start();
    steps.add(Devices.awaiting(entryOf(machine.cycle()), DeviceKeys.IS_DONE));
    unload(blank);
    List<Device> doors = machine.doors(cell.cell());
    int last = steps.size();
    work(doors.stream().filter(door -> !startsOn(door)).toList(), false);
    work(clamps.stream().filter(this::startsOn).toList(), true);
    if (steps.size() > last) {
      steps.set(last, steps.get(last).with(StepKeys.AFTER_RETREAT, true));
    }
    return steps;
  }

  /** The finished part comes out, and a blank goes in. The machine works until the next run. */
  List<Entry> exchanging(String blank, String finished) {
    steps.add(Devices.awaiting(entryOf(machine.cycle()), DeviceKeys.IS_DONE));
    work(machine.doors(cell.cell()), true);
    unload(finished);
    feed(blank);
    start();
    return steps;
  }

  private void open() {
    comment("Open the machine");
    work(machine.doors(cell.cell()), true);
    work(clamps, false);
    if (steps.size() == 1) {
      steps.clear();
    }
  }

  private void feed(String blank) {
    comment("Load a blank");
    steps.addAll(pick.taking(StepKeys.Type.FREE, pickName, List.of(ToolVisit.grip(blank))));
    List<Entry> there = new ArrayList<>(working(clamps, true));
    there.add(ToolVisit.release());
    doorName.ifPresent(door -> steps.add(ToolVisit.move(StepKeys.Type.FREE, door)));
    steps.addAll(load.putting(inside(), loadName, there));
    // Without a target before the door, the robot waits above the blanks.
    steps.add(
        doorName
            .map(door -> ToolVisit.move(StepKeys.Type.LINEAR, door))
            .orElse(
                ToolVisit.move(StepKeys.Type.FREE, pickName)
                    .with(StepKeys.OFFSET, pick.lift().times(2))));
  }

  private void start() {
    comment("Run the machine");
    steps.add(
        Programming.step(StepKeys.Type.PULSE)
            .with(StepKeys.SIGNAL, machine.cycle().output().name()));
  }

  private void unload(String part) {
    comment("Take the finished part out");
    List<Entry> there = new ArrayList<>(List.of(ToolVisit.grip(part)));
    there.addAll(working(clamps, false));
    boolean isAtDoor = steps.stream().anyMatch(Programming::isMove);
    doorName
        .filter(any -> !isAtDoor)
        .ifPresent(door -> steps.add(ToolVisit.move(StepKeys.Type.FREE, door)));
    steps.addAll(load.taking(inside(), loadName, there));
    doorName.ifPresent(door -> steps.add(ToolVisit.move(StepKeys.Type.LINEAR, door)));
    steps.addAll(place.putting(StepKeys.Type.FREE, placeName, List.of(ToolVisit.release())));
  }

  private StepKeys.Type inside() {
    return doorName.isPresent() ? StepKeys.Type.LINEAR : StepKeys.Type.FREE;
  }

  private void comment(String text) {
    steps.add(Programming.step(StepKeys.Type.COMMENT).with(StepKeys.TEXT, text));
  }

  private void work(List<Device> strokes, boolean on) {
    steps.addAll(working(strokes, on));
  }

  /** Switches each output once, and waits for the stroke that reports for it, if one does. */
  private List<Entry> working(List<Device> strokes, boolean on) {
    Map<String, Device> byOutput = new LinkedHashMap<>();
    strokes.forEach(
        stroke ->
            byOutput.merge(
                stroke.output().name(),
                stroke,
                (one, other) -> one.inputs().isEmpty() ? other : one));
    return byOutput.values().stream()
        .map(this::entryOf)
        .flatMap(
            own ->
                Stream.of(
                    Devices.switching(own, on),
                    Devices.awaiting(own, on ? DeviceKeys.IS_ON : DeviceKeys.IS_OFF)))
        .toList();
  }

  private boolean startsOn(Device stroke) {
    return Devices.startsOn(cell.cell(), itemOf(stroke));
  }

  private Entry entryOf(Device device) {
    return itemOf(device).in(cell.draft().root());
  }

  private Item itemOf(Device device) {
    return Item.of(
        Kind.DEVICE,
        cell.cell().devices().stream().map(Device::name).toList().indexOf(device.name()));
  }
}
