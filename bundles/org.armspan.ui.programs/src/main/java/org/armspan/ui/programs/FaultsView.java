package org.armspan.ui.programs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.armspan.app.program.LoadWords;
import org.armspan.base.NumberText;
import org.armspan.document.edit.Item;
import org.armspan.simulation.Fault;
import org.armspan.simulation.Timeline;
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
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;

/**
 * The faults of the current program or of all robots together, and then its notes and loads.
 * Selecting a fault goes to its time, and looks for fixes.
 */
public final class FaultsView extends PlanView {
  /** The view's ID in plugin.xml. */
  static final String ID = "org.armspan.ui.programs.faults";

  private static final String NOTE = "note";
  private static final String LOAD = "load";

  /**
   * A fault, or without one a note or a figure of the loads.
   *
   * @param robot empty unless several are played
   */
  private record Line(
      String robot, Optional<Fault> fault, String cause, String text, Runnable show) {
    static Line of(String robot, Fault fault, Runnable show) {
      return new Line(robot, Optional.of(fault), fault.cause().word(), fault.reason(), show);
    }

    static Line of(String cause, String text) {
      return new Line("", Optional.empty(), cause, text, () -> {});
    }

    String step() {
      return (robot.isEmpty() ? "" : robot + ": ")
          + fault
              .map(
                  own ->
                      own.step() == Timeline.HOME ? "Start" : own.move() + "  to " + own.target())
              .orElse("");
    }

    OptionalDouble figure(ToDoubleFunction<Fault> of) {
      return fault.stream().mapToDouble(of).findFirst();
    }
  }

  @Override
  protected ManualPage manualPage() {
    return ManualPage.FAULTS;
  }

  @Override
  protected CellSession.Listener createContent(Composite parent, CellSession session) {
    ProgramSession planning = ProgramSession.of(session);
    ActionLine summary = new ActionLine(parent);
    SortedList<Line> listing =
        new SortedList<>(
            parent,
            SWT.SINGLE,
            List.of(
                ListColumn.text("Where", Line::step),
                ListColumn.number(
                    "Time",
                    line -> line.figure(Fault::time),
                    seconds -> NumberText.fixed(seconds, 2) + " s"),
                ListColumn.text("Cause", Line::cause),
                ListColumn.text("What happens", Line::text)));
    CureList cures = new CureList(parent, session);
    summary.offerIn(listing.table(), session);
    Icons icons = new Icons(parent);
    listing.setIcon(
        line ->
            icons.of(
                line.fault.isPresent() ? "error" : line.cause.equals(LOAD) ? "load" : "remark"));
    listing.onSelection(
        lines -> {
          listing.select(lines::contains);
          lines.forEach(line -> line.show.run());
          // The table may be too narrow for it. A fault is told with its moment.
          lines.stream()
              .filter(line -> line.fault.isEmpty())
              .forEach(line -> session.report(Sentences.of(line.cause), Sentences.of(line.text)));
          session.tell(Aspect.OVERLAYS);
        });
    List<Object> listed = new ArrayList<>();
    return aspects -> {
      Optional<Timeline> plan = planning.plottedPlan().map(PlottedPlan::plan);
      Optional<TeamRole> role = planning.playedRole();
      List<Object> now =
          List.of(plan, isMeasured(planning), role.map(TeamRole::run), planning.team().refusal());
      if (!now.equals(listed)) {
        listed.clear();
        listed.addAll(now);
        listing.show(plan.map(known -> linesOf(session, known)).orElse(List.of()));
      }
      cures.offerFor(listing.selection().stream().findFirst().flatMap(Line::fault));
      summarise(summary, parent, session, cures);
    };
  }

  private static void summarise(
      ActionLine summary, Composite parent, CellSession session, CureList cures) {
    ProgramSession planning = ProgramSession.of(session);
    Optional<PlottedTeam> failing = planning.team().plotted().filter(team -> !team.holds());
    summary.show(
        failing
            .map(
                team ->
                    team.verdict()
                        + "; "
                        + NumberText.count(team.faults().size(), "fault")
                        + " in the played timing")
            .orElseGet(planning::summary),
        failing.isPresent() && cures.actions().isEmpty()
            ? Map.of("Interlock…", () -> InterlockDialog.offer(parent.getShell(), session))
            : cures.actions());
  }

  /** Until the plots are drawn, the loads would have to be measured on the UI thread. */
  private static boolean isMeasured(ProgramSession planning) {
    return planning.plottedPlan().flatMap(PlottedPlan::trace).isPresent();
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
                .map(cause -> Line.of(NOTE, "not played together: " + cause)),
            role.map(own -> own.team().notes()).orElse(plan.notes()).stream()
                .map(note -> Line.of(NOTE, note)),
            (isMeasured(planning) ? LoadWords.of(plan) : List.<String>of())
                .stream().map(words -> Line.of(LOAD, words)))
        .flatMap(lines -> lines)
        .toList();
  }

  /** Those of the run, and then the moves that can meet another robot in some timing. */
  private static Stream<Line> faultsOf(CellSession session, TeamRole role) {
    TeamRun run = role.run();
    List<Line> meetings = new ArrayList<>();
    for (int member = 0; member < run.plans().size(); member++) {
      for (Fault own : role.team().meetings().get(member)) {
        double time = run.teamTime(member, 0, own.time());
        Fault fault = own.within(own.step(), time, "in some timing, ");
        meetings.add(
            lineOf(session, role, new TeamFault(member, run.team().robotOf(member), fault)));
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
    goTo(
        session,
        fault,
        ProgramSession.of(session).playedRole().stream()
            .flatMap(TeamRole::faults)
            .anyMatch(own -> own == fault));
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
