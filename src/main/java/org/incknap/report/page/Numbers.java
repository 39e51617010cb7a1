package org.incknap.report.page;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as text, through BigDecimal, which neither the locale nor the JDK changes. */
public final class Numbers {
  private static final MathContext SHOWN = new MathContext(3, RoundingMode.HALF_EVEN);
  private static final MathContext STORED = new MathContext(9, RoundingMode.HALF_EVEN);
  private static final double SMALLEST_PLAIN = 1e-4;

  private Numbers() {}

  /** Three significant digits, or all those before the point. */
  public static String shown(double number) {
    if (number == 0) {
      return "0";
    }
    BigDecimal rounded = new BigDecimal(number).round(SHOWN);
    if (StrictMath.abs(number) < SMALLEST_PLAIN) {
      int exponent = rounded.precision() - rounded.scale() - 1;
      return rounded.movePointLeft(exponent).setScale(2).toPlainString() + "e" + exponent;
    }
    if (rounded.scale() < 0) {
      return grouped(new BigDecimal(number).setScale(0, RoundingMode.HALF_EVEN));
    }
    return rounded.setScale(rounded.scale() + 3 - rounded.precision()).toPlainString();
  }

  /** Nine significant digits without trailing zeros. */
  public static String stored(double number) {
    return new BigDecimal(number).round(STORED).stripTrailingZeros().toPlainString();
  }

  /** Two decimal places. */
  public static String fixed(double number) {
    return fixed(number, 2);
  }

  static String fixed(double number, int places) {
    return new BigDecimal(number).setScale(places, RoundingMode.HALF_EVEN).toPlainString();
  }

  /** Every digit, with commas between thousands. */
  public static String grouped(BigDecimal number) {
    StringBuilder text = new StringBuilder(number.toPlainString());
    int end = number.scale() > 0 ? text.indexOf(".") : text.length();
    for (int at = end - 3; at > (number.signum() < 0 ? 1 : 0); at -= 3) {
      text.insert(at, ',');
    }
    return text.toString();
  }

  public static String grouped(long number) {
    return grouped(BigDecimal.valueOf(number));
  }

  /** A count with its noun, such as "1 cell" or "2,000 cells". */
  public static String counted(long count, String noun) {
    return grouped(count) + " " + noun + (count == 1 ? "" : "s");
  }
}
