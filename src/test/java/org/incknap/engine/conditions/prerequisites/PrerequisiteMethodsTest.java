package org.incknap.engine.conditions.prerequisites;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.incknap.engine.conditions.plan.ConditionsWorkspace;
import org.incknap.engine.conditions.prerequisites.mine.BienstockZuckerberg;
import org.incknap.engine.conditions.prerequisites.mine.PitAnnealing;
import org.incknap.engine.run.Listeners;
import org.incknap.engine.run.Referee;
import org.incknap.engine.run.Settings;
import org.incknap.engine.search.Method;
import org.incknap.model.Instance;
import org.incknap.model.Limits;
import org.junit.jupiter.api.Test;

/** Each method alone against a DP over all sets. The referee refuses any infeasible plan. */
class PrerequisiteMethodsTest {
  private static final int CASES = Integer.getInteger("prerequisites.cases", 600);
  private static final long BYTES = 1 << 24;

  private record Outcome(long value, long bound, long optimum) {}

  @Test
  void theClosureTreeIsExactForOnePeriodAndValidForMore() {
    alone()
        .forEach(
            instance -> {
              Outcome outcome = run(instance, 10_000_000, ClosureTree::new);
              if (instance.periods() == 1) {
                assertThat(outcome.value).isEqualTo(outcome.optimum);
                assertThat(outcome.bound).isEqualTo(outcome.optimum);
              }
            });
  }

  @Test
  void aClosureTreeThatIsCutShortProvesNothingFalse() {
    alone()
        .forEach(instance -> run(instance, 300 + instance.weight(1) * 37 % 3000, ClosureTree::new));
  }

  @Test
  void profitsThatFillSixtyFourBitsKeepAValidBound() {
    long third = Long.MAX_VALUE / 3;
    Instance instance =
        Instance.builder()
            .profits(third, third, third)
            .weights(1, 1, 1)
            .capacities(3)
            .build()
            .with(more -> more.prerequisite(1, 0));
    assertThat(run(instance, 1_000_000, ClosureTree::new).bound).isEqualTo(3 * third);
  }

  @Test
  void closureDivesFindMostOptima() {
    assertMostlyOptimal(alone(), 50_000, w -> new RangeRebuild(w, new ClosureDive(w)));
  }

  @Test
  void coneTabuFindsMostOptima() {
    assertMostlyOptimal(alone(), 50_000, w -> ConeTabuSearch.method(w, BYTES));
  }

  @Test
  void pitAnnealingFindsMostOptima() {
    assertMostlyOptimal(mines().limit(CASES / 4), 400_000, PitAnnealing::new);
  }

  @Test
  void theJointRelaxationIsValidAndOftenTight() {
    long tight =
        mines()
            .map(mine -> run(mine, 10_000_000, w -> BienstockZuckerberg.method(w, BYTES)))
            .filter(outcome -> outcome.optimum > 0 && outcome.bound <= 1.001 * outcome.optimum)
            .count();
    assertThat(tight).isGreaterThan(CASES / 10);
    mines()
        .forEach(
            mine ->
                run(
                    mine,
                    500 + mine.weight(1) * 37 % 3000,
                    w -> BienstockZuckerberg.method(w, BYTES)));
  }

  /** Not all: the methods for mines cannot move a cycle, and rebuilding goes period by period. */
  private static void assertMostlyOptimal(
      Stream<Instance> instances, long work, Function<ConditionsWorkspace, Method> method) {
    double share =
        instances
            .map(instance -> run(instance, work, method))
            .filter(outcome -> outcome.optimum > 0)
            .mapToInt(outcome -> outcome.value == outcome.optimum ? 1 : 0)
            .average()
            .orElseThrow();
    assertThat(share).isGreaterThan(0.85);
  }

  /** Checks the bound after every step. */
  private static Outcome run(
      Instance instance, long work, Function<ConditionsWorkspace, Method> constructor) {
    long optimum = DrawnPrerequisites.optimum(instance);
    Settings settings = new Settings("alone", Limits.DEFAULT.withWork(work), 1, 1, Map.of());
    Referee run = new Referee(instance, settings, Listeners.NONE, System.nanoTime());
    Method method = constructor.apply(ConditionsWorkspace.of(instance, run, (rest, inner) -> {}));
    for (boolean more = true; more; ) {
      more = method.step() && !run.spend(1);
      assertThat(Math.max(method.bound(), run.value())).isGreaterThanOrEqualTo(optimum);
    }
    return new Outcome(
        run.value(), Math.min(run.bound(), Math.max(method.bound(), run.value())), optimum);
  }

  private static Stream<Instance> alone() {
    return IntStream.range(0, CASES).boxed().flatMap(s -> DrawnPrerequisites.alone(s).stream());
  }

  private static Stream<Instance> mines() {
    return IntStream.range(0, CASES).mapToObj(DrawnPrerequisites::mine);
  }
}
