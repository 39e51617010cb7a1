package org.incknap.io.format;

import java.util.List;
import org.incknap.io.number.NumberColumn;
import org.incknap.io.number.Precision;
import org.incknap.io.table.ItemData;
import org.incknap.io.table.ReadContext;
import org.incknap.io.table.UniqueNames;
import org.incknap.io.text.TextFile;
import org.incknap.oracle.ModularFunction;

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

  ItemData items() {
    Precision precision = profits.precision();
    ModularFunction function = new ModularFunction(profits.scaled(precision));
    return new ItemData(ids.names.list(), weights, function, precision, List.of(), capacity);
  }
}
