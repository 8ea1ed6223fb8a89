package org.armspan.collision;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.IntStream;
import org.armspan.kinematics.Vector3;
import org.junit.jupiter.api.Test;

class SupportMapTest {
  private final Random random = new Random(1);

  private static double farthest(double[] points, Vector3 direction) {
    return IntStream.range(0, points.length / 3)
        .mapToDouble(i -> Boxes.vector(points, 3 * i).dot(direction))
        .max()
        .orElseThrow();
  }

  /** Whole numbers give repeated points, ties, and directions on the borders of cells. */
  @Test
  void keepsTheFarthestPointInEveryDirection() {
    for (int round = 0; round < 40; round++) {
      int count = 3 * random.nextInt(1, 600);
      double[] points =
          round % 2 == 0
              ? random.doubles(count, -1, 1).toArray()
              : random.ints(count, -3, 4).asDoubleStream().toArray();
      SupportMap map = new SupportMap(points);
      for (int i = 0; i < 300; i++) {
        Vector3 way =
            i % 2 == 0
                ? Scenes.vector(random, 1)
                : Boxes.vector(random.ints(3, -2, 3).asDoubleStream().toArray(), 0);
        double[] few = map.candidates(way.x(), way.y(), way.z());
        assertEquals(farthest(points, way), farthest(few, way), 1e-12);
      }
    }
  }

  @Test
  void looksAtFewPointsOfABall() {
    double[] points = Meshes.ball(1, 2000).coordinates();
    double[] few = new SupportMap(points).candidates(0.3, -0.5, 0.8);

    assertTrue(few.length < points.length / 100, few.length / 3 + " points");
  }
}
