package org.incknap.io.number;

import java.math.BigDecimal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A growing list of exact decimals with their places in the file, in 13 bytes each. */
final class Decimals {
  private long[] digits = new long[16];
  private byte[] exponents = new byte[16];
  private int[] lines = new int[16];

  // In a table all numbers share one column; only a stream of words needs the array.
  private int firstColumn;
  private int @Nullable [] columns;
  private int size;

  /** The size that the list is not expected to pass. */
  int expected = Integer.MAX_VALUE;

  void add(long value, int exponent, int line, int column) {
    if (size == digits.length) {
      grow();
    }
    firstColumn = size == 0 ? column : firstColumn;
    set(size, value, exponent);
    locate(size++, line, column);
  }

  /** Straight to the expected size, once enough numbers have come to believe in it. */
  private void grow() {
    int capacity = expected > size && expected / 32 < size ? expected : 2 * size;
    digits = Arrays.copyOf(digits, capacity);
    exponents = Arrays.copyOf(exponents, capacity);
    lines = Arrays.copyOf(lines, capacity);
    columns = columns == null ? null : Arrays.copyOf(columns, capacity);
  }

  void set(int row, long value, int exponent) {
    digits[row] = value;
    exponents[row] = (byte) exponent;
  }

  void copy(int from, int to) {
    set(to, digits[from], exponents[from]);
    locate(to, lines[from], column(from));
  }

  private void locate(int row, int line, int column) {
    lines[row] = line;
    if (columns == null && column != firstColumn) {
      columns = new int[digits.length];
      Arrays.fill(columns, firstColumn);
    }
    if (columns != null) {
      columns[row] = column;
    }
  }

  void removeLast() {
    size--;
  }

  int size() {
    return size;
  }

  long digits(int row) {
    return digits[row];
  }

  int exponent(int row) {
    return exponents[row];
  }

  BigDecimal value(int row) {
    return BigDecimal.valueOf(digits[row], -exponents[row]);
  }

  int line(int row) {
    return lines[row];
  }

  int column(int row) {
    return columns == null ? firstColumn : columns[row];
  }
}
