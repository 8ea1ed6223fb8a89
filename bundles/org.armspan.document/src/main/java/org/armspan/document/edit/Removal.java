package org.armspan.document.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.armspan.cell.BodyName;
import org.armspan.cell.Target;
import org.armspan.document.draft.Draft;
import org.armspan.document.draft.Flaw;
import org.armspan.document.equipment.Parts;
import org.armspan.document.key.CellKeys;
import org.armspan.document.key.Keys;
import org.armspan.document.key.RobotKeys;
import org.armspan.document.key.RuleKeys;
import org.armspan.document.key.StepKeys;
import org.armspan.document.key.TargetKeys;
import org.armspan.io.InputException;
import org.armspan.io.json.Address;
import org.armspan.io.json.Json;
import org.armspan.io.key.Entry;
import org.armspan.io.key.Key;
import org.armspan.kinematics.Pose;

/** The edits that take things out of a cell, and with them whatever could only be about them. */
public final class Removal {

  private Removal() {}

  /**
   * Deletes items. What stood in a deleted frame stays where it is, and the targets of a deleted
   * robot or tool go to the first one.
   */
  public static Edit of(List<Item> items) {
    return draft -> {
      Set<Item> doomed = withEmptiedOwners(draft.root(), Parts.withDependants(draft.root(), items));
      Entry cell = reassigned(draft, unframed(draft, doomed), doomed);
      cell = Nesting.without(cell, doomed.stream().filter(own -> own.kind() == Kind.STEP).toList());
      // From the back, so that the addresses of the rest still hold.
      List<Item> ordered = new ArrayList<>(doomed);
      ordered.removeIf(own -> own.kind() == Kind.STEP);
      ordered.sort(
          Comparator.<Item>comparingInt(item -> item.at().steps().size())
              .thenComparingInt(Item::index)
              .reversed());
      for (Item item : ordered) {
        cell = without(cell, item.at());
      }
      if (cell.each(CellKeys.ROBOTS).isEmpty() && !PatternEdits.served(cell).isEmpty()) {
        throw new InputException(
            "the targets need a robot: give this one another model in Properties, or delete them too");
      }
      return new Edit.Result(
          withSoundContacts(
              draft,
              unmentioned(
                  draft.root(), Wiring.afterRemoval(draft.root(), ControllerNumbers.pruned(cell)))),
          List.of());
    };
  }

  /** Deletes the member that has a flaw. */
  public static Edit of(Flaw flaw) {
    return draft -> new Edit.Result(without(draft.root(), flaw.at()));
  }

  /** Deletes a member or an element, and a list that is left empty. */
  private static Entry without(Entry cell, Address at) {
    Json rest = cell.json().changing(at.parent(), holder -> holder.without(at.last()));
    return rest.find(at.parent()).equals(Optional.of(Json.list(List.of())))
        ? without(new Entry(rest), at.parent())
        : new Entry(rest);
  }

  private static Set<Item> withEmptiedOwners(Entry cell, List<Item> items) {
    Set<Item> doomed = new LinkedHashSet<>(items);
    for (Item item : items) {
      item.owner()
          .filter(owner -> owner.kind() == Kind.OBSTACLE || owner.kind() == Kind.ZONE)
          .filter(owner -> doomed.containsAll(owner.parts(cell)))
          .ifPresent(doomed::add);
    }
    return doomed;
  }

  private static Entry unframed(Draft draft, Set<Item> doomed) {
    Entry before = draft.root();
    Entry cell = before;
    for (Item item : Item.framed(before)) {
      Optional<Item> frame = item.frame(before);
      if (frame.filter(doomed::contains).isPresent()) {
        while (frame.filter(doomed::contains).isPresent()) {
          frame = frame.get().frame(before);
        }
        Optional<String> name = frame.map(kept -> kept.name(before));
        Pose pose = Placing.ofFrame(draft, name).inverse().times(Placing.inCell(draft, item));
        cell =
            Placing.withLocal(cell, item, pose)
                .changing(item.at(), own -> own.with(Keys.FRAME, name));
      }
    }
    return cell;
  }

  private static Entry reassigned(Draft draft, Entry before, Set<Item> doomed) {
    Entry cell = before;
    for (Item item : PatternEdits.served(cell)) {
      Target target = PatternEdits.targetOf(draft, item);
      Item robot = Item.named(cell, Kind.ROBOT, draft.cell().robotFor(target).name()).orElseThrow();
      if (doomed.contains(robot)) {
        cell = item.kind() == Kind.TARGET ? JointTargetEdits.asPose(draft, cell, item) : cell;
        cell = cell.changing(item.at(), own -> own.without(Keys.ROBOT).without(TargetKeys.TOOL));
      } else if (robot.parts(before).stream()
          .anyMatch(
              tool ->
                  doomed.contains(tool) && target.tool().equals(Optional.of(tool.name(before))))) {
        cell = cell.changing(item.at(), own -> own.without(TargetKeys.TOOL));
      }
    }
    return cell;
  }

  private static Entry unmentioned(Entry before, Entry after) {
    Entry cell = Mentions.ofTargets(after, dropping(gone(before, after, Kind.TARGET)));
    for (Kind kind : List.of(Kind.ROBOT, Kind.OBSTACLE, Kind.ZONE)) {
      cell = Mentions.inSettings(cell, kind, dropping(gone(before, after, kind)));
    }
    cell = Dimensions.afterRemoval(before, cell);
    cell = Mentions.ofDrivers(cell, dropping(gone(before, after, Kind.ROBOT)));
    cell = Mentions.ofAxes(cell, dropping(gone(before, after, Kind.FRAME)));
    cell = Mentions.ofPartFrames(cell, dropping(gone(before, after, Kind.FRAME)));
    Set<String> parts = new HashSet<>(Mentions.kinds(before));
    parts.addAll(gone(before, after, Kind.OBSTACLE));
    after.each(CellKeys.OBSTACLES).forEach(own -> own.text(Keys.NAME).ifPresent(parts::remove));
    cell = Mentions.ofParts(cell, dropping(parts));
    cell = Devices.ofAxes(cell, dropping(gone(before, after, Kind.FRAME)));
    cell = Devices.ofDoors(cell, dropping(gone(before, after, Kind.DEVICE)));
    cell = Mentions.inSteps(cell, StepKeys.CALLED, dropping(gone(before, after, Kind.PROGRAM)));
    cell = StepMentions.ofRoutines(cell, dropping(gone(before, after, Kind.PROGRAM)));
    cell =
        PatternEdits.without(
            StepMentions.withoutLostTools(cell), gone(before, after, Kind.PATTERN));
    Set<String> robots = gone(before, after, Kind.ROBOT);
    Set<String> groups = new HashSet<>(Mentions.groups(before));
    Mentions.groups(after).forEach(groups::remove);
    groups.addAll(gone(before, after, Kind.PATTERN));
    cell = Mentions.inSteps(cell, Keys.GROUP, dropping(groups));
    cell = SequenceEdits.ofRobots(SequenceEdits.ofItems(cell, dropping(groups)), dropping(robots));
    Predicate<Entry> ofLostRobot =
        entry -> entry.text(Keys.ROBOT).map(robots::contains).orElse(false);
    Predicate<Entry> ofLostGroup =
        entry -> entry.text(Keys.GROUP).map(groups::contains).orElse(false);
    boolean noRobot = after.each(CellKeys.ROBOTS).isEmpty();
    return cell.replacingEach(
            CellKeys.CONSTRAINTS,
            entry -> Stream.of(entry).filter(ofLostRobot.or(ofLostGroup).negate()))
        .replacingEach(
            CellKeys.PROGRAMS,
            entry -> Stream.of(entry).filter(each -> !noRobot && !ofLostRobot.test(each)));
  }

  private static Set<String> gone(Entry before, Entry after, Kind kind) {
    FreshNames left = new FreshNames(after, kind);
    return Item.all(before, kind).stream()
        .map(item -> item.name(before))
        .filter(name -> !left.isTaken(name))
        .collect(Collectors.toSet());
  }

  private static UnaryOperator<List<String>> dropping(Set<String> gone) {
    return names -> names.stream().filter(name -> !gone.contains(name)).toList();
  }

  /** While a robot's file is missing, nobody can tell which links it has. */
  static Entry withSoundContacts(Draft draft, Entry cell) throws InputException {
    Key<List<Entry>> key = Kind.CONTACT.key();
    Draft bare = draft.with(cell.without(key));
    List<BodyName> bodies = bare.cell().bodies();
    boolean unsure = bare.flaws().stream().anyMatch(flaw -> flaw.isAbout(RobotKeys.MODEL));
    Predicate<String> exists =
        name ->
            bodies.stream().anyMatch(body -> body.isCalled(name))
                || unsure && draft.cell().bodies().stream().noneMatch(body -> body.isCalled(name));
    return cell.replacingEach(
        key,
        contact ->
            Stream.of(contact)
                .filter(each -> each.texts(RuleKeys.BETWEEN).stream().allMatch(exists)));
  }
}
