package org.armspan.ui.programs;

import java.util.List;
import org.armspan.ui.editor.CellEditor;
import org.armspan.ui.editor.CellView;
import org.armspan.ui.session.CellSession;
import org.armspan.ui.workbench.CellPerspective;
import org.armspan.ui.workbench.ProgramPerspective;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;

/** A view of the current program. That is planned only while such a view is in sight. */
abstract class PlanView extends CellView {
  private static final List<String> IDS =
      List.of(
          "org.armspan.ui.programs.steps",
          "org.armspan.ui.programs.playback",
          "org.armspan.ui.programs.faults");

  /** Brings all three to the front. */
  static void showAll(CellEditor editor) {
    CellPerspective.switchTo(editor.getSite().getPage(), ProgramPerspective.ID);
    IDS.forEach(id -> CellPerspective.reveal(editor.getSite().getPage(), id));
  }

  /** Brings the steps to the front, and leaves the other views of programming as they are. */
  static void showSteps(CellEditor editor) {
    CellPerspective.switchTo(editor.getSite().getPage(), ProgramPerspective.ID);
    CellPerspective.reveal(editor.getSite().getPage(), IDS.get(0));
  }

  static ToolBar toolBar(Composite parent) {
    ToolBar bar = new ToolBar(parent, SWT.FLAT | SWT.RIGHT);
    GridDataFactory.swtDefaults().applyTo(bar);
    return bar;
  }

  static ToolItem tool(ToolBar bar, Image icon, String hint, Runnable action) {
    ToolItem item = new ToolItem(bar, SWT.PUSH);
    item.setImage(icon);
    item.setToolTipText(hint);
    item.addListener(SWT.Selection, event -> action.run());
    return item;
  }

  /** Opens a menu below a tool bar. */
  static Runnable offer(ToolBar bar, Menu menu) {
    return () -> {
      menu.setLocation(bar.toDisplay(0, bar.getSize().y));
      menu.setVisible(true);
    };
  }

  @Override
  protected final void setInSight(CellSession cell, boolean inSight) {
    if (cell.isOpen()) {
      ProgramSession.of(cell).setWatched(this, inSight);
    }
  }
}
