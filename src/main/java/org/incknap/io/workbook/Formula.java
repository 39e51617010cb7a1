package org.incknap.io.workbook;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A cell's formula, which is never evaluated: it only tells a total from an item.
 *
 * @param home the column for which the text is written; a formula that was filled across has moved
 * @param results the cells that an array formula fills
 */
record Formula(String text, int home, @Nullable CellRange results) {
  private static final Pattern SUM = Pattern.compile("\\+?(SUM\\(|SUBTOTAL\\(\\d+,)[^()]*\\)");
  private static final Pattern LOOKUP = Pattern.compile("(LOOKUP|INDEX|MATCH|OFFSET)\\(");

  /** Texts and the names of sheets are matched only to be passed over. */
  private static final Pattern REFERENCE =
      Pattern.compile(
          "\"[^\"]*+\"|(?:'[^']*+'|[\\p{L}\\d_.]++)![\\w$:]*+"
              + "|(?<table>[\\p{L}\\d_.]*+\\[[^]]*+]++)"
              + "|(?<![\\p{L}\\d_.$])(?<first>\\$?[A-Z]{1,3})"
              + "(?:(?:\\$?\\d++)?:(?<last>\\$?[A-Z]{1,3})(?:\\$?\\d++)?|\\$?(?<row>\\d++))"
              + "(?![\\p{L}\\d_.(\\[!])");

  boolean isSum() {
    return SUM.matcher(text).matches();
  }

  /**
   * Whether it works on several cells of the column, on its own sheet.
   *
   * @param isOwnTableColumn whether a name such as Projects[Cost] stands for this column
   */
  boolean summarises(int column, Predicate<String> isOwnTableColumn) {
    if (LOOKUP.matcher(text).find()) {
      return false;
    }
    Set<String> rows = new HashSet<>();
    for (Matcher found = REFERENCE.matcher(text); found.find(); ) {
      String table = found.group("table");
      String last = found.group("last");
      boolean starts = found.group("first") != null && names(found.group("first"), column);
      if (table != null
          ? isOwnTableColumn.test(table)
          : starts && last != null && names(last, column)) {
        return true;
      } else if (starts && last == null) {
        rows.add(found.group("row"));
      }
    }
    return rows.size() > 1;
  }

  /** Whether it works on a range across columns, on its own sheet. */
  boolean spansColumns() {
    for (Matcher found = REFERENCE.matcher(text); found.find(); ) {
      String last = found.group("last");
      if (last != null && !last.replace("$", "").equals(found.group("first").replace("$", ""))) {
        return !LOOKUP.matcher(text).find();
      }
    }
    return false;
  }

  private boolean names(String letters, int column) {
    return CellRange.column(letters) == (letters.startsWith("$") ? column : home);
  }
}
