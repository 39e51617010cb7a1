package org.incknap.engine.conditions.problem;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.incknap.engine.run.WorkMeter;
import org.incknap.model.Conditions;
import org.incknap.model.Plan;
import org.incknap.util.RoomTree;

/**
 * The periods still open to each item: from {@link #first} to {@link #due}, without those between
 * its latest and never. Every change is propagated along prerequisites and choices, so that the
 * schedule {@code due} meets all conditions and holds the least weight in every period. The windows
 * therefore hold a plan exactly if {@link #fit} succeeds, but for resources, which they ignore.
 * After a failure they are useless.
 */
public final class ScheduleWindows {
  public final int[] first;
  public final int[] due;
  private final ConditionedProblem problem;

  private ScheduleWindows(ConditionedProblem problem, int[] first, int[] due) {
    this.problem = problem;
    this.first = first;
    this.due = due;
  }

  /** What the conditions leave open, without the items that no optimal plan needs. */
  public static ScheduleWindows of(ConditionedProblem problem) {
    int[] due = problem.schedule(Plan.minimal(problem.instance));
    ScheduleWindows windows = new ScheduleWindows(problem, new int[problem.size], due);
    Conditions conditions = problem.instance.conditions();
    int[] earliest = new int[problem.size];
    Arrays.setAll(
        earliest, i -> conditions.isExcluded(i) ? problem.periods : conditions.earliest(i));
    windows.notBefore(earliest);
    for (int item = 0; item < problem.size; item++) {
      if (due[item] < problem.periods) {
        windows.excludeRivals(item);
      }
    }
    windows.fit();
    windows.excludeUseless();
    return windows;
  }

  public ScheduleWindows copy() {
    return new ScheduleWindows(problem, first.clone(), due.clone());
  }

  /**
   * These windows around a feasible schedule within them: only the items that it inserts in the
   * range can move, and only within it.
   */
  public ScheduleWindows around(int[] schedule, PeriodRange range) {
    ScheduleWindows near = copy();
    int[] from = new int[problem.size];
    Arrays.setAll(from, item -> range.contains(schedule[item]) ? range.from() : schedule[item]);
    near.notBefore(from);
    int[] to = new int[problem.size];
    Arrays.setAll(to, item -> range.contains(schedule[item]) ? range.to() : schedule[item]);
    near.notAfter(to);
    near.fit();
    return near;
  }

  /** A feasible plan without the useless items, which is feasible and no worse. */
  public int[] within(Plan feasible) {
    int[] schedule = problem.schedule(feasible);
    Arrays.setAll(schedule, item -> Math.max(schedule[item], first[item]));
    return schedule;
  }

  /** The item is inserted in just this period, or never. False if that is impossible. */
  public boolean fix(int item, int period) {
    return notBefore(item, period) && notAfter(item, period);
  }

  /** Fixes the items as a feasible schedule within these windows has them. */
  public void fix(int[] items, int[] schedule) {
    int[] from = first.clone();
    int[] to = due.clone();
    for (int item : items) {
      from[item] = schedule[item];
      to[item] = schedule[item];
    }
    notAfter(to);
    notBefore(from);
  }

  public boolean isFree(int item) {
    return first[item] < due[item];
  }

  /** The most that the item alone can earn within its window. */
  public long mostEarned(int item) {
    return problem.earning(item, problem.bestPeriod(item, first[item], due[item]));
  }

  /** The items that may be inserted at all. */
  public int[] possibleItems() {
    return IntStream.range(0, first.length).filter(i -> first[i] < problem.periods).toArray();
  }

  public int[] freeItems() {
    return IntStream.range(0, first.length).filter(this::isFree).toArray();
  }

  /** The item is not inserted before the period. False if that is impossible. */
  public boolean notBefore(int item, int period) {
    if (period <= first[item]) {
      return true;
    }
    IntArrayList open = IntArrayList.of(item, period);
    while (!open.isEmpty()) {
      int t = open.popInt();
      int i = open.popInt();
      t = t > problem.latest[i] ? problem.periods : t;
      if (t > due[i]) {
        return false;
      }
      if (t > first[i]) {
        first[i] = t;
        for (int dependant : problem.dependants[i]) {
          open.add(dependant);
          open.add(t);
        }
      }
    }
    return true;
  }

  /** The item is inserted by the period, which may be never. False if that is impossible. */
  public boolean notAfter(int item, int period) {
    if (period >= due[item]) {
      return true;
    }
    IntArrayList open = IntArrayList.of(item, period);
    while (!open.isEmpty()) {
      int t = open.popInt();
      int i = open.popInt();
      t = Math.min(t, problem.latest[i]);
      if (t < first[i] || (due[i] == problem.periods && !excludeRivals(i))) {
        return false;
      }
      if (t < due[i]) {
        due[i] = t;
        for (int needed : problem.prerequisites[i]) {
          open.add(needed);
          open.add(t);
        }
      }
    }
    return true;
  }

  /** Closes the periods in which an item does not fit beside what is due. False if that fails. */
  public boolean fit() {
    long[] room = problem.room(due);
    long least = Long.MAX_VALUE;
    for (long left : room) {
      least = Math.min(least, left);
    }
    return least >= 0 && notBefore(firstFitting(new RoomTree(room), least));
  }

  private int[] firstFitting(RoomTree room, long least) {
    int[] from = new int[problem.size];
    for (int item = 0; item < problem.size; item++) {
      if (problem.weight[item] > least && isFree(item)) {
        from[item] = room.firstFitting(problem.weight[item], due[item]);
      }
    }
    return from;
  }

  /**
   * As {@link #fit}, for each item together with all that it needs, of which no two may be rivals.
   * That can take quadratic time, so it ends after about so much work.
   */
  public void fitWithPrerequisites(long work, WorkMeter meter) {
    long[] room = problem.room(due);
    int[] reachedFrom = new int[problem.size];
    Arrays.fill(reachedFrom, -1);
    int[] chosenFrom = reachedFrom.clone();
    long[] weightDue = new long[problem.periods + 1];
    IntArrayList open = new IntArrayList();
    int[] periods = new int[problem.size];
    long end = meter.work() + work;
    for (int item = 0; item < problem.size && meter.work() < end && !meter.spend(1); item++) {
      if (!isFree(item) || problem.prerequisites[item].length == 0) {
        continue;
      }
      Arrays.fill(weightDue, 0);
      long steps = problem.periods;
      reachedFrom[item] = item;
      boolean hasRivals = false;
      for (open.add(item); !open.isEmpty(); ) {
        int member = open.popInt();
        weightDue[due[member]] += problem.weight[member];
        steps += problem.prerequisites[member].length;
        if (problem.rivals[member].length > 0) {
          hasRivals |= chosenFrom[problem.rivals[member][0]] == item;
          chosenFrom[problem.rivals[member][0]] = item;
        }
        for (int needed : problem.prerequisites[member]) {
          if (reachedFrom[needed] != item) {
            reachedFrom[needed] = item;
            open.add(needed);
          }
        }
      }
      int t = problem.periods;
      for (long extra = weightDue[t]; t > 0 && extra <= room[t - 1]; ) {
        extra += weightDue[--t];
      }
      periods[item] = hasRivals ? problem.periods : t;
      meter.spend(steps);
    }
    notBefore(periods);
  }

  /**
   * {@link #notBefore(int, int)} for every item. The latest go first, so that none is narrowed
   * again and again.
   */
  public boolean notBefore(int[] periods) {
    for (long entry : changes(first, periods, true)) {
      if (!notBefore((int) entry, periods[(int) entry])) {
        return false;
      }
    }
    return true;
  }

  /** {@link #notAfter(int, int)} for every item, the earliest first. */
  public boolean notAfter(int[] periods) {
    for (long entry : changes(periods, due, false)) {
      if (!notAfter((int) entry, periods[(int) entry])) {
        return false;
      }
    }
    return true;
  }

  /** The items whose low is below their high, each in the lower half of its sort key. */
  private static long[] changes(int[] low, int[] high, boolean latestFirst) {
    long[] entries = new long[low.length];
    int count = 0;
    for (int item = 0; item < low.length; item++) {
      entries[count] = (long) (latestFirst ? -high[item] : low[item]) << Integer.SIZE | item;
      count += low[item] < high[item] ? 1 : 0;
    }
    Arrays.sort(entries, 0, count);
    return Arrays.copyOf(entries, count);
  }

  private boolean excludeRivals(int item) {
    for (int rival : problem.rivals[item]) {
      if (rival != item && !notBefore(rival, problem.periods)) {
        return false;
      }
    }
    return true;
  }

  /** Leaving out all items that earn nothing and that no earning item needs harms no plan. */
  private void excludeUseless() {
    boolean[] useful = new boolean[problem.size];
    IntArrayList open = new IntArrayList();
    for (int item = 0; item < problem.size; item++) {
      if (due[item] < problem.periods || mostEarned(item) > 0) {
        useful[item] = true;
        open.add(item);
      }
    }
    while (!open.isEmpty()) {
      for (int needed : problem.prerequisites[open.popInt()]) {
        if (!useful[needed]) {
          useful[needed] = true;
          open.add(needed);
        }
      }
    }
    for (int item = 0; item < problem.size; item++) {
      first[item] = useful[item] ? first[item] : problem.periods;
    }
  }
}
