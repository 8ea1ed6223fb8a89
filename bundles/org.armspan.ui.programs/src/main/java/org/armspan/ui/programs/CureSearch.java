package org.armspan.ui.programs;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.armspan.app.program.ProgramFixes;
import org.armspan.base.Workers;
import org.armspan.document.draft.Draft;
import org.armspan.simulation.Fault;
import org.armspan.ui.forms.Sentences;
import org.armspan.ui.session.Aspect;
import org.armspan.ui.session.BackgroundJob;
import org.armspan.ui.session.CellSession;
import org.armspan.ui.session.PlugIns;

/** Looks for verified fixes for the selected fault of a program. */
final class CureSearch {
  private record Subject(Draft draft, Fault fault) {}

  private final CellSession session;
  private final BackgroundJob background = new BackgroundJob("Looking for fixes");
  private Optional<Subject> subject = Optional.empty();
  private String state = "";
  private List<ProgramFixes.Cure> cures = List.of();

  CureSearch(CellSession session) {
    this.session = session;
  }

  /**
   * Searches for a fault of the current program's own plan, unless that is under way or done. A
   * fault may be due to a forced signal, which no edit mends.
   */
  void offerFor(Optional<Fault> fault) {
    Optional<PlottedPlan> plan =
        ProgramSession.of(session)
            .plottedPlan()
            .filter(any -> Forcing.of(session).signals().isEmpty());
    Optional<Subject> next =
        plan.stream()
            .flatMap(known -> known.plan().faults().stream())
            .filter(
                own ->
                    fault
                        .filter(
                            wanted ->
                                wanted.step() == own.step() && wanted.reason().equals(own.reason()))
                        .isPresent())
            .findFirst()
            .map(own -> new Subject(session.draft(), own));
    if (!next.equals(subject)) {
      subject = next;
      background.stop();
      state = next.isPresent() ? "Looking for fixes…" : "";
      cures = List.of();
      next.ifPresent(own -> search(own, plan.orElseThrow()));
    }
  }

  /** How the search stands, as a heading for its fixes; empty if there is no search. */
  String state() {
    return state;
  }

  List<ProgramFixes.Cure> cures() {
    return cures;
  }

  void stop() {
    background.stop();
  }

  private void search(Subject own, PlottedPlan known) {
    Replanning replanning = Replanning.of(session);
    background.start(
        ticket -> {
          ProgramFixes.Replanning planner =
              ProgramFixes.planner(
                  known.plan().program().name(),
                  PlugIns.installed(),
                  replanning.options(Workers.onEveryCore(ticket)));
          List<ProgramFixes.Cure> found =
              new ProgramFixes(own.draft, known.plan(), own.fault)
                  .find(
                      changed -> {
                        if (ticket.isCancelled()) {
                          throw new CancellationException();
                        }
                        return planner.plan(changed);
                      });
          ticket.deliver(
              () ->
                  end(
                      found.isEmpty()
                          ? "No small change of its moves fixes this."
                          : "Fixes, each planned again",
                      found));
        },
        cause -> end(Sentences.of(cause), List.of()));
  }

  private void end(String outcome, List<ProgramFixes.Cure> found) {
    state = outcome;
    cures = found;
    session.tell(Aspect.OVERLAYS);
  }

  /** An edit may have come since the window was last told, and a fix is for its own draft. */
  void apply(ProgramFixes.Cure cure) {
    if (subject.filter(own -> own.draft == session.draft()).isPresent()) {
      session.edit("Quick Fix", cure.edit());
    }
  }
}
