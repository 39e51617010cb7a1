package org.incknap.io.table;

import static org.incknap.io.table.header.Column.ID;
import static org.incknap.io.table.header.Column.PERIOD;

import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import org.incknap.io.context.BadInput;
import org.incknap.io.context.ReadSettings;
import org.incknap.io.table.cells.InputTable;
import org.incknap.io.table.header.Column;
import org.incknap.io.table.header.ConditionWords;
import org.incknap.io.table.header.Heading;
import org.incknap.io.table.header.TableSchema;
import org.incknap.io.table.names.ItemFinder;
import org.incknap.io.table.names.UniqueNames;
import org.incknap.io.table.summaries.TotalLabels;
import org.incknap.io.text.TableSource;
import org.incknap.model.Instance;
import org.incknap.model.Plan;

/** Reads anyone's plan: a table that gives items their periods. */
public final class PlanTable {
  private PlanTable() {}

  public static Plan read(TableSource source, Instance instance, ReadSettings settings) {
    ItemFinder items = new ItemFinder(instance.size(), instance::id, Set.of());
    PeriodFinder periods = PeriodFinder.of(instance, settings);
    int[] periodOf = new int[instance.size()];
    int[] lineOf = new int[instance.size()];
    Arrays.fill(periodOf, Plan.NEVER);
    try (InputTable table = new InputTable(source, TableSchema.PLAN, new ReadContext(settings))) {
      while (table.next()) {
        String id = table.text(ID);
        if (items.indexOf(id) < 0 && TotalLabels.isWord(id.isEmpty() ? table.firstText() : id)) {
          continue;
        }
        int item = items.find(table);
        int period = period(table, periods);
        if (item >= 0 && lineOf[item] > 0) {
          table.faults.add(
              UniqueNames.duplicate(
                  "id",
                  id,
                  table.place(ID),
                  lineOf[item],
                  "an item is inserted once, so keep one row"));
        } else if (item >= 0) {
          lineOf[item] = table.line();
          periodOf[item] = period;
        }
      }
      table.refuseBadCells();
    }
    return Plan.of(periodOf);
  }

  private static int period(InputTable table, PeriodFinder periods) {
    String cell = table.value(PERIOD);
    int labelled = cell.isEmpty() ? -1 : periods.labelled(cell);
    // Under a heading such as Year or label, a number is a label before it is a count.
    if (labelled >= 0 && table.header.rank(PERIOD) > Column.OWN_NAME) {
      return labelled;
    } else if (labelled < 0
        && (ConditionWords.isNothing(cell)
            || Heading.isAmong(cell.toLowerCase(Locale.ROOT), "0 0.0 never"))) {
      return Plan.NEVER;
    }
    try {
      return periods.find(cell, table.place(PERIOD));
    } catch (BadInput e) {
      table.faults.add(e);
      return Plan.NEVER;
    }
  }
}
