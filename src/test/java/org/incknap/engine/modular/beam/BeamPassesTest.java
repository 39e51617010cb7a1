package org.incknap.engine.modular.beam;

import static org.assertj.core.api.Assertions.assertThat;

import org.incknap.engine.problem.DensityGreedy;
import org.incknap.engine.problem.Incumbent;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.generate.Families;
import org.incknap.generate.Recipe;
import org.incknap.model.Instance;
import org.incknap.model.Limits;
import org.incknap.testing.BruteForce;
import org.incknap.testing.Scripted;
import org.incknap.testing.SmallInstances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BeamPassesTest {
  private static long plan(ModularProblem problem, int[] start, long work) {
    Incumbent incumbent = new Incumbent(problem, start);
    return Scripted.withSearch(
        Limits.DEFAULT.withWork(work),
        meter -> {
          BeamPasses passes = new BeamPasses(problem, incumbent, meter);
          NeighbourhoodSearch neighbourhoods =
              new NeighbourhoodSearch(problem, incumbent, 0, meter);
          while (!meter.spend(1)) {
            long before = incumbent.value();
            (8 * passes.nextWork() <= meter.work() ? passes : neighbourhoods).step();
            assertThat(incumbent.value()).isGreaterThanOrEqualTo(before);
          }
          // This throws if the schedule is over capacity.
          problem.plan(incumbent.schedule());
          return incumbent.value();
        });
  }

  @Test
  void reachesNearlyEverySmallOptimumFromNothing() {
    int solved = 0;
    int missed = 0;
    for (long seed = 0; seed < 500; seed++) {
      Instance instance = SmallInstances.modular(seed, 13, 6);
      ModularProblem problem = ModularProblem.of(instance);
      if (problem.periods >= 2) {
        long value = plan(problem, problem.emptySchedule(), 200_000);
        long optimum = BruteForce.optimum(instance);
        assertThat(value).isLessThanOrEqualTo(optimum);
        solved += value == optimum ? 1 : 0;
        missed += value == optimum ? 0 : 1;
      }
    }
    assertThat(solved).isGreaterThan(200);
    assertThat(missed).isLessThan(solved / 50);
  }

  @ParameterizedTest
  @ValueSource(strings = {"uncorrelated", "weak"})
  void closesMostOfGreedysGapOverManyPeriods(String family) {
    ModularProblem problem = ModularProblem.of(Families.generate(Recipe.of(family, 500, 100, 1)));
    int[] greedy = DensityGreedy.schedule(problem);
    long gap = problem.fractionalBound() - plan(problem, greedy, 5_000_000);
    assertThat(gap).isLessThan((problem.fractionalBound() - problem.value(greedy)) / 4);
  }
}
