package org.incknap.python;

import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/**
 * A value from Python. It arrives as text behind one letter: n for an exact number, f for a float
 * by its shortest digits, and t for anything else. A missing value is empty text.
 */
final class Datum {
  /** The digits that survive in any double. Further ones are the noise of arithmetic. */
  static final int RELIABLE_DIGITS = 15;

  private static final String SEPARATOR = "\0";

  final boolean isFloat;
  private final @Nullable BigDecimal given;
  private final String text;
  private @Nullable BigDecimal taken;

  Datum(String encoded) {
    isFloat = encoded.charAt(0) == 'f';
    boolean isText = encoded.charAt(0) == 't';
    given = isText ? null : new BigDecimal(encoded.substring(1)).stripTrailingZeros();
    text = isText ? encoded.substring(1).strip() : "";
  }

  /** A whole column comes as one string, as each crossing between the languages is dear. */
  static Datum[] all(String encoded) {
    String[] parts = encoded.isEmpty() ? new String[0] : encoded.split(SEPARATOR, -1);
    Datum[] values = new Datum[parts.length];
    for (int k = 0; k < parts.length; k++) {
      values[k] = new Datum(parts[k]);
    }
    return values;
  }

  boolean isNumber() {
    return given != null;
  }

  BigDecimal given() {
    if (given == null) {
      throw new IllegalStateException(text + " is no number");
    }
    return given;
  }

  /** The number without noise, so that 0.1 + 0.2 is 0.3. */
  BigDecimal reliable() {
    return toDigits(RELIABLE_DIGITS);
  }

  /** A float with a fraction, rounded to so many significant digits but at most to a whole. */
  BigDecimal toDigits(int digits) {
    BigDecimal number = given();
    int kept = Math.max(digits, number.precision() - number.scale());
    return isFloat && number.precision() > kept
        ? number.round(new MathContext(kept)).stripTrailingZeros()
        : number;
  }

  /** What the readers see. */
  BigDecimal taken() {
    return taken != null ? taken : reliable();
  }

  void take(BigDecimal number) {
    taken = number.stripTrailingZeros();
  }

  boolean isChanged() {
    return taken().compareTo(given()) != 0;
  }

  @Override
  public String toString() {
    return isNumber() ? taken().toPlainString() : text;
  }
}
