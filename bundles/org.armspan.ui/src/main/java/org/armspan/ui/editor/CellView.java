package org.armspan.ui.editor;

import java.util.EnumSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.armspan.ui.help.Manual;
import org.armspan.ui.help.ManualPage;
import org.armspan.ui.session.Aspect;
import org.armspan.ui.session.CellSession;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.part.IContributedContentsView;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;

/** A view of the cell that is in front. While it is out of sight, it does no work. */
public abstract class CellView extends ViewPart {
  private final Set<Aspect> missed = EnumSet.noneOf(Aspect.class);
  private Optional<CellSession> session = Optional.empty();
  private Optional<CellSession.Listener> content = Optional.empty();
  private Optional<CellSession> inSight = Optional.empty();
  private Optional<Composite> panel = Optional.empty();

  /** Makes the widgets for one cell, in a parent with a grid of one column. */
  protected abstract CellSession.Listener createContent(Composite parent, CellSession cell);

  /** What F1 opens in this view. */
  protected abstract ManualPage manualPage();

  /** Told when this view comes to show a cell, and when it no longer does. */
  protected void setInSight(CellSession cell, boolean inSight) {
    // Most views leave nothing behind that would have to go with them.
  }

  @Override
  public final void createPartControl(@Nullable Composite parent) {
    Composite owner = Objects.requireNonNull(parent);
    Manual.attach(owner, this::manualPage);
    IWorkbenchPage page = getSite().getPage();
    ActiveEditor following =
        ActiveEditor.follow(
            page, editor -> follow(owner, CellEditor.in(page).map(CellEditor::session)));
    owner.addListener(
        SWT.Dispose,
        event -> {
          following.stop();
          sight(Optional.empty());
        });
  }

  @Override
  public final void setFocus() {
    // A table before its filter, so that Copy and Delete mean its rows.
    panel.ifPresent(
        own ->
            Stream.of(own.getChildren())
                .filter(Table.class::isInstance)
                .findFirst()
                .orElse(own)
                .setFocus());
  }

  /** Outline and Properties go on showing the editor's pages while this view is active. */
  @Override
  public final <T> T getAdapter(@Nullable Class<T> type) {
    if (type != null && type == IContributedContentsView.class) {
      IContributedContentsView contributed = () -> getSite().getPage().getActiveEditor();
      return type.cast(contributed);
    }
    return super.getAdapter(type);
  }

  private void follow(Composite owner, Optional<CellSession> next) {
    if (!next.equals(session)) {
      session = next;
      panel.ifPresent(Composite::dispose);
      panel = next.map(any -> new Composite(owner, SWT.NONE));
      panel.ifPresent(GridLayoutFactory.fillDefaults().spacing(0, 0)::applyTo);
      content = next.map(cell -> createContent(panel.orElseThrow(), cell));
      next.ifPresent(cell -> cell.listen(panel.orElseThrow(), this::changed));
      owner.layout(true, true);
    }
    sight(session.filter(any -> getSite().getPage().isPartVisible(this)));
    changed(Set.of());
  }

  private void sight(Optional<CellSession> next) {
    if (!next.equals(inSight)) {
      inSight.ifPresent(cell -> setInSight(cell, false));
      inSight = next;
      next.ifPresent(cell -> setInSight(cell, true));
    }
  }

  private void changed(Set<Aspect> aspects) {
    missed.addAll(aspects);
    if (!missed.isEmpty() && getSite().getPage().isPartVisible(this)) {
      Set<Aspect> all = EnumSet.copyOf(missed);
      missed.clear();
      content.ifPresent(listener -> listener.changed(all));
    }
  }
}
