package org.incknap.engine.modular;

import org.incknap.engine.modular.dp.Blocks;
import org.incknap.engine.problem.Incumbent;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.engine.run.BoundSink;
import org.incknap.engine.run.Run;
import org.incknap.engine.run.WorkMeter;
import org.incknap.engine.search.Workspace;
import org.jspecify.annotations.Nullable;

/** What one worker's methods share, for profits that add up. */
public final class ModularWorkspace implements Workspace {
  // Mapping a schedule to a plan or back, per item and period.
  private static final long WORK_OF_MAPPING = 20;

  final ModularProblem problem;
  final long seed;

  /** Null for a part of a problem, whose schedules are not plans. */
  final @Nullable Run run;

  private final WorkMeter meter;
  private final BoundSink bounds;
  private @Nullable Incumbent incumbent;
  private @Nullable Blocks blocks;
  // The value of the last plan that was given to the run or taken from it.
  private long exchanged;

  ModularWorkspace(
      ModularProblem problem, long seed, WorkMeter meter, BoundSink bounds, @Nullable Run run) {
    this.problem = problem;
    this.seed = seed;
    this.meter = meter;
    this.bounds = bounds;
    this.run = run;
  }

  /** The workspace of another worker, with a copy of this one's incumbent. */
  ModularWorkspace forWorker(Run worker) {
    ModularWorkspace copy =
        new ModularWorkspace(problem, worker.settings().seed(), worker, worker, worker);
    copy.absorb(incumbent().schedule());
    copy.exchanged = exchanged;
    return copy;
  }

  Incumbent incumbent() {
    if (incumbent == null) {
      incumbent = new Incumbent(problem, problem.emptySchedule());
    }
    return incumbent;
  }

  /** Takes over what a feasible schedule does better than the incumbent. */
  void absorb(int[] schedule) {
    if (incumbent == null) {
      incumbent = new Incumbent(problem, schedule);
    } else {
      incumbent.absorb(schedule);
    }
  }

  /** What is known of runs of periods. */
  Blocks blocks() {
    if (blocks == null) {
      blocks = new Blocks(problem);
    }
    return blocks;
  }

  @Override
  public WorkMeter meter() {
    return meter;
  }

  @Override
  public BoundSink bounds() {
    return bounds;
  }

  @Override
  public long value() {
    return incumbent == null ? 0 : incumbent.value();
  }

  @Override
  public void exchange() {
    if (run == null) {
      return;
    }
    long work = WORK_OF_MAPPING * (problem.size + problem.periods);
    if (run.value() > exchanged && !meter.spend(work)) {
      exchanged = run.value();
      incumbent().adopt(problem.schedule(run.plan()));
    }
    if (incumbent().value() > run.value()) {
      exchanged = run.offer(problem.plan(incumbent().schedule()));
      meter.spend(work);
    }
  }
}
