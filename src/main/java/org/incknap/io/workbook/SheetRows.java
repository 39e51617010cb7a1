package org.incknap.io.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.incknap.io.context.SourceLocation;
import org.incknap.io.number.Numeral;
import org.incknap.io.text.CellRows;
import org.jspecify.annotations.Nullable;

/** The rows of a sheet, streamed. Cells that are merged downwards show their text in each row. */
final class SheetRows implements CellRows {
  /** A sum over cells of one column, or over a whole column of an Excel table. */
  private static final Pattern SUM =
      Pattern.compile(
          "(?:SUM\\(|SUBTOTAL\\(\\d+,)(?:\\$?([A-Z]+)\\$?\\d+[:,]\\$?\\1\\$?\\d[^()]*|\\w*\\[[^\\[\\]@#]*])\\)");

  private final SheetLayout layout;
  private final SourceLocation sheet;
  private final CellValues values;
  private final Stream<Row> stream;
  private final Iterator<Row> rows;
  private final List<CellValues.Value> cells = new ArrayList<>();

  /** The merged ranges that reach the current row, with what each one shows. */
  private final Map<CellRangeAddress, CellValues.Value> merged = new LinkedHashMap<>();

  private int nextMerge;
  private int filled;
  private @Nullable Row row;

  SheetRows(Sheet source, SheetLayout layout, SourceLocation sheet, CellValues values) {
    this.layout = layout;
    this.sheet = sheet;
    this.values = values;
    try {
      stream = source.openStream();
      rows = stream.iterator();
    } catch (IOException | RuntimeException e) {
      throw WorkbookArchive.damaged(sheet, e);
    }
  }

  @Override
  public boolean next() {
    try {
      while (rows.hasNext()) {
        row = rows.next();
        read(row);
        if (filled > 0) {
          spreadMerged(row.getRowNum() - 1);
          return true;
        }
      }
      return false;
    } catch (RuntimeException e) {
      throw WorkbookArchive.damaged(sheet.at(line() + 1, 0), e);
    }
  }

  private void read(Row next) {
    cells.clear();
    filled = 0;
    for (int index = 0; index < next.getCellCount(); index++) {
      Cell cell = next.getCell(index);
      if (cell != null && !isCovered(next.getRowNum() - 1, index)) {
        boolean pending = layout.lacksResult(next.getRowNum() - 1, index);
        filled +=
            set(
                    index,
                    pending
                        ? new CellValues.Value("=" + cell.getFormula(), Content.NO_RESULT)
                        : values.of(cell))
                ? 1
                : 0;
      }
    }
  }

  /** A cell under a merged one may still hold what it did before, unseen. */
  private boolean isCovered(int index, int column) {
    for (CellRangeAddress range : merged.keySet()) {
      if (range.isInRange(index, column)) {
        return true;
      }
    }
    return false;
  }

  private void spreadMerged(int index) {
    merged.keySet().removeIf(range -> range.getLastRow() < index);
    merged.forEach((range, value) -> set(range.getFirstColumn(), value));
    for (;
        nextMerge < layout.merges.size() && layout.merges.get(nextMerge).getFirstRow() <= index;
        nextMerge++) {
      CellRangeAddress range = layout.merges.get(nextMerge);
      if (range.getFirstRow() == index) {
        merged.put(range, new CellValues.Value(cell(range.getFirstColumn()), Content.MERGED));
      }
    }
  }

  /** Says whether there was anything to set. */
  private boolean set(int index, CellValues.Value value) {
    if (value.text().isEmpty()) {
      return false;
    }
    while (cells.size() <= index) {
      cells.add(CellValues.EMPTY);
    }
    cells.set(index, value);
    return true;
  }

  private CellValues.Value value(int index) {
    return index < cells.size() ? cells.get(index) : CellValues.EMPTY;
  }

  @Override
  public int size() {
    return cells.size();
  }

  @Override
  public String cell(int index) {
    return value(index).text();
  }

  @Override
  public long digits(int index) {
    return content(index) == Content.NUMBER ? Numeral.wholeNumber(cell(index)) : -1;
  }

  @Override
  public Content content(int index) {
    return value(index).content();
  }

  @Override
  public boolean isColumnSum(int index) {
    String formula =
        row == null ? null : row.getOptionalCell(index).map(Cell::getFormula).orElse(null);
    Matcher sum = formula == null ? null : SUM.matcher(formula);
    return sum != null
        && sum.matches()
        && (sum.group(1) == null || sum.group(1).equals(SourceLocation.letters(index + 1)));
  }

  @Override
  public boolean isTitleOver(int index) {
    return filled == 1
        && merged.keySet().stream()
            .anyMatch(
                range ->
                    range.getFirstRow() == line() - 1
                        && range.isInRange(line() - 1, index)
                        && range.getLastColumn() > range.getFirstColumn()
                        && content(range.getFirstColumn()) == Content.TEXT
                        && !cell(range.getFirstColumn()).isEmpty());
  }

  @Override
  public boolean isHidden() {
    return row != null && row.isHidden();
  }

  @Override
  public int line() {
    return row == null ? 0 : row.getRowNum();
  }

  @Override
  public SourceLocation place(int index) {
    return sheet.at(line(), index + 1);
  }

  @Override
  public void close() {
    stream.close();
  }
}
