package org.incknap.engine.conditions.bound;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.incknap.engine.conditions.problem.ConditionedProblem;
import org.incknap.engine.conditions.problem.ScheduleWindows;

/**
 * The variables "item i is inserted by period t", for the periods before it is due. An item that
 * uses no resource and that no free item needs can always move later, so it has none for a period
 * that a later one earns as much as. Its periods are then narrowed from above by nothing but
 * decisions on its own columns.
 */
public final class ItemColumns {
  /** Item i has the columns from {@code start[i]} to before the next start. */
  public final int[] start;

  public final int[] period;
  public final ScheduleWindows scope;

  ItemColumns(ConditionedProblem problem, ScheduleWindows scope) {
    this.scope = scope;
    start = new int[problem.size + 1];
    IntArrayList periods = new IntArrayList();
    int[] kept = new int[problem.periods];
    for (int item = 0; item < problem.size; item++) {
      int from = keepPeriods(problem, item, kept);
      periods.addElements(periods.size(), kept, from, kept.length - from);
      start[item + 1] = periods.size();
    }
    period = periods.toIntArray();
  }

  /** About the size of the constraints, without making them. */
  static long estimatedSize(ConditionedProblem problem, ScheduleWindows scope) {
    long count = problem.limits();
    for (int item = 0; item < problem.size; item++) {
      int open = Math.min(problem.latest[item] + 1, scope.due[item]) - scope.first[item];
      count +=
          Math.max(0, open)
              * (3
                  + 2L * problem.prerequisites[item].length
                  + (problem.resources.isUsedBy(item) ? 3 : 0));
    }
    return count;
  }

  /** Whether the item is held in the period by every schedule of the scope. */
  public boolean isSure(int item, int t) {
    return scope.due[item] <= t;
  }

  /**
   * The column that says whether the item is held in a period before it is due, or -1: it is not.
   */
  public int column(int item, int t) {
    int at = Arrays.binarySearch(period, start[item], start[item + 1], t);
    int column = at >= 0 ? at : -at - 2;
    return column < start[item] ? -1 : column;
  }

  /** The period of the item's next column, or after its last, the period in which it is due. */
  public int nextPeriod(int item, int column) {
    return column + 1 < start[item + 1] ? period[column + 1] : scope.due[item];
  }

  /** The number of columns that narrower windows leave undecided. */
  public int openWithin(ScheduleWindows windows) {
    int open = 0;
    for (int item = 0; item + 1 < start.length; item++) {
      for (int j = start[item]; j < start[item + 1]; j++) {
        open += windows.first[item] <= period[j] && period[j] < windows.due[item] ? 1 : 0;
      }
    }
    return open;
  }

  /**
   * Writes the periods of the item's columns to the end of the array, and says where they begin.
   */
  private int keepPeriods(ConditionedProblem problem, int item, int[] kept) {
    boolean needed = problem.resources.isUsedBy(item);
    for (int dependant : problem.dependants[item]) {
      needed |= scope.isFree(dependant);
    }
    int from = kept.length;
    long later = problem.earning(item, scope.due[item]);
    for (int t = Math.min(problem.latest[item], scope.due[item] - 1); t >= scope.first[item]; t--) {
      if (needed || problem.earning(item, t) > later) {
        later = problem.earning(item, t);
        kept[--from] = t;
      }
    }
    return from;
  }
}
