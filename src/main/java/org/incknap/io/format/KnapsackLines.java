package org.incknap.io.format;

import java.math.BigDecimal;
import java.util.List;
import org.incknap.io.number.NumberColumn;
import org.incknap.io.number.Precision;
import org.incknap.io.table.ItemData;
import org.incknap.io.table.ReadContext;
import org.incknap.io.table.names.UniqueNames;
import org.incknap.io.text.TextFile;
import org.incknap.oracle.ModularFunction;
import org.incknap.util.Text;

/** Collects the items of a 0/1 knapsack file, one from each line. */
final class KnapsackLines {
  private final LineTokenizer words;
  private final UniqueNames ids = new UniqueNames("id");
  private final NumberColumn profits;
  private final NumberColumn weights;
  final NumberColumn capacity;

  KnapsackLines(LineTokenizer words, TextFile file, ReadContext input) {
    this.words = words;
    profits = input.plainNumbers(file, "profit");
    weights = input.plainNumbers(file, "weight");
    capacity = input.plainNumbers(file, "capacity");
  }

  void startField(String name) {
    startLine("the line '" + name + "'");
    words.expect(name);
  }

  void startLine(String what) {
    if (!words.nextLine(LineShape.COMMENTS)) {
      throw words.lastLine().truncated("it ends before " + what);
    }
  }

  void startItem(int item, int size) {
    if (!words.nextLine(LineShape.COMMENTS)) {
      throw words.endsAfter(item, size, "items");
    }
  }

  void readId() {
    String id = words.word("the id");
    ids.define(id, words.place());
  }

  void readAmounts() {
    words.number(profits, "the profit");
    words.number(weights, "the weight");
  }

  /** Refuses a number that is more likely a capacity, or half an item, than the optimum. */
  void checkOptimum(String stated) {
    BigDecimal best = BigDecimal.ZERO;
    BigDecimal all = BigDecimal.ZERO;
    for (int item = 0; item < profits.size(); item++) {
      if (weights.get(item).compareTo(capacity.get(0)) <= 0) {
        best = best.max(profits.get(item));
        all = all.add(profits.get(item));
      }
    }
    BigDecimal value =
        stated.matches("\\d{1,40}([.,]\\d{1,40})?")
            ? new BigDecimal(stated.replace(',', '.'))
            : null;
    if (value == null || value.compareTo(best) < 0 || value.compareTo(all) > 0) {
      throw words
          .place()
          .error(
              Text.quoted(stated) + " follows the items, and cannot be their optimum",
              "remove it, or correct the numbers at the top");
    }
  }

  ItemData items() {
    Precision precision = profits.precision();
    ModularFunction function = new ModularFunction(profits.scaled(precision));
    return new ItemData(ids.names.list(), weights, function, precision, List.of(), capacity);
  }
}
