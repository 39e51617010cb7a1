package org.incknap.engine.function;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.incknap.engine.run.WorkMeter;
import org.incknap.model.Instance;
import org.incknap.oracle.BuiltInFunction;
import org.incknap.oracle.LaminarMatroid;
import org.incknap.oracle.ModularFunction;
import org.incknap.oracle.SetFunction;
import org.incknap.oracle.SmallFunctions;
import org.incknap.oracle.SmallFunctions.Kind;
import org.incknap.testing.CountingMeter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every valuation against the function itself, under moves of several items at once. */
class ValuationTest {
  private static final long[] PAYOUT = {9, 7, 7, 2, 0};
  private static final long[] DELTA = {2, 0, 5, 2};
  private static final int NEVER = DELTA.length;

  @ParameterizedTest
  @EnumSource(Kind.class)
  void movesGainWhatTheFunctionSays(Kind kind) {
    for (int seed = 0; seed < 30; seed++) {
      Random random = SmallFunctions.random(seed);
      BuiltInFunction function = SmallFunctions.mixed(kind, random, 25);
      if (function.size() > 0 && function.value(all(function.size())) < 1L << 50) {
        walkAll(function, random);
        walkAll(function.size(), items -> function.value(items), random);
      }
    }
  }

  @Test
  void bestOfEachGroupIsCoverage() {
    long[] profits = {5, 9, 5, 2, 7, 0, 4};
    var groups =
        LaminarMatroid.partition(
            profits, new int[] {0, 0, 0, 1, 1, 1, LaminarMatroid.NONE}, new int[] {1, 1});
    assertThat(FunctionStructure.of(groups, all(7), new CountingMeter(Long.MAX_VALUE)))
        .isInstanceOf(CoverageRows.class);
    walkAll(groups, SmallFunctions.random(1));
  }

  @Test
  void profitsThatAddUp() {
    walkAll(new ModularFunction(new long[] {4, 0, 9, 1}), SmallFunctions.random(1));
  }

  @Test
  void declaredFunctionMayHaveAnItemThatNeverGains() {
    Instance instance =
        Instance.builder()
            .weights(1, 1)
            .capacities(2)
            .allOrNothing(
                new long[] {5, 5}, items -> Arrays.stream(items).anyMatch(i -> i == 1) ? 5 : 0)
            .build();
    MeteredOracle oracle =
        new MeteredOracle(instance, instance.function(), new CountingMeter(Long.MAX_VALUE));
    assertThat(new long[] {oracle.gain(0), oracle.gain(1)}).containsExactly(0, 5);
  }

  private static void walkAll(BuiltInFunction function, Random random) {
    walkAll(function.size(), function, random);
  }

  private static void walkAll(int size, SetFunction function, Random random) {
    Instance instance =
        Instance.builder().weights(new long[size]).capacities(1).function(function).build();
    WorkMeter meter = new CountingMeter(Long.MAX_VALUE);
    FunctionStructure structure = FunctionStructure.of(function, all(size), meter);
    MeteredOracle oracle = new MeteredOracle(instance, function, meter);
    walk(instance, Valuation.of(structure, PAYOUT, oracle, meter), random);
  }

  private static void walk(Instance instance, Valuation valuation, Random random) {
    Move move = new Move(instance.size());
    for (int step = 0; step < 60; step++) {
      if (step % 20 == 0) {
        Arrays.setAll(move.schedule, item -> Math.min(NEVER, random.nextInt(2 * NEVER)));
        assertThat(valuation.reset(move.schedule)).isEqualTo(value(instance, move.schedule));
      }
      long before = value(instance, move.schedule);
      for (int parts = 1 + random.nextInt(5); parts > 0; parts--) {
        move.place(random.nextInt(instance.size()), Math.min(NEVER, random.nextInt(NEVER + 3)));
      }
      long gain = value(instance, move.schedule) - before;

      assertThat(valuation.gain(move)).isEqualTo(gain);
      if (random.nextBoolean()) {
        valuation.accept(move);
      } else {
        valuation.reject(move);
        move.undo();
      }
      move.clear();
    }
  }

  private static long value(Instance instance, int[] schedule) {
    long value = 0;
    for (int t = 0; t < NEVER; t++) {
      int period = t;
      int[] held = Arrays.stream(all(schedule.length)).filter(i -> schedule[i] <= period).toArray();
      value += DELTA[t] * instance.function().value(held);
    }
    return value;
  }

  private static int[] all(int size) {
    return IntStream.range(0, size).toArray();
  }
}
