package org.armspan.document.equipment;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.armspan.cell.BodyName;
import org.armspan.document.draft.CellFormat;
import org.armspan.document.draft.Draft;
import org.armspan.document.draft.Flaw;
import org.armspan.document.edit.Item;
import org.armspan.document.edit.Kind;
import org.armspan.document.edit.OwnFrames;
import org.armspan.document.key.CellKeys;
import org.armspan.document.key.EquipmentKeys;
import org.armspan.document.key.FrameKeys;
import org.armspan.document.key.Keys;
import org.armspan.document.key.RuleKeys;
import org.armspan.io.InputException;
import org.armspan.io.key.Entry;
import org.armspan.io.key.Key;

/** Takes a tool or a fixture out of its cell, as the {@link Library} keeps it. */
final class Extract {
  private Extract() {}

  /** Its paths are still those of the cell. A fixture's head lies at the origin, in no frame. */
  static Entry of(Draft draft, Item chosen) throws InputException {
    Entry cell = draft.root();
    Item item = wholeOf(cell, chosen);
    List<Item> items =
        item.kind() == Kind.TOOL
            ? Parts.withDependants(cell, List.of(item))
            : standingIn(cell, item);
    for (Flaw flaw : draft.flaws()) {
      if (items.stream().anyMatch(each -> each.holds(flaw))) {
        throw new InputException(flaw.message());
      }
    }
    if (items.stream().allMatch(each -> each.kind() == Kind.FRAME)) {
      throw new InputException(
          "the frame \"" + item.name(cell) + "\" holds no obstacle or zone to save");
    }
    Entry saved = CellFormat.marked(Entry.EMPTY).withSame(Key.NOTE, item.in(cell));
    for (Item each : items) {
      Entry own = each.in(cell).with(Keys.NAME, each.name(cell));
      saved =
          saved.adding(
              each.kind().key(),
              List.of(
                  each.equals(item)
                      ? own.without(Keys.FRAME)
                          .without(Keys.POSE)
                          .without(EquipmentKeys.ROLE)
                          .without(FrameKeys.STAND_IN)
                      : own));
    }
    return saved.withList(CellKeys.CONTACTS, contactsAmong(draft, items));
  }

  /** A part of a piece of equipment stands for the piece, and a side for its tool. */
  private static Item wholeOf(Entry cell, Item chosen) throws InputException {
    Item owner = chosen.kind() == Kind.SHAPE ? chosen.owner().orElseThrow() : chosen;
    if (!Library.takes(owner)) {
      throw new InputException("only a tool, an obstacle or a frame can be saved to the library");
    }
    return Parts.headOf(cell, owner)
        .orElseGet(() -> OwnFrames.posedBy(cell, Parts.bodyOf(cell, owner)));
  }

  /** The head comes first. */
  private static List<Item> standingIn(Entry cell, Item head) {
    Stream<Item> inside =
        Stream.of(Kind.FRAME, Kind.OBSTACLE, Kind.ZONE)
            .flatMap(kind -> Item.all(cell, kind).stream())
            .filter(each -> each.isCarriedBy(head, cell));
    return Stream.concat(Stream.of(head), inside).distinct().toList();
  }

  /** Those that hold everywhere, and that name nothing but some of the obstacles. */
  private static List<Entry> contactsAmong(Draft draft, List<Item> items) {
    Set<String> obstacles =
        items.stream()
            .filter(item -> item.kind() == Kind.OBSTACLE)
            .map(item -> item.name(draft.root()))
            .collect(Collectors.toSet());
    List<BodyName> bodies = draft.cell().bodies();
    Predicate<String> isInside =
        name ->
            bodies.stream()
                .filter(body -> body.isCalled(name))
                .allMatch(body -> obstacles.contains(body.owner()));
    return draft.root().each(CellKeys.CONTACTS).stream()
        .filter(contact -> !contact.has(RuleKeys.FOR_TARGETS))
        .filter(contact -> contact.texts(RuleKeys.BETWEEN).stream().allMatch(isInside))
        .toList();
  }
}
