package org.armspan.scene.feature;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Vector3;
import org.armspan.scene.feature.Measurement.Span;
import org.junit.jupiter.api.Test;

class MeasuringAndMatingTest {
  private static final Feature TOP = Feature.plane(new Vector3(1, 2, 3), Vector3.Z);
  private static final Feature HOLE = Feature.circle(new Vector3(0, 0, 3), Vector3.Z, 0.1);

  private static void assertDistance(Span span, double metres, Feature one, Feature other) {
    for (Measurement found : List.of(Measurement.of(one, other), Measurement.of(other, one))) {
      assertEquals(span, found.span());
      assertEquals(metres, found.distance(), 1e-12);
      assertEquals(Optional.empty(), found.angle());
    }
  }

  private static double degrees(Feature one, Feature other) {
    return Math.toDegrees(Measurement.of(one, other).angle().orElseThrow().radians());
  }

  private static Vector3 any(Random random) {
    return new Vector3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
  }

  @Test
  void aDistanceDoesNotDependOnWhereAFaceOrAnAxisWasClicked() {
    assertDistance(Span.FACES, 2, TOP, Feature.plane(new Vector3(7, 7, 1), Vector3.Z.times(-1)));
    assertDistance(Span.TO_FACE, 3, TOP, Feature.point(Vector3.ZERO));
    assertDistance(Span.TO_FACE, 4, HOLE, Feature.plane(new Vector3(4, 5, 6), Vector3.X));
    assertDistance(Span.TO_EDGE, 5, HOLE, Feature.line(new Vector3(9, 5, 3), Vector3.X));
    assertDistance(Span.AXES, 5, HOLE, Feature.circle(new Vector3(3, 4, 9), Vector3.Z, 0.2));
    assertDistance(Span.CENTRES, 6, HOLE, Feature.circle(new Vector3(0, 0, 9), Vector3.Z, 0.2));
    assertDistance(Span.POINTS, 3, HOLE, Feature.point(Vector3.ZERO));
  }

  @Test
  void anAngleIsOnTheSideThatWasClicked() {
    Vector3 ramp = new Vector3(1, 0, Math.sqrt(3));
    assertEquals(30, degrees(TOP, Feature.plane(Vector3.ZERO, ramp)), 1e-9);
    assertEquals(
        150, degrees(TOP, Feature.plane(new Vector3(-6 * Math.sqrt(3), 5, 6), ramp)), 1e-9);
    assertEquals(90, degrees(Feature.line(Vector3.ZERO, Vector3.Z), TOP), 1e-9);
    assertEquals(60, degrees(TOP, Feature.line(Vector3.ZERO, ramp)), 1e-9);
    assertEquals(30, degrees(HOLE, Feature.circle(ramp, ramp.times(-1), 1)), 1e-9);
    assertEquals(
        90,
        degrees(Feature.line(Vector3.Z, Vector3.X), Feature.line(Vector3.ZERO, Vector3.Y)),
        1e-9);
  }

  @Test
  void facesMeetAndThenHolesLineUpWithoutPartingThem() {
    Random random = new Random(3);
    for (int round = 0; round < 200; round++) {
      Vector3 normal = round < 2 ? Vector3.Z.times(1 - 2 * round) : any(random).unit();
      Feature face = Feature.plane(any(random), normal);
      Feature hole = Feature.circle(face.point().plus(any(random).across(normal)), normal, 0.1);
      Pose first = new Mating(false, false, 0.25, 0).motion(face, TOP);
      assertEquals(3.25, first.times(face.point()).z(), 1e-9);
      assertEquals(face.point().x(), first.times(face.point()).x(), 1e-9);
      Feature placed = hole.movedBy(Mating.PLAIN.motion(hole.movedBy(first), HOLE).times(first));
      assertEquals(0, placed.point().distanceTo(new Vector3(0, 0, 3.25)), 1e-9);
      assertEquals(-1, placed.direction().z(), 1e-9);
    }
  }

  @Test
  void itCanFlipCentreAndTurn() {
    Pose motion =
        new Mating(true, true, 0, Math.PI / 2).motion(Feature.plane(Vector3.ZERO, Vector3.Z), TOP);
    assertEquals(0, motion.times(Vector3.X).distanceTo(new Vector3(1, 3, 3)), 1e-12);
  }
}
