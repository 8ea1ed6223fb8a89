package org.armspan.ik.dialytic;

import java.util.List;
import java.util.function.Function;
import org.armspan.ik.Finds;
import org.armspan.ik.Goal;
import org.armspan.ik.PreparedSolver;
import org.armspan.ik.Setting;
import org.armspan.ik.Settings;
import org.armspan.ik.Solver;
import org.armspan.ik.Support;
import org.armspan.kinematics.Axis;
import org.armspan.kinematics.Chain;
import org.armspan.kinematics.Range;

/**
 * Every solution of a chain of six joints, by dialytic elimination and eigenvalues. Of seven
 * joints, one is sampled (Xie, Sun, Chen, Wang and Wang, "A Novel Solution to the Inverse
 * Kinematics Problem of General 7R Robots", IEEE Access, 2022).
 */
public final class DialyticSolver implements Solver {
  private enum Form {
    IMPROVED,
    PAPER
  }

  private static final Setting<Form> FORM =
      Setting.choice(
              "form",
              "the paper's form has one fixed elimination, polishes nothing, and stops sampling at"
                  + " the first solution, allowed or not",
              List.of(Form.values()))
          .orElse("improved");

  private static final Setting<Integer> FREE_JOINT =
      Setting.integer(
              "free-joint", "which of seven joints is sampled; 0 lets the solver choose", 0, 7)
          .orElse("0");

  private static final Setting<Double> FIRST_VALUE =
      Setting.angle("first-value", "where the sampling begins", new Range(-360, 360)).orElse("0");

  private static final Setting<Double> STEP =
      Setting.angle("step", "between two values of the sampled joint", new Range(0.1, 180))
          .orElse("5");

  private static final Setting<Integer> VALUES =
      Setting.integer("values", "how many samples with an allowed solution are pooled", 1, 3600)
          .orElse("1");

  /** With more, every elimination degenerates. */
  private static final int MOST_SLIDES = 1;

  /** In runs of forward kinematics for each of a pose's 8 or so solutions. */
  private static final double COST = 40;

  /** A few samples are needed for a solution within the limits. */
  private static final double COST_OF_SWEEP = 800;

  @Override
  public Finds finds() {
    return Finds.ALL;
  }

  @Override
  public Support supports(Chain chain) {
    int size = chain.size();
    if (size != ClosureLoop.JOINTS && size != ClosureLoop.JOINTS + 1) {
      return new Support.No("it needs six or seven free joints, and this chain has " + size);
    }
    List<Axis> axes = chain.axes();
    for (int k = 0; k < axes.size(); k++) {
      if (axes.get(k).joint() != k || Math.abs(axes.get(k).multiplier()) != 1) {
        String name = chain.joints().get(axes.get(k).joint()).name();
        return new Support.No(
            "it needs one axis for each joint, and " + name + " drives an axis that mimics it");
      }
    }
    long slides = axes.stream().filter(axis -> !axis.isRevolute()).count();
    if (slides > MOST_SLIDES) {
      return new Support.No("it takes at most one sliding joint, and this chain has " + slides);
    }
    if (size == ClosureLoop.JOINTS) {
      return new Support.Yes(JacobianRank.hasFullRank(chain) ? Finds.ALL : Finds.ONE, COST);
    }
    return JacobianRank.freeJoints(chain).isEmpty()
        ? new Support.No("no six of its seven joints can move the tip in all six ways")
        : new Support.Yes(Finds.ONE, COST_OF_SWEEP);
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(FORM, FREE_JOINT, FIRST_VALUE, STEP, VALUES);
  }

  @Override
  public PreparedSolver prepare(Chain chain, Settings settings) {
    boolean asInPaper = settings.get(FORM) == Form.PAPER;
    Sampling sampling =
        new Sampling(
            settings.get(FREE_JOINT),
            settings.get(FIRST_VALUE),
            settings.get(STEP),
            settings.get(VALUES),
            asInPaper);
    Elimination scratch = new Elimination();
    Function<Chain, PoseSolver> preparing =
        six -> asInPaper ? new PaperElimination(six) : new SixJoints(six, scratch);
    if (chain.size() > ClosureLoop.JOINTS) {
      return new RedundancyScan(chain, sampling, preparing);
    }
    PoseSolver poses = preparing.apply(chain);
    RedundancyScan otherGoals = new RedundancyScan(chain, sampling, same -> poses);
    return request ->
        request.goal() instanceof Goal.FullPose full
            ? poses.solve(full.pose(), request)
            : otherGoals.solve(request);
  }
}
