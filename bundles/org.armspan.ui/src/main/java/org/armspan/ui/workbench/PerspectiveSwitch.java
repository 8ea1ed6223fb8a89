package org.armspan.ui.workbench;

import java.util.Map;
import org.armspan.ui.commands.CellHandler;
import org.armspan.ui.editor.CellEditor;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.commands.IElementUpdater;
import org.eclipse.ui.menus.UIElement;
import org.jspecify.annotations.Nullable;

/** Goes to the perspective that its parameter names, and ticks the one that is in use. */
public final class PerspectiveSwitch extends CellHandler implements IElementUpdater {
  static final String COMMAND = "org.armspan.ui.arrange";

  @Override
  protected void run(CellEditor editor, ExecutionEvent event) {
    CellPerspective.switchTo(editor.getSite().getPage(), event.getParameter("perspective"));
  }

  @Override
  public void updateElement(@Nullable UIElement element, @Nullable Map parameters) {
    if (element != null && parameters != null) {
      IWorkbenchPage page =
          element.getServiceLocator().getService(IWorkbenchWindow.class).getActivePage();
      element.setChecked(
          page != null
              && page.getPerspective() != null
              && page.getPerspective().getId().equals(parameters.get("perspective")));
    }
  }
}
