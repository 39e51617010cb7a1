package org.incknap.engine;

import java.util.List;
import java.util.Optional;
import org.incknap.engine.anytime.AnytimeSolver;
import org.incknap.engine.baseline.BestPeriodSolver;
import org.incknap.engine.baseline.FlexibleSolver;
import org.incknap.engine.baseline.GreedySolver;
import org.incknap.engine.baseline.PrefixRoundingSolver;
import org.incknap.engine.baseline.RigidSolver;
import org.incknap.engine.baseline.TwoPeriodSolver;
import org.incknap.engine.mip.MipSolver;
import org.incknap.engine.ptas.PtasSolver;
import org.incknap.engine.run.Algorithm;
import org.incknap.engine.submodular.SubmodularSolvers;

/** The registry of built-in solvers. */
public final class Algorithms {
  /** In the order in which they are listed. */
  public static final List<Algorithm> ALL =
      List.of(
          AnytimeSolver.AUTO,
          AnytimeSolver.EXACT,
          new PtasSolver(),
          new GreedySolver(),
          SubmodularSolvers.LAZY_GREEDY,
          SubmodularSolvers.LOCAL_SEARCH,
          new PrefixRoundingSolver(),
          new BestPeriodSolver(),
          new TwoPeriodSolver(),
          new RigidSolver(),
          new FlexibleSolver(),
          MipSolver.SCIP,
          MipSolver.CP_SAT,
          MipSolver.HIGHS);

  private Algorithms() {}

  /** The built-in solver of this name; empty for a plug-in's. */
  public static Optional<Algorithm> named(String name) {
    return ALL.stream().filter(algorithm -> algorithm.name().equals(name)).findFirst();
  }
}
