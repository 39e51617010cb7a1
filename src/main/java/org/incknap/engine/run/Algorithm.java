package org.incknap.engine.run;

import java.util.Map;
import java.util.Optional;
import org.incknap.model.Instance;

/**
 * A built-in solver. The methods that the public {@code Solver} has too mean what they do there.
 */
public interface Algorithm {
  String name();

  String guarantee();

  void solve(Instance instance, Run run);

  default boolean acceptsSubmodular(Instance instance) {
    return false;
  }

  default boolean acceptsConditions(Instance instance) {
    return false;
  }

  default boolean acceptsResources(Instance instance) {
    return false;
  }

  default Optional<String> refusal(Instance instance) {
    return Optional.empty();
  }

  default Map<String, String> parameters() {
    return Map.of();
  }

  /** Throws IllegalArgumentException if the parameter cannot have this value. */
  default void check(String parameter, String value) {}

  default double ratio(Instance instance, Settings settings) {
    return 0;
  }

  /** Whether it is a portfolio, whose methods have names of their own. */
  default boolean hasMethods() {
    return false;
  }

  /** Whether it is another project's solver, which is here to be compared with. */
  default boolean isPeer() {
    return false;
  }

  /** Whether it builds one plan and ends, instead of searching until a limit stops it. */
  default boolean isConstructive() {
    return false;
  }
}
