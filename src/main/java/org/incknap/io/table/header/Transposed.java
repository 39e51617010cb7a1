package org.incknap.io.table.header;

import java.util.ArrayList;
import java.util.List;
import org.incknap.io.context.ReadSettings;
import org.incknap.io.context.SourceLocation;
import org.incknap.io.number.Numeral;
import org.incknap.io.text.CellRows;
import org.incknap.io.text.TableSource;

/** A short table whose items stand side by side, turned so that each has a row. */
public final class Transposed implements TableSource {
  private static final int MOST_ROWS = 100;

  private record Cell(String text, CellRows.Content content, boolean summarises) {}

  private static final Cell EMPTY = new Cell("", CellRows.Content.TEXT, false);

  private final TableSource source;
  private final char separator;

  /** By their columns and then their rows in the source. */
  private final List<List<Cell>> cells = new ArrayList<>();

  /** Holds nothing if the source is too long. {@code whole} is false for a look at its top. */
  private Transposed(TableSource source, char separator, boolean whole) {
    this.source = source;
    this.separator = separator;
    try (CellRows rows = whole ? source.rows(separator) : source.sample(separator)) {
      while (rows.next()) {
        if (rows.line() > MOST_ROWS) {
          cells.clear();
          return;
        }
        for (int index = 0; index < rows.size(); index++) {
          if (cells.size() == index) {
            cells.add(new ArrayList<>());
          }
          List<Cell> turned = cells.get(index);
          while (turned.size() < rows.line() - 1) {
            turned.add(EMPTY);
          }
          turned.add(new Cell(rows.cell(index), rows.content(index), rows.summarisesRow(index)));
        }
      }
    }
    nameCorner();
  }

  /**
   * The table of items, turned if they stand side by side: if no row holds the headings, but a
   * column does, beside several with numbers.
   */
  public static TableSource ifSideways(TableSource source, Header plain, ReadSettings settings) {
    String separators = plain.isComplete() ? "" : source.separators();
    for (int k = 0; k < separators.length(); k++) {
      TableSource turned = new Transposed(source, separators.charAt(k), false);
      Header header = Header.find(turned, TableSchema.ITEMS, settings);
      if (header.isComplete() && header.has(Column.PROFIT)) {
        ColumnSample sample = new ColumnSample(turned, header);
        int profits = header.index(Column.PROFIT);
        if (sample.isNumeric(profits)
            && sample.isNumeric(header.index(Column.WEIGHT))
            && sample.cells(profits).size() > 1) {
          settings.note(
              source.place(), "the items stand side by side, and are read column by column");
          return new Transposed(source, separators.charAt(k), true);
        }
      }
    }
    return source;
  }

  /** The names of the items often have no heading. */
  private void nameCorner() {
    for (int column = 0; column + 1 < cells.size(); column++) {
      List<Cell> headings = cells.get(column);
      List<Cell> first = cells.get(column + 1);
      int top = (int) headings.stream().takeWhile(cell -> cell.text.isEmpty()).count();
      if (top < headings.size()) {
        if (top > 0 && top <= first.size() && !first.get(top - 1).text.isEmpty()) {
          headings.set(top - 1, new Cell("name", CellRows.Content.TEXT, false));
        }
        return;
      }
    }
  }

  @Override
  public SourceLocation place() {
    return source.place().transposed();
  }

  @Override
  public String separators() {
    return String.valueOf(separator);
  }

  @Override
  public CellRows sample(char ignored) {
    return new Rows();
  }

  @Override
  public CellRows rows(char ignored) {
    return new Rows();
  }

  /** Its rows are as long as they happen to be filled, like those of a sheet. */
  @Override
  public boolean isSheet() {
    return true;
  }

  private final class Rows implements CellRows {
    private int line;

    @Override
    public boolean next() {
      while (line < cells.size()) {
        if (cells.get(line++).stream().anyMatch(cell -> !cell.text.isEmpty())) {
          return true;
        }
      }
      return false;
    }

    @Override
    public int size() {
      return cells.get(line - 1).size();
    }

    private Cell at(int index) {
      return index < size() ? cells.get(line - 1).get(index) : EMPTY;
    }

    @Override
    public String cell(int index) {
      return at(index).text;
    }

    @Override
    public Content content(int index) {
      return at(index).content;
    }

    @Override
    public boolean summarisesColumn(int index) {
      return at(index).summarises;
    }

    @Override
    public long digits(int index) {
      return content(index) == Content.DATE || content(index) == Content.MERGED
          ? -1
          : Numeral.wholeNumber(cell(index));
    }

    @Override
    public int line() {
      return line;
    }

    @Override
    public SourceLocation place(int index) {
      return Transposed.this.place().at(line, index + 1);
    }

    @Override
    public void close() {}
  }
}
