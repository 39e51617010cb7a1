package org.incknap.io.table;

import static org.incknap.io.table.Column.ID;
import static org.incknap.io.table.Column.PROFIT;
import static org.incknap.io.table.Column.WEIGHT;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.BitSet;
import org.incknap.io.context.ReadSettings;
import org.incknap.io.number.RunningSum;
import org.incknap.io.text.TableSource;

/** Finds the totals that stand above their rows, which takes a pass of its own over the table. */
final class LeadingTotals {
  private final InputTable table;

  // By row of data.
  private final BitSet labelled = new BitSet();
  private final BitSet bare = new BitSet();
  private final BitSet withoutProfit = new BitSet();

  private LeadingTotals(InputTable table) {
    this.table = table;
  }

  static IntSet lines(TableSource source, ReadContext input) {
    ReadSettings silent = input.settings.withListener(null);
    try (InputTable table =
        new InputTable(source, TableSchema.ITEMS, new ReadContext(silent, input.tables))) {
      return new LeadingTotals(table).find();
    }
  }

  private IntSet find() {
    int rows = readRows();
    IntSet lines = new IntOpenHashSet();
    int first = labelled.nextSetBit(0);
    for (int row = first; row >= 0; row = labelled.nextSetBit(row + 1)) {
      int next = labelled.nextSetBit(row + 1);
      if (addsUp(row, next < 0 ? rows : next) || (row == first && addsUp(row, rows))) {
        lines.add(table.numbers(WEIGHT).place(row).line());
      }
    }
    return lines;
  }

  private int readRows() {
    if (table.has(PROFIT)) {
      table.numbers(PROFIT).allowNegative();
    }
    int row = 0;
    for (; table.next(); row++) {
      String label = Totals.labelOf(table, table.text(ID));
      labelled.set(row, Totals.isPhrase(label));
      bare.set(row, Totals.isLabel(label));
      withoutProfit.set(row, table.has(PROFIT) && !table.collect(PROFIT));
      table.collect(WEIGHT);
    }
    return row;
  }

  /** The same evidence is asked for as of a total below its rows. */
  private boolean addsUp(int row, int end) {
    boolean weightSuffices = bare.get(row) && end - row > 2;
    return matches(WEIGHT, row, end, bare.get(row))
        && (weightSuffices
            || withoutProfit.get(row)
            || (table.has(PROFIT) && matches(PROFIT, row, end, false)));
  }

  private boolean matches(Column column, int row, int end, boolean allowRounding) {
    for (RunningSum sum : Totals.sums(table.numbers(column))) {
      if (sum.matchesFollowing(row, end, labelled, allowRounding)) {
        return true;
      }
    }
    return false;
  }
}
