package org.incknap.io.format;

import java.util.List;
import java.util.stream.IntStream;
import org.incknap.io.number.NumberColumn;
import org.incknap.io.number.Precision;
import org.incknap.io.table.ItemData;
import org.incknap.io.table.ReadContext;
import org.incknap.io.text.TextFile;

/** OR-Library set cover: sizes, column costs, then each row's columns. Line breaks mean nothing. */
public final class SetCoverFormat extends InputFormat {

  public SetCoverFormat() {
    super("set-cover", "an OR-Library set-cover file");
  }

  @Override
  public ItemData read(TextFile file, ReadContext input) {
    try (LineTokenizer words = new LineTokenizer(file)) {
      words.hasWordOnAnyLine();
      int rows = words.count("rows");
      words.hasWordOnAnyLine();
      int columns = words.count("columns");
      NumberColumn costs = input.plainNumbers(file, "cost");
      while (costs.size() < columns) {
        advance(words, costs.size(), columns, "column costs");
        words.number(costs, "a cost");
      }
      CoverageBuilder covers = new CoverageBuilder(columns);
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
      return new ItemData(
          List.of(), costs, covers.coverage(), new Precision(0, file.place()), names, null);
    }
  }

  private static void advance(LineTokenizer words, int done, int announced, String things) {
    if (!words.hasWordOnAnyLine()) {
      throw words.endsAfter(done, announced, things + " of a set-cover instance");
    }
  }
}
