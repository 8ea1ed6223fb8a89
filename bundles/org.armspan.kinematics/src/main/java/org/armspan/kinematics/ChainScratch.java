package org.armspan.kinematics;

import java.util.Arrays;

/**
 * Forward kinematics and the Jacobian on primitives, for hot loops: moving allocates nothing. It
 * holds the last posture, so each thread needs its own.
 */
public final class ChainScratch {
  /** A frame is twelve numbers: its x, y and z axes, then its origin. These are their offsets. */
  public static final int X_AXIS = 0;

  public static final int Y_AXIS = 3;
  public static final int Z_AXIS = 6;
  public static final int ORIGIN = 9;
  public static final int FRAME_SIZE = 12;

  private final Chain chain;
  private final Axis[] axes;
  private final SineTable sines = new SineTable();

  /** Each axis has a frame with z along it, so its motion mixes only two columns. Last: the tip. */
  private final double[] previousToNext;

  private final double[] baseToFrames;

  public ChainScratch(Chain chain) {
    this.chain = chain;
    axes = chain.axes().toArray(new Axis[0]);
    previousToNext = new double[FRAME_SIZE * (axes.length + 1)];
    baseToFrames = new double[previousToNext.length];
    Pose baseToPrevious = Pose.IDENTITY;
    for (int k = 0; k <= axes.length; k++) {
      Pose baseToNext =
          k == axes.length
              ? chain.home()
              : new Pose(axes[k].point(), Rotation.withZAlong(axes[k].direction()));
      Pose step = baseToPrevious.inverse().times(baseToNext);
      store(step.rotation().xAxis(), k * FRAME_SIZE + X_AXIS);
      store(step.rotation().yAxis(), k * FRAME_SIZE + Y_AXIS);
      store(step.rotation().zAxis(), k * FRAME_SIZE + Z_AXIS);
      store(step.position(), k * FRAME_SIZE + ORIGIN);
      baseToPrevious = baseToNext;
    }
    moveTo(new double[chain.size()]);
  }

  private void store(Vector3 vector, int at) {
    previousToNext[at] = vector.x();
    previousToNext[at + 1] = vector.y();
    previousToNext[at + 2] = vector.z();
  }

  /** Puts the chain into the posture that the other methods then describe. */
  public void moveTo(JointValues values) {
    chain.requireFits(values);
    moveTo(values.toArray());
  }

  /** As {@link #moveTo(JointValues)}; the array is not kept. */
  public void moveTo(double[] values) {
    System.arraycopy(previousToNext, 0, baseToFrames, 0, FRAME_SIZE);
    for (int k = 0; k < axes.length; k++) {
      Axis axis = axes[k];
      double amount = axis.multiplier() * values[axis.joint()];
      sines.turnTo(axis.isRevolute() ? amount : 0);
      double travel = axis.isRevolute() ? 0 : amount;
      moveRow(k * FRAME_SIZE, 0, travel);
      moveRow(k * FRAME_SIZE, 1, travel);
      moveRow(k * FRAME_SIZE, 2, travel);
    }
  }

  /** Turns and slides one coordinate of a frame about its z axis, and places the next frame. */
  private void moveRow(int frame, int row, double travel) {
    double[] frames = baseToFrames;
    int at = frame + row;
    double x = sines.cosine * frames[at + X_AXIS] + sines.sine * frames[at + Y_AXIS];
    double y = sines.cosine * frames[at + Y_AXIS] - sines.sine * frames[at + X_AXIS];
    double z = frames[at + Z_AXIS];
    double origin = frames[at + ORIGIN] + travel * z;
    int next = frame + FRAME_SIZE;
    frames[at + FRAME_SIZE + ORIGIN] = along(next + ORIGIN, x, y, z) + origin;
    frames[at + FRAME_SIZE + Z_AXIS] = along(next + Z_AXIS, x, y, z);
    frames[at + FRAME_SIZE + Y_AXIS] = along(next + Y_AXIS, x, y, z);
    frames[at + FRAME_SIZE + X_AXIS] = along(next + X_AXIS, x, y, z);
    // Only the frame's z axis and origin are read later.
    frames[at + ORIGIN] = origin;
  }

  private double along(int column, double x, double y, double z) {
    return x * previousToNext[column]
        + y * previousToNext[column + 1]
        + z * previousToNext[column + 2];
  }

  /** Copies the tip's frame, seen from the base, into {@link #FRAME_SIZE} numbers. */
  public void tipInto(double[] frame) {
    System.arraycopy(baseToFrames, axes.length * FRAME_SIZE, frame, 0, FRAME_SIZE);
  }

  /** The tip in the base frame. */
  public Pose tip() {
    int tip = axes.length * FRAME_SIZE;
    return new Pose(
        vector(tip + ORIGIN),
        new Rotation(vector(tip + X_AXIS), vector(tip + Y_AXIS), vector(tip + Z_AXIS)));
  }

  private Vector3 vector(int at) {
    return new Vector3(baseToFrames[at], baseToFrames[at + 1], baseToFrames[at + 2]);
  }

  public Jacobian jacobian() {
    double[] byRows = new double[Jacobian.ROWS * chain.size()];
    jacobianInto(byRows);
    return new Jacobian(byRows);
  }

  /** Writes the {@link Jacobian} row by row, as EJML's matrices hold their numbers. */
  public void jacobianInto(double[] byRows) {
    int n = chain.size();
    int tip = axes.length * FRAME_SIZE + ORIGIN;
    Arrays.fill(byRows, 0, Jacobian.ROWS * n, 0);
    for (int k = 0; k < axes.length; k++) {
      Axis axis = axes[k];
      int frame = k * FRAME_SIZE;
      int column = axis.joint();
      double x = axis.multiplier() * baseToFrames[frame + Z_AXIS];
      double y = axis.multiplier() * baseToFrames[frame + Z_AXIS + 1];
      double z = axis.multiplier() * baseToFrames[frame + Z_AXIS + 2];
      if (axis.isRevolute()) {
        double leverX = baseToFrames[tip] - baseToFrames[frame + ORIGIN];
        double leverY = baseToFrames[tip + 1] - baseToFrames[frame + ORIGIN + 1];
        double leverZ = baseToFrames[tip + 2] - baseToFrames[frame + ORIGIN + 2];
        byRows[column] += y * leverZ - z * leverY;
        byRows[column + n] += z * leverX - x * leverZ;
        byRows[column + 2 * n] += x * leverY - y * leverX;
        column += 3 * n;
      }
      byRows[column] += x;
      byRows[column + n] += y;
      byRows[column + 2 * n] += z;
    }
  }
}
