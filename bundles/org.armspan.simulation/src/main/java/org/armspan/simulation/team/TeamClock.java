package org.armspan.simulation.team;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import org.armspan.cell.Device;
import org.armspan.cell.DeviceState;
import org.armspan.cell.Step;
import org.armspan.simulation.Cycles;
import org.armspan.simulation.DeviceClock;
import org.armspan.simulation.Timeline;
import org.armspan.simulation.TimelineEntry;

/** Plays the members' cycles and the devices on one clock. Signals take no time. */
final class TeamClock {
  /**
   * One entry of one member's timeline on the team's clock.
   *
   * @param cause the leg whose end this one's end follows from: the member's last, or the one that
   *     it waits for
   */
  record Leg(
      int member,
      int cycle,
      int entry,
      double start,
      double end,
      Activity.Kind kind,
      String awaited,
      Optional<Leg> cause) {}

  /** An output that switches later than the step that sets it. */
  private record Pending(double time, int number, Leg leg, Step.Output output) {}

  private final Team team;
  private final List<Player> players = new ArrayList<>();
  private final DeviceClock deviceClock;
  private final Map<String, Set<Integer>> high = new HashMap<>();
  private final Map<String, Leg> switchedBy = new HashMap<>();
  private final PriorityQueue<Pending> pending =
      new PriorityQueue<>(
          Comparator.comparingDouble(Pending::time).thenComparingInt(Pending::number));
  private DeviceState devices;
  private double now;
  private int queued;

  private final class Player {
    private final int member;
    private final List<Timeline> cycles;
    private final List<Leg> legs = new ArrayList<>();

    /** For each cycle that has begun, the index of its first leg. */
    private final List<Integer> firsts = new ArrayList<>(List.of(0));

    private int cycle;
    private int entry;
    private boolean isBlocked;

    Player(int member, Cycles plan) {
      this.member = member;
      cycles = plan.all().stream().map(Timeline::withWayBack).toList();
    }

    double time() {
      return legs.isEmpty() ? 0 : legs.get(legs.size() - 1).end();
    }

    boolean mayGo() {
      return !isBlocked && cycle < cycles.size();
    }

    TimelineEntry next() {
      return cycles.get(cycle).entries().get(entry);
    }

    Optional<Leg> last() {
      return legs.isEmpty() ? Optional.empty() : Optional.of(legs.get(legs.size() - 1));
    }

    void play() {
      TimelineEntry next = next();
      double end = now + (next.endTime() - next.startTime());
      if (next instanceof TimelineEntry.Move move) {
        Leg leg = add(end, Activity.Kind.MOVES, "", last());
        move.switchings()
            .forEach(
                each -> queue(now + each.time() - move.startTime(), leg, each.trigger().output()));
        return;
      }
      Step step = ((TimelineEntry.Action) next).what();
      if (step instanceof Step.Input || step instanceof Step.Branch) {
        await(step);
        return;
      }
      Leg leg = add(end, Activity.Kind.WORKS, "", last());
      if (step instanceof Step.Pulse pulse) {
        queue(
            now + pulse.seconds(),
            leg,
            new Step.Output(pulse.output().number(), pulse.output().name(), false));
      }
      DeviceState.outputOf(step)
          .filter(any -> !(step instanceof Step.Trigger))
          .ifPresent(output -> set(leg, output));
    }

    /** Takes a wait or a branch, unless another robot must first set its signal. */
    void await(Step step) {
      Optional<Wires.Level> level = team.wires().awaitedBy(member, step);
      Step.Condition condition =
          step instanceof Step.Branch branch ? branch.condition() : (Step.Input) step;
      Optional<Step.Input> input =
          condition instanceof Step.Input own && own.forced().isEmpty()
              ? Optional.of(
                  new Step.Input(-1, team.wires().nameOf(member, own), own.on(), own.timeout()))
              : Optional.empty();
      Optional<Device> device = input.flatMap(devices::reporting).map(DeviceState.Status::device);
      isBlocked =
          level.isPresent()
              && !(device.isPresent()
                  ? devices.willRead(input.orElseThrow())
                  : isOn(level.get().wire()) == level.get().on());
      if (isBlocked) {
        return;
      }
      boolean waits =
          input.filter(own -> step instanceof Step.Input || own.timeout().isPresent()).isPresent();
      double end = now + (waits ? deviceClock.act(now, input.orElseThrow(), devices, devices) : 0);
      Optional<Leg> sender =
          level.map(own -> switchedBy.get(own.wire())).filter(any -> end > time());
      add(
          end,
          device.isPresent() ? Activity.Kind.WAITS_FOR_DEVICE : Activity.Kind.WAITS_FOR_ROBOT,
          device
              .map(Device::name)
              .or(() -> sender.map(leg -> team.robotOf(leg.member())))
              .orElse(""),
          sender.or(this::last));
    }

    Leg add(double end, Activity.Kind kind, String awaited, Optional<Leg> cause) {
      Leg leg = new Leg(member, cycle, entry, time(), end, kind, awaited, cause);
      legs.add(leg);
      if (++entry == cycles.get(cycle).entries().size()) {
        entry = 0;
        cycle++;
        firsts.add(legs.size());
      }
      return leg;
    }
  }

  TeamClock(Team team, List<Cycles> plans) {
    this.team = team;
    devices = DeviceState.atStart(team.cell());
    deviceClock = new DeviceClock(devices, Set.of());
    plans.forEach(plan -> players.add(new Player(players.size(), plan)));
    while (true) {
      Optional<Player> first =
          players.stream().filter(Player::mayGo).min(Comparator.comparingDouble(Player::time));
      if (!pending.isEmpty()
          && first.filter(player -> player.time() < pending.element().time()).isEmpty()) {
        Pending next = pending.remove();
        passTo(next.time());
        set(next.leg(), next.output());
      } else if (first.isPresent()) {
        passTo(first.get().time());
        first.get().play();
      } else {
        break;
      }
    }
  }

  private void passTo(double time) {
    devices = time > now ? devices.after(time - now) : devices;
    now = Math.max(now, time);
  }

  private void queue(double time, Leg leg, Step.Output output) {
    pending.add(new Pending(time, queued++, leg, output));
  }

  /** A wire that several robots set is on while any of them has it on. */
  private boolean isOn(String wire) {
    return !high.getOrDefault(wire, Set.of()).isEmpty();
  }

  private void set(Leg leg, Step.Output output) {
    output
        .name()
        .ifPresent(
            wire -> {
              Set<Integer> setters = high.computeIfAbsent(wire, any -> new HashSet<>());
              if (output.on() ? setters.add(leg.member()) : setters.remove(leg.member())) {
                switchedBy.put(wire, leg);
              }
            });
    List<Device> switched = team.wires().devicesOf(leg.member(), output);
    switched.forEach(
        device -> device.inputs().values().forEach(input -> switchedBy.put(input.name(), leg)));
    // Each robot has its own number for a device's signal, so here it goes by its name.
    switched.stream()
        .map(Device::output)
        .filter(wire -> wire.is(output.number(), output.name()))
        .map(Device.Wire::name)
        .distinct()
        .forEach(
            wire -> {
              Step.Output named = new Step.Output(-1, Optional.of(wire), output.on());
              DeviceState before = devices;
              devices = before.after(named);
              deviceClock.act(now, named, before, devices);
            });
    players.stream()
        .filter(player -> player.isBlocked)
        .forEach(player -> player.await(((TimelineEntry.Action) player.next()).what()));
  }

  DeviceClock devices() {
    return deviceClock;
  }

  /** Those that the member has ended. */
  List<Leg> legsOf(int member) {
    return players.get(member).legs;
  }

  Timeline timelineOf(int member, int cycle) {
    return players.get(member).cycles.get(cycle);
  }

  TimelineEntry entryOf(Leg leg) {
    return timelineOf(leg.member(), leg.cycle()).entries().get(leg.entry());
  }

  /** The time at which the last robot comes to rest. */
  double end() {
    return players.stream().mapToDouble(Player::time).max().orElse(0);
  }

  /** The wait that a member never gets past, as a leg to the end of the run. */
  Optional<Leg> blocked(int member) {
    Player player = players.get(member);
    return Optional.of(player)
        .filter(own -> own.isBlocked)
        .map(
            own ->
                new Leg(
                    member,
                    own.cycle,
                    own.entry,
                    own.time(),
                    end(),
                    Activity.Kind.WAITS_FOR_ROBOT,
                    Activity.FOR_EVER,
                    own.last()));
  }

  /** Empty for an entry that the member never comes to. */
  Optional<Leg> legOf(int member, int cycle, int entry) {
    Player player = players.get(member);
    int index = cycle < player.firsts.size() ? player.firsts.get(cycle) + entry : Integer.MAX_VALUE;
    return index < player.legs.size()
        ? Optional.of(player.legs.get(index))
        : blocked(member).filter(any -> index == player.legs.size());
  }

  /** The first that has not ended before a time, or else the last. */
  Leg legAt(int member, double time) {
    List<Leg> legs = legsOf(member);
    int low = 0;
    int high = legs.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (legs.get(middle).end() < time) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low < legs.size() ? legs.get(low) : blocked(member).orElse(legs.get(legs.size() - 1));
  }

  /** The time in a leg's own timeline. */
  double ownTime(Leg leg, double time) {
    TimelineEntry entry = entryOf(leg);
    return time >= leg.end()
        ? entry.endTime()
        : Math.min(entry.endTime(), entry.startTime() + Math.max(0, time - leg.start()));
  }
}
