package org.incknap.engine.conditions.prerequisites.mine;

import java.util.Arrays;
import org.incknap.engine.conditions.plan.ConditionsWorkspace;
import org.incknap.engine.conditions.problem.PeriodRange;
import org.incknap.engine.run.WorkMeter;
import org.incknap.engine.search.FastRandom;
import org.incknap.engine.search.Method;

/**
 * Anneals ranges of a {@link Mine}'s incumbent again and again, for ever longer. The constants of
 * this package were tuned on MineLib's newman1, zuck_small, kd and p4hd together.
 */
public final class PitAnnealing implements Method {
  // The first temperature, in parts of the mean worth of a crossing.
  private static final double LEAST_HOT = 0.5;
  private static final double MOST_HOT = 15;
  private static final double LEAST_WORK_PER_BLOCK = 2000;
  // The longest run takes this part of all the work before it.
  private static final double LONGEST_RUN = 0.04;

  /** The chance that a range grows by another period. */
  static final double WIDENING = 0.5;

  final Mine mine;
  final SurfaceAnnealing annealing;

  private final FastRandom random;
  private final WorkMeter meter;
  private long spent;

  public PitAnnealing(ConditionsWorkspace workspace) {
    mine = new Mine(workspace);
    random = workspace.random;
    meter = workspace.run;
    annealing = new SurfaceAnnealing(mine, random, meter);
  }

  @Override
  public boolean step() {
    int[] incumbent = mine.incumbent();
    improve(incumbent, incumbent, range(incumbent, WIDENING), logUniform(LEAST_HOT, MOST_HOT));
    return mine.size > 0;
  }

  /** Anneals a start that differs from the incumbent only in the range, and offers the result. */
  void improve(int[] incumbent, int[] start, PeriodRange range, double hot) {
    long before = meter.work();
    double least = LEAST_WORK_PER_BLOCK * (mine.blocksOf(start, range).length + 20);
    double work = logUniform(least, Math.max(least, LONGEST_RUN * spent));
    mine.offer(annealing.run(incumbent, start, range, hot, work));
    spent += meter.work() - before;
  }

  /** A range around a period that is drawn by what its blocks have at stake. */
  PeriodRange range(int[] schedule, double widening) {
    double[] stake = new double[mine.periods];
    for (int block = 0; block < mine.size; block++) {
      int t = Math.min(schedule[block], mine.periods - 1);
      stake[t] += Math.abs((double) mine.worth(block, t));
    }
    meter.spend(10L * mine.size + mine.periods);
    double drawn = random.nextDouble() * Arrays.stream(stake).sum();
    int from = 0;
    for (; from + 1 < mine.periods && drawn >= stake[from]; from++) {
      drawn -= stake[from];
    }
    int to = from + 1;
    while (random.nextDouble() < widening && to - from < mine.periods) {
      if (to == mine.periods || (from > 0 && random.nextBoolean())) {
        from--;
      } else {
        to++;
      }
    }
    return new PeriodRange(from, to);
  }

  double logUniform(double low, double high) {
    return low * StrictMath.pow(high / low, random.nextDouble());
  }
}
