package org.incknap.engine.modular.dp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import org.incknap.engine.knapsack.Knapsack;
import org.incknap.engine.problem.Awkward;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.generate.Families;
import org.incknap.generate.Recipe;
import org.incknap.testing.BruteForce;
import org.incknap.testing.Scripted;
import org.junit.jupiter.api.Test;

class PeriodCardinalitiesTest {
  @Test
  void noSetBeatsTheBoundOfAPeriodThatHoldsIt() {
    AtomicInteger belowLp = new AtomicInteger();
    Awkward.forEach(
        1500,
        (small, meter) -> {
          ModularProblem problem = small.problem();
          Blocks blocks = new Blocks(problem);
          PeriodCardinalities method = new PeriodCardinalities(problem, blocks, meter);
          method.step();
          long excess = 0;
          for (int set = 0; set < 1 << problem.size; set++) {
            int[] items = BruteForce.members(set);
            long weight = Arrays.stream(items).mapToLong(k -> problem.weight[k]).sum();
            long profit = Arrays.stream(items).mapToLong(k -> problem.profit[k]).sum();
            for (int t = problem.firstPeriodHolding(weight); t < problem.periods; t++) {
              excess = Math.max(excess, profit - blocks.profitBound(t));
            }
          }
          assertThat(excess).as("%s", small).isZero();
          assertThat(method.bound()).as("%s", small).isGreaterThanOrEqualTo(small.optimum());
          belowLp.addAndGet(method.bound() < problem.fractionalBound() ? 1 : 0);
        });
    assertThat(belowLp).hasValueGreaterThan(500);
  }

  @Test
  void leavesHardlyAnyGapInAPeriodIfProfitsFollowWeights() {
    ModularProblem problem = ModularProblem.of(Families.generate(Recipe.of("strong", 1000, 20, 1)));
    Scripted.withSearch(
        Scripted.AMPLE,
        meter -> {
          PeriodCardinalities method = new PeriodCardinalities(problem, new Blocks(problem), meter);
          method.step();
          long periodsAlone = 0;
          for (int t = 0; t < problem.periods; t++) {
            periodsAlone +=
                problem.delta[t]
                    * Knapsack.solve(problem.profit, problem.weight, problem.capacity[t], meter)
                        .profit();
          }
          return assertThat(method.bound() - periodsAlone)
              .isBetween(0L, (problem.fractionalBound() - periodsAlone) / 20);
        });
  }
}
