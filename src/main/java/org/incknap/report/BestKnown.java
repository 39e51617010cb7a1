package org.incknap.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.incknap.bench.store.BoundCheck;
import org.incknap.bench.store.Metric;
import org.incknap.bench.store.Row;
import org.incknap.bench.store.Status;
import org.incknap.report.stats.ForkedTimes;
import org.incknap.report.stats.Mean;

/** The best value and the least bound that any cell of a run found for each instance. */
final class BestKnown {
  static final String GAP_NOTE =
      "A gap is (bound - value) / bound: to the best bound, it uses the least bound that any solver"
          + " in this run proved for the instance; certified, the solver's own.";

  static final String LOSS_NOTE =
      "The loss is (best - value) / best, with the best value of any solver in this run.";
  private static final MathContext DIGITS = new MathContext(12);

  private final Map<String, BigDecimal> values = new HashMap<>();
  private final Map<String, BigDecimal> bounds = new HashMap<>();

  private final BoundCheck check;

  BestKnown(List<Row> rows) {
    check = new BoundCheck(rows);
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
    return Rows.isAnswered(row) ? gap(row, row.exact(Metric.VALUE)) : Double.NaN;
  }

  /** That of another value on the row's instance. */
  double gap(Row row, BigDecimal value) {
    BigDecimal bound = bounds.get(row.cell().instance());
    return bound != null ? shortfall(value, bound) : Double.NaN;
  }

  /** How far the value is below the best value, in percent. */
  double loss(Row row) {
    return Rows.isAnswered(row) ? loss(row, row.exact(Metric.VALUE)) : Double.NaN;
  }

  /** That of another value on the row's instance. */
  double loss(Row row, BigDecimal value) {
    BigDecimal best = values.get(row.cell().instance());
    return best != null ? shortfall(value, best) : Double.NaN;
  }

  boolean knowsPlan(Row row) {
    return values.containsKey(row.cell().instance());
  }

  boolean knowsOptimum(Row row) {
    BigDecimal best = values.get(row.cell().instance());
    return best != null && gap(row, best) == 0;
  }

  /** The gap to the least bound that the solver proved or claims, in percent. */
  double ownGap(Row row) {
    return Rows.isAnswered(row) && check.upholdsClaim(row)
        ? StrictMath.min(
            Rows.certifiedGap(row),
            shortfall(row.exact(Metric.VALUE), row.exact(Metric.CLAIMED_BOUND)))
        : Rows.certifiedGap(row);
  }

  /** Whether the solver proved its plan optimal, or closed the gap within its own tolerance. */
  boolean isSettled(Row row) {
    return row.status() == Status.OPTIMAL || isClosed(row);
  }

  /** The time until it was settled, in each fork; the whole time in one that did not get there. */
  double[] proofSeconds(Row row) {
    double[] seconds = Rows.forkSeconds(row);
    for (int k = 0; k < seconds.length && isClosed(row); k++) {
      double closed = row.forks().get(k).number(Metric.CLOSED_SECONDS);
      seconds[k] = closed > 0 ? closed : seconds[k];
    }
    return seconds;
  }

  double meanProofSeconds(Row row) {
    return Mean.of(proofSeconds(row)).value();
  }

  ForkedTimes proofTimes(List<Row> rows) {
    return new ForkedTimes(rows.stream().map(this::proofSeconds).toList());
  }

  private boolean isClosed(Row row) {
    return row.has(Metric.CLOSED_SECONDS) && check.upholdsClaim(row);
  }

  /**
   * In percent of the greater magnitude, as values can be negative. The subtraction is exact:
   * values near 2^63 can differ by less than a double sees.
   */
  static double shortfall(BigDecimal value, BigDecimal target) {
    BigDecimal scale = target.abs().max(value.abs());
    return scale.signum() == 0
        ? 0
        : target.subtract(value).movePointRight(2).divide(scale, DIGITS).doubleValue();
  }
}
