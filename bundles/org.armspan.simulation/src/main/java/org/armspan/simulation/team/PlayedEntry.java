package org.armspan.simulation.team;

import org.armspan.simulation.Timeline;
import org.armspan.simulation.TimelineEntry;

/** An entry of one cycle's plan, with its times in seconds on the team's clock. */
public record PlayedEntry(Timeline plan, TimelineEntry entry, double start, double end) {}
