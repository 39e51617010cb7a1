package org.incknap.engine.mip;

import java.util.concurrent.TimeUnit;
import org.incknap.engine.run.Run;
import org.incknap.model.StopReason;
import org.jspecify.annotations.Nullable;

/**
 * Runs an engine on a thread of its own and passes on what it reports. Native code sees no Java
 * interrupt and may overrun its own clock, so this thread enforces both.
 */
final class Supervisor {
  private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(10);
  private static final long GRACE_NANOS = TimeUnit.SECONDS.toNanos(1);
  // Presolve and conflict analysis recurse deeply.
  private static final long STACK_BYTES = 64L << 20;

  private final Job job;
  private final PeerReports reports;
  private final Run run;
  private boolean interrupted;

  Supervisor(Job job, PeerReports reports, Run run) {
    this.job = job;
    this.reports = reports;
    this.run = run;
  }

  void run(Engine engine) {
    Thread worker = new Thread(null, () -> work(engine), "incknap-mip", STACK_BYTES);
    worker.setDaemon(true);
    worker.start();
    try {
      watch();
    } finally {
      job.cancel();
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private void work(Engine engine) {
    try {
      job.events.add(new Job.Ended(engine.solve(job)));
    } catch (RuntimeException | Error e) {
      job.events.add(new Job.Failed(e));
    }
  }

  private void watch() {
    while (!interrupted && !run.timeLeft().isZero()) {
      if (endsWith(next(run.timeLeft().toNanos()))) {
        return;
      }
    }
    run.stop(interrupted ? StopReason.INTERRUPTED : StopReason.TIME_LIMIT);
    for (long start = System.nanoTime(); System.nanoTime() - start < GRACE_NANOS; ) {
      job.cancel();
      if (endsWith(next(POLL_NANOS))) {
        return;
      }
    }
    reports.abandoned();
  }

  private Job.@Nullable Event next(long nanos) {
    try {
      return job.events.poll(nanos, TimeUnit.NANOSECONDS);
    } catch (InterruptedException e) {
      interrupted = true;
      return null;
    }
  }

  private boolean endsWith(Job.@Nullable Event event) {
    if (event instanceof Job.Incumbent incumbent) {
      reports.plan(job.formulation.plan(incumbent.ones()));
    } else if (event instanceof Job.Bound bound) {
      reports.bound(bound.value());
    } else if (event instanceof Job.GaveUp gaveUp) {
      reports.gaveUp(gaveUp.status());
    } else if (event instanceof Job.Ended ended) {
      // If it has finished without any plan, the run goes on to settle whether there is one.
      if (run.hasPlan() || ended.outcome().reason() != StopReason.FINISHED) {
        run.stop(ended.outcome().reason());
      }
      run.spend(ended.outcome().work());
      reports.ended(ended.outcome().reason());
      return true;
    } else if (event instanceof Job.Failed failed) {
      if (!(failed.cause() instanceof OutOfMemoryError)) {
        throw new IllegalStateException(
            "the solver " + run.settings().solver() + " failed: " + failed.cause(), failed.cause());
      }
      run.stop(StopReason.MEMORY_LIMIT);
      reports.ended(StopReason.MEMORY_LIMIT);
      return true;
    }
    return false;
  }
}
