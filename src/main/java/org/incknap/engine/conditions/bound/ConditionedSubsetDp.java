package org.incknap.engine.conditions.bound;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.incknap.engine.conditions.plan.ConditionsWorkspace;
import org.incknap.engine.conditions.problem.ConditionedProblem;
import org.incknap.engine.conditions.problem.ScheduleWindows;
import org.incknap.engine.run.Run;

/**
 * Solves a small instance without earnings by asking the function about every set. The best value
 * of holding a set in a period is its own worth plus the best of the period before, over the
 * subsets that lack only items which may still be inserted. O(k 2^k T) time and O(2^k T) memory for
 * k items.
 */
public final class ConditionedSubsetDp {
  private static final int MOST_ITEMS = 24;
  private static final long IMPOSSIBLE = -1;

  private final ConditionsWorkspace workspace;
  private final ConditionedProblem problem;
  private final ScheduleWindows windows;
  private final Run run;
  private final int[] items;

  public ConditionedSubsetDp(ConditionsWorkspace workspace) {
    this.workspace = workspace;
    problem = workspace.problem;
    windows = workspace.windows;
    run = workspace.run;
    items =
        IntStream.range(0, problem.size).filter(i -> windows.first[i] < problem.periods).toArray();
  }

  /** About the work that it takes, or the largest long if it needs more than these bytes. */
  public long work(long bytes) {
    boolean fits =
        items.length <= MOST_ITEMS && ((problem.periods + 3L) << items.length) <= bytes / 8;
    return fits ? ((problem.periods + 4L) * (items.length + 1)) << items.length : Long.MAX_VALUE;
  }

  /** Offers an optimal schedule and its value as the bound, unless the run ends first. */
  public void solve() {
    long[] weight = new long[1 << items.length];
    long[] worth = tabulate(weight);
    long[][] value = new long[problem.periods][];
    long[] reachable = new long[weight.length];
    Arrays.fill(reachable, 1, reachable.length, IMPOSSIBLE);
    for (int t = 0; t < problem.periods; t++) {
      for (int rest = open(t); rest != 0 && !run.spend(weight.length); rest &= rest - 1) {
        int bit = rest & -rest;
        for (int set = bit; set < weight.length; set = (set + 1) | bit) {
          reachable[set] = Math.max(reachable[set], reachable[set ^ bit]);
        }
      }
      if (run.spend(weight.length)) {
        return;
      }
      int due = mask(windows.due, t);
      for (int set = 0; set < weight.length; set++) {
        boolean feasible =
            Math.min(reachable[set], worth[set]) >= 0
                && (set & due) == due
                && weight[set] <= problem.capacity[t];
        reachable[set] =
            feasible ? reachable[set] + problem.instance.delta(t) * worth[set] : IMPOSSIBLE;
      }
      value[t] = reachable.clone();
    }
    run.offerBound(workspace.offer(traceBack(value)));
  }

  /** The function's value of each set that respects prerequisites and choices, and can fit. */
  private long[] tabulate(long[] weight) {
    int[] needs = Arrays.stream(items).map(item -> bits(problem.prerequisites[item])).toArray();
    int[] rivals = Arrays.stream(items).map(item -> bits(problem.rivals[item])).toArray();
    long[] worth = new long[weight.length];
    for (int set = 1; set < weight.length && !run.spend(items.length); set++) {
      weight[set] =
          weight[set & set - 1] + problem.weight[items[Integer.numberOfTrailingZeros(set)]];
      boolean allowed = weight[set] <= problem.capacity[problem.periods - 1];
      int[] members = new int[Integer.bitCount(set)];
      for (int rest = set, k = 0; rest != 0 && allowed; rest &= rest - 1) {
        int member = Integer.numberOfTrailingZeros(rest);
        members[k++] = items[member];
        allowed = (needs[member] & ~set) == 0 && Integer.bitCount(rivals[member] & set) <= 1;
      }
      worth[set] =
          allowed && !workspace.oracle.mustStop() ? workspace.oracle.value(members) : IMPOSSIBLE;
    }
    return worth;
  }

  private int[] traceBack(long[][] value) {
    int[] schedule = windows.due.clone();
    int held = value[0].length - 1;
    for (int t = problem.periods - 1; t >= 0; t--) {
      int optional = t == problem.periods - 1 ? held : held & open(t + 1);
      int after = held;
      for (int dropped = optional; dropped != 0; dropped = (dropped - 1) & optional) {
        held = value[t][after ^ dropped] >= value[t][held] ? after ^ dropped : held;
      }
      for (int rest = held; rest != 0; rest &= rest - 1) {
        schedule[items[Integer.numberOfTrailingZeros(rest)]] = t;
      }
    }
    return schedule;
  }

  /** The items that may be inserted in the period. */
  private int open(int t) {
    return mask(windows.first, t) & ~mask(problem.latest, t - 1);
  }

  /** The items whose entry is at most t. */
  private int mask(int[] periods, int t) {
    return IntStream.range(0, items.length).map(k -> periods[items[k]] <= t ? 1 << k : 0).sum();
  }

  private int bits(int[] some) {
    return Arrays.stream(some)
        .map(item -> Arrays.binarySearch(items, item))
        .map(k -> k < 0 ? 0 : 1 << k)
        .sum();
  }
}
