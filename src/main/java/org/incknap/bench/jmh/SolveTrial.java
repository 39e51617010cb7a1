package org.incknap.bench.jmh;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.incknap.bench.store.Cell;
import org.incknap.bench.store.Metric;
import org.incknap.bench.store.Status;
import org.incknap.bench.suite.CellJob;
import org.incknap.bench.suite.InstanceSource;
import org.incknap.model.Evaluation;
import org.incknap.model.Instance;
import org.incknap.model.Progress;
import org.incknap.model.Solution;
import org.incknap.reduce.Reduction;
import org.incknap.solve.IncKnap;
import org.incknap.solve.Options;
import org.incknap.solve.Solver;
import org.jspecify.annotations.Nullable;

/** One solver on one instance, through the library's front door. */
final class SolveTrial implements Trial {
  private static final int WARM_UP_ITEMS_PER_PERIOD = 20;

  private final CellJob job;
  private final Instance instance;
  private final Options options;
  private final TraceRecorder trace = new TraceRecorder();
  private @Nullable Solution latest;
  private @Nullable IllegalArgumentException rejection;

  SolveTrial(CellJob job) {
    this.job = job;
    instance = job.instance();
    Options base = job.variant().options().withSeed(job.cell().seed()).withListener(trace);
    String reduction = job.cell().reduction();
    options = reduction.isEmpty() ? base : base.withReduction(Reduction.named(reduction));
  }

  /**
   * Solves a small instance of the same family, at least once, so that classes and native libraries
   * are loaded and hot code is compiled. Says whether the solver ran.
   */
  boolean warmUp(double seconds) {
    Duration slice = Duration.ofNanos((long) (Math.min(seconds, job.variant().seconds()) * 1e9));
    Options brief = options.withLimits(options.limits().withTime(slice.dividedBy(2)));
    Instance small = small();
    try {
      solve(small, brief);
      long start = System.nanoTime();
      while (System.nanoTime() - start < seconds * 1e9) {
        solve(small, brief);
      }
      return true;
    } catch (RuntimeException refusedOrFailed) {
      // Only the timed run decides what is recorded.
      return false;
    }
  }

  @Override
  public Object run() {
    try {
      latest = solve(instance, options);
      return latest;
    } catch (IllegalArgumentException e) {
      rejection = e;
      return e;
    }
  }

  @Override
  public Outcome outcome() {
    if (rejection != null) {
      return isRefused()
          ? Outcome.of(Status.SKIPPED, String.valueOf(rejection.getMessage()))
          : Outcome.thrown(rejection);
    }
    Solution solution = Objects.requireNonNull(latest);
    verify(instance, solution);
    trace.accept(new Progress(solution.effort().seconds(), solution.value(), solution.bound()));
    return new Outcome(
        solution.isOptimal() ? Status.OPTIMAL : Status.FEASIBLE,
        solution.stopReason().label(),
        metrics(solution),
        job.variant().misapplied() ? List.of() : trace.in(instance.units()),
        String.join(" ", solution.notes()));
  }

  /** Checks the plan, and its last set by the value oracle, which shares no state with a solver. */
  static void verify(Instance instance, Solution solution) {
    Evaluation evaluation = Evaluation.of(instance, solution.plan());
    long held = instance.function().value(solution.plan().items());
    if (evaluation.value() != solution.value()
        || evaluation.profit(instance.periods() - 1) != held) {
      throw new IllegalStateException(
          "the plan failed verification: it is not worth the " + solution.value() + " claimed");
    }
  }

  private Solution solve(Instance target, Options how) {
    trace.clear();
    return job.variant().misapplied()
        ? UncheckedReduction.solve(target, how)
        : IncKnap.solve(target, how);
  }

  private Instance small() {
    Cell cell = job.cell();
    int most = job.timing().warmupItems();
    int n = Math.min(cell.n(), most);
    int periods = Math.min(cell.periods(), Math.max(2, most / WARM_UP_ITEMS_PER_PERIOD));
    if (job.source() instanceof InstanceSource.Stored) {
      return instance;
    }
    try {
      // Another seed, or a small cell would be timed on the very branches it was compiled for.
      return job.source().load(n, periods, ~cell.seed());
    } catch (IllegalArgumentException parametersNeedTheFullSize) {
      return instance;
    }
  }

  /** Tells a solver that declined from one that threw the same kind of exception. */
  private boolean isRefused() {
    Solver solver = options.solver();
    if (!ReductionTrial.isAllOrNothing(instance)) {
      return !solver.acceptsSubmodular(instance) || solver.refusal(instance).isPresent();
    }
    int[] kept = Reduction.defaultFor(instance).apply(instance).items();
    Arrays.sort(kept);
    return solver.refusal(instance.modularization(kept)).isPresent();
  }

  private Map<Metric, BigDecimal> metrics(Solution solution) {
    Map<Metric, BigDecimal> metrics = new EnumMap<>(Metric.class);
    metrics.put(Metric.VALUE, instance.units().value(solution.value()));
    if (!job.variant().misapplied()) {
      metrics.put(Metric.BOUND, instance.units().value(solution.bound()));
      metrics.put(Metric.GAP, new BigDecimal(solution.gap(), new MathContext(6)));
    }
    Solution.Effort effort = solution.effort();
    metrics.put(Metric.WORK, BigDecimal.valueOf(effort.work()));
    metrics.put(Metric.ORACLE_CALLS, BigDecimal.valueOf(effort.oracleCalls()));
    metrics.put(Metric.ITEMS_PASSED, BigDecimal.valueOf(effort.itemsPassed()));
    metrics.put(Metric.ITEMS_KEPT, BigDecimal.valueOf(effort.itemsKept()));
    return metrics;
  }
}
