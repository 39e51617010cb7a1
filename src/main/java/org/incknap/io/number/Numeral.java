package org.incknap.io.number;

import java.math.BigDecimal;
import java.util.Currency;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.incknap.io.context.InputLimits;
import org.incknap.io.text.CsvRows;

/**
 * A nonnegative number as people write it, worth {@code digits} times ten to the {@code exponent}.
 *
 * @param mark the decimal mark that the text implies, or {@link #NO_MARK}
 * @param doubtful whether the mark might separate thousands instead, as in 1,234
 * @param currency the currency sign or code, if any
 */
public record Numeral(long digits, int exponent, char mark, boolean doubtful, String currency) {
  static final char NO_MARK = 0;

  private static final Pattern GROUPED =
      Pattern.compile("[1-9]\\d{0,2}(([., ])\\d{3})(\\2\\d{3})*|[1-9]\\d?(,\\d\\d)+,\\d{3}");
  private static final Pattern EXPONENT = Pattern.compile("[+-]?\\d+");
  private static final Pattern SIGNED_CURRENCY = Pattern.compile("\\p{Lu}{0,3}\\p{Sc}");
  private static final Pattern DECORATION = Pattern.compile("[-+\u2212\u2013() ]");
  private static final Pattern MINUS = Pattern.compile("[-\u2212\u2013(]");
  private static final Pattern BARE_MARK = Pattern.compile("^[.,][-\u2013]*");
  private static final Set<String> CURRENCY_WORDS =
      Set.of("kr", "kr.", "z\u0142", "k\u010d", "ft", "fr.", "lei", "rs", "rs.", "euro", "\u5186");

  /** Text that is no usable number. */
  public static final class Malformed extends Exception {
    private static final long serialVersionUID = 1L;

    public final String fault;
    final String remedy;

    Malformed(String fault, String remedy) {
      super(fault, null, false, false);
      this.fault = fault;
      this.remedy = remedy;
    }
  }

  public static Numeral parse(String text) throws Malformed {
    if (text.length() > InputLimits.NUMBER_CHARACTERS) {
      throw new Malformed(
          "is longer than the limit of " + InputLimits.NUMBER_CHARACTERS + " characters",
          "write a shorter number");
    }
    long whole = wholeNumber(text);
    return whole >= 0 ? new Numeral(whole, 0, NO_MARK, false, "") : decorated(normalised(text));
  }

  /** The value of up to 18 plain digits, or -1. */
  public static long wholeNumber(String text) {
    long value = 0;
    for (int i = 0; i < text.length(); i++) {
      if (i == 18 || !isDigit(text.charAt(i))) {
        return -1;
      }
      value = 10 * value + (text.charAt(i) - '0');
    }
    return text.isEmpty() ? -1 : value;
  }

  public static boolean isNumber(String text) {
    try {
      return parse(text).digits >= 0;
    } catch (Malformed e) {
      return false;
    }
  }

  public static boolean isCurrency(String text) {
    if (SIGNED_CURRENCY.matcher(text).matches()
        || CURRENCY_WORDS.contains(text.toLowerCase(Locale.ROOT))) {
      return true;
    }
    return text.length() == 3 && CurrencyCodes.ALL.contains(text);
  }

  public BigDecimal value() {
    return BigDecimal.valueOf(digits, -exponent);
  }

  /**
   * With ASCII for full-width characters, and one kind of space for all that may separate
   * thousands.
   */
  private static String normalised(String text) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      char c = characters[i];
      if (Character.isDigit(c)) {
        characters[i] = (char) ('0' + Character.digit(c, 10));
      } else if (c >= '\uFF01' && c <= '\uFF5E') {
        characters[i] = (char) (c - '\uFF01' + '!');
      } else if (CsvRows.isBlank(c) || c == '\'' || c == '\u2019') {
        characters[i] = ' ';
      }
    }
    return new String(characters);
  }

  private static Numeral decorated(String text) throws Malformed {
    int start = 0;
    int end = text.length();
    while (start < end && !isDigit(text.charAt(start))) {
      start++;
    }
    if (start == end) {
      return accountingZero(text);
    }
    while (!isDigit(text.charAt(end - 1))) {
      end--;
    }
    if (start > 0
        && ".,".indexOf(text.charAt(start - 1)) >= 0
        && (start == 1 || !Character.isLetter(text.charAt(start - 2)))) {
      start--;
    }
    Numeral bare = bare(text.substring(start, end));
    if (end - start == text.length()) {
      return bare;
    }
    // 12., 12,- and 12.500,- are whole amounts.
    String after = text.substring(end);
    boolean whole = bare.mark == NO_MARK || bare.doubtful;
    char other = bare.mark == '.' ? ',' : '.';
    if (bare.doubtful && after.indexOf(other) == 0) {
      bare = new Numeral(bare.digits, bare.exponent + 3, other, false, "");
    }
    return bare.between(
        text.substring(0, start) + (whole ? BARE_MARK.matcher(after).replaceAll("") : after));
  }

  private static Numeral accountingZero(String text) throws Malformed {
    String currency = DECORATION.matcher(text).replaceAll("");
    if (!text.contains("-") || !isCurrency(currency)) {
      throw notANumber();
    }
    return new Numeral(0, 0, NO_MARK, false, currency);
  }

  private Numeral between(String surroundings) throws Malformed {
    String unit = DECORATION.matcher(surroundings).replaceAll("");
    boolean percent = unit.equals("%");
    if (!percent && !unit.isEmpty() && !isCurrency(unit)) {
      throw notANumber();
    }
    if (digits != 0 && MINUS.matcher(surroundings).find()) {
      throw new Malformed("is negative", "use 0 or more");
    }
    return new Numeral(digits, exponent - (percent ? 2 : 0), mark, doubtful, percent ? "" : unit);
  }

  private static Numeral bare(String text) throws Malformed {
    int e = Math.max(text.indexOf('e'), text.indexOf('E'));
    String mantissa = e < 0 ? text : text.substring(0, e);
    int last = Math.max(mantissa.lastIndexOf('.'), mantissa.lastIndexOf(','));
    char mark = last < 0 ? NO_MARK : mantissa.charAt(last);
    boolean repeated = last >= 0 && mantissa.indexOf(mark) < last;
    String whole = last < 0 || repeated ? mantissa : mantissa.substring(0, last);
    String fraction = last < 0 || repeated ? "" : mantissa.substring(last + 1);
    boolean grouped = !allDigits(whole);
    if (!allDigits(fraction) || (grouped && !GROUPED.matcher(whole).matches())) {
      throw notANumber();
    }
    boolean doubtful =
        e < 0
            && !grouped
            && fraction.length() == 3
            && last > 0
            && last <= 3
            && text.charAt(0) != '0';
    String digits = (grouped ? whole.replaceAll("\\D", "") : whole) + fraction;
    int exponent = (e < 0 ? 0 : exponent(text.substring(e + 1))) - fraction.length();
    char other = mark == '.' ? ',' : '.';
    return exact(digits, exponent, repeated ? other : mark, doubtful);
  }

  private static int exponent(String text) throws Malformed {
    if (!EXPONENT.matcher(text).matches()) {
      throw notANumber();
    }
    double exponent = Double.parseDouble(text);
    if (Math.abs(exponent) > InputLimits.EXPONENT) {
      throw new Malformed(
          "has an exponent beyond the limit of " + InputLimits.EXPONENT, "use other units");
    }
    return (int) exponent;
  }

  private static Numeral exact(String digits, int exponent, char mark, boolean doubtful)
      throws Malformed {
    int end = digits.length();
    while (end > 1 && digits.charAt(end - 1) == '0') {
      end--;
    }
    long value;
    try {
      value = Long.parseLong(digits, 0, end, 10);
    } catch (NumberFormatException e) {
      throw new Malformed("has too many digits and overflows 64 bits", "round it");
    }
    int scale = value == 0 ? 0 : exponent + digits.length() - end;
    if (scale < -InputLimits.EXPONENT) {
      throw new Malformed(
          "has more than the limit of " + InputLimits.EXPONENT + " decimal places", "round it");
    }
    return new Numeral(value, scale, mark, doubtful, "");
  }

  private static Malformed notANumber() {
    return new Malformed("is not a number", "write a number such as 12 or 12.5");
  }

  private static boolean allDigits(String text) {
    return text.chars().allMatch(c -> isDigit((char) c));
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  /** Loaded only when a code is met. */
  private static final class CurrencyCodes {
    static final Set<String> ALL =
        Set.copyOf(
            Currency.getAvailableCurrencies().stream().map(Currency::getCurrencyCode).toList());
  }
}
