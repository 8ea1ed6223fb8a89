package org.armspan.ui.editor;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.armspan.document.edit.Item;
import org.armspan.document.edit.Kind;
import org.armspan.ui.session.CellSession;
import org.armspan.ui.session.TargetRow;
import org.eclipse.core.expressions.IEvaluationContext;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.menus.IMenuService;
import org.eclipse.ui.services.IEvaluationService;

/**
 * The context menu for the selected items. Each bundle's plugin.xml lists its entries, with the
 * kinds of item that they suit. A window has one menu, since the workbench never forgets one that
 * it has filled.
 */
public final class ItemMenu {
  private static final String KEY = "org.armspan.ui.items";

  /** The kind of all the selected items in lower case, or "several", or "nothing". */
  private static final String SUBJECT = "armspanMenuSubject";

  private static final String FAILS = "armspanMenuFails";
  private static final String IS_PLACED = "armspanMenuIsPlaced";

  private ItemMenu() {}

  /** Makes it a widget's context menu. */
  public static void attach(Control control, IWorkbenchWindow window) {
    onRequest(control, () -> show(window));
  }

  /** Opens a menu once the click that asks for it has selected its row, which GTK does last. */
  public static void onRequest(Control control, Runnable opening) {
    control.addListener(
        SWT.MenuDetect,
        event ->
            control
                .getDisplay()
                .asyncExec(
                    () -> {
                      if (!control.isDisposed()) {
                        opening.run();
                      }
                    }));
  }

  /** Opens it at the pointer. */
  public static void show(IWorkbenchWindow window) {
    describe(window);
    Shell shell = window.getShell();
    if (shell.getData(KEY) == null) {
      MenuManager manager = new MenuManager();
      window.getService(IMenuService.class).populateContributionManager(manager, "popup:" + KEY);
      shell.setData(KEY, manager.createContextMenu(shell));
    }
    ((Menu) shell.getData(KEY)).setVisible(true);
  }

  private static boolean selectionFails(CellSession session) {
    List<TargetRow> rows = session.checker().verdicts().rows();
    return session.selectedTargets().stream()
        .anyMatch(target -> rows.get(target.index()).isFailure());
  }

  private static void describe(IWorkbenchWindow window) {
    Optional<CellSession> session = CellEditor.in(window.getActivePage()).map(CellEditor::session);
    // The commands must know of the click that has just selected something.
    session.ifPresent(CellSession::tellNow);
    List<Kind> kinds =
        session.stream()
            .flatMap(own -> own.selection().stream())
            .map(Item::kind)
            .distinct()
            .toList();
    IEvaluationContext variables = window.getService(IEvaluationService.class).getCurrentState();
    variables.addVariable(
        SUBJECT,
        kinds.size() == 1
            ? kinds.get(0).name().toLowerCase(Locale.ROOT)
            : kinds.isEmpty() ? "nothing" : "several");
    variables.addVariable(FAILS, session.filter(ItemMenu::selectionFails).isPresent());
    variables.addVariable(IS_PLACED, !kinds.isEmpty() && kinds.stream().allMatch(Kind::isPlaced));
  }
}
