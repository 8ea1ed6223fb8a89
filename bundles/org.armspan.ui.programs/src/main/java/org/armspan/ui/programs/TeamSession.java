package org.armspan.ui.programs;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import org.armspan.app.program.ForcedSignals;
import org.armspan.app.program.Programs;
import org.armspan.app.team.TeamPaths;
import org.armspan.base.Workers;
import org.armspan.cell.Cell;
import org.armspan.cell.Colour;
import org.armspan.document.draft.Draft;
import org.armspan.io.InputException;
import org.armspan.kinematics.Vector3;
import org.armspan.plugins.Extensions;
import org.armspan.simulation.team.TeamRun;
import org.armspan.ui.forms.Palette;
import org.armspan.ui.scene.Drawing;
import org.armspan.ui.session.Aspect;
import org.armspan.ui.session.BackgroundJob;
import org.armspan.ui.session.CellSession;

/** Keeps the run of the current program with the other robots' in step with the draft. */
final class TeamSession {
  /** The programs go by their names. */
  record Request(
      Draft draft,
      List<String> programs,
      int cycles,
      Extensions extensions,
      ForcedSignals forced) {}

  /** The current program's own plan comes first. */
  private static final long DELAY_NANOS = Duration.ofMillis(150).toNanos();

  private static final int SHARED_COLOUR = 6;

  /** In points. */
  private static final double PATH_WIDTH = 1;

  private static final double SHARED_WIDTH = 5;

  private record Finished(Request request, PlottedTeam team, Optional<List<TeamPaths>> paths) {}

  private final CellSession session;
  private final Replanning replanning;
  private final Runnable changed;
  private final BackgroundJob background = new BackgroundJob("Playing the robots together");
  private Optional<Request> requested = Optional.empty();
  private Optional<Finished> finished = Optional.empty();
  private Optional<String> refusal = Optional.empty();

  /** What the paths in the 3D view were drawn from. */
  private List<Object> drawn = List.of();

  TeamSession(CellSession session, Runnable changed) {
    replanning = Replanning.of(session);
    this.session = session;
    this.changed = changed;
  }

  /** Whether the current program has partners, and a view shows it. */
  boolean isWanted() {
    return requested.isPresent();
  }

  /** Empty while there is none of the present draft. */
  Optional<PlottedTeam> plotted() {
    return current().map(Finished::team);
  }

  Optional<String> refusal() {
    return refusal;
  }

  private Optional<Finished> current() {
    return finished.filter(
        own -> requested.equals(Optional.of(own.request)) && own.request.draft == session.draft());
  }

  void want(Optional<Request> next) {
    if (!next.equals(requested)) {
      requested = next;
      refusal = Optional.empty();
      background.stop();
      next.filter(any -> current().flatMap(Finished::paths).isEmpty())
          .ifPresent(request -> background.start(ticket -> run(request, ticket), this::refuse));
    }
  }

  private void run(Request request, BackgroundJob.Ticket ticket) throws InputException {
    LockSupport.parkNanos(DELAY_NANOS);
    if (ticket.isCancelled()) {
      return;
    }
    Draft draft = request.draft;
    Replanning.requireFiles(draft);
    Cell cell = request.forced.applyTo(draft.cell());
    TeamRun run =
        Programs.together(
            draft.file().getFileName(),
            cell,
            request.programs.stream().map(cell::program).toList(),
            request.extensions,
            replanning.options(Workers.onEveryCore(ticket)),
            request.cycles);
    PlottedTeam team = PlottedTeam.of(run);
    ticket.deliver(
        () -> {
          finished = Optional.of(new Finished(request, team, Optional.empty()));
          changed.run();
        });
    List<TeamPaths> paths = TeamPaths.of(run);
    ticket.deliver(
        () -> {
          finished = Optional.of(new Finished(request, team, Optional.of(paths)));
          session.tell(Aspect.OVERLAYS);
        });
  }

  private void refuse(String cause) {
    refusal =
        Optional.of(
            cause.replaceFirst(
                "^" + Pattern.quote(session.draft().file().getFileName().toString()) + "[,:] ",
                ""));
    changed.run();
  }

  /** Draws the other robots' paths, and the stretches that all share. */
  void drawPaths(Optional<TeamRole> role, boolean withShared) {
    Optional<List<TeamPaths>> paths = role.flatMap(any -> current()).flatMap(Finished::paths);
    // By identity, since comparing the points at each frame would be slow.
    List<Object> now =
        List.of(paths.map(System::identityHashCode), role.map(TeamRole::member), withShared);
    if (now.equals(drawn)) {
      return;
    }
    drawn = now;
    List<Drawing> drawings = new ArrayList<>();
    Colour shared = Palette.inScene(SHARED_COLOUR, 1);
    for (int member = 0; member < paths.map(List::size).orElse(0); member++) {
      TeamPaths own = paths.orElseThrow().get(member);
      if (member != role.orElseThrow().member()) {
        drawings.add(new Drawing.Line(own.whole(), Palette.inScene(member, 1), PATH_WIDTH));
      }
      for (List<Vector3> points : withShared ? own.shared() : List.<List<Vector3>>of()) {
        drawings.add(
            points.stream().allMatch(points.get(0)::equals)
                ? new Drawing.Marker(points.get(0), shared, "")
                : new Drawing.Line(points, shared, SHARED_WIDTH));
      }
    }
    session.overlays().draw(this, drawings);
  }

  void close() {
    background.stop();
  }
}
