package org.armspan.ui.workbench;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.armspan.ui.views.ConstraintsView;
import org.armspan.ui.views.JogView;
import org.armspan.ui.views.LoadsView;
import org.armspan.ui.views.ProblemsView;
import org.armspan.ui.views.SolutionsView;
import org.armspan.ui.views.SolverView;
import org.armspan.ui.views.TargetsView;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.statushandlers.StatusManager;
import org.jspecify.annotations.Nullable;

/**
 * The 3D view in the middle, what is in the cell to its left, its numbers to its right, and
 * verdicts below.
 */
public final class CellPerspective implements IPerspectiveFactory {
  public static final String ID = "org.armspan.ui.perspective";

  /** Arranges the views as one of the perspectives has them, and keeps the focus in the cell. */
  public static void switchTo(IWorkbenchPage page, String perspective) {
    if (!page.getPerspective().getId().equals(perspective)) {
      IEditorPart editor = page.getActiveEditor();
      page.setPerspective(
          PlatformUI.getWorkbench().getPerspectiveRegistry().findPerspectiveWithId(perspective));
      if (editor != null) {
        page.activate(editor);
      }
    }
  }

  /** Shows a view in one of {@link IWorkbenchPage}'s ways, also if the user has closed it. */
  public static void show(IWorkbenchPage page, String view, int way) {
    try {
      page.showView(view, null, way);
    } catch (PartInitException e) {
      StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW | StatusManager.LOG);
    }
  }

  /**
   * Brings a view to the front of its stack, and leaves the focus where it is unless it hides that.
   */
  public static void reveal(IWorkbenchPage page, String view) {
    show(page, view, IWorkbenchPage.VIEW_VISIBLE);
    IViewPart part = page.findView(view);
    if (part != null && !page.isPartVisible(part)) {
      page.activate(part);
    }
  }

  /** Puts the focus in the first box of Properties, also if that view has the focus already. */
  public static void editProperties(IWorkbenchPage page) {
    show(page, IPageLayout.ID_PROP_SHEET, IWorkbenchPage.VIEW_ACTIVATE);
    Optional.ofNullable(page.findView(IPageLayout.ID_PROP_SHEET)).ifPresent(IViewPart::setFocus);
  }

  @Override
  public void createInitialLayout(@Nullable IPageLayout layout) {
    IPageLayout page = Objects.requireNonNull(layout);
    String editor = page.getEditorArea();
    IFolderLayout verdicts = page.createFolder("verdicts", IPageLayout.BOTTOM, 0.7f, editor);
    List.of(TargetsView.ID, ProblemsView.ID, LoadsView.ID, ConstraintsView.ID, SolverView.ID)
        .forEach(verdicts::addView);
    page.addView(SolutionsView.ID, IPageLayout.RIGHT, 0.57f, "verdicts");
    page.addView(IPageLayout.ID_OUTLINE, IPageLayout.LEFT, 0.19f, editor);
    IFolderLayout numbers = page.createFolder("numbers", IPageLayout.RIGHT, 0.7f, editor);
    List.of(IPageLayout.ID_PROP_SHEET, JogView.ID).forEach(numbers::addView);
  }
}
