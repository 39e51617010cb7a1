package org.incknap.engine.knapsack;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.incknap.model.Limits;
import org.incknap.testing.Scripted;
import org.junit.jupiter.api.Test;

/**
 * Items just above a half, a quarter and so on of the capacity, after Jooken, Leyman and De
 * Causmaecker.
 */
class GroupedWeightsTest {
  /** Only a packing of very many of the small items comes close to filling the knapsack. */
  @Test
  void thinningKeepsPackingsOfManySlightlyHeavyItems() {
    SortedKnapsack knapsack = grouped(1, 700, 9, 100_000_000, 1000, 200).sorted(-1);
    Scripted.withSearch(
        Scripted.AMPLE,
        run -> {
          knapsack.packGreedily();
          for (int width = 1 << 10; width <= 1 << 14; width *= 4) {
            new ExpandingCore(knapsack, width, run).run();
          }
          return knapsack;
        });
    assertThat(knapsack.best()).isGreaterThan(knapsack.capacity);
  }

  @Test
  void matchesThePlainTable() {
    for (int seed = 0; seed < 10; seed++) {
      RandomKnapsack problem = grouped(seed, 150, 3 + seed % 5, 200_000, 100L * (seed % 4), 60);
      problem.check(solve(problem, Scripted.AMPLE), problem.table());
    }
  }

  @Test
  void provesWhatTheCoreAloneCannot() {
    for (int seed = 0; seed < 4; seed++) {
      RandomKnapsack problem = grouped(seed, 600, 5, 10_000_000_000L, 10_000_000, 300);
      assertThat(solve(problem, Scripted.AMPLE.withWork(10_000_000)).isOptimal()).isTrue();
    }
  }

  private static Packing solve(RandomKnapsack problem, Limits limits) {
    return Scripted.withSearch(
        limits, run -> Knapsack.solve(problem.profits, problem.weights, problem.capacity, run));
  }

  /** A tenth of the items are no more than the noise. */
  private static RandomKnapsack grouped(
      int seed, int size, int groups, long capacity, long excess, int noise) {
    RandomKnapsack problem = new RandomKnapsack(seed, size, 5);
    Random random = new Random(seed);
    int grouped = size * 9 / 10;
    for (int i = 0; i < size; i++) {
      long base = i < grouped ? (capacity >> (1 + i * groups / grouped)) + excess : 0;
      problem.profits[i] = base + 1 + random.nextInt(noise);
      problem.weights[i] = base + 1 + random.nextInt(noise);
    }
    problem.capacity = capacity;
    return problem;
  }
}
