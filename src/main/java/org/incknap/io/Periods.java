package org.incknap.io;

import static org.incknap.io.Column.CAPACITY;
import static org.incknap.io.Column.DELTA;
import static org.incknap.io.Column.PERIOD;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The periods as the input states them. Any part may be absent. */
record Periods(
    @Nullable NumberColumn capacities, @Nullable NumberColumn deltas, List<String> labels) {
  static final Periods NONE = new Periods(null, null, List.of());

  static Periods read(TextFile file, Input input) {
    ReadOptions.Settings given = input.settings;
    boolean needsCapacities = given.capacities == null || given.basis == ReadOptions.Basis.BUDGET;
    try (Table table = new Table(file, needsCapacities ? Layout.PERIODS : Layout.DELTAS, input)) {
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
          table.collect(CAPACITY);
        }
        if (needsDeltas) {
          table.collect(DELTA, "1");
        }
      }
      if (labels.isEmpty() && needsCapacities) {
        throw file.place().error("there are no periods", "add a row with a capacity for each");
      }
      return new Periods(
          needsCapacities ? table.numbers(CAPACITY) : null,
          needsDeltas ? table.numbers(DELTA) : null,
          labels);
    }
  }
}
