package org.armspan.simulation.team;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.armspan.cell.BodyName;
import org.armspan.cell.Robot;
import org.armspan.scene.SceneState;
import org.armspan.simulation.Fault;

/** A move that can meet another robot in some timing. */
public final class Meeting {
  /**
   * Two robots where they would be too near.
   *
   * @param state has both in those postures, and all else as the first knows it
   * @param bodies the two that are too near
   */
  public record Sight(SceneState state, List<Robot> robots, Set<BodyName> bodies) {}

  private final Fault fault;
  private final Encounter encounter;
  private final Stretch own;

  Meeting(Fault fault, Encounter encounter, Stretch own) {
    this.fault = fault;
    this.encounter = encounter;
    this.own = own;
  }

  /** At the move's start, in its robot's own time. */
  public Fault fault() {
    return fault;
  }

  /** Empty unless it is two robots that come too near. */
  public Optional<Sight> sight() {
    return encounter.sightOf(own);
  }
}
