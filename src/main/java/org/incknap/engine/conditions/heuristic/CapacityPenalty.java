package org.incknap.engine.conditions.heuristic;

import java.util.Arrays;
import org.incknap.engine.conditions.problem.ConditionedProblem;
import org.incknap.engine.conditions.problem.PeriodRange;

/**
 * The capacities as an augmented Lagrangian: a period that is d over its capacity costs max(0, p +
 * s d)^2 / 2s. Near the capacity this multipliers weight at p, as if light items would fill any
 * gap, so heavy items can move while it is hot. The stiffness s grows as the temperature falls, and
 * p follows the method of multipliers.
 */
final class CapacityPenalty {
  private static final double PRICE_STEP = 0.03;

  private final ConditionedProblem problem;
  private final double[] price;
  private final double[] stiffness;
  private final double[] halfInverse;
  private final double[] typicalPrice;
  // The weight that the move adds from each period on.
  private final long[] added;
  private long[] room = {};
  private double fine;
  private double finePerWorth;
  private int overfull;
  private int from;
  private int to;

  CapacityPenalty(ConditionedProblem problem) {
    this.problem = problem;
    price = new double[problem.periods];
    stiffness = new double[problem.periods];
    halfInverse = new double[problem.periods];
    typicalPrice = new double[problem.periods];
    added = new long[problem.periods + 1];
  }

  /** Starts from a feasible schedule. No typical price is below the positive {@code least}. */
  void reset(int[] schedule, double[] multipliers, double least) {
    room = problem.room(schedule);
    overfull = 0;
    System.arraycopy(multipliers, 0, price, 0, price.length);
    Arrays.setAll(typicalPrice, t -> Math.max(multipliers[t], least));
  }

  /**
   * Takes a step of the multipliers, and sets the stiffness so that unused capacity loses its price
   * once it is worth {@code softness}. An overfull period pays the fine, and as much again for each
   * such worth of overload.
   */
  void adjust(PeriodRange range, double softness, double fine) {
    this.fine = fine;
    finePerWorth = fine / softness;
    for (int t = range.from(); t < range.to(); t++) {
      stiffness[t] = typicalPrice[t] * typicalPrice[t] / softness;
      halfInverse[t] = 0.5 / stiffness[t];
      price[t] = Math.max(0, price[t] - PRICE_STEP * stiffness[t] * room[t]);
    }
  }

  boolean isFeasible() {
    return overfull == 0;
  }

  /** What the move adds to the penalty. */
  double increase(CompoundMove move) {
    for (int t = from; t <= to; t++) {
      added[t] = 0;
    }
    from = problem.periods;
    to = 0;
    for (int k = 0; k < move.count; k++) {
      int item = move.moved[k];
      int now = move.schedule[item];
      added[now] += problem.weight[item];
      added[move.origin[k]] -= problem.weight[item];
      from = Math.min(from, Math.min(now, move.origin[k]));
      to = Math.max(to, Math.max(now, move.origin[k]));
    }
    double increase = 0;
    long extra = 0;
    for (int t = from; t < to; t++) {
      extra += added[t];
      increase += increase(t, extra);
    }
    return increase;
  }

  /** What more weight in one period adds to the penalty. */
  double increase(int t, long extra) {
    double before = price[t] - stiffness[t] * room[t];
    double after = before + stiffness[t] * extra;
    before = before > 0 ? before : 0;
    after = after > 0 ? after : 0;
    double increase = (after - before) * (after + before) * halfInverse[t];
    return fine > 0 ? increase + fine(t, extra - room[t]) - fine(t, -room[t]) : increase;
  }

  /** What weight in one period costs at the typical price. */
  double rent(int t, long extra) {
    return typicalPrice[t] * extra;
  }

  private double fine(int t, long overload) {
    return overload > 0 ? fine + finePerWorth * typicalPrice[t] * overload : 0;
  }

  /** The number of periods whose load the last move changed. */
  int span() {
    return Math.max(0, to - from);
  }

  /** Keeps the move that was priced last. */
  void accept() {
    long extra = 0;
    for (int t = from; t < to; t++) {
      extra += added[t];
      overfull += (room[t] < extra ? 1 : 0) - (room[t] < 0 ? 1 : 0);
      room[t] -= extra;
    }
  }
}
