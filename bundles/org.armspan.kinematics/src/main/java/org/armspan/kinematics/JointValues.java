package org.armspan.kinematics;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** One value for each joint of a chain, from base to tip, in radians or metres. Immutable. */
public final class JointValues {
  private final double[] values;

  private JointValues(double[] values) {
    this.values = values;
  }

  public static JointValues of(double... values) {
    // Solvers make millions of six, and a copy of a known length needs no call.
    return new JointValues(
        values.length == 6
            ? new double[] {values[0], values[1], values[2], values[3], values[4], values[5]}
            : values.clone());
  }

  /** The values that a function gives for the indices from 0 to {@code size - 1}. */
  public static JointValues of(int size, IntToDoubleFunction valueAt) {
    double[] values = new double[size];
    for (int joint = 0; joint < size; joint++) {
      values[joint] = valueAt.applyAsDouble(joint);
    }
    return new JointValues(values);
  }

  public int size() {
    return values.length;
  }

  /** The value of a joint, counted from 0. */
  public double get(int joint) {
    return values[joint];
  }

  /** A copy with one value changed. */
  public JointValues with(int joint, double value) {
    double[] changed = values.clone();
    changed[joint] = value;
    return new JointValues(changed);
  }

  /** The length of the straight way to another posture; a metre counts as a radian. */
  public double distanceTo(JointValues other) {
    double squares = 0;
    for (int joint = 0; joint < values.length; joint++) {
      squares += (values[joint] - other.values[joint]) * (values[joint] - other.values[joint]);
    }
    return Math.sqrt(squares);
  }

  public double[] toArray() {
    return values.clone();
  }

  public boolean isFinite() {
    for (double value : values) {
      if (!Double.isFinite(value)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof JointValues that && Arrays.equals(values, that.values);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    return Arrays.toString(values);
  }
}
