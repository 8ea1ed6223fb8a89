package org.armspan.ui.scene;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.armspan.ui.scene.BadgeThinning.Mark;
import org.armspan.ui.scene.BadgeThinning.Spot;
import org.armspan.ui.scene.Projection.Place;
import org.junit.jupiter.api.Test;

class BadgeThinningTest {
  @Test
  void aTargetWithRoomHasItsBadgeAndArrows() {
    List<Mark> marks =
        BadgeThinning.of(
            List.of(
                new Spot(0, new Place(0, 0), Badge.OK), new Spot(1, new Place(-31, 0), Badge.OK)));

    assertEquals(List.of(new Mark(1, true, true), new Mark(0, true, true)), marks);
  }

  @Test
  void ofTwoInOneSpotTheOneThatFailsIsDrawn() {
    Place place = new Place(5, 5);

    assertEquals(
        List.of(new Mark(1, true, true)),
        BadgeThinning.of(
            List.of(new Spot(0, place, Badge.OK), new Spot(1, place, Badge.COLLISION))));
  }

  @Test
  void aCrowdLeavesMostOfItsAreaFreeAndShowsEachFailure() {
    Random random = new Random(1);
    List<Spot> spots =
        IntStream.range(0, 5000)
            .mapToObj(
                i ->
                    new Spot(
                        i,
                        new Place(300 * random.nextDouble() - 150, 300 * random.nextDouble() - 150),
                        i % 100 == 99 ? Badge.JOINT_LIMIT : Badge.OK))
            .toList();

    List<Mark> marks = BadgeThinning.of(spots);

    double covered = marks.stream().mapToDouble(mark -> Math.PI * (mark.whole() ? 64 : 16)).sum();
    assertTrue(covered < 0.35 * 300 * 300, () -> covered + " square points");
    assertTrue(marks.stream().filter(Mark::withArrows).count() <= 25);
    List<Spot> drawn = marks.stream().map(mark -> spots.get(mark.target())).toList();
    for (Spot spot : spots) {
      assertTrue(
          drawn.stream()
              .filter(other -> other.badge().isFailure() || !spot.badge().isFailure())
              .anyMatch(other -> other.place().distanceTo(spot.place()) < 11),
          spot::toString);
    }
  }
}
