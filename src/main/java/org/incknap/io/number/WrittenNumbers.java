package org.incknap.io.number;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.incknap.io.context.FaultKind;
import org.incknap.io.context.InputLimits;
import org.incknap.io.text.Blanks;

/** Reads numbers with thousands separators, decimal commas, exponents, currencies and per cent. */
final class WrittenNumbers {
  private static final Pattern GROUPED =
      Pattern.compile("[1-9]\\d{0,2}(([., ])\\d{3})(\\2\\d{3})*|[1-9]\\d?(,\\d\\d)+,\\d{3}");
  private static final Pattern EXPONENT = Pattern.compile("[+-]?\\d+");
  private static final Pattern DECORATION = Pattern.compile("[-+() ]");
  private static final Pattern POSITIVE = Pattern.compile("\\+*\\)?");
  private static final Pattern NEGATIVE = Pattern.compile("-|\\(-?\\)");
  private static final Pattern NOT_DIGITS = Pattern.compile("\\D");
  private static final Pattern BARE_MARK = Pattern.compile("^[.,]-*");

  /** Far enough for any double, so that --round can take 1e-300 for 0. */
  private static final int WIDEST_EXPONENT = 400;

  private WrittenNumbers() {}

  static Numeral parse(String written, int rounding) throws Numeral.Malformed {
    String text = normalised(written);
    int start = 0;
    int end = text.length();
    while (start < end && !Numeral.isDigit(text.charAt(start))) {
      start++;
    }
    if (start == end) {
      return accountingZero(text);
    }
    while (!Numeral.isDigit(text.charAt(end - 1))) {
      end--;
    }
    if (start > 0
        && ".,".indexOf(text.charAt(start - 1)) >= 0
        && (start == 1 || !Character.isLetter(text.charAt(start - 2)))) {
      start--;
    }
    Numeral bare = bare(text.substring(start, end), rounding);
    if (end - start == text.length()) {
      return bare;
    }
    // 12., 12,- and 12.500,- are whole amounts.
    String after = text.substring(end);
    boolean whole = bare.mark() == Numeral.NO_MARK || bare.doubtful();
    char other = bare.mark() == '.' ? ',' : '.';
    if (bare.doubtful() && after.indexOf(other) == 0) {
      bare = new Numeral(bare.digits(), bare.exponent() + 3, other, false, "");
    }
    return between(
        bare, text.substring(0, start) + (whole ? BARE_MARK.matcher(after).replaceAll("") : after));
  }

  /** With ASCII for wide characters and dashes, and one space for all that separate thousands. */
  private static String normalised(String text) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      char c = characters[i];
      if (Character.isDigit(c)) {
        characters[i] = (char) ('0' + Character.digit(c, 10));
      } else if (c >= '\uFF01' && c <= '\uFF5E') {
        characters[i] = (char) (c - '\uFF01' + '!');
      } else if (Blanks.isBlank(c) || c == '\'' || c == '\u2019') {
        characters[i] = ' ';
      } else if (Numeral.isDash(c)) {
        characters[i] = '-';
      }
    }
    return new String(characters);
  }

  private static Numeral accountingZero(String text) throws Numeral.Malformed {
    String currency = DECORATION.matcher(text).replaceAll("");
    if (!text.contains("-") || !Currencies.isCurrency(currency)) {
      throw notANumber();
    }
    return new Numeral(0, 0, Numeral.NO_MARK, false, currency);
  }

  private static Numeral between(Numeral bare, String surroundings) throws Numeral.Malformed {
    String unit = DECORATION.matcher(surroundings).replaceAll("");
    boolean percent = unit.equals("%");
    StringBuilder signs = new StringBuilder();
    surroundings.chars().filter(c -> "-+()".indexOf(c) >= 0).forEach(signs::appendCodePoint);
    boolean negative = NEGATIVE.matcher(signs).matches();
    if ((!percent && !unit.isEmpty() && !Currencies.isCurrency(unit))
        || !(negative || bare.digits() == 0 || POSITIVE.matcher(signs).matches())) {
      throw notANumber();
    }
    return new Numeral(
        negative ? -bare.digits() : bare.digits(),
        bare.exponent() - (percent ? 2 : 0),
        bare.mark(),
        bare.doubtful(),
        percent ? "" : unit);
  }

  private static Numeral bare(String text, int rounding) throws Numeral.Malformed {
    int e = Math.max(text.indexOf('e'), text.indexOf('E'));
    String mantissa = e < 0 ? text : text.substring(0, e);
    int last = Math.max(mantissa.lastIndexOf('.'), mantissa.lastIndexOf(','));
    char mark = last < 0 ? Numeral.NO_MARK : mantissa.charAt(last);
    boolean repeated = last >= 0 && mantissa.indexOf(mark) < last;
    String whole = last < 0 || repeated ? mantissa : mantissa.substring(0, last);
    String fraction = last < 0 || repeated ? "" : mantissa.substring(last + 1);
    boolean grouped = !allDigits(whole);
    if (!allDigits(fraction) || (grouped && !GROUPED.matcher(whole).matches())) {
      throw notANumber();
    }
    boolean doubtful =
        e < 0 && !grouped && Numeral.isDoubtful(last, fraction.length(), text.charAt(0));
    String digits = (grouped ? NOT_DIGITS.matcher(whole).replaceAll("") : whole) + fraction;
    int exponent = (e < 0 ? 0 : exponent(text.substring(e + 1))) - fraction.length();
    Numeral exact = Numeral.of(new BigDecimal(digits).scaleByPowerOfTen(exponent), rounding);
    char other = mark == '.' ? ',' : '.';
    return new Numeral(exact.digits(), exact.exponent(), repeated ? other : mark, doubtful, "");
  }

  private static int exponent(String text) throws Numeral.Malformed {
    if (!EXPONENT.matcher(text).matches()) {
      throw notANumber();
    }
    double exponent = Double.parseDouble(text);
    if (exponent > InputLimits.EXPONENT || exponent < -WIDEST_EXPONENT) {
      throw Numeral.exponentBeyondLimit();
    }
    return (int) exponent;
  }

  private static Numeral.Malformed notANumber() {
    return new Numeral.Malformed(
        FaultKind.NOT_A_NUMBER, "is not a number", "write a number such as 12 or 12.5");
  }

  private static boolean allDigits(String text) {
    return text.chars().allMatch(c -> Numeral.isDigit((char) c));
  }
}
