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

  /** Adds a task, unless its share is 0. Its step says whether it has more to do. */
  void add(double share, BooleanSupplier step) {
    if (share > 0) {
      tasks.add(new Task(share, step, tasks.isEmpty() ? 0 : next().clock));
    }
  }

  /** Runs one step. False if there is no task left. */
  boolean step() {
    if (tasks.isEmpty()) {
      return false;
    }
    Task task = next();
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
    return true;
  }

  private Task next() {
    Task next = tasks.get(0);
    for (Task task : tasks) {
      next = task.clock < next.clock ? task : next;
    }
    return next;
  }
}
