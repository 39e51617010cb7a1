package org.incknap.io.workbook;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.incknap.io.number.Numeral;
import org.incknap.io.text.Blanks;
import org.incknap.io.text.CellRows;

/** Turns a workbook's cells into the text that their user sees, less the ornaments. */
final class CellValues {
  /** Excel keeps 17 digits and shows 15, so that 0.1 + 0.2 is 0.3. */
  private static final MathContext SHOWN = new MathContext(15, RoundingMode.HALF_UP);

  private static final int WIDEST_EXPONENT = 400;
  private static final int DAYS_TO_YEAR_10000 = 2_958_466;
  private static final Pattern ERROR = Pattern.compile("#(N/A|[A-Z][A-Z/_0-9]*[!?])");
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  /** In a number format: quoted text, colours and locales, and escaped or padding characters. */
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].");

  static final Value EMPTY = new Value("", CellRows.Content.TEXT);

  private final LocalDate dayZero;
  private final Map<String, String> bareFormats = new HashMap<>();

  /** A cell's text, and what kind of thing it stands for. */
  record Value(String text, CellRows.Content content) {}

  CellValues(boolean from1904) {
    dayZero = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
  }

  Value of(Cell cell) {
    Object value = cell.getValue();
    if (value instanceof BigDecimal number && Math.abs((long) number.scale()) <= WIDEST_EXPONENT) {
      return number(number.round(SHOWN).stripTrailingZeros(), format(cell));
    } else if (value instanceof Boolean truth) {
      return new Value(truth ? "TRUE" : "FALSE", CellRows.Content.TEXT);
    }
    String text =
        value != null ? value.toString() : Objects.requireNonNullElse(cell.getRawValue(), "");
    if (cell.getType() == CellType.ERROR
        || (cell.getType() == CellType.FORMULA && ERROR.matcher(text).matches())) {
      return new Value(text, CellRows.Content.ERROR);
    }
    return new Value(
        Blanks.trim(text.contains("_x") ? unescaped(text) : text), CellRows.Content.TEXT);
  }

  private static String unescaped(String text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(
            escape ->
                Matcher.quoteReplacement(
                    Character.toString(Integer.parseInt(escape.group(1), 16))));
  }

  /** The codes of the cell's number format, in lower case. */
  private String format(Cell cell) {
    String format = cell.getDataFormatString();
    Integer id = cell.getDataFormatId();
    if (format == null) {
      // The built-in dates of East Asian editions.
      return id != null && ((id >= 27 && id <= 31) || id == 36 || (id >= 50 && id <= 58))
          ? "ymd"
          : "";
    }
    return bareFormats.computeIfAbsent(
        format, whole -> LITERALS.matcher(whole).replaceAll("").toLowerCase(Locale.ROOT));
  }

  private Value number(BigDecimal number, String format) {
    boolean day = format.contains("d");
    boolean dated =
        (day || format.contains("y") || format.contains("mmm"))
            && !format.contains("#")
            && !format.contains("general");
    if (dated && number.signum() >= 0 && number.doubleValue() < DAYS_TO_YEAR_10000) {
      LocalDateTime time =
          dayZero.atStartOfDay().plusSeconds(Math.round(number.doubleValue() * 86_400));
      // ISO 8601, as far as the format shows: the year, the month, the day or the minute.
      int length =
          day && format.contains("h") && time.toLocalTime().toSecondOfDay() > 0
              ? 16
              : day ? 10 : format.contains("m") ? 7 : 4;
      return new Value(time.toString().substring(0, length), CellRows.Content.DATE);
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
}
