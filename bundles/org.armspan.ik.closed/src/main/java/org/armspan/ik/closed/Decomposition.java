package org.armspan.ik.closed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.armspan.kinematics.Chain;
import org.armspan.kinematics.JointValues;
import org.armspan.kinematics.Pose;

/** One way to split a chain into subproblems. */
final class Decomposition implements Proposer {
  /** Less deviation than this is the rounding of a file's numbers, such as 1.570796327 for π/2. */
  static final double EXACT = 1e-8;

  /** How many times as much as the goal or a link the equations can change. */
  static final double LEVER = 10;

  /** The further an arm is from special, the more of its poses need a search. */
  private static final double COST_PER_DEVIATION = 5e4;

  private final JointCoupling gearing;
  private final AxisGroup group;
  private final Thresholds margins = new Thresholds();
  private final SlotLoop loop;
  private final boolean direct;
  private final JointValues[] solutions = new JointValues[16];
  private int count;
  private List<Proposal> proposals = List.of();
  private boolean needsQuartic;

  /** Takes the size of the arm as a {@link SlotLoop} does. */
  Decomposition(Chain chain, JointCoupling gearing, AxisGroup group, double size) {
    this.gearing = gearing;
    this.group = group;
    loop = new SlotLoop(gearing.axes(), chain.home(), group, size, margins, this::take);
    direct = gearing.isDirect() && loop.hasOnlyTrueRoots();
  }

  @Override
  public Optional<List<JointValues>> solveQuickly(Pose goal, double tolerance) {
    if (!direct || group.deviation() * LEVER > tolerance) {
      return Optional.empty();
    }
    count = 0;
    margins.strict();
    loop.solve(goal);
    boolean sure =
        margins.areRootsExact(tolerance)
            && margins.keepsMisses(LEVER * tolerance)
            && margins.neglected() * LEVER < tolerance;
    return sure ? Optional.of(found()) : Optional.empty();
  }

  /** The usual counts spare a copy of the array. */
  private List<JointValues> found() {
    JointValues[] s = solutions;
    return switch (count) {
      case 4 -> List.of(s[0], s[1], s[2], s[3]);
      case 8 -> List.of(s[0], s[1], s[2], s[3], s[4], s[5], s[6], s[7]);
      default -> List.of(Arrays.copyOf(s, count));
    };
  }

  @Override
  public List<Proposal> propose(Pose goal, double free, double[] freeValues) {
    proposals = new ArrayList<>();
    margins.lenient(free, gearing.amountsAt(freeValues));
    loop.solve(goal);
    needsQuartic |= margins.metQuartic();
    return proposals;
  }

  private void take() {
    if (margins.isLenient()) {
      OptionalInt family = loop.family();
      gearing.postures(loop.amounts(), posture -> proposals.add(new Proposal(posture, family)));
    } else {
      solutions[count++] = JointValues.of(loop.amounts());
    }
  }

  /** Whether a joint moves an axis outside the group. */
  boolean positions(int joint) {
    for (int axis = 0; axis < gearing.axes().size(); axis++) {
      boolean inGroup = axis >= group.first() && axis < group.first() + group.count();
      if (!inGroup && gearing.moves(joint, axis)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public double deviation() {
    return group.deviation();
  }

  @Override
  public boolean wasComplete() {
    double deviation = group.deviation() + margins.neglected();
    return deviation < EXACT || margins.withstands(LEVER * deviation);
  }

  @Override
  public double cost() {
    double algebra = needsQuartic ? 1 : 0.5;
    double polishing = 10 + COST_PER_DEVIATION * group.deviation();
    return algebra + (direct ? 0 : 2) + (group.deviation() < EXACT ? 0 : polishing);
  }
}
