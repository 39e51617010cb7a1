package org.incknap.bench.jmh;

import java.util.Set;

/**
 * Notices threads that a solver left running, as a MIP solver does that overruns its limit. They
 * would take processor time from whatever is measured next.
 */
final class LeakedThreads {
  private static final int PATIENCE_STEPS = 20;
  private static final int STEP_MILLIS = 50;

  private final Set<Thread> original = Set.copyOf(Thread.getAllStackTraces().keySet());

  /** Waits briefly for them to end or fall idle, and says whether they did. */
  boolean settle() throws InterruptedException {
    for (int step = 0; step < PATIENCE_STEPS; step++) {
      if (Thread.getAllStackTraces().keySet().stream().noneMatch(this::isStraggler)) {
        return true;
      }
      Thread.sleep(STEP_MILLIS);
    }
    return false;
  }

  private boolean isStraggler(Thread thread) {
    return !original.contains(thread) && thread.getState() == Thread.State.RUNNABLE;
  }
}
