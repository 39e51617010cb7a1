package org.incknap.engine.modular.lagrange;

/**
 * Lists the sets that a state of a {@link GuidedDp} can grow to in one period, depth first. With
 * one look-up in the period's table it skips those whose path cannot pass a threshold.
 */
final class Supersets {
  /** The set in hand: a bit mask, which may be followed by other numbers. */
  final long[] set;

  /** How many steps it has taken for this state. */
  long steps;

  private final LoadRelaxation relaxation;
  private final LoadGrid grid;
  private final long[] weight;
  private PeriodTable table = new PeriodTable(0, 0);
  private int[] delay = {};
  private int period;
  // The period's part of the grid.
  private long most;
  private int shift;
  private long firstCell;

  // The places in the table of the items that the state may take, last first.
  private final int[] places;
  private int count;

  // For each depth: which of those is next, the load, the path's length, and the delays of the
  // items that were passed over.
  private final int[] next;
  private final long[] load;
  private final long[] length;
  private final long[] delays;
  private int depth;
  private long bound;

  Supersets(LoadRelaxation relaxation, long[] set) {
    this.relaxation = relaxation;
    this.set = set;
    grid = relaxation.grid;
    weight = relaxation.weight;
    places = new int[weight.length];
    next = new int[weight.length + 1];
    load = new long[weight.length + 1];
    length = new long[weight.length + 1];
    delays = new long[weight.length + 1];
  }

  void startPeriod(int newPeriod, PeriodTable newTable, int[] newDelay) {
    period = newPeriod;
    table = newTable;
    delay = newDelay;
    most = grid.most[period];
    shift = grid.shift[period];
    firstCell = grid.firstLoad(period, 0) >> shift;
  }

  /** Starts from what {@link #set} holds now. */
  void start(long startLoad, long startLength) {
    long room = most - startLoad;
    long delayed = 0;
    count = 0;
    for (int place = table.size - 1; place >= 0; place--) {
      int k = table.item[place];
      if ((set[k / Long.SIZE] >>> k & 1) == 0) {
        places[count] = place;
        count += weight[k] <= room ? 1 : 0;
        delayed += weight[k] <= room ? 0 : delay[k];
      }
    }
    depth = 0;
    next[0] = 0;
    load[0] = startLoad;
    length[0] = startLength;
    delays[0] = delayed;
    steps = 2L + table.size / 4;
  }

  /**
   * Goes to the next set whose {@link #bound} passes the threshold, or pauses at a count of steps.
   */
  boolean advance(long threshold, long pause) {
    while (depth >= 0 && steps < pause) {
      if (next[depth] <= count && descend(threshold)) {
        continue;
      }
      if (next[depth]++ == count && load[depth] >= grid.least[period]) {
        steps += 2;
        bound = length[depth] + delays[depth] + relaxation.onward(period, load[depth]);
        if (bound > threshold) {
          return true;
        }
      }
      if (--depth >= 0) {
        flip(table.item[places[next[depth] - 1]]);
      }
    }
    return false;
  }

  boolean isFinished() {
    return depth < 0;
  }

  long load() {
    return load[depth];
  }

  long length() {
    return length[depth];
  }

  /** No path through the set in hand is longer. */
  long bound() {
    return bound;
  }

  /**
   * Adds the next item that may lead above the threshold. If none does, {@link #next} ends at the
   * count, or beyond it if the set in hand cannot pass the threshold either.
   */
  private boolean descend(long threshold) {
    long held = load[depth];
    long needed = threshold - length[depth] - delays[depth];
    int cell = (int) ((held >> shift) - firstCell);
    int at = next[depth];
    boolean added = false;
    for (; at < count && !added; at++, steps++) {
      int place = places[at];
      if (table.row(place + 1)[cell] <= needed) {
        next[depth] = count + 1;
        steps++;
        return false;
      }
      int k = table.item[place];
      long loaded = held + weight[k];
      int gain = table.gain[place];
      added =
          loaded <= most && gain + table.row(place)[(int) ((loaded >> shift) - firstCell)] > needed;
      if (added) {
        flip(k);
        load[depth + 1] = loaded;
        length[depth + 1] = length[depth] + gain;
        delays[depth + 1] = threshold - length[depth] - needed;
        next[depth + 1] = at + 1;
      }
      needed -= delay[k];
    }
    next[depth] = at;
    delays[depth] = threshold - length[depth] - needed;
    depth += added ? 1 : 0;
    return added;
  }

  private void flip(int k) {
    set[k / Long.SIZE] ^= 1L << k;
  }
}
