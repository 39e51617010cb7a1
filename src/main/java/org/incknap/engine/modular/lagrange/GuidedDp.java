package org.incknap.engine.modular.lagrange;

import java.util.Arrays;
import org.incknap.engine.modular.dp.Layer;
import org.incknap.engine.modular.dp.ReducedCostFixing;
import org.incknap.engine.run.WorkMeter;
import org.jspecify.annotations.Nullable;

/**
 * Looks for the best schedule period by period, guided by a solved {@link LoadRelaxation}. A state
 * is the set of free items held, with the length of its path so far. With the {@link DelayCosts},
 *
 * <pre>
 * length of any completion &lt;= length + longest path onward + delays of the items not held
 * </pre>
 *
 * and its value is at most the value so far plus the blocks' bound on the later periods. The
 * optimum is at most the greatest of the target, the best value found, and the bounds of the states
 * dropped.
 */
final class GuidedDp {
  // Listing supersets can take exponential time; this is several times what a state usually takes.
  private static final long STEPS_PER_STATE = 600;
  private static final int WORK_PER_STEP = 2;

  private static final int STEPS_PER_CHARGE = 4096;

  private final LoadRelaxation relaxation;
  private final ReducedCostFixing core;
  private final int[][] delay;
  private final long target;
  private final int width;
  private final WorkMeter meter;
  private final int words;
  // If p(j) >= p(k) and w(j) <= w(k), swapping their periods so that j is no later than k adds no
  // load and loses no profit. So some optimal schedule holds k only with all such denser j.
  private final long[][] dominators;

  // A row: the set as a bit mask, then its load, its profit and the length of its path.
  private final long[] row;
  private final long[][] rows;
  private final long[][] parents;
  private Layer layer;
  private Layer next;
  private final Supersets supersets;
  private int period;
  private long bound = Long.MAX_VALUE;

  GuidedDp(LoadRelaxation relaxation, int[][] delay, long target, int width, WorkMeter meter) {
    this.relaxation = relaxation;
    this.delay = delay;
    this.target = target;
    this.width = width;
    this.meter = meter;
    core = relaxation.core;
    int size = core.items.length;
    words = words(size);
    row = new long[words + 3];
    rows = new long[relaxation.periods][];
    parents = new long[relaxation.periods][];
    supersets = new Supersets(relaxation, row);
    layer = new Layer(words, row.length, width, relaxation.length(target));
    next = new Layer(words, row.length, width, relaxation.length(target));
    dominators = new long[size][words];
    for (int k = 0; k < size && !meter.spend(k / 4); k++) {
      findDominators(k);
    }
  }

  /** What the delays and dominators take. */
  static long fixedBytes(int size, int periods) {
    return size * (8L * words(size) + 4L * periods);
  }

  static long bytesPerState(int size, int periods) {
    return 2 * Layer.bytesPerState(words(size) + 3) + 8L * (words(size) + 1) * periods;
  }

  /** The best schedule found, if it beats the target. */
  int @Nullable [] run() {
    layer.offer(row, core.problem.offset, relaxation.longest(0)[0], 0);
    for (period = 0; period < relaxation.periods && layer.size() > 0; period++) {
      if (!advance()) {
        return null;
      }
    }
    int best = layer.richest();
    bound = best < 0 ? target : Math.max(target, layer.value(best));
    long dropped = Math.max(layer.droppedBound(), next.droppedBound());
    long value = bound;
    if (dropped > relaxation.length(target)) {
      bound = Math.max(bound, relaxation.value(dropped));
    }
    return value > target ? schedule(best) : null;
  }

  /** A proven bound on the optimum. */
  long bound() {
    return bound;
  }

  private boolean advance() {
    PeriodTable table = relaxation.table(period);
    if (table == null) {
      return false;
    }
    supersets.startPeriod(period, table, delay[period]);
    next.clear();
    long allowance = STEPS_PER_STATE * (width + 8L);
    for (int state : layer.bestFirst()) {
      if (layer.bound(state) > next.threshold()) {
        if (!extend(state, STEPS_PER_STATE + allowance / 2)) {
          return false;
        }
        allowance = Math.max(0, allowance - supersets.steps);
      }
    }
    parents[period] = next.finish();
    rows[period] = next.keys();
    Layer spare = layer;
    layer = next;
    next = spare;
    return !meter.spend(8L * layer.size());
  }

  /**
   * Offers the state's supersets, or drops it after too many steps. False if the meter says stop.
   */
  private boolean extend(int state, long mostSteps) {
    System.arraycopy(layer.rows(), state * row.length, row, 0, row.length);
    supersets.start(row[words], row[words + 2]);
    for (long charged = 0; !supersets.isFinished(); charged = supersets.steps) {
      if (charged >= mostSteps) {
        next.drop(layer.bound(state));
        break;
      }
      long pause = Math.min(mostSteps, charged + STEPS_PER_CHARGE);
      while (supersets.advance(next.threshold(), pause)) {
        offer(state);
      }
      if (meter.spend(WORK_PER_STEP * (supersets.steps - charged))) {
        return false;
      }
    }
    return true;
  }

  private void offer(int parent) {
    long profit = profitIfUndominated(parent);
    long value =
        layer.value(parent) + core.problem.delta[period] * (core.fixedProfit[period] + profit);
    if (profit >= 0 && value + core.after[period + 1] > target) {
      supersets.steps += 8 + words;
      row[words] = supersets.load();
      row[words + 1] = profit;
      row[words + 2] = supersets.length() + relaxation.roomCost(period, supersets.load());
      next.offer(row, value, supersets.bound(), parent);
    }
  }

  /** The profit of the set in hand; -1 if it has gained an item without all its dominators. */
  private long profitIfUndominated(int parent) {
    long profit = layer.rows()[parent * row.length + words + 1];
    long missing = 0;
    for (int word = 0; word < words; word++) {
      long added = row[word] & ~layer.rows()[parent * row.length + word];
      for (; added != 0; added &= added - 1) {
        int k = word * Long.SIZE + Long.numberOfTrailingZeros(added);
        profit += profit(k);
        for (int other = 0; other <= word; other++) {
          missing |= dominators[k][other] & ~row[other];
        }
      }
    }
    return missing == 0 ? profit : -1;
  }

  private void findDominators(int k) {
    for (int j = 0; j < k; j++) {
      if (profit(j) >= profit(k) && relaxation.weight[j] <= relaxation.weight[k]) {
        dominators[k][j / Long.SIZE] |= 1L << j;
      }
    }
  }

  private long profit(int k) {
    return core.problem.profit[core.items[k]];
  }

  private int[] schedule(int last) {
    int[] schedule = core.fixed.clone();
    Arrays.stream(core.items).forEach(item -> schedule[item] = relaxation.periods);
    for (int t = relaxation.periods - 1, state = last; t >= 0; state = (int) parents[t--][state]) {
      System.arraycopy(rows[t], state * words, row, 0, words);
      for (int k = 0; k < core.items.length; k++) {
        schedule[core.items[k]] = holds(k) ? t : schedule[core.items[k]];
      }
    }
    return schedule;
  }

  private boolean holds(int k) {
    return (row[k / Long.SIZE] >>> k & 1) != 0;
  }

  private static int words(int size) {
    return size / Long.SIZE + 1;
  }
}
