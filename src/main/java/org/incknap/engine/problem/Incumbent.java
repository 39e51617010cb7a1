package org.incknap.engine.problem;

import java.util.Arrays;

/** A feasible schedule, kept ready for local changes. */
public final class Incumbent {
  private final ModularProblem problem;
  private final int[] schedule;
  // The items of each period are a ring, through one more link that stands for the period itself.
  private final int[] next;
  private final int[] previous;
  private final int[] count;
  private final long[] addedWeight;
  private final long[] addedProfit;
  private long value;

  public Incumbent(ModularProblem problem, int[] start) {
    this.problem = problem;
    schedule = start.clone();
    next = new int[problem.size + problem.periods + 1];
    Arrays.setAll(next, link -> link);
    previous = next.clone();
    count = new int[problem.periods + 1];
    addedWeight = new long[problem.periods + 1];
    addedProfit = new long[problem.periods + 1];
    value = problem.offset;
    for (int item = 0; item < problem.size; item++) {
      insert(item, start[item]);
    }
  }

  /**
   * The better parts of the greedy schedule and of the LP's order, which wins if periods are close.
   */
  public static Incumbent greedy(ModularProblem problem) {
    Incumbent incumbent = new Incumbent(problem, DensityGreedy.schedule(problem));
    incumbent.absorb(problem.lpOrder());
    return incumbent;
  }

  public long value() {
    return value;
  }

  public int period(int item) {
    return schedule[item];
  }

  public int[] schedule() {
    return schedule.clone();
  }

  /** The items inserted from the first period to the last, which may be never. */
  public int[] insertedIn(int first, int last) {
    int size = 0;
    for (int t = first; t <= last; t++) {
      size += count[t];
    }
    int[] items = new int[size];
    for (int t = last; t >= first; t--) {
      for (int item = next[problem.size + t]; item < problem.size; item = next[item]) {
        items[--size] = item;
      }
    }
    return items;
  }

  /** The problem of these items, if all others stay where they are. */
  public Remainder remainder(int[] free) {
    long[] fixedWeight = addedWeight.clone();
    for (int item : free) {
      fixedWeight[schedule[item]] -= problem.weight[item];
    }
    return Remainder.of(problem, free, fixedWeight);
  }

  /** The total weight inserted in a period. */
  public long addedWeight(int period) {
    return addedWeight[period];
  }

  /** The total weight inserted before a period. */
  public long loadBefore(int period) {
    long load = 0;
    for (int t = 0; t < period; t++) {
      load += addedWeight[t];
    }
    return load;
  }

  /** The total profit inserted in a period. */
  public long addedProfit(int period) {
    return addedProfit[period];
  }

  /** The profit held in each period. */
  public long[] heldProfits() {
    long[] held = Arrays.copyOf(addedProfit, problem.periods);
    for (int t = 1; t < held.length; t++) {
      held[t] += held[t - 1];
    }
    return held;
  }

  /**
   * A feasible schedule in this one's order, but for the periods from {@code first} up to {@code
   * end}, which follow a schedule of that block.
   */
  public int[] with(int first, int end, int[] inBlock) {
    return problem.scheduleByRank(
        item -> {
          int period = first + inBlock[item];
          if (period == first) {
            return Math.min(period, schedule[item]);
          }
          return period < end ? period : Math.max(period, schedule[item]);
        });
  }

  /** Moves one item. A series of moves must end in a feasible schedule. */
  public void move(int item, int period) {
    int from = schedule[item];
    next[previous[item]] = next[item];
    previous[next[item]] = previous[item];
    count[from]--;
    addedWeight[from] -= problem.weight[item];
    addedProfit[from] -= problem.profit[item];
    value -= problem.profit[item] * problem.payout[from];
    insert(item, period);
  }

  /**
   * Takes over what another feasible schedule does better. The periods in which both hold the same
   * set cut the horizon into stretches, and each stretch can follow either schedule.
   */
  public void absorb(int[] other) {
    merge(other, 1);
  }

  /** As {@link #absorb}, but a tie goes to the other, so that two searches do not drift apart. */
  public void adopt(int[] other) {
    merge(other, 0);
  }

  private void merge(int[] other, long leastGain) {
    int[] differences = new int[problem.periods + 1];
    for (int item = 0; item < problem.size; item++) {
      differences[Math.min(schedule[item], other[item])]++;
      differences[Math.max(schedule[item], other[item])]--;
    }
    int[] stretch = new int[problem.periods + 1];
    for (int t = 0, differing = 0; t < problem.periods; t++) {
      differing += differences[t];
      stretch[t + 1] = differing > 0 ? stretch[t] : t + 1;
    }
    long[] gain = new long[problem.periods + 1];
    for (int item = 0; item < problem.size; item++) {
      gain[stretch[other[item]]] +=
          problem.profit[item] * (problem.payout[other[item]] - problem.payout[schedule[item]]);
    }
    for (int item = 0; item < problem.size; item++) {
      if (gain[stretch[other[item]]] >= leastGain && other[item] != schedule[item]) {
        move(item, other[item]);
      }
    }
  }

  private void insert(int item, int period) {
    schedule[item] = period;
    previous[item] = problem.size + period;
    next[item] = next[previous[item]];
    previous[next[item]] = item;
    next[previous[item]] = item;
    count[period]++;
    addedWeight[period] += problem.weight[item];
    addedProfit[period] += problem.profit[item];
    value += problem.profit[item] * problem.payout[period];
  }
}
