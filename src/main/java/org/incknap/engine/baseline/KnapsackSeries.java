package org.incknap.engine.baseline;

import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.incknap.engine.knapsack.Knapsack;
import org.incknap.engine.knapsack.Packing;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.engine.run.Run;
import org.incknap.engine.run.WorkMeter;
import org.incknap.model.StopReason;

/** The knapsacks of one run. Remembers whether all were solved exactly, as the ratios assume. */
final class KnapsackSeries {
  private final ModularProblem problem;
  private final WorkMeter meter;
  private boolean exact = true;

  KnapsackSeries(ModularProblem problem, WorkMeter meter) {
    this.problem = problem;
    this.meter = meter;
  }

  /** Packs the problem's items by their scores; an item that scores 0 is left out. */
  Packing pack(IntToLongFunction score, long capacity) {
    long[] scores = new long[problem.size];
    Arrays.setAll(scores, score);
    Packing packing = Knapsack.solve(scores, problem.weight, capacity, meter);
    exact &= packing.isOptimal();
    return packing;
  }

  long weight(Packing packing) {
    return Arrays.stream(packing.items()).mapToLong(k -> problem.weight[k]).sum();
  }

  /** Whether a limit forbids a knapsack that the rule needs. */
  boolean cutShort() {
    boolean stopped = meter.shouldStop();
    exact &= !stopped;
    return stopped;
  }

  /**
   * Offers the schedule of a rule that went period by period, with the LP bound. If a limit stopped
   * the rule, the periods from {@code next} on take the unused items densest first.
   */
  void finishByDensity(int[] schedule, int next, Run run) {
    problem.insertInOrder(schedule, IntStream.range(0, problem.size).toArray(), next);
    run.offer(problem.plan(schedule));
    run.offerBound(problem.fractionalBound());
    finish(run);
  }

  /** Says so if the ratio was not established. Call it after the last offer. */
  void finish(Run run) {
    if (!exact) {
      // Without another reason, only the memory cap leaves a knapsack open.
      run.stop(StopReason.MEMORY_LIMIT);
      if (run.value() < run.bound()) {
        run.note("A limit stopped the rule before all its knapsacks were solved exactly.");
      }
    }
  }
}
