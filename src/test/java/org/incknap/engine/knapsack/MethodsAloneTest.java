package org.incknap.engine.knapsack;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.incknap.engine.run.WorkMeter;
import org.incknap.testing.Scripted;
import org.junit.jupiter.api.Test;

/** Each bound by itself, with no heuristic that could find the optimum first and hide a bad cut. */
class MethodsAloneTest {
  private static final long[] RANGES = {5, 60, 1000, 1_000_000_000_000_000L, (1L << 62) / 9};
  private static final int SEEDS = 1200;

  @Test
  void meetingInTheMiddleIsExact() {
    assertThat(openRuns(MeetInTheMiddle::solve)).isZero();
  }

  @Test
  void theWideCoreIsExact() {
    assertThat(openRuns((knapsack, meter) -> new ExpandingCore(knapsack, 1 << 20, meter).run()))
        .isZero();
  }

  @Test
  void fixingItemsKeepsTheOptimum() {
    assertThat(
            openRuns(
                (knapsack, meter) -> {
                  FreeItems free = FreeItems.bundled(knapsack);
                  MeetInTheMiddle.solve(free.core, meter);
                  free.report();
                }))
        .isZero();
  }

  @Test
  void theCardinalityBoundOfTheFreeItemsIsValid() {
    int[] tightened = {0};
    openRuns(
        (knapsack, meter) -> {
          FreeItems free = FreeItems.single(knapsack);
          long lp = free.core.bound();
          free.core.tighten(CardinalityBound.of(free.core, meter));
          tightened[0] += free.core.bound() < lp ? 1 : 0;
          free.report();
        });
    assertThat(tightened[0]).isGreaterThan(SEEDS / 10);
  }

  @Test
  void envelopesOfAnyResolutionLeadToTheOptimum() {
    for (int bits : new int[] {0, 2, 5, 9, 63}) {
      assertThat(openRuns(envelopes(bits, Long.MAX_VALUE / 2))).isZero();
    }
  }

  @Test
  void aNarrowSecondPassKeepsTheBoundValid() {
    assertThat(openRuns(envelopes(1, 0))).isGreaterThan(SEEDS / 10);
    assertThat(openRuns(envelopes(3, 1000))).isPositive();
  }

  @Test
  void finerEnvelopesGiveTighterBounds() {
    int[] tight = new int[2];
    for (int k = 0; k < 2; k++) {
      int bits = 63 * k;
      int[] count = {0};
      openRuns(
          (knapsack, meter) -> {
            long lp = knapsack.bound();
            new EnvelopeDp(knapsack, meter).relax(knapsack.capacity >> bits, Long.MAX_VALUE);
            count[0] += knapsack.bound() < lp ? 1 : 0;
          });
      tight[k] = count[0];
    }
    assertThat(tight[1]).isGreaterThan(tight[0]);
  }

  @Test
  void heuristicsOfferOnlyPackingsThatFit() {
    openRuns(
        (knapsack, meter) -> {
          if (knapsack.size > 4) {
            CoreFilling.fill(knapsack, 4, meter);
          }
          if (knapsack.hasPacking()) {
            SwapSearch.improve(knapsack, 5, meter);
          }
        });
  }

  @Test
  void theUsableCapacityIsAtLeastTheHeaviestPacking() {
    int lowered = 0;
    for (int seed = 0; seed < 400; seed++) {
      RandomKnapsack problem = new RandomKnapsack(seed, 40 + seed % 70, 12);
      int rare = 15 + seed % 40;
      for (int i = 0; i < problem.weights.length; i++) {
        problem.weights[i] = 20 * problem.weights[i] + (i % rare == 3 ? (seed + i) % 20 : 0);
        problem.profits[i] = problem.weights[i];
      }
      long usable = new Residues(problem.weights, problem.capacity).usableCapacity;
      assertThat(usable).as("seed " + seed).isBetween(problem.table(), problem.capacity);
      lowered += usable < problem.capacity ? 1 : 0;
    }
    assertThat(lowered).isGreaterThan(100);
  }

  private static BiConsumer<SortedKnapsack, WorkMeter> envelopes(int cellBits, long work) {
    return (knapsack, meter) -> {
      EnvelopeDp dp = new EnvelopeDp(knapsack, meter);
      assertThat(dp.relax(knapsack.capacity >> cellBits, Long.MAX_VALUE))
          .isEqualTo(EnvelopeDp.Outcome.COMPLETE);
      if (knapsack.isOpen()) {
        dp.search(work);
      }
    };
  }

  /** Checks the method on each knapsack, from nothing and from just below the optimum. */
  private static int openRuns(BiConsumer<SortedKnapsack, WorkMeter> method) {
    return Scripted.withSearch(
        Scripted.AMPLE,
        meter -> {
          int open = 0;
          for (int seed = 0; seed < SEEDS; seed++) {
            boolean large = seed % 30 == 1;
            RandomKnapsack problem =
                new RandomKnapsack(seed, large ? 30 : seed % 13, RANGES[seed % 5]);
            long optimum =
                (large ? problem.table() : problem.bruteForce()) - problem.weightlessProfit();
            for (long toBeat : new long[] {-1, optimum - 1}) {
              SortedKnapsack knapsack = problem.sorted(toBeat);
              method.accept(knapsack, meter);
              check(knapsack, problem, optimum);
              open += knapsack.isOpen() ? 1 : 0;
            }
          }
          return open;
        });
  }

  private static void check(SortedKnapsack knapsack, RandomKnapsack problem, long optimum) {
    assertThat(optimum).as("seed %d", problem.seed).isBetween(knapsack.best(), knapsack.bound());
    if (knapsack.hasPacking()) {
      boolean[] chosen = knapsack.chosen();
      assertThat(knapsack.weightOf(chosen)).isLessThanOrEqualTo(problem.capacity);
      assertThat(
              IntStream.range(0, knapsack.size)
                  .filter(k -> chosen[k])
                  .mapToLong(k -> knapsack.profit[k])
                  .sum())
          .isEqualTo(knapsack.best());
    }
  }
}
