package org.incknap.solve.anytime;

import static org.assertj.core.api.Assertions.assertThat;

import org.incknap.model.Instance;
import org.incknap.model.Limits;
import org.incknap.model.Solution;
import org.incknap.solve.IncKnap;
import org.incknap.solve.Options;
import org.incknap.testing.BruteForce;
import org.incknap.testing.SmallInstances;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AnytimeSolverTest {
  private static Solution solve(Instance instance, String solver, long work) {
    return IncKnap.solve(
        instance, Options.DEFAULT.withSolver(solver).withLimits(Limits.DEFAULT.withWork(work)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "exact"})
  void provesTheBruteForceOptimum(String solver) {
    for (long seed = 0; seed < 3000; seed++) {
      Instance instance = SmallInstances.modular(seed, 13, 8);
      long optimum = BruteForce.optimum(instance);
      Solution solution = solve(instance, solver, 1_000_000_000);
      assertThat(solution.value()).as("seed %d", seed).isEqualTo(optimum);
      assertThat(solution.bound()).as("seed %d", seed).isEqualTo(optimum);
    }
  }
}
