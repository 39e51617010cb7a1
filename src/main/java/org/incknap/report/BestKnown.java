package org.incknap.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.incknap.bench.store.Metric;
import org.incknap.bench.store.Row;

/** The best value and the least bound that any cell of a run found for each instance. */
final class BestKnown {
  static final String GAP_NOTE =
      "A gap is (bound - value) / bound: to the best bound, it uses the least bound that any solver"
          + " in this run proved for the instance; certified, the solver's own.";

  private static final MathContext DIGITS = new MathContext(12);

  private final Map<String, BigDecimal> values = new HashMap<>();
  private final Map<String, BigDecimal> bounds = new HashMap<>();

  BestKnown(List<Row> rows) {
    for (Row row : rows) {
      if (row.has(Metric.VALUE)) {
        values.merge(row.cell().instance(), row.exact(Metric.VALUE), BigDecimal::max);
      }
      if (row.has(Metric.BOUND)) {
        bounds.merge(row.cell().instance(), row.exact(Metric.BOUND), BigDecimal::min);
      }
    }
  }

  /** The gap to the best bound, in percent. */
  double gap(Row row) {
    return row.has(Metric.VALUE) ? gap(row, row.exact(Metric.VALUE)) : Double.NaN;
  }

  /** That of another value on the row's instance. */
  double gap(Row row, BigDecimal value) {
    BigDecimal bound = bounds.get(row.cell().instance());
    return bound != null ? shortfall(value, bound) : Double.NaN;
  }

  /** How far the value is below the best value, in percent. */
  double loss(Row row) {
    BigDecimal best = values.get(row.cell().instance());
    return best != null && row.has(Metric.VALUE)
        ? shortfall(row.exact(Metric.VALUE), best)
        : Double.NaN;
  }

  /**
   * In percent. The subtraction is exact: values near 2^63 can differ by less than a double sees.
   */
  static double shortfall(BigDecimal value, BigDecimal target) {
    return target.signum() == 0
        ? 0
        : target.subtract(value).movePointRight(2).divide(target, DIGITS).doubleValue();
  }
}
