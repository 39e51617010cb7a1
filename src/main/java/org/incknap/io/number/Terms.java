package org.incknap.io.number;

import java.math.BigDecimal;
import java.util.Arrays;

/**
 * A column's numbers, of which some have been taken as terms, one after another. Tells whether a
 * further number sums up the latest terms, and how unlikely that is to be chance. Doubles will do,
 * since no result is computed from them.
 */
public final class Terms {
  /** A workbook shows 15 digits, so its sums agree with their terms only to about that many. */
  private static final double AGREEMENT = 1e-13;

  private static final int MOST_SORTED = 1000;

  /** What a row may say of other rows. */
  public enum Statistic {
    SUM,
    MEAN,
    MEDIAN,
    MINIMUM,
    MAXIMUM,
    COUNT
  }

  private final double[] values;
  private final byte[] places;
  private final double[] terms;

  /** Entry k is the sum of the first k terms. */
  private final double[] sums;

  private int count;
  private int finest;
  private double least;
  private double most;

  /** The greatest common divisor of the terms, in units of their last decimal place. */
  private long divisor;

  /** The numbers as they read with this decimal mark. */
  public Terms(NumberColumn column, char mark) {
    values = new double[column.size()];
    places = new byte[values.length];
    terms = new double[values.length];
    sums = new double[values.length + 1];
    for (int row = 0; row < values.length; row++) {
      BigDecimal number = column.readWith(mark, row);
      values[row] = number.doubleValue();
      places[row] = (byte) Math.max(0, number.scale());
    }
  }

  public double value(int row) {
    return values[row];
  }

  public void clear() {
    count = 0;
    finest = 0;
    divisor = 0;
  }

  public void take(int row) {
    double value = values[row];
    least = count == 0 ? value : Math.min(least, value);
    most = count == 0 ? value : Math.max(most, value);
    terms[count] = value;
    sums[count + 1] = sums[count] + value;
    count++;
    if (places[row] > finest) {
      finest = places[row];
      divisor = 1;
    }
    for (long rest = divisor == 1 ? 0 : Math.round(Math.abs(value) / unit(finest)); rest > 0; ) {
      long remainder = divisor % rest;
      divisor = rest;
      rest = remainder;
    }
  }

  /** The term from which on the sum comes nearest to the row's number, if none is negative. */
  public int startOfSum(int row) {
    double before = sums[count] - values[row];
    int found = Arrays.binarySearch(sums, 0, count + 1, before);
    int above = Math.min(count, found >= 0 ? found : -found - 1);
    return above > 0 && before - sums[above - 1] < sums[above] - before ? above - 1 : above;
  }

  /**
   * Whether the row is the sum of the terms from this one on. A sheet saves cells as shown, each up
   * to half a last digit off, but sums them unrounded.
   */
  public boolean isSum(int row, int from, boolean allowRounding) {
    double sum = sums[count] - sums[from];
    double rounding = Math.min(unit(finest) * (count - from + 1) / 2, Math.abs(sum) / 100);
    return from < count && agree(values[row], sum, allowRounding ? rounding : 0);
  }

  /** Whether the row is within this share of that sum, as a total that is out of date may be. */
  public boolean isNearSum(int row, int from, double share) {
    double sum = sums[count] - sums[from];
    return Math.abs(values[row] - sum) <= share * sum;
  }

  /**
   * Among how many values, roughly, an item's number would hit this statistic of the terms from
   * this one on; 0 if the row's number does not.
   */
  public double odds(Statistic statistic, int row, int from) {
    int size = count - from;
    double value = values[row];
    double step = step();
    double sum = sums[count] - sums[from];
    if (statistic == Statistic.SUM) {
      return isSum(row, from, true)
          ? Math.max(1, Math.abs(sum) / (step + 2 * Math.abs(value - sum)))
          : 0;
    }
    double stated =
        switch (statistic) {
          case MEAN -> sum / size;
          case COUNT -> size;
          default -> inOrder(statistic, from);
        };
    boolean between = statistic == Statistic.MEAN || statistic == Statistic.MEDIAN;
    double shown = unit(places[row]);
    if (!agree(value, stated, between ? shown / 2 : 0)) {
      return 0;
    }
    // Among round numbers, one that is not round stands out; and few means come out even.
    boolean round = agree(value, Math.rint(value / step) * step, 0);
    boolean even = statistic == Statistic.MEAN && round && agree(value, stated, 0);
    double range =
        statistic == Statistic.COUNT
            ? Math.max(most, value) - Math.min(least, value)
            : most - least;
    return 1 + range / (even ? step / size : round ? Math.max(step, shown) : shown);
  }

  /** What all terms are multiples of. */
  public double step() {
    return unit(finest) * Math.max(1, divisor);
  }

  private double inOrder(Statistic statistic, int from) {
    if (count - from > MOST_SORTED) {
      return Double.NaN;
    }
    double[] sorted = Arrays.copyOfRange(terms, from, count);
    Arrays.sort(sorted);
    int last = sorted.length - 1;
    return statistic == Statistic.MEDIAN
        ? (sorted[last / 2] + sorted[(last + 1) / 2]) / 2
        : sorted[statistic == Statistic.MINIMUM ? 0 : last];
  }

  private boolean agree(double stated, double actual, double slack) {
    return Math.abs(stated - actual)
        <= slack + AGREEMENT * Math.max(Math.abs(actual), Math.abs(sums[count]));
  }

  private static double unit(int decimalPlaces) {
    return decimalPlaces == 0 ? 1 : Math.pow(10, -decimalPlaces);
  }
}
