package org.incknap.engine.modular;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.incknap.engine.knapsack.KnapsackMethods;
import org.incknap.engine.modular.dp.Blocks;
import org.incknap.engine.modular.dp.ReducedCostFixing;
import org.incknap.engine.problem.Awkward;
import org.incknap.engine.problem.Incumbent;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.engine.problem.WorkBudget;
import org.incknap.engine.search.MethodRow;
import org.incknap.generate.Families;
import org.incknap.generate.Recipe;
import org.incknap.model.Instance;
import org.incknap.model.Limits;
import org.incknap.model.Solution;
import org.incknap.solve.IncKnap;
import org.incknap.solve.Options;
import org.incknap.testing.SmallInstances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModularSearchTest {
  private static final List<String> METHODS =
      Stream.concat(ModularMethods.TABLE.rows().stream(), KnapsackMethods.TABLE.rows().stream())
          .map(MethodRow::name)
          .distinct()
          .toList();

  private static Options only(Predicate<String> isOn, long work) {
    return work(work)
        .withParameter(
            "without", String.join(",", METHODS.stream().filter(isOn.negate()).toList()));
  }

  /** The methods for one period stay on, as blocks are made of knapsacks. */
  private static Options alone(String method, long work) {
    List<String> kept = KnapsackMethods.TABLE.rows().stream().map(MethodRow::name).toList();
    return only(
        name -> name.equals(method) || (kept.contains(name) && !name.equals("greedy")), work);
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
  void anySetOfMethodsBracketsTheOptimum() {
    Awkward.forEach(
        900,
        (small, meter) -> {
          Random random = new Random(small.seed() * 7919);
          String alone = METHODS.get(random.nextInt(METHODS.size()));
          Options options =
              only(random.nextBoolean() ? alone::equals : name -> random.nextBoolean(), 100_000);
          Solution solution =
              IncKnap.solve(small.problem().instance(), options.withSeed(small.seed()));
          assertThat(small.optimum()).as("%s", small).isBetween(solution.value(), solution.bound());
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"load-paths", "blocks", "heaviest-first", "subset-dp"})
  void eachExactMethodProvesSmallOptimaAlone(String method) {
    AtomicInteger proved = new AtomicInteger();
    Awkward.forEach(
        200,
        (small, meter) -> {
          Solution solution = IncKnap.solve(small.problem().instance(), alone(method, 2_000_000));
          assertThat(small.optimum()).as("%s", small).isBetween(solution.value(), solution.bound());
          proved.addAndGet(solution.isOptimal() ? 1 : 0);
        });
    assertThat(proved).hasValueGreaterThan(180);
  }

  @ParameterizedTest
  @ValueSource(ints = {100, 500})
  void heavyItemsOverManyPeriodsLeaveASmallGap(int periods) {
    Instance instance = spread("lognormal", 1000, periods);
    assertThat(IncKnap.solve(instance, work(10_000_000)).gap()).isLessThan(0.005);
  }

  @Test
  void refillingKeepsTheScheduleFeasibleAndNeverLoses() {
    Awkward.forEach(
        300,
        (small, meter) -> {
          Incumbent incumbent = empty(small.problem());
          Refill refill = new Refill(small.problem(), incumbent, small.seed(), meter);
          for (int step = 0; step < 12; step++) {
            long before = incumbent.value();
            refill.step();
            assertThat(small.value(incumbent.schedule()))
                .as("%s", small)
                .isBetween(before, small.optimum());
          }
        });
  }

  @Test
  void fillsPeriodsThatTheNextAloneCannotFill() {
    Instance instance = Families.generate(Recipe.of("strong", 1000, 20, 8852));
    assertThat(IncKnap.solve(instance, work(50_000_000)).gap()).isLessThan(0.0001);
  }

  @Test
  void theCoreHoldsEveryScheduleAboveItsTarget() {
    Awkward.forEach(
        1000,
        (small, meter) -> {
          WorkBudget budget = WorkBudget.of(meter, 100_000_000);
          Incumbent incumbent = empty(small.problem());
          ReducedCostFixing core =
              ReducedCostFixing.ofHorizon(
                  small.problem(), new Blocks(small.problem()), small.optimum() - 1, budget);
          assertThat(CoreSearch.solve(core, incumbent, 0, budget))
              .as("%s", small)
              .isEqualTo(small.optimum());
          assertThat(small.value(incumbent.schedule())).as("%s", small).isEqualTo(small.optimum());
        });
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
      Instance instance = SmallInstances.modular(seed, 24, 5);
      long greatestValue = 0;
      long leastBound = Long.MAX_VALUE;
      for (int kind = 0; kind < proofs.length; kind++) {
        String method = List.of("load-paths", "blocks", "heaviest-first").get(kind);
        Solution solution = IncKnap.solve(instance, alone(method, 3_000_000));
        greatestValue = Math.max(greatestValue, solution.value());
        leastBound = Math.min(leastBound, solution.bound());
        proofs[kind] += solution.isOptimal() ? 1 : 0;
      }
      assertThat(leastBound).as("seed %d", seed).isGreaterThanOrEqualTo(greatestValue);
    }
    assertThat(Arrays.stream(proofs).min().orElseThrow()).isGreaterThan(60);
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
