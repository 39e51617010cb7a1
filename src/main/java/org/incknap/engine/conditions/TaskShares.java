package org.incknap.engine.conditions;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.incknap.engine.run.Run;

/**
 * Takes turns among tasks, by the work that each has had. A task's share shrinks while it improves
 * neither the plan nor the bound.
 */
final class TaskShares {
  private static final double LEAST_PART = 0.2;
  // A task is not judged by less work than this.
  private static final double GRACE = 5e6;

  private final Run run;
  private final List<Task> tasks = new ArrayList<>();
  private double now;

  private static final class Task {
    final double share;
    final BooleanSupplier step;
    double clock;
    long spent;
    long spentAtSuccess;

    Task(double share, BooleanSupplier step, double clock) {
      this.share = share;
      this.step = step;
      this.clock = clock;
    }
  }

  TaskShares(Run run) {
    this.run = run;
  }

  /**
   * Adds a task, unless its share is 0. Its step says whether it has more to do.
   *
   * @param wait the work that a task of share 1 gets before this one's first turn
   */
  void add(double share, long wait, BooleanSupplier step) {
    if (share > 0) {
      tasks.add(new Task(share, step, now + wait));
    }
  }

  /** Adds a task that never ends. */
  void repeat(double share, long wait, Runnable step) {
    add(
        share,
        wait,
        () -> {
          step.run();
          return true;
        });
  }

  /** Runs one step of the task that is furthest behind. There must be one. */
  void step() {
    Task task = next();
    now = task.clock;
    long start = run.work();
    long gap = run.bound() - run.value();
    if (!task.step.getAsBoolean()) {
      tasks.remove(task);
    }
    run.spend(10);
    long work = run.work() - start;
    task.spent += work;
    if (run.bound() - run.value() < gap) {
      task.spentAtSuccess = task.spent;
    }
    double fruitful = (task.spentAtSuccess + GRACE) / (task.spent + GRACE);
    task.clock += work / (task.share * Math.max(LEAST_PART, fruitful));
  }

  private Task next() {
    Task next = tasks.get(0);
    for (Task task : tasks) {
      next = task.clock < next.clock ? task : next;
    }
    return next;
  }
}
