package org.incknap.engine.submodular.heuristic;

import org.incknap.engine.run.WorkMeter;
import org.incknap.engine.submodular.shared.RowIncidence;
import org.incknap.engine.submodular.shared.RowStructure;
import org.incknap.engine.submodular.shared.SubmodularProblem;

/** Each row earns from the earliest period among its items. A move costs the item's rows. */
final class CoverageValuation implements Valuation {
  private final SubmodularProblem problem;
  private final RowIncidence cover;
  private final long[] rowValue;
  private final WorkMeter meter;
  // For each row: the number of its inserted items, then their periods in any order.
  private final int[] periods;
  private long value;

  CoverageValuation(SubmodularProblem problem, RowStructure structure, WorkMeter meter) {
    this.problem = problem;
    this.meter = meter;
    cover = structure.cover();
    rowValue = structure.value();
    periods = new int[cover.rows + cover.row.length];
  }

  @Override
  public void move(int item, int from, int to) {
    int never = problem.periods;
    long[] payout = problem.payout;
    int steps = 0;
    for (int k = cover.start[item]; k < cover.start[item + 1]; k++) {
      int row = cover.row[k];
      int head = cover.rowStart[row] + row;
      int end = head + periods[head];
      steps += 2 + end - head;
      if (from != never) {
        int own = head + 1;
        while (periods[own] != from) {
          own++;
        }
        periods[own] = periods[end--];
      }
      int others = never;
      for (int j = head + 1; j <= end; j++) {
        others = Math.min(others, periods[j]);
      }
      if (to != never) {
        periods[++end] = to;
      }
      periods[head] = end - head;
      value += rowValue[row] * (payout[Math.min(others, to)] - payout[Math.min(others, from)]);
    }
    meter.spend(steps);
  }

  @Override
  public long value() {
    return value;
  }
}
