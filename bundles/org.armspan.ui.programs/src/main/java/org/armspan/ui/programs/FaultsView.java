package org.armspan.ui.programs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.armspan.app.program.LoadWords;
import org.armspan.base.NumberText;
import org.armspan.document.edit.Item;
import org.armspan.simulation.Fault;
import org.armspan.simulation.Timeline;
import org.armspan.simulation.team.Meeting;
import org.armspan.simulation.team.TeamFault;
import org.armspan.simulation.team.TeamRun;
import org.armspan.ui.commands.CellHandler;
import org.armspan.ui.forms.Icons;
import org.armspan.ui.forms.ListColumn;
import org.armspan.ui.forms.Sentences;
import org.armspan.ui.forms.SortedList;
import org.armspan.ui.help.ManualPage;
import org.armspan.ui.session.Aspect;
import org.armspan.ui.session.CellSession;
import org.armspan.ui.views.ActionLine;
import org.armspan.ui.workbench.CellPerspective;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;

/**
 * The faults of the current program or of all robots together, and then its notes and loads.
 * Selecting a fault goes to its time, and looks for fixes.
 */
public final class FaultsView extends PlanView {
  /** The view's ID in plugin.xml. */
  static final String ID = "org.armspan.ui.programs.faults";

  /** Of the view's width, in per cent. */
  private static final int LIST_SHARE = 44;

  private static final int PANE_SHARE = 56;

  /**
   * A fault, or without one a note or a figure of the loads.
   *
   * @param robot empty unless several are played
   */
  private record Line(
      String robot, Optional<Fault> fault, String icon, String text, Runnable show) {
    static Line of(String robot, Fault fault, Runnable show) {
      return new Line(robot, Optional.of(fault), "error", fault.reason(), show);
    }

    static Line of(String icon, String text) {
      return new Line("", Optional.empty(), icon, text, () -> {});
    }

    /** Where a fault is; all of any other line. */
    String title() {
      return (robot.isEmpty() ? "" : robot + ": ")
          + fault
              .map(
                  own ->
                      own.step() == Timeline.HOME ? "Start" : own.move() + "  to " + own.target())
              .orElseGet(this::story);
    }

    /** A reason may begin with a name, so it gets no capital. */
    String story() {
      return fault
          .map(own -> "At " + NumberText.fixed(own.time(), 2) + " s: " + text + ".")
          .orElseGet(() -> Sentences.of(text) + ".");
    }

    void paint(GC gc, Rectangle cell, Icons icons) {
      StepPainter.paintLine(gc, cell, icons.of(icon), title(), fault.isPresent() ? text : "");
    }
  }

  @Override
  protected ManualPage manualPage() {
    return ManualPage.FAULTS;
  }

  @Override
  protected CellSession.Listener createContent(Composite parent, CellSession session) {
    return new Content(parent, session);
  }

  private static final class Content implements CellSession.Listener {
    private final CellSession session;
    private final ProgramSession planning;
    private final ActionLine summary;
    private final SashForm halves;
    private final SortedList<Line> listing;
    private final FaultPane pane;
    private final CureSearch search;
    private List<Object> listed = List.of();

    Content(Composite parent, CellSession session) {
      this.session = session;
      planning = ProgramSession.of(session);
      search = new CureSearch(session);
      summary = new ActionLine(parent);
      halves = new SashForm(parent, SWT.HORIZONTAL);
      GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(halves);
      listing =
          new SortedList<>(
              halves,
              SWT.SINGLE,
              List.of(
                  ListColumn.text("What happens", Line::title),
                  ListColumn.text(
                      "Cause", line -> line.fault.map(own -> own.cause().word()).orElse(""))));
      // A sash keeps its own data there.
      listing.table().setLayoutData(null);
      pane = new FaultPane(halves, this::apply);
      halves.setWeights(LIST_SHARE, PANE_SHARE);
      halves.addListener(SWT.Dispose, event -> search.stop());
      summary.offerIn(listing.table(), session);
      Icons icons = new Icons(parent);
      listing.keepOrder();
      listing.drawFirst((gc, cell, line) -> line.paint(gc, cell, icons), line -> "");
      listing.onSelection(
          lines -> {
            listing.select(lines::contains);
            lines.forEach(line -> line.show.run());
            session.tell(Aspect.OVERLAYS);
          });
    }

    @Override
    public void changed(Set<Aspect> aspects) {
      Optional<Timeline> plan = planning.plottedPlan().map(PlottedPlan::plan);
      List<Object> now =
          List.of(
              plan,
              isMeasured(planning),
              planning.playedRole().map(TeamRole::run),
              planning.team().refusal());
      if (!now.equals(listed)) {
        listed = now;
        listing.show(plan.map(known -> linesOf(session, known)).orElse(List.of()));
      }
      Optional<Line> chosen = listing.selection().stream().findFirst();
      search.offerFor(chosen.flatMap(Line::fault));
      if (chosen.isPresent() != (halves.getMaximizedControl() == null)) {
        halves.setMaximizedControl(chosen.isPresent() ? null : listing.table());
      }
      pane.show(chosen.map(Line::story).orElse(""), search.state(), search.cures());
      summarise();
    }

    private void apply() {
      pane.chosen().ifPresent(search::apply);
    }

    private void summarise() {
      // What fails with a forced signal says nothing of the interlocks.
      Optional<PlottedTeam> failing =
          planning
              .team()
              .plotted()
              .filter(team -> !team.holds() && Forcing.of(session).signals().isEmpty());
      Map<String, Runnable> actions = Map.of();
      if (!search.cures().isEmpty()) {
        actions = Map.of("Apply the Fix", this::apply);
      } else if (failing.isPresent()) {
        actions = Map.of("Interlock…", () -> InterlockDialog.offer(halves.getShell(), session));
      }
      summary.show(failing.map(Content::verdictOn).orElseGet(planning::summary), actions);
    }

    private static String verdictOn(PlottedTeam team) {
      return team.verdict()
          + (team.faults().isEmpty()
              ? ", though this timing has no faults"
              : "; " + NumberText.count(team.faults().size(), "fault") + " in the played timing");
    }
  }

  private static List<Line> linesOf(CellSession session, Timeline plan) {
    ProgramSession planning = ProgramSession.of(session);
    Optional<TeamRole> role = planning.playedRole();
    return Stream.of(
            role.map(own -> faultsOf(session, own))
                .orElseGet(
                    () ->
                        plan.faults().stream()
                            .map(fault -> Line.of("", fault, () -> goTo(session, fault, false)))),
            planning.team().refusal().stream()
                .map(cause -> Line.of("remark", "not played together: " + cause)),
            role.map(own -> own.team().notes()).orElse(plan.notes()).stream()
                .map(note -> Line.of("remark", note)),
            (isMeasured(planning) ? LoadWords.of(plan) : List.<String>of())
                .stream().map(words -> Line.of("load", words)))
        .flatMap(lines -> lines)
        .toList();
  }

  /** Until the plots are drawn, the loads would have to be measured on the UI thread. */
  private static boolean isMeasured(ProgramSession planning) {
    return planning.plottedPlan().flatMap(PlottedPlan::trace).isPresent();
  }

  /** Those of the run, and then the moves that can meet another robot in some timing. */
  private static Stream<Line> faultsOf(CellSession session, TeamRole role) {
    TeamRun run = role.run();
    List<Line> meetings = new ArrayList<>();
    for (int member = 0; member < run.plans().size(); member++) {
      for (Meeting meeting : role.team().meetings().get(member)) {
        Fault own = meeting.fault();
        double time = run.teamTime(member, 0, own.time());
        Fault fault = own.within(own.step(), time, "in some timing, ");
        Line line = lineOf(session, role, new TeamFault(member, run.team().robotOf(member), fault));
        meetings.add(
            Line.of(
                line.robot,
                fault,
                () -> {
                  line.show.run();
                  ProgramSession.of(session).player().show(meeting);
                }));
      }
    }
    return Stream.concat(
        role.team().faults().stream().map(each -> lineOf(session, role, each)), meetings.stream());
  }

  /** Another robot's fault leaves the current program as it is. */
  private static Line lineOf(CellSession session, TeamRole role, TeamFault each) {
    return Line.of(
        each.robot(),
        each.fault(),
        each.member() == role.member()
            ? () -> goTo(session, each.fault(), true)
            : () -> {
              session.setPickMode(Optional.empty());
              session.tellNow();
              ProgramSession.of(session).player().goTo(each.fault().time());
            });
  }

  /** Brings this view to the front, and goes to a fault. */
  static void open(CellSession session, Item program, Fault fault) {
    session.document().select(List.of(program));
    CellHandler.inFront()
        .ifPresent(
            editor ->
                CellPerspective.show(editor.getSite().getPage(), ID, IWorkbenchPage.VIEW_VISIBLE));
    session.tellNow();
    ProgramSession planning = ProgramSession.of(session);
    goTo(
        session,
        fault,
        planning.playedRole().stream().flatMap(TeamRole::faults).anyMatch(own -> own == fault));
    planning.role().stream()
        .flatMap(own -> own.team().meetings().get(own.member()).stream())
        .filter(meeting -> meeting.fault() == fault)
        .forEach(planning.player()::show);
  }

  private static void goTo(CellSession session, Fault fault, boolean isOnTeamClock) {
    ProgramSession planning = ProgramSession.of(session);
    session.setPickMode(Optional.empty());
    planning
        .plottedPlan()
        .map(PlottedPlan::visits)
        .ifPresent(visits -> planning.select(visits.placeOf(visits.of(fault))));
    // The selection goes to its step's end, and must do so first.
    session.tellNow();
    Optional<Visits.Visit> start = planning.plottedPlan().map(known -> known.visits().of(fault));
    if (isOnTeamClock && start.filter(visit -> visit.course().isPlayed()).isPresent()) {
      planning.player().goTo(fault.time());
    } else {
      planning.player().goTo(fault);
    }
  }
}
