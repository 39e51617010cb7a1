package org.incknap.bench.jmh;

import java.time.Duration;
import java.util.Objects;
import org.incknap.bench.external.ExternalFailure;
import org.incknap.bench.store.Cell;
import org.incknap.bench.store.Metric;
import org.incknap.bench.store.Row;
import org.incknap.bench.store.Status;
import org.incknap.bench.suite.CellJob;
import org.incknap.bench.suite.InstanceSource;
import org.incknap.bench.suite.Variant;
import org.incknap.engine.run.RefusedException;
import org.incknap.model.Instance;
import org.incknap.model.Progress;
import org.incknap.model.Solution;
import org.incknap.reduce.Reduction;
import org.incknap.solve.IncKnap;
import org.incknap.solve.Options;
import org.jspecify.annotations.Nullable;

/** One solver on one instance, through the library's front door. */
final class SolveTrial implements Trial {
  private static final int WARM_UP_ITEMS_PER_PERIOD = 20;

  private final CellJob job;
  private final Instance instance;
  private final Options options;
  private final TraceRecorder trace = new TraceRecorder();
  private final StringBuilder log = new StringBuilder();
  private @Nullable Progress claim;
  private @Nullable Solution latest;
  private @Nullable Outcome unsolved;

  SolveTrial(CellJob job) {
    this.job = job;
    instance = job.instance();
    Options base =
        job.variant()
            .options(line -> log.append(line).append('\n'))
            .withSeed(job.cell().seed())
            .withListener(trace)
            .withClaimListener(progress -> claim = progress);
    String reduction = job.cell().reduction();
    options = reduction.isEmpty() ? base : base.withReduction(Reduction.named(reduction));
  }

  /**
   * Solves a small instance of the same family, at least once, so that classes and native libraries
   * are loaded and hot code is compiled. Says whether the fork can count as warm.
   */
  boolean warmUp(double seconds) {
    boolean program = job.variant().program() != null;
    if (program && seconds == 0) {
      return true;
    }
    Duration slice = Duration.ofNanos((long) (Math.min(seconds, job.variant().seconds()) * 1e9));
    Options brief = options.withLimits(options.limits().withTime(slice.dividedBy(2)));
    Instance small = small();
    try {
      solve(small, brief);
      long start = System.nanoTime();
      while (!program && System.nanoTime() - start < seconds * 1e9) {
        solve(small, brief);
      }
      return true;
    } catch (RuntimeException refusedOrFailed) {
      // Only the timed run decides what is recorded.
      return program;
    }
  }

  @Override
  public Object run() {
    try {
      latest = solve(instance, options);
      return latest;
    } catch (RefusedException e) {
      unsolved = Outcome.of(Status.SKIPPED, String.valueOf(e.getMessage()));
    } catch (ExternalFailure e) {
      unsolved = Outcome.of(e.status(), String.valueOf(e.getMessage()));
    }
    return unsolved;
  }

  @Override
  public Outcome outcome() {
    if (unsolved != null) {
      return unsolved.withLog(log.toString());
    }
    Solution solution = Objects.requireNonNull(latest);
    trace.accept(new Progress(solution.effort().seconds(), solution.value(), solution.bound()));
    Outcome outcome = Solutions.outcome(job, instance, solution, trace.in(instance.units()));
    if (claim != null && job.variant().launch() != Variant.Launch.MISAPPLIED) {
      outcome = outcome.with(Metric.CLAIMED_BOUND, instance.units().value(claim.bound()));
      // Once the two have met neither can move, so the last word is the moment when they did.
      if (claim.value() == claim.bound()) {
        outcome = outcome.with(Metric.CLOSED_SECONDS, Row.rounded(claim.seconds()));
      }
    }
    return outcome.withLog(log.toString());
  }

  private Solution solve(Instance target, Options how) {
    trace.clear();
    log.setLength(0);
    claim = null;
    return job.variant().launch() == Variant.Launch.MISAPPLIED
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
}
