package org.armspan.ik.closed;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.armspan.kinematics.Axis;
import org.armspan.kinematics.Chain;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Range;
import org.armspan.kinematics.Rotation;
import org.armspan.kinematics.Turns;
import org.armspan.kinematics.Vector3;

/**
 * A chain's axes as if each moved on its own, and the way back from their amounts to the joints.
 * Neighbours on one line, as a parallelogram's mimic joints make them, count as one axis.
 */
final class JointCoupling {
  /** In radians and metres: axes this near to one line are one. */
  private static final double COAXIAL = 1e-7;

  /**
   * One joint's value follows from one axis, once the joints before it are known.
   *
   * @param period how far the joint moves for a turn of the axis
   * @param turns how many of those cover its range, about the middle; none for a slide
   */
  private record Step(int axis, int joint, double period, int turns, double middle) {}

  private final Chain chain;
  private final List<Axis> axes = new ArrayList<>();

  /** By axis, how far each joint moves it. */
  private final List<double[]> factors = new ArrayList<>();

  private final List<Step> steps = new ArrayList<>();

  /** Takes the axes of a chain that pass a test. */
  JointCoupling(Chain chain, Predicate<Axis> counts) {
    this.chain = chain;
    for (Axis axis : withParallelogramsSlid(chain.axes()).stream().filter(counts).toList()) {
      if (axes.isEmpty() || !areOnOneLine(axes.get(axes.size() - 1), axis)) {
        axes.add(axis);
        factors.add(new double[chain.size()]);
      }
      double sense = Math.signum(axes.get(axes.size() - 1).direction().dot(axis.direction()));
      factors.get(axes.size() - 1)[axis.joint()] += sense * axis.multiplier();
    }
    for (int round = 0; round < chain.size(); round++) {
      for (int axis = 0; axis < axes.size(); axis++) {
        int[] unknown = unknownJoints(factors.get(axis));
        if (unknown.length == 1) {
          steps.add(step(axis, unknown[0]));
        }
      }
    }
  }

  /**
   * Two parallel axes that turn against each other only shift what they carry, and by as much
   * wherever the pair lies. So it is slid until its second axis is on a parallel one that follows.
   */
  private static List<Axis> withParallelogramsSlid(List<Axis> given) {
    List<Axis> axes = new ArrayList<>(given);
    for (int k = 2; k < axes.size(); k++) {
      Axis first = axes.get(k - 2);
      Axis second = axes.get(k - 1);
      Axis next = axes.get(k);
      boolean onLine = k > 2 && areOnOneLine(axes.get(k - 3), first) || areOnOneLine(second, next);
      if (!onLine
          && turnAgainstEachOther(first, second)
          && next.isRevolute()
          && next.isParallelTo(second, COAXIAL)) {
        Pose shift = new Pose(next.point().minus(second.point()), Rotation.IDENTITY);
        axes.set(k - 2, first.movedBy(shift));
        axes.set(k - 1, second.movedBy(shift));
      }
    }
    return axes;
  }

  private static boolean turnAgainstEachOther(Axis first, Axis second) {
    Vector3 sum =
        first
            .direction()
            .times(first.multiplier())
            .plus(second.direction().times(second.multiplier()));
    return first.isRevolute()
        && second.isRevolute()
        && first.joint() == second.joint()
        && sum.length() < COAXIAL;
  }

  private static boolean areOnOneLine(Axis first, Axis second) {
    return first.type() == second.type()
        && first.isParallelTo(second, COAXIAL)
        && (!first.isRevolute() || first.distanceTo(second.point()) < COAXIAL);
  }

  private Step step(int axis, int joint) {
    double period = Turns.ONE / Math.abs(factors.get(axis)[joint]);
    Range range = chain.joints().get(joint).range();
    double span = chain.repeatsEachTurn(joint) || !range.isBounded() ? Turns.ONE : range.width();
    int turns = axes.get(axis).isRevolute() ? (int) Math.max(1, Math.ceil(span / period)) : 0;
    return new Step(axis, joint, period, turns, range.middle());
  }

  private int[] unknownJoints(double[] row) {
    return IntStream.range(0, row.length)
        .filter(joint -> row[joint] != 0 && steps.stream().noneMatch(step -> step.joint == joint))
        .toArray();
  }

  List<Axis> axes() {
    return axes;
  }

  /** Whether the axes' amounts are the joints' values. */
  boolean isDirect() {
    return axes.size() == chain.size()
        && chain.axes().size() == chain.size()
        && IntStream.range(0, axes.size()).allMatch(k -> factors.get(k)[k] == 1);
  }

  boolean moves(int joint, int axis) {
    return factors.get(axis)[joint] != 0;
  }

  double[] amountsAt(double[] posture) {
    double[] amounts = new double[factors.size()];
    for (int axis = 0; axis < amounts.length; axis++) {
      amounts[axis] = sum(factors.get(axis), posture);
    }
    return amounts;
  }

  /** Gives each posture that moves the axes so, up to whole turns. Joints left over are zero. */
  void postures(double[] amounts, Consumer<double[]> taker) {
    follow(0, amounts, new double[chain.size()], taker);
  }

  private void follow(int index, double[] amounts, double[] known, Consumer<double[]> taker) {
    if (index == steps.size()) {
      taker.accept(known);
      return;
    }
    Step step = steps.get(index);
    double[] row = factors.get(step.axis);
    double value = (amounts[step.axis] - sum(row, known)) / row[step.joint];
    double period = step.period;
    if (step.turns > 0) {
      value += period * Math.ceil((step.middle - value) / period - step.turns / 2.0);
    }
    for (int turn = 0; turn < Math.max(1, step.turns); turn++) {
      double[] more = step.turns > 1 ? known.clone() : known;
      more[step.joint] = value + turn * period;
      follow(index + 1, amounts, more, taker);
    }
  }

  private static double sum(double[] row, double[] posture) {
    double sum = 0;
    for (int joint = 0; joint < row.length; joint++) {
      sum += row[joint] * posture[joint];
    }
    return sum;
  }
}
