package org.armspan.ui.scene;

import org.armspan.kinematics.Vector3;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.RGB;

/**
 * The sign of a target's verdict. Each has its own shape, so that colour is not needed to read it.
 */
public enum Badge {
  UNCHECKED(0x8b96a5, 24, 0, 0.62),
  OK(0x1fa850, 24, 0, 0.86, -0.38, 0.02, -0.1, 0.3, -0.1, 0.3, 0.38, -0.28),
  COLLISION(0xe02d2d, 4, 0, 0.8, -0.32, -0.32, 0.32, 0.32, -0.32, 0.32, 0.32, -0.32),
  JOINT_LIMIT(0xf08c00, 3, 90, 0.68, 0, -0.36, 0, 0.02, 0, 0.36, 0, 0.37),
  OUT_OF_REACH(0x9450e0, 4, 45, 0.74, -0.36, 0, 0.36, 0),
  CONSTRAINT(0x1f86e0, 5, 90, 0.8, -0.18, -0.3, -0.18, 0.3, 0.18, -0.3, 0.18, 0.3),
  NOT_FOUND(0xa8762c, 6, 90, 0.82, -0.38, 0, -0.37, 0, 0, 0, 0.01, 0, 0.37, 0, 0.38, 0),
  UNPLACED(0xc2338f, 3, 270, 0.68, -0.28, -0.1, 0.28, -0.1),
  OVERLOAD(0x33384a, 5, 270, 0.8, 0, -0.38, 0, 0.36, -0.3, 0.06, 0, 0.36, 0.3, 0.06, 0, 0.36);

  // Lengths are in halves of the picture's side, from its middle, with y down.
  private static final double RIM = 0.12;
  private static final double HALF_STROKE = 0.11;
  private static final double RADIUS = 0.99;

  private final int rgb;
  private final int sides;
  private final double firstSide;
  private final double apothem;
  private final double[] strokes;

  /** A regular polygon with white strokes on it, each given by the x and y of both its ends. */
  Badge(int rgb, int sides, double firstSideDegrees, double apothem, double... strokes) {
    this.rgb = rgb;
    this.sides = sides;
    this.firstSide = Math.toRadians(firstSideDegrees);
    this.apothem = apothem;
    this.strokes = strokes;
  }

  public boolean isFailure() {
    return this != OK && this != UNCHECKED;
  }

  public RGB colour() {
    return new RGB(rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff);
  }

  /** The badge with a white rim, as a square picture with a side in pixels. */
  public ImageData image(int side) {
    return image(side, true);
  }

  /** Its shape and colour alone, for drawing at less than half the side. */
  ImageData dot(int side) {
    return image(side, false);
  }

  private ImageData image(int side, boolean whole) {
    PaletteData palette = new PaletteData(0xff0000, 0xff00, 0xff);
    ImageData image = new ImageData(side, side, 24, palette);
    RGB colour = colour();
    for (int row = 0; row < side; row++) {
      for (int column = 0; column < side; column++) {
        Vector3 point = new Vector3((2.0 * column + 1) / side - 1, (2.0 * row + 1) / side - 1, 0);
        double outside = distanceToOutline(point);
        double white =
            whole
                ? Math.max(cover(-outside - RIM, side), cover(distanceToStrokes(point), side))
                : cover(-outside - 1.5 * RIM, side);
        RGB mixed =
            new RGB(
                lighten(colour.red, white),
                lighten(colour.green, white),
                lighten(colour.blue, white));
        image.setPixel(column, row, palette.getPixel(mixed));
        image.setAlpha(column, row, (int) Math.round(255 * cover(outside, side)));
      }
    }
    return image;
  }

  private double distanceToOutline(Vector3 point) {
    double distance = point.length() - RADIUS - (sides == 3 ? RIM : 0);
    for (int i = 0; i < sides; i++) {
      double angle = firstSide + 2 * Math.PI * i / sides;
      distance =
          Math.max(distance, point.x() * Math.cos(angle) + point.y() * Math.sin(angle) - apothem);
    }
    return distance;
  }

  private double distanceToStrokes(Vector3 point) {
    double distance = Double.POSITIVE_INFINITY;
    for (int i = 0; i < strokes.length; i += 4) {
      Vector3 start = new Vector3(strokes[i], strokes[i + 1], 0);
      Vector3 way = new Vector3(strokes[i + 2], strokes[i + 3], 0).minus(start);
      double along = Math.max(0, Math.min(1, point.minus(start).dot(way) / way.dot(way)));
      distance = Math.min(distance, point.distanceTo(start.plus(way.times(along))) - HALF_STROKE);
    }
    return distance;
  }

  /** How much of a pixel is covered by a region at a signed distance from the pixel's middle. */
  private static double cover(double distance, int side) {
    return Math.max(0, Math.min(1, 0.5 - distance * side / 2));
  }

  private static int lighten(int channel, double white) {
    return (int) Math.round(channel + (255 - channel) * white);
  }
}
