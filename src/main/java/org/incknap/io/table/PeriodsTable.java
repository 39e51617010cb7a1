package org.incknap.io.table;

import static org.incknap.io.table.header.Column.CAPACITY;
import static org.incknap.io.table.header.Column.DELTA;
import static org.incknap.io.table.header.Column.PERIOD;

import java.util.ArrayList;
import java.util.List;
import org.incknap.io.context.InputLimits;
import org.incknap.io.context.ReadOption;
import org.incknap.io.context.ReadSettings;
import org.incknap.io.context.SourceLocation;
import org.incknap.io.number.NumberColumn;
import org.incknap.io.table.cells.InputTable;
import org.incknap.io.table.header.ColumnSample;
import org.incknap.io.table.header.Header;
import org.incknap.io.table.header.TableSchema;
import org.incknap.io.table.summaries.PeriodRows;
import org.incknap.io.text.TableSource;
import org.jspecify.annotations.Nullable;

/** The periods as the input states them. Any part may be absent. */
public record PeriodsTable(
    @Nullable NumberColumn capacities, @Nullable NumberColumn deltas, List<String> labels) {
  public static final PeriodsTable NONE = new PeriodsTable(null, null, List.of());

  public static PeriodsTable read(TableSource source, ReadContext input) {
    ReadSettings given = input.settings;
    boolean needsCapacities =
        (given.schedule() == null && !isWithoutBudget(source, input))
            || given.has(ReadOption.BUDGET_FRACTIONS);
    TableSchema schema = needsCapacities ? TableSchema.PERIODS : TableSchema.DELTAS;
    try (InputTable table = new InputTable(source, schema, input)) {
      boolean needsDeltas = !given.has(ReadOption.DELTAS) && table.has(DELTA);
      List<String> labels = new ArrayList<>();
      PeriodRows rows = new PeriodRows(table, input);
      while (table.next()) {
        if (labels.size() == InputLimits.PERIODS) {
          throw InputLimits.exceeded(table.place(CAPACITY), InputLimits.PERIODS, "periods");
        }
        String label = table.name(PERIOD);
        if (!rows.isPeriod(label.isEmpty() ? table.firstText() : label)) {
          table.faults.forgiveRow();
          continue;
        }
        labels.add(label.isEmpty() ? Integer.toString(labels.size() + 1) : label);
        if (needsCapacities) {
          table.numbers.collect(CAPACITY);
        }
        if (needsDeltas) {
          table.numbers.collectOrOne(DELTA);
        }
      }
      table.refuseBadCells();
      rows.finish(labels);
      if (labels.isEmpty() && needsCapacities) {
        throw source.place().error("there are no periods", "add a row with a capacity for each");
      }
      return new PeriodsTable(
          needsCapacities ? table.numbers.of(CAPACITY) : null,
          needsDeltas ? table.numbers.of(DELTA) : null,
          labels);
    }
  }

  /** Beside resources, capacities may be left out; but other numbers may be meant as them. */
  private static boolean isWithoutBudget(TableSource source, ReadContext input) {
    if (!input.hasResources()) {
      return false;
    }
    Header header = Header.find(source, TableSchema.DELTAS, input.settings);
    if (header.isOverridden(CAPACITY)) {
      return header.choice(CAPACITY).isEmpty();
    }
    return !header.has(CAPACITY)
        && header.spare().stream().noneMatch(new ColumnSample(source, header)::isNumeric);
  }

  /** The labels of so many periods, from the options or this table; empty if they have none. */
  public List<String> labelsOf(int count, ReadSettings given) {
    if (!given.has(ReadOption.LABELS)) {
      return labels.size() == count ? labels : List.of();
    }
    List<String> named = given.texts(ReadOption.LABELS);
    if (named.size() != count) {
      throw SourceLocation.of("--labels")
          .error(
              "the number of labels, " + named.size() + ", is not that of periods, " + count,
              "give one for each capacity");
    }
    if (named.contains("")) {
      throw SourceLocation.of("--labels").error("a label is empty", "give one for each capacity");
    }
    return named;
  }
}
