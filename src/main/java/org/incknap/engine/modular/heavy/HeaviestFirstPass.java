package org.incknap.engine.modular.heavy;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.incknap.engine.modular.beam.BeamPasses;
import org.incknap.engine.modular.dp.ParetoList;
import org.incknap.engine.problem.Incumbent;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.engine.problem.Remainder;
import org.incknap.engine.run.WorkMeter;
import org.incknap.util.RadixOrder;

/**
 * One run of the {@link HeaviestFirstDp} on the heaviest items of a problem. The other items then
 * form a problem of their own, in the room of its most promising state. That has no heavy items, so
 * its LP is a good guide, and a narrow beam search solves it well.
 */
final class HeaviestFirstPass {
  // Tuned on lognormal, log-uniform, Pareto and round weights, n from 20 to 300.
  private static final int LIST_ENTRIES_PER_STATE = 16;

  private final ModularProblem problem;
  private final Incumbent incumbent;
  private final WorkMeter meter;
  private final int[] heavy;

  /** Prepares a pass over at most {@code depth} items. */
  HeaviestFirstPass(ModularProblem problem, Incumbent incumbent, int depth, WorkMeter meter) {
    this.problem = problem;
    this.incumbent = incumbent;
    this.meter = meter;
    int[] all = IntStream.range(0, problem.size).toArray();
    int[] sorted = RadixOrder.sorted(all, item -> -problem.weight[item]);
    heavy = Arrays.copyOf(sorted, Math.min(problem.size, depth));
    meter.spend(4L * problem.size);
  }

  /** The greatest width within the memory cap; the second limit keeps a layer within one array. */
  long widest() {
    long bytesPerState = HeaviestFirstDp.bytesPerState(problem.periods, heavy.length);
    return Math.min(memory() * 3 / 4 / bytesPerState, (1 << 27) / problem.periods);
  }

  /** Improves the incumbent if it can, and returns a bound. */
  long run(long width) {
    if (widest() <= 0) {
      return Long.MAX_VALUE;
    }
    int used = (int) Math.min(width, widest());
    long fitting = Math.max(1, memory() / 4 / ParetoList.BYTES_PER_ENTRY / heavy.length);
    long longest = Math.min(1 << 26, Math.min(fitting, (long) LIST_ENTRIES_PER_STATE * used));
    LighterItemsBound lighter = new LighterItemsBound(problem, heavy, (int) longest, meter);
    HeaviestFirstDp dp = new HeaviestFirstDp(problem, lighter, used, incumbent.value(), meter);
    int[] schedule = dp.run();
    if (schedule != null) {
      if (heavy.length < problem.size) {
        complete(schedule, lighter.light);
      }
      incumbent.absorb(schedule);
    }
    return dp.bound();
  }

  private long memory() {
    return meter.memoryBytes() - LighterItemsBound.fixedBytes(heavy.length);
  }

  private void complete(int[] schedule, int[] light) {
    Remainder remainder = Remainder.of(problem, light, schedule);
    ModularProblem rest = remainder.rest();
    meter.spend(40L * problem.size);
    Incumbent best = Incumbent.greedy(rest);
    if (rest.periods > 0) {
      new BeamPasses(rest, best, meter).step();
    }
    remainder.insertInto(schedule, best);
  }
}
