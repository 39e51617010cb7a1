package org.incknap.engine.run;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/** The threads of one {@link Run#inParallel} call. None outlives it. */
final class Workers {
  private final List<Referee> referees;
  private final Exchange exchange;
  private final ObjIntConsumer<Run> task;
  private final @Nullable Throwable[] failures;

  Workers(List<Referee> referees, Exchange exchange, ObjIntConsumer<Run> task) {
    this.referees = referees;
    this.exchange = exchange;
    this.task = task;
    failures = new Throwable[referees.size()];
  }

  /** Runs the first worker on this thread and each other on its own, until all have ended. */
  void run() {
    List<Thread> threads = new ArrayList<>();
    try {
      for (int index = 1; index < referees.size(); index++) {
        int worker = index;
        Thread thread = new Thread(() -> work(worker), "incknap-worker-" + worker);
        thread.setDaemon(true);
        thread.start();
        threads.add(thread);
      }
      work(0);
    } catch (OutOfMemoryError noThread) {
      failures[0] = noThread;
      exchange.abandon();
    }
    threads.forEach(this::join);
  }

  /** Throws what the first worker to fail, in their order, threw. */
  void rethrow() {
    for (Throwable failure : failures) {
      if (failure instanceof RuntimeException exception) {
        throw exception;
      }
      if (failure instanceof Error error) {
        throw error;
      }
    }
  }

  private void work(int worker) {
    try {
      task.accept(referees.get(worker), worker);
      referees.get(worker).postLast();
    } catch (RuntimeException | Error e) {
      failures[worker] = e;
      exchange.abandon();
    } finally {
      exchange.end(worker);
    }
  }

  /** An interrupt reaches only this thread, so it is passed on, and the flag is kept. */
  private void join(Thread thread) {
    boolean interrupted = false;
    while (thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException e) {
        interrupted = true;
        exchange.abandon();
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
