package org.incknap.engine.conditions.prerequisites.mine;

import it.unimi.dsi.fastutil.ints.IntArrays;
import org.incknap.engine.conditions.bound.ClosureFlow;
import org.incknap.engine.conditions.problem.PeriodRange;
import org.incknap.engine.run.WorkMeter;

/**
 * Redraws the boundaries of a range of periods along nested pits (Lerchs and Grossmann, 1965): the
 * maximum closures at falling prices of weight. This moves whole pockets at once, which annealing
 * cannot. Each period keeps about its weight, but may break its limits.
 */
final class PitShells {
  // Profits are scaled so that their magnitudes sum to about this. Each split may add twice that.
  private static final double TOTAL = 0x1p50;
  private static final int DEEPEST = 40;

  private final Mine mine;
  private final WorkMeter meter;
  private final ClosureFlow flow;
  private int[] blocks = {};
  private double[] weight = {};
  private double[] rank = {};
  // The weight held up to each boundary of the range.
  private double[] held = {};

  PitShells(Mine mine, WorkMeter meter) {
    this.mine = mine;
    this.meter = meter;
    flow = new ClosureFlow(mine.prerequisites, mine.dependants, 1, meter);
  }

  /**
   * A schedule like this one, which keeps to the prerequisites.
   *
   * @param profit by block, and so are the weight, and the rank within a lump
   */
  int[] redraw(int[] start, PeriodRange range, double[] profit, double[] weight, double[] rank) {
    this.weight = weight;
    this.rank = rank;
    blocks = mine.blocksOf(start, range);
    held = new double[range.to() - range.from() + 1];
    double total = Double.MIN_NORMAL;
    for (int block : blocks) {
      held[start[block] - range.from()] += weight[block];
      total += Math.abs(profit[block]);
    }
    for (int k = 1; k < held.length; k++) {
      held[k] += held[k - 1];
    }
    held[held.length - 1] = Double.POSITIVE_INFINITY;
    flow.clear();
    for (int block : blocks) {
      flow.balance[block] = (long) (profit[block] / total * TOTAL);
    }
    order(0, blocks.length, 0, 0);
    meter.spend(30L * mine.size + 2 * mine.pairs);
    return cut(start, range);
  }

  /** Puts the denser pits first, as far as a boundary falls among these blocks. */
  private void order(int from, int to, double before, int depth) {
    double sum = weight(from, to);
    if (meter.spend(6L * (to - from)) || held[firstAbove(before)] >= before + sum) {
      return;
    }
    int middle = depth == DEEPEST ? from : splitAtMeanDensity(from, to, sum);
    if (middle == from || middle == to) {
      // No price divides this lump, so its blocks go by their ranks.
      IntArrays.mergeSort(blocks, from, to, (a, b) -> Double.compare(rank[a], rank[b]));
      return;
    }
    double denser = weight(from, middle);
    order(from, middle, before, depth + 1);
    order(middle, to, before + denser, depth + 1);
  }

  private int splitAtMeanDensity(int from, int to, double sum) {
    double profit = 0;
    for (int k = from; k < to; k++) {
      profit += (double) flow.balance[blocks[k]];
    }
    for (int k = from; k < to; k++) {
      flow.balance[blocks[k]] -= (long) (profit * (weight[blocks[k]] / sum));
    }
    return flow.split(blocks, from, to);
  }

  private int[] cut(int[] start, PeriodRange range) {
    int[] schedule = start.clone();
    double sum = 0;
    for (int block : mine.prerequisitesFirst(blocks)) {
      if (range.contains(start[block])) {
        int period = range.from() + firstAbove(sum + weight[block] / 2);
        schedule[block] = Math.max(period, mine.earliest[block]);
        sum += weight[block];
      }
    }
    // The order may part the blocks of a cycle.
    return mine.keepsOrder(schedule) ? schedule : start;
  }

  private int firstAbove(double sum) {
    int boundary = 0;
    while (held[boundary] <= sum) {
      boundary++;
    }
    return boundary;
  }

  private double weight(int from, int to) {
    double sum = 0;
    for (int k = from; k < to; k++) {
      sum += weight[blocks[k]];
    }
    return sum;
  }
}
