package org.incknap.io.write;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.incknap.util.AtomicFile;
import org.incknap.util.CsvWriter;

/** A table to write, given column by column and produced row by row. */
public final class OutputTable implements AtomicFile.Content {
  private final int rows;
  private final List<String> headings = new ArrayList<>();
  private final List<IntFunction<?>> columns = new ArrayList<>();

  public OutputTable(int rows) {
    this.rows = rows;
  }

  /** A column whose cells are numbers or text. */
  public OutputTable add(String heading, IntFunction<?> cell) {
    headings.add(heading);
    columns.add(cell);
    return this;
  }

  /** As {@link #writeTo}, with the byte-order mark that Excel needs if any text is not ASCII. */
  public void writeForSpreadsheet(Writer out) throws IOException {
    Stream<?> cells = IntStream.range(0, rows).boxed().flatMap(row -> row(row).stream());
    if (cells.anyMatch(
        cell -> cell instanceof String text && text.chars().anyMatch(c -> c > '~'))) {
      out.write('\uFEFF');
    }
    writeTo(out);
  }

  private List<?> row(int row) {
    return columns.stream().map(column -> column.apply(row)).toList();
  }

  @Override
  public void writeTo(Writer out) throws IOException {
    CsvWriter csv = new CsvWriter().row(headings);
    csv.drainTo(out);
    for (int row = 0; row < rows; row++) {
      csv.row(row(row)).drainTo(out);
    }
  }
}
