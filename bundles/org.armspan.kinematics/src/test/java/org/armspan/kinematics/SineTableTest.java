package org.armspan.kinematics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SineTableTest {
  private final SineTable table = new SineTable();

  @Test
  void agreesWithTheLibraryAtAnglesOfEverySize() {
    SplittableRandom random = new SplittableRandom(1);
    DoubleStream.generate(() -> random.nextDouble(-1, 1) * Math.pow(10, random.nextInt(-3, 9)))
        .limit(100_000)
        .forEach(this::assertAgrees);
    IntStream.rangeClosed(-720, 720).mapToDouble(Math::toRadians).forEach(this::assertAgrees);
    DoubleStream.of(Double.NaN, Double.POSITIVE_INFINITY).forEach(this::assertAgrees);
  }

  @Test
  void aJointAtZeroMovesNothing() {
    table.turnTo(0);

    assertEquals(1, table.cosine);
    assertEquals(0, table.sine);
  }

  private void assertAgrees(double angle) {
    table.turnTo(angle);
    assertEquals(StrictMath.cos(angle), table.cosine, 3e-16, () -> "cos " + angle);
    assertEquals(StrictMath.sin(angle), table.sine, 3e-16, () -> "sin " + angle);
  }
}
