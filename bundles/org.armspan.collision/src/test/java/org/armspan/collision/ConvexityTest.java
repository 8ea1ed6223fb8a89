package org.armspan.collision;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Vector3;
import org.junit.jupiter.api.Test;

class ConvexityTest {
  /** A cube of side 1 whose top is a funnel of some depth. */
  private static Mesh dented(double depth) {
    List<List<Vector3>> faces = new ArrayList<>();
    Vector3 pit = new Vector3(0, 0, 0.5 - depth);
    for (List<Vector3> face : Meshes.triangles(Meshes.cube(1))) {
      if (face.stream().anyMatch(corner -> corner.z() < 0)) {
        faces.add(face);
        continue;
      }
      for (int i = 0; i < 3; i++) {
        Vector3 next = face.get((i + 1) % 3);
        if (next.minus(face.get(i)).length() < 1.1) {
          faces.add(List.of(face.get(i), next, pit));
        }
      }
    }
    return Meshes.of(faces);
  }

  @Test
  void takesAMeshAsOnePieceAfterItsFileHasRoundedIt() {
    Mesh saved =
        Meshes.mapped(
            Meshes.ball(0.3, 500),
            at -> new Vector3((float) at.x(), (float) at.y(), (float) at.z()));

    assertTrue(saved.solid().isPrimitive());
    assertTrue(Meshes.flipped(saved).solid().isPrimitive());
    assertTrue(dented(1e-6).solid().isPrimitive());
  }

  @Test
  void keepsADentThatIsDeeperThanRounding() {
    for (double depth : new double[] {1.1 * Convexity.ROUNDING, 1e-4, 0.6}) {
      Mesh cube = dented(depth);
      Pose above = Pose.at(0, 0, 0.5);
      Sphere dot = new Sphere(1e-7);

      assertFalse(cube.solid().isPrimitive());
      assertEquals(
          BruteForce.distance(cube, Pose.IDENTITY, dot, above),
          Scenes.gap(cube, Pose.IDENTITY, dot, above).distance(),
          1e-9);
    }
  }

  @Test
  void leavesOpenAndHollowMeshesAsTheyAre() {
    Mesh cavity = Meshes.flipped(Meshes.cube(0.999999));

    assertFalse(Meshes.part(Meshes.cube(1), 0, 10).solid().isPrimitive());
    assertFalse(Meshes.joined(Meshes.cube(1), cavity).solid().isPrimitive());
    assertFalse(Meshes.thickBin().solid().isPrimitive());
  }

  /** Every triangle of this bin is at its hull, and it is closed, but it holds only its walls. */
  @Test
  void leavesABinOfFoilHollow() {
    Mesh outside = Meshes.part(Meshes.cube(1), 0, 10);
    List<Vector3> lid =
        Meshes.triangles(Meshes.part(Meshes.cube(1), 10, 12)).stream()
            .flatMap(List::stream)
            .toList();
    Mesh inside = Meshes.mapped(outside, at -> lid.contains(at) ? at : at.times(1 - 2e-6));
    Mesh bin = Meshes.joined(outside, Meshes.flipped(inside));

    assertFalse(bin.solid().isPrimitive());
  }
}
