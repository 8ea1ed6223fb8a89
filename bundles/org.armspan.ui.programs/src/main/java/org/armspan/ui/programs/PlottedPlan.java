package org.armspan.ui.programs;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.armspan.base.Workers;
import org.armspan.simulation.Cycles;
import org.armspan.simulation.Timeline;

/**
 * A plan, with its trace and its plots. Those take longer than a plan after an edit, so they are
 * added later, and off the UI thread.
 *
 * @param plan with its way back
 * @param cycleTime in seconds, without the way back
 * @param output what the cycles up to this one come to, in words
 */
record PlottedPlan(
    Timeline plan,
    Cycles cycles,
    double cycleTime,
    String output,
    Optional<TcpTrace> trace,
    List<Plot> plots,
    Map<String, List<Lane>> charts,
    Visits visits) {
  static PlottedPlan of(Cycles cycles) {
    Timeline program = cycles.last();
    Timeline plan = program.withWayBack();
    return new PlottedPlan(
        plan,
        cycles,
        program.duration(),
        cycles.sentence(),
        Optional.empty(),
        List.of(),
        Map.of(),
        new Visits(plan));
  }

  /** With its trace, and all plots but one. */
  PlottedPlan drawn() {
    return new PlottedPlan(
        plan,
        cycles,
        cycleTime,
        output,
        Optional.of(new TcpTrace(visits)),
        Stream.concat(PlotSampler.ofMotion(plan).stream(), PlotSampler.ofForces(plan).stream())
            .toList(),
        Charts.of(plan),
        visits);
  }

  /** With the plot that takes the longest. */
  PlottedPlan withClearance(Workers workers) {
    List<Plot> all =
        Stream.concat(plots.stream(), Stream.of(PlotSampler.ofClearance(plan, workers))).toList();
    return new PlottedPlan(plan, cycles, cycleTime, output, trace, all, charts, visits);
  }
}
