package org.incknap.io.format;

import java.util.List;
import java.util.Locale;
import org.incknap.io.table.ItemData;
import org.incknap.io.table.ReadContext;
import org.incknap.io.text.TextFile;

/** A sparse matrix as a graph: each entry off the diagonal joins its row and its column. */
public final class MatrixMarketFormat extends InputFormat {
  public MatrixMarketFormat() {
    super("matrix-market", "a Matrix Market graph");
  }

  @Override
  boolean hasKeywords(List<String> head) {
    return head.get(0).matches("(?i)%+ ?MatrixMarket\\b.*");
  }

  @Override
  public ItemData read(TextFile file, ReadContext input) {
    try (LineTokenizer words = new LineTokenizer(file)) {
      String banner =
          words.nextLine() && words.atAnyOf("%") ? words.rest().toLowerCase(Locale.ROOT) : "";
      if (banner.matches(".*market (vector|matrix array)\\b.*")) {
        throw words
            .lastLine()
            .error(
                "it is a dense array or a vector, which lists no edges",
                "save the matrix in coordinate form");
      } else if (banner.contains(" complex") && !"".equals(input.settings.columns.get("weight"))) {
        throw words
            .lastLine()
            .error("complex entries are no lengths", "--column weight= makes every length 1");
      } else if (!words.hasWordOnAnyLine()) {
        throw words.lastLine().truncated("it ends before the line 'ROWS COLUMNS ENTRIES'");
      }
      int rows = words.count("rows");
      int columns = words.count("columns");
      int entries = words.count("entries");
      words.endLine();
      boolean square = rows == columns;
      if (!square) {
        input.note(
            words.lastLine(),
            "the matrix is not square, so its rows and columns are the two sides of a bipartite graph");
      }
      GraphBuilder graph = new GraphBuilder(file, input, "the entry's value");
      boolean valued = banner.matches(".* (real|double|integer)\\b.*");
      for (int entry = 0; entry < entries; entry++) {
        words.advance(entry, entries, "entries");
        String row = (square ? "" : "r") + words.index("a row", rows);
        String column = (square ? "" : "c") + words.index("a column", columns);
        graph.add(row, column, words, valued || (words.hasWord() && !banner.contains(" pattern")));
        words.rest();
      }
      words.endFile();
      words.noteIfCut(input);
      return graph.items();
    }
  }
}
