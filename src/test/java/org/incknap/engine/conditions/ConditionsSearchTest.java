package org.incknap.engine.conditions;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.incknap.engine.anytime.AnytimeSolver;
import org.incknap.engine.conditions.bound.ConditionedSubsetDp;
import org.incknap.engine.conditions.bound.CriticalMultipliers;
import org.incknap.engine.conditions.bound.PdhgBound;
import org.incknap.engine.conditions.heuristic.IteratedAnnealing;
import org.incknap.engine.conditions.heuristic.NestedPits;
import org.incknap.engine.conditions.heuristic.TreeNeighbourhoods;
import org.incknap.engine.conditions.ordinary.CaseSearch;
import org.incknap.engine.conditions.ordinary.FixAndOptimise;
import org.incknap.engine.conditions.plan.ConditionsWorkspace;
import org.incknap.engine.conditions.tree.RestartingTree;
import org.incknap.engine.run.Listeners;
import org.incknap.engine.run.Referee;
import org.incknap.engine.run.Run;
import org.incknap.engine.run.Settings;
import org.incknap.engine.search.Method;
import org.incknap.engine.search.MethodRow;
import org.incknap.model.Conditions;
import org.incknap.model.DrawnConditions;
import org.incknap.model.Instance;
import org.incknap.model.Limits;
import org.incknap.model.Solution;
import org.incknap.solve.IncKnap;
import org.incknap.solve.Options;
import org.junit.jupiter.api.Test;

/** Each method alone, any set of them, and all together, against trying every plan. */
class ConditionsSearchTest {
  private static final long AMPLE_WORK = 200_000_000;
  private static final long AMPLE_BYTES = 1 << 26;
  private static final List<String> NAMES =
      ConditionsMethods.TABLE.rows().stream().map(MethodRow::name).toList();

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
      Options options = within(AMPLE_WORK).withSolver(known.seed % 2 == 0 ? "auto" : "exact");
      assertThat(checked(known, options).isOptimal()).as("seed %d", known.seed).isTrue();
    }
  }

  @Test
  void anyLimitLeavesAFeasiblePlanAndAValidBound() {
    for (Known known : CASES) {
      Limits limits =
          Limits.DEFAULT
              .withWork(known.seed * 7919L % 30_000)
              .withMemoryBytes(1L << known.seed % 23);
      checked(known, Options.DEFAULT.withLimits(limits));
    }
  }

  @Test
  void anySetOfMethodsLeavesAFeasiblePlanAndAValidBound() {
    Random random = new Random(1);
    for (Known known : CASES) {
      String alone = NAMES.get(random.nextInt(NAMES.size()));
      Predicate<String> isOff =
          known.seed % 2 == 0 ? name -> random.nextBoolean() : name -> !name.equals(alone);
      List<String> off = NAMES.stream().filter(isOff).toList();
      checked(known, within(100_000).withParameter("without", "presolve," + String.join(",", off)));
    }
  }

  @Test
  void theTreeIsExactWithoutHeuristics() {
    forEach(
        AMPLE_WORK,
        (known, workspace) -> {
          workspace.windows.fitWithPrerequisites(AMPLE_WORK, workspace.run);
          // A small room makes it go depth first.
          long bytes = known.seed % 3 == 0 ? 1 << 19 : AMPLE_BYTES;
          assertThat(runOut(known, workspace, new RestartingTree(workspace, bytes)))
              .as("seed %d", known.seed)
              .isTrue();
        });
  }

  @Test
  void theDpOverSubsetsIsExact() {
    forEach(
        AMPLE_WORK,
        (known, workspace) ->
            assertThat(runOut(known, workspace, new ConditionedSubsetDp(workspace, AMPLE_BYTES)))
                .as("seed %d", known.seed)
                .isTrue());
  }

  @Test
  void theRelaxationsAreValidWithoutAGoodPlan() {
    forEach(
        AMPLE_WORK,
        (known, workspace) -> {
          ConditionsSearch.quickBound(known.instance, workspace.run);

          runOut(known, workspace, new PdhgBound(workspace, AMPLE_BYTES));
        });
  }

  @Test
  void theCasesAreExactIfProfitsAddUpAndValidOtherwise() {
    forEach(
        AMPLE_WORK,
        (known, workspace) -> {
          if (known.seed % 4 == 0 || !known.instance.conditions().hasEarnings()) {
            runOut(known, workspace, new FixAndOptimise(workspace, AMPLE_BYTES));
            boolean proved = runOut(known, workspace, new CaseSearch(workspace, AMPLE_BYTES));
            assertThat(proved || !known.instance.isModular()).as("seed %d", known.seed).isTrue();
          }
        });
  }

  @Test
  void eachHeuristicAloneFindsNearlyEveryOptimum() {
    assertThat(missedBy(IteratedAnnealing::new)).isLessThan(0.02);
    assertThat(missedBy(TreeNeighbourhoods::new)).isLessThan(0.005);
    assertThat(missedBy(NestedPits::new)).isLessThan(0.04);
  }

  /** Under a declared all-or-nothing function, an item may gain nothing even on the empty set. */
  @Test
  void aLoopOfAnAllOrNothingFunctionGoesWithConditions() {
    for (Conditions.Builder conditions :
        List.of(
            Conditions.builder().choice("one", 0, 1), Conditions.builder().prerequisite(1, 0))) {
      Instance instance =
          Instance.builder()
              .allOrNothing(
                  new long[] {5, 5}, set -> Arrays.stream(set).anyMatch(i -> i == 1) ? 5 : 0)
              .weights(1, 1)
              .capacities(1, 2)
              .conditions(conditions.build())
              .build();
      Solution solution = IncKnap.solve(instance, within(AMPLE_WORK));
      assertThat(solution.isOptimal()).isTrue();
      assertThat(solution.value()).isEqualTo(instance.conditions().choices().isEmpty() ? 5 : 10);
    }
  }

  private static Options within(long work) {
    return Options.DEFAULT.withLimits(Limits.DEFAULT.withWork(work));
  }

  private static Solution checked(Known known, Options options) {
    Solution solution = IncKnap.solve(known.instance, options);
    assertThat(known.drawn.value(solution.plan()))
        .as("seed %d", known.seed)
        .hasValue(solution.value());
    assertThat(solution.bound()).as("seed %d", known.seed).isGreaterThanOrEqualTo(known.optimum);
    return solution;
  }

  /** Steps until the method ends, and checks each bound. True if that proved the optimum. */
  private static boolean runOut(Known known, ConditionsWorkspace workspace, Method method) {
    Run run = workspace.run;
    for (boolean more = true; more && !run.shouldStop(); ) {
      more = method.step();
      run.offerBound(Math.max(method.bound(), run.value()));
      assertThat(run.bound()).as("seed %d", known.seed).isGreaterThanOrEqualTo(known.optimum);
    }
    return run.value() == run.bound();
  }

  /** The share of optima that a heuristic misses. The run refuses any infeasible plan. */
  private static double missedBy(MethodRow.Constructor<ConditionsWorkspace> heuristic) {
    int[] missed = {0};
    forEach(
        1_000_000,
        (known, workspace) -> {
          CriticalMultipliers.guide(workspace);
          Method method = heuristic.create(workspace, AMPLE_BYTES);
          while (workspace.value() < known.optimum && !workspace.run.spend(100)) {
            method.step();
          }
          missed[0] += workspace.value() < known.optimum ? 1 : 0;
        });
    return (double) missed[0] / CASES.size();
  }

  private static void forEach(long work, BiConsumer<Known, ConditionsWorkspace> check) {
    for (Known known : CASES) {
      Settings settings = new Settings("test", Limits.DEFAULT.withWork(work), 1, 1, Map.of());
      Run run = new Referee(known.instance, settings, Listeners.NONE, System.nanoTime());
      try {
        check.accept(known, ConditionsWorkspace.of(known.instance, run, AnytimeSolver.AUTO::solve));
      } catch (RuntimeException e) {
        throw new AssertionError("seed " + known.seed, e);
      }
    }
  }
}
