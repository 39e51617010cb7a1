package org.incknap.solve;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.Collectors;
import org.incknap.engine.Algorithms;

/** The solvers known by name: the built-in ones, then those found by {@link ServiceLoader}. */
public final class Solvers {
  private static final List<Solver> BUILT_IN =
      Algorithms.ALL.stream().<Solver>map(BuiltInSolver::new).toList();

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
