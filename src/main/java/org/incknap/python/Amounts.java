package org.incknap.python;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.incknap.io.context.InputLimits;

/** Numbers that will be whole multiples of one power of ten. Only the floats may be rounded. */
final class Amounts {
  /** Rather than keep fewer digits of the largest number, the readers refuse the overflow. */
  private static final int FEWEST_DIGITS = 4;

  final List<Datum> values;

  /** The sum of their sizes. */
  final BigDecimal total;

  /** The decimal places that they have, without noise. */
  final int places;

  /** The decimal places that must be kept. */
  final int fewestPlaces;

  private final int wholeDigits;

  Amounts(List<Datum> values) {
    this.values = values;
    BigDecimal sum = BigDecimal.ZERO;
    BigDecimal largest = BigDecimal.ZERO;
    int finest = 0;
    int finestExact = 0;
    for (Datum value : values) {
      BigDecimal size = value.reliable().abs();
      sum = sum.add(size);
      largest = largest.max(size);
      finest = Math.max(finest, size.scale());
      finestExact = value.isFloat ? finestExact : Math.max(finestExact, size.scale());
    }
    total = sum;
    wholeDigits = wholeDigits(largest);
    fewestPlaces = Math.max(finestExact, Math.min(finest, FEWEST_DIGITS - wholeDigits));
    places = Math.max(fewestPlaces, Math.min(finest, InputLimits.EXPONENT));
  }

  /** The decimal places to which such a total fits 64 bits, with a digit to spare. */
  static int placesThatFit(BigDecimal total) {
    return 18 - wholeDigits(total);
  }

  /** The k with 10^(k-1) <= number < 10^k. */
  private static int wholeDigits(BigDecimal number) {
    return number.signum() == 0 ? 0 : number.precision() - number.scale();
  }

  /** The significant digits of the largest number, at so many decimal places. */
  int digitsAt(int kept) {
    return wholeDigits + kept;
  }

  /** Rounds the floats, and gives the sum of the changes' sizes. */
  BigDecimal round(int kept, RoundingMode mode) {
    BigDecimal change = BigDecimal.ZERO;
    for (Datum value : values) {
      BigDecimal number = value.reliable();
      // A negative number stays so, as the readers may have to refuse it.
      RoundingMode own = number.signum() < 0 ? RoundingMode.UP : mode;
      value.take(value.isFloat && number.scale() > kept ? number.setScale(kept, own) : number);
      change = change.add(value.taken().subtract(value.given()).abs());
    }
    return change;
  }
}
