package org.incknap.io.workbook;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.incknap.io.context.SourceLocation;
import org.incknap.io.number.Numeral;
import org.incknap.io.text.CellRows;

/** The rows of a sheet, streamed. Cells that are merged downwards show their text in each row. */
final class SheetRows implements CellRows {
  private final XmlPart xml;
  private final SheetLayout layout;
  private final SourceLocation sheet;
  private final CellValues values;
  private final StoredRows stored;
  private final List<CellValues.Value> cells = new ArrayList<>();

  /** The merged ranges that reach the current row, with what each one shows. */
  private final Map<CellRange, CellValues.Value> merged = new LinkedHashMap<>();

  /** Likewise the ranges that array formulas would have filled, had they been calculated. */
  private final Map<CellRange, CellValues.Value> uncalculated = new LinkedHashMap<>();

  private boolean ended;
  private int nextMerge;
  private int filled;

  SheetRows(XmlPart xml, SheetLayout layout, SourceLocation sheet, CellValues values) {
    this.xml = xml;
    this.layout = layout;
    this.sheet = sheet;
    this.values = values;
    ended = !xml.nextTag("sheetData");
    stored = new StoredRows(xml, sheet);
  }

  @Override
  public boolean next() {
    while (!ended && stored.next()) {
      read();
      if (filled > 0) {
        spreadMerged();
        return true;
      }
    }
    ended = true;
    return false;
  }

  private void read() {
    cells.clear();
    filled = 0;
    for (StoredRows.Cell cell : stored.cells) {
      if (!isCovered(cell.column()) && set(cell.column(), valueOf(cell))) {
        filled++;
      }
    }
    uncalculated.keySet().removeIf(range -> range.lastRow() < line());
    uncalculated.forEach(
        (range, value) -> {
          for (int column = range.firstColumn(); column <= range.lastColumn(); column++) {
            set(column, value);
          }
        });
  }

  private CellValues.Value valueOf(StoredRows.Cell cell) {
    Formula formula = cell.formula();
    if (formula == null || !layout.lacksResult(cell)) {
      return values.of(cell);
    }
    CellValues.Value pending = new CellValues.Value("=" + formula.text(), Content.NO_RESULT);
    if (formula.results() != null) {
      uncalculated.put(formula.results(), pending);
    }
    return pending;
  }

  /** A cell under a merged one may still hold what it did before, unseen. */
  private boolean isCovered(int column) {
    for (CellRange range : merged.keySet()) {
      if (range.contains(line(), column)) {
        return true;
      }
    }
    return false;
  }

  private void spreadMerged() {
    merged.keySet().removeIf(range -> range.lastRow() < line());
    merged.forEach((range, value) -> set(range.firstColumn(), value));
    for (;
        nextMerge < layout.merges.size() && layout.merges.get(nextMerge).firstRow() <= line();
        nextMerge++) {
      CellRange range = layout.merges.get(nextMerge);
      if (range.firstRow() == line()) {
        CellValues.Value top = value(range.firstColumn());
        boolean bad = top.content() == Content.NO_RESULT || top.content() == Content.ERROR;
        merged.put(range, bad ? top : new CellValues.Value(top.text(), Content.MERGED));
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
    return formula(index).filter(Formula::isSum).isPresent() && summarisesColumn(index);
  }

  @Override
  public boolean summarisesColumn(int index) {
    return formula(index)
        .filter(
            formula ->
                formula.summarises(index, name -> layout.isInTableColumn(name, line(), index)))
        .isPresent();
  }

  @Override
  public boolean summarisesRow(int index) {
    return formula(index).filter(Formula::spansColumns).isPresent();
  }

  private Optional<Formula> formula(int index) {
    for (StoredRows.Cell cell : stored.cells) {
      if (cell.column() == index) {
        return Optional.ofNullable(cell.formula());
      }
    }
    return Optional.empty();
  }

  @Override
  public boolean isTitleOver(int index) {
    return filled == 1
        && merged.keySet().stream()
            .anyMatch(
                range ->
                    range.firstRow() == line()
                        && range.contains(line(), index)
                        && range.lastColumn() > range.firstColumn()
                        && content(range.firstColumn()) == Content.TEXT
                        && !cell(range.firstColumn()).isEmpty());
  }

  @Override
  public boolean isHidden() {
    return stored.hidden;
  }

  @Override
  public int line() {
    return stored.row;
  }

  @Override
  public SourceLocation place(int index) {
    return sheet.at(line(), index + 1);
  }

  @Override
  public void close() {
    xml.close();
  }
}
