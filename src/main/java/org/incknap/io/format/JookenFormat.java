package org.incknap.io.format;

import org.incknap.io.table.ItemData;
import org.incknap.io.table.ReadContext;
import org.incknap.io.text.TextFile;

/** The knapsack files of Jooken, Leyman and De Causmaecker, which end with the capacity. */
public final class JookenFormat extends InputFormat {

  public JookenFormat() {
    super("jooken", "a Jooken knapsack file");
  }

  @Override
  Fit fit(LineShape shape) {
    long size = shape.number(0);
    int last = shape.lines() - 1;
    if (shape.width(0) != 1 || size < 0 || !shape.isNumeric()) {
      return Fit.NONE;
    } else if (size == last - 1 && shape.count(1, last, 3) == size && shape.width(last) == 1) {
      return Fit.STRONG;
    }
    // The ids count up, unlike the first nodes of a graph's edges.
    return shape.mostlyOfWidth(1, 3) && 4L * shape.countingLines >= 3L * (last - 1) - 1
        ? Fit.BROKEN
        : Fit.NONE;
  }

  @Override
  public ItemData read(TextFile file, ReadContext input) {
    try (LineTokenizer words = new LineTokenizer(file)) {
      KnapsackLines lines = new KnapsackLines(words, file, input);
      words.hasWordOnAnyLine();
      int size = words.count("items");
      words.endLine();
      for (int item = 0; item < size; item++) {
        lines.startItem(item, size);
        lines.readId();
        lines.readAmounts();
        words.endLine();
      }
      lines.startLine("the capacity");
      words.number(lines.capacity, "the capacity");
      words.endFile();
      words.noteIfCut(input);
      return lines.items();
    }
  }
}
