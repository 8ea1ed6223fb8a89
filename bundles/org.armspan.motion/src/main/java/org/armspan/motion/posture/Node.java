package org.armspan.motion.posture;

import java.util.Optional;
import org.armspan.scene.SceneState;

/**
 * A posture that the robot could have at a stop, with the cheapest way there that is known.
 *
 * @param index of the stop
 * @param family the posture that stands for its {@link Families family}
 * @param state once the stop's actions have run
 * @param cost in seconds of motion, with the costs of the preferences
 */
record Node(
    int index,
    double[] posture,
    double[] family,
    SceneState state,
    double cost,
    Optional<Node> parent) {}
