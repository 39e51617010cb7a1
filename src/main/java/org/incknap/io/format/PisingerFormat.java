package org.incknap.io.format;

import org.incknap.io.table.ItemData;
import org.incknap.io.table.ReadContext;
import org.incknap.io.text.TextFile;

/** {@code n capacity}, then {@code profit weight} for each item, and perhaps a 0/1 solution. */
public final class PisingerFormat extends InputFormat {

  public PisingerFormat() {
    super("pisinger", "a Pisinger knapsack file");
  }

  @Override
  public ItemData read(TextFile file, ReadContext input) {
    try (LineTokenizer words = new LineTokenizer(file)) {
      KnapsackLines lines = new KnapsackLines(words, file, input);
      words.nextLine();
      int size = words.count("items");
      words.number(lines.capacity, "the capacity");
      words.endLine();
      for (int item = 0; item < size; item++) {
        lines.startItem(item, size);
        lines.readAmounts();
        words.endLine();
      }
      skipSolution(words, size);
      return lines.items();
    }
  }

  private static void skipSolution(LineTokenizer words, int size) {
    if (!words.hasWordOnAnyLine()) {
      return;
    }
    for (int item = 0; item < size; item++) {
      if (!words.hasWordOnAnyLine()) {
        throw words.endsAfter(item, size, "values of the solution that follows the items");
      }
      String value = words.word("a value");
      if (!value.equals("0") && !value.equals("1")) {
        throw words.place().error("there are more than " + size + " items", "correct line 1");
      }
    }
    words.endFile();
  }
}
