package org.armspan.document.edit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.armspan.document.draft.CellFormat;
import org.armspan.document.draft.Draft;
import org.armspan.document.draft.FilePaths;
import org.armspan.document.draft.GoalValues;
import org.armspan.document.equipment.Parts;
import org.armspan.document.equipment.Signals;
import org.armspan.document.key.CellKeys;
import org.armspan.document.key.DeviceKeys;
import org.armspan.document.key.EquipmentKeys;
import org.armspan.document.key.FrameKeys;
import org.armspan.document.key.Keys;
import org.armspan.document.key.RuleKeys;
import org.armspan.document.key.ShapeKeys;
import org.armspan.document.key.SignalKeys;
import org.armspan.document.key.TargetKeys;
import org.armspan.document.key.ToolKeys;
import org.armspan.io.InputException;
import org.armspan.io.key.Entry;
import org.armspan.io.key.Key;
import org.armspan.io.key.PoseType;
import org.armspan.io.key.Section;
import org.armspan.io.key.ValueType;
import org.armspan.kinematics.Pose;

/** Copies of items as text, to paste into the same cell or another. */
public final class Clipping {
  /** Marks a text as a clipping, and holds the file that its paths are relative to. */
  private static final Key<String> SOURCE = Key.of("copied_from", ValueType.TEXT);

  /** The pose in the cell of each frame of the source, for a cell that lacks the frame. */
  private static final Key<Entry> FRAME_POSES = Key.of("frame_poses", Section.withAnyKeys("poses"));

  private final Entry clipping;
  private final Draft into;
  private final Signals signals;
  private final Map<Kind, Map<String, String>> newNames = new EnumMap<>(Kind.class);

  private Clipping(Entry clipping, Draft into) {
    this.clipping = clipping;
    this.into = into;
    signals = Signals.takenIn(into.root(), Optional.empty());
  }

  /** Some items, all that stands in the frames among them, and the devices that move those. */
  public static String of(Draft draft, List<Item> chosen) {
    Entry cell = draft.root();
    List<Item> items = OwnFrames.posedBy(cell, chosen);
    Set<Item> copied = new LinkedHashSet<>(Parts.withDependants(cell, items));
    for (Item item : items.stream().filter(each -> each.kind() == Kind.FRAME).toList()) {
      Item.framed(cell).stream().filter(each -> each.isCarriedBy(item, cell)).forEach(copied::add);
    }
    for (Item frame : copied.stream().filter(each -> each.kind() == Kind.FRAME).toList()) {
      Devices.driving(cell, frame).ifPresent(copied::add);
    }
    Entry clipping = CellFormat.marked(Entry.EMPTY).with(SOURCE, draft.file().toString());
    for (Kind kind : Kind.values()) {
      clipping =
          clipping.withList(
              kind.key(),
              copied.stream()
                  .filter(item -> item.kind() == kind && !hasOwnerAmong(item, copied))
                  .map(
                      item ->
                          kind == Kind.TOOL || kind == Kind.DEVICE
                              ? item.in(cell).with(Keys.NAME, item.name(cell))
                              : item.in(cell))
                  .toList());
    }
    Entry poses = Entry.EMPTY;
    for (Item frame : Item.all(cell, Kind.FRAME)) {
      poses =
          poses.with(
              PoseType.key(frame.name(cell)),
              Placing.ofFrame(draft, Optional.of(frame.name(cell))));
    }
    return clipping.with(FRAME_POSES, poses).toString();
  }

  /**
   * Adds the items of a clipping, under free names.
   *
   * @param selection says which robot gets a tool, and which body a shape
   */
  public static Edit paste(String text, List<Item> selection) {
    return paste(text, selection, Optional.empty());
  }

  /** The same, with a place for steps, if it is not to be after the selected ones. */
  public static Edit paste(String text, List<Item> selection, Optional<StepSlot> cursor) {
    return draft -> {
      Entry clipping =
          text.contains(SOURCE.name()) ? Entry.parse(Path.of("the clipboard"), text) : Entry.EMPTY;
      String source =
          clipping
              .text(SOURCE)
              .orElseThrow(() -> new InputException("the clipboard holds no part of a cell"));
      Entry lists = FilePaths.moved(CellFormat.migrated(clipping), Path.of(source), draft.file());
      return new Clipping(lists, draft).pasted(selection, cursor);
    };
  }

  /**
   * The same for the lists of a cell, and its {@code tools}, whose paths are relative to a file.
   */
  public static Edit paste(Entry lists, Path source, List<Item> selection) {
    return draft ->
        new Clipping(FilePaths.moved(lists, source, draft.file()), draft)
            .pasted(selection, Optional.empty());
  }

  private Edit.Result pasted(List<Item> selection, Optional<StepSlot> cursor)
      throws InputException {
    Entry cell = into.root();
    List<Item> added = new ArrayList<>();
    for (Kind kind : Kind.values()) {
      if (kind != Kind.TOOL && kind != Kind.SHAPE && kind != Kind.STEP) {
        int old = cell.each(kind.key()).size();
        cell = cell.adding(kind.key(), entries(kind, new FreshNames(cell, kind)));
        Item.all(cell, kind).stream().skip(old).forEach(added::add);
      }
    }
    for (Item item : added) {
      cell = item.kind() == Kind.DEVICE ? wired(cell, item) : standing(cell, item);
    }
    cell = withParts(cell, selection, added);
    Set<String> axes = new HashSet<>();
    cell.each(CellKeys.FRAMES).stream()
        .filter(frame -> frame.has(FrameKeys.AXIS))
        .forEach(frame -> frame.text(Keys.NAME).ifPresent(axes::add));
    cell = Mentions.ofAxes(cell, names -> names.stream().filter(axes::contains).toList());
    if (clipping.has(Kind.STEP.key())) {
      return Programming.pasted(cell, clipping.each(Kind.STEP.key()), selection, cursor);
    }
    cell = onFloors(cell, added);
    List<Item> outer = Placing.uncarried(cell, added);
    return new Edit.Result(cell, outer.isEmpty() ? added : outer);
  }

  /** Pastes the tools and the shapes. A tool comes before its sides, which need its new name. */
  private Entry withParts(Entry pasted, List<Item> selection, List<Item> added)
      throws InputException {
    Entry cell = pasted;
    Map<String, String> tools = new HashMap<>();
    for (Kind kind : List.of(Kind.TOOL, Kind.SHAPE)) {
      for (Entry part :
          clipping.each(kind.key()).stream()
              .sorted(Comparator.comparing(each -> each.has(ToolKeys.SIDE_OF)))
              .toList()) {
        Item owner = ownerOf(kind, selection);
        Optional<String> body =
            part.text(ToolKeys.SIDE_OF).map(name -> tools.getOrDefault(name, name));
        Edit edit =
            kind == Kind.TOOL
                ? Adding.tool(owner, part.with(ToolKeys.SIDE_OF, body))
                : Adding.shape(owner, part.without(EquipmentKeys.GENERATED));
        Edit.Result result = edit.applyTo(into.with(cell));
        cell = result.cell();
        Item made = result.selection().orElseThrow().get(0);
        tools.put(part.text(Keys.NAME).orElse(""), made.name(cell));
        added.add(made);
      }
    }
    return cell;
  }

  private Entry onFloors(Entry cell, List<Item> added) throws InputException {
    boolean solid = clipping.has(Kind.ROBOT.key()) || clipping.has(Kind.OBSTACLE.key());
    return solid ? Standing.of(added).applyTo(into.with(cell)).cell() : cell;
  }

  private List<Entry> entries(Kind kind, FreshNames fresh) {
    Map<String, String> names = new HashMap<>();
    newNames.put(kind, names);
    List<Entry> entries = new ArrayList<>();
    for (Entry entry : clipping.each(kind.key())) {
      Optional<String> old = entry.text(Keys.NAME).filter(name -> kind != Kind.CONSTRAINT);
      old.ifPresent(name -> names.put(name, fresh.take(name)));
      entries.add(
          fitted(
              kind,
              old.map(name -> entry.with(Keys.NAME, names.getOrDefault(name, name)))
                  .orElse(entry)));
    }
    return entries;
  }

  /**
   * A contact follows the obstacles that are pasted with it, and a frame gets signals of its own. A
   * part that is pasted without its equipment is a part of none.
   */
  private Entry fitted(Kind kind, Entry entry) {
    if (kind == Kind.CONTACT) {
      return entry.with(
          RuleKeys.BETWEEN, entry.texts(RuleKeys.BETWEEN).stream().map(this::renamedBody).toList());
    }
    if (kind == Kind.SIGNAL) {
      return signals
          .free(entry.get(SignalKeys.TYPE), entry)
          .with(Keys.ROBOT, entry.text(Keys.ROBOT).map(name -> renamed(Kind.ROBOT, name)));
    }
    boolean inPasted =
        clipping.each(CellKeys.FRAMES).stream()
            .anyMatch(frame -> frame.text(Keys.NAME).equals(entry.text(Keys.FRAME)));
    Map<String, String> frames = newNames.getOrDefault(Kind.FRAME, Map.of());
    Entry tied =
        ComponentEdits.ofFrames(
            entry,
            names -> names.stream().flatMap(name -> Stream.ofNullable(frames.get(name))).toList());
    Entry own = inPasted ? tied : tied.without(EquipmentKeys.ROLE);
    return kind == Kind.FRAME ? signals.freed(own) : own;
  }

  /** A device moves and closes what was pasted with it, by signals of its own. */
  private Entry wired(Entry pasted, Item device) {
    Entry own = device.in(pasted);
    List<String> doors =
        own.texts(DeviceKeys.CLOSES).stream()
            .map(door -> renamed(Kind.DEVICE, door))
            .filter(door -> Item.named(pasted, Kind.DEVICE, door).isPresent())
            .toList();
    Entry fitted =
        own.with(DeviceKeys.AXIS, own.text(DeviceKeys.AXIS).map(axis -> renamed(Kind.FRAME, axis)))
            .with(
                DeviceKeys.FINISHES,
                own.text(DeviceKeys.FINISHES)
                    .map(frame -> renamed(Kind.FRAME, frame))
                    .filter(frame -> Item.named(pasted, Kind.FRAME, frame).isPresent()))
            .withList(DeviceKeys.CLOSES, doors);
    return Devices.withOwnSignals(pasted.changing(device.at(), old -> fitted), device);
  }

  private String renamedBody(String mention) {
    int end = mention.contains("/") ? mention.indexOf('/') : mention.length();
    return renamed(Kind.OBSTACLE, mention.substring(0, end)) + mention.substring(end);
  }

  /** Makes a pasted item refer to what was pasted with it, and to nothing that the cell lacks. */
  private Entry standing(Entry pasted, Item item) throws InputException {
    Entry own = item.in(pasted);
    Optional<String> frame = own.text(Keys.FRAME).map(name -> renamed(Kind.FRAME, name));
    Optional<String> belt =
        own.text(ShapeKeys.CARRIES)
            .map(name -> renamed(Kind.FRAME, name))
            .filter(name -> Item.named(pasted, Kind.FRAME, name).isPresent());
    Entry cell =
        pasted.changing(
            item.at(), old -> old.with(Keys.FRAME, frame).with(ShapeKeys.CARRIES, belt));
    if (item.kind() == Kind.TARGET || item.kind() == Kind.PATTERN) {
      cell = cell.changing(item.at(), old -> served(pasted, old));
    }
    if (frame.isEmpty() || Item.named(cell, Kind.FRAME, frame.get()).isPresent()) {
      return cell;
    }
    Pose lost = clipping.inner(FRAME_POSES).get(PoseType.key(frame.get()));
    Pose local =
        own.has(TargetKeys.POSITION) ? Placing.poseOf(GoalValues.goal(own)) : own.get(Keys.POSE);
    return Placing.withLocal(cell, item, lost.times(local))
        .changing(item.at(), old -> old.without(Keys.FRAME));
  }

  private Entry served(Entry cell, Entry target) {
    Optional<Item> robot =
        target
            .text(Keys.ROBOT)
            .flatMap(name -> Item.named(cell, Kind.ROBOT, renamed(Kind.ROBOT, name)));
    List<String> tools =
        robot.or(() -> Item.all(cell, Kind.ROBOT).stream().findFirst()).stream()
            .flatMap(server -> server.parts(cell).stream())
            .map(tool -> tool.name(cell))
            .toList();
    return target
        .with(Keys.ROBOT, robot.map(server -> server.name(cell)))
        .with(TargetKeys.TOOL, target.text(TargetKeys.TOOL).filter(tools::contains));
  }

  private String renamed(Kind kind, String name) {
    return newNames.getOrDefault(kind, Map.of()).getOrDefault(name, name);
  }

  private static Item ownerOf(Kind part, List<Item> selection) throws InputException {
    for (Item item : selection) {
      Item owner =
          part == Kind.TOOL
              ? item.outermost()
              : item.kind() == Kind.SHAPE ? item.owner().orElseThrow() : item;
      if (part == Kind.TOOL ? owner.kind() == Kind.ROBOT : owner.kind().hasShapes()) {
        return owner;
      }
    }
    throw new InputException("select what is to get the " + part.noun() + " first");
  }

  private static boolean hasOwnerAmong(Item item, Set<Item> items) {
    return item.owner()
        .filter(owner -> items.contains(owner) || hasOwnerAmong(owner, items))
        .isPresent();
  }
}
