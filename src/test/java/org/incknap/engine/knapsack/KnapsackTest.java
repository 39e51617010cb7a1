package org.incknap.engine.knapsack;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.incknap.generate.Families;
import org.incknap.generate.Recipe;
import org.incknap.model.Instance;
import org.incknap.model.Limits;
import org.incknap.solve.IncKnap;
import org.incknap.solve.Options;
import org.incknap.testing.Scripted;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KnapsackTest {
  @Test
  void matchesBruteForceOnNumbersOfEverySize() {
    for (int seed = 0; seed < 4000; seed++) {
      long range = new long[] {5, 1000, 10_000_000_000L, 1L << 54, (1L << 62) / 7}[seed % 5];
      RandomKnapsack problem = new RandomKnapsack(seed, seed % 13, range);
      checkOptimal(problem, problem.bruteForce());
    }
  }

  @Test
  void matchesThePlainTableOnHundredsOfItems() {
    for (int seed = 0; seed < 280; seed++) {
      RandomKnapsack problem = new RandomKnapsack(seed, 20 + seed, seed % 2 == 0 ? 40 : 400);
      checkOptimal(problem, problem.table());
    }
  }

  /** The capacity needs the three odd items, which are the farthest from the break item. */
  @Test
  void recoversChoicesMadeMoreThan64StagesAgo() {
    for (int seed = 0; seed < 20; seed++) {
      RandomKnapsack problem = new RandomKnapsack(seed, 400, 300);
      Random random = new Random(seed);
      Arrays.setAll(problem.weights, i -> i >= 397 ? 1 + 4L * i : 4L * (1 + random.nextInt(300)));
      System.arraycopy(problem.weights, 0, problem.profits, 0, 400);
      problem.capacity = 4 * (10_000L + seed) + 3;
      assertThat(problem.table()).isEqualTo(problem.capacity);
      checkOptimal(problem, problem.capacity);
    }
  }

  @Test
  void thinningUnderATinyMemoryCapKeepsTheBoundValid() {
    int open = 0;
    for (int seed = 0; seed < 1500; seed++) {
      boolean large = seed % 3 == 0;
      RandomKnapsack problem = new RandomKnapsack(seed, large ? 13 : 40, large ? 1L << 58 : 500);
      long optimum = large ? problem.bruteForce() : problem.table();
      for (long bytes : new long[] {1, 1500, 4000, 20_000}) {
        open += check(problem, Scripted.AMPLE.withMemoryBytes(bytes), optimum).isOptimal() ? 0 : 1;
      }
    }
    assertThat(open).as("runs that the cap left open").isGreaterThan(1000);
  }

  @Test
  void aWorkLimitLeavesAPackingAndAValidBound() {
    for (int seed = 0; seed < 300; seed++) {
      RandomKnapsack problem = new RandomKnapsack(seed, 60, 300);
      long optimum = problem.table();
      for (long work = 0; work < 50_000; work = 3 * work + 700) {
        check(problem, Scripted.AMPLE.withWork(work), optimum);
      }
    }
  }

  @Test
  void manyIdenticalItemsNeedLittleWorkOrMemory() {
    RandomKnapsack problem = new RandomKnapsack(0, 100_000, 5);
    Arrays.setAll(problem.weights, i -> i % 2 == 0 ? 1000 : 1501);
    Arrays.setAll(problem.profits, i -> i % 2 == 0 ? 1001 : 1501);
    problem.capacity = 20_000_777;
    long optimum =
        LongStream.rangeClosed(0, problem.capacity / 1501)
            .map(b -> 1501 * b + (problem.capacity - 1501 * b) / 1000 * 1001)
            .max()
            .orElseThrow();
    Limits limits = Scripted.AMPLE.withMemoryBytes(8 << 20).withWork(20_000_000);
    assertThat(check(problem, limits, optimum).isOptimal()).isTrue();
  }

  @Test
  void totalsAndCapacityMayReachTheLargestLong() {
    RandomKnapsack problem = new RandomKnapsack(0, 3, 5);
    long third = Long.MAX_VALUE / 3;
    Arrays.setAll(problem.weights, i -> third + i - 1);
    Arrays.setAll(problem.profits, i -> third + 1 - i);
    for (long capacity : new long[] {0, third, 2 * third, 3 * third - 1, Long.MAX_VALUE}) {
      problem.capacity = capacity;
      checkOptimal(problem, problem.bruteForce());
    }
  }

  /** Large weights and profits that nearly equal them leave dominance and the LP nothing to do. */
  @Test
  void provesAnyFortyFourItemsWithinTheDefaultMemory() {
    RandomKnapsack problem = subsetSum(44, 1L << 55);
    // Every other item fills the knapsack but for one unit, which no other set is likely to use.
    long planted = IntStream.range(0, 22).mapToLong(k -> problem.weights[2 * k]).sum();
    problem.capacity = planted + 1;
    assertThat(check(problem, Scripted.AMPLE.withWork(100_000_000), planted).isOptimal()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"10000, 10000000, 2000000", "500, 1000000000, 20000000", "70, 100000000, 20000000"})
  void fillsLargeSubsetSumsWithLittleWork(int size, long range, long work) {
    RandomKnapsack problem = subsetSum(size, range);
    for (int share = 1; share < 8; share += 3) {
      problem.capacity = Arrays.stream(problem.weights).sum() / 8 * share;
      Packing packing = check(problem, Scripted.AMPLE.withWork(work), problem.capacity);
      assertThat(packing.isOptimal()).as("share " + share).isTrue();
    }
  }

  @ParameterizedTest
  @CsvSource({"uncorrelated, 10000000", "weak, 10000000", "strong, 10000", "inverse-strong, 10000"})
  void provesTwentyThousandItemsWithLittleWork(String family, String range) {
    Instance instance =
        Families.generate(
            Recipe.of(family, 20_000, 1, 1).with("range", range).with("capacities", "linear"));
    Options options = Options.DEFAULT.withLimits(Scripted.AMPLE.withWork(10_000_000));
    assertThat(IncKnap.solve(instance, options).isOptimal()).isTrue();
  }

  @Test
  void provesThatRoundSumsCannotFillAnOddBudget() {
    RandomKnapsack problem = subsetSum(2000, 10_000);
    Arrays.setAll(
        problem.weights, i -> 100 * problem.weights[i] + (i == 5 ? 7 : i == 900 ? 30 : 0));
    System.arraycopy(problem.weights, 0, problem.profits, 0, 2000);
    problem.capacity = 300_000_050;
    assertThat(check(problem, Scripted.AMPLE.withWork(2_000_000), 300_000_037).isOptimal())
        .isTrue();
  }

  private static RandomKnapsack subsetSum(int size, long range) {
    RandomKnapsack problem = new RandomKnapsack(0, size, 5);
    Random random = new Random(size);
    Arrays.setAll(problem.weights, i -> 1 + random.nextLong(range));
    System.arraycopy(problem.weights, 0, problem.profits, 0, size);
    return problem;
  }

  private static void checkOptimal(RandomKnapsack problem, long optimum) {
    assertThat(check(problem, Scripted.AMPLE, optimum).isOptimal())
        .as("seed " + problem.seed)
        .isTrue();
  }

  private static Packing check(RandomKnapsack problem, Limits limits, long optimum) {
    Packing packing =
        Scripted.withSearch(
            limits, run -> Knapsack.solve(problem.profits, problem.weights, problem.capacity, run));
    problem.check(packing, optimum);
    return packing;
  }
}
