package org.armspan.ui.programs;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.armspan.base.NumberText;
import org.armspan.document.edit.Item;
import org.armspan.document.edit.Nesting;
import org.armspan.document.edit.Programming;
import org.armspan.document.edit.StepSlot;
import org.armspan.io.key.Entry;
import org.armspan.simulation.Timeline;
import org.armspan.simulation.team.TeamRun;
import org.armspan.ui.editor.ItemMenu;
import org.armspan.ui.forms.Icons;
import org.armspan.ui.forms.ListColumn;
import org.armspan.ui.forms.SortedList;
import org.armspan.ui.session.Aspect;
import org.armspan.ui.session.CellSession;
import org.armspan.ui.session.StepCursor;
import org.armspan.ui.workbench.CellPerspective;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IWorkbenchPartSite;

/**
 * The tree of the current program's steps. Only the rows in sight are ever worded, and a played
 * step changes two of them.
 */
final class StepTree {
  private final CellSession session;
  private final ProgramSession planning;
  private final SortedList<StepLine> listing;
  private final Set<Object> closed = new HashSet<>();

  /** The row of the first line of each step. */
  private final Map<StepPlace, Integer> rows = new HashMap<>();

  private Set<Integer> faulty = Set.of();
  private OptionalInt current = OptionalInt.empty();
  private Optional<Visits> visits = Optional.empty();

  /** What the lines, and the selection among them, were made from. */
  private List<Object> listed = List.of();

  private Optional<TeamRun> team = Optional.empty();

  private List<Object> marked = List.of();
  private List<Item> revealed = List.of();

  StepTree(Composite parent, CellSession session, IWorkbenchPartSite site) {
    this.session = session;
    planning = ProgramSession.of(session);
    listing =
        new SortedList<>(
            parent,
            SWT.MULTI,
            List.of(
                ListColumn.text("Step", StepLine::text),
                ListColumn.text("Time", this::timeOf).alignedRight()));
    Icons icons = new Icons(parent);
    listing.keepOrder();
    listing.drawFirst(
        (gc, cell, line) -> StepPainter.paint(gc, cell, line, icons.of(iconOf(line))),
        line -> StepPainter.tipOf(line, listing.table()));
    listing.onSelection(this::selected);
    listing.onDrop(this::drop);
    Table table = listing.table();
    table.addListener(SWT.DefaultSelection, event -> open(site));
    table.addListener(SWT.KeyDown, this::pressed);
    table.addListener(SWT.MouseUp, this::clicked);
    ItemMenu.attach(table, site.getWorkbenchWindow());
  }

  void update() {
    Optional<Item> program = planning.program();
    openAroundSelection();
    List<Object> now = List.of(session.draft(), program, Set.copyOf(closed));
    Optional<Visits> planned = planning.plottedPlan().map(PlottedPlan::visits);
    Optional<TeamRun> played = planning.playedRole().map(TeamRole::run);
    if (!now.equals(listed) || !planned.equals(visits) || !played.equals(team)) {
      team = played;
      visits = planned;
      if (!now.equals(listed)) {
        listed = now;
        list(program.map(own -> StepLine.of(session.root(), own, closed)).orElse(List.of()));
      }
      faulty = planned.map(this::faultyRows).orElse(Set.of());
      listing.refresh();
    }
    markCurrent();
    markSelection();
  }

  /** A step that is selected from elsewhere, or is added, must come into sight. */
  private void openAroundSelection() {
    if (revealed != session.selection() && !closed.isEmpty()) {
      for (Item step : planning.steps()) {
        Stream.iterate(
                new StepPlace(planning.calls(), step).outer(),
                Optional::isPresent,
                own -> own.flatMap(StepPlace::outer))
            .flatMap(Optional::stream)
            .forEach(outer -> closed.remove(StepLine.foldOf(outer.item().in(session.root()))));
      }
    }
    revealed = session.selection();
  }

  private void list(List<StepLine> lines) {
    rows.clear();
    for (int row = 0; row < lines.size(); row++) {
      rows.putIfAbsent(lines.get(row).place(), row);
    }
    current = OptionalInt.empty();
    listing.show(lines);
  }

  private Set<Integer> faultyRows(Visits known) {
    Timeline plan = known.played().timeline();
    return Stream.concat(
            plan.faults().stream(),
            planning.playedRole().stream().flatMap(own -> own.faultsBeside(plan)))
        .map(fault -> rowOf(known.placeOf(known.of(fault))))
        .collect(Collectors.toSet());
  }

  /** A step within one that is closed shows at that one. */
  private int rowOf(StepPlace place) {
    Integer row = rows.get(place);
    return row != null ? row : place.outer().map(this::rowOf).orElse(0);
  }

  private void markCurrent() {
    OptionalInt before = current;
    current =
        planning.player().shown().stream()
            .flatMap(visit -> visits.map(known -> known.placeOf(visit)).stream())
            .mapToInt(this::rowOf)
            .findFirst();
    if (!current.equals(before)) {
      before.ifPresent(listing::refresh);
      current.ifPresent(listing::refresh);
      if (current.isPresent() && planning.player().isPlaying()) {
        listing.table().showItem(listing.table().getItem(current.getAsInt()));
      }
    }
  }

  /** Of a lone loop or branch, the line that new steps follow is marked. */
  private void markSelection() {
    List<Item> items = session.selection();
    List<Item> calls = planning.calls();
    StepSlot cursor = planning.cursor();
    List<Object> now = List.of(listed, items, calls, cursor);
    if (now.equals(marked)) {
      return;
    }
    marked = now;
    Set<Item> wanted = Set.copyOf(items);
    List<StepLine> lines = listing.shown();
    Predicate<StepLine> isOwn =
        line -> wanted.contains(line.place().item()) && line.place().calls().equals(calls);
    if (items.size() != 1) {
      listing.select(isOwn);
    } else if (lines.stream().filter(isOwn).anyMatch(line -> line.next().equals(cursor))) {
      listing.select(isOwn.and(line -> line.next().equals(cursor)));
    } else {
      listing.select(isOwn.and(StepLine::isHead));
    }
  }

  private String iconOf(StepLine line) {
    int row = line.isHead() ? rowOf(line.place()) : -1;
    return faulty.contains(row)
        ? "error"
        : current.equals(OptionalInt.of(row)) ? "play" : line.icon();
  }

  /** When the played way first comes to a line. A step that it never runs has a dash. */
  private String timeOf(StepLine line) {
    if (visits.isEmpty() || line.role() == StepLine.Role.ELSE) {
      return "";
    }
    return visits.get().of(line.place(), line.role() == StepLine.Role.END).stream()
        .findFirst()
        .filter(visit -> visit.course().isPlayed())
        .flatMap(visit -> planning.player().timeOf(visit).stream().boxed().findFirst())
        .map(time -> NumberText.fixed(time, 1) + " s")
        .orElse("–");
  }

  /**
   * Of several lines, only those count that begin a step, and that lie in the outermost routine
   * among them. Otherwise Delete would take the program, a whole loop or the steps of a routine.
   */
  private void selected(List<StepLine> lines) {
    List<StepLine> heads =
        lines.stream().filter(line -> line.isHead() && line.role() != StepLine.Role.START).toList();
    List<StepLine> meant = heads.isEmpty() ? lines.stream().limit(1).toList() : heads;
    List<Item> calls =
        meant.stream()
            .map(line -> line.place().calls())
            .min(Comparator.comparingInt(List::size))
            .orElse(List.of());
    session.setPickMode(Optional.empty());
    planning.select(
        calls,
        meant.stream()
            .map(StepLine::place)
            .filter(place -> place.calls().equals(calls))
            .map(StepPlace::item)
            .toList());
    if (lines.size() == 1) {
      StepCursor.of(session).set(lines.get(0).next());
    }
    planning.player().pause();
    session.tell(Aspect.SELECTION);
  }

  private void drop(int beforeRow) {
    List<StepLine> lines = listing.shown();
    List<Item> steps = planning.steps();
    if (steps.isEmpty()) {
      return;
    }
    Entry cell = session.root();
    StepSlot below =
        beforeRow < lines.size()
            ? lines.get(beforeRow).previous(cell)
            : lines.get(0).next().end(cell);
    StepSlot above = lines.get(Math.max(0, beforeRow - 1)).next();
    // At the edge of a routine, steps stay in the program that they are in if they can.
    Item program = steps.get(0).outermost();
    boolean leaves = !program.holds(below.step()) && program.holds(above.step());
    session.edit("Reorder Steps", Nesting.move(steps, leaves ? above : below));
  }

  /** Goes to the program of a call, or else to the step's form. */
  private void open(IWorkbenchPartSite site) {
    listing.selection().stream()
        .filter(StepLine::isCall)
        .findFirst()
        .flatMap(call -> Programming.calledBy(session.root(), call.place().item()))
        .ifPresentOrElse(
            routine -> planning.select(List.of(), List.of(routine)),
            () -> CellPerspective.editProperties(site.getPage()));
  }

  private void pressed(Event event) {
    boolean sideways = event.keyCode == SWT.ARROW_LEFT || event.keyCode == SWT.ARROW_RIGHT;
    List<StepLine> folds = listing.selection().stream().filter(StepLine::canFold).toList();
    if (sideways && !folds.isEmpty()) {
      event.doit = false;
      folds.forEach(line -> setOpen(line, event.keyCode == SWT.ARROW_RIGHT));
    }
  }

  private void clicked(Event event) {
    TableItem row = listing.table().getItem(new Point(event.x, event.y));
    if (event.button == 1 && row != null) {
      StepLine line = listing.shown().get(listing.table().indexOf(row));
      if (StepPainter.isOnTriangle(line, event.x)) {
        setOpen(line, line.role() == StepLine.Role.CLOSED);
      }
    }
  }

  private void setOpen(StepLine line, boolean open) {
    Object fold = StepLine.foldOf(line.entry());
    if (open ? closed.remove(fold) : closed.add(fold)) {
      update();
    }
  }
}
