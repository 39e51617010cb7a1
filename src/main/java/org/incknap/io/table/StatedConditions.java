package org.incknap.io.table;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.incknap.io.context.BadInput;
import org.incknap.io.context.ReadOption;
import org.incknap.io.context.ReadSettings;
import org.incknap.io.context.SourceLocation;
import org.incknap.io.number.NumberColumn;
import org.incknap.io.number.Precision;
import org.incknap.model.Conditions;
import org.jspecify.annotations.Nullable;

/**
 * The conditions read so far. If the periods are not known, the instance has one that holds
 * everything: each window then shrinks to that period, and earnings are not kept.
 */
public final class StatedConditions {
  public final Conditions.Builder builder = Conditions.builder();

  private final @Nullable PeriodFinder periods;
  private @Nullable SourceLocation firstTimed;

  // The earnings wait for the units of a plan's value, which the deltas settle.
  private final IntArrayList earningItems = new IntArrayList();
  private final IntArrayList earningPeriods = new IntArrayList();
  private @Nullable NumberColumn earnings;

  StatedConditions(ReadContext input) {
    ReadSettings given = input.settings;
    NumberColumn own = input.periods().capacities();
    ReadOption schedule = given.schedule();
    int count =
        given.periodsIgnored
            ? 0
            : schedule != null ? given.numbers(schedule).size() : own != null ? own.size() : 0;
    periods =
        count == 0 ? null : new PeriodFinder(count, input.periods().labelsOf(count, given), given);
  }

  boolean knowsPeriods() {
    return periods != null;
  }

  /** The period that a cell of the current row names; -1 if it has been reported. */
  int period(InputTable table, Column column, String cell) {
    SourceLocation place = table.place(column);
    firstTimed = firstTimed != null ? firstTimed : place;
    try {
      return periods == null ? 0 : periods.find(cell, place);
    } catch (BadInput e) {
      table.faults.add(e);
      return -1;
    }
  }

  /** The pair's amount is the last of {@code amounts}. */
  void addEarning(int item, int period, NumberColumn amounts) {
    if (periods == null) {
      builder.latest(item, 0);
    } else {
      earningItems.add(item);
      earningPeriods.add(period);
      earnings = amounts;
    }
  }

  /** The first cell that names a period, if any does. */
  public @Nullable SourceLocation firstTimed() {
    return firstTimed;
  }

  /** The earnings in the user's units, if any are kept. */
  public @Nullable NumberColumn earnings() {
    return earnings;
  }

  /** {@code value} is the precision of a plan's value. */
  public Conditions build(Precision value) {
    if (earnings != null) {
      for (int row = 0; row < earnings.size(); row++) {
        builder.earning(
            earningItems.getInt(row), earningPeriods.getInt(row), earnings.scaled(row, value));
      }
    }
    return builder.build();
  }
}
