package org.incknap.generate;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * Everything that determines a generated instance.
 *
 * @param family the name of a {@link Family}
 * @param n the number of items, up to 50 million
 * @param periods the number of periods, from 1 to 1 million
 * @param seed any number
 * @param parameters values by name, kept in the order of their names; the rest take their defaults
 */
public record Recipe(String family, int n, int periods, long seed, Map<String, String> parameters) {
  private static final int MOST_ITEMS = 50_000_000;
  private static final int MOST_PERIODS = 1_000_000;

  /** Refuses sizes out of range. */
  public Recipe {
    if (n < 0 || n > MOST_ITEMS) {
      throw new IllegalArgumentException("n must be from 0 to " + MOST_ITEMS + ", not " + n);
    }
    if (periods < 1 || periods > MOST_PERIODS) {
      throw new IllegalArgumentException(
          "periods must be from 1 to " + MOST_PERIODS + ", not " + periods);
    }
    parameters = Collections.unmodifiableMap(new TreeMap<>(parameters));
  }

  /** A recipe with the family's defaults. */
  public static Recipe of(String family, int n, int periods, long seed) {
    return new Recipe(family, n, periods, seed, Map.of());
  }

  /** This recipe with one parameter set. */
  public Recipe with(String name, String value) {
    Map<String, String> changed = new TreeMap<>(parameters);
    changed.put(name, value);
    return new Recipe(family, n, periods, seed, changed);
  }

  /** The value of a parameter that is set. */
  public String text(String name) {
    String value = parameters.get(name);
    if (value == null) {
      throw new IllegalArgumentException(
          "parameter " + name + " is not set; Families.generate fills in the defaults");
    }
    return value;
  }

  /** The value of a whole-number parameter. */
  public long integer(String name) {
    return decimal(name).longValueExact();
  }

  /** The value of a decimal parameter. */
  public BigDecimal decimal(String name) {
    return new BigDecimal(text(name));
  }

  /**
   * A fresh stream that depends only on the seed and the purpose. With one stream per purpose,
   * changing how one part is drawn leaves the other parts as they were.
   */
  public StableRandom random(String purpose) {
    return new StableRandom(seed, purpose);
  }
}
