package org.armspan.ui.session;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.armspan.document.edit.Item;
import org.armspan.document.edit.Kind;
import org.armspan.io.key.Entry;

/**
 * What the user has hidden in the 3D view. It is still checked, and the file does not record it.
 */
public final class Hidden {
  /** By name, since an edit may change an item's place. */
  private record Key(Kind kind, String name) {}

  private final Set<Key> keys = new HashSet<>();
  private final Runnable changed;
  private WordFilter filter = WordFilter.NONE;

  Hidden(Runnable changed) {
    this.changed = changed;
  }

  public List<Item> items(Entry cell) {
    return keys.isEmpty()
        ? List.of()
        : Item.framed(cell).stream().filter(item -> has(cell, item)).toList();
  }

  /** A tool or a shape is hidden with what it belongs to. */
  public boolean has(Entry cell, Item item) {
    return !keys.isEmpty() && keys.contains(keyOf(cell, item));
  }

  /** Hides some items, or shows them if all are hidden. */
  public void toggle(Entry cell, List<Item> items) {
    List<Key> chosen =
        items.stream()
            .filter(item -> item.kind().isPlaced())
            .map(item -> keyOf(cell, item))
            .toList();
    if (!keys.addAll(chosen)) {
      chosen.forEach(keys::remove);
    }
    changed.run();
  }

  /** The filter of the Targets view, which hides the other targets in the 3D view too. */
  public WordFilter filter() {
    return filter;
  }

  public void setFilter(WordFilter next) {
    if (!next.equals(filter)) {
      filter = next;
      changed.run();
    }
  }

  public void clear() {
    keys.clear();
    filter = WordFilter.NONE;
    changed.run();
  }

  private static Key keyOf(Entry cell, Item item) {
    return new Key(item.outermost().kind(), item.outermost().name(cell));
  }
}
