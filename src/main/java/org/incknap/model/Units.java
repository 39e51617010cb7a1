package org.incknap.model;

import java.math.BigDecimal;

/**
 * How many decimal places were scaled away to make the user's numbers whole. A profit of 12.5 is
 * stored as 125 with {@code profitPlaces} 1.
 */
public record Units(int profitPlaces, int weightPlaces, int deltaPlaces) {
  /** Nothing is scaled. */
  public static final Units WHOLE = new Units(0, 0, 0);

  /** A stored profit in the user's units. */
  public BigDecimal profit(long stored) {
    return plain(stored, profitPlaces);
  }

  /** A stored weight or capacity in the user's units. */
  public BigDecimal weight(long stored) {
    return plain(stored, weightPlaces);
  }

  /** A stored delta in the user's units. */
  public BigDecimal delta(long stored) {
    return plain(stored, deltaPlaces);
  }

  /** A plan's value or a bound in the user's units. */
  public BigDecimal value(long stored) {
    return plain(stored, profitPlaces + deltaPlaces);
  }

  private static BigDecimal plain(long stored, int places) {
    BigDecimal number = BigDecimal.valueOf(stored, places).stripTrailingZeros();
    return number.scale() < 0 ? number.setScale(0) : number;
  }
}
