package org.incknap.io;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.incknap.util.AtomicFile;
import org.incknap.util.Text;

/** A table to write, given column by column and produced row by row. */
final class Sheet implements AtomicFile.Content {
  private final int rows;
  private final List<String> headings = new ArrayList<>();
  private final List<IntFunction<String>> columns = new ArrayList<>();
  private final List<IntFunction<String>> texts = new ArrayList<>();

  Sheet(int rows) {
    this.rows = rows;
  }

  Sheet text(String heading, IntFunction<String> cell) {
    texts.add(cell);
    return add(heading, cell);
  }

  Sheet number(String heading, IntFunction<BigDecimal> cell) {
    return add(heading, row -> cell.apply(row).toPlainString());
  }

  private Sheet add(String heading, IntFunction<String> cell) {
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
    out.write(String.join(",", headings) + "\n");
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns.size(); column++) {
        out.write(Text.csv(columns.get(column).apply(row)));
        out.write(column + 1 < columns.size() ? ',' : '\n');
      }
    }
  }
}
