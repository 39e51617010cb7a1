package org.incknap.engine.modular.lagrange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.incknap.engine.problem.Awkward;
import org.incknap.engine.problem.DensityGreedy;
import org.incknap.engine.problem.Incumbent;
import org.incknap.engine.problem.ModularProblem;
import org.junit.jupiter.api.Test;

class EnergyRelaxationTest {
  /** The bound by its definition, with every period tried for every item. */
  private static double definition(ModularProblem problem, double[] factors) {
    double[] multiplier = new double[problem.periods];
    double bound = problem.offset;
    for (int t = 0; t < problem.periods; t++) {
      int breaking = Math.min(problem.size - 1, problem.breakItem(problem.capacity[t]));
      double density = (double) problem.profit[breaking] / problem.weight[breaking];
      multiplier[t] = factors[t] * problem.delta[t] * density;
      bound += multiplier[t] * problem.capacity[t];
    }
    for (int item = 0; item < problem.size; item++) {
      long weight = problem.weight[item];
      double best = 0;
      for (int s = problem.firstPeriodHolding(weight); s < problem.periods; s++) {
        double net = (double) problem.profit[item] * problem.payout[s];
        for (int t = 0; t < problem.periods; t++) {
          long use = weight - (problem.capacity[s] - problem.capacity[t]);
          net -= multiplier[t] * Math.max(0, Math.min(weight, use));
        }
        best = Math.max(best, net);
      }
      bound += best;
    }
    return bound;
  }

  @Test
  void anyMultipliersGiveTheDefinedBound() {
    Awkward.forEach(
        3000,
        (small, meter) -> {
          ModularProblem problem = small.problem();
          Random random = new Random(small.seed() * 7919);
          double[] factors = random.doubles(problem.periods, 0, 2).toArray();
          double bound = new EnergyRelaxation(problem, meter).solve(factors);
          assertThat((long) bound).as("%s", small).isGreaterThanOrEqualTo(small.optimum());
          double densest = (double) problem.profit[0] / problem.weight[0];
          double magnitude = densest * problem.prefixWeight[problem.size] * problem.payout[0];
          assertThat(bound)
              .as("%s", small)
              .isCloseTo(definition(problem, factors), within(1e-11 * (bound + magnitude)));
        });
  }

  @Test
  void theBestMultipliersOftenHalveTheLpsGapAndNeverPassTheOptimum() {
    AtomicInteger halved = new AtomicInteger();
    Awkward.forEach(
        1500,
        (small, meter) -> {
          ModularProblem problem = small.problem();
          Incumbent greedy = new Incumbent(problem, DensityGreedy.schedule(problem));
          EnergyBound method = new EnergyBound(problem, greedy, meter);
          for (int step = 0; step < 50 && method.step(); step++) {
            assertThat(method.bound()).as("%s", small).isGreaterThanOrEqualTo(small.optimum());
          }
          long lpGap = problem.fractionalBound() - small.optimum();
          halved.addAndGet(method.bound() - small.optimum() < lpGap / 2 ? 1 : 0);
        });
    assertThat(halved).hasValueGreaterThan(150);
  }
}
