package org.armspan.ui.forms;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.util.LocalSelectionTransfer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DragSource;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;

/** A table of rows. A click on a heading sorts up, then down, then as the rows were given. */
public final class SortedList<T> {
  /** Beside a column's text, for its margins and for the mark of sorting. */
  private static final int PADDING = 22;

  private static final int ICON_WIDTH = 22;
  private static final int NARROWEST_FIRST = 120;

  /** The most characters that any column but the last is widened for. */
  private static final int WIDEST = 40;

  private static final int WIDEST_LAST = 400;

  /** Columns are fitted to this many rows, spread over the table. */
  private static final int MEASURED_ROWS = 200;

  private final Table table;
  private final List<ListColumn<T>> columns;
  private Optional<Function<T, Image>> icon = Optional.empty();
  private Optional<Comparator<T>> order = Optional.empty();
  private List<String> words = List.of();
  private List<T> given = List.of();
  private List<T> shown = List.of();
  private Predicate<T> selected = row -> false;

  /** Present if the first column is drawn by its owner. */
  private Optional<Function<T, String>> tip = Optional.empty();

  /** A table that fills its cell of a grid; the style says how many rows can be selected. */
  public SortedList(Composite parent, int style, List<ListColumn<T>> columns) {
    this.columns = columns;
    table = new Table(parent, style | SWT.FULL_SELECTION | SWT.VIRTUAL);
    table.setHeaderVisible(true);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(table);
    for (ListColumn<T> column : columns) {
      TableColumn widget = new TableColumn(table, column.alignment());
      widget.setText(column.title());
      widget.addListener(SWT.Selection, event -> sortBy(column, widget));
    }
    table.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
    table.addListener(SWT.MouseMove, event -> hint(new Point(event.x, event.y)));
    widen();
  }

  public Table table() {
    return table;
  }

  /** Gives the first column an icon. */
  public void setIcon(Function<T, Image> ofRow) {
    icon = Optional.of(ofRow);
  }

  /** Tells what the user selects. */
  public void onSelection(Consumer<List<T>> listener) {
    table.addListener(SWT.Selection, event -> listener.accept(selection()));
  }

  /** Makes the headings do nothing, for rows whose order has a meaning. */
  public void keepOrder() {
    for (TableColumn column : table.getColumns()) {
      Stream.of(column.getListeners(SWT.Selection))
          .forEach(listener -> column.removeListener(SWT.Selection, listener));
    }
  }

  /** Draws one cell. */
  public interface CellPainter<T> {
    void paint(GC gc, Rectangle cell, T row);
  }

  /**
   * Gives the first of two columns all the room that the second leaves, and lets its owner draw it.
   *
   * @param whole the tool tip of a row
   */
  public void drawFirst(CellPainter<T> painter, Function<T, String> whole) {
    tip = Optional.of(whole);
    table.addListener(SWT.Resize, event -> widen());
    table.addListener(
        SWT.EraseItem, event -> event.detail &= event.index == 0 ? ~SWT.FOREGROUND : ~0);
    table.addListener(
        SWT.PaintItem,
        event -> {
          int row = table.indexOf((TableItem) event.item);
          if (event.index == 0 && row >= 0 && row < shown.size()) {
            Rectangle cell = new Rectangle(0, event.y, table.getColumn(0).getWidth(), event.height);
            painter.paint(event.gc, cell, shown.get(row));
          }
        });
  }

  /** Lets the selected rows be dragged, and tells before which row they are dropped. */
  public void onDrop(IntConsumer listener) {
    Transfer[] local = {LocalSelectionTransfer.getTransfer()};
    DragSource source = new DragSource(table, DND.DROP_MOVE);
    source.setTransfer(local);
    DropTarget target = new DropTarget(table, DND.DROP_MOVE);
    target.setTransfer(local);
    target.addDropListener(
        new DropTargetAdapter() {
          @Override
          public void dragOver(@Nullable DropTargetEvent event) {
            if (event != null) {
              event.feedback =
                  DND.FEEDBACK_SCROLL
                      | (isBelow(event) ? DND.FEEDBACK_INSERT_AFTER : DND.FEEDBACK_INSERT_BEFORE);
            }
          }

          @Override
          public void drop(@Nullable DropTargetEvent event) {
            if (event != null) {
              listener.accept(
                  event.item instanceof TableItem row
                      ? table.indexOf(row) + (isBelow(event) ? 1 : 0)
                      : shown.size());
            }
          }
        });
  }

  /** Rows go after the one that they are dropped on, if that is on its lower half. */
  private boolean isBelow(DropTargetEvent event) {
    if (!(event.item instanceof TableItem row)) {
      return false;
    }
    Rectangle bounds = row.getBounds(0);
    return table.toControl(event.x, event.y).y >= bounds.y + bounds.height / 2;
  }

  /** Shows only the rows that have each word of what is typed in a box. */
  public void filterBy(Text box) {
    box.addListener(
        SWT.Modify,
        event -> {
          words = List.of(box.getText().strip().toLowerCase(Locale.ROOT).split("\\s+"));
          arrange();
        });
  }

  public void show(List<T> rows) {
    if (!rows.equals(given)) {
      given = rows;
      arrange();
      widen();
    }
  }

  /** Asks the columns again, for rows whose texts or icons depend on more than the row. */
  public void refresh() {
    table.clearAll();
    widen();
  }

  /** Asks for the icon of one row again. */
  public void refresh(int row) {
    table.clear(row);
  }

  public List<T> shown() {
    return shown;
  }

  public List<T> selection() {
    return IntStream.of(table.getSelectionIndices())
        .sorted()
        .filter(i -> i < shown.size())
        .mapToObj(shown::get)
        .toList();
  }

  /** Selects the rows that pass a test, now and after each change of the rows. */
  public void select(Predicate<T> test) {
    selected = test;
    int[] wanted = IntStream.range(0, shown.size()).filter(i -> test.test(shown.get(i))).toArray();
    if (!Arrays.equals(wanted, IntStream.of(table.getSelectionIndices()).sorted().toArray())) {
      table.setSelection(wanted);
    }
  }

  /** The last column has the longest text, and is the one that a narrow view cuts off. */
  private void hint(Point pointer) {
    TableItem row = table.getItem(pointer);
    int last = columns.size() - 1;
    boolean cut =
        row != null
            && row.getBounds(last).x + row.getBounds(last).width > table.getClientArea().width;
    String text = row != null && cut ? row.getText(last) : "";
    if (row != null && tip.isPresent()) {
      text = tip.get().apply(shown.get(table.indexOf(row)));
    }
    table.setToolTipText(LegacyActionTools.escapeMnemonics(text));
  }

  private void fill(TableItem item, int index) {
    // GTK also asks for the rows that it is in the middle of removing.
    if (index < 0 || index >= shown.size()) {
      return;
    }
    T row = shown.get(index);
    item.setText(columns.stream().map(column -> column.text().apply(row)).toArray(String[]::new));
    icon.ifPresent(ofRow -> item.setImage(ofRow.apply(row)));
  }

  private void arrange() {
    Stream<T> passing = given.stream().filter(this::passes);
    shown = order.map(passing::sorted).orElse(passing).toList();
    table.setItemCount(shown.size());
    table.clearAll();
    select(selected);
  }

  private boolean passes(T row) {
    return words.stream()
        .allMatch(
            word ->
                columns.stream()
                    .anyMatch(
                        column ->
                            column.text().apply(row).toLowerCase(Locale.ROOT).contains(word)));
  }

  private void sortBy(ListColumn<T> column, TableColumn widget) {
    int before = table.getSortColumn() == widget ? table.getSortDirection() : SWT.NONE;
    int direction = before == SWT.NONE ? SWT.UP : before == SWT.UP ? SWT.DOWN : SWT.NONE;
    table.setSortColumn(widget);
    table.setSortDirection(direction);
    order =
        Optional.of(direction == SWT.UP ? column.order() : column.order().reversed())
            .filter(any -> direction != SWT.NONE);
    arrange();
  }

  /** Columns only grow, so that they stand still while verdicts change. */
  private void widen() {
    GC gc = new GC(table);
    int[] widths = new int[columns.size()];
    int stride = 1 + given.size() / MEASURED_ROWS;
    for (int i = 0; i < columns.size(); i++) {
      ListColumn<T> column = columns.get(i);
      String longest =
          IntStream.iterate(0, row -> row < given.size(), row -> row + stride)
              .mapToObj(row -> column.text().apply(given.get(row)))
              .max(Comparator.comparingInt(String::length))
              .orElse("");
      longest =
          longest.substring(
              0, Math.min(longest.length(), i == columns.size() - 1 ? WIDEST_LAST : WIDEST));
      int text = gc.stringExtent(longest).x + (i == 0 && icon.isPresent() ? ICON_WIDTH : 0);
      int width = Math.max(gc.stringExtent(column.title()).x, text) + PADDING;
      widths[i] = tip.isPresent() ? width : Math.max(width, table.getColumn(i).getWidth());
    }
    gc.dispose();
    if (tip.isPresent()) {
      widths[0] = Math.max(NARROWEST_FIRST, table.getClientArea().width - widths[1]);
    }
    for (int i = 0; i < widths.length; i++) {
      if (widths[i] != table.getColumn(i).getWidth()) {
        table.getColumn(i).setWidth(widths[i]);
      }
    }
  }
}
