package org.incknap.io;

import java.util.List;
import java.util.stream.IntStream;

/** OR-Library set cover: sizes, column costs, then each row's columns. Line breaks mean nothing. */
final class SetCoverFormat {
  private SetCoverFormat() {}

  static Items read(TextFile file, Input input) {
    try (Words words = new Words(file)) {
      words.hasWordOnAnyLine();
      int rows = words.count("rows");
      words.hasWordOnAnyLine();
      int columns = words.count("columns");
      NumberColumn costs = input.plainNumbers(file, "cost");
      while (costs.size() < columns) {
        advance(words, costs.size(), columns, "column costs");
        words.number(costs, "a cost");
      }
      Incidence covers = new Incidence(columns);
      for (int row = 0; row < rows; row++) {
        advance(words, row, rows, "rows");
        covers.startElement();
        for (int left = words.count("columns"); left > 0; left--) {
          advance(words, row, rows, "rows");
          covers.add(words.index("a column", columns) - 1);
        }
      }
      words.endFile();
      words.noteIfCut(input);
      List<String> names = IntStream.rangeClosed(1, rows).mapToObj(row -> "r" + row).toList();
      return new Items(
          List.of(), costs, covers.coverage(), new Precision(0, file.place()), names, null);
    }
  }

  private static void advance(Words words, int done, int announced, String things) {
    if (!words.hasWordOnAnyLine()) {
      throw words.endsAfter(done, announced, things + " of a set-cover instance");
    }
  }
}
