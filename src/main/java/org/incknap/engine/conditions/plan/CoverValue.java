package org.incknap.engine.conditions.plan;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.incknap.engine.conditions.problem.ConditionedProblem;
import org.incknap.engine.conditions.problem.CoverRows;
import org.incknap.engine.run.WorkMeter;
import org.incknap.engine.search.FastRandom;

/** Values coverage by the first period in which each row is covered. */
final class CoverValue implements ScheduleValue {
  private final ConditionedProblem problem;
  private final CoverRows rows;
  private final WorkMeter meter;
  private final int[] covered;
  // Pairs of a row and its period before the move.
  private final IntArrayList trail = new IntArrayList();
  private long steps;

  CoverValue(ConditionedProblem problem, CoverRows rows, WorkMeter meter) {
    this.problem = problem;
    this.rows = rows;
    this.meter = meter;
    covered = new int[rows.value.length];
  }

  @Override
  public long reset(int[] schedule) {
    long value = 0;
    steps = 0;
    for (int row = 0; row < covered.length; row++) {
      covered[row] = firstCover(row, schedule);
      value += rows.value[row] * problem.payout[covered[row]];
    }
    meter.spend(steps);
    return value;
  }

  @Override
  public long gain(CompoundMove move) {
    trail.clear();
    long gain = 0;
    steps = 0;
    for (int k = 0; k < move.count; k++) {
      int item = move.moved[k];
      int now = move.schedule[item];
      steps += 2L * rows.rowsOf[item].length;
      for (int row : rows.rowsOf[item]) {
        int old = covered[row];
        int period = now < old ? now : old == move.origin[k] ? firstCover(row, move.schedule) : old;
        if (period != old) {
          trail.add(row);
          trail.add(old);
          covered[row] = period;
          gain += rows.value[row] * (problem.payout[period] - problem.payout[old]);
        }
      }
    }
    meter.spend(steps + trail.size());
    return gain;
  }

  @Override
  public void undo() {
    for (int k = trail.size() - 2; k >= 0; k -= 2) {
      covered[trail.getInt(k)] = trail.getInt(k + 1);
    }
  }

  @Override
  public int substitute(int item, FastRandom random) {
    int[] own = rows.rowsOf[item];
    if (own.length == 0) {
      return item;
    }
    int[] others = rows.items[own[random.nextInt(own.length)]];
    return others[random.nextInt(others.length)];
  }

  private int firstCover(int row, int[] schedule) {
    int first = problem.periods;
    for (int item : rows.items[row]) {
      first = Math.min(first, schedule[item]);
    }
    steps += 3 + rows.items[row].length;
    return first;
  }
}
