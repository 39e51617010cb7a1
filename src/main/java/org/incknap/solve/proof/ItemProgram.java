package org.incknap.solve.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.incknap.solve.Search;

/**
 * Solves a block by dynamic programming over its core's items, densest first: each item in turn is
 * given a period. A state is bounded by completing every period on its own, or, wherever that is
 * less, by the bound of a smaller block. Layers are cut to a width, and the greatest bound among
 * the states so dropped bounds what was missed.
 */
final class ItemProgram {
  private final Core core;
  private final int periods;
  private final long toBeat;
  private final Search search;
  private final Completions[] completions;
  // The smaller blocks that end with period t are at the indices from tilesFrom[t] on.
  private final int[] tilesFrom;
  private final int[] tileFirst;
  private final long[] tileBound;
  private final long[] delta;
  // Scratch: a parent's bound in each period without and with the item, and a child.
  private final long[] without;
  private final long[] with;
  private final long[] child;
  private final long[] prefix;
  private final long[][] origins;
  private long bound;
  private long best;
  private int bestState = -1;

  ItemProgram(Core core, Blocks blocks, long toBeat, Search search) {
    this.core = core;
    this.toBeat = toBeat;
    this.search = search;
    periods = core.periods;
    completions = new Completions[periods];
    delta = new long[periods];
    Arrays.setAll(delta, core::delta);
    tilesFrom = new int[periods + 1];
    List<Block> tiles = new ArrayList<>();
    for (int t = 0; t < periods; t++) {
      for (Block block : blocks.endingAt(core.first + t + 1)) {
        if (block.first >= core.first && block.informative) {
          tiles.add(block);
        }
      }
      tilesFrom[t + 1] = tiles.size();
    }
    tileFirst = tiles.stream().mapToInt(block -> block.first - core.first).toArray();
    tileBound = tiles.stream().mapToLong(block -> block.bound).toArray();
    without = new long[periods];
    with = new long[periods];
    child = new long[2 * periods];
    prefix = new long[periods + 1];
    origins = new long[core.items.length][];
    bound = core.before[periods];
    best = toBeat;
  }

  /** A proven bound on the block. */
  long bound() {
    return bound;
  }

  /** The best value found, or the one to beat. */
  long best() {
    return best;
  }

  /** The schedule of {@link #best}, if that beats the value given. */
  int[] schedule() {
    int[] schedule = core.settled.clone();
    for (int k = core.items.length - 1, state = bestState; k >= 0; k--) {
      schedule[core.items[k]] = (int) (origins[k][state] >>> Integer.SIZE);
      state = (int) origins[k][state];
    }
    return schedule;
  }

  /** Runs with layers of the given width and Pareto lists of the given length. */
  void run(int width, int listLength) {
    for (int t = 0; t < periods; t++) {
      completions[t] = new Completions(core, t, listLength, search);
      if (search.spend(core.items.length)) {
        return;
      }
    }
    Layer layer = new Layer(periods, width);
    Layer next = new Layer(periods, width);
    long value = 0;
    for (int t = 0; t < periods; t++) {
      child[t] = core.room[t];
      child[periods + t] = core.settledProfit[t];
      value += delta[t] * core.settledProfit[t];
    }
    layer.offer(child, value, bound, 0);
    for (int k = 0; k < core.items.length && layer.size > 0; k++) {
      for (Completions period : completions) {
        period.moveTo(k + 1);
      }
      next.clear();
      for (int state = 0; state < layer.size; state++) {
        if (search.spend(branch(layer, state, k, next))) {
          return;
        }
      }
      origins[k] = next.finish();
      Layer spare = layer;
      layer = next;
      next = spare;
    }
    for (int state = 0; state < layer.size; state++) {
      if (layer.value(state) > best) {
        best = layer.value(state);
        bestState = state;
      }
    }
    bound = Math.min(bound, Math.max(best, Math.max(layer.droppedBound, next.droppedBound)));
    if (Prover.TRACE) {
      int m = 0;
      for (long[] o : origins) if (o != null) m = Math.max(m, o.length);
      System.out.print(" states " + m + " items " + core.items.length);
    }
  }

  /** Offers the state's children, one for each period the k-th item may take; returns the work. */
  private long branch(Layer layer, int state, int k, Layer next) {
    long weight = core.problem.weight[core.items[k]];
    long profit = core.problem.profit[core.items[k]];
    long[] rows = layer.rows;
    int at = state * 2 * periods;
    int earliest = core.earliest[k];
    int latest = core.latest[k];
    for (int t = 0; t < periods; t++) {
      if (t < latest) {
        without[t] = completions[t].best(rows[at + t]);
        latest = without[t] == Completions.NONE ? t : latest;
      }
      if (t >= earliest) {
        with[t] = completions[t].best(rows[at + t] - weight);
        earliest = with[t] == Completions.NONE ? t + 1 : earliest;
      }
    }
    long work = 3L * periods;
    for (int period = earliest; period <= latest; period++) {
      long childBound = makeChild(rows, at, period, weight, profit);
      work += periods + tileFirst.length / 2;
      if (childBound > toBeat) {
        long earned =
            profit
                * (core.problem.payout[core.first + period]
                    - core.problem.payout[core.first + periods]);
        next.offer(
            child, layer.value(state) + earned, childBound, (long) period << Integer.SIZE | state);
        work += 8 + periods;
      }
    }
    return work;
  }

  /** Fills in {@link #child} and returns its bound, or -1 if it cannot be the better plan. */
  private long makeChild(long[] rows, int at, int period, long weight, long profit) {
    // What enters stays, so no period has more room than a later one.
    long laterRoom = period < periods ? rows[at + period] - weight : Long.MAX_VALUE;
    for (int t = period + 1; t < periods; t++) {
      laterRoom = Math.min(laterRoom, rows[at + t] - weight);
    }
    for (int t = 0; t < periods; t++) {
      boolean held = t >= period;
      long room = rows[at + t] - (held ? weight : 0);
      long completion = held ? with[t] : without[t];
      if (!held && laterRoom < room) {
        room = laterRoom;
        completion = completions[t].best(room);
        if (completion == Completions.NONE) {
          return -1;
        }
      }
      child[t] = Math.min(room, completions[t].usable());
      child[periods + t] = rows[at + periods + t] + (held ? profit : 0);
      long least = prefix[t] + delta[t] * (child[periods + t] + completion);
      for (int tile = tilesFrom[t]; tile < tilesFrom[t + 1]; tile++) {
        least = Math.min(least, prefix[tileFirst[tile]] + tileBound[tile]);
      }
      if (least + core.after[t + 1] <= toBeat) {
        return -1;
      }
      prefix[t + 1] = least;
    }
    return prefix[periods];
  }
}
