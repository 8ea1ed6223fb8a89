package org.armspan.document;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.armspan.collision.Shape;
import org.armspan.io.MeshFile;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Rotation;
import org.armspan.kinematics.Vector3;
import org.armspan.scene.Bounds;
import org.armspan.scene.feature.Feature;
import org.armspan.scene.feature.ShapeFeatures;
import org.armspan.scene.feature.SightLine;
import org.armspan.scene.feature.Snap;
import org.armspan.scene.feature.Snap.Kind;
import org.armspan.scene.feature.Snapper;
import org.armspan.scene.feature.Snapper.Wanted;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Snaps on the plate of releng/cad/fixture.tcl, whose sizes are the truth. All in millimetres. */
class FixtureSnapTest {
  private static final double EXACT = 0.002;
  private static final Pose PLACE =
      new Pose(new Vector3(3.1, -2.2, 0.7), Rotation.ofRollPitchYaw(0.3, -0.2, 1));
  private static final Vector3 FROM_ABOVE = new Vector3(0.3, 0.5, -1);
  private static final Map<String, Snapper.Standing> PLATES = new HashMap<>();

  @BeforeAll
  static void writeFixture(@TempDir Path folder) throws Exception {
    Path cad = Path.of(System.getProperty("armspan.root", ""), "releng", "cad");
    ProcessBuilder draw =
        new ProcessBuilder(
            cad.resolve("draw").toString(), "-b", "-f", cad.resolve("fixture.tcl").toString());
    draw.directory(folder.toFile()).redirectOutput(ProcessBuilder.Redirect.DISCARD);
    assertEquals(0, draw.start().waitFor());
    for (String format : List.of("step", "stl")) {
      Shape shape =
          MeshFile.read(folder.resolve("fixture." + format), OptionalDouble.empty(), 1e-3)
              .get(0)
              .shape();
      ShapeFeatures features = new ShapeFeatures(shape);
      PLATES.put(
          format,
          new Snapper.Standing(
              Bounds.of(shape, Pose.IDENTITY), () -> features, PLACE, true, Optional.empty()));
    }
  }

  private static Snapper pointing(String format, Vector3 way, double x, double y, double z) {
    Vector3 direction = PLACE.rotation().times(way.unit());
    return new Snapper(
        List.of(Objects.requireNonNull(PLATES.get(format))),
        new SightLine(inCell(x, y, z).minus(direction), direction, 0.0002, 0.002));
  }

  private static Snap snap(String format, double x, double y, double z) {
    return pointing(format, FROM_ABOVE, x, y, z).find(Wanted.ANYTHING).orElseThrow().snap();
  }

  private static Vector3 inCell(double x, double y, double z) {
    return PLACE.times(new Vector3(x, y, z).times(1e-3));
  }

  private static void assertAt(Kind kind, double x, double y, double z, Snap snap) {
    String found = snap.kind() + " " + PLACE.inverse().times(snap.point()).times(1000);
    assertEquals(kind, snap.kind(), found);
    assertEquals(0, 1000 * inCell(x, y, z).distanceTo(snap.point()), EXACT, found);
  }

  @ParameterizedTest
  @ValueSource(strings = {"step", "stl"})
  void aHoleGivesItsCentreFromAnywhereInItOrOnItsRim(String format) {
    for (double aside : new double[] {0, 1, 3.5, 5.5}) {
      Snap hole = snap(format, 50.37 + aside, 40.21, 20);
      assertAt(Kind.HOLE_CENTRE, 50.37, 40.21, 20, hole);
      assertEquals(5, 1000 * hole.feature().radius(), EXACT);
      assertEquals(0, hole.normal().angleTo(PLACE.rotation().zAxis()), 1e-6);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"step", "stl"})
  void findsArcsMidpointsCornersAndCentres(String format) {
    assertAt(Kind.ARC_CENTRE, 15, 15, 20, snap(format, 15.5, 15.5, 20));
    assertAt(Kind.ARC_CENTRE, 285, 185, 20, snap(format, 285 + 14, 185 + 5.4, 20));
    assertAt(Kind.ARC_CENTRE, 180, 40, 20, snap(format, 180.5, 40, 20));
    assertAt(Kind.CIRCLE_CENTRE, 200, 100, 45, snap(format, 200.5, 100, 45));
    assertAt(Kind.MIDPOINT, 150, 0, 20, snap(format, 151, 0.5, 20));
    assertAt(Kind.MIDPOINT, 188, 40, 20, snap(format, 188.5, 40.5, 20));
    assertAt(Kind.CORNER, 15, 0, 20, snap(format, 16, 0.5, 20));
    assertAt(Kind.FACE_CENTRE, 150, 100, 20, snap(format, 151, 99, 20));
    assertAt(Kind.FACE_CENTRE, 150, 0, 10, snap(format, 151, 0, 10.5));
    assertAt(Kind.EDGE, 80, 0, 20, snap(format, 80, 0, 20));
    assertAt(Kind.FACE, 100, 100, 20, snap(format, 100, 100, 20));
  }

  @ParameterizedTest
  @ValueSource(strings = {"step", "stl"})
  void aFaceHasItsHolesButNoSlotAndNoBoss(String format) {
    for (double x : new double[] {100, 50}) {
      List<Feature> holes =
          pointing(format, FROM_ABOVE, x, 160, 20).faceWithHoles().orElseThrow().snap().holes();
      double[][] expected = {
        {50, 160, 5}, {50.37, 40.21, 5}, {150, 160, 9}, {250, 160, 5}, {250.37, 40.21, 5}
      };
      assertEquals(expected.length, holes.size());
      for (int i = 0; i < expected.length; i++) {
        assertEquals(
            0,
            1000 * inCell(expected[i][0], expected[i][1], 20).distanceTo(holes.get(i).point()),
            EXACT);
        assertEquals(expected[i][2], 1000 * holes.get(i).radius(), EXACT);
      }
    }
  }

  /** The mesh of a STEP file is thicker than its solid, which must not show in a diameter. */
  @ParameterizedTest
  @ValueSource(strings = {"step", "stl"})
  void aBossHasItsTrueDiameter(String format) {
    Snap side = snap(format, 200, 84, 32);
    assertEquals(Kind.CYLINDER, side.kind());
    assertEquals(16, 1000 * side.feature().radius(), EXACT);
    assertEquals(16, 1000 * side.point().distanceTo(side.feature().point()), EXACT);
    Vector3 centre = PLACE.inverse().times(side.feature().point()).times(1000);
    assertEquals(0, Math.hypot(centre.x() - 200, centre.y() - 100), EXACT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"step", "stl"})
  void lookingDownAHoleGivesItsNearEnd(String format) {
    Vector3 down = Vector3.Z.times(-1);
    assertAt(
        Kind.HOLE_CENTRE,
        150,
        160,
        20,
        pointing(format, down, 150.3, 160, 20).find(Wanted.ANYTHING).orElseThrow().snap());
    assertAt(
        Kind.HOLE_CENTRE,
        150,
        160,
        0,
        pointing(format, Vector3.Z, 150.3, 160, 0).find(Wanted.ANYTHING).orElseThrow().snap());
  }

  @ParameterizedTest
  @ValueSource(strings = {"step", "stl"})
  void whatIsBehindTheSolidDoesNotDrawThePointer(String format) {
    assertEquals(Kind.FACE, snap(format, 150, 100, 0).kind());
    assertEquals(Kind.FACE, snap(format, 100, 200, 0).kind());
  }
}
