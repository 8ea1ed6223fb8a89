package org.armspan.ui.views;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.armspan.document.edit.Item;
import org.armspan.ui.editor.CellView;
import org.armspan.ui.editor.ItemMenu;
import org.armspan.ui.forms.Icons;
import org.armspan.ui.forms.ListColumn;
import org.armspan.ui.forms.SortedList;
import org.armspan.ui.help.ManualPage;
import org.armspan.ui.session.Aspect;
import org.armspan.ui.session.CellSession;
import org.armspan.ui.session.TargetRow;
import org.armspan.ui.session.WordFilter;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** The targets and their verdicts. Its selection is that of the 3D view. */
public final class TargetsView extends CellView {
  /** The view's ID in plugin.xml. */
  public static final String ID = "org.armspan.ui.targets";

  @Override
  protected ManualPage manualPage() {
    return ManualPage.VERDICTS;
  }

  @Override
  protected CellSession.Listener createContent(Composite parent, CellSession session) {
    Text filter =
        WidgetFactory.text(SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL)
            .message("Filter by name, robot, status or reason")
            .layoutData(GridDataFactory.fillDefaults().grab(true, false).create())
            .create(parent);
    SortedList<TargetRow> listing =
        new SortedList<>(
            parent,
            SWT.MULTI,
            List.of(
                ListColumn.text("Name", TargetRow::name),
                ListColumn.text("Robot", TargetRow::robot),
                new ListColumn<>(
                    "Status", SWT.LEFT, TargetRow::status, Comparator.comparing(TargetRow::badge)),
                ListColumn.text("Configuration", TargetRow::configuration),
                ListColumn.clearance(TargetRow::clearance),
                ListColumn.text("Reason", TargetRow::reason)));
    Icons icons = new Icons(parent);
    listing.setIcon(row -> icons.of(row.badge()));
    filter.addListener(
        SWT.Modify, event -> session.hidden().setFilter(WordFilter.of(filter.getText())));
    listing.onSelection(
        rows -> session.document().select(rows.stream().map(TargetRow::item).toList()));
    ItemMenu.attach(listing.table(), getSite().getWorkbenchWindow());
    return aspects -> {
      WordFilter wanted = session.hidden().filter();
      if (!wanted.typed().equals(filter.getText())) {
        filter.setText(wanted.typed());
      }
      if (aspects.contains(Aspect.VERDICTS) || aspects.contains(Aspect.VIEW)) {
        listing.show(session.checker().verdicts().rows().stream().filter(wanted::passes).toList());
      }
      if (aspects.contains(Aspect.SELECTION)) {
        Set<Integer> selected =
            session.selectedTargets().stream().map(Item::index).collect(Collectors.toSet());
        listing.select(row -> selected.contains(row.index()));
      }
    };
  }
}
