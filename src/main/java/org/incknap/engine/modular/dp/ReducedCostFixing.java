package org.incknap.engine.modular.dp;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.engine.problem.WorkBudget;
import org.incknap.engine.search.RoundingError;

/**
 * The core of a block: what is left to decide if a schedule is to earn more than a target. With r
 * the density of period t's break item, a set S that fits has
 *
 * <pre>
 * p(S) &lt;= LP(t) - sum of |p(i) - r w(i)| over the items on the wrong side of the break item
 * </pre>
 *
 * where the wrong side is out of S for denser items and in S for the rest (Dembo and Hammer, 1980).
 * Added up over periods, this confines each item to a window, and fixes most outright. It takes one
 * step per item and period of its window. Periods count from the block's first.
 */
public final class ReducedCostFixing {
  public final ModularProblem problem;
  final int first;
  final int periods;
  public final long target;

  /** The items with a choice, densest first, and their windows; {@link #periods} means never. */
  public final int[] items;

  public final int[] earliest;
  public final int[] latest;

  /** The period of each item that has no choice. */
  public final int[] fixed;

  /** The room and profit in each period once those are in. */
  public final long[] room;

  public final long[] fixedProfit;

  /** Bounds on the periods before, and from, each period. */
  final long[] before;

  public final long[] after;

  private final int[] breakItem;
  private final double[] density;
  // At least LP(t) - bound(t), in units of profit.
  private final double[] integralityGap;
  // The most that |p - r w| may add up to over the items on the wrong side in each period: at least
  // LP(t) - bound(t) + slack / delta(t).
  private final double[] allowance;
  private final long[] boundsBefore;

  /** The core is incomplete, and must not be used, if the budget ends meanwhile. */
  ReducedCostFixing(
      ModularProblem problem, Blocks blocks, Block block, long target, WorkBudget budget) {
    this.problem = problem;
    this.target = target;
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
      long attainable = bound - problem.prefixProfit[breakItem[t]];
      integralityGap[t] = RoundingError.above(fraction - attainable, fraction, 0);
      boundsBefore[t + 1] = boundsBefore[t] + delta(t) * bound;
    }
    allowance = new double[periods];
    for (int t = 0; t < periods; t++) {
      double slack = (double) slack(t, t + 1) / delta(t);
      allowance[t] = integralityGap[t] + RoundingError.above(slack, Math.abs(slack), 0);
    }
    fixed = new int[problem.size];
    long[] fixedWeight = new long[periods];
    fixedProfit = new long[periods];
    IntArrayList free = new IntArrayList();
    IntArrayList from = new IntArrayList();
    IntArrayList to = new IntArrayList();
    for (int item = 0, lpPeriod = 0; item < problem.size; item++) {
      while (lpPeriod < periods && breakItem[lpPeriod] <= item) {
        lpPeriod++;
      }
      int early = earliest(item, lpPeriod);
      int late = latest(item, lpPeriod);
      fixed[item] = lpPeriod;
      if (budget.spend(2L * (late - early))) {
        break;
      }
      if (early < late) {
        free.add(item);
        from.add(early);
        to.add(late);
      } else if (lpPeriod < periods) {
        fixedWeight[lpPeriod] += problem.weight[item];
        fixedProfit[lpPeriod] += problem.profit[item];
      }
    }
    items = free.toIntArray();
    earliest = from.toIntArray();
    latest = to.toIntArray();
    room = problem.roomAfter(fixedWeight, first, block.end);
    for (int t = 1; t < periods; t++) {
      fixedProfit[t] += fixedProfit[t - 1];
    }
  }

  /** The core of the whole horizon, for schedules that are worth more than {@code value}. */
  public static ReducedCostFixing ofHorizon(
      ModularProblem problem, Blocks blocks, long value, WorkBudget budget) {
    budget.spend(4L * problem.size);
    Block whole = new Block(0, problem.periods, Long.MAX_VALUE);
    return new ReducedCostFixing(problem, blocks, whole, value - problem.offset, budget);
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

  /** The most room that the period may leave: r * room counts towards its allowance. */
  public long mostRoom(int period) {
    if (density[period] == 0) {
      return Long.MAX_VALUE;
    }
    double most = allowance[period] / density[period];
    return (long) (RoundingError.above(most, Math.abs(most), 0) + 1);
  }

  /** Whether wrong-side terms of this sum, computed from numbers of this size, may be allowed. */
  boolean allows(int period, double sum, double magnitude) {
    return sum <= RoundingError.above(allowance[period], magnitude, 0);
  }

  double density(int period) {
    return density[period];
  }

  /**
   * How far these periods together may fall short of their separate bounds, if the others reach
   * theirs and the total is to be at least target + 1.
   */
  private long slack(int from, int to) {
    return before[from] + (boundsBefore[to] - boundsBefore[from]) + after[to] - target - 1;
  }

  private boolean exceedsSlack(double loss, int from, int to) {
    return loss > RoundingError.above((double) slack(from, to), loss, to - from);
  }

  private int earliest(int item, int lpPeriod) {
    int period = lpPeriod;
    for (double loss = 0; period > 0; period--) {
      loss += loss(item, period - 1);
      if (exceedsSlack(loss, period - 1, lpPeriod)
          || problem.weight[item] > problem.capacity[first + period - 1]) {
        break;
      }
    }
    return period;
  }

  private int latest(int item, int lpPeriod) {
    int period = lpPeriod;
    for (double loss = 0; period < periods; period++) {
      loss += loss(item, period);
      if (exceedsSlack(loss, lpPeriod, period + 1)) {
        break;
      }
    }
    return period;
  }

  /**
   * A lower bound on how far the period earns less than its bound if this item is on the wrong
   * side: delta(t) * max(0, |p - r w| - (LP(t) - bound(t))). A window ends where these losses
   * exceed the slack.
   */
  private double loss(int item, int period) {
    double cost = density[period] * problem.weight[item];
    double forgiven =
        RoundingError.above(
            integralityGap[period], problem.profit[item] + cost + integralityGap[period], 0);
    return Math.max(0, Math.abs(problem.profit[item] - cost) - forgiven) * delta(period);
  }
}
