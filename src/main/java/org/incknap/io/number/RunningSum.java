package org.incknap.io.number;

import java.math.BigDecimal;
import java.util.List;

/** The sum of a column that is still being read, had its numbers one given decimal mark. */
public final class RunningSum {
  private final NumberColumn column;
  private final char mark;
  private BigDecimal sum = BigDecimal.ZERO;
  private int rows;
  private BigDecimal beforeSection = BigDecimal.ZERO;
  private int rowsBeforeSection;

  private RunningSum(NumberColumn column, char mark) {
    this.column = column;
    this.mark = mark;
  }

  /** Both readings, since only a later row may settle what 1,234 means. */
  public static List<RunningSum> underEachMark(NumberColumn column) {
    return List.of(new RunningSum(column, '.'), new RunningSum(column, ','));
  }

  /** Whether the last number is the sum of all others, or of those in its section. */
  public boolean matchesLast(boolean allowRounding) {
    int last = column.size() - 1;
    addUpTo(last);
    BigDecimal stated = column.readWith(mark, last);
    return matches(stated, sum, rows, allowRounding)
        || matches(stated, sum.subtract(beforeSection), rows - rowsBeforeSection, allowRounding);
  }

  public void startSection(int firstRow) {
    addUpTo(firstRow);
    beforeSection = sum;
    rowsBeforeSection = rows;
  }

  private void addUpTo(int end) {
    for (; rows < end; rows++) {
      sum = sum.add(column.readWith(mark, rows));
    }
  }

  /** A sheet saves cells as shown, each up to half a last digit off, but sums them unrounded. */
  private static boolean matches(
      BigDecimal stated, BigDecimal actual, int terms, boolean allowRounding) {
    BigDecimal rounding = BigDecimal.valueOf(5L * (terms + 1), actual.scale() + 1);
    BigDecimal slack = allowRounding ? rounding.min(actual.movePointLeft(2)) : BigDecimal.ZERO;
    return terms > 0 && stated.subtract(actual).abs().compareTo(slack) <= 0;
  }
}
