package org.incknap.engine.conditions.problem;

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
  private static final long[] NO_ROW = {};
  // An item's earnings are tabulated if at least one in this many is stated.
  private static final int SPARSEST_ROW = 8;

  public final Instance instance;
  public final int size;
  public final int periods;
  public final long[] weight;
  public final long[] capacity;

  /** The sum of the deltas from each period on; 0 for never. */
  public final long[] payout;

  /** The last period in which each item may be inserted. */
  public final int[] latest;

  /** The items of each choice. */
  public final int[][] choices;

  /** The items of each item's choice, itself included; none if it has no choice. */
  public final int[][] rivals;

  public final int[][] prerequisites;
  public final int[][] dependants;

  /** The number of prerequisite pairs. */
  public final long pairs;

  private final long[] profit;
  private final boolean[] stated;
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
    stated = new boolean[size];
    earnings = new long[size][];
    int[][] choiceOf = new int[size][];
    for (int item = 0; item < size; item++) {
      latest[item] = Math.min(conditions.latest(item), periods - 1);
      prerequisites[item] = conditions.prerequisites(item);
      int choice = conditions.choice(item);
      choiceOf[item] = choice == Conditions.NO_CHOICE ? NO_ITEMS : new int[] {choice};
      int count = conditions.earningPeriods(item).length;
      stated[item] = count > 0;
      earnings[item] = count > periods / SPARSEST_ROW ? row(item) : NO_ROW;
    }
    dependants = transposed(prerequisites, size);
    pairs = Arrays.stream(prerequisites).mapToLong(list -> list.length).sum();
    choices = transposed(choiceOf, conditions.choices().size());
    rivals = new int[size][];
    Arrays.setAll(rivals, i -> choiceOf[i].length == 0 ? NO_ITEMS : choices[choiceOf[i][0]]);
  }

  /** What the item alone earns if inserted in the period; 0 for never. */
  public long earning(int item, int period) {
    if (!stated[item] || period == periods) {
      return profit[item] * payout[period];
    }
    return earnings[item].length > 0 ? earnings[item][period] : instance.earning(item, period);
  }

  /** Whether any earning of the item is stated. If not, its earnings are monotone in the period. */
  public boolean hasStatedEarning(int item) {
    return stated[item];
  }

  /** Whether items have so many prerequisites that most cannot move alone. */
  public boolean hasDensePairs() {
    return pairs > 2L * size;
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

  private long[] row(int item) {
    long[] row = new long[periods];
    Arrays.setAll(row, t -> instance.earning(item, t));
    return row;
  }
}
