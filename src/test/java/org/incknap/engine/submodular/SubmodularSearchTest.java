package org.incknap.engine.submodular;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Objects;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.incknap.engine.run.Run;
import org.incknap.model.Instance;
import org.incknap.model.Limits;
import org.incknap.model.Solution;
import org.incknap.oracle.SmallFunctions;
import org.incknap.reduce.AllOrNothing;
import org.incknap.solve.IncKnap;
import org.incknap.solve.Options;
import org.incknap.testing.BruteForce;
import org.incknap.testing.Scripted;
import org.junit.jupiter.api.Test;

/** Every plan and bound against brute force, on functions that are not all-or-nothing. */
class SubmodularSearchTest {
  private static final int INSTANCES = Integer.getInteger("instances", 1500);
  private static final Case[] CASES =
      LongStream.iterate(0, seed -> seed + 1)
          .filter(seed -> !AllOrNothing.check(SmallFunctions.mixed(seed, 10)).isAllOrNothing())
          .limit(INSTANCES)
          .mapToObj(Case::of)
          .toArray(Case[]::new);

  @Test
  void builtInFunctionsAndBlackBoxesAreSolvedAndProved() {
    for (Case known : CASES) {
      known.assertProved(known.run(SubmodularSearch::prove, 1L << 30));
      Case hidden = new Case(known.seed, SmallFunctions.hidden(known.instance), known.optimum);
      hidden.assertProved(hidden.run(SubmodularSearch::solve, 1L << 30));
    }
  }

  @Test
  void searchOverSetsNeedsNoHelpFromHeuristics() {
    for (Case known : CASES) {
      known.assertProved(
          known.run(
              (instance, search) -> {
                Problem problem = new Problem(instance);
                PeriodBounds bounds = new PeriodBounds(problem, search);
                if (!search.shouldStop()) {
                  new SetSearch(problem, bounds, new Oracle(instance, search), search, () -> {})
                      .run(Long.MAX_VALUE);
                }
              },
              1L << 30));
    }
  }

  /**
   * It starts from the empty plan and never anneals, so that a wrong cut would lose the optimum.
   */
  @Test
  void branchAndBoundNeedsNoHelpFromHeuristics() {
    int proved = 0;
    for (Case known : CASES) {
      // Doubles cannot prune all ties between plans near 2^50, so some of those searches run long.
      boolean huge =
          IntStream.range(0, known.instance.size())
              .anyMatch(i -> known.instance.profit(i) > 1L << 40);
      Solution solution =
          known.run(SubmodularSearchTest::branchAndBound, huge ? 200_000 : 1L << 30);
      assertTrue(huge || solution.isOptimal(), "seed " + known.seed);
      known.assertValid(solution);
      proved += solution.isOptimal() ? 1 : 0;
    }
    assertTrue(proved > 0.9 * CASES.length, proved + " proved");
  }

  @Test
  void singlePeriodRelaxationsAreValidAndTighten() {
    int tightened = 0;
    for (Case known : CASES) {
      long[] before = {0};
      Solution solution =
          known.run(
              (instance, search) -> {
                SubmodularSearch run = new SubmodularSearch(instance, search);
                run.lazyGreedy();
                before[0] = search.bound();
                Structure structure = Objects.requireNonNull(Structure.of(new Problem(instance)));
                run.sweep(structure, run.improver(structure, 0));
              },
              40_000);
      known.assertValid(solution);
      tightened += solution.bound() < before[0] ? 1 : 0;
    }
    assertTrue(tightened > CASES.length / 10, tightened + " tightened");
  }

  @Test
  void mixturesOfGainsAreValidAndTighten() {
    int tightened = 0;
    for (Case known : CASES) {
      long[] before = {0};
      Solution solution =
          known.run(
              (instance, search) -> {
                SubmodularSearch run = new SubmodularSearch(instance, search);
                run.lazyGreedy();
                before[0] = search.bound();
                if (!search.shouldStop()) {
                  run.mix(run.improver(null, 0), 10);
                }
              },
              1L << 30);
      known.assertValid(solution);
      tightened += solution.bound() < before[0] ? 1 : 0;
    }
    assertTrue(tightened > CASES.length / 10, tightened + " tightened");
  }

  @Test
  void boundsHoldWhereverTheWorkRunsOut() {
    for (Case known : CASES) {
      long work = SmallFunctions.random(known.seed).nextLong(1L << (4 + known.seed % 13));
      Case hidden = new Case(known.seed, SmallFunctions.hidden(known.instance), known.optimum);
      for (Case form : new Case[] {known, hidden}) {
        form.assertValid(form.run(SubmodularSearch::solve, work));
        form.assertValid(form.run(SubmodularSearch::plainGreedy, work));
      }
      known.assertValid(known.run(SubmodularSearchTest::branchAndBound, work));
    }
  }

  @Test
  void lazyGreedyMakesThePlainChoices() {
    for (Case known : CASES) {
      known.run(
          (instance, search) -> {
            Problem problem = new Problem(instance);
            Oracle oracle = new Oracle(instance, search);
            assertArrayEquals(
                new Greedy(problem, oracle, search).plain().order(),
                new Greedy(problem, oracle, search).lazy(0).order());
          },
          1L << 30);
    }
  }

  @Test
  void eachHeuristicImprovesOnTheOneBefore() {
    Case[] some = Arrays.copyOf(CASES, 300);
    int optimal = 0;
    for (Case known : some) {
      Solution[] solutions =
          Stream.of("greedy", "lazy-greedy", "local-search")
              .map(
                  name ->
                      IncKnap.solve(
                          known.instance,
                          Options.DEFAULT
                              .withSolver(name)
                              .withLimits(Limits.DEFAULT.withWork(200_000))))
              .toArray(Solution[]::new);
      Arrays.stream(solutions).forEach(known::assertValid);
      assertTrue(solutions[0].value() <= solutions[1].value(), "seed " + known.seed);
      assertTrue(solutions[1].value() <= solutions[2].value(), "seed " + known.seed);
      assertTrue(
          known.instance.periods() > 1 || solutions[1].value() >= 0.427 * (double) known.optimum);
      optimal += solutions[2].value() == known.optimum ? 1 : 0;
    }
    assertTrue(optimal >= 0.98 * some.length, optimal + " optimal");
  }

  static void branchAndBound(Instance instance, Run search) {
    Problem problem = new Problem(instance);
    Structure structure = Objects.requireNonNull(Structure.of(problem));
    double[] prices = new double[problem.periods];
    new PeriodBounds(problem, search).cap(Long.MAX_VALUE);
    if (!search.shouldStop()) {
      Oracle oracle = new Oracle(instance, search);
      Annealing annealing = new Annealing(problem, structure, prices, oracle, search);
      Relaxation state =
          new Relaxation(problem, structure, problem.emptySchedule(), prices, search);
      new BranchAndBound(
              state, 2_000_000, new Improver(problem, annealing, 0, oracle, search), oracle, search)
          .run();
    }
  }

  static Instance withManyPeriods(Instance instance, Random random) {
    long total = IntStream.range(0, instance.size()).mapToLong(instance::weight).sum();
    return instance.toBuilder()
        .capacities(random.longs(50, 0, total + 1).sorted().toArray())
        .deltas(random.longs(50, 0, 7).toArray())
        .build();
  }

  private record Case(long seed, Instance instance, long optimum) {
    static Case of(long seed) {
      Instance instance = SmallFunctions.mixed(seed, 10);
      if (seed % 11 == 0 && instance.size() <= 7) {
        instance = withManyPeriods(instance, SmallFunctions.random(seed));
      }
      return new Case(seed, instance, BruteForce.optimum(instance));
    }

    Solution run(BiConsumer<Instance, Run> steps, long work) {
      return IncKnap.solve(instance, new Scripted(steps).within(Limits.DEFAULT.withWork(work)));
    }

    void assertValid(Solution solution) {
      assertTrue(solution.value() <= optimum && optimum <= solution.bound(), "seed " + seed);
    }

    void assertProved(Solution solution) {
      assertEquals(optimum, solution.value(), "seed " + seed);
      assertEquals(optimum, solution.bound(), "seed " + seed);
    }
  }
}
