package org.armspan.ui.views;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.armspan.base.NumberText;
import org.armspan.cell.AllowedContact;
import org.armspan.document.draft.Flaw;
import org.armspan.document.edit.Adding;
import org.armspan.document.edit.Item;
import org.armspan.document.edit.Kind;
import org.armspan.document.edit.PatternEdits;
import org.armspan.document.edit.Removal;
import org.armspan.document.key.RobotKeys;
import org.armspan.ik.Amounts;
import org.armspan.ui.editor.CellView;
import org.armspan.ui.forms.Icons;
import org.armspan.ui.forms.ListColumn;
import org.armspan.ui.forms.SortedList;
import org.armspan.ui.help.ManualPage;
import org.armspan.ui.properties.Relinking;
import org.armspan.ui.robots.MeshDialog;
import org.armspan.ui.session.Aspect;
import org.armspan.ui.session.CellSession;
import org.armspan.ui.session.ProgramFaults;
import org.armspan.ui.session.TargetRow;
import org.armspan.ui.session.Verdicts;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** What is wrong with the cell, or should be known of it, with a cure where there is one. */
public final class ProblemsView extends CellView {
  /** The view's ID in plugin.xml. */
  public static final String ID = "org.armspan.ui.problems";

  /** Wide, or each fix would seem to belong to the problem in its row. */
  private static final int GAP = 14;

  private static final int LEAST_SIDE = 100;

  /** In lower case, each is also the name of its icon. */
  private enum Severity {
    ERROR,
    WARNING,
    REMARK;

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private record Problem(
      Severity severity,
      Optional<Item> item,
      String subject,
      String message,
      Optional<Flaw> flaw,
      Optional<AllowedContact> contact) {
    static Problem ofCell(Severity severity, String message) {
      return new Problem(
          severity, Optional.empty(), "cell", message, Optional.empty(), Optional.empty());
    }

    boolean isFailureOf(Item target) {
      return flaw.isEmpty() && item.equals(Optional.of(target));
    }
  }

  /** The widgets for one cell. */
  private final class Page implements CellSession.Listener {
    private final CellSession session;
    private final ActionLine line;
    private final SashForm sash;
    private final SortedList<Problem> listing;
    private final QuickFixes fixes;

    Page(Composite parent, CellSession session) {
      this.session = session;
      line = new ActionLine(parent);
      sash = new SashForm(parent, SWT.HORIZONTAL);
      GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
      listing =
          new SortedList<>(
              sash,
              SWT.SINGLE,
              List.of(
                  ListColumn.text("Where", Problem::subject),
                  ListColumn.text("Problem", Problem::message)));
      line.offerIn(listing.table(), session);
      Icons icons = new Icons(parent);
      listing.setIcon(problem -> icons.of(problem.severity.word()));
      listing.onSelection(chosen -> chosen.forEach(this::choose));
      fixes = new QuickFixes(sash, session, this::offer);
      for (Control table : sash.getChildren()) {
        table.setLayoutData(null);
        // GTK complains of a scroll bar that has no room.
        table.setSize(LEAST_SIDE, LEAST_SIDE);
      }
      fixes.control().setVisible(false);
      sash.setWeights(2, 3);
      sash.setSashWidth(GAP);
    }

    @Override
    public void changed(Set<Aspect> aspects) {
      if (aspects.contains(Aspect.VERDICTS) || aspects.contains(Aspect.CELL)) {
        listing.show(problemsOf(session));
      }
      List<Item> targets = session.selectedTargets();
      if (aspects.contains(Aspect.SELECTION) && targets.size() == 1) {
        listing.select(problem -> problem.isFailureOf(targets.get(0)));
      }
      seekFixes();
    }

    private void choose(Problem chosen) {
      Optional<ProgramFaults.Entry> fault =
          ProgramFaults.of(session).all().stream()
              .filter(
                  each -> chosen.isFailureOf(each.item()) && each.message().equals(chosen.message))
              .findFirst();
      if (fault.isPresent()) {
        fault.get().show().run();
        listing.select(chosen::equals);
        seekFixes();
        return;
      }
      session
          .document()
          .select(
              chosen
                  .item
                  .filter(
                      item -> PatternEdits.holderOf(session.draft(), item).existsIn(session.root()))
                  .stream()
                  .toList());
      session.tellNow();
      listing.select(
          problem ->
              chosen.equals(problem)
                  || chosen.flaw.isEmpty() && chosen.item.filter(problem::isFailureOf).isPresent());
      seekFixes();
    }

    /** Only for a verdict that is final: during a drag, each search would be ended by the next. */
    private void seekFixes() {
      Verdicts verdicts = session.checker().verdicts();
      boolean settled =
          verdicts.draft() == session.draft() && verdicts.phase() == Verdicts.Phase.CHECKED;
      Optional<TargetRow> failed =
          listing.selection().stream()
              .filter(problem -> problem.flaw.isEmpty())
              .flatMap(problem -> problem.item.stream())
              .filter(item -> item.kind() == Kind.TARGET)
              .filter(
                  item ->
                      session.selection().size() == 1 && session.selectedTargets().contains(item))
              .flatMap(item -> verdicts.rows().stream().skip(item.index()).limit(1))
              .findFirst();
      fixes.offerFor(failed.filter(any -> settled));
      if (fixes.control().getVisible() != failed.isPresent()) {
        fixes.control().setVisible(failed.isPresent());
        sash.layout();
      }
      offer();
    }

    private String tally() {
      return Stream.of(Severity.values())
          .map(
              severity ->
                  NumberText.count(
                      listing.shown().stream().filter(own -> own.severity == severity).count(),
                      severity.word()))
          .collect(Collectors.joining(", "));
    }

    private void offer() {

      Map<String, Runnable> cures = new LinkedHashMap<>();
      int unplanned = ProgramFaults.of(session).unplanned();
      listing.selection().forEach(problem -> cures.putAll(curesOf(session, problem)));
      cures.putAll(fixes.actions());
      line.show(
          fixes
              .sentence()
              .orElse(
                  tally()
                      + (unplanned == 0
                          ? ""
                          : "; "
                              + NumberText.count(unplanned, "program")
                              + " not planned yet (F7)")),
          cures);
    }
  }

  private Optional<Page> page = Optional.empty();

  @Override
  protected ManualPage manualPage() {
    return ManualPage.VIEWS;
  }

  @Override
  protected CellSession.Listener createContent(Composite parent, CellSession session) {
    page = Optional.of(new Page(parent, session));
    return page.get();
  }

  @Override
  protected void setInSight(CellSession cell, boolean inSight) {
    page.filter(own -> own.session == cell && !own.sash.isDisposed())
        .ifPresent(
            own -> {
              if (inSight) {
                own.seekFixes();
              } else {
                own.fixes.offerFor(Optional.empty());
              }
            });
  }

  private static List<Problem> problemsOf(CellSession session) {
    Verdicts verdicts = session.checker().verdicts();
    List<Problem> problems = new ArrayList<>();
    verdicts.fault().ifPresent(cause -> problems.add(Problem.ofCell(Severity.ERROR, cause)));
    for (Flaw flaw : session.draft().flaws()) {
      Optional<Item> item = Item.having(flaw);
      boolean missing = flaw.kind() == Flaw.Kind.MISSING_FILE;
      String message =
          flaw.message() + (missing ? "" : "  (It is kept when you save, but ignored.)");
      problems.add(
          new Problem(
              missing ? Severity.ERROR : Severity.WARNING,
              item,
              item.map(own -> own.outermost().name(session.root())).orElse("cell"),
              message,
              Optional.of(flaw),
              Optional.empty()));
    }
    for (TargetRow row : verdicts.rows()) {
      if (row.isFailure()) {
        problems.add(
            new Problem(
                Severity.ERROR,
                Optional.of(row.item()),
                row.name(),
                row.status() + ": " + row.reason(),
                Optional.empty(),
                row.cure()));
      }
    }
    for (ProgramFaults.Entry fault : ProgramFaults.of(session).all()) {
      problems.add(
          new Problem(
              Severity.ERROR,
              Optional.of(fault.item()),
              fault.subject(),
              fault.message(),
              Optional.empty(),
              Optional.empty()));
    }
    verdicts
        .notes()
        .forEach(
            note ->
                problems.add(
                    Problem.ofCell(
                        note.isWarning() ? Severity.WARNING : Severity.REMARK, note.text())));
    return problems;
  }

  private static String inWords(AllowedContact contact) {
    String both = contact.between().first() + " and " + contact.between().second();
    return contact.depth() == AllowedContact.DEFAULT_DEPTH
        ? both + " to Touch"
        : both + " to Overlap by " + Amounts.length(contact.depth());
  }

  private Map<String, Runnable> curesOf(CellSession session, Problem problem) {
    Map<String, Runnable> cures = new LinkedHashMap<>();
    problem.flaw.ifPresent(
        flaw -> {
          if (flaw.isAbout(RobotKeys.MESHES) && flaw.kind() == Flaw.Kind.MISSING_FILE) {
            Item robot = Item.having(flaw).orElseThrow();
            cures.put(
                "Download the Meshes…",
                () ->
                    session.request(() -> MeshDialog.offer(session, getSite().getShell(), robot)));
          } else if (flaw.kind() == Flaw.Kind.MISSING_FILE) {
            cures.put(
                "Relink…",
                () ->
                    session.request(
                        () ->
                            Relinking.ask(
                                session, getSite().getShell(), Item.having(flaw).orElseThrow())));
          } else {
            cures.put("Delete the Key", () -> session.edit("Delete a Key", Removal.of(flaw)));
          }
        });
    problem.contact.ifPresent(
        contact -> {
          String both = inWords(contact);
          Function<List<String>, Runnable> allow =
              targets -> () -> session.edit("Allow a Contact", Adding.contact(contact, targets));
          cures.put("Allow " + both + " Here", allow.apply(List.of(problem.subject)));
          cures.put("Allow It Everywhere", allow.apply(List.of()));
        });
    return cures;
  }
}
