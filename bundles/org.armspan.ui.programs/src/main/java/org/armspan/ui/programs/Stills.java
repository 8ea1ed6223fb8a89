package org.armspan.ui.programs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.armspan.app.team.TeamWords;
import org.armspan.base.NumberText;
import org.armspan.cell.BodyName;
import org.armspan.cell.Cell;
import org.armspan.cell.RunStep;
import org.armspan.io.key.Entry;
import org.armspan.scene.SceneState;
import org.armspan.simulation.Fault;
import org.armspan.simulation.Moment;
import org.armspan.simulation.Timeline;
import org.armspan.simulation.team.Meeting;
import org.armspan.simulation.team.TeamMoment;
import org.armspan.simulation.team.TeamRun;
import org.armspan.ui.scene.PosedRobot;
import org.armspan.ui.session.Figures;
import org.armspan.ui.session.ViewOverlays;

/** Makes what the 3D view shows of one moment of a program. */
record Stills(Entry root, Visits visits, boolean withTargets) {
  /** With the other robots at home. */
  ViewOverlays.Still alone(Visits.Visit visit, Set<BodyName> colliding) {
    Timeline plan = visit.course().timeline();
    Moment moment = plan.at(visit.time());
    Cell cell = cellOf(plan.cell(), moment.axes(), moment.state());
    String posture =
        Figures.joints(plan.robot().model().chain(), moment.joints())
            + Figures.axes(cell, plan.axes());
    String arm =
        visit.course().isPlayed()
            ? ""
            : ", and " + NumberText.fixed(moment.time(), 2) + " s into another arm of a branch";
    return new ViewOverlays.Still(
        cell,
        Optional.of(new PosedRobot(plan.robot(), moment.tool(), moment.joints(), colliding)),
        withTargets,
        plan.program().name() + " at " + NumberText.fixed(visit.playedTime(), 2) + " s" + arm,
        doing(visit)
            + (moment.carried().isEmpty()
                ? ""
                : ", carrying " + String.join(" and ", moment.carried()))
            + "\n"
            + plan.faults().stream()
                .filter(fault -> fault.time() == moment.time() && fault.step() == visit.step())
                .map(Fault::reason)
                .findFirst()
                .orElse(posture));
  }

  /** At a time on the team's clock. */
  ViewOverlays.Still together(
      TeamRole role, double time, Visits.Visit visit, Set<BodyName> colliding) {
    TeamRun run = role.run();
    TeamMoment moment = run.at(time);
    List<PosedRobot> robots = new ArrayList<>();
    for (int member = 0; member < run.plans().size(); member++) {
      Moment own = moment.robots().get(member);
      robots.add(
          member == role.member() ? 0 : robots.size(),
          new PosedRobot(
              run.plans().get(member).last().robot(), own.tool(), own.joints(), colliding));
    }
    return new ViewOverlays.Still(
        cellOf(run.team().cell(), moment.state().axes(), moment.state()),
        robots,
        withTargets,
        "Together at " + NumberText.fixed(time, 2) + " s",
        run.team().robotOf(role.member())
            + " · "
            + doing(visit)
            + "\n"
            + role.team().faults().stream()
                .filter(each -> each.fault().time() == time)
                .map(each -> each.fault().reason())
                .findFirst()
                .orElseGet(() -> TeamWords.at(run, time)));
  }

  /** With any further robots at home. */
  static ViewOverlays.Still of(Meeting.Sight sight, String reason) {
    SceneState state = sight.state();
    return new ViewOverlays.Still(
        cellOf(state.scene().cell(), state.axes(), state),
        sight.robots().stream()
            .map(
                robot ->
                    new PosedRobot(
                        robot, state.closedToolOf(robot), state.jointsOf(robot), sight.bodies()))
            .toList(),
        false,
        "In some timing",
        reason);
  }

  private static Cell cellOf(Cell planned, Map<String, Double> axes, SceneState state) {
    Cell cell = planned.withAxes(axes);
    return state.holds().isEmpty()
        ? cell
        : cell.withPrograms(List.of())
            .withAllowedContacts(List.of())
            .withObstacles(state.obstacles());
  }

  /** Such as "Step 3.1, in round 2: Linear to pick". */
  private String doing(Visits.Visit visit) {
    if (visit.run().isEmpty()) {
      return visit.step() == Timeline.HOME ? "At the start" : "On the way back to the start";
    }
    RunStep run = visit.run().get();
    return Stream.concat(Stream.of("Step " + run.number()), run.context().stream())
            .collect(Collectors.joining(", "))
        + ": "
        + visits.placeOf(run).item().name(root);
  }
}
