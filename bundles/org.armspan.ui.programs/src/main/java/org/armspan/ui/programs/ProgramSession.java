package org.armspan.ui.programs;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.armspan.app.program.ForcedSignals;
import org.armspan.app.program.Programs;
import org.armspan.base.NumberText;
import org.armspan.base.Workers;
import org.armspan.cell.Cell;
import org.armspan.cell.Program;
import org.armspan.document.draft.Draft;
import org.armspan.document.edit.Item;
import org.armspan.document.edit.Kind;
import org.armspan.document.edit.Nesting;
import org.armspan.document.edit.StepSlot;
import org.armspan.document.key.StepKeys;
import org.armspan.io.InputException;
import org.armspan.io.key.Entry;
import org.armspan.plugins.Extensions;
import org.armspan.simulation.Cycles;
import org.armspan.simulation.DeviceTime;
import org.armspan.simulation.Timeline;
import org.armspan.simulation.team.LineUps;
import org.armspan.ui.session.Aspect;
import org.armspan.ui.session.BackgroundJob;
import org.armspan.ui.session.CellSession;
import org.armspan.ui.session.PlugIns;
import org.armspan.ui.session.ProgramFaults;
import org.armspan.ui.session.StepCursor;
import org.armspan.ui.session.ViewOverlays;

/**
 * Knows which of a cell's programs is being worked on, and keeps its plan in step with the draft
 * for as long as a view shows it.
 */
final class ProgramSession implements CellSession.Attachment {
  private record Request(
      Draft draft, int program, int cycles, Extensions extensions, ForcedSignals forced) {}

  private record Finished(Request request, PlottedPlan plottedPlan) {}

  private final CellSession session;
  private final BackgroundJob background = new BackgroundJob("Planning the program");
  private final Set<Object> watchers = new HashSet<>();
  private final Forcing forcing;
  private final Replanning replanning;
  private final Player player;
  private final TeamSession team;
  private final VolumeOverlay volumes;
  private final Set<PlaybackOption> options =
      EnumSet.of(PlaybackOption.TOGETHER, PlaybackOption.SHARED_STRETCHES);
  private int program;

  /** How many are planned. The last is the one that is shown. */
  private int cycles = 1;

  /** The calls through which the current program comes to the steps that were last selected. */
  private List<Item> calls = List.of();

  /** The selection and the draft that the fields around this one were worked out for. */
  private List<Item> followed = List.of();

  private Draft followedDraft;
  private List<Item> steps = List.of();

  private Optional<Request> requested = Optional.empty();
  private Optional<PlottedPlan> plottedPlan = Optional.empty();

  /** Kept while no view is in sight, for when one comes back. */
  private Optional<Finished> finished = Optional.empty();

  private Optional<String> refusal = Optional.empty();

  /** What the trace in the 3D view was drawn from. */
  private List<Object> drawn = List.of();

  private ProgramSession(CellSession session) {
    this.session = session;
    followedDraft = session.draft();
    forcing = Forcing.of(session);
    replanning = Replanning.of(session);
    player = new Player(session, () -> plottedPlan().isPresent());
    team = new TeamSession(session, this::teamChanged);
    volumes = new VolumeOverlay(session);
    session.listen(this::changed);
  }

  static ProgramSession of(CellSession session) {
    return session.attachment(ProgramSession.class, ProgramSession::new);
  }

  /** Plans a program as {@code armspan simulate} does. It belongs off the UI thread. */
  private Cycles plan(Request request, Workers workers) throws InputException {
    Draft draft = request.draft;
    Cell cell = request.forced.applyTo(draft.cell());
    Program program = cell.programs().get(request.program);
    Replanning.requireFiles(draft);
    return Programs.cycles(
        draft.file().getFileName(),
        cell,
        program,
        request.extensions,
        replanning.options(workers),
        request.cycles);
  }

  /**
   * The program of the selection, or else the one that was last selected. It stays while steps of
   * its routines are selected, since those are planned from where it calls them.
   */
  Optional<Item> program() {
    follow();
    int count = session.cell().programs().size();
    return count == 0
        ? Optional.empty()
        : Optional.of(Item.of(Kind.PROGRAM, Math.min(program, count - 1)));
  }

  /** The selected steps of that program, or of one of its routines. */
  List<Item> steps() {
    follow();
    return steps;
  }

  /** The calls through which the program comes to those steps; none for its own. */
  List<Item> calls() {
    follow();
    return calls;
  }

  /**
   * Selects a step as the program comes to it, or the program itself. A seam stands for the steps
   * of its routines, which have no lines.
   */
  void select(StepPlace place) {
    if (place.calls().stream().allMatch(call -> call.in(session.root()).has(StepKeys.CALLED))) {
      select(place.calls(), List.of(place.item()));
    } else {
      place.outer().ifPresent(this::select);
    }
  }

  void select(List<Item> through, List<Item> items) {
    // A routine's own steps are to be planned on their own.
    items.stream()
        .findFirst()
        .ifPresent(
            item -> program = (through.isEmpty() ? item : through.get(0)).outermost().index());
    calls = through;
    session.document().select(items);
  }

  /** Makes a program the current one without selecting it, which would end a jog. */
  void turnTo(Item other) {
    program = other.index();
  }

  /** The place that a new step takes: after the one that is selected, or that last was. */
  StepSlot cursor() {
    Optional<Item> own = program();
    Entry cell = session.root();
    return StepCursor.of(session)
        .slot()
        .filter(slot -> own.flatMap(main -> callsTo(main, slot.owner().outermost())).isPresent())
        .or(() -> own.map(main -> StepSlot.startOf(main).end(cell)))
        .orElse(StepSlot.startOf(Item.of(Kind.PROGRAM, 0)));
  }

  /** Empty while there is none of the present draft. */
  Optional<PlottedPlan> plottedPlan() {
    return plottedPlan.filter(any -> requested.equals(wanted()));
  }

  Player player() {
    return player;
  }

  TeamSession team() {
    return team;
  }

  /** The current program with those that run with it; empty if it runs alone. */
  List<Program> lineUp() {
    Cell cell = session.cell();
    return program()
        .filter(any -> cell.robots().size() > 1)
        .map(own -> LineUps.teamOf(cell, cell.programs().get(own.index())))
        .orElse(List.of());
  }

  /** The current program's part among the other robots, once both have been planned. */
  Optional<TeamRole> role() {
    return plottedPlan()
        .flatMap(own -> team.plotted().map(all -> all.roleOf(own.plan().program())));
  }

  /** The same, unless the user wants to see the program alone. */
  Optional<TeamRole> playedRole() {
    return role().filter(any -> isOn(PlaybackOption.TOGETHER));
  }

  boolean isOn(PlaybackOption option) {
    return options.contains(option);
  }

  void toggle(PlaybackOption option) {
    if (!options.add(option)) {
      options.remove(option);
    }
    show(plottedPlan);
  }

  /** The cycle time and the number of faults of what is played, or why they are not known. */
  String summary() {
    return playedRole()
        .map(TeamRole::team)
        .map(
            all ->
                all.summary()
                    + (all.holds() || !all.faults().isEmpty() ? ", " : "; in this timing alone, ")
                    + verdictOn(all.faults().size()))
        .orElseGet(this::ownSummary);
  }

  /** The same of the current program alone. */
  String ownSummary() {
    if (program().isEmpty()) {
      return "The cell has no program yet";
    }
    return plottedPlan()
        .map(this::summaryOf)
        .or(() -> refusal.map(cause -> "Not planned: " + cause))
        .orElse("Planning…");
  }

  /** Who waits for whom, in a sentence; empty if nobody does. */
  Optional<String> waits() {
    return playedRole().map(own -> own.team().waits().get(own.member())).or(this::deviceWaits);
  }

  private Optional<String> deviceWaits() {
    List<DeviceTime> times = plottedPlan().map(own -> own.plan().deviceTimes()).orElse(List.of());
    String robot =
        times.stream()
            .filter(own -> own.robotWaits() > 0)
            .sorted(Comparator.comparingDouble(own -> -own.robotWaits()))
            .map(own -> NumberText.brief(own.robotWaits(), 1) + " s for " + own.device())
            .collect(Collectors.joining(", "));
    Stream<String> machines =
        times.stream()
            .filter(own -> own.waitsForRobot() > 0)
            .map(
                own ->
                    own.device()
                        + " waits "
                        + NumberText.brief(own.waitsForRobot(), 1)
                        + " s for it");
    String first = robot.isEmpty() ? "The robot waits for no device" : "The robot waits " + robot;
    return Optional.of(Stream.concat(Stream.of(first), machines).collect(Collectors.joining("; ")))
        .filter(any -> !times.isEmpty());
  }

  int cycles() {
    return cycles;
  }

  void setCycles(int count) {
    cycles = count;
    refresh();
  }

  void setWatched(Object watcher, boolean watching) {
    if (watching ? watchers.add(watcher) : watchers.remove(watcher)) {
      refresh();
    }
  }

  @Override
  public void close() {
    watchers.clear();
    background.stop();
    team.close();
    volumes.close();
    player.close();
  }

  private String summaryOf(PlottedPlan known) {
    double back = known.plan().duration() - known.cycleTime();
    return (team.isWanted() ? "Without the other robots: about " : "Cycle time about ")
        + NumberText.brief(known.cycleTime(), 1)
        + (back > 0 ? " s and " + NumberText.brief(back, 1) + " s back" : " s")
        + " (an estimate), "
        + verdictOn(known.plan().faults().size())
        + (cycles > 1 ? "; " + known.output() : "");
  }

  private String verdictOn(int faults) {
    String clean = session.draft().flaws().isEmpty() ? "no faults" : "unconfirmed";
    return (faults > 0 ? NumberText.count(faults, "fault") : clean)
        + (forcing.signals().isEmpty() ? "" : " while " + forcing.signals().sentence());
  }

  private void follow() {
    if (followed == session.selection() && followedDraft == session.draft()) {
      return;
    }
    followed = session.selection();
    followedDraft = session.draft();
    Optional<Item> owner =
        followed.stream().flatMap(item -> item.within(Kind.PROGRAM).stream()).findFirst();
    steps =
        session.selected(Kind.STEP).stream()
            .filter(step -> owner.orElseThrow().holds(step))
            .toList();
    if (owner.isPresent()) {
      Optional<List<Item>> through =
          Optional.of(Item.of(Kind.PROGRAM, program))
              .filter(main -> !steps.isEmpty() && main.existsIn(session.root()))
              .flatMap(main -> callsTo(main, owner.get()));
      program = through.isPresent() ? program : owner.get().index();
      calls = through.orElse(List.of());
    }
  }

  /** The calls that were last used if they still lead there, and else the first that do. */
  private Optional<List<Item>> callsTo(Item main, Item routine) {
    return StepPlace.lead(session.root(), main, calls, routine)
        ? Optional.of(calls)
        : StepPlace.firstCalls(session.root(), main, routine);
  }

  private Optional<Request> wanted() {
    return program()
        .filter(any -> !watchers.isEmpty())
        .map(
            own ->
                new Request(
                    session.draft(), own.index(), cycles, PlugIns.installed(), forcing.signals()));
  }

  private void changed(Set<Aspect> aspects) {
    refresh();
    if (aspects.contains(Aspect.SELECTION)) {
      showSelection();
    }
    drawTrace();
  }

  private void drawTrace() {
    Cell shown =
        session.overlays().still().map(ViewOverlays.Still::cell).orElseGet(session.layout()::cell);
    List<Item> bold = steps();
    Optional<TcpTrace> trace = plottedPlan().flatMap(PlottedPlan::trace);
    List<Object> now = List.of(trace, shown.axisValues(), bold);
    if (!now.equals(drawn)) {
      drawn = now;
      session
          .overlays()
          .draw(this, trace.map(known -> known.in(shown, Set.copyOf(bold))).orElse(List.of()));
    }
    team.drawPaths(playedRole(), isOn(PlaybackOption.SHARED_STRETCHES));
    volumes.show(isOn(PlaybackOption.SWEPT_VOLUMES) ? playedCycles() : List.of());
  }

  /** For each robot that is played. */
  private List<List<Timeline>> playedCycles() {
    return team.isWanted() && isOn(PlaybackOption.TOGETHER)
        ? team.plotted().stream()
            .flatMap(all -> all.run().plans().stream())
            .map(Cycles::all)
            .toList()
        : plottedPlan().map(own -> List.of(own.cycles().all())).orElse(List.of());
  }

  private void teamChanged() {
    if (plottedPlan().isPresent()) {
      show(plottedPlan);
      publishFaults(requested.orElseThrow(), plottedPlan.orElseThrow());
    }
    session.tell(Aspect.OVERLAYS);
  }

  private void refresh() {
    Optional<Request> next = wanted();
    if (!next.equals(requested)) {
      requested = next;
      refusal = Optional.empty();
      background.stop();
      List<String> partners = lineUp().stream().map(Program::name).toList();
      team.want(
          next.filter(any -> !partners.isEmpty())
              .map(
                  own ->
                      new TeamSession.Request(
                          own.draft, partners, cycles, own.extensions, own.forced)));
      Optional<PlottedPlan> known =
          finished.filter(old -> next.equals(Optional.of(old.request))).map(Finished::plottedPlan);
      show(known);
      if (next.isEmpty()) {
        session.overlays().endStill();
      } else if (known.isEmpty()) {
        background.start(ticket -> run(next.get(), ticket), this::refuse);
      }
    }
  }

  private void run(Request request, BackgroundJob.Ticket ticket) throws InputException {
    replanning.yieldToDrag();
    if (ticket.isCancelled()) {
      return;
    }
    Workers workers = Workers.onEveryCore(ticket);

    PlottedPlan planned = PlottedPlan.of(plan(request, workers));
    ticket.deliver(
        () -> {
          show(Optional.of(planned));
          publishFaults(request, planned);
          showSelection();
        });
    if (!ticket.isCancelled()) {
      PlottedPlan plotted = planned.drawn();
      ticket.deliver(() -> complete(plotted));
      PlottedPlan measured = plotted.withClearance(workers);
      ticket.deliver(
          () -> {
            finished = Optional.of(new Finished(request, measured));
            complete(measured);
          });
    }
  }

  private void complete(PlottedPlan fuller) {
    plottedPlan = Optional.of(fuller);
    session.tell(Aspect.OVERLAYS);
  }

  private void publishFaults(Request request, PlottedPlan planned) {
    if (!request.forced.isEmpty()) {
      return;
    }
    Timeline plan = planned.plan();
    Visits visits = planned.visits();
    Item owner = Item.of(Kind.PROGRAM, request.program);
    ProgramFaults.of(session)
        .put(
            request.draft,
            request.program,
            Stream.concat(
                    plan.faults().stream(), role().stream().flatMap(own -> own.faultsBeside(plan)))
                .map(
                    fault ->
                        new ProgramFaults.Entry(
                            visits.placeOf(visits.of(fault)).item(),
                            plan.program().name(),
                            fault.cause().word() + ": " + fault.sentence(),
                            () -> FaultsView.open(session, owner, fault)))
                .toList());
  }

  private void refuse(String cause) {
    // The file and the program are those in sight.
    refusal = Optional.of(cause.replaceFirst("^.*?, program \".*?\": ", ""));
    player.pause();
    session.overlays().endStill();
    show(Optional.empty());
  }

  private void show(Optional<PlottedPlan> next) {
    plottedPlan = next;
    player.load(next, playedRole());
    drawTrace();
    session.tell(Aspect.OVERLAYS);
  }

  private void showSelection() {
    List<Item> selected = Nesting.outermost(steps());
    if (!selected.isEmpty()) {
      Item last = selected.get(selected.size() - 1);
      boolean pastBlock =
          cursor().equals(StepSlot.after(last)) && !StepSlot.within(session.root(), last).isEmpty();
      player.arriveAt(new StepPlace(calls, last), pastBlock);
    } else if (!session.selected(Kind.PROGRAM).isEmpty()) {
      player.arriveAt(new StepPlace(List.of(), program().orElseThrow()), false);
    }
  }
}
