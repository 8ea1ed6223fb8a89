package org.armspan.ui.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.armspan.ui.editor.ItemMenu;
import org.armspan.ui.session.CellSession;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;

/** Above a table: a sentence, and buttons for what can be done now. */
public final class ActionLine {
  private final Composite line;
  private final CLabel sentence;
  private final List<Button> buttons = new ArrayList<>();
  private Map<String, Runnable> actions = Map.of();

  public ActionLine(Composite parent) {
    line = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().extendedMargins(4, 2, 1, 1).applyTo(line);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(line);
    sentence = new CLabel(line, SWT.NONE);
    Button sample = WidgetFactory.button(SWT.PUSH).text("Sample").create(line);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(0, sample.computeSize(SWT.DEFAULT, SWT.DEFAULT).y)
        .applyTo(sentence);
    sample.dispose();
  }

  /** Makes the same actions the context menu of the table that they are about. */
  public void offerIn(Control table, CellSession session) {
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(
        shown ->
            actions.forEach(
                (label, action) ->
                    menu.add(
                        new Action(LegacyActionTools.escapeMnemonics(label)) {
                          @Override
                          public void run() {
                            action.run();
                          }
                        })));
    Menu made = menu.createContextMenu(table);
    ItemMenu.onRequest(
        table,
        () -> {
          session.tellNow();
          made.setVisible(!actions.isEmpty());
        });
    table.addListener(SWT.Dispose, event -> menu.dispose());
  }

  /** Shows a button for each action, with the action's key as its label. */
  public void show(String text, Map<String, Runnable> next) {
    sentence.setText(LegacyActionTools.escapeMnemonics(text));
    boolean same = List.copyOf(next.keySet()).equals(List.copyOf(actions.keySet()));
    actions = next;
    if (!same) {
      buttons.forEach(Button::dispose);
      buttons.clear();
      for (String label : next.keySet()) {
        buttons.add(
            WidgetFactory.button(SWT.PUSH)
                .text(" " + LegacyActionTools.escapeMnemonics(label) + " ")
                .onSelect(event -> Objects.requireNonNull(actions.get(label)).run())
                .create(line));
      }
      ((GridLayout) line.getLayout()).numColumns = 1 + buttons.size();
      line.layout(true);
    }
  }
}
