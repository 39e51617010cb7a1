package org.incknap.engine.modular.dp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.engine.problem.WorkBudget;
import org.incknap.engine.run.WorkMeter;
import org.incknap.model.Instance;
import org.incknap.testing.BruteForce;
import org.incknap.testing.Scripted;
import org.incknap.testing.SmallInstances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The heuristics find most small optima by themselves, which would hide a proof that cuts too much.
 * So here the DP must find the optimum unaided.
 */
class ItemDpTest {
  private static ModularProblem problem(long seed) {
    return ModularProblem.of(SmallInstances.modular(seed, 12, 6));
  }

  private static long optimum(ModularProblem problem, int first, int end) {
    return BruteForce.optimum(
        Instance.builder()
            .profits(problem.profit)
            .weights(problem.weight)
            .capacities(Arrays.copyOfRange(problem.capacity, first, end))
            .deltas(Arrays.copyOfRange(problem.delta, first, end))
            .build());
  }

  /** Blocks in which a random choice of the smaller ones have their true optimum as bound. */
  private static Blocks informed(ModularProblem problem, long seed) {
    Random random = new Random(seed);
    Blocks blocks = new Blocks(problem);
    for (int end = 1; end <= problem.periods; end++) {
      for (int first = end - 1; first >= 0; first--) {
        if (end - first < problem.periods && random.nextInt(3) == 0) {
          blocks.get(first, end).tighten(optimum(problem, first, end));
        }
      }
    }
    return blocks;
  }

  private static ItemDp run(
      ModularProblem problem, Blocks blocks, long target, int width, WorkMeter meter) {
    WorkBudget budget = new WorkBudget(meter, Long.MAX_VALUE / 2);
    ReducedCostFixing core =
        new ReducedCostFixing(problem, blocks, blocks.get(0, problem.periods), target, budget);
    ItemDp dp = new ItemDp(core, blocks, width, budget);
    dp.run();
    return dp;
  }

  @ParameterizedTest
  @ValueSource(longs = {1_000_000, 3000})
  void findsTheOptimumFromJustBelowAndFromFarBelow(long memory) {
    int checked = 0;
    for (long seed = 0; seed < 2500; seed++) {
      ModularProblem problem = problem(seed);
      if (problem.periods < 2) {
        continue;
      }
      long optimum = optimum(problem, 0, problem.periods);
      long target = seed % 3 == 0 ? optimum / 2 : optimum - 1;
      long at = seed;
      Scripted.withSearch(
          Scripted.AMPLE.withMemoryBytes(memory),
          meter -> {
            ItemDp dp = run(problem, informed(problem, at), target, 1 << 20, meter);
            assertThat(dp.best()).as("seed %d", at).isEqualTo(optimum);
            assertThat(dp.bound()).as("seed %d", at).isEqualTo(optimum);
            assertThat(problem.value(dp.schedule()) - problem.offset).isEqualTo(optimum);
            return problem.plan(dp.schedule());
          });
      checked++;
    }
    assertThat(checked).isGreaterThan(1000);
  }

  @Test
  void aNarrowRunStillBoundsTheOptimum() {
    int missed = 0;
    for (long seed = 0; seed < 2500; seed++) {
      ModularProblem problem = problem(seed);
      if (problem.periods < 2) {
        continue;
      }
      long optimum = optimum(problem, 0, problem.periods);
      long at = seed;
      ItemDp dp =
          Scripted.withSearch(
              Scripted.AMPLE,
              meter -> run(problem, informed(problem, at), optimum / 2, 1 + (int) (at % 2), meter));

      assertThat(dp.best()).as("seed %d", seed).isLessThanOrEqualTo(optimum);
      assertThat(dp.bound()).as("seed %d", seed).isGreaterThanOrEqualTo(optimum);
      missed += dp.best() < optimum ? 1 : 0;
    }
    assertThat(missed).as("runs that the width kept from the optimum").isGreaterThan(10);
  }
}
