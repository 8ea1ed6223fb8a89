package org.armspan.studies.place;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.armspan.cell.Cell;
import org.armspan.cell.Obstacle;
import org.armspan.io.InputException;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Range;
import org.armspan.kinematics.Rotation;
import org.armspan.kinematics.Vector3;
import org.armspan.scene.Bounds;
import org.armspan.solving.Rig;
import org.armspan.solving.Workcell;
import org.armspan.studies.Change;
import org.armspan.studies.fix.Fix;
import org.armspan.studies.fix.FixSearch;
import org.junit.jupiter.api.Test;

/** Each candidate is written to the cell's file, and then judged by the shapes that are read. */
class SupportTest {
  private static final String ARM = "ur5e";
  private static final double EXACT = 1e-6;
  private static final String FLOOR = Workcell.box("floor", "8000, 8000, 20", "0, 0, -10");
  private static final String FAR = Workcell.downAt("1800, 0, 500", "1800, 200, 500");
  private static final String STAND =
      "{'name': 'stand', 'shapes': [{'box': [400, 400, 20], 'pose': {'xyz': [0, 0, 10]}},"
          + " {'cylinder': {'radius': 80, 'length': 260}, 'pose': {'xyz': [0, 0, 150]}},"
          + " {'box': [220, 220, 20], 'pose': {'xyz': [0, 0, 290]}}]}";

  private static Workcell cell(String pose, String targets, String on, String... obstacles)
      throws InputException {
    return Workcell.of(
        ARM,
        ", 'pose': {" + pose + "}",
        targets
            + ", 'obstacles': [%s], 'allowed_contacts': [%s]"
                .formatted(
                    String.join(", ", obstacles),
                    on.isEmpty() ? "" : "{'between': ['r/base_link', '" + on + "']}"));
  }

  private static Workcell onStand(String stand) throws InputException {
    return cell("'xyz': [0, 0, 300]", FAR, "stand", FLOOR, stand);
  }

  private static Workcell onEquipment() throws InputException {
    return Workcell.of(
        ARM,
        ", 'frame': 'stand-mount'",
        FAR
            + ", 'obstacles': [%s], 'frames': [{'name': 'stand', 'equipment': {'type': 'pedestal', 'height': 300, 'width': 250}}]"
                .formatted(FLOOR));
  }

  private static PlaceRequest request(Optional<Range> heights, Rotation... mountings) {
    return new PlaceRequest(
        Optional.of("r"), Optional.empty(), Optional.empty(), heights, List.of(mountings), 3);
  }

  private static PlaceRequest at(double height) {
    return request(Optional.of(new Range(height, height)));
  }

  private static List<PlacementCandidate> place(Workcell cell, PlaceRequest request) {
    List<PlacementCandidate> found =
        new BaseSearch(cell.check(), request).run(1, Workcell.PARALLEL);
    assertFalse(found.isEmpty());
    return found;
  }

  /** The file's cell, which must be the one that was verified. */
  private static Cell applied(Workcell cell, PlacementCandidate candidate) throws InputException {
    Workcell after = cell.after(candidate.change());
    Cell verified = candidate.change().applyTo(cell.cell());
    assertEquals(List.of(), after.draft().flaws());
    assertEquals(candidate.missed(), after.failures());
    Pose base = after.cell().poseOf(after.cell().robot("r").placement());
    assertEquals(0, base.position().distanceTo(candidate.pose().position()), EXACT);
    assertEquals(0, base.rotation().angleTo(candidate.pose().rotation()), EXACT);
    assertEquals(verified.obstacles().size(), after.cell().obstacles().size());
    for (Obstacle obstacle : verified.obstacles()) {
      List<Bounds> written = boxesOf(after.cell(), obstacle.name());
      List<Bounds> meant = boxesOf(verified, obstacle.name());
      for (int i = 0; i < meant.size(); i++) {
        assertEquals(0, meant.get(i).low().distanceTo(written.get(i).low()), 10 * EXACT);
        assertEquals(0, meant.get(i).high().distanceTo(written.get(i).high()), 10 * EXACT);
      }
    }
    return after.cell();
  }

  private static List<Bounds> boxesOf(Cell cell, String name) {
    Obstacle obstacle = cell.obstacle(name);
    Pose pose = cell.poseOf(obstacle.placement());
    return obstacle.pieces().stream()
        .map(piece -> Bounds.of(piece.shape(), pose.times(piece.ownerToShape())))
        .toList();
  }

  private static Bounds boxOf(Cell cell, String name) {
    return boxesOf(cell, name).stream().reduce(Bounds::with).orElseThrow();
  }

  private static void assertHoldsUp(Cell cell, String name, double from, Pose base) {
    Bounds box = boxOf(cell, name);
    assertEquals(from, box.low().z(), EXACT);
    assertEquals(base.position().z(), box.high().z(), EXACT);
    assertEquals(0, box.centre().minus(base.position()).across(Vector3.Z).length(), 0.03);
  }

  @Test
  void aPedestalGoesWithItsRobot() throws InputException {
    for (Workcell cell : List.of(onStand(STAND), onEquipment())) {
      for (PlacementCandidate each : place(cell, request(Optional.empty()))) {
        assertEquals(List.of(), each.missed());
        assertEquals("stand on floor", each.standsOn());
        assertEquals(0.3, each.pose().position().z(), EXACT);
        assertHoldsUp(applied(cell, each), "stand", 0, each.pose());
      }
    }
  }

  @Test
  void aPedestalIsMadeAsHighAsTheBaseStands() throws InputException {
    String block = Workcell.box("stand", "250, 250, 300", "0, 0, 150");
    for (Workcell cell : List.of(onStand(STAND), onStand(block), onEquipment())) {
      for (int height : new int[] {180, 650}) {
        PlacementCandidate best = place(cell, at(height / 1e3).withCandidates(1)).get(0);
        assertEquals("stand, made " + height + " mm high, on floor", best.standsOn());
        assertHoldsUp(applied(cell, best), "stand", 0, best.pose());
      }
    }
  }

  @Test
  void aBaseThatComesDownToTheFloorLosesItsPedestal() throws InputException {
    for (Workcell cell : List.of(onStand(STAND), onEquipment())) {
      PlacementCandidate best = place(cell, at(0).withCandidates(1)).get(0);

      assertEquals("floor, without stand", best.standsOn());
      assertEquals(List.of(), best.missed());
      assertEquals(1, applied(cell, best).obstacles().size());
      assertEquals(List.of(), applied(cell, best).frames());
    }
  }

  @Test
  void aBaseAboveTheFloorGetsAPedestal() throws InputException {
    Workcell onFloor = cell("", FAR, "floor", FLOOR);
    Workcell floating = cell("'xyz': [0, 0, 400]", FAR, "", FLOOR);
    for (Workcell cell : List.of(onFloor, floating)) {
      PlacementCandidate best =
          place(cell, cell == onFloor ? at(0.4) : request(Optional.empty())).get(0);

      assertEquals("a new pedestal 400 mm high on floor", best.standsOn());
      assertEquals(List.of(), best.missed());
      assertHoldsUp(applied(cell, best), "pedestal", 0, best.pose());
    }
  }

  @Test
  void aPedestalKeepsClearOfWhatTheBaseWouldPassOver() throws InputException {
    Workcell cell =
        cell(
            "'xyz': [0, 0, 300]",
            FAR,
            "stand",
            FLOOR,
            STAND,
            Workcell.box("platform", "1200, 3000, 150", "1900, 0, 75"));

    for (PlacementCandidate each : place(cell, request(Optional.empty()))) {
      Cell after = applied(cell, each);
      assertTrue(boxOf(after, "stand").distanceTo(boxOf(after, "platform")) > 0, each::toString);
    }
  }

  @Test
  void aRobotOnATableStaysOnIt() throws InputException {
    Workcell cell =
        cell(
            "'xyz': [-400, 0, 700]",
            Workcell.downAt("1200, 0, 800", "2500, 0, 800"),
            "table",
            FLOOR,
            Workcell.box("table", "1400, 900, 40", "0, 0, 680"));
    BaseSearch search = new BaseSearch(cell.check(), request(Optional.empty()));

    List<PlacementCandidate> found = search.run(1, Workcell.PARALLEL);
    FloorMap map = search.floor(Optional.of(found.get(0)), Workcell.PARALLEL);

    assertEquals(List.of("t1"), found.get(0).missed());
    for (PlacementCandidate each : found) {
      assertEquals("table", each.standsOn());
      assertEquals(boxOf(cell.cell(), "table"), boxOf(applied(cell, each), "table"));
    }
    assertTrue(map.tiles().size() > 200 && map.tiles().stream().noneMatch(FloorMap.Tile::blocked));
    Stream.concat(
            found.stream().map(PlacementCandidate::pose),
            map.tiles().stream().map(FloorMap.Tile::pose))
        .map(Pose::position)
        .forEach(
            at ->
                assertTrue(
                    Math.abs(at.x()) < 0.64 && Math.abs(at.y()) < 0.39 && at.z() == 0.7,
                    at::toString));
  }

  @Test
  void aRobotOnAWallSlidesAlongIt() throws InputException {
    Workcell cell =
        cell(
            "'xyz': [0, 0, 1000], 'rpy': [0, 90, 0]",
            Workcell.downAt("500, 1800, 700", "500, 1900, 700"),
            "wall",
            FLOOR,
            Workcell.box("wall", "100, 6000, 2500", "-50, 0, 1250"));

    for (PlacementCandidate each : place(cell, request(Optional.empty()))) {
      assertEquals("wall", each.standsOn());
      assertEquals(List.of(), each.missed());
      assertEquals(0, each.pose().position().x(), EXACT);
      assertEquals(1, each.pose().rotation().zAxis().x(), EXACT);
      applied(cell, each);
    }
  }

  @Test
  void anotherMountingUsesTheSurfaceThatTheBaseMayTouch() throws InputException {
    String roof = Workcell.box("roof", "5000, 5000, 100", "0, 0, 1250");
    Rotation hanging = Rotation.about(Vector3.X, Math.PI);
    Workcell cell = cell("'xyz': [0, 0, 0]", FAR, "roof", FLOOR, roof);

    PlacementCandidate best = place(cell, request(Optional.empty(), hanging)).get(0);
    PlacementCandidate trusted = place(onStand(STAND), request(Optional.empty(), hanging)).get(0);

    assertEquals("roof", best.standsOn());
    assertEquals(1.2, best.pose().position().z(), EXACT);
    assertEquals(List.of(), best.missed());
    applied(cell, best);
    assertEquals("nothing in the cell, without stand", trusted.standsOn());
  }

  @Test
  void theFarPartsOfAPlantChangeNothing() throws InputException {
    String[] plant =
        Stream.concat(
                Stream.of(FLOOR, STAND, Workcell.box("post", "100, 100, 900", "1300, 0, 450")),
                IntStream.range(0, 150)
                    .mapToObj(i -> Workcell.box("far" + i, "90, 90, 900", 100 * i + ", 9000, 450")))
            .toArray(String[]::new);

    List<List<Object>> found = new ArrayList<>();
    for (String[] obstacles : List.of(plant, Arrays.copyOf(plant, 3))) {
      Workcell cell = cell("'xyz': [0, 0, 300]", FAR, "stand", obstacles);
      PlacementCandidate best = place(cell, request(Optional.empty()).withCandidates(1)).get(0);
      found.add(List.of(best.pose(), best.slack(), best.missed()));
    }

    assertEquals(found.get(1), found.get(0));
  }

  @Test
  void aCellWithNothingToStandOnMovesTheRobotAlone() throws InputException {
    Workcell cell = cell("'xyz': [0, 0, 300]", FAR, "");

    PlacementCandidate best = place(cell, request(Optional.empty())).get(0);

    assertEquals(new Change.MoveRobot("r", best.pose()), best.change());
    assertEquals(0.3, best.pose().position().z());
    assertEquals("nothing in the cell", best.standsOn());
  }

  @Test
  void aPostBesideTheBaseCarriesNothing() throws InputException {
    // It passes through the corner of the box round the base, which is round.
    Workcell cell = cell("", FAR, "", Workcell.box("post", "100, 100, 100", "112, 112, 0"));

    PlacementCandidate best = place(cell, request(Optional.empty())).get(0);

    assertEquals(new Change.MoveRobot("r", best.pose()), best.change());
    assertEquals(List.of(), best.missed());
  }

  @Test
  void aFixTakesThePedestalAlong() throws InputException {
    Workcell cell =
        cell("'xyz': [0, 0, 300]", Workcell.downAt("700, 0, 950"), "stand", FLOOR, STAND);

    List<Fix> fixes =
        Objects.requireNonNull(
                FixSearch.run(cell.check(), Rig.CONSTRAINTS, List.of(0), Workcell.PARALLEL).get(0))
            .stream()
            .filter(fix -> fix.kind() == Fix.Kind.MOVE_BASE)
            .toList();

    assertTrue(
        fixes.stream().anyMatch(fix -> fix.action().contains(", and make \"stand\" ")),
        fixes::toString);
    assertTrue(
        fixes.stream().anyMatch(fix -> fix.action().endsWith(", with \"stand\"")), fixes::toString);
    for (Fix fix : fixes) {
      Workcell after = cell.after(fix.change());
      assertEquals(List.of(), after.failures());
      assertHoldsUp(after.cell(), "stand", 0, after.cell().robot("r").placement().pose());
    }
  }
}
