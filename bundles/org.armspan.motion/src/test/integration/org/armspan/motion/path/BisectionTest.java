package org.armspan.motion.path;

import static org.armspan.solving.Plans.ARM;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.armspan.cell.Cell;
import org.armspan.motion.constraint.Barriers;
import org.armspan.motion.curve.Postures;
import org.armspan.motion.path.Bisection.Blockage;
import org.armspan.motion.path.Bisection.Padded;
import org.armspan.scene.ContactRules;
import org.armspan.scene.KinematicGroup;
import org.armspan.scene.Proximity;
import org.armspan.scene.Scene;
import org.armspan.scene.SceneState;
import org.armspan.solving.Plans;
import org.junit.jupiter.api.Test;

/** No later check looks at a way that this has proved, so it is held to plain contact queries. */
class BisectionTest {
  private static final int WAYS = 300;
  private static final int DENSE = 400;

  private final SplittableRandom random = new SplittableRandom(1);
  private final Cell cell = Plans.cell(ARM + "'obstacles': [" + specks() + "]");
  private final SceneState state = Scene.of(cell).rest();
  private final KinematicGroup group = state.group(cell.robots().get(0), List.of());
  private final Proximity contacts =
      state
          .collisions(group, ContactRules.NONE)
          .obstacles()
          .and(state.collisions(group, ContactRules.NONE).self());
  private final List<Padded> barriers =
      Barriers.of(
              state,
              group,
              ContactRules.NONE,
              List.of(),
              zone -> {
                throw new AssertionError(zone);
              })
          .stream()
          .map(barrier -> new Padded(barrier, 0))
          .toList();

  private String specks() {
    return IntStream.range(0, 40)
        .mapToObj(
            i ->
                "{'name': 's%d', 'box': [1, 1, 1], 'pose': {'xyz': [%d, %d, %d]}}"
                    .formatted(
                        i,
                        random.nextInt(500, 1600),
                        random.nextInt(-1200, 1200),
                        random.nextInt(300, 2000)))
        .collect(Collectors.joining(","));
  }

  private double[] freePosture() {
    while (true) {
      double[] posture = random.doubles(group.size(), -1, 1).toArray();
      if (!contacts.collides(group.motions(posture))) {
        return posture;
      }
    }
  }

  @Test
  void aProvedWayTouchesNothingAndABlockageIsReal() {
    int proved = 0;
    int missedBySamples = 0;
    for (int round = 0; round < WAYS; round++) {
      double[] from = freePosture();
      double[] to = freePosture();
      Bisection way = new Bisection(group, from, to, random.nextInt(1, 8));

      Optional<Blockage> blockage = way.prove(barriers, 1);

      if (blockage.isPresent()) {
        double[] posture = blockage.get().posture();
        assertTrue(contacts.nearest(group.motions(posture), 2 * Proximity.TOUCH).isPresent());
        missedBySamples += way.sample(barriers).isEmpty() ? 1 : 0;
      } else {
        proved++;
        for (int i = 0; i <= DENSE; i++) {
          double[] posture = Postures.between(from, to, (double) i / DENSE);
          assertEquals(List.of(), contacts.collisions(group.motions(posture)), "way " + round);
        }
      }
    }
    assertTrue(proved > WAYS / 10, proved + " were proved");
    assertTrue(missedBySamples > WAYS / 30, missedBySamples + " were blocked between samples");
  }
}
