package org.incknap.io.workbook;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.incknap.io.context.InputLimits;
import org.incknap.io.number.Numeral;
import org.incknap.io.text.Blanks;
import org.incknap.io.text.CellRows;

/** Turns a workbook's cells into the text that their user sees, less the ornaments. */
final class CellValues {
  /** Excel keeps 17 digits and shows 15, so that 0.1 + 0.2 is 0.3. */
  private static final MathContext SHOWN = new MathContext(15, RoundingMode.HALF_UP);

  private static final int WIDEST_EXPONENT = 400;
  private static final int DAYS_TO_YEAR_10000 = 2_958_466;
  private static final int SECONDS_PER_DAY = 86_400;
  private static final Pattern ERROR = Pattern.compile("#(N/A|[A-Z][A-Z/_0-9]*[!?])");
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  /** In a number format: quoted text, colours and locales, and escaped or padding characters. */
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].");

  /** What only the format of a number has, whatever letters stand beside it. */
  private static final Pattern NUMBER_CODES = Pattern.compile("#|general|standard|(?<!s[.,]|0)0");

  static final Value EMPTY = new Value("", CellRows.Content.TEXT);

  private final WorkbookIndex book;
  private final LocalDate dayZero;

  /** The codes of each style's number format, in lower case. */
  private final List<String> formats;

  /** A cell's text, and what kind of thing it stands for. */
  record Value(String text, CellRows.Content content) {}

  CellValues(WorkbookIndex book) {
    this.book = book;
    dayZero = book.from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
    formats =
        book.formats.stream()
            .map(whole -> LITERALS.matcher(whole).replaceAll("").toLowerCase(Locale.ROOT))
            .toList();
  }

  /** A value that is not what its type says is an error, which matters only if the cell is read. */
  Value of(StoredRows.Cell cell) {
    String stored = Objects.requireNonNullElse(cell.value(), "").strip();
    if (stored.isEmpty()) {
      return EMPTY;
    }
    String format = cell.style() < formats.size() ? formats.get(cell.style()) : "";
    return switch (cell.type()) {
      case "", "n" -> number(stored, format);
      case "s" -> sharedString(Numeral.wholeNumber(stored));
      case "inlineStr" -> text(stored);
      case "str" -> ERROR.matcher(stored).matches() ? error(stored) : text(stored);
      case "b" ->
          switch (stored.toLowerCase(Locale.ROOT)) {
            case "1", "true" -> text("TRUE");
            case "0", "false" -> text("FALSE");
            default -> error(stored);
          };
      case "d" -> isoDate(stored, format);
      default -> error(stored);
    };
  }

  private static Value text(String stored) {
    return new Value(Blanks.trim(unescaped(stored)), CellRows.Content.TEXT);
  }

  private static Value error(String shown) {
    return new Value(shown, CellRows.Content.ERROR);
  }

  private Value sharedString(long index) {
    boolean known = index >= 0 && index < book.strings.size();
    return known ? text(book.strings.get((int) index)) : error("#REF!");
  }

  /** Restores the characters that XML cannot hold, which are written as _x000D_. */
  static String unescaped(String text) {
    if (!text.contains("_x")) {
      return text;
    }
    return ESCAPE
        .matcher(text)
        .replaceAll(
            escape ->
                Matcher.quoteReplacement(
                    Character.toString(Integer.parseInt(escape.group(1), 16))));
  }

  private Value number(String stored, String format) {
    BigDecimal number;
    try {
      number = stored.length() > InputLimits.NUMBER_CHARACTERS ? null : new BigDecimal(stored);
    } catch (NumberFormatException e) {
      return error(stored);
    }
    if (number == null || Math.abs((long) number.scale()) > WIDEST_EXPONENT) {
      return text(stored);
    }
    number = number.round(SHOWN).stripTrailingZeros();
    if (isDate(format) && number.signum() >= 0 && number.doubleValue() < DAYS_TO_YEAR_10000) {
      long seconds = Math.round(number.doubleValue() * SECONDS_PER_DAY);
      return date(dayZero.atStartOfDay().plusSeconds(seconds), format);
    }
    String text = number.toPlainString();
    // A code such as 007 is the number 7 in the format 000.
    boolean padded =
        format.length() > text.length()
            && format.chars().allMatch(c -> c == '0')
            && Numeral.wholeNumber(text) >= 0;
    return new Value(
        padded ? format.substring(text.length()) + text : text, CellRows.Content.NUMBER);
  }

  private static boolean isDate(String format) {
    return (format.contains("d") || format.contains("y") || format.contains("mmm"))
        && !NUMBER_CODES.matcher(format).find();
  }

  /** A time or a duration alone stays text. */
  private static Value isoDate(String stored, String format) {
    try {
      LocalDateTime time =
          stored.contains("T")
              ? LocalDateTime.parse(stored, DateTimeFormatter.ISO_DATE_TIME)
              : LocalDate.parse(stored, DateTimeFormatter.ISO_DATE).atStartOfDay();
      return date(time, isDate(format) ? format : "ymd h");
    } catch (DateTimeParseException e) {
      return text(stored);
    }
  }

  /** ISO 8601, as far as the format shows: the year, the month, the day or the minute. */
  private static Value date(LocalDateTime time, String format) {
    int length = format.contains("m") ? "2027-03".length() : "2027".length();
    if (format.contains("d")) {
      boolean timed = format.contains("h") && time.toLocalTime().toSecondOfDay() > 0;
      length = timed ? "2027-03-01T09:30".length() : "2027-03-01".length();
    }
    return new Value(time.toString().substring(0, length), CellRows.Content.DATE);
  }
}
