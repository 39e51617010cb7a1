package org.incknap.engine.dp;

import org.incknap.engine.problem.ModularProblem;

/**
 * Solves a block period by period; a state is the set of free items held. It suits many periods
 * with few items each, where an {@link ItemDp} would have to track too many rooms at once. A state
 * that holds S in period t is kept only if
 *
 * <pre>
 * earned up to t + bound on the later periods, given S &gt; threshold
 * </pre>
 *
 * Listing a state's supersets can take exponential time, which the budget cuts off.
 */
final class PeriodDp extends LayeredDp {
  static final int MOST_ITEMS = Long.SIZE;

  private final int size;
  private final long[] weight;
  private final long[] profit;
  private final double[] density;
  // If p(j) >= p(k) and w(j) <= w(k), swapping their periods so that j is no later than k adds no
  // load and loses no profit. So some optimal schedule holds k only with all such j.
  private final long[] dominators;
  private final long[] room;
  private final long[][] masks;
  private final long[][] parents;
  private final long[] row = new long[1];
  // The state being extended, and the items that it may still take.
  private final int[] candidates;
  private int candidateCount;
  private int parent;
  private long past;
  private int period;
  private Layer next;

  PeriodDp(ReducedCostFixing core, int width, WorkBudget budget) {
    super(core, width, budget);
    size = core.items.length;
    weight = new long[size];
    profit = new long[size];
    density = new double[size];
    dominators = new long[size];
    for (int k = 0; k < size; k++) {
      weight[k] = core.problem.weight[core.items[k]];
      profit[k] = core.problem.profit[core.items[k]];
      density[k] = (1 + ReducedCostFixing.ROUNDING) * profit[k] / weight[k];
      for (int denser = 0; denser < k; denser++) {
        if (profit[denser] >= profit[k] && weight[denser] <= weight[k]) {
          dominators[k] |= 1L << denser;
        }
      }
    }
    room = ModularProblem.closed(core.room.clone());
    masks = new long[periods][];
    parents = new long[periods][];
    candidates = new int[size];
    next = new Layer(1, 1, width, core.target);
  }

  static long bytesPerState(ReducedCostFixing core) {
    return 2 * Layer.bytesPerState(1) + 2L * Long.BYTES * core.periods;
  }

  @Override
  void run() {
    Layer layer = new Layer(1, 1, width, core.target);
    layer.add(layer.find(row), row, 0, bound(), 0);
    for (period = 0; period < periods && layer.size() > 0; period++) {
      next.clear();
      for (parent = 0; parent < layer.size(); parent++) {
        past = layer.value(parent);
        extend(layer.rows()[parent]);
        if (budget.spend(size)) {
          return;
        }
      }
      parents[period] = next.finish();
      masks[period] = next.keys();
      Layer spare = layer;
      layer = next;
      next = spare;
    }
    conclude(layer, next);
  }

  @Override
  int[] trace(int last) {
    int[] schedule = core.fixed.clone();
    for (int item : core.items) {
      schedule[item] = periods;
    }
    for (int t = periods - 1, state = last; t >= 0; state = (int) parents[t--][state]) {
      for (long rest = masks[t][state]; rest != 0; rest &= rest - 1) {
        schedule[core.items[Long.numberOfTrailingZeros(rest)]] = t;
      }
    }
    return schedule;
  }

  private void extend(long held) {
    long mask = held;
    long load = 0;
    long value = 0;
    candidateCount = 0;
    for (int k = 0; k < size; k++) {
      if ((held >>> k & 1) != 0 || core.latest[k] <= period) {
        mask |= 1L << k;
        load += weight[k];
        value += profit[k];
      } else if (core.earliest[k] <= period) {
        candidates[candidateCount++] = k;
      }
    }
    if (load <= room[period]) {
      visit(0, mask, load, value);
    }
  }

  /** Offers this set, and its supersets within the candidates from {@code first} on. */
  private void visit(int first, long mask, long load, long value) {
    long spare = room[period] - load;
    for (int at = first; at < candidateCount && !budget.spend(2); at++) {
      int k = candidates[at];
      if (weight[k] <= spare && (dominators[k] & ~mask) == 0) {
        if (!isPromising(value + fractionalFill(at, spare))) {
          break;
        }
        visit(at + 1, mask | 1L << k, load + weight[k], value + profit[k]);
      }
    }
    if (isPromising(value)) {
      offer(mask, load, value);
    }
  }

  private boolean isPromising(long value) {
    return past + earned(period, value) + core.after[period + 1] > next.threshold();
  }

  private long earned(int t, long value) {
    return Math.min(core.periodBound(t), core.delta(t) * (core.fixedProfit[t] + value));
  }

  private long fractionalFill(int first, long spare) {
    long fill = 0;
    long left = spare;
    for (int at = first; at < candidateCount; at++) {
      int k = candidates[at];
      if (weight[k] <= spare) {
        if (weight[k] > left) {
          return fill + fraction(k, left);
        }
        left -= weight[k];
        fill += profit[k];
      }
    }
    return fill;
  }

  private long fraction(int k, long left) {
    return Math.min(profit[k], (long) (left * density[k]));
  }

  private void offer(long mask, long load, long value) {
    long total = past + earned(period, value);
    row[0] = mask;
    int cell = next.find(row);
    budget.spend(8);
    if (next.isRicher(cell, total)) {
      long bound = total + future(mask, load, value, next.threshold() - total);
      if (bound > next.threshold()) {
        next.add(cell, row, total, bound, parent);
      }
    }
  }

  /**
   * Bounds the later periods. A period that holds this set S has a profit of at most p(S) plus
   * Dantzig's bound on the other items in the room left. That is used up to some period, and the
   * blocks' bounds from there on. Any result up to {@code floor} may be returned early.
   */
  private long future(long mask, long heldLoad, long heldValue, long floor) {
    long least = core.after[period + 1];
    long load = heldLoad;
    long value = heldValue;
    long others = size == Long.SIZE ? ~mask : ~mask & ((1L << size) - 1);
    long sum = 0;
    for (int t = period + 1; t < periods && least > floor; t++) {
      int k = Long.numberOfTrailingZeros(others);
      for (; others != 0 && weight[k] <= room[t] - load; k = Long.numberOfTrailingZeros(others)) {
        load += weight[k];
        value += profit[k];
        others &= others - 1;
      }
      sum += earned(t, value + (others == 0 ? 0 : fraction(k, room[t] - load)));
      least = Math.min(least, sum + core.after[t + 1]);
      budget.spend(4);
    }
    return least;
  }
}
