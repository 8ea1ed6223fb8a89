package org.armspan.ui.tests;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;

/** A table that is in sight, known by a heading that only it has. */
record Rows(String heading) {
  static final Rows TARGETS = new Rows("Status");
  static final Rows SOLUTIONS = new Rows("Limit margin");
  static final Rows PROBLEMS = new Rows("Problem");

  List<String> column(String title) {
    int index = titlesOf(table()).indexOf(title);
    return Stream.of(table().getItems()).map(item -> item.getText(index)).toList();
  }

  /** The text under a title in the row that starts with a name. */
  String of(String name, String title) {
    return column(title).get(names().indexOf(name));
  }

  List<String> selected() {
    return Stream.of(table().getSelection()).map(TableItem::getText).toList();
  }

  /** Selects the rows that start with some names. */
  void click(String... names) {
    int[] rows = Stream.of(names).mapToInt(names()::indexOf).toArray();
    table().setSelection(rows);
    Event event = new Event();
    event.item = table().getItem(rows[0]);
    table().notifyListeners(SWT.Selection, event);
    Window.settle();
  }

  void doubleClick(String name) {
    click(name);
    table().notifyListeners(SWT.DefaultSelection, new Event());
    Window.settle();
  }

  void press(int key) {
    Event event = new Event();
    event.keyCode = key;
    table().notifyListeners(SWT.KeyDown, event);
    Window.settle();
  }

  /** GTK does this for a row that it is removing. */
  void askForALostRow() {
    Event event = new Event();
    event.item = table().getItem(0);
    event.index = -1;
    table().notifyListeners(SWT.SetData, event);
  }

  void clickHeading(String title) {
    table().getColumn(titlesOf(table()).indexOf(title)).notifyListeners(SWT.Selection, new Event());
    Window.settle();
  }

  /** Selects the line of the outline that has a text. */
  static void clickInOutline(String text) {
    Tree tree = Window.visible(Tree.class).get(0);
    Event event = new Event();
    event.item =
        linesOf(tree.getItems())
            .filter(line -> line.getText().equals(text))
            .findFirst()
            .orElseThrow();
    tree.setSelection((TreeItem) event.item);
    tree.notifyListeners(SWT.Selection, event);
    Window.settle();
  }

  static Stream<TreeItem> linesOf(TreeItem[] lines) {
    return Stream.of(lines)
        .flatMap(line -> Stream.concat(Stream.of(line), linesOf(line.getItems())));
  }

  private List<String> names() {
    // A gallery begins with a column of pictures, which has no title.
    return column(
        titlesOf(table()).stream().filter(title -> !title.isEmpty()).findFirst().orElseThrow());
  }

  Table table() {
    return Window.visible(Table.class).stream()
        .filter(table -> titlesOf(table).contains(heading))
        .findFirst()
        .orElseThrow();
  }

  private static List<String> titlesOf(Table table) {
    return Stream.of(table.getColumns()).map(TableColumn::getText).toList();
  }
}
