package org.incknap.io.write;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.incknap.model.Instance;
import org.incknap.model.Plan;
import org.incknap.util.AtomicFile;
import org.incknap.util.CsvWriter;

/** A table to write, given column by column and produced row by row. */
public final class OutputTable implements AtomicFile.Content {
  private static final int ROWS_HELD = 1000;

  private final int rows;
  private final List<String> headings = new ArrayList<>();
  private final List<IntFunction<?>> columns = new ArrayList<>();

  OutputTable(int rows) {
    this.rows = rows;
  }

  /** One row for each inserted item, by period. */
  public static OutputTable of(Instance instance, Plan plan) {
    int[] items = plan.items();
    return new OutputTable(items.length)
        .add("id", row -> instance.id(items[row]))
        .add("period", row -> plan.period(items[row]) + 1)
        .add("label", row -> instance.label(plan.period(items[row])))
        .add("weight", row -> instance.units().weight(instance.weight(items[row])))
        .add("profit", row -> instance.units().profit(instance.profit(items[row])));
  }

  /** A column whose cells are numbers or text. */
  OutputTable add(String heading, IntFunction<?> cell) {
    headings.add(heading);
    columns.add(cell);
    return this;
  }

  public int rows() {
    return rows;
  }

  public List<String> headings() {
    return headings;
  }

  public List<?> row(int row) {
    List<Object> cells = new ArrayList<>(columns.size());
    for (IntFunction<?> column : columns) {
      cells.add(column.apply(row));
    }
    return cells;
  }

  /** As {@link #writeTo}, with the byte-order mark that Excel needs if any text is not ASCII. */
  public void writeForSpreadsheet(Writer out) throws IOException {
    if (rows > 0
        && !columns.stream()
            .filter(column -> column.apply(0) instanceof String)
            .allMatch(this::isAscii)) {
      out.write('\uFEFF');
    }
    writeTo(out);
  }

  private boolean isAscii(IntFunction<?> column) {
    for (int row = 0; row < rows; row++) {
      String text = column.apply(row).toString();
      for (int i = 0; i < text.length(); i++) {
        if (text.charAt(i) > '~') {
          return false;
        }
      }
    }
    return true;
  }

  @Override
  public void writeTo(Writer out) throws IOException {
    CsvWriter csv = new CsvWriter().row(headings);
    for (int row = 0; row < rows; row++) {
      csv.row(row(row));
      if (row % ROWS_HELD == 0) {
        csv.drainTo(out);
      }
    }
    csv.drainTo(out);
  }
}
