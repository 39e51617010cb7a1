package org.incknap.engine.proof;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.incknap.engine.problem.ModularProblem;

/**
 * What is left to decide in a block if a plan is to earn more than a given value. An item on the
 * wrong side of a period's break costs that period its LP margin, so each item is confined to a
 * window of periods, and most are fixed outright. Periods count from the block's first.
 */
final class Core {
  /** Covers the rounding of a few operations on doubles, relative to their operands. */
  static final double ROUNDING = 0x1p-48;

  final ModularProblem problem;
  final int first;
  final int periods;
  final long toBeat;

  /** The items with a choice, densest first, and their windows; {@link #periods} means never. */
  final int[] items;

  final int[] earliest;
  final int[] latest;

  /** The period of each item that has no choice. */
  final int[] settled;

  /** The room and profit in each period once those are in. */
  final long[] room;

  final long[] settledProfit;

  /** Bounds on the periods before, and from, each period. */
  final long[] before;

  final long[] after;

  private final int[] breakItem;
  private final double[] density;
  private final double[] integralityGap;
  private final long[] boundsBefore;

  Core(ModularProblem problem, Blocks blocks, Block block, long toBeat, Ration ration) {
    this.problem = problem;
    this.toBeat = toBeat;
    first = block.first;
    periods = block.length();
    before = blocks.prefixBounds(first, block.end);
    after = blocks.suffixBounds(first, block.end);
    breakItem = new int[periods];
    density = new double[periods];
    integralityGap = new double[periods];
    boundsBefore = new long[periods + 1];
    for (int t = 0; t < periods; t++) {
      long capacity = problem.capacity[first + t];
      long bound = blocks.profitBound(first + t);
      breakItem[t] = problem.breakItem(capacity);
      density[t] = problem.breakDensity(first + t);
      double fraction = density[t] * (capacity - problem.prefixWeight[breakItem[t]]);
      integralityGap[t] = fraction * (1 + ROUNDING) - (bound - problem.prefixProfit[breakItem[t]]);
      boundsBefore[t + 1] = boundsBefore[t] + delta(t) * bound;
    }
    settled = new int[problem.size];
    room = new long[periods];
    settledProfit = new long[periods];
    IntArrayList open = new IntArrayList();
    IntArrayList from = new IntArrayList();
    IntArrayList to = new IntArrayList();
    for (int item = 0, home = 0; item < problem.size; item++) {
      while (home < periods && breakItem[home] <= item) {
        home++;
      }
      int early = earliest(item, home);
      int late = latest(item, home);
      settled[item] = home;
      ration.spend(2L * (late - early));
      if (early < late) {
        open.add(item);
        from.add(early);
        to.add(late);
      } else if (home < periods) {
        room[home] += problem.weight[item];
        settledProfit[home] += problem.profit[item];
      }
    }
    items = open.toIntArray();
    earliest = from.toIntArray();
    latest = to.toIntArray();
    long load = 0;
    for (int t = 0; t < periods; t++) {
      load += room[t];
      room[t] = problem.capacity[first + t] - load;
      settledProfit[t] += t > 0 ? settledProfit[t - 1] : 0;
    }
  }

  long delta(int period) {
    return problem.delta[first + period];
  }

  /** A bound on what one period earns. */
  long periodBound(int period) {
    return boundsBefore[period + 1] - boundsBefore[period];
  }

  /** What the k-th of the items earns in this block if it enters in the given period. */
  long earnings(int k, int period) {
    long payout = problem.payout[first + period] - problem.payout[first + periods];
    return problem.profit[items[k]] * payout;
  }

  /** Whether the LP holds the item in this period. */
  boolean isAboveBreak(int item, int period) {
    return item < breakItem[period];
  }

  double density(int period) {
    return density[period];
  }

  /** The most that the margins of a period's misplaced items may add up to. */
  double allowance(int period) {
    double slack = (double) slack(period, period + 1) / delta(period);
    return integralityGap[period] + slack + ROUNDING * Math.abs(slack);
  }

  /** How far these periods together may fall short of their separate bounds. */
  private long slack(int from, int to) {
    return before[from] + (boundsBefore[to] - boundsBefore[from]) + after[to] - toBeat - 1;
  }

  private int earliest(int item, int home) {
    int period = home;
    for (double loss = 0; period > 0; period--) {
      loss += loss(item, period - 1);
      if (loss > slack(period - 1, home)
          || problem.weight[item] > problem.capacity[first + period - 1]) {
        break;
      }
    }
    return period;
  }

  private int latest(int item, int home) {
    int period = home;
    for (double loss = 0; period < periods; period++) {
      loss += loss(item, period);
      if (loss > slack(home, period + 1)) {
        break;
      }
    }
    return period;
  }

  /** No more than a period falls short of its bound with this item on the wrong side. */
  private double loss(int item, int period) {
    double cost = density[period] * problem.weight[item];
    double margin =
        Math.abs(problem.profit[item] - cost) - ROUNDING * (problem.profit[item] + cost);
    return Math.max(0, margin - integralityGap[period]) * delta(period) * (1 - 0x1p-30);
  }
}
