package org.incknap.bench.suite;

import java.io.Serializable;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * The best that was known of an instance before the run, in its own units.
 *
 * @param name fit for a file name
 */
public record KnownRecord(String name, BigDecimal value, @Nullable BigDecimal bound)
    implements Serializable {
  public KnownRecord {
    name = name.replaceAll("[^\\w.-]", "_");
  }
}
