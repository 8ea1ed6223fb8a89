package org.armspan.ui.programs;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.armspan.cell.BodyName;
import org.armspan.cell.Colour;
import org.armspan.cell.Step;
import org.armspan.ik.Amounts;
import org.armspan.scene.Nearest;
import org.armspan.simulation.Fault;
import org.armspan.simulation.Timeline;
import org.armspan.simulation.team.Meeting;
import org.armspan.ui.scene.Drawing;
import org.armspan.ui.session.Aspect;
import org.armspan.ui.session.BackgroundJob;
import org.armspan.ui.session.CellSession;
import org.armspan.ui.session.ViewOverlays;
import org.eclipse.swt.widgets.Display;

/** Shows a plan in the 3D view at a time, and lets that time run. */
final class Player {
  private static final int FRAME_MILLISECONDS = 16;

  /** In metres. A collision is marked where it begins, so the bodies may not quite touch yet. */
  private static final double TOUCHING = 1e-4;

  private static final Colour GAP = new Colour(1, 1, 1, 1);

  private final CellSession session;
  private final BooleanSupplier isCurrent;
  private final Display display = Display.getCurrent();
  private final BackgroundJob measuring = new BackgroundJob("Measuring the clearance");
  private final Runnable tick = this::tick;
  private Optional<PlottedPlan> plottedPlan = Optional.empty();

  /** Present while all robots are played. */
  private Optional<TeamRole> role = Optional.empty();

  /**
   * In seconds on the played way, or on the team's clock. While another arm is shown, it is the
   * time of its branch.
   */
  private double time;

  /** What was last shown of the present plan. */
  private Optional<Visits.Visit> shown = Optional.empty();

  private double rate = 1;
  private boolean playing;

  /** Whether it stands at a step or a fault, where the user may go on to pick a target. */
  private boolean atStep;

  /** Whether it is to play as soon as there is a plan. */
  private boolean waiting;

  private long lastTick;

  /**
   * @param isCurrent whether the plan that it was last given is still that of the draft
   */
  Player(CellSession session, BooleanSupplier isCurrent) {
    this.isCurrent = isCurrent;
    this.session = session;
    session.listen(
        aspects -> {
          if (session.overlays().still().isEmpty() && !waiting) {
            pause();
            forgetGap();
          }
        });
  }

  /** In seconds from the program's start. */
  double time() {
    return time;
  }

  /** In seconds, with the way back. */
  double duration() {
    return role.map(own -> own.run().durationWithWayBack())
        .or(() -> plottedPlan.map(known -> known.plan().duration()))
        .orElse(0.0);
  }

  /** The time without the current robot's waits for the others. */
  double ownTime() {
    return role.map(own -> own.run().ownTime(own.member(), time)).orElse(time);
  }

  /** When the played way comes to a visit; empty if a deadlock keeps it from there. */
  OptionalDouble timeOf(Visits.Visit visit) {
    return role.map(own -> own.timeOf(visit)).orElse(OptionalDouble.of(visit.time()));
  }

  /** What the 3D view shows, if it shows the program. */
  Optional<Visits.Visit> shown() {
    return shown.filter(any -> session.overlays().still().isPresent());
  }

  boolean isPlaying() {
    return playing;
  }

  double rate() {
    return rate;
  }

  void setRate(double timesRealTime) {
    rate = timesRealTime;
  }

  void load(Optional<PlottedPlan> next, Optional<TeamRole> nextRole) {
    // When only the other robots come or go, the current one stays where it is.
    Optional<Visits.Visit> kept =
        shown()
            .filter(
                visit ->
                    next.filter(
                            own -> own.visits().courses().anyMatch(way -> way == visit.course()))
                        .isPresent());
    plottedPlan = next;
    role = nextRole;
    shown = Optional.empty();
    forgetGap();
    if (next.isEmpty()) {
      playing = false;
    } else if (waiting) {
      play();
    } else if (kept.isPresent() && atStep) {
      show(kept.get(), true);
    } else if (session.overlays().still().isPresent()) {
      seek(time);
    } else {
      time = Math.min(time, duration());
    }
  }

  /**
   * Plays from the present time, or from the start if that is the end. Another arm of a branch is
   * played as far as it joins the played way.
   */
  void play() {
    waiting = plottedPlan.isEmpty();
    plottedPlan.ifPresent(
        known -> {
          Course course = shown().map(Visits.Visit::course).orElse(known.visits().played());
          double from = shown().map(Visits.Visit::time).orElse(time);
          clearStage();
          playing = true;
          lastTick = System.nanoTime();
          if (course.isPlayed()) {
            showAt(time < duration() ? time : 0, false);
          } else {
            show(course.at(from < course.timeline().duration() ? from : 0), false);
          }
          display.timerExec(FRAME_MILLISECONDS, tick);
        });
  }

  void pause() {
    waiting = false;
    if (playing) {
      playing = false;
      session.tell(Aspect.OVERLAYS);
      shown().ifPresent(here -> show(here, time, false));
    }
  }

  /** Shows the plan at a time. If it is playing, it goes on from there. */
  void seek(double wanted) {
    clearStage();
    showAt(wanted, false);
  }

  /** The same for a time without the current robot's waits for the others. */
  void seekOwn(double wanted) {
    seek(role.map(own -> own.timeOf(wanted)).orElse(wanted));
  }

  /** Stops at a time. */
  void goTo(double wanted) {
    playing = false;
    showAt(wanted, true);
  }

  /** Stops where a fault begins. */
  void goTo(Fault fault) {
    playing = false;
    plottedPlan.ifPresent(known -> show(known.visits().of(fault), true));
  }

  /** Shows two robots where they could meet, which need be at no time of the played run. */
  void show(Meeting meeting) {
    Optional<Meeting.Sight> sight = meeting.sight();
    if (sight.isPresent() && isCurrent.getAsBoolean()) {
      forgetGap();
      session.overlays().show(Stills.of(sight.get(), meeting.fault().reason()));
    }
  }

  /**
   * Shows a step, unless the plan is playing. In a loop it keeps to the round that is shown. A step
   * that has not been planned is shown at the branch or the call that it lies in.
   *
   * @param atEnd of a loop, a call or a branch, rather than at its beginning
   */
  void arriveAt(StepPlace place, boolean atEnd) {
    if (plottedPlan.isEmpty() || playing || session.pickMode().isPresent()) {
      return;
    }
    Visits visits = plottedPlan.get().visits();
    Optional<Visits.Visit> own = visits.nearest(place, atEnd, shown());
    Optional<Visits.Visit> visit = own.or(() -> around(visits, place));
    visit.ifPresentOrElse(found -> show(found, true), session.overlays()::endStill);
    if (own.isEmpty()
        && visit
            .flatMap(Visits.Visit::run)
            .filter(run -> run.step() instanceof Step.Branch)
            .isPresent()
        && !visits.played().timeline().faults().isEmpty()) {
      session.report(
          "Not planned yet",
          "The other arm of a branch is planned once the played way has no faults.");
    }
  }

  private Optional<Visits.Visit> around(Visits visits, StepPlace place) {
    return place
        .outer()
        .flatMap(outer -> visits.nearest(outer, false, shown()).or(() -> around(visits, outer)));
  }

  /** Goes to the next arrival of a step, or to the one before. */
  void skip(boolean forwards) {
    plottedPlan.ifPresent(
        known -> {
          playing = false;
          seek(
              known.visits().arrivals().stream()
                  .map(arrival -> role.map(own -> own.timeOf(arrival)).orElse(arrival))
                  .filter(arrival -> forwards ? arrival > time : arrival < time)
                  .reduce(forwards ? Math::min : Math::max)
                  .orElse(forwards ? duration() : 0));
        });
  }

  void close() {
    display.timerExec(-1, tick);
    measuring.stop();
  }

  /** A jog, a pick mode, a notice or a selected body would each show something else. */
  private void clearStage() {
    session.jog().stop();
    if (session.pickMode().isPresent() || session.notice().isPresent()) {
      session.setPickMode(Optional.empty());
    }
    session
        .document()
        .select(session.selection().stream().filter(item -> !item.kind().isPlaced()).toList());
  }

  private void tick() {
    if (playing && shown().isPresent()) {
      Visits.Visit last = shown().get();
      long now = System.nanoTime();
      double passed = rate * (now - lastTick) / 1e9;
      lastTick = now;
      if (last.course().isPlayed()) {
        playing = time + passed < duration();
        showAt(time + passed, false);
      } else {
        playing = last.time() + passed < last.course().timeline().duration();
        show(last.course().at(last.time() + passed), false);
      }
      display.timerExec(playing ? FRAME_MILLISECONDS : -1, tick);
    }
  }

  private void showAt(double wanted, boolean stopsThere) {
    double at = Math.max(0, Math.min(wanted, duration()));
    plottedPlan
        .map(known -> known.visits().played())
        .map(played -> role.map(own -> own.visitAt(played, at)).orElseGet(() -> played.at(at)))
        .ifPresent(visit -> show(visit, at, stopsThere));
  }

  /** What the team does not come to is shown with the other robots at home. */
  private void show(Visits.Visit visit, boolean stopsThere) {
    double fork = role.map(own -> own.timeOf(visit.playedTime())).orElse(visit.playedTime());
    OptionalDouble at = role.map(own -> own.timeOf(visit)).orElse(OptionalDouble.empty());
    show(visit, at.orElse(fork), role.filter(any -> at.isPresent()), stopsThere);
  }

  private void show(Visits.Visit visit, double at, boolean stopsThere) {
    show(visit, at, role.filter(any -> visit.course().isPlayed()), stopsThere);
  }

  private void show(Visits.Visit visit, double at, Optional<TeamRole> team, boolean stopsThere) {
    Timeline plan = visit.course().timeline();
    if (plottedPlan.isEmpty() || !isCurrent.getAsBoolean()) {
      return;
    }
    shown = Optional.of(visit);
    time = at;
    atStep = stopsThere;
    forgetGap();
    Stills stills = new Stills(session.root(), plottedPlan.orElseThrow().visits(), atStep);
    Function<Set<BodyName>, ViewOverlays.Still> still =
        red ->
            team.map(own -> stills.together(own, at, visit, red))
                .orElseGet(() -> stills.alone(visit, red));
    session.overlays().show(still.apply(Set.of()));
    if (!playing) {
      measuring.start(
          ticket -> {
            Set<BodyName> touching =
                team
                    .map(own -> own.run().contactsAt(at, TOUCHING))
                    .orElseGet(() -> plan.contactsAt(visit.time(), TOUCHING))
                    .stream()
                    .flatMap(pair -> Stream.of(pair.mine(), pair.other()))
                    .collect(Collectors.toSet());
            // The plan's own clearance takes the other robots to be at home.
            Optional<Nearest> gap =
                team.isPresent() ? Optional.empty() : plan.clearanceAt(visit.time());
            ticket.deliver(() -> showMeasured(still, touching, gap));
          },
          cause -> forgetGap());
    }
  }

  private void showMeasured(
      Function<Set<BodyName>, ViewOverlays.Still> still,
      Set<BodyName> touching,
      Optional<Nearest> nearest) {
    if (shown().isEmpty() || !isCurrent.getAsBoolean()) {
      return;
    }
    if (!touching.isEmpty()) {
      session.overlays().show(still.apply(touching));
    } else if (nearest.isPresent()) {
      Nearest gap = nearest.get();
      String text = Amounts.lengthAtLeast(gap.distance()) + " to " + gap.between().otherName();
      session
          .overlays()
          .draw(
              this,
              List.of(
                  new Drawing.Line(List.of(gap.onMine(), gap.onOther()), GAP, 1.5),
                  new Drawing.Marker(gap.onOther(), GAP, text)));
    }
  }

  private void forgetGap() {
    measuring.stop();
    session.overlays().draw(this, List.of());
  }
}
