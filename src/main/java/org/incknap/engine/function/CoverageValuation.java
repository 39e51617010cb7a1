package org.incknap.engine.function;

import java.util.Arrays;
import org.incknap.engine.run.WorkMeter;

/**
 * Each row earns from the first period in which it is covered. A move costs its items' rows, and
 * the held items of those rows that lose their first cover.
 */
public final class CoverageValuation implements Valuation {
  private static final int UNCHANGED = -1;

  private final RowIncidence cover;
  private final long[] rowValue;
  private final long[] payout;
  private final WorkMeter meter;
  private final int never;
  private final int[] firstCover;
  // For each row, from its head on: the number of its held items, then those in any order.
  private final int[] held;
  // The rows that the move on trial has changed.
  private final int[] changedRow;
  // By row: its first cover before the move, if that has changed it.
  private final int[] coverBefore;
  private int changes;
  private long steps;

  public CoverageValuation(CoverageRows rows, long[] payout, WorkMeter meter) {
    this.payout = payout;
    this.meter = meter;
    cover = rows.cover;
    rowValue = rows.value;
    never = payout.length - 1;
    firstCover = new int[cover.rows];
    held = new int[cover.rows + cover.row.length];
    changedRow = new int[cover.rows];
    coverBefore = new int[cover.rows];
    Arrays.fill(coverBefore, UNCHANGED);
  }

  @Override
  public long reset(int[] schedule) {
    Arrays.fill(held, 0);
    for (int item = 0; item < schedule.length; item++) {
      if (schedule[item] < never) {
        enter(item);
      }
    }
    long value = 0;
    for (int row = 0; row < cover.rows; row++) {
      firstCover[row] = earliestHeld(row, schedule);
      value += rowValue[row] * payout[firstCover[row]];
    }
    steps += schedule.length / 2;
    settle();
    return value;
  }

  @Override
  public long gain(Move move) {
    // The items that enter are not yet among the held, so they must have the last word.
    for (int k = 0; k < move.count; k++) {
      if (move.schedule[move.moved[k]] > move.origin[k]) {
        postpone(move.moved[k], move.origin[k], move.schedule);
      }
    }
    for (int k = 0; k < move.count; k++) {
      if (move.schedule[move.moved[k]] < move.origin[k]) {
        advance(move.moved[k], move.schedule[move.moved[k]]);
      }
    }
    long gain = 0;
    for (int k = 0; k < changes; k++) {
      int row = changedRow[k];
      gain += rowValue[row] * (payout[firstCover[row]] - payout[coverBefore[row]]);
    }
    return gain;
  }

  @Override
  public void accept(Move move) {
    for (int k = 0; k < move.count; k++) {
      int item = move.moved[k];
      if (move.origin[k] == never && move.schedule[item] < never) {
        enter(item);
      } else if (move.origin[k] < never && move.schedule[item] == never) {
        leave(item);
      }
    }
    settle();
  }

  @Override
  public void reject(Move move) {
    for (int k = 0; k < changes; k++) {
      firstCover[changedRow[k]] = coverBefore[changedRow[k]];
    }
    settle();
  }

  /**
   * Adds the value of each of the item's rows to the entry of the period in which the other items
   * first cover it. Returns the work, which is not yet spent.
   */
  public int addRowsByOtherCover(int item, int[] schedule, double[] byPeriod) {
    int period = schedule[item];
    int[] rows = cover.row;
    int work = cover.degree(item) / 2;
    for (int k = cover.start[item], end = cover.start[item + 1]; k < end; k++) {
      int row = rows[k];
      int other = firstCover[row];
      if (other == period && period < never) {
        other = never;
        int head = head(row);
        for (int j = head + held[head]; j > head; j--) {
          other = held[j] == item ? other : Math.min(other, schedule[held[j]]);
        }
        work += 1 + held[head] / 2;
      }
      byPeriod[other] += (double) rowValue[row];
    }
    return work;
  }

  private void postpone(int item, int from, int[] schedule) {
    for (int k = cover.start[item], end = cover.start[item + 1]; k < end; k++) {
      if (firstCover[cover.row[k]] == from) {
        change(cover.row[k], earliestHeld(cover.row[k], schedule));
      }
    }
    steps += cover.degree(item);
  }

  private void advance(int item, int to) {
    for (int k = cover.start[item], end = cover.start[item + 1]; k < end; k++) {
      if (firstCover[cover.row[k]] > to) {
        change(cover.row[k], to);
      }
    }
    steps += cover.degree(item);
  }

  private void change(int row, int period) {
    if (coverBefore[row] == UNCHANGED) {
      coverBefore[row] = firstCover[row];
      changedRow[changes++] = row;
    }
    firstCover[row] = period;
  }

  private int earliestHeld(int row, int[] schedule) {
    int head = head(row);
    int earliest = never;
    for (int k = head + held[head]; k > head; k--) {
      earliest = Math.min(earliest, schedule[held[k]]);
    }
    steps += 1 + held[head];
    return earliest;
  }

  private void enter(int item) {
    for (int k = cover.start[item], end = cover.start[item + 1]; k < end; k++) {
      int head = head(cover.row[k]);
      held[head]++;
      held[head + held[head]] = item;
    }
    steps += cover.degree(item);
  }

  private void leave(int item) {
    for (int k = cover.start[item], end = cover.start[item + 1]; k < end; k++) {
      int head = head(cover.row[k]);
      int place = head + 1;
      while (held[place] != item) {
        place++;
      }
      held[place] = held[head + held[head]];
      held[head]--;
      steps += 1 + place - head;
    }
  }

  private int head(int row) {
    return cover.rowStart[row] + row;
  }

  /** Ends the trial, and pays for it. */
  private void settle() {
    meter.spend(steps + changes);
    steps = 0;
    while (changes > 0) {
      coverBefore[changedRow[--changes]] = UNCHANGED;
    }
  }
}
