package org.incknap.engine.modular.dp;

import java.util.Arrays;
import org.incknap.engine.problem.WorkBudget;

/**
 * Bounds a state of an {@link ItemDp} by the least tiling of its periods: what a completion earns
 * is at most the sum of the bounds of tiles that cover each period once. A tile is
 *
 * <ul>
 *   <li>one period: delta(t) * (profit held + best completion within its room),
 *   <li>two neighbours, by the {@link AdjacentPeriodBound}, or
 *   <li>a smaller {@link Block}, whose bound holds for every state.
 * </ul>
 *
 * A bound takes one step per tile.
 */
final class StateBound {
  private final ReducedCostFixing core;
  private final int periods;
  private final SuffixParetoLists[] completions;
  private final AdjacentPeriodBound[] pairs;

  // For each period, the smaller blocks that end with it and say more than their parts.
  private final Block[][] tiles;
  private final long[] delta;
  private final long[] alone;
  private final long[] prefix;
  private final long[] suffix;
  private long steps;

  /** Builds the tables; they are incomplete, and must not be used, if the budget ends meanwhile. */
  StateBound(ReducedCostFixing core, Blocks blocks, int width, long bytes, WorkBudget budget) {
    this.core = core;
    periods = core.periods;
    long lists = periods;
    for (int k = 0; k < core.items.length; k++) {
      lists += core.latest[k] - core.earliest[k] + 1;
    }
    TableBudget knapsacks = new TableBudget(16 * width, lists, bytes / 2);
    completions = new SuffixParetoLists[periods];
    Arrays.setAll(completions, t -> new SuffixParetoLists(core, t, knapsacks, budget));
    TableBudget subsets = new TableBudget(8 * width, lists, bytes / 2);
    pairs = new AdjacentPeriodBound[periods - 1];
    Arrays.setAll(pairs, t -> new AdjacentPeriodBound(core, t + 1, completions, subsets, budget));
    delta = Arrays.copyOfRange(core.problem.delta, core.first, core.first + periods);
    tiles = new Block[periods][];
    for (int t = 0; t < periods; t++) {
      tiles[t] =
          blocks.endingAt(core.first + t + 1).stream().filter(this::isTile).toArray(Block[]::new);
    }
    alone = new long[periods];
    prefix = new long[periods + 1];
    suffix = new long[periods + 1];
  }

  private boolean isTile(Block block) {
    return block.first >= core.first && block.informative && block.length() > 1;
  }

  SuffixParetoLists completions(int period) {
    return completions[period];
  }

  /** The work done since the last call. */
  long takeSteps() {
    long taken = steps;
    steps = 0;
    return taken;
  }

  /**
   * The bound without pairs of periods, which is quick. Any result up to {@code floor} may be given
   * as {@code floor}.
   *
   * @param completion each period's best completion within its room
   */
  long quick(long[] row, long[] completion, long floor) {
    Arrays.fill(suffix, 0, periods, Long.MAX_VALUE);
    for (int t = periods - 1; t >= 0; t--) {
      alone[t] = delta[t] * (row[periods + t] + completion[t]);
      suffix[t] = Math.min(suffix[t], suffix[t + 1] + Math.min(alone[t], core.periodBound(t)));
      for (Block tile : tiles[t]) {
        int first = tile.first - core.first;
        suffix[first] = Math.min(suffix[first], suffix[t + 1] + tile.bound);
      }
      steps += 2 + tiles[t].length;
      if (core.before[t] + suffix[t] <= floor) {
        return floor;
      }
    }
    return suffix[0];
  }

  /** The full bound of the state that has just passed {@link #quick}. */
  long refined(int position, long[] row, long[] completion, long floor) {
    prefix[1] = Math.min(alone[0], core.periodBound(0));
    for (int t = 1; t < periods; t++) {
      long least = prefix[t] + Math.min(alone[t], core.periodBound(t));
      for (Block tile : tiles[t]) {
        least = Math.min(least, prefix[tile.first - core.first] + tile.bound);
      }
      long held = prefix[t - 1] + delta[t - 1] * row[periods + t - 1] + delta[t] * row[periods + t];
      long pairFloor = Math.max(-1, floor - suffix[t + 1] - held);
      AdjacentPeriodBound pair = pairs[t - 1];
      long added =
          pair.bound(position, row[t - 1], row[t], completion[t - 1], completion[t], pairFloor);
      steps += 2 + tiles[t].length + pair.takeSteps();
      prefix[t + 1] = Math.min(least, held + added);
      if (added <= pairFloor || prefix[t + 1] + suffix[t + 1] <= floor) {
        return floor;
      }
    }
    return prefix[periods];
  }
}
