package org.incknap.bench.jmh;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Objects;
import org.incknap.bench.store.Cell;
import org.incknap.bench.store.Kind;
import org.incknap.bench.store.Metric;
import org.incknap.bench.store.Status;
import org.incknap.bench.suite.CellJob;
import org.incknap.model.Instance;
import org.incknap.oracle.BuiltInFunction;
import org.incknap.reduce.Reduced;
import org.incknap.reduce.Reduction;
import org.jspecify.annotations.Nullable;

/** One reduction of one instance. */
final class ReductionTrial implements Trial {
  private final Instance instance;
  private final Reduction reduction;
  private final Kind kind;
  private @Nullable Reduced latest;

  private ReductionTrial(Instance instance, Reduction reduction, Kind kind) {
    this.kind = kind;
    this.instance = instance;
    this.reduction = reduction;
  }

  static Trial of(CellJob job) {
    Cell cell = job.cell();
    if (cell.reduction().equals(Cell.ARRAYS_SORT)) {
      return Yardsticks.sort(cell.n(), cell.seed());
    }
    Instance instance = job.instance();
    if (cell.reduction().equals(Cell.KRUSKAL)) {
      return Yardsticks.kruskal(instance);
    }
    if (!isAllOrNothing(instance)) {
      return new Trial.Decided(Outcome.of(Status.SKIPPED, "the function is not all-or-nothing"));
    }
    long cost = cell.oracleCostNanos();
    return new ReductionTrial(
        cost == 0 ? instance : SlowFunction.behind(instance, cost),
        Reduction.named(cell.reduction()),
        cell.kind());
  }

  private static boolean isAllOrNothing(Instance instance) {
    return instance.function() instanceof BuiltInFunction builtIn
        ? builtIn.violation().isEmpty()
        : instance.isDeclaredAllOrNothing();
  }

  @Override
  public Object run() {
    latest = reduction.apply(instance);
    return latest;
  }

  @Override
  public Outcome outcome() {
    int[] kept = Objects.requireNonNull(latest).items();
    long profit = Arrays.stream(kept).mapToLong(instance::profit).sum();
    if (instance.function().value(kept.clone()) != profit) {
      return Outcome.of(Status.ERROR, "the kept items are not independent");
    }
    Outcome outcome =
        Outcome.of(Status.MEASURED, "").with(Metric.ITEMS_KEPT, BigDecimal.valueOf(kept.length));
    if (kind != Kind.CALLS) {
      return outcome;
    }
    LeastCalls least = LeastCalls.of(instance, kept);
    return outcome
        .with(Metric.LEAST_CALLS, BigDecimal.valueOf(least.anyMethod()))
        .with(Metric.LEAST_CALLS_BY_CLASS, BigDecimal.valueOf(least.byClass()));
  }
}
