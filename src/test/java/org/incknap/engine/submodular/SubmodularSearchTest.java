package org.incknap.engine.submodular;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.incknap.engine.run.Run;
import org.incknap.engine.submodular.bound.LagrangianRelaxation;
import org.incknap.engine.submodular.bound.PeriodBounds;
import org.incknap.engine.submodular.exact.BranchAndBound;
import org.incknap.engine.submodular.exact.SetEnumeration;
import org.incknap.engine.submodular.heuristic.Annealing;
import org.incknap.engine.submodular.heuristic.Greedy;
import org.incknap.engine.submodular.heuristic.HeuristicPortfolio;
import org.incknap.engine.submodular.shared.MeteredOracle;
import org.incknap.engine.submodular.shared.RowStructure;
import org.incknap.engine.submodular.shared.SubmodularProblem;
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
              (instance, run) -> {
                SubmodularProblem problem = SubmodularProblem.of(instance);
                PeriodBounds bounds = new PeriodBounds(problem, run, run);
                if (!run.shouldStop()) {
                  MeteredOracle oracle = new MeteredOracle(instance, run.oracle(), run);
                  assertTrue(
                      new SetEnumeration(problem, bounds, oracle, run, run, () -> {})
                              .prove(Long.MAX_VALUE)
                          || run.shouldStop());
                  run.offerBound(run.value());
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
    assertValidAndTighter(
        40_000,
        (instance, steps) -> {
          RowStructure structure =
              Objects.requireNonNull(RowStructure.of(SubmodularProblem.of(instance)));
          steps.relaxSinglePeriods(structure, steps.heuristics(structure, 0));
        });
  }

  @Test
  void mixturesOfGainsAreValidAndTighten() {
    assertValidAndTighter(1L << 30, (instance, steps) -> steps.mix(steps.heuristics(null, 0), 10));
  }

  /** The bound holds on all cases, and is below lazy greedy's on a tenth of them. */
  private static void assertValidAndTighter(
      long work, BiConsumer<Instance, SubmodularSearch> bound) {
    int tightened = 0;
    for (Case known : CASES) {
      long[] before = {0};
      Solution solution =
          known.run(
              (instance, run) -> {
                SubmodularSearch steps = new SubmodularSearch(instance, run);
                steps.lazyGreedy();
                before[0] = run.bound();
                if (!run.shouldStop()) {
                  bound.accept(instance, steps);
                }
              },
              work);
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
          (instance, run) -> {
            SubmodularProblem problem = SubmodularProblem.of(instance);
            MeteredOracle oracle = new MeteredOracle(instance, run.oracle(), run);
            assertArrayEquals(
                new Greedy(problem, oracle, run).plain().order(),
                new Greedy(problem, oracle, run).lazy(0).order());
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

  static void branchAndBound(Instance instance, Run run) {
    SubmodularProblem problem = SubmodularProblem.of(instance);
    RowStructure structure = Objects.requireNonNull(RowStructure.of(problem));
    double[] duals = new double[problem.periods];
    new PeriodBounds(problem, run, run).cap(Long.MAX_VALUE);
    if (!run.shouldStop()) {
      MeteredOracle oracle = new MeteredOracle(instance, run.oracle(), run);
      Annealing annealing = new Annealing(problem, structure, oracle, run, 0);
      LagrangianRelaxation relaxation =
          new LagrangianRelaxation(
              problem, structure, problem.horizon.emptySchedule(problem.size), duals, run);
      new BranchAndBound(
              relaxation,
              2_000_000,
              new HeuristicPortfolio(problem, annealing, 0, oracle, run, run),
              oracle,
              run)
          .run();
    }
  }

  private record Case(long seed, Instance instance, long optimum) {
    static Case of(long seed) {
      Instance instance = SmallFunctions.mixed(seed, 10);
      if (seed % 11 == 0 && instance.size() <= 7) {
        instance = SmallFunctions.withManyPeriods(instance, SmallFunctions.random(seed));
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
