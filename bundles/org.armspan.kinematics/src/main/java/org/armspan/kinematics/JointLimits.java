package org.armspan.kinematics;

import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;

/** The travel of a chain's joints, with the knowledge of which may gain or lose whole turns. */
public final class JointLimits {
  /** In metres: how far random postures take a sliding joint that has no end. */
  private static final double ENDLESS_STROKE = 1;

  /** A coupled limit that this many draws do not meet is left unmet. */
  private static final int MOST_DRAWS = 1000;

  private final Range[] ranges;
  private final List<CoupledLimit> coupled;
  private final boolean[] repeats;

  private JointLimits(Chain chain, List<Range> ranges, List<CoupledLimit> coupled) {
    this.coupled = coupled;
    this.ranges = ranges.toArray(new Range[0]);
    repeats = new boolean[chain.size()];
    for (int joint = 0; joint < repeats.length; joint++) {
      repeats[joint] = chain.repeatsEachTurn(joint);
    }
  }

  /** The limits that a chain has. */
  public static JointLimits of(Chain chain) {
    return new JointLimits(chain, chain.ranges(), chain.coupledLimits());
  }

  /** No limits on any joint of a chain. */
  public static JointLimits none(Chain chain) {
    return new JointLimits(chain, Collections.nCopies(chain.size(), Range.UNLIMITED), List.of());
  }

  public int size() {
    return ranges.length;
  }

  public Range range(int joint) {
    return ranges[joint];
  }

  /** The limits on sums of joints. */
  public List<CoupledLimit> coupled() {
    return coupled;
  }

  /** How far a posture is past the {@link #coupled} limits, with its turns as they are. */
  public double coupledExcess(JointValues posture) {
    double sum = 0;
    for (int i = 0; i < coupled.size(); i++) {
      sum += coupled.get(i).excess(posture);
    }
    return sum;
  }

  /** As {@link Chain#repeatsEachTurn}. */
  public boolean repeatsEachTurn(int joint) {
    return repeats[joint];
  }

  /** Whether some posture of the chain is ruled out, whatever turns are added. */
  public boolean restricts() {
    for (int joint = 0; joint < ranges.length; joint++) {
      Range range = ranges[joint];
      if (repeats[joint] ? range.width() < Turns.ONE : !range.equals(Range.UNLIMITED)) {
        return true;
      }
    }
    return !coupled.isEmpty();
  }

  /**
   * A joint's value, give or take whole turns: within its range and nearest to another value, or
   * else as little outside the range as can be.
   */
  public double turnInto(int joint, double value, double near) {
    if (!repeats[joint]) {
      return value;
    }
    Range range = ranges[joint];
    double turned = Turns.nearest(value, range.clamp(near));
    if (range.contains(turned)) {
      return turned;
    }
    double other = turned + (turned < range.lower() ? Turns.ONE : -Turns.ONE);
    return range.excess(other) < range.excess(turned) ? other : turned;
  }

  /** Each joint {@link #turnInto(int, double, double) turned into} its range. */
  public JointValues turnInto(JointValues posture, JointValues near) {
    double[] turned = new double[ranges.length];
    for (int joint = 0; joint < turned.length; joint++) {
      turned[joint] = turnInto(joint, posture.get(joint), near.get(joint));
    }
    return JointValues.of(turned);
  }

  /** How far a posture is past the limits once whole turns are added: the sum over its joints. */
  public double excess(JointValues posture) {
    double sum = 0;
    for (int joint = 0; joint < ranges.length; joint++) {
      double value = posture.get(joint);
      Range range = ranges[joint];
      sum += range.contains(value) ? 0 : range.excess(turnInto(joint, value, value));
    }
    return coupled.isEmpty() ? sum : sum + coupledExcess(turnInto(posture, posture));
  }

  /** The largest difference between two postures in any joint; whole turns do not count. */
  public double gap(JointValues first, JointValues second) {
    double largest = 0;
    for (int joint = 0; joint < ranges.length; joint++) {
      double difference = first.get(joint) - second.get(joint);
      largest =
          Math.max(largest, Math.abs(repeats[joint] ? Turns.nearest(difference, 0) : difference));
    }
    return largest;
  }

  /** A posture drawn evenly from within the limits. A joint without end gives one turn. */
  public JointValues random(RandomGenerator random) {
    JointValues posture = JointValues.of(size(), joint -> random(joint, random));
    for (int i = 0; i < MOST_DRAWS && coupledExcess(posture) > 0; i++) {
      posture = JointValues.of(size(), joint -> random(joint, random));
    }
    return posture;
  }

  private double random(int joint, RandomGenerator random) {
    Range range = ranges[joint];
    if (range.isBounded()) {
      return range.lower() + range.width() * random.nextDouble();
    }
    double span = 2 * (repeats[joint] ? Math.PI : ENDLESS_STROKE);
    double lower = Math.min(range.clamp(-span / 2), range.upper() - span);
    return lower + span * random.nextDouble();
  }
}
