package org.incknap.engine.conditions.bound;

import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.incknap.engine.conditions.plan.ConditionsWorkspace;
import org.incknap.engine.search.FastRandom;

/**
 * Lifted cover cuts for one period's capacity (Gu, Nemhauser and Savelsbergh, 1998). With some
 * items fixed as held and the others as left out, an item that no longer fits has x <= 0. The fixed
 * items are then freed one by one, each with the best coefficient that keeps the cut valid, which a
 * DP over the cut's left side gives in whole numbers.
 */
final class LiftedCovers {
  private static final double WHOLE = 1e-6;
  private static final double LEAST_EXCESS = 0.01;

  private static final int LARGEST_SUM = 2000;
  private static final int TRIES = 32;
  // How far the order of all tries but the first may stray from that of the shares.
  private static final double NOISE = 0.6;

  private final long[] weight;
  private final IntArrayList items = new IntArrayList();
  private final LongArrayList coefficients = new LongArrayList();
  // The least weight of freed items whose coefficients sum to at least the index.
  private final LongArrayList lightest = LongArrayList.of(0);
  // What the items that are still fixed as held leave to the freed ones.
  private long room;
  private int limit;
  private long steps;

  private LiftedCovers(long[] weight, long room) {
    this.weight = weight;
    this.room = room;
  }

  /**
   * The most broken cut of a few random tries, unless the shares meet them all.
   *
   * @param open the items that may be held in the period or not, the least decided first
   * @param capacity what the items that are surely held leave them
   */
  static Optional<PeriodCut> find(
      ConditionsWorkspace workspace, int period, int[] open, long capacity, double[] share) {
    long[] weight = workspace.problem.weight;
    IntArrayList fractional = new IntArrayList();
    IntArrayList whole = new IntArrayList();
    long room = capacity;
    for (int item : open) {
      boolean isFractional = Math.abs(share[item] - 0.5) < 0.5 - WHOLE;
      (isFractional ? fractional : whole).add(item);
      room -= !isFractional && share[item] > 0.5 ? weight[item] : 0;
    }
    LiftedCovers best = null;
    double mostExcess = LEAST_EXCESS;
    for (int k = 0; k < TRIES && room >= 0 && !fractional.isEmpty(); k++) {
      LiftedCovers cover = new LiftedCovers(weight, room);
      boolean isCut =
          cover.liftFractional(
              fractional.toIntArray(), share, k == 0 ? 0 : NOISE, workspace.random);
      workspace.run.spend(cover.steps + 30L * fractional.size());
      if (isCut && cover.excess(share) > mostExcess) {
        mostExcess = cover.excess(share);
        best = cover;
      }
    }
    if (best == null) {
      return Optional.empty();
    }
    // Whole items leave the excess as it is. Those that are freed first get the best deal.
    boolean isSmall = best.lift(whole.toIntArray(), item -> share[item] > 0.5);
    workspace.run.spend(best.steps);
    PeriodCut cut =
        new PeriodCut(period, best.items.toIntArray(), best.coefficients.toLongArray(), best.limit);
    return isSmall ? Optional.of(cut) : Optional.empty();
  }

  /**
   * Packs the items by falling share, give or take the noise, and lifts the first that is left, if
   * any.
   */
  private boolean liftFractional(
      int[] fractional, double[] share, double noise, FastRandom random) {
    Int2DoubleOpenHashMap rank = new Int2DoubleOpenHashMap();
    for (int item : fractional) {
      rank.put(item, share[item] + noise * random.nextDouble());
    }
    IntArrays.mergeSort(fractional, (a, b) -> Double.compare(rank.get(b), rank.get(a)));
    int packed = 0;
    for (; packed < fractional.length && weight[fractional[packed]] <= room; packed++) {
      room -= weight[fractional[packed]];
    }
    if (packed == fractional.length) {
      return false;
    }
    add(fractional[packed], 1);
    IntOpenHashSet held = new IntOpenHashSet(fractional, 0, packed);
    // The least sure of the packed come first, and the surest, freed last, get larger coefficients.
    int early = noise == 0 ? packed : random.nextInt(packed + 1);
    IntArrayList order = new IntArrayList();
    for (int k = 0; k < early; k++) {
      order.add(fractional[packed - 1 - k]);
    }
    order.addElements(order.size(), fractional, packed + 1, fractional.length - packed - 1);
    for (int k = early; k < packed; k++) {
      order.add(fractional[packed - 1 - k]);
    }
    return lift(order.toIntArray(), held::contains);
  }

  /** Frees the items in turn. False if the coefficients grew too large. */
  private boolean lift(int[] order, IntPredicate isHeld) {
    IntArrayList tooHeavy = new IntArrayList();
    for (int item : order) {
      if (lightest.size() > LARGEST_SUM) {
        return false;
      }
      if (isHeld.test(item)) {
        room += weight[item];
        int coefficient = mostWithin(room) - limit;
        limit += coefficient;
        add(item, coefficient);
      } else if (weight[item] <= room) {
        add(item, limit - mostWithin(room - weight[item]));
      } else {
        tooHeavy.add(item);
      }
    }
    // Such an item cannot be held while the fixed ones are, so any coefficient is valid so far.
    tooHeavy.forEach(
        (int item) ->
            add(
                item,
                weight[item] <= room
                    ? limit - mostWithin(room - weight[item])
                    : Math.max(1, limit)));
    return true;
  }

  private int mostWithin(long capacity) {
    int sum = lightest.size() - 1;
    while (lightest.getLong(sum) > capacity) {
      sum--;
    }
    return sum;
  }

  private void add(int item, int coefficient) {
    steps += 5 + lightest.size();
    if (coefficient > 0) {
      items.add(item);
      coefficients.add(coefficient);
      int before = lightest.size();
      lightest.size(before + coefficient);
      long[] table = lightest.elements();
      for (int sum = lightest.size() - 1; sum > 0; sum--) {
        long with = table[Math.max(0, sum - coefficient)] + weight[item];
        table[sum] = sum < before ? Math.min(table[sum], with) : with;
      }
    }
  }

  private double excess(double[] share) {
    double excess = -limit;
    for (int k = 0; k < items.size(); k++) {
      excess += coefficients.getLong(k) * share[items.getInt(k)];
    }
    return excess;
  }
}
