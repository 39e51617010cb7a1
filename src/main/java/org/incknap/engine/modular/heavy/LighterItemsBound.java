package org.incknap.engine.modular.heavy;

import java.util.Arrays;
import org.incknap.engine.modular.dp.ParetoList;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.engine.run.WorkMeter;
import org.incknap.util.RadixOrder;
import org.incknap.util.Ratios;

/**
 * With the items heaviest first, bounds the knapsack of those from some position on. For every set
 * S of them,
 *
 * <pre>
 * p(S) &lt;= best(position, w(S))
 * </pre>
 *
 * Small rooms, where whole items matter most, are looked up in an exact Pareto list. Larger ones
 * get Dantzig's bound on the items that fit the room, which are again those from some position on.
 * For d positions it takes O(n + d^2) memory besides the lists, and O(log n) per look-up.
 */
final class LighterItemsBound {
  /** The items that have a position, heaviest first; all others are lighter still. */
  final int[] heavy;

  private final ModularProblem problem;
  private final long[] heavyWeight;
  private final long[] weightFrom;
  // The others, densest first, with the totals of the first k.
  final int[] light;
  private final long[] lightWeight;
  private final long[] lightProfit;
  // The same for the heavy items from each position on.
  private final int[][] byDensity;
  private final long[][] weightBefore;
  private final long[][] profitBefore;
  // For each item, how many light ones are denser.
  private final int[] lightBefore;
  private final ParetoList[] lists;
  // Each list is complete for rooms below this.
  private final long[] reach;
  private long steps;

  LighterItemsBound(ModularProblem problem, int[] heavy, int longestList, WorkMeter meter) {
    this.problem = problem;
    this.heavy = heavy;
    int depth = heavy.length;
    heavyWeight = Arrays.stream(heavy).mapToLong(item -> problem.weight[item]).toArray();
    int[] position = new int[problem.size];
    Arrays.fill(position, depth);
    for (int k = 0; k < depth; k++) {
      position[heavy[k]] = k;
    }
    lightBefore = new int[problem.size];
    light = new int[problem.size - depth];
    for (int item = 0, count = 0; item < problem.size; item++) {
      lightBefore[item] = count;
      if (position[item] == depth) {
        light[count++] = item;
      }
    }
    lightWeight = totals(light, problem.weight);
    lightProfit = totals(light, problem.profit);
    byDensity = new int[depth + 1][];
    weightBefore = new long[depth + 1][];
    profitBefore = new long[depth + 1][];
    weightFrom = new long[depth + 1];
    byDensity[0] = RadixOrder.sorted(heavy, item -> item);
    for (int k = 0; k <= depth; k++) {
      if (k > 0) {
        byDensity[k] = without(byDensity[k - 1], heavy[k - 1]);
      }
      weightBefore[k] = totals(byDensity[k], problem.weight);
      profitBefore[k] = totals(byDensity[k], problem.profit);
      weightFrom[k] = weightBefore[k][depth - k] + lightWeight[light.length];
    }
    meter.spend(4L * problem.size + (long) depth * depth / 2);
    lists = new ParetoList[depth + 1];
    reach = new long[depth + 1];
    lists[depth] = ParetoList.EMPTY_SET;
    reach[depth] = light.length == 0 ? problem.capacity[problem.periods - 1] + 1 : 0;
    for (int k = depth - 1; k >= 0; k--) {
      ParetoList list = lists[k + 1];
      reach[k] = reach[k + 1];
      if (heavyWeight[k] < reach[k]) {
        list = list.with(heavyWeight[k], problem.profit[heavy[k]], reach[k] - 1);
        if (list.size() > longestList) {
          reach[k] = list.weight(longestList);
          list = list.first(longestList);
        }
        meter.spend(3L * list.size());
      }
      lists[k] = list;
    }
  }

  /** What it takes for this many positions, apart from the lists. */
  static long fixedBytes(int depth) {
    return 10L * depth * depth;
  }

  /** The total weight of the items from this position on; more room is of no use. */
  long usable(int position) {
    return weightFrom[position];
  }

  /**
   * Sets each period's {@link #best} for its room in a row, less a weight; 0 if that is negative.
   */
  void fill(int position, long[] rows, int at, long weight, long[] profits) {
    long lastRoom = -1;
    long profit = 0;
    for (int t = 0; t < profits.length; t++) {
      if (rows[at + t] - weight > lastRoom) {
        lastRoom = rows[at + t] - weight;
        profit = best(position, lastRoom);
      }
      profits[t] = profit;
    }
  }

  /** At least the most profit that the items from this position on have within the room. */
  long best(int position, long room) {
    if (room < reach[position]) {
      steps += 2;
      return lists[position].best(room);
    }
    int fitting = position;
    for (int end = heavy.length; fitting < end && heavyWeight[fitting] > room; steps++) {
      int middle = (fitting + end) >>> 1;
      if (heavyWeight[middle] > room) {
        fitting = middle + 1;
      } else {
        end = middle;
      }
    }
    return dantzigBound(fitting, room);
  }

  /** The work done by look-ups since the last call. */
  long takeSteps() {
    long taken = steps;
    steps = 0;
    return taken;
  }

  private long dantzigBound(int position, long room) {
    int[] items = byDensity[position];
    long[] before = weightBefore[position];
    // The LP holds the first `whole` heavy items, and every light one that is denser than those.
    int whole = 0;
    for (int end = items.length; whole < end; steps++) {
      int middle = (whole + end) >>> 1;
      if (before[middle + 1] + lightWeight[lightBefore[items[middle]]] <= room) {
        whole = middle + 1;
      } else {
        end = middle;
      }
    }
    long left = room - before[whole];
    int from = whole == 0 ? 0 : lightBefore[items[whole - 1]];
    int to = whole == items.length ? light.length : lightBefore[items[whole]];
    int found = Arrays.binarySearch(lightWeight, from, to + 1, left);
    int lights = found >= 0 ? found : -found - 2;
    steps += 2 + Integer.SIZE - Integer.numberOfLeadingZeros(to - from);
    long profit = profitBefore[position][whole] + lightProfit[lights];
    if (lights == to && whole == items.length) {
      return profit;
    }
    int breakItem = lights < to ? light[lights] : items[whole];
    long part = left - lightWeight[lights];
    return profit + Ratios.shareAtLeast(problem.profit[breakItem], part, problem.weight[breakItem]);
  }

  private static int[] without(int[] sorted, int item) {
    int at = Arrays.binarySearch(sorted, item);
    int[] rest = Arrays.copyOf(sorted, sorted.length - 1);
    System.arraycopy(sorted, at + 1, rest, at, rest.length - at);
    return rest;
  }

  private static long[] totals(int[] items, long[] values) {
    long[] totals = new long[items.length + 1];
    for (int k = 0; k < items.length; k++) {
      totals[k + 1] = totals[k] + values[items[k]];
    }
    return totals;
  }
}
