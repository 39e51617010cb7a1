package org.incknap.io.table;

import static org.incknap.io.table.Column.CAPACITY;
import static org.incknap.io.table.Column.DELTA;
import static org.incknap.io.table.Column.PERIOD;

import java.util.ArrayList;
import java.util.List;
import org.incknap.io.context.InputLimits;
import org.incknap.io.context.ReadSettings;
import org.incknap.io.number.NumberColumn;
import org.incknap.io.text.TextFile;
import org.jspecify.annotations.Nullable;

/** The periods as the input states them. Any part may be absent. */
public record PeriodsTable(
    @Nullable NumberColumn capacities, @Nullable NumberColumn deltas, List<String> labels) {
  public static final PeriodsTable NONE = new PeriodsTable(null, null, List.of());

  public static PeriodsTable read(TextFile file, ReadContext input) {
    ReadSettings given = input.settings;
    boolean needsCapacities = given.capacities == null || given.basis == ReadSettings.Basis.BUDGET;
    try (InputTable table =
        new InputTable(file, needsCapacities ? TableSchema.PERIODS : TableSchema.DELTAS, input)) {
      boolean needsDeltas = given.deltas == null && table.has(DELTA);
      List<String> labels = new ArrayList<>();
      while (table.next()) {
        if (labels.size() == InputLimits.PERIODS) {
          throw InputLimits.exceeded(table.place(CAPACITY), InputLimits.PERIODS, "periods");
        }
        String label = table.name(PERIOD);
        if (Totals.isLabel(table.label(PERIOD))) {
          input.note(file.place().at(table.line(), 0), "the total is not taken as a period");
          continue;
        }
        labels.add(label.isEmpty() ? Integer.toString(labels.size() + 1) : label);
        if (needsCapacities) {
          table.collect(CAPACITY, "");
        }
        if (needsDeltas) {
          table.collect(DELTA, "1");
        }
      }
      if (labels.isEmpty() && needsCapacities) {
        throw file.place().error("there are no periods", "add a row with a capacity for each");
      }
      return new PeriodsTable(
          needsCapacities ? table.numbers(CAPACITY) : null,
          needsDeltas ? table.numbers(DELTA) : null,
          labels);
    }
  }
}
