package org.incknap.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.incknap.model.Plan.NEVER;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.IntStream;
import org.incknap.model.Resource.Use;
import org.junit.jupiter.api.Test;

class ResourceTest {
  private static final Resource CREW =
      Resource.named("crew").limits(5, 5).use(0, 4).use(1, 4).use(2, 3).build();
  private static final Instance WORKS =
      Instance.builder()
          .ids(List.of("road", "depot", "bridge"))
          .profits(1, 2, 3)
          .conditions(Conditions.builder().resource(CREW).build())
          .build();

  @Test
  void onlyAnInstanceWithoutAPlanIsRefused() {
    int refused = 0;
    for (int seed = 0; seed < 1000; seed++) {
      DrawnResources drawn = new DrawnResources(seed, 5);
      if (drawn.ifBuilt().isEmpty()) {
        assertThat(drawn.optimum()).as("seed %d", seed).isEmpty();
        refused += new DrawnConditions(seed, 5).ifPossible().isPresent() ? 1 : 0;
      }
    }
    assertThat(refused).isGreaterThan(10);
  }

  @Test
  void evaluationAndOrdersAgreeWithTheDefinition() {
    for (int seed = 0; seed < 1500; seed++) {
      DrawnResources drawn = new DrawnResources(seed, 7);
      Optional<Instance> built = drawn.ifBuilt();
      Random random = new Random(seed);
      for (int k = 0; built.isPresent() && k < 5; k++) {
        Instance instance = k % 2 == 0 ? built.get() : built.get().with(nothing -> {});
        int[] order = IntArrays.shuffle(IntStream.range(0, instance.size()).toArray(), random);
        if (drawn.value(Plan.minimal(instance)).isPresent()) {
          assertThat(drawn.value(Plan.inOrder(instance, order))).as("seed %d", seed).isPresent();
        }
        Plan any =
            Plan.of(
                random
                    .ints(order.length, -3, instance.periods())
                    .map(t -> Math.max(t, NEVER))
                    .toArray());
        boolean feasible = Evaluation.violations(instance, any).isEmpty();
        assertThat(
                feasible
                    ? OptionalLong.of(Evaluation.of(instance, any).value())
                    : OptionalLong.empty())
            .as("seed %d", seed)
            .isEqualTo(drawn.value(any));
      }
    }
  }

  @Test
  void anOrderTakesTheFirstPeriodWithRoom() {
    assertThat(Plan.inOrder(WORKS, 2, 1, 0)).isEqualTo(Plan.of(NEVER, 1, 0));
  }

  @Test
  void aViolationNamesTheResourceAndPeriod() {
    assertThat(Evaluation.violations(WORKS, Plan.of(1, 1, 0)))
        .containsExactly("the plan uses 8 of 'crew' in period 2, which has 5");
  }

  @Test
  void aClashNamesTheResourcePeriodsAndItems() {
    assertThatExceptionOfType(ImpossibleConditionsException.class)
        .isThrownBy(() -> WORKS.with(more -> more.require(0).require(1).require(2)))
        .withMessageEndingWith(
            "'road', 'depot', 'bridge' must be inserted, which takes at least 11 of 'crew' in"
                + " periods 1 to 2, where there is 10");
    assertThatExceptionOfType(ImpossibleConditionsException.class)
        .isThrownBy(
            () -> WORKS.with(more -> more.require(0).require(2).earliest(0, 1).earliest(2, 1)))
        .withMessageContaining("7 of 'crew' in period 2,")
        .satisfies(clash -> assertThat(clash.items()).containsExactly(0, 2));
  }

  @Test
  void anItemMayBeInSeveralChoices() {
    Instance instance =
        Instance.builder()
            .profits(1, 1, 1)
            .weights(1, 1, 1)
            .capacities(9)
            .build()
            .with(more -> more.choice("north", 0, 1).choice("south", 1, 2));
    assertThat(Evaluation.violations(instance, Plan.of(0, NEVER, 0))).isEmpty();
    assertThat(Evaluation.violations(instance, Plan.of(NEVER, 0, 0)))
        .containsExactly(
            "the plan inserts 'i3' in period 1, but also 'i2' of the same choice 'south'");
  }

  @Test
  void aRunningCostIsChargedFromItsOffsetOn() {
    Resource upkeep =
        Resource.named("upkeep")
            .limit(3)
            .carryOver()
            .use(new Use(0, 4, 1, Use.ALL_PERIODS, Use.ANY_START))
            .build();
    long[] used = upkeep.used(Plan.of(0), 4);
    assertThat(used).containsExactly(0, 4, 4, 4);
    assertThat(upkeep.available(used)).containsExactly(3, 6, 5, 4);
  }

  @Test
  void everyPeriodNeedsALimit() {
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> WORKS.with(more -> more.resource(Resource.named("cash").limits(1).build())))
        .withMessage("the resource 'cash' has limits for 1 of the 2 periods");
  }
}
