package org.incknap.engine.modular.lagrange;

import java.util.Arrays;
import org.incknap.engine.knapsack.Selection;

/**
 * The items of one period that are too light for its grid. In a {@link PeriodTable} each could move
 * the load by a whole cell, so that many of them would fill any room for nothing. Here they are
 * taken together and in fractions. With H(x) the most that they gain at a total weight of x, and g
 * the size of a cell, a set that moves the load by j cells gains at most
 *
 * <pre>
 * gain(j) = the greatest H(x) for (j - 1) g &lt;= x &lt;= (j + 1) g
 * </pre>
 *
 * That is concave in j, so its steps can enter the table as items of exactly one cell each.
 */
final class LightItems {
  /** An item of fewer cells is light. Tuned on lognormal and round weights. */
  static final int LEAST_WHOLE_CELLS = 2;

  private final long[] weight;
  private final int[] gain;
  private final double[] density;
  // By falling density once sorted, with the totals of the first k.
  private final int[] items;
  private final long[] weightBefore;
  private final long[] gainBefore;
  private int size;
  private int shift;
  // How many have a positive gain; H peaks at their total weight.
  private int gainful;

  LightItems(long[] weight) {
    this.weight = weight;
    gain = new int[weight.length];
    density = new double[weight.length];
    items = new int[weight.length];
    weightBefore = new long[weight.length + 1];
    gainBefore = new long[weight.length + 1];
  }

  /** Empties the list, for a grid with cells of 2^shift. */
  void start(int newShift) {
    size = 0;
    gainful = 0;
    shift = newShift;
  }

  boolean isLight(int k) {
    return shift > 0 && weight[k] >> shift < LEAST_WHOLE_CELLS;
  }

  void add(int k, int itemGain) {
    items[size++] = k;
    gain[k] = itemGain;
    density[k] = (double) itemGain / weight[k];
    gainful += itemGain > 0 ? 1 : 0;
  }

  /**
   * Adds the steps of gain(j) to the table as the item {@code step}, of one cell, and gain(0) as
   * the next, of no weight. Returns the work.
   */
  long addTo(PeriodTable table, int step) {
    Selection.sort(items, density, size);
    for (int at = 0; at < size; at++) {
      weightBefore[at + 1] = weightBefore[at] + weight[items[at]];
      gainBefore[at + 1] = gainBefore[at] + gain[items[at]];
    }
    long mostCells = size == 0 ? -1 : ((weightBefore[size] - 1) >> shift) + 1;
    long reached = 0;
    for (int cells = 0; cells <= mostCells; cells++) {
      long rise = gain(cells) - reached;
      table.addItem(cells == 0 ? step + 1 : step, PeriodTable.entry((double) rise));
      reached += rise;
    }
    return 5L * size;
  }

  /** At least gain(j). */
  private long gain(int cells) {
    long total = bestWeight(cells);
    int whole = whole(total);
    double part = whole == size ? 0 : density[items[whole]] * (total - weightBefore[whole]);
    // The last unit covers the rounding of densities, both here and in their order.
    return gainBefore[whole] + (long) Math.ceil(part) + 1;
  }

  /** Lowers each item's slope by the fraction of it that gives gain(j). */
  void trace(int cells, double[] slope) {
    long total = bestWeight(cells);
    for (int at = 0; at < size && weightBefore[at] < total; at++) {
      slope[items[at]] -= Math.min(1, (double) (total - weightBefore[at]) / weight[items[at]]);
    }
  }

  private long bestWeight(int cells) {
    long least = Math.max(0, cells - 1L) << shift;
    long peak = weightBefore[gainful];
    return peak >> shift > cells ? (cells + 1L) << shift : Math.max(least, peak);
  }

  private int whole(long total) {
    int found = Arrays.binarySearch(weightBefore, 0, size + 1, total);
    return found >= 0 ? found : -found - 2;
  }
}
