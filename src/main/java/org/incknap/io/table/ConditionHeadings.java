package org.incknap.io.table;

import java.util.List;
import java.util.function.Predicate;
import org.incknap.io.number.Numeral;
import org.incknap.io.table.ConditionWords.Status;
import org.jspecify.annotations.Nullable;

/** Spots the columns of a sheet that look like conditions. */
final class ConditionHeadings {
  /** Larger numbers that are no years are amounts, as under "Latest estimate". */
  private static final int LAST_PERIOD = 100;

  private ConditionHeadings() {}

  /** The condition that both a heading and the cells under it suggest, if any. */
  static @Nullable Column of(Heading heading, List<String> cells) {
    Column column = named(heading);
    if (column == Column.EARLIEST || column == Column.LATEST) {
      return most(cells, ConditionHeadings::mayBePeriod) ? column : null;
    } else if (column == Column.STATUS || column == Column.REQUIRED || column == Column.EXCLUDED) {
      Status meaning = column == Column.EXCLUDED ? Status.EXCLUDED : Status.REQUIRED;
      List<Status> stated = cells.stream().map(ConditionWords::status).toList();
      // Most columns called Status say "on hold" or "under way", which is no condition.
      if (column == Column.STATUS
          || (column == Column.REQUIRED && stated.contains(Status.EXCLUDED))) {
        return stated.contains(Status.REQUIRED) || stated.contains(Status.EXCLUDED)
            ? Column.STATUS
            : null;
      }
      return most(
              cells,
              cell ->
                  ConditionWords.answer(cell, meaning) != Status.UNKNOWN || !Numeral.isNumber(cell))
          ? column
          : null;
    }
    return column;
  }

  /** The condition that the heading alone suggests, if any. */
  static @Nullable Column named(Heading heading) {
    String words = heading.withoutUnit();
    for (Column column : TableSchema.CONDITIONS.columns) {
      if (column.isCondition()
          && (column.rankOfWord(words) != Column.NO_MATCH
              || column.rankOfWord(heading.lastWord()) != Column.NO_MATCH)) {
        return column;
      }
    }
    if (words.startsWith("earliest") || words.startsWith("latest")) {
      return words.startsWith("earliest") ? Column.EARLIEST : Column.LATEST;
    } else if (words.startsWith("depend")
        || words.startsWith("prereq")
        || words.startsWith("predecessor")
        || words.startsWith("requires")) {
      return Column.REQUIRES;
    } else if (words.endsWith("doneby")
        || words.endsWith("finishby")
        || words.endsWith("startby")
        || words.endsWith("completeby")
        || words.equals("requiredby")) {
      return Column.LATEST;
    }
    return words.startsWith("mandat") || words.startsWith("must") ? Column.REQUIRED : null;
  }

  private static boolean mayBePeriod(String cell) {
    long number =
        Numeral.wholeNumber(cell.endsWith(".0") ? cell.substring(0, cell.length() - 2) : cell);
    return number < 0
        ? !Numeral.isNumber(cell)
        : number <= LAST_PERIOD || ColumnSample.isYear(number);
  }

  private static boolean most(List<String> cells, Predicate<String> test) {
    return 2 * cells.stream().filter(test).count() >= cells.size();
  }
}
