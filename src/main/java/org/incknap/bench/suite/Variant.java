package org.incknap.bench.suite;

import java.io.Serializable;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Map;
import org.incknap.model.Limits;
import org.incknap.solve.Options;

/**
 * A solver with its settings.
 *
 * @param label its name in rows and tables
 * @param solver the solver's name
 * @param parameters the solver's own parameters
 * @param limits those limits that were set, by their keys in a suite
 * @param misapplied whether to run Algorithm 1 without checking that Theorem 1 applies
 */
public record Variant(
    String label,
    String solver,
    Map<String, String> parameters,
    Map<String, BigDecimal> limits,
    boolean misapplied)
    implements Serializable {
  /** The key of the time limit, in seconds. */
  public static final String TIME = "time-limit";

  /** The key of the work limit. */
  public static final String WORK = "work-limit";

  /** The key of the accepted gap. */
  public static final String EPSILON = "epsilon";

  static final String MEMORY = "memory-limit-mb";

  /** Stands in for the solver in cells that have none. */
  static final Variant NONE = new Variant("", "", Map.of(), Map.of(), false);

  /** The options that run it. */
  public Options options() {
    Options options = Options.DEFAULT.withSolver(solver).withLimits(toLimits());
    for (Map.Entry<String, String> parameter : parameters.entrySet()) {
      options = options.withParameter(parameter.getKey(), parameter.getValue());
    }
    return options;
  }

  /** The time limit in force, in seconds; infinite if only work is limited. */
  public double seconds() {
    return limits.containsKey(WORK) && !limits.containsKey(TIME)
        ? Double.POSITIVE_INFINITY
        : toLimits().time().toNanos() / 1e9;
  }

  private Limits toLimits() {
    Limits result = Limits.DEFAULT;
    for (Map.Entry<String, BigDecimal> limit : limits.entrySet()) {
      double value = limit.getValue().doubleValue();
      result =
          switch (limit.getKey()) {
            case TIME -> result.withTime(Duration.ofNanos(Math.round(value * 1e9)));
            case WORK -> result.withWork(limit.getValue().longValue());
            case EPSILON -> result.withEpsilon(value);
            default -> result.withMemoryBytes((long) (value * (1 << 20)));
          };
    }
    return result;
  }
}
