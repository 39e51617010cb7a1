package org.incknap.engine.conditions.prerequisites.mine;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.incknap.engine.run.WorkMeter;
import org.incknap.util.RadixOrder;

/**
 * Inserts the blocks by their mean periods in a fractional schedule, each as early as the limits
 * allow (Chicoisne, Espinoza, Goycoolea, Moreno and Rubio, 2012). Among equals the richest goes
 * first, with all that it needs.
 */
final class MineRounding {
  private static final double FINENESS = 1 << 10;

  private final Mine mine;
  private final WorkMeter meter;
  // By limit and period: what is left.
  private final long[][] room;

  MineRounding(Mine mine, WorkMeter meter) {
    this.mine = mine;
    this.meter = meter;
    room = new long[mine.limits.length][];
    Arrays.setAll(room, r -> mine.limits[r].most().clone());
  }

  /** A feasible schedule. To be called once. */
  int[] round(double[] expected) {
    int[] wanted =
        IntStream.range(0, mine.size).filter(b -> expected[b] < mine.periods - 0.01).toArray();
    int[] richest = RadixOrder.sorted(wanted, block -> -mine.worth(block, mine.periods - 1));
    int[] byMean = RadixOrder.sorted(richest, block -> Math.round(expected[block] * FINENESS));
    int[] schedule = new int[mine.size];
    Arrays.fill(schedule, mine.periods);
    // A block on a cycle comes before one that it needs, so cycles are left out.
    for (int block : mine.prerequisitesFirst(byMean)) {
      int period = mine.earliest[block];
      for (int needed : mine.prerequisites[block]) {
        period = Math.max(period, schedule[needed]);
      }
      schedule[block] = firstFitting(block, period);
      take(block, schedule[block]);
    }
    meter.spend((60L + (long) mine.limits.length * mine.periods) * mine.size + 3 * mine.pairs);
    return schedule;
  }

  private int firstFitting(int block, int from) {
    int period = from;
    for (int t = from; t < mine.periods; t++) {
      for (int r = 0; r < room.length; r++) {
        boolean charged = t == period || !mine.limits[r].lapses();
        if (charged && room[r][t] < mine.limits[r].amount()[block]) {
          period = t + 1;
        }
      }
    }
    return period;
  }

  private void take(int block, int period) {
    for (int r = 0; r < room.length; r++) {
      int until = mine.limits[r].lapses() ? Math.min(period + 1, mine.periods) : mine.periods;
      for (int t = period; t < until; t++) {
        room[r][t] -= mine.limits[r].amount()[block];
      }
    }
  }
}
