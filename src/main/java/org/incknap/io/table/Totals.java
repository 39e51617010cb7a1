package org.incknap.io.table;

import static org.incknap.io.table.Column.ID;
import static org.incknap.io.table.Column.PROFIT;
import static org.incknap.io.table.Column.WEIGHT;

import java.util.List;
import java.util.regex.Pattern;
import org.incknap.io.number.NumberColumn;
import org.incknap.io.number.RunningSum;
import org.incknap.util.Text;

/** Finds the totals and subtotals among items. Taken as items, they would change the answer. */
final class Totals {
  private static final String WORD =
      "(grand |sub[- ]?)?(totals?|sum|summe|gesamt(summe)?|zwischensumme|somme|suma|totaal|total[et])";
  private static final Pattern LABEL = Pattern.compile(WORD + " ?:?", Pattern.CASE_INSENSITIVE);
  private static final Pattern PHRASE =
      Pattern.compile(WORD + "\\b.*|.* " + WORD + ":?", Pattern.CASE_INSENSITIVE);
  private static final int LONGEST_LABEL = 100;

  private final InputTable table;
  private final ReadContext input;
  private final List<RunningSum> weights;
  private final List<RunningSum> profits;

  Totals(InputTable table, ReadContext input) {
    this.table = table;
    this.input = input;
    weights = RunningSum.underEachMark(table.numbers(WEIGHT));
    profits = RunningSum.underEachMark(table.numbers(PROFIT));
  }

  /** Whether the label says "total" and nothing else. */
  static boolean isLabel(String label) {
    return LABEL.matcher(label).matches();
  }

  /** Whether the current row, whose weight has just been collected, is a total. */
  boolean isTotalRow() {
    String label = table.label(ID);
    if (!mentionsTotal(label)) {
      return false;
    }
    // "Total station" may well be an item, and one equal weight may be chance.
    boolean bare = isLabel(label);
    boolean weightSuffices = bare && table.numbers(WEIGHT).size() > 2;
    boolean total =
        weights.stream().anyMatch(sum -> sum.matchesLast(bare))
            && (weightSuffices || profitAddsUp());
    if (total) {
      int items = table.numbers(WEIGHT).size() - 1;
      weights.forEach(sum -> sum.startSection(items));
      profits.forEach(sum -> sum.startSection(table.numbers(PROFIT).size()));
      note(label, "adds up the rows above it and is not taken as an item");
    } else if (bare) {
      note(
          label,
          "is not the sum of the rows above it and is taken as an item; remove it if it is none");
    }
    return total;
  }

  /** After the last row: one that adds up all others may be a total under some other label. */
  void noteUnlabelled() {
    NumberColumn column = table.numbers(WEIGHT);
    if (column.size() > 3 && column.endsWithTotal() && table.numbers(PROFIT).endsWithTotal()) {
      input.note(
          column.place(column.size() - 1),
          "the last row is the sum of the others but is taken as an item; remove it if it is none");
    }
  }

  private static boolean mentionsTotal(String label) {
    // Every such word has an m or an l, which spares most ids the pattern.
    return label.length() <= LONGEST_LABEL
        && label.chars().anyMatch(c -> "mlML".indexOf(c) >= 0)
        && PHRASE.matcher(label).matches();
  }

  private boolean profitAddsUp() {
    if (table.text(PROFIT).isEmpty()) {
      return table.has(PROFIT);
    }
    table.collect(PROFIT, "");
    boolean addsUp = profits.stream().anyMatch(sum -> sum.matchesLast(false));
    table.numbers(PROFIT).removeLast();
    return addsUp;
  }

  private void note(String label, String remark) {
    input.note(table.place(WEIGHT), "the row " + Text.quoted(label) + " " + remark);
  }
}
