package org.armspan.ui.programs;

import java.util.List;
import java.util.stream.IntStream;
import org.armspan.app.team.TeamCharts;
import org.armspan.app.team.TeamWords;
import org.armspan.base.NumberText;
import org.armspan.cell.Program;
import org.armspan.report.GanttChart;
import org.armspan.simulation.team.Meeting;
import org.armspan.simulation.team.TeamFault;
import org.armspan.simulation.team.TeamRun;
import org.armspan.ui.forms.Sentences;

/**
 * A run of several robots, with all that the views show of it. Making one takes a while, and
 * belongs on the thread that has planned the run.
 *
 * @param meetings for each member, its moves that can meet another robot in some timing
 * @param verdict on the interlocks, in a few words
 * @param holds whether the robots are kept apart in every timing, and none waits for ever
 */
record PlottedTeam(
    TeamRun run,
    List<TeamFault> faults,
    List<List<Meeting>> meetings,
    List<String> notes,
    List<String> waits,
    String verdict,
    boolean holds,
    GanttChart chart,
    double cycleTime) {
  static PlottedTeam of(TeamRun run) {
    // The first moment prepares all later ones.
    run.at(0);
    return new PlottedTeam(
        run,
        run.faults(),
        IntStream.range(0, run.plans().size()).mapToObj(run::sightedMeetingsOf).toList(),
        run.notes(),
        TeamWords.waits(run),
        Sentences.of(TeamWords.briefInterlocks(run)),
        run.isInterlocked() && run.ownFaults().isEmpty(),
        TeamCharts.of(run),
        run.duration());
  }

  /** The part of one of its programs. */
  TeamRole roleOf(Program program) {
    return new TeamRole(
        this,
        run.team().members().stream()
            .map(own -> own.program().name())
            .toList()
            .indexOf(program.name()));
  }

  /** The cycle time and the number of faults. */
  String summary() {
    double back = run.durationWithWayBack() - cycleTime;
    String time =
        run.cycleEnds().size() > 1 || run.isStuck()
            ? TeamWords.cycleTime(run)
            : "about "
                + NumberText.brief(cycleTime, 1)
                + (back > 0 ? " s and " + NumberText.brief(back, 1) + " s back" : " s")
                + " (an estimate)";
    return run.plans().size() + " robots together: " + time.replaceFirst("^cycle time: ", "");
  }
}
