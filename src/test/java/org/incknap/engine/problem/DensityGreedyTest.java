package org.incknap.engine.problem;

import static org.assertj.core.api.Assertions.assertThat;

import org.incknap.testing.SmallInstances;
import org.junit.jupiter.api.Test;

class DensityGreedyTest {
  @Test
  void agreesWithAScanOfAllItemsInEachPeriod() {
    for (long seed = 0; seed < 3000; seed++) {
      ModularProblem problem = ModularProblem.of(SmallInstances.modular(seed, 40, 12));
      int[] expected = problem.emptySchedule();
      long load = 0;
      for (int t = 0; t < problem.periods; t++) {
        for (int k = 0; k < problem.size; k++) {
          if (expected[k] == problem.periods && load + problem.weight[k] <= problem.capacity[t]) {
            expected[k] = t;
            load += problem.weight[k];
          }
        }
      }
      assertThat(DensityGreedy.schedule(problem)).as("seed %d", seed).isEqualTo(expected);
    }
  }
}
