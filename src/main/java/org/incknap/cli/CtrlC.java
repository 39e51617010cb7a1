package org.incknap.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** While open, Ctrl-C interrupts the solver and lets the command print what it has. */
final class CtrlC implements AutoCloseable {
  // For a plug-in that ignores interruption, or output that nobody reads.
  private static final int PATIENCE_SECONDS = 30;

  private final Thread command = Thread.currentThread();
  private final Thread hook = new Thread(this::onShutdown, "ctrl-c");
  private final CountDownLatch closed = new CountDownLatch(1);
  private boolean solved;
  private volatile boolean succeeded;

  CtrlC() {
    Runtime.getRuntime().addShutdownHook(hook);
  }

  /** Runs the part that may be interrupted; what follows it is not. */
  <T> T interrupts(Supplier<T> solving) {
    try {
      return solving.get();
    } finally {
      synchronized (this) {
        solved = true;
        Thread.interrupted();
      }
    }
  }

  /** The result is out, so the exit status is 0 even after Ctrl-C. */
  void succeeded() {
    succeeded = true;
  }

  @Override
  public void close() {
    closed.countDown();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      // The hook is running, and ends the process.
    }
  }

  private void onShutdown() {
    synchronized (this) {
      if (!solved) {
        command.interrupt();
      }
    }
    try {
      if (closed.await(PATIENCE_SECONDS, TimeUnit.SECONDS) && succeeded) {
        Runtime.getRuntime().halt(0);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
