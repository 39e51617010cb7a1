package org.incknap.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.incknap.oracle.SmallFunctions;
import org.incknap.testing.BruteForce;
import org.incknap.testing.SmallInstances;

/**
 * A small instance with a seeded mix of conditions, which may be impossible, and its truth by
 * trying every plan. The truth is computed from what was drawn, not from the model.
 */
public final class DrawnConditions {
  private final Instance plain;
  private final int size;
  private final int never;
  private final int[] status;
  private final int[] earliest;
  private final int[] latest;
  private final int[] choice;
  private final List<int[]> pairs = new ArrayList<>();
  private final Long[][] earnings;

  /** The seed picks the function: modular with costs and earnings, built-in, or a black box. */
  public DrawnConditions(long seed, int maxItems) {
    Random random = SmallFunctions.random(seed ^ 0x5DEECE66DL);
    plain =
        switch ((int) (seed % 5)) {
          case 0 -> signed(SmallInstances.modular(seed, maxItems, 4), random);
          case 1 -> extreme(maxItems, random);
          case 2 -> SmallFunctions.hidden(SmallFunctions.mixed(seed, maxItems));
          default -> SmallFunctions.mixed(seed, maxItems);
        };
    size = plain.size();
    never = plain.periods();
    int mix = random.nextInt(128);
    status = draw(random, (mix & 1) == 0 ? 0 : 3, 0, () -> random.nextInt(3) == 0 ? -1 : 1);
    earliest = draw(random, (mix & 2) == 0 ? 0 : 3, 0, () -> random.nextInt(never));
    latest = draw(random, (mix & 4) == 0 ? 0 : 3, never - 1, () -> random.nextInt(never));
    choice = draw(random, (mix & 8) == 0 ? 0 : 8, -1, () -> random.nextInt(2));
    int mostPairs = 2 + (seed % 3 == 0 ? 10 * size : 3 * size / 2);
    for (int k = (mix & 16) == 0 ? 0 : random.nextInt(mostPairs); k > 0 && size > 0; k--) {
      int item = random.nextInt(size);
      pairs.add(new int[] {item, random.nextInt((mix & 32) == 0 ? item + 1 : size)});
    }
    earnings = new Long[size][never];
    for (int k = plain.isModular() && (mix & 64) != 0 ? size * never : 0; k > 0; k--) {
      long range = 4 + 8 * Math.abs(plain.profit(random.nextInt(size)));
      earnings[random.nextInt(size)][random.nextInt(never)] = random.nextLong(-range / 2, range);
    }
  }

  /**
   * The instance.
   *
   * @throws ImpossibleConditionsException if it has no plan
   */
  public Instance build() {
    Conditions.Builder conditions = Conditions.builder();
    for (int i = 0; i < size; i++) {
      if (status[i] != 0) {
        conditions = status[i] > 0 ? conditions.require(i) : conditions.exclude(i);
      }
      conditions.earliest(i, earliest[i]).latest(i, latest[i]);
      if (choice[i] >= 0) {
        conditions.choice("c" + choice[i], i);
      }
      for (int t = 0; t < never; t++) {
        if (earnings[i][t] != null) {
          conditions.earning(i, t, earnings[i][t]);
        }
      }
    }
    for (int[] pair : pairs) {
      conditions.prerequisite(pair[0], pair[1]);
    }
    return plain.toBuilder().conditions(conditions.build()).build();
  }

  public Optional<Instance> ifPossible() {
    try {
      return Optional.of(build());
    } catch (ImpossibleConditionsException e) {
      return Optional.empty();
    }
  }

  /** Empty if no plan is feasible. */
  public OptionalLong optimum() {
    long[] gamma = new long[1 << size];
    Arrays.setAll(gamma, set -> plain.function().value(BruteForce.members(set)));
    long[] best = {Long.MIN_VALUE};
    extend(
        new int[size],
        0,
        when -> best[0] = Math.max(best[0], valueOf(when, set -> gamma[set]).orElse(best[0])));
    return best[0] == Long.MIN_VALUE ? OptionalLong.empty() : OptionalLong.of(best[0]);
  }

  /** Empty if the plan is not feasible. */
  public OptionalLong value(Plan plan) {
    int[] when =
        IntStream.range(0, size).map(i -> plan.period(i) < 0 ? never : plan.period(i)).toArray();
    return IntStream.range(0, size).allMatch(i -> allows(when, i))
        ? valueOf(when, set -> plain.function().value(BruteForce.members(set)))
        : OptionalLong.empty();
  }

  private void extend(int[] when, int item, Consumer<int[]> complete) {
    if (item == size) {
      complete.accept(when);
      return;
    }
    for (when[item] = 0; when[item] <= never; when[item]++) {
      if (allows(when, item)) {
        extend(when, item + 1, complete);
      }
    }
  }

  /** Whether the item's period goes with those of the items before it. */
  private boolean allows(int[] when, int item) {
    boolean in = when[item] < never;
    if (status[item] == (in ? -1 : 1)
        || (in && (when[item] < earliest[item] || when[item] > latest[item]))) {
      return false;
    }
    for (int[] pair : pairs) {
      if (Math.max(pair[0], pair[1]) == item && when[pair[1]] > when[pair[0]]) {
        return false;
      }
    }
    long load = plain.weight(item);
    for (int other = 0; in && other < item; other++) {
      load += when[other] <= when[item] ? plain.weight(other) : 0;
      if (choice[item] >= 0 && choice[other] == choice[item] && when[other] < never) {
        return false;
      }
    }
    return !in || load <= plain.capacity(when[item]);
  }

  private OptionalLong valueOf(int[] when, IntToLongFunction gamma) {
    long value = 0;
    long load = 0;
    int held = 0;
    for (int t = 0; t < never; t++) {
      for (int i = 0; i < size; i++) {
        if (when[i] == t) {
          load += plain.weight(i);
          value += earnings[i][t] != null ? earnings[i][t] : 0;
          held |= earnings[i][t] != null ? 0 : 1 << i;
        }
      }
      if (load > plain.capacity(t)) {
        return OptionalLong.empty();
      }
      value += plain.delta(t) * gamma.applyAsLong(held);
    }
    return OptionalLong.of(value);
  }

  /** So many twelfths of the items get a drawn entry. */
  private int[] draw(Random random, int twelfths, int otherwise, IntSupplier entry) {
    return IntStream.range(0, size)
        .map(i -> random.nextInt(12) < twelfths ? entry.getAsInt() : otherwise)
        .toArray();
  }

  private static Instance signed(Instance modular, Random random) {
    long[] profits = new long[modular.size()];
    Arrays.setAll(
        profits, i -> random.nextInt(4) == 0 ? -modular.profit(i) / 2 : modular.profit(i));
    return modular.toBuilder().profits(profits).build();
  }

  /** Ones beside 10^15, and many ties. */
  private static Instance extreme(int maxItems, Random random) {
    long[] weights = new long[maxItems - random.nextInt(3)];
    long[] profits = new long[weights.length];
    for (int i = 0; i < weights.length; i++) {
      weights[i] = random.nextInt(3) + (random.nextBoolean() ? 1_000_000_000_000_000L : 0);
      profits[i] = random.nextInt(5) - 1 + (random.nextInt(3) == 0 ? 1_000_000_000_000_000L : 0);
    }
    long[] capacities = new long[1 + random.nextInt(3)];
    Arrays.setAll(capacities, t -> random.nextInt(4) * 1_000_000_000_000_000L + random.nextInt(6));
    Arrays.sort(capacities);
    return Instance.builder().weights(weights).profits(profits).capacities(capacities).build();
  }
}
