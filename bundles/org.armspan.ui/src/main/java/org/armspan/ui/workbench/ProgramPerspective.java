package org.armspan.ui.workbench;

import java.util.List;
import java.util.Objects;
import org.armspan.ui.views.ConstraintsView;
import org.armspan.ui.views.JogView;
import org.armspan.ui.views.LoadsView;
import org.armspan.ui.views.ProblemsView;
import org.armspan.ui.views.SolutionsView;
import org.armspan.ui.views.SolverView;
import org.armspan.ui.views.TargetsView;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.jspecify.annotations.Nullable;

/**
 * The program beside the Outline, and its playback and faults below. Those views are another
 * bundle's, so they are named by their IDs.
 */
public final class ProgramPerspective implements IPerspectiveFactory {
  public static final String ID = "org.armspan.ui.programming";

  @Override
  public void createInitialLayout(@Nullable IPageLayout layout) {
    IPageLayout page = Objects.requireNonNull(layout);
    String editor = page.getEditorArea();
    IFolderLayout playing = page.createFolder("playing", IPageLayout.BOTTOM, 0.7f, editor);
    List.of("org.armspan.ui.programs.playback", TargetsView.ID, ProblemsView.ID)
        .forEach(playing::addView);
    List.of(LoadsView.ID, ConstraintsView.ID, SolverView.ID).forEach(playing::addPlaceholder);
    IFolderLayout faults = page.createFolder("faults", IPageLayout.RIGHT, 0.53f, "playing");
    List.of("org.armspan.ui.programs.faults", SolutionsView.ID).forEach(faults::addView);
    page.createFolder("program", IPageLayout.LEFT, 0.4f, editor)
        .addView("org.armspan.ui.programs.steps");
    page.addView(IPageLayout.ID_OUTLINE, IPageLayout.LEFT, 0.35f, "program");
    IFolderLayout numbers = page.createFolder("numbers", IPageLayout.RIGHT, 0.6f, editor);
    List.of(IPageLayout.ID_PROP_SHEET, JogView.ID).forEach(numbers::addView);
  }
}
