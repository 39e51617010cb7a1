package org.incknap.io;

import java.util.List;

/** What one file's numbers show of its decimal mark, to settle those like 1,234. */
final class NumberStyle {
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
  final Input input;
  private final char separator;
  private final List<NumberStyle> folder;

  NumberStyle(char separator, Input input, List<NumberStyle> folder) {
    this.separator = separator;
    this.input = input;
    this.folder = folder;
  }

  /** The mark that the user named, if any. */
  char statedMark() {
    ReadOptions.DecimalMark stated = input.settings.decimalMark;
    return stated == null ? Numeral.NO_MARK : stated == ReadOptions.DecimalMark.POINT ? '.' : ',';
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
      if (other.separator == separator || separator == Header.ONE_COLUMN) {
        nearby.point |= other.evidence.point;
        nearby.comma |= other.evidence.comma;
        commaSeparated &= other.separator == ',' || other.separator == Header.ONE_COLUMN;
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
