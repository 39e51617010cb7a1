package org.incknap.engine.knapsack;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.incknap.engine.problem.Remainder;
import org.incknap.util.Ratios;

/** A seeded knapsack of an awkward kind, with optima that owe nothing to the solvers. */
final class RandomKnapsack {
  private static final int KINDS = 11;

  final int seed;
  final long[] profits;
  final long[] weights;
  long capacity;

  RandomKnapsack(int seed, int size, long range) {
    this.seed = seed;
    Random random = new Random(HashCommon.mix(seed));
    int kind = random.nextInt(KINDS);
    weights = new long[size];
    profits = new long[size];
    for (int i = 0; i < size; i++) {
      weights[i] =
          switch (kind) {
            case 5 -> range - random.nextInt(4);
            case 7 -> random.nextBoolean() ? random.nextInt(3) : random.nextLong(range);
            case 8 -> (range >> (1 + random.nextInt(4))) + random.nextInt(3);
            case 9 -> random.nextLong(range) / 6 * 6 + (random.nextInt(20) == 0 ? 1 : 0);
            default -> random.nextLong(range);
          };
      profits[i] =
          switch (kind) {
            case 0, 9 -> weights[i];
            case 1 -> weights[i] + range / 10;
            case 2 -> Math.max(0, weights[i] - range / 10);
            case 3 -> weights[i] + random.nextLong(range / 10 + 1);
            case 5 -> range - random.nextInt(5);
            case 7, 8 -> Math.max(0, weights[i] + random.nextInt(5) - 2);
            case 10 ->
                random.nextBoolean() ? 3L * random.nextInt(2) : random.nextLong(range) / 3 * 3;
            default -> random.nextLong(range);
          };
      if (kind == 6 && i >= 3) {
        weights[i] = weights[i % 3];
        profits[i] = profits[i % 3];
      }
    }
    capacity = random.nextLong(Arrays.stream(weights).sum() + 2);
  }

  /** The items of positive weight and profit, with no packing known. */
  SortedKnapsack sorted(long toBeat) {
    int[] items =
        IntStream.range(0, weights.length).filter(i -> weights[i] > 0 && profits[i] > 0).toArray();
    int[] order = Ratios.densestFirst(items, profits, weights);
    return new SortedKnapsack(
        Remainder.pick(profits, order), Remainder.pick(weights, order), capacity, toBeat);
  }

  long weightlessProfit() {
    return IntStream.range(0, weights.length)
        .filter(i -> weights[i] == 0)
        .mapToLong(i -> profits[i])
        .sum();
  }

  void check(Packing packing, long optimum) {
    int[] items = packing.items();
    assertThat(items).doesNotHaveDuplicates();
    assertThat(Arrays.stream(items).mapToLong(i -> weights[i]).sum())
        .as("seed " + seed)
        .isLessThanOrEqualTo(capacity);
    assertThat(Arrays.stream(items).mapToLong(i -> profits[i]).sum())
        .as("seed " + seed)
        .isEqualTo(packing.profit());
    assertThat(optimum).as("seed " + seed).isBetween(packing.profit(), packing.bound());
  }

  long bruteForce() {
    return bestFrom(0, capacity);
  }

  private long bestFrom(int item, long room) {
    if (item == weights.length) {
      return 0;
    }
    long with = weights[item] > room ? 0 : profits[item] + bestFrom(item + 1, room - weights[item]);
    return Math.max(with, bestFrom(item + 1, room));
  }

  long table() {
    long[] best = new long[(int) capacity + 1];
    for (int i = 0; i < weights.length; i++) {
      for (int room = (int) capacity; room >= weights[i]; room--) {
        best[room] = Math.max(best[room], best[room - (int) weights[i]] + profits[i]);
      }
    }
    return best[(int) capacity];
  }
}
