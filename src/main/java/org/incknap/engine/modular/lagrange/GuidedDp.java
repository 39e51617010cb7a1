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
 * and its value is at most the value so far plus the blocks' bound on the later periods. A state's
 * supersets are listed depth first, with one look-up in the period's table each. The optimum is at
 * most the greatest of the target, the best value found, and the bounds of the states dropped.
 */
final class GuidedDp {
  // Listing supersets can take exponential time; this is several times what a state usually takes.
  private static final long STEPS_PER_STATE = 600;

  private static final int WORK_PER_STEP = 2;
  private static final int STEPS_PER_CHARGE = 4096;

  private final LoadRelaxation relaxation;
  private final ReducedCostFixing core;
  private final LoadGrid grid;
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
  private PeriodTable table;
  private int period;
  // The state in hand, and the places in the table of the items that it may take, last first.
  private int parent;
  private final int[] places;
  private int count;
  private long steps;
  private long charged;
  private long maxSteps;
  private long bound = Long.MAX_VALUE;

  GuidedDp(LoadRelaxation relaxation, int[][] delay, long target, int width, WorkMeter meter) {
    this.relaxation = relaxation;
    this.delay = delay;
    this.target = target;
    this.width = width;
    this.meter = meter;
    core = relaxation.core;
    grid = relaxation.grid;
    int size = core.items.length;
    words = words(size);
    row = new long[words + 3];
    rows = new long[relaxation.periods][];
    parents = new long[relaxation.periods][];
    places = new int[size];
    layer = new Layer(words, row.length, width, relaxation.length(target));
    next = new Layer(words, row.length, width, relaxation.length(target));
    table = new PeriodTable(0, 0);
    dominators = new long[size][words];
    for (int k = 0; k < size && !meter.spend(k / 4); k++) {
      for (int j = 0; j < k; j++) {
        if (profit(j) >= profit(k) && relaxation.weight[j] <= relaxation.weight[k]) {
          dominators[k][j / Long.SIZE] |= 1L << j;
        }
      }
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
    layer.add(layer.find(row), row, core.problem.offset, relaxation.longest(0)[0], 0);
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
    PeriodTable filled = relaxation.table(period);
    if (filled == null) {
      return false;
    }
    table = filled;
    next.clear();
    long allowance = STEPS_PER_STATE * (width + 8L);
    for (int state : layer.bestFirst()) {
      if (layer.bound(state) > next.threshold()) {
        maxSteps = STEPS_PER_STATE + allowance / 2;
        extend(state);
        allowance = Math.max(0, allowance - steps);
        if (meter.spend(WORK_PER_STEP * (steps - charged))) {
          return false;
        }
      }
    }
    parents[period] = next.finish();
    rows[period] = next.keys();
    Layer spare = layer;
    layer = next;
    next = spare;
    return !meter.spend(8L * layer.size());
  }

  private void extend(int state) {
    parent = state;
    System.arraycopy(layer.rows(), state * row.length, row, 0, row.length);
    long room = grid.most[period] - row[words];
    long delays = 0;
    count = 0;
    for (int place = table.size - 1; place >= 0; place--) {
      int k = table.item[place];
      if (!holds(k)) {
        places[count] = place;
        count += relaxation.weight[k] <= room ? 1 : 0;
        delays += relaxation.weight[k] <= room ? 0 : delay[period][k];
      }
    }
    steps = 2L + table.size / 4;
    charged = 0;
    visit(0, row[words], row[words + 1], row[words + 2], delays);
    if (steps >= maxSteps) {
      next.drop(layer.bound(state));
    }
  }

  /** Offers this set, and its supersets within the places from {@code first} on. */
  private void visit(int first, long load, long profit, long length, long delaysSoFar) {
    int cell = grid.cell(period, load);
    long delays = delaysSoFar;
    for (int at = first; at < count; at++) {
      int place = places[at];
      int k = table.item[place];
      long needed = next.threshold() - length - delays;
      if (table.row(place + 1)[cell] <= needed || isOutOfSteps()) {
        return;
      }
      long loaded = load + relaxation.weight[k];
      int gain = table.gain[place];
      if (loaded <= grid.most[period]
          && gain + table.row(place)[grid.cell(period, loaded)] > needed) {
        row[k / Long.SIZE] ^= 1L << k;
        visit(at + 1, loaded, profit + profit(k), length + gain, delays);
        row[k / Long.SIZE] ^= 1L << k;
      }
      delays += delay[period][k];
    }
    if (load >= grid.least[period]) {
      offer(load, profit, length, length + delays + relaxation.onward(period, load));
    }
  }

  private boolean isOutOfSteps() {
    if (++steps - charged >= STEPS_PER_CHARGE) {
      maxSteps = meter.spend(WORK_PER_STEP * (steps - charged)) ? 0 : maxSteps;
      charged = steps;
    }
    return steps >= maxSteps;
  }

  private void offer(long load, long profit, long length, long stateBound) {
    long held = core.fixedProfit[period] + profit;
    long value = layer.value(parent) + core.problem.delta[period] * held;
    steps += 2;
    if (stateBound > next.threshold()
        && value + core.after[period + 1] > target
        && !isDominated()) {
      steps += 8 + words;
      int cell = next.find(row);
      if (next.isRicher(cell, value)) {
        row[words] = load;
        row[words + 1] = profit;
        row[words + 2] = length + relaxation.roomCost(period, load);
        next.add(cell, row, value, stateBound, parent);
      }
    }
  }

  /** Whether the set has gained an item without all its dominators. */
  private boolean isDominated() {
    long missing = 0;
    for (int word = 0; word < words; word++) {
      long added = row[word] & ~layer.rows()[parent * row.length + word];
      for (; added != 0; added &= added - 1) {
        long[] needed = dominators[word * Long.SIZE + Long.numberOfTrailingZeros(added)];
        for (int other = 0; other <= word; other++) {
          missing |= needed[other] & ~row[other];
        }
      }
    }
    return missing != 0;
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

  private long profit(int k) {
    return core.problem.profit[core.items[k]];
  }

  private static int words(int size) {
    return size / Long.SIZE + 1;
  }
}
