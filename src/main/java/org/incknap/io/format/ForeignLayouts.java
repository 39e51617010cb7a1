package org.incknap.io.format;

import java.util.List;
import org.incknap.io.text.TextFile;

/** Formats that are not read, and whose lines could pass for edges or for a damaged file. */
final class ForeignLayouts {
  private static final int TELLING_LINES = 10;

  private ForeignLayouts() {}

  /** {@code head} holds the first lines, with one space between their words. */
  static void refuse(TextFile file, List<String> head) {
    List<String> top = head.subList(0, Math.min(head.size(), TELLING_LINES));
    if (listsBlocksNeeded(head)) {
      throw file.place()
          .error("it holds only the precedences of a MineLib pit", "name the .cpit file beside it");
    } else if (has(top, "graph ?\\[.*") || (has(top, "graph") && has(top, "\\["))) {
      refuse(file, "a graph in GML");
    } else if (has(top, "(?i)\\*vertices \\d.*")) {
      refuse(file, "a Pajek network");
    }
  }

  private static void refuse(TextFile file, String layout) {
    throw file.place()
        .error(
            "the layout is not recognised: it looks like " + layout + ", which is not read",
            "save the graph as an edge list, with two nodes on each line");
  }

  private static boolean has(List<String> lines, String pattern) {
    return lines.stream().anyMatch(line -> line.matches(pattern));
  }

  /** As in MineLib's .prec files: each block's number from 0, a count, and so many blocks. */
  private static boolean listsBlocksNeeded(List<String> head) {
    List<String> lines = head.stream().filter(line -> !line.startsWith("%")).toList();
    boolean anyNeeded = false;
    // The head may end within its last line.
    int whole = lines.size() > TELLING_LINES ? lines.size() - 1 : lines.size();
    for (int block = 0; block < whole; block++) {
      String[] words = lines.get(block).split(" ", -1);
      if (words.length < 2
          || !(words[0] + " " + words[1]).equals(block + " " + (words.length - 2))) {
        return false;
      }
      anyNeeded |= words.length > 2;
    }
    return anyNeeded;
  }
}
