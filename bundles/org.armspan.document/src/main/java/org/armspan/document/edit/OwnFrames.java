package org.armspan.document.edit;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.armspan.cell.Component;
import org.armspan.cell.Floors;
import org.armspan.cell.Piece;
import org.armspan.document.draft.Draft;
import org.armspan.document.equipment.Parts;
import org.armspan.document.key.CellKeys;
import org.armspan.document.key.ComponentKeys;
import org.armspan.document.key.Keys;
import org.armspan.document.key.ShapeKeys;
import org.armspan.io.InputException;
import org.armspan.io.key.Entry;

/**
 * Lets targets follow an obstacle. The obstacle hands its pose to a frame of its own, in which the
 * targets stand too. Whatever would move the obstacle moves that frame.
 */
public final class OwnFrames {
  private OwnFrames() {}

  /** What has an item's pose: an obstacle's own frame, or else the item itself. */
  public static Item posedBy(Entry cell, Item item) {
    return item.kind() == Kind.OBSTACLE
            && item.existsIn(cell)
            && item.in(cell).get(ShapeKeys.OWN_FRAME)
        ? item.frame(cell).orElse(item)
        : item;
  }

  public static List<Item> posedBy(Entry cell, List<Item> items) {
    return items.stream().map(item -> posedBy(cell, item)).distinct().toList();
  }

  /**
   * Selects the frame that moves with a piece of an obstacle, and adds it if there is none. It
   * selects nothing for the cell's own frame, which a floor has.
   */
  public static Edit following(Piece piece) {
    return draft -> {
      Entry cell = draft.root();
      Optional<Item> maker = Item.making(draft, piece).map(Item::outermost);
      if (maker.isEmpty()) {
        return new Edit.Result(cell, List.of());
      }
      Item item = maker.get();
      Optional<Component> component =
          draft
              .assemblyOf(item.name(cell))
              .flatMap(assembly -> Optional.ofNullable(assembly.owners().get(piece.shape())));
      if (component.isPresent() && item.kind() == Kind.OBSTACLE) {
        return ComponentEdits.frame(item, component.get().path()).applyTo(draft);
      }
      return lacksOne(draft, item)
          ? framed(draft, item)
          : new Edit.Result(
              cell, Parts.surfaceOf(cell, item).or(() -> item.frame(cell)).stream().toList());
    };
  }

  /** A draft in which the frame that an obstacle of its cell stands in moves with that obstacle. */
  public static Draft givenTo(Draft draft, String obstacle) throws InputException {
    Optional<Item> item =
        Item.named(draft.root(), Kind.OBSTACLE, obstacle).filter(own -> lacksOne(draft, own));
    return item.isPresent() ? draft.with(framed(draft, item.get()).cell()) : draft;
  }

  /**
   * An obstacle's own frame takes its new name too, if they shared the old one and that is free.
   */
  static Entry afterRenaming(Draft draft, Entry renamed, Item item) throws InputException {
    Entry cell = draft.root();
    Item frame = posedBy(cell, item);
    String name = item.name(renamed);
    return frame.equals(item)
            || !frame.name(cell).equals(item.name(cell))
            || new FreshNames(cell, Kind.FRAME).isTaken(name)
        ? renamed
        : Renaming.of(frame, name).applyTo(draft.with(renamed)).cell();
  }

  /** Equipment has frames already, and a floor stays where it is. */
  private static boolean lacksOne(Draft draft, Item item) {
    Entry cell = draft.root();
    return item.kind() == Kind.OBSTACLE
        && posedBy(cell, item).equals(item)
        && Parts.headOf(cell, item).isEmpty()
        && !Floors.isFloor(draft.cell(), draft.cell().obstacles().get(item.index()));
  }

  /** The frame of the innermost component that holds a piece of an assembly and has a frame. */
  public static Optional<Item> ofComponent(Draft draft, Piece piece) {
    return Item.making(draft, piece)
        .flatMap(item -> draft.assemblyOf(item.name(draft.root())))
        .flatMap(
            assembly ->
                Stream.ofNullable(assembly.owners().get(piece.shape()))
                    .flatMap(assembly::outwardsFrom)
                    .flatMap(own -> assembly.settingOf(own).text(ComponentKeys.FRAME).stream())
                    .findFirst())
        .flatMap(name -> Item.named(draft.root(), Kind.FRAME, name));
  }

  private static Edit.Result framed(Draft draft, Item obstacle) {
    Entry cell = draft.root();
    Entry own = obstacle.in(cell);
    String name = new FreshNames(cell, Kind.FRAME).take(obstacle.name(cell));
    Entry frame = Stock.named(name).withSame(Keys.FRAME, own).withSame(Keys.POSE, own);
    Entry placed = own.without(Keys.POSE).with(Keys.FRAME, name).with(ShapeKeys.OWN_FRAME, true);
    return new Edit.Result(
        cell.changing(obstacle.at(), old -> placed).adding(CellKeys.FRAMES, List.of(frame)),
        List.of(Item.of(Kind.FRAME, cell.each(CellKeys.FRAMES).size())));
  }
}
