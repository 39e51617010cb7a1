package org.incknap.io.table;

import java.util.List;
import org.incknap.io.context.ReadOption;
import org.incknap.io.context.RowRanges;
import org.incknap.io.context.SourceLocation;
import org.incknap.io.number.NumberColumn;
import org.incknap.io.number.Terms;
import org.incknap.util.Text;

/** Decides which rows of a table of periods are periods. */
final class PeriodRows {
  private final InputTable table;
  private final ReadContext input;
  private final RowRanges skipped;
  private boolean anySkipped;
  private boolean lastIsKept;

  PeriodRows(InputTable table, ReadContext input) {
    this.table = table;
    this.input = input;
    skipped = input.settings.rows(ReadOption.SKIP_ROWS, true);
  }

  /** For the current row. */
  boolean isPeriod(String label) {
    boolean kept = table.data.isKept() || table.header.cells.contains(Header.NO_TOTALS);
    String remark;
    if (skipped.contains(table.line())) {
      anySkipped = true;
      remark = "is left out by --skip-rows";
    } else if (!kept && TotalLabels.isWord(label)) {
      remark =
          "is not taken as a period; " + option(ReadOption.KEEP_ROWS, table.line()) + " keeps it";
      input.note(place(table.line()), "the total " + remark);
    } else {
      lastIsKept = kept;
      return true;
    }
    input.account.leaveOut(
        place(table.line()), "of the periods, " + Text.quoted(label) + ", " + remark);
    return false;
  }

  /** After the last row. Among numbered periods, a last one that is named may be their sum. */
  void finish(List<String> labels) {
    if (!skipped.isEmpty() && !anySkipped) {
      throw SourceLocation.of("--skip-rows")
          .error("no period is in these rows", "count the rows as the file does, from its top");
    }
    NumberColumn capacities = table.numbers(Column.CAPACITY);
    int last = capacities.size() - 1;
    if (last < 2
        || lastIsKept
        || table.header.hasOwnNames()
        || labels.get(last).matches(".*\\d.*")
        || !labels.get(last - 1).matches(".*\\d.*")) {
      return;
    }
    Terms terms = new Terms(capacities, '.');
    for (int row = 0; row < last; row++) {
      terms.take(row);
    }
    if (terms.isSum(last, 0, true)) {
      int line = capacities.place(last).line();
      throw place(line)
          .error(
              Text.quoted(labels.get(last))
                  + " is the sum of the rows above it, and may be no period",
              "leave it out with "
                  + option(ReadOption.SKIP_ROWS, line)
                  + ", or keep it with "
                  + option(ReadOption.KEEP_ROWS, line));
    }
  }

  private static String option(ReadOption option, int line) {
    return option.flag() + " " + RowRanges.OF_PERIODS + line;
  }

  private SourceLocation place(int line) {
    return table.source.place().at(line, 0);
  }
}
