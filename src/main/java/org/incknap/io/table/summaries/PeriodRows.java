package org.incknap.io.table.summaries;

import java.util.List;
import org.incknap.io.context.ReadOption;
import org.incknap.io.context.RowRanges;
import org.incknap.io.context.SourceLocation;
import org.incknap.io.number.NumberColumn;
import org.incknap.io.number.Terms;
import org.incknap.io.table.cells.InputTable;
import org.incknap.io.table.header.Column;
import org.incknap.io.table.header.Header;
import org.incknap.io.table.source.TableContext;
import org.incknap.util.Text;

/** Decides which rows of a table of periods are periods. */
public final class PeriodRows {
  private final InputTable table;
  private final TableContext input;
  private final RowRanges skipped;
  private boolean anySkipped;
  private boolean lastIsKept;

  public PeriodRows(InputTable table, TableContext input) {
    this.table = table;
    this.input = input;
    skipped = input.settings.rows(ReadOption.SKIP_ROWS, true);
  }

  /** For the current row. */
  public boolean isPeriod(String label) {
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
  public void finish(List<String> labels) {
    if (!skipped.isEmpty() && !anySkipped) {
      throw SourceLocation.of("--skip-rows")
          .error("no period is in these rows", "count the rows as the file does, from its top");
    }
    NumberColumn capacities = table.numbers.of(Column.CAPACITY);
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
