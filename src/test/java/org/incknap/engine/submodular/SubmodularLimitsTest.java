package org.incknap.engine.submodular;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.incknap.engine.function.MeteredOracle;
import org.incknap.generate.Families;
import org.incknap.generate.Recipe;
import org.incknap.model.Evaluation;
import org.incknap.model.Instance;
import org.incknap.model.Limits;
import org.incknap.model.Plan;
import org.incknap.model.Solution;
import org.incknap.model.StopReason;
import org.incknap.oracle.CountingFunction;
import org.incknap.oracle.CoverageFunction;
import org.incknap.oracle.GraphicMatroid;
import org.incknap.oracle.LaminarMatroid;
import org.incknap.oracle.LinearMatroid;
import org.incknap.oracle.MatroidFunction;
import org.incknap.oracle.OracleException;
import org.incknap.oracle.SmallFunctions;
import org.incknap.oracle.TransversalMatroid;
import org.incknap.solve.IncKnap;
import org.incknap.solve.Options;
import org.incknap.testing.CountingMeter;
import org.incknap.testing.Scripted;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Limits, repeatability and quality on instances too large for brute force. */
class SubmodularLimitsTest {
  private static final Scripted SOLVE =
      new Scripted((given, run) -> SubmodularSearch.solve(given, run, false));

  static Stream<Instance> instances() {
    return Stream.of(
        coverage(300, 6),
        coverage(80, 60),
        matroid("graphic", 200),
        matroid("laminar", 200),
        SmallFunctions.hidden(coverage(60, 6)),
        SmallFunctions.hidden(coverage(150, 4)));
  }

  @ParameterizedTest
  @MethodSource("instances")
  void workLimitIsKeptAndMakesRunsRepeat(Instance instance) {
    Options options = SOLVE.within(Limits.DEFAULT.withWork(4_000_000)).withSeed(7);
    Solution first = IncKnap.solve(instance, options);
    Solution second = IncKnap.solve(instance, options);
    assertEquals(StopReason.WORK_LIMIT, first.stopReason());
    assertTrue(first.effort().work() < 4_200_000, first.effort().toString());
    assertEquals(first.plan(), second.plan());
    assertEquals(first.bound(), second.bound());
    assertEquals(first.effort().work(), second.effort().work());
    Solution lazy = IncKnap.solve(instance, Options.DEFAULT.withSolver("lazy-greedy"));
    assertTrue(first.value() >= lazy.value() && first.bound() <= lazy.bound());
  }

  @ParameterizedTest
  @ValueSource(strings = {"partition", "laminar", "graphic", "linear", "transversal", "coverage"})
  void structureAndBlackBoxGiveTheSameOptimum(String family) {
    Instance instance = family.equals("coverage") ? coverage(28, 3) : matroid(family, 28);
    Solution overSets =
        IncKnap.solve(
            SmallFunctions.hidden(instance), SOLVE.within(Limits.DEFAULT.withWork(1L << 30)));
    Solution relaxed = IncKnap.solve(instance, SOLVE.within(Limits.DEFAULT.withWork(1L << 30)));
    assertTrue(overSets.isOptimal() && relaxed.isOptimal());
    assertEquals(overSets.value(), relaxed.value());
  }

  @Test
  void relaxationCertifiesASmallGap() {
    for (Instance instance : new Instance[] {coverage(500, 4), matroid("graphic", 500)}) {
      Solution solution =
          IncKnap.solve(
              instance, SOLVE.within(Limits.DEFAULT.withWork(50_000_000).withEpsilon(0.01)));
      assertEquals(StopReason.EPSILON, solution.stopReason());
    }
  }

  /** On a graph with hubs, light items settle only around well-chosen heavy ones. */
  @Test
  void heatBathBeatsRandomMovesOnAnInfluenceGraph() {
    Instance instance = influence(1500, 8);
    Options options = Options.DEFAULT.withLimits(Limits.DEFAULT.withWork(25_000_000));
    assertThat(IncKnap.solve(instance, options).value())
        .isGreaterThan(
            IncKnap.solve(instance, options.withParameter("without", "heat-bath")).value());
  }

  @Test
  void lazyGreedyNeedsATenthOfThePlainEvaluations() {
    Instance instance = coverage(2000, 5);
    Solution plain = IncKnap.solve(instance, Options.DEFAULT.withSolver("greedy"));
    Solution lazy = IncKnap.solve(instance, Options.DEFAULT.withSolver("lazy-greedy"));
    assertTrue(lazy.value() >= plain.value());
    assertTrue(10 * lazy.effort().oracleCalls() < plain.effort().oracleCalls());
  }

  @Test
  void noWorkAtAllStillGivesAFullPlan() {
    Instance instance = SmallFunctions.hidden(coverage(100, 3));
    Solution hasty = IncKnap.solve(instance, SOLVE.within(Limits.DEFAULT.withWork(0)));
    Solution lazy = IncKnap.solve(instance, Options.DEFAULT.withSolver("lazy-greedy"));
    assertEquals(0, hasty.effort().oracleCalls());
    assertTrue(hasty.value() > 0.8 * (double) lazy.value() && hasty.bound() >= lazy.value());
  }

  /** Valuing a dependent item costs a search, and that would come after the limit. */
  @Test
  void stoppedGreedyGuessesOnlyMatchableItems() {
    Instance instance = matroid("transversal", 400);
    int[] items = IncKnap.solve(instance, SOLVE.within(Limits.DEFAULT.withWork(0))).plan().items();
    assertTrue(items.length > 0);
    assertEquals(items.length, ((MatroidFunction) instance.function()).greedyBasis(items).length);
  }

  /** The last item can be matched only by moving all the others. */
  @Test
  void longSearchForASlotIsCounted() {
    int size = 2000;
    int[][] slots = new int[size][];
    Arrays.setAll(slots, item -> item == size - 1 ? new int[] {0} : new int[] {item, item + 1});
    long[] ones = LongStream.generate(() -> 1).limit(size).toArray();
    Instance instance =
        Instance.builder()
            .function(new TransversalMatroid(ones, slots))
            .weights(ones)
            .capacities(size)
            .build();
    CountingMeter meter = new CountingMeter(Long.MAX_VALUE);
    MeteredOracle oracle =
        new MeteredOracle(instance, new CountingFunction(instance.function()), meter);
    IntStream.range(0, size - 1).forEach(oracle::add);
    long before = meter.work();
    assertEquals(1, oracle.gain(size - 1));
    assertThat(meter.work() - before).isGreaterThan(size);
  }

  @Test
  void stoppedGreedyGuessesALimitedNumberOfVectors() {
    long[] amounts = LongStream.rangeClosed(1, 4000).toArray();
    int[][] vectors = new int[amounts.length][];
    Arrays.setAll(vectors, item -> new int[] {item / 2});
    Instance instance =
        Instance.builder()
            .function(new LinearMatroid(amounts, vectors))
            .weights(amounts)
            .capacities(Long.MAX_VALUE)
            .build();
    Solution hasty = IncKnap.solve(instance, SOLVE.within(Limits.DEFAULT.withWork(0)));
    assertEquals(3000, hasty.plan().items().length);
  }

  @Test
  void bestSingleItemRescuesGreedy() {
    CoverageFunction function =
        new CoverageFunction(new int[][] {{0, 1}, {1, 2}}, new long[] {1, 1, 99});
    Instance instance =
        Instance.builder().function(function).weights(1, 100).capacities(100).build();
    assertEquals(2, IncKnap.solve(instance, Options.DEFAULT.withSolver("greedy")).value());
    assertEquals(100, IncKnap.solve(instance, Options.DEFAULT.withSolver("lazy-greedy")).value());
  }

  @Test
  void loopIsNotTakenForTheBestSingleItem() {
    long[] profits = {2000, 2, 1000, 3, 4};
    int[] group = {0, 1, 1, 2, 2};
    for (MatroidFunction matroid :
        List.of(
            LaminarMatroid.partition(profits, group, new int[] {0, 1, 1}),
            new GraphicMatroid(profits, new int[5], group),
            new LinearMatroid(profits, new int[][] {{}, {1}, {1}, {2}, {2}}),
            new TransversalMatroid(profits, new int[][] {{}, {1}, {1}, {2}, {2}}))) {
      Instance instance =
          Instance.builder().function(matroid).weights(1, 1, 1000, 1, 1).capacities(1000).build();
      assertEquals(
          1000, IncKnap.solve(instance, Options.DEFAULT.withSolver("lazy-greedy")).value());
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 60_000, 400_000})
  void memoryCapLeavesAPlanAndAValidBound(long bytes) {
    Instance instance = coverage(100, 5);
    Limits limits = Limits.DEFAULT.withWork(10_000_000);
    Solution free = IncKnap.solve(instance, SOLVE.within(limits));
    Limits small = limits.withMemoryBytes(bytes);
    Solution capped = IncKnap.solve(instance, Options.DEFAULT.withLimits(small));
    assertTrue(capped.bound() >= free.value() && capped.value() > 0.98 * (double) free.value());
  }

  /** After the interrupt the function is asked only to value the last plan, once a period. */
  @ParameterizedTest
  @ValueSource(ints = {1, 30, 300, 1500, 6000, 30_000})
  void interruptStopsAskingABlackBox(int after) {
    for (Instance builtIn : new Instance[] {coverage(60, 6), coverage(150, 6)}) {
      AtomicInteger left = new AtomicInteger(builtIn.size() + after);
      Instance instance =
          builtIn.toBuilder()
              .function(
                  items -> {
                    if (left.decrementAndGet() == 0) {
                      Thread.currentThread().interrupt();
                    }
                    return builtIn.function().value(items);
                  })
              .build();
      Solution solution = IncKnap.solve(instance, SOLVE.within(Limits.DEFAULT.withWork(1L << 30)));
      assertTrue(Thread.interrupted());
      assertEquals(StopReason.INTERRUPTED, solution.stopReason());
      assertTrue(-left.get() <= 2 * instance.periods(), -left.get() + " late calls");
    }
  }

  @Test
  void timeLimitStopsASlowBlackBox() {
    Instance builtIn = coverage(40, 3);
    AtomicInteger calls = new AtomicInteger(-builtIn.size());
    Instance instance =
        builtIn.toBuilder()
            .function(
                items -> {
                  LockSupport.parkNanos(calls.incrementAndGet() > 0 ? 10_000_000 : 0);
                  return builtIn.function().value(items);
                })
            .build();
    Solution solution =
        IncKnap.solve(instance, SOLVE.within(Limits.DEFAULT.withTime(Duration.ofMillis(100))));
    assertEquals(StopReason.TIME_LIMIT, solution.stopReason());
    assertFalse(solution.isOptimal());
    assertTrue(calls.get() <= 20, calls + " calls");
  }

  @Test
  void functionThatIsNotSubmodularIsReported() {
    Instance instance =
        Instance.builder()
            .weights(1, 1, 1)
            .capacities(2)
            .function(items -> (long) items.length * items.length)
            .build();
    String message =
        assertThrows(
                OracleException.class, () -> IncKnap.solve(instance, SOLVE.within(Limits.DEFAULT)))
            .toString();
    assertTrue(message.contains("not monotone submodular: i2 gains 3"), message);
  }

  @Test
  void startPlanIsImprovedOn() {
    Instance instance = SubmodularThreadsTest.spread("coverage", 300, 6);
    Options brief = Options.DEFAULT.withLimits(Limits.DEFAULT.withWork(300_000));
    Solution good =
        IncKnap.solve(instance, Options.DEFAULT.withLimits(Limits.DEFAULT.withWork(6_000_000)));
    int[] periods = IntStream.range(0, instance.size()).map(good.plan()::period).toArray();
    int[] items = good.plan().items();
    periods[items[items.length - 1]] = Plan.NEVER;
    Plan start = Plan.of(periods);
    long startValue = Evaluation.of(instance, start).value();
    for (String solver : List.of("lazy-greedy", "local-search", "auto")) {
      assertThat(IncKnap.solve(instance, brief.withSolver(solver).withStart(start)).value())
          .as(solver)
          .isGreaterThan(
              Math.max(startValue, IncKnap.solve(instance, brief.withSolver(solver)).value()));
    }
  }

  /** The default limits allow several times this work. */
  @Test
  void twentyItemsAreProvedOverFiftyPeriods() {
    Options options = Options.DEFAULT.withLimits(Limits.DEFAULT.withWork(100_000_000));
    for (String family : List.of("coverage", "linear")) {
      assertThat(IncKnap.solve(SubmodularThreadsTest.spread(family, 20, 50), options).isOptimal())
          .as(family)
          .isTrue();
    }
  }

  private static Instance coverage(int n, int periods) {
    return Families.generate(Recipe.of("coverage", n, periods, 5).with("overlap", "1"));
  }

  /** Each node covers itself and its neighbours in a graph grown by preferential attachment. */
  private static Instance influence(int nodes, int periods) {
    Random random = new Random(1);
    IntArrayList[] covers = new IntArrayList[nodes];
    Arrays.setAll(covers, IntArrayList::of);
    IntArrayList ends = IntArrayList.of(0, 1, 2);
    for (int node = 3; node < nodes; node++) {
      for (int earlier : random.ints(3, 0, ends.size()).map(ends::getInt).toArray()) {
        covers[node].add(earlier);
        covers[earlier].add(node);
        ends.addAll(IntArrayList.of(node, earlier));
      }
    }
    int[][] sets = Arrays.stream(covers).map(IntArrayList::toIntArray).toArray(int[][]::new);
    long[] weights =
        Arrays.stream(sets).mapToLong(set -> (3 + set.length) * random.nextLong(80, 120)).toArray();
    long step = Arrays.stream(weights).sum() / 12 / periods;
    return Instance.builder()
        .function(new CoverageFunction(sets, LongStream.generate(() -> 1).limit(nodes).toArray()))
        .weights(weights)
        .capacities(LongStream.rangeClosed(1, periods).map(t -> t * step).toArray())
        .build();
  }

  private static Instance matroid(String family, int n) {
    return Families.generate(
        Recipe.of(family, n, 4, 5)
            .with("mixed", "true")
            .with("classes", "20")
            .with("fill-of", "basis"));
  }
}
