package org.incknap.solve;

import java.util.Map;
import java.util.Optional;
import org.incknap.model.Instance;

/**
 * An algorithm for the incremental knapsack problem. Implementations keep no state between runs.
 * One listed in {@code META-INF/services/org.incknap.solve.Solver} joins the built-in ones.
 */
public interface Solver {
  /** The name used in {@code --solver} and in suites. */
  String name();

  /** One line for people: what is guaranteed, and under which assumptions. */
  String guarantee();

  /**
   * Offers plans and proven bounds to {@code search} until done or told to stop.
   *
   * @param instance modular, unless this solver {@link #acceptsSubmodular accepts more}
   */
  void solve(Instance instance, Search search);

  /** Whether it also solves instances like this one, which cannot be reduced to a modular one. */
  default boolean acceptsSubmodular(Instance instance) {
    return false;
  }

  /**
   * Whether it also solves instances like this one, which {@linkplain Instance#hasConditions has
   * conditions}. Items that are merely excluded are removed for any solver.
   */
  default boolean acceptsConditions(Instance instance) {
    return false;
  }

  /**
   * Whether it also solves instances like this one, which {@linkplain Instance#hasResources has
   * resources}. It must accept conditions too.
   */
  default boolean acceptsResources(Instance instance) {
    return false;
  }

  /** Why it cannot run on this instance or this machine, if it cannot. */
  default Optional<String> refusal(Instance instance) {
    return Optional.empty();
  }

  /** Its parameters and their defaults. */
  default Map<String, String> parameters() {
    return Map.of();
  }

  /** The share of the optimum it guarantees here if no limit stops it; 0 if none. */
  default double ratio(Instance instance, Options options) {
    return 0;
  }
}
