package org.incknap.io.number;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.incknap.io.context.BadInput;
import org.incknap.io.context.FaultKind;
import org.incknap.io.context.InputLimits;
import org.incknap.io.context.ReadSettings;
import org.incknap.io.context.SourceLocation;
import org.incknap.util.Text;
import org.jspecify.annotations.Nullable;

/**
 * A number as people write it, worth {@code digits} times ten to the {@code exponent}.
 *
 * @param mark the decimal mark that the text implies, or {@link #NO_MARK}
 * @param doubtful whether the mark might separate thousands instead, as in 1,234
 * @param currency the currency sign or code, if any
 */
public record Numeral(long digits, int exponent, char mark, boolean doubtful, String currency) {
  static final char NO_MARK = 0;

  /** Text that is no usable number. */
  public static final class Malformed extends Exception {
    private static final long serialVersionUID = 1L;

    private final FaultKind kind;
    private final String remedy;

    Malformed(FaultKind kind, String fault, String remedy) {
      super(fault, null, false, false);
      this.kind = kind;
      this.remedy = remedy;
    }

    public BadInput at(SourceLocation place, String text) {
      return place.fault(kind, Text.quoted(text) + " " + getMessage(), remedy);
    }
  }

  public static Numeral parse(String text) throws Malformed {
    return parse(text, ReadSettings.EXACT);
  }

  /** A number with too many digits loses those that cannot matter under the {@code rounding}. */
  static Numeral parse(String text, int rounding) throws Malformed {
    if (text.length() > InputLimits.NUMBER_CHARACTERS) {
      throw new Malformed(
          FaultKind.NOT_A_NUMBER,
          "is longer than the limit of " + InputLimits.NUMBER_CHARACTERS + " characters",
          "write a shorter number");
    }
    Numeral plain = plain(text);
    return plain != null ? plain : WrittenNumbers.parse(text, rounding);
  }

  /** A number that needs no reading, such as a typed cell; see {@link #parse(String, int)}. */
  static Numeral of(BigDecimal number, int rounding) throws Malformed {
    BigDecimal value = number.stripTrailingZeros();
    if (!fits(value) && rounding != ReadSettings.EXACT && value.scale() > rounding) {
      value = value.setScale(rounding + 1, RoundingMode.DOWN).stripTrailingZeros();
    }
    if (value.scale() < -InputLimits.NUMBER_CHARACTERS) {
      throw exponentBeyondLimit();
    } else if (!fits(value)) {
      String fault =
          value.scale() > InputLimits.EXPONENT
              ? "has more than the limit of " + InputLimits.EXPONENT + " decimal places"
              : "has too many digits and overflows 64 bits";
      throw value.scale() > 0
          ? new Malformed(
              FaultKind.TOO_PRECISE, fault, "round it, or all numbers with --round PLACES")
          : new Malformed(FaultKind.TOO_LARGE, fault, "use larger units, such as thousands");
    }
    return new Numeral(value.unscaledValue().longValue(), -value.scale(), NO_MARK, false, "");
  }

  private static boolean fits(BigDecimal value) {
    return value.scale() <= InputLimits.EXPONENT
        && value.unscaledValue().abs().bitLength() < Long.SIZE;
  }

  static Malformed exponentBeyondLimit() {
    return new Malformed(
        FaultKind.TOO_LARGE,
        "has an exponent beyond the limit of " + InputLimits.EXPONENT,
        "use other units");
  }

  /** Most numbers are a few digits, with perhaps a minus before and a point between them. */
  private static @Nullable Numeral plain(String text) {
    int start = text.startsWith("-") ? 1 : 0;
    int end = text.length();
    int point = text.indexOf('.');
    if (end == start || end - start > 18 || point == start || point == end - 1) {
      return null;
    }
    long digits = 0;
    for (int i = start; i < end; i++) {
      if (isDigit(text.charAt(i))) {
        digits = 10 * digits + (text.charAt(i) - '0');
      } else if (i != point) {
        return null;
      }
    }
    int places = point < 0 ? 0 : end - point - 1;
    boolean doubtful = isDoubtful(point - start, places, text.charAt(start));
    for (; places > 0 && digits % 10 == 0; places--) {
      digits /= 10;
    }
    return new Numeral(
        start == 0 ? digits : -digits, -places, point < 0 ? NO_MARK : '.', doubtful, "");
  }

  /** Whether a lone mark with so many digits around it could separate thousands. */
  static boolean isDoubtful(int before, int after, char firstDigit) {
    return after == 3 && before > 0 && before <= 3 && firstDigit != '0';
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

  /** Whether the text is a number, be it one beyond the limits. */
  public static boolean isNumber(String text) {
    // Seen without the patterns: no digit, or more letters than a currency and an exponent have.
    int digits = 0;
    int letters = 0;
    for (int i = 0; i < text.length(); i++) {
      digits += Character.isDigit(text.charAt(i)) ? 1 : 0;
      letters += Character.isLetter(text.charAt(i)) ? 1 : 0;
    }
    boolean code =
        letters == 1 && Character.isLetter(text.charAt(0)) && digits == text.length() - 1;
    if (digits == 0 || letters > 5 || (code && text.charAt(0) < 0x80)) {
      return false;
    }
    try {
      return parse(text) != null;
    } catch (Malformed e) {
      return e.kind != FaultKind.NOT_A_NUMBER;
    }
  }

  /** Whether the text is a lone dash, which accountants write for zero. */
  public static boolean isDash(String text) {
    return text.length() == 1 && isDash(text.charAt(0));
  }

  static boolean isDash(char c) {
    return c == '-' || c == '\u2212' || (c >= '\u2010' && c <= '\u2015');
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  public BigDecimal value() {
    return BigDecimal.valueOf(digits, -exponent);
  }
}
