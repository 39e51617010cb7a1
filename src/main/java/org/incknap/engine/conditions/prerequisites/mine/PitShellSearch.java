package org.incknap.engine.conditions.prerequisites.mine;

import java.util.Arrays;
import org.incknap.engine.conditions.plan.ConditionsWorkspace;
import org.incknap.engine.conditions.problem.PeriodRange;
import org.incknap.engine.search.FastRandom;
import org.incknap.engine.search.Method;

/**
 * Redraws a range of a {@link Mine}'s incumbent along {@link PitShells} on distorted profits, and
 * anneals that gently. Inflated costs break up the lumps that the relaxation spreads over several
 * periods, and suggest which pocket comes first. A pull towards each block's present period then
 * gives the best shapes near that order.
 */
public final class PitShellSearch implements Method {
  // The share of steps that inflate costs, by up to their size, in a range that tends to be wider.
  private static final double INFLATING = 0.45;
  private static final double WIDENING_IF_INFLATING = 0.8;
  // The pull for each period, in parts of the mean density.
  private static final double LEAST_PULL = 0.008;
  private static final double MOST_PULL = 0.06;
  private static final double HOT = 0.7;
  // About that of a step over all periods.
  private static final double WORK_PER_BLOCK_OR_PAIR = 400;

  private final PitAnnealing polish;
  private final Mine mine;
  private final PitShells shells;
  private final FastRandom random;
  private long steps;

  public PitShellSearch(ConditionsWorkspace workspace) {
    polish = new PitAnnealing(workspace);
    mine = polish.mine;
    shells = new PitShells(mine, workspace.run);
    random = workspace.random;
  }

  @Override
  public boolean step() {
    int[] incumbent = mine.incumbent();
    // Narrow ranges cannot undo a wrong order, so steps 1, 2, 4, 8 and so on redraw everything.
    boolean whole = Long.bitCount(++steps) == 1;
    boolean inflating = whole || random.nextDouble() < INFLATING;
    double widening = whole ? 1 : inflating ? WIDENING_IF_INFLATING : PitAnnealing.WIDENING;
    PeriodRange range = polish.range(incumbent, widening);
    double[] weight = polish.annealing.rents(range);
    int[] rough = inflating ? inflated(incumbent, range, weight) : incumbent;
    polish.improve(incumbent, pulled(rough, range, weight), range, HOT);
    return mine.size > 0;
  }

  @Override
  public double nextWork() {
    return steps == 0 ? WORK_PER_BLOCK_OR_PAIR * (mine.size + mine.pairs) : 0;
  }

  /** Within a lump, the cones of some rich blocks go first. */
  private int[] inflated(int[] schedule, PeriodRange range, double[] weight) {
    double inflation = random.nextDouble();
    double[] profit = profits(range);
    Arrays.setAll(profit, block -> profit[block] + inflation * Math.min(0, profit[block]));
    double[] rank = new double[mine.size];
    Arrays.setAll(rank, block -> -profit[block] * random.nextExponential());
    return shells.redraw(schedule, range, profit, weight, rank);
  }

  private int[] pulled(int[] schedule, PeriodRange range, double[] weight) {
    int[] inside = mine.blocksOf(schedule, range);
    double[] profit = profits(range);
    double magnitude = 0;
    double total = Double.MIN_NORMAL;
    for (int block : inside) {
      magnitude += Math.abs(profit[block]);
      total += weight[block];
    }
    double pull = magnitude * polish.logUniform(LEAST_PULL, MOST_PULL);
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
}
