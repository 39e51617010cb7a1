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
  public ItemData read(TextFile file, ReadContext input) {
    try (LineTokenizer words = new LineTokenizer(file)) {
      KnapsackLines lines = new KnapsackLines(words, file, input);
      words.nextLine();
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
