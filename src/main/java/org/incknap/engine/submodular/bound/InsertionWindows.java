package org.incknap.engine.submodular.bound;

import java.util.Arrays;
import org.incknap.engine.submodular.problem.SubmodularProblem;

/** The periods in which each item may still be inserted; the last may be "never". */
public final class InsertionWindows {
  public final int[] first;
  public final int[] last;

  /** The items that may be inserted at all, as of the last {@link #propagate}. */
  public int[] alive;

  /** Each period's capacity less what must be held by then, as of the last {@link #propagate}. */
  final long[] room;

  private final SubmodularProblem problem;

  InsertionWindows(SubmodularProblem problem) {
    this.problem = problem;
    first = problem.horizon.emptySchedule(problem.size);
    last = problem.horizon.emptySchedule(problem.size);
    room = new long[problem.periods];
    alive = problem.useful;
    for (int item : alive) {
      first[item] = 0;
      // The function is monotone, so what weighs nothing may as well be held from the start.
      last[item] = problem.weight[item] == 0 ? 0 : problem.periods;
    }
    propagate();
  }

  /**
   * An item that need not be held in t is not, nor earlier, if weight &gt; room(t). False if no
   * schedule is left.
   */
  public boolean propagate() {
    long[] forced = new long[problem.periods + 1];
    for (int item : alive) {
      forced[last[item]] += problem.weight[item];
    }
    long load = 0;
    long tightest = Long.MAX_VALUE;
    for (int t = 0; t < problem.periods; t++) {
      load += forced[t];
      room[t] = problem.capacity[t] - load;
      tightest = Math.min(tightest, room[t]);
    }
    int[] left = new int[alive.length];
    int size = 0;
    for (int item : alive) {
      for (int t = last[item] - 1; problem.weight[item] > tightest && t >= first[item]; t--) {
        if (problem.weight[item] > room[t]) {
          first[item] = t + 1;
        }
      }
      if (first[item] < problem.periods) {
        left[size++] = item;
      }
    }
    alive = size == alive.length ? alive : Arrays.copyOf(left, size);
    return tightest >= 0;
  }

  /** The living items that may still take more than one period. */
  public int[] undecided() {
    int[] open = new int[alive.length];
    int size = 0;
    for (int item : alive) {
      open[size] = item;
      size += first[item] < last[item] ? 1 : 0;
    }
    return Arrays.copyOf(open, size);
  }

  /** Each living item with its first and last period. */
  int[] save() {
    int[] saved = new int[3 * alive.length];
    for (int k = 0; k < alive.length; k++) {
      saved[3 * k] = alive[k];
      saved[3 * k + 1] = first[alive[k]];
      saved[3 * k + 2] = last[alive[k]];
    }
    return saved;
  }

  void restore(int[] saved) {
    for (int item : alive) {
      first[item] = problem.periods;
      last[item] = problem.periods;
    }
    alive = new int[saved.length / 3];
    for (int k = 0; k < alive.length; k++) {
      alive[k] = saved[3 * k];
      first[alive[k]] = saved[3 * k + 1];
      last[alive[k]] = saved[3 * k + 2];
    }
  }
}
