package org.incknap.engine.mip;

import java.util.concurrent.TimeUnit;
import org.incknap.engine.run.Run;
import org.incknap.model.StopReason;
import org.jspecify.annotations.Nullable;

/**
 * Runs an engine on a thread of its own and passes what it finds to the run. Native code sees no
 * Java interrupt and may overrun its own clock, so this thread enforces both.
 */
final class Supervisor {
  private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(10);
  private static final long GRACE_NANOS = TimeUnit.SECONDS.toNanos(1);
  // Presolve and conflict analysis recurse deeply.
  private static final long STACK_BYTES = 64L << 20;

  private final Job job;
  private final Formulation formulation;
  private final BoundRounding rounding;
  private final Run run;
  private boolean interrupted;
  private boolean overfilled;

  Supervisor(Job job, Formulation formulation, BoundRounding rounding, Run run) {
    this.job = job;
    this.formulation = formulation;
    this.rounding = rounding;
    this.run = run;
  }

  void run(Engine engine) {
    Thread worker = new Thread(null, () -> work(engine), "incknap-mip", STACK_BYTES);
    worker.setDaemon(true);
    worker.start();
    try {
      watch();
      if (overfilled) {
        run.note("The MIP solver's plan was over capacity within its tolerance; it was repaired.");
      }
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
    run.note("The MIP solver did not stop within a second; it was left to end in the background.");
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
      overfilled = formulation.overfills(incumbent.ones());
      run.offer(formulation.plan(incumbent.ones()));
    } else if (event instanceof Job.Bound bound) {
      run.offerBound(rounding.toInteger(bound.value()));
    } else if (event instanceof Job.Remark remark) {
      run.note(remark.text());
    } else if (event instanceof Job.Ended ended) {
      run.stop(ended.outcome().reason());
      run.spend(ended.outcome().work());
      return true;
    } else if (event instanceof Job.Failed failed) {
      if (!(failed.cause() instanceof OutOfMemoryError)) {
        throw new IllegalStateException(
            "the solver " + run.settings().solver() + " failed: " + failed.cause(), failed.cause());
      }
      run.stop(StopReason.MEMORY_LIMIT);
      return true;
    }
    return false;
  }
}
