package org.incknap.engine.knapsack;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.LongStream;
import org.incknap.model.Limits;
import org.incknap.testing.Scripted;
import org.junit.jupiter.api.Test;

class KnapsackTest {
  private static final int KINDS = 7;

  @Test
  void matchesBruteForceOnNumbersOfEverySize() {
    for (int seed = 0; seed < 4000; seed++) {
      long range = new long[] {5, 1000, 10_000_000_000L, 1L << 54, (1L << 62) / 7}[seed % 5];
      Problem problem = new Problem(seed, seed % 13, range);
      problem.checkOptimal(problem.bruteForce());
    }
  }

  @Test
  void matchesThePlainTableOnHundredsOfItems() {
    for (int seed = 0; seed < 280; seed++) {
      Problem problem = new Problem(seed, 20 + seed, seed % 2 == 0 ? 40 : 400);
      problem.checkOptimal(problem.table());
    }
  }

  /** The capacity needs the three odd items, which are the farthest from the break item. */
  @Test
  void recoversChoicesMadeMoreThan64StagesAgo() {
    for (int seed = 0; seed < 20; seed++) {
      Problem problem = new Problem(seed, 400, 300);
      Random random = new Random(seed);
      Arrays.setAll(problem.weights, i -> i >= 397 ? 1 + 4L * i : 4L * (1 + random.nextInt(300)));
      System.arraycopy(problem.weights, 0, problem.profits, 0, 400);
      problem.capacity = 4 * (10_000L + seed) + 3;
      assertThat(problem.table()).isEqualTo(problem.capacity);
      problem.checkOptimal(problem.capacity);
    }
  }

  @Test
  void thinningUnderATinyMemoryCapKeepsTheBoundValid() {
    int open = 0;
    for (int seed = 0; seed < 1500; seed++) {
      boolean large = seed % 3 == 0;
      Problem problem = new Problem(seed, large ? 13 : 40, large ? 1L << 58 : 500);
      long optimum = large ? problem.bruteForce() : problem.table();
      for (long bytes : new long[] {1, 1500, 4000, 20_000}) {
        open += problem.check(Scripted.AMPLE.withMemoryBytes(bytes), optimum).isOptimal() ? 0 : 1;
      }
    }
    assertThat(open).as("runs that the cap left open").isGreaterThan(1000);
  }

  @Test
  void aWorkLimitLeavesAPackingAndAValidBound() {
    for (int seed = 0; seed < 300; seed++) {
      Problem problem = new Problem(seed, 60, 300);
      long optimum = problem.table();
      for (long work = 0; work < 50_000; work = 3 * work + 700) {
        problem.check(Scripted.AMPLE.withWork(work), optimum);
      }
    }
  }

  @Test
  void manyIdenticalItemsNeedLittleWorkOrMemory() {
    Problem problem = new Problem(0, 100_000, 5);
    Arrays.setAll(problem.weights, i -> i % 2 == 0 ? 1000 : 1501);
    Arrays.setAll(problem.profits, i -> i % 2 == 0 ? 1001 : 1501);
    problem.capacity = 20_000_777;
    long optimum =
        LongStream.rangeClosed(0, problem.capacity / 1501)
            .map(b -> 1501 * b + (problem.capacity - 1501 * b) / 1000 * 1001)
            .max()
            .orElseThrow();
    Limits limits = Scripted.AMPLE.withMemoryBytes(8 << 20).withWork(20_000_000);
    assertThat(problem.check(limits, optimum).isOptimal()).isTrue();
  }

  @Test
  void totalsAndCapacityMayReachTheLargestLong() {
    Problem problem = new Problem(0, 3, 5);
    long third = Long.MAX_VALUE / 3;
    Arrays.setAll(problem.weights, i -> third + i - 1);
    Arrays.setAll(problem.profits, i -> third + 1 - i);
    for (long capacity : new long[] {0, third, 2 * third, 3 * third - 1, Long.MAX_VALUE}) {
      problem.capacity = capacity;
      problem.checkOptimal(problem.bruteForce());
    }
  }

  private static final class Problem {
    final int seed;
    final long[] profits;
    final long[] weights;
    long capacity;

    Problem(int seed, int size, long range) {
      this.seed = seed;
      Random random = new Random(HashCommon.mix(seed));
      int kind = random.nextInt(KINDS);
      weights = random.longs(size, 0, range).toArray();
      profits = new long[size];
      for (int i = 0; i < size; i++) {
        weights[i] = kind == 5 ? range - random.nextInt(4) : weights[i];
        profits[i] =
            switch (kind) {
              case 0 -> weights[i];
              case 1 -> weights[i] + range / 10;
              case 2 -> Math.max(0, weights[i] - range / 10);
              case 3 -> weights[i] + random.nextLong(range / 10 + 1);
              case 5 -> range - random.nextInt(5);
              default -> random.nextLong(range);
            };
        if (kind == 6 && i >= 3) {
          weights[i] = weights[i % 3];
          profits[i] = profits[i % 3];
        }
      }
      capacity = random.nextLong(Arrays.stream(weights).sum() + 2);
    }

    void checkOptimal(long optimum) {
      assertThat(check(Scripted.AMPLE, optimum).isOptimal()).as("seed " + seed).isTrue();
    }

    Packing check(Limits limits, long optimum) {
      Packing packing =
          Scripted.withSearch(limits, run -> Knapsack.solve(profits, weights, capacity, run));
      int[] items = packing.items();
      assertThat(Arrays.stream(items).distinct().count()).isEqualTo(items.length);
      assertThat(Arrays.stream(items).mapToLong(i -> weights[i]).sum())
          .as("seed " + seed)
          .isLessThanOrEqualTo(capacity);
      assertThat(Arrays.stream(items).mapToLong(i -> profits[i]).sum())
          .as("seed " + seed)
          .isEqualTo(packing.profit());
      assertThat(optimum).as("seed " + seed).isBetween(packing.profit(), packing.bound());
      return packing;
    }

    long bruteForce() {
      return bestFrom(0, capacity);
    }

    private long bestFrom(int item, long room) {
      if (item == weights.length) {
        return 0;
      }
      long with =
          weights[item] > room ? 0 : profits[item] + bestFrom(item + 1, room - weights[item]);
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
}
