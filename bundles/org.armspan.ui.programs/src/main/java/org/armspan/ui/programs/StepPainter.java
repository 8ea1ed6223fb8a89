package org.armspan.ui.programs;

import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Table;

/**
 * Draws the first column of the Program view as a tree. SWT's own tree has no rows that end a
 * block, and cuts a long text off where this shortens it.
 */
final class StepPainter {
  /** In points, as all lengths here. */
  private static final int INDENT = 14;

  private static final int ICON = 16;
  private static final int GAP = 5;
  private static final int GUIDE_ALPHA = 70;
  private static final int DETAIL_ALPHA = 150;

  private StepPainter() {}

  /** Whether a click at some distance from the row's left edge is on a line's triangle. */
  static boolean isOnTriangle(StepLine line, int x) {
    return line.canFold() && x >= line.depth() * INDENT && x < (line.depth() + 1) * INDENT + GAP;
  }

  /** All the words of a line, unless its row has room for them. */
  static String tipOf(StepLine line, Table table) {
    String details = String.join(", ", line.details());
    GC gc = new GC(table);
    int words = gc.stringExtent(line.title() + details).x;
    gc.dispose();
    return (line.depth() + 1) * INDENT + ICON + 4 * GAP + words > table.getColumn(0).getWidth()
        ? (line.title() + "\n" + details).strip()
        : "";
  }

  /** Draws with the colour that the context has. */
  static void paint(GC gc, Rectangle cell, StepLine line, Image icon) {
    int middle = cell.y + cell.height / 2;
    int x = cell.x + INDENT / 2 + 1;
    gc.setAlpha(GUIDE_ALPHA);
    for (int level = 0; level < line.depth(); level++, x += INDENT) {
      gc.drawLine(x, cell.y, x, cell.y + cell.height);
    }
    if (!line.isHead()) {
      gc.drawLine(x, cell.y, x, line.role() == StepLine.Role.END ? middle : cell.y + cell.height);
      gc.drawLine(x, middle, x + INDENT / 2 + ICON, middle);
    }
    gc.setAlpha(255);
    if (line.canFold()) {
      gc.setBackground(gc.getForeground());
      gc.fillPolygon(
          line.role() == StepLine.Role.OPEN
              ? new int[] {x - 4, middle - 2, x + 5, middle - 2, x, middle + 3}
              : new int[] {x - 2, middle - 4, x + 3, middle, x - 2, middle + 5});
    }
    x += INDENT / 2;
    gc.drawImage(icon, x, middle - ICON / 2);
    x += ICON + GAP;
    paintWords(
        gc,
        line,
        new Point(x, middle - gc.getFontMetrics().getHeight() / 2),
        cell.x + cell.width - x);
  }

  /** A line of a plain list, with as much of a paler text after its title as has room. */
  static void paintLine(GC gc, Rectangle cell, Image icon, String title, String rest) {
    int middle = cell.y + cell.height / 2;
    int top = middle - gc.getFontMetrics().getHeight() / 2;
    gc.drawImage(icon, cell.x + GAP, middle - ICON / 2);
    int x = cell.x + ICON + 2 * GAP;
    int room = cell.x + cell.width - x;
    gc.drawString(
        rest.isEmpty() ? beginning(gc, title, room) : shortened(gc, title, room), x, top, true);
    x += gc.stringExtent(title).x + 2 * GAP;
    gc.setAlpha(DETAIL_ALPHA);
    gc.drawString(beginning(gc, rest, cell.x + cell.width - x), x, top, true);
    gc.setAlpha(255);
  }

  /** As many whole words as have room. */
  private static String beginning(GC gc, String text, int room) {
    String shown = text;
    for (int end = text.length(); !shown.isEmpty() && gc.stringExtent(shown).x > room; ) {
      end = text.lastIndexOf(' ', Math.min(end - 1, room / 3));
      shown = end > 0 ? text.substring(0, end).strip() + "…" : "";
    }
    return shown;
  }

  /** The details follow the title if they have room. */
  private static void paintWords(GC gc, StepLine line, Point at, int room) {
    String title = shortened(gc, line.title(), room);
    gc.setAlpha(line.role() == StepLine.Role.END ? DETAIL_ALPHA : 255);
    gc.drawString(title, at.x, at.y, true);
    int used = gc.stringExtent(title).x + 2 * GAP;
    gc.setAlpha(DETAIL_ALPHA);
    for (int count = line.details().size(); count > 0; count--) {
      String some =
          String.join(", ", line.details().subList(0, count))
              + (count < line.details().size() ? ", …" : "");
      if (used + gc.stringExtent(some).x <= room) {
        gc.drawString(some, at.x + used, at.y, true);
        break;
      }
    }
    gc.setAlpha(255);
  }

  /** The middle goes, because a step's last word is its target or its level. */
  private static String shortened(GC gc, String text, int room) {
    String shown = text;
    for (int kept = Math.min(text.length() - 1, room / 3);
        kept > 0 && gc.stringExtent(shown).x > room;
        kept--) {
      shown = text.substring(0, kept - kept / 2) + "…" + text.substring(text.length() - kept / 2);
    }
    return shown;
  }
}
