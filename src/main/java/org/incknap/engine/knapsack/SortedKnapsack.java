package org.incknap.engine.knapsack;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.incknap.engine.problem.Remainder;
import org.incknap.engine.search.RoundingError;
import org.incknap.util.RadixOrder;
import org.incknap.util.Ratios;
import org.jspecify.annotations.Nullable;

/**
 * A knapsack with positive numbers and its items densest first, with the best packing and the least
 * bound that any method has found for it. The break solution holds the items up to the first that
 * does not fit. The arrays are exposed for inner loops and must not be changed.
 */
final class SortedKnapsack {
  final int size;
  final long[] profit;
  final long[] weight;
  final long capacity;
  final Residues residues;
  final int breakItem;
  final long breakProfit;
  final long breakWeight;
  private final long profitGcd;
  private long best;
  private long bound = Long.MAX_VALUE;
  private boolean @Nullable [] chosen;

  /** Only packings worth more than {@code toBeat} are sought, and no bound falls below it. */
  SortedKnapsack(long[] profit, long[] weight, long capacity, long toBeat) {
    size = profit.length;
    this.profit = profit;
    this.weight = weight;
    residues = new Residues(weight, capacity);
    this.capacity = residues.usableCapacity;
    best = toBeat;
    profitGcd = Ratios.commonDivisor(profit);
    int count = 0;
    long value = 0;
    long load = 0;
    while (count < size && weight[count] <= this.capacity - load) {
      value += profit[count];
      load += weight[count++];
    }
    breakItem = count;
    breakProfit = value;
    breakWeight = load;
    // Dantzig's bound: the break solution and the share of the break item that fits.
    tighten(
        value
            + (count == size
                ? 0
                : Ratios.scale(this.capacity - load, profit[count], weight[count])));
  }

  /** The knapsack of some of the items, given in rising order. */
  SortedKnapsack restrictedTo(int[] items, long room, long toBeat) {
    return new SortedKnapsack(
        Remainder.pick(profit, items), Remainder.pick(weight, items), room, toBeat);
  }

  long best() {
    return best;
  }

  long bound() {
    return bound;
  }

  boolean isOpen() {
    return best < bound;
  }

  /** The least profit that beats the best, while the knapsack is open. */
  long target() {
    return nextAbove(best);
  }

  /** The least profit above this one that a packing can have. */
  long nextAbove(long value) {
    return value - Math.floorMod(value, profitGcd) + profitGcd;
  }

  /** Whether a packing has beaten the value given at the start. */
  boolean hasPacking() {
    return chosen != null;
  }

  boolean[] chosen() {
    return Objects.requireNonNull(chosen);
  }

  void record(long value, boolean[] packing) {
    if (value > best) {
      best = value;
      chosen = packing;
    }
  }

  /** Takes a bound on the packings that beat the best. It is rounded down to the profits' gcd. */
  void tighten(long proven) {
    bound = Math.min(bound, Math.max(best, proven - Math.floorMod(proven, profitGcd)));
  }

  /** Records the packing that takes whatever still fits, densest first. */
  void packGreedily() {
    boolean[] packing = new boolean[size];
    long room = capacity;
    long value = 0;
    for (int item = 0; item < size; item++) {
      if (weight[item] <= room) {
        packing[item] = true;
        room -= weight[item];
        value += profit[item];
      }
    }
    record(value, packing);
  }

  boolean[] breakSolution() {
    boolean[] packing = new boolean[size];
    Arrays.fill(packing, 0, breakItem, true);
    return packing;
  }

  long weightOf(boolean[] packing) {
    return IntStream.range(0, size).mapToLong(item -> packing[item] ? weight[item] : 0).sum();
  }

  int[] heaviestFirst() {
    return RadixOrder.sorted(IntStream.range(0, size).toArray(), item -> -weight[item]);
  }

  double density(int item) {
    return item < size ? (double) profit[item] / weight[item] : 0;
  }

  /**
   * Dembo and Hammer's test, for flipping items of the break solution that together change it by
   * these amounts. With r the break density, such a packing is worth at most its flipped break
   * solution's profit + r (capacity - its weight).
   */
  boolean mayFlip(long weightChange, long profitChange, long target) {
    return mayReach(
        target, breakWeight + weightChange, breakProfit + profitChange, density(breakItem));
  }

  /** Whether value + (capacity - load) rate >= target. Rounding errs toward yes. */
  boolean mayReach(long target, long load, long value, double rate) {
    double missing = (double) (target - value);
    return RoundingError.above((capacity - load) * rate, Math.abs(missing), 0) >= missing;
  }

  boolean areIdentical(int item, int other) {
    return other >= 0
        && other < size
        && profit[other] == profit[item]
        && weight[other] == weight[item];
  }
}
