package org.incknap.bench.jmh;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.incknap.bench.external.Deadline;
import org.incknap.bench.external.ExternalFailure;
import org.incknap.bench.store.Cell;
import org.incknap.bench.store.Credits;
import org.incknap.bench.store.Metric;
import org.incknap.bench.store.Row;
import org.incknap.bench.store.Status;
import org.incknap.bench.suite.CellJob;
import org.incknap.bench.suite.InstanceSource;
import org.incknap.bench.suite.Variant;
import org.incknap.engine.run.RefusedException;
import org.incknap.model.Evaluation;
import org.incknap.model.ImpossibleConditionsException;
import org.incknap.model.Instance;
import org.incknap.model.Limits;
import org.incknap.model.NoPlanFoundException;
import org.incknap.model.Plan;
import org.incknap.model.Progress;
import org.incknap.model.Solution;
import org.incknap.model.StopReason;
import org.incknap.reduce.Reduction;
import org.incknap.solve.IncKnap;
import org.incknap.solve.Options;
import org.jspecify.annotations.Nullable;

/** One solver on one instance, through the library's front door. */
final class SolveTrial implements Trial {
  private static final int WARM_UP_ITEMS_PER_PERIOD = 20;
  private static final String CAME_LATE = " came late, after the time limit, and does not count.";
  private static final Limits NO_LIMIT = Limits.DEFAULT.withTime(Duration.ofDays(365));

  private final CellJob job;
  private final Instance instance;
  private final Options options;
  private final boolean misapplied;
  private final double deadline;
  private final StringBuilder log = new StringBuilder();
  private TimedSolver timed;
  private @Nullable Solution latest;
  private @Nullable Outcome unsolved;

  SolveTrial(CellJob job) {
    this.job = job;
    instance = job.instance();
    Options base =
        job.variant()
            .options(line -> log.append(line).append('\n'))
            .withSeed(job.cell().solverSeed());
    String reduction = job.cell().reduction();
    options = reduction.isEmpty() ? base : base.withReduction(Reduction.named(reduction));
    misapplied = job.variant().launch() == Variant.Launch.MISAPPLIED;
    deadline = job.variant().seconds() + Deadline.moment(instance.size());
    timed = new TimedSolver(options.solver(), deadline);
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
      solveTimed(small, brief);
      long start = System.nanoTime();
      while (!program && System.nanoTime() - start < seconds * 1e9) {
        solveTimed(small, brief);
      }
      return true;
    } catch (RuntimeException refusedOrFailed) {
      // Only the timed run decides what is recorded.
      return program;
    }
  }

  @Override
  public Object run() {
    long start = System.nanoTime();
    try {
      latest = solveTimed(instance, options);
      return latest;
    } catch (RefusedException e) {
      unsolved = Outcome.of(Status.SKIPPED, String.valueOf(e.getMessage()));
    } catch (NoPlanFoundException e) {
      unsolved = Outcome.noPlan(e.stopReason());
    } catch (ImpossibleConditionsException e) {
      // A plug-in may also throw this, about an instance of its own making.
      if (!timed.provedImpossible()) {
        throw e;
      }
      unsolved =
          (System.nanoTime() - start) / 1e9 > deadline
              ? tooLate("The proof that there is no plan")
              : Outcome.of(Status.IMPOSSIBLE, String.valueOf(e.getMessage()));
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
    Solution last = Objects.requireNonNull(latest);
    TimedSolver.Standing standing = timed.inTime();
    boolean late = standing == null ? last.effort().seconds() > deadline : timed.wasLate();
    if (late && standing != null && standing.plan() == null) {
      return with(tooLate("The first plan"), Metric.LATE_VALUE, last.value())
          .withLog(log.toString());
    }
    Solution counted = late ? asOf(standing, last) : last;
    Credits credits = timed.credits();
    Progress end = new Progress(last.effort().seconds(), counted.value(), counted.bound());
    timed.trace().add(end, credits.planBy(), credits.boundBy());
    Outcome outcome =
        Solutions.outcome(job, instance, counted, timed.trace().in(instance.units()), credits);
    if (late) {
      outcome = outcome.with(Metric.LATE, BigDecimal.ONE);
      outcome =
          last.value() > counted.value() ? with(outcome, Metric.LATE_VALUE, last.value()) : outcome;
    }
    if (standing != null) {
      outcome = withGuarantee(outcome, standing, last.allOrNothing() || misapplied);
    }
    return withClaim(outcome).withLog(log.toString());
  }

  private static Outcome tooLate(String what) {
    return Outcome.of(Status.NO_PLAN, what + CAME_LATE).with(Metric.LATE, BigDecimal.ONE);
  }

  /** The solution as it stood at the deadline. */
  private Solution asOf(TimedSolver.@Nullable Standing standing, Solution last) {
    Plan plan = Plan.minimal(instance);
    long bound = last.bound();
    if (standing != null) {
      Options again =
          Options.DEFAULT.withReduction(options.reduction(instance)).withLimits(NO_LIMIT);
      plan =
          solve(instance, again.withSolver(new FixedPlan(Objects.requireNonNull(standing.plan()))))
              .plan();
      bound = Math.max(bound, standing.bound());
    }
    long value = Evaluation.of(instance, plan).value();
    List<String> notes = new ArrayList<>(last.notes());
    notes.add(
        last.value() > value
            ? "A plan worth " + instance.units().value(last.value()).toPlainString() + CAME_LATE
            : "A bound" + CAME_LATE);
    StopReason reason = value == bound ? StopReason.PROVED : StopReason.TIME_LIMIT;
    return new Solution(plan, value, bound, reason, last.allOrNothing(), last.effort(), notes);
  }

  /** The two sides of Theorem 1: what the solver promises, and what it reached where it ran. */
  private Outcome withGuarantee(Outcome outcome, TimedSolver.Standing standing, boolean reduced) {
    Instance given = standing.given();
    Outcome result = outcome;
    if (reduced && standing.plan() != null) {
      result = with(result, Metric.REDUCED_VALUE, Evaluation.of(given, standing.plan()).value());
      result = with(result, Metric.REDUCED_BOUND, standing.bound());
    }
    double ratio = options.solver().ratio(given, options);
    return ratio > 0 ? result.with(Metric.RATIO, Row.rounded(ratio)) : result;
  }

  private Outcome withClaim(Outcome outcome) {
    Progress claim = timed.claim();
    if (claim == null || misapplied) {
      return outcome;
    }
    Outcome result = with(outcome, Metric.CLAIMED_BOUND, claim.bound());
    // Once the two have met neither can move, so the last word is the moment when they did.
    return claim.value() == claim.bound()
        ? result.with(Metric.CLOSED_SECONDS, Row.rounded(claim.seconds()))
        : result;
  }

  private Outcome with(Outcome outcome, Metric metric, long value) {
    return outcome.with(metric, instance.units().value(value));
  }

  private Solution solveTimed(Instance target, Options how) {
    log.setLength(0);
    timed = new TimedSolver(how.solver(), deadline);
    return solve(target, timed.watching(how));
  }

  private Solution solve(Instance target, Options how) {
    return misapplied ? UncheckedReduction.solve(target, how) : IncKnap.solve(target, how);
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
