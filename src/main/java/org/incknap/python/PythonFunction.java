package org.incknap.python;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.function.Function;
import org.incknap.oracle.OracleException;
import org.incknap.oracle.SetFunction;

/** A set function in Python, whose values are not yet whole numbers. */
final class PythonFunction {
  /** The share of a float value that is put down to the function's arithmetic. */
  static final double NOISE = 1e-13;

  /** Among floats of more units than this, noise cannot be told from a further decimal place. */
  private static final double MOST_FLOAT_UNITS = 1e11;

  private static final double MOST_WHOLE_FLOAT = 0x1p53;

  private final Function<int[], String> callback;
  private Datum[] singles = {};
  private boolean noiseMayExplain;

  /** The function has a value that the way of taking its values does not allow for. */
  static final class Unforeseen extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Unforeseen(String message) {
      super(message);
    }
  }

  /** {@code callback} gives an encoded {@link Datum}. */
  PythonFunction(Function<int[], String> callback) {
    this.callback = callback;
  }

  /** Asks for the value of each item alone, which is not asked again. */
  Datum[] askSingles(int size) {
    Datum[] values = new Datum[size];
    for (int item = 0; item < size; item++) {
      values[item] = ask(new int[] {item});
    }
    singles = values;
    return values;
  }

  Datum ask(int[] items) {
    if (items.length == 1 && items[0] < singles.length) {
      return singles[items[0]];
    }
    Datum value = new Datum(callback.apply(items));
    noiseMayExplain = value.isNumber() && (noiseMayExplain || isNoisy(value));
    if (!value.isNumber()) {
      String shown = value.toString().isEmpty() ? "None or NaN" : "'" + value + "'";
      throw new OracleException(
          "the function gave %s for a set of %d items, but must give a finite number"
              .formatted(shown, items.length));
    }
    return value;
  }

  /** Whether a fault may be due to floats: some value had a fraction, and the last was a number. */
  boolean noiseMayExplain() {
    return noiseMayExplain;
  }

  private static boolean isNoisy(Datum value) {
    return value.isFloat
        && (value.given().scale() > 0 || value.given().abs().doubleValue() > MOST_WHOLE_FLOAT);
  }

  /** The function, as long as its values have so many decimal places, apart from noise. */
  SetFunction exactlyTo(int places) {
    return items -> {
      Datum value = ask(items);
      BigDecimal units = value.given().movePointRight(places);
      long whole = nearest(units);
      double off = units.subtract(BigDecimal.valueOf(whole)).abs().doubleValue();
      double size = Math.max(1, Math.abs((double) whole));
      if (isNoisy(value) ? size > MOST_FLOAT_UNITS || off > NOISE * size : off > 0) {
        throw new Unforeseen("the value " + value + " has further decimal places");
      }
      return whole;
    };
  }

  static long nearest(BigDecimal units) {
    try {
      return units.setScale(0, RoundingMode.HALF_EVEN).longValueExact();
    } catch (ArithmeticException e) {
      throw new OracleException(
          "the function is not submodular: a set is worth far more than its items alone");
    }
  }
}
