package org.armspan.ik.closed;

import java.util.Comparator;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.armspan.ik.support.ArmSize;
import org.armspan.kinematics.Chain;
import org.armspan.kinematics.JointLimits;
import org.armspan.kinematics.JointValues;

/** Recognises from a chain's axes how it can be solved. */
final class Structure {
  private static final int TRIALS = 6;

  /** Once could be chance. */
  private static final int ENOUGH_FINDS = 2;

  /** In radians or metres: a proposal this near to a posture leads to it. */
  private static final double NEAR = 0.2;

  private Structure() {}

  /** The way for a chain that has no redundant joint. */
  static Optional<Proposer> of(Chain chain) {
    return byGroup(chain, group -> true)
        .<Proposer>map(split -> split)
        .or(() -> SlidesLast.of(chain).filter(each -> findsKnownPostures(each, chain)))
        .or(() -> MimicJointScan.of(chain));
  }

  /** The most exact split at a {@link AxisGroup}, and of those the quickest. */
  static Optional<Decomposition> byGroup(Chain chain, Predicate<AxisGroup> suits) {
    double size = ArmSize.of(chain);
    JointCoupling gearing = new JointCoupling(chain, axis -> true);
    return AxisGroup.among(gearing.axes(), size).stream()
        .filter(suits)
        .map(group -> new Decomposition(chain, gearing, group, size))
        .filter(each -> findsKnownPostures(each, chain))
        .min(
            Comparator.<Decomposition>comparingDouble(
                    each -> Math.max(Decomposition.EXACT, each.deviation()))
                .thenComparingDouble(Proposer::cost));
  }

  /** A split that leaves a joint undetermined at ordinary postures is of no use. */
  private static boolean findsKnownPostures(Proposer proposer, Chain chain) {
    JointLimits limits = JointLimits.of(chain);
    SplittableRandom random = new SplittableRandom(1);
    double free = Decomposition.EXACT + proposer.deviation();
    int found = 0;
    for (int trial = 0; trial < TRIALS && found < ENOUGH_FINDS; trial++) {
      JointValues known = limits.random(random);
      if (proposer.propose(chain.forward(known), free, new double[chain.size()]).stream()
          .filter(each -> each.family().isEmpty())
          .anyMatch(each -> limits.gap(JointValues.of(each.posture()), known) < NEAR)) {
        found++;
      }
    }
    return found == ENOUGH_FINDS;
  }
}
