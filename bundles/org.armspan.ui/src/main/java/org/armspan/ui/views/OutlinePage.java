package org.armspan.ui.views;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.armspan.document.edit.Kind;
import org.armspan.ui.editor.ComponentMenu;
import org.armspan.ui.editor.ItemMenu;
import org.armspan.ui.forms.Icons;
import org.armspan.ui.help.Manual;
import org.armspan.ui.help.ManualPage;
import org.armspan.ui.session.Aspect;
import org.armspan.ui.session.CellSession;
import org.armspan.ui.session.ChosenComponents.Choice;
import org.armspan.ui.session.WordFilter;
import org.armspan.ui.views.OutlineTree.ComponentLine;
import org.armspan.ui.views.OutlineTree.Heading;
import org.armspan.ui.views.OutlineTree.ItemLine;
import org.armspan.ui.views.OutlineTree.Line;
import org.armspan.ui.views.OutlineTree.Sheaf;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.jspecify.annotations.Nullable;

/** A cell editor's page in the Outline view: all that is in the cell, nested as its frames are. */
public final class OutlinePage extends ContentOutlinePage {
  /** A frame with more targets than this starts closed. */
  private static final int MOST_UNFOLDED = 30;

  /** A search that finds more opens the way only to so many, since a large open tree is slow. */
  private static final int MOST_REVEALED = 300;

  private final CellSession session;
  private @Nullable Composite panel;
  private OutlineTree whole = OutlineTree.EMPTY;

  /** What the search leaves of the whole. */
  private OutlineTree tree = whole;

  private Map<Line, OutlineVerdicts> verdicts = Map.of();
  private WordFilter search = WordFilter.NONE;
  private Set<Line> found = Set.of();

  /** The lines that were open when the search began. */
  private Object[] unfolded = {};

  private boolean following;

  public OutlinePage(CellSession session) {
    this.session = session;
  }

  @Override
  public void createControl(@Nullable Composite parent) {
    Composite own = new Composite(parent, SWT.NONE);
    panel = own;
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(own);
    Manual.attach(own, ManualPage.OUTLINE);
    Text box =
        WidgetFactory.text(SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL)
            .message("Search by name, kind or status")
            .layoutData(
                GridDataFactory.fillDefaults().grab(true, false).hint(0, SWT.DEFAULT).create())
            .create(own);
    box.addListener(SWT.Modify, event -> search(WordFilter.of(box.getText())));
    box.addListener(
        SWT.DefaultSelection,
        event -> {
          if (event.detail != SWT.ICON_CANCEL && !found.isEmpty()) {
            getTreeViewer().setSelection(new StructuredSelection(List.copyOf(found)), true);
            setFocus();
          }
        });
    box.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.ESC) {
            box.setText("");
          }
        });
    super.createControl(own);
    createTree(getTreeViewer());
  }

  @Override
  public @Nullable Control getControl() {
    return panel;
  }

  private void createTree(TreeViewer viewer) {
    GridDataFactory.fillDefaults().grab(true, true).applyTo(viewer.getTree());
    viewer.setUseHashlookup(true);
    viewer.setContentProvider(new Content());
    viewer.setLabelProvider(new Captions(new Icons(viewer.getTree())));

    viewer.setInput(session);
    ItemMenu.onRequest(viewer.getTree(), this::showMenu);
    OutlineDragging.install(viewer, session, () -> tree);
    viewer.addSelectionChangedListener(
        event -> {
          if (!following) {
            session
                .document()
                .select(
                    Stream.of(event.getStructuredSelection().toArray())
                        .flatMap(line -> tree.itemsOf((Line) line))
                        .distinct()
                        .toList());
            session.components().choose(chosenComponents());
          }
        });
    viewer.addDoubleClickListener(
        event -> {
          Object line = viewer.getStructuredSelection().getFirstElement();
          if (line != null) {
            viewer.setExpandedState(line, !viewer.getExpandedState(line));
          }
        });
    session.listen(viewer.getTree(), this::changed);
  }

  private void showMenu() {
    if (session.components().all().isEmpty()) {
      ItemMenu.show(getSite().getWorkbenchWindow());
    } else {
      ComponentMenu.show(session, getTreeViewer().getTree());
    }
  }

  /** None if items are selected too. */
  private List<Choice> chosenComponents() {
    return Stream.of(getTreeViewer().getStructuredSelection().toArray())
        .flatMap(
            line -> line instanceof ComponentLine own ? Stream.of(own.choice()) : Stream.empty())
        .filter(any -> session.selection().isEmpty())
        .toList();
  }

  /** The selection's lines, with a group's in place of all its members. */
  private List<Line> selectedLines() {
    Set<Line> wanted = new LinkedHashSet<>();
    session
        .selection()
        .forEach(item -> wanted.add(OutlineTree.lineOf(item.within(Kind.PROGRAM).orElse(item))));
    session.components().all().forEach(choice -> wanted.add(new ComponentLine(choice)));
    wanted.retainAll(tree.lines());
    // A group may consist of sheaves.
    gather(wanted);
    gather(wanted);
    return List.copyOf(wanted);
  }

  private void gather(Set<Line> wanted) {
    for (Line group :
        wanted.stream()
            .flatMap(line -> tree.lookOf(line).parent().stream())
            .filter(OutlineTree::standsForAll)
            .distinct()
            .toList()) {
      List<Line> members = tree.under(Optional.of(group));
      if (members.size() > 1 && wanted.containsAll(members)) {
        members.forEach(wanted::remove);
        wanted.add(group);
      }
    }
  }

  private void changed(Set<Aspect> aspects) {
    following = true;
    OutlineTree before = whole;
    if (aspects.contains(Aspect.CELL) || aspects.contains(Aspect.VIEW)) {
      OutlineTree next = OutlineTree.of(session);
      // Most edits change nothing that the tree shows.
      whole = next.looksLike(before) ? before : next;
    }
    boolean judged = (whole != before || aspects.contains(Aspect.VERDICTS)) && judge();
    boolean rebuilt = whole != before || judged && !search.words().isEmpty();
    if (rebuilt) {
      rebuild();
      unfoldNewLines(before);
    }
    if (rebuilt || aspects.contains(Aspect.SELECTION)) {
      followSelection();
    }
    following = false;
  }

  private void followSelection() {
    List<Line> wanted = selectedLines();
    List<Object> present =
        Stream.of(getTreeViewer().getStructuredSelection().toArray())
            .filter(line -> !(line instanceof Heading))
            .toList();
    if (!Set.copyOf(present).equals(Set.copyOf(wanted))) {
      getTreeViewer().setSelection(new StructuredSelection(wanted), true);
    }
  }

  /** Shows the badges that have changed, and says whether any has. */
  private boolean judge() {
    Map<Line, OutlineVerdicts> before = verdicts;
    verdicts = OutlineVerdicts.of(session, whole);
    Object[] changed =
        verdicts.keySet().stream()
            .filter(line -> !Objects.equals(before.get(line), verdicts.get(line)))
            .toArray();
    getTreeViewer().update(changed, null);
    return changed.length > 0;
  }

  private void search(WordFilter next) {
    following = true;
    if (search.words().isEmpty()) {
      unfolded = getTreeViewer().getExpandedElements();
    }
    search = next;
    rebuild();
    if (search.words().isEmpty()) {
      getTreeViewer().setExpandedElements(unfolded);
    }
    followSelection();
    following = false;
  }

  private void rebuild() {
    boolean searching = !search.words().isEmpty();
    found =
        whole.lines().stream()
            .filter(line -> searching && search.passes(searchedText(line)))
            .collect(Collectors.toCollection(LinkedHashSet::new));
    tree = searching ? whole.around(found) : whole;
    getTreeViewer().refresh();
    if (searching) {
      getTreeViewer()
          .setExpandedElements(
              found.stream()
                  .limit(MOST_REVEALED)
                  .flatMap(line -> tree.upFrom(line).skip(1))
                  .distinct()
                  .toArray());
    }
  }

  private String searchedText(Line line) {
    String text = whole.lookOf(line).text();
    if (!(line instanceof ItemLine own)) {
      return line instanceof Heading || line instanceof Sheaf ? "" : text;
    }
    Kind kind = own.item().kind();
    return text
        + " "
        + kind.noun()
        + " "
        + verdictsOf(line)
            .filter(any -> kind == Kind.TARGET || kind == Kind.PATTERN)
            .map(all -> String.join(" ", all.statuses()))
            .orElse("");
  }

  private void unfoldNewLines(OutlineTree before) {
    for (Line line : tree.lines()) {
      int inner = tree.under(Optional.of(line)).size();
      boolean folder =
          line instanceof Heading
              || line instanceof ItemLine entry
                  && Set.of(Kind.ROBOT, Kind.FRAME).contains(entry.item().kind());
      if (folder
          && inner > 0
          && inner <= MOST_UNFOLDED
          && before.under(Optional.of(line)).isEmpty()) {
        getTreeViewer().expandToLevel(line, 1);
      }
    }
  }

  private Optional<OutlineVerdicts> verdictsOf(@Nullable Object line) {
    return Optional.ofNullable(verdicts.get(line));
  }

  private final class Content implements ITreeContentProvider {
    @Override
    public Object[] getElements(@Nullable Object input) {
      return getChildren(null);
    }

    @Override
    public Object[] getChildren(@Nullable Object parent) {
      return tree.under(Optional.ofNullable(parent)).toArray();
    }

    @Override
    public @Nullable Object getParent(@Nullable Object line) {
      Optional<Line> parent = tree.lookOf(line).parent();
      return parent.isPresent() ? parent.get() : null;
    }

    @Override
    public boolean hasChildren(@Nullable Object line) {
      return !tree.under(Optional.ofNullable(line)).isEmpty();
    }
  }

  private final class Captions extends ColumnLabelProvider {
    private final Icons icons;

    Captions(Icons icons) {
      this.icons = icons;
    }

    @Override
    public String getText(@Nullable Object line) {
      return whole.lookOf(line).text() + (whole.lookOf(line).hidden() ? "  (hidden)" : "");
    }

    /** A target is its badge. What holds a target that fails has that one's in its corner. */
    @Override
    public Image getImage(@Nullable Object line) {
      String icon = whole.lookOf(line).icon();
      return (icon.equals("target")
              ? verdictsOf(line).map(own -> icons.of(own.badge()))
              : verdictsOf(line)
                  .flatMap(OutlineVerdicts::failure)
                  .map(badge -> icons.of(icon, badge)))
          .orElseGet(() -> icons.of(icon));
    }
  }
}
