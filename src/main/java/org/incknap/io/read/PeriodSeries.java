package org.incknap.io.read;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.incknap.io.context.InputLimits;
import org.incknap.io.context.SourceLocation;
import org.incknap.io.number.NumberColumn;
import org.incknap.io.number.Precision;
import org.jspecify.annotations.Nullable;

/**
 * One number for each period, and where each came from.
 *
 * @param column the cells that they stand in, if any
 * @param origin otherwise the option, or the input if they are defaults
 */
record PeriodSeries(List<BigDecimal> values, @Nullable NumberColumn column, SourceLocation origin) {
  private static final int FINEST_FRACTION = 1000;

  static PeriodSeries of(NumberColumn column) {
    List<BigDecimal> values = new ArrayList<>();
    for (int t = 0; t < column.size(); t++) {
      values.add(column.get(t));
    }
    return new PeriodSeries(values, column, column.place(0));
  }

  static PeriodSeries given(List<BigDecimal> values, String option) {
    PeriodSeries series = new PeriodSeries(values, null, SourceLocation.of(option));
    if (values.isEmpty()) {
      throw series.origin.error("there are no values", "give one for each period");
    } else if (values.size() > InputLimits.PERIODS) {
      throw InputLimits.exceeded(series.origin, InputLimits.PERIODS, "periods");
    }
    for (int t = 0; t < values.size(); t++) {
      BigDecimal value = values.get(t);
      if (value.signum() < 0) {
        throw series.place(t).error(value + " is negative", "use 0 or more");
      } else if (value.scale() < -InputLimits.EXPONENT || value.scale() > FINEST_FRACTION) {
        throw series.place(t).error("the exponent is beyond the limit", "use other units");
      }
    }
    return series;
  }

  SourceLocation place(int t) {
    if (column != null) {
      return column.place(t);
    }
    return origin.file().startsWith("--")
        ? SourceLocation.of(origin + ", value " + (t + 1))
        : origin;
  }

  PeriodSeries with(List<BigDecimal> others) {
    return new PeriodSeries(others, column, origin);
  }

  PeriodSeries cumulative() {
    List<BigDecimal> sums = new ArrayList<>();
    for (BigDecimal value : values) {
      sums.add(sums.isEmpty() ? value : value.add(sums.get(sums.size() - 1)));
    }
    return with(sums);
  }

  Precision precision() {
    Precision finest = new Precision(0, place(0));
    for (int t = 0; t < values.size(); t++) {
      int places = values.get(t).stripTrailingZeros().scale();
      finest = places > finest.places() ? new Precision(places, place(t)) : finest;
    }
    return finest;
  }

  long[] scaled(Precision precision) {
    long[] scaled = new long[values.size()];
    for (int t = 0; t < scaled.length; t++) {
      try {
        scaled[t] = values.get(t).movePointRight(precision.places()).longValueExact();
      } catch (ArithmeticException e) {
        throw precision.overflow(place(t), "the number");
      }
    }
    return scaled;
  }
}
