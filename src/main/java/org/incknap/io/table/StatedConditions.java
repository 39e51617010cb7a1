package org.incknap.io.table;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigDecimal;
import java.util.function.IntFunction;
import org.incknap.io.context.BadInput;
import org.incknap.io.context.ReadSettings;
import org.incknap.io.context.SourceLocation;
import org.incknap.io.number.NumberColumn;
import org.incknap.io.number.Precision;
import org.incknap.io.table.cells.InputTable;
import org.incknap.io.table.header.Column;
import org.incknap.model.Conditions;
import org.incknap.model.Resource;
import org.incknap.util.Text;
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
    int count = input.periodCount();
    periods =
        count == 0 ? null : new PeriodFinder(count, input.periods().labelsOf(count, given), given);
  }

  public boolean knowsPeriods() {
    return periods != null;
  }

  /** The period that a cell of the current row names; -1 if it has been reported. */
  public int period(InputTable table, Column column, String cell) {
    SourceLocation place = timed(table, column);
    try {
      return periods == null ? 0 : periods.find(cell, place);
    } catch (BadInput e) {
      table.faults.add(e);
      return -1;
    }
  }

  /** Takes one end of a window. False if that lies beyond all periods, and excludes the item. */
  public boolean addWindow(int item, InputTable table, Column end, String cell) {
    SourceLocation place = timed(table, end);
    if (periods == null) {
      builder.latest(item, 0);
      return true;
    }
    try {
      int period = periods.findEnd(cell, end == Column.EARLIEST, place);
      if (end == Column.EARLIEST ? period == periods.count : period < 0) {
        builder.exclude(item);
        return false;
      } else if (end == Column.EARLIEST) {
        builder.earliest(item, period);
      } else if (period < periods.count) {
        builder.latest(item, period);
      }
    } catch (BadInput e) {
      table.faults.add(e);
    }
    return true;
  }

  private SourceLocation timed(InputTable table, Column column) {
    SourceLocation place = table.place(column);
    firstTimed = firstTimed != null ? firstTimed : place;
    return place;
  }

  /** The pair's amount is the last of {@code amounts}. */
  public void addEarning(int item, int period, NumberColumn amounts) {
    if (periods == null) {
      builder.latest(item, 0);
    } else {
      earningItems.add(item);
      earningPeriods.add(period);
      earnings = amounts;
    }
  }

  /** Without periods it stands as a mere sign that there are resources. */
  public void addResource(
      StatedResource resource, IntFunction<BigDecimal> limits, NumberColumn amounts) {
    addResource(
        periods == null
            ? Resource.named(resource.name).limit(0).build()
            : resource.build(limits, amounts),
        resource.place);
    firstTimed = firstTimed != null ? firstTimed : resource.place;
  }

  public void addResource(Resource resource, SourceLocation place) {
    try {
      builder.resource(resource);
    } catch (IllegalArgumentException twice) {
      throw place.error(
          "there is a resource named " + Text.quoted(resource.name()) + " already",
          "rename that one, or leave this out");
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
