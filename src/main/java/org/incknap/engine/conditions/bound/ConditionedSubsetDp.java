package org.incknap.engine.conditions.bound;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.incknap.engine.conditions.plan.ConditionsWorkspace;
import org.incknap.engine.conditions.problem.ConditionedProblem;
import org.incknap.engine.conditions.problem.ScheduleWindows;
import org.incknap.engine.run.Run;
import org.incknap.engine.search.Method;
import org.incknap.engine.subsets.SubsetSums;
import org.incknap.engine.subsets.SubsetValues;
import org.incknap.util.RadixOrder;

/**
 * Solves a small instance by valuing every set. The best value of holding a set in a period is its
 * own worth then, plus the best of the period before over the subsets that lack only items which
 * may be inserted now. O(k 2^k T) time for k items, and a byte for each set and period.
 */
public final class ConditionedSubsetDp implements Method {
  private static final int MOST_ITEMS = 24;
  private static final int BYTES_PER_SET = 32;
  private static final long IMPOSSIBLE = Long.MIN_VALUE;

  private final ConditionedProblem problem;
  private final ScheduleWindows windows;
  private final Run run;
  // Bit k of a set stands for items[k].
  private final int[] items;
  private final long bytes;

  public ConditionedSubsetDp(ConditionsWorkspace workspace, long bytes) {
    this.bytes = bytes;
    problem = workspace.problem;
    windows = workspace.windows;
    run = workspace.run;
    items = RadixOrder.sorted(windows.possibleItems(), item -> -problem.instance.profit(item));
  }

  public static boolean isSmall(ConditionsWorkspace workspace) {
    return workspace.windows.possibleItems().length <= MOST_ITEMS;
  }

  /** A part of its work: the other methods are usually quicker, but only this is sure to end. */
  @Override
  public double nextWork() {
    return Math.scalb(problem.periods + 4.0, items.length);
  }

  /** Offers an optimal schedule and its value as the bound, unless the run ends first. */
  @Override
  public boolean step() {
    if ((long) (problem.periods + BYTES_PER_SET) << items.length > bytes) {
      return false;
    }
    long[] weight =
        SubsetSums.table(Arrays.stream(items).mapToLong(i -> problem.weight[i]).toArray());
    long top = problem.capacity[problem.periods - 1];
    long[] worth =
        new SubsetValues(problem.instance, items, set -> weight[set] <= top, run)
            .table(run.oracle());
    forbidBrokenSets(weight);
    long[] best = new long[weight.length];
    Arrays.fill(best, 1, best.length, IMPOSSIBLE);
    byte[][] inserted = new byte[problem.periods][];
    for (int t = 0; t < problem.periods && !run.spend(2L * best.length); t++) {
      inserted[t] = new byte[best.length];
      int open = itemsBy(windows.first, t) & ~itemsBy(problem.latest, t - 1);
      for (; open != 0 && !run.spend(best.length / 2); open &= open - 1) {
        insert(Integer.numberOfTrailingZeros(open), best, inserted[t]);
      }
      if (problem.statedEarnings > 0) {
        hold(t, best, weight, worthOfHolding(t), 1);
      } else {
        hold(t, best, weight, worth, problem.instance.delta(t));
      }
    }
    if (!run.shouldStop()) {
      offerBest(best, inserted);
    }
    return false;
  }

  /** Makes the sets that lack a prerequisite, or hold two of a choice, too heavy. */
  private void forbidBrokenSets(long[] weight) {
    for (int k = 0; k < items.length && !run.spend(weight.length / 2); k++) {
      int bit = 1 << k;
      int needs = setOf(problem.prerequisites[items[k]]);
      int rivals = setOf(problem.rivals[items[k]]) & ~bit;
      for (int set = bit; set < weight.length; set = (set + 1) | bit) {
        weight[set] = (set & needs) == needs && (set & rivals) == 0 ? weight[set] : Long.MAX_VALUE;
      }
    }
  }

  /** Lets each set with item k follow on the set without it, and notes k + 1 where that is best. */
  private static void insert(int k, long[] best, byte[] inserted) {
    int bit = 1 << k;
    for (int set = bit; set < best.length; set = (set + 1) | bit) {
      if (best[set ^ bit] > best[set]) {
        best[set] = best[set ^ bit];
        inserted[set] = (byte) (k + 1);
      }
    }
  }

  private void hold(int t, long[] best, long[] weight, long[] worth, long factor) {
    int due = itemsBy(windows.due, t);
    long capacity = Math.min(problem.capacity[t], Long.MAX_VALUE - 1);
    for (int set = 0; set < best.length; set++) {
      boolean feasible = weight[set] <= capacity && best[set] != IMPOSSIBLE && (set & due) == due;
      best[set] = feasible ? best[set] + factor * worth[set] : IMPOSSIBLE;
    }
  }

  private long[] worthOfHolding(int t) {
    return SubsetSums.table(
        Arrays.stream(items)
            .mapToLong(i -> problem.earning(i, t) - problem.earning(i, t + 1))
            .toArray());
  }

  private void offerBest(long[] best, byte[][] inserted) {
    int held = 0;
    for (int set = 0; set < best.length; set++) {
      held = best[set] > best[held] ? set : held;
    }
    long optimum = best[held];
    int[] schedule = windows.due.clone();
    for (int t = problem.periods - 1; t >= 0; t--) {
      while (inserted[t][held] > 0) {
        int k = inserted[t][held] - 1;
        schedule[items[k]] = t;
        held ^= 1 << k;
      }
    }
    run.offer(problem.plan(schedule));
    run.offerBound(optimum);
  }

  /** The items whose entry is at most t. */
  private int itemsBy(int[] periods, int t) {
    return IntStream.range(0, items.length).map(k -> periods[items[k]] <= t ? 1 << k : 0).sum();
  }

  private int setOf(int[] some) {
    return IntStream.range(0, items.length)
        .map(k -> Arrays.stream(some).anyMatch(item -> item == items[k]) ? 1 << k : 0)
        .sum();
  }
}
