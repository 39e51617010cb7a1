package org.incknap.io.table;

import static org.incknap.io.table.Column.PROFIT;
import static org.incknap.io.table.Column.WEIGHT;

import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.incknap.io.number.NumberColumn;
import org.incknap.io.number.RunningSum;
import org.incknap.util.Text;

/** Finds the totals and subtotals among items. Taken as items, they would change the answer. */
final class Totals {
  private static final int LONGEST_LABEL = 100;

  private final InputTable table;
  private final ReadContext input;

  // Under both decimal marks, since only a later row may settle what 1,234 means.
  private final RunningSum[] weights;
  private final RunningSum[] profits;

  /** Compiled only if a label comes near. */
  private static final class Words {
    static final String WORD =
        "(grand |sub[- ]?)?(totals?|sum|summe|gesamt(summe)?|zwischensumme|somme|suma|totaal|total[et])";
    static final Pattern LABEL = Pattern.compile(WORD + " ?:?", Pattern.CASE_INSENSITIVE);
    static final Pattern PHRASE =
        Pattern.compile(WORD + "\\b.*|.* " + WORD + ":?", Pattern.CASE_INSENSITIVE);
  }

  Totals(InputTable table, ReadContext input) {
    this.table = table;
    this.input = input;
    weights = sums(table.numbers(WEIGHT));
    profits = table.has(PROFIT) ? sums(table.numbers(PROFIT)) : new RunningSum[0];
  }

  private static RunningSum[] sums(NumberColumn column) {
    return new RunningSum[] {new RunningSum(column, '.'), new RunningSum(column, ',')};
  }

  /** Whether the label says "total" and nothing else. */
  static boolean isLabel(String label) {
    return comesNear(label) && Words.LABEL.matcher(label).matches();
  }

  private static boolean comesNear(String label) {
    if (label.length() < 3 || label.length() > LONGEST_LABEL) {
      return false;
    }
    String lower = label.toLowerCase(Locale.ROOT);
    return lower.contains("tota")
        || lower.contains("sum")
        || lower.contains("somme")
        || lower.contains("gesamt");
  }

  /**
   * Whether the current row, whose numbers have just been collected, is a total.
   *
   * @param weighed whether its weight is a number
   */
  boolean isTotalRow(String label, boolean weighed) {
    boolean formula = table.source.isSheet() && table.isColumnSum(WEIGHT);
    if (!formula && !(comesNear(label) && Words.PHRASE.matcher(label).matches())) {
      return false;
    }
    // "Total station" may well be an item, and one equal weight may be chance.
    boolean bare = isLabel(label);
    boolean weightSuffices = bare && table.numbers(WEIGHT).size() > 2;
    boolean total =
        formula || (weighed ? addsUp(weights, bare) && (weightSuffices || profitAddsUp()) : bare);
    if (total) {
      Stream.of(weights, profits).flatMap(Stream::of).forEach(RunningSum::endSection);
      note(label, "adds up the rows above it and is not taken as an item");
    } else if (bare) {
      note(
          label,
          "is not the sum of the rows above it and is taken as an item; remove or --exclude it if it is none");
    } else if (weighed && addsUp(weights, true)) {
      note(
          label,
          "may be a total, but its numbers are not exact sums, so it is taken as an item; remove or --exclude it if it is none");
    }
    return total;
  }

  /** The current row is left out, but the totals below will have counted it. */
  void countLeftOutRow() {
    Stream.of(weights, profits).flatMap(Stream::of).forEach(RunningSum::keepLast);
  }

  /** After the last row: one that adds up all others may be a total under some other label. */
  void noteUnlabelled() {
    NumberColumn column = table.numbers(WEIGHT);
    if (column.size() > 3 && column.endsWithTotal() && table.numbers(PROFIT).endsWithTotal()) {
      input.note(
          column.place(column.size() - 1),
          "the last row is the sum of the others but is taken as an item; remove or --exclude it if it is none");
    }
  }

  private boolean profitAddsUp() {
    return table.has(PROFIT) && (table.text(PROFIT).isEmpty() || addsUp(profits, false));
  }

  private static boolean addsUp(RunningSum[] sums, boolean allowRounding) {
    return sums[0].matchesLast(allowRounding) || sums[1].matchesLast(allowRounding);
  }

  private void note(String label, String remark) {
    input.note(
        table.place(WEIGHT),
        "the row " + (label.isEmpty() ? "" : Text.quoted(label) + " ") + remark);
  }
}
