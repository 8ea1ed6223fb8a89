package org.armspan.scene.feature;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.armspan.collision.Box;
import org.armspan.collision.Capsule;
import org.armspan.collision.Cylinder;
import org.armspan.collision.Mesh;
import org.armspan.collision.Shape;
import org.armspan.collision.Sphere;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Turns;
import org.armspan.kinematics.Vector3;
import org.armspan.scene.Bounds;
import org.armspan.scene.feature.Snap.Kind;
import org.armspan.scene.feature.Snapper.Wanted;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SnapperTest {
  private static final Vector3 SLANT = new Vector3(-0.4, -0.3, -1).unit();
  private static final Box BOX = new Box(0.4, 0.2, 0.1);

  private static Snapper.Standing standing(
      Shape shape, Pose pose, boolean opaque, Optional<Feature> section) {
    ShapeFeatures features = new ShapeFeatures(shape);
    return new Snapper.Standing(
        Bounds.of(shape, Pose.IDENTITY), () -> features, pose, opaque, section);
  }

  private static Snap snap(Wanted wanted, Vector3 at, Snapper.Standing... shapes) {
    return new Snapper(List.of(shapes), new SightLine(at.minus(SLANT.times(3)), SLANT, 0.004, 0))
        .find(wanted)
        .orElseThrow()
        .snap();
  }

  private static Snap snap(Shape shape, double x, double y, double z) {
    return snap(
        Wanted.ANYTHING,
        new Vector3(x, y, z),
        standing(shape, Pose.IDENTITY, true, Optional.empty()));
  }

  private static void assertAt(Kind kind, double x, double y, double z, Snap snap) {
    assertEquals(kind, snap.kind());
    assertEquals(0, snap.point().distanceTo(new Vector3(x, y, z)), 2e-6, snap.point()::toString);
  }

  /** A ring from z = 0 to 0.02 about an opening, as a text STL has it: loose, with six digits. */
  private static Mesh ring(int sides, IntFunction<Vector3> opening, boolean careless) {
    List<Vector3> corners = new ArrayList<>();
    Random random = new Random(1);
    Vector3 up = Vector3.Z.times(0.02);
    for (int i = 0; i < sides; i++) {
      Vector3 a = opening.apply(i);
      Vector3 b = opening.apply((i + 1) % sides);
      List<Vector3> from = List.of(a, a.times(3), a.times(3).plus(up), a.plus(up), a);
      List<Vector3> to = List.of(b, b.times(3), b.times(3).plus(up), b.plus(up), b);
      for (int k = 0; k < 4; k++) {
        corners.addAll(List.of(from.get(k), to.get(k), to.get(k + 1)));
        corners.addAll(
            careless && random.nextBoolean()
                ? List.of(from.get(k), from.get(k + 1), to.get(k + 1))
                : List.of(from.get(k), to.get(k + 1), from.get(k + 1)));
      }
    }
    double[] xyz =
        corners.stream()
            .flatMapToDouble(at -> DoubleStream.of(at.x() + 0.7, at.y() + 0.3, at.z()))
            .map(value -> Math.round(value * 1e6) / 1e6)
            .toArray();
    return new Mesh(xyz, IntStream.range(0, corners.size()).toArray());
  }

  private static IntFunction<Vector3> ellipse(int sides, double a, double b) {
    return i ->
        new Vector3(a * Math.cos(Turns.ONE * i / sides), b * Math.sin(Turns.ONE * i / sides), 0);
  }

  @Test
  void aBoxHasCornersMidpointsCentresAndEdges() {
    assertAt(Kind.CORNER, 0.2, 0.1, 0.05, snap(BOX, 0.198, 0.099, 0.05));
    assertAt(Kind.MIDPOINT, 0, 0.1, 0.05, snap(BOX, 0.002, 0.099, 0.05));
    assertAt(Kind.FACE_CENTRE, 0.2, 0, 0, snap(BOX, 0.2, 0.002, 0.001));
    Snap edge = snap(BOX, 0.1, 0.099, 0.05);
    assertEquals(Kind.EDGE, edge.kind());
    assertEquals(0, Math.hypot(edge.point().y() - 0.1, edge.point().z() - 0.05), 1e-12);
    assertEquals(0, edge.normal().angleTo(Vector3.Z), 1e-12);
  }

  @Test
  void roundPrimitivesGivePointsOfTheirTrueSurface() {
    Cylinder cylinder = new Cylinder(0.5, 1);
    assertAt(Kind.CIRCLE_CENTRE, 0, 0, 0.5, snap(cylinder, 0.3, 0.4, 0.5));
    assertEquals(0.5, snap(cylinder, 0.3, 0.4, 0).point().across(Vector3.Z).length(), 1e-9);
    assertEquals(0.5, snap(new Sphere(0.5), 0.1, 0.1, 0.4).point().length(), 1e-9);
    assertEquals(
        0.5,
        snap(new Capsule(0.5, 1), 0.1, 0.1, 0.9).point().distanceTo(Vector3.Z.times(0.5)),
        1e-9);
    Snap rim =
        snap(
            Wanted.EDGES,
            new Vector3(0.3, 0.4, 0.5),
            standing(cylinder, Pose.IDENTITY, true, Optional.empty()));
    assertEquals(0.5, rim.point().distanceTo(Vector3.Z.times(0.5)), 1e-9);
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 12, 13, 36, 360, 3000})
  void aHoleIsFoundHoweverFinelyAndCarelesslyItIsMeshed(int sides) {
    for (boolean careless : List.of(false, true)) {
      Snap hole = snap(ring(sides, ellipse(sides, 0.0125, 0.0125), careless), 0.703, 0.302, 0.02);
      assertAt(Kind.HOLE_CENTRE, 0.7, 0.3, 0.02, hole);
      assertEquals(0.0125, hole.feature().radius(), 2e-6);
    }
  }

  @Test
  void aHexagonAndAnEllipseAreNoHoles() {
    for (Mesh mesh :
        List.of(
            ring(6, ellipse(6, 0.02, 0.02), false), ring(40, ellipse(40, 0.02, 0.0199), false))) {
      Snap face =
          snap(
              Wanted.FACES,
              new Vector3(0.735, 0.3, 0.02),
              standing(mesh, Pose.IDENTITY, true, Optional.empty()));
      assertEquals(List.of(), face.holes());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {40, 90, 400})
  void noStretchOfAnEllipsePassesForAnArc(int sides) {
    List<Vector3> loop = IntStream.range(0, sides).mapToObj(ellipse(sides, 0.01, 0.008)).toList();
    assertTrue(EdgeCurve.around(loop, 1.5e-6).stream().allMatch(curve -> curve.circle().isEmpty()));
  }

  @Test
  void aBodyInFrontHidesACornerUnlessItIsSeenThroughOrCutAway() {
    Vector3 corner = new Vector3(0.2, 0.1, 0.05);
    Snapper.Standing box = standing(BOX, Pose.IDENTITY, true, Optional.empty());
    Box lid = new Box(2, 2, 0.01);
    Pose above = Pose.at(0, 0, 0.3);
    assertEquals(
        0.305,
        snap(Wanted.ANYTHING, corner, box, standing(lid, above, true, Optional.empty()))
            .point()
            .z(),
        1e-9);
    assertAt(
        Kind.CORNER,
        0.2,
        0.1,
        0.05,
        snap(Wanted.ANYTHING, corner, box, standing(lid, above, false, Optional.empty())));
    Optional<Feature> cut = Optional.of(Feature.plane(Vector3.Z.times(0.2), Vector3.Z));
    assertAt(
        Kind.CORNER,
        0.2,
        0.1,
        0.05,
        snap(Wanted.ANYTHING, corner, box, standing(lid, above, true, cut)));
  }

  @Test
  void aPointOnASectionLiesInItsPlane() {
    Snapper.Standing half =
        standing(BOX, Pose.IDENTITY, true, Optional.of(Feature.plane(Vector3.ZERO, Vector3.Z)));
    assertAt(Kind.SURFACE, 0.02, 0.015, 0, snap(Wanted.ANYTHING, new Vector3(0, 0, -0.05), half));
  }
}
