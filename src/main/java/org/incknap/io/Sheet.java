package org.incknap.io;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.incknap.util.AtomicFile;
import org.incknap.util.CsvWriter;

/** A table to write, given column by column and produced row by row. */
final class Sheet implements AtomicFile.Content {
  private final int rows;
  private final List<String> headings = new ArrayList<>();
  private final List<IntFunction<?>> columns = new ArrayList<>();
  private final List<IntFunction<String>> texts = new ArrayList<>();

  Sheet(int rows) {
    this.rows = rows;
  }

  Sheet text(String heading, IntFunction<String> cell) {
    texts.add(cell);
    return add(heading, cell);
  }

  Sheet number(String heading, IntFunction<BigDecimal> cell) {
    return add(heading, cell);
  }

  private Sheet add(String heading, IntFunction<?> cell) {
    headings.add(heading);
    columns.add(cell);
    return this;
  }

  /** As {@link #writeTo}, with the byte-order mark that Excel needs if any text is not ASCII. */
  void writeForSpreadsheet(Writer out) throws IOException {
    for (int row = 0; row < rows; row++) {
      if (!isAscii(row)) {
        out.write('\uFEFF');
        break;
      }
    }
    writeTo(out);
  }

  private boolean isAscii(int row) {
    for (IntFunction<String> column : texts) {
      if (column.apply(row).chars().anyMatch(c -> c > '~')) {
        return false;
      }
    }
    return true;
  }

  @Override
  public void writeTo(Writer out) throws IOException {
    CsvWriter csv = new CsvWriter().row(headings);
    csv.drainTo(out);
    for (int row = 0; row < rows; row++) {
      List<Object> cells = new ArrayList<>();
      for (IntFunction<?> column : columns) {
        cells.add(column.apply(row));
      }
      csv.row(cells).drainTo(out);
    }
  }
}
