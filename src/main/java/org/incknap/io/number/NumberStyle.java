package org.incknap.io.number;

import java.util.List;
import org.incknap.io.context.ReadSettings;
import org.incknap.io.text.CsvRows;

/** What one file's numbers show of its decimal mark, to settle those like 1,234. */
public final class NumberStyle {
  /** The marks that some numbers have shown beyond doubt. */
  static final class Evidence {
    private boolean point;
    private boolean comma;

    void add(char mark) {
      point |= mark == '.';
      comma |= mark == ',';
    }

    boolean isEmpty() {
      return !point && !comma;
    }

    char mark() {
      return point == comma ? Numeral.NO_MARK : point ? '.' : ',';
    }
  }

  final Evidence evidence = new Evidence();
  public final ReadSettings settings;
  private final char separator;
  private final List<NumberStyle> folder;

  public NumberStyle(char separator, ReadSettings settings, List<NumberStyle> folder) {
    this.separator = separator;
    this.settings = settings;
    this.folder = folder;
  }

  /**
   * The decimal mark for a doubtful number that is written with {@code written}, if it is known.
   */
  char markFor(char written, String currency) {
    if (!evidence.isEmpty()) {
      return evidence.mark();
    }
    Evidence nearby = new Evidence();
    boolean commaSeparated = true;
    for (NumberStyle other : folder) {
      // Files with other separators were saved by other means, and say nothing about this one.
      if (other.separator == separator || separator == CsvRows.ONE_COLUMN) {
        nearby.point |= other.evidence.point;
        nearby.comma |= other.evidence.comma;
        commaSeparated &= other.separator == ',' || other.separator == CsvRows.ONE_COLUMN;
      }
    }
    if (!nearby.isEmpty()) {
      return nearby.mark();
    }
    boolean english = currency.equals("$") || currency.equals("\u00a3");
    // Elsewhere, money with three decimals is more likely thousands, as in 1.200 EUR.
    boolean plainPoint = written == '.' && currency.isEmpty();
    return commaSeparated && (plainPoint || english) ? '.' : Numeral.NO_MARK;
  }
}
