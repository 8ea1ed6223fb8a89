package org.armspan.ui.properties;

import java.util.Objects;
import java.util.Optional;
import org.armspan.ui.forms.Form;
import org.armspan.ui.help.Manual;
import org.armspan.ui.session.Aspect;
import org.armspan.ui.session.CellSession;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.part.Page;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.jspecify.annotations.Nullable;

/**
 * A cell editor's page in the Properties view. It follows the session, whichever part is active.
 */
public final class PropertiesPage extends Page implements IPropertySheetPage {
  private final CellSession session;
  private @Nullable Form form;

  public PropertiesPage(CellSession session) {
    this.session = session;
  }

  @Override
  public void createControl(@Nullable Composite parent) {
    Form made = new Form(Objects.requireNonNull(parent), session);
    form = made;
    Manual.attach(made.control(), () -> Sheets.manualPage(session));
    session.listen(
        made.control(),
        aspects -> {
          if (aspects.contains(Aspect.CELL)
              || aspects.contains(Aspect.SELECTION)
              || aspects.contains(Aspect.VIEW)) {
            made.show(Sheets.of(session, made.control().getShell()));
          }
        });
  }

  @Override
  public @Nullable Control getControl() {
    Form made = form;
    return made == null ? null : made.control();
  }

  /** The view's own button and menu pin it to one selection, which this page has no use for. */
  @Override
  public void setActionBars(@Nullable IActionBars bars) {
    Display.getCurrent()
        .asyncExec(
            () -> {
              Control control = getControl();
              if (control != null && !control.isDisposed()) {
                Optional.ofNullable(getSite().getPage().findView(IPageLayout.ID_PROP_SHEET))
                    .map(view -> view.getSite().getService(MPart.class))
                    .ifPresent(
                        part -> {
                          part.getMenus().forEach(menu -> menu.setToBeRendered(false));
                          Optional.ofNullable(part.getToolbar())
                              .ifPresent(tools -> tools.setToBeRendered(false));
                        });
              }
            });
  }

  @Override
  public void setFocus() {
    Objects.requireNonNull(form).focus();
  }

  @Override
  public void selectionChanged(@Nullable IWorkbenchPart part, @Nullable ISelection selection) {
    // The session has the selection.
  }
}
