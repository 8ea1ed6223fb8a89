package org.armspan.ik.auto;

import java.util.List;
import java.util.Optional;
import org.armspan.ik.Finds;
import org.armspan.ik.Installed;
import org.armspan.ik.PreparedSolver;
import org.armspan.ik.Settings;
import org.armspan.ik.Solver;
import org.armspan.ik.Support;
import org.armspan.kinematics.Chain;

/** The default solver: it hands the geometry to the installed ones, and searches what is left. */
final class AutoSolver implements Solver {
  private record Asked(Chain chain, Support support) {}

  private final List<Solver> solvers;

  /** A script asks about one arm again and again, and the solvers take long to analyse it. */
  private volatile Optional<Asked> last = Optional.empty();

  AutoSolver(List<Installed<Solver>> installed) {
    solvers = installed.stream().map(Installed::instance).toList();
  }

  @Override
  public Finds finds() {
    return solvers.stream().anyMatch(solver -> solver.finds() == Finds.ALL) ? Finds.ALL : Finds.ONE;
  }

  @Override
  public Support supports(Chain chain) {
    Asked asked =
        last.filter(known -> known.chain().equals(chain))
            .orElseGet(() -> new Asked(chain, bestFor(chain)));
    last = Optional.of(asked);
    return asked.support();
  }

  private Support bestFor(Chain chain) {
    SolverCapabilities complete = SolverCapabilities.complete(chain, solvers);
    SolverCapabilities offers =
        complete.isEmpty() ? SolverCapabilities.of(chain, solvers) : complete;
    return offers.isEmpty()
        ? new Support.No("no installed solver takes it")
        : offers.bestFirst().get(0).support();
  }

  @Override
  public PreparedSolver prepare(Chain chain, Settings settings) {
    return new ChainSolver(chain, solvers);
  }
}
