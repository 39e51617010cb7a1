package org.incknap.engine.modular.dp;

import org.incknap.engine.problem.WorkBudget;

/**
 * Looks for a schedule of a block that beats a target, item by item, densest first. This is
 * Bellman's knapsack recursion with one capacity per period. A state is the room left in every
 * period, so the many sets that fill them alike count once. Every schedule passes through a state
 * that was pruned, was dropped for want of width, or reached the last layer, so
 *
 * <pre>
 * optimum &lt;= max(target, greatest bound of a dropped state, best value found)
 * </pre>
 *
 * With k free items and L periods it takes O(k L^2 width) look-ups in the tables of a {@link
 * StateBound}.
 */
final class ItemDp {
  private final ReducedCostFixing core;
  private final int periods;
  private final int width;
  private final WorkBudget budget;
  private final StateBound bounds;
  // For each layer, each state's period for the item, above the index of its parent.
  private final long[][] origins;
  // A parent's best completion in each period without and with the item, and a child's.
  private final long[] without;
  private final long[] with;
  private final long[] completion;
  private final long[] child;
  private long bound;
  private long best;
  private int bestState = -1;

  ItemDp(ReducedCostFixing core, Blocks blocks, int width, WorkBudget budget) {
    this.core = core;
    this.width = width;
    this.budget = budget;
    periods = core.periods;
    bound = core.before[periods];
    best = core.target;
    bounds = new StateBound(core, blocks, width, budget.memoryBytes() / 2, budget);
    origins = new long[core.items.length][];
    without = new long[periods];
    with = new long[periods];
    completion = new long[periods];
    child = new long[2 * periods];
  }

  /** What the tables take, beyond the lists that they limit themselves. */
  static long fixedBytes(ReducedCostFixing core) {
    return 2L * core.periods * core.items.length * TableBudget.BYTES_PER_POSITION;
  }

  static long bytesPerState(ReducedCostFixing core) {
    return 2 * Layer.bytesPerState(2 * core.periods) + (long) Long.BYTES * core.items.length;
  }

  /** A proven bound on the block. */
  long bound() {
    return bound;
  }

  /** The best value found, or else the target. */
  long best() {
    return best;
  }

  /** The schedule of {@link #best}, if that beats the target. */
  int[] schedule() {
    int[] schedule = core.fixed.clone();
    for (int k = core.items.length - 1, state = bestState; k >= 0; k--) {
      schedule[core.items[k]] = (int) (origins[k][state] >>> Integer.SIZE);
      state = (int) origins[k][state];
    }
    return schedule;
  }

  /** Runs to the end, or gives up with nothing learnt. */
  void run() {
    if (budget.spend((long) periods * core.items.length)) {
      return;
    }
    Layer layer = new Layer(periods, 2 * periods, width, core.target);
    Layer next = new Layer(periods, 2 * periods, width, core.target);
    long value = 0;
    for (int t = 0; t < periods; t++) {
      child[t] = core.room[t];
      child[periods + t] = core.fixedProfit[t];
      value += core.delta(t) * core.fixedProfit[t];
    }
    layer.offer(child, value, bound(), 0);
    for (int k = 0; k < core.items.length && layer.size() > 0; k++) {
      next.clear();
      for (int state = 0; state < layer.size(); state++) {
        if (budget.spend(branch(layer, state, k, next))) {
          return;
        }
      }
      origins[k] = next.finish();
      Layer spare = layer;
      layer = next;
      next = spare;
    }
    bestState = layer.richest();
    best = bestState < 0 ? best : Math.max(best, layer.value(bestState));
    bound = Math.min(bound, Math.max(best, Math.max(layer.droppedBound(), next.droppedBound())));
  }

  /**
   * Adds the state's children, one for each period that the k-th item may take; returns the work.
   */
  private long branch(Layer layer, int state, int k, Layer next) {
    int at = state * 2 * periods;
    int earliest = completeWith(layer.rows(), at, k);
    int latest = completeWithout(layer.rows(), at, k);
    long work = 4L * periods;
    for (int period = earliest; period <= latest; period++) {
      if (makeChild(layer.rows(), at, k, period)
          && bounds.quick(child, completion, next.threshold()) > next.threshold()) {
        long origin = (long) period << Integer.SIZE | state;
        offerChild(k, layer.value(state) + core.earnings(k, period), origin, next);
        work += 8L + periods;
      }
    }
    return work + bounds.takeSteps();
  }

  /** Fills in {@link #with}, and returns the earliest period that the k-th item can take. */
  private int completeWith(long[] rows, int at, int k) {
    long weight = core.problem.weight[core.items[k]];
    for (int t = periods - 1; t >= core.earliest[k]; t--) {
      with[t] = bounds.completions(t).best(k + 1, rows[at + t] - weight);
      if (with[t] == SuffixParetoLists.NONE) {
        return t + 1;
      }
    }
    return core.earliest[k];
  }

  /** Fills in {@link #without}, and returns the latest period that the k-th item can take. */
  private int completeWithout(long[] rows, int at, int k) {
    for (int t = 0; t < core.latest[k]; t++) {
      without[t] = bounds.completions(t).best(k + 1, rows[at + t]);
      if (without[t] == SuffixParetoLists.NONE) {
        return t;
      }
    }
    return core.latest[k];
  }

  private void offerChild(int k, long value, long origin, Layer next) {
    long childBound = bounds.refined(k + 1, child, completion, next.threshold());
    if (childBound > next.threshold()) {
      next.offer(child, value, childBound, origin);
    }
  }

  /** Fills in {@link #child} and {@link #completion}; false if it cannot lead to a better plan. */
  private boolean makeChild(long[] rows, int at, int k, int period) {
    long weight = core.problem.weight[core.items[k]];
    long profit = core.problem.profit[core.items[k]];
    // What enters stays, so no period has more room than a later one.
    long room = Long.MAX_VALUE;
    for (int t = periods - 1; t >= 0; t--) {
      boolean held = t >= period;
      long ownRoom = rows[at + t] - (held ? weight : 0);
      room = Math.min(room, ownRoom);
      SuffixParetoLists table = bounds.completions(t);
      completion[t] = room < ownRoom ? table.best(k + 1, room) : held ? with[t] : without[t];
      if (completion[t] == SuffixParetoLists.NONE) {
        return false;
      }
      child[t] = Math.min(room, table.usable(k + 1));
      child[periods + t] = rows[at + periods + t] + (held ? profit : 0);
    }
    return true;
  }
}
