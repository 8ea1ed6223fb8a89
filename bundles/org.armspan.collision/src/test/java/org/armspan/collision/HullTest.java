package org.armspan.collision;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Vector3;
import org.junit.jupiter.api.Test;

class HullTest {
  private final Random random = new Random(1);

  /** Points on a coarse grid repeat, and lie in lines and planes. */
  private double[] points(boolean onGrid) {
    return onGrid
        ? random.ints(3 * 30, -2, 3).mapToDouble(step -> 0.1 * step).toArray()
        : random.doubles(3 * random.nextInt(4, 30), -0.2, 0.2).toArray();
  }

  @Test
  void isAClosedSurfaceWithEveryPointBehindEveryFace() {
    for (int round = 0; round < 300; round++) {
      double[] points = points(round % 2 == 0);
      Set<List<Vector3>> edges = new HashSet<>();
      for (List<Vector3> face : Meshes.triangles(Mesh.hullOf(points))) {
        Vector3 a = face.get(0);
        Vector3 normal = face.get(1).minus(a).cross(face.get(2).minus(a)).unit();
        for (int at = 0; at < points.length; at += 3) {
          assertTrue(Boxes.vector(points, at).minus(a).dot(normal) < 1e-5);
        }
        for (int i = 0; i < 3; i++) {
          assertTrue(edges.add(List.of(face.get(i), face.get((i + 1) % 3))));
        }
      }
      assertEquals(
          edges,
          edges.stream()
              .map(edge -> List.of(edge.get(1), edge.get(0)))
              .collect(Collectors.toSet()));
    }
  }

  @Test
  void answersAsItsTrianglesDo() {
    Mesh torus = Meshes.torus(0.2, 0.05, 8, 6);
    int contacts = 0;
    for (int round = 0; round < 600; round++) {
      boolean tidy = round % 2 == 0;
      Mesh hull = Mesh.hullOf(points(tidy));
      Shape other =
          List.of(
                  new Sphere(0.01),
                  new Box(0.1, 0.2, 0.3),
                  new Cylinder(0.1, 0.2),
                  torus,
                  Mesh.hullOf(points(tidy)))
              .get(round % 5);
      Pose here = tidy ? Scenes.roundPose(random) : Scenes.pose(random, 0.25);
      Pose there = tidy ? Scenes.roundPose(random) : Scenes.pose(random, 0.25);
      Mesh triangles = withSpeckInside(hull);
      double expected = Scenes.gap(triangles, here, other, there).distance();

      assertEquals(expected, Scenes.gap(hull, here, other, there).distance(), 1e-8);
      assertEquals(expected, Scenes.gap(other, there, hull, here).distance(), 1e-8);
      contacts += expected == 0 ? 1 : 0;
    }
    assertTrue(contacts > 100 && contacts < 500, contacts + " contacts");
  }

  /** A second shell keeps a convex mesh from being taken as one piece. */
  private static Mesh withSpeckInside(Mesh hull) {
    double[] points = hull.coordinates();
    Vector3 sum = Vector3.ZERO;
    for (int at = 0; at < points.length; at += 3) {
      sum = sum.plus(Boxes.vector(points, at));
    }
    Vector3 middle = sum.times(3.0 / points.length);
    Mesh both =
        Meshes.joined(hull, Meshes.mapped(hull, p -> middle.plus(p.minus(middle).times(0.01))));
    assertFalse(both.solid().isPrimitive());
    return both;
  }

  @Test
  void isInsideAMeshOnlyWhereItselfIs() {
    Mesh corner = Mesh.hullOf(new double[] {0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1});
    Mesh speck = Meshes.cube(0.02);

    assertEquals(0, Scenes.gap(corner, Pose.IDENTITY, Meshes.cube(5), Pose.IDENTITY).distance());
    assertEquals(0, Scenes.gap(corner, Pose.IDENTITY, speck, Pose.at(0.2, 0.2, 0.2)).distance());
    assertEquals(
        (3 * 0.49 - 1) / Math.sqrt(3),
        Scenes.gap(corner, Pose.IDENTITY, speck, Pose.at(0.5, 0.5, 0.5)).distance(),
        1e-9);
  }

  @Test
  void hasTheDepthOfTheBoxThatItIs() {
    Mesh cube = Mesh.hullOf(Meshes.cube(0.2).coordinates());
    BodyPair pair = Scenes.pair(cube, new Box(1, 1, 1), Pose.IDENTITY);

    assertEquals(0.03, ContactSet.depth(pair, List.of(Pose.at(0.1, 0, 0.57))), 1e-4);
  }

  @Test
  void refusesPointsThatEncloseNothing() {
    double[] square = {0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0};

    assertThrows(IllegalArgumentException.class, () -> Mesh.hullOf(square));
    assertThrows(IllegalArgumentException.class, () -> Mesh.hullOf(new double[12]));
    assertThrows(IllegalArgumentException.class, () -> Mesh.hullOf(new double[9]));
  }
}
