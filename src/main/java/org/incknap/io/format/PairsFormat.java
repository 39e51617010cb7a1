package org.incknap.io.format;

import org.incknap.io.table.ItemData;
import org.incknap.io.table.ReadContext;
import org.incknap.io.text.TextFile;

/**
 * A 0/1 knapsack file that starts with the number of items and the capacity, in either order, and
 * goes on with {@code profit weight} for each item and perhaps the optimum and a 0/1 solution.
 */
abstract class PairsFormat extends InputFormat {
  private final boolean countFirst;

  PairsFormat(String name, String description, boolean countFirst) {
    super(name, description);
    this.countFirst = countFirst;
  }

  /** The lines that the two numbers take: 1 or 2, or 0 if the file starts otherwise. */
  static int headLines(LineShape shape) {
    return shape.width(0) == 2 ? 1 : shape.width(0) == 1 && shape.width(1) == 1 ? 2 : 0;
  }

  /** {@code exact} if the count is right and all lines are whole. */
  final Fit fit(LineShape shape, Fit exact) {
    int head = headLines(shape);
    long size = shape.number(countFirst ? 0 : 1);
    if (head == 0 || size < 0 || !shape.isNumeric()) {
      return Fit.NONE;
    }
    int body = shape.lines() - head;
    if (size <= body && shape.count(head, head + size, 2) == size) {
      long rest = shape.words - 2 - 2 * size - Math.min(1, shape.loneNumbers);
      if (rest == 0 || (rest == size && shape.binaryTail >= size)) {
        // Edge lists have comments, and knapsack files hardly ever.
        return shape.commented && exact != Fit.POOR ? Fit.WEAK : exact;
      } else if (size > 0 && rest < size && shape.binaryTail >= rest && body == size + 1) {
        return Fit.BROKEN;
      }
    }
    // Any two columns of amounts would pass for a cut file, but for the capacity above them.
    boolean cut = countFirst && size > body && shape.staysWithinSecond() && !shape.commented;
    boolean solved = shape.binaryTail == size && shape.width(shape.lines() - 1) > 3;
    return (cut || body == size || solved) && shape.mostlyOfWidth(head, 2) ? Fit.BROKEN : Fit.NONE;
  }

  @Override
  public final ItemData read(TextFile file, ReadContext input) {
    try (LineTokenizer words = new LineTokenizer(file)) {
      KnapsackLines lines = new KnapsackLines(words, file, input);
      int size = 0;
      for (boolean count : new boolean[] {countFirst, !countFirst}) {
        words.hasWordOnAnyLine();
        if (count) {
          size = words.count("items");
        } else {
          words.number(lines.capacity, "the capacity");
        }
      }
      words.endLine();
      for (int item = 0; item < size; item++) {
        lines.startItem(item, size);
        lines.readAmounts();
        words.endLine();
      }
      skipAnswer(words, lines, size, input);
      return lines.items();
    }
  }

  /** Passes over the optimum and the solution, either or both, in any order. */
  private static void skipAnswer(
      LineTokenizer words, KnapsackLines lines, int size, ReadContext input) {
    boolean optimum = false;
    int values = 0;
    while (words.hasWordOnAnyLine()) {
      boolean startsLine = words.atLineStart();
      String value = words.word("a value");
      if (values < size && (value.equals("0") || value.equals("1"))) {
        values++;
      } else if (startsLine && !words.hasWord() && !optimum) {
        lines.checkOptimum(value);
        input.note(words.place(), value + " is taken to be the optimum, and is not used");
        optimum = true;
      } else {
        throw words
            .place()
            .error("there are more than " + size + " items", "correct the count at the top");
      }
    }
    if (values > 0 && values < size) {
      throw words.endsAfter(values, size, "values of the solution that follows the items");
    }
  }
}
