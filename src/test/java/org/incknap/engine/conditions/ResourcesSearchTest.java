package org.incknap.engine.conditions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.IntStream;
import org.incknap.engine.conditions.bound.PdhgBound;
import org.incknap.engine.conditions.plan.ConditionsWorkspace;
import org.incknap.engine.run.Listeners;
import org.incknap.engine.run.Referee;
import org.incknap.engine.run.Run;
import org.incknap.engine.run.Settings;
import org.incknap.engine.search.Method;
import org.incknap.engine.search.MethodRow;
import org.incknap.model.Conditions;
import org.incknap.model.DrawnResources;
import org.incknap.model.Evaluation;
import org.incknap.model.ImpossibleConditionsException;
import org.incknap.model.Instance;
import org.incknap.model.Limits;
import org.incknap.model.MethodStats;
import org.incknap.model.MethodStats.Entry;
import org.incknap.model.NoPlanFoundException;
import org.incknap.model.Plan;
import org.incknap.model.Resource;
import org.incknap.model.Solution;
import org.incknap.solve.IncKnap;
import org.incknap.solve.Options;
import org.junit.jupiter.api.Test;

/** Every mix of resources, conditions and functions, against trying every plan. */
class ResourcesSearchTest {
  private static final List<String> NAMES =
      ConditionsMethods.TABLE.rows().stream().map(MethodRow::name).toList();

  private record Known(int seed, DrawnResources drawn, Instance instance, OptionalLong optimum) {}

  private static final List<Known> CASES =
      IntStream.range(0, Integer.getInteger("conditions.cases", 400))
          .boxed()
          .flatMap(
              seed -> {
                DrawnResources drawn = new DrawnResources(seed, 6);
                return drawn.ifBuilt().stream()
                    .map(instance -> new Known(seed, drawn, instance, drawn.optimum()));
              })
          .toList();

  @Test
  void theOptimumOrTheLackOfAnyPlanIsProvedAlsoByTheTreeAlone() {
    for (Known known : CASES) {
      Options options =
          known.seed % 2 == 0 ? within(100_000_000) : only("branch-and-bound", 100_000_000);
      if (known.optimum.isEmpty()) {
        assertThatThrownBy(() -> IncKnap.solve(known.instance, options))
            .as("seed %d", known.seed)
            .isInstanceOf(ImpossibleConditionsException.class);
      } else {
        assertThat(checked(known, options).isOptimal()).as("seed %d", known.seed).isTrue();
      }
    }
  }

  @Test
  void eachMethodAloneIsSoundAndNeverCallsAPossibleInstanceImpossible() {
    Random random = new Random(1);
    for (Known known : CASES) {
      for (Options options :
          List.of(
              only(NAMES.get(random.nextInt(NAMES.size())), 100_000),
              within(random.nextInt(20_000)),
              within(100_000).withSolver("greedy"))) {
        try {
          checked(known, options);
        } catch (ImpossibleConditionsException e) {
          assertThat(known.optimum).as("seed %d", known.seed).isEmpty();
        } catch (NoPlanFoundException e) {
          assertThat(Evaluation.violations(known.instance, Plan.minimal(known.instance)))
              .isNotEmpty();
        }
      }
    }
  }

  @Test
  void theGradientMethodIsValid() {
    for (Known known : CASES) {
      Settings settings = new Settings("test", Limits.DEFAULT.withWork(1_000_000), 1, 1, Map.of());
      Run run = new Referee(known.instance, settings, Listeners.NONE, System.nanoTime());
      Method pdhg =
          new PdhgBound(ConditionsWorkspace.of(known.instance, run, (rest, nested) -> {}), 1 << 24);
      while (pdhg.step() && !run.shouldStop()) {
        assertThat(pdhg.bound())
            .as("seed %d", known.seed)
            .isGreaterThanOrEqualTo(known.optimum.orElse(Long.MIN_VALUE));
      }
    }
  }

  @Test
  void annealingAloneFindsNearlyEveryOptimum() {
    List<Known> possible =
        CASES.stream().filter(known -> known.optimum.isPresent()).limit(300).toList();
    long missed =
        possible.stream()
            .filter(
                known ->
                    checked(known, only("annealing", 500_000)).value() < known.optimum.getAsLong())
            .count();
    assertThat(missed).isLessThan(15);
  }

  /** Three items of 6 fit two periods of 10 in sum, but not one by one. */
  @Test
  void aProvedClashNamesOnlyWhatClashes() {
    Resource.Builder crew = Resource.named("crew").limit(10);
    Resource.Builder cash = Resource.named("cash").limit(100);
    Conditions.Builder conditions = Conditions.builder();
    for (int item = 0; item < 7; item++) {
      crew.use(item, item % 2 * 6L);
      cash.use(item, 9);
      conditions.require(item);
    }
    Instance instance =
        Instance.builder()
            .ids(List.of("a", "b", "c", "d", "e", "f", "g"))
            .profits(1, 2, 3, 4, 5, 6, 7)
            .deltas(1, 1)
            .conditions(conditions.resource(cash.build()).resource(crew.build()).build())
            .build();
    assertThatThrownBy(() -> IncKnap.solve(instance, within(10_000_000)))
        .isInstanceOf(ImpossibleConditionsException.class)
        .hasMessageEndingWith(
            "'b', 'd', 'f' must be inserted by period 2, but no order fits them into 'crew'");

    // With no more work than the proof takes, none is left to find the few that clash.
    List<MethodStats> stats = new ArrayList<>();
    Options listening = within(10_000_000).withMethodListener(stats::add);
    assertThatThrownBy(() -> IncKnap.solve(instance, listening))
        .isInstanceOf(ImpossibleConditionsException.class);
    long proof = stats.get(stats.size() - 1).methods().stream().mapToLong(Entry::work).sum();
    assertThatThrownBy(() -> IncKnap.solve(instance, within(proof)))
        .isInstanceOf(ImpossibleConditionsException.class)
        .hasMessageContaining("'a', 'b', 'c', 'd', 'e', 'f', 'g' must be inserted");
  }

  private static Options within(long work) {
    return Options.DEFAULT.withLimits(Limits.DEFAULT.withWork(work));
  }

  private static Options only(String method, long work) {
    List<String> others = NAMES.stream().filter(name -> !name.equals(method)).toList();
    return within(work).withParameter("without", String.join(",", others));
  }

  private static Solution checked(Known known, Options options) {
    Solution solution = IncKnap.solve(known.instance, options);
    assertThat(known.drawn.value(solution.plan()))
        .as("seed %d", known.seed)
        .hasValue(solution.value());
    assertThat(solution.bound())
        .as("seed %d", known.seed)
        .isGreaterThanOrEqualTo(known.optimum.orElseThrow());
    return solution;
  }
}
