package org.armspan.document.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.armspan.document.draft.Draft;
import org.armspan.document.key.CellKeys;
import org.armspan.document.key.DimensionKeys;
import org.armspan.document.key.Keys;
import org.armspan.document.key.TargetKeys;
import org.armspan.io.InputException;
import org.armspan.io.key.Entry;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Vector3;
import org.armspan.scene.feature.Feature;
import org.armspan.scene.feature.Measurement;
import org.junit.jupiter.api.Test;

/** Targets and dimensions that were picked on an obstacle go where it goes. */
class FollowingTargetsTest {
  private static final Item PLATE = Item.of(Kind.OBSTACLE, 0);
  private static final Item TARGET = Item.of(Kind.TARGET, 0);
  private static final String CELL =
      """
      {"format": 2, "frames": [{"name": "table", "pose": {"xyz": [1000, 0, 0]}}],
       "robots": [{"name": "r1", "model": "abb-irb2400"}],
       "obstacles": [{"name": "plate", "frame": "table", "box": [200, 100, 20], %s}]%s}
      """;

  private static Draft read(String obstacle, String more) throws InputException {
    Path file = Path.of("a.cell.json");
    return Draft.of(file, Entry.parse(file, CELL.formatted(obstacle, more)));
  }

  private static Draft after(Draft draft, Edit edit) throws InputException {
    return draft.with(edit.applyTo(draft).cell());
  }

  /** The plate is turned by 90° at a height of 500, and has a target on a corner of its top. */
  private static Draft withTarget() throws InputException {
    Draft draft = read("\"pose\": {\"xyz\": [0, 0, 500], \"rpy\": [0, 0, 90]}", "");
    Entry target =
        Stock.named("t")
            .with(Keys.FRAME, "plate")
            .with(TargetKeys.POSITION, new Vector3(0.1, 0.05, 0.01));
    return after(
        draft,
        OwnFrames.following(draft.cell().obstacles().get(0).pieces().get(0))
            .then(frame -> Adding.of(Kind.TARGET, target)));
  }

  private static void assertAt(double x, double y, double z, Draft draft, Item item) {
    Vector3 at = Placing.inCell(draft, item).position().times(1000);
    assertEquals(0, at.distanceTo(new Vector3(x, y, z)), 1e-5, at::toString);
  }

  @Test
  void theTargetFollowsEveryWayOfMovingTheObstacle() throws InputException {
    Draft draft = withTarget();
    assertAt(1000, 0, 500, draft, PLATE);
    assertAt(950, 100, 510, draft, TARGET);
    assertAt(
        950,
        130,
        510,
        after(draft, Placing.moving(List.of(PLATE, TARGET), Pose.at(0, 0.03, 0))),
        TARGET);
    assertAt(
        1100,
        50,
        10,
        after(draft, Placing.changing(List.of(PLATE), (item, pose) -> Pose.IDENTITY)),
        TARGET);
    Draft out = after(draft, Placing.intoFrame(List.of(PLATE), Optional.empty()));
    Draft moved = after(out, Placing.moving(List.of(Item.of(Kind.FRAME, 0)), Pose.at(1, 0, 0)));
    assertAt(950, 100, 510, moved, TARGET);
    assertTrue(draft.cell().obstacles().get(0).assembly().tied());
  }

  @Test
  void aMoveByAnAmountTurnsAboutTheGivenAxesAndThenShiftsAlongThem() throws InputException {
    Draft draft = withTarget();
    Edit edit =
        Placing.movingBy(
            List.of(PLATE),
            Placing.inCell(draft, PLATE),
            new Vector3(0.01, 0, 0),
            new Vector3(0, 0, Math.PI / 2));
    assertAt(1000, 10, 500, after(draft, edit), PLATE);
    assertAt(900, -40, 510, after(draft, edit), TARGET);
  }

  @Test
  void aCopyHasItsOwnFrameAndTargetsAndDeletingTheFrameMovesNothing() throws InputException {
    Draft draft = withTarget();
    Draft two = after(draft, Clipping.paste(Clipping.of(draft, List.of(PLATE)), List.of()));
    two = after(two, Placing.moving(List.of(Item.of(Kind.OBSTACLE, 1)), Pose.at(0, 1, 0)));
    assertAt(950, 100, 510, two, TARGET);
    assertAt(950, 1100, 510, two, Item.of(Kind.TARGET, 1));
    Draft bare = after(draft, Removal.of(List.of(Item.of(Kind.FRAME, 1))));
    assertAt(1000, 0, 500, bare, PLATE);
    assertAt(950, 100, 510, bare, TARGET);
  }

  @Test
  void aPoseThatWouldLeaveTheTargetsBehindIsRefused() {
    InputException refusal =
        assertThrows(
            InputException.class,
            () -> read("\"own_frame\": true, \"pose\": {\"xyz\": [1, 0, 0]}", ""));
    assertTrue(
        String.valueOf(refusal.getMessage()).contains("give the pose to the frame \"table\""));
  }

  @Test
  void aDimensionFollowsItsObstacleThroughAMoveAndANewNameAndGoesWithIt() throws InputException {
    Draft start = withTarget();
    Entry onPlate =
        Dimensions.end(
            start.root(),
            Feature.plane(new Vector3(1, 0, 0.51), Vector3.Z),
            Optional.of(PLATE),
            item -> Placing.inCell(start, item));
    Edit adding =
        Dimensions.adding(
            Entry.EMPTY.with(DimensionKeys.FROM, onPlate).with(DimensionKeys.TO, Entry.EMPTY));
    Draft draft =
        after(
            start,
            adding
                .then(none -> Renaming.of(PLATE, "jig"))
                .then(none -> Placing.moving(List.of(PLATE), Pose.at(0, 0, 0.1))));
    Dimensions.Kept kept = Dimensions.of(draft.root(), item -> Placing.inCell(draft, item)).get(0);
    assertEquals("jig", draft.cell().frames().get(1).name());
    assertEquals(0.61, Measurement.of(kept.from(), kept.to().orElseThrow()).distance(), 1e-9);
    assertFalse(after(draft, Removal.of(List.of(PLATE))).root().has(CellKeys.DIMENSIONS));
  }

  @Test
  void aDimensionOnSomethingUnknownIsOnlyNotedAndOneWithoutAnEndIsRefused() throws InputException {
    Draft draft =
        read("\"mass\": 1", ", \"dimensions\": [{\"from\": {\"obstacle\": \"gone\"}, \"to\": {}}]");
    assertEquals(List.of(), Dimensions.of(draft.root(), item -> Pose.IDENTITY));
    assertTrue(draft.notes().toString().contains("there is no obstacle \"gone\""));
    assertThrows(
        InputException.class, () -> read("\"mass\": 1", ", \"dimensions\": [{\"from\": {}}]"));
  }
}
