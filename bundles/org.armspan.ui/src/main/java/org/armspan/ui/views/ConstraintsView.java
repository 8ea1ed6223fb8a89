package org.armspan.ui.views;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.armspan.cell.ConstraintUse;
import org.armspan.cell.Scope;
import org.armspan.document.edit.Item;
import org.armspan.document.edit.Kind;
import org.armspan.document.edit.Removal;
import org.armspan.document.key.RuleKeys;
import org.armspan.ik.Installed;
import org.armspan.io.key.Entry;
import org.armspan.ui.editor.CellEditor;
import org.armspan.ui.editor.CellView;
import org.armspan.ui.forms.Icons;
import org.armspan.ui.forms.ListColumn;
import org.armspan.ui.forms.SortedList;
import org.armspan.ui.help.ManualPage;
import org.armspan.ui.insert.Insertion;
import org.armspan.ui.properties.RuleSheets;
import org.armspan.ui.properties.SettingFields;
import org.armspan.ui.session.CellSession;
import org.armspan.ui.workbench.CellPerspective;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** The cell's constraints. Properties has the form of the selected one. */
public final class ConstraintsView extends CellView {
  /** The view's ID in plugin.xml. */
  public static final String ID = "org.armspan.ui.constraints";

  private record Line(Item item, Entry own, ConstraintUse use) {
    String name() {
      return RuleSheets.typeOf(own).map(Installed::name).orElse(use.type() + " (not installed)");
    }

    String settings() {
      return use.settings().keySet().stream()
          .map(key -> key + " " + SettingFields.textOf(own, key).orElseThrow())
          .collect(Collectors.joining("; "));
    }

    String strength() {
      return own.text(RuleKeys.WEIGHT).map(weight -> "preference, weight " + weight).orElse("rule");
    }

    String scope() {
      Scope scope = use.scope();
      String named =
          Stream.of(
                  scope.robot().stream(),
                  scope.group().map(group -> "group " + group).stream(),
                  scope.targets().stream())
              .flatMap(names -> names)
              .collect(Collectors.joining(", "));
      return named.isEmpty() ? "all targets" : named;
    }
  }

  @Override
  protected ManualPage manualPage() {
    return ManualPage.CONSTRAINTS;
  }

  @Override
  protected CellSession.Listener createContent(Composite parent, CellSession session) {
    ActionLine line = new ActionLine(parent);
    SortedList<Line> listing =
        new SortedList<>(
            parent,
            SWT.MULTI,
            List.of(
                ListColumn.text("Constraint", Line::name),
                ListColumn.text("Settings", Line::settings),
                ListColumn.text("Strength", Line::strength),
                ListColumn.text("Applies to", Line::scope)));
    line.offerIn(listing.table(), session);
    Icons icons = new Icons(parent);
    listing.setIcon(
        each -> icons.of(RuleSheets.typeOf(each.own).isPresent() ? "constraint" : "error"));
    listing.onSelection(
        entries -> session.document().select(entries.stream().map(Line::item).toList()));
    listing.table().addListener(SWT.DefaultSelection, event -> edit());
    return aspects -> {
      Entry cell = session.root();
      listing.show(
          Item.all(cell, Kind.CONSTRAINT).stream()
              .map(
                  item ->
                      new Line(item, item.in(cell), session.cell().constraints().get(item.index())))
              .toList());
      List<Item> selected = session.selected(Kind.CONSTRAINT);
      listing.select(each -> selected.contains(each.item));
      Map<String, Runnable> actions = new LinkedHashMap<>();
      if (!selected.isEmpty()) {
        actions.put("Edit", this::edit);
        actions.put("Delete", () -> session.edit("Delete", Removal.of(selected)));
      }
      CellEditor.in(getSite().getPage())
          .filter(editor -> session.isReady())
          .ifPresent(
              editor ->
                  actions.put(
                      "Add…", () -> session.request(() -> Insertion.CONSTRAINT.run(editor))));
      line.show("Collisions and joint limits are always checked.", actions);
    };
  }

  private void edit() {
    CellPerspective.editProperties(getSite().getPage());
  }
}
