package org.incknap.io.table.summaries;

import java.util.Locale;
import java.util.regex.Pattern;
import org.incknap.io.table.cells.InputTable;
import org.incknap.io.table.header.Column;

/** The words by which a row says that it is a total. */
public final class TotalLabels {
  private static final int LONGEST_LABEL = 100;

  /** Compiled only if a label comes near. */
  private static final class Words {
    static final String WORD =
        "(grand |sub[- ]?)?(totals?|sum|summe|gesamt(summe)?|zwischensumme|somme|suma|totaal|total[et])";
    static final Pattern LABEL = Pattern.compile(WORD + " ?:?", Pattern.CASE_INSENSITIVE);
    static final Pattern PHRASE =
        Pattern.compile(
            WORD + "\\b.*|.* " + WORD + ":?|.*\\b(sub)?totals?\\b.*", Pattern.CASE_INSENSITIVE);
  }

  private TotalLabels() {}

  /** Whether the label says "total" and nothing else. */
  public static boolean isWord(String label) {
    return comesNear(label) && Words.LABEL.matcher(label).matches();
  }

  /** Whether the label says "total", perhaps among other words. */
  public static boolean isPhrase(String label) {
    return comesNear(label) && Words.PHRASE.matcher(label).matches();
  }

  /** The row's id, with or replaced by its first text if that is where it says "total". */
  static String labelOf(InputTable table, String id) {
    if (!id.isEmpty() && (table.header.index(Column.ID) == 0 || isPhrase(id))) {
      return id;
    }
    String first = table.firstText();
    return id.isEmpty() ? first : isPhrase(first) ? first + ", " + id : id;
  }

  private static boolean comesNear(String label) {
    if (label.length() < 3 || label.length() > LONGEST_LABEL) {
      return false;
    }
    String lower = label.toLowerCase(Locale.ROOT);
    return lower.contains("tota")
        || lower.contains("sum")
        || lower.contains("somme")
        || lower.contains("gesamt");
  }
}
