package org.armspan.ui.views;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.armspan.cell.Component;
import org.armspan.document.assembly.OpenAssembly;
import org.armspan.document.edit.Item;
import org.armspan.document.edit.Kind;
import org.armspan.document.equipment.Parts;
import org.armspan.document.key.ComponentKeys;
import org.armspan.document.key.Keys;
import org.armspan.io.key.Entry;
import org.armspan.ui.forms.Sentences;
import org.armspan.ui.session.CellSession;
import org.armspan.ui.session.ChosenComponents.Choice;
import org.jspecify.annotations.Nullable;

/** The lines of the Outline, and which is under which. */
final class OutlineTree {
  /** A longer list is cut into sheaves of this length. */
  private static final int LONGEST_LIST = 200;

  static final OutlineTree EMPTY = new OutlineTree(Map.of());

  /** A line of the tree. */
  sealed interface Line {}

  record ItemLine(Item item) implements Line {}

  /** A part or a subassembly of an obstacle that is a CAD assembly. */
  record ComponentLine(Choice choice) implements Line {}

  /** Above the cell's own entries of a kind. */
  record Heading(Kind kind) implements Line {}

  /** The targets of a group that stand in one place. It starts closed, and selects them all. */
  record Group(Optional<Line> place, String name) implements Line {}

  /** A part of a long list. It starts closed, since the system's tree is slow with many rows. */
  record Sheaf(Siblings of, int index) implements Line {}

  /** The lines of one sort that are under one line. */
  record Siblings(Optional<Line> parent, Optional<Kind> kind) {}

  record Look(String text, String icon, boolean hidden, Optional<Line> parent) {}

  private final Map<Line, Look> lines;
  private final Map<Optional<Line>, List<Line>> children;

  private OutlineTree(Map<Line, Look> lines) {
    this.lines = lines;
    children = lines.keySet().stream().collect(Collectors.groupingBy(line -> lookOf(line).parent));
  }

  static OutlineTree of(CellSession session) {
    Map<Line, Look> lines = new LinkedHashMap<>();
    Entry cell = session.root();
    for (Kind kind : Kind.values()) {
      Item.all(cell, kind).forEach(item -> add(session, lines, cell, item));
    }
    return new OutlineTree(inSheaves(lines));
  }

  private static Map<Line, Look> inSheaves(Map<Line, Look> lines) {
    Map<Siblings, List<Look>> lists = new HashMap<>();
    lines.forEach(
        (line, look) ->
            lists.computeIfAbsent(siblingsOf(line, look), any -> new ArrayList<>()).add(look));
    Map<Siblings, Integer> passed = new HashMap<>();
    Map<Line, Look> cut = new LinkedHashMap<>();
    lines.forEach(
        (line, look) -> {
          Siblings siblings = siblingsOf(line, look);
          List<Look> list = lists.getOrDefault(siblings, List.of());
          if (list.size() <= LONGEST_LIST) {
            cut.put(line, look);
            return;
          }
          int place = passed.merge(siblings, 1, Integer::sum) - 1;
          Line sheaf = new Sheaf(siblings, place / LONGEST_LIST);
          if (place % LONGEST_LIST == 0) {
            Look last = list.get(Math.min(list.size(), place + LONGEST_LIST) - 1);
            cut.put(sheaf, new Look(look.text + " … " + last.text, "open", false, look.parent));
          }
          cut.put(line, new Look(look.text, look.icon, look.hidden, Optional.of(sheaf)));
        });
    return cut;
  }

  private static Siblings siblingsOf(Line line, Look look) {
    return new Siblings(
        look.parent,
        line instanceof ItemLine own ? Optional.of(own.item.kind()) : Optional.empty());
  }

  /** Whether selecting a line selects all that is under it. */
  static boolean standsForAll(Line line) {
    return line instanceof Group || line instanceof Sheaf;
  }

  boolean looksLike(OutlineTree other) {
    return lines.equals(other.lines);
  }

  Set<Line> lines() {
    return lines.keySet();
  }

  /** Those at the top, for no line. */
  List<Line> under(Optional<?> line) {
    return children.getOrDefault(line, List.of());
  }

  Look lookOf(@Nullable Object line) {
    return lines.getOrDefault(line, new Look("", "cell", false, Optional.empty()));
  }

  /** A line, and then all that it is under. */
  Stream<Line> upFrom(Line line) {
    return Stream.iterate(Optional.of(line), Optional::isPresent, own -> lookOf(own.get()).parent)
        .map(Optional::get);
  }

  Stream<Item> itemsOf(Line line) {
    if (standsForAll(line)) {
      return under(Optional.of(line)).stream().flatMap(this::itemsOf);
    }
    return line instanceof ItemLine entry ? Stream.of(entry.item) : Stream.empty();
  }

  /** Some lines, with all that they are under and all that is under them. */
  OutlineTree around(Set<Line> found) {
    Set<Line> above = found.stream().flatMap(this::upFrom).collect(Collectors.toSet());
    Map<Line, Look> kept = new LinkedHashMap<>(lines);
    kept.keySet()
        .removeIf(line -> !above.contains(line) && upFrom(line).noneMatch(found::contains));
    return new OutlineTree(kept);
  }

  /** Adds the heading and the group that an item is under, if it is the first there. */
  private static Optional<Line> parentOf(Map<Line, Look> all, Entry cell, Item item) {
    Optional<Line> parent = item.owner().or(() -> item.frame(cell)).map(OutlineTree::lineOf);
    if (parent.isEmpty() && (item.kind() == Kind.TARGET || !item.kind().isPlaced())) {
      parent = Optional.of(new Heading(item.kind()));
      all.computeIfAbsent(
          parent.get(),
          line ->
              new Look(Sentences.of(item.kind().noun() + "s"), "open", false, Optional.empty()));
    }
    Optional<String> group =
        item.in(cell).text(Keys.GROUP).filter(any -> item.kind() == Kind.TARGET);
    if (group.isEmpty()) {
      return parent;
    }
    Line folder = new Group(parent, group.get());
    all.putIfAbsent(folder, new Look(group.get(), "pattern", false, parent));
    return Optional.of(folder);
  }

  private static void add(CellSession session, Map<Line, Look> all, Entry cell, Item item) {
    Optional<Line> parent = parentOf(all, cell, item);
    boolean flawed = session.draft().flaws().stream().anyMatch(flaw -> item.holds(flaw));
    String kind = item.kind() == Kind.ROBOT ? "cell" : item.kind().name().toLowerCase(Locale.ROOT);
    String icon =
        item.kind() == Kind.SHAPE || item.kind() == Kind.OBSTACLE
            ? item.form(cell).map(form -> form.name()).orElse(kind)
            : item.kind() == Kind.FRAME && Parts.isHead(cell, item) ? "equipment" : kind;
    all.put(
        lineOf(item),
        new Look(
            item.name(cell), flawed ? "warning" : icon, session.hidden().has(cell, item), parent));
    if (item.kind() != Kind.TARGET && item.kind() != Kind.PROGRAM) {
      item.parts(cell).forEach(part -> add(session, all, cell, part));
    }
    if (item.kind() == Kind.OBSTACLE) {
      String name = item.name(cell);
      session.draft().assemblyOf(name).ifPresent(own -> addComponents(all, item, name, own));
    }
  }

  /** Those that have settings but are gone from the file come first. */
  private static void addComponents(
      Map<Line, Look> all, Item obstacle, String name, OpenAssembly assembly) {
    Line top = lineOf(obstacle);
    for (int i = 0; i < assembly.settings().size(); i++) {
      if (assembly.meantBy(i).isEmpty()) {
        String path = assembly.settings().get(i).get(ComponentKeys.PATH);
        all.put(
            new ComponentLine(new Choice(name, path, OptionalInt.of(i))),
            new Look(path + "  (removed)", "warning", false, Optional.of(top)));
      }
    }
    Set<String> subassemblies = new HashSet<>();
    assembly.components().forEach(own -> own.parent().ifPresent(subassemblies::add));
    for (Component component : assembly.components()) {
      Line parent =
          component
              .parent()
              .<Line>map(path -> new ComponentLine(new Choice(name, path)))
              .orElse(top);
      String icon =
          assembly.settingOf(component).has(ComponentKeys.FRAME)
              ? "frame"
              : subassemblies.contains(component.path()) ? "obstacle" : "mesh";
      all.put(
          new ComponentLine(new Choice(name, component.path())),
          new Look(
              component.name()
                  + (assembly.is(ComponentKeys.LEFT_OUT, component) ? "  (left out)" : ""),
              icon,
              assembly.is(ComponentKeys.HIDDEN, component),
              Optional.of(parent)));
    }
  }

  static Line lineOf(Item item) {
    return new ItemLine(item);
  }
}
