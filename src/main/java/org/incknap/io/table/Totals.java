package org.incknap.io.table;

import static org.incknap.io.table.Column.PROFIT;
import static org.incknap.io.table.Column.WEIGHT;

import it.unimi.dsi.fastutil.ints.IntSet;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.incknap.io.number.NumberColumn;
import org.incknap.io.number.RunningSum;
import org.incknap.util.Text;
import org.jspecify.annotations.Nullable;

/** Finds the totals and subtotals among items. Taken as items, they would change the answer. */
final class Totals {
  private static final int LONGEST_LABEL = 100;

  private final InputTable table;
  private final ReadContext input;

  // Under both decimal marks, since only a later row may settle what 1,234 means.
  private final RunningSum[] weights;
  private final RunningSum[] profits;

  /** The lines of the totals above their rows; sought only once a row might be one. */
  private @Nullable IntSet leading;

  /** Compiled only if a label comes near. */
  private static final class Words {
    static final String WORD =
        "(grand |sub[- ]?)?(totals?|sum|summe|gesamt(summe)?|zwischensumme|somme|suma|totaal|total[et])";
    static final Pattern LABEL = Pattern.compile(WORD + " ?:?", Pattern.CASE_INSENSITIVE);
    static final Pattern PHRASE =
        Pattern.compile(
            WORD + "\\b.*|.* " + WORD + ":?|.*\\b(sub)?totals?\\b.*", Pattern.CASE_INSENSITIVE);
  }

  Totals(InputTable table, ReadContext input) {
    this.table = table;
    this.input = input;
    weights = sums(table.numbers(WEIGHT));
    profits = table.has(PROFIT) ? sums(table.numbers(PROFIT)) : new RunningSum[0];
  }

  static RunningSum[] sums(NumberColumn column) {
    return new RunningSum[] {new RunningSum(column, '.'), new RunningSum(column, ',')};
  }

  /** Whether the label says "total" and nothing else. */
  static boolean isLabel(String label) {
    return comesNear(label) && Words.LABEL.matcher(label).matches();
  }

  /** Whether the label says "total", perhaps among other words. */
  static boolean isPhrase(String label) {
    return comesNear(label) && Words.PHRASE.matcher(label).matches();
  }

  /** The row's id, with or replaced by its first text if that is where it says "total". */
  static String labelOf(InputTable table, String id) {
    if (!id.isEmpty() && (table.header.index(Column.ID) == 0 || isPhrase(id))) {
      return id;
    }
    String first = table.firstText();
    return id.isEmpty() ? first : isPhrase(first) ? first + ", " + id : id;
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
   * @param nameless whether it lacks the name that every item has
   */
  boolean isTotalRow(String label, boolean weighed, boolean nameless) {
    boolean formula = table.source.isSheet() && table.isColumnSum(WEIGHT);
    boolean bareSum =
        nameless
            && weighed
            && table.numbers(WEIGHT).size() > 2
            && addsUp(weights, false)
            && profitAddsUp();
    if (!formula && !bareSum && !isPhrase(label)) {
      return false;
    }
    // "Total station" may well be an item, and one equal weight may be chance.
    boolean bare = isLabel(label);
    boolean weightSuffices = bare && table.numbers(WEIGHT).size() > 2;
    boolean total =
        formula || (weighed ? addsUp(weights, bare) && (weightSuffices || profitAddsUp()) : bare);
    if (total || (weighed && leads())) {
      Stream.of(weights, profits).flatMap(Stream::of).forEach(RunningSum::endSection);
      note(label, "adds up other rows and is not taken as an item");
      return true;
    } else if (bare) {
      note(
          label,
          "is not the sum of the rows above or below it and is taken as an item; remove or --exclude it if it is none");
    } else if (weighed && addsUp(weights, true)) {
      note(
          label,
          "may be a total, but its numbers are not exact sums, so it is taken as an item; remove or --exclude it if it is none");
    }
    return false;
  }

  private boolean leads() {
    if (leading == null) {
      leading = LeadingTotals.lines(table.source, input);
    }
    return leading.contains(table.line());
  }

  /** The current row is left out, but the totals below will have counted it. */
  void countLeftOutRow() {
    Stream.of(weights, profits).flatMap(Stream::of).forEach(RunningSum::keepLast);
  }

  /** After the last row: totals may go by any label, such as the name of a department. */
  void noteUnlabelled() {
    NumberColumn column = table.numbers(WEIGHT);
    if (column.size() <= 3 || table.numbers(PROFIT).size() != column.size()) {
      return;
    }
    for (int step : new int[] {-1, 1}) {
      int first = step > 0 ? 0 : column.size() - 1;
      int sections = sections(first, step);
      if (sections > 0) {
        String remark =
            sections == 1
                ? "this row is the sum of the others but is taken as an item; remove or --exclude it if it is none"
                : "this row and %d more are each the sum of the rows %s them, but are taken as items; remove or --exclude them if they are none"
                    .formatted(sections - 1, step > 0 ? "below" : "above");
        input.note(column.place(first), remark);
        return;
      }
    }
  }

  /**
   * Into how many sections all rows fall, read in one direction, if each starts with its exact
   * total; else 0. Pairs of equal rows alone are no such sections.
   */
  private int sections(int first, int step) {
    NumberColumn weight = table.numbers(WEIGHT);
    NumberColumn profit = table.numbers(PROFIT);
    BigDecimal weightLeft = BigDecimal.ZERO;
    BigDecimal profitLeft = BigDecimal.ZERO;
    int sections = 0;
    for (int row = first;
        row >= 0 && row < weight.size() && weightLeft.signum() >= 0;
        row += step) {
      if (weightLeft.signum() == 0 && profitLeft.signum() == 0) {
        weightLeft = weight.unrounded(row);
        profitLeft = profit.unrounded(row);
        sections += weightLeft.signum();
      } else {
        weightLeft = weightLeft.subtract(weight.unrounded(row));
        profitLeft = profitLeft.subtract(profit.unrounded(row));
      }
    }
    boolean whole = weightLeft.signum() == 0 && profitLeft.signum() == 0;
    return whole && 2 * sections < weight.size() ? sections : 0;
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
