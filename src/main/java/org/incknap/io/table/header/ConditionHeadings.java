package org.incknap.io.table.header;

import org.jspecify.annotations.Nullable;

/** The headings under which sheets state conditions. */
public final class ConditionHeadings {
  private ConditionHeadings() {}

  /** The condition that the heading suggests, if any. */
  public static @Nullable Column named(Heading heading) {
    String words = heading.withoutUnit();
    for (Column column : TableSchema.CONDITIONS.columns) {
      if (column.isCondition()
          && (column.rankOfWord(words) != Column.NO_MATCH
              || column.rankOfWord(heading.lastWord()) != Column.NO_MATCH)) {
        return column;
      }
    }
    if (startsWith(words, "earliest", "latest")) {
      return words.startsWith("earliest") ? Column.EARLIEST : Column.LATEST;
    } else if (startsWith(words, "depend", "prereq", "predecessor", "requires")) {
      return Column.REQUIRES;
    } else if (words.contains("exclusi")
        || startsWith(
            words,
            "excludes",
            "rival",
            "mutex",
            "incompatible",
            "conflict",
            "cannot",
            "notwith",
            "either",
            "alternative",
            "choice")) {
      return Column.CHOICE;
    } else if (words.endsWith("by")
        && words.matches(".*(done|finish|start|complete)by|requiredby")) {
      return Column.LATEST;
    }
    return startsWith(words, "mandat", "must") ? Column.REQUIRED : null;
  }

  private static boolean startsWith(String words, String... starts) {
    for (String start : starts) {
      if (words.startsWith(start)) {
        return true;
      }
    }
    return false;
  }
}
