package org.incknap.engine.anytime;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.LongStream;
import org.incknap.generate.Families;
import org.incknap.generate.Recipe;
import org.incknap.model.Instance;
import org.incknap.model.Limits;
import org.incknap.model.Solution;
import org.incknap.solve.IncKnap;
import org.incknap.solve.Options;
import org.incknap.testing.BruteForce;
import org.incknap.testing.SmallInstances;
import org.junit.jupiter.api.Test;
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

  @ParameterizedTest
  @ValueSource(strings = {"uncorrelated", "weak", "strong", "classes"})
  void everyStopOnTheWayBracketsTheOptimum(String family) {
    for (long seed = 1; seed <= 5; seed++) {
      Instance instance = Families.generate(Recipe.of(family, 36, 6, seed));
      Solution proved = solve(instance, "exact", 2_000_000_000);
      assertThat(proved.isOptimal()).isTrue();
      for (long work = 1; work < proved.effort().work(); work = 2 * work + 1) {
        Solution stopped = solve(instance, "auto", work);
        assertThat(proved.value()).isBetween(stopped.value(), stopped.bound());
      }
    }
  }

  @Test
  void aSingleProfitClassNeedsNoSearch() {
    long[] weights = new Random(1).longs(5000, 1, 1_000_000).toArray();
    long[] profits = new long[weights.length];
    Arrays.fill(profits, 7);
    long[] capacities = LongStream.rangeClosed(1, 100).map(t -> t * 10_000_019).toArray();
    Instance instance =
        Instance.builder().profits(profits).weights(weights).capacities(capacities).build();
    assertThat(solve(instance, "auto", 0).isOptimal()).isTrue();
  }

  @Test
  void manyClosePeriodsDoNotKeepGreedysPoorPlan() {
    Instance instance = Families.generate(Recipe.of("weak", 20_000, 20_000, 1));
    assertThat(solve(instance, "greedy", 0).gap()).isGreaterThan(0.01);
    assertThat(solve(instance, "auto", 1_000_000).gap()).isLessThan(0.001);
  }
}
