package org.armspan.ui.programs;

import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.armspan.simulation.Fault;
import org.armspan.simulation.Timeline;
import org.armspan.simulation.team.Meeting;
import org.armspan.simulation.team.TeamFault;
import org.armspan.simulation.team.TeamRun;

/**
 * The current program's part in a run of several robots. It maps between the team's clock and the
 * visits of that program's last cycle.
 */
record TeamRole(PlottedTeam team, int member) {
  TeamRun run() {
    return team.run();
  }

  private int lastCycle() {
    return run().plans().get(member).all().size() - 1;
  }

  /** Empty for another arm of a branch, and for a step that a deadlock keeps the robot from. */
  OptionalDouble timeOf(Visits.Visit visit) {
    return visit.course().isPlayed()
        ? run().teamTime(member, lastCycle(), visit.step(), visit.time())
        : OptionalDouble.empty();
  }

  /** For a time of the program's own. */
  double timeOf(double ownTime) {
    return run().teamTime(member, lastCycle(), ownTime);
  }

  /** An earlier cycle may take another way, whose steps then count as the start. */
  Visits.Visit visitAt(Course played, double time) {
    int step = run().at(member, time).step();
    Timeline cycle = run().plans().get(member).all().get(run().cycleAt(member, time));
    boolean isSame =
        step <= played.timeline().steps().size()
            && cycle.numberOf(step).equals(played.timeline().numberOf(step));
    return played.at(isSame ? step : Timeline.HOME, run().ownTime(member, time));
  }

  /** Its faults as the robots are played. */
  Stream<Fault> faults() {
    return team.faults().stream().filter(each -> each.member() == member).map(TeamFault::fault);
  }

  List<Fault> meetings() {
    return team.meetings().get(member).stream().map(Meeting::fault).toList();
  }

  /** Those that the program does not have by itself, one for each step and cause. */
  Stream<Fault> faultsBeside(Timeline alone) {
    Set<List<Object>> told = new HashSet<>();
    alone.faults().forEach(fault -> told.add(List.of(fault.move(), fault.cause())));
    return Stream.concat(faults(), meetings().stream())
        .filter(fault -> told.add(List.of(fault.move(), fault.cause())));
  }
}
