package org.armspan.collision;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.armspan.kinematics.Pose;
import org.junit.jupiter.api.Test;

/** Deep trees, whose searches take the hull, the planes and the leads, against every pair. */
class PairSearchTest {
  private static final Mesh RING = Meshes.torus(0.6, 0.1, 24, 8);
  private static final List<Mesh> MOVING =
      List.of(
          Meshes.torus(0.2, 0.04, 10, 4),
          Meshes.ball(0.2, 40),
          Meshes.mapped(Meshes.thickBin(), point -> point.times(0.4)),
          Meshes.part(Meshes.ball(0.3, 40), 0, 60));

  private static double overEveryPair(Mesh mesh, Pose pose) {
    double[] moved = corners(Meshes.moved(mesh, pose));
    double[] ring = corners(RING);
    ConvexGap gap = new ConvexGap();
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < moved.length; i += 9) {
      for (int j = 0; j < ring.length; j += 9) {
        gap.first.view(Convex.Kind.TRIANGLE, moved, i);
        gap.second.view(Convex.Kind.TRIANGLE, ring, j);
        least = Math.min(least, gap.distance(PairSearch.TOUCH, least));
      }
    }
    return least;
  }

  private static double[] corners(Mesh mesh) {
    return new WeldedMesh(mesh.coordinates(), mesh.corners()).triangles;
  }

  @Test
  void findsTheNearestTrianglesOfAnyOfSeveralPairs() {
    Random random = new Random(1);
    Body ring = new Body("ring", RING, Body.FIXED, Pose.IDENTITY);
    int apart = 0;
    for (int round = 0; round < 120; round++) {
      List<Mesh> two = List.of(MOVING.get(round % 4), MOVING.get(round / 4 % 4));
      List<Pose> poses = List.of(Scenes.pose(random, 0.7), Scenes.pose(random, 0.7));
      ContactSet set =
          ContactSet.of(
              List.of(
                  new BodyPair(new Body("a", two.get(0), 0, Pose.IDENTITY), ring),
                  new BodyPair(ring, new Body("b", two.get(1), 1, Pose.IDENTITY))));
      double expected =
          Math.min(
              overEveryPair(two.get(0), poses.get(0)), overEveryPair(two.get(1), poses.get(1)));

      assertEquals(expected, set.nearest(poses, 9).orElseThrow().distance(), 1e-8);
      assertEquals(expected < 1e-8, set.firstContact(poses).isPresent());
      assertTrue(set.roughGap(poses, 0, 9) <= expected + 1e-9);
      apart += expected > 1e-8 ? 1 : 0;
    }
    assertTrue(apart > 30 && apart < 110, apart + " apart");
  }
}
