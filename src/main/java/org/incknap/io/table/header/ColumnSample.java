package org.incknap.io.table.header;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.incknap.io.number.Numeral;
import org.incknap.io.text.CellRows;
import org.incknap.io.text.TableSource;

/** What the first rows under a header hold, to tell amounts from names and remarks. */
public final class ColumnSample {
  private static final int ROWS = 200;
  private static final int LAST_PERIOD = 100;
  private static final int LONGEST_NAME = 200;

  private final List<List<String>> filled = new ArrayList<>();
  private final int[] numbers;
  private int rows;

  public ColumnSample(TableSource source, Header header) {
    numbers = new int[header.cells.size()];
    for (int index = 0; index < numbers.length; index++) {
      filled.add(new ArrayList<>());
    }
    try (CellRows row = source.sample(header.separator)) {
      while (rows < ROWS && row.next()) {
        if (row.line() > header.line) {
          add(row);
        }
      }
    }
  }

  private void add(CellRows row) {
    rows++;
    for (int index = 0; index < Math.min(numbers.length, row.size()); index++) {
      String cell = row.cell(index);
      if (!cell.isEmpty()
          && !Numeral.isDash(cell)
          && row.content(index) != CellRows.Content.ERROR) {
        filled.get(index).add(cell);
        numbers[index] +=
            row.content(index) == CellRows.Content.NO_RESULT
                    || (row.content(index) != CellRows.Content.DATE && Numeral.isNumber(cell))
                ? 1
                : 0;
      }
    }
  }

  /** The cells of the column that hold anything. */
  public List<String> cells(int index) {
    return filled.get(index);
  }

  public boolean isNumeric(int index) {
    return numbers[index] > 0 && 2 * numbers[index] >= cells(index).size();
  }

  /** Whether the column is filled, and no two of its cells are the same. */
  public boolean isDistinct(int index) {
    return !cells(index).isEmpty() && new HashSet<>(cells(index)).size() == cells(index).size();
  }

  /** Whether all its numbers could be periods or years. */
  boolean holdsPeriods(int index) {
    return cells(index).stream()
        .filter(Numeral::isNumber)
        .mapToLong(cell -> Numeral.wholeNumber(cell.replaceAll("\\.0$", "")))
        .allMatch(number -> (number >= 0 && number <= LAST_PERIOD) || isYear(number));
  }

  public static boolean isYear(long number) {
    return number >= 1800 && number <= 2300;
  }

  boolean holdsYears(int index) {
    for (String cell : cells(index)) {
      if (!isYear(Numeral.wholeNumber(cell))) {
        return false;
      }
    }
    return true;
  }

  /** The share of the rows that the column's text tells apart; 0 if it is no short text. */
  public double distinctShare(int index) {
    Set<String> distinct = new HashSet<>(cells(index));
    for (String cell : distinct) {
      if (cell.length() > LONGEST_NAME) {
        return 0;
      }
    }
    return rows == 0 || isNumeric(index) ? 0 : (double) distinct.size() / rows;
  }
}
