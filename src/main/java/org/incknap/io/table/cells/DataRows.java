package org.incknap.io.table.cells;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.incknap.io.context.ReadOption;
import org.incknap.io.context.RowRanges;
import org.incknap.io.number.Currencies;
import org.incknap.io.number.Numeral;
import org.incknap.io.table.header.Column;
import org.incknap.io.table.header.Header;
import org.incknap.io.table.header.TableSchema;
import org.incknap.io.table.source.TableContext;
import org.incknap.io.table.source.TableSet;
import org.incknap.io.text.CellRows;
import org.incknap.util.Text;

/** Passes over the rows of a table that hold no data, and says so where that is not obvious. */
public final class DataRows {
  private final Header header;
  private final CellRows rows;
  private final TableContext input;

  /** The position of a column that every row of data fills. */
  private final int key;

  private final Set<String> noted = new HashSet<>();
  private final RowRanges kept;
  private final boolean ofPeriods;
  private final boolean ofItems;
  private int lastLine;
  private int emptyAbove;
  private boolean followsHeader;
  private boolean followsTitle;
  private boolean started;
  private int hidden;
  private int firstHidden;

  DataRows(Header header, CellRows rows, TableContext input) {
    this.header = header;
    this.rows = rows;
    this.input = input;
    ofItems = header.schema == TableSchema.ITEMS;
    ofPeriods = header.schema.tableName().equals(TableSet.PERIODS);
    kept = input.settings.rows(ReadOption.KEEP_ROWS, ofPeriods);
    List<Column> required = new ArrayList<>(header.schema.required);
    required.retainAll(header.matches.keySet());
    key =
        header.index(
            required.isEmpty()
                ? header.matches.keySet().iterator().next()
                : required.get(required.size() - 1));
  }

  boolean next() {
    emptyAbove = 0;
    followsHeader = false;
    followsTitle = false;
    while (rows.next()) {
      emptyAbove += rows.line() > header.line ? rows.line() - lastLine - 1 : 0;
      lastLine = rows.lastLine();
      if (rows.line() != header.line && isKept()) {
        return true;
      } else if (rows.line() <= header.line) {
        noteIfData();
      } else if (!started && continuesHeader()) {
        refuseSplitColumns();
      } else if ((rows.digits(key) >= 0 || !isLayout()) && !isLeftHidden()) {
        started = true;
        return true;
      } else {
        followsTitle |= !repeatsHeader();
      }
    }
    if (hidden > 0) {
      String fate =
          input.settings.has(ReadOption.SKIP_HIDDEN)
              ? " left out by --skip-hidden"
              : " read like any other; --skip-hidden leaves hidden rows out";
      input.note(
          rows.place(-1).at(firstHidden, 0),
          "this hidden row" + (hidden == 1 ? " is" : " and " + (hidden - 1) + " more are") + fate);
    }
    return false;
  }

  /** Whether the user says that the current row is an item or a period. */
  public boolean isKept() {
    return (ofItems || ofPeriods) && kept.contains(rows.line());
  }

  /** The rows since the last one of data that are empty in all columns that are read. */
  public int emptyAbove() {
    return emptyAbove;
  }

  /** Whether the header was repeated since the last row of data. */
  public boolean followsHeader() {
    return followsHeader;
  }

  /** Whether any other row that is not blank was passed over since then. */
  public boolean followsTitle() {
    return followsTitle;
  }

  /** Sorting a sheet can move its header below some of the data. */
  private void noteIfData() {
    boolean data = !header.schema.required.isEmpty() && rows.line() < header.line;
    for (Column column : header.schema.required) {
      data = data && (!header.has(column) || Numeral.isNumber(rows.cell(header.index(column))));
    }
    String remark = "looks like data, but rows above the header are skipped";
    if (data) {
      String row = (ofPeriods ? RowRanges.OF_PERIODS : "") + rows.line();
      skip(remark + (ofItems || ofPeriods ? "; --keep-rows " + row + " keeps it" : ""), remark);
    }
  }

  /** Whether a heading is merged down into this row. */
  private boolean continuesHeader() {
    for (Header.Match match : header.matches.values()) {
      if (rows.content(match.index()) == CellRows.Content.MERGED
          && rows.cell(match.index()).equals(header.cells.get(match.index()))) {
        return true;
      }
    }
    return false;
  }

  /** Of 'Cost' over '2027' and '2028', only the first column would be read. */
  private void refuseSplitColumns() {
    for (Header.Match match : header.matches.values()) {
      int next = match.index() + 1;
      boolean unheaded = next >= header.cells.size() || header.cells.get(next).isEmpty();
      if (unheaded && !rows.cell(next).isEmpty() && !rows.cell(match.index()).isEmpty()) {
        throw rows.place(match.index())
            .error(
                Text.quoted(header.cells.get(match.index()))
                    + " stands over several columns, such as "
                    + Text.quoted(rows.cell(match.index()))
                    + " and "
                    + Text.quoted(rows.cell(next)),
                "put that heading over the one column that is meant, or over a column with their sum");
      }
    }
  }

  private boolean isLayout() {
    if (rows.size() == 1 && (rows.cell(0).startsWith("# ") || rows.cell(0).equals("```"))) {
      return true;
    }
    if (isEmpty()) {
      emptyAbove++;
      return skip("is empty in all columns that are read, and is skipped");
    } else if (repeatsHeader()) {
      followsHeader = true;
      return skip("repeats the header, and is skipped");
    }
    return (!started && isRowOfUnits() && skip("is taken as a row of units, and skipped"))
        || (rows.isTitleOver(key) && skip("is a title merged across the table, and is skipped"));
  }

  /** Where every column has a default, such a row still counts. */
  private boolean isEmpty() {
    for (Header.Match match : header.matches.values()) {
      if (!rows.cell(match.index()).isEmpty()) {
        return false;
      }
    }
    return !header.schema.required.isEmpty();
  }

  /** Such as (EUR) and (t) right under the header. */
  private boolean isRowOfUnits() {
    for (int index = 0; index < rows.size(); index++) {
      String cell = rows.content(index) == CellRows.Content.MERGED ? "" : rows.cell(index);
      boolean bracketed =
          cell.length() > 1 && "([".indexOf(cell.charAt(0)) >= 0 && cell.matches(".\\D*[)\\]]");
      if (!bracketed
          && !cell.isEmpty()
          && !cell.equals("-")
          && !cell.equals("%")
          && !Currencies.isCurrency(cell)) {
        return false;
      }
    }
    return !header.schema.refersToItems();
  }

  /** As on each page of a printed list. */
  private boolean repeatsHeader() {
    if (!rows.cell(key).equals(header.cells.get(key))) {
      return false;
    }
    for (Header.Match match : header.matches.values()) {
      if (!rows.cell(match.index()).equals(header.cells.get(match.index()))) {
        return false;
      }
    }
    return header.matches.size() > 1;
  }

  private boolean isLeftHidden() {
    if (rows.isHidden() && hidden++ == 0) {
      firstHidden = rows.line();
    }
    // Among items the row is read first, as the totals below it may count it.
    return rows.isHidden() && input.settings.has(ReadOption.SKIP_HIDDEN) && !ofItems;
  }

  private boolean skip(String remark) {
    return skip(remark, remark);
  }

  /** Only the first row of a kind gets a note. Always true. */
  private boolean skip(String remark, String kind) {
    if (noted.add(kind)) {
      input.note(rows.place(-1), "this " + remark);
    }
    if (ofItems) {
      input.account.leaveOut(rows.place(-1), remark);
    }
    return true;
  }
}
