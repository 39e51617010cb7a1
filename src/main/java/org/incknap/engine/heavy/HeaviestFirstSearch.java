package org.incknap.engine.heavy;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.incknap.engine.beam.PrimalHeuristics;
import org.incknap.engine.dp.ParetoList;
import org.incknap.engine.dp.WorkBudget;
import org.incknap.engine.problem.DensityGreedy;
import org.incknap.engine.problem.Incumbent;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.engine.problem.Remainder;
import org.incknap.engine.problem.SearchMethod;
import org.incknap.engine.run.WorkMeter;
import org.incknap.util.RadixOrder;

/**
 * Runs ever wider and deeper passes of the {@link HeaviestFirstDp}. If a pass leaves items
 * undecided, these form a problem of their own in the room of its most promising state. That has no
 * heavy items, so its LP is a good guide, and it goes to the {@link PrimalHeuristics}.
 */
public final class HeaviestFirstSearch implements SearchMethod {
  // Tuned on lognormal, log-uniform, Pareto and round weights, n from 20 to 100,000.
  private static final int FIRST_WIDTH = 8;
  private static final int WIDENING = 3;
  private static final int FIRST_DEPTH = 40;
  private static final int GREATEST_DEPTH = 640;
  private static final int LIST_ENTRIES_PER_STATE = 16;
  private static final int WORK_PER_STATE_AND_PERIOD = 12;

  private final ModularProblem problem;
  private final Incumbent incumbent;
  private final long seed;
  private final WorkMeter meter;
  private int[] heaviest = {};
  private long width = FIRST_WIDTH;
  private int depth;
  private double nextWork;
  private long bound;

  public HeaviestFirstSearch(
      ModularProblem problem, Incumbent incumbent, long seed, WorkMeter meter) {
    this.problem = problem;
    this.incumbent = incumbent;
    this.seed = seed;
    this.meter = meter;
    bound = problem.fractionalBound();
    depth = Math.min(problem.size, FIRST_DEPTH);
    nextWork = (double) WORK_PER_STATE_AND_PERIOD * width * depth * problem.periods;
    nextWork += 40.0 * problem.size;
  }

  @Override
  public void step() {
    long start = meter.work();
    if (heaviest.length == 0) {
      int[] all = IntStream.range(0, problem.size).toArray();
      int[] sorted = RadixOrder.sorted(all, item -> -problem.weight[item]);
      heaviest = Arrays.copyOf(sorted, Math.min(problem.size, GREATEST_DEPTH));
      meter.spend(4L * problem.size);
    }
    long memory = meter.memoryBytes() - LighterItemsBound.fixedBytes(depth);
    long fitting = memory * 3 / 4 / HeaviestFirstDp.bytesPerState(problem.periods, depth);
    // The second limit keeps a layer within one array.
    long widest = Math.min(fitting, (1 << 27) / problem.periods);
    if (widest > 0) {
      long longestList = Math.max(1, memory / 4 / ParetoList.BYTES_PER_ENTRY / depth);
      longestList = Math.min(1 << 26, Math.min(longestList, LIST_ENTRIES_PER_STATE * width));
      pass((int) Math.min(width, widest), (int) longestList);
    }
    nextWork = width < widest ? WIDENING * (meter.work() - start) : Double.POSITIVE_INFINITY;
    width *= WIDENING;
    depth = Math.min(heaviest.length, 2 * depth);
  }

  @Override
  public double nextWork() {
    return nextWork;
  }

  @Override
  public long bound() {
    return bound;
  }

  private void pass(int passWidth, int longestList) {
    long start = meter.work();
    LighterItemsBound lighter =
        new LighterItemsBound(problem, Arrays.copyOf(heaviest, depth), longestList, meter);
    HeaviestFirstDp dp = new HeaviestFirstDp(problem, lighter, passWidth, incumbent.value(), meter);
    int[] schedule = dp.run();
    bound = Math.min(bound, dp.bound());
    if (schedule != null) {
      if (depth < problem.size) {
        complete(schedule, (meter.work() - start) / 2);
      }
      incumbent.absorb(schedule);
    }
  }

  /** Gives the light items their periods, in about this much work beyond the first schedule. */
  private void complete(int[] schedule, long work) {
    boolean[] isHeavy = new boolean[problem.size];

    for (int k = 0; k < depth; k++) {
      isHeavy[heaviest[k]] = true;
    }
    int[] light = IntStream.range(0, problem.size).filter(item -> !isHeavy[item]).toArray();
    Remainder remainder = Remainder.of(problem, light, schedule);
    ModularProblem rest = remainder.rest();
    if (rest.periods == 0) {
      return;
    }
    Incumbent best = Incumbent.from(rest, DensityGreedy.schedule(rest));
    best.absorb(rest.scheduleByRank(k -> incumbent.period(remainder.item(k))));
    meter.spend(40L * problem.size);
    new PrimalHeuristics(rest, best, seed, meter)
        .improve(WorkBudget.of(meter, work), rest.fractionalBound());
    remainder.insertInto(schedule, best);
  }
}
