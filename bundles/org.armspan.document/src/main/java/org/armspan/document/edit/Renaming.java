package org.armspan.document.edit;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.armspan.cell.BodyName;
import org.armspan.cell.Target;
import org.armspan.document.draft.Draft;
import org.armspan.document.equipment.Parts;
import org.armspan.document.key.CellKeys;
import org.armspan.document.key.Keys;
import org.armspan.document.key.RuleKeys;
import org.armspan.document.key.StepKeys;
import org.armspan.document.key.TargetKeys;
import org.armspan.document.key.ToolKeys;
import org.armspan.io.InputException;
import org.armspan.io.key.Entry;
import org.armspan.io.key.Key;

/** The edits that change a name, and every mention of it. */
public final class Renaming {
  private static final Map<Kind, Key<String>> OF_STATIONARY_TOOLS =
      Map.of(
          Kind.FRAME,
          ToolKeys.TCP_FRAME,
          Kind.OBSTACLE,
          ToolKeys.HELD_PART,
          Kind.TARGET,
          ToolKeys.GRIPPED_AT);

  private Renaming() {}

  /** Renames an item that {@link Item#canBeNamed}. */
  public static Edit of(Item item, String name) {
    return draft -> {
      Entry cell = draft.root();
      String old = item.name(cell);
      if (name.equals(old)) {
        return new Edit.Result(cell);
      }
      requireFree(cell, item, name);
      Entry renamed = cell.changing(item.at(), own -> own.with(Keys.NAME, name));
      Entry mentioned =
          OwnFrames.afterRenaming(draft, mentions(draft, renamed, item, old, name), item);
      return new Edit.Result(
          Parts.isHead(cell, item) ? withParts(draft.with(mentioned), item, old) : mentioned);
    };
  }

  /** The parts that were named after their equipment follow it, where the new names are free. */
  private static Entry withParts(Draft renamed, Item head, String old) throws InputException {
    Draft draft = renamed;
    for (Map.Entry<String, Item> part : Parts.of(renamed.root(), head).entrySet()) {
      Entry cell = draft.root();
      Item item = part.getValue();
      String name = Parts.usualName(head.name(cell), part.getKey());
      FreshNames rivals =
          item.owner()
              .map(
                  robot ->
                      new FreshNames(
                          robot.parts(cell).stream().map(tool -> tool.name(cell)).toList()))
              .orElseGet(() -> new FreshNames(cell, item.kind()));
      if (item.name(cell).equals(Parts.usualName(old, part.getKey())) && !rivals.isTaken(name)) {
        draft = draft.with(of(item, name).applyTo(draft).cell());
      }
    }
    return draft.root();
  }

  /**
   * Puts targets in a group, or in none. A group that moves as a whole keeps its constraints and
   * seams.
   */
  public static Edit group(List<Item> targets, Optional<String> group) {
    return draft -> {
      Entry cell = Edit.ofEach(targets, own -> own.with(Keys.GROUP, group)).applyTo(draft).cell();
      for (String old : Mentions.groups(draft.root())) {
        if (group.isPresent() && !Mentions.groups(cell).contains(old)) {
          cell = replacing(cell, CellKeys.CONSTRAINTS, Keys.GROUP, old, group.get());
          cell = SequenceEdits.ofGroup(cell, old, group.get());
        }
        if (!Mentions.groups(cell).contains(old)) {
          cell =
              Mentions.inSteps(
                  cell, Keys.GROUP, names -> names.contains(old) ? group.stream().toList() : names);
        }
      }
      return new Edit.Result(cell);
    };
  }

  private static void requireFree(Entry cell, Item item, String name) throws InputException {
    if (name.isBlank()) {
      throw new InputException("a name must not be empty");
    }
    if (item.owner().isEmpty() && new FreshNames(cell, item.kind()).isTaken(name)) {
      throw new InputException("the name \"" + name + "\" is taken");
    }
  }

  private static Entry mentions(Draft draft, Entry renamed, Item item, String old, String name) {
    Entry cell = ControllerNumbers.renamed(inContacts(draft, renamed, item, name), item, old, name);
    UnaryOperator<List<String>> swap =
        names -> names.stream().map(each -> each.equals(old) ? name : each).toList();
    switch (item.kind()) {
      case FRAME -> {
        for (Kind kind : Kind.values()) {
          cell = kind.isFramed() ? replacing(cell, kind.key(), Keys.FRAME, old, name) : cell;
        }
        cell = Mentions.ofPartFrames(Mentions.ofAxes(cell, swap), swap);
        cell = Devices.ofAxes(cell, swap);
      }
      case OBSTACLE -> cell = Mentions.ofParts(cell, swap);
      case PATTERN -> cell = PatternEdits.renamed(cell, old, name);
      case ROBOT -> {
        cell = SequenceEdits.ofRobots(cell, swap);
        for (Key<List<Entry>> list :
            List.of(
                CellKeys.TARGETS,
                CellKeys.PATTERNS,
                CellKeys.CONSTRAINTS,
                CellKeys.SIGNALS,
                CellKeys.PROGRAMS)) {
          cell = replacing(cell, list, Keys.ROBOT, old, name);
        }
        cell = Mentions.ofDrivers(cell, swap);
      }
      case DEVICE -> cell = Devices.ofDoors(cell, swap);
      case PROGRAM ->
          cell = StepMentions.ofRoutines(Mentions.inSteps(cell, StepKeys.CALLED, swap), swap);
      case SIGNAL -> cell = Wiring.followed(cell, item, item.in(draft.root()));
      case TOOL -> cell = inTargets(draft, cell, item, name);
      case TARGET ->
          cell =
              new FreshNames(cell, Kind.TARGET).isTaken(old)
                  ? cell
                  : Mentions.ofTargets(cell, swap);
      default -> {
        // The rest is named only in contacts and settings.
      }
    }
    Key<String> key = OF_STATIONARY_TOOLS.get(item.kind());
    cell = key == null ? cell : Mentions.inStationaryTools(cell, key, old, name);
    return Mentions.inSettings(Dimensions.renamed(cell, item.kind(), old, name), item.kind(), swap);
  }

  private static Entry inTargets(Draft draft, Entry renamed, Item tool, String name) {
    Entry cell = renamed;
    for (Item side : Parts.sidesOf(draft.root(), tool)) {
      cell = cell.changing(side.at(), own -> own.with(ToolKeys.SIDE_OF, name));
    }
    String robot = tool.outermost().name(cell);
    Optional<String> old = Optional.of(tool.name(draft.root()));
    cell =
        StepMentions.ofTools(
            cell, robot, each -> Optional.of(old.get().equals(each) ? name : each));
    for (Item item : PatternEdits.served(cell)) {
      Target target = PatternEdits.targetOf(draft, item);
      if (target.tool().equals(old) && draft.cell().robotFor(target).name().equals(robot)) {
        cell = cell.changing(item.at(), own -> own.with(TargetKeys.TOOL, name));
      }
    }
    return cell;
  }

  /** A contact's name may mean other bodies too, so the old contact stays while it means any. */
  private static Entry inContacts(Draft draft, Entry cell, Item item, String name) {
    if (!Set.of(Kind.ROBOT, Kind.OBSTACLE, Kind.TOOL, Kind.SHAPE).contains(item.kind())
        && !ComponentEdits.namesObstacle(draft, item)) {
      return cell;
    }
    List<String> path = pathOf(draft.root(), item);
    List<BodyName> before = draft.cell().bodies();
    boolean hasNamesake =
        item.kind() == Kind.SHAPE
            && item.owner().orElseThrow().parts(cell).stream()
                .anyMatch(other -> other.name(cell).equals(item.name(draft.root())));
    Function<String, Stream<String>> successors =
        mention -> {
          Set<String> names = new LinkedHashSet<>(hasNamesake ? List.of(mention) : List.of());
          for (BodyName body : before) {
            if (body.isCalled(mention)) {
              names.add(respelled(mention, body.path(), path, name));
            }
          }
          return names.isEmpty()
              ? Stream.of(respelled(mention, List.of(mention.split("/")), path, name))
              : names.stream();
        };
    return cell.replacingEach(
        Kind.CONTACT.key(),
        contact -> {
          List<String> pair = contact.texts(RuleKeys.BETWEEN);
          return successors
              .apply(pair.get(0))
              .flatMap(
                  first ->
                      successors
                          .apply(pair.get(1))
                          .map(second -> contact.with(RuleKeys.BETWEEN, List.of(first, second))));
        });
  }

  /**
   * A mention of a body, once the last step of the path of the body or its owner has a new name.
   */
  private static String respelled(
      String mention, List<String> body, List<String> renamed, String name) {
    if (body.size() < renamed.size() || !body.subList(0, renamed.size()).equals(renamed)) {
      return mention;
    }
    List<String> after = new ArrayList<>(body);
    after.set(renamed.size() - 1, name);
    for (int from = 0; from < body.size(); from++) {
      for (int to = from + 1; to <= body.size(); to++) {
        if (String.join("/", body.subList(from, to)).equals(mention)) {
          return String.join("/", after.subList(from, to));
        }
      }
    }
    return mention;
  }

  private static List<String> pathOf(Entry cell, Item item) {
    List<String> path =
        new ArrayList<>(item.owner().map(owner -> pathOf(cell, owner)).orElse(List.of()));
    path.add(item.name(cell));
    return path;
  }

  private static Entry replacing(
      Entry cell, Key<List<Entry>> list, Key<String> key, String old, String name) {
    return cell.changingEach(
        list, entry -> entry.text(key).equals(Optional.of(old)) ? entry.with(key, name) : entry);
  }
}
