package org.incknap.bench.jmh;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.incknap.bench.store.Credits;
import org.incknap.bench.store.Metric;
import org.incknap.bench.store.Row;
import org.incknap.bench.store.Status;
import org.incknap.bench.store.StoredPlan;
import org.incknap.bench.store.TracePoint;
import org.incknap.bench.suite.CellJob;
import org.incknap.bench.suite.KnownRecord;
import org.incknap.bench.suite.Variant;
import org.incknap.model.Evaluation;
import org.incknap.model.Instance;
import org.incknap.model.Plan;
import org.incknap.model.Solution;
import org.incknap.util.CsvWriter;

/** Checks a solution, however it was obtained, and says what is stored of it. */
final class Solutions {
  private Solutions() {}

  static Outcome outcome(
      CellJob job, Instance instance, Solution solution, List<TracePoint> trace, Credits credits) {
    verify(instance, solution);
    Map<Metric, BigDecimal> metrics = new EnumMap<>(Metric.class);
    BigDecimal value = instance.units().value(solution.value());
    metrics.put(Metric.VALUE, value);
    boolean bounded = job.variant().launch() != Variant.Launch.MISAPPLIED;
    if (bounded) {
      metrics.put(Metric.BOUND, instance.units().value(solution.bound()));
      metrics.put(Metric.GAP, new BigDecimal(solution.gap(), new MathContext(6)));
      trace.stream()
          .filter(point -> point.value().compareTo(value) == 0)
          .findFirst()
          .ifPresent(best -> metrics.put(Metric.BEST_SECONDS, Row.rounded(best.seconds())));
    }
    // With resources there may be no plan to start from.
    if (job.variant().isForeign()
        && Evaluation.violations(instance, Plan.minimal(instance)).isEmpty()) {
      long start = Evaluation.of(instance, Plan.minimal(instance)).value();
      metrics.put(Metric.START_VALUE, instance.units().value(start));
    }
    Solution.Effort effort = solution.effort();
    metrics.put(Metric.WORK, BigDecimal.valueOf(effort.work()));
    metrics.put(Metric.ORACLE_CALLS, BigDecimal.valueOf(effort.oracleCalls()));
    metrics.put(Metric.ITEMS_PASSED, BigDecimal.valueOf(effort.itemsPassed()));
    metrics.put(Metric.ITEMS_KEPT, BigDecimal.valueOf(effort.itemsKept()));
    KnownRecord record = job.record();
    boolean beatsRecord = record != null && value.compareTo(record.value()) > 0;
    return new Outcome(
        solution.isOptimal() ? Status.OPTIMAL : Status.FEASIBLE,
        metrics,
        String.join(" ", solution.notes()),
        "",
        new Outcome.Answer(
            solution.stopReason().label(),
            bounded ? trace : List.of(),
            credits,
            new StoredPlan(solution.plan()),
            beatsRecord ? csv(instance, solution.plan()) : ""));
  }

  /** Checks the plan, and its last set by the value oracle, which shares no state with a solver. */
  static void verify(Instance instance, Solution solution) {
    Evaluation evaluation = Evaluation.of(instance, solution.plan());
    // An item with a stated earning does not count towards the profit held.
    boolean held =
        instance.conditions().hasEarnings()
            || evaluation.profit(instance.periods() - 1)
                == instance.function().value(solution.plan().items());
    if (evaluation.value() != solution.value() || !held) {
      throw new IllegalStateException(
          "the plan failed verification: it is not worth the " + solution.value() + " claimed");
    }
  }

  /** As {@code evaluate} reads it. */
  private static String csv(Instance instance, Plan plan) {
    CsvWriter csv = new CsvWriter().row(List.of("id", "period"));
    for (int item : plan.items()) {
      csv.row(List.of(instance.id(item), instance.label(plan.period(item))));
    }
    return csv.toString();
  }
}
