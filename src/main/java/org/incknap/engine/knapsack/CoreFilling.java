package org.incknap.engine.knapsack;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.incknap.engine.run.WorkMeter;

/**
 * A heuristic for knapsacks in which it pays to fill the capacity to the last unit, such as subset
 * sum. It solves a small core exactly, as Balas and Zemel (1980) do. The sums of a core of k items
 * lie densest about half of its weight, so the other items are first packed, by a narrow {@link
 * ExpandingCore} and a {@link SwapSearch}, to leave just that room. {@link MeetInTheMiddle} then
 * tries all 2^k ways to fill it. O(n + 2^(k/2) k).
 */
final class CoreFilling {
  // Enough to come within a small share of one weight, which is all that the core needs.
  private static final int OUTER_WIDTH = 16;
  // The swaps allowed grow with the sums of half of the core, and so with its cost.
  private static final int SUMS_PER_SWAP = 64;
  private static final int MOST_SWAPS = 2048;

  private CoreFilling() {}

  /** Offers the knapsack one packing. It must have more than {@code size} items. */
  static void fill(SortedKnapsack knapsack, int size, WorkMeter meter) {
    boolean[] inCore = core(knapsack, size);
    int[] core = IntStream.range(0, knapsack.size).filter(item -> inCore[item]).toArray();
    int[] others = IntStream.range(0, knapsack.size).filter(item -> !inCore[item]).toArray();
    meter.spend(6L * knapsack.size);
    long room = Math.max(0, knapsack.capacity - typicalWeight(knapsack, core));
    SortedKnapsack outer = knapsack.restrictedTo(others, room, -1);
    new ExpandingCore(outer, OUTER_WIDTH, meter).run();
    if (outer.isOpen()) {
      SwapSearch.improve(outer, Math.min(MOST_SWAPS, (1L << (size / 2)) / SUMS_PER_SWAP), meter);
    }
    boolean[] packing = new boolean[knapsack.size];
    room = knapsack.capacity - outer.weightOf(outer.chosen());
    for (int k = 0; k < others.length; k++) {
      packing[others[k]] = outer.chosen()[k];
    }
    SortedKnapsack inner = knapsack.restrictedTo(core, room, knapsack.best() - outer.best());
    inner.tighten(knapsack.bound() - outer.best());
    if (inner.isOpen()) {
      MeetInTheMiddle.solve(inner, meter);
    }
    if (inner.hasPacking()) {
      for (int k = 0; k < core.length; k++) {
        packing[core[k]] = inner.chosen()[k];
      }
      knapsack.record(outer.best() + inner.best(), packing);
    }
  }

  /** The items that decide the residue, then those nearest the break item. */
  private static boolean[] core(SortedKnapsack knapsack, int size) {
    boolean[] inCore = new boolean[knapsack.size];
    IntStream nearest =
        IntStream.range(0, 2 * size + 1)
            .map(k -> knapsack.breakItem + (k % 2 == 0 ? k / 2 : -1 - k / 2))
            .filter(item -> item >= 0 && item < knapsack.size);
    IntStream.concat(Arrays.stream(knapsack.residues.exceptions), nearest)
        .distinct()
        .limit(size)
        .forEach(item -> inCore[item] = true);
    return inCore;
  }

  /** The right exceptions, and as many of the rest as the break solution has, evenly spread. */
  private static long typicalWeight(SortedKnapsack knapsack, int[] wholeCore) {
    int[] core =
        Arrays.stream(wholeCore)
            .filter(item -> Arrays.binarySearch(knapsack.residues.exceptions, item) < 0)
            .toArray();
    long count = Arrays.stream(core).filter(item -> item < knapsack.breakItem).count();
    long weight = knapsack.residues.exceptionsWeight;
    for (int k = 0; k < count; k++) {
      weight += knapsack.weight[core[(int) ((2L * k + 1) * core.length / (2 * count))]];
    }
    return weight;
  }
}
