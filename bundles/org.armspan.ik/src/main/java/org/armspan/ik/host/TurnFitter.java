package org.armspan.ik.host;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import org.armspan.kinematics.JointLimits;
import org.armspan.kinematics.JointValues;
import org.armspan.kinematics.Range;
import org.armspan.kinematics.Turns;

/** Gives a solver's raw values the whole turns that the limits and the user want. */
final class TurnFitter {
  /** In radians or metres: a value this far past a limit is taken to be on it. */
  static final double ROUNDING = 1e-9;

  /** A joint with more turns than this, such as one with ±10⁶°, is treated as endless. */
  private static final int MOST_TURNS = 10;

  /** A listing of more turns of one posture than this would help nobody. */
  private static final int MOST_VARIANTS = 4096;

  private TurnFitter() {}

  /** The turn of each free joint that is asked for, or else is in range and nearest the start. */
  static JointValues nearest(ConfiguredChain arm, JointValues raw) {
    double[] values = new double[raw.size()];
    for (int joint = 0; joint < values.length; joint++) {
      values[joint] = nearest(arm, joint, raw.get(joint));
    }
    JointValues fitted = JointValues.of(values);
    if (arm.limits().coupledExcess(fitted) <= ROUNDING) {
      return fitted;
    }
    return Collections.min(
        turnsInRange(arm, fitted), Comparator.comparingDouble(arm.limits()::coupledExcess));
  }

  private static double nearest(ConfiguredChain arm, int joint, double raw) {
    JointLimits limits = arm.limits();
    if (!limits.repeatsEachTurn(joint)) {
      return snapped(limits.range(joint), raw);
    }
    OptionalInt turns = askedTurns(arm, joint);
    if (turns.isPresent() || arm.options().ignoresLimits()) {
      return snapped(limits.range(joint), Turns.wrap(raw) + Turns.ONE * turns.orElse(0));
    }
    // A label without turns means none, where the limits leave the choice.
    double near = arm.wanted().isPresent() ? Turns.wrap(raw) : arm.start().get(joint);
    double turned = Turns.nearest(raw, near);
    if (limits.range(joint).contains(turned)) {
      return turned;
    }
    double value = snapped(limits.range(joint), turned);
    return limits.range(joint).contains(value)
        ? value
        : snapped(limits.range(joint), limits.turnInto(joint, raw, near));
  }

  /** A posture within the limits, and then each other that differs from it by whole turns. */
  static List<JointValues> everyTurn(ConfiguredChain arm, JointValues fitted) {
    List<JointValues> variants = turnsInRange(arm, fitted);
    variants.removeIf(each -> each != fitted && arm.limits().coupledExcess(each) > ROUNDING);
    return variants;
  }

  private static List<JointValues> turnsInRange(ConfiguredChain arm, JointValues fitted) {
    List<JointValues> variants = new ArrayList<>(List.of(fitted));
    for (int joint = 0; joint < fitted.size(); joint++) {
      Range range = arm.limits().range(joint);
      if (!arm.limits().repeatsEachTurn(joint)
          || range.width() > MOST_TURNS * Turns.ONE
          || askedTurns(arm, joint).isPresent()) {
        continue;
      }
      List<JointValues> before = List.copyOf(variants);
      for (int turns = -MOST_TURNS; turns <= MOST_TURNS; turns++) {
        double value = snapped(range, fitted.get(joint) + turns * Turns.ONE);
        if (turns != 0 && range.contains(value) && variants.size() < MOST_VARIANTS) {
          for (JointValues variant : before) {
            variants.add(variant.with(joint, value));
          }
        }
      }
    }
    return variants;
  }

  /** The sum over the limits, for the turns as they are. */
  static double excess(JointLimits limits, JointValues posture) {
    double coupled = limits.coupledExcess(posture);
    double sum = coupled > ROUNDING ? coupled : 0;
    for (int joint = 0; joint < posture.size(); joint++) {
      sum += limits.range(joint).excess(posture.get(joint));
    }
    return sum;
  }

  static JointValues clamped(JointLimits limits, JointValues posture) {
    return JointValues.of(posture.size(), joint -> limits.range(joint).clamp(posture.get(joint)));
  }

  private static OptionalInt askedTurns(ConfiguredChain arm, int joint) {
    return arm.wanted().isEmpty()
        ? OptionalInt.empty()
        : arm.wanted().get().turnsOf(arm.wholeIndex(joint));
  }

  private static double snapped(Range range, double value) {
    return range.excess(value) <= ROUNDING ? range.clamp(value) : value;
  }
}
