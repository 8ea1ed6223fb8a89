package org.armspan.ui.properties;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.armspan.cell.Device;
import org.armspan.cell.Frame;
import org.armspan.document.edit.Devices;
import org.armspan.document.edit.Item;
import org.armspan.document.edit.Kind;
import org.armspan.document.edit.Programming;
import org.armspan.document.edit.StepSlot;
import org.armspan.document.key.DeviceKeys;
import org.armspan.document.key.SignalKeys;
import org.armspan.document.signal.SignalTable;
import org.armspan.io.key.Entry;
import org.armspan.io.key.Key;
import org.armspan.ui.forms.Field;
import org.armspan.ui.forms.Sentences;
import org.armspan.ui.session.CellSession;
import org.armspan.ui.session.Figures;
import org.armspan.ui.session.StepCursor;

/** A device, and the making of one from a frame. */
final class DeviceSheet {
  private static final String ON = "On";
  private static final String OFF = "Off";

  private DeviceSheet() {}

  /** The way to a frame's device, or the offer to give it one. */
  static Field ofFrame(Subject frame) {
    CellSession session = frame.session();
    Optional<Item> device = Devices.driving(session.root(), frame.first());
    if (device.isPresent()) {
      return goingTo("Device", session, device.get());
    }
    return Field.choice(
            "Make it a device",
            Optional.empty(),
            List.of(Devices.Sort.values()),
            sort -> Sentences.title(sort.name()),
            sort -> session.document().apply("Add a Device", Devices.moving(frame.items(), sort)))
        .explained("Lets a signal move the axis, in place of the robot's controller.");
  }

  private static Field goingTo(String label, CellSession session, Item item) {
    return Field.buttons(
        label,
        List.of("Select " + item.name(session.root())),
        pressed -> session.document().select(List.of(item)));
  }

  static List<Field> of(Subject subject) {
    CellSession session = subject.session();
    Device device = session.cell().devices().get(subject.first().index());
    List<Field> fields = new ArrayList<>();
    device
        .axis()
        .flatMap(axis -> Item.named(session.root(), Kind.FRAME, axis))
        .ifPresent(frame -> fields.add(goingTo("Moves", session, frame)));
    String unit =
        device
            .axis()
            .map(session.cell().axes()::get)
            .map(axis -> Figures.unitOf(axis.type()).strip())
            .orElse("");
    boolean isStroke = device.work() instanceof Device.Stroke;
    workOf(subject, device.work())
        .forEach(row -> fields.add(row.labelled(row.label().replace("{unit}", unit))));
    fields.add(subject.rows().required(DeviceKeys.SECONDS));
    fields.add(signal(subject, DeviceKeys.OUTPUT));
    (isStroke ? List.of(DeviceKeys.IS_ON, DeviceKeys.IS_OFF) : List.of(DeviceKeys.IS_DONE))
        .forEach(report -> fields.add(signal(subject, report)));
    if (!session.cell().programs().isEmpty()) {
      fields.add(steps(subject, isStroke));
    }
    return fields;
  }

  private static List<Field> workOf(Subject subject, Device.Work work) {
    if (work instanceof Device.Cycle cycle) {
      return machine(subject, cycle);
    } else if (work instanceof Device.Indexing) {
      return List.of(subject.rows().required(DeviceKeys.STEP));
    }
    boolean startsOn = Devices.startsOn(subject.session().cell(), subject.first());
    KeyRows ends =
        new KeyRows(
            subject.values(),
            (label, change) ->
                subject.apply(label, Devices.stroke(subject.first(), change, startsOn)));
    return List.of(
        ends.required(DeviceKeys.OFF),
        ends.required(DeviceKeys.ON),
        Field.choice(
                "Starts",
                startsOn ? ON : OFF,
                List.of(OFF, ON),
                chosen ->
                    subject.apply(
                        "Start", Devices.stroke(subject.first(), same -> same, chosen.equals(ON))))
            .explained("Where the device stands when a program begins."));
  }

  /** It closes its doors in the order in which they were ticked. */
  private static List<Field> machine(Subject machine, Device.Cycle cycle) {
    List<Field> fields = new ArrayList<>();
    for (Device door : machine.session().cell().devices()) {
      if (door.work() instanceof Device.Stroke) {
        List<String> toggled = new ArrayList<>(cycle.closes());
        if (!toggled.remove(door.name())) {
          toggled.add(door.name());
        }
        fields.add(
            Field.flag(
                    "Closes " + door.name(),
                    cycle.closes().contains(door.name()),
                    on -> machine.change("Doors", own -> own.withList(DeviceKeys.CLOSES, toggled)))
                .explained(
                    "The machine sends this device to \"off\" before it works, and to \"on\" afterwards."));
      }
    }
    if (cycle.closes().size() > 1) {
      fields.add(Field.note("It closes " + String.join(", then ", cycle.closes()) + "."));
    }
    Key.Row row = DeviceKeys.FINISHES.row().orElseThrow();
    List<String> frames = machine.session().cell().frames().stream().map(Frame::name).toList();
    fields.add(
        machine
            .rows()
            .choice(DeviceKeys.FINISHES, row.label(), "No frame", frames)
            .explained(row.explanation()));
    return fields;
  }

  private static Field signal(Subject device, Key<String> key) {
    boolean output = key.equals(DeviceKeys.OUTPUT);
    Key.Row row = key.row().orElseThrow();
    return Field.suggestion(
            row.label(),
            (output ? device.rows() : device.rows().inside(DeviceKeys.INPUTS)).common(key),
            new SignalTable(device.session().root(), Optional.empty())
                .names(output ? SignalKeys.Type.OUTPUT : SignalKeys.Type.INPUT),
            name -> device.apply("Signal", Devices.wiring(device.first(), key, name)))
        .explained(row.explanation());
  }

  private static Field steps(Subject subject, boolean isStroke) {
    Entry device = subject.values().get(0);
    Entry on = Devices.switching(device, true);
    Entry off = Devices.switching(device, false);
    Map<String, List<Entry>> steps = new LinkedHashMap<>();
    if (isStroke) {
      steps.put(ON, List.of(on, Devices.awaiting(device, DeviceKeys.IS_ON)));
      steps.put(OFF, List.of(off, Devices.awaiting(device, DeviceKeys.IS_OFF)));
    } else {
      steps.put("Start", List.of(on));
      steps.put("Wait", List.of(Devices.awaiting(device, DeviceKeys.IS_DONE), off));
    }
    CellSession session = subject.session();
    return Field.buttons(
            "Add steps",
            List.copyOf(steps.keySet()),
            pressed -> {
              StepSlot slot =
                  StepCursor.of(session)
                      .slot()
                      .orElse(StepSlot.startOf(Item.of(Kind.PROGRAM, 0)).end(session.root()));
              session
                  .document()
                  .apply(
                      "Add Steps",
                      Devices.numbering(subject.first())
                          .then(
                              none ->
                                  Programming.insert(
                                      slot, steps.getOrDefault(pressed, List.of()))));
            })
        .explained("Switch it and wait for it, after the step that was last selected.");
  }
}
