package org.incknap.solve;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.Collectors;
import org.incknap.solve.anytime.AnytimeSolver;
import org.incknap.solve.baseline.BestPeriodSolver;
import org.incknap.solve.baseline.FlexibleSolver;
import org.incknap.solve.baseline.GreedySolver;
import org.incknap.solve.baseline.PrefixRoundingSolver;
import org.incknap.solve.baseline.RigidSolver;
import org.incknap.solve.baseline.TwoPeriodSolver;
import org.incknap.solve.mip.MipSolver;
import org.incknap.solve.ptas.PtasSolver;
import org.incknap.solve.submodular.SubmodularSolvers;

/** The solvers known by name: the built-in ones, then those found by {@link ServiceLoader}. */
public final class Solvers {
  private static final List<Solver> BUILT_IN =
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

  private Solvers() {}

  /** Every known solver. Plug-ins are looked up through the thread's context class loader. */
  public static List<Solver> all() {
    Map<String, Solver> byName = new LinkedHashMap<>();
    BUILT_IN.forEach(solver -> byName.put(solver.name(), solver));
    for (Solver plugIn : ServiceLoader.load(Solver.class)) {
      if (byName.putIfAbsent(plugIn.name(), plugIn) != null) {
        throw new IllegalArgumentException(
            plugIn.getClass().getName()
                + " uses the solver name '"
                + plugIn.name()
                + "', which is taken");
      }
    }
    return List.copyOf(byName.values());
  }

  /** The solver of this name. */
  public static Solver named(String name) {
    // Built-in first: scanning the class path can take longer than a small solve.
    return find(BUILT_IN, name)
        .or(() -> find(all(), name))
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "unknown solver '"
                        + name
                        + "'; choose from "
                        + all().stream().map(Solver::name).collect(Collectors.joining(", "))));
  }

  private static Optional<Solver> find(List<Solver> solvers, String name) {
    return solvers.stream().filter(solver -> solver.name().equals(name)).findFirst();
  }
}
