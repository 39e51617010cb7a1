package org.incknap.engine.modular.lagrange;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import org.incknap.engine.run.WorkMeter;

/**
 * What a path must still lose on an item that it does not hold after period t. A {@link
 * LoadRelaxation} would hide that by never taking the item. With V(s) the longest paths from the
 * start of period s,
 *
 * <pre>
 * delay(t, i) = min(0, max(-u(i), greatest gain(i, s) + V(s)[cell after i] - V(s)[cell]))
 * </pre>
 *
 * over the periods s &gt; t of its window and all cells, and without -u(i) if it cannot be left
 * out. So taking such items first in their periods, or leaving them out, adds at most the sum of
 * their delays to the longest path. It takes one step per cell for items near their LP period.
 */
final class DelayCosts {
  private static final int IMPOSSIBLE = 2 * PeriodTable.FLOOR;

  private DelayCosts() {}

  /** The delays by period and item. They must not be used if the meter says to stop meanwhile. */
  static int[][] of(LoadRelaxation relaxation, WorkMeter meter) {
    int[][] delay = new int[relaxation.periods][];
    int[] later = new int[relaxation.weight.length];
    Arrays.setAll(later, k -> relaxation.mayBeLeftOut(k) ? relaxation.leftOutGain(k) : IMPOSSIBLE);
    for (int t = relaxation.periods - 1; t >= 0 && !meter.spend(later.length); t--) {
      delay[t] = later.clone();
      int[] longest = relaxation.longest(t);
      IntSummaryStatistics entries = Arrays.stream(longest).summaryStatistics();
      long range = (long) entries.getMax() - entries.getMin();
      meter.spend(longest.length / 4);
      for (int k = 0; k < later.length; k++) {
        if (later[k] < 0 && relaxation.isInWindow(k, t)) {
          long gain = relaxation.gain(k, t);
          long rise = range;
          // The range is a quick bound on the rise, and good enough for an item that loses far
          // more.
          if (gain + range > later[k] && gain + 4 * range > 0) {
            rise = greatestRise(longest, relaxation.weight[k], relaxation.grid.shift[t]);
            meter.spend(longest.length / 4);
          }
          later[k] = (int) Math.min(0, Math.max(later[k], gain + rise));
        }
      }
    }
    return delay;
  }

  private static int greatestRise(int[] row, long weight, int shift) {
    int cells = row.length;
    int jump = (int) Math.min(cells, weight >> shift);
    int fraction = Long.numberOfTrailingZeros(weight) >= shift ? 0 : 1;
    int rise = IMPOSSIBLE;
    for (int cell = jump; cell < cells; cell++) {
      int after = Math.max(row[cell], row[Math.min(cells - 1, cell + fraction)]);
      rise = Math.max(rise, after - row[cell - jump]);
    }
    return rise;
  }
}
