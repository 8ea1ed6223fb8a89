package org.armspan.app.guide;

import java.util.Optional;

/**
 * Who does a guided job.
 *
 * @param robot one of the cell's; empty to add one
 * @param model of a robot that is added: a name in the catalogue, or a file
 * @param tool one of that robot's; empty to add one that suits the job
 */
public record JobRobot(Optional<String> robot, String model, Optional<String> tool) {
  public static JobRobot added(String model) {
    return new JobRobot(Optional.empty(), model, Optional.empty());
  }
}
