package org.incknap.engine.conditions;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.incknap.engine.anytime.AnytimeSolver;
import org.incknap.engine.conditions.bound.ConeBound;
import org.incknap.engine.conditions.bound.CriticalMultipliers;
import org.incknap.engine.conditions.bound.GradientBound;
import org.incknap.engine.conditions.bound.HeldSetDp;
import org.incknap.engine.conditions.bound.LumpSearch;
import org.incknap.engine.conditions.bound.ScheduleTree;
import org.incknap.engine.conditions.bound.WindowTrees;
import org.incknap.engine.conditions.ordinary.CaseSearch;
import org.incknap.engine.conditions.plan.BestSchedule;
import org.incknap.engine.conditions.plan.IteratedAnnealing;
import org.incknap.engine.conditions.plan.TopologicalRounding;
import org.incknap.engine.conditions.problem.ConditionedProblem;
import org.incknap.engine.conditions.problem.Domains;
import org.incknap.engine.conditions.problem.FunctionShape;
import org.incknap.engine.run.Referee;
import org.incknap.engine.run.Run;
import org.incknap.engine.run.Settings;
import org.incknap.engine.search.FastRandom;
import org.incknap.model.DrawnConditions;
import org.incknap.model.Instance;
import org.incknap.model.Limits;
import org.incknap.model.Solution;
import org.incknap.solve.IncKnap;
import org.incknap.solve.Options;
import org.incknap.solve.Solvers;
import org.junit.jupiter.api.Test;

/** Each method alone, and all together, against trying every plan. */
class ConditionsSearchTest {
  private static final long AMPLE_WORK = 200_000_000;
  private static final long AMPLE_BYTES = 1 << 26;

  private record Known(int seed, DrawnConditions drawn, Instance instance, long optimum) {}

  private static final List<Known> CASES =
      IntStream.range(0, Integer.getInteger("conditions.cases", 1000))
          .boxed()
          .flatMap(
              seed -> {
                DrawnConditions drawn = new DrawnConditions(seed, 8);
                return drawn.ifPossible().stream()
                    .map(instance -> new Known(seed, drawn, instance, drawn.optimum().getAsLong()));
              })
          .toList();

  @Test
  void autoAndExactProveTheOptimum() {
    for (Known known : CASES) {
      Options options =
          Options.DEFAULT
              .withSolver(Solvers.named(known.seed % 2 == 0 ? "auto" : "exact"))
              .withLimits(Limits.DEFAULT.withWork(AMPLE_WORK));
      Solution solution = IncKnap.solve(known.instance, options);
      assertThat(known.drawn.value(solution.plan()))
          .as("seed %d", known.seed)
          .hasValue(known.optimum);
      assertThat(solution.bound()).as("seed %d", known.seed).isEqualTo(known.optimum);
    }
  }

  @Test
  void anyLimitLeavesAFeasiblePlanAndAValidBound() {
    for (Known known : CASES) {
      Limits limits =
          Limits.DEFAULT
              .withWork(known.seed * 7919L % 30_000)
              .withMemoryBytes(1L << known.seed % 23);
      Solution solution = IncKnap.solve(known.instance, Options.DEFAULT.withLimits(limits));
      assertThat(known.drawn.value(solution.plan()))
          .as("seed %d", known.seed)
          .hasValue(solution.value());
      assertThat(solution.bound()).as("seed %d", known.seed).isGreaterThanOrEqualTo(known.optimum);
    }
  }

  @Test
  void theTreeIsExactWithoutHeuristics() {
    forEach(
        AMPLE_WORK,
        (known, best) -> {
          best.domains.fitWithPrerequisites(0, AMPLE_WORK, best.run);
          // A small room makes it go depth first.
          long bytes = known.seed % 3 == 0 ? 1 << 19 : AMPLE_BYTES;
          ScheduleTree tree = new ScheduleTree(best, best.domains, 100_000, bytes, 0.2, plan -> {});
          while (!best.run.shouldStop() && tree.step()) {
            assertThat(tree.bound())
                .as("seed %d", known.seed)
                .isGreaterThanOrEqualTo(known.optimum);
          }
          assertThat(List.of(best.run.value(), tree.bound()))
              .as("seed %d", known.seed)
              .containsOnly(known.optimum);
        });
  }

  @Test
  void theProgramOverSetsIsExact() {
    forEach(
        AMPLE_WORK,
        (known, best) -> {
          if (!known.instance.isModular()) {
            new HeldSetDp(best).solve();
            assertThat(List.of(best.run.value(), best.run.bound()))
                .as("seed %d", known.seed)
                .containsOnly(known.optimum);
          }
        });
  }

  @Test
  void theRelaxationsAreValidWithoutAGoodPlan() {
    forEach(
        AMPLE_WORK,
        (known, best) -> {
          ConditionsSearch.quickBound(known.instance, best.run);
          assertThat(new ConeBound(best, new TopologicalRounding(best)).step()).isFalse();
          GradientBound.of(best, AMPLE_BYTES)
              .ifPresent(method -> IntStream.range(0, 5).forEach(k -> method.step()));
          assertThat(best.run.bound())
              .as("seed %d", known.seed)
              .isGreaterThanOrEqualTo(known.optimum);
        });
  }

  @Test
  void theCasesAreExactIfProfitsAddUpAndValidOtherwise() {
    forEach(
        AMPLE_WORK,
        (known, best) -> {
          CaseSearch cases =
              new CaseSearch(
                  best, new TopologicalRounding(best), AnytimeSolver.AUTO::solve, AMPLE_BYTES);
          if (known.seed % 4 > 0 && known.instance.conditions().hasEarnings()) {
            return;
          }
          cases.improve();
          for (boolean more = true; more; ) {
            more = cases.step() && known.instance.isModular() && !best.run.shouldStop();
          }
          assertThat(best.run.bound())
              .as("seed %d", known.seed)
              .isGreaterThanOrEqualTo(known.optimum);
          assertThat(!known.instance.isModular() || best.run.value() == best.run.bound())
              .as("seed %d", known.seed)
              .isTrue();
        });
  }

  @Test
  void separatePeriodsAreValidAndOftenTight() {
    int[] tight = {0};
    forEach(
        AMPLE_WORK,
        (known, best) -> {
          if (known.instance.isModular() && !known.instance.conditions().hasEarnings()) {
            long before = best.run.bound();
            SeparatePeriods periods =
                new SeparatePeriods(best, AnytimeSolver.EXACT::solve, AMPLE_BYTES);
            while (periods.step() && !best.run.shouldStop()) {
              assertThat(best.run.bound())
                  .as("seed %d", known.seed)
                  .isGreaterThanOrEqualTo(known.optimum);
            }
            tight[0] += before > known.optimum && best.run.bound() == known.optimum ? 1 : 0;
          }
        });
    assertThat(tight[0]).isGreaterThan(30);
  }

  @Test
  void annealingAloneFindsNearlyEveryOptimum() {
    assertThat(
            missedBy(
                (best, closures) -> {
                  IteratedAnnealing annealing =
                      new IteratedAnnealing(best, new FastRandom(1), AMPLE_BYTES);
                  return () -> annealing.step(closures.plan().prices());
                }))
        .isLessThan(0.02);
  }

  @Test
  void smallTreesAloneFindNearlyEveryOptimum() {
    assertThat(
            missedBy(
                (best, closures) -> {
                  WindowTrees windows =
                      new WindowTrees(best, new FastRandom(1), plan -> {}, AMPLE_BYTES);
                  return () -> windows.step(closures.plan());
                }))
        .isLessThan(0.005);
  }

  @Test
  void distortedClosuresAloneFindNearlyEveryOptimum() {
    assertThat(
            missedBy(
                (best, closures) -> {
                  FastRandom random = new FastRandom(1);
                  IteratedAnnealing annealing = new IteratedAnnealing(best, random, AMPLE_BYTES);
                  return new LumpSearch(
                          best, new TopologicalRounding(best), annealing, closures, random)
                      ::step;
                }))
        .isLessThan(0.04);
  }

  /** The share of optima that a heuristic misses. The run refuses any infeasible plan. */
  private static double missedBy(
      BiFunction<BestSchedule, CriticalMultipliers, Runnable> heuristic) {
    int[] missed = {0};
    forEach(
        1_000_000,
        (known, best) -> {
          Runnable step =
              CriticalMultipliers.solve(best.problem, best.domains, best.run, best.run)
                  .map(closures -> heuristic.apply(best, closures))
                  .orElse(() -> {});
          while (best.run.value() < known.optimum && !best.run.spend(100)) {
            step.run();
          }
          missed[0] += best.run.value() < known.optimum ? 1 : 0;
        });
    return (double) missed[0] / CASES.size();
  }

  private static void forEach(long work, BiConsumer<Known, BestSchedule> check) {
    for (Known known : CASES) {
      Settings settings = new Settings("test", Limits.DEFAULT.withWork(work), 1, 1, Map.of());
      Run run = new Referee(known.instance, settings, p -> {}, p -> {}, System.nanoTime());
      ConditionedProblem problem = new ConditionedProblem(known.instance);
      FunctionShape shape = FunctionShape.of(known.instance.function());
      try {
        check.accept(known, new BestSchedule(problem, shape, Domains.of(problem), run));
      } catch (RuntimeException e) {
        throw new AssertionError("seed " + known.seed, e);
      }
    }
  }
}
