package org.incknap.engine.modular;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.incknap.engine.modular.dp.BlockDecomposition;
import org.incknap.engine.modular.dp.ReducedCostFixing;
import org.incknap.engine.modular.dp.WorkBudget;
import org.incknap.engine.modular.heavy.HeaviestFirstSearch;
import org.incknap.engine.modular.lagrange.LagrangianSearch;
import org.incknap.engine.problem.Awkward;
import org.incknap.engine.problem.Incumbent;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.engine.problem.SearchMethod;
import org.incknap.engine.run.BoundSink;
import org.incknap.generate.Families;
import org.incknap.generate.Recipe;
import org.incknap.model.Instance;
import org.incknap.model.Limits;
import org.incknap.model.Solution;
import org.incknap.solve.IncKnap;
import org.incknap.solve.Options;
import org.incknap.testing.Scripted;
import org.incknap.testing.SmallInstances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModularSearchTest {
  private static final class LeastBound implements BoundSink {
    private long least = Long.MAX_VALUE;

    @Override
    public void offerBound(long proven) {
      least = Math.min(least, proven);
    }

    @Override
    public long bound() {
      return least;
    }
  }

  private static Options work(long work) {
    return Options.DEFAULT.withLimits(Limits.DEFAULT.withWork(work));
  }

  private static Instance spread(String weights, int n, int periods) {
    return Families.generate(
        Recipe.of("proportional", n, periods, 1)
            .with("weights", weights)
            .with("capacities", "linear"));
  }

  private static Incumbent empty(ModularProblem problem) {
    return new Incumbent(problem, problem.emptySchedule());
  }

  @Test
  void aRelaxationGetsItsOptimumAsABoundWithoutAnyPlan() {
    Awkward.forEach(
        1000,
        (small, meter) -> {
          BoundSink bounds = new LeastBound();
          new ModularSearch(small.problem(), 0, WorkBudget.of(meter, 100_000_000), bounds, null)
              .solve(true);
          assertThat(bounds.bound()).as("%s", small).isEqualTo(small.optimum());
        });
  }

  @Test
  void theCoreHoldsEveryScheduleAboveItsTarget() {
    Awkward.forEach(
        1000,
        (small, meter) -> {
          WorkBudget budget = WorkBudget.of(meter, 100_000_000);
          Incumbent incumbent = empty(small.problem());
          ReducedCostFixing core =
              ReducedCostFixing.ofHorizon(small.problem(), small.optimum() - 1, budget);
          assertThat(CoreSearch.solve(core, incumbent, 0, budget))
              .as("%s", small)
              .isEqualTo(small.optimum());
          assertThat(small.value(incumbent.schedule())).as("%s", small).isEqualTo(small.optimum());
        });
  }

  @Test
  void aCoarseHorizonBoundsTheOptimum() {
    AtomicInteger belowLp = new AtomicInteger();
    Awkward.forEach(
        600,
        (small, meter) -> {
          ModularProblem problem = small.problem();
          Incumbent incumbent = empty(problem);
          CoarseHorizon coarse =
              new CoarseHorizon(
                  problem, 1 + (int) (small.seed() % 5), incumbent, () -> Long.MAX_VALUE, 0, meter);
          for (int step = 0; step < 200 && Double.isFinite(coarse.nextWork()); step++) {
            coarse.step();
          }
          assertThat(coarse.bound()).as("%s", small).isGreaterThanOrEqualTo(small.optimum());
          assertThat(small.value(incumbent.schedule())).isLessThanOrEqualTo(small.optimum());
          belowLp.addAndGet(coarse.bound() < problem.fractionalBound() ? 1 : 0);
        });
    assertThat(belowLp).hasValueGreaterThan(100);
  }

  @ParameterizedTest
  @ValueSource(strings = {"lognormal", "log-uniform", "pareto", "round", "powers"})
  void provesCostsThatSpanOrdersOfMagnitude(String weights) {
    assertThat(IncKnap.solve(spread(weights, 40, 10), work(100_000_000)).isOptimal()).isTrue();
  }

  @Test
  void theThreeProofsAgreeBeyondBruteForce() {
    int[] proofs = new int[3];
    for (long seed = 0; seed < 120; seed++) {
      ModularProblem problem = ModularProblem.of(SmallInstances.modular(seed, 24, 5));
      long greatestValue = 0;
      long leastBound = Long.MAX_VALUE;
      for (int kind = 0; kind < proofs.length && problem.periods > 1; kind++) {
        Incumbent incumbent = empty(problem);
        long bound = proveAlone(kind, problem, incumbent);
        greatestValue = Math.max(greatestValue, incumbent.value());
        leastBound = Math.min(leastBound, bound);
        proofs[kind] += bound == incumbent.value() ? 1 : 0;
      }
      assertThat(leastBound).as("seed %d", seed).isGreaterThanOrEqualTo(greatestValue);
    }
    assertThat(Arrays.stream(proofs).min().orElseThrow()).isGreaterThan(60);
  }

  private static long proveAlone(int kind, ModularProblem problem, Incumbent incumbent) {
    return Scripted.withSearch(
        Scripted.AMPLE.withWork(3_000_000),
        meter -> {
          BlockDecomposition blocks = new BlockDecomposition(problem, incumbent, 0, meter);
          SearchMethod method =
              List.of(
                      blocks,
                      new HeaviestFirstSearch(problem, incumbent, 0, meter),
                      new LagrangianSearch(problem, incumbent, blocks, meter))
                  .get(kind);
          while (method.bound() > incumbent.value() && !meter.spend(1000)) {
            method.step();
          }
          return Math.max(method.bound(), incumbent.value());
        });
  }

  @Test
  void provesVeryManyItemsPerPeriod() {
    Instance instance = Families.generate(Recipe.of("uncorrelated", 100_000, 10, 1));
    assertThat(IncKnap.solve(instance, work(30_000_000)).isOptimal()).isTrue();
  }

  @Test
  void improvesOnAStartPlan() {
    Instance instance = Families.generate(Recipe.of("strong", 1000, 200, 1));
    Solution start = IncKnap.solve(instance, work(6_000_000));
    Options brief = work(2_000_000).withSeed(2);
    assertThat(IncKnap.solve(instance, brief).value()).isLessThan(start.value());
    assertThat(IncKnap.solve(instance, brief.withStart(start.plan())).value())
        .isGreaterThan(start.value());
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 5})
  void threadsGiveTheSameResultAgainAndTheSameOptimum(int threads) {
    Instance instance = Families.generate(Recipe.of("weak", 600, 40, 1));
    Solution first = IncKnap.solve(instance, work(4_000_000).withThreads(threads));
    Solution again = IncKnap.solve(instance, work(4_000_000).withThreads(threads));
    assertThat(again.plan()).isEqualTo(first.plan());
    assertThat(again.bound()).isEqualTo(first.bound());
    Instance small = spread("lognormal", 50, 12);
    Solution proved = IncKnap.solve(small, work(500_000_000).withThreads(threads));
    assertThat(proved.isOptimal()).isTrue();
    assertThat(proved.value()).isEqualTo(IncKnap.solve(small, work(500_000_000)).bound());
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 3_000, 60_000, 1_000_000})
  void aSmallMemoryCapStillBracketsTheOptimum(long bytes) {
    Instance instance = spread("round", 40, 10);
    long optimum = IncKnap.solve(instance, work(100_000_000)).bound();
    Limits limits = Limits.DEFAULT.withWork(5_000_000).withMemoryBytes(bytes);
    Solution capped = IncKnap.solve(instance, Options.DEFAULT.withLimits(limits));
    assertThat(optimum).isBetween(capped.value(), capped.bound());
  }
}
