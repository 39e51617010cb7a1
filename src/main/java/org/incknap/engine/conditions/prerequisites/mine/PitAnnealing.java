package org.incknap.engine.conditions.prerequisites.mine;

import java.util.Arrays;
import org.incknap.engine.conditions.plan.ConditionsWorkspace;
import org.incknap.engine.conditions.problem.PeriodRange;
import org.incknap.engine.run.WorkMeter;
import org.incknap.engine.search.FastRandom;
import org.incknap.engine.search.Method;

/**
 * Anneals ranges of a {@link Mine}'s incumbent again and again. Most runs start cool, from {@link
 * PitShells} on distorted profits. Inflated costs break up the lumps that the relaxation spreads
 * over several periods, and suggest which pocket comes first. A pull towards each block's present
 * period then gives the best shapes near that order. A {@link PitCrossover} keeps the periods that
 * gain. The constants of this package were tuned on MineLib's newman1, zuck_small, kd and p4hd.
 */
public final class PitAnnealing implements Method {
  // The shares of runs that start with costs inflated, by up to their size, and that start hot
  // from the incumbent itself. The rest are only pulled.
  private static final double INFLATED_RUNS = 0.3;
  private static final double HOT_RUNS = 0.35;
  // The chance that a range grows by another period.
  private static final double WIDENING = 0.5;
  private static final double WIDENING_IF_INFLATED = 0.8;
  // The pull for each period, in parts of the mean density.
  private static final double LEAST_PULL = 0.008;
  private static final double MOST_PULL = 0.06;
  // First temperatures, in parts of the mean worth of a crossing.
  private static final double COOL = 0.7;
  private static final double HOTTEST = 15;
  private static final double LEAST_WORK_PER_BLOCK = 2000;
  // The longest run takes this part of all the work before it.
  private static final double LONGEST_RUN = 0.04;
  // Beyond this, more runs gain more than longer ones.
  private static final double MOST_OVER_LEAST = 6;
  // After so many runs without a gain it starts anew, from the empty plan.
  private static final int PATIENCE = 60;

  private final ConditionsWorkspace workspace;
  private final Mine mine;
  private final FastRandom random;
  private final WorkMeter meter;
  private final SurfaceAnnealing annealing;
  private final PitShells shells;
  // The incumbent, or after a restart the best schedule since.
  private int[] current = {};
  private long valueSeen = Long.MIN_VALUE;
  private int idleRuns;
  private long steps;
  private long spent;

  public PitAnnealing(ConditionsWorkspace workspace) {
    this.workspace = workspace;
    mine = new Mine(workspace);
    random = workspace.random;
    meter = workspace.run;
    annealing = new SurfaceAnnealing(mine, random, meter);
    shells = new PitShells(mine, meter);
  }

  @Override
  public boolean step() {
    if (workspace.value() > valueSeen) {
      valueSeen = workspace.value();
      current = mine.incumbent();
      idleRuns = 0;
    } else if (++idleRuns > PATIENCE) {
      Arrays.fill(current, mine.periods);
      idleRuns = 0;
      steps = 0;
    }
    // Narrow ranges cannot undo a wrong order, so steps 1, 2, 4, 8 and so on redraw everything.
    boolean whole = Long.bitCount(++steps) == 1;
    double kind = whole ? 0 : random.nextDouble();
    if (kind < INFLATED_RUNS) {
      PeriodRange range = range(current, whole ? 1 : WIDENING_IF_INFLATED);
      anneal(pulled(inflated(current, range), range), range, COOL);
    } else if (kind < INFLATED_RUNS + HOT_RUNS) {
      anneal(current, range(current, WIDENING), logUniform(COOL, HOTTEST));
    } else {
      PeriodRange range = range(current, WIDENING);
      anneal(pulled(current, range), range, COOL);
    }
    return mine.size > 0;
  }

  private void anneal(int[] start, PeriodRange range, double hot) {
    long before = meter.work();
    double least = LEAST_WORK_PER_BLOCK * (mine.blocksOf(start, range).length + 20);
    double most = Math.min(MOST_OVER_LEAST * least, LONGEST_RUN * spent);
    double work = logUniform(least, Math.max(least, most));
    int[] annealed = annealing.run(current, start, range, hot, work);
    int[] child = PitCrossover.combine(mine, current, annealed);
    meter.spend((4L + 2L * mine.limits.length) * (mine.size + mine.periods));
    if (!Arrays.equals(child, current)) {
      current = child;
      idleRuns = 0;
      mine.offer(current);
    }
    spent += meter.work() - before;
  }

  /** Within a lump, the cones of some rich blocks go first. */
  private int[] inflated(int[] schedule, PeriodRange range) {
    double inflation = random.nextDouble();
    double[] profit = profits(range);
    Arrays.setAll(profit, block -> profit[block] + inflation * Math.min(0, profit[block]));
    double[] rank = new double[mine.size];
    Arrays.setAll(rank, block -> -profit[block] * random.nextExponential());
    return shells.redraw(schedule, range, profit, annealing.rents(range), rank);
  }

  private int[] pulled(int[] schedule, PeriodRange range) {
    int[] inside = mine.blocksOf(schedule, range);
    double[] profit = profits(range);
    double[] weight = annealing.rents(range);
    double magnitude = 0;
    double total = Double.MIN_NORMAL;
    for (int block : inside) {
      magnitude += Math.abs(profit[block]);
      total += weight[block];
    }
    double pull = magnitude * logUniform(LEAST_PULL, MOST_PULL);
    for (int block : inside) {
      double earliness = (range.from() + range.to()) / 2.0 - schedule[block];
      profit[block] += pull * earliness * (weight[block] / total);
    }
    double[] rank = Arrays.stream(schedule).asDoubleStream().toArray();
    return shells.redraw(schedule, range, profit, weight, rank);
  }

  private double[] profits(PeriodRange range) {
    double[] profit = new double[mine.size];
    Arrays.setAll(
        profit, b -> (double) (mine.earning(b, range.from()) - mine.earning(b, range.to())));
    return profit;
  }

  /** A range around a period that is drawn by what its blocks have at stake. */
  private PeriodRange range(int[] schedule, double widening) {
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

  private double logUniform(double low, double high) {
    return low * StrictMath.pow(high / low, random.nextDouble());
  }
}
