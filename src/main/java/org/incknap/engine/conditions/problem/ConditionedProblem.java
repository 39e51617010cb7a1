package org.incknap.engine.conditions.problem;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.incknap.model.Conditions;
import org.incknap.model.Instance;
import org.incknap.model.Plan;

/**
 * An instance with conditions, in arrays. No item or period is dropped, as either may matter to a
 * condition. A schedule gives each item its period, with {@link #periods} for never, so that a
 * prerequisite is simply an inequality. Immutable, and linear in items, pairs and stated earnings.
 */
public final class ConditionedProblem {
  private static final int[] NO_ITEMS = {};
  private static final long[] NO_EARNINGS = {};

  public final Instance instance;
  public final int size;
  public final int periods;
  public final long[] weight;
  public final long[] capacity;

  /** The sum of the deltas from each period on; 0 for never. */
  public final long[] payout;

  /** The last period in which each item may be inserted. */
  public final int[] latest;

  public final ResourceRows resources;

  /** One measure of each item's size: its weight, or with resources its share of all supplies. */
  public final long[] bulk;

  /** The items of each choice. */
  public final int[][] choices;

  /** The items of each item's choice, itself included; none if it has no choice. */
  public final int[][] rivals;

  public final int[][] prerequisites;
  public final int[][] dependants;

  /** The number of prerequisite pairs. */
  public final long pairs;

  /** The number of stated earnings. */
  public final long statedEarnings;

  /** Whether only prerequisites tie the periods together, so that each can be bounded alone. */
  public final boolean hasLoosePeriods;

  private final long[] profit;
  // The periods for which an earning is stated, ascending, and those earnings.
  private final int[][] stated;
  private final long[][] earnings;

  public ConditionedProblem(Instance instance) {
    this.instance = instance;
    Conditions conditions = instance.conditions();
    size = instance.size();
    periods = instance.periods();
    weight = IntStream.range(0, size).mapToLong(instance::weight).toArray();
    profit = IntStream.range(0, size).mapToLong(instance::profit).toArray();
    capacity = IntStream.range(0, periods).mapToLong(instance::capacity).toArray();
    payout = new long[periods + 1];
    for (int t = periods - 1; t >= 0; t--) {
      payout[t] = payout[t + 1] + instance.delta(t);
    }
    latest = new int[size];
    prerequisites = new int[size][];
    stated = new int[size][];
    earnings = new long[size][];
    int[][] choiceOf = new int[size][];
    for (int item = 0; item < size; item++) {
      latest[item] = Math.min(conditions.latest(item), periods - 1);
      prerequisites[item] = shared(conditions.prerequisites(item));
      int choice = conditions.choice(item);
      choiceOf[item] = choice == Conditions.NO_CHOICE ? NO_ITEMS : new int[] {choice};
      stated[item] = shared(conditions.earningPeriods(item));
      earnings[item] = stated[item].length == 0 ? NO_EARNINGS : statedEarnings(item);
    }
    dependants = transposed(prerequisites, size);
    pairs = Arrays.stream(prerequisites).mapToLong(list -> list.length).sum();
    statedEarnings = Arrays.stream(stated).mapToLong(list -> list.length).sum();
    choices = transposed(choiceOf, conditions.choices().size());
    resources = new ResourceRows(instance);
    bulk = instance.hasResources() ? bulks() : weight;
    hasLoosePeriods =
        instance.isModular()
            && !instance.hasResources()
            && statedEarnings == 0
            && choices.length == 0
            && IntStream.of(latest).allMatch(t -> t == periods - 1);
    rivals = new int[size][];
    Arrays.setAll(rivals, i -> choiceOf[i].length == 0 ? NO_ITEMS : choices[choiceOf[i][0]]);
  }

  /** What the item alone earns if inserted in the period; 0 for never. */
  public long earning(int item, int period) {
    int count = earnings[item].length;
    if (count == 0 || period == periods) {
      return profit[item] * payout[period];
    }
    int at = count == periods ? period : Arrays.binarySearch(stated[item], period);
    return at >= 0 ? earnings[item][at] : profit[item] * payout[period];
  }

  /**
   * The period from {@code first} to {@code last} in which the item may be inserted and earns most,
   * late ones preferred. The last must be allowed, as never is. Linear in its stated earnings.
   */
  public int bestPeriod(int item, int first, int last) {
    int end = Math.min(last, latest[item]);
    int best = last;
    // Between the stated periods the earnings are monotone, so only each stretch's ends matter.
    for (int k = stated[item].length - 1; k >= 0 && end >= first; k--) {
      int t = stated[item][k];
      if (t <= end && t >= first) {
        best = t < end ? richer(item, richer(item, best, end), t + 1) : best;
        best = richer(item, best, t);
        end = t - 1;
      }
    }
    return end >= first ? richer(item, richer(item, best, end), first) : best;
  }

  /**
   * What the items that a schedule holds are worth in each period, if profits add up. Holding an
   * item in a period is worth its earning then less that in the next.
   */
  public long[] worthByPeriod(int[] schedule) {
    long[] worth = new long[periods];
    long[] added = new long[periods + 1];
    for (int item = 0; item < size; item++) {
      added[schedule[item]] += profit[item];
      for (int k = stated[item].length - 1; k >= 0 && stated[item][k] >= schedule[item]; k--) {
        int t = stated[item][k];
        long extra = earnings[item][k] - profit[item] * payout[t];
        worth[t] += extra;
        if (t > schedule[item]) {
          worth[t - 1] -= extra;
        }
      }
    }
    long held = 0;
    for (int t = 0; t < periods; t++) {
      held += added[t];
      worth[t] += held * instance.delta(t);
    }
    return worth;
  }

  /** The items and all that they need, in the postorder of a depth-first search. */
  public int[] prerequisitesFirst(int[] items) {
    IntArrayList order = new IntArrayList(items.length);
    boolean[] seen = new boolean[size];
    int[] next = new int[size];
    IntArrayList path = new IntArrayList();
    for (int start : items) {
      if (!seen[start]) {
        seen[start] = true;
        path.add(start);
      }
      while (!path.isEmpty()) {
        int item = path.topInt();
        if (next[item] == prerequisites[item].length) {
          order.add(path.popInt());
        } else {
          int needed = prerequisites[item][next[item]++];
          if (!seen[needed]) {
            seen[needed] = true;
            path.add(needed);
          }
        }
      }
    }
    return order.toIntArray();
  }

  /** Whether any earning of the item is stated. If not, its earnings are monotone in the period. */
  public boolean hasStatedEarning(int item) {
    return stated[item].length > 0;
  }

  /** Whether items have so many prerequisites that most cannot move alone. */
  public boolean hasDensePairs() {
    return pairs > 2L * size;
  }

  /** The number of limits on loads: the capacities, and after them the rows of the resources. */
  public int limits() {
    return periods + resources.count;
  }

  /** About the work of copying, narrowing and fitting windows. */
  public long workOfWindows() {
    return 10L * size + 6L * periods;
  }

  /** The capacity that the schedule leaves in each period; negative where it is overfull. */
  public long[] room(int[] schedule) {
    long[] added = new long[periods + 1];
    for (int item = 0; item < size; item++) {
      added[schedule[item]] += weight[item];
    }
    long[] room = new long[periods];
    long load = 0;
    for (int t = 0; t < periods; t++) {
      load += added[t];
      room[t] = capacity[t] - load;
    }
    return room;
  }

  public Plan plan(int[] schedule) {
    return Plan.of(Arrays.stream(schedule).map(t -> t == periods ? Plan.NEVER : t).toArray());
  }

  public int[] schedule(Plan plan) {
    return IntStream.range(0, size)
        .map(item -> plan.period(item) == Plan.NEVER ? periods : plan.period(item))
        .toArray();
  }

  /** For each number below {@code count}, the lists that hold it, ascending. */
  public static int[][] transposed(int[][] lists, int count) {
    int[] length = new int[count];
    for (int[] list : lists) {
      for (int entry : list) {
        length[entry]++;
      }
    }
    int[][] transposed = new int[count][];
    Arrays.setAll(transposed, k -> length[k] == 0 ? NO_ITEMS : new int[length[k]]);
    for (int k = lists.length - 1; k >= 0; k--) {
      for (int entry : lists[k]) {
        transposed[entry][--length[entry]] = k;
      }
    }
    return transposed;
  }

  private long[] bulks() {
    double[] share = resources.shares(instance.conditions().resources());
    long[] bulks = new long[size];
    Arrays.setAll(
        bulks,
        i -> (long) (1e9 * Math.min(1, share[i] + weight[i] / (capacity[periods - 1] + 1.0))));
    return bulks;
  }

  private int richer(int item, int period, int other) {
    return earning(item, other) > earning(item, period) ? other : period;
  }

  private long[] statedEarnings(int item) {
    long[] amounts = new long[stated[item].length];
    Arrays.setAll(amounts, k -> instance.earning(item, stated[item][k]));
    return amounts;
  }

  private static int[] shared(int[] list) {
    return list.length == 0 ? NO_ITEMS : list;
  }
}
