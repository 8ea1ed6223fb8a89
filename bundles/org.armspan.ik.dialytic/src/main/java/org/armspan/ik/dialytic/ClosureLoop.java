package org.armspan.ik.dialytic;

import java.util.SplittableRandom;
import org.armspan.ik.support.Turn;
import org.armspan.ik.support.UnitAngle;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Rotation;
import org.armspan.kinematics.Vector3;

/** Six turns or slides and six links that close: Z(t1) · L1 · … · Z(t6) · L6 is the identity. */
final class ClosureLoop {
  static final int JOINTS = 6;

  /** Stands in until there is a loop. */
  static final ClosureLoop NONE = new ClosureLoop(new Pose[0], new boolean[0], 1);

  private final Pose[] links;
  private final boolean[] slides;
  private final double unit;

  /** Keeps the arrays. The unit of the links' lengths is given in metres. */
  ClosureLoop(Pose[] links, boolean[] slides, double unit) {
    this.links = links;
    this.slides = slides;
    this.unit = unit;
  }

  boolean slides(int joint) {
    return slides[joint];
  }

  /** The link after a joint, counted from 0. */
  Pose link(int index) {
    return links[index];
  }

  ClosureLoop readAs(Ordering ordering) {
    Pose[] read = new Pose[JOINTS];
    boolean[] readSlides = new boolean[JOINTS];
    for (int place = 0; place < JOINTS; place++) {
      readSlides[place] = slides[ordering.joint(place)];
      read[place] =
          ordering.backward()
              ? links[ordering.joint(place + 1)].inverse()
              : links[ordering.joint(place)];
    }
    return new ClosureLoop(read, readSlides, unit);
  }

  /** A loop of general geometry: each link is shifted and turned by up to a size on each axis. */
  ClosureLoop bent(double size, SplittableRandom random) {
    Pose[] bent = new Pose[JOINTS];
    for (int i = 0; i < JOINTS; i++) {
      Rotation turn = Rotation.ofRotationVector(vector(size, random));
      bent[i] = links[i].times(new Pose(vector(size, random), turn));
    }
    return new ClosureLoop(bent, slides, unit);
  }

  private static Vector3 vector(double size, SplittableRandom random) {
    return new Vector3(
        random.nextDouble(-size, size),
        random.nextDouble(-size, size),
        random.nextDouble(-size, size));
  }

  /** By how much the last link is longer than all the others together can be. */
  double overstretch() {
    double excess = 0;
    for (int i = 0; i < JOINTS; i++) {
      double length = links[i].position().length();
      excess += i == JOINTS - 1 ? length : -length;
      excess -= slides[i] ? Double.POSITIVE_INFINITY : 0;
    }
    return excess;
  }

  /**
   * Given the first five values, with the cosines and sines of the turns, writes the sixth, and
   * turns the slides into metres.
   */
  void complete(double[] values, double[] cosines, double[] sines) {
    Rotation closing = links[JOINTS - 1].rotation();
    double x = closing.xAxis().x();
    double y = closing.yAxis().x();
    double z = closing.zAxis().x();
    for (int i = 0; i < JOINTS - 1; i++) {
      values[i] *= slides[i] ? unit : 1;
      double cosine = slides[i] ? 1 : cosines[i];
      double sine = slides[i] ? 0 : sines[i];
      Vector3 turned = new Vector3(cosine * x + sine * y, cosine * y - sine * x, z);
      Rotation link = links[i].rotation();
      x = turned.dot(link.xAxis());
      y = turned.dot(link.yAxis());
      z = turned.dot(link.zAxis());
    }
    // This is the first row of the inverse of the sixth turn.
    Turn sixth = Turn.towards(x, y);
    values[JOINTS - 1] = UnitAngle.of(sixth.cos(), sixth.sin());
  }
}
