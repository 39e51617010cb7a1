package org.incknap.report;

import java.util.List;
import java.util.function.Predicate;
import org.incknap.bench.store.Metric;
import org.incknap.bench.store.Row;
import org.incknap.bench.store.TracePoint;

/** One run's plans against time. A run that failed has none, and one that ended keeps its last. */
record RunHistory(Row run, BestKnown known) {
  /**
   * The integral of the primal gap, which is the loss as a fraction, but 1 without a plan and at
   * most 1 (Berthold's primal integral).
   */
  double primalIntegral(double horizon) {
    double integral = 0;
    double since = 0;
    double gap = 1;
    for (TracePoint plan : plans()) {
      double until = StrictMath.min(horizon, plan.seconds());
      integral += gap * (until - since);
      since = until;
      gap = StrictMath.min(1, known.loss(run, plan.value()) / 100);
    }
    return integral + gap * (horizon - since);
  }

  /** When the run found the plan that it ended with. */
  double secondsToBest() {
    return run.has(Metric.BEST_SECONDS)
        ? run.number(Metric.BEST_SECONDS)
        : firstSeconds(plan -> plan.value().compareTo(run.exact(Metric.VALUE)) >= 0);
  }

  /** When its loss was first at most {@code target} percent; infinite if never. */
  double secondsTo(double target) {
    return firstSeconds(plan -> known.loss(run, plan.value()) <= target);
  }

  /**
   * The gap to the best bound; NaN until the solver has reported a plan. A MIP solver's first point
   * may be the plan that we handed it, which says nothing of what it has found since.
   */
  double gapAt(double seconds) {
    List<TracePoint> trace = run.trace();
    for (int k = trace.size() - 1; k >= 0; k--) {
      boolean own = (k > 0 || !run.isMip()) && Rows.isReported(run, trace.get(k).value());
      if (trace.get(k).seconds() <= seconds && (own || k == trace.size() - 1)) {
        return known.gap(run, trace.get(k).value());
      }
    }
    return Double.NaN;
  }

  private double firstSeconds(Predicate<TracePoint> test) {
    return plans().stream()
        .filter(test)
        .mapToDouble(TracePoint::seconds)
        .findFirst()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private List<TracePoint> plans() {
    return Rows.isAnswered(run)
        ? run.trace().stream()
            .filter(
                point ->
                    Rows.isReported(run, point.value())
                        || point.value().compareTo(run.exact(Metric.VALUE)) == 0)
            .toList()
        : List.of();
  }
}
