package org.incknap.engine.conditions;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.incknap.engine.anytime.AnytimeSolver;
import org.incknap.engine.conditions.bound.ConditionedSubsetDp;
import org.incknap.engine.conditions.bound.ConeBound;
import org.incknap.engine.conditions.bound.CriticalMultipliers;
import org.incknap.engine.conditions.bound.PdhgBound;
import org.incknap.engine.conditions.bound.SeparatePeriods;
import org.incknap.engine.conditions.heuristic.IteratedAnnealing;
import org.incknap.engine.conditions.heuristic.NestedPits;
import org.incknap.engine.conditions.heuristic.TreeNeighbourhoods;
import org.incknap.engine.conditions.ordinary.CaseSearch;
import org.incknap.engine.conditions.plan.ConditionsWorkspace;
import org.incknap.engine.conditions.plan.TopologicalRounding;
import org.incknap.engine.conditions.problem.ConditionedProblem;
import org.incknap.engine.conditions.problem.FunctionShape;
import org.incknap.engine.conditions.problem.ScheduleWindows;
import org.incknap.engine.conditions.tree.ScheduleTree;
import org.incknap.engine.run.Listeners;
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
        (known, workspace) -> {
          workspace.windows.fitWithPrerequisites(0, AMPLE_WORK, workspace.run);
          // A small room makes it go depth first.
          long bytes = known.seed % 3 == 0 ? 1 << 19 : AMPLE_BYTES;
          ScheduleTree tree =
              new ScheduleTree(workspace, workspace.windows, 100_000, bytes, 0.2, plan -> {});
          while (!workspace.run.shouldStop() && tree.step()) {
            assertThat(tree.bound())
                .as("seed %d", known.seed)
                .isGreaterThanOrEqualTo(known.optimum);
          }
          assertThat(List.of(workspace.run.value(), tree.bound()))
              .as("seed %d", known.seed)
              .containsOnly(known.optimum);
        });
  }

  @Test
  void theProgramOverSetsIsExact() {
    forEach(
        AMPLE_WORK,
        (known, workspace) -> {
          if (!known.instance.isModular()) {
            new ConditionedSubsetDp(workspace).solve();
            assertThat(List.of(workspace.run.value(), workspace.run.bound()))
                .as("seed %d", known.seed)
                .containsOnly(known.optimum);
          }
        });
  }

  @Test
  void theRelaxationsAreValidWithoutAGoodPlan() {
    forEach(
        AMPLE_WORK,
        (known, workspace) -> {
          ConditionsSearch.quickBound(known.instance, workspace.run);
          assertThat(new ConeBound(workspace, new TopologicalRounding(workspace)).step()).isFalse();
          PdhgBound.of(workspace, AMPLE_BYTES)
              .ifPresent(method -> IntStream.range(0, 5).forEach(k -> method.step()));
          assertThat(workspace.run.bound())
              .as("seed %d", known.seed)
              .isGreaterThanOrEqualTo(known.optimum);
        });
  }

  @Test
  void theCasesAreExactIfProfitsAddUpAndValidOtherwise() {
    forEach(
        AMPLE_WORK,
        (known, workspace) -> {
          CaseSearch cases =
              new CaseSearch(
                  workspace,
                  new TopologicalRounding(workspace),
                  AnytimeSolver.AUTO::solve,
                  AMPLE_BYTES);
          if (known.seed % 4 > 0 && known.instance.conditions().hasEarnings()) {
            return;
          }
          cases.improve();
          for (boolean more = true; more; ) {
            more = cases.step() && known.instance.isModular() && !workspace.run.shouldStop();
          }
          assertThat(workspace.run.bound())
              .as("seed %d", known.seed)
              .isGreaterThanOrEqualTo(known.optimum);
          assertThat(!known.instance.isModular() || workspace.run.value() == workspace.run.bound())
              .as("seed %d", known.seed)
              .isTrue();
        });
  }

  @Test
  void separatePeriodsAreValidAndOftenTight() {
    int[] tight = {0};
    forEach(
        AMPLE_WORK,
        (known, workspace) -> {
          if (known.instance.isModular() && !known.instance.conditions().hasEarnings()) {
            long before = workspace.run.bound();
            SeparatePeriods periods =
                new SeparatePeriods(workspace, AnytimeSolver.EXACT::solve, AMPLE_BYTES);
            while (periods.step() && !workspace.run.shouldStop()) {
              assertThat(workspace.run.bound())
                  .as("seed %d", known.seed)
                  .isGreaterThanOrEqualTo(known.optimum);
            }
            tight[0] += before > known.optimum && workspace.run.bound() == known.optimum ? 1 : 0;
          }
        });
    assertThat(tight[0]).isGreaterThan(30);
  }

  @Test
  void annealingAloneFindsNearlyEveryOptimum() {
    assertThat(
            missedBy(
                (workspace, closures) -> {
                  IteratedAnnealing annealing =
                      new IteratedAnnealing(workspace, new FastRandom(1), AMPLE_BYTES);
                  return () -> annealing.step(closures.plan().multipliers());
                }))
        .isLessThan(0.02);
  }

  @Test
  void smallTreesAloneFindNearlyEveryOptimum() {
    assertThat(
            missedBy(
                (workspace, closures) -> {
                  TreeNeighbourhoods windows =
                      new TreeNeighbourhoods(workspace, new FastRandom(1), plan -> {}, AMPLE_BYTES);
                  return () -> windows.step(closures.plan());
                }))
        .isLessThan(0.005);
  }

  @Test
  void distortedClosuresAloneFindNearlyEveryOptimum() {
    assertThat(
            missedBy(
                (workspace, closures) -> {
                  FastRandom random = new FastRandom(1);
                  IteratedAnnealing annealing =
                      new IteratedAnnealing(workspace, random, AMPLE_BYTES);
                  return new NestedPits(
                          workspace,
                          new TopologicalRounding(workspace),
                          annealing,
                          closures,
                          random)
                      ::step;
                }))
        .isLessThan(0.04);
  }

  /** The share of optima that a heuristic misses. The run refuses any infeasible plan. */
  private static double missedBy(
      BiFunction<ConditionsWorkspace, CriticalMultipliers, Runnable> heuristic) {
    int[] missed = {0};
    forEach(
        1_000_000,
        (known, workspace) -> {
          Runnable step =
              CriticalMultipliers.solve(
                      workspace.problem, workspace.windows, workspace.run, workspace.run)
                  .map(closures -> heuristic.apply(workspace, closures))
                  .orElse(() -> {});
          while (workspace.run.value() < known.optimum && !workspace.run.spend(100)) {
            step.run();
          }
          missed[0] += workspace.run.value() < known.optimum ? 1 : 0;
        });
    return (double) missed[0] / CASES.size();
  }

  private static void forEach(long work, BiConsumer<Known, ConditionsWorkspace> check) {
    for (Known known : CASES) {
      Settings settings = new Settings("test", Limits.DEFAULT.withWork(work), 1, 1, Map.of());
      Run run = new Referee(known.instance, settings, Listeners.NONE, System.nanoTime());
      ConditionedProblem problem = new ConditionedProblem(known.instance);
      FunctionShape shape = FunctionShape.of(known.instance.function());
      try {
        check.accept(
            known, new ConditionsWorkspace(problem, shape, ScheduleWindows.of(problem), run));
      } catch (RuntimeException e) {
        throw new AssertionError("seed " + known.seed, e);
      }
    }
  }
}
