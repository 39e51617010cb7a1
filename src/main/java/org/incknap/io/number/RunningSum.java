package org.incknap.io.number;

import java.math.BigDecimal;
import java.util.BitSet;

/** The sum of a column that is still being read, had its numbers one given decimal mark. */
public final class RunningSum {
  /** A workbook shows 15 digits, so its sums agree with their terms only to about that many. */
  private static final int AGREEING_DIGITS = 13;

  private final NumberColumn column;
  private final char mark;
  private BigDecimal sum = BigDecimal.ZERO;
  private BigDecimal beforeSection = BigDecimal.ZERO;
  private int rows;
  private int terms;
  private int termsBeforeSection;

  public RunningSum(NumberColumn column, char mark) {
    this.column = column;
    this.mark = mark;
  }

  /** Whether the last number is the sum of all others, or of those in its section. */
  public boolean matchesLast(boolean allowRounding) {
    int last = column.size() - 1;
    addUpTo(last);
    BigDecimal stated = column.readWith(mark, last);
    return matches(stated, sum, terms, allowRounding)
        || matches(stated, sum.subtract(beforeSection), terms - termsBeforeSection, allowRounding);
  }

  /** Whether a number is the sum of those from the next to before {@code end}, totals apart. */
  public boolean matchesFollowing(int row, int end, BitSet totals, boolean allowRounding) {
    BigDecimal following = BigDecimal.ZERO;
    int count = 0;
    for (int term = totals.nextClearBit(row + 1);
        term < end;
        term = totals.nextClearBit(term + 1)) {
      following = following.add(column.readWith(mark, term));
      count++;
    }
    return matches(column.readWith(mark, row), following, count, allowRounding);
  }

  /** The last number is a total that is about to be removed, and a new section follows it. */
  public void endSection() {
    addUpTo(column.size() - 1);
    beforeSection = sum;
    termsBeforeSection = terms;
  }

  /** The last number is about to be removed, but the sheet's totals include it. */
  public void keepLast() {
    addUpTo(column.size());
    rows--;
  }

  private void addUpTo(int end) {
    for (; rows < end; rows++, terms++) {
      sum = sum.add(column.readWith(mark, rows));
    }
  }

  /** A sheet saves cells as shown, each up to half a last digit off, but sums them unrounded. */
  private static boolean matches(
      BigDecimal stated, BigDecimal actual, int terms, boolean allowRounding) {
    BigDecimal size = actual.abs();
    BigDecimal rounding = BigDecimal.valueOf(5L * (terms + 1), actual.scale() + 1);
    BigDecimal slack = allowRounding ? rounding.min(size.movePointLeft(2)) : BigDecimal.ZERO;
    return terms > 0
        && stated.subtract(actual).abs().compareTo(slack.max(size.movePointLeft(AGREEING_DIGITS)))
            <= 0;
  }
}
