package org.incknap.engine.presolve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import java.util.stream.IntStream;
import org.incknap.model.Conditions;
import org.incknap.model.DrawnConditions;
import org.incknap.model.ImpossibleConditionsException;
import org.incknap.model.Instance;
import org.incknap.model.Plan;
import org.incknap.oracle.CoverageFunction;
import org.incknap.oracle.SmallFunctions;
import org.incknap.testing.CountingMeter;
import org.junit.jupiter.api.Test;

/** Every plan of an instance against every plan of what the presolve makes of it. */
class PresolveTest {
  private static final int CASES = Integer.getInteger("presolve.cases", 3000);

  @Test
  void keepsTheOptimumUnderEveryMixOfConditions() {
    int shrunk = 0;
    for (int seed = 0; seed < CASES; seed++) {
      for (Optional<Instance> drawn :
          Arrays.asList(groundwork(seed), new DrawnConditions(seed, 5).ifPossible())) {
        Optional<Presolved> presolved = drawn.flatMap(PresolveTest::presolve);
        if (presolved.isPresent()) {
          checkBothMaps(drawn.orElseThrow(), presolved.get(), seed);
          shrunk++;
        }
      }
    }
    assertThat(shrunk).isGreaterThan(CASES);
  }

  @Test
  void phasesThatPayAtTheEndBecomeOneItem() {
    Instance smaller =
        presolved(new long[] {0, -1, 9, 4}, c -> c.prerequisite(1, 0).prerequisite(2, 1));
    assertThat(smaller.hasConditions()).isFalse();
    assertThat(new long[] {smaller.size(), smaller.profit(0), smaller.weight(0)})
        .containsExactly(2, 8, 6);
  }

  @Test
  void aCycleBecomesOneItem() {
    Instance smaller =
        presolved(
            new long[] {1, 2, 3, 4},
            c -> c.prerequisite(0, 1).prerequisite(1, 2).prerequisite(2, 0));
    assertThat(smaller.hasConditions()).isFalse();
    assertThat(smaller.size()).isEqualTo(2);
  }

  @Test
  void anImpliedPairDoesNotStopAMerge() {
    Instance smaller =
        presolved(
            new long[] {0, 0, 9, 4},
            c -> c.prerequisite(1, 0).prerequisite(2, 1).prerequisite(2, 0));
    assertThat(smaller.hasConditions()).isFalse();
  }

  @Test
  void whatIsCommittedTakesItsRoomAndGoes() {
    Instance smaller =
        presolved(new long[] {5, 1, 9, 4}, c -> c.require(0).latest(0, 0).prerequisite(1, 0));
    assertThat(smaller.hasConditions()).isFalse();
    assertThat(new long[] {smaller.size(), smaller.capacity(0)}).containsExactly(3, 5);
  }

  @Test
  void groundworkLeavesACoverageFunctionWithoutConditions() {
    Instance instance =
        Instance.builder()
            .function(new CoverageFunction(new int[][] {{}, {0, 1}, {1}}, new long[] {3, 4}))
            .weights(1, 2, 3)
            .capacities(3, 6)
            .conditions(Conditions.builder().prerequisite(1, 0).build())
            .build();
    assertThat(presolve(instance).orElseThrow().instance().hasConditions()).isFalse();
  }

  @Test
  void givesUpOnceTheRunHasEnded() {
    Instance instance = instance(new long[] {0, 0, 9, 4}, c -> c.prerequisite(2, 1));
    CountingMeter whole = new CountingMeter(Long.MAX_VALUE);
    assertThat(Presolve.of(instance, whole)).isPresent();
    for (long limit = 0; limit < whole.work(); limit++) {
      assertThat(Presolve.of(instance, new CountingMeter(limit))).isEmpty();
    }
  }

  private static void checkBothMaps(Instance original, Presolved presolved, int seed) {
    Instance smaller = presolved.instance();
    forEachPlan(
        original,
        (plan, value) -> {
          OptionalLong mapped = value(smaller, presolved.forward(plan));
          if (mapped.isEmpty() || mapped.getAsLong() + presolved.offset() < value) {
            throw new AssertionError("seed " + seed + " loses " + plan);
          }
        });
    forEachPlan(
        smaller,
        (plan, value) -> {
          OptionalLong mapped = value(original, presolved.back(plan));
          if (!mapped.equals(OptionalLong.of(value + presolved.offset()))) {
            throw new AssertionError("seed " + seed + " misvalues " + plan);
          }
        });
  }

  private static void forEachPlan(Instance instance, ObjLongConsumer<Plan> action) {
    int options = instance.periods() + 1;
    int[] periods = new int[instance.size()];
    for (int code = 0; code < Math.pow(options, periods.length); code++) {
      for (int item = 0, rest = code; item < periods.length; item++, rest /= options) {
        periods[item] = rest % options - 1;
      }
      Plan plan = Plan.of(periods);
      value(instance, plan).ifPresent(value -> action.accept(plan, value));
    }
  }

  /** By the definitions; empty if the plan is infeasible. */
  private static OptionalLong value(Instance instance, Plan plan) {
    long value = 0;
    for (int item = 0; item < plan.size(); item++) {
      if (!isAllowed(instance, plan, item)) {
        return OptionalLong.empty();
      }
      if (instance.isModular() && plan.period(item) != Plan.NEVER) {
        value += instance.earning(item, plan.period(item));
      }
    }
    for (int t = 0; t < instance.periods() && !instance.isModular(); t++) {
      int period = t;
      int[] held = IntStream.range(0, plan.size()).filter(i -> holds(plan, i, period)).toArray();
      value += instance.delta(t) * instance.function().value(held);
    }
    return OptionalLong.of(value);
  }

  private static boolean isAllowed(Instance instance, Plan plan, int item) {
    Conditions conditions = instance.conditions();
    int t = plan.period(item);
    if (t == Plan.NEVER) {
      return !conditions.isRequired(item);
    }
    boolean allowed = t >= conditions.earliest(item) && t <= conditions.latest(item);
    for (int needed : conditions.prerequisites(item)) {
      allowed &= holds(plan, needed, t);
    }
    long load = 0;
    for (int other = 0; other < plan.size(); other++) {
      load += holds(plan, other, t) ? instance.weight(other) : 0;
      boolean rival =
          conditions.choice(item) >= 0 && conditions.choice(item) == conditions.choice(other);
      allowed &= other == item || !rival || plan.period(other) == Plan.NEVER;
    }
    return allowed && !conditions.isExcluded(item) && load <= instance.capacity(t);
  }

  private static boolean holds(Plan plan, int item, int period) {
    return plan.period(item) != Plan.NEVER && plan.period(item) <= period;
  }

  /** Rich in items without profit or without weight, and in items that one other needs. */
  private static Optional<Instance> groundwork(int seed) {
    Random random = SmallFunctions.random(seed);
    int size = 3 + random.nextInt(4);
    int periods = 1 + random.nextInt(size < 6 ? 3 : 2);
    Instance.Builder builder =
        Instance.builder()
            .weights(random.longs(size, -2, 5).map(w -> Math.max(0, w)).toArray())
            .capacities(random.longs(periods, 1, 2L * size).sorted().toArray())
            .deltas(random.longs(periods, 0, 4).toArray());
    boolean modular = seed % 4 != 0;
    if (modular) {
      builder.profits(random.longs(size, -6, 9).map(p -> p < 0 ? p / 4 : p).toArray());
    } else {
      int[][] covers = new int[size][];
      Arrays.setAll(covers, i -> random.ints(random.nextInt(3), 0, 3).distinct().toArray());
      builder.function(new CoverageFunction(covers, new long[] {2, 3, 7}));
    }
    Conditions.Builder conditions = Conditions.builder();
    for (int k = 1 + random.nextInt(2 * size); k > 0; k--) {
      int item = random.nextInt(size);
      conditions.prerequisite(item, random.nextInt(seed % 3 == 0 ? size : item + 1));
    }
    int mix = random.nextInt(64);
    for (int item = 0; item < size; item++) {
      int drawn = mix & random.nextInt(64) & random.nextInt(64);
      conditions = (drawn & 1) != 0 ? conditions.require(item) : conditions;
      conditions = (drawn & 2) != 0 && random.nextBoolean() ? conditions.exclude(item) : conditions;
      conditions =
          (drawn & 4) != 0 ? conditions.earliest(item, random.nextInt(periods)) : conditions;
      conditions = (drawn & 8) != 0 ? conditions.latest(item, random.nextInt(periods)) : conditions;
      if ((mix & 16) != 0 && random.nextBoolean()) {
        conditions.choice("c" + random.nextInt(2), item);
      }
      for (int k = (drawn & 32) != 0 && modular ? periods : 0; k > 0; k--) {
        conditions.earning(item, random.nextInt(periods), random.nextInt(20) - 8);
      }
    }
    try {
      return Optional.of(builder.conditions(conditions.build()).build());
    } catch (ImpossibleConditionsException e) {
      return Optional.empty();
    }
  }

  private static Instance instance(long[] profits, Consumer<Conditions.Builder> conditions) {
    Instance plain =
        Instance.builder().profits(profits).weights(1, 2, 3, 4).capacities(6, 8).build();
    return plain.with(conditions);
  }

  private static Instance presolved(long[] profits, Consumer<Conditions.Builder> conditions) {
    return presolve(instance(profits, conditions)).orElseThrow().instance();
  }

  private static Optional<Presolved> presolve(Instance instance) {
    return Presolve.of(instance, new CountingMeter(Long.MAX_VALUE));
  }
}
