package org.armspan.ui.scene;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.armspan.kinematics.Vector3;
import org.junit.jupiter.api.Test;

class ProjectionCullingTest {
  private static final Viewpoint VIEWPOINT = new Viewpoint(new Vector3(1, 2, 0.5), 4, 0.7, 0.4);

  @Test
  void keepsEveryBallThatHasAPointInThePicture() {
    Random random = new Random(1);
    for (int round = 0; round < 2000; round++) {
      Projection projection = new Projection(VIEWPOINT, 800, 500, round % 2 == 0);
      Projection.Place onBorder =
          round % 4 < 2
              ? new Projection.Place(random.nextInt(2) * 800, random.nextInt(500))
              : new Projection.Place(random.nextInt(800), random.nextInt(2) * 500);
      Vector3 seen = projection.pointAt(onBorder, random.nextDouble(0.01, 20));
      Vector3 way =
          new Vector3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());

      assertTrue(projection.mayShow(seen.plus(way), way.length()));
    }
  }

  @Test
  void dropsWhatIsBesideOrBehindTheEye() {
    Projection projection = new Projection(VIEWPOINT, 800, 500);

    assertFalse(projection.mayShow(VIEWPOINT.focus().plus(VIEWPOINT.right().times(9)), 1));
    assertFalse(projection.mayShow(VIEWPOINT.focus().plus(VIEWPOINT.up().times(-9)), 1));
    assertFalse(projection.mayShow(VIEWPOINT.eye().plus(VIEWPOINT.back().times(2)), 1));
  }
}
