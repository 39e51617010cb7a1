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

  // The places in the table of the items that the state may take, last first.
  private final int[] places;
  private int count;

  // For each depth: which of those is next, the load, the path's length, and the delays of the
  // items
  // that were passed over.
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
  }

  /** Starts from what {@link #set} holds now. */
  void start(long startLoad, long startLength) {
    long room = grid.most[period] - startLoad;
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
      int at = next[depth]++;
      steps++;
      if (at < count) {
        tryItem(places[at], threshold - length[depth] - delays[depth]);
      } else if (at > count) {
        if (--depth >= 0) {
          flip(table.item[places[next[depth] - 1]]);
        }
      } else if (load[depth] >= grid.least[period]) {
        bound = length[depth] + delays[depth] + relaxation.onward(period, load[depth]);
        if (bound > threshold) {
          return true;
        }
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

  private void tryItem(int place, long needed) {
    if (table.row(place + 1)[grid.cell(period, load[depth])] <= needed) {
      next[depth] = count + 1;
      return;
    }
    int k = table.item[place];
    long loaded = load[depth] + weight[k];
    int gain = table.gain[place];
    delays[depth + 1] = delays[depth];
    delays[depth] += delay[k];
    if (loaded <= grid.most[period]
        && gain + table.row(place)[grid.cell(period, loaded)] > needed) {
      flip(k);
      next[depth + 1] = next[depth];
      load[depth + 1] = loaded;
      length[depth + 1] = length[depth] + gain;
      depth++;
    }
  }

  private void flip(int k) {
    set[k / Long.SIZE] ^= 1L << k;
  }
}
