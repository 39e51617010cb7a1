package org.incknap.engine.modular.lagrange;

import java.util.Arrays;
import org.incknap.engine.modular.dp.ReducedCostFixing;
import org.incknap.engine.problem.ModularProblem;

/**
 * The loads that a core's free items can have during each period, cut into cells of a power of two.
 * An optimal schedule has room(t) &lt; the greatest weight, or else the next item to be inserted
 * could enter earlier. So a period starts and ends in a narrow range of loads.
 */
final class LoadGrid {
  /** The least and greatest load at the end of each period. */
  final long[] least;

  final long[] most;

  /** The cells of period t start at the multiples of 2^shift[t], so they nest across periods. */
  final int[] shift;

  LoadGrid(ReducedCostFixing core, int cells) {
    long heaviest = Arrays.stream(core.problem.weight).max().orElse(0);
    most = ModularProblem.closed(core.room.clone());
    least = new long[most.length];
    shift = new int[most.length];
    for (int t = 0; t < most.length; t++) {
      least[t] = Math.max(start(t), core.room[t] - Math.min(heaviest - 1, core.mostRoom(t)));
      while (most[t] >= 0 && (most[t] >> shift[t]) - (start(t) >> shift[t]) >= cells) {
        shift[t]++;
      }
    }
  }

  /** Whether some period has no load at all, so that no schedule beats the core's target. */
  boolean isEmpty() {
    for (int t = 0; t < most.length; t++) {
      if (least[t] > most[t]) {
        return true;
      }
    }
    return false;
  }

  /** Whether each cell is one load. */
  boolean isExact() {
    return Arrays.stream(shift).allMatch(bits -> bits == 0);
  }

  int cells(int period) {
    return cell(period, most[period]) + 1;
  }

  int cell(int period, long load) {
    return (int) ((load >> shift[period]) - (start(period) >> shift[period]));
  }

  /** The least load of a cell. */
  long firstLoad(int period, int cell) {
    return ((start(period) >> shift[period]) + cell) << shift[period];
  }

  /** The greatest load that shares a cell with this one, and that the period can hold. */
  long lastLoad(int period, long load) {
    return Math.min(most[period], load | ((1L << shift[period]) - 1));
  }

  private long start(int period) {
    return period == 0 ? 0 : least[period - 1];
  }
}
